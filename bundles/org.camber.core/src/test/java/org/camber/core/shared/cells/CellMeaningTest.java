package org.camber.core.shared.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.model.Censoring;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.TextColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which texts are limits, failures and verdicts. */
class CellMeaningTest {
    @ParameterizedTest
    @CsvSource({
        "<1.0,BELOW,1",
        "> 8064,ABOVE,8064",
        "≤0.5,BELOW,0.5",
        "=>2,ABOVE,2",
        "8064+,ABOVE,8064",
        "＜-4e-3,BELOW,-0.004"
    })
    void aLimitHasASideAndANumber(String text, Censoring side, double value) {
        LimitText limit = LimitText.of(text).orElseThrow();
        assertThat(limit.side()).isEqualTo(side);
        assertThat(limit.value()).isEqualTo(value);
        assertThat(LimitText.of(limit.with(value)).orElseThrow().value()).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<LOD", "< LOQ", "n.d.", "BDL", "<1e999", ">max"})
    void aLimitMayLackItsNumber(String text) {
        assertThat(CellMeaning.ofText(text)).isEqualTo(CellMeaning.UNSTATED_LIMIT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "failed",
                "FAILED!",
                "broken",
                "sample broke",
                "Probe gebrochen",
                "zerstört",
                "Échec",
                "roto",
                "mislukt",
                "失敗"
            })
    void theseReportAFailure(String text) {
        assertThat(CellMeaning.ofText(text)).isEqualTo(CellMeaning.FAILURE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "n/a",
                "-",
                "tbd",
                "pending",
                "not broken",
                "kein Bruch",
                "repeat the run that failed in May",
                "<b>",
                "1<2"
            })
    void theseSayNothingOfAResult(String text) {
        assertThat(CellMeaning.ofText(text)).isEqualTo(CellMeaning.UNREADABLE);
    }

    @Test
    void failedIsAVerdictBesidePassedButNoAnswerBesideYes() {
        NumberColumn verdicts = passFail("OK", "n.i.O.", "failed", "tbd").numbers();
        assertThat(IntStream.range(0, 4).mapToObj(verdicts::text)).containsExactly("1", "0", "0", "tbd");
        NumberColumn answers = passFail("ja", "nein", "failed", "").numbers();
        assertThat(IntStream.range(0, 4).mapToObj(answers::text)).containsExactly("1", "0", "failed", "");
        assertThat(PassFailColumn.of(new TextColumn("y", "", List.of("good", "fair", "poor"))))
                .isEmpty();
    }

    private static PassFailColumn passFail(String... cells) {
        return PassFailColumn.of(new TextColumn("y", "", List.of(cells))).orElseThrow();
    }
}
