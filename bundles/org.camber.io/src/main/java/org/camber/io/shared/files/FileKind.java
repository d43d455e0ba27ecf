package org.camber.io.shared.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.fit.Catalog;

/** The kinds of file in a project, told by their endings. */
public enum FileKind {
    TABLE("csv", "tsv", "xlsx", "xls", "ods"),
    COLUMNS("columns"),
    RULES("rules"),
    RECIPE("fit"),
    RESULT("model"),
    GOALS("goals");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> endings;

    FileKind(String... endings) {
        this.endings = List.of(endings);
    }

    /** The kind of a file with this name. Any of the catalogue's formats makes a table. */
    public static Optional<FileKind> of(String name, Catalog catalog) {
        return byOwnEnding(name)
                .or(() ->
                        catalog.formatOf(name).filter(format -> !isHidden(name)).map(format -> TABLE));
    }

    /** Whether a file with this name is a table in some installation: it is of no other kind. */
    public static boolean mayBeTable(String name) {
        return byOwnEnding(name).orElse(TABLE) == TABLE;
    }

    /** Hidden files and Excel's lock files have no kind. */
    private static boolean isHidden(String name) {
        return name.startsWith(".") || name.startsWith("~$");
    }

    private static Optional<FileKind> byOwnEnding(String name) {
        String ending = name.substring(stem(name).length()).toLowerCase(Locale.ROOT);
        return isHidden(name) || ending.isEmpty()
                ? Optional.empty()
                : Stream.of(values())
                        .filter(kind -> kind.endings.contains(ending.substring(1)))
                        .findFirst();
    }

    public boolean includes(Path file, Catalog catalog) {
        return of(String.valueOf(file.getFileName()), catalog).equals(Optional.of(this));
    }

    /** The name of a file of this kind. */
    public String fileName(String stem) {
        return stem + "." + endings.get(0);
    }

    /** The file of this kind that lies beside another and has its name. */
    public Path beside(Path file) {
        return file.resolveSibling(fileName(stem(file.getFileName().toString())));
    }

    /** A file's name without its ending. */
    public static String stem(String name) {
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
