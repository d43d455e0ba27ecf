package org.camber.core.shared.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.rules.Rule;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.region.InputLine;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.region.SobolPoints;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Numbers;

/**
 * Finds the slices in which a model does what an engineer would doubt: it predicts an impossible value, goes against its usual
 * trend, or wiggles. What the runs clearly show is no doubt about the model, and is left out.
 */
public final class DoubtfulSlices {
    private static final int LINES = 96;
    private static final int STEPS = 24;

    /** A move below this share of the response's range would not be seen in a chart. */
    private static final double VISIBLE = 0.025;

    /** A shape is the model's usual one if this share of all its moves along the input agree with it. */
    private static final double USUAL = 0.8;

    /** The runs clearly show a move of so many standard errors. */
    private static final double SHOWN = 3;

    private final Model model;
    private final Domain domain;
    private final String response;
    private final double range;

    /** What is doubtful, the gravest first. */
    public enum Kind {
        IMPOSSIBLE_VALUE,
        REVERSAL,
        WIGGLE
    }

    /**
     * One doubt.
     *
     * @param input the index of the input along which to draw the slice
     * @param settings a point of the slice, at the start of the doubtful part
     * @param along the input's values in that part
     * @param size of the doubtful move or value, as a share of the response's range
     * @param question what the model does there, and whether that is plausible
     * @param remedy the rule that removes it
     */
    public record Doubt(
            Kind kind, int input, List<Double> settings, Interval along, double size, String question, Rule remedy) {}

    /** A model's predictions at even steps along a line. */
    private record Curve(InputLine line, List<Double> values) {
        double at(int step) {
            return line.span().at(step / (double) STEPS);
        }
    }

    /** A part of a curve that goes against a shape, with its change. */
    private record Move(Curve curve, int from, int to, double change) {}

    private DoubtfulSlices(Model model) {
        this.model = model;
        domain = model.domain();
        response = domain.response().name();
        range = domain.response().range().width();
    }

    /** At most one doubt for each input and each impossible side, the gravest first. None is against a rule that the model has. */
    public static List<Doubt> of(Model model, Progress progress) {
        DoubtfulSlices slices = new DoubtfulSlices(model);
        FeasibleRegion region = FeasibleRegion.of(model.domain());
        List<double[]> starts = starts(region);
        List<Doubt> doubts = new ArrayList<>();
        for (int j = 0; j < model.domain().size(); j++) {
            progress.checkCancelled();
            int input = j;
            if (model.domain().input(j) instanceof Factor.Numeric) {
                List<Curve> curves = starts.stream()
                        .flatMap(start -> InputLine.through(region, start, input).stream())
                        .filter(line -> !line.isInterrupted(STEPS))
                        .map(line -> new Curve(
                                line,
                                line.points(STEPS).stream().map(model::predict).toList()))
                        .filter(curve -> curve.values().stream().allMatch(Double::isFinite))
                        .toList();
                slices.againstShape(input, curves).ifPresent(doubts::add);
                slices.impossible(input, curves, -1).ifPresent(doubts::add);
                slices.impossible(input, curves, 1).ifPresent(doubts::add);
            }
        }
        Set<Rule> remedies = new HashSet<>();
        return doubts.stream()
                .sorted(Comparator.comparing((Doubt doubt) -> doubt.kind() != Kind.IMPOSSIBLE_VALUE)
                        .thenComparingDouble(doubt -> -doubt.size()))
                .filter(doubt -> remedies.add(doubt.remedy()))
                .toList();
    }

    /** Many lie on the faces of a box, where a model strays most. Their values are round, since the user reads them. */
    private static List<double[]> starts(FeasibleRegion region) {
        return region.stated().cutsBox()
                ? region.sample(LINES, 1)
                : SobolPoints.outwards(LINES, region.inputs().size(), 0.5, 1).stream()
                        .map(fractions -> SettableValues.rounded(region.settables(), fractions, 2))
                        .toList();
    }

    /** Below 0 (side -1) where no run is, or above 100 (side 1) for a percentage. */
    private Optional<Doubt> impossible(int input, List<Curve> curves, int side) {
        Interval measured = domain.response().range();
        double bound = side < 0 ? 0 : 100;
        if (measured.low() < 0 || (side > 0 && !(domain.response().unit().equals("%") && measured.high() <= bound))) {
            return Optional.empty();
        }

        return curves.stream()
                .flatMap(curve -> IntStream.rangeClosed(0, STEPS)
                        .mapToObj(step -> new Move(
                                curve, step, step, side * (curve.values().get(step) - bound))))
                .max(Comparator.comparingDouble(Move::change))
                .filter(worst -> worst.change() > VISIBLE / 5 * range)
                .map(worst -> doubt(
                        Kind.IMPOSSIBLE_VALUE,
                        input,
                        worst,
                        "The model predicts " + response + " = "
                                + Numbers.within(worst.curve().values().get(worst.from()), 10 * range) + " at "
                                + domain.describe(Points.list(
                                        worst.curve().line().at(worst.curve().at(worst.from())))) + ". Can " + response
                                + " be "
                                + (side < 0 ? "below 0?" : "above 100 %?"),
                        new Rule.Bound(
                                List.of(response),
                                side < 0 ? Interval.atLeast(0) : Interval.atMost(bound),
                                List.of())));
    }

