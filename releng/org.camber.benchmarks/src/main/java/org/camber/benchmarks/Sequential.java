package org.camber.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.doe.Study;

/**
 * Compares suggested runs with a maximin Latin hypercube of the same size, by the error of the default method against
 * the true formula. Suggestions start from a small hypercube, and come in batches with a fit after each. It counts
 * runs and not time, so it is a plain program: its arguments are the number of seeds, and the processes' names.
 */
public final class Sequential {

    private static final int SEEDS = 6;

    /** Sizes are counted in batches, each of two more runs than the process has inputs. */
    private static final int FIRST = 2;

    private static final int MIDDLE = 4;
    private static final int LAST = 6;

    private final SyntheticProcess process;
    private final int batch;

    /** The logarithms of errors: of the suggested runs from the first size to the last, and of the hypercubes of two sizes. */
    private record Errors(List<Double> suggested, double middleHypercube, double lastHypercube) {
        static Errors mean(List<Errors> all) {
            ToDoubleFunction<ToDoubleFunction<Errors>> mean =
                    part -> all.stream().mapToDouble(part).average().orElseThrow();
            return new Errors(
                    IntStream.rangeClosed(0, LAST - FIRST)
                            .mapToObj(step ->
                                    mean.applyAsDouble(each -> each.suggested().get(step)))
                            .toList(),
                    mean.applyAsDouble(Errors::middleHypercube),
                    mean.applyAsDouble(Errors::lastHypercube));
        }

        String cells() {
            return String.format(
                    Locale.ROOT,
                    "%.2f | %.2f | %s | %s",
                    Math.exp(suggested.get(MIDDLE - FIRST) - middleHypercube),
                    Math.exp(suggested.get(LAST - FIRST) - lastHypercube),
                    shareOfRuns(middleHypercube, MIDDLE),
                    shareOfRuns(lastHypercube, LAST));
        }

        /** Where the suggested runs' error falls to a hypercube's for good, interpolated between batches, over that one's size. */
        private String shareOfRuns(double wanted, int size) {
            int step = suggested.size();
            while (step > 0 && suggested.get(step - 1) <= wanted) {
                step--;
            }
            if (step == suggested.size()) {
                return String.format(Locale.ROOT, "over %.0f %%", 100.0 * LAST / size);
            }
            double back =
                    step == 0 ? 0 : (wanted - suggested.get(step)) / (suggested.get(step - 1) - suggested.get(step));
            return String.format(Locale.ROOT, "%.0f %%", 100 * (FIRST + step - back) / size);
        }
    }

    private Sequential(SyntheticProcess process) {
        this.process = process;
        batch = process.factors().size() + 2;
    }

    public static void main(String[] arguments) {
        int seeds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : SEEDS;
        List<SyntheticProcess> processes = arguments.length < 2
                ? SyntheticProcesses.standard()
                : SyntheticProcesses.named(List.of(arguments).subList(1, arguments.length));
        System.out.println(
                "| Process | Inputs | Runs | Error ratio, fewer runs | more runs | Runs needed, fewer runs | more runs |");
        List<Errors> all = new ArrayList<>();
        for (SyntheticProcess process : processes) {
            Sequential comparison = new Sequential(process);
            List<Errors> own = Parallel.map(seeds, comparison::errors);
            all.addAll(own);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %d, %d | %s |%n",
                    process.name(),
                    process.factors().size(),
                    MIDDLE * comparison.batch,
                    LAST * comparison.batch,
                    Errors.mean(own).cells());
        }
        System.out.println("| All | | | " + Errors.mean(all).cells() + " |");
        SummaryStatistics ratios = new SummaryStatistics();
        all.forEach(each -> ratios.addValue(each.suggested().get(LAST - FIRST) - each.lastHypercube()));
        System.out.printf(
                Locale.ROOT,
                "With more runs, the suggested ones win %d of %d times, and the ratio for all has a standard error of %.0f %%.%n",
                all.stream()
                        .filter(each -> each.suggested().get(LAST - FIRST) < each.lastHypercube())
                        .count(),
                all.size(),
                100 * ratios.getStandardDeviation() / Math.sqrt(all.size()));
    }

    private Errors errors(int seed) {
        List<double[]> points = new ArrayList<>(hypercube(FIRST, seed));
        List<Double> suggested = new ArrayList<>();
        for (int size = FIRST; size <= LAST; size++) {
            Model model = fit(points, seed);
            suggested.add(Math.log(process.error(model)));
            if (size < LAST) {
                points.addAll(process.points(new Study(List.of(model), List.of())
                        .suggest(batch, Progress.NONE)
                        .table()));
            }
        }
        return new Errors(
                suggested,
                Math.log(process.error(fit(hypercube(MIDDLE, seed), seed))),
                Math.log(process.error(fit(hypercube(LAST, seed), seed))));
    }

    private List<double[]> hypercube(int size, int seed) {
        return process.hypercube(size * batch, seed);
    }

    private Model fit(List<double[]> points, int seed) {
        return ErrorComparison.fit(
                process.name() + " with " + points.size() + " runs",
                process.measure(points, seed),
                process.recipeWithRules());
    }
}
