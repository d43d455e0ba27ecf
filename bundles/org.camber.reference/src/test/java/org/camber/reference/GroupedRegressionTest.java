package org.camber.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.camber.reference.ReferenceCases.cell;
import static org.camber.reference.ReferenceCases.listing;
import static org.camber.reference.ReferenceCases.numbers;
import static org.camber.reference.UnbalancedRuns.POINT;
import static org.camber.reference.UnbalancedRuns.fit;
import static org.camber.reference.UnbalancedRuns.recipe;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.model.Experiment;
import org.camber.core.model.Listing;
import org.camber.core.model.Model;
import org.camber.core.model.Options;
import org.camber.core.model.Recipe;
import org.camber.core.model.Runs;
import org.camber.core.model.Uncertainty;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Blocks, whole plots and influence on {@link UnbalancedRuns}. The figures are from R's {@code lm}, {@code drop1}, {@code
 * hatvalues}, {@code rstudent} and {@code cooks.distance}, from nlme and lmerTest, and for variance inflation from Fox and Monette's
 * determinants of {@code vcov}.
 */
class GroupedRegressionTest {
    private static final String TERMS = "a + b + tool + b^2 + a*b";
    private static final Experiment BLOCKS = Experiment.UNSTATED.withBlock("d");
    private static final Experiment PLOTS = Experiment.UNSTATED.withWholePlot("g");
    private static final Model BLOCKED = fit(recipe("polynomial", TERMS).withExperiment(BLOCKS));
    private static final Model SPLIT = fit(recipe("polynomial", TERMS).withExperiment(PLOTS));

    private static void assertRow(Listing listing, String row, String columns, double... expected) {
        List<String> names = List.of(columns.split(", ", -1));
        for (int i = 0; i < expected.length; i++) {
            assertThat(cell(listing, row, names.get(i)))
                    .as(row + ": " + names.get(i))
                    .isCloseTo(expected[i], within(1e-4 * Math.abs(expected[i])));
        }
    }

    private static double[] prediction(Model model) {
        Uncertainty uncertainty = ReferenceCases.reread(model).uncertainty().orElseThrow();
        return new double[] {
            model.predict(POINT),
            uncertainty.mean(POINT, 0.95).width() / 2,
            uncertainty.newRun(POINT, 0.95).width() / 2
        };
    }

    @Test
    void blocksAreFixedShiftsThatSumToZero() {
        Listing coded = listing(BLOCKED, "coded_coefficients");

        assertRow(coded, "constant", "estimate, standard error", 34.130455, 0.423591);
        assertRow(coded, "b^2", "estimate, standard error, p", -1.020651, 0.587782, 0.0986722);
        assertThat(prediction(BLOCKED)).containsExactly(new double[] {36.918465, 1.105605, 3.760475}, within(1e-4));
        assertThat(BLOCKED.trace().parameters()).isEqualTo(9);
        assertThat(BLOCKED.surface().terms()).isEqualTo(7);
    }

    @Test
    void blocksAndEachTermHaveARowInTheAnalysisOfVariance() {
        Listing anova = listing(BLOCKED, "anova");

        assertRow(anova, "blocks (d)", "df, F, p", 2, 20.1213, 2.0330e-5);
        assertRow(anova, "model", "df, sum of squares, F", 6, 610.887, 87.3241);
        assertRow(anova, "a", "df, sum of squares", 1, 525.518);
        assertRow(anova, "tool", "df, sum of squares, p", 2, 33.770, 0.00015117);
        assertRow(anova, "residual", "df, sum of squares", 19, 22.1528);
        assertRow(anova, "lack of fit", "df, F, p", 16, 4.2788, 0.12845);
        assertRow(anova, "pure error", "df, sum of squares", 3, 0.93);
        assertRow(listing(BLOCKED, "summary"), "PRESS", "value", 50.62778);
        assertRow(listing(BLOCKED, "summary"), "adjusted R²", "value", 0.956472);
    }

