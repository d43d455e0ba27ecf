package org.camber.effects.regression;

import java.util.stream.Collectors;
import org.camber.core.model.Domain;
import org.camber.core.shared.region.PseudoComponents;
import org.camber.core.shared.text.Numbers;

/** What the tables of a mixture's model and of its effects both say. */
public final class MixtureWording {

    /** How the linear blending is tested. */
    public static final String LINEAR_BLENDING =
            "The linear blending is tested as a whole, for what it adds to the mean.";

    private MixtureWording() {}

    /** How to read Scheffé's coefficients of the coded components. */
    public static String coding(Domain domain, PseudoComponents pseudo) {
        double total = pseudo.components().total();
        if (pseudo.areProportions()) {
            return "The components are proportions that add up to 1, so there is no constant. A component's own coefficient is the response with"
                    + " that component alone, and is not tested against 0.";
        }
        String shares = pseudo.components().inputs().stream()
                .map(j -> (pseudo.lows().get(j) == 0
                                ? domain.input(j).name()
                                : "(" + domain.input(j).name() + " - "
                                        + Numbers.exact(Numbers.roundWithin(
                                                pseudo.lows().get(j), total, 9)) + ")")
                        + " / " + Numbers.exact(Numbers.roundWithin(pseudo.width(), total, 9)))
                .collect(Collectors.joining(", "));
        return "The pseudo-components are " + shares
                + ". They add up to 1, so there is no constant. A component's own coefficient is the response"
                + " with all others at their lowest, and is not tested against 0.";
    }
}
