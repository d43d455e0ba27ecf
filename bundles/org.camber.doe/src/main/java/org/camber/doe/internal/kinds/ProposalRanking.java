package org.camber.doe.internal.kinds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.design.DesignKind;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.fit.Catalog;
import org.camber.core.shared.region.SettableValues;
import org.camber.doe.Designer;
import org.camber.doe.internal.plan.LogarithmicFactors;

/** The designs that are proposed for one request and budget, each with a merit from 0 to about 100. */
final class ProposalRanking {
    /** What a design loses by leaving over a quarter of the budget unused. */
    private static final int UNUSED_BUDGET = 8;

    private final Catalog catalog;
    private final DesignRequest request;
    private final int budget;
    private final List<Ranked> ranked = new ArrayList<>();

    private record Ranked(double merit, Designer.Proposal proposal) {}

    /** Takes the runs that can be afforded in each replicate. */
    ProposalRanking(Catalog catalog, DesignRequest request, int budget) {
        this.catalog = catalog;
        this.request = request;
        this.budget = budget;
    }

    DesignRequest request() {
        return request;
    }

    int budget() {
        return budget;
    }

    /** Whether some factor can be set between its ends. */
    boolean hasCentre() {
        return SettableValues.of(request.factors()).stream().anyMatch(SettableValues::hasMiddle);
    }

    /** A kind's runs, unless it refuses the request. It is for the kinds that need no long search. */
    Optional<Layout> layout(String id, DesignRequest asked) {
        DesignKind kind = catalog.design(id);
        if (!kind.capabilities().containsAll(asked.needs())) {
            return Optional.empty();
        }
        try {
            return Optional.of(LogarithmicFactors.layout(asked, linear -> kind.generate(linear, Progress.NONE)));
        } catch (InputException refusal) {
            return Optional.empty();
        }
    }

    /** Proposes a design if it heeds the request, and fits the budget with the fewest centre points that it needs. */
    void offer(
            String id,
            DesignRequest asked,
            double runs,
            int fewestCentres,
            int mostCentres,
            double merit,
            String reason) {
        DesignKind kind = catalog.design(id);
        int centres = (int) Math.min(hasCentre() ? mostCentres : 0, budget - runs);
        if (centres >= fewestCentres
                && Math.max(2, runs * request.replicates()) >= 2 * request.blocks()
                && kind.capabilities().containsAll(asked.needs())) {
            int total = (int) runs + centres;
            Designer.Proposal proposal = new Designer.Proposal(
                    kind, asked.withRuns((int) runs).withCentrePoints(centres), total * request.replicates(), reason);
            ranked.add(new Ranked(merit - (4 * total < 3 * budget ? UNUSED_BUDGET : 0), proposal));
        }
    }

    /** The best first. */
    List<Designer.Proposal> proposals() {
        return ranked.stream()
                .sorted(Comparator.comparingDouble(Ranked::merit).reversed())
                .map(Ranked::proposal)
                .toList();
    }
}
