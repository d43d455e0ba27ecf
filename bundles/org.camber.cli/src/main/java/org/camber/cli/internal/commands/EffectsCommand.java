package org.camber.cli.internal.commands;

import java.nio.file.Path;
import java.util.List;
import org.camber.cli.internal.options.ExperimentOptions;
import org.camber.cli.internal.options.LimitOptions;
import org.camber.cli.internal.options.RuleOptions;
import org.camber.cli.internal.options.ScaleOption;
import org.camber.cli.internal.options.TableOptions;
import org.camber.cli.internal.output.EffectsOutput;
import org.camber.cli.internal.output.FlagRemedies;
import org.camber.core.model.Recipe;
import org.camber.core.shared.preparation.TaskPreparation;
import org.camber.effects.analysis.EffectsAnalysis;
import org.camber.effects.analysis.EffectsResult;
import org.camber.project.shared.files.ProjectTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code camber effects}: tells which inputs matter. */
@Command(
        name = "effects",
        description = "Tell which inputs matter, by the analysis that suits the design.",
        sortOptions = false,
        customSynopsis = "camber effects TABLE --response Y [OPTIONS]",
        footer = {
            "",
            "Examples:",
            "  camber effects runs.csv --response yield",
            "  camber effects runs.csv --response yield,purity --block day",
            "  camber effects runs.csv --response yield --terms 'temp + time + temp*time + temp^2'",
            "  camber effects life.csv --response cycles --scale log",
            "  camber effects boards.csv --response defects --counts",
            "  camber effects screening.csv --response yield --terms select",
            "  camber effects runs.csv --response gloss --rule 'grit is ordered coarse, medium, fine'"
        })
public final class EffectsCommand extends CamberCommand {
    @Parameters(paramLabel = "TABLE", description = "The runs: a text table or a workbook.")
    private Path file;

    @Mixin
    private ExperimentOptions experiment = new ExperimentOptions();

    @Mixin
    private LimitOptions limits = new LimitOptions();

    @Mixin
    private ScaleOption scale = new ScaleOption();

    @Mixin
    private RuleOptions rules = new RuleOptions();

    @Option(names = "--json", order = 43, description = "Print one JSON object a line, for each response.")
    private boolean json;

    @Mixin
    private TableOptions reading = new TableOptions();

    @Override
    public Integer call() {
        ProjectTable read = reading.read(file, experiment.typedResponses(), err());
        List<Recipe> stated = experiment.recipes(read.table()).stream()
                .map(recipe -> read.complete(scale.apply(limits.apply(recipe)).withOnlyRules(rules.read())))
                .toList();
        List<Recipe> recipes = stated.stream()
                .map(recipe -> TaskPreparation.beside(stated, read.table(), recipe))
                .toList();
        warn(rules.warnings());
        List<String> responses = recipes.stream().map(Recipe::response).toList();
        List<EffectsResult> results = watch(progress -> recipes.stream()
                .map(recipe -> EffectsAnalysis.of(read.table(), recipe, responses, progress))
                .toList());
        for (int i = 0; i < results.size(); i++) {
            EffectsResult result = results.get(i);
            if (json) {
                out().println(EffectsOutput.json(result));
            } else {
                out().print((i > 0 ? "\n" : "") + EffectsOutput.text(result));
            }
            String prefix = results.size() > 1 ? responses.get(i) + ": " : "";
            warn(FlagRemedies.WORDING.texts(result.warnings()).stream()
                    .map(warning -> prefix + warning)
                    .toList());
        }
        return ExitStatus.OK;
    }
}
