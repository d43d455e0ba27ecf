package org.camber.core.shared.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.camber.core.model.ResponseKind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExponentialFamilyTest {
    /** The expected values are R's, from each family's dev.resids and variance. */
    @ParameterizedTest
    @CsvSource({
        "MEASUREMENT, 3, 1, 4, 1",
        "COUNT, 3, 1.5, 1.158883083, 1.5",
        "COUNT, 0, 1.5, 3, 1.5",
        "PROPORTION, 0.25, 0.5, 0.261624072, 0.25",
        "PROPORTION, 1, 0.8, 0.446287103, 0.16",
        "PROPORTION, 0, 0.8, 3.218875825, 0.16"
    })
    void agreesWithR(ResponseKind kind, double value, double mean, double deviance, double variance) {
        ExponentialFamily family = ExponentialFamily.of(kind);
        assertThat(family.unitDeviance(value, mean)).isCloseTo(deviance, within(1e-8));
        assertThat(family.variance(mean)).isCloseTo(variance, within(1e-12));
    }
}
