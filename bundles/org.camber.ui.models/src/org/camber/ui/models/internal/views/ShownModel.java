package org.camber.ui.models.internal.views;

import java.util.Optional;
import org.camber.core.model.Model;
import org.camber.platform.projects.ModelState;
import org.camber.platform.projects.ModelStatus;
import org.camber.platform.projects.Models;
import org.camber.platform.projects.Projects;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.FileNames;
import org.eclipse.core.resources.IFile;

/** A model that can be shown, with its file and what is known of it. */
public record ShownModel(IFile file, Model model, ModelState state) {
    /**
     * The model, if it is up to date. While it is being refitted, the last one stands in, so that charts do not
     * flicker.
     */
    public static Optional<ShownModel> of(IFile file) {
        ModelState state = Models.state(file);
        return state.model()
                .filter(any -> state.modelStatus().isCurrent() || state.modelStatus() == ModelStatus.FITTING)
                .map(model -> new ShownModel(file, model, state));
    }

    /** Why a model is not shown as it is now; empty if it is. */
    public static Optional<String> caveat(IFile file) {
        ModelState state = Models.state(file);
        String name = ModelSelection.name(file);
        return switch (state.modelStatus()) {
            case CHECKING -> Optional.of("Reading " + name + "…");
            case FITTING ->
                Optional.of(
                        state.model().isPresent()
                                ? name + " is being refitted. This is its last result."
                                : "Fitting " + name + "…");
            case UNFITTED -> Optional.of(name + " has not been fitted yet.");
            case STALE -> Optional.of(name + " is stale: its table, rules or recipe have changed since it was fitted.");
            case FAILED ->
                Optional.of(name + " could not be fitted. "
                        + WorkbenchMessages.of(state.fault().orElseThrow(), file)
                                .replaceAll("(?m)\\n *\\^+$", ""));
            case PROVED, NOT_PROVED, NO_RULES -> Optional.empty();
        };
    }

    /** The table that the model was fitted to, if that lies in its project. */
    public Optional<IFile> table() {
        return Attempt.of(() ->
                        FileNames.resolve(Projects.path(file), model.recipe().table()))
                .value()
                .flatMap(path -> Projects.file(file.getProject(), path));
    }
}
