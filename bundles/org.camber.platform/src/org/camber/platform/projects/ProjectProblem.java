package org.camber.platform.projects;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.camber.core.rules.Place;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;

/**
 * Something wrong in a project, at the place where it can be mended.
 *
 * @param line counts from 1; 0 for the whole file
 * @param column in a table the column's name, and otherwise the empty string
 * @param start in a rule file, the offset in the line
 * @param length in a rule file, how many characters are meant
 */
public record ProjectProblem(
        IResource file, int severity, String message, int line, String column, int start, int length) {
    public static final String MARKER = "org.camber.platform.problem";

    private static final String COLUMN = "column";
    private static final String START = "start";
    private static final String LENGTH = "length";
    private static final int MAX_MESSAGE_LENGTH = 2000;

    static ProjectProblem error(IResource file, String message) {
        return new ProjectProblem(file, IMarker.SEVERITY_ERROR, message, 0, "", 0, 0);
    }

    static ProjectProblem warning(IResource file, String message) {
        return new ProjectProblem(file, IMarker.SEVERITY_WARNING, message, 0, "", 0, 0);
    }

    ProjectProblem at(int number, String name) {
        return new ProjectProblem(file, severity, message, number, name, 0, 0);
    }

    ProjectProblem at(Place place, int characters) {
        return new ProjectProblem(file, severity, message, place.line(), "", place.column() - 1, characters);
    }

    /** The problem that a marker stands for. */
    public static ProjectProblem of(IMarker marker) {
        return new ProjectProblem(
                marker.getResource(),
                marker.getAttribute(IMarker.SEVERITY, IMarker.SEVERITY_INFO),
                marker.getAttribute(IMarker.MESSAGE, ""),
                marker.getAttribute(IMarker.LINE_NUMBER, 0),
                marker.getAttribute(COLUMN, ""),
                marker.getAttribute(START, 0),
                marker.getAttribute(LENGTH, 0));
    }

    /** The problems that are marked in a file. */
    public static List<ProjectProblem> in(IResource file) {
        try {
            return Stream.of(file.findMarkers(MARKER, true, IResource.DEPTH_INFINITE))
                    .map(ProjectProblem::of)
                    .toList();
        } catch (CoreException gone) {
            return List.of();
        }
    }

    /** Makes these the project's only markers. */
    static void mark(IProject project, Set<ProjectProblem> problems) throws CoreException {
        project.deleteMarkers(MARKER, true, IResource.DEPTH_INFINITE);
        for (ProjectProblem problem : problems) {
            (problem.file.exists() ? problem.file : project).createMarker(MARKER, problem.attributes());
        }
    }

    private Map<String, Object> attributes() {
        String text = WorkbenchMessages.withProjectPaths(message, file).replaceAll("\\s+", " ");
        Map<String, Object> attributes = new HashMap<>(Map.of(
                IMarker.SEVERITY,
                severity,
                IMarker.MESSAGE,
                text.substring(0, Math.min(text.length(), MAX_MESSAGE_LENGTH)),
                IMarker.LOCATION,
                line == 0 ? " " : "line " + line + (column.isEmpty() ? "" : ", " + column),
                COLUMN,
                column,
                START,
                start,
                LENGTH,
                length));
        if (line > 0) {
            attributes.put(IMarker.LINE_NUMBER, line);
        }
        return attributes;
    }
}
