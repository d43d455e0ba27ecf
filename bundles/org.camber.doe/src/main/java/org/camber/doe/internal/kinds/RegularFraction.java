package org.camber.doe.internal.kinds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.camber.core.Progress;

/**
 * A regular two-level fraction. Each column is a product of base columns, kept as their bit mask.
 *
 * <p>With w the number of factors at which a run differs from the first, the number of defining words of length j is
 * the mean over the runs of the Krawtchouk polynomial {@code K_j(w) = Σ_i (-1)^i C(w, i) C(k - w, j - i)}, by
 * MacWilliams' identity. Minimum aberration has the fewest words of length 3, then of 4, and so on. It is searched
 * column by column, keeping the best designs of each size that an invariant of relabelling tells apart.
 */
final class RegularFraction {
    static final int MAX_RUNS = 128;
    static final int MAX_FACTORS = 32;

    private static final int KEPT = 400;
    private static final int MAX_WORD_LENGTH = 8;

    private final int[] columns;
    private final int[] weights;

    /** The number of words of each length. */
    private final long[] words = new long[MAX_WORD_LENGTH + 1];

    private RegularFraction(int[] columns, int[] weights, long[][] krawtchouk) {
        this.columns = columns;
        this.weights = weights;
        int[] counts = new int[columns.length + 1];
        for (int weight : weights) {
            counts[weight]++;
        }
        for (int length = 1; length <= MAX_WORD_LENGTH; length++) {
            for (int weight = 0; weight < counts.length; weight++) {
                words[length] += counts[weight] * krawtchouk[length][weight];
            }
            words[length] /= weights.length;
        }
    }

    /** The numbers of runs that a fraction of so many factors can have. */
    static List<Integer> sizes(int factors) {
        return IntStream.iterate(2, runs -> runs <= Math.min(MAX_RUNS, Math.pow(2, factors)), runs -> 2 * runs)
                .filter(runs -> runs > factors)
                .boxed()
                .toList();
    }

    /** The fewest runs that reach resolution V, for up to 11 factors. */
    static int runsForResolutionFive(int factors) {
        return factors <= 4 ? 1 << factors : factors == 5 ? 16 : factors == 6 ? 32 : factors <= 8 ? 64 : 128;
    }

    static RegularFraction ofMinimumAberration(int factors, int runs, Progress progress) {
        // Beyond 5/16 as many factors as runs, only products of an odd number of base columns keep resolution IV.
        // Beyond half as many, the best designs hold all of those.
        IntPredicate odd = column -> Integer.bitCount(column) % 2 == 1;
        IntPredicate allowed = 16 * factors > 5 * runs && 2 * factors <= runs
                ? odd
                : runs == MAX_RUNS && factors >= 30 ? RegularFraction::isDoubled : column -> true;
        int[] start = IntStream.concat(
                        IntStream.iterate(1, column -> column < runs, column -> 2 * column),
                        IntStream.range(1, runs)
                                .filter(column -> 2 * factors > runs && Integer.bitCount(column) > 1)
                                .filter(odd))
                .toArray();
        List<RegularFraction> kept = List.of(of(start, runs));
        for (int size = start.length + 1; size <= factors; size++) {
            progress.checkCancelled();
            long[][] krawtchouk = krawtchouk(size);
            List<RegularFraction> grown = new ArrayList<>();
            for (RegularFraction fraction : kept) {
                BitSet taken = new BitSet();
                Arrays.stream(fraction.columns).forEach(taken::set);
                for (int column = runs - 1; column > 0; column--) {
                    if (!taken.get(column) && allowed.test(column)) {
                        grown.add(fraction.plus(column, krawtchouk));
                    }
                }
            }
            grown.sort(byAberration());
            Set<Long> seen = new HashSet<>();
            kept = grown.stream()
                    .filter(fraction -> seen.add(fraction.invariant()))
                    .limit(size == factors ? 1 : KEPT)
                    .toList();
        }
        return kept.get(0);
    }

    /**
     * Whether the column is one of the 40 that doubling the half fraction of five factors three times gives. From 30
     * factors in 128 runs on, the best designs lie among those, and do not grow out of the best smaller ones.
     */
    private static boolean isDoubled(int column) {
        int low = (column & 15) ^ (Integer.bitCount(column >> 4) & 1);
        return low == 15 || Integer.bitCount(low) == 1;
    }

    private static long[][] krawtchouk(int factors) {
        long[][] values = new long[MAX_WORD_LENGTH + 1][factors + 1];
        for (int w = 0; w <= factors; w++) {
            values[0][w] = 1;
            values[1][w] = factors - 2L * w;
            for (int j = 1; j < MAX_WORD_LENGTH; j++) {
                values[j + 1][w] = (values[1][w] * values[j][w] - (factors - j + 1) * values[j - 1][w]) / (j + 1);
            }
        }
        return values;
    }

    private RegularFraction plus(int column, long[][] krawtchouk) {
        int[] more = Arrays.copyOf(columns, columns.length + 1);
        more[columns.length] = column;
        int[] heavier = weights.clone();
        for (int run = 0; run < heavier.length; run++) {
            heavier[run] += Integer.bitCount(run & column) & 1;
        }
        return new RegularFraction(more, heavier, krawtchouk);
    }

    /** A hash of each column's runs' weights, which the order of neither runs nor columns changes. */
    private long invariant() {
        long all = 0;
        for (int column : columns) {
            long sum = 0;
            for (int run = 0; run < weights.length; run++) {
                sum += (Integer.bitCount(run & column) & 1) * mix(weights[run] + 1L);
            }
            all += mix(sum);
        }
        return all;
    }

    private static long mix(long value) {
        long product = value * 0x9E3779B97F4A7C15L;
        return (product ^ (product >>> 31)) * 0xBF58476D1CE4E5B9L;
    }

    /** The length of the shortest word; empty for a full factorial. */
    OptionalInt resolution() {
        return IntStream.rangeClosed(1, MAX_WORD_LENGTH)
                .filter(length -> words[length] > 0)
                .findFirst();
    }

    /** The runs of the principal fraction, coded as -1 and 1, in Yates' order. */
    List<double[]> points() {
        return IntStream.range(0, weights.length)
                .mapToObj(run -> Arrays.stream(columns)
                        .mapToDouble(column -> 1 - 2 * (Integer.bitCount(~run & column) & 1))
                        .toArray())
                .toList();
    }

    /** The fraction with these columns, which include each base column. */
    static RegularFraction of(int[] columns, int runs) {
        RegularFraction fraction = new RegularFraction(new int[0], new int[runs], krawtchouk(0));
        for (int column : columns) {
            fraction = fraction.plus(column, krawtchouk(fraction.columns.length + 1));
        }
        return fraction;
    }

    /** Orders fractions from the least aberration to the most. */
    static Comparator<RegularFraction> byAberration() {
        return (a, b) -> Arrays.compare(a.words, b.words);
    }

    /** Each factor's column. */
    List<Integer> columns() {
        return Arrays.stream(columns).boxed().toList();
    }
}
