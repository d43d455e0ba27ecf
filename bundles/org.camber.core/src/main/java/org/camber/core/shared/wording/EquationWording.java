package org.camber.core.shared.wording;

import org.camber.core.model.Model;

/** Which equations are shown only on request, and what is said in their place. */
public final class EquationWording {
    /** A full quadratic in four inputs still shows. */
    private static final int MAX_TERMS = 15;

    private EquationWording() {}

    /** Whether a model's equation has more terms than anyone reads. */
    public static boolean isLong(Model model) {
        return model.surface().terms() > MAX_TERMS;
    }

    /**
     * The sentence that stands for a long equation.
     *
     * @param showing how this front shows it, as in "--equation prints it"
     * @param shortOption this front's name for {@link ShortOption}
     */
    public static String instead(Model model, String showing, String shortOption) {
        return "It has " + model.surface().terms() + " terms: " + showing
                + (ShortOption.isSet(model.recipe().options())
                        ? "."
                        : ", and " + shortOption + " seeks a formula with few terms that predicts about as well.");
    }
}
