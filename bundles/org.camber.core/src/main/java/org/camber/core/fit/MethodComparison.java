package org.camber.core.fit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.model.Options;
import org.camber.core.model.Recipe;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.preparation.PreparedTask;
import org.camber.core.shared.preparation.TaskPreparation;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Spelling;
import org.camber.core.shared.wording.FaultWording;
import org.camber.core.table.Table;

/** Works out a {@link Comparison}. Every method meets the same folds, unless one would leave its terms undetermined. */
final class MethodComparison {
    /** The share of a method's progress that its own fit takes, beside five or ten for the folds. */
    private static final double FIT_SHARE = 0.25;

    private final Catalog catalog;
    private final Recipe recipe;
    private final List<Method> methods;

    MethodComparison(Catalog catalog, Recipe recipe, List<String> ids) {
        this.catalog = catalog;
        this.recipe = recipe;
        methods = ids.isEmpty()
                ? catalog.methods()
                : ids.stream().map(catalog::method).distinct().toList();
    }

    Comparison run(Table table, List<String> siblings, Progress progress) {
        Remarks shared = new Remarks();
        PreparedTask task = TaskPreparation.prepare(table, recipe, siblings, shared, progress);
        List<String> warnings = new ArrayList<>(shared.warnings());
        warnings.addAll(unusedOptions());
        List<Comparison.Entry> entries = new ArrayList<>();
        for (int i = 0; i < methods.size(); i++) {
            progress.checkCancelled();
            Progress part = progress.part(i / (double) methods.size(), (i + 1.0) / methods.size());
            entries.add(attempt(methods.get(i), task, shared, named(methods.get(i), part)));
        }
        progress.report("Comparing", 1);
        return new Comparison(entries, warnings);
    }

    private Comparison.Entry attempt(Method method, PreparedTask task, Remarks shared, Progress progress) {
        try {
            progress.report("Fitting", 0);
            return fit(method, task, shared, progress);
        } catch (InputException e) {
            return new Comparison.Failed(method.id(), e.getMessage(), e.message());
        } catch (OutOfMemoryError e) {
            return failed(method, FaultWording.OUT_OF_MEMORY);
        } catch (RuntimeException | LinkageError e) {
            // A plug-in's fault is its own, unless it is the cancellation of the whole.
            progress.checkCancelled();
            return failed(method, "This is a fault in the method, not in your input: " + e);
        }
    }

    private static Comparison.Failed failed(Method method, String message) {
        return new Comparison.Failed(method.id(), message, StructuredMessage.of(message));
    }

    private Comparison.Fitted fit(Method method, PreparedTask common, Remarks shared, Progress progress) {
        Options options = optionsOf(method);
        method.options(options).forEach(option -> option.check(options));

        Remarks remarks = new Remarks();
        shared.notes().forEach(remarks::note);
        shared.warnings().forEach(remarks::warn);
        Task task = CapabilityCheck.restrict(
                common.task().withOptions(options), recipe.experiment(), method, catalog, remarks);
        Fitter.Result result = Fitter.fit(
                method, recipe.withOptions(options), task, common.provenance(), remarks, progress.part(0, FIT_SHARE));
        Optional<Diagnostics.Validation> validation =
                ModelDiagnosis.validate(method, result.model(), task, remarks, progress.part(FIT_SHARE, 1));
        List<String> own = remarks.warnings().stream()
                .filter(warning -> !shared.warnings().contains(warning))
                .toList();
        return new Comparison.Fitted(result.model(), result.seconds(), validation, own);
    }

    /** The recipe's options that a method has. One that names the method wins over one for all. */
    private Options optionsOf(Method method) {
        Options offered = offeredTo(method);
        return offered.only(method.options(offered).stream().map(Option::name).toList());
    }

    private Options offeredTo(Method method) {
        String prefix = method.id() + ".";
        Options offered = recipe.options();
        for (String name : recipe.options().values().keySet()) {
            if (name.startsWith(prefix)) {
                offered = offered.with(
                        name.substring(prefix.length()),
                        recipe.options().values().get(name));
            }
        }
        return offered;
    }

    /** An option that no method at all knows is a mistake. One that only the others know is worth a warning. */
    private List<String> unusedOptions() {
        List<String> known = names(catalog.methods());
        Set<String> used = new HashSet<>(names(methods));
        List<String> warnings = new ArrayList<>();
        for (String name : recipe.options().values().keySet()) {
            if (!known.contains(name)) {
                throw new InputException("No method has an option '" + name + "'." + Spelling.suggestion(name, known));
            }
            if (!used.contains(name)) {
                warnings.add("None of the methods compared has the option " + name + ".");
            }
        }
        return warnings;
    }

    private List<String> names(List<Method> some) {
        return some.stream()
                .flatMap(method -> declared(method).stream()
                        .flatMap(option -> Stream.of(option.name(), method.id() + "." + option.name())))
                .distinct()
                .toList();
    }

    private List<Option> declared(Method method) {
        try {
            return method.options(offeredTo(method));
        } catch (InputException e) {
            // The method's own entry reports the wrong choice, as it does any other fault.
            return method.options();
        } catch (RuntimeException | LinkageError e) {
            return List.of();
        }
    }

    private static Progress named(Method method, Progress progress) {
        return new Progress() {
            @Override
            public void report(String step, double fraction) {
                progress.report(method.id() + ": " + step, fraction);
            }

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
    }
}
