package org.camber.ui.models.internal.goals;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.charts.Settings;
import org.camber.core.internal.Names;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.doe.Goal;
import org.camber.doe.Study;
import org.camber.doe.internal.files.GoalFile;
import org.camber.ui.models.internal.SharedSettings;
import org.camber.ui.models.internal.views.Subject;
import org.eclipse.core.resources.IProject;

/**
 * A goals file's goals, with the models that they are about.
 *
 * @param whole whether every line of the file could be read
 */
record Inquiry(List<Subject> subjects, List<Goal> goals, boolean whole) {
    /** Takes those of the models whose responses have goals; if none has, all. */
    static Inquiry of(List<Subject> all, GoalFile file) {
        List<Subject> aimed = all.stream()
                .filter(subject ->
                        !file.about(subject.model().domain().response().name()).isEmpty())
                .toList();
        List<Subject> subjects = aimed.isEmpty() ? all : aimed;
        // A goal for an input of the other models only has no say.
        Set<String> theirs = names(all)
                .filter(name -> names(subjects).noneMatch(name::equals))
                .collect(Collectors.toSet());
        return new Inquiry(
                subjects,
                file.goals().stream()
                        .filter(goal -> !theirs.contains(goal.name()))
                        .toList(), file.goals().size() == file.lines().size());
    }

    private static Stream<String> names(List<Subject> subjects) {
        return subjects.stream()
                .flatMap(subject -> Names.of(subject.model().domain().inputs()).stream());
    }

    List<Model> models() {
        return subjects.stream().map(Subject::model).toList();
    }

    boolean isAboutAResponse(Goal goal) {
        return models().stream()
                .anyMatch(model -> model.domain().response().name().equalsIgnoreCase(goal.name()));
    }

    boolean hasAims() {
        return goals.stream().anyMatch(this::isAboutAResponse);
    }

    /** Whether the answers would be the same. */
    boolean asksTheSameAs(Inquiry other) {
        return models().equals(other.models()) && goals.equals(other.goals) && whole == other.whole;
    }

    Study study() {
        return new Study(models(), goals);
    }

    IProject project() {
        return subjects.get(0).file().getProject();
    }

    /** Moves the shared settings to a point of the study's inputs. */
    void moveTo(List<Factor> inputs, List<Double> point) {
        Settings settings = SharedSettings.of(project());
        for (int j = 0; j < inputs.size(); j++) {
            settings = settings.with(inputs.get(j), point.get(j));
        }
        SharedSettings.set(project(), settings);
    }
}
