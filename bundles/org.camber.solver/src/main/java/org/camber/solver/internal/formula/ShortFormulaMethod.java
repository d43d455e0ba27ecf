package org.camber.solver.internal.formula;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Capability;
import org.camber.core.fit.Dispute;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Method;
import org.camber.core.fit.Option;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.model.Options;
import org.camber.core.model.Response;
import org.camber.core.model.Surface;
import org.camber.core.shared.advice.QuickDrafting;
import org.camber.core.shared.runs.SpareRuns;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.ShortOption;
import org.camber.effects.terms.TermFormula;
import org.camber.solver.internal.fit.Likelihood;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.Polynomial;
import org.camber.solver.shared.surface.PolynomialSurface;
import org.camber.solver.shared.surface.PosteriorUncertainty;

/** A method with the further option {@link ShortOption short}. With that, its own model is only the yardstick for a short formula. */
public final class ShortFormulaMethod implements Method, QuickDrafting {
    private final Method full;

    /** Takes a method whose surfaces are polynomials. */
    public ShortFormulaMethod(Method full) {
        this.full = full;
    }

    @Override
    public String id() {
        return full.id();
    }

    @Override
    public String label() {
        return full.label();
    }

    @Override
    public String whenToUse() {
        return full.whenToUse();
    }

    @Override
    public String description() {
        return full.description();
    }

    @Override
    public List<Option> options() {
        return withShort(full.options());
    }

    @Override
    public List<Option> options(Options set) {
        return withShort(full.options(set));
    }

    private static List<Option> withShort(List<Option> options) {
        return Stream.concat(Stream.of(ShortOption.OPTION), options.stream()).toList();
    }

    @Override
    public Set<Capability> capabilities() {
        return full.capabilities();
    }

    @Override
    public Set<Capability> capabilities(Options set) {
        return full.capabilities(set);
    }

    @Override
    public Fit fit(Task task, Progress progress) {
        if (!ShortOption.isSet(task.options())) {
            return full.fit(task, progress);
        }
        if (TermFormula.OPTION.in(task.options()).isPresent()) {
            throw new InputException(
                    "A short formula chooses its own terms. Ask either for it or for terms of your own.");
        }
        return task.draft() ? draft(task, progress) : conclude(task, progress);
    }

    /** A short formula takes seconds to find, so the full model stands in for it. */
    @Override
    public Optional<Drafter> drafter(Task withoutRules, Progress progress) {
        return full instanceof QuickDrafting drafting ? drafting.drafter(withoutRules, progress) : Optional.empty();
    }

    private Fit draft(Task task, Progress progress) {
        return FormulaSelection.of(task, () -> noiseVaries(task, progress), progress)
                .map(fit -> fit.solution().toFit(task, fit.solution().surface(), fit.parameters(), fit.remarks()))
                .orElseGet(() -> full.fit(task, progress));
    }

    private Fit conclude(Task task, Progress progress) {
        // The full model comes first, since it explains rules that contradict each other.
        Fit yardstick = full.fit(task, progress.part(0, 0.2));
        progress.report("Seeking a short formula", 0.2);
        Optional<FittedFormula> found = FormulaSelection.of(task, () -> noiseVaries(yardstick), progress.silent());
        if (found.isEmpty()) {
            String warning = "Camber found no short formula for "
                    + task.domain().response().name() + " that obeys the rules. This is the full model.";
            return new Fit(
                    yardstick.surface(),
                    yardstick.requirements(),
                    yardstick.trace(),
                    yardstick.notes(),
                    Stream.concat(Stream.of(warning), yardstick.warnings().stream())
                            .toList());
        }
        FittedFormula fit = found.get();
        Remarks remarks = fit.remarks();
        Optional<PolynomialSurface> rounded = RoundedFormula.of(fit, progress.silent());
        PolynomialSurface surface = rounded.orElseGet(
                () -> fit.solution().surface().withChosenTerms(fit.monomials().size()));
        remarks.note(
                rounded.isPresent()
                        ? "The formula as it is printed, with its round coefficients, is the model"
                                + (task.requirements().isEmpty() ? "." : ", and the verdicts are for it.")
                        : "The printed formula is rounded, and lies within 1e-5 of the response's range of the model.");
        noteUnusedInputs(surface.polynomial(), remarks);
        boolean ownScale = fit.form().link().isLinear() || fit.form().errors() == Likelihood.Errors.ON_RESPONSE_SCALE;
        fit.varying().ifPresent(noise -> remarks.note(noise.note(task.domain(), ownScale)));
        Optional<FormulaComparison> comparison = FormulaComparison.of(
                SpareRuns.of(task.domain(), task.runs(), surface, fit.parameters()),
                runs -> draft(task.draftOn(runs), progress.silent()).surface(),
                runs -> full.fit(task.draftOn(runs), progress.silent()).surface(),
                progress.part(0.3, 0.95));
        Response response = task.domain().response();
        comparison.flatMap(made -> made.warning(response)).ifPresent(remarks::warn);
        if (comparison.isEmpty()) {
            remarks.warn(
                    "These runs allow no cross-validation, so Camber cannot tell whether the short formula predicts as well as the full model.");
        }
        Surface result = surface.with(FormulaUncertainty.of(fit, surface, comparison, progress.silent()))
                .with(comparison.stream()
                        .map(made -> made.listing(
                                response, surface.terms(), yardstick.surface().terms()))
                        .toList());
        return fit.solution().toFit(task, result, fit.parameters(), remarks);
    }

    /** A draft has no intervals that would tell, so this takes a final fit, which is quick without the rules. */
    private boolean noiseVaries(Task draft, Progress progress) {
        return noiseVaries(
                full.fit(new Task(draft.domain(), draft.runs(), List.of(), draft.options(), false), progress.silent()));
    }

    private static boolean noiseVaries(Fit fit) {
        return fit.surface().uncertainty().orElse(null) instanceof PosteriorUncertainty known
                && !known.distribution().variance().isConstant();
    }

    private static void noteUnusedInputs(Polynomial polynomial, Remarks remarks) {
        Domain domain = polynomial.frame().domain();
        Basis basis = polynomial.basis();
        double[] weights = polynomial.weights();
        List<String> unused = IntStream.range(0, domain.size())
                .filter(j -> IntStream.range(0, weights.length)
                        .noneMatch(i -> weights[i] != 0
                                && (basis.exponent(i, j) > 0
                                        || basis.member(i).inputs().contains(j))))
                .mapToObj(j -> domain.input(j).name())
                .toList();
        if (!unused.isEmpty()) {
            remarks.note("The formula does without " + Words.list(unused) + ". That does not show that "
                    + (unused.size() == 1 ? "it has" : "they have") + " no effect.");
        }
    }

    @Override
    public Surface read(JsonObject json, Domain domain) {
        return full.read(json, domain);
    }

    @Override
    public List<Dispute> disputes(Task task, Progress progress) {
        return full.disputes(task, progress);
    }
}
