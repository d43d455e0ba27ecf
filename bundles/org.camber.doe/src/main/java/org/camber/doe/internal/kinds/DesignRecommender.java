package org.camber.doe.internal.kinds;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.fit.Catalog;
import org.camber.core.model.Options;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.runs.Points;
import org.camber.doe.Designer;
import org.camber.doe.internal.plan.DesignRegion;
import org.camber.doe.internal.plan.ModelTerms;
import org.camber.doe.internal.plan.WholePlots;

/**
 * Ranks the designs that a budget allows. One that can fit more comes first, as long as it leaves runs to judge the fit
 * by; among equals, a classical one that uses most of the budget comes before a computed one.
 */
public final class DesignRecommender {
    private static final int CENTRE_POINTS = 3;

    private final ProposalRanking ranking;
    private final DesignRequest request;
    private final DesignRegion region;
    private final int budget;

    private DesignRecommender(Catalog catalog, DesignRequest request, int budget) {
        this.request = request;
        this.budget = budget;
        ranking = new ProposalRanking(catalog, request, budget);
        region = new DesignRegion(request);
    }

    public static List<Designer.Proposal> rank(Catalog catalog, DesignRequest stated, int affordable) {
        DesignRequest request =
                stated.withOptions(Options.NONE).withRuns(OptionalInt.empty()).withCentrePoints(OptionalInt.empty());
        WholePlots.check(request);
        return new DesignRecommender(
                        catalog, request, Math.min(affordable, DesignRequest.MOST_RUNS) / request.replicates())
                .rank(affordable);
    }

    private List<Designer.Proposal> rank(int affordable) {
        new OptimalProposals(ranking, region).add(affordable);
        // A classical split-plot has too few whole plots for any test unless it is replicated, and the optimal ones do
        // as well.
        if (request.hardToChange().isEmpty()) {
            if (!request.existing().isEmpty()) {
                followUps();
            } else if (request.mixture().isPresent()) {
                blends();
            } else if (request.needs().isEmpty()) {
                ClassicalProposals.addTo(ranking);
            }
            spaceFilling();
        }
        List<Designer.Proposal> proposals =
                ranking.proposals().stream().filter(this::determinesChosenTerms).toList();
        if (proposals.isEmpty()) {
            throw new InputException("No design holds so many levels or replicates. Use fewer.");
        }
        return proposals;
    }

    private boolean determinesChosenTerms(Designer.Proposal proposal) {
        if (request.terms().isEmpty() || proposal.kind() instanceof OptimalDesign) {
            return true;
        }
        ModelTerms terms = region.estimable(ModelTerms.chosen(request, Layout.Order.LINEAR));
        if (proposal.kind() instanceof LatinHypercube || proposal.kind() instanceof SobolDesign) {
            return budget >= 2 * terms.size();
        }
        List<double[]> centres =
                region.centres(proposal.request().centrePoints().orElse(0));
        return ranking.layout(proposal.kind().id(), proposal.request())
                .map(layout -> Stream.concat(layout.points().stream(), request.existing().stream())
                        .map(Points::array))
                .filter(points -> region.determines(
                        terms, Stream.concat(points, centres.stream()).toList()))
                .isPresent();
    }

    private void followUps() {
        DesignRequest faces = request.withOption("alpha", "face-centred").withCentrePoints(1);
        ranking.layout(AxialRuns.ID, faces)
                .filter(layout -> layout.model() == Layout.Order.QUADRATIC)
                .ifPresent(
                        layout -> ranking.offer(
                                AxialRuns.ID,
                                faces,
                                layout.points().size() - 1,
                                2,
                                2 * CENTRE_POINTS,
                                90,
                                "Makes a central composite of the runs that were made, which fits a full quadratic within the ranges."));
        ranking.layout(FoldOver.ID, request.withCentrePoints(0))
                .filter(layout -> FoldOver.freesMainEffects(request))
                .ifPresent(layout -> ranking.offer(
                        FoldOver.ID,
                        request,
                        layout.points().size(),
                        0,
                        TwoLevelRuns.existing(request).centrePoints(),
                        43,
                        "Mirrors the runs that were made, which frees the main effects of two-factor interactions."));
    }

    private void blends() {
        boolean simplex = blend(
                "simplex-centroid", 90, "Runs every blend of the components in equal parts, and fits curved blending");
        simplex |= blend(
                "simplex-lattice",
                89,
                "Runs each component alone and each pair half and half, and fits curved blending");
        if (!simplex) {
            blend(
                    "extreme-vertices",
                    68,
                    "Runs corners and edges of the region that the bounds leave, and fits curved blending");
        }
    }

    /** Returns whether the kind suits the region, whatever the budget. */
    private boolean blend(String id, double merit, String does) {
        boolean alone = request.mixture().orElseThrow().components().size()
                == request.factors().size();
        Optional<Layout> found = ranking.layout(id, request);
        found.ifPresent(layout -> {
            int runs = layout.points().size();
            boolean judged = Math.min(budget, runs + CENTRE_POINTS)
                    >= ModelTerms.chosen(request, layout.model()).size() + request.blocks() + 1;
            ranking.offer(
                    id,
                    request,
                    runs,
                    0,
                    CENTRE_POINTS,
                    alone && judged ? merit : merit - 40,
                    does
                            + (alone
                                    ? "."
                                    : ". It repeats that at both ends of the other factors, so it shows no curvature in those."));
        });
        return found.isPresent();
    }

    private void spaceFilling() {
        if (SettableValues.of(request.factors()).stream()
                .anyMatch(settable -> !settable.categorical() && settable.count() >= budget)) {
            boolean ample = budget
                    >= Math.max(10 * request.factors().size(), 3 * ModelTerms.count(request, Layout.Order.QUADRATIC));
            // In a cut region, the edges matter most, and an optimal design reaches them.
            ranking.offer(
                    "latin-hypercube",
                    request,
                    budget,
                    0,
                    0,
                    !ample ? 11 : region.isLimited() ? 80 : 100,
                    ample
                            ? "There are runs enough to go beyond a quadratic, and a new value in every run shows steps and plateaus."
                            : "Shows each factor's shape at many values, but so few runs estimate effects less precisely.");
            ranking.offer(
                    "sobol",
                    request,
                    budget,
                    0,
                    0,
                    ample ? 72 : 10,
                    "Fills the region a little less evenly than a Latin hypercube, but can be extended run by run.");
        }
    }
}
