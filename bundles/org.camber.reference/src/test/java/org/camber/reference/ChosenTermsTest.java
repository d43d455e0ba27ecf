package org.camber.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.camber.reference.UnbalancedRuns.POINT;
import static org.camber.reference.UnbalancedRuns.fit;
import static org.camber.reference.UnbalancedRuns.recipe;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.fit.Comparison;
import org.camber.core.fit.ConflictException;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.model.Surface;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The option {@code terms}, in every method that has it. Predictions on {@link UnbalancedRuns} are from R's {@code lm}. */
class ChosenTermsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a + a*b | 3 | 35.676398
            a + a^2*b | 3 | 35.672208
            a + b*tool | 4 | 36.057753
            b^3 + tool | 4 | 34.541427
            linear + b*tool | 7 | 36.570375
            """)
    void spansExactlyTheTermsInCodedUnits(String terms, int count, double expected) {
        for (Recipe recipe : List.of(
                recipe("polynomial", terms),
                recipe("siamor", terms),
                recipe("ridge", terms).withOption("lambda", 1e-9))) {
            Surface surface = ReferenceCases.reread(fit(recipe));

            assertThat(surface.predict(POINT)).as(recipe.method()).isCloseTo(expected, within(1e-4));
            assertThat(surface.terms()).as(recipe.method()).isEqualTo(count);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a + a^2*b | y increases with b
            a + a^2*b | y decreases with b
            a + a*b | y increases with b
            a + b*tool | y increases with b
            b^3 + tool | y increases with b
            a + b^2 | y <= 36
            a + tool | y decreases with b
            quadratic | y peaks in b
            """)
    void rulesAreProvedWithoutLeavingTheTerms(String terms, String rule) {
        Model model = fit(recipe("siamor", terms).withRules(rule));
        List<double[]> grid = IntStream.range(0, 75)
                .mapToObj(i -> new double[] {10 + 5 * (i % 5), 1 + i / 5 % 5, i / 25})
                .toList();
        Table predicted = Table.of(List.of(
                new NumberColumn(
                        "a", "", grid.stream().mapToDouble(point -> point[0]).toArray()),
                new NumberColumn(
                        "b", "", grid.stream().mapToDouble(point -> point[1]).toArray()),
                new TextColumn(
                        "tool",
                        "",
                        grid.stream()
                                .map(point -> Character.toString('P' + (int) point[2]))
                                .toList()),
                new NumberColumn(
                        "y", "", grid.stream().mapToDouble(model::predict).toArray())));

        assertThat(ReferenceCases.verdicts(model)).containsExactly("proved");
        assertThat(ReferenceCases.FITTER
                        .fit(predicted, recipe("polynomial", terms), Progress.NONE)
                        .model()
                        .training()
                        .rmse())
                .isLessThan(1e-9);
    }

    @Test
    void namesTheRuleThatTheTermsCannotObey() {
        assertThatThrownBy(
                        () -> fit(recipe("siamor", "a + a*b").withRules("y increases with a", "slope of y in b >= 1")))
                .isInstanceOf(ConflictException.class)
                .hasMessageContaining("No model with these terms obeys this rule")
                .hasMessageContaining("slope of y in b");
    }

    @Test
    void termsChooseTheDefaultMethod() {
        Recipe recipe = recipe("ridge", "linear");

        assertThat(Recipe.of("y")
                        .withRules("y increases with a")
                        .withDefaultMethod()
                        .method())
                .isEqualTo("auto");
        assertThat(recipe.withDefaultMethod().method()).isEqualTo("polynomial");
        assertThat(recipe.withRules("z increases with a").withDefaultMethod().method())
                .isEqualTo("polynomial");
        assertThat(recipe.withRules("Y increases with a").withDefaultMethod().method())
                .isEqualTo("siamor");
    }

    @Test
    void refusesAMethodWithoutTermsAndADegreeBesideThem() {
        assertThatThrownBy(() -> fit(recipe("auto", "linear")))
                .hasMessageContaining("fit with siamor, polynomial or ridge");
        assertThatThrownBy(() -> fit(recipe("siamor", "linear").withOption("degree", 2)))
                .hasMessageContaining("either the terms or the degree");
        assertThatThrownBy(() -> fit(recipe("polynomial", "a + tol"))).hasMessageContaining("Did you mean 'tool'?");
    }

    @Test
    void aComparisonPassesTheTermsToTheMethodsThatHaveThem() {
        Comparison comparison = ReferenceCases.FITTER.compare(
                UnbalancedRuns.TABLE,
                recipe("auto", "a + a*b"),
                List.of("auto", "siamor", "polynomial", "ridge"),
                Progress.NONE);

        assertThat(comparison.entries().stream()
                        .map(entry -> ((Comparison.Fitted) entry)
                                .model()
                                .recipe()
                                .options()
                                .values()
                                .size()))
                .containsExactly(0, 1, 1, 1);
    }

    /** A full factorial in three inputs at 0 and 1, so many times over. */
    private static Table factorial(int replicates, ToDoubleFunction<double[]> formula) {
        return ReferenceCases.table(
                IntStream.range(0, 8 * replicates)
                        .mapToObj(run -> new double[] {run % 2, run / 2 % 2, run / 4 % 2})
                        .toList(),
                formula);
    }

    @ParameterizedTest
    @ValueSource(strings = {"polynomial terms=select", "ridge terms=select", "siamor terms=select"})
    void selectsWithHeredityAndSaysThatItsTestsAreOptimistic(String method) {
        Random noise = new Random(2);
        Model model = ReferenceCases.fit(
                factorial(3, x -> (x[0] - 0.5) * (x[1] - 0.5) + 0.02 * noise.nextGaussian()), method);
        Model ofNoise = ReferenceCases.fit(factorial(3, x -> noise.nextGaussian()), method);

        assertThat(model.notes()).contains("Selected a + b + a*b.");
        assertThat(model.warnings()).anyMatch(warning -> warning.contains("optimistic"));
        assertThat(ofNoise.surface().terms()).isEqualTo(1);
        assertThat(ofNoise.predict(0, 0, 0)).isEqualTo(ofNoise.predict(1, 0, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"polynomial degree=4", "ridge degree=4 lambda=1e-9", "siamor degree=4"})
    void anInputWithTwoLevelsHasNoPowers(String method) {
        Model model = ReferenceCases.fit(factorial(1, x -> 8 * x[0] + 4 * x[1] * x[2]), method, "y increases with a");

        assertThat(model.surface().terms()).isEqualTo(8);
        assertThat(model.predict(0.25, 0.5, 0.5)).isCloseTo(3, within(1e-5));
    }

    @Test
    void aRuleMayStillBendAnInputWithTwoLevels() {
        Model model = ReferenceCases.fit(factorial(1, x -> x[0] + x[1]), "siamor degree=3", "y >= 3 where a = 0.5");

        assertThat(ReferenceCases.verdicts(model)).containsExactly("proved");
        assertThat(model.training().rmse()).isLessThan(1e-3);
    }

    @Test
    void aTermThatIsConfoundedWithTheBlocksIsRefusedOrNamed() {
        Random noise = new Random(1);
        List<Column> columns =
                new ArrayList<>(factorial(2, x -> x[0] + noise.nextGaussian()).columns());
        columns.add(new NumberColumn(
                "block",
                "",
                IntStream.range(0, 16)
                        .mapToDouble(run -> Integer.bitCount(run % 8) % 2)
                        .toArray()));
        Function<String, Model> fit = terms -> ReferenceCases.FITTER
                .fit(
                        Table.of(columns),
                        Recipe.of("y").withOption("terms", terms).withDefaultMethod(),
                        Progress.NONE)
                .model();

        assertThatThrownBy(() -> fit.apply("a + a*b*c")).hasMessageContaining("confounded with block");
        assertThat(fit.apply("all").warnings()).anyMatch(warning -> warning.contains("Left out a*b*c"));
        assertThat(ReferenceCases.texts(ReferenceCases.listing(fit.apply("all"), "aliases"), 1))
                .singleElement()
                .asString()
                .endsWith("block");
    }

    @Test
    void refusesMoreTermsThanTheRunsCanEstimate() {
        Table five =
                factorial(1, x -> x[0] + 2 * x[1]).select(IntStream.range(0, 5).toArray());

        assertThatThrownBy(() -> ReferenceCases.fit(five, "polynomial terms=a+b+c+a*b+a*c"))
                .hasMessageContaining("cannot estimate a*c");
    }

    /** Categorical inputs a, b, ... with so many levels, of which each run takes the one that a function gives. */
    private static Table categories(int runs, int inputs, IntBinaryOperator level) {
        List<Column> columns = new ArrayList<>();
        IntStream.range(0, inputs)
                .forEach(j -> columns.add(new TextColumn(
                        Character.toString('a' + j),
                        "",
                        IntStream.range(0, runs)
                                .mapToObj(run -> "L" + level.applyAsInt(run, j))
                                .toList())));
        columns.add(new NumberColumn("y", "", new Random(1).doubles(runs).toArray()));
        return Table.of(columns);
    }

    @Test
    void refusesTermsWithTooManyCombinationsOfLevels() {
        assertThatThrownBy(() ->
                        ReferenceCases.fit(categories(256, 8, (run, j) -> run >> j & 1), "polynomial terms=all"))
                .hasMessageContaining("6560 combinations of levels");
    }

    @Test
    void namesAnEmptyCell() {
        Table table = categories(16, 2, (run, j) -> j == 0 ? run % 8 % 3 : run % 8 / 3);
        String cell = "o run has a = L2 and b = L2";

        assertThatThrownBy(() -> ReferenceCases.fit(table, "polynomial terms=a+b+a*b"))
                .hasMessageContaining(cell);
        for (String method : List.of(
                "polynomial terms=interactions",
                "siamor terms=interactions",
                "polynomial degree=2",
                "ridge degree=2")) {
            assertThat(ReferenceCases.fit(table, method).warnings())
                    .as(method)
                    .anyMatch(warning -> warning.contains(cell));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"polynomial degree=2", "siamor degree=2"})
    void saysWhereProductsOfCategoricalInputsAreLeftOut(String method) {
        Random random = new Random(1);

        assertThat(ReferenceCases.fit(categories(200, 3, (run, j) -> random.nextInt(20)), method)
                        .warnings())
                .anyMatch(warning -> warning.contains("Interactions among 2 or more categorical inputs are left out"));
    }

    @Test
    void aCompositesCentreDoesNotKeepTheDegreeDown() {
        Random noise = new Random(5);
        double[] a = {-1, 1, -1, 1, 1.414, -1.414, 0, 0, 0, 0, 0};
        double[] b = {-1, -1, 1, 1, 0, 0, 1.414, -1.414, 0, 0, 0};
        Table table = ReferenceCases.table(
                IntStream.range(0, a.length)
                        .mapToObj(run -> new double[] {a[run], b[run]})
                        .toList(),
                x -> x[0] - 1.3 * x[0] * x[0] - 0.9 * x[1] * x[1] + 0.1 * noise.nextGaussian());

        assertThat(ReferenceCases.fit(table, "polynomial").surface().description())
                .endsWith("degree 2");
    }
}
