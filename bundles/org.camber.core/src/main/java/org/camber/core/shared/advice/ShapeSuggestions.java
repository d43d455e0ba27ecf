package org.camber.core.shared.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Runs;
import org.camber.core.rules.Rule;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.region.InputLine;

/**
 * What the runs alone say about the shape along each input. It judges the mean of a rule-free model's curves along many lines: the
 * change from end to end, the height of a top or bottom above both ends, and the distance of the middle from the chord, each
 * against its standard error.
 */
public final class ShapeSuggestions {
    private static final int LINES = 12;
    private static final int STEPS = 8;

    /** In standard errors. The prior was tuned on the same runs, and a top is picked from several places, so they are generous. */
    private static final double PROBABLY = 2.2;

    private static final double CLEARLY = 3.5;

    /** A change below this share of the response's range is too small to speak of, however sure. */
    private static final double NEGLIGIBLE = 0.02;

    private final Model model;
    private final Contrasts contrasts;
    private final int lines;
    private final int steps;

    /** How surely the runs show a shape. */
    public enum Certainty {
        PROBABLY,
        CLEARLY
    }

    /** A shape that the runs show. */
    public record Hint(Rule.Form form, Certainty certainty) {
        /** As in "probably peaks". */
        public String text() {
            return (certainty == Certainty.CLEARLY ? "clearly " : "probably ")
                    + switch (form) {
                        case INCREASES -> "increases";
                        case DECREASES -> "decreases";
                        case PEAKS -> "peaks";
                        case DIPS -> "dips";
                        case CONVEX -> "bends upwards";
                        case CONCAVE -> "bends downwards";
                        case S_SHAPED -> "follows an S";
                    };
        }
    }

    /**
     * What the runs say about one input.
     *
     * @param direction a trend, a peak or a dip
     * @param bend a curvature or an s-shape
     * @param text a few words for a cell, such as "clearly increases" or "no clear effect"
     * @param sentence the same in full, for a tooltip
     */
    public record Suggestion(
            String input, Optional<Hint> direction, Optional<Hint> bend, String text, String sentence) {}

    private ShapeSuggestions(Model model, Contrasts contrasts, int lines, int steps) {
        this.model = model;
        this.contrasts = contrasts;
        this.lines = lines;
        this.steps = steps;
    }

    /**
     * A suggestion for each input that can have a shape. None if the model has no intervals.
     *
     * @param free a model of the runs without rules
     */
    public static List<Suggestion> of(Model free, Runs runs) {
        Domain domain = free.domain();
        FeasibleRegion region = FeasibleRegion.of(domain);
        List<double[]> starts = region.sample(4 * LINES, 1);
        List<Suggestion> suggestions = new ArrayList<>();
        for (int j = 0; j < domain.size(); j++) {
            int input = j;
            List<List<double[]>> paths = starts.stream()
                    .flatMap(start -> path(region, start, input).stream())
                    .limit(LINES)
                    .toList();
            long levels = IntStream.range(0, runs.size())
                    .mapToDouble(run -> runs.input(run, input))
                    .distinct()
                    .limit(STEPS)
                    .count();
            if (!paths.isEmpty()) {
                Contrasts.at(free, paths.stream().flatMap(List::stream).toList())
                        .map(found -> new ShapeSuggestions(
                                free, found, paths.size(), paths.get(0).size() - 1))
                        .ifPresent(curves -> suggestions.add(curves.suggestion(domain.input(input), levels)));
            }
        }
        return suggestions;
    }

    /** Even steps along a numeric input, or an ordered one's levels. */
    private static Optional<List<double[]>> path(FeasibleRegion region, double[] start, int input) {
        if (region.inputs().get(input) instanceof Factor.Categorical factor) {
            return Optional.of(factor.order().stream()
                            .map(level -> {
                                double[] point = start.clone();
                                point[input] = factor.levels().indexOf(level);
                                return point;
                            })
                            .toList())
                    .filter(points -> points.size() > 1 && points.stream().allMatch(region::contains));
        }
        return InputLine.through(region, start, input)
                .filter(line -> !line.isInterrupted(STEPS))
                .map(line -> line.points(STEPS));
    }

