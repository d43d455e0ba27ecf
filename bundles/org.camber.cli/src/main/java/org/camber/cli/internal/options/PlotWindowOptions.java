package org.camber.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.camber.charts.ProcessWindow;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.doe.Goal;
import org.camber.doe.Study;
import org.camber.project.shared.goals.GoalFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The goals that a chart shows: as a process window on a contour chart, or around a histogram of parts. */
public final class PlotWindowOptions {
    @Option(
            names = "--limit",
            order = 23,
            paramLabel = "LIMIT",
            description = "A limit such as 'Y <= 3', to shade in a contour chart or mark in a histogram. Repeatable.")
    private List<String> limits = new ArrayList<>();

    @Option(
            names = "--goals",
            order = 24,
            paramLabel = "FILE",
            description = "The same for the limits and targets in a file of goals.")
    private List<Path> stored = new ArrayList<>();

    @Mixin
    private WanderingOptions wandering = new WanderingOptions();

    public boolean isAsked() {
        return !limits.isEmpty() || !stored.isEmpty() || wandering.isAsked();
    }

    public List<Goal> goals() {
        return Stream.of(
                        stored.stream().flatMap(file -> GoalFile.open(file).stream()),
                        limits.stream().map(text -> Goal.parse("limit " + text)),
                        wandering.goals())
                .flatMap(Function.identity())
                .toList();
    }

    public ProcessWindow window(List<Model> models, Progress progress) {
        if (!isAsked()) {
            return ProcessWindow.NONE;
        }
        Study study = new Study(models, goals());
        return ProcessWindow.of(models, study, study.window(progress));
    }
}
