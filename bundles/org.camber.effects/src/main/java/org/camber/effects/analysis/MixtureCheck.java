package org.camber.effects.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Runs;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;
import org.camber.effects.terms.Term;
import org.camber.effects.terms.TermFormula;

/** Refuses inputs with a constant sum: none of them can change alone, so none has an effect of its own. */
final class MixtureCheck {
    /** The share by which a table's rounding moves the sum. */
    private static final double ROUNDING = 0.021;

    private MixtureCheck() {}

    /**
     * Looks for neighbouring numeric inputs with a constant sum.
     *
     * @param used the inputs that the terms name
     * @throws InputException if it finds some
     */
    static void check(Domain domain, Runs runs, List<Integer> used) {
        List<Integer> amounts = used.stream()
                .filter(j -> domain.input(j) instanceof Factor.Numeric
                        && runs.range(j).low() >= 0)
                .toList();
        for (int first = 0; first < amounts.size(); first++) {
            double[] sums = new double[runs.size()];
            double narrowest = Double.POSITIVE_INFINITY;
            for (int last = first; last < amounts.size(); last++) {
                int input = amounts.get(last);
                Arrays.setAll(sums, run -> sums[run] + runs.input(run, input));
                narrowest = Math.min(narrowest, runs.range(input).width());
                Interval total = Interval.spanning(sums);
                boolean whole = Stream.of(1, 100).anyMatch(value -> Math.abs(total.at(0.5) / value - 1) < ROUNDING);
                if (total.width() <= Math.min(ROUNDING * total.high(), narrowest / 10) && (whole || last - first > 1)) {
                    throw refusal(domain, amounts.subList(first, last + 1), total, used);
                }
            }
        }
    }

    private static InputException refusal(Domain domain, List<Integer> parts, Interval total, List<Integer> used) {
        int last = parts.get(parts.size() - 1);
        String filler = domain.input(last).name();
        List<Term> others = used.stream().filter(j -> j != last).map(Term::of).toList();
        return new InputException(StructuredMessage.of(
                Words.list(parts.stream().map(j -> domain.input(j).name()).toList()) + " add up to "
                        + Numbers.exact(Numbers.round(total.at(0.5), 2))
                        + " in every run, so they are a mixture: none can"
                        + " change alone, and none has an effect of its own. If one is left out, the effect of each other"
                        + " one is that of using it in that one's place.",
                Remedy.set(Setting.TERMS, List.of(TermFormula.write(others, domain)))
                        .after("To leave out " + filler + ",")));
    }
}
