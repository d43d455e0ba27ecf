package org.camber.io.internal.table.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a format's code makes of a stored number. */
class CellNumberFormatTest {
    @ParameterizedTest
    @ValueSource(strings = {"[<0.01]0.0%;0.00", "[>=1]0.0;0%", "[<0.01]0%;General", "[<0.01]0.0%"})
    void aFormatThatShowsOnlySomeNumbersAsPercentagesLeavesAllAsStored(String code) {
        assertThat(CellNumberFormat.of(170, code).cell(0.5, false).withPoint()).isEqualTo(0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0%", "0%;[Red]-0%;0", "[<0.01]0.00%;0%", "[=0]\"-\";0.0%;0.0%;@"})
    void otherPercentagesAreReadAsShown(String code) {
        assertThat(CellNumberFormat.of(170, code).cell(0.5, false).withPoint()).isEqualTo(50);
    }
}
