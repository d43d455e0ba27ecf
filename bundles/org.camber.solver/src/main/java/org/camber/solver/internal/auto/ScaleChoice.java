package org.camber.solver.internal.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.Task;
import org.camber.core.model.Constraint;
import org.camber.core.model.Requirement;
import org.camber.core.shared.binding.TurningIntervals;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.shared.text.Numbers;
import org.camber.solver.internal.fit.Link;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.UnitScale;

/**
 * Chooses the scales of the response and of the inputs: even, logarithmic, or in between.
 *
 * <p>The four plain combinations are tuned and weighed. Few runs often leave the choice open, and the best guess is
 * then neither: the scale is the logarithm of the quantity plus a constant, as curved as that share of the evidence.
 */
final class ScaleChoice {
    private static final int TRIAL_TERMS = 100;

    /** A logarithm is considered where a quantity is positive and its top is over so many times its bottom. */
    private static final double MIN_RATIO = 1.5;

    /** A share of the evidence for the logarithm within this distance of 0 or 1 counts as that, which keeps the equation plain. */
    private static final double DECIDED = 0.15;

    private final Task task;
    private final CoordinateFrame plain;
    private final List<Constraint> constraints = new ArrayList<>();

    private ScaleChoice(Task task, CoordinateFrame plain) {
        this.task = task;
        this.plain = plain;
        for (Requirement requirement : task.requirements()) {
            constraints.addAll(
                    TurningIntervals.placedAnywhere(requirement, task.domain()).constraints(task.domain()));
        }
    }

    /**
     * The chosen frame, tuned on a trial basis. Every rule of the task carries over to it.
     *
     * @param pilot the tuning on even scales
     */
    static TunedPrior choose(Task task, TunedPrior pilot, int degree, Progress progress) {
        ScaleChoice choice = new ScaleChoice(task, pilot.frame());
        Basis basis = pilot.grown(degree, TRIAL_TERMS, 0);
        double[] start = pilot.parameters();
        List<CoordinateFrame> frames = Stream.of(
                        choice.frame(0, 0), choice.frame(0, 1), choice.frame(1, 0), choice.frame(1, 1))
                .distinct()
                .toList();
        List<TunedPrior> tunings = Parallel.map(frames, frame -> TunedPrior.of(task, frame, basis, start, progress));
        List<Double> scores =
                frames.size() == 1 ? List.of(0.0) : Parallel.map(tunings, tuning -> choice.score(tuning, progress));
        double highest = Collections.max(scores);
        TunedPrior best = tunings.get(scores.indexOf(highest));
        double total = 0;
        double response = 0;
        double inputs = 0;
        for (int i = 0; i < tunings.size(); i++) {
            TunedPrior tuning = tunings.get(i);
            double weight = scores.get(i) == highest ? 1 : Math.exp(scores.get(i) - highest);
            total += weight;
            response += tuning.frame().response().logarithmic() ? weight : 0;
            inputs += tuning.frame().inputs().stream().anyMatch(UnitScale::logarithmic) ? weight : 0;
        }
        CoordinateFrame blend = choice.frame(response / total, inputs / total);
        return blend.equals(best.frame()) ? best : TunedPrior.of(task, blend, basis, best.parameters(), progress);
    }

    /**
     * The evidence weighs errors on the model's own scale, where a logarithm makes small responses count as much as
     * large ones. The user's error is in her units, so the leave-one-out error in those counts half.
     */
    private double score(TunedPrior tuning, Progress progress) {
        double heldOut = -tuning.settings() / 2.0 * Math.log(tuning.heldOutError() + Double.MIN_NORMAL);
        return (tuning.logEvidence() + heldOut - constraintCost(tuning, progress)) / 2;
    }

    /** Trends hold on every scale alike. Other rules may be easy on one scale and hard on another. */
    private double constraintCost(TunedPrior tuning, Progress progress) {
        boolean trends = constraints.stream()
                .allMatch(constraint -> constraint.derivative().size() == 1);
        return trends ? 0 : ConstraintCost.of(tuning.problem(progress.silent()), task.requirements(), progress);
    }

    /** The frame whose scales lie these shares of the way from even to logarithmic, wherever the range and the rules allow one. */
    private CoordinateFrame frame(double responseShare, double inputShare) {
        CoordinateFrame frame = allowedOr(
                new CoordinateFrame(
                        plain.domain(),
                        plain.inputs(),
                        shiftedLogarithm(UnitScale.even(plain.response().range()), responseShare)),
                plain);
        for (int j = 0; j < plain.inputs().size(); j++) {
            List<UnitScale> inputs = new ArrayList<>(frame.inputs());
            inputs.set(j, shiftedLogarithm(plain.input(j), inputShare));
            frame = allowedOr(new CoordinateFrame(plain.domain(), inputs, frame.response()), frame);
        }
        return frame;
    }

    private CoordinateFrame allowedOr(CoordinateFrame wanted, CoordinateFrame otherwise) {
        return constraints.stream().allMatch(new Link(wanted)::carriesOver) ? wanted : otherwise;
    }

    private static UnitScale shiftedLogarithm(UnitScale even, double share) {
        Interval range = even.range();
        if (share < DECIDED || range.low() <= 0 || range.high() <= MIN_RATIO * range.low()) {
            return even;
        }
        if (share > 1 - DECIDED) {
            return UnitScale.logarithmic(range, 0);
        }
        double ratio = Math.pow(range.high() / range.low(), share);
        double origin = Numbers.round(range.low() - range.width() / (ratio - 1), 6);
        return UnitScale.allowsLogarithm(range, origin) ? UnitScale.logarithmic(range, origin) : even;
    }
}
