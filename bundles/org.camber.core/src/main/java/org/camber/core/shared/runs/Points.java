package org.camber.core.shared.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.model.Factor;
import org.camber.core.shared.roles.Roles;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;

/** Turns a table's rows into points, and points into columns. A categorical input's value is its level's index. */
public final class Points {
    private Points() {}

    /** The rows that the table does not mark as excluded. */
    public static int[] included(Table table) {
        int[] excluded = Roles.excluded(table);
        return IntStream.range(0, table.rowCount())
                .filter(row -> Arrays.binarySearch(excluded, row) < 0)
                .toArray();
    }

    /**
     * A row's settings, with NaN for a blank and for a value that the factor cannot take.
     *
     * @throws InputException if a factor has no column
     */
    public static double[] read(Table table, int row, List<Factor> factors) {
        double[] point = new double[factors.size()];
        for (int j = 0; j < point.length; j++) {
            Column column = table.column(factors.get(j).name());
            if (factors.get(j) instanceof Factor.Categorical categorical) {
                OptionalInt level = categorical.indexOf(column.text(row));
                point[j] = level.isPresent() ? level.getAsInt() : Double.NaN;
            } else {
                point[j] = column instanceof NumberColumn numbers ? numbers.value(row) : Double.NaN;
            }
        }
        return point;
    }

    /** A column for each factor. */
    public static List<Column> columns(List<Factor> factors, List<double[]> points) {
        List<Column> columns = new ArrayList<>();
        for (int j = 0; j < factors.size(); j++) {
            int index = j;
            Factor factor = factors.get(j);
            double[] values = points.stream().mapToDouble(point -> point[index]).toArray();
            columns.add(
                    factor instanceof Factor.Categorical
                            ? new TextColumn(
                                    factor.name(),
                                    factor.unit(),
                                    Arrays.stream(values)
                                            .mapToObj(factor::describe)
                                            .toList())
                            : new NumberColumn(factor.name(), factor.unit(), values));
        }
        return columns;
    }

    public static double[] array(List<Double> point) {
        return point.stream().mapToDouble(Double::doubleValue).toArray();
    }

    public static List<Double> list(double[] point) {
        return Arrays.stream(point).map(value -> value + 0.0).boxed().toList();
    }
}
