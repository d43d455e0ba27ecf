package org.camber.core.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.Interval;

/** The complete runs that a model is fitted to: settings and one response. Immutable. */
public final class Runs {
    private final double[][] inputs;
    private final double[] responses;
    private final int[] lines;
    private final Optional<Grouping> blocks;
    private final Optional<Grouping> wholePlots;

    /** Each run's setting, once it has been asked for. A fit asks many times. */
    private int[] numbering;

    private Runs(
            double[][] inputs,
            double[] responses,
            int[] lines,
            Optional<Grouping> blocks,
            Optional<Grouping> wholePlots) {
        this.blocks = blocks;
        this.wholePlots = wholePlots;
        this.inputs = inputs;
        this.responses = responses;
        this.lines = lines;
    }

    /**
     * Runs from columns.
     *
     * @param inputs one array for each input
     * @param lines for each run, the line of the table by which messages name it
     */
    public static Runs of(double[][] inputs, double[] responses, int[] lines) {
        if (lines.length != responses.length || Arrays.stream(inputs).anyMatch(input -> input.length != lines.length)) {
            throw new IllegalArgumentException("The columns of the runs differ in length.");
        }
        return new Runs(
                Arrays.stream(inputs).map(double[]::clone).toArray(double[][]::new),
                responses.clone(),
                lines.clone(),
                Optional.empty(),
                Optional.empty());
    }

    /** The same runs, in these blocks. */
    public Runs withBlocks(Grouping groups) {
        return new Runs(inputs, responses, lines, checked(groups), wholePlots);
    }

    /** The same runs, in these whole plots. */
    public Runs withWholePlots(Grouping groups) {
        return new Runs(inputs, responses, lines, blocks, checked(groups));
    }

    public Runs withoutBlocks() {
        return new Runs(inputs, responses, lines, Optional.empty(), wholePlots);
    }

    public Runs withoutWholePlots() {
        return new Runs(inputs, responses, lines, blocks, Optional.empty());
    }

    private Optional<Grouping> checked(Grouping groups) {
        if (groups.size() != size()) {
            throw new IllegalArgumentException("The groups are for another number of runs.");
        }
        return Optional.of(groups);
    }

    /** Which runs were made together, as on one day. Each block shifts the response by a fixed amount. */
    public Optional<Grouping> blocks() {
        return blocks;
    }

    /** Which runs shared one setting of the inputs that are hard to change. Each plot shifts the response at random. */
    public Optional<Grouping> wholePlots() {
        return wholePlots;
    }

    public int size() {
        return responses.length;
    }

    public int inputCount() {
        return inputs.length;
    }

    public double input(int run, int input) {
        return inputs[input][run];
    }

    /** The run's settings. */
    public double[] point(int run) {
        double[] point = new double[inputs.length];
        for (int j = 0; j < point.length; j++) {
            point[j] = inputs[j][run];
        }
        return point;
    }

    public double response(int run) {
        return responses[run];
    }

    public int line(int run) {
        return lines[run];
    }

    /** The range of an input's values. */
    public Interval range(int input) {
        return Interval.spanning(inputs[input]);
    }

    /** The given runs, in the given order. */
    public Runs select(int[] runs) {
        return new Runs(
                Arrays.stream(inputs).map(input -> pick(input, runs)).toArray(double[][]::new),
                pick(responses, runs),
                Arrays.stream(runs).map(run -> lines[run]).toArray(),
                blocks.map(groups -> groups.select(runs)),
                wholePlots.map(groups -> groups.select(runs)));
    }

    /**
     * For each run, the number of its setting, which its replicates share. Settings are numbered from 0 in the order
     * in which they first appear.
     */
    public int[] settingNumbers() {
        return numbering().clone();
    }

    private synchronized int[] numbering() {
        if (numbering == null) {
            numbering = number();
        }
        return numbering;
    }

    private int[] number() {
        int[] settings = new int[size()];
        // Open addressing on run numbers: a million runs need no object each.
        int[] slots = new int[Integer.highestOneBit(size() + 1) * 4];
        int count = 0;
        for (int run = 0; run < size(); run++) {
            int slot = hash(run) & (slots.length - 1);
            while (slots[slot] != 0 && compareSettings(slots[slot] - 1, run) != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            if (slots[slot] == 0) {
                slots[slot] = run + 1;
                settings[run] = count++;
            } else {
                settings[run] = settings[slots[slot] - 1];
            }
        }
        return settings;
    }

    /** The number of distinct settings. */
    public int settingCount() {
        return Arrays.stream(numbering()).max().orElse(-1) + 1;
    }

    /** The runs ordered by their settings and then their responses, whatever order they came in. */
    public Runs sorted() {
        Comparator<Integer> bySettings = this::compareSettings;
        return select(IntStream.range(0, size())
                .boxed()
                .sorted(bySettings.thenComparingDouble(this::response))
                .mapToInt(Integer::intValue)
                .toArray());
    }

    private int compareSettings(int a, int b) {
        for (double[] input : inputs) {
            if (input[a] != input[b]) {
                return input[a] < input[b] ? -1 : 1;
            }
        }
        return 0;
    }

    private int hash(int run) {
        long hash = 0;
        for (double[] input : inputs) {
            hash = (hash ^ Double.doubleToLongBits(input[run] + 0.0)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return (int) ((hash * 0xBF58476D1CE4E5B9L) >>> 32);
    }

    private static double[] pick(double[] values, int[] indexes) {
        double[] picked = new double[indexes.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = values[indexes[i]];
        }
        return picked;
    }
}
