package org.camber.io.internal.table.cells;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import org.camber.core.shared.cells.CellMeaning;

/**
 * A cell, with every way in which it can be read. Which one holds is decided for its whole column.
 *
 * @param withPoint its value if the decimal mark is a point, or NaN
 * @param withComma its value if the decimal mark is a comma, or NaN
 * @param literal whether the file marks it as text that is to be taken as it stands
 */
public record RawCell(String text, Kind kind, double withPoint, double withComma, boolean literal) {
    public static final RawCell BLANK = text("", Kind.BLANK, false);

    /** Spreadsheets' sign that the rest of a cell is text. */
    public static final String GUARD = "'";

    /** Letter case counts: Na is sodium. */
    private static final Set<String> MISSING = Set.of(
            "NA", "na", "N/A", "n/a", "n.a.", "N.A.", "<NA>", "NaN", "nan", "-nan", "NAN", "NULL", "null", "k.A.",
            "k. A.", "*", "-", "--", "---", "\u2212", "\u2013", "\u2014", ".", "\u2022", "?", "#N/A", "#NV", "#N/D");

    /** What a cell looks like by itself. */
    public enum Kind {
        BLANK,
        MISSING,
        NUMBER,
        DATE,
        WORD
    }

    /** A cell of a text file, or a sheet's cell that holds text. */
    public static RawCell of(String written) {
        String text = trim(written);
        if (text.isEmpty()) {
            return BLANK;
        }
        String numeral = text.charAt(text.length() - 1) == '%' ? trim(text.substring(0, text.length() - 1)) : text;
        double withPoint = NumberParser.parse(numeral, '.');
        double withComma = NumberParser.parse(numeral, ',');
        if (!Double.isNaN(withPoint) || !Double.isNaN(withComma)) {
            return new RawCell(text, Kind.NUMBER, withPoint, withComma, false);
        }
        String narrow = narrowed(text);
        RawCell typed = narrow.equals(text) ? BLANK : of(narrow);
        if (typed.isValue() || typed.isResult()) {
            return typed;
        }
        if (isGuarded(written)) {
            return literal(written.substring(GUARD.length()));
        }
        if (MISSING.contains(text) || isSpreadsheetError(text)) {
            return text(text, Kind.MISSING, false);
        }
        // Labels that look the same must be one level.
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC)
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ');
        return text(composed, DateParser.matches(composed) ? Kind.DATE : Kind.WORD, false);
    }

    public static RawCell literal(String text) {
        return text(text, text.isEmpty() ? Kind.MISSING : DateParser.matches(text) ? Kind.DATE : Kind.WORD, true);
    }

    /** A sheet's number, which no decimal mark can change. */
    public static RawCell number(String text, double value) {
        return new RawCell(text, Kind.NUMBER, value, value, false);
    }

    public static RawCell text(String text, Kind kind, boolean literal) {
        return new RawCell(text, kind, Double.NaN, Double.NaN, literal);
    }

    /** Without the spaces, control characters and invisible marks around it. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    public static boolean isSpace(char c) {
        return c <= ' ' || (c >= '\u00a0' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }

    /** Whether a spreadsheet that opens a text file would compute the text. */
    public static boolean looksLikeFormula(String text) {
        return !text.isEmpty() && "=+-@".indexOf(text.charAt(0)) >= 0;
    }

    public double value(char mark) {
        return mark == ',' ? withComma : withPoint;
    }

    public boolean isBlank() {
        return kind == Kind.BLANK;
    }

    public boolean isWord() {
        return kind == Kind.WORD;
    }

    /** Whether it is a number or a date, which a name seldom is. */
    public boolean isValue() {
        return kind == Kind.NUMBER || kind == Kind.DATE;
    }

    /** Whether it is a word that may stand for a response's number: a limit such as {@code <0,5}, or a failure. */
    public boolean isResult() {
        return isWord() && CellMeaning.ofText(text).isResult();
    }

    /** With the full-width digits and signs of East Asian keyboards as ASCII. */
    public static String narrowed(String text) {
        char[] characters = text.toCharArray();
        for (int at = 0; at < characters.length; at++) {
            if (characters[at] >= '\uff01' && characters[at] <= '\uff5e') {
                characters[at] = (char) (characters[at] - '\uff01' + '!');
            }
        }
        return new String(characters);
    }

    private static boolean isGuarded(String written) {
        return written.startsWith(GUARD) && written.length() > GUARD.length();
    }

    /** {@code #DIV/0!}, {@code #WERT!}, {@code #NAME?} and their like in any language, or a column too narrow. */
    private static boolean isSpreadsheetError(String text) {
        return text.startsWith("#")
                && text.length() > 2
                && text.indexOf(' ') < 0
                && (text.endsWith("!") || text.endsWith("?") || text.chars().allMatch(c -> c == '#'))
                && text.equals(text.toUpperCase(Locale.ROOT));
    }
}
