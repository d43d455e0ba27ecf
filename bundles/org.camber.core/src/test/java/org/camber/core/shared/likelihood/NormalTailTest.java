package org.camber.core.shared.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalTailTest {
    /** The expected values are R's, from pnorm and dnorm with logarithms. */
    @ParameterizedTest
    @CsvSource({
        "-8, -6.22096057427179e-16, 5.05227108353689e-15, 4.04181686683e-14",
        "-1, -0.17275377902345, 0.287599970939178, 0.370313714223",
        "0, -0.693147180559945, 0.797884560802865, 0.636619772368",
        "2, -3.78318433368203, 2.37321553282284, 0.885720899586",
        "3.99, -10.3178930784605, 4.21607476727745, 0.953148121837",
        "4, -10.3601014865273, 4.22560714448948, 0.953327161603",
        "10, -53.2312851505125, 10.0980932339625, 0.990554622174",
        "40, -804.608442013754, 40.0249688472063, 0.999377331584"
    })
    void keepsItsDigitsOnBothSides(double z, double logSurvival, double hazard, double slope) {
        assertThat(NormalTail.logSurvival(z)).isCloseTo(logSurvival, within(1e-9 * -logSurvival));
        assertThat(NormalTail.hazard(z)).isCloseTo(hazard, within(1e-9 * hazard));
        assertThat(NormalTail.hazardSlope(z)).isCloseTo(slope, within(1e-8 * slope));
    }

    @Test
    void followsItsAsymptotesFarOut() {
        assertThat(NormalTail.hazard(1e4)).isCloseTo(1e4 + 1e-4, within(1e-10));
        assertThat(NormalTail.hazardSlope(1e4)).isCloseTo(1 - 1e-8, within(1e-13));
        assertThat(NormalTail.hazard(-1e4)).isZero();
        assertThat(NormalTail.logSurvival(-1e4)).isCloseTo(0, within(0.0));
    }
}
