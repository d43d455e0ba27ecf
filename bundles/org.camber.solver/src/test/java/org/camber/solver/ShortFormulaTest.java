package org.camber.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Task;
import org.camber.core.model.Censoring;
import org.camber.core.model.Experiment;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.model.Uncertainty;
import org.camber.core.shared.text.Numbers;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Short formulas on synthetic runs, whose true formulas are short. */
class ShortFormulaTest {
    /** Inputs a, b, ... uniform between 1 and 4. */
    private static Table runs(int rows, int inputs, ToDoubleFunction<double[]> measured) {
        Random random = new Random(rows);
        return SolverCases.table(
                IntStream.range(0, rows)
                        .mapToObj(row -> random.doubles(inputs)
                                .map(share -> 1 + 3 * (row < 2 ? row : share))
                                .toArray())
                        .toArray(double[][]::new),
                measured);
    }

    private static Recipe recipe(Table table, String... rules) {
        return SolverCases.recipe(table, "auto", rules).withOption("short", "yes");
    }

    private static Model fit(Table table, String... rules) {
        return SolverCases.fit(table, recipe(table, rules));
    }

    /** The numbers of an equation that has a # in the place of each. */
    private static double[] numbers(Model model, String shape) {
        String equation = model.surface().equation().orElseThrow();
        Matcher matcher = Pattern.compile(Pattern.quote(shape).replace("#", "\\E(-?[0-9.]+)\\Q"))
                .matcher(equation);
        assertThat(matcher.matches()).as(equation).isTrue();
        return IntStream.rangeClosed(1, matcher.groupCount())
                .mapToDouble(group -> Double.parseDouble(matcher.group(group)))
                .toArray();
    }

    private static double validatedError(Model model, int row) {
        return ((NumberColumn) model.surface().listings().get(0).table().column("RMSE")).value(row);
    }

    @Test
    void aPowerLawIsWrittenAsOneAndIsTheModelItself() {
        Random noise = new Random(1);
        Table table =
                runs(24, 3, x -> 3.2 * Math.pow(x[0], 1.5) / Math.sqrt(x[1]) * Math.exp(0.03 * noise.nextGaussian()));
        Fitter.Result result =
                SolverCases.FITTER.fit(table, recipe(table, "y increases with a", "y decreases with b"), Progress.NONE);
        Model model = result.model();
        double[] written = numbers(model, "y = # * a^# * b^#");
        assertThat(written).containsExactly(new double[] {3.2, 1.5, -0.5}, within(0.1));
        assertThat(Arrays.stream(written).allMatch(number -> Numbers.round(number, 4) == number))
                .isTrue();
        assertThat(model.predict(2, 3, 1))
                .isCloseTo(written[0] * Math.pow(2, written[1]) * Math.pow(3, written[2]), within(1e-12));
        assertThat(model.isProved()).isTrue();
        assertThat(model.surface().terms()).isEqualTo(3);
        assertThat(model.notes()).anyMatch(note -> note.contains("does without c"));
        assertThat(model.warnings()).isEmpty();
        assertThat(model.uncertainty()
                        .orElseThrow()
                        .mean(new double[] {2, 3, 1}, 0.99)
                        .contains(3.2 * Math.sqrt(8.0 / 3)))
                .isTrue();

        double validated = SolverCases.FITTER
                .diagnose(model, result.task(), Progress.NONE)
                .validation()
                .orElseThrow()
                .rmse();
        assertThat(validatedError(model, 0)).isEqualTo(Numbers.round(validated, 3));
    }

    @Test
    void anAsymptoteIsFoundWithTheRate() {
        Random noise = new Random(2);
        Model model = fit(
                runs(20, 1, x -> 20 + 200 * Math.exp(-1.2 * x[0]) + 0.1 * noise.nextGaussian()), "y decreases with a");
        double[] written = numbers(model, "y = # + # * exp(#*a)");
        assertThat(written[0]).isCloseTo(20, within(0.3));
        assertThat(written[1]).isCloseTo(200, within(5.0));
        assertThat(written[2]).isCloseTo(-1.2, within(0.03));
    }

    @Test
    void statedBoundsAreTheAsymptotesOfALogisticCurve() {
        Random noise = new Random(3);
        Model model = fit(
                runs(24, 1, x -> 90 / (1 + Math.exp(10 - 4 * x[0])) + noise.nextGaussian()),
                "y between 0 and 90",
                "y increases with a");
        assertThat(numbers(model, "y = 90 / (1 + exp(-(# + #*a)))"))
                .containsExactly(new double[] {-10, 4}, within(0.6));
        assertThat(model.isProved()).isTrue();
    }

    @Test
    void exactRunsGiveTheirFormulaWithoutTheTermsThatItLacks() {
        assertThat(fit(runs(16, 2, x -> -7 + 3 * x[0] * x[1])).surface().equation())
                .contains("y = -7 + 3*a*b");
    }

