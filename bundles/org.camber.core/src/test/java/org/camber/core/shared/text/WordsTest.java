package org.camber.core.shared.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource({
        "pressure [bar], 14, pressure [bar]",
        "pressure [bar], 11, pressure",
        "Barrel temperature in zone 2 near the nozzle [°C], 11, Barrel te…2",
        "Barrel temperature in zone 2 near the nozzle [°C], 14, Barrel…2 [°C]",
        "Z2 barrel temperature, 11, Z2 bar…ture",
        "Water temperature at the inlet [°C], 18, Water t…inlet [°C]",
        "😀😀😀😀😀😀, 4, 😀😀…😀"
    })
    void anAbridgedLabelKeepsWhatTellsItFromOthers(String label, int length, String expected) {
        assertThat(Words.abridged(label, length)).isEqualTo(expected);
    }
}
