package org.camber.core.shared.roles;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.camber.core.Interval;
import org.camber.core.shared.region.BlendRounding;
import org.camber.core.shared.text.Numbers;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;

/** Columns that may be the components of a mixture, with the total that most of their rows have. */
public final class ComponentSum {

    /** A constant sum is looked for among at most so many columns. */
    public static final int MAX_SEARCHED = 40;

    /** Of the distinct blends, at least this share has the total. */
    private static final double MOST = 0.75;

    /** Of a longer table, so many rows tell the total. */
    private static final int MAX_ROWS = 2000;

    private static final List<Double> USUAL_TOTALS = List.of(1.0, 100.0);

    private final List<NumberColumn> columns;
    private final List<double[]> blends;
    private final double total;

    public ComponentSum(List<NumberColumn> columns) {
        this.columns = List.copyOf(columns);
        Set<double[]> distinct = new TreeSet<>(Arrays::compare);
        ConstantSumSearch.spread(columns.get(0).size(), MAX_ROWS).forEach(row -> distinct.add(amounts(row)));
        blends = List.copyOf(distinct);
        total = commonTotal();
    }

    /**
     * The columns that have a constant sum beyond what chance or a factorial plan would give.
     *
     * @param columns that vary, and have no missing or negative value
     * @param constants the values of the constant columns, of which some may be further components
     * @param wanted tells the sets that matter
     */
    public static Optional<ComponentSum> recognise(
            List<NumberColumn> columns, List<Double> constants, Predicate<List<NumberColumn>> wanted) {
        return ConstantSumSearch.candidates(columns).stream()
                .map(set -> set.stream().map(columns::get).toList())
                .filter(wanted)
                .filter(set -> set.stream()
                                .map(Column::unit)
                                .filter(unit -> !unit.isEmpty())
                                .distinct()
                                .count()
                        < 2)
                .filter(ComponentSum::mayBeSteady)
                .map(ComponentSum::new)
                .filter(sum -> sum.isConvincing(columns.size(), constants))
                .min(Comparator.comparingDouble(ComponentSum::meanMiss).thenComparingInt(sum -> sum.columns.size()));
    }

    /** Those of some columns that have a constant sum; mostly none. */
    static List<NumberColumn> among(List<Column> columns) {
        List<NumberColumn> amounts = columns.stream()
                .filter(column -> column instanceof NumberColumn && column.missingCount() == 0)
                .map(NumberColumn.class::cast)
                .filter(column -> ColumnValues.numbers(column).allMatch(value -> value >= 0)
                        && ColumnValues.levels(column).length > 1)
                .limit(MAX_SEARCHED)
                .toList();
        return amounts.size() < 2
                ? List.of()
                : recognise(amounts, List.of(), any -> true)
                        .map(ComponentSum::columns)
                        .orElse(List.of());
    }

    /** A quick test on a few rows: the sums of a third of them lie close together. */
    private static boolean mayBeSteady(List<NumberColumn> columns) {
        double[] sums = ConstantSumSearch.spread(columns.get(0).size(), 30)
                .mapToDouble(row -> columns.stream()
                        .mapToDouble(column -> column.value(row))
                        .sum())
                .sorted()
                .toArray();
        int third = sums.length / 3;
        return IntStream.range(third, sums.length)
                .anyMatch(i -> sums[i] - sums[i - third] <= 2 * BlendRounding.MAX_SCALED * sums[i]);
    }

    private double commonTotal() {
        double[] sums = blends.stream().mapToDouble(ComponentSum::sum).sorted().toArray();
        double median = Numbers.round(sums[sums.length / 2], 12);
        double[] near = Arrays.stream(sums)
                .filter(sum -> Math.abs(sum - median) <= 2 * BlendRounding.MAX_SCALED * median)
                .toArray();
        if (near.length == 0) {
            return median;
        }
        Interval span = Interval.spanning(near);
        double slack = 1e-9 * median;
        for (double usual : USUAL_TOTALS) {
            if (Math.abs(span.clamp(usual) - usual) <= slack
                    && blends.stream()
                                    .filter(blend -> BlendRounding.explains(blend, usual))
                                    .count()
                            >= MOST * near.length) {
                return usual;
            }
        }
        long exact = Arrays.stream(near)
                .filter(sum -> Math.abs(sum - median) <= slack)
                .count();
        return 2 * exact > near.length ? median : Numbers.shortest(span.at(0.5), span.width() / 2 + slack);
    }

