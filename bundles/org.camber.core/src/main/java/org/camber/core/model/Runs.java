package org.camber.core.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.camber.core.Interval;

/** The complete runs that a model is fitted to: settings and one response. Immutable. */
public final class Runs {
    private final double[][] inputs;
    private final double[] responses;
    private final int[] lines;
    private final Optional<Grouping> blocks;
    private final Optional<Grouping> wholePlots;
    private final ResponseKind kind;

    /** Empty where every run has the weight 1. */
    private final double[] weights;

    /** Empty where no run is censored. */
    private final List<Censoring> censoring;

    private final List<FailedRun> failures;

    /** Each run's setting, once it has been asked for. A fit asks many times. */
    private int[] numbering;

    /** The fields of runs that are being made. */
    private static final class Parts {
        double[][] inputs;
        double[] responses;
        int[] lines;
        Optional<Grouping> blocks = Optional.empty();
        Optional<Grouping> wholePlots = Optional.empty();
        ResponseKind kind = ResponseKind.MEASUREMENT;
        double[] weights = {};
        List<Censoring> censoring = List.of();
        List<FailedRun> failures = List.of();
    }

    private Runs(Parts parts) {
        inputs = parts.inputs;
        responses = parts.responses;
        lines = parts.lines;
        blocks = parts.blocks;
        wholePlots = parts.wholePlots;
        kind = parts.kind;
        weights = Arrays.stream(parts.weights).allMatch(weight -> weight == 1) ? new double[0] : parts.weights;
        censoring = parts.censoring.stream().allMatch(Censoring.NONE::equals) ? List.of() : parts.censoring;
        failures = parts.failures;
    }

    private Runs with(Consumer<Parts> change) {
        Parts parts = new Parts();
        parts.inputs = inputs;
        parts.responses = responses;
        parts.lines = lines;
        parts.blocks = blocks;
        parts.wholePlots = wholePlots;
        parts.kind = kind;
        parts.weights = weights;
        parts.censoring = censoring;
        parts.failures = failures;
        change.accept(parts);
        return new Runs(parts);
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
        Parts parts = new Parts();
        parts.inputs = copy(inputs);
        parts.responses = responses.clone();
        parts.lines = lines.clone();
        return new Runs(parts);
    }

    /** The same runs with other settings, one array for each input. Failed runs keep theirs. */
    public Runs withInputs(double[][] columns) {
        Arrays.stream(columns).forEach(column -> checkSize(column.length));
        return with(parts -> parts.inputs = copy(columns));
    }

    /** The same runs with other values of the response. */
    public Runs withResponses(double[] values) {
        checkSize(values.length);
        return with(parts -> parts.responses = values.clone());
    }

    /** The same runs, in these blocks. */
    public Runs withBlocks(Grouping groups) {
        checkSize(groups.size());
        return with(parts -> parts.blocks = Optional.of(groups));
    }

    /** The same runs, in these whole plots. */
    public Runs withWholePlots(Grouping groups) {
        checkSize(groups.size());
        return with(parts -> parts.wholePlots = Optional.of(groups));
    }

    public Runs withoutBlocks() {
        return with(parts -> parts.blocks = Optional.empty());
    }

    public Runs withoutWholePlots() {
        return with(parts -> parts.wholePlots = Optional.empty());
    }

    /** The same values, taken as another kind of response. */
    public Runs withKind(ResponseKind other) {
        return with(parts -> parts.kind = Objects.requireNonNull(other));
    }

    /** The same runs, with a positive {@link #weight} for each. */
    public Runs withWeights(double[] values) {
        checkSize(values.length);
        if (!Arrays.stream(values).allMatch(weight -> weight > 0 && Double.isFinite(weight))) {
            throw new IllegalArgumentException("A run's weight must be a positive number.");
        }
        return with(parts -> parts.weights = values.clone());
    }

    public Runs withoutWeights() {
        return with(parts -> parts.weights = new double[0]);
    }

    /** The same runs, with a {@link #censoring} for each. */
    public Runs withCensoring(List<Censoring> sides) {
        checkSize(sides.size());
        return with(parts -> parts.censoring = List.copyOf(sides));
    }

    /** The same runs, with each limit taken for an exact value. */
    public Runs withoutCensoring() {
        return with(parts -> parts.censoring = List.of());
    }

    /** The same runs, with these {@link #failures} instead of their own. */
    public Runs withFailures(List<FailedRun> failed) {
        return with(parts -> parts.failures = List.copyOf(failed));
    }

    private void checkSize(int size) {
        if (size != size()) {
            throw new IllegalArgumentException("There are " + size() + " runs, not " + size + ".");
        }
    }

    /** What the response is. */
    public ResponseKind kind() {
        return kind;
    }

    /**
     * Of how many measurements, units or trials the run's {@link #response} is the mean. Its variance is that of a single
     * one, divided by this. It is 1 unless stated, and need not be a whole number.
     */
    public double weight(int run) {
        return weights.length == 0 ? 1 : weights[run];
    }

    /** Whether any run's weight is other than 1. */
    public boolean isWeighted() {
        return weights.length > 0;
    }

    /** Whether the run's {@link #response} is its value, or only a limit of it. */
    public Censoring censoring(int run) {
        return censoring.isEmpty() ? Censoring.NONE : censoring.get(run);
    }

    /** Whether any run is censored. */
    public boolean isCensored() {
        return !censoring.isEmpty();
    }

    /** The runs that were made and gave no value. They are not among these runs, and every selection keeps them all. */
    public List<FailedRun> failures() {
        return failures;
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

    /** The run's value: for a proportion the share from 0 to 1, and for a censored run its limit. */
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
        return with(parts -> {
            parts.inputs = Arrays.stream(inputs).map(input -> pick(input, runs)).toArray(double[][]::new);
            parts.responses = pick(responses, runs);
            parts.lines = Arrays.stream(runs).map(run -> lines[run]).toArray();
            parts.blocks = blocks.map(groups -> groups.select(runs));
            parts.wholePlots = wholePlots.map(groups -> groups.select(runs));
            parts.weights = isWeighted() ? pick(weights, runs) : weights;
            parts.censoring =
                    isCensored() ? Arrays.stream(runs).mapToObj(censoring::get).toList() : censoring;
        });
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
                .sorted(bySettings
                        .thenComparingDouble(this::response)
                        .thenComparingDouble(this::weight)
                        .thenComparing(this::censoring))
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

    private static double[][] copy(double[][] columns) {
        return Arrays.stream(columns).map(double[]::clone).toArray(double[][]::new);
    }

    private static double[] pick(double[] values, int[] indexes) {
        double[] picked = new double[indexes.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = values[indexes[i]];
        }
        return picked;
    }
}
