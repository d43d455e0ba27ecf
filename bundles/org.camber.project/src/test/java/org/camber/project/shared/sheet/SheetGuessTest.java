package org.camber.project.shared.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.project.shared.files.ColumnRole;
import org.junit.jupiter.api.Test;

/** What the import wizard proposes, on synthetic tables of twelve runs. */
class SheetGuessTest {
    private static Column column(String name, IntToDoubleFunction value) {
        return new NumberColumn(
                name, "", IntStream.range(0, 12).mapToDouble(value).toArray());
    }

    @Test
    void leavesACountAndPointsOutCodes() {
        SheetGuess guess = SheetGuess.of(Table.of(List.of(
                column("kolejność", row -> row + 1),
                column("dostawca", row -> 1 + row * 3 % 4),
                column("speed", row -> 100 + 50 * (row % 3)),
                column("loss", row -> 20.3 + 9 * (row % 2) + row % 3 + row * 7 % 5 / 10.0))));
        assertThat(guess.sheet().fields())
                .extracting(field -> field.role())
                .containsExactly(ColumnRole.UNUSED, ColumnRole.INPUT, ColumnRole.INPUT, ColumnRole.RESPONSE);
        assertThat(guess.doubts()).singleElement().asString().endsWith("give dostawca the type 'Text or categories'.");
    }

    @Test
    void saysWhichColumnItTookForAnInput() {
        SheetGuess guess = SheetGuess.of(Table.of(List.of(
                column("speed", row -> 100 + 50 * (row % 2)),
                column("humidity", row -> 40 + row * row % 13 * 1.37 + row / 7.0),
                column("loss", row -> 20.3 + 9 * (row % 2) + row / 10.0))));
        assertThat(guess.doubts()).singleElement().asString().startsWith("Camber took humidity for an input");
    }
}
