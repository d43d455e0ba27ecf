package org.camber.io.internal.export;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Fills the source files that lie beside this class. Their code is fixed; a model brings only names and tables. */
final class SourceTemplate {
    private static final Pattern GAP = Pattern.compile("@(\\w+)@");

    /** Line ends of any language, and what an editor would not show or would show in another order. */
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]");

    /**
     * Matches between two characters that together would start or end a comment, a C trigraph or a script's closing
     * tag.
     */
    private static final Pattern UNSAFE_PAIR =
            Pattern.compile("(?<=\\*)(?=/)|(?<=/)(?=\\*)|(?<=\\?)(?=\\?)|(?<=<)(?=[/!])");

    private SourceTemplate() {}

    /** Fills each {@code @placeholder@} in one pass, so a column's name is never taken for a placeholder. */
    static String fill(String name, Map<String, String> gaps) throws IOException {
        try (InputStream in = SourceTemplate.class.getResourceAsStream(name)) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
            return GAP.matcher(text).replaceAll(gap -> Matcher.quoteReplacement(gaps.get(gap.group(1))));
        }
    }

    /** Lines of any text as lines of a comment, each after the marker. */
    static String comment(String marker, List<String> lines) {
        return lines.stream()
                .map(line -> (marker + " " + safeInComment(line)).stripTrailing())
                .collect(Collectors.joining("\n"));
    }

    /** Text that cannot leave a comment in Python, JavaScript or, if that is a block comment, C. */
    static String safeInComment(String text) {
        String visible = INVISIBLE
                .matcher(text)
                .replaceAll(found ->
                        String.format(Locale.ROOT, "<U+%04X>", found.group().codePointAt(0)));
        return UNSAFE_PAIR.matcher(visible).replaceAll(" ");
    }

    /** The rows of a table, each indented on a line of its own. */
    static String rows(String indent, List<String> rows) {
        return rows.stream().map(row -> indent + row + ",").collect(Collectors.joining("\n"));
    }
}
