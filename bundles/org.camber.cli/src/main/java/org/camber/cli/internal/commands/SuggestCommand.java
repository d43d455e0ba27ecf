package org.camber.cli.internal.commands;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.camber.cli.internal.options.GoalOptions;
import org.camber.cli.internal.options.TableOptions;
import org.camber.cli.internal.output.DesignOutput;
import org.camber.cli.internal.output.FlagRemedies;
import org.camber.core.InputException;
import org.camber.core.model.Model;
import org.camber.core.shared.json.Json;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.Table;
import org.camber.doe.NextRuns;
import org.camber.doe.Study;
import org.camber.doe.shared.wording.StudyWording;
import org.camber.io.TableFiles;
import org.camber.io.shared.files.AtomicFile;
import org.camber.io.shared.files.FileKind;
import org.camber.io.shared.files.RegularFiles;
import org.camber.io.shared.table.PlugInFormats;
import org.camber.project.shared.files.FileNames;
import org.camber.project.shared.files.FileStamp;
import org.camber.project.shared.files.MeasurementKeys;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.files.ProjectTable;
import org.camber.project.shared.files.ReadSetting;
import org.camber.project.shared.sheet.SheetFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code camber suggest}: proposes the next runs. */
@Command(
        name = "suggest",
        description = "Choose the next runs: to learn the most, or to advance your goals. Prints CSV.",
        sortOptions = false,
        customSynopsis = "camber suggest MODEL... --runs N [GOALS] [OPTIONS]",
        footer = {
            "",
            "Rows of the model's table that have no response yet count as planned.",
            "",
            "Examples:",
            "  camber suggest beta.model --runs 4 --whole n_c",
            "  camber suggest MP1.model --runs 3 --maximize MP1 --append"
        })
public final class SuggestCommand extends CamberCommand {
    @Option(names = "--runs", order = 1, required = true, paramLabel = "N", description = "How many runs to suggest.")
    private int runs;

    @Mixin
    private GoalOptions goals = new GoalOptions();

    @Option(
            names = "--table",
            order = 20,
            paramLabel = "TABLE",
            description = "The table with the planned runs; by default the first model's.")
    private Path given;

    @Option(names = "--append", order = 21, description = "Also add the runs to that table.")
    private boolean append;

    @Option(names = "--json", order = 22, description = "Print JSON.")
    private boolean json;

    @Mixin
    private TableOptions reading = new TableOptions();

    @Override
    public Integer call() {
        List<Model> models =
                goals.files().stream().map(this::open).map(this::assessed).toList();
        Study study = new Study(models, goals.goals());
        String recorded = models.get(0).recipe().table();
        Path file = given != null
                ? given
                : goals.files().get(0).resolveSibling(recorded).normalize();
        FileStamp stamp = FileStamp.of(file);
        Set<String> reshaping = models.get(0).provenance().reading().values().keySet();
        if (append
                && given == null
                && ReadSetting.RESHAPING.stream().map(ReadSetting::key).anyMatch(reshaping::contains)) {
            throw new InputException("The runs cannot be added to " + file
                    + ", since its own are not one to a row. Leave out" + " --append, and enter them there yourself.");
        }
        Optional<ProjectTable> table = given != null || RegularFiles.isRegular(file)
                ? Optional.of(given == null ? reading.read(file, models.get(0), err()) : reading.read(file, err()))
                : Optional.empty();
        if (table.isEmpty()) {
            String missing = "The model's table" + (recorded.isEmpty() ? "" : ", " + file + ",") + " is not there";
            if (append) {
                throw new InputException(missing + ", so the runs cannot be added. Name it with --table.");
            }
            warn(List.of(missing + ", so no run counts as planned. --table names another."));
        }
        if (append) {
            checkAppendable(file);
        }
        NextRuns next = watch(progress ->
                table.isPresent() ? study.suggest(runs, table.get().table(), progress) : study.suggest(runs, progress));
        List<String> notes = new ArrayList<>(StudyWording.notes(next));
        if (append) {
            if (!FileStamp.of(file).equals(stamp)) {
                throw new InputException(
                        file + " was changed while the runs were chosen, so none were added. Try again.");
            }
            append(next.table(), models, table.orElseThrow(), file, notes);
        }
        if (json) {
            out().println(json(next, notes));
        } else {
            TableFiles.writeCsv(next.table(), out());
            tell(notes);
        }
        warn(next.warnings());
        return ExitStatus.OK;
    }

    private JsonObject json(NextRuns next, List<String> notes) {
        JsonObject json = new JsonObject();
        json.add("runs", DesignOutput.rows(next.table()));
        json.addProperty("planned", next.planned());
        next.uncertaintyLeft().ifPresent(left -> json.add("uncertainty_left", Json.of(left)));
        json.add("notes", Json.ofTexts(notes));
        json.add("warnings", warningsJson(next.warnings()));
        return json;
    }

    /** The columns of blocks and whole plots, by the table's roles and by the models' recipes. */
    private static List<String> groups(ProjectTable table, List<Model> models) {
        return Stream.concat(
                        table.roles().keySet().stream()
                                .filter(name -> table.roles().get(name).isGroup()),
                        models.stream()
                                .map(model -> model.recipe().experiment())
                                .flatMap(stated -> Stream.concat(stated.block().stream(), stated.wholePlot().stream()))
                                .flatMap(name -> table.table().find(name).stream())
                                .map(Column::name))
                .toList();
    }

    private void checkAppendable(Path file) {
        if (!PlugInFormats.canWrite(file, catalog())) {
            Path copy = FileNames.freeTable(
                    file.resolveSibling(""), FileKind.stem(file.getFileName().toString()), "xlsx");
            throw new InputException("The format of " + file + " can only be read, so no runs can be added to it."
                    + " Make a copy with 'camber table " + FlagRemedies.shellWord(file.toString()) + " --out "
                    + FlagRemedies.shellWord(copy.toString()) + "', and name that with --table.");
        }
        AtomicFile.checkReplaceable(file);
    }

    private void append(Table runs, List<Model> models, ProjectTable table, Path file, List<String> notes) {
        Project project = new Project(file.toAbsolutePath().getParent(), catalog());
        Optional<Path> original = SheetFiles.append(project, file.toAbsolutePath(), table, runs);
        notes.add("Added " + Words.count(runs.rowCount(), "run") + " to " + file + "."
                + original.map(copy -> " It is now a plain table; " + copy.getFileName() + " keeps it as it was.")
                        .orElse(""));
        table.table().columns().stream()
                .map(Column::name)
                .filter(name ->
                        runs.find(name).isEmpty() && groups(table, models).contains(name))
                .forEach(name -> notes.add("The column " + name + " is left blank for you to fill. Give the runs"
                        + " that you make together the same new value."));
        models.stream()
                .flatMap(model -> MeasurementKeys.columns(model.recipe().experiment()).stream())
                .flatMap(name -> table.table().find(name).stream())
                .map(Column::name)
                .distinct()
                .forEach(name -> notes.add("Fill in the column " + name + " together with the results."));
    }
}
