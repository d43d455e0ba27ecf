package org.camber.cli.internal.commands;

import com.google.gson.JsonArray;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.camber.cli.internal.options.CatalogSource;
import org.camber.cli.internal.output.ProgressBar;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Model;
import org.camber.core.shared.json.Json;
import org.camber.io.ModelFiles;
import org.camber.project.shared.files.Project;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What all commands share: the catalogue, the two streams, and a progress bar on a terminal. */
abstract class CamberCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    private final List<String> modelWarnings = new ArrayList<>();

    final Catalog catalog() {
        return CatalogSource.of(spec);
    }

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    final void warn(List<String> warnings) {
        tell(warnings.stream().map(warning -> "warning: " + warning).toList());
    }

    /** Says what would spoil the CSV on standard output. */
    final void tell(List<String> notes) {
        out().flush();
        notes.forEach(err()::println);
        err().flush();
    }

    /** Does some work, and meanwhile shows its progress if a person is watching. */
    @SuppressWarnings("SystemConsoleNull") // Java 17 has no other test. On later ones, the launcher keeps it true.
    final <T> T watch(Function<Progress, T> work) {
        if (System.console() == null) {
            return work.apply(Progress.NONE);
        }
        out().flush();
        try (ProgressBar bar = new ProgressBar(err())) {
            return work.apply(bar);
        }
    }

    final Model open(Path file) {
        Model model = ModelFiles.open(file, catalog());
        if (model.edited()) {
            warnOfModel(file + " was changed after it was saved, so it may not be the model that was fitted.");
        }
        return model;
    }

    /** Opens a model that decisions will rest on, and says if its files have moved on. */
    final Model openToUse(Path file) {
        Model model = open(file);
        Path path = file.toAbsolutePath();
        Project project = new Project(path.getParent(), catalog());
        if (model.edited()) {
            return model;
        }
        if (project.isOutdated(path, model)) {
            warnOfModel(file + " is stale: what it was fitted from has changed since. Fit it again.");
        } else {
            warnIfOfFirstRelease(project, file, model);
        }
        return project.withProvenance(path, model);
    }

    /** Says what the first release ignored in a model's table. For a later model, no table is read. */
    final void warnIfOfFirstRelease(Path file, Model model) {
        warnIfOfFirstRelease(new Project(file.toAbsolutePath().getParent(), catalog()), file, model);
    }

    private void warnIfOfFirstRelease(Project project, Path file, Model model) {
        project.ignoredByFirstRelease(file.toAbsolutePath(), model)
                .ifPresent(warning -> warnOfModel(file + ": " + warning));
    }

    /** The model with what cross-validation has against it, which is worked out now if its file does not say. */
    final Model assessed(Model model) {
        return watch(progress -> new Fitter(catalog()).assess(model, progress));
    }

    private void warnOfModel(String warning) {
        modelWarnings.add(warning);
        warn(List.of(warning));
    }

    /** The warnings for a command's JSON: those about the models that it has opened, and then the given ones. */
    final JsonArray warningsJson(List<String> further) {
        return Json.ofTexts(
                Stream.concat(modelWarnings.stream(), further.stream()).toList());
    }
}
