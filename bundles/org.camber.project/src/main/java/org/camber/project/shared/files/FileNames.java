package org.camber.project.shared.files;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.io.shared.files.FileKind;

/** Names for new files, and the paths by which a project's files refer to each other. */
public final class FileNames {
    private static final int MAX_NAME_LENGTH = 60;

    /** Windows takes these for devices, with any ending. */
    private static final Pattern RESERVED =
            Pattern.compile("(?i)(?:con|prn|aux|nul|conin\\$|conout\\$|(?:com|lpt)[\\d¹²³]) *(?:\\..*)?");

    private FileNames() {}

    /** Any text as a file's name. Letters, digits and a few signs are safe on every system; Windows reserves some names. */
    public static String safe(String text) {
        String name = text.replaceAll("[^\\p{L}\\p{N}_+-]+", "_").replaceAll("^-", "_");
        name = name.substring(
                0, name.offsetByCodePoints(0, Math.min(MAX_NAME_LENGTH, name.codePointCount(0, name.length()))));
        return name.isEmpty() || RESERVED.matcher(name).matches() ? name + "_" : name;
    }

    /** Why a name that a user has typed would not do on every system. */
    public static Optional<String> whyInvalid(String name) {
        if (RESERVED.matcher(name).matches()) {
            return Optional.of("Windows keeps the name " + name + " for a device. Choose another.");
        }
        if (name.endsWith(".") || name.endsWith(" ")) {
            return Optional.of("A name cannot end with a point or a space, which Windows would drop.");
        }
        return name.isEmpty()
                        || name.startsWith(".")
                        || name.chars().anyMatch(c -> c < ' ' || "\\/:*?\"<>|".indexOf(c) >= 0)
                ? Optional.of("A name cannot be empty, start with a point, or hold any of \\ / : * ? \" < > |")
                : Optional.empty();
    }

    /** The stem itself, or else the first of {@code stem-2}, {@code stem-3} and so on that is not taken. */
    public static String free(String stem, Predicate<String> taken) {
        String name = stem;
        for (int copy = 2; taken.test(name); copy++) {
            name = stem + "-" + copy;
        }
        return name;
    }

    /** A new file in a folder. No file there has its stem with the ending of this kind or of its companion. */
    public static Path free(Path folder, String text, FileKind kind) {
        String[] names = folder.toAbsolutePath().toFile().list();
        // Tables of any two formats with one stem would share their columns file.
        List<String> tables = kind == FileKind.TABLE && names != null
                ? Stream.of(names)
                        .filter(FileKind::mayBeTable)
                        .map(FileKind::stem)
                        .toList()
                : List.of();
        FileKind companion =
                kind == FileKind.TABLE ? FileKind.COLUMNS : kind == FileKind.RECIPE ? FileKind.RESULT : kind;
        Predicate<String> taken = stem -> tables.stream().anyMatch(stem::equalsIgnoreCase)
                || Stream.of(kind, companion).anyMatch(one -> Files.exists(folder.resolve(one.fileName(stem))));
        return folder.resolve(kind.fileName(free(safe(text), taken)));
    }

    /** A new table in a folder, with this ending. */
    public static Path freeTable(Path folder, String text, String ending) {
        return folder.resolve(
                FileKind.stem(free(folder, text, FileKind.TABLE).getFileName().toString()) + "." + ending);
    }

    /** How one file names another: relative to its own folder, with forward slashes. */
    public static String relativePath(Path from, Path to) {
        Path folder = from.toAbsolutePath().normalize().getParent();
        Path target = to.toAbsolutePath().normalize();
        Path relativePath = target.getRoot().equals(folder.getRoot()) ? folder.relativize(target) : target;
        return relativePath.toString().replace(relativePath.getFileSystem().getSeparator(), "/");
    }

    /** The file that another file names by a relative path. */
    public static Path resolve(Path from, String relativePath) {
        try {
            return from.resolveSibling(relativePath.replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            throw new InputException("'" + relativePath + "' in " + from + " cannot be a file's name.", e);
        }
    }
}
