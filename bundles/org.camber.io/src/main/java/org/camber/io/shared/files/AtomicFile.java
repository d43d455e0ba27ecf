package org.camber.io.shared.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.camber.core.InputException;

/** Saves a file so that a crash or a full disk leaves either the old content or the new, never a part. */
public final class AtomicFile {
    /** A virus scanner or a spreadsheet that is closing lets go of a file within this time. */
    private static final int ATTEMPTS = 10;

    private static final long PAUSE_MILLIS = 100;

    /** What the current thread has saved, while it is {@link #recording}. */
    private static final ThreadLocal<Map<Path, BasicFileAttributes>> RECORD = new ThreadLocal<>();

    private AtomicFile() {}

    /** Writes a file's content. It may close the stream. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Writes a temporary file beside the target, flushes it to the disk and renames it. What an earlier save left in
     * the folder when it was killed is deleted.
     *
     * @throws InputException if the file cannot be saved
     */
    public static void save(Path file, Content content) {
        checkReplaceable(file);
        try {
            replace(file, content);
        } catch (NoSuchFileException e) {
            throw new InputException("Cannot save " + file + ": its folder does not exist.", e);
        } catch (IOException e) {
            throw new InputException("Cannot save " + file + ": " + FileErrors.reason(e), e);
        }
    }

    /**
     * Does nothing if the file is absent, or may be replaced now.
     *
     * @throws InputException if it is no file, is read-only, or stays open in a spreadsheet for a second
     */
    public static void checkReplaceable(Path file) {
        if (!Files.exists(file)) {
            return;
        }
        if (!RegularFiles.isRegular(file)) {
            throw new InputException("Cannot save " + file + ": it is a folder or a device. Name a file.");
        }
        if (!Files.isWritable(file)) {
            throw new InputException("Cannot save " + file + ": it is read-only.");
        }
        for (int attempt = 1; ; attempt++) {
            Optional<SpreadsheetLock> lock = SpreadsheetLock.on(file).or(() -> SpreadsheetLock.on(target(file)));
            if (lock.isEmpty()) {
                return;
            }
            if (!pausesAfter(attempt)) {
                throw new InputException(
                        "Cannot save " + file + ": " + lock.get().advice());
            }
        }
    }

    /**
     * Runs work that saves files. Returns the attributes that each had before any other program could change it, by its
     * absolute path.
     */
    public static Map<Path, BasicFileAttributes> recording(Runnable work) {
        Map<Path, BasicFileAttributes> saved = new HashMap<>();
        RECORD.set(saved);
        try {
            work.run();
            return saved;
        } finally {
            RECORD.remove();
        }
    }

    /** Through a link, it is the linked file that the user means. */
    private static Path target(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException absent) {
            return file.toAbsolutePath();
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        Path target = target(file);
        TemporaryFiles.clear(target.getParent());
        Path temporary = TemporaryFiles.beside(target);
        try {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW))) {
                content.writeTo(out);
            }
            try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            keepPermissions(target, temporary);
            BasicFileAttributes written = Files.readAttributes(temporary, BasicFileAttributes.class);
            rename(temporary, file, target);
            Optional.ofNullable(RECORD.get())
                    .ifPresent(saved -> saved.put(file.toAbsolutePath().normalize(), written));
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Windows refuses to replace a file that any program has open, and Excel writes no lock beside a text file. */
    private static void rename(Path temporary, Path file, Path target) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (FileSystemException refusal) {
                if (refusal instanceof NoSuchFileException || !Files.exists(target)) {
                    throw refusal;
                }
                if (!pausesAfter(attempt)) {
                    throw new InputException(
                            "Cannot save " + file + ": " + FileErrors.reason(refusal)
                                    + " Another program may have it open. Close it in Excel or wherever it is open, and try again.",
                            refusal);
                }
            }
        }
    }

    /** Waits for the next attempt, and returns whether there is one. */
    private static boolean pausesAfter(int attempt) {
        if (attempt == ATTEMPTS) {
            return false;
        }
        try {
            Thread.sleep(PAUSE_MILLIS);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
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
