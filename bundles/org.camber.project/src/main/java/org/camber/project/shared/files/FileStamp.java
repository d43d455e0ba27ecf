package org.camber.project.shared.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.camber.io.shared.files.FileKind;

/** Tells whether files have changed, by their sizes, times and identities. A file that is absent has one too. */
public record FileStamp(List<String> files) {
    public FileStamp {
        files = List.copyOf(files);
    }

    /** The stamp of a file; for what may be a table of any format, together with its columns file. */
    public static FileStamp of(Path file) {
        return new FileStamp(
                file.getFileName() != null
                                && FileKind.mayBeTable(file.getFileName().toString())
                        ? List.of(describe(file), describe(FileKind.COLUMNS.beside(file)))
                        : List.of(describe(file)));
    }

    /** The stamp as text, to be compared in a later run. */
    public String text() {
        return String.join("\n", files);
    }

    private static String describe(Path file) {
        try {
            BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
            return found.size() + " " + found.lastModifiedTime() + " " + found.fileKey();
        } catch (IOException absent) {
            return "";
        }
    }
}
