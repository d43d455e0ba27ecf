package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camber.cli.CommandResult.camber;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.model.Experiment;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.io.ReadOptions;
import org.camber.io.TableFiles;
import org.camber.project.Camber;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.files.ColumnsFile;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.files.ProjectTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a plan or a table's roles to a model that allows for its blocks. Synthetic: y = a + b, and 10 more in the second block. */
class BlockRolesTest {
    @TempDir
    Path folder;

    private Path table(String column) throws IOException {
        return Files.writeString(
                folder.resolve("runs.csv"),
                IntStream.range(0, 12)
                        .mapToObj(i -> (1 + i / 6) + "," + i % 3 + "," + i % 2 + "," + (i % 3 + i % 2 + 10 * (i / 6)))
                        .collect(Collectors.joining("\n", column + ",a,b,y\n", "\n")));
    }

    private double rmse(Path table, Object... options) {
        JsonObject fit = camber(Stream.concat(
                                Stream.of("fit", table, "--response", "y", "--quick", "--json"), Stream.of(options))
                        .toArray())
                .succeeded()
                .json();
        assertThat(fit.get("inputs")).hasToString("[\"a\",\"b\"]");
        return fit.get("rmse").getAsDouble();
    }

    private void setRole(Path table, ColumnRole role) {
        Project project = new Project(folder, Camber.catalog());
        ProjectTable read = project.table(table, Progress.NONE);
        String column = read.table().columns().get(0).name();
        new ColumnsFile(
                        ReadOptions.NONE,
                        Map.of(column, role, "a", ColumnRole.INPUT, "b", ColumnRole.INPUT),
                        Map.of(),
                        Map.of(),
                        Experiment.UNSTATED)
                .saveBeside(table);
        assertThat(new Project(folder, Camber.catalog()).roles(table, Progress.NONE))
                .containsEntry(column, role);
    }

    @Test
    void aColumnOfAnyNameCanBeTheBlock() throws IOException {
        Path table = table("oven load");
        assertThat(rmse(table, "--block", "oven load")).isLessThan(0.01);
        setRole(table, ColumnRole.BLOCK);
        assertThat(folder.resolve("runs.columns")).content().contains("version: 2", "block: oven load");
        assertThat(rmse(table)).isLessThan(0.01);
        setRole(table, ColumnRole.UNUSED);
        assertThat(folder.resolve("runs.columns")).content().contains("version: 1");
        assertThat(rmse(table)).isGreaterThan(4.9);
    }

    @Test
    void aColumnNamedBlockIsOneUnlessItIsTurnedOff() throws IOException {
        Path table = table("Block");
        assertThat(rmse(table)).isLessThan(0.01);
        assertThat(rmse(table, "--block", "none")).isGreaterThan(4.9);
        // As the first release saved its plans.
        Files.writeString(folder.resolve("runs.columns"), "version: 1\ninputs: a, b\nresponses: y\nunused: Block\n");
        assertThat(rmse(table)).isLessThan(0.01);
        setRole(table, ColumnRole.UNUSED);
        assertThat(rmse(table)).isGreaterThan(4.9);
        setRole(table, ColumnRole.BLOCK);
        assertThat(folder.resolve("runs.columns")).content().contains("version: 1");
        assertThat(rmse(table)).isLessThan(0.01);
    }

    @Test
    void aPlansBlocksAreFittedAndNeverOptimised() throws IOException {
        Path plan = folder.resolve("plan.csv");
        camber(
                        "design",
                        "central-composite",
                        "--factor",
                        "a=0..2",
                        "--factor",
                        "b=0..2",
                        "--blocks",
                        2,
                        "--response",
                        "y",
                        "--out",
                        plan)
                .succeeded();
        Table runs = TableFiles.read(plan).table();
        ToDoubleBiFunction<String, Integer> cell = (name, row) -> ((NumberColumn) runs.column(name)).value(row);
        double[] y = IntStream.range(0, runs.rowCount())
                .mapToDouble(row -> 10 * cell.applyAsDouble("block", row)
                        - Math.pow(cell.applyAsDouble("a", row) - 1.2, 2)
                        - Math.pow(cell.applyAsDouble("b", row) - 0.7, 2))
                .toArray();
        TableFiles.write(
                Table.of(runs.columns().stream()
                        .map(column -> column.name().equals("y") ? new NumberColumn("y", "", y) : column)
                        .toList()),
                plan,
                Camber.catalog());
        Path model = folder.resolve("y.model");
        assertThat(rmse(plan, "--out", model)).isLessThan(0.01);
        CommandResult best =
                camber("optimize", model, "--maximize", "y", "--json").succeeded();
        assertThat(best.err()).doesNotContain("stale");
        JsonObject settings = best.json().getAsJsonObject("settings");
        assertThat(settings.keySet()).containsExactly("a", "b");
        assertThat(settings.get("a").getAsDouble()).isCloseTo(1.2, within(0.02));
        assertThat(best.json().getAsJsonObject("predicted").get("y").getAsDouble())
                .isCloseTo(15, within(0.02));
    }
}
