package org.camber.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.camber.core.Progress;
import org.camber.core.model.Recipe;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.effects.analysis.EffectsAnalysis;
import org.camber.effects.analysis.EffectsResult;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The analysis of effects on synthetic runs of ten three-level inputs, whose quadratic has 65 terms. */
public class EffectsBenchmark extends TimedBenchmark {
    private static final int INPUTS = 10;
    private static final int PLOT_SIZE = 4;

    @Param({"100", "10000", "100000"})
    public int rows;

    @Param({"quadratic", "select"})
    public String terms;

    @Param({"false", "true"})
    public boolean wholePlots;

    private Table table;
    private Recipe recipe;

    @Setup
    public void simulate() {
        Random random = new Random(1);
        double[][] x = new double[INPUTS][rows];
        double[] plots = new double[rows];
        double[] y = new double[rows];
        double shift = 0;
        for (int run = 0; run < rows; run++) {
            boolean held = wholePlots && run % PLOT_SIZE > 0;
            for (int j = 0; j < INPUTS; j++) {
                x[j][run] = held && j < 2 ? x[j][run - 1] : random.nextInt(3) - 1;
            }
            shift = wholePlots && !held ? random.nextGaussian() : shift;
            plots[run] = Math.floorDiv(run, PLOT_SIZE);
            y[run] = 3 * x[0][run]
                    + 2 * x[2][run] * (1 + x[3][run])
                    - 2 * x[4][run] * x[4][run]
                    + shift
                    + random.nextGaussian();
        }
        List<Column> columns = new ArrayList<>();
        for (int j = 0; j < INPUTS; j++) {
            columns.add(new NumberColumn("x" + j, "", x[j]));
        }
        columns.add(new NumberColumn("y", "", y));
        if (wholePlots) {
            columns.add(new NumberColumn("whole_plot", "", plots));
        }
        table = Table.of(columns);
        recipe = Recipe.of("y").withOption("terms", terms);
    }

    @Benchmark
    public EffectsResult analyse() {
        return EffectsAnalysis.of(table, recipe, List.of("y"), Progress.NONE);
    }
}
