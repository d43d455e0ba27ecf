package org.camber.core.shared.likelihood;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Response;
import org.camber.core.model.Runs;
import org.camber.core.shared.runs.HatMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Residuals come from least squares on a quadratic, or on a plane where the runs are few. */
class VarianceRegressionTest {
    private static final int TABLES = 300;

    private static Domain domain(int inputs, Interval response) {
        return new Domain(
                new Response("y", "", response),
                IntStream.range(0, inputs)
                        .<Factor>mapToObj(j -> new Factor.Numeric("x" + j, "", new Interval(-1, 1)))
                        .toList());
    }

    private static Optional<VarianceRegression.Estimate> estimate(double[][] inputs, double[] responses) {
        Runs runs = Runs.of(inputs, responses, new int[responses.length]);
        Interval range = Interval.spanning(responses);
        Domain domain = domain(inputs.length, range);
        int degree = runs.settingCount() >= 3 * inputs.length + 6 ? 2 : 1;
        HatMatrix hat = new HatMatrix(domain, runs, HatMatrix.polynomial(domain, degree, degree, 100));
        double[] residuals = hat.residuals(responses);
        VarianceRegression regression = new VarianceRegression(domain);
        int[] settings = runs.settingNumbers();
        for (int setting = 0; setting < runs.settingCount(); setting++) {
            int own = setting;
            int[] members = IntStream.range(0, runs.size())
                    .filter(run -> settings[run] == own)
                    .toArray();
            int first = members[0];
            double mean = Arrays.stream(members)
                    .mapToDouble(run -> residuals[run])
                    .average()
                    .orElseThrow();
            double squares = Arrays.stream(members)
                    .mapToDouble(run -> Math.pow(residuals[run] - mean, 2))
                    .sum();
            double share = (responses[first] - residuals[first] - range.low()) / range.width();
            double leverage = members.length * (1 - hat.complement(first, first));
            regression.addResidual(runs.point(first), share, mean, leverage, members.length);
            regression.addReplicates(runs.point(first), share, squares, members.length - 1);
        }
        return regression.estimate();
    }

    private static Optional<VarianceRegression.Estimate> simulate(
            Random random, int settings, int replicates, int count, ToDoubleBiFunction<Integer, Double> noise) {
        double[][] inputs = new double[count][settings * replicates];
        double[] responses = new double[settings * replicates];
        for (int run = 0; run < responses.length; run++) {
            for (int j = 0; j < count; j++) {
                inputs[j][run] = run < settings ? 2 * random.nextDouble() - 1 : inputs[j][run - settings];
                responses[run] += 5 * inputs[j][run];
            }
            responses[run] += noise.applyAsDouble(run, inputs[0][run]);
        }
        return estimate(inputs, responses);
    }

    /** Student's t with five degrees of freedom. */
    private static double heavy(Random random) {
        double squares = DoubleStream.generate(random::nextGaussian)
                .limit(5)
                .map(z -> z * z)
                .sum();
        return random.nextGaussian() / Math.sqrt(squares / 5);
    }

    @ParameterizedTest
    @CsvSource({"10,1,1", "20,1,1", "20,1,2", "40,1,4", "60,1,1", "200,1,3", "5,4,1", "8,3,3", "27,3,3", "10,12,1"})
    void equalNoiseRarelyPassesForVarying(int settings, int replicates, int inputs) {
        Random random = new Random(settings + 100L * inputs);
        List<ToDoubleBiFunction<Integer, Double>> noises = List.of(
                (run, x) -> random.nextGaussian(),
                (run, x) -> heavy(random),
                (run, x) -> random.nextGaussian() + (run == 0 ? 10 : 0));
        for (ToDoubleBiFunction<Integer, Double> noise : noises) {
            long alarms = IntStream.range(0, TABLES)
                    .filter(table -> simulate(random, settings, replicates, inputs, noise)
                            .isPresent())
                    .count();
            assertTrue(alarms <= 0.025 * TABLES, alarms + " false alarms with noise " + noises.indexOf(noise));
        }
    }

    @ParameterizedTest
    @CsvSource({"60,1,2", "20,3,3", "30,1,1"})
    void noiseThatGrowsTenfoldIsFoundAndMeasured(int settings, int replicates, int inputs) {
        Random random = new Random(settings);
        double[] ratios = IntStream.range(0, 100)
                .mapToObj(table -> simulate(
                        random, settings, replicates, inputs, (run, x) -> Math.pow(10, x / 2) * random.nextGaussian()))
                .flatMap(Optional::stream)
                .mapToDouble(VarianceRegression.Estimate::ratio)
                .sorted()
                .toArray();
        assertTrue(ratios.length >= 70, ratios.length + " found");
        assertEquals(1, Math.log10(ratios[ratios.length / 2]), 0.25);
    }

    @Test
    void aNoisyLevelIsNamed() {
        Domain domain = new Domain(
                new Response("width", "", new Interval(0, 1)),
                List.of(
                        new Factor.Numeric("speed", "", new Interval(0, 1)),
                        new Factor.Categorical("press", "", List.of("A", "B", "C"))));
        VarianceRegression regression = new VarianceRegression(domain);
        for (int setting = 0; setting < 15; setting++) {
            double[] unit = {Math.floor(setting / 3.0) / 2 - 1, setting % 3};
            regression.addReplicates(unit, 0.5, setting % 3 == 1 ? 4 * 25 : 4, 4);
        }
        VarianceRegression.Estimate estimate = regression.estimate().orElseThrow();
        assertEquals(5, estimate.ratio(), 0.4);
        assertEquals(1, estimate.variance() * estimate.function().factor(new double[] {0, 2}, 0.5), 0.1);
        assertTrue(
                estimate.note(domain, true).startsWith("The noise of width is larger where press is B. "),
                estimate.note(domain, true));
    }

    @Test
    void exactRunsAndNoRunsGiveNothing() {
        VarianceRegression regression = new VarianceRegression(domain(1, new Interval(0, 1)));
        assertEquals(Optional.empty(), regression.estimate());
        IntStream.range(0, 30).forEach(run -> regression.addResidual(new double[] {run / 30.0}, 0.5, 0, 0.1, 1));
        assertEquals(Optional.empty(), regression.estimate());
    }

    @ParameterizedTest
    @CsvSource({"cases/growing_noise.csv,0", "textbook/printing_ink.csv,2"})
    void knownCasesAreFound(String name, int noisyInput) throws IOException {
        Path file = Path.of(System.getProperty("camber.root"), "../shared/data", name);
        assumeTrue(Files.exists(file));
        List<String[]> rows = Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        double[][] columns = IntStream.range(0, rows.get(0).length)
                .mapToObj(j -> rows.stream()
                        .mapToDouble(row -> Double.parseDouble(row[j]))
                        .toArray())
                .toArray(double[][]::new);
        double[][] inputs = Arrays.copyOf(columns, columns.length - 1);
        for (double[] input : inputs) {
            Interval range = Interval.spanning(input);
            Arrays.setAll(input, run -> 2 * (input[run] - range.low()) / range.width() - 1);
        }
        VarianceFunction function =
                estimate(inputs, columns[inputs.length]).orElseThrow().function();
        assertTrue(
                function.terms().stream().anyMatch(term -> term.input() == noisyInput && term.coefficient() > 0),
                function.toString());
    }
}
