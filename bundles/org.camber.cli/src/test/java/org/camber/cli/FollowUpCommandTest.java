package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camber.cli.CommandResult.camber;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code camber design} and {@code plot} with a table as the plan, and with a change that matters. */
class FollowUpCommandTest {
    @TempDir
    private Path folder;

    private static JsonObject json(Object... arguments) {
        return JsonParser.parseString(camber(Stream.concat(Stream.of(arguments), Stream.of("--json"))
                                .toArray())
                        .succeeded()
                        .out())
                .getAsJsonObject();
    }

    @Test
    void aFoldOverIsAppendedAsABlockThatTheAnalysisSees() throws IOException {
        // Synthetic: y = 2a + 3bc, and 10 more on the second day. At first a = bc.
        Path table = Files.writeString(
                folder.resolve("runs.csv"), "a,b,c,y\n1,-1,-1,5.1\n-1,1,-1,-5\n-1,-1,1,-4.9\n1,1,1,5\n");
        assertThat(camber("design", "--fold-over", table, "--append")
                        .succeeded()
                        .out())
                .contains("It frees a, b and c", "Added 4 runs");
        List<String> lines = Files.readAllLines(table);
        assertThat(lines.get(0)).isEqualTo("block,a,b,c,y");
        assertThat(lines.subList(1, 5)).allMatch(line -> line.startsWith("1,"));
        assertThat(lines.subList(5, 9)).containsExactlyInAnyOrder("2,-1,1,1,", "2,1,-1,1,", "2,1,1,-1,", "2,-1,-1,-1,");
        Files.write(
                table,
                lines.stream()
                        .map(line -> line.endsWith(",") ? line + (line.startsWith("2,-1") ? 11 : 9) : line)
                        .toList());
        assertThat(camber("effects", table, "--response", "y", "--terms", "a + b + c + b*c")
                        .succeeded()
                        .out())
                .containsPattern("(?i)block");
        assertThat(json("effects", table, "--response", "y", "--terms", "a + b + c + b*c")
                        .get("residual_sd")
                        .getAsDouble())
                .isLessThan(0.1);
    }

    @Test
    void axialRunsTakeStepsAndScalesFromThePlanAndFollowItsBlocks() throws IOException {
        Path plan = folder.resolve("plan.csv");
        Path both = folder.resolve("both.csv");
        camber(
                        "design",
                        "factorial",
                        "--factor=T=100..200 step 5",
                        "--factor=c=1..100 log",
                        "--center=2",
                        "--replicates=2",
                        "--blocks=2",
                        "--response=y",
                        "--out",
                        plan)
                .succeeded();
        camber("design", "--add-axial", plan, "--center=2", "--out", both).succeeded();
        List<String> lines = Files.readAllLines(both);
        assertThat(lines.subList(0, 13)).isEqualTo(Files.readAllLines(plan));
        assertThat(lines.subList(13, 19))
                .extracting(line -> line.split(",", 3)[2])
                .containsExactlyInAnyOrder(
                        "3,65,10,", "3,235,10,", "3,150,0.208,", "3,150,481,", "3,150,10,", "3,150,10,");
    }

    @Test
    void aPlanWithoutAResponseKeepsItsLastFactor() throws IOException {
        Path plan = Files.writeString(
                folder.resolve("plan.csv"),
                camber("design", "L4", "--factor=a=0..1", "--factor=b=0..1", "--factor=c=0..1")
                        .succeeded()
                        .out());
        assertThat(json("design", "fractional", "--fold-over", plan, "--fold-on", "c")
                        .getAsJsonArray("runs"))
                .hasSize(4)
                .allSatisfy(run -> assertThat(run.getAsJsonObject().get("block").getAsInt())
                        .isEqualTo(2));
        camber("design", "sobol", "--fold-over", plan).refused("design of its own");
        camber("design", "factorial", "--factor=a=0..1", "--append").refused("exactly one of");
        camber("design", "factorial").refused("--factor");
    }

    @Test
    void aSavedPlanIsDrawnWithThePowerThatItsDesignHad() throws IOException {
        Path plan = folder.resolve("plan.csv");
        Path numbers = folder.resolve("power.csv");
        JsonObject design = json(
                "design",
                "factorial",
                "--factor=a=0..1",
                "--factor=b=0..1",
                "--factor=c=0..1",
                "--replicates=2",
                "--effect-size=3",
                "--noise=3",
                "--out",
                plan);
        // R: 1 - pf(qf(0.95, 1, 9), 1, 9, ncp = 4)
        assertThat(design.getAsJsonObject("power").get("a*b").getAsDouble()).isCloseTo(0.431326, within(1e-6));
        assertThat(design.get("runs_needed").getAsInt()).isEqualTo(34);
        camber("plot", plan, "--kind=power", "--effect-size=1", "--out", numbers)
                .succeeded();
        assertThat(Files.readString(numbers)).startsWith("runs,a,b,c,a*b,").contains("\n16,0.4313", "\n24,0.6367");
        camber("plot", plan, "--kind=power", "--effect-size=1", "--out", folder.resolve("power.svg"))
                .succeeded();
        assertThat(Files.readString(folder.resolve("power.svg"))).contains("a, b, c and 3 more");
        camber("plot", plan, "--kind=power", "--noise=2", "--out", numbers).refused("--effect-size");
    }

    @Test
    void aTermWithoutATestHasNoPower() {
        JsonObject design = json("design", "factorial", "--factor=a=0..1", "--factor=b=0..1", "--effect-size=2");
        assertThat(design.getAsJsonObject("power").get("a").isJsonNull()).isTrue();
        assertThat(design.get("warnings").toString()).contains("nothing to test a against");
    }
}
