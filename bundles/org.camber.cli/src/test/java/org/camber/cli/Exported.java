package org.camber.cli;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Expansion;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.model.Response;
import org.camber.core.model.Surface;
import org.camber.core.model.Trace;
import org.camber.core.model.Training;
import org.camber.core.model.Verdict;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.project.Camber;

/** The models that the tests export, all of synthetic data. */
final class Exported {
    /** Names that are keywords, macros or the templates' own, that end comments and strings, or that collide. */
    static final List<String> NAMES = List.of(
            "lambda",
            "class",
            "int",
            "NAN",
            "a b",
            "a_b",
            "a-b",
            "*/ x /*",
            "\"\"\"'''",
            "two\nlines\r",
            "=cmd|'/c calc'!A1",
            "Größe",
            "温度",
            "Δp😀",
            "2nd",
            "_evaluate",
            "math",
            "predict",
            "end\\",
            "why??/",
            "sep\u2028\u0085arator",
            "@terms@ $1 ${x}",
            "</script>",
            "coding: none",
            "_x0041_",
            "nul\0\u202e");

    static final List<String> LEVELS =
            List.of("=1+1", "steel", "Steel", "st*", " a\"b\\", "*/\n", "1", "01", "ü😀", "<&>", "_x000D_", "TRUE");

    /** Degree 10 in the logarithm of the response, as auto chooses it. */
    static final Model GROWTH = fit(
            table(60, x -> Math.exp(0.03 * x[0] + 0.2 * x[1]), numeric("T", 480, 560), numeric("n", 1, 9)),
            Recipe.of("y").withRules("y increases with T, n"));

    /** A power law over three decades, with a factor for each steel. */
    static final Model STEELS = fit(
            table(
                    60,
                    x -> Math.pow(x[0], 0.7) * (1 + x[1]) * (1 + x[2] / 4),
                    numeric("load", 1, 1000),
                    new Factor.Categorical("steel", "", List.of("22MnB5", "DC04", "S355")),
                    numeric("gap", 0, 2)),
            Recipe.of("y"));

    /** A narrow range far from 0, where powers of the input would lose every digit. */
    static final Model STEEP = fit(
            table(80, x -> Math.sin(12 * (x[0] - 1e6)), numeric("stamp", 1e6, 1e6 + 1)),
            Recipe.of("y").withMethod("siamor").withOption("degree", 20));

    /** 792 terms: as one formula, far more than a cell holds. */
    static final Model LARGE = fit(
            table(
                    40,
                    x -> Math.sin(x[0] * x[1]) + x[2] * x[3] - x[4],
                    IntStream.range(0, 5).mapToObj(j -> numeric("x" + j, -1, 2)).toArray(Factor[]::new)),
            Recipe.of("y").withMethod("ridge").withOption("degree", 7));

    static final Model HOSTILE = hostile();

    private Exported() {}

    private static Model hostile() {
        List<Factor> factors = new ArrayList<>();
        NAMES.forEach(name -> factors.add(new Factor.Numeric(name, "=" + name, new Interval(-3, 5))));
        factors.add(new Factor.Categorical("*/ for", "", LEVELS));
        Table table = table(
                120,
                x -> IntStream.range(0, x.length)
                        .mapToDouble(j -> (j + 1) * x[j])
                        .sum(),
                factors.toArray(Factor[]::new));
        List<Column> columns = new ArrayList<>(table.columns());
        columns.set(factors.size(), columns.get(factors.size()).named("1 */ \"\"\"", "\n=A1"));
        return fit(
                Table.of(columns),
                Recipe.of("1 */ \"\"\"")
                        .withInputs(factors.stream().map(Factor::name).toArray(String[]::new))
                        .withRules("\"1 */ \"\"\"\"\"\"\" increases with \"*/ x /*\"")
                        .withMethod("siamor")
                        .withOption("degree", 1));
    }

    static Factor numeric(String name, double low, double high) {
        return new Factor.Numeric(name, "", new Interval(low, high));
    }

    /** Random runs with the response {@code y}, which has 0.1 % of noise. */
    static Table table(int rows, ToDoubleFunction<double[]> truth, Factor... factors) {
        List<double[]> points = points(List.of(factors), rows);
        List<Column> columns = new ArrayList<>();
        for (int j = 0; j < factors.length; j++) {
            int input = j;
            Factor factor = factors[j];
            columns.add(
                    factor instanceof Factor.Categorical
                            ? new TextColumn(
                                    factor.name(),
                                    factor.unit(),
                                    points.stream()
                                            .map(x -> factor.describe(x[input]))
                                            .toList())
                            : new NumberColumn(
                                    factor.name(),
                                    factor.unit(),
                                    points.stream().mapToDouble(x -> x[input]).toArray()));
        }
        Random noise = new Random(2);
        columns.add(new NumberColumn(
                "y",
                "",
                points.stream()
                        .mapToDouble(x -> truth.applyAsDouble(x) * (1 + noise.nextGaussian() / 1000))
                        .toArray()));
        return Table.of(columns);
    }

    /** The lowest corner, the highest, and random points. The levels take turns. */
    static List<double[]> points(List<Factor> factors, int count) {
        Random random = new Random(count);
        return IntStream.range(0, count)
                .mapToObj(i -> factors.stream()
                        .mapToDouble(factor -> factor instanceof Factor.Categorical categorical
                                ? i % categorical.levels().size()
                                : factor.range().at(i < 2 ? i : random.nextDouble()))
                        .toArray())
                .toList();
    }

    static Model fit(Table table, Recipe recipe) {
        return new Fitter(Camber.catalog()).fit(table, recipe, Progress.NONE).model();
    }

    /** A model that is nothing but an expansion, as a plug-in's method may offer one. */
    static Model of(Expansion expansion, Factor... inputs) {
        return of(
                new Written(Optional.of(expansion)),
                new Domain(new Response("y", "", expansion.response().range()), List.of(inputs)));
    }

    /** A model of a surface that was not fitted. */
    static Model of(Surface surface, Domain domain) {
        return new Model(
                Recipe.of("y"),
                domain,
                surface,
                List.of(),
                new Training(1, 0, 1, "", Optional.empty()),
                Trace.NONE,
                List.of(),
                List.of(),
                false);
    }

    private record Written(Optional<Expansion> expansion) implements Surface {
        @Override
        public double predict(double... point) {
            throw new AssertionError("An export must go by the expansion.");
        }

        @Override
        public int terms() {
            return expansion.orElseThrow().terms().size();
        }

        @Override
        public String description() {
            return "polynomial";
        }

        @Override
        public List<Verdict> check(List<Constraint> constraints, Progress progress) {
            return constraints.stream()
                    .<Verdict>map(constraint -> new Verdict.Undecided("no prover"))
                    .toList();
        }

        @Override
        public JsonObject toJson() {
            return new JsonObject();
        }
    }
}