    @Test
    void aRuleThatBindsIsProvedOfTheRoundedFormula() {
        Random noise = new Random(4);
        Model model = fit(runs(20, 2, x -> 2.345 * x[0] - 1.234 * x[1] + 0.1 * noise.nextGaussian()), "y <= 8.05");
        assertThat(model.isProved()).isTrue();
        assertThat(model.notes()).anyMatch(note -> note.contains("as it is printed"));
        double[] written = numbers(model, "y = # + #*a - #*b");
        assertThat(written[0] + 4 * written[1] - written[2]).isBetween(8.0, 8.05 + 1e-9);
    }

    @Test
    void aPeakThatTheFormulaHasAnywayCostsNeitherAccuracyNorItsRoundDigits() {
        Random noise = new Random(10);
        Table table = runs(12, 1, x -> 2 - 3 * Math.pow(x[0] - 2.2, 2) + 0.1 * noise.nextGaussian());
        Model model = fit(table, "y peaks in a");
        assertThat(model.isProved()).isTrue();
        assertThat(model.notes()).anyMatch(note -> note.contains("as it is printed"));
        assertThat(model.training().rmse())
                .isLessThan(1.03 * fit(table).training().rmse());
    }

    @Test
    void aReplicatedFactorialMayUseAllItsSettings() {
        Random noise = new Random(11);
        double[][] points = IntStream.range(0, 12)
                .mapToObj(run -> new double[] {run % 2 * 2 - 1, run / 2 % 2 * 2 - 1})
                .toArray(double[][]::new);
        Model model = fit(
                SolverCases.table(points, x -> 1 + 2 * x[0] - 3 * x[1] + 4 * x[0] * x[1] + 0.1 * noise.nextGaussian()));
        assertThat(numbers(model, "y = # + #*a - #*b + #*a*b"))
                .containsExactly(new double[] {1, 2, 3, 4}, within(0.15));
    }

    @Test
    void aRuleBringsInTheTermThatItNeeds() {
        Random noise = new Random(5);
        Model model =
                fit(runs(16, 2, x -> 5 * x[0] + 0.02 * x[1] + 0.3 * noise.nextGaussian()), "slope of y in b >= 0.01");
        assertThat(model.isProved()).isTrue();
        assertThat(model.predict(2, 4) - model.predict(2, 1)).isGreaterThan(0.0299);
        assertThat(model.surface().terms()).isEqualTo(3);
    }

    @Test
    void itSaysSoWhereNoShortFormulaComesNear() {
        Table table = runs(40, 1, x -> Math.sin(4 * x[0]) + x[0]);
        Model model = SolverCases.fit(table, recipe(table).withMethod("siamor").withOption("degree", 12));
        assertThat(validatedError(model, 0)).isGreaterThan(2 * validatedError(model, 1));
        assertThat(model.warnings())
                .anyMatch(warning -> warning.contains("no short formula") && warning.contains("best short one"));
        // The interval of the mean allows for what the formula leaves out.
        assertThat(IntStream.range(0, 30)
                        .mapToDouble(i -> 1.05 + i / 10.0)
                        .filter(a -> model.uncertainty()
                                .orElseThrow()
                                .mean(new double[] {a}, 0.95)
                                .contains(Math.sin(4 * a) + a))
                        .count())
                .isGreaterThan(25);
    }

    @Test
    void noiseGetsNoCreditForTheTermsThatChanceOffers() {
        Random noise = new Random(6);
        Model model = fit(runs(16, 6, x -> noise.nextGaussian()));
        assertThat(((NumberColumn) model.surface().listings().get(0).table().column("R²")).value(0))
                .isLessThan(0.1);
    }

    @Test
    void levelsAndBlocksShiftTheFormula() {
        Random noise = new Random(7);
        List<String> tools = IntStream.range(0, 24)
                .mapToObj(run -> run % 3 == 0 ? "new" : "worn")
                .toList();
        List<String> days =
                IntStream.range(0, 24).mapToObj(run -> run < 12 ? "Mon" : "Tue").toList();
        double[] a = IntStream.range(0, 24).mapToDouble(run -> run % 4).toArray();
        double[] y = IntStream.range(0, 24)
                .mapToDouble(run ->
                        -3 + 2 * a[run] + (run % 3 == 0 ? 0 : 5) + (run < 12 ? -4 : 4) + 0.05 * noise.nextGaussian())
                .toArray();
        Table table = Table.of(List.of(
                new NumberColumn("a", "", a),
                new TextColumn("tool", "", tools),
                new TextColumn("day", "", days),
                new NumberColumn("y", "", y)));
        Model model = SolverCases.fit(
                table,
                Recipe.of("y")
                        .withInputs("a", "tool")
                        .withExperiment(Experiment.UNSTATED.withBlock("day"))
                        .withOption("short", "yes"));
        assertThat(
                        numbers(
                                model,
                                "y = # + #*a + #*[tool = \"worn\"]\nA condition in brackets is 1 where it holds, and 0 elsewhere."))
                .containsExactly(new double[] {-3, 2, 5}, within(0.1));
        assertThat(model.training().rmse()).isLessThan(0.1);
    }

