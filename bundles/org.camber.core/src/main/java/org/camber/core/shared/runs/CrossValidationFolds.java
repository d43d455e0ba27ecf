package org.camber.core.shared.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.model.Censoring;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.shared.concurrent.Parallel;

/**
 * Splits runs for cross-validation, in the same way every time. A whole plot is left out as a whole, and without plots a
 * setting with its replicates. No fold takes what {@link SpareRuns} says a fit needs. So the runs at a design's centre
 * are left out one by one, and a run that every fit needs is in no fold.
 */
public final class CrossValidationFolds {
    private static final long SEED = 20_10_15955;

    /** Settings share a fold only if they leave this share of the information, so that chance makes no fold unfair. */
    private static final double SHARED_FOLD = 0.02;

    /** Where settings cannot share a fold, more folds are made, up to so many. */
    private static final int MAX_FOLDS = 40;

    /** Few settings are all needed in every fit; with many, fewer folds tell as much in half the time. */
    private static final int FEW_SETTINGS = 30;

    private final Runs runs;
    private final List<int[]> folds = new ArrayList<>();

    /** So many folds; fewer where there are fewer settings or whole plots, and more where the fits need that. */
    public CrossValidationFolds(SpareRuns spare, int wanted) {
        runs = spare.runs();
        List<int[]> units = runs.wholePlots()
                .map(plots -> SpareRuns.group(runs.size(), plots::group))
                .orElseGet(spare::bySetting);
        int count = Math.min(wanted, units.size());
        int[] foldOfUnit = new int[units.size()];
        SplittableRandom random = new SplittableRandom(SEED);
        for (int i = 0; i < foldOfUnit.length; i++) {
            int other = random.nextInt(i + 1);
            foldOfUnit[i] = foldOfUnit[other];
            foldOfUnit[other] = i % count;
        }
        List<int[]> displaced = new ArrayList<>();
        for (int[] members : SpareRuns.group(units.size(), unit -> foldOfUnit[unit])) {
            settle(Arrays.stream(members).mapToObj(units::get).toList(), spare, displaced);
        }
        displaced.forEach(unit -> place(unit, spare, count));
    }

    /** The folds on which a model's error is reported. */
    public static CrossValidationFolds forReport(SpareRuns spare) {
        return new CrossValidationFolds(spare, spare.runs().settingCount() <= FEW_SETTINGS ? 10 : 5);
    }

    /** Makes a fold of as many of these units as go together. */
    private void settle(List<int[]> units, SpareRuns spare, List<int[]> displaced) {
        List<int[]> taken = new ArrayList<>();
        for (int[] unit : units) {
            if (runs.wholePlots().isEmpty() && spare.isCentre(unit[0])) {
                Arrays.stream(unit).forEach(run -> displaced.add(new int[] {run}));
            } else if (runs.size() > SpareRuns.MAX_RUNS || spare.canSpare(unit)) {
                taken.add(unit);
            }
        }
        int[] fold = fill(new int[0], taken, spare, displaced);
        if (fold.length > 0) {
            folds.add(fold);
        }
    }

    /** Adds units to a fold. Halving finds the few that do not fit among very many. */
    private static int[] fill(int[] fold, List<int[]> units, SpareRuns spare, List<int[]> displaced) {
        int[] all = IntStream.concat(Arrays.stream(fold), units.stream().flatMapToInt(Arrays::stream))
                .toArray();
        if (units.isEmpty() || spare.canSpare(all, SHARED_FOLD)) {
            return all;
        }
        if (units.size() == 1) {
            displaced.add(units.get(0));
            return fold;
        }
        int half = units.size() / 2;
        int[] begun = fill(fold, units.subList(0, half), spare, displaced);
        return fill(begun, units.subList(half, units.size()), spare, displaced);
    }

    /** Puts a unit in the smallest fold that can take it, or else in one of its own. */
    private void place(int[] unit, SpareRuns spare, int wanted) {
        if (!spare.canSpare(unit)) {
            return;
        }
        folds.sort(Comparator.comparingInt(fold -> fold.length));
        for (int i = 0; i < folds.size() && folds.size() >= wanted; i++) {
            int[] joined = IntStream.concat(Arrays.stream(folds.get(i)), Arrays.stream(unit))
                    .toArray();
            if (spare.canSpare(joined, SHARED_FOLD)) {
                folds.set(i, joined);
                return;
            }
        }
        if (folds.size() < MAX_FOLDS) {
            folds.add(unit);
        }
    }

    public int count() {
        return folds.size();
    }

    /** The runs that are in a fold, in order. */
    public int[] heldOut() {
        return folds.stream().flatMapToInt(Arrays::stream).sorted().toArray();
    }

    /**
     * Whether at least half of the settings are left out in turn, with runs that differ and are not all limits. The errors of
     * others say little about the model.
     */
    public boolean isRepresentative() {
        int[] settings = runs.settingNumbers();
        int[] held = heldOut();
        long tested = Arrays.stream(held).map(run -> settings[run]).distinct().count();
        return count() > 1
                && 2 * tested >= runs.settingCount()
                && Arrays.stream(held).anyMatch(run -> runs.censoring(run) == Censoring.NONE)
                && Arrays.stream(held).anyMatch(run -> runs.response(run) != runs.response(held[0]));
    }

    /** Each run's prediction by a surface that was fitted without the run's fold; NaN for a run that is in none. */
    public double[] predictions(Function<Runs, Surface> fit, Progress progress) {
        double[] predictions = new double[runs.size()];
        Arrays.fill(predictions, Double.NaN);
        AtomicInteger done = new AtomicInteger();
        Parallel.map(folds, fold -> {
            progress.checkCancelled();
            Surface surface = fit.apply(without(runs, fold));
            for (int run : fold) {
                predictions[run] = surface.predictRun(runs, run);
            }
            progress.report("Cross-validating", done.incrementAndGet() / (double) count());
            return fold;
        });
        return predictions;
    }

    /**
     * The errors of these predictions on the runs that were left out. R² compares them with those of the mean, which with
     * blocks is each block's own, so that a model gets no credit for their shifts. Whole plots are few, so there the mean
     * must do without each fold too.
     */
    public PredictionErrors errors(double[] predictions) {
        int[] held = heldOut();
        Runs tested = runs.select(held);
        double[] means = Replicates.blockMeans(runs);
        if (runs.wholePlots().isPresent()) {
            IntUnaryOperator block =
                    run -> runs.blocks().map(blocks -> blocks.group(run)).orElse(0);
            for (int[] fold : folds) {
                int[] rest = kept(runs, fold).toArray();
                double[] restMeans = Replicates.blockMeans(runs.select(rest));
                Map<Integer, Double> others = new HashMap<>();
                IntStream.range(0, rest.length).forEach(i -> others.put(block.applyAsInt(rest[i]), restMeans[i]));
                Arrays.stream(fold).forEach(run -> means[run] = others.get(block.applyAsInt(run)));
            }
        }
        return PredictionErrors.against(tested, run -> predictions[held[run]], run -> means[held[run]]);
    }

    /** All runs but the given ones. */
    public static Runs without(Runs runs, int... left) {
        return runs.select(kept(runs, left).toArray());
    }

    private static IntStream kept(Runs runs, int[] left) {
        BitSet kept = new BitSet();
        kept.set(0, runs.size());
        Arrays.stream(left).forEach(kept::clear);
        return kept.stream();
    }
}
