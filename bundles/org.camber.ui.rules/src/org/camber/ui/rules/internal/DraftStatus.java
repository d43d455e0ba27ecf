package org.camber.ui.rules.internal;

import java.util.List;
import org.camber.core.fit.ConflictException;
import org.camber.core.model.Finding;
import org.camber.core.rules.RuleError;

/**
 * The mark above the curves, and the line beside it.
 *
 * @param word what the curves are; {@link #PROVED} only for rules that are all in the fit and all proved
 */
record DraftStatus(String word, Kind kind, String line) {
    static final String PROVED = "proved";

    /** What a mark means, which decides its colour. */
    enum Kind {
        NEUTRAL,
        TENTATIVE,
        GOOD,
        DOUBTFUL,
        BAD
    }

    static DraftStatus of(DraftState state) {
        if (state.fault().isPresent()) {
            return new DraftStatus(
                    state.fault().get() instanceof ConflictException ? "cannot hold" : "no fit",
                    Kind.BAD,
                    state.drawn().isPresent() ? "The curves show the runs alone." : "");
        }
        return switch (state.stage()) {
            case WAITING -> new DraftStatus("drafting…", Kind.TENTATIVE, "");
            case PREVIEW ->
                new DraftStatus(
                        "preview, not proved", Kind.TENTATIVE, "What this rule would do. It is not stated yet.");
            case DRAFT -> new DraftStatus("draft, not yet proved", Kind.TENTATIVE, "The proof follows.");
            case DECIDED -> decided(state);
        };
    }

    private static DraftStatus decided(DraftState state) {
        List<Finding> findings = state.decided().orElseThrow().allFindings();
        List<RuleError> leftOut = state.drawn().orElseThrow().leftOut();
        if (!leftOut.isEmpty()) {
            return new DraftStatus(
                    "incomplete",
                    Kind.DOUBTFUL,
                    "Line " + leftOut.get(0).place().line() + " is left out. "
                            + leftOut.get(0).message());
        }
        if (findings.isEmpty()) {
            return new DraftStatus("no rules", Kind.NEUTRAL, "The curves follow the runs alone.");
        }
        return findings.stream()
                .filter(finding -> !finding.verdict().isProved())
                .findFirst()
                .map(open -> new DraftStatus(
                        "not proved",
                        Kind.DOUBTFUL,
                        "'" + open.requirement().text() + "' is "
                                + open.verdict().word() + "."))
                .orElseGet(() -> new DraftStatus(
                        PROVED, Kind.GOOD, state.gain().orElse("Working out what the rules have bought…")));
    }
}
