package org.camber.reference;

import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Verdicts;
import org.camber.core.model.Finding;
import org.camber.core.model.Listing;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.model.Surface;
import org.camber.core.model.Verdict;
import org.camber.core.rules.RuleFile;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.solver.Methods;

/** Synthetic tables with the response y, and the calls that most tests make. */
public final class ReferenceCases {
    public static final Catalog CATALOG = Catalog.of(ReferenceMethods.addedTo(Methods.all()));
    public static final Fitter FITTER = new Fitter(CATALOG);

    /** The runs for which scikit-learn's values were taken. Three of them are replicates. */
    public static final Table SMALL = Table.of(List.of(
            new NumberColumn("a", "", 0, 10, 3, 7, 5, 1, 9, 4, 6, 2, 8, 5, 5, 5),
            new NumberColumn("b", "", 1, 3, 2.6, 1.2, 2, 2.9, 1.7, 1.1, 2.8, 1.9, 2.3, 2, 2, 3),
            new NumberColumn("y", "", 1.2, 5.1, 4.9, 5.2, 6.1, 2.6, 4.4, 4.6, 7.0, 3.5, 5.6, 5.7, 6.3, 6.9)));

    /** The points at which they were taken. The last lies outside the domain. */
    public static final List<double[]> POINTS =
            List.of(new double[] {2.5, 1.5}, new double[] {7.5, 2.9}, new double[] {12, 0.5});

    private ReferenceCases() {}

    /** Inputs a, b, ... uniform on [0, 1] with both ends present, and y from the formula. */
    static Table random(int rows, int inputs, ToDoubleFunction<double[]> formula) {
        Random random = new Random(rows);
        return table(
                IntStream.range(0, rows)
                        .mapToObj(row -> random.doubles(inputs)
                                .map(value -> row < 2 ? row : value)
                                .toArray())
                        .toList(),
                formula);
    }

    static Table table(List<double[]> points, ToDoubleFunction<double[]> formula) {
        List<Column> columns = new ArrayList<>();
        IntStream.range(0, points.get(0).length)
                .mapToObj(j -> new NumberColumn(
                        String.valueOf((char) ('a' + j)),
                        "",
                        points.stream().mapToDouble(point -> point[j]).toArray()))
                .forEach(columns::add);
        columns.add(
                new NumberColumn("y", "", points.stream().mapToDouble(formula).toArray()));
        return Table.of(columns);
    }

    /** y is 1 + 2a for the steel P, 2 - a for Q and 6 + 5a for R, each at a = 0, 0.25, ..., 1. */
    static Table steels() {
        double[] a = IntStream.range(0, 15).mapToDouble(i -> i % 5 / 4.0).toArray();
        double[] y = new double[a.length];
        Arrays.setAll(y, i -> i < 5 ? 1 + 2 * a[i] : i < 10 ? 2 - a[i] : 6 + 5 * a[i]);
        List<String> steels = IntStream.range(0, 15)
                .mapToObj(i -> "PQR".substring(i / 5, i / 5 + 1))
                .toList();
        return Table.of(List.of(
                new NumberColumn("a", "", a), new TextColumn("steel", "", steels), new NumberColumn("y", "", y)));
    }

    /** Fits y to all other columns. The method is followed by its options, as in "ridge degree=2 lambda=1". */
    public static Recipe recipe(Table table, String method, String... rules) {
        String[] words = method.split(" ");
        Recipe recipe = Recipe.of("y")
                .withInputs(table.columns().stream()
                        .map(Column::name)
                        .filter(name -> !name.equals("y"))
                        .toArray(String[]::new))
                .withMethod(words[0])
                .withRules(rules);
        for (int i = 1; i < words.length; i++) {
            recipe = recipe.withOption(words[i].split("=")[0], words[i].split("=")[1]);
        }
        return recipe;
    }

    public static Model fit(Table table, String method, String... rules) {
        return FITTER.fit(table, recipe(table, method, rules), Progress.NONE).model();
    }

    public static double[] predictions(Surface surface) {
        return POINTS.stream().mapToDouble(surface::predict).toArray();
    }

    /** The verdict on one further rule. */
    static Verdict check(Model model, String rule) {
        List<Finding> findings =
                Verdicts.check(model, List.of(RuleFile.of(rule)), Progress.NONE).findings();
        return findings.get(findings.size() - 1).verdict();
    }

    static List<String> verdicts(Model model) {
        return model.findings().stream()
                .map(finding -> finding.verdict().word())
                .toList();
    }

    /** The surface after a trip through the text of its JSON. */
    static Surface reread(Model model) {
        String text = model.surface().toJson().toString();
        return CATALOG.method(model.recipe().method())
                .read(JsonParser.parseString(text).getAsJsonObject(), model.domain());
    }

    static Listing listing(Model model, String id) {
        return reread(model).listings().stream()
                .filter(listing -> listing.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    static double[] numbers(Listing listing, String name) {
        NumberColumn column = (NumberColumn) listing.table().column(name);
        return IntStream.range(0, column.size()).mapToDouble(column::value).toArray();
    }

    static List<String> texts(Listing listing, int index) {
        Column column = listing.table().columns().get(index);
        return IntStream.range(0, column.size()).mapToObj(column::text).toList();
    }

    static double cell(Listing listing, String row, String column) {
        return numbers(listing, column)[texts(listing, 0).indexOf(row)];
    }
}
