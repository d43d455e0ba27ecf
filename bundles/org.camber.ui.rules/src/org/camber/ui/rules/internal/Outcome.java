package org.camber.ui.rules.internal;

import java.util.List;
import org.camber.ui.internal.look.Tone;

/**
 * What became of a rule, in the words of a list.
 *
 * @param parts for a rule that stands for several, or serves several models, the outcome of each
 */
record Outcome(String rule, int line, Tone tone, String verdict, String cost, List<Outcome> parts) {
    Outcome {
        parts = List.copyOf(parts);
    }
}