    private Optional<Doubt> againstShape(int input, List<Curve> curves) {
        String name = domain.input(input).name();
        boolean stated = model.requirements().stream()
                .anyMatch(rule -> rule.rule() instanceof Rule.Shape shape
                        && shape.inputs().contains(name)
                        && (shape.form().isTrend()
                                || shape.form() == Rule.Form.PEAKS
                                || shape.form() == Rule.Form.DIPS));
        for (Rule.Form form : stated
                ? List.<Rule.Form>of()
                : List.of(Rule.Form.INCREASES, Rule.Form.DECREASES, Rule.Form.PEAKS, Rule.Form.DIPS)) {
            Optional<Move> worst = curves.stream()
                    .flatMap(curve -> against(form, curve).stream())
                    .max(Comparator.comparingDouble(move -> Math.abs(move.change())));
            if (isUsual(form, curves) && worst.filter(this::isShown).isEmpty()) {
                return worst.filter(move -> Math.abs(move.change()) >= VISIBLE * range)
                        .map(move -> doubt(
                                form.isTrend() ? Kind.REVERSAL : Kind.WIGGLE,
                                input,
                                move,
                                question(form, domain.input(input), move),
                                Rule.Shape.of(response, form, name)));
            }
        }
        return Optional.empty();
    }

    private String question(Rule.Form form, Factor input, Move move) {
        String part = (move.change() > 0 ? "rises" : "falls") + " by "
                + Numbers.brief(Numbers.round(Math.abs(move.change()), 2)) + " as " + input.name() + " goes from "
                + rounded(input, move.curve().at(move.from())) + " to "
                + rounded(input, move.curve().at(move.to()));
        return switch (form) {
                    case INCREASES, DECREASES ->
                        response + " mostly " + (form == Rule.Form.INCREASES ? "rises" : "falls") + " with "
                                + input.name() + ", but here it " + part;
                    default ->
                        "Here " + response + " has a second " + (form == Rule.Form.PEAKS ? "peak" : "dip") + ": it "
                                + part;
                }
                + ". Is that plausible?";
    }

    private static String rounded(Factor input, double value) {
        return Numbers.exact(
                input.range().clamp(Numbers.roundWithin(value, input.range().width(), 2)));
    }

    private Doubt doubt(Kind kind, int input, Move move, String question, Rule remedy) {
        Curve curve = move.curve();
        return new Doubt(
                kind,
                input,
                Points.list(curve.line().at(curve.at(move.from()))),
                new Interval(curve.at(move.from()), curve.at(move.to())),
                Math.abs(move.change()) / range,
                question,
                remedy);
    }

    private static boolean isUsual(Rule.Form form, List<Curve> curves) {
        double all = 0;
        double agreeing = 0;
        for (Curve curve : curves) {
            int turn = turn(form, curve);
            for (int step = 0; step < STEPS; step++) {
                double change = curve.values().get(step + 1) - curve.values().get(step);
                all += Math.abs(change);
                agreeing += Math.max(0, wanted(form, step, turn) * change);
            }
        }
        return all > 0 && agreeing >= USUAL * all;
    }

    /** The step at which a curve has the shape's top or bottom. A trend's lies at the end. */
    private static int turn(Rule.Form form, Curve curve) {
        return form.isTrend()
                ? STEPS
                : curve.values()
                        .indexOf(
                                form == Rule.Form.PEAKS
                                        ? Collections.max(curve.values())
                                        : Collections.min(curve.values()));
    }

    /** The sign that the shape asks of the move from one step to the next. */
    private static int wanted(Rule.Form form, int step, int turn) {
        return (form == Rule.Form.INCREASES || form == Rule.Form.PEAKS) == (step < turn) ? 1 : -1;
    }

    /** The largest unbroken move against the shape. */
    private static Optional<Move> against(Rule.Form form, Curve curve) {
        int turn = turn(form, curve);
        Optional<Move> worst = Optional.empty();
        for (int step = 0, from = 0; step < STEPS; step++) {
            from = step == turn ? step : from;
            double change = curve.values().get(step + 1) - curve.values().get(from);
            if (wanted(form, step, turn)
                            * (curve.values().get(step + 1) - curve.values().get(step))
                    >= 0) {
                from = step + 1;
            } else if (worst.isEmpty()
                    || Math.abs(change) > Math.abs(worst.get().change())) {
                worst = Optional.of(new Move(curve, from, step + 1, change));
            }
        }
        return worst;
    }

    private boolean isShown(Move move) {
        Curve curve = move.curve();
        return Contrasts.at(
                        model,
                        List.of(
                                curve.line().at(curve.at(move.from())),
                                curve.line().at(curve.at(move.to()))))
                .filter(ends -> Math.abs(ends.score(new int[] {0, 1}, new double[] {-1, 1})) >= SHOWN)
                .isPresent();
    }
}
