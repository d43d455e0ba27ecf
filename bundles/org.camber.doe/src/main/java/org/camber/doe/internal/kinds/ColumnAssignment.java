package org.camber.doe.internal.kinds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns of an orthogonal array that some factors take. The best choice has generalised minimum aberration (Xu and Wu
 * 2001): it aliases main effects least with interactions of two factors, and then those with each other. With s the levels
 * of a column, N² times the number of words of length j is the coefficient of zʲ in the sum over all pairs of runs of
 * {@code Π (1 + (s - 1) z)} over the columns in which they agree, times {@code Π (1 - z)} over the others.
 *
 * @param columns one for each factor
 * @param levels how many each factor has. If its column has more, its first levels stand in for the rest
 */
record ColumnAssignment(TaguchiArray array, List<TaguchiArray.ArrayColumn> columns, List<Integer> levels) {
    private static final int MAX_WORD_LENGTH = 5;

    /**
     * The first columns that hold the factors, if the array has enough.
     *
     * @param wanted each factor's levels; 0 for one that takes as many as its column has
     */
    static Optional<ColumnAssignment> first(TaguchiArray array, List<Integer> wanted) {
        List<TaguchiArray.ArrayColumn> free = array.columns();
        TaguchiArray.ArrayColumn[] taken = new TaguchiArray.ArrayColumn[wanted.size()];
        List<Integer> order = IntStream.range(0, taken.length)
                .boxed()
                .sorted(Comparator.comparing(j -> -wanted.get(j)))
                .toList();
        for (int j : order) {
            int needed = wanted.get(j) == 0 ? array.levels() : wanted.get(j);
            Optional<TaguchiArray.ArrayColumn> column = free.stream()
                    .filter(each -> each.levels() >= wanted.get(j))
                    .min(Comparator.comparingInt(each -> Math.abs(each.levels() - needed)));
            if (column.isEmpty()) {
                return Optional.empty();
            }
            taken[j] = column.get();
            free.removeIf(taken[j]::overlaps);
        }
        return Optional.of(new ColumnAssignment(
                array,
                List.of(taken),
                IntStream.range(0, taken.length)
                        .mapToObj(j -> wanted.get(j) == 0 ? taken[j].levels() : wanted.get(j))
                        .toList()));
    }

    /** The factors with fewer levels than their columns. */
    List<Integer> unbalanced() {
        return IntStream.range(0, levels.size())
                .filter(j -> levels.get(j) < columns.get(j).levels())
                .boxed()
                .toList();
    }

    /** A factor's level in a run, from 0. */
    int level(int run, int factor) {
        return columns.get(factor).cells().get(run) % levels.get(factor);
    }

    /** The best choice of columns with the same numbers of levels; among equals, the one with the lowest columns. */
    ColumnAssignment best() {
        Map<Integer, List<TaguchiArray.ArrayColumn>> byLevels =
                array.columns().stream().collect(Collectors.groupingBy(TaguchiArray.ArrayColumn::levels));
        List<ColumnAssignment> all = new ArrayList<>();
        collect(byLevels, List.of(), all);
        return all.stream()
                .map(each -> Map.entry(each, each.words()))
                .min(Map.Entry.comparingByValue(Arrays::compare))
                .orElseThrow()
                .getKey();
    }

    private void collect(
            Map<Integer, List<TaguchiArray.ArrayColumn>> byLevels,
            List<TaguchiArray.ArrayColumn> head,
            List<ColumnAssignment> all) {
        if (head.size() == columns.size()) {
            all.add(new ColumnAssignment(array, head, levels));
            return;
        }
        List<TaguchiArray.ArrayColumn> alike =
                byLevels.get(columns.get(head.size()).levels());
        int from = head.stream().mapToInt(alike::indexOf).max().orElse(-1) + 1;
        for (TaguchiArray.ArrayColumn column : alike.subList(from, alike.size())) {
            if (head.stream().noneMatch(column::overlaps)) {
                collect(
                        byLevels,
                        Stream.concat(head.stream(), Stream.of(column)).toList(),
                        all);
            }
        }
    }

    /** For each length, N² times the number of words. */
    long[] words() {
        long[] words = new long[MAX_WORD_LENGTH + 1];
        int[] sizes =
                columns.stream().mapToInt(TaguchiArray.ArrayColumn::levels).toArray();
        // A regular array looks the same from each of its runs.
        boolean regular = array != TaguchiArray.L12 && array != TaguchiArray.L18;
        for (int a = 0; a < (regular ? 1 : array.runs()); a++) {
            for (int b = 0; b < array.runs(); b++) {
                long[] product = new long[words.length];
                product[0] = regular ? array.runs() : 1;
                for (int j = 0; j < sizes.length; j++) {
                    List<Integer> cells = columns.get(j).cells();
                    int slope = cells.get(a).equals(cells.get(b)) ? sizes[j] - 1 : -1;
                    for (int length = MAX_WORD_LENGTH; length > 0; length--) {
                        product[length] += slope * product[length - 1];
                    }
                }
                Arrays.setAll(words, length -> words[length] + product[length]);
            }
        }
        return words;
    }

    /** Whether the interaction of two factors biases the main effect of a third: their levels do not meet in proportion. */
    boolean aliases(int first, int second, int third) {
        return IntStream.range(0, array.runs())
                .anyMatch(run -> alike(run, first, second, third) * array.runs()
                        != alike(run, first, second) * alike(run, third));
    }

    /** How many runs agree with one in some factors. */
    private long alike(int run, int... factors) {
        return IntStream.range(0, array.runs())
                .filter(other -> Arrays.stream(factors).allMatch(j -> level(other, j) == level(run, j)))
                .count();
    }
}
