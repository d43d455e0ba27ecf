package org.camber.solver.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.camber.core.Progress;
import org.camber.core.fit.Dispute;
import org.camber.core.fit.Task;
import org.camber.core.model.Requirement;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.shared.binding.TurningIntervals;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.shared.text.Remarks;
import org.camber.solver.internal.fit.ConstrainedFit;
import org.camber.solver.internal.fit.ConstrainedSolution;
import org.camber.solver.internal.fit.LeastSquaresProblem;
import org.camber.solver.internal.fit.UnsolvableException;
import org.camber.solver.shared.options.Accuracy;
import org.camber.solver.shared.surface.UnitScale;

/**
 * Finds the rules that the runs contradict beyond their noise.
 *
 * <p>The reference is the evidence-tuned polynomial without any rule, whichever method made the model: it knows the noise
 * even where there are more terms than runs. Imposing one rule raises its objective by Δ noise variances, with q
 * constraints active. If the rule is true, Δ / q is no larger than F(q, residual freedom) would be: the conditional test
 * of Wollan and Dykstra. The level is shared among the rules.
 */
public final class DisputedRules {
    private static final double LEVEL = 0.05;

    /**
     * A polynomial ripples where the process has a plateau, and on precise data removing those ripples is significant too. So
     * the rule must also move the fit at some run by this share of the response's range.
     */
    private static final double MIN_SHIFT = 0.03;

    private static final int MAX_RUNS_NAMED = 5;

    /** A run is named if the rule adds at least this share of the worst one's squared error to its own. */
    private static final double MIN_ERROR_SHARE = 0.25;

    private final Task task;
    private final double level;
    private final TunedPrior tuning;
    private final LeastSquaresProblem problem;
    private final ConstrainedSolution free;
    private final Progress progress;

    /** Judges in one form, or without any in the one that suits the runs best. */
    private DisputedRules(Task task, Optional<ModelForm> form, double level, Progress progress) {
        this.task = task;
        this.level = level;
        this.progress = progress.silent();
        int degree = HyperparameterSearch.MAX_DEGREE;
        TunedPrior trial = form.map(given -> HyperparameterSearch.pilot(task, given, degree, this.progress))
                .orElseGet(() -> FormChoice.ofScales(task, degree, this.progress)
                        .ranked()
                        .get(0));
        tuning = VaryingNoise.of(
                        HyperparameterSearch.complete(trial, task, degree, this.progress), degree, this.progress)
                .tuning()
                .withoutRules();
        problem = tuning.problem(this.progress);
        free = fit(List.of());
    }

    /** The disputed rules among the task's. An open turn is placed where it suits the runs best. */
    public static List<Dispute> find(Task task, Progress progress) {
        progress.report("Comparing the rules with the data", 0);
        List<Dispute> found = new ArrayList<>();
        double level = LEVEL / task.requirements().size();
        for (boolean curved : new boolean[] {false, true}) {
            List<Requirement> group = task.requirements().stream()
                    .filter(rule -> curved
                            == TurningIntervals.placedAnywhere(rule, task.domain()).constraints(task.domain()).stream()
                                    .anyMatch(c -> c.derivative().size() == 2))
                    .toList();
            if (!group.isEmpty()) {
                found.addAll(
                        curved
                                ? ofCurvatures(task.with(group), level, progress)
                                : among(task.with(group), Optional.empty(), level, progress));
            }
        }
        found.sort(Comparator.comparingInt(dispute -> task.requirements().indexOf(dispute.requirement())));
        return found;
    }

    /**
     * A logarithm that suits the runs may not suit a true curvature, so that is judged on even scales. But no polynomial on those
     * follows an input over several powers of ten, so where logarithms are stated, they must agree.
     */
    private static List<Dispute> ofCurvatures(Task task, double level, Progress progress) {
        ModelForm even = new CandidateForms(task).plain();
        List<Dispute> found = among(task, Optional.of(even), level, progress);
        List<UnitScale> stated = even.frame().withStatedLogarithms().inputs();
        return found.isEmpty() || stated.equals(even.frame().inputs())
                ? found
                : among(
                        task.with(found.stream().map(Dispute::requirement).toList()),
                        Optional.of(even.withInputs(stated)),
                        level,
                        progress);
    }

    private static List<Dispute> among(Task task, Optional<ModelForm> form, double level, Progress progress) {
        return Parallel.map(task.requirements(), new DisputedRules(task, form, level, progress)::test).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private ConstrainedSolution fit(List<Requirement> requirements) {
        return ConstrainedFit.solve(problem, requirements, Accuracy.DRAFT, new Remarks(), progress);
    }

    private Optional<Dispute> test(Requirement requirement) {
        ConstrainedSolution ruled;
        try {
            ruled = fit(List.of(requirement));
        } catch (UnsolvableException e) {
            return Optional.empty();
        }
        double rise = ConstraintCost.of(ruled);
        int active = ruled.activeConstraints();
        if (active == 0 || !(rise > 0)) {
            return Optional.empty();
        }
        double p = 1
                - new FDistribution(null, active, NoiseEstimate.freedom(tuning, free.parameters()))
                        .cumulativeProbability(rise / active);
        return p < level ? disputeWithRuns(requirement, ruled.surface()) : Optional.empty();
    }

    private Optional<Dispute> disputeWithRuns(Requirement requirement, Surface ruled) {
        Runs runs = task.runs();
        double width = task.domain().response().range().width();
        double[] added = new double[runs.size()];
        double shift = 0;
        for (int run = 0; run < added.length; run++) {
            double with = (ruled.predictRun(runs, run) - runs.response(run)) / width;
            double without = (free.surface().predictRun(runs, run) - runs.response(run)) / width;
            added[run] = with * with - without * without;
            shift = Math.max(shift, Math.abs(with - without));
        }
        double worst = Arrays.stream(added).max().orElseThrow();
        if (shift < MIN_SHIFT || worst <= 0) {
            return Optional.empty();
        }
        return Optional.of(new Dispute(
                requirement,
                IntStream.range(0, added.length)
                        .filter(run -> added[run] >= MIN_ERROR_SHARE * worst)
                        .boxed()
                        .sorted(Comparator.comparingDouble(run -> -added[run]))
                        .limit(MAX_RUNS_NAMED)
                        .map(runs::line)
                        .toList()));
    }
}