    /** Eight plots share a setting of a, and shift at random by five times the noise. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 3})
    void wholePlotsNeitherHideASmallEffectNorMakeOne(double slope) {
        double[] shifts = {0.6, -0.2, -0.7, 0.1, 0.8, -0.1, 0.5, -0.4};
        Random noise = new Random(9);
        double[] a = IntStream.range(0, 32).mapToDouble(run -> run / 4 % 2).toArray();
        double[] b = IntStream.range(0, 32).mapToDouble(run -> run % 2).toArray();
        double[] y = IntStream.range(0, 32)
                .mapToDouble(run -> slope * a[run] + 0.2 * b[run] + shifts[run / 4] + 0.1 * noise.nextGaussian())
                .toArray();
        List<String> plots =
                IntStream.range(0, 32).mapToObj(run -> "P" + run / 4).toList();
        Table table = Table.of(List.of(
                new NumberColumn("a", "", a),
                new NumberColumn("b", "", b),
                new TextColumn("plot", "", plots),
                new NumberColumn("y", "", y)));
        Model model = SolverCases.fit(
                table,
                Recipe.of("y")
                        .withInputs("a", "b")
                        .withExperiment(Experiment.UNSTATED.withWholePlot("plot"))
                        .withOption("short", "yes"));
        assertThat(model.predict(0, 1) - model.predict(0, 0)).isCloseTo(0.2, within(0.1));
        assertThat(model.predict(1, 0) - model.predict(0, 0)).isCloseTo(slope, within(slope / 5 + 1e-9));
    }

    /** The formula of a draft, for runs of any kind. */
    private static Surface draft(Table table, UnaryOperator<Runs> change) {
        Task task = SolverCases.FITTER.task(table, recipe(table));
        return Methods.all()
                .get(0)
                .fit(task.draftOn(change.apply(task.runs())), Progress.NONE)
                .surface();
    }

    @Test
    void countsAndProportionsKeepTheirOwnLinks() {
        Table counts = runs(30, 2, x -> Math.rint(200 * Math.exp(-1.5 * x[0])));
        Surface rate = draft(counts, runs -> runs.withKind(ResponseKind.COUNT));
        assertThat(rate.terms()).isEqualTo(2);
        assertThat(rate.predict(2, 2)).isCloseTo(200 * Math.exp(-3), within(0.5));

        double[] trials = DoubleStream.generate(() -> 40).limit(30).toArray();
        Table shares = runs(30, 2, x -> Math.rint(40 / (1 + Math.exp(5 - 2 * x[1]))) / 40);
        Surface chance =
                draft(shares, runs -> runs.withKind(ResponseKind.PROPORTION).withWeights(trials));
        assertThat(chance.terms()).isEqualTo(2);
        assertThat(chance.predict(2, 3)).isCloseTo(1 / (1 + Math.exp(-1)), within(0.02));
    }

    @Test
    void runsThatWereStoppedEarlyDoNotBendTheFormula() {
        Random noise = new Random(8);
        Table table =
                runs(30, 1, x -> Math.min(200, 1000 * Math.pow(x[0], -3) * Math.exp(0.05 * noise.nextGaussian())));
        Surface life = draft(
                table,
                runs -> runs.withCensoring(IntStream.range(0, runs.size())
                        .mapToObj(run -> runs.response(run) == 200 ? Censoring.ABOVE : Censoring.NONE)
                        .toList()));
        assertThat(life.predict(1.2)).isCloseTo(1000 / 1.728, within(60.0));
    }

    @Test
    void termsOfTheUsersOwnAreRefused() {
        Table table = runs(10, 1, x -> x[0]);
        assertThatThrownBy(() -> SolverCases.fit(
                        table, recipe(table).withMethod("siamor").withOption("terms", "a")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("chooses its own terms");
    }

    /** The noise's standard deviation grows from 0.05 at a = 1 to 1 at a = 4. */
    @Test
    void intervalsFollowNoiseThatVaries() {
        Random random = new Random(5);
        Model model =
                fit(runs(150, 2, x -> 2 * x[1] - 5 + 0.05 * Math.pow(20, (x[0] - 1) / 3) * random.nextGaussian()));
        Uncertainty known = model.uncertainty().orElseThrow();
        assertThat(known.newRun(new double[] {1, 2.5}, 0.95).width()).isBetween(0.13, 0.4);
        assertThat(known.newRun(new double[] {4, 2.5}, 0.95).width()).isBetween(2.8, 5.5);
        assertThat(model.predict(new double[] {1, 4})).isCloseTo(3, within(0.05));
    }
}
