package org.camber.io.internal.table.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.camber.core.table.Named;
import org.camber.io.ReadOptions;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.RawRow;
import org.camber.io.internal.table.cells.ReadingRemarks;

/** A column's name and unit. */
public record ColumnHeading(String name, String unit) implements Named {
    /** Reads {@code T [°C]}, {@code T (°C)}, {@code T / °C}, {@code T in °C} and {@code U[V](left)}. */
    public static ColumnHeading of(RawCell cell) {
        if (cell.literal()) {
            return of(cell.text(), true);
        }
        // Full-width brackets stay as they are, unless they hold a unit.
        String text = onOneLine(cell.text());
        ColumnHeading heading = of(text, false);
        ColumnHeading narrow = of(Units.withPlainBrackets(text), false);
        return heading.unit.isEmpty() && !narrow.unit.isEmpty() ? narrow : heading;
    }

    private static ColumnHeading of(String text, boolean literal) {
        int square = opening(text, text.length() - 1, '[', ']');
        if (literal) {
            return square > 1 && text.charAt(square - 1) == ' '
                    ? new ColumnHeading(text.substring(0, square - 1), text.substring(square + 1, text.length() - 1))
                    : new ColumnHeading(text, "");
        }
        int close = text.lastIndexOf(']');
        int open = opening(text, close, '[', ']');
        if (open > 0) {
            String unit = RawCell.trim(text.substring(open + 1, close));
            boolean index = text.charAt(open - 1) != ' ' && RawCell.of(unit).kind() == RawCell.Kind.NUMBER;
            if (!index && (square > 0 || Units.isUnit(unit))) {
                return new ColumnHeading(RawCell.trim(text.substring(0, open)) + text.substring(close + 1), unit);
            }
        }
        return withoutSquareBrackets(text);
    }

    /** The first release left an East Asian unit in the name, unless it stood in square brackets. */
    private static ColumnHeading asInFirstRelease(RawCell cell) {
        ColumnHeading heading = of(cell);
        String text = onOneLine(cell.text());
        boolean asian = !heading.equals(of(text, false))
                || text.startsWith(heading.name + "/")
                || (!text.endsWith("]") && heading.unit.chars().anyMatch(c -> c >= '\u3300'));
        return asian && !cell.literal() ? new ColumnHeading(text, "") : heading;
    }

    /** The headings of a table, with distinct names, from its header and its row of units. */
    public static List<ColumnHeading> of(
            RawRow header, RawRow units, int width, ReadOptions options, ReadingRemarks remarks) {
        List<ColumnHeading> written = new ArrayList<>();
        Map<String, Set<String>> unitsByName = new HashMap<>();
        for (int column = 0; column < width; column++) {
            RawCell cell = column == 0 ? uncommented(header) : header.cell(column);
            ColumnHeading heading = options.firstReleaseLayout() ? asInFirstRelease(cell) : of(cell);
            String below = Units.bare(onOneLine(units.cell(column).text()));
            written.add(heading.unit.isEmpty() ? new ColumnHeading(heading.name, below) : heading);
            unitsByName.computeIfAbsent(heading.name, name -> new HashSet<>()).add(written.get(column).unit);
        }
        Set<String> taken = new HashSet<>();
        List<ColumnHeading> headings = new ArrayList<>();
        for (ColumnHeading given : written) {
            // Only the unit tells T [°C] from T [K], so it stays in the name.
            boolean byUnit =
                    !given.name.isEmpty() && unitsByName.get(given.name).size() > 1;
            ColumnHeading heading = byUnit ? new ColumnHeading(given.label(), "") : given;
            String wanted = heading.name.isEmpty() ? "column" + (headings.size() + 1) : heading.name;
            String name = wanted;
            for (int copy = 2;
                    taken.contains(name) || (!name.equals(given.name) && unitsByName.containsKey(name));
                    copy++) {
                name = wanted + "_" + copy;
            }
            if (!heading.name.isEmpty() && !name.equals(wanted)) {
                remarks.warn("Column " + (headings.size() + 1) + " repeats the name " + ReadingRemarks.quote(wanted)
                        + ", so it is called " + ReadingRemarks.quote(name) + ".");
            }
            taken.add(name);
            headings.add(new ColumnHeading(name, heading.unit));
        }
        return headings;
    }

    /** The plainest of the header cells that the given reader takes for exactly this column. */
    public static String write(Named column, List<String> guards, Function<String, RawCell> reader) {
        ColumnHeading heading = new ColumnHeading(column.name(), column.unit());
        String explicit = column.name() + " [" + column.unit() + "]";
        for (String label : List.of(column.label(), explicit)) {
            for (String guard : guards) {
                RawCell cell = reader.apply(guard + label);
                // Other starts could make a formula, a comment, a ruled line, or the sign of another format.
                boolean plain = cell.isWord()
                        && !RawCell.looksLikeFormula(label)
                        && "#<{[%_:|".indexOf(cell.text().charAt(0)) < 0
                        && !label.startsWith("sep=");
                if ((plain || cell.literal()) && of(cell).equals(heading)) {
                    return guard + label;
                }
            }
        }
        return guards.get(guards.size() - 1) + explicit;
    }

    /** In "#" and "# of cracks" the sign is part of the name. */
    private static RawCell uncommented(RawRow header) {
        String text = header.cell(0).text();
        int start = 0;
        while (text.startsWith("#", start)) {
            start++;
        }
        boolean counts = start == text.length() || text.startsWith("# of ");
        return header.isComment() && !counts ? RawCell.of(text.substring(start)) : header.cell(0);
    }

    /** Round brackets and slashes also hold other things, as in log(x), so only a known unit is split off. */
    private static ColumnHeading withoutSquareBrackets(String text) {
        int round = opening(text, text.length() - 1, '(', ')');
        if (round > 0) {
            String name = RawCell.trim(text.substring(0, round));
            String unit = RawCell.trim(text.substring(round + 1, text.length() - 1));
            if (Units.isUnit(unit)
                    && !Set.of("log", "log10", "ln", "exp", "sqrt", "sin", "cos", "f")
                            .contains(name)) {
                return new ColumnHeading(name, unit);
            }
        }
        for (String link : List.of(" / ", " in ", " en ", ", ")) {
            int at = text.indexOf(link);
            if (at > 0 && Units.isUnit(text.substring(at + link.length()))) {
                return new ColumnHeading(text.substring(0, at), text.substring(at + link.length()));
            }
        }
        // Chinese standards write the slash without spaces.
        int slash = text.indexOf('/');
        return slash > 0 && Character.isIdeographic(text.charAt(slash - 1)) && Units.isUnit(text.substring(slash + 1))
                ? new ColumnHeading(text.substring(0, slash), Units.bare(text.substring(slash + 1)))
                : new ColumnHeading(text, "");
    }

    /** Where the bracket opens that closes at the given place, or -1. */
    private static int opening(String text, int end, char open, char close) {
        if (end < 0 || text.charAt(end) != close) {
            return -1;
        }
        int depth = 0;
        for (int at = end; at >= 0; at--) {
            depth += text.charAt(at) == close ? 1 : text.charAt(at) == open ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return -1;
    }

    private static String onOneLine(String text) {
        StringBuilder line = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            if (!RawCell.isSpace(text.charAt(at))) {
                line.append(text.charAt(at));
            } else if (at > 0 && !RawCell.isSpace(text.charAt(at - 1))) {
                line.append(' ');
            }
        }
        return line.toString();
    }
}
