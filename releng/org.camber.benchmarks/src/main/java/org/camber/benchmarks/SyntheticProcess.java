package org.camber.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.MersenneTwister;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignRequest;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.doe.Designer;

/**
 * A process whose response is a known formula, with rules that are true of it. The response is called y.
 *
 * @param factors the inputs with their ranges, as in {@code T=480..560}
 * @param noise the standard deviation of a run, as a share of the response's range; if negative, of each value
 */
record SyntheticProcess(
        String name, List<String> factors, ToDoubleFunction<double[]> truth, double noise, List<String> rules) {
    private static final int TEST_POINTS = 400;
    private static final int POINTS_FOR_RANGE = 4000;

    /** Factors are parted by spaces, and rules by semicolons. */
    static SyntheticProcess of(
            String name, String factors, double noise, String rules, ToDoubleFunction<double[]> truth) {
        return new SyntheticProcess(
                name, List.of(factors.split(" ", -1)), truth, noise, List.of(rules.split("; ", -1)));
    }

    DesignRequest request() {
        return DesignRequest.of(factors.stream().map(DesignFactor::parse).toList());
    }

    List<Factor> inputs() {
        return request().factors().stream().map(DesignFactor::factor).toList();
    }

    /** The recipe for the default method, without rules. */
    Recipe recipe() {
        return Recipe.of("y").withInputs(Names.of(inputs()).toArray(String[]::new));
    }

    Recipe recipeWithRules() {
        return recipe().withRules(rules.toArray(String[]::new));
    }

    /** The settings of a maximin Latin hypercube. */
    List<double[]> hypercube(int runs, int seed) {
        return points(new Designer(ErrorComparison.CATALOG)
                .plan("latin-hypercube", request().withRuns(runs).withSeed(seed), Progress.NONE)
                .table());
    }

    List<double[]> points(Table table) {
        List<Factor> inputs = inputs();
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> Points.read(table, row, inputs))
                .toList();
    }

    /** Runs at these settings. The n-th run of a seed has the same random deviate in every table. */
    Table measure(List<double[]> points, int seed) {
        MersenneTwister random = new MersenneTwister(seed);
        double range = Interval.spanning(
                        uniform(POINTS_FOR_RANGE, 0).stream().mapToDouble(truth).toArray())
                .width();
        List<Column> columns = new ArrayList<>(Points.columns(inputs(), points));
        columns.add(new NumberColumn(
                "y",
                "",
                points.stream()
                        .mapToDouble(truth)
                        .map(y -> noise < 0
                                ? y * Math.exp(noise * random.nextGaussian())
                                : y + noise * range * random.nextGaussian())
                        .toArray()));
        return Table.of(columns);
    }

    /** A model's root mean square distance from the formula, at random settings. */
    double error(Model model) {
        return Math.sqrt(uniform(TEST_POINTS, 1).stream()
                .mapToDouble(point -> Math.pow(model.predict(point) - truth.applyAsDouble(point), 2))
                .average()
                .orElseThrow());
    }

    List<double[]> uniform(int count, int seed) {
        MersenneTwister random = new MersenneTwister(seed);
        List<Factor> inputs = inputs();
        return Stream.generate(() -> inputs.stream()
                        .mapToDouble(input -> input.range().at(random.nextDouble()))
                        .toArray())
                .limit(count)
                .toList();
    }
}
