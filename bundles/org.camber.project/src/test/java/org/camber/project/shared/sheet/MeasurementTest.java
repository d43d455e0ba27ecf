package org.camber.project.shared.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.model.Experiment;
import org.camber.core.shared.text.Names;
import org.camber.io.TableFiles;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.files.ProjectTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeasurementTest {
    private static final String TRIALS = "speed,tested,good|1,20,18|1,25,20|2,20,11|2,22,9|3,20,3|3,24,5";

    @TempDir
    private Path folder;

    private Sheet guessed(String rows) throws IOException {
        Path file = Files.writeString(folder.resolve("given.csv"), rows.replace('|', '\n'));
        return SheetGuess.of(TableFiles.read(file).table()).sheet();
    }

    private Sheet savedAndRead(Sheet sheet, String name) {
        SheetFiles.write(sheet, folder.resolve(name), SheetFiles.OWN);
        ProjectTable read =
                ProjectTable.read(folder.resolve(name), UnaryOperator.identity(), SheetFiles.OWN, Progress.NONE);
        return Sheet.of(read.table(), read.roles()).withMeasured(read.measured());
    }

    private static List<String> texts(SheetColumn field) {
        return IntStream.range(0, field.cells().size())
                .mapToObj(field.cells()::text)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                TRIALS + "; good; out of tested",
                "speed,good,n|1,18,20|1,20,25|2,11,20|2,9,22|3,3,20|3,5,24; good; out of n",
                "speed,defects|1,0|1,2|2,5|2,3|3,14|3,9; defects; count",
                "speed,hours,failed|1,900,0|1,810,1|2,400,1|2,460,1|3,90,1|3,130,1; hours; ended by failed",
                "speed,hours,failed|1,900,no|1,810,yes|2,400,yes|2,460,yes|3,90,yes|3,130,yes; hours; ended by failed",
                "speed,specimens,gain|1,4,1.5|1,40,1.7|2,2,2.5|2,9,2.1|3,12,3.3|3,5,3.6; gain; mean of specimens",
                "speed,seal|1,pass|1,pass|2,fail|2,pass|3,fail|3,fail; seal; pass or fail",
                "speed,residue|1,<1.0|1,1.5|2,2.5|2,failed|3,4.5|3,5.5; residue; ''"
            })
    void theKindIsGuessedAndSaved(String rows, String response, String brief) throws IOException {
        Sheet sheet = savedAndRead(guessed(rows), "runs.csv");
        assertThat(sheet.names(ColumnRole.INPUT)).containsExactly("speed");
        assertThat(sheet.names(ColumnRole.RESPONSE)).containsExactly(response);
        assertThat(Measurement.of(sheet.field(Names.of(sheet.fields()).indexOf(response)))
                        .brief())
                .isEqualTo(brief);
    }

    @Test
    void aResponseFollowsItsColumnOfTrials() throws IOException {
        Sheet sheet = guessed(TRIALS);
        assertThat(sheet.describe(1, "made", "", ColumnRole.UNUSED, true).measured())
                .isEqualTo(Map.of("good", Experiment.UNSTATED.withTrials("made")));
        assertThatThrownBy(() -> sheet.deleteColumns(1)).hasMessageContaining("tested tells how good was measured");
        assertThatThrownBy(() -> sheet.describe(1, "tested", "", ColumnRole.INPUT, true))
                .hasMessageContaining("Change the kind of good first");
        assertThat(sheet.deleteColumns(1, 2).measured()).isEmpty();
        assertThat(sheet.describe(2, "good", "", ColumnRole.UNUSED, true).measured())
                .isEmpty();
    }

    @Test
    void trialsAreAColumnOrAWholeNumber() throws IOException {
        Sheet sheet = guessed(TRIALS);
        assertThat(sheet.measure(2, new Measurement(Measurement.Kind.SUCCESSES, "30"))
                        .field(2)
                        .measured()
                        .trials())
                .contains("30");
        for (String wrong : List.of("", "good", "2.5", "0", "nothing")) {
            assertThatThrownBy(() -> sheet.measure(2, new Measurement(Measurement.Kind.SUCCESSES, wrong)))
                    .hasMessageContaining("number of trials");
        }
    }

    @Test
    void zerosAndOnesCanBeMadeAPlainValue() throws IOException {
        Sheet sheet = guessed("speed,y|1,0|1,0|2,1|2,0|3,1|3,1");
        assertThat(Measurement.of(sheet.field(1)).kind()).isEqualTo(Measurement.Kind.PASS_FAIL);
        assertThat(Measurement.of(savedAndRead(sheet.measure(1, Measurement.PLAIN), "runs.csv")
                        .field(1)))
                .isEqualTo(Measurement.PLAIN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"runs.csv", "runs.xlsx"})
    void limitsAndFailuresAreResultsThatSurvivePastingAndSaving(String name) {
        Sheet pasted = CellRange.cell(Sheet.blank(4), 0, 0).paste("5\t<1\t<0,5\n6\t2\t> 8064\n7\t3\tfailed\n8\t4\ttbd");
        Sheet sheet = savedAndRead(pasted, name);
        assertThat(texts(sheet.field(2))).containsExactly("<0.5", ">8064", "failed", "tbd");
        assertThat(IntStream.range(0, 4).filter(sheet.field(2)::isUnreadable)).containsExactly(3);
        assertThat(IntStream.range(0, 4).filter(sheet.field(1)::isUnreadable))
                .as("a setting is never a limit")
                .containsExactly(0);
        assertThat(ColumnSummary.of(sheet, 2).facts())
                .extracting(fact -> fact.name() + " " + fact.value())
                .containsExactly("Values 0", "Only a limit 2", "Failed 1", "Unreadable 1");
    }

    @Test
    void typingPassAndFailMakesAResponseOfWords() {
        Sheet failed = CellRange.cell(Sheet.blank(2), 0, 2).type("fail");
        assertThat(CellRange.cell(failed, 1, 2).type("4.5").field(2).holdsNumbers())
                .isTrue();
        SheetColumn words = CellRange.cell(failed, 1, 2).type("pass").field(2);
        assertThat(texts(words)).containsExactly("fail", "pass");
        assertThat(Measurement.of(words).kind()).isEqualTo(Measurement.Kind.PASS_FAIL);
    }
}
