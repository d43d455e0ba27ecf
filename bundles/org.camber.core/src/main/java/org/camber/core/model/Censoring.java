package org.camber.core.model;

/** Where a run's true value lies, compared with the stated one. */
public enum Censoring {
    /** The stated value was measured. */
    NONE,
    /** The true value is smaller, as below a detection limit. */
    BELOW,
    /** The true value is greater, as for a part that still worked when its test was stopped. */
    ABOVE
}
