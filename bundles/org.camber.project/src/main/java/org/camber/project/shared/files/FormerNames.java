package org.camber.project.shared.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.camber.core.Message;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.text.Words;
import org.camber.io.ReadOptions;
import org.camber.io.Reading;
import org.camber.io.RuleFiles;
import org.camber.io.shared.table.Readings;

/**
 * Keeps whole a project whose files name columns as the first release did. That release found other names in some headers,
 * such as {@code Mass_2} under labels over blocks, and took a table beside the runs for further columns.
 */
final class FormerNames {
    private FormerNames() {}

    /**
     * Reads a table in today's layout, unless a file that belongs to it uses a name that only the first release's has.
     *
     * @param recipes the files of recipes that may name the table, besides those in its own folder
     */
    static Reading read(
            Path table,
            ColumnsFile columns,
            ReadOptions options,
            Supplier<List<Path>> recipes,
            Function<ReadOptions, Reading> reader) {
        Attempt<Reading> today = Attempt.of(() -> reader.apply(options));
        if (options.firstReleaseLayout()
                || ReadSetting.RESHAPING.stream()
                        .anyMatch(setting -> setting.in(options).isPresent())) {
            return today.get();
        }
        // Options such as text-columns are refused if they name no column.
        List<String> unknown = today.value()
                .map(reading -> stored(table, columns, recipes.get()).filter(name -> !has(reading, name)))
                .orElseGet(() -> columns.reading().columnTypes().keySet().stream())
                .distinct()
                .toList();
        if (unknown.isEmpty()) {
            return today.get();
        }
        Optional<Reading> former = Attempt.of(() -> reader.apply(options.withFirstReleaseLayout(true)))
                .value();
        List<String> used = unknown.stream()
                .filter(name -> former.filter(reading -> has(reading, name)).isPresent())
                .toList();
        if (used.isEmpty()) {
            return today.get();
        }
        return withWarning(former.orElseThrow(), used);
    }

    private static boolean has(Reading reading, String name) {
        // A name that fits several columns is a known one.
        return Attempt.of(() -> reading.table().find(name).isPresent()).value().orElse(true);
    }

    /** The names in the table's columns file and rule file, and in the recipes that name it with their rule files. */
    private static Stream<String> stored(Path table, ColumnsFile columns, List<Path> recipes) {
        List<String> names = new ArrayList<>(columns.roles().keySet());
        Stream.of(ColumnRole.values()).map(ColumnsFile::noColumn).forEach(names::remove);
        names.addAll(columns.units().keySet());
        TableUsers users = TableUsers.of(table, recipes);
        for (RecipeFile recipe : users.recipes().values()) {
            names.add(recipe.response());
            names.addAll(recipe.inputs());
            Attempt.of(() -> recipe.toRecipe().rows()).value().orElse(List.of()).forEach(row -> names.add(row.name()));
        }
        for (Path rules : users.rules()) {
            Attempt.of(() -> RuleFiles.open(rules).rules())
                    .value()
                    .orElse(List.of())
                    .forEach(stated -> names.addAll(stated.rule().inputs()));
        }
        return names.stream().filter(name -> !name.isBlank());
    }

    private static Reading withWarning(Reading former, List<String> used) {
        List<Message> warnings = new ArrayList<>(former.warningMessages());
        warnings.add(
                StructuredMessage.of("The table's header is read as an earlier Camber read it, since its columns file,"
                        + " recipes or rules name " + Words.list(used)
                        + ". Without those names it would be read differently."
                        + " To see how, open a copy of the table in another folder."));
        return Readings.of(former.table(), former.decided(), former.sheets(), former.noteMessages(), warnings);
    }
}
