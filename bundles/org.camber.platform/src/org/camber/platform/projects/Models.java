package org.camber.platform.projects;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.camber.io.shared.files.FileKind;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;

/** The models of all projects, each known by its recipe's file, or by its result's if it has no recipe. */
public final class Models {
    private static final ListenerList<Consumer<IFile>> LISTENERS = new ListenerList<>();

    private Models() {}

    /** An interest in a model's studies. */
    public interface Watch {
        void end();
    }

    /** Whether the file stands for a model. A result with a recipe does not: the user sees the two as one. */
    public static boolean isModel(IFile file) {
        Optional<FileKind> kind = FileKind.of(file.getName(), Projects.catalog());
        return kind.equals(Optional.of(FileKind.RECIPE))
                || (kind.equals(Optional.of(FileKind.RESULT))
                        && !file.getParent()
                                .exists(IPath.fromOSString(FileKind.RECIPE.fileName(FileKind.stem(file.getName())))));
    }

    /** A project's models, from the workspace's memory. */
    public static List<IFile> in(IContainer container) {
        List<IFile> own = new ArrayList<>();
        List<IFile> below = new ArrayList<>();
        try {
            for (IResource member : container.members()) {
                if (member instanceof IFile file && isModel(file)) {
                    own.add(file);
                } else if (member instanceof IContainer folder
                        && !folder.getName().startsWith(".")) {
                    below.addAll(in(folder));
                }
            }
        } catch (CoreException goneMeanwhile) {
            return List.of();
        }
        own.addAll(below);
        return own;
    }

    /** What is known now. It reads no file and waits for nothing. */
    public static ModelState state(IFile model) {
        return tracker(model).state();
    }

    /** Fits a model in the background, even if it is up to date. */
    public static void fit(IFile model) {
        tracker(model).fit();
    }

    /** Fits a model when those before it are done, unless it is being fitted. */
    public static void fitInTurn(IFile model) {
        tracker(model).fitInTurn();
    }

    /** Stops a model's fit. It is not started again by itself until its files change. */
    public static void cancel(IFile model) {
        tracker(model).cancel();
    }

    /** Stops a model's fit if {@link #fit} has started it. */
    public static void cancelIfAsked(IFile model) {
        tracker(model).cancelIfUrgent();
    }

    /** Has a model and its successors studied to a depth, for as long as the watch lasts. */
    public static Watch watch(IFile model, ModelAnalyses.Depth depth) {
        return tracker(model).watch(depth);
    }

    private static ModelTracker tracker(IFile model) {
        return Projects.of(model.getProject()).tracker(model);
    }

    /** The listener hears, on any thread, of each model whose state has changed. */
    public static void addListener(Consumer<IFile> listener) {
        LISTENERS.add(listener);
    }

    public static void removeListener(Consumer<IFile> listener) {
        LISTENERS.remove(listener);
    }

    static void changed(IFile model) {
        LISTENERS.forEach(listener -> SafeRunner.run(() -> listener.accept(model)));
    }
}
