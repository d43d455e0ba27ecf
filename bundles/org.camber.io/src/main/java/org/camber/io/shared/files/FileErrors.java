package org.camber.io.shared.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.shared.text.Spelling;

/** Puts the file system's faults into the user's words. */
public final class FileErrors {
    private FileErrors() {}

    /** The fault of a file that could not be read, with the nearest name where it does not exist. */
    public static InputException unreadable(Path file, IOException cause) {
        if (Files.isDirectory(file)) {
            return new InputException(file + " is a folder. Name a file in it.", cause);
        }
        if (cause instanceof NoSuchFileException) {
            return new InputException("There is no file " + file + "." + suggestion(file), cause);
        }
        return new InputException("Cannot read " + file + ": " + reason(cause), cause);
    }

    static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission is denied.";
        }
        String reason = cause instanceof FileSystemException fault ? fault.getReason() : cause.getMessage();
        return Objects.requireNonNullElse(reason, "the file system refused") + ".";
    }

    private static String suggestion(Path file) {
        Path absolute = file.toAbsolutePath();
        try (Stream<Path> siblings = Files.list(absolute.getParent())) {
            List<String> names = siblings.limit(1000)
                    .map(path -> path.getFileName().toString())
                    .sorted()
                    .toList();
            return Spelling.suggestion(absolute.getFileName().toString(), names);
        } catch (IOException e) {
            return "";
        }
    }
}
