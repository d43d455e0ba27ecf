package org.camber.charts.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Requirement;
import org.camber.core.model.Response;
import org.camber.core.rules.Rule;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.text.Numbers;
import org.camber.core.table.Named;
import org.camber.core.table.NumberColumn;

/**
 * Measures what a rule limits, and the margin that is left, from a model's predictions alone. Derivatives are
 * difference quotients whose points all lie in the rule's region. By the mean value theorem such a quotient is the
 * derivative somewhere among those points, so a rule that holds is never shown as broken; and a step function's steps
 * are seen. A step in a mixture's component keeps the others in proportion.
 */
final class RuleSlack {
    /** The allowance for rounding, with all ranges as 1: a little more than a proof allows. */
    private static final double ALLOWANCE = 100 * Constraint.ALLOWANCE;

    /** Where the region leaves an input less than this share of its range, no difference can be taken. */
    private static final double MIN_ROOM = 1e-9;

    private static final int TURNS_TRIED = 20;
    private static final int POINTS_PER_TURN = 200;

    private final Model model;
    private final Domain domain;
    private final Requirement requirement;
    private final List<Constraint> constraints;
    private final double step;
    private final FeasibleRegion region;

    /**
     * What is found at a point.
     *
     * @param value the limited quantity, in the table's units
     * @param margin how far it is from its nearer limit, with all ranges taken as 1; negative where the rule is broken
     */
    record Reading(double value, double margin) {
        /** Where the rule does not apply. */
        static final Reading NONE = new Reading(Double.NaN, Double.NaN);
    }

