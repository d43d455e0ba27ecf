package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.cli.CommandResult.camber;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.shared.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitCommandTest {
    private static final Path GLASS = CommandResult.file("examples/glass-bending/runs.csv");
    private static final Path PRESS = CommandResult.file("examples/press-hardening/runs.csv");

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('|', '\n'));
    }

    private CommandResult fit(String table, Object... options) throws IOException {
        return camber(Stream.concat(Stream.of("fit", write("runs.csv", table), "--response", "y"), Stream.of(options))
                .toArray());
    }

    private static List<String> verdicts(JsonObject json) {
        return new Json(json)
                .children("rules").stream().map(rule -> rule.text("verdict")).toList();
    }

    @Test
    void theReadmesExampleIsProvedAndStopsAtNinetyDegrees() throws IOException {
        Path model = folder.resolve("beta.model");
        CommandResult fit = camber(
                "fit", GLASS, "--response", "beta", "--rules", GLASS.resolveSibling("expert.rules"), "--out", model);
        assertThat(fit.succeeded().out())
                .contains(
                        "proved  beta increases with T_f",
                        "proved  beta between 0 and 90",
                        "Cross-validated",
                        "Sensitivity");
        assertThat(fit.err()).isEmpty();

        List<String> lines = camber("predict", model, write("new.csv", "N_C,note,T_f|50,x,560"), "--interval", 0.95)
                .succeeded()
                .out()
                .lines()
                .toList();
        assertThat(lines.get(0)).isEqualTo("T_f,n_c,beta,beta_low,beta_high");
        assertThat(lines.get(1)).matches("560,50,89\\.\\d+,8\\d\\.\\d+,90");
    }

    @Test
    void woolIsProvedWithItsEquationAndAWrongRuleIsFlaggedAlone() {
        Path wool = CommandResult.shared("real/wool_fatigue.csv");
        CommandResult right = camber(
                "fit", wool, "--response", "cycles", "--increasing", "len", "--decreasing", "amp,load", "--equation");
        assertThat(right.succeeded().out()).contains("cycles = ", "proved  cycles decreases with load");
        assertThat(right.err()).isEmpty();
        for (String method : List.of("auto", "siamor")) {
            CommandResult wrong = camber(
                    "fit",
                    wool,
                    "--response",
                    "cycles",
                    "--increasing",
                    "len,load",
                    "--decreasing",
                    "amp",
                    "--method",
                    method);
            assertThat(wrong.succeeded().err().lines().filter(line -> line.contains("contradict")))
                    .singleElement()
                    .asString()
                    .contains("'cycles increases with load'", "line");
        }
    }

    @Test
    void yoghurtTakesItsTextColumnAsACategoricalInput() throws IOException {
        Path model = folder.resolve("pH.model");
        CommandResult fit = camber(
                "fit",
                CommandResult.shared("as-saved/yoghurt_semicolon.csv"),
                "--response",
                "pH",
                "--inputs",
                "Ferm,dia",
                "--decreasing",
                "dia",
                "--out",
                model,
                "--json");
        assertThat(verdicts(fit.succeeded().json())).containsExactly("proved");
        assertThat(fit.json().has("lack_of_fit")).isTrue();
        camber("predict", model, write("new.csv", "Ferm,dia|T99,3")).refused("Line 2", "T99", "T42, T43.5");
    }

    @Test
    void severalResponsesGetAFileAndALineEach() {
        Path out = folder.resolve("models");
        CommandResult fit = camber(
                "fit",
                PRESS,
                "--response",
                "MP1,mp3",
                "--rules",
                PRESS.resolveSibling("expert.rules"),
                "--out",
                out,
                "--quick",
                "--json");
        List<JsonObject> results = fit.succeeded()
                .out()
                .lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
        assertThat(results).hasSize(2).allSatisfy(result -> {
            assertThat(verdicts(result)).hasSize(5).containsOnly("proved");
            assertThat(new Json(result).texts("inputs")).containsExactly("T_f", "dt_h", "F_p", "t_q");
        });
        camber("check", out.resolve("MP3.model")).succeeded();
    }

    @Test
    void quickSavesTheSameFile() {
        camber("fit", GLASS, "--response", "beta", "--increasing", "T_f", "--out", folder.resolve("a.model"))
                .succeeded();
        camber(
                "fit",
                GLASS,
                "--response",
                "beta",
                "--increasing",
                "T_f",
                "--out",
                folder.resolve("b.model"),
                "--quick");
        assertThat(folder.resolve("a.model")).hasSameBinaryContentAs(folder.resolve("b.model"));
    }

    @Test
    void whereSelectsRowsAndSetsRulesOnConstantsAside() {
        CommandResult fit = camber(
                "fit",
                GLASS,
                "--response",
                "beta",
                "--where",
                "n_c = 50",
                "--increasing",
                "T_f,n_c",
                "--rule",
                "beta <= 90 where n_c >= 45",
                "--json");
        assertThat(fit.succeeded().json().get("rows").getAsInt()).isEqualTo(5);
        assertThat(verdicts(fit.json())).containsExactly("proved", "proved");
        assertThat(fit.err()).contains("'beta increases with n_c' is set aside: n_c is constant");
    }

    @Test
    void blankCellsLeaveTheirRowsOutAndSayWhich() throws IOException {
        CommandResult fit = fit("x,z,y|1,5,1|2,,2|3,4,3|4,7,|5,1,5|6,3,6", "--json");
        assertThat(fit.succeeded().json().get("rows").getAsInt()).isEqualTo(4);
        assertThat(fit.err()).contains("no value for y: line 5", "no value for z: line 3");
    }

    @Test
    void aNameWithACommaAndAHostileResponseStayText() throws IOException {
        Path table = write("runs.csv", "\"a,b\",../y|1,1|2,3|3,4|4,4.5");
        camber("fit", table, "--response", "../y", "--increasing", "a,b", "--out", folder, "--quick")
                .succeeded();
        assertThat(camber("check", folder.resolve("_y.model")).succeeded().out())
                .contains("\"../y\" increases with \"a,b\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "x,y|1,2; --quick; only one row",
                "x,y|1,2|2,2|3,2; --quick; y is constant",
                "x,y|1,2|1,3; --inputs=x; No input varies",
                "x,y|1,a|2,b|3,a; --quick; holds text",
                "temp,y|1,2|2,3; --increasing=tmep; Did you mean 'temp'?",
                "x,y|1,2|2,3; --inputs=x,y; cannot be an input",
                "x,y|1,2|2,3; --where=x = 7; x is 1 or 2",
                "x,y|1,2|2,3; --method=simor; Did you mean 'siamor'?",
                "x,y|1,2|2,3; --degree=0; whole number from 1 to 20",
                "x,y|1,2|2,3; --tolerance=NaN; from 0 to 1",
                "x,y|1,2|2,3; --rule=y = 0 where x = 0; x ranges from 0 to 2",
                "x,y|1,2|2,3; --rule=y increases with y; y is the response",
                "x,y|1,2|2,3; --rule=y ranges from 0 to 9; 'between'",
                "x,y|1,2|2,3; --rules=absent.rules; There is no file",
                "x,y|1,2|2,3; --out=absent/y.model; folder does not exist",
                "x,y|1e200,2|2e200,3; --quick; Choose a unit",
                "x,m,y|1,A,2|2,B,3|3,A,4|4,B,6; --increasing=m; levels have no order",
                "x,m,y|1,A,2|2,B,3|3,A,4|4,B,6; --rule=y >= 0 where m = C; Its levels are A and B"
            })
    void badInputIsRefusedWithItsCause(String table, String option, String cause) throws IOException {
        fit(table, option).refused(cause);
    }

    @Test
    void moreThanThirtyInputsAreRefused() throws IOException {
        Random random = new Random(1);
        String names = IntStream.range(0, 31).mapToObj(j -> "x" + j).collect(Collectors.joining(","));
        String rows = IntStream.range(0, 5)
                .mapToObj(i -> random.doubles(32).mapToObj(Double::toString).collect(Collectors.joining(",")))
                .collect(Collectors.joining("|"));
        fit(names + ",y|" + rows, "--inputs", names).refused("at most 30 inputs");
    }

    @Test
    void everyFaultyRuleIsReportedAtOnce() throws IOException {
        Path rules = write("a.rules", "y incraeses with x|y >= 0|y peaks in xx");
        fit("x,y|1,2|2,3", "--rules", rules)
                .refused("line 1, column 3", "'increases'", "line 3, column 12", "Did you mean 'x'?");
    }

    @Test
    void theTableIsNeverReplacedByAModel() throws IOException {
        fit("x,y|1,2|2,3", "--out", folder.resolve("runs.csv")).refused("is no model");
        assertThat(folder.resolve("runs.csv")).hasContent("x,y\n1,2\n2,3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# y increases with x\n"})
    void aRuleFileWithoutRulesGetsAWarning(String text) throws IOException {
        Path rules = Files.writeString(folder.resolve("a.rules"), text);

        assertThat(fit("x,y|1,2|2,3|3,5", "--rules", rules, "--json")
                        .succeeded()
                        .json()
                        .get("warnings")
                        .toString())
                .contains("a.rules holds no rule");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void ruleFilesAreReadAsWindowsEditorsSaveThem(String encoding) throws IOException {
        Path rules = Files.writeString(
                folder.resolve("a.rules"), "y increases with Größe # °C\r\ny <= 9,5\r\n", Charset.forName(encoding));
        assertThat(verdicts(fit("Größe,y|1,2|2,3|3,5", "--rules", rules, "--json")
                        .succeeded()
                        .json()))
                .containsExactly("proved", "proved");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fit", "predict", "check", "explain"})
    void helpShowsExamples(String command) {
        assertThat(camber(command, "--help").succeeded().out()).containsPattern("Examples?:\\R  camber " + command);
    }

    @Test
    void aRuleAboutAnotherColumnIsNeverDroppedSilently() {
        CommandResult fit = camber(
                "fit",
                PRESS,
                "--response",
                "MP1",
                "--increasing",
                "T_f",
                "--rule",
                "MP2 >= 0",
                "--rule",
                "F_p <= 2000",
                "--quick");
        assertThat(fit.succeeded().err())
                .contains("rules about MP2 are set aside", "'F_p <= 2000' is set aside", "ranges");
        assertThat(fit.out()).contains("F_p [kN] from 1750 to 2250");
    }

    @Test
    void numbersThatMayBeCodesArePointedOutUnlessARuleTakesThemAsAmounts() throws IOException {
        String rows = "m,x,y|1,1,2.1|1,2,3|2,1,9|2,2,9.9|3,1,1|3,2,2.1|4,1,7|4,2,8.1";
        assertThat(fit(rows, "--quick").succeeded().err()).contains("If they are only codes, give --text-columns m.");
        assertThat(fit(rows, "--quick", "--text-columns", "m").succeeded().err())
                .doesNotContain("codes");
        assertThat(fit(rows, "--quick", "--increasing", "m").succeeded().err()).doesNotContain("codes");
    }

    @Test
    void aQuickFitWarnsOfNoise() throws IOException {
        assertThat(fit("x,y|1,5|2,3|3,6|4,2|5,5|6,4|7,6|8,3", "--quick")
                        .succeeded()
                        .err())
                .contains("may be only noise");
        assertThat(fit("x,y|1,1|2,3|3,3|4,5|5,5|6,6|7,8|8,9", "--quick")
                        .succeeded()
                        .err())
                .isEmpty();
    }

    @Test
    void aColumnThatFollowsIndependentInputsIsAFurtherResponse() throws IOException {
        Random random = new Random(1);
        String rows = IntStream.range(0, 20)
                .mapToObj(i -> random.doubles(3).toArray())
                .map(x -> x[0] + "," + x[1] + "," + (x[0] + x[1] + x[2] / 9) + "," + (x[0] - 2 * x[1]))
                .collect(Collectors.joining("|"));
        assertThat(fit("u,v,w,y|" + rows, "--quick").succeeded().err())
                .contains("took w for a further response", "choose the inputs");
    }

    @Test
    void levelsNamedLikeStatisticsAreRunsAndSlipsInLevelsAndTurnsAreNoticed() throws IOException {
        CommandResult fit = fit(
                "m,x,y|low,1,2|Low,2,3|low,3,4|high,1,5|high,2,7|average,1,3|average,2,4.5",
                "--inputs",
                "m,x",
                "--rule",
                "y peaks in x at 20",
                "--json",
                "--quick");
        assertThat(fit.succeeded().json().get("rows").getAsInt()).isEqualTo(7);
        assertThat(fit.err()).contains("the levels Low and low", "turns outside the range of x");
    }
}
