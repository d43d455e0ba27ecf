package org.camber.core.shared.binding;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.shared.text.Phrases;
import org.camber.core.table.Column;

/**
 * Finds which level of a text column a user means. The level as it is spelt always wins. Levels that look like numbers are
 * labels, so {@code 1.10} never means {@code 1.1}, nor {@code 07} {@code 7}.
 */
public final class LevelNames {
    private static final Pattern NUMBER = Pattern.compile(Phrases.NUMBER);
    private static final Pattern WHOLE_WITH_ZEROS = Pattern.compile("^(-?\\d+)\\.0+$");

    private LevelNames() {}

    /**
     * The level that a rule or a condition names. Letter case, surrounding spaces, the decimal mark and the zeros of
     * {@code 2.0} are ignored where that leaves one choice.
     *
     * @param similar further levels of the column, which the name must not be taken from
     */
    public static Optional<String> find(String written, List<String> levels, List<String> similar) {
        return find(written, levels, similar, LevelNames::plain);
    }

    /** The same for a table's cell, whose numbers a program may have written with any number of digits. */
    public static Optional<String> findCell(String cell, List<String> levels, List<String> similar) {
        return find(cell, levels, similar, LevelNames::value);
    }

    private static Optional<String> find(
            String written, List<String> levels, List<String> similar, UnaryOperator<String> key) {
        if (levels.contains(written)) {
            return Optional.of(written);
        }
        String wanted = key.apply(written);
        List<String> matches = Stream.concat(levels.stream(), similar.stream())
                .filter(level -> key.apply(level).equals(wanted))
                .toList();
        return matches.size() == 1 ? Optional.of(matches.get(0)).filter(levels::contains) : Optional.empty();
    }

    /** A column's levels, by the alphabet. */
    public static List<String> of(Column column) {
        return IntStream.range(0, column.size())
                .filter(row -> !column.isMissing(row))
                .mapToObj(column::text)
                .distinct()
                .sorted()
                .toList();
    }

    /** Those of a column's levels that are not among the given ones, but could be mistaken for one of them. */
    public static List<String> similar(List<String> levels, Column column) {
        Set<String> keys = levels.stream().map(LevelNames::value).collect(Collectors.toSet());
        return IntStream.range(0, column.size())
                .mapToObj(column::text)
                .distinct()
                .filter(level -> !levels.contains(level) && keys.contains(value(level)))
                .sorted()
                .toList();
    }

    /** Whether reading a level as a number would make it the same as another one. */
    public static boolean isAmbiguousAsNumber(String level, List<String> levels, List<String> similar) {
        return Stream.concat(levels.stream(), similar.stream())
                        .filter(other -> value(other).equals(value(level)))
                        .count()
                > 1;
    }

    private static String plain(String level) {
        String text = level.strip().toLowerCase(Locale.ROOT);
        String number = text.replace(',', '.').replace('−', '-');
        return NUMBER.matcher(number).matches()
                ? WHOLE_WITH_ZEROS.matcher(number).replaceFirst("$1")
                : text;
    }

    private static String value(String level) {
        String text = plain(level);
        return NUMBER.matcher(text).matches() ? Double.toString(Double.parseDouble(text) + 0.0) : text;
    }
}
