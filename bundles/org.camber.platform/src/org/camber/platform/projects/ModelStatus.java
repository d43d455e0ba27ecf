package org.camber.platform.projects;

/** What the user is told of a model at a glance. */
public enum ModelStatus {
    CHECKING("checking"),
    UNFITTED("not fitted"),
    FITTING("fitting"),
    /** Up to date, and every one of its rules is proved. */
    PROVED("proved"),
    NOT_PROVED("not proved"),
    /** Up to date, with nothing to prove. */
    NO_RULES("no rules"),
    STALE("stale"),
    FAILED("failed");

    private final String word;

    ModelStatus(String word) {
        this.word = word;
    }

    public String word() {
        return word;
    }

    /** Whether the result is that of the files as they are. */
    public boolean isCurrent() {
        return this == PROVED || this == NOT_PROVED || this == NO_RULES;
    }
}
