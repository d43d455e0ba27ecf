package org.camber.core.shared.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.shared.runs.Points;

/** A limit on a weighted sum, with its names as they were written. {@code toString} reads back as a sum. */
public record LinearLimitText(List<Term> terms, Interval limits) {
    private static final Pattern TERM = Pattern.compile("\\s*([-+−])?\\s*(?:" + Phrases.NUMBER + "\\s*\\*?\\s*)?("
            + Phrases.QUOTED + "|[^-+−*\"\\d\\s][^-+−*\"]*)?\\s*");

    /** A hyphen within a word is no operator. */
    private static final Pattern OPERATOR = Pattern.compile("[+*]|(?:^|\\s)[-−]|[-−]\\s");

    /** A comparison with what is meant as a number, though it may have a decimal comma or a unit. */
    private static final Pattern MISSPELT = Pattern.compile("[^-+−*]*[<>≤≥]=?\\s*(?:[-+−]?[\\d.,][^-+−*]*)?");

    public LinearLimitText {
        terms = List.copyOf(terms);
    }

    /** A name with its factor in the sum. */
    public record Term(double weight, String name) {}

    /** Whether the text means a limit on a sum, and not on one plain name. */
    public static boolean isSum(String text) {
        return Phrases.bounded(text)
                .map(limit -> OPERATOR.matcher(limit.subject().strip().replaceAll(Phrases.QUOTED, "x"))
                        .find())
                .orElseGet(() ->
                        text.matches(".*[<>≤≥].*") && !MISSPELT.matcher(text).matches());
    }

    /**
     * Reads {@code a + 2*b <= 10}, {@code a >= b} or {@code a - b between 1 and 4}.
     *
     * @throws InputException if the text is anything else
     */
    public static LinearLimitText parse(String text) {
        List<Term> terms = new ArrayList<>();
        Optional<Phrases.Bounded> bounded =
                Phrases.bounded(text.replaceFirst("(?i)\\sbetween\\s+(\\S+)\\s+and\\s+\\1\\s*$", " = $1"));
        String[] sides = text.split("<=?|>=?|≤|≥", -1);
        Interval limits;
        double constant;
        if (bounded.isPresent()) {
            constant = add(bounded.get().subject(), 1, terms, text);
            limits = bounded.get().limits();
        } else if (sides.length == 2) {
            constant = add(sides[0], 1, terms, text) + add(sides[1], -1, terms, text);
            limits = text.contains("<") || text.contains("≤") ? Interval.atMost(0) : Interval.atLeast(0);
        } else {
            throw unreadable(text);
        }
        if (limits.isPoint()) {
            throw new InputException("The limit '" + text
                    + "' leaves the runs no room. If its factors are the components of a blend, name them as a mixture."
                    + " Otherwise leave one of them out, since it follows"
                    + " from the others, and limit the sum of the rest with <= and >=.");
        }
        if (terms.isEmpty()) {
            throw unreadable(text);
        }
        return new LinearLimitText(terms, new Interval(limits.low() - constant, limits.high() - constant));
    }

    /** Adds the terms with a name to the list, and returns the sum of the others. */
    private static double add(String side, int sign, List<Term> terms, String text) {
        Matcher term = TERM.matcher(side);
        double constant = 0;
        int at = 0;
        do {
            if (!term.region(at, side.length()).lookingAt()
                    || (at > 0 && term.group(1) == null)
                    || (term.group(2) == null && term.group(3) == null)) {
                throw unreadable(text);
            }
            double weight = (term.group(1) == null || term.group(1).equals("+") ? sign : -sign)
                    * (term.group(2) == null ? 1 : Phrases.number(term.group(2)));
            if (term.group(3) == null) {
                constant += weight;
            } else {
                terms.add(new Term(weight, Phrases.unquoted(term.group(3))));
            }
            at = term.end();
        } while (at < side.length());
        return constant;
    }

    private static InputException unreadable(String text) {
        return new InputException("Cannot read the limit '" + text
                + "'. Write a sum of factors, as in a + 2*b <= 10 or a - b between 1 and 4.");
    }

    /**
     * A weight for each of some inputs.
     *
     * @param index finds a name's input, or throws
     * @throws InputException if the terms cancel
     */
    public List<Double> weights(int inputs, ToIntFunction<String> index) {
        double[] weights = new double[inputs];
        terms.forEach(term -> weights[index.applyAsInt(term.name())] += term.weight());
        if (Arrays.stream(weights).allMatch(weight -> weight == 0)) {
            throw unreadable(toString());
        }
        return Points.list(weights);
    }

    public LinearLimitText renamed(UnaryOperator<String> rename) {
        return new LinearLimitText(
                terms.stream()
                        .map(term -> new Term(term.weight(), rename.apply(term.name())))
                        .toList(),
                limits);
    }

    /** The sum without its limits. */
    public String sum() {
        StringBuilder sum = new StringBuilder();
        for (Term term : terms) {
            double size = Math.abs(term.weight());
            // A name that starts with a digit would read as a weight.
            String name = term.name().matches("\\p{L}.*") ? Phrases.quoted(term.name()) : Phrases.inQuotes(term.name());
            sum.append(sum.isEmpty() ? (term.weight() < 0 ? "-" : "") : term.weight() < 0 ? " - " : " + ")
                    .append(size == 1 && terms.size() > 1 ? "" : Numbers.exact(size) + "*")
                    .append(name);
        }
        return sum.toString();
    }

    @Override
    public String toString() {
        return sum() + Phrases.of(limits);
    }
}
