package org.camber.ui.models.internal.goals;

import java.util.List;
import org.camber.charts.Settings;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.doe.Goal;
import org.camber.doe.Study;
import org.camber.doe.internal.files.GoalFile;
import org.camber.doe.internal.files.GoalScope;
import org.camber.ui.models.internal.SharedSettings;
import org.camber.ui.models.internal.views.Subject;
import org.eclipse.core.resources.IProject;

/**
 * A goals file's goals, with the models that they are about.
 *
 * @param whole whether every line of the file could be read
 */
record Inquiry(List<Subject> subjects, List<Goal> goals, boolean whole) {
    /** Takes the models that the file is about, and keeps those whose responses have goals. */
    static Inquiry of(List<Subject> offered, GoalFile file) {
        List<Model> models = offered.stream().map(Subject::model).toList();
        List<Model> aimed = GoalScope.aimed(file, models);
        return new Inquiry(
                offered.stream()
                        .filter(subject -> aimed.contains(subject.model()))
                        .toList(),
                GoalScope.goals(file, models),
                file.goals().size() == file.lines().size());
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
