package org.camber.io.internal.table.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A line of a text file or a row of a sheet.
 *
 * @param cells the cells up to the last that is not blank
 * @param fields how many cells the line has, the blank ones at its end included
 * @param lastLine the line in which it ends, which is a later one if a quoted cell holds line breaks
 */
public record RawRow(int line, List<RawCell> cells, int fields, int lastLine) {
    /** In small letters, and without spaces, points and hyphens. */
    private static final Set<String> SUMMARIES = Set.of(
            ("mean meanvalue arithmeticmean average averages avg median sum total totals grandtotal min max minimum maximum"
                            + " sd std stdev stddev stddeviation standarddeviation standarderror stderror stderr variance count"
                            + " range cv rsd coefficientofvariation coefofvar x\u0304"
                            + " mittelwert mittelwerte mittel durchschnitt summe gesamt gesamtergebnis stabw stdabw standardabw"
                            + " standardabweichung varianz variationskoeffizient spannweite anzahl"
                            + " moyenne médiane somme écarttype ecarttype étendue coefficientdevariation")
                    .split(" ", -1));

    private static final Set<String> LEVELS =
            Set.of("min", "max", "minimum", "maximum", "mittel", "moyenne", "std", "sd", "range", "cv", "rsd");

    public static RawRow of(int line, List<RawCell> cells) {
        return of(line, cells, line);
    }

    public static RawRow of(int line, List<RawCell> cells, int lastLine) {
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isBlank()) {
            end--;
        }
        return new RawRow(
                line, end == cells.size() ? cells : new ArrayList<>(cells.subList(0, end)), cells.size(), lastLine);
    }

    /** Whether the text labels a row of statistics, such as "Mean:". */
    public static boolean labelsSummary(String text) {
        StringBuilder label = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            // A hyphen counts as a space only within a word, since "SD-" may be a level beside "SD+".
            boolean inner = c == '-' && at > 0 && at < text.length() - 1;
            if (!inner && c != '.' && c != ':' && !RawCell.isSpace(c)) {
                label.append(c);
            }
        }
        return SUMMARIES.contains(label.toString().toLowerCase(Locale.ROOT));
    }

    /** Whether such a label is as likely a level, or a person's name. */
    public static boolean couldBeLevel(String text) {
        return LEVELS.contains(text.toLowerCase(Locale.ROOT));
    }

    public RawCell cell(int column) {
        return column < cells.size() ? cells.get(column) : RawCell.BLANK;
    }

    public int width() {
        return cells.size();
    }

    /** The row without the cells from the given column on. */
    public RawRow before(int column) {
        return width() <= column ? this : of(line, cells.subList(0, column), lastLine);
    }

    /** The column of the first cell that is not blank. */
    public int start() {
        int column = 0;
        while (column < cells.size() && cells.get(column).isBlank()) {
            column++;
        }
        return column;
    }

    public RawCell first() {
        return cell(start());
    }

    public int count(Predicate<RawCell> test) {
        int count = 0;
        for (RawCell cell : cells) {
            count += test.test(cell) ? 1 : 0;
        }
        return count;
    }

    public int filled() {
        return width() - count(RawCell::isBlank);
    }

    public boolean hasValue() {
        for (RawCell cell : cells) {
            if (cell.isValue()) {
                return true;
            }
        }
        return false;
    }

    public boolean hasLiteral() {
        return count(RawCell::literal) > 0;
    }

    /** Whether it is blank, or only a ruled line such as {@code ----- -----}. */
    public boolean isEmpty() {
        for (RawCell cell : cells) {
            if (!cell.isBlank() && (cell.isValue() || cell.literal() || !isRule(cell.text()))) {
                return false;
            }
        }
        return true;
    }

    public boolean isComment() {
        RawCell cell = cell(0);
        return !cell.literal()
                && (cell.isWord() ? cell.text().startsWith("#") : cell.text().startsWith("##"));
    }

    /** Whether it starts like {@code #12}, which may be a specimen's label and no comment. */
    public boolean isNumbered() {
        String text = cell(0).text();
        return text.length() > 1
                && Character.isLetterOrDigit(text.charAt(1))
                && text.indexOf(' ') < 0
                && hasValue()
                && text.chars().anyMatch(Character::isDigit);
    }

    /** Whether it stands directly under the other. */
    public boolean follows(RawRow other) {
        return line == other.lastLine + 1;
    }

    public boolean repeats(RawRow other) {
        return cells.equals(other.cells);
    }

    private static boolean isRule(String text) {
        return text.length() >= 3 && text.chars().allMatch(c -> "-=_:+|".indexOf(c) >= 0);
    }
}
