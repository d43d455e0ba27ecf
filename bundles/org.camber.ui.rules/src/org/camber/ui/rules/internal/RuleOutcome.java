package org.camber.ui.rules.internal;

import java.util.List;
import org.camber.ui.widgets.Colors;

/**
 * What became of a rule, in the words of a list.
 *
 * @param parts for a rule that stands for several, or serves several models, the outcome of each
 */
record RuleOutcome(String rule, int line, Colors color, String verdict, String cost, List<RuleOutcome> parts) {
    RuleOutcome {
        parts = List.copyOf(parts);
    }
}
