package org.camber.doe.shared.wording;

import java.util.Comparator;
import java.util.List;
import org.camber.doe.Optimum;

/** How settings meet a goal, or all goals. From the best to the worst. */
public enum GoalStatus {
    MET("met", "goals met"),
    /** The prediction keeps the limit, but most single runs will not. */
    MET_ON_AVERAGE("met on average only", "met on average only"),
    OUT_OF_REACH("out of reach", "out of reach");

    /** Below this chance that one run keeps a limit, the scatter is too wide for the goal. On a limit, the chance is even. */
    private static final double MIN_CHANCE = 0.4;

    private final String word;
    private final String summary;

    GoalStatus(String word, String summary) {
        this.word = word;
        this.summary = summary;
    }

    public static GoalStatus of(Optimum.Outcome outcome) {
        return !outcome.reached() ? OUT_OF_REACH : outcome.probability().orElse(1) >= MIN_CHANCE ? MET : MET_ON_AVERAGE;
    }

    /** That of the goal which fares worst. */
    public static GoalStatus of(List<Optimum.Outcome> outcomes) {
        return outcomes.stream()
                .map(GoalStatus::of)
                .max(Comparator.naturalOrder())
                .orElse(MET);
    }

    /** For one goal. */
    public String word() {
        return word;
    }

    /** For all goals together. */
    public String summary() {
        return summary;
    }
}
