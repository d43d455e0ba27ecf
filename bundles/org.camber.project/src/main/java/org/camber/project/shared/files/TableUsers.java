package org.camber.project.shared.files;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.camber.io.shared.files.FileKind;
import org.camber.io.shared.files.RegularFiles;

/**
 * The files that may name a table's columns, besides its columns file.
 *
 * @param recipes those that name the table, by their files
 * @param rules their rule files, and the one of the table's name
 */
record TableUsers(Map<Path, RecipeFile> recipes, List<Path> rules) {
    /** Looks in the table's own folder, and among the given files of recipes. */
    static TableUsers of(Path table, List<Path> candidates) {
        Path absolute = table.toAbsolutePath().normalize();
        Map<Path, RecipeFile> recipes = new LinkedHashMap<>();
        Set<Path> rules = new LinkedHashSet<>(List.of(FileKind.RULES.beside(absolute)));
        Stream<Path> beside = Stream.ofNullable(absolute.getParent().toFile().listFiles())
                .flatMap(Stream::of)
                .map(File::toPath)
                .filter(file -> FileKind.RECIPE.beside(file).equals(file));
        Stream.concat(beside, candidates.stream())
                .map(Path::toAbsolutePath)
                .distinct()
                .filter(RegularFiles::isRegular)
                .forEach(file -> Attempt.of(() -> RecipeFile.open(file))
                        .value()
                        .filter(recipe -> Project.leadsTo(file, recipe.table(), absolute))
                        .ifPresent(recipe -> recipes.put(file, recipe)));
        recipes.forEach((file, recipe) -> recipe.rules()
                .forEach(name ->
                        Attempt.of(() -> FileNames.resolve(file, name)).value().ifPresent(rules::add)));
        return new TableUsers(
                recipes, rules.stream().filter(RegularFiles::isRegular).toList());
    }
}
