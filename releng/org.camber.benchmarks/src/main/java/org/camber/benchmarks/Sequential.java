package org.camber.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.camber.core.Progress;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignRequest;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.doe.Designer;
import org.camber.doe.Study;
import org.camber.solver.Methods;

/**
 * Compares suggested runs with a maximin Latin hypercube of the same size, by the error of the default method against
 * the true formula. Suggestions start from the smallest hypercube, and come in batches with a fit after each. It counts
 * runs and not time, so it is a plain program: its arguments are the number of seeds, and the processes' names.
 */
public final class Sequential {
    private static final Catalog CATALOG = Catalog.of(Methods.all()).withDesigns(Designer.kinds());
    private static final int BATCHES = 6;
    private static final int TEST_POINTS = 2000;

    private final ExampleFormula process;
    private final DesignRequest request;
    private final List<Factor> factors;
    private final int[] sizes;

    private Sequential(ExampleFormula process) {
        this.process = process;
        request = DesignRequest.of(
                process.factors().stream().map(DesignFactor::parse).toList());
        factors = request.factors().stream().map(DesignFactor::factor).toList();
        int batch = factors.size() + 2;
        sizes = IntStream.rangeClosed(0, BATCHES)
                .map(step -> 2 * batch + step * batch)
                .toArray();
    }

    public static void main(String[] arguments) {
        int seeds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20;
        ExampleFormula.all().stream()
                .filter(process -> arguments.length < 2 || List.of(arguments).contains(process.name()))
                .forEach(process -> new Sequential(process).report(seeds));
    }

    private void report(int seeds) {
        List<double[]> hypercubes = Parallel.map(seeds, this::hypercubes);
        List<double[]> suggested = Parallel.map(seeds, this::suggested);
        double[] plain = geometricMeans(hypercubes);
        double[] guided = geometricMeans(suggested);
        System.out.println("\n" + process.name() + ", " + seeds + " seeds");
        System.out.println(
                "| Runs | RMSE, hypercube | RMSE, suggested | Seeds won | Suggested runs for the hypercube's error |");
        for (int k = 1; k < sizes.length; k++) {
            int step = k;
            long won = IntStream.range(0, seeds)
                    .filter(seed -> suggested.get(seed)[step] < hypercubes.get(seed)[step])
                    .count();
            System.out.printf(
                    Locale.ROOT,
                    "| %d | %.3g | %.3g | %d | %s |%n",
                    sizes[k],
                    plain[k],
                    guided[k],
                    won,
                    runsFor(guided, plain[k]));
        }
    }

    private double[] geometricMeans(List<double[]> errors) {
        return IntStream.range(0, sizes.length)
                .mapToDouble(k -> Math.exp(errors.stream()
                        .mapToDouble(seed -> Math.log(seed[k]))
                        .average()
                        .orElseThrow()))
                .toArray();
    }

    /** Where the errors first fall to the given one, with their logarithms interpolated between batches. */
    private String runsFor(double[] errors, double wanted) {
        for (int k = 0; k < sizes.length; k++) {
            if (errors[k] <= wanted) {
                double back = k == 0
                        ? 0
                        : Math.log(wanted / errors[k])
                                / Math.log(errors[k - 1] / errors[k])
                                * (sizes[k] - sizes[k - 1]);
                return String.format(Locale.ROOT, "%.1f", sizes[k] - back);
            }
        }
        return "over " + sizes[BATCHES];
    }

    private double[] hypercubes(int seed) {
        return Arrays.stream(sizes)
                .mapToDouble(size -> error(fit(hypercube(size, seed), seed)))
                .toArray();
    }

    private double[] suggested(int seed) {
        List<double[]> points = new ArrayList<>(hypercube(sizes[0], seed));
        double[] errors = new double[sizes.length];
        for (int k = 0; k < sizes.length; k++) {
            Model model = fit(points, seed);
            errors[k] = error(model);
            if (k < BATCHES) {
                points.addAll(points(new Study(List.of(model), List.of())
                        .suggest(sizes[k + 1] - sizes[k], Progress.NONE)
                        .table()));
            }
        }
        return errors;
    }

    private List<double[]> hypercube(int runs, int seed) {
        return points(new Designer(CATALOG)
                .plan("latin-hypercube", request.withRuns(runs).withSeed(seed), Progress.NONE)
                .table());
    }

    private List<double[]> points(Table table) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> Points.read(table, row, factors))
                .toList();
    }

    /** The n-th run of a seed has the same noise in every fit. */
    private Model fit(List<double[]> points, int seed) {
        MersenneTwister noise = new MersenneTwister(seed);
        List<Column> columns = new ArrayList<>(Points.columns(factors, points));
        columns.add(new NumberColumn(
                "y",
                "",
                points.stream()
                        .mapToDouble(
                                point -> process.truth().applyAsDouble(point) + process.noise() * noise.nextGaussian())
                        .toArray()));
        Recipe recipe = Recipe.of("y")
                .withInputs(Names.of(factors).toArray(String[]::new))
                .withRules(process.rules().toArray(String[]::new));
        return new Fitter(CATALOG).fit(Table.of(columns), recipe, Progress.NONE).model();
    }

    private double error(Model model) {
        Random random = new Random(0);
        double sum = 0;
        for (int i = 0; i < TEST_POINTS; i++) {
            double[] point = factors.stream()
                    .mapToDouble(factor -> factor.range().at(random.nextDouble()))
                    .toArray();
            sum += Math.pow(model.predict(point) - process.truth().applyAsDouble(point), 2);
        }
        return Math.sqrt(sum / TEST_POINTS);
    }
}
