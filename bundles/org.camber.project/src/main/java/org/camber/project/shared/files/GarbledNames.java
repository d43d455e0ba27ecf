package org.camber.project.shared.files;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.io.ReadOptions;
import org.camber.io.Reading;
import org.camber.io.RuleFiles;
import org.camber.io.TableFiles;
import org.camber.io.shared.files.FileKind;
import org.camber.io.shared.files.RegularFiles;
import org.camber.io.shared.files.TextFiles;
import org.camber.io.shared.table.FirstReleaseCharset;

/**
 * Keeps whole a project whose files name columns or levels as the first release showed them. That release detected no code
 * page, so it read a table in Cyrillic, say, as if it were Western, and wrote the garbled names into other files.
 */
final class GarbledNames {

    private static final int MAX_LEVELS = 1000;

    private GarbledNames() {}

    /**
     * Reads a table in its detected code page, unless the options or the files that belong to it use garbled names.
     *
     * @param recipes the files of recipes that may name the table, besides those in its own folder
     */
    static Reading read(
            Path table, ReadOptions options, Supplier<List<Path>> recipes, Catalog catalog, Progress progress) {
        if (options.encoding().isPresent()) {
            return TableFiles.read(table, options, catalog, progress);
        }
        Supplier<Reading> old =
                () -> TableFiles.read(table, options.withEncoding(FirstReleaseCharset.INSTANCE), catalog, progress);
        Attempt<Reading> attempt = Attempt.of(() -> TableFiles.read(table, options, catalog, progress));
        if (attempt.fault().isPresent()) {
            // Options such as text-columns are refused if they name no column.
            boolean namesColumns = !options.columnTypes().keySet().stream().allMatch(GarbledNames::isAscii);
            return (namesColumns ? Attempt.of(old).value() : Optional.<Reading>empty()).orElseGet(attempt::get);
        }
        Reading detected = attempt.get();
        if (detected.decided().encoding().map(FirstReleaseCharset::readsAlike).orElse(true)) {
            return detected;
        }
        String texts =
                options.columnTypes().keySet() + "\n" + options.responses() + "\n" + textsAbout(table, recipes.get());
        if (isAscii(texts)) {
            return detected;
        }
        Set<String> right = names(detected.table());
        return Attempt.of(old)
                .value()
                .filter(garbled ->
                        names(garbled.table()).stream().anyMatch(name -> !right.contains(name) && texts.contains(name)))
                .orElse(detected);
    }

    /** The names of columns and levels that an encoding can garble. */
    private static Set<String> names(Table table) {
        return table.columns().stream()
                .flatMap(column -> Stream.concat(
                        Stream.of(column.name()),
                        column instanceof TextColumn
                                ? IntStream.range(0, column.size())
                                        .mapToObj(column::text)
                                        .distinct()
                                        .limit(MAX_LEVELS)
                                : Stream.empty()))
                .filter(name -> !isAscii(name))
                .collect(Collectors.toSet());
    }

    /** The table's columns file and rule file, and the recipes that name it with their rule files. */
    private static String textsAbout(Path table, List<Path> recipes) {
        TableUsers users = TableUsers.of(table, recipes);
        return Stream.of(
                        List.of(FileKind.COLUMNS.beside(table)), users.recipes().keySet(), users.rules())
                .flatMap(Collection::stream)
                .filter(RegularFiles::isRegular)
                .flatMap(file -> Attempt.of(() -> TextFiles.read(file)).value().stream())
                .collect(Collectors.joining("\n"));
    }

    /** The text of a rule file, which is read as its table was if neither is in UTF-8. */
    static String rules(Path file, Reading table) {
        String detected = RuleFiles.open(file).text();
        return table.decided()
                        .encoding()
                        .filter(FirstReleaseCharset.WESTERN::equals)
                        .isPresent()
                ? TextFiles.readAsFirstRelease(file)
                : detected;
    }

    private static boolean isAscii(String text) {
        return text.chars().allMatch(c -> c < 0x80);
    }
}
