package org.camber.ui.explorer;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.camber.platform.projects.ModelStatus;
import org.camber.platform.projects.Models;
import org.camber.platform.projects.ProjectNature;
import org.camber.platform.projects.ProjectProblem;
import org.camber.ui.widgets.Icon;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ILightweightLabelDecorator;
import org.eclipse.jface.viewers.LabelProviderChangedEvent;
import org.eclipse.ui.PlatformUI;

/** Marks each model as proved, stale or failed, and other files by their problems. */
public final class ExplorerDecorator extends BaseLabelProvider implements ILightweightLabelDecorator {
    private final Consumer<IFile> models = this::changed;
    private final IResourceChangeListener problems =
            event -> changed(Stream.of(event.findMarkerDeltas(ProjectProblem.MARKER, true))
                    .map(IMarkerDelta::getResource)
                    .distinct()
                    .toArray());
    private final Map<IFile, ModelStatus> shown = new ConcurrentHashMap<>();

    public ExplorerDecorator() {
        Models.addListener(models);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(problems, IResourceChangeEvent.POST_CHANGE);
    }

    private void changed(IFile model) {
        ModelStatus now = Models.state(model).modelStatus();
        if (shown.put(model, now) != now) {
            changed(new Object[] {model});
        }
    }

    private void changed(Object[] files) {
        if (files.length > 0 && PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench()
                    .getDisplay()
                    .asyncExec(() -> fireLabelProviderChanged(new LabelProviderChangedEvent(this, files)));
        }
    }

    @Override
    public void decorate(Object element, IDecoration decoration) {
        if (!(element instanceof IFile file) || !file.exists() || !ProjectNature.isOn(file.getProject())) {
            return;
        }
        Optional<Icon> mark;
        if (Models.isModel(file)) {
            ModelStatus status = Models.state(file).modelStatus();
            decoration.addSuffix(status == ModelStatus.CHECKING ? "" : "  " + status.word());
            mark = mark(status);
        } else {
            mark = ProjectProblem.in(file).stream()
                    .map(ProjectProblem::severity)
                    .max(Comparator.naturalOrder())
                    .map(severity -> severity == IMarker.SEVERITY_ERROR ? Icon.MARK_FAILED : Icon.MARK_WARNING);
        }
        mark.ifPresent(icon -> decoration.addOverlay(icon.descriptor(), IDecoration.BOTTOM_RIGHT));
    }

    private static Optional<Icon> mark(ModelStatus status) {
        return switch (status) {
            case PROVED -> Optional.of(Icon.MARK_PROVED);
            case STALE, UNFITTED -> Optional.of(Icon.MARK_STALE);
            case NOT_PROVED -> Optional.of(Icon.MARK_WARNING);
            case FAILED -> Optional.of(Icon.MARK_FAILED);
            case FITTING -> Optional.of(Icon.MARK_FITTING);
            case CHECKING, NO_RULES -> Optional.empty();
        };
    }

    @Override
    public void dispose() {
        Models.removeListener(models);
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(problems);
        super.dispose();
    }
}
