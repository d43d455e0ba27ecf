package org.camber.report.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Diagnostics;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Model;
import org.camber.core.model.Response;
import org.camber.core.shared.runs.KeptRuns;
import org.camber.core.shared.wording.QualityWording;
import org.camber.core.shared.wording.Quantities;
import org.camber.core.shared.wording.Wording;
import org.camber.io.shared.files.FileKind;
import org.camber.io.shared.files.RegularFiles;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.FileNames;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.goals.GoalScope;

/** Gathers a project's models and tables, and puts the page together. */
public final class ReportPage {

    private static final String HEAD = """
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            """;

    /** The share of the time that goes into refits, if there are any. */
    private static final double FITTING = 0.8;

    private final Project project;
    private final Progress progress;
    private final List<ModelChapter> chapters = new ArrayList<>();
    private final List<Path> tables;

    public ReportPage(Project project, Fitter fitter, boolean quick, Progress progress) {
        this.project = project;
        this.progress = progress;
        List<Path> bare = project.files(FileKind.RESULT).stream()
                .filter(result -> !Files.exists(FileKind.RECIPE.beside(result)))
                .toList();
        List<Path> recipes = Stream.concat(project.files(FileKind.RECIPE).stream(), bare.stream())
                .toList();
        tables = recipes.isEmpty() ? project.files(FileKind.TABLE) : tablesInUse(project, bare);
        if (recipes.isEmpty() && tables.isEmpty()) {
            throw new InputException(project.folder() + " holds no model and no table, so there is nothing to report.");
        }
        for (Path recipe : recipes) {
            progress.checkCancelled();
            Progress part = progress.part(
                    FITTING * chapters.size() / recipes.size(), FITTING * (chapters.size() + 1) / recipes.size());
            part.report("Checking " + recipe.getFileName(), 0);
            chapters.add(ModelChapter.of(project, recipe, fitter, quick, part));
        }
    }

    /** Other tables in the folder, such as saved predictions, are no data of the study. */
    private static List<Path> tablesInUse(Project project, List<Path> bare) {
        return Stream.concat(
                        project.recipes().entrySet().stream()
                                .map(entry -> Attempt.of(() -> FileNames.resolve(
                                        entry.getKey(), entry.getValue().table()))),
                        bare.stream()
                                .map(result -> Attempt.of(() -> FileNames.resolve(
                                        result, project.result(result).recipe().table()))))
                .flatMap(table -> table.value().stream())
                .filter(RegularFiles::isRegular)
                .distinct()
                .toList();
    }

    /** A file's path from the project's folder. A report is passed on, and must not tell where that is. */
    static String nameOf(Project project, Path file) {
        return FileNames.relativePath(project.folder().resolve("report"), file);
    }

    static String withoutFolder(Project project, String message) {
        String folder = project.folder().toString();
        return folder.isEmpty()
                ? message
                : message.replace(folder + project.folder().getFileSystem().getSeparator(), "");
    }

    /** A sentence for each model that is not current. */
    public List<String> warnings() {
        return chapters.stream()
                .flatMap(chapter -> chapter instanceof ModelChapter.Missing missing
                        ? Stream.of(missing.name() + ": " + missing.reason())
                        : Stream.empty())
                .toList();
    }

    public String html() {
        Path folder = project.folder().toAbsolutePath().normalize();
        String title = Objects.requireNonNullElse(folder.getFileName(), folder).toString();
        Html html = new Html(progress);
        return html.markup("<!DOCTYPE html>\n")
                .block(
                        "html lang=\"en\"",
                        () -> html.block(
                                        "head",
                                        () -> html.markup(HEAD)
                                                .text("title", title + " – Camber report")
                                                .block("style", () -> html.markup(style())))
                                .block("body", () -> writeBody(html, title)))
                .toString();
    }

