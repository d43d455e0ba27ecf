package org.camber.io.internal.table.workbook;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The escapes with which a workbook stores characters that XML cannot hold: {@code _x000D_} (ECMA-376, 22.9.2.19). */
public final class SheetText {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern UNSAFE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4})");

    private SheetText() {}

    static String decode(String stored) {
        return stored.contains("_x")
                ? ESCAPE.matcher(stored)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(escape.group(1), 16))))
                : stored;
    }

    public static String encode(String text) {
        return UNSAFE.matcher(text)
                .replaceAll(unsafe -> String.format(
                        Locale.ROOT, "_x%04X_", (int) unsafe.group().charAt(0)));
    }
}
