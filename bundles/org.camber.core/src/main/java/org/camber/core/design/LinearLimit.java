package org.camber.core.design;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.internal.Names;
import org.camber.core.internal.Phrases;

/**
 * A limit on a weighted sum of numeric factors, which cuts a corner off the region of an experiment.
 *
 * @param text as the user wrote it
 * @param weights one for each of the request's factors, in their order
 */
public record LinearLimit(String text, List<Double> weights, Interval limits) {
    private static final Pattern TERM = Pattern.compile("\\s*([-+−])?\\s*(?:" + Phrases.NUMBER + "\\s*\\*?\\s*)?("
            + Phrases.QUOTED + "|[^-+−*\"\\d\\s][^-+−*\"]*)?\\s*");

    public LinearLimit {
        weights = List.copyOf(weights);
    }

    /**
     * Reads {@code a + 2*b <= 10}, {@code a >= b} or {@code a - b between 1 and 4}.
     *
     * @throws InputException if the text is anything else, or names anything but numeric factors
     */
    public static LinearLimit parse(String text, List<DesignFactor> factors) {
        double[] sum = new double[factors.size() + 1];
        Optional<Phrases.Bounded> bounded =
                Phrases.bounded(text.replaceFirst("(?i)\\sbetween\\s+(\\S+)\\s+and\\s+\\1\\s*$", " = $1"));
        String[] sides = text.split("<=?|>=?|≤|≥", -1);
        Interval limits;
        if (bounded.isPresent()) {
            add(bounded.get().subject(), 1, sum, factors, text);
            limits = bounded.get().limits();
        } else if (sides.length == 2) {
            add(sides[0], 1, sum, factors, text);
            add(sides[1], -1, sum, factors, text);
            limits = text.contains("<") || text.contains("≤") ? Interval.atMost(0) : Interval.atLeast(0);
        } else {
            throw unreadable(text);
        }
        if (limits.isPoint()) {
            throw new InputException(
                    "The limit '" + text + "' leaves the runs no room. Leave one of its factors out, since it follows"
                            + " from the others, and limit the sum of the rest with <= and >=.");
        }
        double constant = sum[factors.size()];
        List<Double> weights = Arrays.stream(sum, 0, factors.size()).boxed().toList();
        if (weights.stream().allMatch(weight -> weight == 0)) {
            throw unreadable(text);
        }
        return new LinearLimit(text.strip(), weights, new Interval(limits.low() - constant, limits.high() - constant));
    }

    /** Adds the terms' weights to the sum, whose last entry is the constant. */
    private static void add(String terms, int sign, double[] sum, List<DesignFactor> factors, String text) {
        Matcher term = TERM.matcher(terms);
        int at = 0;
        do {
            if (!term.region(at, terms.length()).lookingAt()
                    || (at > 0 && term.group(1) == null)
                    || (term.group(2) == null && term.group(3) == null)) {
                throw unreadable(text);
            }
            int index = factors.size();
            if (term.group(3) != null) {
                DesignFactor factor = Names.get(Phrases.unquoted(term.group(3)), factors, "factor");
                if (factor.isCategorical()) {
                    throw new InputException(
                            "The limit '" + text + "' names " + factor.name() + ", which is no number.");
                }
                index = factors.indexOf(factor);
            }
            sum[index] += (term.group(1) == null || term.group(1).equals("+") ? sign : -sign)
                    * (term.group(2) == null ? 1 : Phrases.number(term.group(2)));
            at = term.end();
        } while (at < terms.length());
    }

    private static InputException unreadable(String text) {
        return new InputException("Cannot read the limit '" + text
                + "'. Write a sum of factors, as in a + 2*b <= 10 or a - b between 1 and 4.");
    }

    /** The weighted sum at a point. */
    public double sum(double... point) {
        double sum = 0;
        for (int j = 0; j < point.length; j++) {
            sum += weights.get(j) * point[j];
        }
        return sum;
    }
}
