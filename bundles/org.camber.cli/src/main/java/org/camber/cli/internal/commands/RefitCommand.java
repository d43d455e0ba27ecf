package org.camber.cli.internal.commands;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.camber.cli.internal.output.FindingOutput;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.core.shared.wording.QualityWording;
import org.camber.core.shared.wording.Wording;
import org.camber.io.shared.files.FileKind;
import org.camber.project.shared.files.FileNames;
import org.camber.project.shared.files.FitSource;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.files.RecipeFile;
import org.camber.project.shared.files.ResultStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code camber refit}: brings a project's models up to date. */
@Command(
        name = "refit",
        description = "Fit those of a project's models whose table, rules or recipe have changed.",
        sortOptions = false,
        customSynopsis = "camber refit PROJECT [OPTIONS]",
        footer = {
            "",
            "Each .fit file is a recipe, and its result is saved beside it as a .model file. A fit that",
            "fails keeps the last result and does not stop the others; the exit status is then 2.",
            "",
            "Example:",
            "  camber refit examples/press-hardening"
        })
public final class RefitCommand extends CamberCommand {
    @Parameters(paramLabel = "PROJECT", description = "The project's folder, or one .fit file.")
    private Path path;

    @Option(names = "--all", order = 1, description = "Also fit the models that are up to date.")
    private boolean all;

    @Option(names = "--json", order = 2, description = "Print one JSON object a line, for each model.")
    private boolean json;

    @Override
    public Integer call() {
        boolean single = FileKind.RECIPE.includes(path, catalog()) && !Files.isDirectory(path);
        Project project = new Project(single ? path.toAbsolutePath().getParent() : path, catalog());
        List<Path> recipes = single ? List.of(path) : project.files(FileKind.RECIPE);
        if (recipes.isEmpty()) {
            throw new InputException(
                    path + " holds no .fit file. The workbench makes them, and docs/projects.md shows one.");
        }
        Set<String> told = new HashSet<>();
        int exit = ExitStatus.OK;
        for (Path recipe : recipes) {
            try {
                refit(project, recipe, told);
            } catch (InputException e) {
                report(recipe, "failed", Optional.empty(), Optional.of(e.getMessage()));
                err().println("camber: " + recipe + ": " + e.getMessage());
                err().flush();
                exit = ExitStatus.BAD_INPUT;
            }
        }
        return exit;
    }

    private void refit(Project project, Path recipe, Set<String> told) {
        ResultStatus status = watch(progress -> project.status(recipe, progress));
        if (status.fault().isPresent()) {
            throw status.fault().get();
        }
        if (status.source().isEmpty()) {
            report(recipe, "planned", Optional.empty());
            return;
        }
        if (!status.needsFit() && !all) {
            report(recipe, "current", status.model());
            return;
        }
        FitSource source = status.source().orElseThrow();
        Model model = watch(progress -> project.fit(recipe, source, progress)).model();
        List<String> stated = RecipeFile.open(recipe).inputs();
        project.save(recipe, model);
        report(recipe, "fitted", Optional.of(model));
        if (!RecipeFile.open(recipe).inputs().equals(stated)) {
            warn(List.of(
                    recipe + " now names the inputs that an earlier Camber chose, since today's choice would differ."
                            + " Delete its line 'inputs' to let Camber choose anew."));
        }
        Path table = FileNames.resolve(recipe, source.recipe().table());
        warn(project.table(table, Progress.NONE).reading().warnings().stream()
                .map(warning -> table + ": " + warning)
                .filter(told::add)
                .toList());
        warn(Stream.concat(model.warnings().stream(), QualityWording.repeated(model).stream())
                .map(warning -> recipe + ": " + warning)
                .toList());
    }

    private void report(Path recipe, String state, Optional<Model> model) {
        report(recipe, state, model, Optional.empty());
    }

    private void report(Path recipe, String state, Optional<Model> model, Optional<String> error) {
        if (json) {
            JsonObject line = new JsonObject();
            line.addProperty("recipe", recipe.toString());
            line.addProperty("state", state);
            error.ifPresent(message -> line.addProperty("error", message));
            model.ifPresent(found -> line.add("rules", FindingOutput.json(found.findings(), found.domain())));
            out().println(line);
        } else {
            out().println(String.format(Locale.ROOT, "%-8s %s", state, recipe)
                    + model.map(found -> ": " + Wording.verdicts(found.allFindings()))
                            .orElse(""));
        }
        out().flush();
    }
}
