package org.camber.core.shared.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.camber.core.model.Censoring;
import org.camber.core.model.Runs;
import org.junit.jupiter.api.Test;

class PredictionErrorsTest {
    private static Runs runs(double... responses) {
        return Runs.of(new double[][] {new double[responses.length]}, responses, new int[responses.length]);
    }

    private static PredictionErrors errors(Runs runs, double... predictions) {
        return PredictionErrors.of(runs, run -> predictions[run]);
    }

    @Test
    void aWeightCountsAsSoManyCopies() {
        Runs weighted = runs(1, 5, 6).withWeights(new double[] {3, 1, 2});
        PredictionErrors copies = errors(runs(1, 1, 1, 5, 6, 6), 2, 2, 2, 3, 6, 6);
        assertThat(errors(weighted, 2, 3, 6).rmse()).isCloseTo(Math.sqrt(7 / 6.0), within(1e-12));
        assertThat(errors(weighted, 2, 3, 6).r2()).isCloseTo(copies.r2(), within(1e-12));
        // Around the weighted mean of 10/3.
        assertThat(new Replicates(weighted).pureError()).isCloseTo(100 / 3.0, within(1e-12));
    }

    @Test
    void aCensoredRunCountsOnlyOnTheWrongSide() {
        Runs runs = runs(2, 4, 10, 10)
                .withCensoring(List.of(Censoring.NONE, Censoring.NONE, Censoring.ABOVE, Censoring.ABOVE));
        assertThat(errors(runs, 3, 3, 50, 500).rmse()).isCloseTo(1, within(1e-12));
        assertThat(errors(runs, 3, 3, 50, 5).rmse()).isCloseTo(3, within(1e-12));
    }

    @Test
    void aPredictionBeyondTheEndOfATestCountsAsThatEnd() {
        List<Censoring> sides = List.of(Censoring.NONE, Censoring.NONE, Censoring.ABOVE);
        assertThat(errors(runs(2, 9, 10).withCensoring(sides), 3, 40, 40).rmse())
                .isCloseTo(1, within(1e-12));
        // One run that was stopped at 5 sets no end for the others.
        assertThat(errors(runs(2, 9, 5).withCensoring(sides), 33, 40, 40).rmse())
                .isCloseTo(31, within(1e-12));
    }

    /** The limits agree with every constant between the exact runs, so the best one is 3, and not the mean of all values. */
    @Test
    void noConstantGetsCreditFromLimits() {
        Runs runs = runs(2, 4, 100, 0)
                .withCensoring(List.of(Censoring.NONE, Censoring.NONE, Censoring.BELOW, Censoring.ABOVE));
        assertThat(errors(runs, 3, 3, 3, 3).r2()).isCloseTo(0, within(1e-12));
        assertThat(Replicates.blockMeans(runs)[0]).isCloseTo(3, within(1e-12));
    }
}
