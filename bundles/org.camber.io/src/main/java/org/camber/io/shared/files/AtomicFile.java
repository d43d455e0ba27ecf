package org.camber.io.shared.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.camber.core.InputException;

/** Saves a file so that a crash or a full disk leaves either the old content or the new, never a part. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Writes a file's content. It may close the stream. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Writes a temporary file beside the target, flushes it to the disk and renames it.
     *
     * @throws InputException if the file cannot be saved
     */
    public static void save(Path file, Content content) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new InputException("Cannot save " + file + ": it is a folder or a device. Name a file.");
            }
            if (Files.exists(file) && !Files.isWritable(file)) {
                throw new InputException("Cannot save " + file + ": it is read-only.");
            }
            // Through a link, it is the linked file that the user means.
            replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
        } catch (NoSuchFileException e) {
            throw new InputException("Cannot save " + file + ": its folder does not exist.", e);
        } catch (IOException e) {
            throw new InputException("Cannot save " + file + ": " + FileErrors.reason(e), e);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        // Not Files.createTempFile, whose files only their owner may read.
        Path temporary = target.resolveSibling(
                ".camber-" + Thread.currentThread().getId() + "-" + Long.toHexString(System.nanoTime()) + ".tmp");
        try {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW))) {
                content.writeTo(out);
            }
            try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            keepPermissions(target, temporary);
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static void keepPermissions(Path old, Path fresh) {
        try {
            Files.setPosixFilePermissions(fresh, Files.getPosixFilePermissions(old));
        } catch (IOException | UnsupportedOperationException ignored) {
            // The file is new, or its drive has no such permissions.
        }
    }
}
