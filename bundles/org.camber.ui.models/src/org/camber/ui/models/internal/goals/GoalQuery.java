package org.camber.ui.models.internal.goals;

import java.util.List;
import org.camber.charts.InputSettings;
import org.camber.core.Progress;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.doe.Goal;
import org.camber.doe.Study;
import org.camber.platform.projects.Projects;
import org.camber.project.shared.goals.GoalFile;
import org.camber.project.shared.goals.GoalScope;
import org.camber.ui.models.internal.SharedSettings;
import org.camber.ui.models.internal.views.ShownModel;
import org.eclipse.core.resources.IProject;

/**
 * A goals file's goals, with the models that they are about.
 *
 * @param whole whether every line of the file could be read
 */
record GoalQuery(List<ShownModel> shownModels, List<Goal> goals, boolean whole) {
    /** Takes the models that the file is about, and keeps those whose responses have goals. */
    static GoalQuery of(List<ShownModel> offered, GoalFile file) {
        List<Model> models = offered.stream().map(ShownModel::model).toList();
        List<Model> aimed = GoalScope.withGoals(file, models);
        return new GoalQuery(
                offered.stream()
                        .filter(shownModel -> aimed.contains(shownModel.model()))
                        .toList(),
                GoalScope.goals(file, models),
                file.goals().size() == file.lines().size());
    }

    List<Model> models() {
        return shownModels.stream().map(ShownModel::model).toList();
    }

    boolean isAboutAResponse(Goal goal) {
        return GoalScope.isAboutAResponse(goal, models());
    }

    boolean hasResponseGoals() {
        return goals.stream().anyMatch(this::isAboutAResponse);
    }

    /** Whether the answers would be the same. */
    boolean asksTheSameAs(GoalQuery other) {
        return models().equals(other.models()) && goals.equals(other.goals) && whole == other.whole;
    }

    /** The models with what cross-validation has against them, which is worked out where their files do not say. */
    List<Model> assessedModels(Progress progress) {
        Fitter fitter = new Fitter(Projects.catalog());
        return shownModels.stream()
                .map(shown -> shown.state()
                        .analyses()
                        .diagnostics()
                        .map(found -> Fitter.assess(shown.model(), found))
                        .orElseGet(() -> fitter.assess(shown.model(), progress.silent())))
                .toList();
    }

    Study study(Progress progress) {
        return new Study(assessedModels(progress), goals);
    }

    IProject project() {
        return shownModels.get(0).file().getProject();
    }

    /** Moves the shared settings to a point of the study's inputs. */
    void moveTo(List<Factor> inputs, List<Double> point) {
        InputSettings settings = SharedSettings.of(project());
        for (int j = 0; j < inputs.size(); j++) {
            settings = settings.with(inputs.get(j), point.get(j));
        }
        SharedSettings.set(project(), settings);
    }
}
