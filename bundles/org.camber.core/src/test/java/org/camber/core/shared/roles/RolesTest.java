package org.camber.core.shared.roles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RolesTest {
    private static final int ROWS = 18;

    private final Random random = new Random(1);
    private final Column speed = numbers("speed", row -> 100 * (1 + row % 3));
    private final Column feed = numbers("feed", row -> 0.1 * (1 + row / 3 % 3));

    @Test
    void takesAllButTheLastColumn() {
        assertThat(guess("y", speed, feed, measured("y")).inputs()).containsExactly("speed", "feed");
        assertThat(guess("y", measured("a"), measured("b"), measured("y")).inputs())
                .containsExactly("a", "b");
        assertThat(guess("x3", measured("x1"), measured("x2"), measured("x3")).inputs())
                .containsExactly("x1", "x2");
        assertThat(guess("y", texts("tool", "A", "B"), measured("a"), measured("y"))
                        .inputs())
                .containsExactly("tool", "a");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "StdOrder",
                "RunOrder",
                "Run",
                "Std",
                "PtType",
                "Blocks",
                "Nr.",
                "#",
                "ID",
                "index",
                "Unnamed: 0",
                "column1",
                "Versuch Nr.",
                "Versuchsnummer",
                "StdRfolge",
                "Blöcke",
                "N° essai",
                "OrdEssai",
                "Sample No",
                "Exp No",
                "weldnumber",
                "Datum"
            })
    void leavesBookkeeping(String name) {
        Roles roles = guess("y", numbers(name, row -> row + 1), speed, measured("y"));
        assertThat(roles.inputs()).containsExactly("speed");
        assertThat(roles.unused()).extracting(Roles.Unused::name).containsExactly(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NO", "Reynolds number", "charge", "Std", "index", "order", "time"})
    void keepsQuantitiesWithSuchNames(String name) {
        assertThat(guess("y", numbers(name, row -> 50 * (row % 3)), speed, measured("y"))
                        .inputs())
                .contains(name);
    }

    @Test
    void givesReasons() {
        Roles roles = guess(
                "y",
                TextColumn.ofDates("when", "", Collections.nCopies(ROWS, "2024-03-01")),
                texts("Pattern", "+-", "-+"),
                numbers("gap", row -> 2),
                speed,
                measured("y"),
                texts("Bemerkung", "ok", "noisy"),
                texts("excluded", "", "x"));
        assertThat(roles.unused())
                .extracting(Roles.Unused::reason)
                .containsExactly("date", "design pattern", "constant", "comment", "marks excluded runs");
    }

    @Test
    void leavesFurtherResponses() {
        assertThat(guess("MP2", speed, feed, measured("MP1"), measured("MP2"), measured("MP3"))
                        .inputs())
                .containsExactly("speed", "feed");
        assertThat(guess("force", speed, feed, measured("force"), measured("noise"))
                        .unused())
                .containsExactly(new Roles.Unused("noise", "another response"));
        assertThat(guess("y", speed, measured("Predicted y"), measured("y"), measured("RESI1"))
                        .inputs())
                .containsExactly("speed");
        assertThat(guess("noise", measured("A:speed"), measured("force"), measured("noise"))
                        .inputs())
                .containsExactly("A:speed");
    }

    @Test
    void goesOnWhereOneReadingIsLikeliestAndSaysSo() {
        Roles roles = guess("noise", speed, feed, measured("force"), measured("noise"));
        assertThat(roles.inputs()).containsExactly("speed", "feed");
        assertThat(roles.assumptions())
                .singleElement()
                .asString()
                .startsWith("Camber took force for a further response.");
        assertThat(guess("y", measured("oven temp"), measured("y"), measured("force"))
                        .inputs())
                .containsExactly("oven temp");
        assertThat(guess("y", measured("a"), measured("hardness"), measured("y"))
                        .inputs())
                .containsExactly("a");
        assertThat(guess("y", speed, numbers("defects", row -> row * row % 7), measured("y"))
                        .inputs())
                .containsExactly("speed");
        assertThat(guess("y", speed, measured("y"), feed).inputs()).containsExactly("speed", "feed");
    }

    @Test
    void asksWhereAColumnExplainsTheResponseAndThePlanDoesNot() {
        NumberColumn force = (NumberColumn) measured("force");
        Column y = numbers("y", row -> 3 * force.value(row) + 0.1 * random.nextGaussian());
        assertThatThrownBy(() -> guess("y", speed, feed, force, y))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("whether force is an input")
                .hasMessageEndingWith("inputs to speed, feed and force.");
        assertThatThrownBy(() -> guess("y", measured("oven temp"), y, force))
                .hasMessageEndingWith("inputs to oven temp and force.");
    }

    @Test
    void letsTheRulesSettleIt() {
        Table table = Table.of(List.of(numbers("Run", row -> row), speed, measured("force"), measured("noise")));
        assertThat(Roles.guess(table, List.of("noise"), List.of("FORCE", "run")).inputs())
                .containsExactly("Run", "speed", "force");
    }

    @Test
    void saysWhyNoInputIsLeft() {
        assertThatThrownBy(() -> guess("y", numbers("gap", row -> 2), measured("y")))
                .hasMessageContaining("gap (constant)");
    }

    @Test
    void takesPlannedDurationsButNoTimesOfDay() {
        assertThat(guess("y", speed, times("time", "00:10:00", "01:20:00"), measured("y"))
                        .inputs())
                .containsExactly("speed", "time");
        assertThat(guess("y", speed, times("Haltezeit", "1:00", "2:30"), measured("y"))
                        .inputs())
                .containsExactly("speed", "Haltezeit");
        assertThat(guess("y", speed, times("time", "08:00", "14:00"), measured("y"))
                        .inputs())
                .containsExactly("speed");
    }

    @Test
    void heedsModdesColumnOfIncludedRuns() {
        Column marks = texts("Incl/Excl", "Incl", "Incl", "Excl");
        assertThat(guess("y", marks, speed, measured("y")).inputs()).containsExactly("speed");
        assertThat(Roles.excluded(Table.of(List.of(marks)))).containsExactly(2, 5, 8, 11, 14, 17);
    }

    @Test
    void findsExcludedRuns() {
        assertThat(Roles.excluded(
                        Table.of(List.of(new TextColumn("Exclude", "", List.of("", "x", "No", "TRUE", "FALSE"))))))
                .containsExactly(1, 3);
        assertThat(Roles.excluded(Table.of(List.of(new NumberColumn("excluded", "", 0, 1, Double.NaN)))))
                .containsExactly(1);
        assertThat(Roles.excluded(Table.of(List.of(speed)))).isEmpty();
    }

    private static Roles guess(String response, Column... columns) {
        return Roles.guess(Table.of(List.of(columns)), List.of(response), List.of());
    }

    private Column measured(String name) {
        return numbers(name, row -> random.nextGaussian());
    }

    private static Column numbers(String name, IntToDoubleFunction value) {
        return new NumberColumn(
                name, "", IntStream.range(0, ROWS).mapToDouble(value).toArray());
    }

    private static Column times(String name, String... levels) {
        return TextColumn.ofDates(
                name,
                "",
                IntStream.range(0, ROWS)
                        .mapToObj(row -> levels[row % levels.length])
                        .toList());
    }

    private static Column texts(String name, String... levels) {
        return new TextColumn(
                name,
                "",
                IntStream.range(0, ROWS)
                        .mapToObj(row -> levels[row % levels.length])
                        .toList());
    }
}
