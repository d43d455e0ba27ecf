package org.camber.io.internal.table.reshape;

import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.layout.Units;

/**
 * Names of columns, cut into what they share and what tells them apart: {@code Trial 1} and {@code Trial 2} have the
 * prefix "Trial" and the labels 1 and 2.
 */
record ColumnLabels(String prefix, List<String> labels, String suffix) {
    static final String NUMBER = "(?:(?<![\\p{L}\\d])-)?\\d+(?:[.,]\\d+)?(?:(?:st|nd|rd|th)\\b)?";

    private static final Pattern TOKEN = Pattern.compile("(?s)" + NUMBER + "|\\p{L}+|.");
    private static final Pattern SEPARATORS =
            Pattern.compile("^(?:[\\s_.,:=#()\\[\\]]|-(?!\\d))+|[\\s_.,:=#()\\[\\]-]+$");
    private static final Pattern REPEAT = Pattern.compile(
            "(?iu)(?:trial|rep(?:l|licate|lication|eat|etition)?|run|test|try|sample|specimen|piece"
                    + "|shot|reading|meas(?:urement)?|obs(?:ervation)?|versuch|messung|probe|wdh|wiederholung|essai|mesure|répétition|ensayo|réplica)s?(?:\\W+n[or])?");
    private static final List<String> ROMAN = List.of("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X");

    static ColumnLabels of(List<String> names) {
        List<List<String>> tokens = names.stream()
                .map(name ->
                        TOKEN.matcher(name).results().map(MatchResult::group).toList())
                .toList();
        int shortest = tokens.stream().mapToInt(List::size).min().orElse(0);
        int front = shared(tokens, shortest, List::get);
        int back = shared(tokens, shortest - front, (name, at) -> name.get(name.size() - 1 - at));
        List<String> labels = tokens.stream()
                .map(name -> String.join("", name.subList(front, name.size() - back)))
                .toList();
        List<String> first = tokens.get(0);
        // Of columns with one name, the reader numbers all but the first.
        boolean bare = labels.contains("");
        return new ColumnLabels(
                String.join("", first.subList(0, front)),
                labels.stream()
                        .map(label -> label.isEmpty() ? "1" : bare ? trimmed(label) : label.strip())
                        .toList(),
                String.join("", first.subList(first.size() - back, first.size())));
    }

    /** Whether the text is a word such as "trial" or "replicate". */
    static boolean meansRepeat(String text) {
        return REPEAT.matcher(text).matches();
    }

    static boolean isRoman(String text) {
        return ROMAN.contains(text);
    }

    static String trimmed(String text) {
        return SEPARATORS.matcher(text).replaceAll("");
    }

    /** What the names call their values, or the empty string. In {@code p=1 Mass} that is not p. */
    String stem() {
        return isAssignment() ? trimmed(prefix.replaceFirst("\\S+\\s*=\\s*$", "") + suffix) : factor("");
    }

    /** What the names share beside the name of their values and the labels' unit, or the empty string. */
    String factor(String values) {
        String after = unit(values).isEmpty() ? without(suffix, values) : "";
        return trimmed(without(prefix, values) + " " + after);
    }

    /** The labels' unit, as in {@code Strength 7 d}, or the empty string. */
    String unit(String values) {
        String unit = without(suffix, values);
        return areNumbers() && Units.isUnit(unit) ? unit : "";
    }

    boolean areNumbers() {
        return labels.stream().allMatch(label -> RawCell.of(label).kind() == RawCell.Kind.NUMBER);
    }

    /** Whether the labels only number the columns, perhaps with one left out, and are no amounts. */
    boolean count(String values) {
        return !isAssignment()
                && unit(values).isEmpty()
                && labels.stream()
                        .allMatch(label -> isRoman(label)
                                || (label.matches("\\d{1,4}(st|nd|rd|th)?")
                                        && Integer.parseInt(label.replaceAll("\\D", "")) <= labels.size() + 1));
    }

    private boolean isAssignment() {
        return prefix.strip().endsWith("=");
    }

    private static String without(String text, String word) {
        return trimmed(
                word.isEmpty() ? text : text.replaceFirst("(?iu)(?<!\\p{L})" + Pattern.quote(word) + "(?!\\p{L})", ""));
    }

    private static int shared(List<List<String>> names, int limit, BiFunction<List<String>, Integer, String> token) {
        return (int) IntStream.range(0, limit)
                .takeWhile(at -> names.stream()
                        .allMatch(name -> token.apply(name, at).equalsIgnoreCase(token.apply(names.get(0), at))))
                .count();
    }
}
