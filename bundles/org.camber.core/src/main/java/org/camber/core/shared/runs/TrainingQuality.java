package org.camber.core.shared.runs;

import java.util.Optional;
import org.apache.commons.math3.special.Beta;
import org.camber.core.model.Model;
import org.camber.core.model.Runs;
import org.camber.core.shared.wording.QualityWording;

/** What a model's fit to its own runs tells of its predictions, without a refit. */
public final class TrainingQuality {
    private static final int MIN_SPARE_SETTINGS = 5;

    /** With fewer runs to spare, the residuals tell nothing. */
    private static final double MIN_SPARE_RUNS = 2;

    /** A flexible model picks what fits best, so the test is stricter than it would be for fixed terms. */
    private static final double NOISE = 0.01;

    private TrainingQuality() {}

    /** How many parameters a model has in effect. Where its method does not tell, every term and block counts. */
    public static double parameters(Model model, Runs runs) {
        return model.trace().parameters() > 0
                ? model.trace().parameters()
                : model.surface().terms() + shifts(runs);
    }

    private static int shifts(Runs runs) {
        return runs.blocks().map(blocks -> blocks.labels().size() - 1).orElse(0);
    }

    /** The training R², without credit for the blocks' shifts. */
    public static double explained(Model model, Runs runs) {
        double[] means = Replicates.blockMeans(runs);
        return 1
                - (1 - model.training().r2())
                        / (1 - PredictionErrors.of(runs, run -> means[run]).r2());
    }

    /**
     * Whether a model has so many runs to spare, and follows them so well, that it needs no cross-validation to be known
     * as better than the mean. Generalised cross-validation estimates R²; the fewer runs are spare, the more it must reach.
     */
    public static boolean isClearlyUseful(Model model, Runs runs) {
        double parameters = parameters(model, runs);
        double used = parameters / runs.settingCount();
        double r2 = 1 - (1 - explained(model, runs)) / Math.pow(1 - used, 2);
        return runs.settingCount() - parameters >= MIN_SPARE_SETTINGS
                && r2 > Math.min(0.97, 0.2 + 1.5 * used)
                && runs.wholePlots().isEmpty();
    }

    /** A warning, if the model follows its runs no better than one with as many parameters follows pure noise. It is an F test. */
    public static Optional<String> noiseWarning(Model model, Runs runs) {
        double parameters = parameters(model, runs);
        double spare = runs.size() - parameters;
        double explained = explained(model, runs);
        double tested = Math.max(1, parameters - 1 - shifts(runs));
        double p = Beta.regularizedBeta(1 - Math.max(0, explained), spare / 2, tested / 2);
        return spare >= MIN_SPARE_RUNS && p > NOISE
                ? Optional.of(QualityWording.mayBeNoise(model.domain().response()))
                : Optional.empty();
    }
}
