package org.camber.platform.projects;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.IPath;

/** Hears of what no builder does in time: moved files, and projects that come and go. */
final class MoveListener implements IResourceChangeListener {
    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        for (IResourceDelta delta : event.getDelta().getAffectedChildren()) {
            IProject project = delta.getResource().getProject();
            Map<Path, Path> moves = new HashMap<>();
            collect(delta, moves);
            if (!ProjectNature.isOn(project)) {
                Projects.forget(project);
            } else if (!moves.isEmpty()) {
                Projects.of(project).follow(moves);
            } else if ((delta.getFlags() & IResourceDelta.OPEN) != 0) {
                Projects.survey(project);
            }
        }
    }

    private static void collect(IResourceDelta delta, Map<Path, Path> moves) {
        if (delta.getResource() instanceof IFile file && (delta.getFlags() & IResourceDelta.MOVED_FROM) != 0) {
            IPath from = file.getWorkspace()
                    .getRoot()
                    .getFile(delta.getMovedFromPath())
                    .getLocation();
            if (from != null) {
                moves.put(from.toPath(), Projects.path(file));
            }
        }
        for (IResourceDelta child : delta.getAffectedChildren()) {
            collect(child, moves);
        }
    }
}
