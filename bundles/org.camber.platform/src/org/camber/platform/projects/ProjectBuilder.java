package org.camber.platform.projects;

import java.util.Map;
import java.util.stream.Stream;
import org.camber.io.shared.files.FileKind;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Has a project surveyed when one of its files has changed. A build locks the workspace against saving, so the reading
 * and fitting are left to jobs that hold no lock.
 */
public final class ProjectBuilder extends IncrementalProjectBuilder {
    static final String ID = "org.camber.platform.builder";

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) {
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        if (delta == null || matters(delta)) {
            Projects.survey(getProject());
        }
        return new IProject[0];
    }

    private static boolean matters(IResourceDelta delta) {
        return FileKind.of(delta.getResource().getName(), Projects.catalog()).isPresent()
                || Stream.of(delta.getAffectedChildren()).anyMatch(ProjectBuilder::matters);
    }
}
