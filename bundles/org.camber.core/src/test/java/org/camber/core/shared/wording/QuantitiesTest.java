package org.camber.core.shared.wording;

import static org.assertj.core.api.Assertions.assertThat;

import org.camber.core.Interval;
import org.camber.core.model.Response;
import org.camber.core.table.NumberColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitiesTest {
    private static final Response TEN_DECADES = new Response("y", "", new Interval(1, 1e10));

    @ParameterizedTest
    @CsvSource({"3, 3", "3.14159, 3.14", "0.000123456, 0.000123", "2.5e-12, 2.5e-12", "12345.6, 12300", "2.5e9, 2.5e9"})
    void aPositiveResponseKeepsItsDigitsAtEverySize(double value, String text) {
        assertThat(Quantities.amount(TEN_DECADES, value)).isEqualTo(text);
    }

    @Test
    void aRoundingErrorIsZero() {
        assertThat(Quantities.amount(new Response("y", "", new Interval(0, 10)), 3e-15))
                .isEqualTo("0");
        assertThat(Quantities.amount(new Response("y", "", new Interval(1, 10)), -3e-15))
                .isEqualTo("0");
    }

    @Test
    void aNarrowRangeCallsForMoreDigits() {
        Response narrow = new Response("y", "", new Interval(1000, 1001));
        assertThat(Quantities.interval(narrow, 1000.12345, 1000.6789)).isEqualTo("1000.123 to 1000.679");
    }

    @ParameterizedTest
    @CsvSource({
        "1, over 99 %",
        "0.991, over 99 %",
        "0.99, 99 %",
        "0.5, 50 %",
        "0.01, 1 %",
        "0.009, under 1 %",
        "0, under 1 %"
    })
    void aChanceNeverClaimsCertainty(double chance, String text) {
        assertThat(Quantities.chance(chance)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"0.0312, p = 0.0312, 0.0312", "0.0001, p = 0.0001, 0.0001", "0.00009, p < 0.0001, <0.0001"})
    void sentencesAndTablesCutPValuesAlike(double p, String statement, String cell) {
        assertThat(Quantities.pStatement(p)).isEqualTo(statement);
        assertThat(Quantities.cell(new NumberColumn("p", "", p), 0)).isEqualTo(cell);
    }

    @Test
    void otherColumnsAreNotCut() {
        assertThat(Quantities.cell(new NumberColumn("F", "", 0.00009), 0)).isEqualTo("0.00009");
    }
}
