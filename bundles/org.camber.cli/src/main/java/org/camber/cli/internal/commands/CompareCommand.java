package org.camber.cli.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.camber.cli.internal.options.RecipeOptions;
import org.camber.cli.internal.options.TableOptions;
import org.camber.cli.internal.output.ComparisonOutput;
import org.camber.cli.internal.output.FlagRemedies;
import org.camber.core.fit.Comparison;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Recipe;
import org.camber.core.table.Table;
import org.camber.project.shared.files.ProjectTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code camber compare}: tries several methods on the same folds. */
@Command(
        name = "compare",
        description = "Fit by several methods, and compare their errors, verdicts and times.",
        sortOptions = false,
        customSynopsis = "camber compare TABLE --response Y [OPTIONS]",
        footer = {
            "",
            "An option goes to every method that has it. One named METHOD.NAME goes to that method alone.",
            "",
            "Examples:",
            "  camber compare runs.csv --response beta --increasing T_f,n_c",
            "  camber compare runs.csv --response MP1 --rules expert.rules --methods siamor,polynomial \\",
            "      --option siamor.degree=6 --option polynomial.degree=3"
        })
public final class CompareCommand extends CamberCommand {
    @Parameters(paramLabel = "TABLE", description = "The runs: a text table or a workbook.")
    private Path file;

    @Mixin
    private RecipeOptions recipe = new RecipeOptions();

    @Option(
            names = {"--methods", "--method"},
            order = 30,
            split = ",",
            paramLabel = "ID",
            description = "The methods to compare. By default, all.")
    private List<String> methods = new ArrayList<>();

    @Option(names = "--json", order = 43, description = "Print one JSON object a line, for each response.")
    private boolean json;

    @Mixin
    private TableOptions reading = new TableOptions();

    @Override
    public Integer call() {
        ProjectTable read = reading.read(file, recipe.typedResponses(), err());
        Table table = read.table();
        List<Recipe> recipes =
                recipe.recipes(table).stream().map(read::complete).toList();
        warn(recipe.warnings());
        List<String> ids = methods.stream().map(String::strip).toList();
        Fitter fitter = new Fitter(catalog());
        List<Comparison> comparisons = watch(progress -> fitter.compare(table, recipes, ids, progress));
        for (int i = 0; i < comparisons.size(); i++) {
            Comparison comparison = comparisons.get(i);
            String response = recipes.get(i).response();
            if (json) {
                out().println(ComparisonOutput.json(comparison, response));
            } else {
                out().print((i > 0 ? "\n" : "") + ComparisonOutput.text(comparison, response));
            }
            String prefix = recipes.size() > 1 ? response + ": " : "";
            warn(FlagRemedies.WORDING.reworded(comparison.warnings()).stream()
                    .map(warning -> prefix + warning)
                    .toList());
        }
        if (comparisons.stream().anyMatch(comparison -> comparison.fitted().isEmpty())) {
            err().println("camber: No method gave a model. The output says why.");
            return ExitStatus.BAD_INPUT;
        }
        return ExitStatus.OK;
    }
}
