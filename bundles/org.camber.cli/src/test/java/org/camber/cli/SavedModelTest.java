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
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.shared.json.Json;
import org.camber.io.ModelFiles;
import org.camber.project.Camber;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that work from a model file. */
class SavedModelTest {
    @TempDir
    Path folder;

    private Path model;
    private Path settings;

    @BeforeEach
    void fitAndRemoveTheTable() throws IOException {
        Path table = Files.copy(CommandResult.file("examples/glass-bending/runs.csv"), folder.resolve("runs.csv"));
        model = folder.resolve("beta.model");
        settings = Files.writeString(folder.resolve("new.csv"), "T_f,n_c\n500,45\n600,45\n520,\n");
        camber("fit", table, "--response", "beta", "--increasing", "T_f,n_c", "--degree", 4, "--out", model, "--quick")
                .succeeded();
        Files.delete(table);
    }

    private void edit(Consumer<JsonObject> change) throws IOException {
        JsonObject json = JsonParser.parseString(Files.readString(model)).getAsJsonObject();
        change.accept(json);
        Files.writeString(model, json.toString());
    }

    @Test
    void predictWarnsOfRowsOutsideTheDomainAndKeepsBlankOnes() {
        CommandResult outcome = camber("predict", model, settings).succeeded();
        assertThat(outcome.out().lines()).hasSize(4).last().isEqualTo("520,,");
        assertThat(outcome.err())
                .contains("T_f lies outside the domain, 480..560, in 1 row: line 3", "n_c has no value: line 4");
    }

    @Test
    void predictNamesAMissingColumn() throws IOException {
        camber("predict", model, Files.writeString(settings, "Tf,n_c\n500,45\n"))
                .refused("'T_f'", "Did you mean 'Tf'?");
    }

    @Test
    void aModelReadsBackAsItWasSaved() {
        Path copy = folder.resolve("copy.model");
        ModelFiles.save(ModelFiles.open(model, Camber.catalog()), copy);
        assertThat(copy).hasSameBinaryContentAs(model);
    }

    @Test
    void checkGivesThePointAndTheAmountThatPredictConfirms() throws IOException {
        CommandResult outcome = camber("check", model, "--rule", "beta <= 50", "--json");
        List<Json> rules = new Json(outcome.json()).children("rules");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(rules).map(rule -> rule.text("verdict")).containsExactly("proved", "proved", "violated");
        Json at = rules.get(2).child("at");
        Files.writeString(settings, "T_f,n_c\n" + at.number("T_f") + "," + at.number("n_c") + "\n");
        String predicted = camber("predict", model, settings).out().strip().replaceAll("(?s).*,", "");
        assertThat(Double.parseDouble(predicted)).isCloseTo(50 + rules.get(2).number("amount"), within(1e-9));
    }

