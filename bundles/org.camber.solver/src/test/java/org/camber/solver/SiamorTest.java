package org.camber.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.model.Trace;
import org.camber.core.model.Verdict;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;

class SiamorTest {
    private static final String[] MONOTONE = {"y increases with a", "y decreases with b"};

    private static Table wavy(long seed, int rows) {
        return SolverCases.table(
                seed, rows, 3, 0.1, x -> Math.tanh(6 * x[0] - 3) - x[1] * x[1] + 0.3 * Math.sin(4 * x[2]));
    }

    @Test
    void recoversAPolynomialThatObeysTheRules() {
        ToDoubleFunction<double[]> formula = x -> 2 + x[0] + x[0] * x[0] * x[0] - 2 * x[1] + x[0] * x[1];
        Model model = SolverCases.siamor(SolverCases.table(1, 40, 2, 0, formula), 3, MONOTONE);
        assertThat(model.isProved()).isTrue();
        assertThat(model.predict(0.3, 0.7)).isCloseTo(formula.applyAsDouble(new double[] {0.3, 0.7}), within(1e-6));
    }

    /** Under the rule, the best quadratic for (0, 1), (1/2, 0), (1, 2) has slope 0 at 0: least squares on 1 and a². */
    @Test
    void reachesAConstrainedOptimumThatIsKnownInClosedForm() {
        Table table = SolverCases.table(new double[][] {{0}, {0.5}, {1}}, x -> x[0] == 0.5 ? 0 : 1 + x[0]);
        Model model = SolverCases.siamor(table, 2, "y increases with a");
        double curvature = 0.75 / (13.0 / 24);
        assertThat(model.predict(0)).isCloseTo(1 - curvature * 5 / 12, within(1e-3));
        assertThat(model.predict(1)).isCloseTo(1 + curvature * 7 / 12, within(1e-3));
        assertThat(model.trace().locations())
                .filteredOn(Trace.Location::binds)
                .extracting(Trace.Location::at)
                .containsExactly(List.of(0.0));
        assertThat(model.trace().parameters()).isCloseTo(2, within(1e-3));
    }

    @Property(tries = 8, seed = "1")
    void provesModelsWithMoreTermsThanRuns(@ForAll long seed) {
        Model model = SolverCases.siamor(wavy(seed, 25), 5, MONOTONE);
        assertThat(model.surface().terms()).isEqualTo(56);
        assertThat(model.isProved()).isTrue();
        assertThat(SolverCases.probe(model)).isLessThan(1e-8);
        assertThat(model.training().r2()).isGreaterThan(0.95);
    }

    @Test
    void aToleranceIsKeptAndItsViolationsAreReported() {
        Table table = wavy(3, 40);
        Model model = SolverCases.fit(
                table,
                SolverCases.recipe(table, "siamor", MONOTONE)
                        .withOption("degree", 5)
                        .withOption("tolerance", 0.01));
        Verdict.Violated violated = (Verdict.Violated) model.findings().get(0).verdict();
        assertThat(violated.amount() / model.domain().response().range().width())
                .isBetween(1e-9, 0.011);
        assertThat(SolverCases.probe(model)).isLessThan(0.011);
    }

    @Property(tries = 8, seed = "2")
    void rowOrderChangesNothing(@ForAll long seed) {
        Table table = wavy(seed, 25);
        List<Integer> order = new ArrayList<>(IntStream.range(0, 25).boxed().toList());
        Collections.shuffle(order, new Random(seed));
        Table shuffled = table.select(order.stream().mapToInt(Integer::intValue).toArray());
        for (String method : List.of("siamor", "auto")) {
            Recipe recipe = SolverCases.recipe(table, method, MONOTONE);
            assertThat(SolverCases.fit(shuffled, recipe).surface().toJson())
                    .isEqualTo(SolverCases.fit(table, recipe).surface().toJson());
        }
    }

    @Property(tries = 12, seed = "3")
    void unitsChangeNoPredictionBeyondTheSolversTolerance(@ForAll long seed) {
        Table table = wavy(seed, 25);
        double[] factors = {1e-9, 1e9, 2, 1e-3};
        // Beside an offset of a million, the converted table itself has lost six digits.
        boolean lossy = seed % 2 == 0;
        double[] offsets = {0, 0, lossy ? 1e6 - 1 : 32, 1e-2};
        List<Column> converted = new ArrayList<>();
        for (int j = 0; j < 4; j++) {
            NumberColumn column = (NumberColumn) table.columns().get(j);
            int index = j;
            converted.add(new NumberColumn(
                    column.name(),
                    "",
                    IntStream.range(0, 25)
                            .mapToDouble(row -> column.value(row) * factors[index] + offsets[index])
                            .toArray()));
        }
        Model plain = SolverCases.siamor(table, 5, MONOTONE);
        Model other = SolverCases.siamor(Table.of(converted), 5, MONOTONE);

        assertThat(other.isProved()).isTrue();
        Random random = new Random(seed);
        for (int i = 0; i < 100; i++) {
            double[] x = random.doubles(3).toArray();
            double back = (other.predict(x[0] * 1e-9, x[1] * 1e9, x[2] * 2 + offsets[2]) - offsets[3]) / factors[3];
            assertThat(back)
                    .isCloseTo(
                            plain.predict(x),
                            within((lossy ? 2e-2 : 1e-9)
                                    * plain.domain().response().range().width()));
        }
    }

