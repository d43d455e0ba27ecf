package org.camber.core.shared.likelihood;

import java.util.ArrayList;
import java.util.List;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;

/** Says how the noise varies. */
final class NoiseWording {
    private NoiseWording() {}

    /** The last sentence is left open. */
    static String varying(Domain domain, VarianceFunction function, double ratio, boolean ownScale) {
        String response = domain.response().name();
        List<String> growing = new ArrayList<>();
        List<String> falling = new ArrayList<>();
        List<String> levels = new ArrayList<>();
        for (VarianceFunction.InputTerm term : function.terms()) {
            Factor input = domain.input(term.input());
            if (term.level().isPresent()) {
                levels.add((term.coefficient() > 0 ? "is larger where " : "is smaller where ") + input.name() + " is "
                        + input.describe(term.level().getAsInt()));
            } else {
                (term.coefficient() > 0 ? growing : falling).add(input.name());
            }
        }
        if (function.meanSlope() != 0) {
            List<String> same = function.meanSlope() > 0 ? growing : falling;
            same.add((same.isEmpty() ? "" : "with ") + response + " itself");
        }
        List<String> ways = new ArrayList<>();
        if (!growing.isEmpty()) {
            ways.add("grows with " + Words.list(growing));
        }
        if (!falling.isEmpty()) {
            ways.add("falls with " + Words.list(falling));
        }
        ways.addAll(levels);
        return (ownScale ? "The" : "On the model's scale, the") + " noise of " + response + " "
                + String.join(", and ", ways)
                + ". The noisiest runs scatter about " + Numbers.exact(Numbers.round(ratio, 2))
                + " times as much as the quietest";
    }
}