    @Test
    void anEditedCoefficientIsCaught() throws IOException {
        edit(json -> json.getAsJsonObject("surface")
                .getAsJsonArray("terms")
                .get(1)
                .getAsJsonObject()
                .addProperty("coefficient", -1));
        CommandResult outcome = camber("check", model);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).contains("violated  beta increases with T_f");
        assertThat(outcome.err()).contains("was changed after it was saved");
        assertThat(ModelFiles.open(model, Camber.catalog()).findings())
                .noneMatch(finding -> finding.verdict().isProved());
    }

    @Test
    void editedWordsAreNeverShownAsProved() throws IOException {
        edit(json -> json.getAsJsonArray("rules").get(0).getAsJsonObject().addProperty("text", "beta <= 1"));
        assertThat(camber("check", model).out()).doesNotContain("beta <= 1");
    }

    @Test
    void layoutAndLineEndsAreNoEdit() throws IOException {
        edit(json -> json.add("format", json.remove("format")));
        Files.writeString(model, "\ufeff" + Files.readString(model).replace(",\"", ",\r\n\""));
        assertThat(camber("check", model).succeeded().err()).isEmpty();
    }

    @Test
    void explainWorksWithoutTheTable() {
        Json json = new Json(camber("explain", model, "--json").succeeded().json());
        assertThat(json.children("rules")).hasSize(2).allSatisfy(rule -> {
            assertThat(rule.child("without").number("rmse")).isLessThan(1.05 * json.number("rmse"));
            assertThat(rule.children("binds_at").isEmpty()).isNotEqualTo(rule.flag("binds"));
        });
        assertThat(camber("explain", model).succeeded().out())
                .contains("It binds at", "without 'beta increases with n_c'");
    }

    @Test
    void cutOffForeignAndNewerFilesAreRefused() throws IOException {
        String text = Files.readString(model);
        Path other = folder.resolve("other.model");
        camber("check", Files.writeString(other, text.substring(0, text.length() / 2)))
                .refused("cut off");
        camber("check", Files.writeString(other, text.replaceFirst("\"version\": \\d", "\"version\": 3")))
                .refused("version 3", "newer");
        camber("check", Files.writeString(other, text.replace("\"auto\"", "\"magic\"")))
                .refused("'magic'", "not installed");
        camber("check", Files.writeString(other, "{\"weights\": [1, 2]}")).refused("not a Camber model");
        camber("check", Files.writeString(other, "")).refused("not a Camber model");
        camber("check", Files.write(other, new byte[] {1, 2, 3, 4, 5})).refused("not a Camber model");
        camber("check", settings).refused("not a Camber model");
        camber("check", folder).refused("folder");
    }

    @Test
    void noDamageCausesAnInternalFault() throws IOException {
        String text = Files.readString(model);
        List<MatchResult> values = Pattern.compile(
                        "(?<=[:\\[,]) ?(\"[^\"]*\"(?!:)|[-\\d.E]+|true|false|\\[[^\\[\\]{]*\\])")
                .matcher(text)
                .results()
                .toList();
        String[] junk = {"null", "-1", "1e308", "99", "0", "\"x\"", "[]", "{}", "0.5", "[1,1]"};
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            MatchResult value = values.get(random.nextInt(trial % 2 == 0 ? 120 : values.size()));
            Files.writeString(
                    model,
                    text.substring(0, value.start()) + junk[random.nextInt(junk.length)] + text.substring(value.end()));
            for (CommandResult outcome :
                    List.of(camber("check", model), camber("predict", model, settings, "--interval", 0.9))) {
                assertThat(outcome.status()).as(outcome.err()).isBetween(0, 2);
            }
        }
    }

    @Test
    void quantilesAreTheEndsOfTheIntervalAndObeyTheBounds() throws IOException {
        Path table =
                Files.writeString(folder.resolve("wear.csv"), "x,y\n0,0.1\n1,0.2\n2,2.9\n3,2.4\n4,4.7\n5,4.4\n6,6.6\n");
        Path wear = folder.resolve("wear.model");
        camber("fit", table, "--response", "y", "--rule", "y >= 0", "--degree", 1, "--quick", "--out", wear)
                .succeeded();

        List<String> lines = camber(
                        "predict",
                        wear,
                        table,
                        "--interval",
                        0.9,
                        "--quantile",
                        0.05,
                        "--quantile",
                        0.95,
                        "--quantile",
                        "0.050")
                .succeeded()
                .out()
                .lines()
                .toList();

        assertThat(lines.get(0)).isEqualTo("x,y,y_low,y_high,y_q0.05,y_q0.95");
        for (String line : lines.subList(1, lines.size())) {
            double[] row =
                    Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray();
            assertThat(row[4]).isNotNegative().isCloseTo(row[2], within(1e-6));
            assertThat(row[5]).isCloseTo(row[3], within(1e-6));
        }
        camber("predict", wear, table, "--quantile", 10).refused("between 0 and 1", "not 10");
    }

    @Test
    void checkRefusesASlipInAFileButPassesOverOtherResponses() throws IOException {
        Path rules = Files.writeString(folder.resolve("a.rules"), "beta >= -9\nhardness increases with force\n");
        assertThat(camber("check", model, "--rules", rules).succeeded().err())
                .contains("rules about hardness are set aside");
        camber("check", model, "--rules", Files.writeString(rules, "beta increases with T_ff"))
                .refused("Did you mean 'T_f'?");
        camber("check", model, "--rules", Files.writeString(rules, "betta <= 1"))
                .refused("None of the rules", "betta");
    }

    @Test
    void editsThatWouldMakeAProofEasyAreRefused() throws IOException {
        fitGlass("linear");
        String text = Files.readString(model);
        edit(json -> json.getAsJsonObject("response").add("range", Json.of(new Interval(0, 1e12))));
        camber("check", model).refused("damaged");
        Files.writeString(model, text);
        edit(json -> {
            JsonObject rule = json.getAsJsonArray("rules").get(0).getAsJsonObject();
            rule.addProperty("rule", "beta dips in T_f");
            rule.add("turn", Json.of(new Interval(480, 560)));
        });
        camber("check", model).refused("damaged");
    }

    /** No key of such a file ties the measured range to the link, so the proof's allowance must not grow with it. */
    @ParameterizedTest
    @ValueSource(strings = {"log", "logit", "sqrt", "inverse"})
    void aWidenedRangeProvesNoFalseRuleOnAnotherScale(String scale) throws IOException {
        fitGlass(scale);
        edit(json -> json.getAsJsonObject("response").add("range", Json.of(new Interval(0, 1e12))));
        for (String rule : List.of("beta decreases with T_f", "beta <= 30", "beta >= 30")) {
            CommandResult outcome = camber("check", model, "--rule", rule);
            assertThat(outcome.status()).as(rule).isEqualTo(1);
            assertThat(outcome.out()).contains("violated  " + rule);
        }
    }

    private void fitGlass(String scale) {
        camber(
                        "fit",
                        CommandResult.file("examples/glass-bending/runs.csv"),
                        "--response",
                        "beta",
                        "--increasing",
                        "T_f,n_c",
                        "--degree",
                        4,
                        "--scale",
                        scale,
                        "--out",
                        model,
                        "--quick")
                .succeeded();
    }
}
