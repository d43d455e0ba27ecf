package org.camber.core.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.model.Censoring;
import org.camber.core.model.Domain;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.model.Options;
import org.camber.core.model.Provenance;
import org.camber.core.model.Recipe;
import org.camber.core.model.Requirement;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.model.Training;
import org.camber.core.rules.Condition;
import org.camber.core.rules.Rule;
import org.camber.core.shared.binding.AtomicRules;
import org.camber.core.shared.binding.TurningIntervals;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.shared.preparation.PreparedTask;
import org.camber.core.shared.preparation.TaskPreparation;
import org.camber.core.shared.runs.KeptRuns;
import org.camber.core.shared.runs.PredictionErrors;
import org.camber.core.shared.runs.RunsDigest;
import org.camber.core.shared.runs.TrainingQuality;
import org.camber.core.shared.syntax.RuleParser;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Named;
import org.camber.core.table.Table;

/** Fits recipes to tables. The workbench and the command line both call this, and so can any Java program. */
public final class Fitter {
    private static final int MAX_ASSESSED_RUNS = 500;

    private final Catalog catalog;

    public Fitter(Catalog catalog) {
        this.catalog = catalog;
    }

    /**
     * A model, with the time that fit and proof took.
     *
     * @param task what the method was given, from which {@link #diagnose} refits
     */
    public record Result(Model model, Task task, double seconds) {}

    /**
     * Fits a model and decides its rules.
     *
     * @throws InputException if the table or the recipe is at fault
     * @throws CancellationException if the progress says so
     */
    public Result fit(Table table, Recipe recipe, Progress progress) {
        return fit(table, List.of(recipe), progress).get(0);
    }

    /** Fits several recipes in parallel. No recipe takes another's response as an input unless it names it. */
    public List<Result> fit(Table table, List<Recipe> recipes, Progress progress) {
        List<String> responses = recipes.stream().map(Recipe::response).toList();
        AtomicInteger done = new AtomicInteger();
        return Parallel.map(recipes, given -> {
            Recipe recipe = TaskPreparation.beside(recipes, table, given);
            Method method = method(recipe);
            Remarks remarks = new Remarks();
            PreparedTask prepared = TaskPreparation.prepare(table, recipe, responses, remarks, progress);
            Task task = CapabilityCheck.restrict(prepared.task(), recipe.experiment(), method, catalog, remarks);
            Result result = fit(
                    method,
                    recipe,
                    task,
                    prepared.provenance(),
                    remarks,
                    recipes.size() == 1 ? progress : progress.silent());
            progress.report("Fitting", done.incrementAndGet() / (double) recipes.size());
            return result;
        });
    }

    /**
     * Fits a recipe by several methods, one after another, and cross-validates each on the same folds. One method's
     * failure does not stop the others.
     *
     * <p>The recipe's own method is ignored. Each of its options goes to every method that has it, and one that is
     * named as in {@code siamor.degree} to that method alone.
     *
     * @param methods their ids; none for all in the catalogue
     * @throws InputException if the table, the rules or a name is at fault
     * @throws CancellationException if the progress says so
     */
    public Comparison compare(Table table, Recipe recipe, List<String> methods, Progress progress) {
        return compare(table, List.of(recipe), methods, progress).get(0);
    }

    /** A comparison for each recipe. No recipe takes another's response as an input unless it names it. */
    public List<Comparison> compare(Table table, List<Recipe> recipes, List<String> methods, Progress progress) {
        List<String> responses = recipes.stream().map(Recipe::response).toList();
        double share = 1.0 / recipes.size();
        return IntStream.range(0, recipes.size())
                .mapToObj(i -> new MethodComparison(
                                catalog, TaskPreparation.beside(recipes, table, recipes.get(i)), methods)
                        .run(table, responses, progress.part(i * share, (i + 1) * share)))
                .toList();
    }

    static Result fit(
            Method method, Recipe recipe, Task task, Provenance provenance, Remarks remarks, Progress progress) {
        long start = System.nanoTime();
        Fit fit = method.fit(task, progress);
        List<Finding> findings = Verdicts.of(fit.surface(), task.domain(), placed(method, task, fit), progress);
        double seconds = (System.nanoTime() - start) / 1e9;
        fit.notes().forEach(remarks::note);
        fit.warnings().forEach(remarks::warn);
        Runs runs = task.runs();
        OscillationCheck.warn(fit.surface(), task, remarks);
        PredictionErrors errors = PredictionErrors.of(runs, fit.surface());
        Training training = new Training(
                runs.size(),
                errors.rmse(),
                errors.r2(),
                RunsDigest.of(runs),
                runs.size() <= KeptRuns.MAX_RUNS ? Optional.of(runs) : Optional.empty());
        Model model = new Model(
                recipe.withMethod(method.id()),
                task.domain(),
                fit.surface(),
                findings,
                training,
                fit.trace(),
                remarks.notes(),
                remarks.warnings(),
                false,
                provenance);
        return new Result(model, task, seconds);
    }

