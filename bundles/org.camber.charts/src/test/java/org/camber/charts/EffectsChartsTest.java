package org.camber.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.model.Recipe;
import org.camber.core.model.Runs;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.effects.analysis.EffectsAnalysis;
import org.camber.effects.analysis.EffectsResult;
import org.camber.effects.analysis.LeftOutTerms;
import org.camber.effects.analysis.TermEffect;
import org.camber.effects.terms.Term;
import org.junit.jupiter.api.Test;

/** The Pareto chart and the half-normal plot, on synthetic runs whose effects can be worked out by hand. */
class EffectsChartsTest {
    /** Student's t with 8 degrees of freedom at 97.5 %, from tables. */
    private static final double T_8 = 2.306;

    /** Each run twice, 1 above and 1 below y = 50 + 5 a - 2 b + 0.25 a b. An effect's standard error is the root of 1/2. */
    private static final Table REPLICATED = table(
            16,
            List.of("a", "b", "c"),
            run -> 50 + 5 * sign(run, 0) - 2 * sign(run, 1) + 0.25 * sign(run, 0) * sign(run, 1) + sign(run, 3));

    private static double sign(int run, int input) {
        return (run >> input & 1) * 2 - 1;
    }

    private static Table table(int runs, List<String> inputs, IntToDoubleFunction response) {
        List<Column> columns = new ArrayList<>();
        IntStream.range(0, inputs.size()).forEach(j -> columns.add(column(inputs.get(j), runs, run -> sign(run, j))));
        columns.add(column("y", runs, response));
        return Table.of(columns);
    }

    private static Column column(String name, int runs, IntToDoubleFunction value) {
        return new NumberColumn(
                name, "", IntStream.range(0, runs).mapToDouble(value).toArray());
    }

    private static EffectsResult analyse(Table table, Recipe recipe) {
        return EffectsAnalysis.of(table, recipe, List.of("y"), Progress.NONE);
    }

    private static EffectsResult analyse(Table table) {
        return analyse(table, Recipe.of("y"));
    }

    private static double number(Chart chart, String term, String column) {
        Table numbers = chart.numbers();
        int row = IntStream.range(0, numbers.rowCount())
                .filter(i -> numbers.column("term").text(i).equals(term))
                .findFirst()
                .orElseThrow();
        return ((NumberColumn) numbers.column(column)).value(row);
    }

    /** Two ovens' temperatures, each in three whole plots that hold three coatings. */
    private static Table splitPlot() {
        Random random = new Random(1);
        double[] shifts = random.doubles(6, -8, 8).toArray();
        return Table.of(List.of(
                column("whole_plot", 18, run -> Math.floorDiv(run, 3)),
                column("oven", 18, run -> sign(run / 3, 0)),
                new TextColumn(
                        "coating",
                        "",
                        IntStream.range(0, 18).mapToObj(run -> "C" + run % 3).toList()),
                column(
                        "y",
                        18,
                        run -> 3 * sign(run / 3, 0) + shifts[run / 3] + 4 * (run % 3) + random.nextGaussian())));
    }

    @Test
    void barsAreTValuesAndTheLineIsTheCriticalOne() {
        Chart pareto = EffectsCharts.pareto(analyse(REPLICATED));

        assertThat(IntStream.range(0, 3).mapToObj(pareto.numbers().column("term")::text))
                .containsExactly("a", "b", "a*b");
        assertThat(number(pareto, "b", "effect")).isCloseTo(-4, within(1e-9));
        assertThat(number(pareto, "a", "size")).isCloseTo(10 * Math.sqrt(2), within(1e-3));
        assertThat(number(pareto, "a*b", "size")).isCloseTo(0.5 * Math.sqrt(2), within(1e-6));
        assertThat(number(pareto, "a", "limit")).isCloseTo(T_8, within(1e-3));
        assertThat(ChartImage.words(pareto)).contains("+10", "−4", "p = 0.05", "active", "not active");
    }

    @Test
    void theLargestOfSevenEffectsHasTheQuantileOf13In14() {
        // The normal quantile of 27/28, from tables.
        assertThat(number(EffectsCharts.halfNormal(analyse(REPLICATED)), "a", "half-normal quantile"))
                .isCloseTo(1.803, within(1e-3));
    }

