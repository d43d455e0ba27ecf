package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.cli.CommandResult.camber;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Model;
import org.camber.core.model.Provenance;
import org.camber.core.model.Recipe;
import org.camber.core.table.Table;
import org.camber.io.ModelFiles;
import org.camber.io.TableFiles;
import org.camber.project.Camber;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What check, predict and export say of a saved model's rules. All tables are synthetic. */
class CheckCommandTest {
    @TempDir
    Path folder;

    private Path model() {
        return folder.resolve("y.model");
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path table(String header, int rows, IntFunction<String> row) throws IOException {
        return file(
                "runs.csv",
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    private CommandResult fit(Path table, Object... options) {
        return camber(Stream.concat(
                                Stream.of("fit", table, "--response", "y", "--quick", "--out", model()),
                                Stream.of(options))
                        .toArray())
                .succeeded();
    }

    /** y = T + 10 t. */
    private Path twoTimes() throws IOException {
        return table(
                "T,t,steel,y",
                20,
                i -> i % 5 + "," + i / 5 % 2 + "," + (i < 10 ? "A" : "B") + "," + (i % 5 + 10 * (i / 5 % 2)));
    }

    /** The model as the first release saved it, without the keys that came later. */
    private void makeOld() throws IOException {
        Model saved = ModelFiles.open(model(), Camber.catalog());
        ModelFiles.save(saved.withProvenance(Provenance.UNKNOWN), model());
        assertThat(model()).content().doesNotContain("other_columns", "set_aside", "\"reading\"");
    }

    private static List<String> verdicts(CommandResult result) {
        return result.json().getAsJsonArray("rules").asList().stream()
                .map(rule -> rule.getAsJsonObject().get("verdict").getAsString())
                .toList();
    }

    @Test
    void withoutARuleNothingIsProved() throws IOException {
        fit(twoTimes());
        assertThat(camber("check", model()).status()).isEqualTo(1);
        camber("check", model(), "--rules", file("a.rules", "# nothing yet\n")).refused("no rule in", "a.rules");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRuleThatWasSetAsideIsUndecidedEverywhere(boolean old) throws IOException {
        fit(twoTimes(), "--where", "t = 1", "--rules", file("a.rules", "y increases with T, t\n"));
        if (old) {
            makeOld();
        }
        CommandResult checked = camber("check", model(), "--json");
        assertThat(checked.status()).isEqualTo(1);
        assertThat(verdicts(checked)).containsExactly("proved", "undecided");
        assertThat(checked.out()).contains("t is constant, 1 in every row used");
        camber("export", model(), "--out", folder.resolve("y.py")).succeeded();
        assertThat(folder.resolve("y.py")).content().contains("undecided: y increases with t");
        camber("report", folder, "--quick", "--out", folder.resolve("y.html")).succeeded();
        assertThat(folder.resolve("y.html")).content().contains("1 rule proved, 1 undecided");
    }

    @Test
    void aMistypedResponseIsUndecided() throws IOException {
        fit(twoTimes());
        CommandResult checked =
                camber("check", model(), "--rules", file("a.rules", "y increases with T\nyield <= 3\n"), "--json");
        assertThat(checked.status()).isEqualTo(1);
        assertThat(verdicts(checked)).containsExactly("proved", "undecided");
    }

    @Test
    void aNameIsLooseOnlyWhereItCannotMeanAnotherColumn() throws IOException {
        Path table = twoTimes();
        fit(table, "--inputs", "T,steel");
        camber("check", model(), "--rule", "Y increases with T where STEEL = a").succeeded();
        camber("check", model(), "--rule", "y increases with t").refused("t is not among the inputs");
        camber("predict", model(), file("new.csv", "t,steel\n1,A\n")).refused("'t' is another column");
        camber("predict", model(), file("new.csv", "T,Steel\n1,A\n")).succeeded();

        // An old file does not list the columns. Its table does, and without that no loose name is trusted.
        makeOld();
        camber("check", model(), "--rule", "Y increases with T where STEEL = a").succeeded();
        camber("check", model(), "--rule", "y increases with t").refused("t is not among the inputs");
        Files.delete(table);
        camber("check", model(), "--rule", "y increases with t").refused("t is not among the inputs");
        assertThat(camber("predict", model(), file("new.csv", "t,steel\n1,A\n"))
                        .succeeded()
                        .err())
                .contains("'t' is taken for");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRuleAboutTheSelectedLevelIsDecided(boolean old) throws IOException {
        Path table = twoTimes();
        fit(table, "--where", "steel = A");
        if (old) {
            makeOld();
            Files.delete(table);
        }
        assertThat(verdicts(camber(
                        "check",
                        model(),
                        "--json",
                        "--rules",
                        file(
                                "a.rules",
                                "y <= 13 where steel = A\ny <= 15 where steel = A\ny <= 15 where steel = B\n"))))
                .containsExactly("violated", "proved", "undecided");
    }

    @Test
    void levelsThatLookLikeNumbersStayApart() throws IOException {
        Path table = table("batch,x,y", 12, i -> (i < 6 ? "1.1," : "1.10,") + i % 6 + "," + (i % 6 + 100 * (i / 6)));
        fit(table, "--text-columns", "batch", "--inputs", "batch,x", "--method", "polynomial", "--degree", 1);
        List<String> lines = camber("predict", model(), file("new.csv", "batch,x\n1.10,2\n1.1,2\n"))
                .succeeded()
                .out()
                .lines()
                .toList();
        assertThat(lines.stream().skip(1).map(line -> Math.round(Double.parseDouble(line.replaceFirst(".*,", "")))))
                .containsExactly(102L, 2L);
        fit(table, "--text-columns", "batch", "--inputs", "x", "--where", "batch = 1.10");
        camber("check", model(), "--rule", "y >= 99").succeeded();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aModelIsStaleOnlyOnceItsTableHasChanged(boolean old) throws IOException {
        Path table = table("nozzle,x,y", 12, i -> i / 6 + "," + i % 6 + "," + (i == 0 && !old ? -999 : i));
        fit(table, "--text-columns", "nozzle", "--inputs", "nozzle,x", "--missing=-999", "--increasing", "x");
        if (old) {
            makeOld();
        }
        assertThat(camber("check", model()).succeeded().err()).isEmpty();
        Files.writeString(table, "1,2,8.5\n", StandardOpenOption.APPEND);
        assertThat(camber("check", model(), "--json").out()).contains("is stale");
        assertThat(camber("optimize", model(), "--maximize", "y", "--json").out())
                .contains("is stale");
    }

    @Test
    void theLowestDecadeCountsAsMuchAsTheHighest() throws IOException {
        // From 1e10 down to 1 at x = 20, and up again to 10 ^ 0.4.
        fit(table("x,y", 25, i -> i + "," + Math.pow(10, Math.pow(20 - i, 2) / 40)));
        assertThat(verdicts(camber(
                        "check",
                        model(),
                        "--json",
                        "--rule",
                        "y <= 0.99 where x = 20",
                        "--rule",
                        "y <= 1.01 where x = 20",
                        "--rule",
                        "y decreases with x",
                        "--rule",
                        "y decreases with x where x <= 19.9",
                        "--rule",
                        "slope of y in x <= 0.5")))
                .containsExactly("violated", "proved", "violated", "proved", "violated");
    }

    @Test
    void aSmallSettingKeepsItsDigits() throws IOException {
        fit(table("x,y", 6, i -> 200 * i + "," + i));
        assertThat(camber("check", model(), "--rule", "y >= 1 where x >= 0.01").out())
                .contains("at x = 0.01,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e20", "1e100", "1e300"})
    void anAbsurdRangeOrLimitIsNoInternalFault(String size) throws IOException {
        Path table = table("x,y", 12, i -> Math.pow(2, i) + "," + Math.pow(3, i) * (1 + i % 3 / 50.0));
        for (String method : List.of("auto", "siamor")) {
            fit(table, "--method", method);
            for (String rule : List.of(
                    "y increases with x", "y is convex in x", "y <= 5", "y peaks in x", "slope of y in x <= " + size)) {
                String range = "x ranges from 1 to " + size;
                assertThat(camber("check", model(), "--rule", range, "--rule", rule)
                                .status())
                        .as(rule)
                        .isBetween(0, 2);
                CommandResult fitted = camber(
                        "fit",
                        table,
                        "--response",
                        "y",
                        "--method",
                        method,
                        "--quick",
                        "--rule",
                        range,
                        "--rule",
                        rule);
                assertThat(fitted.status()).as(rule + fitted.err()).isBetween(0, 2);
            }
            assertThat(verdicts(camber(
                            "check",
                            model(),
                            "--json",
                            "--rule",
                            "slope of y in x between -" + size + " and " + size,
                            "--rule",
                            "y between -" + size + " and " + size)))
                    .containsOnly("proved");
        }
    }

    @Test
    void thereIsNoPredictionAtALogarithmsOrigin() throws IOException {
        assertThat(fit(table("x,y", 12, i -> Math.pow(2, i) + "," + Math.pow(3, i)))
                        .out())
                .contains("logarithm of y and x");
        CommandResult predicted =
                camber("predict", model(), file("new.csv", "x\n0\n")).succeeded();
        assertThat(predicted.out().lines()).containsExactly("x,y", "0,");
        assertThat(predicted.err()).contains("not defined");
    }

    @Test
    void aVerdictOnAPeakSaysWhatWasNotProved() throws IOException {
        assertThat(fit(table("x,y", 8, i -> i + "," + i * i), "--rule", "y peaks in x")
                        .out())
                .contains("proved", "no peak within the range of x: the model only rises");
        Path moving = table("x,z,y", 33, i -> i % 11 + "," + i / 11 + "," + -Math.pow(i % 11 - 4 - i / 11, 2));
        assertThat(fit(moving, "--rule", "y peaks in x").out())
                .containsPattern("proved.*the shape is free, and not proved, for x from [34][.\\d]* to [67]");
        assertThat(camber("check", model(), "--rule", "y peaks in x at 3..7", "--json")
                        .succeeded()
                        .out())
                .contains("not proved, for x from 3 to 7");
        // On a narrower range the peak moves by more than half of it. That is no violation.
        assertThat(verdicts(camber("check", model(), "--rule", "x ranges from 3.5 to 6.5", "--json")))
                .containsExactly("undecided");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void twoPeaksAreNeverProvedToBeOne(int lines) throws IOException {
        DoubleUnaryOperator humps = x -> Math.exp(-Math.pow(x - 3.5, 2)) + Math.exp(-Math.pow(x - 6.5, 2));
        Path table = table(
                "x,z,y",
                41 * lines,
                i -> i % 41 / 4.0 + "," + i / 41 + "," + (humps.applyAsDouble(i % 41 / 4.0) + i / 41));
        fit(table, "--inputs", "x,z");
        assertThat(verdicts(camber("check", model(), "--rule", "y peaks in x", "--json")))
                .containsExactly("violated");
        fit(table, "--inputs", "x,z", "--rule", "y peaks in x");
        camber("check", model(), "--rule", "y peaks in x").succeeded();
        Model fitted = ModelFiles.open(model(), Camber.catalog());
        DoubleUnaryOperator at = x -> lines == 1 ? fitted.predict(x) : fitted.predict(x, 1);
        assertThat(at.applyAsDouble(5)).isGreaterThan(Math.min(at.applyAsDouble(3.5), at.applyAsDouble(6.5)) - 0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"polynomial", "ridge", "gaussian-process", "projection", "rearrangement"})
    void everyMethodHearsOfADisputedRule(String method) throws IOException {
        Path table = table("x,y", 12, i -> i + "," + (Math.pow(i - 5, 2) + i % 2 / 10.0));
        String rule = method.equals("polynomial") ? "y peaks in x" : "y decreases with x";
        JsonObject fit = camber("fit", table, "--response", "y", "--rule", rule, "--method", method, "--json")
                .succeeded()
                .json();
        assertThat(fit.getAsJsonArray("disputed")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"siamor", "polynomial", "projection"})
    void aSmallBoundIsNotLostInALargeRangeOnAnEvenScale(String method) throws IOException {
        // A straight line from 3 to ten billion. A billionth of that range is 10.
        fit(
                table("x,y", 11, i -> i + "," + (3 + 1e9 * i)),
                "--method",
                method,
                "--option",
                method.equals("projection") ? "reference=polynomial" : "degree=1");
        double value = ModelFiles.open(model(), Camber.catalog()).predict(0);
        assertThat(verdicts(camber(
                        "check",
                        model(),
                        "--json",
                        "--rule",
                        "y <= " + (value - 1) + " where x = 0",
                        "--rule",
                        "y <= " + (value + 1) + " where x = 0")))
                .containsExactly("violated", "proved");
    }

    @Test
    void aRuleIsProvedOnlyForTheLevelsThatTheRowsHad() throws IOException {
        Path table = table("steel,n,x,y", 18, i -> "ABC".charAt(i / 6) + ",50," + i % 6 + "," + i);
        fit(table, "--inputs", "steel,x", "--where", "steel = A");
        CommandResult checked = camber("check", model(), "--rule", "y increases with x where steel = A or B");
        assertThat(checked.status()).isEqualTo(1);
        assertThat(checked.out())
                .containsPattern("proved +y increases with x where steel = \"A\"\n")
                .containsPattern("undecided +y increases with x where steel = \"B\"\n");
        assertThat(camber(
                                "check",
                                model(),
                                "--rule",
                                "y <= 9 where n between 10 and 90",
                                "--rule",
                                "n ranges from 10 to 90")
                        .succeeded()
                        .err())
                .contains("decided only at n = 50", "'n ranges from 10 to 90' is set aside");

        CommandResult fitted = fit(
                table,
                "--inputs",
                "steel,x",
                "--where",
                "steel = A or B or Cc",
                "--rule",
                "y >= -1 where steel = B or C");
        assertThat(fitted.out())
                .containsPattern("proved +y >= -1 where steel = \"B\"\n")
                .contains("no row used has steel = \"C\"");
        assertThat(fitted.err()).contains("No row has steel = \"Cc\"");
        camber("fit", table, "--response", "y", "--rule", "y >= 0 where steel = B or D")
                .refused("no such level");
    }

    @Test
    void aModelWhoseRecipeCanNoLongerBeFittedIsStale() throws IOException {
        twoTimes();
        file("y.fit", "table: runs.csv\nresponse: y\nrules: a.rules\n");
        file("a.rules", "y increases with T\n");
        camber("refit", folder).succeeded();
        file("a.rules", "y decreases with T where t >= 7\n");
        assertThat(camber("check", model()).err()).contains("is stale");
    }

    @Test
    void anOldModelThatIgnoredItsBlocksStaysCurrentAndSaysSo() throws IOException {
        table("block,x,y", 12, i -> i / 6 + "," + i % 6 + "," + i);
        file("y.fit", "table: runs.csv\nresponse: y\n");
        Recipe recipe = Recipe.of("y").withTable("runs.csv");
        Table runs = TableFiles.read(folder.resolve("runs.csv")).table();
        ModelFiles.save(
                new Fitter(Camber.catalog())
                        .fit(Table.of(runs.columns().subList(1, 3)), recipe, Progress.NONE)
                        .model(),
                model());
        assertThat(camber("check", model()).err()).contains("is stale");
        makeOld();
        assertThat(camber("refit", folder).out()).startsWith("current");
        assertThat(camber("optimize", model(), "--maximize", "y").err())
                .contains("without regard to the column block")
                .doesNotContain("stale");
    }
}
