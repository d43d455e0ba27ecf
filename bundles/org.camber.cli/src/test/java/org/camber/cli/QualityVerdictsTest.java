package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands say of good, spoilt and useless small experiments. All tables are synthetic. */
class QualityVerdictsTest {
    private static final String DOUBT = "Do not rely on it.";

    /** A rotatable composite in three inputs, with four centre runs. */
    private static final double[][] COMPOSITE = {
        {-1, -1, -1},
        {1, -1, -1},
        {-1, 1, -1},
        {1, 1, -1},
        {-1, -1, 1},
        {1, -1, 1},
        {-1, 1, 1},
        {1, 1, 1},
        {-1.682, 0, 0},
        {1.682, 0, 0},
        {0, -1.682, 0},
        {0, 1.682, 0},
        {0, 0, -1.682},
        {0, 0, 1.682},
        {0, 0, 0},
        {0, 0, 0},
        {0, 0, 0},
        {0, 0, 0}
    };

    @TempDir
    private Path folder;

    private String composite(IntToDoubleFunction response) throws IOException {
        return write(
                "runs.csv",
                "a,b,c,y\n"
                        + IntStream.range(0, COMPOSITE.length)
                                .mapToObj(run -> COMPOSITE[run][0] + "," + COMPOSITE[run][1] + "," + COMPOSITE[run][2]
                                        + "," + response.applyAsDouble(run) + "\n")
                                .collect(Collectors.joining()));
    }

    private static double hill(int run) {
        double[] x = COMPOSITE[run];
        return 80
                + 3 * x[0]
                + 2 * x[1]
                - x[2]
                + x[0] * x[1]
                - 3 * x[0] * x[0]
                - 2 * x[1] * x[1]
                + 0.2 * Math.sin(run * run);
    }

    private String noise() throws IOException {
        Random random = new Random(1);
        return composite(run -> random.nextGaussian());
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    private static JsonObject fit(String table, String... options) {
        Object[] arguments = Stream.concat(Stream.of("fit", table, "--response", "y", "--json"), Stream.of(options))
                .toArray();
        return JsonParser.parseString(CommandResult.camber(arguments).out()).getAsJsonObject();
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "siamor", "polynomial", "ridge", "gaussian-process"})
    void aGoodCompositeValidatesAndItsBadRunIsNamed(String method) throws IOException {
        JsonObject good = fit(composite(QualityVerdictsTest::hill), "--method", method);
        assertThat(good.get("cv_r2").getAsDouble()).isGreaterThan(0.6);
        assertThat(good.getAsJsonArray("suspicious_runs")).isEmpty();
        assertThat(good.has("without_suspicious_runs")).isFalse();

        JsonObject spoilt = fit(composite(run -> hill(run) - (run == 2 ? 15 : 0)), "--method", method);
        assertThat(spoilt.getAsJsonArray("suspicious_runs")).singleElement().satisfies(run -> {
            assertThat(run.getAsJsonObject().get("line").getAsInt()).isEqualTo(4);
            assertThat(run.getAsJsonObject().get("predicted").getAsDouble()).isCloseTo(hill(2), within(1.5));
        });
        assertThat(spoilt.getAsJsonObject("without_suspicious_runs")
                        .get("cv_rmse")
                        .getAsDouble())
                .isLessThan(spoilt.get("cv_rmse").getAsDouble());
    }

    @Test
    void theModelWithoutABadRunIsThatOfTheTableWithoutIt() throws IOException {
        String[] quadratic = {"--method", "polynomial", "--degree", "2"};
        String table = composite(run -> hill(run) - (run == 2 ? 15 : 0));
        JsonObject without = fit(table, quadratic).getAsJsonObject("without_suspicious_runs");
        List<String> lines = new ArrayList<>(Files.readAllLines(Path.of(table)));
        lines.remove(3);
        JsonObject rest = fit(write("rest.csv", String.join("\n", lines)), quadratic);
        for (String key : List.of("rmse", "cv_rmse")) {
            assertThat(without.get(key).getAsDouble()).isCloseTo(rest.get(key).getAsDouble(), within(1e-9));
        }
        // A corner of this design has the leverage 0.67, so least squares follows that share of the error.
        assertThat(without.get("largest_change").getAsDouble()).isCloseTo(0.67 * 15, within(0.5));
        assertThat(without.get("at")).hasToString("{\"a\":-1,\"b\":1,\"c\":-1}");

        write("y.fit", "table: runs.csv\nresponse: y\n");
        CommandResult.camber("report", folder.toString(), "--out", path("report.html"));
        assertThat(List.of(
                        CommandResult.camber("fit", table, "--response", "y").out(),
                        Files.readString(folder.resolve("report.html"))))
                .allMatch(text -> text.contains("Without line 4, the cross-validated error would be"));
    }