    @Test
    void listsEachRunsInfluenceAndEachTermsInflation() {
        Listing influence = listing(BLOCKED, "influence");
        Listing coded = listing(BLOCKED, "coded_coefficients");
        String columns = "residual, leverage, studentised residual, Cook's distance";

        assertRow(influence, line(0), columns, 1.176059, 0.400581, 1.446672, 0.146950);
        assertRow(influence, line(27), columns, 0.176063, 0.310003, 0.191252, 0.00192348);
        assertRow(coded, "a", "variance inflation", 1.069723);
        assertRow(coded, "b^2", "variance inflation", 1.457112);
        assertRow(coded, "[tool = R]", "variance inflation", 1.390719);
    }

    private static String line(int row) {
        return String.valueOf(UnbalancedRuns.TABLE.line(row));
    }

    @Test
    void listsOnlyTheRunsThatStandOutOfALargeTable() {
        Random noise = new Random(1);
        Table table = ReferenceCases.random(2000, 2, x -> x[0] + (x[0] == 1 ? 9 : 0) + noise.nextGaussian());
        Listing influence = listing(ReferenceCases.fit(table, "polynomial degree=1"), "influence");

        assertThat(influence.table().rowCount()).isBetween(10, 30);
        assertThat(cell(influence, String.valueOf(table.line(1)), "studentised residual"))
                .isGreaterThan(6);
    }

    @Test
    void ridgeDoesNotShrinkTheBlocks() {
        Model model = fit(recipe("ridge", "a + b + a*b").withOption("lambda", 2).withExperiment(BLOCKS));

        assertThat(model.predict(POINT)).isCloseTo(34.7046127, within(1e-6));
        assertThat(model.trace().parameters()).isCloseTo(5.6465024, within(1e-6));
    }

    @Test
    void wholePlotsGiveEachTestItsOwnDegreesOfFreedom() {
        String columns = "estimate, standard error, error df, p";

        assertRow(listing(SPLIT, "coded_coefficients"), "constant", columns, 34.118816, 0.669624, 6.683075);
        assertRow(listing(SPLIT, "coded_coefficients"), "a", columns, 5.071131, 0.752033, 5.989233, 5.22221e-4);
        assertRow(listing(SPLIT, "real_coefficients"), "a", columns, 0.363398, 0.0778884, 6.876110, 2.41051e-3);
        assertRow(listing(SPLIT, "real_coefficients"), "b", columns, 1.289901, 0.415498, 15.132893, 7.18879e-3);
        assertRow(listing(SPLIT, "anova"), "tool", "df, error df, F", 2, 15.18369, 74.6578);
        assertRow(listing(SPLIT, "summary"), "residual standard deviation", "value", 0.447083);
        assertRow(listing(SPLIT, "summary"), "whole-plot standard deviation", "value", 1.825686);
    }

    @Test
    void wholePlotsWidenIntervalsAndCountAsParameters() {
        assertThat(prediction(SPLIT)).containsExactly(new double[] {36.948786, 1.860574, 4.858112}, within(1e-3));
        assertThat(SPLIT.trace().parameters()).isCloseTo(12.877437, within(1e-4));
        assertRow(listing(SPLIT, "influence"), line(27), "residual, leverage", -0.215145, 0.572189);
    }

    @Test
    void blocksOfWholePlotsAreTestedAgainstThePlots() {
        Model model = fit(recipe("polynomial", "a + b").withExperiment(BLOCKS.withWholePlot("g")));

        assertRow(listing(model, "anova"), "blocks (d)", "F", 3.31618);
        assertThat(cell(listing(model, "anova"), "blocks (d)", "error df")).isCloseTo(4.06, within(0.3));
        assertThat(numbers(listing(model, "coded_coefficients"), "estimate"))
                .containsExactly(new double[] {33.178233, 5.017610, 1.329001}, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"siamor", "ridge"})
    void otherMethodsAgreeWhereNothingHoldsThemBack(String method) {
        Recipe recipe =
                method.equals("ridge") ? recipe(method, TERMS).withOption("lambda", 1e-9) : recipe(method, TERMS);

        assertThat(fit(recipe.withExperiment(BLOCKS)).predict(POINT)).isCloseTo(36.918465, within(1e-4));
        assertThat(fit(recipe.withExperiment(PLOTS)).predict(POINT)).isCloseTo(36.948786, within(1e-4));
    }

