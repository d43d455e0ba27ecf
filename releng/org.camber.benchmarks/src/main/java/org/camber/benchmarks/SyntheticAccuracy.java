package org.camber.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.model.Recipe;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.table.Table;

/**
 * What true rules buy on each {@link SyntheticProcess} of d inputs, with 3d + 6 runs and with twice as many. The peers know no
 * rules: Gaussian processes with two kernels, and a quadratic. Its arguments are the number of seeds, and the processes' names.
 */
public final class SyntheticAccuracy {
    private static final int SEEDS = 4;
    private static final String KERNEL_METHOD = "constrained-gp";

    private final SyntheticProcess process;

    /** For each seed, the runs of a maximin Latin hypercube. */
    private final List<Table> tables;

    /** Errors against the formula, each a mean over the seeds. */
    private record Errors(
            double bestPeer, double auto, double autoWithoutRules, double kernel, double kernelWithoutRules) {}

    /** One process, with few runs and with twice as many. */
    private record Outcome(Errors few, Errors twice) {
        double overBothSizes(ToDoubleFunction<Errors> ratio) {
            return Math.sqrt(ratio.applyAsDouble(few) * ratio.applyAsDouble(twice));
        }
    }

    /** A column of the printed table. */
    private record Ratio(String caption, ToDoubleFunction<Outcome> value) {
        String cell(List<Outcome> outcomes) {
            return ErrorComparison.ratio(
                    ErrorComparison.geometricMean(outcomes.stream().mapToDouble(value)));
        }
    }

    private static final List<Ratio> RATIOS = List.of(
            new Ratio("Few runs", each -> each.few().auto() / each.few().bestPeer()),
            new Ratio(
                    "Twice as many", each -> each.twice().auto() / each.twice().bestPeer()),
            new Ratio(
                    "Half the peers' runs",
                    each -> each.few().auto() / each.twice().bestPeer()),
            new Ratio("Rules", each -> each.overBothSizes(errors -> errors.auto() / errors.autoWithoutRules())),
            new Ratio(
                    "`" + KERNEL_METHOD + "`",
                    each -> each.overBothSizes(errors -> errors.kernel() / errors.bestPeer())),
            new Ratio(
                    "Its rules", each -> each.overBothSizes(errors -> errors.kernel() / errors.kernelWithoutRules())));

    private SyntheticAccuracy(SyntheticProcess process, int runs, int seeds) {
        this.process = process;
        tables = Parallel.map(seeds, seed -> process.measure(process.hypercube(runs, seed), seed));
    }

    public static void main(String[] arguments) {
        int seeds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : SEEDS;
        ErrorComparison.printHeader(
                Stream.concat(Stream.of("Process", "Inputs"), RATIOS.stream().map(Ratio::caption))
                        .toArray(String[]::new));
        if (arguments.length > 1) {
            compare(
                    "Geometric mean",
                    SyntheticProcesses.named(List.of(arguments).subList(1, arguments.length)),
                    seeds);
            return;
        }
        List<Outcome> all = new ArrayList<>(compare("The ten above", SyntheticProcesses.standard(), seeds));
        all.addAll(compare("The twenty above", SyntheticProcesses.further(), seeds));
        print("All", "", all);
    }

    private static List<Outcome> compare(String summary, List<SyntheticProcess> processes, int seeds) {
        List<Outcome> outcomes = new ArrayList<>();
        for (SyntheticProcess process : processes) {
            int inputs = process.factors().size();
            int runs = 3 * inputs + 6;
            Outcome outcome = new Outcome(
                    new SyntheticAccuracy(process, runs, seeds).errors(),
                    new SyntheticAccuracy(process, 2 * runs, seeds).errors());
            print(process.name(), Integer.toString(inputs), List.of(outcome));
            outcomes.add(outcome);
        }
        print(summary, "", outcomes);
        return outcomes;
    }

    private static void print(String name, String inputs, List<Outcome> outcomes) {
        ErrorComparison.printRow(
                name, inputs, RATIOS.stream().map(ratio -> ratio.cell(outcomes)).collect(Collectors.joining(" | ")));
    }

    private Errors errors() {
        Recipe free = process.recipe();
        Recipe ruled = process.recipeWithRules();
        double bestPeer = Stream.of(
                        free.withMethod("gaussian-process").withOption("kernel", "rbf"),
                        free.withMethod("gaussian-process").withOption("kernel", "matern52"),
                        free.withMethod("polynomial").withOption("degree", 2))
                .mapToDouble(this::error)
                .min()
                .orElseThrow();
        return new Errors(
                bestPeer,
                error(ruled),
                error(free),
                error(ruled.withMethod(KERNEL_METHOD)),
                error(free.withMethod(KERNEL_METHOD)));
    }

    private double error(Recipe recipe) {
        return Parallel.map(
                        tables,
                        table -> process.error(ErrorComparison.fit(
                                process.name() + " with " + table.rowCount() + " runs", table, recipe)))
                .stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
    }
}