    /**
     * Each block has pairs at ± 1/2 around the means 1, 4, 3, the second 10 higher. That is a pure error of 3 on 6 degrees,
     * and a line with a shift misses the means by 32/3 on 3.
     */
    @Test
    void lackOfFitTakesPureErrorWithinBlocksAndCountsTheirShifts() throws IOException {
        String table = write("runs.csv", """
                day,a,y
                1,0,0.5
                1,0,1.5
                1,1,3.5
                1,1,4.5
                1,2,2.5
                1,2,3.5
                2,0,10.5
                2,0,11.5
                2,1,13.5
                2,1,14.5
                2,2,12.5
                2,2,13.5
                """);
        JsonObject test = fit(table, "--block", "day", "--method", "siamor", "--degree", "1")
                .getAsJsonObject("lack_of_fit");
        assertThat(test.get("pure_error_df").getAsInt()).isEqualTo(6);
        assertThat(test.get("f").getAsDouble()).isCloseTo(32 / 9.0 / 0.5, within(1e-4));
    }

    @Test
    void aSaturatedDesignSaysSoAndGivesNoNumber() throws IOException {
        String table = write("runs.csv", "a,b,y\n0,0,1\n0,1,3\n1,0,4\n1,1,9\n0,0,1.1\n0,1,3.1\n1,0,4.1\n1,1,9.1\n");
        JsonObject found = fit(table, "--method", "polynomial", "--degree", "2");
        assertThat(found.has("cv_r2")).isFalse();
        assertThat(found.get("warnings").toString()).contains("cannot be cross-validated", "the effects are real");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fit", "quick", "refit"})
    void whoeverActsOnAUselessModelIsWarned(String route) throws IOException {
        String table = noise();
        String model = path("y.model");
        write("y.fit", "table: runs.csv\nresponse: y\n");
        if (route.equals("refit")) {
            assertThat(CommandResult.camber("refit", folder.toString()).err()).contains(DOUBT);
        } else {
            fit(
                    table,
                    route.equals("quick") ? new String[] {"--out", model, "--quick"} : new String[] {"--out", model});
        }
        assertThat(Files.readString(Path.of(model)).contains(DOUBT)).isEqualTo(!route.equals("quick"));
        assertThat(Path.of(model)).content().contains("\"version\": 1");
        assertThat(CommandResult.camber("refit", folder.toString()).out()).startsWith("current");

        assertThat(CommandResult.camber("optimize", model, "--maximize", "y", "--json")
                        .out())
                .containsOnlyOnce(DOUBT);
        assertThat(CommandResult.camber("suggest", model, "--runs", "1").err()).containsOnlyOnce(DOUBT);
        assertThat(CommandResult.camber("export", model, "--out", path("y.py")).err())
                .contains(DOUBT);
        assertThat(folder.resolve("y.py")).content().contains(DOUBT);
        write("y.goals", "maximize y\n");
        CommandResult.camber("report", folder.toString(), "--quick", "--out", path("report.html"));
        assertThat(Files.readString(folder.resolve("report.html")).split("<h2>The goals in", -1)[1])
                .contains(DOUBT);
    }

    @Test
    void aGoodModelGetsNoWarning() throws IOException {
        fit(composite(QualityVerdictsTest::hill), "--quick", "--out", path("y.model"));
        assertThat(CommandResult.camber("optimize", path("y.model"), "--maximize", "y")
                        .err())
                .doesNotContain("cross-validated");
    }
}