    private Suggestion suggestion(Factor input, long levels) {
        String response = model.domain().response().name();
        Optional<Hint> turn = levels > 2 ? turn(1).or(() -> turn(-1)) : Optional.empty();
        double rise = score(0, lines, new int[] {0, steps}, -1, 1);
        boolean mixed = turn.isEmpty() && goes(1) && goes(-1);
        Optional<Hint> direction = mixed
                ? Optional.empty()
                : turn.or(() -> hint(rise > 0 ? Rule.Form.INCREASES : Rule.Form.DECREASES, Math.abs(rise)));
        Optional<Hint> bend = levels > 2 && input instanceof Factor.Numeric ? bend(levels) : Optional.empty();
        if (mixed) {
            return new Suggestion(
                    input.name(),
                    direction,
                    bend,
                    "depends on the others",
                    "In the runs alone, " + response + " rises with " + input.name()
                            + " at some settings of the other inputs, and falls at others.");
        }
        if (direction.isEmpty() && bend.isEmpty()) {
            return new Suggestion(
                    input.name(),
                    direction,
                    bend,
                    "no clear effect",
                    "The runs alone do not show how " + response + " changes with " + input.name()
                            + ". What you know counts most here.");
        }
        List<String> shapes = Stream.concat(direction.stream(), bend.stream().filter(any -> turn.isEmpty()))
                .map(Hint::text)
                .toList();
        return new Suggestion(
                input.name(),
                direction,
                bend,
                shapes.get(0),
                "In the runs alone, as " + input.name() + " grows, " + response + " " + String.join(", and ", shapes)
                        + ". That is on average over the other inputs. State it only if you know it to be true.");
    }

    /** Whether some single line clearly rises (side 1) or falls (side -1) from end to end. */
    private boolean goes(int side) {
        return IntStream.range(0, lines)
                .anyMatch(line -> side * score(line, line + 1, new int[] {0, steps}, -1, 1) >= CLEARLY);
    }

    /** A peak (side 1) or a dip (side -1). */
    private Optional<Hint> turn(int side) {
        int top = IntStream.rangeClosed(0, steps)
                .boxed()
                .max(Comparator.comparingDouble(step -> side
                        * IntStream.range(0, lines)
                                .mapToDouble(line -> contrasts.value(line * (steps + 1) + step))
                                .sum()))
                .orElseThrow();
        return top == 0 || top == steps
                ? Optional.empty()
                : hint(
                        side > 0 ? Rule.Form.PEAKS : Rule.Form.DIPS,
                        Math.min(
                                score(0, lines, new int[] {0, top}, -side, side),
                                score(0, lines, new int[] {steps, top}, -side, side)));
    }

    private Optional<Hint> bend(long levels) {
        double first = levels > 3 ? convexity(0, steps / 2) : 0;
        double second = levels > 3 ? convexity(steps / 2, steps) : 0;
        double whole = convexity(0, steps);
        boolean bothWays = Math.max(first, second) >= PROBABLY && Math.min(first, second) <= -PROBABLY;
        return bothWays
                ? hint(Rule.Form.S_SHAPED, Math.min(first, -second))
                : hint(whole > 0 ? Rule.Form.CONVEX : Rule.Form.CONCAVE, Math.abs(whole));
    }

    private double convexity(int from, int to) {
        return score(0, lines, new int[] {from, (from + to) / 2, to}, 0.5, -1, 0.5);
    }

    /** Of a contrast among some steps, on average over some lines. It is 0 where the contrast is negligible. */
    private double score(int fromLine, int toLine, int[] at, double... weights) {
        int count = (toLine - fromLine) * at.length;
        int[] points = IntStream.range(0, count)
                .map(k -> (fromLine + k / at.length) * (steps + 1) + at[k % at.length])
                .toArray();
        double[] all = IntStream.range(0, count)
                .mapToDouble(k -> weights[k % at.length] / (toLine - fromLine))
                .toArray();
        double size = IntStream.range(0, count)
                .mapToDouble(k -> all[k] * contrasts.value(points[k]))
                .sum();
        return Math.abs(size) >= NEGLIGIBLE * model.domain().response().range().width()
                ? contrasts.score(points, all)
                : 0;
    }

    private static Optional<Hint> hint(Rule.Form form, double score) {
        return score >= PROBABLY
                ? Optional.of(new Hint(form, score >= CLEARLY ? Certainty.CLEARLY : Certainty.PROBABLY))
                : Optional.empty();
    }
}
