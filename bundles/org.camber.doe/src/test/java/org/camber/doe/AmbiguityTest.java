package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camber.doe.StudyCases.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.design.DesignRequest;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.model.Uncertainty;
import org.camber.core.shared.runs.Points;
import org.camber.core.table.Column;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.effects.ambiguity.Ambiguities;
import org.camber.effects.ambiguity.Ambiguity;
import org.camber.effects.terms.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What synthetic designs cannot tell apart is said, and settled by the runs that the optimiser offers. */
class AmbiguityTest {
    private static final Recipe AUTO = Recipe.of("y");

    private final Random random = new Random(16);

    /** A two-level design in so many inputs, and one more for each product of them. */
    private static List<double[]> fraction(int inputs, int[]... generators) {
        List<double[]> points = new ArrayList<>();
        for (double[] corner : StudyCases.grid(inputs, 2)) {
            double[] point = new double[inputs + generators.length];
            Arrays.setAll(
                    point,
                    j -> j < inputs
                            ? 2 * corner[j] - 1
                            : Arrays.stream(generators[j - inputs])
                                    .mapToDouble(k -> point[k])
                                    .reduce(1, (a, b) -> a * b));
            points.add(point);
        }
        return points;
    }

    private static List<double[]> withCentres(List<double[]> points) {
        points.addAll(Collections.nCopies(4, new double[points.get(0).length]));
        return points;
    }

    /** Resolution IV, in which a*b = c*e = d*f. */
    private static List<double[]> sixInSixteen() {
        return fraction(4, new int[] {0, 1, 2}, new int[] {0, 1, 3});
    }

    private Table table(List<double[]> points, ToDoubleFunction<double[]> truth) {
        return StudyCases.table(points, "y", x -> truth.applyAsDouble(x) + 0.2 * random.nextGaussian());
    }

    private Model fit(List<double[]> points, ToDoubleFunction<double[]> truth, Recipe recipe) {
        return StudyCases.fit(table(points, truth), recipe);
    }

    private Model fitInBlocks(List<double[]> points, List<String> days, ToDoubleFunction<double[]> truth) {
        List<Column> columns = new ArrayList<>(table(points, truth).columns());
        columns.add(new TextColumn("block", "", days));
        return new Fitter(StudyCases.CATALOG)
                .fit(Table.of(columns), AUTO, Progress.NONE)
                .model();
    }

    private static Optimum optimum(Model model, String... goals) {
        return study(model, goals).optimize(Progress.NONE);
    }

    private static List<double[]> plus(List<double[]> points, Optimum optimum) {
        return Stream.concat(points.stream(), optimum.settlingRuns().stream().map(Points::array))
                .toList();
    }

