package org.camber.solver.internal.auto;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.Capability;
import org.camber.core.fit.Dispute;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Method;
import org.camber.core.fit.Option;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;
import org.camber.solver.internal.conflict.RuleConflicts;
import org.camber.solver.internal.fit.ConstrainedFit;
import org.camber.solver.internal.fit.ConstrainedSolution;
import org.camber.solver.internal.fit.LeastSquaresProblem;
import org.camber.solver.internal.fit.UnsolvableException;
import org.camber.solver.shared.options.Accuracy;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.Polynomial;
import org.camber.solver.shared.surface.PolynomialSurface;
import org.camber.solver.shared.surface.PosteriorUncertainty;

/**
 * The default method. Each term of a polynomial gets a normal prior whose variance the runs choose ({@link WeightPrior},
 * {@link MarginalLikelihood}), as they choose the scales ({@link ScaleChoice}). That prior is the penalty of a least-squares fit
 * under the rules.
 */
public final class AutoMethod implements Method {
    private static final int DRAWS = 64;

    /** Where the rules raise the objective by so many noise variances, they may need terms that the runs do not. */
    private static final double HIGH_CONSTRAINT_COST = 10;

    private static final int MAX_TERMS_FOR_RULES = 500;

    private static final Option.Numeric DEGREE = new Option.Numeric(
            "degree",
            "Highest degree",
            "The highest total degree that a term may have.",
            "to suit the runs",
            new Interval(1, Basis.MAX_DEGREE),
            true);

    @Override
    public String id() {
        return "auto";
    }

    @Override
    public String description() {
        return "A polynomial whose smoothness, noise and scales the runs choose, under the rules. It gives intervals.";
    }

    @Override
    public List<Option> options() {
        return List.of(DEGREE, Accuracy.GRID, Accuracy.TOLERANCE);
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.ORDERED_LEVELS, Capability.BLOCKS, Capability.WHOLE_PLOTS, Capability.DISPUTES);
    }

    @Override
    public Fit fit(Task task, Progress progress) {
        CoordinateFrame plain = CoordinateFrame.covering(task.domain(), task.runs());
        RuleConflicts.refuseContradictions(plain, task.requirements(), progress);
        int degree = (int) DEGREE.in(task.options()).orElse(HyperparameterSearch.MAX_DEGREE);
        // A tolerance is in the table's own units, which only an even scale keeps.
        boolean logarithms = Accuracy.TOLERANCE.in(task.options()).orElse(0) == 0;
        while (true) {
            TunedPrior tuning = HyperparameterSearch.tune(task, degree, logarithms, progress.part(0, 0.4));
            try {
                return fit(task, tuning, degree, progress.part(0.4, 1));
            } catch (UnsolvableException failure) {
                if (!logarithms || tuning.frame().equals(plain)) {
                    throw RuleConflicts.explain(failure, plain, task.requirements(), degree, progress);
                }
                // Rules may leave room for a polynomial, but none for its exponential.
                logarithms = false;
            }
        }
    }

    private static Fit fit(Task task, TunedPrior tuning, int degree, Progress progress) {
        Remarks remarks = new Remarks();
        LeastSquaresProblem problem = enlargedForRules(task, tuning, degree, progress.silent());
        Accuracy accuracy = Accuracy.of(task);
        ConstrainedSolution draft =
                ConstrainedFit.solve(problem, task.requirements(), accuracy.draft(), remarks, progress.part(0, 0.4));
        if (task.draft()) {
            return draft.toFit(task, draft.surface(), draft.parameters(), remarks);
        }
        ConstrainedSolution solution = conclude(draft, task.runs(), accuracy, remarks, progress.part(0.4, 0.8));
        Polynomial polynomial = solution.surface().polynomial();
        PosteriorUncertainty.Noise noise = tuning.noise(draft);
        List<double[]> deviations =
                new ArrayList<>(draft.deviations(polynomial, noise.run(), DRAWS, progress.part(0.8, 1)));
        deviations.addAll(AliasDeviations.of(solution.surface(), problem.basis(), task.runs(), progress.silent()));
        PosteriorUncertainty uncertainty =
                PosteriorUncertainty.of(polynomial, problem.basis(), deviations, tuning.ofNewRun(noise, draft));
        warnOfTooManyCombinations(task.domain(), remarks);
        return solution.toFit(task, solution.surface().with(uncertainty), draft.parameters(), remarks);
    }

    private static void warnOfTooManyCombinations(Domain domain, Remarks remarks) {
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
    private static ConstrainedSolution conclude(
            ConstrainedSolution draft, Runs runs, Accuracy accuracy, Remarks remarks, Progress progress) {
        LeastSquaresProblem shorter = TermReduction.of(draft, runs, progress.silent());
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

    /** The problem on the terms that the runs support, or on more terms if the rules raise its objective much. */
    private static LeastSquaresProblem enlargedForRules(Task task, TunedPrior tuning, int degree, Progress progress) {
        LeastSquaresProblem problem = tuning.problem(progress);
        double cost = ConstraintCost.of(problem, task.requirements(), progress);
        for (int most = 2 * problem.basis().size() + 10;
                cost > HIGH_CONSTRAINT_COST && most < 2 * MAX_TERMS_FOR_RULES;
                most *= 2) {
            Basis basis = tuning.grown(degree, Math.min(most, MAX_TERMS_FOR_RULES), 0);
            if (basis.size() <= problem.basis().size()) {
                break;
            }
            LeastSquaresProblem larger = tuning.on(task, basis).problem(progress);
            double lowerCost = ConstraintCost.of(larger, task.requirements(), progress);
            if (lowerCost > cost - HIGH_CONSTRAINT_COST / 2) {
                break;
            }
            problem = larger;
            cost = lowerCost;
        }
        return problem;
    }

    @Override
    public List<Dispute> disputes(Task task, Progress progress) {
        return DisputedRules.find(task, progress);
    }

    @Override
    public Surface read(JsonObject json, Domain domain) {
        return PolynomialSurface.read(json, domain);
    }
}
