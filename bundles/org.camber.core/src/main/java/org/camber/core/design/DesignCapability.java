package org.camber.core.design;

/**
 * Something that a {@link DesignKind} can heed beyond the factors' ranges. A kind is never given a request that needs a
 * capability which it does not declare. Later releases add more.
 */
public enum DesignCapability {
    /** Its runs keep the request's linear limits. */
    LIMITS,
    /** Its runs complement the request's existing ones. */
    EXISTING_RUNS,
    /** The components of its runs add up to the total of the request's mixture. */
    MIXTURES,
    /** None of its runs has one of the request's forbidden combinations. */
    FORBIDDEN_COMBINATIONS,
    /** It forms {@link Layout#wholePlots}, within each of which the factors that are hard to change keep one setting. */
    WHOLE_PLOTS,
    /**
     * It spaces a {@link DesignFactor#logarithmic} factor itself. Any other kind is asked for the factor's logarithm instead,
     * which is possible unless a limit or a forbidden combination names the factor.
     */
    LOGARITHMIC_RANGES
}
