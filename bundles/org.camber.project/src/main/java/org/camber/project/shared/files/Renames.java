package org.camber.project.shared.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.shared.syntax.RuleSyntax;
import org.camber.core.shared.text.LinearLimitText;
import org.camber.core.shared.text.Phrases;
import org.camber.core.table.Table;
import org.camber.effects.terms.TermFormula;
import org.camber.io.RuleFiles;
import org.camber.io.shared.files.FileKind;
import org.camber.io.shared.files.TextFiles;

/** Carries new names of files and columns into the files that refer to them. */
public final class Renames {
    /** A goal's verb, and the rest of its line. */
    private static final Pattern GOAL = Pattern.compile("(?m)^([ \\t]*\\p{L}+[ \\t]+)(.*)");

    private static final Pattern NAME = Pattern.compile("^(?:" + Phrases.QUOTED + "|[\\p{L}\\p{N}_]+)");

    private Renames() {}

    /**
     * Follows files that have been moved or renamed. A table's columns file and a recipe's result move along.
     *
     * @param moves the new path for each old one
     */
    public static void ofFiles(Project project, Map<Path, Path> moves) {
        Map<Path, Path> origins = new HashMap<>();
        moves.forEach((from, to) -> origins.put(to, from));
        moves.forEach((from, to) -> {
            moveCompanion(project.catalog(), from, to, FileKind.TABLE, FileKind.COLUMNS);
            moveCompanion(project.catalog(), from, to, FileKind.RECIPE, FileKind.RESULT);
        });
        project.recipes().forEach((file, recipe) -> {
            UnaryOperator<String> follow = relativePath -> {
                Path before = FileNames.resolve(origins.getOrDefault(file, file), relativePath);
                Path now = moves.getOrDefault(before, before);
                return relativePath.isEmpty() || Project.leadsTo(file, relativePath, now)
                        ? relativePath
                        : FileNames.relativePath(file, now);
            };
            save(
                    file,
                    recipe,
                    recipe.withTable(follow.apply(recipe.table()))
                            .withRules(recipe.rules().stream().map(follow).toList()));
        });
    }

    private static void moveCompanion(Catalog catalog, Path from, Path to, FileKind kind, FileKind companion) {
        Path source = companion.beside(from);
        Path target = companion.beside(to);
        if (kind.includes(from, catalog)
                && kind.includes(to, catalog)
                && Files.exists(source)
                && !Files.exists(target)) {
            try {
                if (kind == FileKind.TABLE && sharesColumns(from, catalog)) {
                    Files.copy(source, target);
                } else {
                    Files.move(source, target);
                }
            } catch (IOException e) {
                throw new InputException("Cannot rename " + source + " to " + target.getFileName() + ".", e);
            }
        }
    }

    /** Whether another table has this one's stem, and with that its columns file, as a workbook beside a CSV file does. */
    public static boolean sharesColumns(Path table, Catalog catalog) {
        String[] names = table.toAbsolutePath().getParent().toFile().list();
        return names != null
                && Stream.of(names)
                        .map(table::resolveSibling)
                        .anyMatch(other -> !other.equals(table)
                                && FileKind.TABLE.includes(other, catalog)
                                && FileKind.COLUMNS.beside(other).equals(FileKind.COLUMNS.beside(table)));
    }

    /**
     * Renames columns in a table's recipes, and in their rule files and goals. Comments stay as they are. A rule file that also serves
     * another table with such a column is left alone.
     *
     * @param before the table under its old names
     * @param names the new name for each old one
     */
    public static void ofColumns(Project project, Path table, Table before, Map<String, String> names) {
        UnaryOperator<String> rename = written -> Attempt.of(() -> before.column(written))
                .value()
                .map(column -> names.get(column.name()))
                .orElse(written);
        for (Path file : project.rulesOf(table)) {
            Optional<String> text =
                    Attempt.of(() -> RuleFiles.open(file).text()).value();
            Optional<String> renamed = text.map(rules -> RuleSyntax.rename(rules, rename));
            if (!renamed.equals(text) && !servesAnother(project, file, table, names.keySet())) {
                TextFiles.write(renamed.orElseThrow(), file);
            }
        }
        for (Path file : project.files(FileKind.GOALS)) {
            Optional<String> text = Attempt.of(() -> TextFiles.read(file)).value();
            Optional<String> renamed = text.map(goals ->
                    GOAL.matcher(goals).replaceAll(goal -> Matcher.quoteReplacement(renamedGoal(goal, rename))));
            boolean concerned = project.recipesUsing(table).keySet().stream()
                    .anyMatch(recipe -> recipe.getParent().equals(file.getParent()));
            if (concerned && !renamed.equals(text)) {
                TextFiles.write(renamed.orElseThrow(), file);
            }
        }
        project.recipesUsing(table)
                .forEach((file, recipe) -> save(
                        file,
                        recipe,
                        recipe.withResponse(rename.apply(recipe.response()))
                                .withInputs(recipe.inputs().stream().map(rename).toList())
                                .withRows(RuleSyntax.renameInConditions(recipe.rows(), rename))
                                .withMethod(
                                        recipe.method(),
                                        TermFormula.OPTION
                                                .in(recipe.options())
                                                .map(terms -> recipe.options()
                                                        .with(
                                                                TermFormula.OPTION.name(),
                                                                TermFormula.rename(terms, rename)))
                                                .orElse(recipe.options()))));
    }

    private static String renamedGoal(MatchResult goal, UnaryOperator<String> rename) {
        String rest = goal.group(2);
        Optional<LinearLimitText> sum = goal.group(1).strip().equalsIgnoreCase("limit") ? sum(rest) : Optional.empty();
        if (sum.isPresent()) {
            LinearLimitText renamed = sum.get().renamed(rename);
            return renamed.equals(sum.get()) ? goal.group() : goal.group(1) + renamed;
        }
        return goal.group(1)
                + NAME.matcher(rest).replaceFirst(found -> {
                    String name = Phrases.unquoted(found.group());
                    return Matcher.quoteReplacement(
                            rename.apply(name).equals(name) ? found.group() : Phrases.quoted(rename.apply(name)));
                });
    }

    /** Empty if the limit is on one name, or cannot be read. */
    private static Optional<LinearLimitText> sum(String limit) {
        try {
            return LinearLimitText.isSum(limit) ? Optional.of(LinearLimitText.parse(limit)) : Optional.empty();
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    private static boolean servesAnother(Project project, Path rules, Path table, Set<String> names) {
        return project.tablesOf(rules).stream()
                .filter(other -> !other.equals(table))
                .flatMap(other ->
                        Attempt.of(() -> project.table(other, Progress.NONE).table()).value().stream())
                .anyMatch(other -> other.columns().stream().anyMatch(column -> names.contains(column.name())));
    }

    private static void save(Path file, RecipeFile before, RecipeFile after) {
        if (!after.equals(before)) {
            after.save(file);
        }
    }
}
