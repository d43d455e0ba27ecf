package org.camber.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.camber.charts.ProcessWindow;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.doe.Goal;
import org.camber.doe.Study;
import org.camber.project.shared.goals.GoalFile;
import picocli.CommandLine.Option;

/** The options that show a process window on a contour chart. */
public final class PlotWindowOptions {
    @Option(
            names = "--limit",
            order = 23,
            paramLabel = "LIMIT",
            description = "Shade a contour chart where a limit such as 'Y <= 3' is broken. Repeatable.")
    private List<String> limits = new ArrayList<>();

    @Option(
            names = "--goals",
            order = 24,
            paramLabel = "FILE",
            description = "The same for the limits and targets in a file of goals.")
    private List<Path> stored = new ArrayList<>();

    public boolean isAsked() {
        return !limits.isEmpty() || !stored.isEmpty();
    }

    public ProcessWindow window(List<Model> models, Progress progress) {
        if (!isAsked()) {
            return ProcessWindow.NONE;
        }
        Study study = new Study(
                models,
                Stream.concat(
                                stored.stream().flatMap(file -> GoalFile.open(file).stream()),
                                limits.stream().map(text -> Goal.parse("limit " + text)))
                        .toList());
        return ProcessWindow.of(models, study, study.window(progress));
    }
}
