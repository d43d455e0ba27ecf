package org.camber.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.camber.core.Progress;
import org.camber.core.fit.Task;
import org.camber.core.model.Surface;
import org.camber.core.shared.wording.Quantities;
import org.camber.effects.analysis.EffectsAnalysis;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * How often intervals hold the truth, and an idle input is active, for each kind of response. With {@code -Dcamber.tables=2000} it
 * prints the rates of a longer run.
 */
class ResponseKindRatesTest {
    private static final int QUICK = 150;
    private static final int TABLES = Integer.getInteger("camber.tables", QUICK);
    private static final int POINTS = 4;

    @ParameterizedTest
    @EnumSource(SimulatedResponse.class)
    void intervalsAndTestsKeepTheirLevel(SimulatedResponse kind) {
        RandomGenerator random = new Well19937c(1);
        double means = 0;
        double runs = 0;
        double active = 0;
        for (int table = 0; table < TABLES; table++) {
            Task task = kind.task(random);
            Surface surface = ReferenceCases.CATALOG
                    .method("polynomial")
                    .fit(task, Progress.NONE)
                    .surface();
            for (int i = 0; i < POINTS; i++) {
                double[] point = SimulatedResponse.point(random);
                double value = kind.draw(point, random);
                means +=
                        surface
                                .uncertainty()
                                .filter(known -> known.mean(point, 0.95).contains(kind.mean(point)))
                                .stream()
                                .count();
                runs += surface
                        .uncertainty()
                        .filter(known -> known.newRun(point, 0.95).contains(value))
                        .stream()
                        .count();
            }
            active += EffectsAnalysis.of(task, Progress.NONE).effects().get(2).isActive() ? 1 : 0;
        }
        double[] rates = {means / TABLES / POINTS, runs / TABLES / POINTS, active / TABLES};
        if (TABLES > QUICK) {
            System.out.println(kind + ": mean covered, run covered, idle input active "
                    + Arrays.stream(rates).mapToObj(Quantities::percent).toList());
        }

        assertThat(rates[0]).isBetween(0.9, 0.98);
        // Single passes and fails can only be covered all together, and these new counts lack their blocks' shifts.
        boolean wider = kind == SimulatedResponse.PASS_OR_FAIL || kind == SimulatedResponse.COUNTS_IN_BLOCKS;
        assertThat(rates[1]).isBetween(0.9, wider ? 1 : 0.98);
        assertThat(rates[2]).isBetween(0.005, 0.1);
    }
}
