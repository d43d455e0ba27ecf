package org.camber.io.internal.table.reshape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Column;
import org.camber.core.table.Table;
import org.camber.io.ReadOptions;
import org.camber.io.internal.table.layout.ColumnGroup;
import org.camber.io.internal.table.layout.ColumnHeading;

/** Finds the columns to stack, and their new names, from the options and the names of the responses. */
final class SideBySideGuess {
    private static final String VALUES = "value";
    private static final String COUNT = "#";

    /** Columns that become one. */
    private record Family(String name, List<Column> columns) {}

    private final Table table;
    private final List<ColumnGroup> groups;

    private SideBySideGuess(Table table, List<ColumnGroup> groups) {
        this.table = table;
        this.groups = groups;
    }

    /**
     * The options with the exact names of the columns to stack, if there are any, and with those that they get.
     *
     * @throws InputException if the options name a column that does not exist
     */
    static ReadOptions complete(ReadOptions options, Table table, List<ColumnGroup> groups) {
        SideBySideGuess guess = new SideBySideGuess(table, groups);
        List<Family> found = guess.families(options.stack().isEmpty() ? options.responses() : options.stack());
        boolean byName = options.stack().isEmpty()
                || (!found.isEmpty() && options.stack().stream().noneMatch(guess::isColumn));
        if (byName) {
            return options.withStack(found.stream()
                            .flatMap(family -> Names.of(family.columns).stream())
                            .toList())
                    .withStackInto(
                            options.stackInto().isEmpty()
                                    ? found.stream().map(Family::name).toList()
                                    : options.stackInto());
        }
        List<String> columns =
                options.stack().stream().map(name -> table.column(name).name()).toList();
        List<String> into = options.stackInto().isEmpty() ? guess.unknown(options.responses()) : options.stackInto();
        String stem = ColumnLabels.of(columns).stem();
        return options.withStack(columns)
                .withStackInto(into.isEmpty() ? List.of(stem.isEmpty() ? VALUES : stem) : into);
    }

    /** Whether the heading is the name, or that name with a number. */
    static boolean couldName(String name, ColumnHeading heading) {
        return Names.find(name, List.of(heading)).isPresent()
                || shape(rest(heading.name(), name)).contains(COUNT);
    }

    private List<String> unknown(List<String> names) {
        return names.stream().filter(name -> !isColumn(name)).toList();
    }

    /** "Ra" fits both "Ra (1)" and "Ra (2)", and so names neither. */
    private boolean isColumn(String name) {
        List<String> fitting = Names.of(table.columns().stream()
                .filter(column -> Names.find(name, List.of(column)).isPresent())
                .toList());
        return fitting.size() == 1 || fitting.stream().anyMatch(name.strip()::equalsIgnoreCase);
    }

    /** In the table's order, and all of the same size. */
    private List<Family> families(List<String> names) {
        List<Family> families = new ArrayList<>();
        names.stream().flatMap(name -> family(name).stream()).forEach(family -> add(family, families));
        if (!families.isEmpty()) {
            companions(families.get(0)).forEach(family -> add(family, families));
        }
        families.sort(Comparator.comparingInt(family -> position(family.columns.get(0))));
        return families;
    }

    private static void add(Family family, List<Family> families) {
        if (families.stream()
                .allMatch(other -> other.columns.size() == family.columns.size()
                        && Collections.disjoint(other.columns, family.columns))) {
            families.add(family);
        }
    }

    /** Columns that have the name in the file, or that name with a number, or numbered names under it. */
    private Optional<Family> family(String name) {
        List<ColumnGroup> named = groups.stream()
                .filter(group -> Names.find(name, List.of(group.heading())).isPresent())
                .toList();
        Stream<Family> repeated = named.stream()
                .filter(ColumnGroup::repeated)
                .map(group -> new Family(group.heading().name(), columns(group)));
        List<Column> numbered = alike(table.columns(), column -> rest(column.name(), name));
        Stream<Family> own =
                numbered.stream().limit(1).map(first -> new Family(spelling(first.name(), name), numbered));
        Stream<Family> under = named.stream().flatMap(group -> {
            List<Column> columns = alike(columns(group), Column::name);
            return columns.contains(columns(group).get(0))
                    ? Stream.of(new Family(group.heading().label(), columns))
                    : Stream.empty();
        });
        return Stream.concat(repeated, isColumn(name) ? Stream.empty() : Stream.concat(own, under))
                .filter(family -> family.columns.size() > 1)
                .findFirst();
    }

    /** The columns that recur with a family's, block by block. Those that merely have the same numbers stay apart. */
    private List<Family> companions(Family family) {
        int stride = position(family.columns.get(1)) - position(family.columns.get(0));
        List<Family> found = new ArrayList<>();
        for (int offset = 1 - stride; offset < stride; offset++) {
            List<Column> columns = new ArrayList<>();
            Set<String> names = new HashSet<>();
            for (Column own : family.columns) {
                int position = position(own) + offset;
                int start = own.name().indexOf(family.name);
                if (start >= 0 && position >= 0 && position < table.columns().size()) {
                    Matcher name = Pattern.compile(Pattern.quote(own.name().substring(0, start)) + "(.+)"
                                    + Pattern.quote(own.name().substring(start + family.name.length())))
                            .matcher(table.columns().get(position).name());
                    if (name.matches()) {
                        columns.add(table.columns().get(position));
                        names.add(name.group(1));
                    }
                }
            }
            if (names.size() == 1) {
                found.add(new Family(names.iterator().next(), columns));
            }
        }
        return found;
    }

    private List<Column> columns(ColumnGroup group) {
        return table.columns().stream()
                .filter(column -> group.columns().contains(column.name()))
                .toList();
    }

    private int position(Column column) {
        return Names.of(table.columns()).indexOf(column.name());
    }

    /** The most columns whose labels differ only in a number or a letter. */
    private static List<Column> alike(List<Column> columns, Function<Column, String> label) {
        return columns.stream()
                .filter(column -> shape(label.apply(column)).contains(COUNT))
                .collect(Collectors.groupingBy(
                        column -> shape(label.apply(column)), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    /** A label without its numbers and the signs between its words. */
    private static String shape(String label) {
        String text = ColumnLabels.trimmed(label);
        return text.matches("\\p{IsLatin}") || ColumnLabels.isRoman(text)
                ? COUNT + COUNT
                : text.replace(COUNT, "")
                        .replaceAll(ColumnLabels.NUMBER, COUNT)
                        .replaceAll("[^\\p{L}#]", "")
                        .toLowerCase(Locale.ROOT);
    }

    /** What a column's name has before or after the given words, or the empty string if it does not have them. */
    private static String rest(String column, String words) {
        String name = Pattern.quote(words.strip());
        Matcher matcher = Pattern.compile(
                        "(?iu)" + name + "(?!\\p{IsLatin})(?!(?<=\\d)\\d)(.*)|(.*)(?<!\\p{IsLatin})" + name)
                .matcher(column);
        return !words.isBlank() && matcher.matches()
                ? Objects.requireNonNullElse(matcher.group(1), matcher.group(2))
                : "";
    }

    /** The words as the column's name spells them. */
    private static String spelling(String column, String words) {
        int length = words.strip().length();
        return column.regionMatches(true, 0, words.strip(), 0, length)
                ? column.substring(0, length)
                : column.substring(column.length() - length);
    }
}