    @Test
    void crossValidationFindsTheDegreeOfACubic() {
        Table table = SolverCases.table(5, 60, 1, 0.02, x -> 8 * Math.pow(x[0] - 0.5, 3) + x[0]);
        Model model = SolverCases.fit(table, SolverCases.recipe(table, "siamor", "y increases with a"));
        assertThat(model.surface().description()).isEqualTo("polynomial of degree 3");
    }

    @Test
    void dataThatRunAgainstTheRuleGiveTheMeanAndAWarning() {
        Model model = SolverCases.siamor(
                SolverCases.table(new double[][] {{0}, {1}, {2}, {3}}, x -> 10 - x[0]), 3, "y increases with a");
        assertThat(model.isProved()).isTrue();
        assertThat(model.predict(0)).isCloseTo(8.5, within(1e-3));
        assertThat(model.predict(3)).isCloseTo(8.5, within(1e-3));
        assertThat(model.warnings()).anyMatch(warning -> warning.contains("flat in a"));
    }

    @Test
    void anInputWithTwoLevelsAndACopiedInputStillGiveTheRunsMeans() {
        double[][] points = {{0, 0, 0}, {0, 1, 1}, {1, 0, 0}, {1, 1, 1}, {1, 1, 1}};
        Model model = SolverCases.siamor(SolverCases.table(points, x -> 3 * x[0] - x[1]), 4, MONOTONE);
        assertThat(model.isProved()).isTrue();
        assertThat(model.training().rmse()).isLessThan(1e-6);
        assertThat(model.predict(0.5, 0.5, 0.5)).isCloseTo(1, within(0.01));
        assertThat(model.warnings()).anyMatch(warning -> warning.startsWith("c is collinear with b"));
    }

    @Test
    void provesEightInputs() {
        Table table = SolverCases.table(7, 120, 8, 0.3, x -> x[0] * x[1] + Math.sqrt(x[2]) - x[3] * x[7]);
        Model model = SolverCases.siamor(table, 3, "y increases with a, b, c", "y decreases with d, h");
        assertThat(model.isProved()).isTrue();
        assertThat(SolverCases.probe(model)).isLessThan(1e-8);
    }

    @Test
    void tooManyTermsAreRefusedBeforeAnyWork() {
        Table table = SolverCases.table(1, 20, 8, 0, x -> x[0]);
        assertThatThrownBy(() -> SolverCases.siamor(table, 7))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("6435 terms");
    }

    @Test
    void reportsProgressAndStopsWhenCancelled() {
        Table table = wavy(1, 25);
        for (String method : List.of("siamor", "auto")) {
            List<Double> fractions = Collections.synchronizedList(new ArrayList<>());
            Progress progress = new Progress() {
                @Override
                public void report(String step, double fraction) {
                    fractions.add(fraction);
                }

                @Override
                public boolean isCancelled() {
                    return fractions.size() >= 2;
                }
            };
            assertThatThrownBy(
                            () -> SolverCases.FITTER.fit(table, SolverCases.recipe(table, method, MONOTONE), progress))
                    .isInstanceOf(CancellationException.class);
            assertThat(fractions).allSatisfy(fraction -> assertThat(fraction).isBetween(0.0, 0.99));
        }
    }

    @Test
    void theEquationIsInTheTablesUnitsWhereThatIsAccurate() {
        Table table = SolverCases.table(2, 30, 2, 0, x -> 1.5 + 2 * x[0] - 0.25 * x[1] + 3 * x[0] * x[0]);
        assertThat(SolverCases.siamor(table, 2).surface().equation()).contains("y = 1.5 + 2*a - 0.25*b + 3*a^2");
    }

    @Test
    void theEquationUsesCodedInputsWhereTermsWouldCancel() {
        Table table =
                SolverCases.table(new double[][] {{999_999}, {1e6}, {1_000_001}}, x -> 4 * Math.pow(x[0] - 1e6, 2));
        assertThat(SolverCases.siamor(table, 2).surface().equation())
                .contains("y = 4*a'^2\nwhere a' = (a - 1000000) / 1");
    }
}
