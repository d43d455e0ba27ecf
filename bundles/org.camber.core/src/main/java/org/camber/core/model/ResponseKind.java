package org.camber.core.model;

/** What the values of a response are. That decides their possible range, and how their variance follows their mean. */
public enum ResponseKind {
    /** Any number. */
    MEASUREMENT,
    /** A number of events, such as defects, in one unit; or their mean over {@link Runs#weight} units. */
    COUNT,
    /** The share of successes, from 0 to 1, among {@link Runs#weight} trials. Pass or fail is that of one trial. */
    PROPORTION
}
