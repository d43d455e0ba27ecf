package org.camber.platform.projects;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.shared.json.Sha256Digest;
import org.camber.io.shared.files.TextFiles;
import org.camber.project.shared.files.Attempt;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;

/** Keeps unsaved edits in the workspace, so that they can be offered back after a crash. */
public final class Drafts {
    private static final String OWNER = "owner.txt";
    private static final String FOLDER = "drafts";

    private Drafts() {}

    /** The folder that holds all drafts. */
    public static Path home() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Drafts.class))
                .toPath()
                .resolve(FOLDER);
    }

    /** The files that have a draft. */
    public static List<IFile> files() {
        return children(home()).stream()
                .flatMap(folder -> latest(folder).stream())
                .flatMap(draft -> Attempt.of(() -> TextFiles.read(draft.resolve(OWNER))).value().stream())
                .map(IPath::fromPortableString)
                .filter(path -> path.segmentCount() > 1)
                .map(ResourcesPlugin.getWorkspace().getRoot()::getFile)
                .filter(file -> file.getProject().isOpen())
                .toList();
    }

    /** The folder with a file's draft. */
    public static synchronized Optional<Path> of(IFile file) {
        return latest(folder(file));
    }

    /**
     * Replaces a file's draft. The new one counts only once it is whole, and the old one goes only then.
     *
     * @param writer writes into the folder that it is given
     */
    public static synchronized void write(IFile file, Consumer<Path> writer) {
        List<Path> older = children(folder(file));
        try {
            Path draft = Files.createTempDirectory(
                    Files.createDirectories(folder(file)),
                    String.format(Locale.ROOT, "%016d-", System.currentTimeMillis()));
            writer.accept(draft);
            TextFiles.write(file.getFullPath().toPortableString(), draft.resolve(OWNER));
            older.forEach(Drafts::delete);
        } catch (IOException | InputException e) {
            ILog.get().warn("Cannot keep the unsaved edits of " + file.getName(), e);
        }
    }

    public static synchronized void discard(IFile file) {
        delete(folder(file));
    }

    private static Path folder(IFile file) {
        Sha256Digest digest = new Sha256Digest();
        digest.add(file.getFullPath().toPortableString());
        return home().resolve(digest.hex().substring(0, 24));
    }

    private static Optional<Path> latest(Path folder) {
        return children(folder).stream()
                .filter(draft -> Files.exists(draft.resolve(OWNER)))
                .max(Comparator.naturalOrder());
    }

    private static List<Path> children(Path folder) {
        String[] names = folder.toFile().list();
        return names == null ? List.of() : Stream.of(names).map(folder::resolve).toList();
    }

    private static void delete(Path path) {
        children(path).forEach(Drafts::delete);
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            ILog.get().warn("Cannot delete the draft " + path, e);
        }
    }
}
