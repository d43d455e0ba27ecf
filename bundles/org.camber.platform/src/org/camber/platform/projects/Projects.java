package org.camber.platform.projects;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.fit.Catalog;
import org.camber.platform.internal.Activator;
import org.camber.platform.jobs.ProgressJob;
import org.camber.platform.plugins.PlugIns;
import org.camber.project.shared.files.FileNames;
import org.camber.project.shared.files.Project;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/** The workspace's Camber projects. */
public final class Projects {
    private static final Map<IProject, OpenProject> OPEN = new ConcurrentHashMap<>();
    private static final IResourceChangeListener MOVES = new MoveListener();
    private static final RefreshJob POLL = new RefreshJob();
    private static final String REFIT = "refitOnSave";
    private static final long PATIENCE_MILLIS = 2000;

    static {
        // Not when the bundle starts: the command line runs in it too, without a workspace.
        ResourcesPlugin.getWorkspace().addResourceChangeListener(MOVES, IResourceChangeEvent.POST_CHANGE);
        Activator.beforeStop(() -> {
            ResourcesPlugin.getWorkspace().removeResourceChangeListener(MOVES);
            stop();
        });
    }

    private Projects() {}

    public static Catalog catalog() {
        return PlugIns.installed().catalog();
    }

    public static List<IProject> all() {
        return Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .filter(ProjectNature::isOn)
                .toList();
    }

    /** Where new projects go, unless the user chooses another place. */
    public static Path home() {
        return Path.of(System.getProperty("user.home"), "Camber");
    }

    /**
     * The files of the project that a resource lies in.
     *
     * @throws InputException if its folder is gone
     */
    public static Project files(IResource resource) {
        return of(resource.getProject()).files();
    }

    static OpenProject of(IProject project) {
        return OPEN.computeIfAbsent(project, OpenProject::new);
    }

    /**
     * Where a resource lies on the disk.
     *
     * @throws InputException if its project has left the workspace
     */
    public static Path path(IResource resource) {
        IPath location = resource.getLocation();
        if (location == null) {
            throw new InputException("The project " + resource.getProject().getName() + " is no longer open.");
        }
        return location.toPath();
    }

    /** The file at a path, if that lies in the project. */
    public static Optional<IFile> file(IProject project, Path path) {
        Path folder = path(project);
        return path.startsWith(folder) && !path.equals(folder)
                ? Optional.of(project.getFile(IPath.fromPath(folder.relativize(path))))
                : Optional.empty();
    }

    /**
     * Opens a folder as a project, which stays where it is. The folder is made if there is none.
     *
     * @throws InputException if that is not possible
     */
    public static IProject open(Path folder, IProgressMonitor monitor) {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        try {
            Path real = Files.createDirectories(folder).toRealPath();
            IProject project = Stream.of(workspace.getRoot().getProjects())
                    .filter(known -> IPath.fromPath(real).equals(known.getLocation()))
                    .findFirst()
                    .orElseGet(() -> workspace.getRoot().getProject(freeName(real)));
            workspace.run(work -> attach(project, real), workspace.getRoot(), IWorkspace.AVOID_UPDATE, monitor);
            // A snapshot, so that the project is still listed after a crash.
            workspace.save(false, null);
            survey(project);
            return project;
        } catch (IOException e) {
            throw new InputException(
                    "Cannot use " + folder + " as a project's folder. Choose one that you may write to.", e);
        } catch (CoreException e) {
            throw new InputException(
                    "Cannot open " + folder + " as a project. " + e.getStatus().getMessage(), e);
        }
    }

    private static String freeName(Path folder) {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        String name = String.valueOf(folder.getFileName());
        return FileNames.free(
                workspace.validateName(name, IResource.PROJECT).isOK() ? name : FileNames.safe(name),
                taken -> Stream.of(workspace.getRoot().getProjects())
                        .anyMatch(other -> other.getName().equalsIgnoreCase(taken)));
    }

    private static void attach(IProject project, Path folder) throws CoreException {
        if (!project.exists()) {
            if (!Files.isWritable(folder)) {
                throw new InputException(
                        folder + " is read-only, so no model could be saved there. Open a copy of it.");
            }
            IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
            description.setLocation(IPath.fromPath(folder));
            project.create(description, null);
        }
        project.open(null);
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        if (!project.hasNature(ProjectNature.ID)) {
            IProjectDescription description = project.getDescription();
            description.setNatureIds(Stream.concat(Stream.of(ProjectNature.ID), Stream.of(description.getNatureIds()))
                    .toArray(String[]::new));
            project.setDescription(description, null);
        }
    }

    /** Tells the workspace of files that were written past it. It may wait for a lock, so the window must not call it. */
    public static void refresh(IProject project) {
        try {
            // A folder that is out of reach for a while, as on a stick or a server, would be taken for empty.
            if (project.isOpen()
                    && Files.exists(path(project).resolve(IProjectDescription.DESCRIPTION_FILE_NAME))
                    && !project.isSynchronized(IResource.DEPTH_INFINITE)) {
                project.refreshLocal(IResource.DEPTH_INFINITE, null);
            }
        } catch (CoreException e) {
            ILog.get().warn("Cannot refresh " + project.getName(), e);
        }
    }

    /** Looks, in the background, at what has changed in a project: marks its problems, and refits its stale models. */
    public static void survey(IProject project) {
        if (ProjectNature.isOn(project)) {
            of(project).survey();
        }
    }

    /** Whether a stale model is refitted without being asked. */
    public static boolean refitsOnSave() {
        return Platform.getPreferencesService().getBoolean(Activator.ID, REFIT, true, null);
    }

    public static void refitOnSave(boolean on) {
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(Activator.ID);
        preferences.putBoolean(REFIT, on);
        try {
            preferences.flush();
        } catch (BackingStoreException e) {
            ILog.get().warn("Cannot save the preferences", e);
        }
        all().forEach(Projects::survey);
    }

    static void forget(IProject project) {
        Optional.ofNullable(OPEN.remove(project)).ifPresent(OpenProject::close);
    }

    /** Starts to look for changes that other programs make. Eclipse's own way takes many seconds on some systems. */
    public static void watchDisk() {
        POLL.schedule();
    }

    /** Ends all work on all projects, and waits a moment for it. */
    public static void stop() {
        POLL.end();
        OPEN.values().forEach(OpenProject::close);
        ProgressJob.stopAll(PATIENCE_MILLIS);
    }
}
