package org.camber.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonParser;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.Well19937c;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Method;
import org.camber.core.fit.Task;
import org.camber.core.model.Censoring;
import org.camber.core.model.Domain;
import org.camber.core.model.Experiment;
import org.camber.core.model.Listing;
import org.camber.core.model.Recipe;
import org.camber.core.model.Response;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.model.Uncertainty;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.effects.analysis.EffectsAnalysis;
import org.camber.effects.analysis.EffectsResult;
import org.camber.effects.analysis.TermEffect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Weights, scales, counts and censored values on {@link UnbalancedRuns}. The figures are from R's {@code lm}, {@code glm},
 * {@code lme}, {@code glmmPQL} and {@code survreg}, and from {@code optim} where none of them has the likelihood.
 */
class GeneralizedRegressionTest {
    private static final Recipe LINEAR = UnbalancedRuns.recipe("polynomial", "linear");
    private static final Experiment BLOCKS = Experiment.UNSTATED.withBlock("d");
    private static final Experiment PLOTS = Experiment.UNSTATED.withWholePlot("g");
    private static final double[] COUNTS = {
        0, 4, 4, 1, 6, 2, 7, 2, 13, 19, 10, 20, 2, 4, 1, 14, 21, 11, 29, 3, 9, 2, 1, 0, 0, 4, 5, 15
    };

