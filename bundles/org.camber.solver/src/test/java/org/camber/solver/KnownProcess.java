package org.camber.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.camber.core.Interval;
import org.camber.core.rules.Condition;
import org.camber.core.table.Table;

/**
 * A random polynomial process of degree at most 4 on the unit cube, and random rules that it obeys. Many of them hold
 * with equality somewhere, which is what makes them hard to fit and to prove.
 */
final class KnownProcess {
    private static final int STEPS = 20;
    private static final double ROUNDING = 1e-9;

    private final Random random;
    private final int inputs;
    private final double pivot;
    private final ToDoubleFunction<double[]> formula;

    KnownProcess(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        inputs = 1 + random.nextInt(3);
        pivot = new double[] {0, 0, 0.3, 0.5, 1}[random.nextInt(5)];
        double[] c = random.doubles(8, -1, 1).toArray();
        int last = inputs - 1;
        int middle = inputs / 2;
        ToDoubleFunction<double[]> positive = x -> 2.2 + c[0] * x[last] + c[1] * x[middle] * x[last];
        ToDoubleFunction<double[]> others = x -> last == 0 ? 0 : c[2] * x[last] + c[3] * x[middle] * x[middle];
        formula = switch (random.nextInt(6)) {
            case 0 -> x -> 5 + (x[0] - pivot) * positive.applyAsDouble(x);
            case 1 -> x -> 5 + Math.signum(c[4]) * Math.pow(x[0] - pivot, 2) * positive.applyAsDouble(x);
            case 2 -> x -> 5 + c[4] * 3 * Math.pow(x[0] - pivot, 2) + others.applyAsDouble(x);
            case 3 -> x -> 5 + 3 * x[0] - Math.pow(x[0] - pivot, 3) + others.applyAsDouble(x);
            case 4 -> x -> 5 + 2 * x[0] + (last == 0 ? 0 : c[5] * x[last]);
            default -> x -> 5 + (1 + c[6]) * x[0] * x[0] + x[0] * x[last] + others.applyAsDouble(x);
        };
    }

    Table table() {
        return SolverCases.table(
                random.nextLong(), 8 + random.nextInt(30), inputs, 0.2 * Math.pow(random.nextDouble(), 2), formula);
    }

    String[] rules() {
        Set<String> rules = new LinkedHashSet<>();
        int wanted = 2 + random.nextInt(6);
        for (int trial = 0; trial < 60 && rules.size() < wanted; trial++) {
            rule().ifPresent(rules::add);
        }
        return rules.toArray(String[]::new);
    }

    private Optional<String> rule() {
        Interval[] box = new Interval[inputs];
        List<String> conditions = new ArrayList<>();
        int kind = random.nextInt(8);
        for (int j = 0; j < inputs; j++) {
            double at = j == 0 && random.nextBoolean() ? pivot : random.nextInt(11) / 10.0;
            int choice = random.nextInt(kind == 0 ? 2 : 9);
            box[j] = new Interval(choice == 0 || choice == 2 ? at : 0, choice == 0 || choice == 3 ? at : 1);
            if (box[j].width() < 1) {
                conditions.add(new Condition.Within(SolverCases.NAMES.get(j), box[j], false).toString());
            }
        }
        return statement(kind, box)
                .map(text -> conditions.isEmpty() ? text : text + " where " + String.join(" and ", conditions));
    }

    private Optional<String> statement(int kind, Interval[] box) {
        int j = random.nextInt(inputs);
        int k = random.nextInt(inputs);
        String name = SolverCases.NAMES.get(j);
        return switch (kind) {
            case 0 ->
                Optional.of(span(box)).filter(span -> span.width() < ROUNDING).map(span -> "y = " + span.low());
            case 1 -> Optional.of("y" + limits(span(box)));
            case 2 -> Optional.of("slope of y in " + name + limits(span(box, j)));
            case 3, 4 -> bySign(span(box, j), "y increases with " + name, "y decreases with " + name);
            case 5 -> bySign(span(box, j, j), "y is convex in " + name, "y is concave in " + name);
            case 6 ->
                bySign(span(box, j, k), " increases with ", " decreases with ")
                        .map(trend -> "slope of y in " + name + trend + SolverCases.NAMES.get(k));
            default -> turn(box);
        };
    }

    private Optional<String> turn(Interval[] box) {
        if (pivot <= box[0].low() || pivot >= box[0].high()) {
            return Optional.empty();
        }
        Interval[] below = box.clone();
        Interval[] above = box.clone();
        below[0] = new Interval(box[0].low(), pivot);
        above[0] = new Interval(pivot, box[0].high());
        String at = " in a" + (random.nextInt(3) == 0 ? "" : " at " + pivot);
        if (span(below, 0).low() >= -ROUNDING && span(above, 0).high() <= ROUNDING) {
            return Optional.of("y peaks" + at);
        }
        if (span(below, 0).high() <= ROUNDING && span(above, 0).low() >= -ROUNDING) {
            return Optional.of("y dips" + at);
        }
        boolean sShaped =
                span(below, 0, 0).low() >= -ROUNDING && span(above, 0, 0).high() <= ROUNDING;
        return sShaped ? Optional.of("y is s-shaped" + at) : Optional.empty();
    }

    private Optional<String> bySign(Interval span, String positive, String negative) {
        if (span.low() >= -ROUNDING && (span.high() > ROUNDING || random.nextBoolean())) {
            return Optional.of(positive);
        }
        return span.high() <= ROUNDING ? Optional.of(negative) : Optional.empty();
    }

    /** A whole number that the process reaches is kept as it is; other limits get some room. */
    private String limits(Interval span) {
        double low =
                Math.abs(span.low() - Math.rint(span.low())) < ROUNDING ? Math.rint(span.low()) : span.low() - 0.02;
        double high =
                Math.abs(span.high() - Math.rint(span.high())) < ROUNDING ? Math.rint(span.high()) : span.high() + 0.02;
        return switch (random.nextInt(3)) {
            case 0 -> " >= " + low;
            case 1 -> " <= " + high;
            default -> " between " + low + " and " + high;
        };
    }

    /** The range of a derivative on a grid over the box, and on the plane of the pivot. */
    private Interval span(Interval[] box, int... derivative) {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        for (int index = 0; index < Math.pow(STEPS + 1, inputs); index++) {
            double[] point = new double[inputs];
            for (int j = 0, rest = index; j < inputs; j++, rest /= STEPS + 1) {
                point[j] = box[j].at(rest % (STEPS + 1) / (double) STEPS);
            }
            values.accept(derivative(point, derivative));
            point[0] = box[0].clamp(pivot);
            values.accept(derivative(point, derivative));
        }
        return new Interval(values.getMin(), values.getMax());
    }

    /** The five-point stencil is exact up to degree 4. */
    private double derivative(double[] point, int... axes) {
        if (axes.length == 0) {
            return formula.applyAsDouble(point);
        }
        double sum = 0;
        for (int step : new int[] {-2, -1, 1, 2}) {
            double[] moved = point.clone();
            moved[axes[0]] += step;
            sum += Math.signum(step)
                    * (Math.abs(step) == 1 ? 8 : -1)
                    * derivative(moved, Arrays.copyOfRange(axes, 1, axes.length));
        }
        return sum / 12;
    }
}
