package org.camber.core.shared.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;

/** The pieces of the one-line forms of factors, limits and goals. */
public final class Phrases {
    /** A number with a decimal point, as one group of a pattern. */
    public static final String NUMBER = "([-+−]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[eE][-+]?\\d+)?)";

    /** Text in double quotes, in which a quote is doubled. */
    public static final String QUOTED = "\"(?:[^\"]|\"\")*+\"";

    private static final String SUBJECT = "((?:" + QUOTED + "|[^<>=≤≥\"])+?)";
    private static final String BELOW = "\\s*(?:<=?|≤)\\s*";
    private static final String ABOVE = "\\s*(?:>=?|≥)\\s*";
    private static final int MAX_LENGTH = 1000;

    private Phrases() {}

    /** Something that is to lie within limits. */
    public record Bounded(String subject, Interval limits) {}

    /**
     * Reads {@code y <= 2}, {@code y >= 1}, {@code y = 1}, {@code y = 1..2}, {@code 1 <= y <= 2} or {@code y between 1 and 2}.
     *
     * @throws InputException if two limits are equal or in the wrong order
     */
    public static Optional<Bounded> bounded(String text) {
        return match(NUMBER + BELOW + SUBJECT + BELOW + NUMBER, text)
                .map(form -> between(form.group(2), form.group(1), form.group(3)))
                .or(() -> match(
                                SUBJECT + "(?:\\s+between\\s+|\\s*=\\s*)" + NUMBER
                                        + "(?:\\s+and\\s+|\\s*\\.\\.(?!\\.)\\s*)" + NUMBER,
                                text)
                        .map(form -> between(form.group(1), form.group(2), form.group(3))))
                .or(() -> oneSided(BELOW, text, Interval::atMost))
                .or(() -> oneSided(ABOVE, text, Interval::atLeast))
                .or(() -> oneSided("\\s*==?\\s*", text, Interval::point));
    }

    private static Optional<Bounded> oneSided(String sign, String text, DoubleFunction<Interval> limits) {
        return match(SUBJECT + sign + NUMBER, text)
                .map(form -> new Bounded(form.group(1), limits.apply(number(form.group(2)))));
    }

    private static Bounded between(String subject, String low, String high) {
        return new Bounded(subject, span(subject, number(low), number(high)));
    }

    /** What follows a subject in the text that {@link #bounded} reads. */
    public static String of(Interval limits) {
        if (Double.isInfinite(limits.low())) {
            return " <= " + Numbers.exact(limits.high());
        }
        return Double.isInfinite(limits.high())
                ? " >= " + Numbers.exact(limits.low())
                : " between " + Numbers.exact(limits.low()) + " and " + Numbers.exact(limits.high());
    }

    /** What stands before the limits, in a text that ends as {@link #of(Interval)} writes them. */
    public static String withoutLimits(String text) {
        return text.substring(
                0,
                Stream.of(" <= ", " >= ", " between ")
                        .mapToInt(text::lastIndexOf)
                        .max()
                        .orElseThrow());
    }

    /** The match of the whole text, in any letter case. */
    public static Optional<Matcher> match(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(text.strip());
        // A repeated group takes a stack frame for each character.
        return text.length() <= MAX_LENGTH && matcher.matches() ? Optional.of(matcher) : Optional.empty();
    }

    /**
     * The interval between two ends that the user gave.
     *
     * @throws InputException if they are equal or in the wrong order
     */
    public static Interval span(String name, double low, double high) {
        if (low == high) {
            double room = low == 0 ? 1 : Numbers.round(Math.abs(low) / 100, 1);
            throw new InputException(
                    "Both limits of " + name + " are " + Numbers.exact(low) + ". Leave room between them, as in "
                            + new Interval(Numbers.round(low - room, 12), Numbers.round(low + room, 12)) + ".");
        }
        if (low > high) {
            throw new InputException("The limits of " + name + " are in the wrong order. Give the lower first: "
                    + new Interval(high, low) + ".");
        }
        return new Interval(low, high);
    }

    /** The value of a text that matches {@link #NUMBER}. */
    public static double number(String text) {
        double value = Double.parseDouble(text.replace('−', '-'));
        if (Math.abs(value) > 1e100) {
            throw new InputException(text + " is too large. Choose a unit in which it is below 1e100.");
        }
        return value + 0.0;
    }

    /** The parts between commas that are not in quotes. They keep their quotes. */
    public static List<String> items(String text) {
        return items(text, ',');
    }

    /** The same for another separator. */
    public static List<String> items(String text, char separator) {
        List<String> items = new ArrayList<>();
        boolean inQuotes = false;
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || (text.charAt(at) == separator && !inQuotes)) {
                items.add(text.substring(start, at).strip());
                start = at + 1;
            } else if (text.charAt(at) == '"') {
                inQuotes = !inQuotes;
            }
        }
        return items;
    }

    public static String unquoted(String text) {
        String bare = text.strip();
        return bare.matches(QUOTED) ? bare.substring(1, bare.length() - 1).replace("\"\"", "\"") : bare;
    }

    /** The text, in quotes unless it is one word or number. */
    public static String quoted(String text) {
        return text.matches("[\\p{L}\\p{N}_]+|" + NUMBER) ? text : inQuotes(text);
    }

    /** The text in quotes, whatever it is. */
    static String inQuotes(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }
}
