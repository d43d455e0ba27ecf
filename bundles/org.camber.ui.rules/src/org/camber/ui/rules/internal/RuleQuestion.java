package org.camber.ui.rules.internal;

import java.util.List;
import org.camber.core.Interval;
import org.camber.core.fit.Dispute;
import org.camber.core.rules.Rule;
import org.camber.core.shared.text.Words;

/** Something in a model that the user should look at and answer. */
sealed interface RuleQuestion {
    String text();

    /**
     * The model does something that an engineer may doubt.
     *
     * @param settings those of the slice in which it does so, one for each input
     * @param part where along the input it does so
     * @param remedy the rule that removes it
     */
    record Doubt(String text, List<Double> settings, String input, Interval part, Rule remedy) implements RuleQuestion {
        /** The comment by which a rule file remembers that the user found it plausible. */
        String acceptance() {
            return "# Plausible as the runs have it, so no rule: " + remedy;
        }
    }

    /** The runs contradict a rule. */
    record Disputed(Dispute dispute) implements RuleQuestion {
        @Override
        public String text() {
            return "The runs contradict '" + dispute.requirement().text() + "', most of all in "
                    + Words.lines(dispute.lines().stream().sorted().toList()) + ". Is the rule wrong, or are they?";
        }
    }
}
