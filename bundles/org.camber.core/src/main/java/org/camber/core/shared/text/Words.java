package org.camber.core.shared.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Pieces of the sentences that users read. */
public final class Words {
    private static final int MAX_LISTED = 12;

    /** A short word that numbers things, as in "zone 2", "Z3" or "tool B". */
    private static final Pattern MARK = Pattern.compile("(?<=[ _])(?:\\p{L}?\\d{1,3}\\p{L}?|\\p{Lu})(?=[ _]|$)");

    /** A unit is kept only if it leaves the name so many characters. */
    private static final int MIN_NAME = 8;

    private Words() {}

    /** "a", "a and b", "a, b and c"; a long list is cut short with the number left out. */
    public static String list(List<?> items) {
        return list(items, "and");
    }

    /** As {@link #list(List)}, with another word before the last item. */
    public static String list(List<?> items, String conjunction) {
        List<String> shown = new ArrayList<>();
        items.stream().limit(MAX_LISTED).forEach(item -> shown.add(item.toString()));
        if (items.size() > MAX_LISTED) {
            shown.add((items.size() - MAX_LISTED) + " more");
        }
        if (shown.size() < 2) {
            return String.join("", shown);
        }
        String last = shown.remove(shown.size() - 1);
        return String.join(", ", shown) + " " + conjunction + " " + last;
    }

    /** The text, cut to so many characters with an ellipsis as the last. */
    public static String shortened(String text, int length) {
        return text.codePointCount(0, text.length()) > length
                ? text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…"
                : text;
    }

    /**
     * A column's label in so many characters. The middle goes, and the unit where room is scarce: what tells a name
     * from similar ones is mostly a number in it, or its last word.
     */
    public static String abridged(String label, int length) {
        if (length(label) <= length) {
            return label;
        }
        String name = label.replaceFirst("(?<=\\S) \\[[^\\[]*]$", "");
        String unit = label.substring(name.length());
        return length - length(unit) >= MIN_NAME
                ? withoutMiddle(name, length - length(unit)) + unit
                : withoutMiddle(name, length);
    }

    private static String withoutMiddle(String name, int length) {
        int[] points = name.codePoints().toArray();
        if (points.length <= length) {
            return name;
        }
        int ending = length * 2 / 5;
        String tail = MARK.matcher(name)
                .results()
                .filter(mark -> mark.end() >= length / 2 && mark.group().length() < length - 1)
                .reduce((first, last) -> last)
                .map(MatchResult::group)
                .or(() -> Optional.of(name.replaceFirst("(?s).*[ _*-](?=.)", ""))
                        .filter(word -> length(word) < length * 0.6))
                .orElseGet(() -> new String(points, points.length - ending, ending));
        return new String(points, 0, length - 1 - length(tail)).stripTrailing() + "…" + tail.stripLeading();
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    /** The text as the start of a sentence. */
    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** "1 row", "2 rows". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** "line 4", "lines 4 and 9". */
    public static String lines(List<Integer> lines) {
        return (lines.size() == 1 ? "line " : "lines ") + list(lines);
    }

    /** Text on one line, without the characters that XML forbids. */
    public static String printable(String text) {
        StringBuilder clean = new StringBuilder();
        text.codePoints()
                .map(c -> Character.isISOControl(c)
                                || Character.getType(c) == Character.SURROGATE
                                || c == 0xFFFE
                                || c == 0xFFFF
                        ? ' '
                        : c)
                .forEach(clean::appendCodePoint);
        return clean.toString();
    }
}