    /**
     * Measures one rule. One whose turning point is open gets the point with which it is broken least often.
     *
     * @param step the spacing of the differences, as a share of each input's range
     */
    static RuleSlack of(Model model, Domain domain, Requirement requirement, double step) {
        if (!requirement.isOpen()) {
            return new RuleSlack(model, domain, requirement, step);
        }
        Interval span = requirement.span(domain);
        List<List<Interval>> regions = requirement.regions(domain);
        List<double[]> points = regions.stream()
                .flatMap(box -> DomainSample.draw(domain, box, Math.max(1, POINTS_PER_TURN / regions.size())).stream())
                .toList();
        return IntStream.rangeClosed(0, TURNS_TRIED)
                .mapToObj(i -> span.clamp(Numbers.roundWithin(span.at((double) i / TURNS_TRIED), span.width(), 3)))
                .map(turn -> new RuleSlack(model, domain, requirement.turningAt(Interval.point(turn)), step))
                .map(slack -> Map.entry(slack, slack.breaks(points)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    private RuleSlack(Model model, Domain domain, Requirement requirement, double step) {
        this.model = model;
        this.domain = domain;
        this.requirement = requirement;
        this.step = step;
        constraints = requirement.constraints(domain);
        region = FeasibleRegion.of(domain);
    }

    /** The rule, with its turning point placed. */
    Requirement requirement() {
        return requirement;
    }

    List<Constraint> constraints() {
        return constraints;
    }

    /** The limits that a constraint sets on what is read. A step between levels is read in their order. */
    Interval limits(Constraint constraint) {
        if (!constraint.comparesLevels(domain)) {
            return constraint.limits();
        }
        return ((Rule.Shape) requirement.rule()).form() == Rule.Form.INCREASES
                ? Interval.atLeast(0)
                : Interval.atMost(0);
    }

    /** The limited quantity, with its unit. */
    Named quantity() {
        Response response = domain.response();
        List<Factor> by =
                constraints.get(0).derivative().stream().map(domain::input).toList();
        String name = by.isEmpty()
                ? response.name()
                : by.size() == 1
                        ? (requirement.isAcrossLevels(domain) ? "step to the next " : "slope in ")
                                + by.get(0).name()
                        : by.get(0).equals(by.get(1))
                                ? "curvature in " + by.get(0).name()
                                : "slope in " + by.get(0).name() + " per "
                                        + by.get(1).name();
        if (requirement.isAcrossLevels(domain)) {
            return new NumberColumn(name, response.unit());
        }
        boolean known = !response.unit().isEmpty()
                && by.stream().noneMatch(input -> input.unit().isEmpty());
        String unit = response.unit()
                + by.stream().map(input -> " per " + input.unit()).collect(Collectors.joining());
        return new NumberColumn(name, known ? unit : "");
    }

    Reading read(double[] point) {
        Reading worst = Reading.NONE;
        for (Constraint constraint : constraints) {
            if (IntStream.range(0, point.length)
                    .allMatch(j -> constraint.box().get(j).contains(point[j]))) {
                Reading reading =
                        constraint.comparesLevels(domain) ? readStep(constraint, point) : readNear(constraint, point);
                worst = reading.margin() >= worst.margin() || reading.equals(Reading.NONE) ? worst : reading;
            }
        }
        return worst;
    }

    /** The step between two levels, in their order. It is shown at both of them. */
    private Reading readStep(Constraint constraint, double[] point) {
        int input = constraint.derivative().get(0);
        Interval pair = constraint.box().get(input);
        if (point[input] != pair.low() && point[input] != pair.high()) {
            return Reading.NONE;
        }
        double high = predict(moved(point, input, pair.high()));
        double difference = high - predict(moved(point, input, pair.low()));
        if (Double.isNaN(difference)) {
            return Reading.NONE;
        }
        double room = constraint.limits().low() == 0 ? difference : -difference;
        double margin = (room + 64 * Math.ulp(high)) / constraint.unit(domain);
        boolean rises = ((Rule.Shape) requirement.rule()).form() == Rule.Form.INCREASES;
        return new Reading(rises ? room : -room, margin < 0 && margin > -ALLOWANCE ? 0 : margin);
    }

    /** In a corner of the region there is no room for a difference, so it is taken a little further in. */
    private Reading readNear(Constraint constraint, double[] point) {
        Reading reading = read(constraint, point);
        if (!Double.isNaN(reading.margin()) || !domain.region().cutsBox()) {
            return reading;
        }
        List<Double> centre = DefaultSettings.of(domain);
        double[] inner = IntStream.range(0, point.length)
                .mapToDouble(j -> domain.input(j) instanceof Factor.Numeric
                        ? point[j] + 2 * step * (centre.get(j) - point[j])
                        : point[j])
                .toArray();
        return region.within(constraint.box()).contains(inner) ? read(constraint, inner) : reading;
    }

    private Reading read(Constraint constraint, double[] point) {
        double[] centre = point.clone();
        double[] half = new double[point.length];
        double noise = 64
                * Math.ulp(Math.abs(domain.response().range().low())
                        + Math.abs(domain.response().range().high()));
        for (int input : constraint.derivative()) {
            Interval side = constraint.box().get(input);
            double width = domain.input(input).range().width();
            // On a face of the domain, there is no room for a difference inside the region.
            List<Interval> box = new ArrayList<>(constraint.box());
            box.set(input, side.isPoint() ? domain.input(input).range() : side);
            Interval room = domain.region().cutsBox() ? region.within(box).reach(centre, input) : box.get(input);
            if (room.width() < MIN_ROOM * width) {
                return Reading.NONE;
            }
            half[input] = Math.min(side.isPoint() ? 1e-6 * width : step * width / 2, room.width() / 4);
            double reach = constraint.order(input) * half[input];
            centre = moved(centre, input, Math.max(room.low() + reach, Math.min(room.high() - reach, point[input])));
            noise /= half[input];
        }
        double value = quotient(centre, constraint.derivative(), half);
        Interval limits = constraint.limits();
        double unit = constraint.unit(domain);
        double margin = Math.min(value - limits.low(), limits.high() - value) / unit;
        boolean onFace = constraint.derivative().stream()
                .anyMatch(input -> constraint.box().get(input).isPoint());
        return new Reading(value, margin < 0 && margin > -(onFace ? 1e-3 : ALLOWANCE) - noise / unit ? 0 : margin);
    }

    private double quotient(double[] point, List<Integer> inputs, double[] half) {
        if (inputs.isEmpty()) {
            return predict(point);
        }
        int input = inputs.get(0);
        double[] above = moved(point, input, point[input] + half[input]);
        double[] below = moved(point, input, point[input] - half[input]);
        List<Integer> rest = inputs.subList(1, inputs.size());
        return (quotient(above, rest, half) - quotient(below, rest, half)) / (above[input] - below[input]);
    }

    private double[] moved(double[] point, int input, double value) {
        if (domain.isComponent(input)) {
            return region.mixture().orElseThrow().withComponent(point, input, value);
        }
        double[] moved = point.clone();
        moved[input] = value;
        return moved;
    }

    /** NaN beyond a limit, but for rounding, and in a forbidden combination. */
    private double predict(double[] point) {
        boolean shut = region.limits().stream().anyMatch(limit -> limit.margin(point) < -MIN_ROOM)
                || region.forbidden().stream().anyMatch(combination -> combination.isMetBy(point));
        return shut ? Double.NaN : model.predict(point);
    }

    private long breaks(List<double[]> points) {
        return points.stream().filter(point -> read(point).margin() < 0).count();
    }
}
