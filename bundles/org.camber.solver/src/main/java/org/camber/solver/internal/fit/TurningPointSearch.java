package org.camber.solver.internal.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Domain;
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
 * interval in which the fit has two peaks is no candidate, and without other inputs the turn is a point. With them,
 * an s-shape under a nonlinear link cannot turn at a point, so that is not tried.
 *
 * <p>A fit's objective only rises from round to round. So of several trials, only the one that is lowest so far goes on, and
 * most are dropped after their first rounds.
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

    /** A fit with the turn in an interval, whose centre and width are shares of the span. */
    private final class Trial {
        private final double centre;
        private final double width;
        private final List<Requirement> placed = new ArrayList<>(others);
        private ExchangeAlgorithm exchange;
        private int rounds;
        private boolean finished;

        /** A lower bound until the fit is finished. It is infinite if the turn cannot lie here. */
        private double objective;

        Trial(double centre, double width) {
            this.centre = centre;
            this.width = width;
            placed.add(turning(centre, width));
            advance();
        }

        void advance() {
            try {
                if (rounds++ == 0) {
                    exchange = problem.exchange(placed, accuracy, progress.silent());
                    exchange.solve();
                } else if (exchange.refine()) {
                    boolean twice = new ConstrainedSolution(problem, placed, exchange)
                            .turnsTwice(placed.get(others.size()), progress);
                    finish(twice ? Double.POSITIVE_INFINITY : exchange.objective());
                    return;
                }
                objective = exchange.objectiveBound();
                if (rounds > ConstrainedFit.ROUNDS_WITH_TOLERANCE) {
                    finish(Double.POSITIVE_INFINITY);
                }
            } catch (UnsolvableException e) {
                finish(Double.POSITIVE_INFINITY);
            }
        }

        private void finish(double result) {
            objective = result;
            finished = true;
        }
    }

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
            if (width == 0 && !canTurnAtAPoint()) {
                continue;
            }
            progress.report("Finding where '" + open.text() + "' turns", best.size() / (double) WIDTHS.length);
            best.add(search(width, 1e-3 * margin));
            if (best.get(best.size() - 1).objective <= without.objective() + margin
                    || TurningIntervals.turnsAtAPoint(open, problem.frame().domain())) {
                break;
            }
        }
        double least = best.stream().mapToDouble(trial -> trial.objective).min().orElseThrow();
        if (Double.isInfinite(least)) {
            throw UnsolvableException.infeasible();
        }
        Trial chosen = best.stream()
                .filter(trial -> trial.objective <= least + margin)
                .findFirst()
                .orElseThrow();
        return turning(chosen.centre, chosen.width);
    }

    /** At such a turn, the two halves make an equation. Along a component, its face would cut through the whole mixture. */
    private boolean canTurnAtAPoint() {
        Domain domain = problem.frame().domain();
        return TurningIntervals.turnsAtAPoint(open, domain)
                || (!domain.isComponent(domain.indexOf(open.rule().inputs().get(0)))
                        && TurningIntervals.placedAnywhere(open, domain).constraints(domain).stream()
                                .allMatch(new Link(problem.frame())::isLinear));
    }

    /** Tries evenly spaced centres, and then halves the step around the best. Among equals, the most central wins. */
    private Trial search(double width, double equal) {
        Comparator<Trial> better =
                Comparator.comparingDouble(trial -> trial.objective + equal * Math.abs(trial.centre - 0.5));
        Interval centres = new Interval(width / 2, 1 - width / 2);
        int steps = width == 0 ? 8 : 4;
        Trial best = finishBest(Parallel.map(steps + 1, i -> new Trial(centres.at(i / (double) steps), width)), better);
        for (double step = centres.width() / steps / 2; step >= Math.max(FINEST_STEP, width / 6); step /= 2) {
            List<Double> near = Stream.of(best.centre - step, best.centre + step)
                    .filter(centres::contains)
                    .toList();
            List<Trial> trials = new ArrayList<>(List.of(best));
            trials.addAll(Parallel.map(near, centre -> new Trial(centre, width)));
            best = finishBest(trials, better);
        }
        return best;
    }

    private static Trial finishBest(List<Trial> trials, Comparator<Trial> better) {
        Trial best = Collections.min(trials, better);
        while (!best.finished) {
            best.advance();
            best = Collections.min(trials, better);
        }
        return best;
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
