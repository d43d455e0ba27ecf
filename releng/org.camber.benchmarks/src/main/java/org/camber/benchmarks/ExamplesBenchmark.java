package org.camber.benchmarks;

import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.table.Table;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Fit and proof on the synthetic examples, at the paper's sizes and beyond. */
public class ExamplesBenchmark extends TimedBenchmark {
    @Param({"glass-0.01", "press-0.01", "press", "press-all-rules", "five-inputs", "press-auto", "press-auto-all-rules"
    })
    public String problem;

    private Table table;
    private Recipe recipe;

    @Setup
    public void read() {
        Recipe trends = Recipe.of("MP1").withRules("MP1 increases with T_f, t_q", "MP1 decreases with dt_h");
        Recipe all = trends.withRules("MP1 is concave in t_q", "MP1 is s-shaped in T_f");
        table = example(
                problem.startsWith("press")
                        ? "press-hardening"
                        : problem.startsWith("glass") ? "glass-bending" : problem);
        recipe = switch (problem) {
            case "glass-0.01" ->
                siamor(Recipe.of("beta").withRules("beta increases with T_f, n_c"), 7)
                        .withOption("grid", 5)
                        .withOption("tolerance", 0.01);
            case "press-0.01" -> siamor(trends, 6).withOption("grid", 4).withOption("tolerance", 0.01);
            case "press" -> siamor(trends, 6).withOption("grid", 4);
            case "press-all-rules" -> siamor(all, 6);
            case "five-inputs" -> siamor(Recipe.of("y").withRules("y increases with a, c", "y decreases with b, d"), 4);
            case "press-auto" -> trends;
            case "press-auto-all-rules" -> all;
            default -> throw new IllegalArgumentException(problem);
        };
    }

    private static Recipe siamor(Recipe recipe, int degree) {
        return recipe.withMethod("siamor").withOption("degree", degree);
    }

    @Benchmark
    public Model fitAndProve() {
        return fit(table, recipe);
    }
}
