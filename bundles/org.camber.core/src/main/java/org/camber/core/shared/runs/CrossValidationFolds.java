package org.camber.core.shared.runs;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.shared.concurrent.Parallel;

/** Splits runs for cross-validation. Replicates stay together, and the split is the same every time. */
public final class CrossValidationFolds {
    private static final long SEED = 20_10_15955;

    private final Runs runs;
    private final int[] foldOfRun;
    private final int count;

    /** At most so many folds; fewer where there are fewer distinct settings. */
    public CrossValidationFolds(Runs runs, int most) {
        this.runs = runs;
        int[] settings = runs.settingNumbers();
        int distinct = runs.settingCount();
        count = Math.min(most, distinct);
        int[] foldOfSetting = new int[distinct];
        SplittableRandom random = new SplittableRandom(SEED);
        for (int i = 0; i < distinct; i++) {
            int other = random.nextInt(i + 1);
            foldOfSetting[i] = foldOfSetting[other];
            foldOfSetting[other] = i % count;
        }
        foldOfRun =
                Arrays.stream(settings).map(setting -> foldOfSetting[setting]).toArray();
    }

    public int count() {
        return count;
    }

    /** The runs all of whose levels occur in other folds too. No model is meant to predict the others. */
    public int[] withKnownLevels(Domain domain) {
        BitSet unknown = new BitSet();
        for (int j = 0; j < domain.size(); j++) {
            if (domain.input(j) instanceof Factor.Categorical factor) {
                int[] folds = new int[factor.levels().size()];
                for (int run = 0; run < foldOfRun.length; run++) {
                    folds[(int) runs.input(run, j)] |= 1 << foldOfRun[run];
                }
                for (int run = 0; run < foldOfRun.length; run++) {
                    if (Integer.bitCount(folds[(int) runs.input(run, j)]) < 2) {
                        unknown.set(run);
                    }
                }
            }
        }
        return IntStream.range(0, foldOfRun.length)
                .filter(run -> !unknown.get(run))
                .toArray();
    }

    /** Each run's prediction by a surface that was fitted without the run's fold. */
    public double[] predictions(Function<Runs, Surface> fit, Progress progress) {
        double[] predictions = new double[runs.size()];
        AtomicInteger done = new AtomicInteger();
        Parallel.map(count, fold -> {
            progress.checkCancelled();
            Surface surface = fit.apply(runs.select(IntStream.range(0, runs.size())
                    .filter(run -> foldOfRun[run] != fold)
                    .toArray()));
            for (int run = 0; run < predictions.length; run++) {
                if (foldOfRun[run] == fold) {
                    predictions[run] = surface.predict(runs.point(run));
                }
            }
            progress.report("Cross-validating", done.incrementAndGet() / (double) count);
            return fold;
        });
        return predictions;
    }
}
