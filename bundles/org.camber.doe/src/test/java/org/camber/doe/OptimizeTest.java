package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.camber.doe.StudyCases.fit;
import static org.camber.doe.StudyCases.grid;
import static org.camber.doe.StudyCases.model;
import static org.camber.doe.StudyCases.polynomial;
import static org.camber.doe.StudyCases.refused;
import static org.camber.doe.StudyCases.study;
import static org.camber.doe.StudyCases.table;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.camber.core.Progress;
import org.camber.core.fit.Method;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.shared.runs.Points;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.io.TableFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptimizeTest {
    private static final Model BOWL = model("y", 2, 2, x -> 1 - Math.pow(x[0] - 0.33, 2) - Math.pow(x[1] - 0.6, 2));
    private static final Model SUM = model("z", 2, 1, x -> x[0] + x[1]);

    private static Optimum.Solution best(Study study) {
        return study.optimize(Progress.NONE).best();
    }

    /** Polynomials through noise, which have many hills. The limit cuts off most of the domain. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9})
    void itIsNeverWorseThanADenseGrid(int seed) {
        Random random = new Random(seed);
        int inputs = 1 + seed % 3;
        int degree = 12 - 2 * inputs;
        Model y = model("y", inputs, degree, x -> random.nextGaussian());
        Model z = model("z", inputs, degree, x -> random.nextGaussian());
        List<double[]> dense = grid(inputs, inputs == 1 ? 20_000 : inputs == 2 ? 250 : 41);
        assertThat(best(study(y, "minimize y")).predictions().get(0).value())
                .isLessThanOrEqualTo(
                        dense.stream().mapToDouble(y::predict).min().orElseThrow() + 1e-9);
        Optimum.Solution limited = best(study(List.of(y, z), "maximize y", "limit z between 0.1 and 0.2"));
        assertThat(limited.predictions().get(1).value()).isBetween(0.1, 0.2);
        assertThat(limited.predictions().get(0).value())
                .isGreaterThanOrEqualTo(dense.stream()
                                .filter(x -> Math.abs(z.predict(x) - 0.15) <= 0.05)
                                .mapToDouble(y::predict)
                                .max()
                                .orElseThrow()
                        - 1e-9);
    }

    @Test
    void derringerAndSuichsTyreTreadGetsTheDesirabilityOfADenseGrid() {
        Path file = Path.of(System.getProperty("camber.root"), "../shared/data/real/tyre_tread.csv");
        assumeTrue(Files.exists(file), "no shared data");
        Table runs = TableFiles.read(file).table();
        List<Model> models = Stream.of("abrasion_index", "modulus_200", "elongation", "hardness")
                .map(name -> fit(runs, polynomial(name, 2).withInputs("silica", "silane", "sulfur")))
                .toList();
        ToDoubleFunction<double[]> desirability = x -> {
            double[] y = models.stream().mapToDouble(model -> model.predict(x)).toArray();
            return Math.pow(
                    DoubleStream.of(
                                    (y[0] - 120) / 50,
                                    (y[1] - 1000) / 300,
                                    1 - Math.abs(y[2] - 500) / 100,
                                    1 - Math.abs(y[3] - 67.5) / 7.5)
                            .reduce(1, (product, ramp) -> product * Math.max(0, Math.min(1, ramp))),
                    0.25);
        };
        double dense = grid(3, 61).stream()
                .map(unit -> IntStream.range(0, 3)
                        .mapToDouble(
                                j -> models.get(0).domain().input(j).range().at(unit[j]))
                        .toArray())
                .mapToDouble(desirability)
                .max()
                .orElseThrow();
        Optimum.Solution best = best(study(
                models,
                "maximize abrasion_index from 120 to 170",
                "maximize modulus_200 from 1000 to 1300",
                "target elongation = 500 from 400 to 600",
                "target hardness = 67.5 from 60 to 75"));
        assertThat(best.desirability())
                .isBetween(dense, dense + 0.005)
                .isCloseTo(desirability.applyAsDouble(Points.array(best.settings())), within(1e-12))
                .as("as published")
                .isCloseTo(0.583, within(0.002));
    }

    @Test
    void aLimitIsMetAtItsLagrangePoint() {
        Optimum.Solution best = best(study(List.of(BOWL, SUM), "maximize y", "limit z <= 0.53"));
        assertThat(Points.array(best.settings())).containsExactly(new double[] {0.13, 0.4}, within(1e-4));
    }

    @Test
    void weightsShiftTheCompromise() {
        List<Model> models = List.of(model("y", 1, 1, x -> x[0]), model("z", 1, 1, x -> x[0]));
        // a³(1 - a) peaks at 3/4.
        Optimum.Solution best = best(study(models, "maximize y weight 3", "minimize z"));
        assertThat(best.settings().get(0)).isCloseTo(0.75, within(1e-4));
        assertThat(best.desirability()).isCloseTo(Math.pow(27 / 256.0, 0.25), within(1e-8));
        assertThat(best(study(models, "maximize y shape 3", "minimize z"))
                        .settings()
                        .get(0))
                .isCloseTo(0.75, within(1e-4));
    }

    @Test
    void inputsCanBeFixedLimitedAndStepped() {
        assertThat(best(study(BOWL, "maximize y", "fix a = 0.9", "step b = 0.25"))
                        .settings())
                .containsExactly(0.9, 0.5);
        assertThat(best(study(BOWL, "maximize y", "whole a", "limit b <= 0.2")).settings())
                .containsExactly(0.0, 0.2);
    }

    @Test
    void levelsAreSharedByName() {
        NumberColumn a = new NumberColumn("a", "", 0, 1, 2, 0, 1, 2, 0, 1, 2);
        Function<String, TextColumn> steel = levels -> new TextColumn("steel", "", List.of(levels.split("")));
        Model y = fit(
                Table.of(List.of(a, steel.apply("AAABBBCCC"), new NumberColumn("y", "", 9, 10, 11, 0, 1, 2, 4, 5, 6))),
                polynomial("y", 1));
        Model z = fit(
                Table.of(List.of(steel.apply("BBBCCCDDD"), a, new NumberColumn("z", "", 0, 1, 2, 1, 2, 3, 7, 8, 9))),
                polynomial("z", 1));
        Study study = study(List.of(y, z), "maximize y", "limit z <= 2.5");
        Optimum.Solution best = best(study);
        assertThat(study.inputs().get(1).describe(best.settings().get(1))).isEqualTo("C");
        assertThat(best.settings().get(0)).isCloseTo(1.5, within(1e-6));
        assertThat(z.predict(study.pointOf(1, best.settings()))).isCloseTo(2.5, within(1e-6));
        assertThat(best(study(List.of(y, z), "maximize y", "fix steel = b"))
                        .predictions()
                        .get(0)
                        .value())
                .isCloseTo(2, within(1e-9));
    }

    @Test
    void aTargetIsMetAtTheStopByEveryMethod() {
        Table runs = TableFiles.read(Path.of(System.getProperty("camber.root"), "examples/glass-bending/runs.csv"))
                .table();
        for (Method method : StudyCases.CATALOG.methods()) {
            Model model = fit(
                    runs,
                    Recipe.of("beta")
                            .withMethod(method.id())
                            .withRules("beta increases with T_f, n_c", "beta between 0 and 90"));
            Optimum.Solution best = best(study(model, "target beta = 90"));
            assertThat(best.isReached()).as(method.id()).isTrue();
            assertThat(model.predict(Points.array(best.settings()))).isCloseTo(90, within(0.88));
            assertThat(best.outcomes().get(0).probability().isPresent())
                    .isEqualTo(model.surface().uncertainty().isPresent());
        }
    }

    @Test
    void anUnreachableGoalGetsTheNearestResult() {
        Optimum optimum = study(BOWL, "target y = 2").optimize(Progress.NONE);
        assertThat(optimum.best().isReached()).isFalse();
        assertThat(optimum.best().desirability()).isZero();
        assertThat(Points.array(optimum.best().settings())).containsExactly(new double[] {0.33, 0.6}, within(1e-4));
        assertThat(optimum.warnings().get(0)).contains("out of reach", "y = 1.");
        assertThat(best(study(BOWL, "maximize y from 5 to 6")).isReached()).isFalse();
    }

    @Test
    void alternativesAreDistinctAndFindTheOtherHill() {
        Optimum optimum = study(
                        model("y", 1, 4, x -> 0.001 * x[0] - Math.pow((x[0] - 0.2) * (x[0] - 0.8), 2)), "maximize y")
                .optimize(Progress.NONE);
        assertThat(optimum.best().settings().get(0)).isCloseTo(0.8, within(0.01));
        assertThat(optimum.alternatives().get(0).settings().get(0)).isCloseTo(0.2, within(0.01));
    }

    @Test
    void theProbabilityIsStudents() {
        // The line is 1.1 + 2.8a with 0.8 left in squares on 2 degrees of freedom; at a = 0.5 a run's variance is 0.4 ×
        // 1.25.
        Model line = fit(
                Table.of(List.of(new NumberColumn("a", "", 0, 0, 1, 1), new NumberColumn("y", "", 0.5, 1.7, 3.7, 4.1))),
                polynomial("y", 1));
        TDistribution t = new TDistribution(2);
        for (double low : new double[] {1, 2.8}) {
            Optimum.Solution best = best(study(line, "limit y between " + low + " and 3", "fix a = 0.5"));
            assertThat(best.outcomes().get(0).probability().orElseThrow())
                    .isCloseTo(t.probability((low - 2.5) / Math.sqrt(0.5), 0.5 / Math.sqrt(0.5)), within(3e-4));
            assertThat(best.predictions().get(0).newRun().orElseThrow().high())
                    .isCloseTo(2.5 + 4.3027 * Math.sqrt(0.5), within(1e-3));
        }
    }

    @Test
    void goalsThatMakeNoSenseAreRefused() {
        refused(() -> study(BOWL, "maximize yy"), "Did you mean 'y'");
        refused(() -> study(BOWL, "maximize a"), "a is an input");
        refused(() -> study(BOWL, "fix y = 1"), "y is a response");
        refused(() -> study(BOWL, "fix a = 3"), "nearest possible value is 1");
        refused(() -> study(BOWL, "limit a between 0.2 and 0.4", "whole a"), "The nearest is 0");
        refused(() -> study(BOWL, "limit y <= 1", "limit y >= 3"), "more than 2");
        refused(() -> study(BOWL, "maximize y", "minimize y"), "same response");
        refused(() -> study(List.of(BOWL, BOWL)), "Two of the models");
        refused(() -> best(study(BOWL)), "nothing to optimise");
        Model far = fit(
                table(List.of(new double[] {2}, new double[] {3}, new double[] {4}), "z", x -> x[0]),
                polynomial("z", 1));
        refused(() -> study(List.of(BOWL, far)), "0..1", "2..4");
    }

    @Test
    void everyCallCanBeCancelled() {
        Study study = study(BOWL, "target y = 0.9");
        assertThatThrownBy(() -> study.optimize(StudyCases.cancelling(6000))).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> study.window(StudyCases.cancelling(6000))).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> study.suggest(3, StudyCases.cancelling(6000)))
                .isInstanceOf(CancellationException.class);
    }
}
