package org.camber.doe;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.camber.core.design.Layout;
import org.camber.core.table.Table;
import org.camber.doe.internal.plan.ModelTerms;

/**
 * A planned experiment.
 *
 * @param description what it is, in a few words
 * @param table the runs in the order in which to make them: {@code run_order}, {@code std_order}, {@code block} if
 *     there are several, {@code whole_plot} if some factors are hard to change, the factors, and an empty column for each response
 * @param factors the names of the factors' columns
 * @param responses the names of the responses' columns
 * @param efficiency empty if the runs cannot estimate even the main effects
 * @param correlations between the terms up to degree 2, or between the main effects alone where those would be over
 *     300: a first column {@code term} with their names, and then a column for each; blank for a constant term
 * @param resolution that of a regular fraction
 * @param aliases chains of main effects and two-factor interactions that a regular fraction cannot tell apart
 * @param warnings what the user should look into, such as runs outside the ranges
 */
public record Design(
        String description,
        Table table,
        List<String> factors,
        List<String> responses,
        Optional<Efficiency> efficiency,
        Table correlations,
        OptionalInt resolution,
        List<String> aliases,
        List<String> notes,
        List<String> warnings) {
    public Design {
        factors = List.copyOf(factors);
        responses = List.copyOf(responses);
        aliases = List.copyOf(aliases);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }

    /**
     * How well n runs, existing ones included, determine a polynomial of p terms, with each range coded as -1 to 1. With
     * whole plots, X'V⁻¹X stands for X'X, where the plots differ as much as the runs within one.
     *
     * @param model for chosen terms, the lowest order that holds them
     * @param d {@code det(X'X)^(1/p) / n}: 1 for an orthogonal two-level design, and about 0.5 at best with squares. For a mixture it is
     *     relative to the best that was found for any number of runs
     * @param g {@code p / n} over the greatest variance of a prediction that was found in the region; at most 1
     * @param averageVariance of a prediction over the region, in units of one run's variance: the I criterion
     * @param modelName what the polynomial is called in a sentence, such as "Scheffé's quadratic model"
     */
    public record Efficiency(
            Layout.Order model, int terms, double d, double g, double averageVariance, String modelName) {
        /** For all terms of an order, without a mixture. */
        public Efficiency(Layout.Order model, int terms, double d, double g, double averageVariance) {
            this(model, terms, d, g, averageVariance, "the " + ModelTerms.word(model) + " model");
        }
    }
}