    /** The plots' means 1, 3 | 2, 8 scatter by √10 around a line with the coded slope 1.5, on two degrees of freedom. */
    @Test
    void wholePlotsKeepTheirScatterWhereRunsHaveNoNoise() {
        double[] means = {1, 3, 2, 8};
        Table table = ReferenceCases.table(
                IntStream.range(0, 12)
                        .mapToObj(run -> new double[] {run < 6 ? 0 : 1, run % 3 - 1, Math.floorDiv(run, 3)})
                        .toList(),
                x -> means[(int) x[2]] + x[1]);
        Recipe recipe = Recipe.of("y")
                .withInputs("a", "b")
                .withOption("terms", "linear")
                .withExperiment(Experiment.UNSTATED.withWholePlot("c"));
        Model model = ReferenceCases.FITTER
                .fit(table, recipe.withDefaultMethod(), Progress.NONE)
                .model();

        assertRow(
                listing(model, "coded_coefficients"),
                "a",
                "estimate, standard error, error df",
                1.5,
                Math.sqrt(10) / 2,
                2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"polynomial", "ridge"})
    void curvatureInAHardToChangeInputIsNotLeftToThePlots(String method) {
        Random noise = new Random(1);
        double[] shifts = noise.doubles(9).toArray();
        Table table = ReferenceCases.table(
                IntStream.range(0, 36)
                        .mapToObj(run -> new double[] {run / 4 % 3 - 1, run % 4, Math.floorDiv(run, 4)})
                        .toList(),
                x -> 10 * x[0] * x[0] + x[1] + shifts[(int) x[2]] + 0.3 * noise.nextGaussian());
        Recipe recipe = Recipe.of("y")
                .withInputs("a", "b")
                .withMethod(method)
                .withExperiment(Experiment.UNSTATED.withWholePlot("c"));
        Model model = ReferenceCases.FITTER.fit(table, recipe, Progress.NONE).model();

        assertThat(model.predict(1, 1) - model.predict(0, 1)).isCloseTo(10, within(1.0));
    }

    @Test
    void aWholePlotTermHasNoTestWithoutPlotsToSpare() {
        Table table = UnbalancedRuns.TABLE.select(IntStream.range(0, 12).toArray());
        Model model = ReferenceCases.FITTER
                .fit(table, recipe("polynomial", "a + a^2 + b").withExperiment(PLOTS), Progress.NONE)
                .model();
        Listing coded = listing(model, "coded_coefficients");

        assertThat(cell(coded, "a", "p")).isNaN();
        assertThat(cell(coded, "b", "error df")).isEqualTo(8);
        assertThat(model.surface().uncertainty()).isEmpty();
        assertThat(model.warnings()).anyMatch(warning -> warning.contains("add whole plots"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"projection", "rearrangement"})
    void aMonotonisationHonoursWhatItsReferenceDoes(String method) {
        Recipe recipe = recipe(method, TERMS)
                .withOption("reference", "polynomial")
                .withExperiment(BLOCKS)
                .withRules("y increases with a");
        Model model = fit(recipe);
        Runs runs = model.training().runs().orElseThrow();

        assertThat(model.predict(POINT)).isCloseTo(36.918465, within(0.05));
        assertThat(model.training().rmse()).isCloseTo(Math.sqrt(22.1528 / 28), within(0.02));
        assertThat(ReferenceCases.reread(model).predictRun(runs, 0))
                .isEqualTo(model.surface().predictRun(runs, 0));
        assertThatThrownBy(() -> fit(recipe.withOptions(Options.NONE.with("reference", "gaussian-process"))))
                .hasMessageContaining("cannot allow for the blocks");
    }
}
