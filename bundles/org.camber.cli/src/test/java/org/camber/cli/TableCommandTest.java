package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.cli.CommandResult.camber;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableCommandTest {
    static final Path FORMS = CommandResult.file("bundles/org.camber.io/src/test/resources/forms");

    @TempDir
    Path folder;

    @Test
    void printsCleanCsvAndSaysWhatWasDecided() throws IOException {
        CommandResult outcome =
                camber("table", FORMS.resolve("numbers/windows-1252.csv")).succeeded();
        assertThat(outcome.out()).isEqualTo(Files.readString(FORMS.resolve("numbers/clean.csv")));
        assertThat(outcome.err())
                .contains(
                        "10 rows of 4 columns",
                        "--encoding windows-1252 --delimiter semicolon --decimal comma --header-line 1");
    }

    @Test
    void describesColumnsAsJson() throws IOException {
        CommandResult outcome = camber("table", file("day;y [mm]\n05.08.24;1,5\n06.08.24;tbd\n;2\n"), "--json")
                .succeeded();
        assertThat(outcome.json().get("rows").getAsInt()).isEqualTo(3);
        assertThat(outcome.json().get("columns")).isEqualTo(JsonParser.parseString("""
                [{name: day, unit: '', type: text, missing: 1, dates: true},
                 {name: y, unit: mm, type: number, missing: 1, unreadable: [{line: 3, text: tbd}]}]
                """));
        assertThat(outcome.err()).startsWith("warning: In column 'y', 'tbd' in line 3");
    }

    @Test
    void overridesEachGuess() throws IOException {
        Path file = file("junk \"\nlot~u~y\n-~-~Stk\n1~5 V~1,250\n2~6 V~-99\n3~7 V~2\n");
        CommandResult outcome = camber(
                "table",
                file,
                "--delimiter",
                "~",
                "--decimal",
                "point",
                "--encoding",
                "latin1",
                "--header-line",
                2,
                "--units-line",
                3,
                "--last-line",
                5,
                "--missing",
                "-99",
                "--text-columns",
                "lot",
                "--number-columns",
                "u");
        assertThat(outcome.succeeded().out()).isEqualTo("lot,u [V],y [Stk]\n'1,5,1250\n'2,6,\n");
        assertThat(outcome.err()).doesNotContain("warning");
    }

    @Test
    void convertsAFileButReplacesNone() throws IOException {
        Path source = file("x;y\n1;2,5\n");
        Path workbook = folder.resolve("runs.xlsx");
        assertThat(camber("table", source, "--out", workbook).succeeded().out()).isEmpty();
        assertThat(camber("table", workbook, "--sheet", "runs").succeeded().out())
                .isEqualTo("x,y\n1,2.5\n");
        camber("table", source, "--out", source).refused("not replaced");
        camber("table", source, "--out", workbook).refused("not replaced");
    }

    @Test
    void refusesBadOptionsAndFiles() throws IOException {
        Path file = file("speed,y\n1,2\n");
        camber("table", file, "--decimal", "both").refused("point or comma");
        camber("table", file, "--delimiter", "\"").refused("delimiter");
        camber("table", file, "--encoding", "no such").refused("windows-1252");
        camber("table", file, "--sheet", "1").refused("no sheets");
        camber("table", file, "--header-line", "-1").refused("counted from 1");
        camber("table", file, "--text-columns", "sped").refused("Did you mean 'speed'?");
        camber("table", folder).refused("folder");
        camber("table", folder.resolve("run.csv")).refused("Did you mean 'runs.csv'?");
    }

    @Test
    void readsTablesAsTheirAuthorsSavedThem() throws IOException {
        for (JsonElement entry : JsonParser.parseString(
                        Files.readString(CommandResult.shared("as-saved/readings.json")))
                .getAsJsonArray()) {
            JsonObject expected = entry.getAsJsonObject();
            JsonObject read = camber(
                            "table",
                            CommandResult.shared(
                                    "as-saved/" + expected.get("file").getAsString()),
                            "--json")
                    .succeeded()
                    .json();
            assertThat(read.get("rows")).isEqualTo(expected.get("rows"));
            assertThat(read.getAsJsonArray("columns"))
                    .hasSize(expected.get("n_columns").getAsInt());
            assertThat(read.getAsJsonObject("reading").get("header_line")).isEqualTo(expected.get("header_line"));
        }
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("runs.csv"), text);
    }
}
