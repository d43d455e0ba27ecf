package org.camber.core.shared.binding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Requirement;
import org.camber.core.model.Surface;
import org.camber.core.model.Verdict;
import org.camber.core.rules.Rule;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.region.InputLine;

/**
 * Looks for what refutes a peak, a dip or an s-shape wherever it may turn: a line through the rule's region along which the
 * model takes the second shape before the first, as it does between two peaks. Finding none proves nothing.
 */
public final class SecondTurn {
    /** A valley between two peaks counts from this share of the response's range on. A shallower one is a ripple. */
    private static final double MIN_DEPTH = 0.002;

    private static final int LINES = 128;
    private static final int STEPS = 48;

    private final Surface surface;
    private final Domain domain;
    private final Requirement rule;
    private final Rule.Form form;
    private final int input;
    private final boolean logarithmic;
    private final FeasibleRegion feasible;

    /** The deepest valley so far, as the steepest point on the way into it and that on the way out, and its bottom. */
    private double depth;

    private List<double[]> flanks = List.of();
    private double[] valley = {};

    private SecondTurn(Surface surface, Domain domain, Requirement rule) {
        this.surface = surface;
        this.domain = domain;
        this.rule = rule;
        feasible = FeasibleRegion.of(domain);
        form = ((Rule.Shape) rule.rule()).form();
        input = domain.indexOf(rule.rule().inputs().get(0));
        logarithmic = surface.logarithms().contains(domain.response().name());
    }

    /** A second peak or dip within the interval that Camber left free for the rule's turn. */
    public static Optional<Verdict> inFreeInterval(
            Surface surface, Domain domain, Requirement placed, Progress progress) {
        return placed.found()
                .filter(turn -> !turn.isPoint() && ((Rule.Shape) placed.rule()).form() != Rule.Form.S_SHAPED)
                .flatMap(turn -> turn.intersection(placed.span(domain)))
                .flatMap(turn -> new SecondTurn(surface, domain, placed).find(turn, MIN_DEPTH, progress));
    }

    /** A violation, however slight, that no turn would avoid. */
    public static Optional<Verdict> anywhere(Surface surface, Domain domain, Requirement open, Progress progress) {
        return new SecondTurn(surface, domain, open).find(open.span(domain), 0, progress);
    }

    private Optional<Verdict> find(Interval along, double minDepth, Progress progress) {
        depth = minDepth;
        for (List<Interval> region : rule.regions(domain)) {
            for (double[] point : starts(region)) {
                progress.checkCancelled();
                InputLine.through(feasible.within(region), point, input)
                        .flatMap(line -> line.within(along))
                        .ifPresent(this::scan);
            }
        }
        return valley.length == 0 ? Optional.empty() : confirm(along, progress);
    }

    private List<double[]> starts(List<Interval> region) {
        if (domain.region().cutsBox()) {
            return feasible.within(region).sample(LINES, 0);
        }
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(domain.size());
        return Stream.generate(() -> point(region, sobol.nextVector()))
                .limit(LINES)
                .toList();
    }

    /** The shares are stretched, so that many lines lie on the region's faces, where a model bends most. */
    private double[] point(List<Interval> region, double[] shares) {
        double[] point = new double[shares.length];
        for (int j = 0; j < point.length; j++) {
            Interval side = region.get(j);
            point[j] = domain.input(j) instanceof Factor.Categorical
                    ? side.low() + Math.floor(shares[j] * (side.width() + 1))
                    : side.at(Math.max(0, 1.5 * shares[j] - 0.25));
        }
        return point;
    }

    private void scan(InputLine line) {
        Interval along = line.span();
        double[] values = line.points(STEPS).stream()
                .mapToDouble(at -> feasible.forbidden().stream().anyMatch(combination -> combination.isMetBy(at))
                        ? Double.NaN
                        : surface.predict(at))
                .toArray();
        // What should have one peak: the response, its negative for a dip, or its slope for an s-shape.
        boolean slopes = form == Rule.Form.S_SHAPED;
        double[] heights = new double[slopes ? STEPS : STEPS + 1];
        Arrays.setAll(
                heights, i -> slopes ? values[i + 1] - values[i] : form == Rule.Form.DIPS ? -values[i] : values[i]);
        double[] highestAfter = heights.clone();
        for (int i = heights.length - 2; i >= 0; i--) {
            highestAfter[i] = higher(heights[i], highestAfter[i + 1]);
        }
        double highestBefore = heights[0];
        double range = domain.response().range().width();
        for (int i = 1; i < heights.length; i++) {
            highestBefore = higher(highestBefore, heights[i]);
            double here = (Math.min(highestBefore, highestAfter[i]) - heights[i])
                    / (logarithmic ? Math.min(range, Math.abs(values[i])) : range);
            if (here > depth) {
                depth = here;
                double shift = slopes ? 0.5 : 0;
                valley = line.at(along.at((i + shift) / STEPS));
                flanks = Stream.of(steepest(heights, 0, i, -1), steepest(heights, i, heights.length - 1, 1))
                        .map(step -> line.at(along.at((step + 0.5 + shift) / STEPS)))
                        .toList();
            }
        }
    }

    /** Forbidden settings have no height. */
    private static double higher(double a, double b) {
        return Double.isNaN(a) || b > a ? b : a;
    }

    /** Among some steps from one height to the next, the one that falls (side -1) or rises (side 1) most. */
    private static int steepest(double[] heights, int from, int to, int side) {
        return IntStream.range(from, to)
                .filter(i -> !Double.isNaN(heights[i + 1] - heights[i]))
                .boxed()
                .max(Comparator.comparingDouble(i -> side * (heights[i + 1] - heights[i])))
                .orElse(from);
    }

    /**
     * The surface itself must refute the first shape before the valley, and the second one after it. A line through a mixture is no
     * box, so there it is asked about the flanks.
     */
    private Optional<Verdict> confirm(Interval along, Progress progress) {
        List<Constraint> shapes = rule.turningAt(Interval.point(valley[input])).constraints(domain);
        Optional<Constraint> second = shapes.stream()
                .filter(shape -> !shape.limits().equals(shapes.get(0).limits()))
                .findFirst();
        if (second.isEmpty() || shapes.get(0).box().get(input).high() > valley[input]) {
            return Optional.empty();
        }
        List<Constraint> halves = new ArrayList<>();
        for (Constraint half : List.of(shapes.get(0), second.get())) {
            double[] through = domain.isComponent(input) ? flanks.get(halves.size()) : valley;
            List<Interval> line = new ArrayList<>(
                    Arrays.stream(through).mapToObj(Interval::point).toList());
            if (!domain.isComponent(input)) {
                line.set(
                        input,
                        halves.isEmpty()
                                ? new Interval(along.low(), valley[input])
                                : new Interval(valley[input], along.high()));
            }
            halves.add(new Constraint(half.derivative(), half.limits(), line));
        }
        List<Verdict> verdicts = RegionVerdicts.of(surface, domain, halves, progress);
        return verdicts.stream().allMatch(Verdict.Violated.class::isInstance)
                ? Optional.of(verdicts.get(1))
                : Optional.empty();
    }
}