    private void writeBody(Html html, String title) {
        html.block(
                "header", () -> html.text("p class=\"kicker\"", "Camber report").text("h1", title));
        html.block("section", () -> writeSummary(html));
        project.files(FileKind.GOALS)
                .forEach(file -> GoalsSection.write(html, project, file, beside(file), progress.silent()));
        int parts = chapters.size() + tables.size();
        for (int i = 0; i < parts; i++) {
            progress.report("Drawing the charts", FITTING + (1 - FITTING) * i / parts);
            int index = i;
            html.block("section class=\"part\" id=\"part-" + (i + 1) + "\"", () -> {
                if (index >= chapters.size()) {
                    DataSection.write(
                            html,
                            project,
                            tables.get(index - chapters.size()),
                            imagesOfFirstModel(),
                            progress.silent());
                } else if (chapters.get(index) instanceof ModelChapter.Current current) {
                    new ModelSection(html, current, project.catalog().cache()).write();
                } else if (chapters.get(index) instanceof ModelChapter.Missing missing) {
                    html.text("h2", "Model " + missing.name()).text("p class=\"alert\"", missing.reason());
                }
            });
        }
        html.block(
                "footer",
                () -> html.text(
                        "p",
                        "A rule is called proved only where a rigorous bound shows that the model obeys it"
                                + " everywhere in the rule's region, to within rounding. That is a statement about the model: whether the process"
                                + " obeys the rule is the expert's knowledge. Outside a model's domain nothing is promised."));
    }

    private CachedImages imagesOfFirstModel() {
        return chapters.stream()
                .flatMap(chapter ->
                        chapter instanceof ModelChapter.Current current ? Stream.of(current) : Stream.empty())
                .findFirst()
                .map(current -> CachedImages.of(project.catalog().cache(), current))
                .orElse(CachedImages.NONE);
    }

    /** The current models in a file's folder. */
    private List<GoalScope.Candidate> beside(Path file) {
        String folder = nameOf(project, file).replaceFirst("[^/]*$", "");
        return chapters.stream()
                .filter(chapter ->
                        chapter.name().startsWith(folder) && chapter.name().indexOf('/', folder.length()) < 0)
                .flatMap(chapter -> chapter instanceof ModelChapter.Current current
                        ? Stream.of(new GoalScope.Candidate(chapter.name().substring(folder.length()), current.model()))
                        : Stream.empty())
                .toList();
    }

    private void writeSummary(Html html) {
        html.text("h2", "Summary");
        if (chapters.isEmpty()) {
            html.text("p", "The project has no models yet, so this report shows only its data.");
            return;
        }
        html.table(
                List.of("Model", "Predicts", "Rules", "Runs", "Error on new runs", "R² on new runs"),
                3,
                () -> IntStream.range(0, chapters.size()).forEach(i -> html.block("tr", () -> writeRow(html, i))));
        html.text(
                "p class=\"note\"",
                "The error on new runs is the root mean square error in a cross-validation, where each run"
                        + " is predicted by a fit that did not see it. An R² of 1 is perfect, and 0 is no better than the mean.");
    }

    private void writeRow(Html html, int index) {
        ModelChapter chapter = chapters.get(index);
        html.block("td", () -> html.text("a href=\"#part-" + (index + 1) + "\"", chapter.name()));
        if (chapter instanceof ModelChapter.Current current) {
            Response response = current.model().domain().response();
            html.text("td", response.label())
                    .block(
                            "td",
                            () -> html.text(
                                    "span class=\"badge " + current.worst() + "\"",
                                    Wording.verdicts(current.findings())))
                    .text(
                            "td class=\"number\"",
                            String.valueOf(current.model().training().rows()))
                    .text(
                            "td class=\"number\"",
                            current.validation()
                                    .map(found -> Quantities.error(found.rmse(), response))
                                    .orElse("–"))
                    .block(
                            "td class=\"number\"",
                            () -> current.validation()
                                    .ifPresentOrElse(
                                            found -> writeR2(html, current.model(), found),
                                            () -> html.text("span", "–")));
        } else if (chapter instanceof ModelChapter.Missing missing) {
            html.text("td", "")
                    .block("td colspan=\"4\"", () -> html.text("span class=\"badge violated\"", missing.state()));
        }
    }

    private static void writeR2(Html html, Model model, Diagnostics.Validation validation) {
        String r2 = Quantities.r2(validation.r2());
        if (QualityWording.isNoBetterThanMean(KeptRuns.kind(model), validation)) {
            html.text("span class=\"badge violated\"", r2 + ", " + QualityWording.NO_BETTER_THAN_MEAN);
        } else {
            html.text("span", r2);
        }
    }

    private static String style() {
        try (InputStream in = ReportPage.class.getResourceAsStream("report.css")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