    private static double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, COUNTS.length).mapToDouble(value).toArray();
    }

    private static Runs weighted(Runs runs) {
        return runs.withWeights(each(run -> 1 + 3 * run % 7));
    }

    private static Runs counted(Runs runs) {
        Runs units = weighted(runs);
        return units.withKind(ResponseKind.COUNT).withResponses(each(run -> COUNTS[run] / units.weight(run)));
    }

    private static Runs censored(Runs runs) {
        Interval measurable = new Interval(28, 39);
        return runs.withResponses(each(run -> measurable.clamp(runs.response(run))))
                .withCensoring(Arrays.stream(each(runs::response))
                        .mapToObj(y -> y < 28 ? Censoring.BELOW : y > 39 ? Censoring.ABOVE : Censoring.NONE)
                        .toList());
    }

    private static Task task(Table table, Recipe recipe, UnaryOperator<Runs> measured) {
        Task plain = ReferenceCases.FITTER.task(table, recipe);
        int[] tableOrder = IntStream.range(0, plain.runs().size())
                .boxed()
                .sorted(Comparator.comparingInt(plain.runs()::line))
                .mapToInt(Integer::intValue)
                .toArray();
        Runs runs = measured.apply(plain.runs().select(tableOrder));
        Interval range = Interval.spanning(
                IntStream.range(0, runs.size()).mapToDouble(runs::response).toArray());
        return new Task(
                new Domain(new Response("y", "", range), plain.domain().inputs()),
                runs,
                List.of(),
                plain.options(),
                false);
    }

    private static Task task(Recipe recipe, UnaryOperator<Runs> measured) {
        return task(UnbalancedRuns.TABLE, recipe, measured);
    }

    /** The fit, with its surface read back from JSON. */
    private static Fit fit(Task task) {
        Method method = ReferenceCases.CATALOG.method("polynomial");
        Fit fit = method.fit(task, Progress.NONE);
        return fit.withSurface(method.read(
                JsonParser.parseString(fit.surface().toJson().toString()).getAsJsonObject(), task.domain()));
    }

    private static void assertRow(Fit fit, String id, String row, String columns, double... expected) {
        Listing listing = fit.surface().listings().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        List<String> names = List.of(columns.split(", ", -1));
        for (int i = 0; i < expected.length; i++) {
            assertThat(ReferenceCases.cell(listing, row, names.get(i)))
                    .as(id + ", " + row + ": " + names.get(i))
                    .isCloseTo(expected[i], withinPercentage(0.005));
        }
    }

    private static void assertCoded(Fit fit, String term, double estimate, double error) {
        assertRow(fit, "coded_coefficients", term, "estimate, standard error", estimate, error);
    }

    private static void assertEnds(Interval found, double low, double high) {
        assertThat(found.low()).isCloseTo(low, withinPercentage(0.01));
        assertThat(found.high()).isCloseTo(high, withinPercentage(0.01));
    }

    private static TermEffect effect(Task task, String name) {
        return EffectsAnalysis.of(task, Progress.NONE).effects().stream()
                .filter(effect -> effect.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static double p(Task task, String name) {
        return effect(task, name).test().orElseThrow().p();
    }

    @Test
    void weightsEnterEveryTable() {
        Task task = task(LINEAR.withExperiment(BLOCKS), GeneralizedRegressionTest::weighted);
        Fit fit = fit(task);

        assertCoded(fit, "constant", 33.4652841, 0.3347359);
        assertCoded(fit, "b", 1.9160926, 0.3828732);
        assertRow(fit, "anova", "tool", "F, p", 9.4679, 0.0011722);
        assertRow(fit, "anova", "lack of fit", "df, F", 18, 13.809);
        assertRow(fit, "summary", "R²", "value", 0.9557952);
        assertRow(fit, "summary", "PRESS", "value", 352.508);
        assertRow(
                fit,
                "influence",
                String.valueOf(task.runs().line(8)),
                "leverage, studentised residual, Cook's distance",
                0.2241851,
                0.6130317,
                0.01598899);

        EffectsResult effects = EffectsAnalysis.of(task, Progress.NONE);
        assertThat(p(task, "tool")).isCloseTo(0.0011722, withinPercentage(0.01));
        assertThat(effects.centre()).isCloseTo(33.4652841, within(1e-6));
        assertThat(effects.noise().residualSd().orElseThrow()).isCloseTo(2.6542484, within(1e-6));
        assertThat(effects.lackOfFit().orElseThrow().f()).isCloseTo(13.809, within(1e-3));
    }

    @Test
    void aNewRunHasTheWeightOne() {
        Surface surface = fit(task(LINEAR, GeneralizedRegressionTest::weighted)).surface();

        assertEnds(surface.uncertainty().orElseThrow().newRun(UnbalancedRuns.POINT, 0.95), 28.86912, 44.58154);
    }

    @Test
    void weightsDivideTheRunsNoiseButNotThePlots() {
        Task task = task(LINEAR.withExperiment(PLOTS), GeneralizedRegressionTest::weighted);
        Fit fit = fit(task);
        EffectsResult.Noise noise = EffectsAnalysis.of(task, Progress.NONE).noise();

        assertCoded(fit, "a", 5.1729154, 0.7522887);
        assertCoded(fit, "b", 1.7831652, 0.2587467);
        assertThat(noise.wholePlotSd().orElseThrow()).isCloseTo(1.772936, within(1e-4));
        assertThat(noise.residualSd().orElseThrow()).isCloseTo(1.781245, within(1e-4));
        assertRow(fit, "coded_coefficients", "a", "p", p(task, "a"));
    }

    @Test
    void theLogScaleListsTheLogarithmsAndPredictsTheMean() {
        Fit fit = fit(task(LINEAR.withOption("scale", "log"), runs -> runs));

        assertCoded(fit, "constant", 3.502986786, 0.01089028);
        assertCoded(fit, "a", 0.155210869, 0.01149446);
        assertRow(fit, "anova", "tool", "p", 0.069497);
        assertThat(fit.surface().predict(UnbalancedRuns.POINT)).isCloseTo(36.25734, within(1e-4));
        assertEnds(fit.surface().uncertainty().orElseThrow().newRun(UnbalancedRuns.POINT, 0.95), 32.12967, 40.79771);
    }

    @Test
    void theMeanOfALogarithmCountsTheWholePlotsVariance() {
        Fit fit = fit(task(LINEAR.withOption("scale", "log").withExperiment(PLOTS), runs -> runs));

        assertCoded(fit, "a", 0.15140754, 0.022307565);
        assertThat(fit.surface().predict(UnbalancedRuns.POINT)).isCloseTo(36.68947, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "sqrt, 0.4475893, 0.03383198, 36.45022, 0.148806277, 0.004112073",
        "inverse, -4.685853e-3, 3.473120e-4, 35.84781, 0.0014457925, 0.0060677081",
        "logit, 0.2335037, 0.01773493, 36.47521, 0.078435058, 0.003976626"
    })
    void otherScalesFitTheMeanAndTestTheTransformedData(
            String scale, double a, double error, double mean, double b, double p) {
        Task task = task(LINEAR.withOption("scale", scale), runs -> runs);
        Fit fit = fit(task);

        assertCoded(fit, "a", a, error);
        assertThat(fit.surface().predict(UnbalancedRuns.POINT)).isCloseTo(mean, within(1e-4));
        assertThat(effect(task, "b").effect().orElseThrow()).isCloseTo(2 * b, withinPercentage(1e-4));
        assertThat(p(task, "b")).isCloseTo(p, withinPercentage(1e-4));
    }

    /** glmmPQL takes the variances by maximum likelihood, not by REML, which moves the estimate a little. */
    @Test
    void aQuasiLikelihoodAllowsForWholePlots() {
        Surface surface = fit(task(LINEAR.withOption("scale", "sqrt").withExperiment(PLOTS), runs -> runs))
                .surface();

        assertThat(ReferenceCases.cell(surface.listings().get(0), "a", "estimate"))
                .isCloseTo(0.43732, within(5e-4));
        assertThat(ReferenceCases.cell(surface.listings().get(0), "a", "standard error"))
                .isCloseTo(0.0616, within(0.005));
    }

    @Test
    void countsOverSeveralUnitsInBlocksArePoissonRegression() {
        Task task = task(LINEAR.withExperiment(BLOCKS), GeneralizedRegressionTest::counted);
        Fit fit = fit(task);

        assertCoded(fit, "constant", 0.249302534, 0.11919813);
        assertCoded(fit, "a", 0.872933135, 0.10921593);
        assertRow(fit, "deviance", "blocks (d)", "p", 0.07061);
        assertRow(fit, "deviance", "tool", "df, p", 2, 0.4527);
        assertRow(
                fit,
                "influence",
                String.valueOf(task.runs().line(8)),
                "leverage, studentised residual, Cook's distance",
                0.36985466,
                0.3841628,
                0.01237437);
        assertThat(fit.surface().listings()).extracting(Listing::id).doesNotContain("anova");
        assertThat(p(task, "b")).isCloseTo(0.03866, within(1e-5));
        assertEnds(effect(task, "a").test().orElseThrow().interval().orElseThrow(), 1.330854, 2.189360);
    }

    @Test
    void valuesCanBeCensoredOnBothSidesInBlocks() {
        Fit fit = fit(task(LINEAR.withExperiment(BLOCKS), GeneralizedRegressionTest::censored));

        assertCoded(fit, "constant", 33.3478317, 0.3244042);
        assertCoded(fit, "b", 2.1639751, 0.5572113);
        assertRow(fit, "deviance", "tool", "deviance", 11.67887);
        assertRow(fit, "summary", "standard deviation by maximum likelihood", "value", 1.263467);
        assertThat(fit.surface().listings()).extracting(Listing::id).doesNotContain("anova", "influence");
        assertThat(fit.notes()).anyMatch(note -> note.contains("normal noise on their own scale"));
    }

    @Test
    void aCensoredMeanOfSeveralMeasurementsHasTheirNoise() {
        Fit fit = fit(task(UnbalancedRuns.recipe("polynomial", "a"), runs -> censored(weighted(runs))));

        assertRow(fit, "coded_coefficients", "a", "estimate", 5.467234);
        assertRow(fit, "summary", "standard deviation by maximum likelihood", "value", 3.569027);
    }

    @Test
    void whatCannotBeFittedIsRefused() {
        assertThatThrownBy(() -> fit(task(LINEAR.withExperiment(PLOTS), GeneralizedRegressionTest::counted)))
                .hasMessageContainingAll("whole plots in the column g", "sqrt scale");
        assertThatThrownBy(() -> fit(task(LINEAR.withOption("scale", "sqrt"), GeneralizedRegressionTest::counted)))
                .hasMessageContaining("Counts are analysed on the log scale");
        assertThatThrownBy(() -> fit(task(LINEAR.withOption("scale", "sqrt"), GeneralizedRegressionTest::censored)))
                .hasMessageContaining("linear and the log scale only");
        assertThatThrownBy(() -> fit(task(LINEAR.withOption("scale", "log"), runs -> runs.withResponses(COUNTS))))
                .hasMessageContainingAll("values above 0", "lines ");
    }

    private static Table line(double... values) {
        return Table.of(List.of(
                new NumberColumn(
                        "x",
                        "",
                        IntStream.rangeClosed(1, values.length).asDoubleStream().toArray()),
                new NumberColumn("y", "", values)));
    }

    @Test
    void completeSeparationGivesFirthsEstimates() {
        Table table = line(0, 0, 0, 0, 1, 1, 1, 1);
        Fit fit = fit(task(
                table,
                ReferenceCases.recipe(table, "polynomial degree=1"),
                runs -> runs.withKind(ResponseKind.PROPORTION)));

        assertRow(fit, "real_coefficients", "constant", "estimate", -4.647350);
        assertRow(fit, "real_coefficients", "x", "estimate", 1.032744);
        // The likelihood rises from that of eight tosses of a coin to 1.
        assertRow(fit, "deviance", "model", "deviance", 16 * Math.log(2));
        assertThat(fit.warnings()).singleElement().asString().contains("not how large they are");
    }

    @Test
    void aLevelOfZerosGetsHalfAnEvent() {
        Table table = Table.of(List.of(
                new TextColumn("tool", "", List.of("P", "P", "P", "Q", "Q", "Q", "R", "R", "R")),
                new NumberColumn("y", "", 0, 0, 0, 4, 6, 5, 9, 12, 10)));
        Fit fit =
                fit(task(table, ReferenceCases.recipe(table, "polynomial"), runs -> runs.withKind(ResponseKind.COUNT)));

        assertThat(fit.surface().predict(0)).isCloseTo(0.5 / 3, within(1e-6));
        assertThat(fit.surface().predict(1)).isCloseTo(15.5 / 3, within(1e-6));
        assertThat(fit.warnings()).singleElement().asString().contains("y is 0 at all settings like those of lines");
    }

    @Test
    void aLevelThatIsAlwaysCensoredLiesBeyondItsLimit() {
        Table table = Table.of(List.of(
                new TextColumn("tool", "", List.of("P", "P", "P", "Q", "Q", "Q", "R", "R", "R")),
                new NumberColumn("y", "", 20, 20, 20, 14, 16, 15, 11, 13, 12)));
        List<Censoring> sides = IntStream.range(0, 9)
                .mapToObj(run -> run < 3 ? Censoring.ABOVE : Censoring.NONE)
                .toList();
        Fit fit = fit(task(table, ReferenceCases.recipe(table, "polynomial"), runs -> runs.withCensoring(sides)));

        assertThat(fit.surface().predict(0)).isBetween(20.5, 24.0);
        assertThat(fit.surface().predict(1)).isCloseTo(15, within(1e-6));
        assertThat(fit.warnings()).singleElement().asString().contains("y is censored at all settings");
    }

    @Test
    void crossValidationFindsTheDegreeOfCounts() {
        Table table = line(IntStream.range(0, 30)
                .mapToDouble(x -> Math.rint(200 * Math.exp(-Math.pow((x - 12) / 8.0, 2)) * (x % 2 == 0 ? 1.08 : 0.92)))
                .toArray());
        Fit fit =
                fit(task(table, ReferenceCases.recipe(table, "polynomial"), runs -> runs.withKind(ResponseKind.COUNT)));

        assertThat(fit.notes()).anyMatch(note -> note.startsWith("Cross-validation chose degree 2 "));
    }

    @Test
    void theNoiseOfSingleTrialsDoesNotHideACurve() {
        Random random = new Random(1);
        Table table = line(IntStream.range(0, 3000)
                .mapToDouble(x -> random.nextDouble() < 1 / (1 + Math.exp(Math.pow(x / 1500.0 - 1, 2) - 0.3)) ? 1 : 0)
                .toArray());
        Fit fit = fit(task(
                table, ReferenceCases.recipe(table, "polynomial"), runs -> runs.withKind(ResponseKind.PROPORTION)));

        assertThat(fit.notes()).anyMatch(note -> note.startsWith("Cross-validation chose degree 2 "));
    }

    @Test
    void anInverseThatReachesZeroInTheDomainIsPointedOut() {
        Table table = ReferenceCases.table(
                List.of(new double[] {0, 0}, new double[] {1, 0}, new double[] {0, 1}, new double[] {0.5, 0.5}),
                x -> 1 / (1 - 0.7 * x[0] - 0.7 * x[1]));
        Fit fit = fit(task(table, ReferenceCases.recipe(table, "polynomial degree=1 scale=inverse"), runs -> runs));

        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("without limit on the way to a = 1, b = 1"));
    }

    @Test
    void noiseThatGrowsWidensTheIntervalsButLeavesTheTables() {
        Task task = SimulatedResponse.GROWING_NOISE.task(new Well19937c(2));
        Fit fit = fit(task);
        Uncertainty uncertainty = fit.surface().uncertainty().orElseThrow();

        assertThat(fit.warnings()).singleElement().asString().contains("The noise of y grows with");
        // The true deviations are 0.3 and 3.3, and sixty runs tell them within a factor of 2.
        assertThat(uncertainty.runDeviation(new double[] {-1, 0, 0})).isBetween(0.15, 0.6);
        assertThat(uncertainty.runDeviation(new double[] {1, 0, 0})).isBetween(1.65, 6.6);
        assertRow(fit, "coded_coefficients", "c", "p", p(task, "c"));
    }
}
