package org.camber.benchmarks;

import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.table.Table;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The paper's largest grid: a cubic for press hardening, made monotone on 40⁴ points, with its proof. */
public class GridBenchmark extends TimedBenchmark {
    @Param({"projection", "rearrangement"})
    public String method;

    /** The paper has three. A fourth leaves no slices to treat apart. */
    @Param({"3", "4"})
    public int trends;

    private Table table;
    private Recipe recipe;

    @Setup
    public void read() {
        table = example("press-hardening");
        recipe = Recipe.of("MP1")
                .withInputs("T_f", "dt_h", "F_p", "t_q")
                .withRules("MP1 increases with T_f, t_q" + (trends == 4 ? ", F_p" : ""), "MP1 decreases with dt_h")
                .withMethod(method)
                .withOption("reference", "polynomial")
                .withOption("degree", 3)
                .withOption("grid", 40);
    }

    @Benchmark
    public Model fitAndProve() {
        return fit(table, recipe);
    }
}
