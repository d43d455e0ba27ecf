package org.camber.core.fit;

import java.util.List;
import org.camber.core.model.Requirement;
import org.camber.core.shared.text.Words;

/**
 * A rule that the runs contradict beyond their noise.
 *
 * @param lines the lines of the runs that speak against it most, worst first
 */
public record Dispute(Requirement requirement, List<Integer> lines) {
    public Dispute {
        lines = List.copyOf(lines);
    }

    /** The warning for the user. */
    public String message() {
        return "The data contradict " + requirement.stated() + " by more than their noise, most of all in "
                + Words.lines(lines.stream().sorted().toList()) + " of the table. Check the rule and those runs.";
    }
}
