package org.camber.cli.internal.options;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.model.Experiment;
import org.camber.core.model.Options;
import org.camber.core.model.Recipe;
import org.camber.core.rules.Condition;
import org.camber.core.rules.Rule;
import org.camber.core.rules.RuleFile;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Table;
import org.camber.effects.terms.TermFormula;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what to fit. */
public final class RecipeOptions {
    @Option(
            names = "--response",
            order = 1,
            paramLabel = "Y",
            description = "The column to predict; or several, with commas. Required.")
    private List<String> responses = new ArrayList<>();

    @Option(
            names = "--inputs",
            order = 2,
            paramLabel = "A,B",
            description = "The columns to predict it from. By default Camber chooses, and says which.")
    private List<String> inputs = new ArrayList<>();

    @Option(names = "--where", order = 3, paramLabel = "TEXT", description = "Use only such rows, as in 'n_c = 50'.")
    private List<String> where = new ArrayList<>();

    @Option(
            names = "--block",
            order = 4,
            paramLabel = "COLUMN",
            description = "Tells which runs were made together, as on one day; or 'none'. By default, by its name.")
    private String block = "";

    @Option(
            names = "--whole-plot",
            order = 5,
            paramLabel = "COLUMN",
            description = "Tells which runs shared one setting of the hard-to-change inputs; or 'none'.")
    private String wholePlot = "";

    @Option(names = "--increasing", order = 10, paramLabel = "A,B", description = "Inputs that raise the response.")
    private List<String> increasing = new ArrayList<>();

    @Option(names = "--decreasing", order = 11, paramLabel = "A,B", description = "Inputs that lower the response.")
    private List<String> decreasing = new ArrayList<>();

    @Mixin
    private RuleOptions rules = new RuleOptions();

    @Option(
            names = "--terms",
            order = 6,
            paramLabel = "T",
            description = "The model's terms, as in 'a + b + a*b + a^2'; or linear, interactions, quadratic, cubic, all"
                    + " or select.")
    private String terms;

    @Option(
            names = "--degree",
            order = 31,
            paramLabel = "M",
            description = "The polynomial's total degree. By default Camber chooses.")
    private String degree;

    @Option(names = "--grid", order = 32, paramLabel = "G", description = "Values for each input in the method's grid.")
    private String grid;

    @Option(
            names = "--tolerance",
            order = 33,
            paramLabel = "T",
            description = "Let rules be missed by T, with all ranges taken as 1. Default: 0.")
    private String tolerance;

    @Option(
            names = "--option",
            order = 34,
            paramLabel = "NAME=VALUE",
            description = "Any option of the method, as in kernel=matern52. May be repeated.")
    private List<String> further = new ArrayList<>();

    /** A recipe for each response, by the default method. */
    public List<Recipe> recipes(Table table) {
        List<String> targets = columns(responses, table);
        if (targets.isEmpty()) {
            throw new InputException("Name the column to predict with --response. The columns are "
                    + Words.list(Names.of(table.columns())) + ".");
        }
        Options options = options();
        List<Condition> rows =
                where.stream().flatMap(text -> Condition.parse(text).stream()).toList();
        List<RuleFile> stated = rules.read();
        List<Recipe> recipes = new ArrayList<>();
        for (String response : targets) {
            String[] trends = Stream.concat(
                            trends(response, Rule.Form.INCREASES, columns(increasing, table)),
                            trends(response, Rule.Form.DECREASES, columns(decreasing, table)))
                    .toArray(String[]::new);
            List<RuleFile> all = new ArrayList<>(stated);
            if (trends.length > 0) {
                all.add(0, RuleFile.of(trends));
            }
            recipes.add(Recipe.of(response)
                    .withOnlyRows(rows)
                    .withInputs(columns(inputs, table).toArray(String[]::new))
                    .withOnlyRules(all)
                    .withOptions(options)
                    .withExperiment(Experiment.UNSTATED.withBlock(block.strip()).withWholePlot(wholePlot.strip())));
        }
        return recipes;
    }

    private Options options() {
        Options options = Options.NONE;
        options = terms == null ? options : options.with(TermFormula.OPTION.name(), terms);
        options = degree == null ? options : options.with("degree", degree);
        options = grid == null ? options : options.with("grid", grid);
        options = tolerance == null ? options : options.with("tolerance", tolerance);
        for (String setting : further) {
            String[] parts = setting.split("=", 2);
            if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
                throw new InputException("--option takes NAME=VALUE, as in kernel=matern52, not '" + setting + "'.");
            }
            String name = parts[0].strip();
            if (options.values().containsKey(name)) {
                throw new InputException("The option " + name + " is given twice.");
            }
            options = options.with(name, parts[1].strip());
        }
        return options;
    }

    private static Stream<String> trends(String response, Rule.Form form, List<String> inputs) {
        return inputs.stream().map(input -> Rule.Shape.of(response, form, input).toString());
    }

    /** The columns in lists with commas. A name may hold commas itself, so the longest that is a column wins. */
    public static List<String> columns(List<String> lists, Table table) {
        Set<String> names = new LinkedHashSet<>();
        for (String list : lists) {
            List<String> parts = List.of(list.split(",", -1));
            int from = 0;
            while (from < parts.size()) {
                int to = parts.size();
                while (to > from + 1
                        && table.find(name(parts.subList(from, to))).isEmpty()) {
                    to--;
                }
                String name = name(parts.subList(from, to));
                if (!name.isBlank()) {
                    names.add(table.column(name).name());
                }
                from = to;
            }
        }
        return List.copyOf(names);
    }

    private static String name(List<String> parts) {
        String name = String.join(",", parts).strip();
        boolean quoted = name.length() > 2 && name.startsWith("\"") && name.indexOf('"', 1) == name.length() - 1;
        return quoted ? name.substring(1, name.length() - 1) : name;
    }
}
