package org.camber.cli.internal.options;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.model.Options;
import org.camber.core.model.Recipe;
import org.camber.core.rules.Rule;
import org.camber.core.rules.RuleFile;
import org.camber.core.shared.wording.ShortOption;
import org.camber.core.table.Table;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what to fit. */
public final class RecipeOptions {
    @Mixin
    private ExperimentOptions experiment = new ExperimentOptions();

    @Mixin
    private LimitOptions limits = new LimitOptions();

    @Mixin
    private ScaleOption scale = new ScaleOption();

    @Option(names = "--increasing", order = 10, paramLabel = "A,B", description = "Inputs that raise the response.")
    private List<String> increasing = new ArrayList<>();

    @Option(names = "--decreasing", order = 11, paramLabel = "A,B", description = "Inputs that lower the response.")
    private List<String> decreasing = new ArrayList<>();

    @Mixin
    private RuleOptions rules = new RuleOptions();

    @Option(
            names = "--degree",
            order = 31,
            paramLabel = "M",
            description = "The polynomial's total degree. By default Camber chooses.")
    private String degree;

    @Option(
            names = "--short",
            order = 30,
            description = "The shortest formula that predicts about as well, proved to obey the same rules.")
    private boolean shortFormula;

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

    /** What is doubtful about the options themselves. */
    public List<String> warnings() {
        return rules.warnings();
    }

    /** A recipe for each response, by the default method. */
    public List<Recipe> recipes(Table table) {
        List<Recipe> plain = experiment.recipes(table);
        List<RuleFile> stated = rules.read();
        List<Recipe> recipes = new ArrayList<>();
        for (Recipe recipe : plain) {
            String response = recipe.response();
            String[] trends = Stream.concat(
                            trends(response, Rule.Form.INCREASES, columns(increasing, table)),
                            trends(response, Rule.Form.DECREASES, columns(decreasing, table)))
                    .toArray(String[]::new);
            List<RuleFile> all = new ArrayList<>(stated);
            if (trends.length > 0) {
                all.add(0, RuleFile.of(trends));
            }
            recipes.add(limits.apply(recipe)
                    .withOnlyRules(all)
                    .withOptions(withMethodOptions(scale.apply(recipe).options())));
        }
        return recipes;
    }

    private Options withMethodOptions(Options stated) {
        Options options = stated;
        options = degree == null ? options : options.with("degree", degree);
        options = shortFormula ? options.with(ShortOption.OPTION.name(), "yes") : options;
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

    /** The responses as they were typed. */
    public List<String> typedResponses() {
        return experiment.typedResponses();
    }
}
