package org.camber.io.internal.table.workbook;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.stream.Stream;
import org.camber.core.shared.text.Numbers;
import org.camber.io.internal.table.cells.RawCell;

/** What a sheet's number format says that a stored number means. */
enum CellNumberFormat {
    PLAIN,
    PERCENTAGE,
    /** A number that is shown after a less-than sign, as laboratories show a detection limit. */
    BELOW,
    ABOVE,
    DATE,
    TIME;

    private static final long MILLISECONDS_A_DAY = 86_400_000;
    private static final double LAST_DAY = 2_958_465;

    /** Goes by the letters of the format's code, or without one by a built-in format's number (ECMA-376, 18.8.30). */
    static CellNumberFormat of(int id, String code) {
        return code.isEmpty() ? builtIn(id) : of(code);
    }

    private static CellNumberFormat builtIn(int id) {
        if ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58)) {
            return DATE;
        }
        if ((id >= 18 && id <= 21) || (id >= 32 && id <= 35) || (id >= 45 && id <= 47)) {
            return TIME;
        }
        return id == 9 || id == 10 ? PERCENTAGE : PLAIN;
    }

    private static CellNumberFormat of(String code) {
        if (code.matches("(\"|\\\\)?[<≤>≥][^;%]*")) {
            return code.matches(".?[<≤].*") ? BELOW : ABOVE;
        }
        // Quoted and escaped text, as in 0.0 "mm", and colours, conditions and locales in brackets mean nothing.
        String letters = code.toLowerCase(Locale.ROOT)
                .replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^\\]]*]|general|standard", "");
        if (letters.contains("%")) {
            return isPartlyPercentage(code) ? PLAIN : PERCENTAGE;
        }
        if (letters.replaceAll("s]?\\.0+", "s").matches("(?s).*[0#?].*")) {
            return PLAIN;
        }
        if (letters.contains("d") || letters.contains("y")) {
            return DATE;
        }
        return letters.contains("h") || letters.contains("s") ? TIME : letters.contains("m") ? DATE : PLAIN;
    }

    /** Whether a condition shows only some numbers as percentages. They all stay as stored then, so that they share a scale. */
    private static boolean isPartlyPercentage(String code) {
        String bare = code.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*\"|[\\\\_*].", "");
        String[] sections = bare.replaceAll("\\[[^\\]]*]", "").split(";", -1);
        return bare.matches("(?s).*\\[[<>=].*")
                && (sections.length == 1
                        || Stream.of(sections)
                                .anyMatch(section ->
                                        !section.contains("%") && section.matches("(?s).*([0#?]|general|standard).*")));
    }

    /** The cell as the sheet shows it, with dates in the order of ISO 8601. */
    RawCell cell(double stored, boolean from1904) {
        if (this == BELOW || this == ABOVE) {
            return RawCell.literal((this == BELOW ? "<" : ">") + Numbers.exact(stored));
        }
        if (this == PERCENTAGE) {
            double percent = BigDecimal.valueOf(stored).movePointRight(2).doubleValue();
            return Double.isFinite(percent)
                    ? RawCell.number(Numbers.exact(percent) + "%", percent)
                    : PLAIN.cell(stored, from1904);
        }
        if (this == PLAIN || stored < 0 || stored > LAST_DAY) {
            return RawCell.number(Numbers.exact(stored), stored);
        }
        long milliseconds = Math.round(stored * MILLISECONDS_A_DAY);
        if (this == TIME) {
            return RawCell.text(clock(milliseconds), RawCell.Kind.DATE, false);
        }
        long days = milliseconds / MILLISECONDS_A_DAY;
        // Spreadsheets count a 29 February 1900 that never was.
        LocalDate origin = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 61 ? 31 : 30);
        long time = milliseconds % MILLISECONDS_A_DAY;
        return RawCell.text(origin.plusDays(days) + (time == 0 ? "" : " " + clock(time)), RawCell.Kind.DATE, false);
    }

    private static String clock(long milliseconds) {
        long seconds = milliseconds / 1000;
        String clock = String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        return milliseconds % 1000 == 0 ? clock : clock + String.format(Locale.ROOT, ".%03d", milliseconds % 1000);
    }
}
