package org.camber.cli.internal.options;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.camber.core.InputException;
import org.camber.core.model.Experiment;
import org.camber.core.model.Options;
import org.camber.core.model.Recipe;
import org.camber.core.rules.Condition;
import org.camber.core.shared.syntax.RuleParser;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Table;
import org.camber.effects.terms.TermFormula;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;

/** The options that describe an experiment, and the terms to look at. */
public final class ExperimentOptions {
    @Option(
            names = "--response",
            order = 1,
            paramLabel = "Y",
            description = "The column to predict; or several, with commas.")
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

    @Option(
            names = "--mixture",
            order = 5,
            paramLabel = "A,B,C",
            description = "The components of a blend, which have a constant sum; or 'none'. By default, by that sum.")
    private List<String> mixture = new ArrayList<>();

    // These options are a group of `plot`, and picocli allows no mixin in a group.
    @ArgGroup(validate = false)
    private ResponseKindOptions kind = new ResponseKindOptions();

    @Option(
            names = "--terms",
            order = 7,
            paramLabel = "T",
            description = "The model's terms, as in 'a + b + a*b + a^2'; or linear, interactions, quadratic, cubic, all"
                    + " or select.")
    private String terms;

    /** The responses as they were typed. */
    public List<String> typedResponses() {
        return responses;
    }

    /** The responses that are named, if any. */
    public List<String> responses(Table table) {
        return RecipeOptions.columns(responses, table);
    }

    /** The inputs that are named, if any. */
    public List<String> inputs(Table table) {
        return RecipeOptions.columns(inputs, table);
    }

    public Optional<String> terms() {
        return Optional.ofNullable(terms);
    }

    /** The columns of the blocks and whole plots, as far as they are stated. */
    public Experiment groups() {
        return Experiment.UNSTATED.withBlock(block.strip()).withWholePlot(wholePlot.strip());
    }

    /** Whether an option other than those for the groups picks runs, or says how they were made. */
    public boolean picksOrWeighsRuns() {
        return !where.isEmpty() || !mixture.isEmpty() || !kind.isEmpty();
    }

    /** Whether an option picks runs, or says how they were made. */
    public boolean describesRuns() {
        return !where.isEmpty() || !block.isEmpty() || !wholePlot.isEmpty() || !mixture.isEmpty() || !kind.isEmpty();
    }

    /** Whether an option other than the trials and the event column picks runs, or says how they were made. */
    public boolean needsAnAnalysis() {
        return !where.isEmpty()
                || !block.isEmpty()
                || !wholePlot.isEmpty()
                || !mixture.isEmpty()
                || !kind.changesOnlyValues();
    }

    /**
     * How each of these responses was measured, if an option states its trials or event column.
     *
     * @throws InputException if that is neither a column, nor a number, nor "none"
     */
    public Map<String, Experiment> measured(List<String> targets, Table table) {
        UnaryOperator<String> exact =
                name -> name.equals(Experiment.NONE) || RuleParser.number(name).isPresent()
                        ? name
                        : table.column(name).name();
        Map<String, Experiment> stated = new HashMap<>();
        for (String response : targets) {
            Experiment own = kind.experiment(response, targets, table);
            if (own.trials().isPresent() || own.event().isPresent()) {
                stated.put(
                        response,
                        own.withTrials(own.trials().map(exact).orElse(""))
                                .withEvent(own.event().map(exact).orElse("")));
            }
        }
        return stated;
    }

    /** A recipe for each response, without rules. */
    public List<Recipe> recipes(Table table) {
        List<String> targets = RecipeOptions.columns(responses, table);
        if (targets.isEmpty()) {
            throw new InputException("Name the column to predict with --response. The columns are "
                    + Words.list(Names.of(table.columns())) + ".");
        }
        List<Condition> rows =
                where.stream().flatMap(text -> Condition.parse(text).stream()).toList();
        return targets.stream()
                .map(response -> Recipe.of(response)
                        .withOnlyRows(rows)
                        .withInputs(RecipeOptions.columns(inputs, table).toArray(String[]::new))
                        .withOptions(terms == null ? Options.NONE : Options.NONE.with(TermFormula.OPTION.name(), terms))
                        .withExperiment(kind.experiment(response, targets, table)
                                .withBlock(block.strip())
                                .withWholePlot(wholePlot.strip())
                                .withMixture(
                                        mixture.equals(List.of(Experiment.NONE))
                                                ? mixture
                                                : RecipeOptions.columns(mixture, table))))
                .toList();
    }
}
