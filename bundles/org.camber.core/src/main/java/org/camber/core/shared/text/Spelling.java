package org.camber.core.shared.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelt word was meant to be. */
public final class Spelling {
    private static final int MAX_COMPARED_LENGTH = 200;

    private Spelling() {}

    /** The candidate that the fewest typing slips lead to, if those change at most about a third of the word. */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        String typed = fold(word);
        int best = Math.max(1, (typed.length() + 1) / 3) + 1;
        Optional<String> nearest = Optional.empty();
        for (String candidate : candidates) {
            int distance = distance(typed, fold(candidate));
            if (distance < best) {
                best = distance;
                nearest = Optional.of(candidate);
            }
        }
        return nearest.or(() -> candidates.stream()
                .filter(candidate -> typed.length() > 2 && fold(candidate).length() > 2)
                .filter(candidate -> fold(candidate).contains(typed) || typed.contains(fold(candidate)))
                .findFirst());
    }

    /** " Did you mean 'x'?", or nothing where no candidate is near. */
    public static String suggestion(String word, Collection<String> candidates) {
        return nearest(word, candidates)
                .map(name -> " Did you mean '" + name + "'?")
                .orElse("");
    }

    private static String fold(String word) {
        return word.substring(0, Math.min(word.length(), MAX_COMPARED_LENGTH)).toLowerCase(Locale.ROOT);
    }

    /** Insertions, deletions, substitutions and swaps of neighbours: the optimal string alignment distance. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
