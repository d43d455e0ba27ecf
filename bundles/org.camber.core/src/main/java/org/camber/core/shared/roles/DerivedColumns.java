package org.camber.core.shared.roles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.Precision;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.TextColumn;

/** Knows, by their values, the columns that were worked out from the settings or from the response. */
final class DerivedColumns {
    private static final int MAX_POINT_TYPES = 4;
    private static final int MIN_ROWS = 8;

    /** How closely rounded residuals have the mean 0, in their standard deviations, and the slope 1. */
    private static final double TOLERANCE = 0.02;

    /** Residuals have less in common with the inputs than chance gives. */
    private static final double ORTHOGONAL = 0.9;

    private static final Set<String> REPEATS =
            ColumnNames.words("rep repeat replicate measurement reading messung mesure");

    private final Candidates candidates;

    DerivedColumns(Candidates candidates) {
        this.candidates = candidates;
    }

    /** Why the column only repeats what the settings say, if it does. */
    Optional<String> fromSettings(Column column) {
        if (!(column instanceof TextColumn || candidates.repeats(column).areSettings() || ColumnValues.isWhole(column))
                || candidates.repeats(column).distinct()
                        == candidates.repeats(column).present()) {
            return Optional.empty();
        }
        List<Column> settings = candidates.all().stream()
                .filter(other -> !other.equals(column) && candidates.hasLevels(other))
                .toList();
        if (isPointType(column, settings)) {
            return Optional.of("point type");
        }
        if (isProduct(column, settings)) {
            return Optional.of("product of other inputs");
        }
        return natural(column, settings)
                .map(other -> "coded form of " + other.name())
                .or(() -> label(column, settings));
    }

    /**
     * A label for each combination of some settings, or for each of the groups of runs that share one. A code such as 012
     * counts only before the settings.
     */
    private Optional<String> label(Column column, List<Column> settings) {
        boolean code = column.unit().isEmpty()
                && ColumnValues.isWhole(column)
                && settings.stream().limit(1).allMatch(first -> candidates.place(column) < candidates.place(first));
        boolean plain = column instanceof TextColumn || ColumnValues.counts(column);
        if (!plain && !code) {
            return Optional.empty();
        }
        int[] rows = ColumnValues.filledRows(column).toArray();
        List<Column> label = List.of(column.select(rows));
        int labels = ColumnValues.repeats(label).size();
        List<Column> held = settings.stream()
                .map(other -> other.select(rows))
                .filter(other -> ColumnValues.determine(label, other))
                .filter(other -> ValueRepeats.of(other).distinct() > 1
                        && ValueRepeats.of(other).distinct() < labels)
                .toList();
        int combinations = ColumnValues.repeats(held).size();
        if (labels == rows.length
                || held.stream().allMatch(other -> ValueRepeats.of(other).distinct() == combinations)) {
            return Optional.empty();
        }
        String names = Words.list(Names.of(held));
        if (combinations == labels) {
            return Optional.of("labels each combination of " + names);
        }
        if (!plain || 2 * labels > rows.length) {
            return Optional.empty();
        }
        candidates.assume("Camber left out " + column.name() + ", since " + names + " never change within one "
                + column.name() + ". It may label whole plots.");
        return Optional.of("labels groups of runs");
    }

    /** "Weld number" may count the repeats of each setting, and "nozzle number" be a factor. Only the second has an effect. */
    Optional<String> asRepeat(Column column) {
        if (!(BookkeepingColumns.namesNumbering(column) || ColumnNames.hasWord(column, REPEATS))
                || !ColumnValues.counts(column)) {
            return Optional.empty();
        }
        List<Column> others = candidates.besides(List.of(column)).stream()
                .filter(candidates::hasLevels)
                .toList();
        ColumnRegression without = candidates.regression(others);
        ColumnRegression.Gain gain =
                without.gainIn(without.with(ColumnRegression.indicators(column)), candidates.response());
        List<Column> all = Stream.concat(others.stream(), Stream.of(column)).toList();
        boolean crossed = ColumnValues.repeats(all).size()
                > 0.9 * ColumnValues.repeats(others).size() * ColumnValues.levels(column).length;
        return Optional.of("replicate").filter(reason -> !others.isEmpty() && crossed && !gain.isSignificant());
    }

    /** A point type depends only on how many factors are off their middle level. */
    private boolean isPointType(Column column, List<Column> settings) {
        if (candidates.repeats(column).distinct() > MAX_POINT_TYPES
                || !column.unit().isEmpty()
                || !(column instanceof TextColumn || ColumnValues.isWhole(column))) {
            return false;
        }
        Map<Column, Double> middles = new LinkedHashMap<>();
        for (Column setting : settings) {
            double[] levels = ColumnValues.levels(setting);
            if (levels.length % 2 == 1) {
                middles.put(setting, levels[levels.length / 2]);
            }
        }
        // A second column of point types has three levels too, but follows from the first.
        middles.keySet().removeIf(setting -> ColumnValues.determine(List.of(column), setting));
        return middles.size() > 1
                && ColumnValues.repeats(List.copyOf(middles.keySet())).size() > middles.size() + 2
                && ColumnValues.determine(
                        row -> middles.entrySet().stream()
                                .filter(middle -> !ColumnValues.level(middle.getKey(), row)
                                        .equals(middle.getValue()))
                                .count(),
                        column);
    }

