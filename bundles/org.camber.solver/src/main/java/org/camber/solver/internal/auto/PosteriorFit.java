package org.camber.solver.internal.auto;

import java.util.ArrayList;
import java.util.List;
import org.camber.core.Progress;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;
import org.camber.solver.internal.fit.ConstrainedFit;
import org.camber.solver.internal.fit.ConstrainedSolution;
import org.camber.solver.internal.fit.LeastSquaresProblem;
import org.camber.solver.internal.fit.ReweightedFit;
import org.camber.solver.internal.fit.UnsolvableException;
import org.camber.solver.shared.options.Accuracy;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.Polynomial;

/** Fits a tuned prior under a task's rules, sheds the terms that it can do without, and adds the intervals. */
final class PosteriorFit {
    private static final int DRAWS = 64;

    /** Where the rules raise the objective by so many noise variances, they may need terms that the runs do not. */
    private static final double HIGH_CONSTRAINT_COST = 10;

    private static final int MAX_TERMS_FOR_RULES = 500;

    private final Task task;
    private final int degree;
    private final Accuracy accuracy;
    private final Remarks remarks;

    PosteriorFit(Task task, int degree, Remarks remarks) {
        this.task = task;
        this.degree = degree;
        this.remarks = remarks;
        accuracy = Accuracy.of(task);
    }

    /**
     * The model for a tuning on the final basis.
     *
     * @throws UnsolvableException if the rules cannot be imposed in this form
     */
    Fit fit(VaryingNoise noise, Progress progress) {
        TunedPrior tuning = noise.tuning();
        ReweightedFit.Result result = draft(tuning, progress.part(0, 0.4));
        ConstrainedSolution draft = result.solution();
        double parameters = draft.parameters() + tuning.form().freeAsymptotes();
        if (task.draft()) {
            return draft.toFit(task, draft.surface(), parameters, remarks);
        }
        ConstrainedSolution solution = conclude(result, progress.part(0.4, 0.8));
        Polynomial polynomial = solution.surface().polynomial();
        NoiseEstimate estimate = new NoiseEstimate(tuning, result);
        List<double[]> deviations =
                new ArrayList<>(draft.deviations(polynomial, estimate.variance(), DRAWS, progress.part(0.8, 1)));
        deviations.addAll(
                AliasDeviations.of(solution.surface(), draft.problem().basis(), task.runs(), progress.silent()));
        warnOfTooManyCombinations(task.domain());
        noise.estimate()
                .ifPresent(found -> remarks.note(found.note(
                        task.domain(),
                        tuning.frame().response().isLinear()
                                || tuning.form().asymptotes().isPresent())));
        return solution.toFit(
                task,
                solution.surface().with(estimate.uncertainty(polynomial, deviations, noise.function())),
                parameters,
                remarks);
    }

    /** The draft on the terms that the runs support, or on more terms if the rules raise its objective much. */
    private ReweightedFit.Result draft(TunedPrior tuning, Progress progress) {
        TunedPrior chosen = tuning;
        double cost = ConstraintCost.of(tuning.problem(progress.silent()), task.requirements(), progress);
        for (int most = 2 * tuning.basis().size() + 10;
                cost > HIGH_CONSTRAINT_COST && most < 2 * MAX_TERMS_FOR_RULES;
                most *= 2) {
            TunedPrior larger = tuning.on(tuning.grown(degree, Math.min(most, MAX_TERMS_FOR_RULES), 0));
            if (larger.basis().size() <= chosen.basis().size()) {
                break;
            }
            double lowerCost = ConstraintCost.of(larger.problem(progress.silent()), task.requirements(), progress);
            if (lowerCost > cost - HIGH_CONSTRAINT_COST / 2) {
                break;
            }
            chosen = larger;
            cost = lowerCost;
        }
        return ReweightedFit.solve(
                chosen.termPrior(), chosen.noiseModel(), task.requirements(), accuracy.draft(), remarks, progress);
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
    private ConstrainedSolution conclude(ReweightedFit.Result result, Progress progress) {
        ConstrainedSolution draft = result.solution();
        LeastSquaresProblem shorter = TermReduction.of(draft, task.runs(), progress.silent());
        try {
            Remarks own = new Remarks();
            ConstrainedSolution solution = ConstrainedFit.solve(shorter, draft.requirements(), accuracy, own, progress);
            double rise = ConstraintCost.of(solution) - ConstraintCost.of(draft);
            if (shorter.equals(draft.problem())
                    || (rise < HIGH_CONSTRAINT_COST && own.warnings().isEmpty())) {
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