    /** The task's rules, with the turns that the method found. No rule can go missing or be weakened on the way. */
    private static List<Requirement> placed(Method method, Task task, Fit fit) {
        if (!fit.requirements().stream()
                .map(Requirement::reopened)
                .toList()
                .equals(task.requirements().stream().map(Requirement::reopened).toList())) {
            throw new InputException(
                    "The method " + method.id() + " returned other rules than it was given. Tell its maker.");
        }
        return fit.requirements().stream()
                .map(rule -> rule.reopened().isOpen()
                                && rule.found()
                                        .filter(turn -> turn.isPoint()
                                                || (!TurningIntervals.turnsAtAPoint(rule, task.domain())
                                                        && TurningIntervals.accepts(rule, turn, task.domain())))
                                        .isPresent()
                        ? rule
                        : rule.reopened())
                .toList();
    }

    /**
     * The task that a model was fitted to.
     *
     * @param table gives the model's table, and is asked only if the model is too large to carry its runs
     * @throws InputException if that table no longer holds the same runs
     */
    public Task task(Model model, Supplier<Table> table) {
        if (model.edited()) {
            throw new InputException("The model file was changed, so no refit would match it. Fit the model again.");
        }
        Runs runs = model.training()
                .runs()
                .orElseGet(() -> runs(model, table.get())
                        .orElseThrow(() -> new InputException(
                                "The table has changed since the model was fitted. Fit the model again.")));
        return task(model, runs);
    }

    private static Task task(Model model, Runs runs) {
        List<Requirement> open =
                model.requirements().stream().map(Requirement::reopened).toList();
        return new Task(model.domain(), runs, open, model.recipe().options(), false);
    }

    /**
     * The task that a recipe sets, without fitting it.
     *
     * @throws InputException if the table or the recipe is at fault
     */
    public Task task(Table table, Recipe recipe) {
        Method method = method(recipe);
        Remarks remarks = new Remarks();
        Task task = TaskPreparation.prepare(table, recipe, List.of(recipe.response()), remarks)
                .task();
        return CapabilityCheck.restrict(task, recipe.experiment(), method, catalog, remarks);
    }

    /** Whether a model was fitted by this recipe to this task, and so is not stale. */
    public static boolean isFitOf(Model model, Recipe recipe, Task task) {
        Runs runs = asKnownTo(model, task.runs());
        // Runs that the first release left out may have widened the ranges.
        boolean narrower = runs.size() < task.runs().size()
                || !runs.failures().equals(task.runs().failures());
        return !model.edited()
                && withPlainNumbers(model.recipe()).equals(withPlainNumbers(recipe))
                && rules(model.requirements()).equals(rules(task.requirements()))
                && (narrower
                        ? labels(model.domain()).equals(labels(task.domain()))
                        : model.domain().equals(task.domain()))
                && model.training().digest().equals(RunsDigest.of(runs))
                && model.training().runs().stream()
                        .allMatch(kept -> kept.failures().equals(runs.failures())
                                && IntStream.range(0, runs.size()).allMatch(run -> kept.line(run) == runs.line(run)));
    }

    /**
     * The first release knew no groups, limits, failures or pass and fail, and its models stay current. Whoever uses one is
     * told what it lacks.
     */
    private static Runs asKnownTo(Model model, Runs runs) {
        if (model.provenance().otherColumns().isPresent()
                || model.training()
                        .runs()
                        .filter(kept -> !KeptRuns.arePlain(kept))
                        .isPresent()) {
            return runs;
        }
        return runs.select(IntStream.range(0, runs.size())
                        .filter(run -> runs.censoring(run) == Censoring.NONE)
                        .toArray())
                .withoutBlocks()
                .withoutWholePlots()
                .withFailures(List.of())
                .withKind(ResponseKind.MEASUREMENT);
    }

    private static List<String> labels(Domain domain) {
        return Stream.<Named>concat(domain.inputs().stream(), Stream.of(domain.response()))
                .map(Named::label)
                .toList();
    }

    /** How a row's number is spelt does not matter by itself: the digest tells whether the same rows are selected. */
    private static Recipe withPlainNumbers(Recipe recipe) {
        return recipe.withOnlyRows(
                recipe.rows().stream().map(Fitter::withPlainNumbers).toList());
    }

    private static Condition withPlainNumbers(Condition condition) {
        if (condition instanceof Condition.Within within) {
            return new Condition.Within(within.name(), within.limits(), within.strict(), "");
        }
        return new Condition.OneOf(
                condition.name(),
                ((Condition.OneOf) condition)
                        .levels().stream()
                                .map(level -> RuleParser.number(level).stream()
                                        .mapToObj(Numbers::exact)
                                        .findFirst()
                                        .orElse(level))
                                .toList());
    }

    /** The same text may have been bound to another level by an earlier release. */
    private static List<Rule> rules(List<Requirement> requirements) {
        return requirements.stream()
                .map(requirement -> AtomicRules.narrowed(
                                requirement.stated(),
                                requirement.rule().where().stream()
                                        .map(condition -> condition instanceof Condition.Within
                                                ? withPlainNumbers(condition)
                                                : condition)
                                        .toList())
                        .rule())
                .toList();
    }