    @Test
    void oneLineServesLevelsAndWholePlots() {
        EffectsResult result = analyse(splitPlot());
        Chart pareto = EffectsCharts.pareto(result);

        assertThat(result.effects())
                .anyMatch(TermEffect::isActive)
                .anyMatch(effect -> !effect.isActive())
                .allSatisfy(effect -> assertThat(
                                number(pareto, effect.name(), "size") > number(pareto, effect.name(), "limit"))
                        .isEqualTo(effect.isActive()));
        assertThat(ChartImage.words(pareto))
                .contains("2 df")
                .filteredOn(word -> word.endsWith("whole plot"))
                .hasSize(1);
        ChartImage image = ChartImage.of(pareto);
        assertThat(image.tip(place(image, "oven"))).contains("against the noise of whole plots");
    }

    private static Point place(ChartImage image, String term) {
        return image.places(2)
                .filter(at -> image.drawing().term(at.x, at.y).equals(Optional.of(term)))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aTermThatIsLeftOutShowsWhatItWouldBeAndCanBeClicked() {
        Recipe recipe = Recipe.of("y").withOption("terms", "a + a*b + c + a*c + b*c + a*b*c");
        EffectsResult result = analyse(REPLICATED, recipe);
        Runs runs = FittedExamples.FITTER.task(REPLICATED, Recipe.of("y")).runs();
        List<TermEffect> leftOut = LeftOutTerms.test(result, runs, List.of(Term.of(1)), Progress.NONE);

        for (Chart chart : List.of(EffectsCharts.pareto(result, leftOut), EffectsCharts.halfNormal(result, leftOut))) {
            ChartImage image = ChartImage.of(chart);
            // The p value of t = 4 / root(1/2) with 8 degrees of freedom.
            assertThat(number(chart, "b", "p")).isCloseTo(0.000478, within(1e-6));
            assertThat(image.tip(place(image, "b"))).startsWith("b: left out").contains("effect −4");
            assertThat(image.tip(place(image, "a"))).startsWith("a: active");
            assertThat(image.drawing().term(1, 1)).isEmpty();
        }
    }

    @Test
    void withoutNoiseTheBarsAreTheEffectsAndThereIsNoLine() {
        Table square =
                table(4, List.of("a", "b"), run -> 3 * sign(run, 0) + sign(run, 1) + 0.5 * sign(run, 0) * sign(run, 1));
        Chart pareto = EffectsCharts.pareto(
                analyse(square, Recipe.of("y").withInputs("a", "b").withOption("terms", "all")));

        assertThat(number(pareto, "a", "size")).isCloseTo(6, within(1e-9));
        assertThat(ChartImage.words(pareto))
                .contains("No measure of the noise.", "not tested")
                .doesNotContain("p = 0.05", "active");
    }

    @Test
    void manyTermsWithLongNamesStayApart() {
        Random random = new Random(2);
        List<String> names = IntStream.range(0, 6)
                .mapToObj(j -> "temperature of <zone> number " + j)
                .toList();
        EffectsResult result = analyse(table(64, names, run -> 5 * sign(run, 5) + random.nextGaussian()));
        Chart pareto = EffectsCharts.pareto(result);
        ChartImage image = ChartImage.of(pareto, pareto.minimumSize(Theme.DARK), Theme.DARK);

        assertThat(pareto.numbers().rowCount()).isEqualTo(63);
        assertThat(ChartImage.words(pareto)).contains("The largest 40 of 63 terms.");
        assertThat(image.places(2)
                        .flatMap(at -> image.drawing().term(at.x, at.y).stream())
                        .distinct())
                .hasSize(40)
                .startsWith(names.get(5));
        assertThat(ChartImage.words(EffectsCharts.halfNormal(result))).contains(names.get(5));
        for (Chart chart : List.of(pareto, EffectsCharts.halfNormal(result))) {
            assertThat(ChartImage.of(chart, new Size(9, 9), Theme.LIGHT)
                            .drawing()
                            .term(-1, -1))
                    .isEmpty();
        }
    }

    @Test
    void oneEffectMakesNoHalfNormalPlot() {
        assertThat(EffectsCharts.halfNormal(analyse(REPLICATED, Recipe.of("y").withOption("terms", "a")))
                        .title())
                .contains("at least two");
    }
}
