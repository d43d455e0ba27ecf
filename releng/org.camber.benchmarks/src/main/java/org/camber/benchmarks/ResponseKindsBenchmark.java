package org.camber.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.camber.core.model.Experiment;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Each kind of response beside the plain fit. All follow one synthetic function at the same settings of four inputs. The
 * default method also gets three trends. Fits this short need many calls to warm up.
 */
@Warmup(iterations = 15)
@Measurement(iterations = 10)
public class ResponseKindsBenchmark extends TimedBenchmark {
    private static final List<String> INPUTS = List.of("a", "b", "c", "d");
    private static final int TRIALS = 20;

    /** About a sixth of the plain values lie below it. */
    private static final double DETECTION_LIMIT = 7.5;

    @Param({"auto", "polynomial"})
    public String method;

    @Param({"60", "1000"})
    public int rows;

    @Param({"plain", "counts", "proportions", "censored", "weighted", "varying-noise"})
    public String response;

    private Table table;
    private Recipe recipe;

    @Setup
    public void generate() {
        SplittableRandom settings = new SplittableRandom(1);
        double[][] x = new double[INPUTS.size()][];
        Arrays.setAll(x, j -> settings.doubles(rows, -1, 1).toArray());
        double[] weights = settings.ints(rows, 1, 31).asDoubleStream().toArray();
        RandomGenerator noise = new MersenneTwister(2);
        double[] y = new double[rows];
        Map<Integer, String> limits = new HashMap<>();
        for (int i = 0; i < rows; i++) {
            double f = 0.4 * Math.tanh(2 * x[0][i]) * (1 + 0.3 * x[3][i]) + 0.3 * x[1][i] - 0.15 * Math.expm1(x[2][i]);
            y[i] = draw(f, x[0][i], weights[i], noise);
            if (response.equals("censored") && y[i] < DETECTION_LIMIT) {
                limits.put(i, "<" + DETECTION_LIMIT);
            }
        }
        List<Column> columns = new ArrayList<>();
        for (int j = 0; j < x.length; j++) {
            columns.add(new NumberColumn(INPUTS.get(j), "", x[j]));
        }
        columns.add(new NumberColumn("specimens", "", weights));
        columns.add(new NumberColumn("y", "", y, limits));
        table = Table.of(columns);
        recipe = Recipe.of("y")
                .withInputs(INPUTS.toArray(String[]::new))
                .withMethod(method)
                .withExperiment(experiment());
        if (method.equals(Recipe.DEFAULT_METHOD)) {
            recipe = recipe.withRules("y increases with a, b", "y decreases with c");
        }
    }

    /** A run where the function, which stays between -1 and 1, is f. */
    private double draw(double f, double firstInput, double weight, RandomGenerator random) {
        return switch (response) {
            case "plain", "censored" -> 10 + 6 * f + 0.5 * random.nextGaussian();
            case "counts" -> new PoissonDistribution(random, Math.exp(2 + 1.5 * f), 1e-12, 1000).sample();
            case "proportions" -> new BinomialDistribution(random, TRIALS, 1 / (1 + Math.exp(-2.5 * f))).sample();
            case "weighted" -> 10 + 6 * f + random.nextGaussian() / Math.sqrt(weight);
            case "varying-noise" -> 10 + 6 * f + 0.5 * Math.pow(4, firstInput) * random.nextGaussian();
            default -> throw new IllegalArgumentException(response);
        };
    }

    private Experiment experiment() {
        return switch (response) {
            case "counts" -> Experiment.UNSTATED.withCounts(true);
            case "proportions" -> Experiment.UNSTATED.withTrials(Integer.toString(TRIALS));
            case "weighted" -> Experiment.UNSTATED.withWeights("specimens");
            default -> Experiment.UNSTATED;
        };
    }

    @Benchmark
    public Model fitAndProve() {
        return fit(table, recipe);
    }
}
