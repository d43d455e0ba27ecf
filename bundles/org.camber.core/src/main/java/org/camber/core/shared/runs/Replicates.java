package org.camber.core.shared.runs;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.model.Censoring;
import org.camber.core.model.Grouping;
import org.camber.core.model.Runs;

/** For each run, what it shares with its true replicates: the others at its setting, in its block and its whole plot. */
public final class Replicates {
    private final Runs runs;
    private final int[] sets;
    private final double[] means;
    private final int[] counts;
    private final double[] weights;
    private final BitSet censored = new BitSet();

    public Replicates(Runs runs) {
        this(runs, withinGroups(runs, runs.settingNumbers()));
    }

    private Replicates(Runs runs, int[] sets) {
        this.runs = runs;
        this.sets = sets;
        means = new double[Arrays.stream(sets).max().orElse(-1) + 1];
        counts = new int[means.length];
        weights = new double[means.length];
        for (int run = 0; run < runs.size(); run++) {
            int set = sets[run];
            counts[set]++;
            weights[set] += runs.weight(run);
            means[set] += (runs.response(run) - means[set]) / (weights[set] / runs.weight(run));
            if (runs.censoring(run) != Censoring.NONE) {
                censored.set(set);
            }
        }
    }

    /** As if all runs had one setting, so that only blocks and whole plots part them. */
    public static Replicates ignoringSettings(Runs runs) {
        return new Replicates(runs, withinGroups(runs, new int[runs.size()]));
    }

    /** For each run, the constant that predicts its block best, or without blocks all runs: as a rule, their mean. */
    public static double[] blockMeans(Runs runs) {
        int[] blocks = withinGroups(runs.withoutWholePlots(), new int[runs.size()]);
        double[] means = SpareRuns.group(runs.size(), run -> blocks[run]).stream()
                .mapToDouble(members ->
                        PredictionErrors.bestConstant(members.length == runs.size() ? runs : runs.select(members)))
                .toArray();
        return Arrays.stream(blocks).mapToDouble(block -> means[block]).toArray();
    }

    private static int[] withinGroups(Runs runs, int[] sets) {
        for (Grouping groups : Stream.concat(runs.blocks().stream(), runs.wholePlots().stream())
                .toList()) {
            Map<Long, Integer> numbers = new HashMap<>();
            for (int run = 0; run < sets.length; run++) {
                long key = (long) sets[run] * groups.labels().size() + groups.group(run);
                numbers.putIfAbsent(key, numbers.size());
                sets[run] = numbers.get(key);
            }
        }
        return sets;
    }

    /** The number of this run's replicates, itself included. */
    public int count(int run) {
        return counts[sets[run]];
    }

    /** The number, from 0, that this run shares with its replicates. */
    public int set(int run) {
        return sets[run];
    }

    /** The total weight of this run and its replicates. */
    public double weight(int run) {
        return weights[sets[run]];
    }

    /** Whether neither this run nor any of its replicates is censored, so that their mean and scatter are known. */
    public boolean isExact(int run) {
        return !censored.get(sets[run]);
    }

    /** The weighted mean response of this run and its replicates. */
    public double mean(int run) {
        return means[sets[run]];
    }

    /** The degrees of freedom of the {@link #pureError}. */
    public int freedom() {
        return runs.size() - means.length;
    }

    /** The sum of squares of the runs around their replicates' means, each times its weight. */
    public double pureError() {
        return IntStream.range(0, runs.size())
                .mapToDouble(run -> runs.weight(run) * Math.pow(runs.response(run) - mean(run), 2))
                .sum();
    }
}
