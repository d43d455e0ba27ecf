package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.cli.CommandResult.camber;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.camber.core.table.Table;
import org.camber.io.ModelFiles;
import org.camber.io.TableFiles;
import org.camber.project.Camber;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.files.FieldRemedies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Blocks and whole plots under other names. Synthetic: y = a + b, a shift for each of four groups, and a little noise. */
class SuspectedGroupsTest {
    private static final String HINT = "looks like a label";

    @TempDir
    Path folder;

    /** Four groups of six runs. Where a is held, it is 10 in two groups and 20 in the others. */
    private Path table(String header, String labels, boolean held) throws IOException {
        String[] label = labels.split(" ", -1);
        StringBuilder text = new StringBuilder(header + "\n");
        for (int run = 0; run < 24; run++) {
            int group = run / 6;
            int a = 10 + 10 * ((held ? group : run) % 2);
            int b = 5 + 5 * (run % 3);
            String y = String.valueOf(a + b + 3 * group + run * 7 % 5 / 10.0);
            text.append(
                            header.endsWith(",y")
                                    ? label[group] + "," + a + "," + b + "," + y
                                    : a + "," + b + "," + y + "," + label[group])
                    .append('\n');
        }
        return Files.writeString(folder.resolve("runs.csv"), text);
    }

    private static CommandResult effects(Path table, Object... options) {
        return camber(Stream.concat(Stream.of("effects", table, "--response", "y"), Stream.of(options))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "lot, 4711 4720 4735 4802, false, not used, --block lot",
        "lot, 1 2 3 4, true, not used, --whole-plot lot",
        "Day, 1 2 3 4, false, used as an input, --block Day",
        "oven_run, 1 2 3 4, true, used as an input, --whole-plot oven_run",
        "batch, B1 B2 B3 B4, true, used as an input, --whole-plot batch",
        "date, 2024-03-01 2024-03-02 2024-03-05 2024-03-06, false, not used, --block date"
    })
    void oneWarningNamesTheFlag(String name, String labels, boolean held, String use, String flag) throws IOException {
        Path table = table(name + ",a,b,y", labels, held);
        assertThat(effects(table).succeeded().err())
                .containsOnlyOnce(HINT)
                .contains("it is " + use, "give " + flag + ".");
        assertThat(camber("fit", table, "--response", "y", "--quick")
                        .succeeded()
                        .err())
                .containsOnlyOnce(HINT)
                .contains("give " + flag + ".");
    }

    @ParameterizedTest
    @CsvSource({"load, 40 45 50 55", "day, 1 7 14 28", "heat, on off on off", "nozzle, 1 2 3 4", "load [kN], 1 2 3 4"})
    void aFactorIsNotSuspected(String name, String labels) throws IOException {
        assertThat(effects(table(name + ",a,b,y", labels, false)).succeeded().err())
                .doesNotContain(HINT);
    }

    @ParameterizedTest
    @CsvSource({"--block, Day", "--block, none", "--whole-plot, none", "--inputs, 'Day,a,b'", "--where, Day = 2"})
    void whatTheUserHasSettledIsNotQuestioned(String flag, String value) throws IOException {
        assertThat(effects(table("Day,a,b,y", "1 2 3 4", false), flag, value)
                        .succeeded()
                        .err())
                .doesNotContain(HINT);
    }

    @Test
    void aColumnsFileCanSayThatThereAreNoBlocks() throws IOException {
        Path table = table("lot,a,b,y", "1 2 3 4", false);
        Files.writeString(folder.resolve("runs.columns"), "inputs: a, b\nunused: lot\n");
        assertThat(effects(table).succeeded().err()).contains(HINT);
        Files.writeString(folder.resolve("runs.columns"), "version: 2\ninputs: a, b\nblock: none\n");
        assertThat(effects(table).succeeded().err()).doesNotContain(HINT);
    }

    @ParameterizedTest
    @CsvSource({"Day, 1", "nozzle, 0"})
    void proposedRolesComeWithTheDoubt(String name, int count) throws IOException {
        Table table = TableFiles.read(table(name + ",a,b,y", "1 2 3 4", false)).table();
        assertThat(ColumnRole.doubts(table, ColumnRole.guess(table, List.of())))
                .hasSize(count)
                .allMatch(warning -> warning.startsWith("Day " + HINT));
    }

    @Test
    void aRuleMakesAnInput() throws IOException {
        Path table = table("Day,a,b,y", "1 2 3 4", false);
        assertThat(camber("fit", table, "--response", "y", "--quick", "--increasing", "Day")
                        .succeeded()
                        .err())
                .doesNotContain(HINT);
    }

    @Test
    void theOptimiserSaysThatItSetsALabel() throws IOException {
        Path model = folder.resolve("y.model");
        camber("fit", table("Day,a,b,y", "1 2 3 4", false), "--response", "y", "--quick", "--out", model)
                .succeeded();
        assertThat(camber("optimize", model, "--maximize", "y").succeeded().err())
                .containsOnlyOnce(HINT)
                .contains("fit the model again with Day as the block column");
        assertThat(FieldRemedies.WORDING.reworded(
                        ModelFiles.open(model, Camber.catalog()).warnings()))
                .anyMatch(warning -> warning.contains("give Day the role 'Block' in the table"));
    }

    @Test
    void theQuestionAboutALastColumnOffersTheBlock() throws IOException {
        effects(table("a,b,y,Day", "1 2 3 4", false)).refused("give --block Day.", "--inputs a,b,Day");
    }

    @Test
    void twoBlockColumnsAreRefused() throws IOException {
        effects(table("lot,a,b,y", "1 2 3 4", false), "--block", "a,lot")
                .refused("Only one column can hold the blocks");
    }

    @Test
    void blocksOfOneRunAreRefused() throws IOException {
        Path table = Files.writeString(folder.resolve("runs.csv"), "lot,a,y\n1,0,1\n2,0,2\n3,1,4\n4,1,6\n");
        effects(table, "--block", "lot").refused("No two runs have the same value in the column lot");
    }

    @ParameterizedTest
    @CsvSource({"Block, ''", "lot, lot"})
    void addedRunsLeaveTheirBlockToTheUser(String name, String stated) throws IOException {
        Path model = folder.resolve("y.model");
        camber(
                        "fit",
                        table(name + ",a,b,y", "1 2 3 4", false),
                        "--response",
                        "y",
                        "--block",
                        stated,
                        "--quick",
                        "--out",
                        model)
                .succeeded();
        assertThat(camber("suggest", model, "--runs", 2, "--append").succeeded().err())
                .contains("The column " + name + " is left blank for you to fill");
    }
}
