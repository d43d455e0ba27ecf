package org.camber.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.camber.core.Progress;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignRequest;
import org.camber.core.fit.Catalog;
import org.camber.core.model.Factor;
import org.camber.core.model.Mixture;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.doe.Designer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Fit and proof of four trends, for a synthetic mixture of six components with two process inputs. */
public class MixtureFitBenchmark extends TimedBenchmark {
    private static final List<String> COMPONENTS = List.of("a", "b", "c", "d", "e", "f");
    private static final int RUNS = 60;

    /** Whether each component runs from 0 to 1, or from 0.05 to 0.4. */
    @Param({"true", "false"})
    public boolean wholeSimplex;

    /** Whether the process is flat along two of the trends in large parts, so that those rules bind nearly everywhere. */
    @Param({"false", "true"})
    public boolean plateau;

    private Table table;
    private Recipe recipe;

    @Setup
    public void plan() {
        List<DesignFactor> factors = Stream.concat(
                        COMPONENTS.stream().map(name -> name + (wholeSimplex ? "=0..1" : "=0.05..0.4")),
                        Stream.of("heat=0..1", "time=0..1"))
                .map(DesignFactor::parse)
                .toList();
        DesignRequest request =
                DesignRequest.of(factors).withMixture(Mixture.of(COMPONENTS, 1)).withRuns(RUNS);
        Table plan = new Designer(Catalog.of(List.of()).withDesigns(Designer.kinds()))
                .plan("i-optimal", request, Progress.NONE)
                .table();
        List<Factor> inputs = factors.stream().map(DesignFactor::factor).toList();
        List<double[]> points = IntStream.range(0, plan.rowCount())
                .mapToObj(row -> Points.read(plan, row, inputs))
                .toList();
        double[] means = points.stream().mapToDouble(this::process).toArray();
        double noise = 0.1 * Math.sqrt(StatUtils.variance(means));
        Random random = new Random(1);
        List<Column> columns = new ArrayList<>(Points.columns(inputs, points));
        columns.add(new NumberColumn(
                "y",
                "",
                Arrays.stream(means)
                        .map(mean -> mean + noise * random.nextGaussian())
                        .toArray()));
        table = Table.of(columns);
        recipe = Recipe.of("y")
                .withInputs(Names.of(inputs).toArray(String[]::new))
                .withRules("y increases with a, heat", "y decreases with f, time");
    }

    private double process(double[] x) {
        return plateau
                ? 10 * Math.pow(x[0], 3) + x[0] * x[6] * x[6] + Math.tanh(4 * x[6] - 2)
                : 30 * x[0] / (x[0] + 0.6)
                        + 6 * x[1]
                        + 3 * x[2]
                        + 4 * x[3]
                        + 5 * x[1] * x[2]
                        - 8 * x[5] * (1 + x[5] / 2)
                        + 3 * x[6] * (1 + x[0])
                        - x[7] * (1 + 2 * x[7]);
    }

    @Benchmark
    public Model fitAndProve() {
        return fit(table, recipe);
    }
}
