package org.camber.benchmarks;

import java.io.IOException;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.table.Table;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Fit and proof on the whole of each {@link MeasuredTable}. */
public class MeasuredTablesBenchmark extends TimedBenchmark {
    /** A table for the default method, or a table and a degree for siamor. */
    @Param({
        "concrete_strength:3",
        "concrete_strength",
        "concrete_slump",
        "yacht",
        "auto_mpg",
        "power_plant",
        "wool_fatigue",
        "tyre_tread",
        "lathe_tool_life",
        "laser_weld_depth",
        "solvent_viscosity",
        "nelson_insulation",
        "copper_expansion",
        "windmill"
    })
    public String problem;

    private Table table;
    private Recipe recipe;

    @Setup
    public void read() throws IOException {
        String[] parts = problem.split(":", -1);
        MeasuredTable measured = MeasuredTable.catalog().stream()
                .filter(each -> each.name().equals(parts[0]))
                .findFirst()
                .orElseThrow();
        table = measured.read();
        recipe = measured.recipe();
        if (parts.length > 1) {
            recipe = recipe.withMethod("siamor").withOption("degree", Integer.parseInt(parts[1]));
        }
    }

    @Benchmark
    public Model fitAndProve() {
        return fit(table, recipe);
    }
}
