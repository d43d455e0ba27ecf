package org.camber.charts.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;

import org.camber.core.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisScaleTest {
    @ParameterizedTest
    @CsvSource({
        "871, 933, 4, 880 900 920",
        "-0.25, 0.31, 3, −0.2 0 0.2",
        "0.1, 0.3, 2, 0.1 0.2 0.3",
        "0, 3e9, 3, 0 1e9 2e9 3e9",
        "1.1e-7, 2.3e-7, 3, 1.5e−7 2e−7",
        "1000000.1, 1000000.4, 1, 1000000.2 1000000.4"
    })
    void ticksAreRoundAndTellTheirValuesApart(double low, double high, int most, String labels) {
        assertThat(AxisScale.tight("", new Interval(low, high)).ticks(most))
                .map(AxisScale.Tick::label)
                .containsExactly(labels.split(" "));
    }

    @Test
    void countsHaveNoFractions() {
        assertThat(AxisScale.tight("", new Interval(0.5, 2.5))
                        .as(AxisScale.Kind.WHOLE_NUMBERS)
                        .ticks(10))
                .map(AxisScale.Tick::label)
                .containsExactly("1", "2");
    }

    @ParameterizedTest
    @CsvSource({
        "0.001, 10, 5, 0.001 0.01 0.1 1 10",
        "9, 110, 4, 10 20 50 100",
        "1, 1e12, 3, 1 10000 1e8 1e12",
        "480, 560, 4, 480 500 520 540 560"
    })
    void logarithmicTicksAreRound(double low, double high, int most, String labels) {
        assertThat(AxisScale.tight("", new Interval(low, high))
                        .as(AxisScale.Kind.LOGARITHMIC)
                        .ticks(most))
                .map(AxisScale.Tick::label)
                .containsExactly(labels.split(" "));
    }
}
