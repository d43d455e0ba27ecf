package org.camber.solver.internal.auto;

import java.util.List;
import org.camber.core.Progress;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.model.Surface;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;
import org.camber.solver.internal.fit.ConstrainedFit;
import org.camber.solver.internal.fit.ConstrainedSolution;
import org.camber.solver.internal.fit.LeastSquaresProblem;
import org.camber.solver.internal.fit.UnsolvableException;
import org.camber.solver.shared.options.Accuracy;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.Polynomial;

/** Fits a tuned prior under a task's rules, sheds the terms that it can do without, and adds the intervals. */
final class PosteriorFit {
    private static final int DRAWS = 64;

    /** Where more constraints than this hold the fit back, each draw is costly and says less, so half as many are made. */
    private static final int MANY_CONSTRAINTS = 24;

    private final Task task;
    private final int degree;
    private final Accuracy accuracy;
    private final Remarks remarks = new Remarks();

    /** A model, and the prior that it came from. */
    record Result(Fit fit, TunedPrior tuning) {}

    PosteriorFit(Task task, int degree) {
        this.task = task;
        this.degree = degree;

        accuracy = Accuracy.of(task);
    }

    /**
     * The model for a form.
     *
     * @param trial the form, tuned on a trial basis
     * @param average of the other forms that the runs support
     * @throws UnsolvableException if the rules cannot be imposed in this form
     */
    Result fit(TunedPrior trial, ModelAverage average, Progress progress) {
        TunedPrior equal = HyperparameterSearch.complete(trial, task, degree, progress.silent());
        VaryingNoise noise = VaryingNoise.of(equal, degree, progress.silent());
        // The other forms took the noise as equal.
        RuledDraft draft = RuledDraft.of(
                noise.tuning(),
                noise.estimate().isEmpty() ? average : ModelAverage.NONE,
                degree,
                accuracy,
                progress.part(0, 0.4));
        if (task.draft()) {
            return new Result(
                    draft.solution().toFit(task, draft.solution().surface(), draft.parameters(), remarks),
                    draft.tuning());
        }
        ConstrainedSolution solution = conclude(draft.solution(), progress.part(0.4, 0.8));
        Polynomial polynomial = solution.surface().polynomial();
        NoiseEstimate estimate = new NoiseEstimate(draft);
        int draws = draft.solution().activeConstraints() > MANY_CONSTRAINTS ? DRAWS / 2 : DRAWS;
        AliasDeviations aliases =
                AliasDeviations.of(solution.surface(), draft.tuning().basis(), task.runs(), progress.silent());
        List<double[]> deviations = aliases.addedTo(draft.solution()
                .deviations(draft.posterior(), polynomial, estimate.variance(), draws, progress.part(0.8, 1)));
        warnOfTooManyCombinations(task.domain());
        boolean ownScale = polynomial.frame().response().isLinear()
                || trial.form().asymptotes().isPresent();
        noise.estimate().ifPresent(found -> remarks.note(found.note(task.domain(), ownScale)));
        estimate.overdispersionNote().ifPresent(remarks::note);
        Surface surface = solution.surface()
                .with(estimate.uncertainty(polynomial, aliases.basis(), deviations, noise.function()));
        return new Result(solution.toFit(task, surface, draft.parameters(), remarks), draft.tuning());
    }

    private void warnOfTooManyCombinations(Domain domain) {
        List<Integer> inputs = Basis.categoricalInputs(domain);
        for (int first : inputs) {
            for (int second : inputs.subList(inputs.indexOf(first) + 1, inputs.size())) {
                double combinations = Basis.combinationCount(domain, List.of(first, second));
                if (combinations + Basis.count(domain, 1, Basis.unlimited(domain), 0)
                        > HyperparameterSearch.MAX_TERMS) {
                    remarks.warn(domain.input(first).name() + " and "
                            + domain.input(second).name() + " have " + Numbers.brief(combinations)
                            + " combinations, too many for a term each. The model assumes that they do not interact.");
                }
            }
        }
    }

    /** The final fit, on fewer terms if they do as well. A draft's tolerance can hide that the rules need more. */
    private ConstrainedSolution conclude(ConstrainedSolution draft, Progress progress) {
        LeastSquaresProblem shorter = TermReduction.of(draft, task.runs(), progress.silent());
        try {
            Remarks own = new Remarks();
            ConstrainedSolution solution = ConstrainedFit.solve(shorter, draft.requirements(), accuracy, own, progress);
            double rise = ConstraintCost.of(solution) - ConstraintCost.of(draft);
            if (shorter.equals(draft.problem())
                    || (rise < RuledDraft.HIGH_COST && own.warnings().isEmpty())) {
                own.warnings().forEach(remarks::warn);
                return solution;
            }
        } catch (UnsolvableException failure) {
            if (shorter.equals(draft.problem())) {
                throw failure;
            }
        }
        return ConstrainedFit.solve(draft.problem(), draft.requirements(), accuracy, remarks, progress);
    }
}
