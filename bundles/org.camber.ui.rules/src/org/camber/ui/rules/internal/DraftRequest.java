package org.camber.ui.rules.internal;

import org.camber.core.rules.RuleFile;

/** A text of rules, to be tried on a model. Two are equal if they differ only in comments that move no rule. */
record DraftRequest(DraftSubject subject, RuleFile rules) {
    static DraftRequest of(DraftSubject subject, String text) {
        return new DraftRequest(subject, RuleFile.parse(subject.fileName(), text));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DraftRequest request
                && subject.equals(request.subject)
                && rules.rules().equals(request.rules.rules())
                && rules.errors().equals(request.rules.errors());
    }

    @Override
    public int hashCode() {
        return rules.rules().hashCode();
    }
}
