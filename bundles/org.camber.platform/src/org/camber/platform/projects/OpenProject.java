package org.camber.platform.projects;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.io.shared.files.FileKind;
import org.camber.platform.jobs.ProgressJob;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.files.Renames;
import org.camber.project.shared.files.ResultStatus;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;

/** An open project with its models. Its survey brings their states and its problems up to date with the files. */
final class OpenProject {
    private final IProject project;
    private final Map<IFile, ModelTracker> trackers = new ConcurrentHashMap<>();
    private final Queue<Map<Path, Path>> moves = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean written = new AtomicBoolean();
    private final ProgressJob survey;
    private Project files;
    private Set<ProjectProblem> marked = Set.of();
    private volatile boolean closed;

    OpenProject(IProject project) {
        this.project = project;
        survey = new ProgressJob("Checking " + project.getName()) {
            @Override
            protected void run(Progress progress) {
                mark(attempt(() -> look(progress)));
            }
        };
        survey.setSystem(true);
        survey.setPriority(Job.SHORT);
    }

    synchronized Project files() {
        if (files == null) {
            files = new Project(Projects.path(project), Projects.catalog());
        }
        return files;
    }

    ModelTracker tracker(IFile model) {
        ModelTracker known = trackers.get(model);
        if (known != null) {
            return known;
        }
        ModelTracker made = track(model);
        survey();
        return made;
    }

    private ModelTracker track(IFile model) {
        return trackers.computeIfAbsent(model, file -> new ModelTracker(new WorkspaceModelHost(this, file)));
    }

    /** A job that is scheduled while it runs, runs once more. */
    void survey() {
        if (!closed) {
            survey.schedule();
        }
    }

    /** A job that waits its turn cannot also lock the project, so the survey tells the workspace of what it wrote. */
    void surveyAfterWriting() {
        written.set(true);
        survey();
    }

    /** Carries references along to files that have moved. */
    void follow(Map<Path, Path> moved) {
        moves.add(moved);
        survey();
    }

    private Set<ProjectProblem> look(Progress progress) {
        Set<ProjectProblem> problems = new LinkedHashSet<>();
        for (Map<Path, Path> moved = moves.poll(); moved != null; moved = moves.poll()) {
            try {
                Renames.ofFiles(files(), moved);
            } catch (InputException e) {
                problems.add(ProjectProblem.error(project, WorkbenchMessages.of(e)));
            }
            written.set(true);
        }
        if (written.getAndSet(false)) {
            Projects.refresh(project);
        }
        List<IFile> models = Models.in(project);
        trackers.keySet().stream()
                .filter(file -> !file.exists())
                .map(trackers::get)
                .forEach(ModelTracker::forget);
        ProblemFinder finder = new ProblemFinder(project, files(), progress);
        for (IFile model : models) {
            ModelTracker tracker = track(model);
            int epoch = tracker.epoch();
            tracker.surveyed(status(Projects.path(model), progress), epoch);
            problems.addAll(finder.ofModel(model, tracker.state()));
        }
        problems.addAll(finder.ofTablesAndRules());
        return problems;
    }

    private ResultStatus status(Path file, Progress progress) {
        Attempt<ResultStatus> found = ProgressJob.attempt(() -> FileKind.RECIPE.includes(file, Projects.catalog())
                ? files().status(file, progress)
                : new ResultStatus(
                        ResultStatus.State.CURRENT,
                        Optional.of(files().result(file)),
                        Optional.empty(),
                        Optional.empty()));
        return found.value()
                .orElseGet(() ->
                        new ResultStatus(ResultStatus.State.FAILED, Optional.empty(), Optional.empty(), found.fault()));
    }

    private void mark(Attempt<Set<ProjectProblem>> found) {
        Set<ProjectProblem> problems = found.value()
                .orElseGet(() -> Set.of(ProjectProblem.error(
                        project, WorkbenchMessages.of(found.fault().orElseThrow()))));
        if (closed) {
            return;
        }
        try {
            // Deleting a file takes its markers along, so the count can differ while the problems do not.
            if (!problems.equals(marked)
                    || project.findMarkers(ProjectProblem.MARKER, true, IResource.DEPTH_INFINITE).length
                            != marked.size()) {
                project.getWorkspace()
                        .run(monitor -> ProjectProblem.mark(project, problems), null, IWorkspace.AVOID_UPDATE, null);
                marked = problems;
            }
        } catch (CoreException e) {
            if (project.isOpen()) {
                ILog.get().warn("Cannot mark the problems of " + project.getName(), e);
            }
        }
    }

    void close() {
        closed = true;
        survey.cancel();
        trackers.values().forEach(ModelTracker::close);
    }
}
