package org.camber.doe.internal.kinds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which main effects and interactions of two factors the runs of a two-level design cannot tell apart. */
final class TwoFactorAliases {
    private final int factors;

    /** The main effects, and then the interactions. */
    private final List<String> names;

    /** Each effect's sign in every run. */
    private final List<int[]> columns = new ArrayList<>();

    /** Takes runs that are coded as -1 and 1. */
    TwoFactorAliases(List<String> factorNames, List<double[]> runs) {
        factors = factorNames.size();
        names = new ArrayList<>(factorNames);
        for (int j = 0; j < factors; j++) {
            int factor = j;
            columns.add(runs.stream().mapToInt(run -> (int) run[factor]).toArray());
        }
        for (int i = 0; i < factors; i++) {
            for (int j = i + 1; j < factors; j++) {
                int[] first = columns.get(i);
                int[] second = columns.get(j);
                names.add(names.get(i) + "*" + names.get(j));
                columns.add(IntStream.range(0, first.length)
                        .map(run -> first[run] * second[run])
                        .toArray());
            }
        }
    }

    /** The effects by their columns, up to the sign. */
    private Collection<List<Integer>> groups() {
        Map<List<Integer>, List<Integer>> groups = new LinkedHashMap<>();
        for (int effect = 0; effect < columns.size(); effect++) {
            int[] column = columns.get(effect);
            groups.computeIfAbsent(
                            Arrays.stream(column)
                                    .mapToObj(sign -> sign * column[0])
                                    .toList(),
                            key -> new ArrayList<>())
                    .add(effect);
        }
        return groups.values();
    }

    /** The effects that share a column, as in {@code a = b*c = -d*e}. */
    List<String> chains() {
        return groups().stream()
                .filter(group -> group.size() > 1)
                .map(group -> group.stream()
                        .map(effect ->
                                (columns.get(effect)[0] == columns.get(group.get(0))[0] ? "" : "-") + names.get(effect))
                        .collect(Collectors.joining(" = ")))
                .toList();
    }

    /** The main effects that are uncorrelated with every interaction of two other factors. */
    List<String> clearMainEffects() {
        return IntStream.range(0, factors)
                .filter(main -> IntStream.range(factors, columns.size()).allMatch(other -> isBalanced(main, other)))
                .mapToObj(names::get)
                .toList();
    }

    /** A lost run upsets the balance by 1, which is no aliasing to speak of. The weakest that designs have takes 4. */
    private boolean isBalanced(int first, int second) {
        int sum = 0;
        for (int run = 0; run < columns.get(first).length; run++) {
            sum += columns.get(first)[run] * columns.get(second)[run];
        }
        return Math.abs(sum) <= 2;
    }

    /** The interactions that share their column with no other effect. */
    List<String> clearInteractions() {
        return groups().stream()
                .filter(group -> group.size() == 1 && group.get(0) >= factors)
                .map(group -> names.get(group.get(0)))
                .toList();
    }
}
