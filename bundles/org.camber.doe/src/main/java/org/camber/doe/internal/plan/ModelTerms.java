package org.camber.doe.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.Layout;
import org.camber.core.model.Factor;
import org.camber.core.shared.region.SettableValues;

/**
 * The terms of a polynomial in coded factors. A range runs from -1 to 1. A categorical factor has Helmert's contrasts,
 * scaled to a mean square of 1. A factor with n values has no power beyond n - 1.
 */
public final class ModelTerms {
    /** No larger polynomial is planned for, or judged. */
    public static final int MAX_TERMS = 300;

    private final List<DesignFactor> factors;
    private final List<SettableValues> settables;

    /** For each term its parts: a factor's index, and a power or the number of a contrast. */
    private final int[][][] parts;

    private final int[][] containing;
    private final double[] middles;
    private final double[] radii;

    /** By factor, contrast and level; nothing for a numeric factor. */
    private final double[][][] contrasts;

    public ModelTerms(List<DesignFactor> factors, Layout.Order order) {
        this.factors = factors;
        settables = SettableValues.of(factors);
        List<int[][]> all = new ArrayList<>();
        for (int degree = 0; degree <= degree(order); degree++) {
            collect(new int[0][], 0, degree, order, all);
        }
        parts = all.toArray(int[][][]::new);
        containing = IntStream.range(0, factors.size())
                .mapToObj(j -> IntStream.range(0, parts.length)
                        .filter(term -> part(term, j) > 0)
                        .toArray())
                .toArray(int[][]::new);
        middles = settables.stream()
                .mapToDouble(settable -> settable.range().at(0.5))
                .toArray();
        radii = settables.stream()
                .mapToDouble(settable -> settable.range().width() / 2)
                .toArray();
        contrasts = settables.stream()
                .map(settable -> helmert(settable.categorical() ? (int) settable.count() : 0))
                .toArray(double[][][]::new);
    }

    private static double[][] helmert(int levels) {
        double[][] values = new double[levels][levels];
        for (int c = 1; c < levels; c++) {
            double scale = Math.sqrt(levels / (c * (c + 1.0)));
            Arrays.fill(values[c], 0, c, -scale);
            values[c][c] = c * scale;
        }
        return values;
    }

    public static String word(Layout.Order order) {
        return order.name().toLowerCase(Locale.ROOT);
    }

    private static int degree(Layout.Order order) {
        return order == Layout.Order.LINEAR ? 1 : order == Layout.Order.CUBIC ? 3 : 2;
    }

    /** How many powers or contrasts of a factor there are. */
    private static int choices(SettableValues settable, Layout.Order order) {
        return (int) Math.min(
                settable.count() - 1,
                settable.categorical() ? Integer.MAX_VALUE : order == Layout.Order.INTERACTIONS ? 1 : degree(order));
    }

    /** The number of terms, without forming them. */
    public static int count(List<DesignFactor> factors, Layout.Order order) {
        double[] byDegree = new double[degree(order) + 1];
        byDegree[0] = 1;
        for (SettableValues settable : SettableValues.of(factors)) {
            for (int degree = byDegree.length - 1; degree > 0; degree--) {
                for (int choice = 1; choice <= choices(settable, order); choice++) {
                    int rest = degree - (settable.categorical() ? 1 : choice);
                    byDegree[degree] += rest < 0 ? 0 : byDegree[rest];
                }
            }
        }
        return (int) Arrays.stream(byDegree).sum();
    }

    private void collect(int[][] head, int from, int left, Layout.Order order, List<int[][]> all) {
        if (left == 0) {
            all.add(head);
            return;
        }
        for (int j = from; j < settables.size(); j++) {
            for (int choice = 1; choice <= choices(settables.get(j), order); choice++) {
                int cost = settables.get(j).categorical() ? 1 : choice;
                if (cost <= left) {
                    int[][] longer = Arrays.copyOf(head, head.length + 1);
                    longer[head.length] = new int[] {j, choice};
                    collect(longer, j + 1, left - cost, order, all);
                }
            }
        }
    }

    public int size() {
        return parts.length;
    }

    /** The terms that a factor is part of. The caller does not change them. */
    public int[] with(int factor) {
        return containing[factor];
    }

    public double value(int term, double[] point) {
        double product = 1;
        for (int[] part : parts[term]) {
            product *= value(part[0], part[1], point[part[0]]);
        }
        return product;
    }

    private double value(int factor, int choice, double setting) {
        if (contrasts[factor].length > 0) {
            return contrasts[factor][choice][(int) setting];
        }
        double coded = (setting - middles[factor]) / radii[factor];
        return choice == 1 ? coded : choice == 2 ? coded * coded : coded * coded * coded;
    }

    /** All terms' values, the constant first. */
    public double[] row(double[] point) {
        double[] row = new double[parts.length];
        Arrays.setAll(row, term -> value(term, point));
        return row;
    }

    private int part(int term, int factor) {
        for (int[] part : parts[term]) {
            if (part[0] == factor) {
                return part[1];
            }
        }
        return 0;
    }

    /** The number of factors in a term, with a square counting twice. */
    int degree(int term) {
        return Arrays.stream(parts[term])
                .mapToInt(part -> settables.get(part[0]).categorical() ? 1 : part[1])
                .sum();
    }

    /** The mean of two terms' product over the whole box. */
    double moment(int first, int second) {
        double product = 1;
        for (int j = 0; j < settables.size() && product != 0; j++) {
            int a = part(first, j);
            int b = part(second, j);
            product *= settables.get(j).categorical() ? (a == b ? 1 : 0) : (a + b) % 2 == 0 ? 1.0 / (a + b + 1) : 0;
        }
        return product;
    }

    /** As in {@code a*b}, {@code a^2} or {@code steel(B)}, which is that level against those before it. */
    String name(int term) {
        return Arrays.stream(parts[term])
                .map(part -> {
                    Factor factor = factors.get(part[0]).factor();
                    boolean levels = contrasts[part[0]].length > 0;
                    return factor.name()
                            + (levels ? "(" + factor.describe(part[1]) + ")" : part[1] > 1 ? "^" + part[1] : "");
                })
                .collect(Collectors.joining("*"));
    }
}
