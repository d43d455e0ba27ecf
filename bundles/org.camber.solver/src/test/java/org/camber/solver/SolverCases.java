package org.camber.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Diagnostics;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Verdicts;
import org.camber.core.model.Constraint;
import org.camber.core.model.Factor;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.model.Requirement;
import org.camber.core.rules.RuleFile;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;

/** Synthetic tables, and the calls that most tests make. */
final class SolverCases {
    static final Fitter FITTER = new Fitter(Catalog.of(Methods.all()));
    static final List<String> NAMES = List.of("a", "b", "c", "d", "e", "f", "g", "h");

    private SolverCases() {}

    /** Inputs a, b, ... uniform on [0, 1] with both ends present, and y from the formula plus normal noise. */
    static Table table(long seed, int rows, int inputs, double noise, ToDoubleFunction<double[]> formula) {
        Random random = new Random(seed);
        double[][] points = new double[rows][];
        for (int row = 0; row < rows; row++) {
            points[row] = random.doubles(inputs).toArray();
            if (row < 2) {
                Arrays.fill(points[row], row);
            }
        }
        return table(points, point -> formula.applyAsDouble(point) + noise * random.nextGaussian());
    }

    static Table table(double[][] points, ToDoubleFunction<double[]> formula) {
        List<Column> columns = new ArrayList<>();
        for (int j = 0; j < points[0].length; j++) {
            int input = j;
            columns.add(new NumberColumn(
                    NAMES.get(j),
                    "",
                    Arrays.stream(points).mapToDouble(point -> point[input]).toArray()));
        }
        columns.add(new NumberColumn(
                "y", "", Arrays.stream(points).mapToDouble(formula).toArray()));
        return Table.of(columns);
    }

    /** Fits y to all other columns. */
    static Recipe recipe(Table table, String method, String... rules) {
        String[] inputs = table.columns().stream()
                .map(Column::name)
                .filter(name -> !name.equals("y"))
                .toArray(String[]::new);
        return Recipe.of("y").withInputs(inputs).withMethod(method).withRules(rules);
    }

    static Model siamor(Table table, int degree, String... rules) {
        return fit(table, recipe(table, "siamor", rules).withOption("degree", degree));
    }

    static Model auto(Table table, String... rules) {
        return fit(table, recipe(table, "auto", rules));
    }

    static Model fit(Table table, Recipe recipe) {
        return FITTER.fit(table, recipe, Progress.NONE).model();
    }

    static Diagnostics diagnose(Table table, Recipe recipe) {
        Fitter.Result result = FITTER.fit(table, recipe, Progress.NONE);
        return FITTER.diagnose(result.model(), result.task(), Progress.NONE);
    }

    /** The finding on one further rule. */
    static Finding check(Model model, String rule) {
        List<Finding> findings =
                Verdicts.check(model, List.of(RuleFile.of(rule)), Progress.NONE).findings();
        return findings.get(findings.size() - 1);
    }

    /**
     * The worst violation of a model's rules that finite differences of its predictions show at random points, with all
     * ranges as 1. A difference is an average of the derivative, so it obeys every limit that the derivative obeys.
     */
    static double probe(Model model) {
        Random random = new Random(1);
        double worst = 0;
        for (Requirement requirement : model.requirements()) {
            for (Constraint constraint : requirement.constraints(model.domain())) {
                for (int i = 0; i < 500; i++) {
                    worst = Math.max(worst, probe(model, constraint, random));
                }
            }
        }
        return worst;
    }

    private static double probe(Model model, Constraint constraint, Random random) {
        double[] point = new double[model.domain().size()];
        double[] steps = new double[point.length];
        for (int j = 0; j < point.length; j++) {
            Interval side = constraint.box().get(j);
            if (side.isPoint() && constraint.order(j) > 0) {
                return 0;
            }
            steps[j] = side.width() / 50;
            double share = Math.max(0, Math.min(1, 1.4 * random.nextDouble() - 0.2));
            point[j] = side.low() + share * (side.width() - constraint.order(j) * steps[j]);
            if (model.domain().input(j) instanceof Factor.Categorical) {
                point[j] = Math.rint(point[j]);
            }
        }
        double value = difference(model, constraint.derivative(), point, steps);
        return Math.abs(value - constraint.limits().clamp(value)) / constraint.unit(model.domain());
    }

    private static double difference(Model model, List<Integer> inputs, double[] point, double[] steps) {
        if (inputs.isEmpty()) {
            return model.predict(point);
        }
        int input = inputs.get(0);
        List<Integer> rest = inputs.subList(1, inputs.size());
        double[] ahead = point.clone();
        ahead[input] += steps[input];
        return (difference(model, rest, ahead, steps) - difference(model, rest, point, steps)) / steps[input];
    }
}