    /** Dummy columns and aliased factors have too few blends. */
    private boolean isConvincing(int searched, List<Double> constants) {
        List<double[]> near = blends.stream()
                .filter(blend -> total > 0 && BlendRounding.isScalable(blend, total))
                .toList();
        if (near.isEmpty()) {
            return false;
        }
        double allowed = ConstantSumSearch.STEADY * narrowestRange(near);
        List<double[]> steady = near.stream()
                .filter(blend -> Math.abs(sum(blend) - total) <= allowed)
                .toList();
        boolean usual = isUsual(constants);
        int needed = columns.size() + (usual ? 1 : 3) + (steady.size() < blends.size() ? 1 : 0);
        return (usual || columns.size() > 2)
                && steady.size() >= needed
                && steady.size() >= MOST * blends.size()
                && narrowestRange(steady) > allowed
                && byChance(steady, searched, usual) < (!usual ? 0.01 : steady.size() < blends.size() ? 0.1 : 1);
    }

    /**
     * How many sets of this size would come as close to one sum in as many blends, if the columns searched were independent. Columns
     * with few levels do so most easily.
     */
    private double byChance(List<double[]> steady, int searched, boolean usual) {
        double variance = 0;
        double spacing = Double.POSITIVE_INFINITY;
        for (int j = 0; j < columns.size(); j++) {
            int column = j;
            double[] values =
                    steady.stream().mapToDouble(blend -> blend[column]).sorted().toArray();
            variance += StatUtils.variance(values);
            for (int i = 1; i < values.length; i++) {
                spacing = values[i] > values[i - 1] ? Math.min(spacing, values[i] - values[i - 1]) : spacing;
            }
        }
        double miss = steady.stream()
                .mapToDouble(blend -> Math.abs(sum(blend) - total))
                .max()
                .orElseThrow();
        double hit = Math.min(1, Math.max(spacing, 2 * miss) / Math.sqrt(2 * Math.PI * variance));
        return Math.exp((steady.size() - (usual ? 0 : 1)) * Math.log(hit)
                + CombinatoricsUtils.binomialCoefficientLog(blends.size(), steady.size())
                + CombinatoricsUtils.binomialCoefficientLog(searched, columns.size()));
    }

    private boolean isUsual(List<Double> constants) {
        double all = constants.stream().mapToDouble(Double::doubleValue).sum();
        return Stream.concat(Stream.of(0.0, all), constants.stream())
                .anyMatch(rest -> USUAL_TOTALS.contains(Numbers.round(total + rest, 9)));
    }

    private double narrowestRange(List<double[]> some) {
        return IntStream.range(0, columns.size())
                .mapToDouble(j -> Interval.spanning(
                                some.stream().mapToDouble(blend -> blend[j]).toArray())
                        .width())
                .min()
                .orElseThrow();
    }

    /** As a share of the total, without the last digits' noise. */
    private double meanMiss() {
        return Math.rint(1e9
                * blends.stream()
                        .mapToDouble(blend -> Math.abs(sum(blend) / total - 1))
                        .average()
                        .orElseThrow());
    }

    public List<NumberColumn> columns() {
        return columns;
    }

    /** Whether the total is 1 or 100. */
    public boolean hasUsualTotal() {
        return isUsual(List.of());
    }

    public double total() {
        return total;
    }

    public IntStream rows() {
        return IntStream.range(0, columns.get(0).size());
    }

    public double[] amounts(int row) {
        return columns.stream().mapToDouble(column -> column.value(row)).toArray();
    }

    public double sum(int row) {
        return sum(amounts(row));
    }

    private static double sum(double[] amounts) {
        return Arrays.stream(amounts).sum();
    }
}
