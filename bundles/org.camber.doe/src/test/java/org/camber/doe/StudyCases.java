package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignRequest;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.reference.ReferenceMethods;
import org.camber.solver.Methods;

/** Designs in coded units, and models of formulas. */
final class StudyCases {
    static final Catalog CATALOG =
            Catalog.of(ReferenceMethods.addedTo(Methods.all())).withDesigns(Designer.kinds());
    static final Designer DESIGNER = new Designer(CATALOG);

    private StudyCases() {}

    static DesignRequest request(String... factors) {
        return DesignRequest.of(Arrays.stream(factors).map(DesignFactor::parse).toList());
    }

    /** Factors x0, x1 and so on, each from -1 to 1. */
    static DesignRequest coded(int factors) {
        return request(
                IntStream.range(0, factors).mapToObj(j -> "x" + j + "=-1..1").toArray(String[]::new));
    }

    static Design plan(String kind, DesignRequest request) {
        return DESIGNER.plan(kind, request, Progress.NONE);
    }

    static double[] values(Table table, String name) {
        return IntStream.range(0, table.rowCount())
                .mapToDouble(((NumberColumn) table.column(name))::value)
                .toArray();
    }

    static double[][] points(Table table, List<String> names) {
        return MatrixUtils.createRealMatrix(
                        names.stream().map(name -> values(table, name)).toArray(double[][]::new))
                .transpose()
                .getData();
    }

    static double[][] points(Design design) {
        return points(design.table(), design.factors());
    }

    /** The sum over the runs of the product of some factors. */
    static double moment(double[][] points, int... factors) {
        return Arrays.stream(points)
                .mapToDouble(point ->
                        Arrays.stream(factors).mapToDouble(j -> point[j]).reduce(1, (a, b) -> a * b))
                .sum();
    }

    /** The rows of a full quadratic. */
    static RealMatrix quadratic(double[]... points) {
        return MatrixUtils.createRealMatrix(Arrays.stream(points)
                .map(point -> {
                    double[] padded = DoubleStream.concat(DoubleStream.of(1), Arrays.stream(point))
                            .toArray();
                    return IntStream.range(0, padded.length)
                            .boxed()
                            .flatMapToDouble(
                                    i -> Arrays.stream(padded, i, padded.length).map(value -> value * padded[i]))
                            .toArray();
                })
                .toArray(double[][]::new));
    }

    /** So many values of each input, from 0 to 1. */
    static List<double[]> grid(int inputs, int values) {
        return IntStream.range(0, (int) Math.pow(values, inputs))
                .mapToObj(index -> IntStream.range(0, inputs)
                        .mapToDouble(j -> index / (int) Math.pow(values, j) % values / (values - 1.0))
                        .toArray())
                .toList();
    }

    /** With the inputs a, b, c and so on. */
    static Table table(List<double[]> points, String response, ToDoubleFunction<double[]> formula) {
        List<Column> columns = new ArrayList<>();
        IntStream.range(0, points.get(0).length)
                .forEach(j -> columns.add(new NumberColumn(
                        Character.toString('a' + j),
                        "",
                        points.stream().mapToDouble(point -> point[j]).toArray())));
        columns.add(new NumberColumn(
                response, "", points.stream().mapToDouble(formula).toArray()));
        return Table.of(columns);
    }

    static Model fit(Table table, Recipe recipe) {
        String[] inputs = Names.of(table.columns()).stream()
                .filter(name -> !name.equals(recipe.response()))
                .toArray(String[]::new);
        return new Fitter(CATALOG)
                .fit(table, recipe.inputs().isEmpty() ? recipe.withInputs(inputs) : recipe, Progress.NONE)
                .model();
    }

    static Recipe polynomial(String response, int degree) {
        return Recipe.of(response).withMethod("polynomial").withOption("degree", degree);
    }

    /** Least squares on a grid that is just fine enough to leave residuals. */
    static Model model(String response, int inputs, int degree, ToDoubleFunction<double[]> formula) {
        return fit(table(grid(inputs, degree + 2), response, formula), polynomial(response, degree));
    }

    static Study study(List<Model> models, String... goals) {
        return new Study(models, Arrays.stream(goals).map(Goal::parse).toList());
    }

    static Study study(Model model, String... goals) {
        return study(List.of(model), goals);
    }

    static void refused(Runnable call, String... words) {
        assertThatThrownBy(call::run)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words)
                .hasMessageNotContaining("--");
    }

    /** Cancels once it has been asked so often. */
    static Progress cancelling(int after) {
        AtomicInteger asked = new AtomicInteger();
        return new Progress() {
            @Override
            public void report(String step, double fraction) {}

            @Override
            public boolean isCancelled() {
                return asked.incrementAndGet() > after;
            }
        };
    }
}
