package org.camber.ui.editing;

import java.nio.file.Path;
import java.util.Optional;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.platform.projects.Projects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;

/** How an editor's content, which is immutable, goes to and from the disk. No method is called in the window's thread. */
public interface ContentFormat<T> {
    /**
     * Reads a file.
     *
     * @throws InputException if it cannot be read
     */
    T read(IFile file, Progress progress);

    /**
     * Saves in one step.
     *
     * @param saved what the file holds
     * @return what the user should know about the saving, if anything
     */
    Optional<String> write(IFile file, T saved, T content);

    /**
     * Saves as a new file beside another, which stays as it is.
     *
     * @param stem the new file's name without its ending, which no file of its kind has
     */
    default Path writeAs(IFile file, String stem, T content) {
        IFile copy = file.getParent().getFile(IPath.fromOSString(stem + "." + file.getFileExtension()));
        write(copy, content, content);
        return Projects.path(copy);
    }

    /** Writes unsaved content into a folder. */
    void writeDraft(T content, T saved, Path folder);

    T readDraft(Path folder, T saved);

    /** Whether saving either would give the same file. Any thread may ask. */
    default boolean same(T first, T second) {
        return first.equals(second);
    }

    /** What was read anew from a changed file, as a later version of what it held. */
    default T continued(T read, T saved) {
        return read;
    }
}
