package org.camber.doe.internal.kinds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The orthogonal arrays that are known by name, with their rows and columns in Taguchi's order. Those of 2ⁿ and 3ⁿ runs hold
 * all sums of n counting columns modulo 2 or 3. L12 is Paley's matrix, and L18 comes from a difference scheme.
 */
enum TaguchiArray {
    L4(4, 2, "3 factors of two levels"),
    L8(8, 2, "7 factors of two levels, or 1 of four and 4 of two"),
    L9(9, 3, "4 factors of three levels"),
    L12(12, 2, "11 factors of two levels"),
    L16(16, 2, "15 factors of two levels, and one of four levels takes the place of 3"),
    L18(18, 3, "1 factor of two levels and 7 of three, or 1 of six and 6 of three"),
    L27(27, 3, "13 factors of three levels");

    private final int runs;
    private final int levels;
    private final String capacity;

    TaguchiArray(int runs, int levels, String capacity) {
        this.runs = runs;
        this.levels = levels;
        this.capacity = capacity;
    }

    /**
     * A column of an array, or several that are merged into one of more levels.
     *
     * @param numbers the columns that it uses up, counted from 1
     * @param cells each run's level, from 0
     */
    record ArrayColumn(List<Integer> numbers, List<Integer> cells) {
        int levels() {
            return Collections.max(cells) + 1;
        }

        boolean overlaps(ArrayColumn other) {
            return !Collections.disjoint(numbers, other.numbers);
        }
    }

    int runs() {
        return runs;
    }

    /** How many levels most columns have. */
    int levels() {
        return levels;
    }

    /** What it holds, in words. */
    String capacity() {
        return capacity;
    }

    /** The columns in their order, and then the merged ones. */
    List<ArrayColumn> columns() {
        List<int[]> rows = this == L12 ? paleyRows() : this == L18 ? differenceSchemeRows() : regularRows();
        List<ArrayColumn> columns = IntStream.range(0, rows.get(0).length)
                .mapToObj(j -> new ArrayColumn(
                        List.of(j + 1), rows.stream().map(row -> row[j]).toList()))
                .collect(Collectors.toCollection(ArrayList::new));
        int[][] mergeable = switch (this) {
            case L8, L18 -> new int[][] {{1, 2}};
            case L16 -> new int[][] {{1, 2}, {4, 8}, {5, 10}, {7, 9}, {6, 11}};
            case L4, L9, L12, L27 -> new int[0][];
        };
        for (int[] pair : mergeable) {
            ArrayColumn first = columns.get(pair[0] - 1);
            ArrayColumn second = columns.get(pair[1] - 1);
            // In a two-level array, the column of their interaction is used up too.
            columns.add(new ArrayColumn(
                    levels == 2 ? List.of(pair[0], pair[1], pair[0] ^ pair[1]) : List.of(pair[0], pair[1]),
                    IntStream.range(0, runs)
                            .mapToObj(run -> first.cells().get(run) * levels
                                    + second.cells().get(run))
                            .toList()));
        }
        return columns;
    }

    /** A column's weights are the digits of a number whose leading digit is 1. Its last digit weighs the slowest counter. */
    private List<int[]> regularRows() {
        int[] weights = IntStream.range(1, runs)
                .filter(number -> Integer.toString(number, levels).startsWith("1"))
                .toArray();
        return IntStream.range(0, runs)
                .mapToObj(run -> Arrays.stream(weights)
                        .map(weight -> weightedSum(run, weight))
                        .toArray())
                .toList();
    }

    private int weightedSum(int run, int weights) {
        int sum = 0;
        int rest = weights;
        for (int period = runs / levels; period > 0; period /= levels) {
            sum += rest % levels * (run / period % levels);
            rest /= levels;
        }
        return sum % levels;
    }

    /** Taguchi sorts the rows, but those of the second half in falling order from the third column on. */
    private static List<int[]> paleyRows() {
        int[] order = {1, 2, 3, 10, 7, 9, 11, 6, 5, 4, 8};
        return Arrays.stream(PaleyConstruction.hadamard(12))
                .map(row -> Arrays.stream(order).map(j -> row[j] > 0 ? 0 : 1).toArray())
                .sorted(Comparator.<int[]>comparingInt(row -> 2 * row[0] + row[1])
                        .thenComparing((a, b) -> a[0] == 0 ? Arrays.compare(a, b) : Arrays.compare(b, a)))
                .toList();
    }

    /** Any two columns of the scheme differ by 0, 1 and 2 equally often. Each of its rows is shifted by all three. */
    private static List<int[]> differenceSchemeRows() {
        List<String> scheme = List.of("000000", "001122", "010212", "022110", "012021", "021201");
        return IntStream.range(0, 18)
                .mapToObj(run -> IntStream.concat(
                                IntStream.of(run / 9, run / 3 % 3),
                                scheme.get(run / 3).chars().map(digit -> (digit - '0' + run) % 3))
                        .toArray())
                .toList();
    }
}
