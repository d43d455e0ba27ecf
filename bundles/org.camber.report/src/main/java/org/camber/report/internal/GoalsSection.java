package org.camber.report.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.charts.Chart;
import org.camber.charts.InputSettings;
import org.camber.charts.ModelCharts;
import org.camber.charts.ProcessWindow;
import org.camber.charts.ProductionCharts;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.doe.Goal;
import org.camber.doe.Optimum;
import org.camber.doe.Study;
import org.camber.doe.Window;
import org.camber.doe.shared.RegionGoals;
import org.camber.doe.shared.wording.GoalStatus;
import org.camber.doe.shared.wording.StudyWording;
import org.camber.io.shared.files.FileKind;
import org.camber.io.shared.files.TextFiles;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.goals.GoalFile;
import org.camber.project.shared.goals.GoalScope;

/** What a goals file asks, with the best settings and the process window that the current models give. */
final class GoalsSection {
    private final Html html;
    private final List<Model> models;
    private final Study study;
    private final Progress progress;

    private GoalsSection(Html html, List<Model> models, List<Goal> goals, Progress progress) {
        this.html = html;
        this.models = models;
        this.progress = progress;
        study = new Study(models, goals);
    }

    /** Writes nothing for a file that holds goals for the inputs of current models only. */
    static void write(Html html, Project project, Path file, List<GoalScope.Candidate> candidates, Progress progress) {
        String name = ReportPage.nameOf(project, file);
        try {
            List<Goal> all = GoalFile.open(file);
            if (all.stream()
                    .allMatch(goal -> goal instanceof Goal.Step
                            || goal instanceof Goal.Fix
                            || goal instanceof Goal.Values
                            || RegionGoals.includes(goal)
                            || goal instanceof Goal.Uncontrolled
                            || goal instanceof Goal.Varies)) {
                return;
            }
            GoalFile goals = GoalFile.parse(TextFiles.read(file));
            List<Model> offered =
                    GoalScope.offered(goals, FileKind.stem(file.getFileName().toString()), candidates);
            GoalsSection section = new GoalsSection(
                    html, GoalScope.withGoals(goals, offered), GoalScope.goals(goals, offered), progress);
            Optimum optimum = section.study.optimize(progress);
            Optional<Window> window =
                    section.study.limits().isEmpty() ? Optional.empty() : section.study.window(progress);
            html.block("section", () -> section.write(name, optimum, window));
        } catch (InputException e) {
            html.block(
                    "section",
                    () -> html.text("h2", "The goals in " + name)
                            .text(
                                    "p class=\"alert\"",
                                    "The current models cannot answer these goals. "
                                            + ReportPage.withoutFolder(project, e.getMessage())));
        }
    }

    private void write(String name, Optimum optimum, Optional<Window> window) {
        Optimum.Solution best = optimum.best();
        List<Factor> inputs = study.inputs();
        html.text("h2", "The goals in " + name).list("alert", optimum.warnings());
        write(best, window);
        html.list("note", optimum.notes());
        if (study.isOfProduction()) {
            Chart histogram = ProductionCharts.histogram(study, best.settings(), progress);
            html.figure(
                    histogram,
                    720,
                    60 + 240 * ((models.size() + 2) / 3),
                    "Simulated parts at the best settings. The spread is their standard deviation by the model; the bars also allow for its uncertainty.");
        }
        optimum.amongRuns().ifPresent(solution -> {
            html.text("h3", StudyWording.AMONG_RUNS);
            write(solution, Optional.empty());
        });
        if (optimum.isProvisional()) {
            html.text("h3", StudyWording.SETTLING_RUNS)
                    .table(inputs.stream().map(Factor::label).toList(), 0, StudyWording.settlingRuns(study, optimum));
        }
        if (window.isPresent()) {
            writeWindow(window.get());
        } else if (!study.limits().isEmpty()) {
            html.text("p class=\"alert\"", StudyWording.noWindow(study));
        }
    }

    private void write(Optimum.Solution best, Optional<Window> window) {
        List<Factor> inputs = study.inputs();
        html.table(
                        List.of(
                                "Goal",
                                "At the best settings",
                                study.isOfProduction() ? "Single parts" : "Single runs"),
                        2,
                        best.outcomes().stream()
                                .map(outcome -> List.of(
                                        outcome.goal().toString(),
                                        GoalStatus.of(outcome).word(),
                                        StudyWording.chance(study, outcome).orElse("")))
                                .toList())
                .table(
                        List.of("Input", "Best setting", window.isPresent() ? "Process window" : ""),
                        1,
                        IntStream.range(0, inputs.size())
                                .mapToObj(j -> List.of(
                                        inputs.get(j).label(),
                                        StudyWording.setting(study, best, j),
                                        window.map(found -> StudyWording.side(inputs.get(j), found, j))
                                                .orElse("")))
                                .toList())
                .table(
                        study.isOfProduction()
                                ? List.of("Response", "Mean in production", "Spread", StudyWording.intervalName(study))
                                : List.of("Response", "Predicted", StudyWording.intervalName(study)),
                        1,
                        best.predictions().stream().map(this::row).toList());
        StudyWording.shareWithinLimits(best).ifPresent(share -> html.text("p", "In production, " + share + "."));
    }

    private List<String> row(Optimum.Prediction prediction) {
        List<String> cells = new ArrayList<>(List.of(prediction.response().label(), StudyWording.value(prediction)));
        if (study.isOfProduction()) {
            cells.add(StudyWording.spread(prediction));
        }
        cells.add(StudyWording.interval(prediction).orElse(""));
        return cells;
    }

    private void writeWindow(Window window) {
        progress.checkCancelled();
        html.text("p", StudyWording.verdict(window)).list("note", window.remarks());
        if (ModelCharts.freeInputs(models.get(0)) > 1) {
            ProcessWindow shown = ProcessWindow.of(models, study, Optional.of(window));
            html.figure(
                    ModelCharts.map(models.get(0), shown.middle(InputSettings.MIDDLE), shown),
                    720,
                    420,
                    "Where all limits are met, in a slice through the window.");
        }
    }
}
