package org.camber.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.TextColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each folder under forms holds one synthetic table: as clean.csv, and in the forms in which people save it. */
class TableFormsTest {
    /** The forms in which something that could be data is left out or renamed. */
    private static final Set<String> DOUBTFUL = Set.of(
            "notes-below.csv",
            "summary-below.csv",
            "second-table.csv",
            "repeated-header.csv",
            "second-sheet.xlsx",
            "second-table.xlsx",
            "notes-below-and-beside.xlsx",
            "duplicate-and-empty.csv",
            "markdown.md");

    @ParameterizedTest
    @MethodSource("org.camber.io.Tables#forms")
    void givesTheTableOfItsCleanTwin(Path form) {
        Reading reading = TableFiles.read(form);
        assertThat(Tables.content(reading.table()))
                .isEqualTo(Tables.content(
                        TableFiles.read(form.resolveSibling("clean.csv")).table()));
        boolean headless = form.getParent().endsWith("no-header") && !form.endsWith("clean.csv");
        assertThat(reading.warnings().isEmpty())
                .as("%s", reading.warnings())
                .isEqualTo(!headless && !DOUBTFUL.contains(form.getFileName().toString()));
    }

    @ParameterizedTest
    @MethodSource("org.camber.io.Tables#forms")
    void readsTheSameWithItsDecisionsGiven(Path form) {
        Reading guessed = TableFiles.read(form);
        // A last line means that every line up to it is a run, a repeated header too.
        ReadOptions decided = guessed.decided();
        Reading told = TableFiles.read(
                form, form.endsWith("repeated-header.csv") ? ReadOptions.NONE.withHeaderLine(1) : decided);
        assertThat(Tables.content(told.table())).isEqualTo(Tables.content(guessed.table()));
        assertThat(told.decided()).isEqualTo(decided);
    }

    @Test
    void readsTheCleanTwinAsWritten() {
        Reading reading = TableFiles.read(Tables.FORMS.resolve("labels/clean.csv"));
        assertThat(Tables.labels(reading))
                .containsExactly("day", "material", "temp [°C]", "offset [mm]", "share [%]", "force [N]");
        assertThat(((NumberColumn) reading.table().column("offset")).value(0)).isEqualTo(-0.0015);
        assertThat(Tables.cells(reading, "material"))
                .startsWith("Stähl, \"hard\"", "Alu")
                .hasSize(10);
        assertThat(((TextColumn) reading.table().column("day")).holdsDates()).isTrue();
        assertThat(((TextColumn) reading.table().column("material")).holdsDates())
                .isFalse();
    }

    @Test
    void choosesASheetByNameOrNumber() {
        Path file = Tables.FORMS.resolve("numbers/second-sheet.xlsx");
        assertThat(TableFiles.read(file).sheets()).containsExactly("Cover", "Runs", "Calibration");
        assertThat(TableFiles.read(file).warnings())
                .singleElement()
                .asString()
                .contains("'Runs'", "'Calibration'", "set the sheet");
        for (String sheet : List.of("calibration", "3")) {
            assertThat(Tables.cells(TableFiles.read(file, ReadOptions.NONE.withSheet(sheet)), "reading"))
                    .containsExactly("1.01", "2.03");
        }
        assertThatThrownBy(() -> TableFiles.read(file, ReadOptions.NONE.withSheet("Rusn")))
                .hasMessageContaining("Did you mean 'Runs'?");
    }

    @Test
    void readsTheSecondTableAsItsWarningSays() {
        Path file = Tables.FORMS.resolve("numbers/second-table.xlsx");
        assertThat(TableFiles.read(file).warnings()).singleElement().asString().contains("header line to 14");
        Reading second = TableFiles.read(file, ReadOptions.NONE.withHeaderLine(14));
        assertThat(Tables.labels(second)).containsExactly("weight", "reading");
        assertThat(second.table().line(0)).isEqualTo(15);
    }
}