    /** AB beside A and B, as in a table of signs. A factor whose signs are such a product has a name of its own. */
    private static boolean isProduct(Column column, List<Column> settings) {
        String rest = ColumnNames.joined(column.name());
        List<NumberColumn> factors = new ArrayList<>();
        for (Column setting : settings) {
            String name = ColumnNames.joined(setting.name());
            if (setting instanceof NumberColumn numbers && !name.isEmpty() && rest.startsWith(name)) {
                factors.add(numbers);
                rest = rest.substring(name.length());
            }
        }
        return rest.isEmpty()
                && factors.size() > 1
                && column instanceof NumberColumn product
                && ColumnValues.filledRows(column)
                        .allMatch(row -> Precision.equalsWithRelativeTolerance(
                                product.value(row),
                                factors.stream()
                                        .mapToDouble(factor -> factor.value(row))
                                        .reduce(1, (a, b) -> a * b),
                                TOLERANCE));
    }

    /** The setting that a column of -1, 1 and so on gives in its own units or words. */
    private static Optional<Column> natural(Column column, List<Column> settings) {
        return settings.stream()
                .filter(other -> isCoded(column) && !isCoded(other))
                .filter(other -> ColumnValues.determine(List.of(column), other)
                        && ColumnValues.determine(List.of(other), column))
                .findFirst();
    }

    private static boolean isCoded(Column column) {
        return column.unit().isEmpty()
                && ColumnValues.numbers(column).anyMatch(value -> value == -1)
                && ColumnValues.numbers(column).anyMatch(value -> value == 1);
    }

    /** Why the column is only the response in another form, if it is. */
    Optional<String> fromResponse(Column column) {
        if (!(column instanceof NumberColumn numbers)
                || !(candidates.response() instanceof NumberColumn response)
                || candidates.repeats(column).areSettings()) {
            return Optional.empty();
        }
        SimpleRegression line = new SimpleRegression();
        SummaryStatistics own = new SummaryStatistics();
        ColumnValues.filledRows(column).filter(row -> !response.isMissing(row)).forEach(row -> {
            line.addData(numbers.value(row), response.value(row));
            own.addValue(numbers.value(row));
        });
        boolean unitSlope = Math.abs(line.getSlope() - 1) < TOLERANCE;
        boolean sameOrder = haveSameOrder(column, response);
        if (line.getN() < MIN_ROWS || !(unitSlope || sameOrder) || ColumnValues.areRound(column)) {
            return Optional.empty();
        }
        List<Column> inputs = candidates.besides(List.of(column));
        if (inputs.isEmpty()
                || inputs.stream()
                        .anyMatch(other ->
                                candidates.place(other) > candidates.place(column) && candidates.hasLevels(other))
                || ComponentSum.among(candidates.besides(List.of())).contains(numbers)) {
            return Optional.empty();
        }
        // Least squares leaves residuals without a mean, and at right angles to its inputs and predictions.
        double slack = TOLERANCE * own.getStandardDeviation();
        ColumnRegression.Gain follows = candidates.regression(inputs).explains(column);
        if (unitSlope
                && Math.abs(own.getMean()) < slack
                && ColumnRegression.linearOn(inputs, column.size())
                                .explains(column)
                                .p()
                        > ORTHOGONAL) {
            return Optional.of("residual of " + response.name());
        }
        if (unitSlope && Math.abs(line.predict(own.getMean()) - own.getMean()) < slack && follows.isStrong()) {
            return Optional.of("prediction of " + response.name());
        }
        return Optional.of(Candidates.RESPONSE)
                .filter(reason -> sameOrder
                        && follows.isStrong()
                        && inputs.stream().noneMatch(other -> haveSameOrder(other, response)));
    }

    /** Whether two columns of numbers put the rows in the same order, or in the opposite one. */
    static boolean haveSameOrder(Column first, Column second) {
        if (!(first instanceof NumberColumn x && second instanceof NumberColumn y)) {
            return false;
        }
        double[] sorted = ColumnValues.filledRows(x)
                .filter(row -> !y.isMissing(row))
                .boxed()
                .sorted(Comparator.comparingDouble(x::value))
                .mapToDouble(y::value)
                .toArray();
        return sorted.length >= MIN_ROWS
                && Stream.of(MathArrays.OrderDirection.values())
                        .anyMatch(direction -> MathArrays.isMonotonic(sorted, direction, false));
    }
}
