package org.camber.core.fit;

import java.util.List;
import java.util.Optional;

/**
 * What an engineer asks of a model before she trusts it.
 *
 * @param validation the errors on runs that the fit did not see; empty where the design does not allow that
 * @param lackOfFit empty without replicates
 * @param shares for each input, in the domain's order
 * @param interactions the pairs of inputs that matter, the strongest first
 * @param suspects runs that lie far from what the others predict, the farthest first
 * @param withoutSuspects what the model would be without them; empty if there are none
 */
public record Diagnostics(
        Optional<Validation> validation,
        Optional<LackOfFit> lackOfFit,
        List<Share> shares,
        List<Interaction> interactions,
        List<Suspect> suspects,
        List<Dispute> disputes,
        List<String> warnings,
        Optional<SuspectInfluence> withoutSuspects) {
    public Diagnostics {
        shares = List.copyOf(shares);
        interactions = List.copyOf(interactions);
        suspects = List.copyOf(suspects);
        disputes = List.copyOf(disputes);
        warnings = List.copyOf(warnings);
    }

    /** Diagnostics that do not say what the model would be without its suspects. */
    public Diagnostics(
            Optional<Validation> validation,
            Optional<LackOfFit> lackOfFit,
            List<Share> shares,
            List<Interaction> interactions,
            List<Suspect> suspects,
            List<Dispute> disputes,
            List<String> warnings) {
        this(validation, lackOfFit, shares, interactions, suspects, disputes, warnings, Optional.empty());
    }

    /**
     * Cross-validation, with all tuning redone in each fold. Replicates and whole plots are left out together, but never
     * a design's whole centre. A run that every fit needs, such as the only one of its level, is never left out.
     *
     * @param r2 against the mean, which with blocks is that of each block
     * @param predictions for each of the task's runs, by the fit that left it out; NaN if none did
     */
    public record Validation(int folds, double rmse, double r2, List<Double> predictions) {
        public Validation {
            predictions = List.copyOf(predictions);
        }
    }

    /**
     * The scatter among replicates, and the F test of whether the model misses the settings' means by more. The test is made
     * on the model's own scale, and replicates are runs at one setting within a block or whole plot.
     *
     * @param pureError the standard deviation of replicates, in the response's unit
     * @param f NaN, like p, where the model has as many parameters as there are settings, or replicates agree exactly
     * @param p the chance of so large an F if the model were right
     */
    public record LackOfFit(double pureError, int pureFreedom, double freedom, double f, double p) {}

    /**
     * An input's share of the variance of the model's predictions over the domain: Sobol's indices. Within a region, the input
     * moves as far as that allows, and a mixture's component with the others in proportion.
     *
     * @param alone its main effect
     * @param total with all its interactions
     */
    public record Share(String input, double alone, double total) {}

    /** The share of the variance that two inputs cause only together. */
    public record Interaction(String first, String second, double share) {}

    /**
     * A run that may be wrong.
     *
     * @param predicted what a fit without it predicts
     */
    public record Suspect(int line, double measured, double predicted) {}
}
