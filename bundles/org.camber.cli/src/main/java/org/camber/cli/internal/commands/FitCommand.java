package org.camber.cli.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.camber.cli.internal.options.RecipeOptions;
import org.camber.cli.internal.options.TableOptions;
import org.camber.cli.internal.output.FitJson;
import org.camber.cli.internal.output.FitText;
import org.camber.cli.internal.output.FlagRemedies;
import org.camber.cli.internal.output.OutputFiles;
import org.camber.core.fit.Diagnostics;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.shared.runs.TrainingQuality;
import org.camber.core.table.Table;
import org.camber.project.shared.files.ProjectTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code camber fit}: fits a model, and proves its rules. */
@Command(
        name = "fit",
        description = "Fit a model that obeys your rules, and prove that it does.",
        sortOptions = false,
        customSynopsis = "camber fit TABLE --response Y [OPTIONS]",
        footer = {
            "",
            "Examples:",
            "  camber fit runs.csv --response beta --increasing T_f,n_c --out beta.model",
            "  camber fit runs.csv --response MP1,MP2 --rules expert.rules --out models",
            "  camber fit runs.csv --response beta --where 'n_c = 50' --rule 'beta between 0 and 90'",
            "  camber fit runs.csv --response beta --increasing T_f,n_c --method siamor --degree 7"
        })
public final class FitCommand extends CamberCommand {
    @Parameters(paramLabel = "TABLE", description = "The runs: a text table or a workbook.")
    private Path file;

    @Mixin
    private RecipeOptions recipe = new RecipeOptions();

    @Option(
            names = "--method",
            order = 30,
            paramLabel = "ID",
            description = "auto (the default), constrained-gp or siamor, which obey the rules; or polynomial, ridge,"
                    + " gaussian-process, projection or rearrangement, to compare with. With --terms the default is"
                    + " polynomial, or siamor if there are rules.")
    private String method;

    @Option(
            names = "--out",
            order = 40,
            paramLabel = "MODEL",
            description = "Save the model in this file; with several responses, in this folder.")
    private Path destination;

    @Option(
            names = "--quick",
            order = 41,
            description = "The same model and verdicts, without the refits that only report.")
    private boolean quick;

    @Option(names = "--equation", order = 42, description = "Print the equation and its statistics however long.")
    private boolean equation;

    @Option(names = "--json", order = 43, description = "Print one JSON object a line, for each response.")
    private boolean json;

    @Mixin
    private TableOptions reading = new TableOptions();

    @Override
    public Integer call() {
        ProjectTable read = reading.read(file, recipe.typedResponses(), err());
        Table table = read.table();
        List<Recipe> recipes = recipe.recipes(table).stream()
                .map(each -> read.complete(method == null ? each.withDefaultMethod() : each.withMethod(method)))
                .toList();
        List<Path> files = destination == null
                ? List.of()
                : OutputFiles.files(
                        destination, recipes.stream().map(Recipe::response).toList(), catalog());
        Fitter fitter = new Fitter(catalog());
        List<Fitter.Result> results = watch(progress -> fitter.fit(table, recipes, progress));
        ObjIntConsumer<Model> save =
                (model, i) -> OutputFiles.save(reading.recordedIn(model, read), file, files.get(i));
        for (int i = 0; i < files.size(); i++) {
            save.accept(results.get(i).model(), i);
        }
        for (int i = 0; i < results.size(); i++) {
            if (i > 0 && !json) {
                out().println();
            }
            Fitter.Result result = results.get(i);
            Optional<Path> saved = files.isEmpty() ? Optional.empty() : Optional.of(files.get(i));
            Optional<Model> assessed = report(fitter, result, saved, results.size() > 1)
                    .map(found -> Fitter.assess(result.model(), found))
                    .filter(model -> !model.equals(result.model()));
            if (saved.isPresent() && assessed.isPresent()) {
                save.accept(assessed.get(), i);
            }
        }
        return ExitStatus.OK;
    }

    private Optional<Diagnostics> report(Fitter fitter, Fitter.Result result, Optional<Path> saved, boolean several) {
        Model model = result.model();
        if (!json) {
            out().print(FitText.model(result, saved, equation));
        }
        Optional<Diagnostics> diagnostics = quick
                ? Optional.empty()
                : Optional.of(watch(progress -> fitter.diagnose(model, result.task(), progress)));
        List<String> warnings = new ArrayList<>(FlagRemedies.WORDING.reworded(model.warnings()));
        warnings.addAll(0, recipe.warnings());
        diagnostics.ifPresentOrElse(
                found -> warnings.addAll(found.warnings()),
                () -> TrainingQuality.noiseWarning(model, result.task().runs()).ifPresent(warnings::add));
        if (json) {
            out().println(FitJson.of(result, diagnostics, saved, warnings));
        } else {
            out().print(FitText.quality(model, diagnostics));
        }
        String prefix = several ? model.domain().response().name() + ": " : "";
        warn(warnings.stream().map(warning -> prefix + warning).toList());
        return diagnostics;
    }
}
