package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.doe.StudyCases.fit;
import static org.camber.doe.StudyCases.grid;
import static org.camber.doe.StudyCases.polynomial;
import static org.camber.doe.StudyCases.refused;
import static org.camber.doe.StudyCases.study;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.core.model.Provenance;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A name means exactly the column that it names, and a level exactly that level. */
class StudyNamesTest {
    /** With d = T + 10 t and D = 5 - T, on a grid. */
    private static final Table TABLE = Table.of(List.of(
            column("T", x -> x[0]),
            column("t", x -> x[1]),
            column("Speed", x -> x[2]),
            column("d", x -> x[0] + 10 * x[1]),
            column("D", x -> 5 - x[0])));

    private static final Model OF_TEMPERATURE = fit(TABLE, polynomial("D", 1).withInputs("T", "Speed"));
    private static final Model OF_TIME = fit(TABLE, polynomial("d", 1).withInputs("t", "Speed"));

    private static Column column(String name, ToDoubleFunction<double[]> formula) {
        return new NumberColumn(
                name, "", grid(3, 3).stream().mapToDouble(formula).toArray());
    }

    /** Two levels in turn, at x = 0 to 5. The second adds 100 to y and z. */
    private static Table batches(String first, String second) {
        double[] values = IntStream.range(0, 12)
                .mapToDouble(i -> Math.floorDiv(i, 2) + 100 * (i % 2) + Math.sin(i) / 100)
                .toArray();
        return Table.of(List.of(
                new TextColumn(
                        "batch",
                        "",
                        IntStream.range(0, 12)
                                .mapToObj(i -> i % 2 == 0 ? first : second)
                                .toList()),
                new NumberColumn(
                        "x",
                        "",
                        IntStream.range(0, 12).map(i -> i / 2).asDoubleStream().toArray()),
                new NumberColumn("y", "", values),
                new NumberColumn("z", "", values)));
    }

    private static Optimum.Solution best(Study study) {
        return study.optimize(Progress.NONE).best();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fix t = 1",
                "limit t <= 0.5",
                "step t = 0.5",
                "limit t + Speed <= 1",
                "maximize d",
                "limit d <= 1"
            })
    void aGoalAboutAnotherColumnOfTheTableIsRefused(String goal) {
        refused(() -> study(OF_TEMPERATURE, goal), "is a column of the table, but no model was fitted with it");
    }

    @Test
    void letterCaseIsFreeWhereNoOtherColumnCouldBeMeant() {
        assertThat(best(study(OF_TEMPERATURE, "maximize D", "fix speed = 0.25")).settings())
                .containsExactly(0.0, 0.25);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fix t = 1", "limit t + Speed <= 1"})
    void aGuessIsSaidWhereTheModelDoesNotListItsTablesColumns(String goal) {
        Study study = study(OF_TEMPERATURE.withProvenance(Provenance.UNKNOWN), "maximize D", goal);

        assertThat(study.optimize(Progress.NONE).warnings()).contains("'t' is taken for the model's 'T'.");
    }

    @Test
    void twoModelsKeepTheirColumnsApart() {
        Study study =
                study(List.of(OF_TEMPERATURE, OF_TIME), "maximize D", "limit d >= 3", "fix t = 0.75", "fix Speed = 0");

        assertThat(Names.of(study.inputs())).containsExactly("T", "Speed", "t");
        assertThat(study.limits()).containsExactly(new Goal.Limit("d", Interval.atLeast(3)));
        assertThat(best(study).settings()).containsExactly(0.0, 0.0, 0.75);
    }

    @Test
    void rowsSelectedByOneColumnDoNotNarrowAnother() {
        Model early = fit(TABLE, polynomial("d", 1).withInputs("T").withRows("t = 0.5"));
        Model hot = fit(TABLE, polynomial("D", 1).withInputs("Speed", "T").withRows("T >= 0.5"));
        Study study = study(List.of(early, hot), "maximize d");

        assertThat(best(study).settings().get(0)).isEqualTo(1);
        assertThat(StudyCases.values(study.suggest(1, Progress.NONE).table(), "t"))
                .containsExactly(0.5);
    }

    @Test
    void plannedRunsAreNotReadFromAnotherColumn() {
        Table withoutTemperature = Table.of(TABLE.columns().subList(1, 5));
        Table withoutResponse = Table.of(TABLE.columns().subList(0, 4));

        refused(() -> study(OF_TEMPERATURE).suggest(1, withoutTemperature, Progress.NONE), "no column 'T'");
        assertThat(study(OF_TEMPERATURE)
                        .suggest(1, withoutResponse, Progress.NONE)
                        .planned())
                .isEqualTo(27);
    }

    @ParameterizedTest
    @CsvSource({"1.1,1.10", "A,a"})
    void similarLevelsStayApart(String first, String second) {
        Table table = batches(first, second);
        Model both = fit(table, polynomial("y", 1).withInputs("batch", "x"));
        Model ofFirst = fit(table, polynomial("y", 1).withInputs("x").withRows("batch = " + first));
        Model ofSecond = fit(table, polynomial("z", 1).withInputs("x").withRows("batch = " + second));

        assertThat(best(study(both, "minimize y", "fix batch = " + second))
                        .predictions()
                        .get(0)
                        .value())
                .isBetween(99.0, 101.0);
        assertThat(best(study(List.of(both, ofSecond), "minimize y"))
                        .predictions()
                        .get(0)
                        .value())
                .isBetween(99.0, 101.0);
        refused(() -> study(List.of(both, ofSecond), "fix batch = " + first), "was not fitted with");
        refused(() -> study(List.of(ofFirst, ofSecond)), "Use them one at a time");
        NextRuns next = study(ofSecond).suggest(1, table, Progress.NONE);
        assertThat(next.table().column("batch").text(0)).isEqualTo(second);
        assertThat(next.planned()).isZero();
    }

    @Test
    void aNumberThatCouldBeTwoLevelsIsRefused() {
        Model both = fit(batches("1.1", "1.10"), polynomial("y", 1).withInputs("batch", "x"));
        Table planned = Table.of(List.of(new NumberColumn("batch", "", 1.1), new NumberColumn("x", "", 2.5)));

        refused(() -> study(both).suggest(1, planned, Progress.NONE), "could mean several levels of batch");
    }
}
