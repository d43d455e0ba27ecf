package org.camber.io.internal.table.cells;

import java.util.regex.Pattern;

/** Recognises dates and times of day. They stay text, so the order of day and month need not be known. */
final class DateParser {
    private static final int MAX_LENGTH = 40;

    private DateParser() {}

    static boolean matches(String text) {
        if (text.length() < 4 || text.length() > MAX_LENGTH) {
            return false;
        }
        int digits = 0;
        boolean parted = false;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            digits += c >= '0' && c <= '9' ? 1 : 0;
            parted |= "-/.: ".indexOf(c) >= 0;
        }
        return digits >= 2 && parted && Forms.ANY.matcher(text).matches();
    }

    /** Compiled only when a cell might be a date. */
    private static final class Forms {
        private static final String DAY = "(?:[0-2]?\\d|3[01])";
        private static final String YEAR = "(?:19|20)?\\d\\d";
        private static final String MONTH =
                "(?:jan|jän|feb|fév|m[aä]r|mrz|a[pv]r|ma[iy]|ju[nli]|aug|aoû|sep|o[ck]t|nov|d[eé][cz])"
                        + "\\p{L}{0,6}\\.?";
        private static final String DATE = String.join(
                "|",
                "\\d{4}[-/.]\\d\\d?[-/.]" + DAY,
                DAY + "[-/.]" + DAY + "[-/.]" + YEAR,
                DAY + "\\.?[- ]?" + MONTH + "(?:[- ]?" + YEAR + ")?",
                MONTH + "[- ](?:" + DAY + ",? )?" + YEAR);
        private static final String TIME =
                "\\d{1,3}:[0-5]\\d(?::[0-5]\\d)?(?:[.,]\\d+)?(?: ?[ap]m)?(?: ?(?:z|utc|[+-]\\d\\d:?\\d\\d))?";
        static final Pattern ANY = Pattern.compile(
                "(?:" + DATE + ")(?:(?:t|,? +)" + TIME + ")?|" + TIME, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }
}
