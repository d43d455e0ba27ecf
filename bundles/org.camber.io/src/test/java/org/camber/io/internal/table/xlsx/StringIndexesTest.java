package org.camber.io.internal.table.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StringIndexesTest {
    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '`',
            value = {
                "<c t=\"s\" r=\"A1\"><v>2000000000</v></c>, true",
                "<c r=\"A1\" t=\"s\"><v>12</v></c><c r=\"B1\"><v>2000000000</v></c>, false",
                "<c r=\"A1\" t=\"s\"/><c r=\"B1\"><v>2000000000</v></c>, false"
            })
    void tellsAnAbsurdStringIndexFromALargeNumber(String cells, boolean absurd) {
        StringIndexes indexes = new StringIndexes();
        for (byte next : cells.getBytes(StandardCharsets.US_ASCII)) {
            indexes.scan(new byte[] {next}, 1);
        }
        assertThat(indexes.areOutOfRange()).isEqualTo(absurd);
    }
}
