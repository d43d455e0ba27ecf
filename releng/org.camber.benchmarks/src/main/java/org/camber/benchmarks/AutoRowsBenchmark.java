package org.camber.benchmarks;

import java.util.List;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.table.Table;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** The default method's time against the number of rows, on two synthetic processes with their rules. */
@Warmup(iterations = 1)
@Measurement(iterations = 2)
public class AutoRowsBenchmark extends TimedBenchmark {
    /** The first is a plain polynomial, and the second saturates. */
    @Param({"quadratic", "press-hardening"})
    public String process;

    @Param({"1000", "10000", "100000"})
    public int rows;

    private Table table;
    private Recipe recipe;

    @Setup
    public void generate() {
        SyntheticProcess synthetic = SyntheticProcesses.named(List.of(process)).get(0);
        table = synthetic.measure(synthetic.uniform(rows, 2), 3);
        recipe = synthetic.recipeWithRules();
    }

    @Benchmark
    public Model fitAndProve() {
        return fit(table, recipe);
    }
}
