package org.camber.io.internal.table.layout;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.camber.io.internal.table.cells.RawCell;

/** Knows a unit of measurement from another word. It never converts. */
public final class Units {
    private static final int MAX_LENGTH = 24;
    private static final int MAX_WITH_SIGN = 10;
    private static final String PREFIXES = "pnuµμmcdhkKMGT";
    private static final Set<String> SYMBOLS = Set.of(
            "m", "g", "s", "A", "K", "mol", "M", "N", "Pa", "J", "W", "V", "F", "S", "T", "H", "C", "Hz", "l", "L",
            "bar", "Nm", "Wh", "Ah", "As", "VA", "eV", "Ω", "\u2126", "Ohm", "ohm", "t", "h", "d", "cal", "rad", "P",
            "St", "B", "Pas", "lx", "lm", "Gy", "Bq", "Da");
    private static final Set<String> WORDS = Set.of(
            "min",
            "mins",
            "minute",
            "minutes",
            "minuten",
            "sec",
            "secs",
            "sek",
            "second",
            "seconds",
            "sekunden",
            "msec",
            "hr",
            "hrs",
            "hour",
            "hours",
            "std",
            "stunden",
            "heures",
            "day",
            "days",
            "tage",
            "jours",
            "week",
            "weeks",
            "year",
            "years",
            "yr",
            "deg",
            "degc",
            "degf",
            "degree",
            "degrees",
            "grad",
            "celsius",
            "kelvin",
            "rpm",
            "upm",
            "rev",
            "psi",
            "psig",
            "ksi",
            "atm",
            "torr",
            "mmhg",
            "barg",
            "bara",
            "mpa",
            "kpa",
            "gpa",
            "in",
            "inch",
            "inches",
            "ft",
            "mil",
            "mils",
            "lb",
            "lbs",
            "lbf",
            "kgf",
            "oz",
            "gal",
            "gpm",
            "mph",
            "hp",
            "ppm",
            "ppb",
            "phr",
            "wt",
            "vol",
            "gew",
            "pct",
            "percent",
            "prozent",
            "hv",
            "hb",
            "hrc",
            "hrb",
            "shore",
            "cycles",
            "zyklen",
            "pcs",
            "stk",
            "stück",
            "counts",
            "sccm",
            "slm",
            "slpm",
            "nl",
            "cc",
            "micron",
            "microns",
            "volt",
            "volts",
            "amps",
            "watt",
            "watts",
            "gram",
            "grams",
            "liter",
            "litre",
            "meter",
            "metre",
            "eur",
            "usd",
            "au",
            "px",
            "tr");

    /** Chinese and Japanese words for minutes, seconds, hours, days, degrees, times, pieces, grams, metres and litres. */
    private static final Pattern EAST_ASIAN = Pattern.compile("分钟?|秒|小[时時]|時間|[天日度回次转個个]|[毫千微厘]?[克米升]");

    private Units() {}

    /** Whether the text is made of known units, as {@code kN}, {@code m/min}, {@code N/mm²} or {@code deg C} are. */
    public static boolean isUnit(String written) {
        // East Asian fonts have single characters for units, such as mm.
        String text = written.chars().anyMatch(c -> c >= '\u3300')
                ? Normalizer.normalize(written, Normalizer.Form.NFKC)
                : written;
        if (text.isEmpty() || text.length() > MAX_LENGTH || text.indexOf('=') >= 0) {
            return false;
        }
        if (text.equals("-") || text.equals("U/min") || text.equals("a.u.")) {
            return true;
        }
        // Signs come with any short word: mass%, °Brix.
        if (text.length() <= MAX_WITH_SIGN && text.chars().anyMatch(c -> "%‰°º℃℉€$£Å".indexOf(c) >= 0)) {
            return true;
        }
        int known = 0;
        int from = 0;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || !Character.isLetter(text.charAt(at))) {
                if (at > from && !isSymbol(text.substring(from, at))) {
                    return false;
                }
                known += at > from ? 1 : 0;
                from = at + 1;
            }
        }
        return known > 0 && !isNumberedLetter(text);
    }

    /** Whether a cell under a header is a unit: a known one, or anything in brackets. */
    static boolean isUnitCell(String text) {
        String bare = bare(text);
        boolean named = !ColumnHeading.of(RawCell.of(bare)).unit().isEmpty() && text.contains(" ");
        return (isUnit(bare) && !named) || withPlainBrackets(text).matches("(?s)[\\[(].*");
    }

    /** With the full-width brackets and signs of East Asian text as ASCII. */
    static String withPlainBrackets(String text) {
        return RawCell.narrowed(text)
                .replace('【', '[')
                .replace('】', ']')
                .replace('〔', '[')
                .replace('〕', ']');
    }

    /** A cell of a row of units, without brackets or a comment sign. A dash means that there is no unit. */
    static String bare(String cell) {
        String text = RawCell.trim(withPlainBrackets(cell.startsWith("#") ? cell.substring(1) : cell));
        boolean bracketed =
                (text.startsWith("[") && text.endsWith("]")) || (text.startsWith("(") && text.endsWith(")"));
        String unit = bracketed ? RawCell.trim(text.substring(1, text.length() - 1)) : text;
        return RawCell.of(unit).kind() == RawCell.Kind.MISSING || unit.matches("(?i)1|(units?|einheit(en)?|unités?):?")
                ? ""
                : unit;
    }

    private static boolean isSymbol(String word) {
        return SYMBOLS.contains(word)
                || EAST_ASIAN.matcher(word).matches()
                || WORDS.contains(word.toLowerCase(Locale.ROOT))
                || (PREFIXES.indexOf(word.charAt(0)) >= 0 && SYMBOLS.contains(word.substring(1)));
    }

    /** T1 and MP2 are names; m2 and cm3 are units. */
    private static boolean isNumberedLetter(String text) {
        return Character.isUpperCase(text.charAt(0))
                && Character.isDigit(text.charAt(text.length() - 1))
                && text.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == ' ' || c == '_');
    }
}
