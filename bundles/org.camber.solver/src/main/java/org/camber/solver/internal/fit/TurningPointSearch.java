package org.camber.solver.internal.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Requirement;
import org.camber.core.shared.binding.TurningIntervals;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.shared.text.Numbers;
import org.camber.solver.shared.options.Accuracy;

/**
 * Finds where a peak, a dip or an s-shape turns, by a search over draft fits.
 *
 * <p>A turning point moves with the other inputs, and forcing it to one value can cost much. So intervals of an eighth,
 * a quarter and half of the range are tried too, and the narrowest wins that fits about as well as the widest. An
 * interval in which the fit has two peaks is no candidate, and without other inputs the turn is a point.
 */
final class TurningPointSearch {
    private static final double[] WIDTHS = {0, 0.125, 0.25, TurningIntervals.MAX_WIDTH};

    /** A rise of the objective by so many noise variances is significant: chi-squared with two degrees, at 5 %. */
    private static final double SIGNIFICANT = 6;

    private static final double FINEST_STEP = 1 / 64.0;

    private final LeastSquaresProblem problem;
    private final List<Requirement> others;
    private final Requirement open;
    private final Accuracy accuracy;
    private final Progress progress;
    private final Interval span;

    /** An interval by its centre and width as shares of the span, and the objective with the turn there. */
    private record Trial(double centre, double width, double objective) {}

    private TurningPointSearch(
            LeastSquaresProblem problem,
            List<Requirement> others,
            Requirement open,
            Accuracy accuracy,
            Progress progress) {
        this.problem = problem;
        this.others = others;
        this.open = open;
        this.accuracy = accuracy.draft();
        this.progress = progress;
        span = open.span(problem.frame().domain());
    }

    /**
     * The requirements with each open one placed, in turn, under those that are placed already. Turns along one input
     * can stand in each other's way, so then the reverse order is tried too.
     */
    static List<Requirement> place(
            LeastSquaresProblem problem, List<Requirement> requirements, Accuracy accuracy, Progress progress) {
        List<Integer> open = new ArrayList<>(IntStream.range(0, requirements.size())
                .filter(i -> requirements.get(i).isOpen())
                .boxed()
                .toList());
        if (open.stream()
                        .map(i -> requirements.get(i).rule().inputs())
                        .distinct()
                        .count()
                == open.size()) {
            return place(problem, requirements, open, accuracy, progress);
        }
        List<ConstrainedSolution> solutions = new ArrayList<>();
        for (int order = 0; order < 2; order++, Collections.reverse(open)) {
            try {
                List<Requirement> placed = place(problem, requirements, open, accuracy, progress);
                solutions.add(ConstrainedFit.approximate(problem, placed, accuracy.draft(), progress.silent()));
            } catch (UnsolvableException failure) {
                if (order == 1 && solutions.isEmpty()) {
                    throw failure;
                }
            }
        }
        return Collections.min(solutions, Comparator.comparingDouble(ConstrainedSolution::objective))
                .requirements();
    }

    private static List<Requirement> place(
            LeastSquaresProblem problem,
            List<Requirement> requirements,
            List<Integer> order,
            Accuracy accuracy,
            Progress progress) {
        List<Requirement> placed = new ArrayList<>(requirements);
        for (int i : order) {
            List<Requirement> others =
                    placed.stream().filter(other -> !other.isOpen()).toList();
            placed.set(i, new TurningPointSearch(problem, others, placed.get(i), accuracy, progress).find());
        }
        return placed;
    }

    private Requirement find() {
        ConstrainedSolution without = ConstrainedFit.approximate(problem, others, accuracy, progress.silent());
        double margin = SIGNIFICANT * without.noise();
        List<Trial> best = new ArrayList<>();
        for (double width : WIDTHS) {
            progress.report("Finding where '" + open.text() + "' turns", best.size() / (double) WIDTHS.length);
            best.add(search(width, 1e-3 * margin));
            if (best.get(best.size() - 1).objective() <= without.objective() + margin
                    || TurningIntervals.turnsAtAPoint(open, problem.frame().domain())) {
                break;
            }
        }
        double least = best.stream().mapToDouble(Trial::objective).min().orElseThrow();
        if (Double.isInfinite(least)) {
            throw UnsolvableException.infeasible();
        }
        Trial chosen = best.stream()
                .filter(trial -> trial.objective() <= least + margin)
                .findFirst()
                .orElseThrow();
        return turning(chosen.centre(), chosen.width());
    }

    /** Tries evenly spaced centres, and then halves the step around the best. Among equals, the most central wins. */
    private Trial search(double width, double equal) {
        Comparator<Trial> better =
                Comparator.comparingDouble(trial -> trial.objective() + equal * Math.abs(trial.centre() - 0.5));
        Interval centres = new Interval(width / 2, 1 - width / 2);
        int steps = width == 0 ? 8 : 4;
        Trial best =
                Collections.min(Parallel.map(steps + 1, i -> trial(centres.at(i / (double) steps), width)), better);
        for (double step = centres.width() / steps / 2; step >= Math.max(FINEST_STEP, width / 6); step /= 2) {
            List<Double> near = Stream.of(best.centre() - step, best.centre() + step)
                    .filter(centres::contains)
                    .toList();
            List<Trial> trials = new ArrayList<>(List.of(best));
            trials.addAll(Parallel.map(near, centre -> trial(centre, width)));
            best = Collections.min(trials, better);
        }
        return best;
    }

    private Trial trial(double centre, double width) {
        List<Requirement> all = new ArrayList<>(others);
        Requirement placed = turning(centre, width);
        all.add(placed);
        try {
            ConstrainedSolution solution = ConstrainedFit.approximate(problem, all, accuracy, progress.silent());
            return new Trial(
                    centre,
                    width,
                    solution.turnsTwice(placed, progress) ? Double.POSITIVE_INFINITY : solution.objective());
        } catch (UnsolvableException e) {
            return new Trial(centre, width, Double.POSITIVE_INFINITY);
        }
    }

    private Requirement turning(double centre, double width) {
        return open.turningAt(new Interval(position(centre - width / 2), position(centre + width / 2)));
    }

    /** Rounded, since the user reads it and may copy it into her rule. */
    private double position(double share) {
        return share <= 0 || share >= 1
                ? span.at(share)
                : span.clamp(Numbers.roundWithin(span.at(share), span.width(), 3));
    }
}
