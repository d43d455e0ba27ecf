package org.camber.core.shared.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "3, 3, 3",
        "-0.0, 0, 0",
        "0.000125, 0.000125, 0.000125",
        "1e-9, 1e-9, 1e-9",
        "123456.789, 123456.789, 123457",
        "2.5e20, 2.5e20, 2.5e20",
        "0.123456, 0.123456, 0.1235"
    })
    void writesNumbersExactlyAndBriefly(double value, String exact, String brief) {
        assertThat(Numbers.exact(value)).isEqualTo(exact);
        assertThat(Numbers.brief(value)).isEqualTo(brief);
    }

    @Test
    void keepsTheDigitsThatMatterWithinARange() {
        assertThat(Numbers.within(1_000_000.123_456, 2)).isEqualTo("1000000.123");
    }

    @Property(tries = 1000, seed = "1")
    void exactTextReadsBack(@ForAll long seed) {
        double value = Double.longBitsToDouble(new Random(seed).nextLong() & ~(1L << 52));
        assertThat(Double.parseDouble(Numbers.exact(value))).isEqualTo(value);
    }
}
