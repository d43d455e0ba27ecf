package org.camber.project.shared.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.io.shared.files.AtomicFile;
import org.camber.io.shared.files.FileKind;

/** Tells whether files have changed, by their sizes, times and identities. A file that is absent has one too. */
public record FileStamp(List<String> files) {
    public FileStamp {
        files = List.copyOf(files);
    }

    /** The stamp of a file; for what may be a table of any format, together with its columns file. */
    public static FileStamp of(Path file) {
        return new FileStamp(parts(file).stream().map(FileStamp::describe).toList());
    }

    /**
     * Runs work that saves a file, and returns the stamp of what it wrote. A stamp that was taken afterwards could be that of
     * another program's change, which would then go unnoticed.
     */
    public static FileStamp ofSaving(Path file, Runnable work) {
        List<Path> parts = parts(file);
        FileStamp before = of(file);
        Map<Path, BasicFileAttributes> saved = AtomicFile.recording(work);
        return new FileStamp(IntStream.range(0, parts.size())
                .mapToObj(i -> Optional.ofNullable(
                                saved.get(parts.get(i).toAbsolutePath().normalize()))
                        .map(FileStamp::describe)
                        .orElse(before.files.get(i)))
                .toList());
    }

    private static List<Path> parts(Path file) {
        return file.getFileName() != null
                        && FileKind.mayBeTable(file.getFileName().toString())
                ? List.of(file, FileKind.COLUMNS.beside(file))
                : List.of(file);
    }

    /** The stamp as text, to be compared in a later run. */
    public String text() {
        return String.join("\n", files);
    }

    private static String describe(Path file) {
        try {
            return describe(Files.readAttributes(file, BasicFileAttributes.class));
        } catch (IOException absent) {
            return "";
        }
    }

    private static String describe(BasicFileAttributes found) {
        return found.size() + " " + found.lastModifiedTime() + " " + found.fileKey();
    }
}
