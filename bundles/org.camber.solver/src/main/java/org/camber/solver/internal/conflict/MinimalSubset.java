package org.camber.solver.internal.conflict;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds a smallest subset with a property that every superset has too. */
final class MinimalSubset {
    private static final int MAX_TRIALS = 1000;

    private MinimalSubset() {}

    /**
     * A subset from which no item can be left out. It is a smallest one, unless there are too many smaller ones to try.
     *
     * @param items a set that has the property
     */
    static <T> List<T> smallest(List<T> items, Predicate<List<T>> property) {
        List<T> needed = new ArrayList<>(items);
        for (int i = needed.size() - 1; i >= 0; i--) {
            T item = needed.remove(i);
            if (!property.test(needed)) {
                needed.add(i, item);
            }
        }
        List<List<Integer>> choices = List.of(List.of());
        for (int size = 1;
                size < needed.size() && (long) choices.size() * items.size() <= (long) size * MAX_TRIALS;
                size++) {
            choices = longer(choices, items.size());
            for (List<Integer> choice : choices) {
                List<T> subset = choice.stream().map(items::get).toList();
                if (property.test(subset)) {
                    return subset;
                }
            }
        }
        return needed;
    }

    private static List<List<Integer>> longer(List<List<Integer>> choices, int count) {
        List<List<Integer>> longer = new ArrayList<>();
        for (List<Integer> choice : choices) {
            for (int next = choice.isEmpty() ? 0 : choice.get(choice.size() - 1) + 1; next < count; next++) {
                longer.add(Stream.concat(choice.stream(), Stream.of(next)).toList());
            }
        }
        return longer;
    }
}