    private static ToDoubleFunction<double[]> curvedIn(int input) {
        return x -> 70 + 3 * x[0] + 2 * x[1] + x[2] - 8 * x[input] * x[input];
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void axialRunsSettleWhichInputIsCurved(int curved) {
        List<double[]> points = withCentres(fraction(3));
        Model model = fit(points, curvedIn(curved), AUTO);
        assertThat(Ambiguities.of(model).sentences())
                .containsExactly("The runs show curvature in y, but cannot tell whether it belongs to a, b or c.");
        Optimum first = optimum(model, "maximize y");
        assertThat(first.warnings())
                .anyMatch(warning -> warning.contains("provisional") && warning.contains("curvature"));
        assertThat(first.settlingRuns()).hasSize(6).allMatch(run -> Collections.frequency(run, 0.0) == 2);

        Model settled = fit(plus(points, first), curvedIn(curved), AUTO);
        Optimum second = optimum(settled, "maximize y");
        assertThat(Ambiguities.of(settled).all()).isEmpty();
        assertThat(second.isProvisional()).isFalse();
        double slope = 3 - curved;
        assertThat(curvedIn(curved).applyAsDouble(Points.array(second.best().settings())))
                .isCloseTo(76 - slope + slope * slope / 32, within(0.6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "siamor", "polynomial", "ridge", "gaussian-process"})
    void rivalsOfEveryMethodAgreeAtTheRunsAndDifferElsewhere(String method) {
        List<double[]> points = withCentres(fraction(3));
        Model model = fit(points, curvedIn(2), AUTO.withMethod(method));
        assertThat(Ambiguities.of(model).all()).singleElement().satisfies(ambiguity -> {
            assertThat(ambiguity.rivals())
                    .hasSize(3)
                    .allSatisfy(rival -> points.forEach(point -> assertThat(rival.predict(point, model.predict(point)))
                            .isCloseTo(model.predict(point), within(1e-9))));
            double[] axial = {0, 0, 1};
            double[] predictions = ambiguity.rivals().stream()
                    .mapToDouble(rival -> rival.predict(axial, model.predict(axial)))
                    .toArray();
            assertThat(predictions[0] - predictions[2]).isCloseTo(8, within(1.5));
        });
        assertThat(optimum(model, "maximize y").isProvisional()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void intervalsAllowForEachReadingAndStayNarrowAtTheRuns(int curved) {
        Uncertainty uncertainty = fit(withCentres(fraction(3)), curvedIn(curved), AUTO)
                .uncertainty()
                .orElseThrow();
        for (double[] axial : new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, -1}}) {
            Interval interval = uncertainty.mean(axial, 0.95);
            assertThat(curvedIn(curved).applyAsDouble(axial)).isBetween(interval.low(), interval.high());
        }
        assertThat(uncertainty.mean(new double[3], 0.95).width()).isLessThan(2);
        assertThat(uncertainty.mean(new double[] {1, 1, 1}, 0.95).width()).isLessThan(2);
    }

    @Test
    void settingsThatWereSlightlyMissedSeparateNothing() {
        List<double[]> points = withCentres(fraction(3)).stream()
                .map(point -> Arrays.stream(point)
                        .map(value -> value + 0.03 * random.nextGaussian())
                        .toArray())
                .toList();
        Model model = fit(points, curvedIn(1), AUTO);
        assertThat(optimum(model, "maximize y").isProvisional()).isTrue();
        assertThat(Ambiguities.of(model).all()).extracting(Ambiguity::kind).containsExactly(Ambiguity.Kind.CURVATURE);
    }

    @Test
    void chosenTermsAreNotToldApartBySettingsThatWereSlightlyMissed() {
        List<double[]> points = withCentres(fraction(3)).stream()
                .map(point -> Arrays.stream(point)
                        .map(value -> value + 0.02 * random.nextGaussian())
                        .toArray())
                .toList();
        Model model = fit(points, curvedIn(0), AUTO.withMethod("polynomial").withOption("terms", "quadratic"));
        assertThat(model.warnings()).anyMatch(warning -> warning.startsWith("Left out b^2 and c^2"));
        assertThat(model.predict(new double[] {1, 0, 0})).isCloseTo(65, within(0.6));
    }

    @Test
    void settingsThatAllRivalsShareAreNotProvisional() {
        Model model = fit(withCentres(fraction(3)), curvedIn(0), AUTO);
        Optimum lowest = optimum(model, "minimize y");
        assertThat(Ambiguities.of(model).all()).isNotEmpty();
        assertThat(lowest.best().settings()).containsExactly(-1.0, -1.0, -1.0);
        assertThat(lowest.settlingRuns()).isEmpty();
        assertThat(lowest.warnings()).noneMatch(warning -> warning.contains("cannot tell"));
    }

    @Test
    void offeredRunsKeepToRangesStepsAndSums() {
        Model model = fit(withCentres(fraction(3)), curvedIn(0), AUTO);
        assertThat(optimum(model, "maximize y", "fix c = 0.5", "step a = 0.4", "limit b <= 0.7", "limit a + b >= -0.9")
                        .settlingRuns())
                .isNotEmpty()
                .doesNotHaveDuplicates()
                .allSatisfy(run -> {
                    assertThat(run.get(0)).isIn(-0.8, -0.4, 0.0, 0.4, 0.8);
                    assertThat(run.get(1)).isBetween(-0.9 - run.get(0) - 1e-9, 0.7);
                    assertThat(run.get(2)).isEqualTo(0.5);
                });
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "2, 4", "3, 5"})
    void twoRunsSettleAChainOfThreeInteractions(int first, int second) {
        ToDoubleFunction<double[]> truth = x ->
                50 + 2 * x[0] + 1.5 * x[1] + x[2] - 1.2 * x[4] + 0.8 * x[3] + 1.1 * x[5] - 3 * x[first] * x[second];
        Model model = fit(sixInSixteen(), truth, AUTO);
        assertThat(Ambiguities.of(model).sentences()).singleElement().asString().contains("a*b", "c*e", "d*f");
        Optimum before = optimum(model, "maximize y");
        assertThat(before.settlingRuns()).hasSize(2);

        Model settled = fit(plus(sixInSixteen(), before), truth, AUTO);
        Optimum after = optimum(settled, "maximize y");
        assertThat(after.isProvisional()).isFalse();
        assertThat(truth.applyAsDouble(Points.array(after.best().settings())))
                .isCloseTo(fraction(6).stream().mapToDouble(truth).max().orElseThrow(), within(0.5));
    }

    @Test
    void chainsWithoutAnEffectAreNotMentioned() {
        Model model = fit(sixInSixteen(), x -> 50 + 4 * x[0] + 3 * x[1] - 2 * x[4], StudyCases.polynomial("y", 2));
        assertThat(Ambiguities.of(model).all()).isEmpty();
        assertThat(optimum(model, "maximize y").warnings()).noneMatch(warning -> warning.contains("cannot tell"));
    }

    @Test
    void aMainEffectMayBeAnInteraction() {
        Model model = fit(fraction(3, new int[] {0, 1}), x -> 50 + 4 * x[3], StudyCases.polynomial("y", 1));
        assertThat(Ambiguities.of(model).sentences())
                .containsExactly(
                        "The effect on y that the model gives to d could equally belong to a*b: the runs cannot tell them apart.");
    }

    @Test
    void inputsThatMovedTogetherAreNamedOnce() {
        List<double[]> points = StudyCases.grid(2, 3).stream()
                .map(x -> new double[] {x[0], x[1], 5 - 2 * x[0]})
                .toList();
        Model model = fit(points, x -> 50 + 8 * x[0] + 4 * x[1], AUTO);
        assertThat(Ambiguities.of(model).all())
                .singleElement()
                .satisfies(
                        ambiguity -> assertThat(ambiguity.terms()).containsExactlyInAnyOrder(Term.of(0), Term.of(2)));
    }

    @Test
    void anInteractionThatIsConfoundedWithBlocksIsSettledInANewBlock() {
        List<double[]> points = fraction(4);
        List<String> days = new ArrayList<>(
                points.stream().map(x -> x[0] * x[1] > 0 ? "Mon" : "Tue").toList());
        ToDoubleFunction<double[]> truth = x -> 50 + 2 * x[0] + x[1] + x[2] + x[3] - 3 * x[0] * x[1];
        Model model = fitInBlocks(points, days, truth);
        assertThat(Ambiguities.of(model).sentences())
                .singleElement()
                .asString()
                .contains("due to the blocks, or to a*b");
        Optimum before = optimum(model, "maximize y");
        assertThat(before.settlingRuns()).hasSize(2);
        assertThat(before.notes()).anyMatch(note -> note.contains("one new block"));

        days.addAll(List.of("Wed", "Wed"));
        Optimum after = optimum(fitInBlocks(plus(points, before), days, truth), "maximize y");
        assertThat(after.isProvisional()).isFalse();
        assertThat(after.best().settings()).containsExactly(1.0, -1.0, 1.0, 1.0);
    }

    @Test
    void anInputThatChangedOnlyWithTheBlockIsSettledInANewBlock() {
        List<double[]> points = fraction(4);
        List<String> days = new ArrayList<>(
                points.stream().map(x -> x[0] > 0 ? "Tue" : "Mon").toList());
        // A higher a lowers y by 4, but Tuesday raises it by 12.
        ToDoubleFunction<double[]> truth = x -> 50 - 2 * x[0] + 2 * x[1] + x[2] + x[3];
        Iterator<String> day = List.copyOf(days).iterator();
        Model model = fitInBlocks(
                points, days, x -> truth.applyAsDouble(x) + (day.next().equals("Tue") ? 12 : 0));
        assertThat(Ambiguities.of(model).sentences())
                .singleElement()
                .asString()
                .endsWith("due to the blocks, or to a.");
        Optimum before = optimum(model, "maximize y");
        assertThat(before.isProvisional()).isTrue();
        assertThat(before.settlingRuns()).extracting(run -> run.get(0)).containsExactlyInAnyOrder(-1.0, 1.0);
        assertThat(before.notes()).anyMatch(note -> note.contains("one new block"));

        days.addAll(List.of("Wed", "Wed"));
        Iterator<String> later = days.iterator();
        Optimum after = optimum(
                fitInBlocks(
                        plus(points, before),
                        days,
                        x -> truth.applyAsDouble(x) + (later.next().equals("Tue") ? 12 : 0)),
                "maximize y");
        assertThat(after.isProvisional()).isFalse();
        assertThat(after.best().settings()).containsExactly(-1.0, 1.0, 1.0, 1.0);
    }

    @Test
    void anEmptyCellMattersOnlyNearTheBestSettings() {
        List<double[]> points =
                fraction(3).stream().filter(x -> x[0] + x[1] < 2).toList();
        ToDoubleFunction<double[]> truth = x -> 50 + 4 * x[0] + 3 * x[1] + 2 * x[2];
        Model model = fit(points, truth, StudyCases.polynomial("y", 1));
        assertThat(Ambiguities.of(model).sentences())
                .containsExactly("No run has a = 1 with b = 1, so the prediction of y there is a guess.");
        assertThat(optimum(model, "minimize y").isProvisional()).isFalse();
        Optimum highest = optimum(model, "maximize y");
        assertThat(highest.settlingRuns()).containsExactly(List.of(1.0, 1.0, 1.0));
        assertThat(Ambiguities.of(fit(plus(points, highest), truth, AUTO)).all())
                .isEmpty();
    }

    @Test
    void anUntriedPairOfCategoriesMayBeTheBest() {
        List<double[]> points =
                StudyCases.grid(3, 3).stream().filter(x -> x[0] + x[1] > 0).toList();
        List<Column> columns = new ArrayList<>(
                table(points, x -> 50 + 6 * x[0] + 5 * x[1] + 8 * x[2]).columns());
        for (int j : new int[] {0, 1}) {
            columns.set(
                    j,
                    new TextColumn(
                            columns.get(j).name(),
                            "",
                            points.stream().map(x -> "L" + (int) (2 * x[j])).toList()));
        }
        Model model = StudyCases.fit(Table.of(columns), AUTO);
        assertThat(Ambiguities.of(model).sentences())
                .singleElement()
                .asString()
                .startsWith("No run has a = L0 with b = L0");
        assertThat(optimum(model, "maximize y").settlingRuns()).containsExactly(List.of(0.0, 0.0, 1.0));
        Uncertainty uncertainty = model.uncertainty().orElseThrow();
        assertThat(uncertainty.mean(new double[] {0, 0, 1}, 0.95).width()).isGreaterThan(10);
        assertThat(uncertainty.mean(new double[] {0, 1, 1}, 0.95).width()).isLessThan(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"latin-hypercube", "sobol", "central-composite", "box-behnken", "d-optimal", "i-optimal"})
    void goodDesignsRaiseNoAlarm(String kind) {
        int alarms = 0;
        for (int seed = 0; seed < 4; seed++) {
            int inputs = 3 + seed % 4;
            DesignRequest request = StudyCases.coded(inputs).withSeed(seed);
            if (kind.equals("latin-hypercube") || kind.equals("sobol")) {
                request = request.withRuns(inputs + 3 + random.nextInt(4 * inputs));
            }
            double[] weights =
                    random.doubles((inputs + 1) * (inputs + 2) / 2, -3, 3).toArray();
            List<double[]> points = List.of(StudyCases.points(StudyCases.plan(kind, request)));
            Model model = fit(points, x -> StudyCases.quadratic(x).operate(weights)[0], StudyCases.polynomial("y", 1));
            alarms += Ambiguities.of(model).all().isEmpty() ? 0 : 1;
        }
        assertThat(alarms).isZero();
    }
}