    /** The model's rules that the runs contradict beyond their noise, whichever method made it. */
    public List<Dispute> disputes(Model model, Task task, Progress progress) {
        return cached(model).disputes(task, () -> findDisputes(model, task, progress));
    }

    private List<Dispute> findDisputes(Model model, Task task, Progress progress) {
        Method method = method(model.recipe());
        List<Dispute> own = method.disputes(task.with(model.requirements()), progress);
        Optional<Method> usual = defaultMethod();
        if (!own.isEmpty() || method.capabilities().contains(Capability.DISPUTES) || usual.isEmpty()) {
            return own;
        }
        // Where this model turns is not the question, but whether the runs allow any turn.
        List<Requirement> open =
                model.requirements().stream().map(Requirement::reopened).toList();
        return usual.get().disputes(task.with(open).withOptions(Options.NONE), progress).stream()
                .map(dispute ->
                        new Dispute(model.requirements().get(open.indexOf(dispute.requirement())), dispute.lines()))
                .toList();
    }

    /** Cross-validates a model, and looks for disputed rules and suspicious runs. That takes several refits. */
    public Diagnostics diagnose(Model model, Task task, Progress progress) {
        Method method = method(model.recipe());
        CachedAnalyses cached = cached(model);
        return cached.diagnostics(
                task,
                () -> ModelDiagnosis.of(
                        method,
                        defaultMethod().orElse(method),
                        model,
                        task,
                        disputes(model, task, progress.part(0, 0.2)),
                        cached,
                        progress.part(0.2, 1)));
    }

    /**
     * Cross-validates a task by a model's method, on the folds that {@link #diagnose} takes for that model. The task may have
     * other rules than the model.
     *
     * @return empty where the design or the method does not allow it
     */
    public Optional<Diagnostics.Validation> validate(Model model, Task task, Progress progress) {
        return cached(model).validate(task, new Remarks(), progress);
    }

    /**
     * The model with its {@link Provenance#qualityWarnings}, which best settings, next runs and exports repeat. It is
     * cross-validated unless it has them already, or is clearly better than the mean.
     */
    public Model assess(Model model, Task task, Progress progress) {
        if (model.provenance().qualityWarnings().isPresent() || TrainingQuality.isClearlyUseful(model, task.runs())) {
            return model;
        }
        Remarks remarks = new Remarks();
        ModelDiagnosis.assess(cached(model), model, task, remarks, progress);
        return model.withProvenance(model.provenance().withQualityWarnings(remarks.warnings()));
    }

    /** The same for a model from a file, if it carries its runs and they are few enough not to keep the user waiting. */
    public Model assess(Model model, Progress progress) {
        return model.training()
                .runs()
                .filter(runs -> !model.edited() && runs.size() <= MAX_ASSESSED_RUNS)
                .map(runs -> assess(model, task(model, runs), progress))
                .orElse(model);
    }

    /** The same from what {@link #diagnose} has found, without a further refit. A model without a fault stays as it is. */
    public static Model assess(Model model, Diagnostics diagnostics) {
        List<String> warnings = new ArrayList<>(diagnostics.warnings());
        diagnostics.disputes().forEach(dispute -> warnings.remove(dispute.message()));
        return warnings.isEmpty()
                ? model
                : model.withProvenance(model.provenance().withQualityWarnings(warnings));
    }

    /** Finds what each of a model's rules does and costs, by refitting without it. */
    public Explanation explain(Model model, Task task, Progress progress) {
        return Explanation.of(
                method(model.recipe()), model, task, disputes(model, task, progress.silent()), cached(model), progress);
    }

    private CachedAnalyses cached(Model model) {
        return new CachedAnalyses(catalog.cache(), method(model.recipe()), model);
    }

    private Optional<Runs> runs(Model model, Table table) {
        Recipe recipe =
                model.recipe().withInputs(Names.of(model.domain().inputs()).toArray(String[]::new));
        return Optional.of(task(table, TaskPreparation.asKnownTo(model, recipe)).runs())
                .map(runs -> asKnownTo(model, runs))
                .filter(runs -> RunsDigest.of(runs).equals(model.training().digest()));
    }

    private Optional<Method> defaultMethod() {
        return catalog.methods().stream()
                .filter(other -> other.id().equals(Recipe.DEFAULT_METHOD))
                .findFirst();
    }

    private Method method(Recipe recipe) {
        Method method = catalog.method(recipe.method());
        List<Option> options = method.options(recipe.options());
        List<String> known = options.stream().map(Option::name).toList();
        for (String name : recipe.options().values().keySet()) {
            if (!known.contains(name)) {
                List<String> able = catalog.methods().stream()
                        .filter(other -> other.options().stream()
                                .anyMatch(option -> option.name().equals(name)))
                        .map(Method::id)
                        .toList();
                throw new InputException("The method " + method.id() + " has no option '" + name + "'."
                        + (known.isEmpty() ? "" : " Its options are " + Words.list(known) + ".")
                        + (able.isEmpty() ? "" : " For " + name + ", fit with " + Words.list(able, "or") + "."));
            }
        }
        options.forEach(option -> option.check(recipe.options()));
        return method;
    }
}
