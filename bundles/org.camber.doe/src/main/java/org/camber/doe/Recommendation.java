package org.camber.doe;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The designs that a budget allows, judged by their power to find a change of a given size. Immutable. */
public final class Recommendation {
    private final List<Designer.Proposal> proposals;
    private final Optional<Designer.Proposal> beyondBudget;
    private final Map<Designer.Proposal, Power> powers;

    Recommendation(
            List<Designer.Proposal> proposals,
            Optional<Designer.Proposal> beyondBudget,
            Map<Designer.Proposal, Power> powers) {
        this.proposals = List.copyOf(proposals);
        this.beyondBudget = beyondBudget;
        this.powers = Map.copyOf(powers);
    }

    /** Those within the budget, the recommended one first. */
    public List<Designer.Proposal> proposals() {
        return proposals;
    }

    /** Whether the recommended design has sufficient power for every term of its model. */
    public boolean isSufficient() {
        return power(proposals.get(0)).isSufficient();
    }

    /** If the budget is too small, a design for the same model that has sufficient power, unless none was found. */
    public Optional<Designer.Proposal> beyondBudget() {
        return beyondBudget;
    }

    /** The power of one of these designs. */
    public Power power(Designer.Proposal proposal) {
        return Optional.ofNullable(powers.get(proposal))
                .orElseThrow(() -> new IllegalArgumentException("That design was not proposed."));
    }
}
