package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.camber.cli.CommandResult.camber;
import static org.camber.cli.CommandResult.shared;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.shared.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The textbooks' experiments lead to their published conclusions. The figures are R's: lm, lmerTest, rsm and TukeyHSD. */
class EffectsCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            textbook/reactor | reacted | | catalyst temp conc catalyst*temp temp*conc
            textbook/filtration | rate | | temp conc stir temp*conc temp*stir
            textbook/moulding | shrinkage | | C E A*E
            textbook/cast_fatigue | ln_life | select | F F*G
            textbook/tio2_dsd | pore_diameter | | calc_temp
            cases/centre_points | yield | | temp time stir curvature
            cases/catalyst_and_solvent | yield | | catalyst solvent temp catalyst*solvent
            """)
    void findsTheActiveTerms(String table, String response, String terms, String active) {
        assertThat(active(effects(table, response, "--terms", Objects.toString(terms, ""))))
                .isEqualTo(active);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tio2_dsd | pore_diameter | add_speed + add_speed^2 + calc_temp | add_speed^2 | 0.0356616
            tio2_dsd | pore_diameter | add_speed + add_speed^2 + calc_temp | add_speed | 0.131286
            reactor | reacted | interactions | agitation*temp | 0.078827
            trebuchet | distance | | missile^2 | 0.02392
            trebuchet | distance | | counterweight^2 | 0.248769
            trebuchet | distance | | arm*missile | 0.00537683
            pastry | expansion | quadratic | flow | 0.024
            printing_ink | quality | | speed^2 | 0.123812
            ceramic_pipe | strength | quadratic | zone1^2 | 0.110528
            ceramic_pipe | strength | quadratic | zone1 | 0.000240001
            """)
    void givesThePValuesOfR(String table, String response, String terms, String term, double p) {
        assertP(effects("textbook/" + table, response, "--terms", Objects.toString(terms, "")), term, p);
    }

    @Test
    void lenthsTestHasThePublishedEffectsAndPseudoStandardError() {
        Json answer = effects("textbook/filtration", "rate");
        assertThat(answer.text("analysis")).isEqualTo("lenth");
        assertThat(answer.children("terms")).hasSize(15);
        assertThat(term(answer, "temp*conc").number("effect")).isEqualTo(-18.125);
        // An effect of 16 runs has half a run's deviation.
        assertThat(answer.number("residual_sd") / 2).isCloseTo(2.625, within(1e-9));
    }

    @Test
    void aFractionNamesItsAliases() {
        Json answer = effects("textbook/moulding", "shrinkage");
        assertThat(term(answer, "A*E").texts("aliases")).containsExactly("B*F", "C*H", "D*G");
        assertThat(answer.texts("conclusion").get(1)).startsWith("At least one of A*E, B*F, C*H and D*G matters");
    }

    @Test
    void levelsWrittenAsSignsRunFromMinusToPlus() throws IOException {
        String signs = Files.readString(shared("textbook/filtration.csv"))
                .replaceAll("(?m)(?<=^|,)-1,", "-,")
                .replaceAll("(?m)(?<=^|,)1,", "+,");
        Json answer = answer(table(signs), "rate");
        assertThat(active(answer)).isEqualTo("temp conc stir temp*conc temp*stir");
        assertThat(term(answer, "temp").number("effect")).isEqualTo(21.625);
    }

    @Test
    void aBlockedCompositeHasItsMaximumAndItsCubeCodedAsOne() {
        Json answer = effects("textbook/chemreact", "yield");
        Json point = answer.child("stationary_point");
        assertThat(point.text("kind")).isEqualTo("maximum");
        assertThat(point.child("settings").number("time")).isCloseTo(86.86148, within(1e-4));
        assertThat(point.child("settings").number("temp")).isCloseTo(176.67190, within(1e-4));
        assertThat(answer.child("coding").numbers("time")).containsExactly(80, 90);
        assertThat(answer.number("lack_of_fit_p")).isCloseTo(0.6851, within(1e-4));
        assertThat(answer.children("terms")).hasSize(5);
    }

    @Test
    void theHelicopterHasASaddle() {
        Json point = effects("textbook/heli", "flight").child("stationary_point");
        assertThat(point.text("kind")).isEqualTo("saddle");
        assertThat(point.children("axes").stream()
                        .mapToDouble(axis -> axis.number("eigenvalue"))
                        .toArray())
                .containsExactly(new double[] {3.258222, -1.198324, -3.807935, -4.651963}, within(1e-5));
    }

    @Test
    void splitPlotsAreTestedAgainstTheirOwnNoise() {
        Json answer = effects("textbook/corrosion", "resistance", "--text-columns", "temp");
        assertP(answer, "temp", 0.209321);
        assertP(answer, "coating", 0.00197692);
        assertP(answer, "temp*coating", 0.0240664);
        assertThat(term(answer, "temp*coating").integer("df")).isEqualTo(6);
        assertThat(answer.number("whole_plot_sd")).isCloseTo(34.237, within(0.001));
        assertThat(effects("textbook/ceramic_pipe", "strength").number("residual_sd"))
                .isCloseTo(0.275, within(0.001));
    }

    @Test
    void aGrossBadRunIsNamed() {
        assertThat(effects("textbook/wave_solder", "defects").texts("warnings"))
                .anyMatch(warning -> warning.startsWith("Line 33 "));
    }

    @Test
    void levelsAreComparedByTukeysTest() throws IOException {
        Json means = answer(table("tool,y\nA,5.1\nA,4.2\nA,5.9\nB,7.7\nB,6.4\nB,8.1\nB,7.0\nC,5.8\nC,6.9\n"), "y")
                .children("level_means")
                .get(0);
        assertThat(means.child("means").number("B")).isCloseTo(7.3, within(1e-9));
        assertThat(means.children("comparisons").stream()
                        .mapToDouble(pair -> pair.number("p"))
                        .toArray())
                .containsExactly(new double[] {0.404375, 0.023575, 0.254629}, within(1e-4));
    }

    @Test
    void anInputThatChangedWithTheBlockIsNotSaidToMatter() throws IOException {
        Json answer = answer(
                table(
                        "block,a,b,y\n1,0,0,1.1\n1,0,1,1.3\n1,0,0,0.8\n1,0,1,0.9\n2,1,0,7.2\n2,1,1,6.8\n2,1,0,7.1\n2,1,1,7.3\n"),
                "y");
        assertThat(answer.texts("conclusion").get(0))
                .isEqualTo("At least one of a and block matters for y, but these runs cannot tell which.");
    }

    @Test
    void severalResponsesGetAnAnswerEachAndRemediesNameFlags() throws IOException {
        Path table = table(
                "a,b,y,z\n0,0,1.1,5\n0,1,1.3,9.1\n0,0,0.8,5.2\n0,1,0.9,9\n1,0,7.2,5.1\n1,1,6.8,9.3\n1,0,7.1,4.9\n1,1,7.3,8.8\n");
        assertThat(camber("effects", table, "--response", "y,z").succeeded().out())
                .startsWith("a matters for y.")
                .contains("\nb matters for z.");
        assertThat(camber("effects", table, "--response", "y,z", "--json")
                        .succeeded()
                        .out())
                .hasLineCount(2);
        camber("effects", table, "--response", "y,z", "--terms", "a + a^2").refused("a has only 2 levels");
    }

    private Path table(String text) throws IOException {
        return Files.writeString(folder.resolve("runs.csv"), text);
    }

    private static Json effects(String table, String response, String... options) {
        return answer(shared(table + ".csv"), response, options);
    }

    private static Json answer(Path table, String response, String... options) {
        return new Json(
                camber(Stream.concat(Stream.of("effects", table, "--response", response, "--json"), Stream.of(options))
                                .toArray())
                        .succeeded()
                        .json());
    }

    private static Json term(Json answer, String name) {
        return answer.children("terms").stream()
                .filter(term -> term.text("term").equals(name))
                .findAny()
                .orElseThrow();
    }

    private static String active(Json answer) {
        return answer.children("terms").stream()
                .filter(term -> term.flag("active"))
                .map(term -> term.text("term"))
                .collect(Collectors.joining(" "));
    }

    private static void assertP(Json answer, String term, double p) {
        assertThat(term(answer, term).number("p")).isCloseTo(p, withinPercentage(0.5));
    }
}
