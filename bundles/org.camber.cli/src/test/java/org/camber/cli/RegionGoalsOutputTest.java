package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.cli.CommandResult.camber;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Best settings on a region and outside a thin slice, as text, JSON and report. The tables are synthetic. */
class RegionGoalsOutputTest {

    @TempDir
    Path folder;

    private Path fit(String header, Stream<String> rows) throws IOException {
        Path table = Files.writeString(
                folder.resolve("runs.csv"), rows.collect(Collectors.joining("\n", header + "\n", "\n")));
        Path model = folder.resolve("y.model");
        camber("fit", table, "--response=y", "--method=polynomial", "--degree=1", "--quick", "--out", model)
                .succeeded();
        return model;
    }

    private static JsonObject json(CommandResult result) {
        return JsonParser.parseString(result.succeeded().out()).getAsJsonObject();
    }

    @Test
    void valuesAndCombinationsAreOptions() throws IOException {
        Path model = fit(
                "tool,speed,nozzle,y",
                IntStream.range(0, 18)
                        .mapToObj(run -> "AB".charAt(run % 2) + "," + (100 + 50 * (run / 2 % 3)) + "," + run / 6 + ","
                                + (-run % 2 * 9 + run / 2 % 3 * 2 + run / 6)));
        Object[] goals = {
            "--maximize=y",
            "--values=nozzle=0.25,0.4,0.6,speed=100,140,200",
            "--forbid=TOOL = \"a\" and speed > 150",
            "--json"
        };
        assertThat(json(camber(Stream.concat(Stream.of("optimize", model), Stream.of(goals))
                                .toArray()))
                        .get("settings"))
                .hasToString("{\"tool\":\"A\",\"speed\":140,\"nozzle\":0.6}");
        assertThat(camber("optimize", model, "--maximize=y", "--forbid=tool = \"C\"")
                        .err())
                .contains("tool has no level 'C'");
    }

    @Test
    void aWindowNamesTheComponentThatMakesUpTheRest() throws IOException {
        Path model = fit(
                "a,b,c,y",
                IntStream.range(0, 25)
                        .filter(run -> run % 5 + run / 5 <= 4)
                        .mapToObj(run -> run % 5 * 25 + "," + run / 5 * 25 + "," + (100 - run % 5 * 25 - run / 5 * 25)
                                + "," + (run % 5 + run / 5)));
        JsonObject answer =
                json(camber("optimize", model, "--limit=y <= 2.01", "--step=a=5,b=5", "--window", "--json"));
        assertThat(answer.get("among_runs").isJsonNull()).isTrue();
        assertThat(answer.getAsJsonObject("window").get("box"))
                .hasToString("{\"a\":[0,25],\"b\":[0,25],\"c\":[50,100]}");
        assertThat(answer.getAsJsonObject("window").get("balance")).hasToString("[\"c\"]");
        assertThat(camber("optimize", model, "--limit=y <= 2.01", "--step=a=5,b=5", "--window")
                        .succeeded()
                        .out())
                .containsPattern("c +the rest: 50 to 100")
                .contains("let c make up the rest of 100.");
    }

    @Test
    void theBestSettingsAmongThinRunsStandBesideTheBest() throws IOException {
        Path model = fit(
                "a,b,y",
                IntStream.range(0, 30).mapToObj(run -> run + "," + (run + run % 3) + "," + (run - 2 * (run % 3))));
        JsonObject answer = json(camber("optimize", model, "--maximize=y", "--json"));
        assertThat(answer.get("settings")).hasToString("{\"a\":29,\"b\":0}");
        JsonObject among = answer.getAsJsonObject("among_runs").getAsJsonObject("settings");
        assertThat(among.get("a").getAsDouble() - among.get("b").getAsDouble()).isBetween(-2.0, 1.0);
        CommandResult text = camber("optimize", model, "--maximize=y").succeeded();
        assertThat(text.out()).contains("but outside the runs", "\nBest among the runs, with a desirability of");
        assertThat(text.err()).contains("The best settings lie outside the runs", "All runs so far keep 'a - ");
        Files.writeString(folder.resolve("runs.goals"), "maximize y\n");
        camber("report", folder, "--quick", "--out", folder.resolve("report.html"))
                .succeeded();
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("lie outside the runs", "<h3>Best among the runs</h3>");
    }
}
