package org.camber.doe.internal.kinds;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.shared.text.Words;
import org.camber.doe.internal.plan.DesignRegion;
import org.camber.doe.internal.plan.ModelTerms;
import org.camber.doe.internal.plan.WholePlots;

/** Proposes the optimal designs, which heed any request: for the chosen terms, or else for the largest model that the budget allows. */
final class OptimalProposals {
    private final ProposalRanking ranking;
    private final DesignRequest request;
    private final DesignRegion region;
    private final int runs;

    OptimalProposals(ProposalRanking ranking, DesignRegion region) {
        this.ranking = ranking;
        this.region = region;
        request = ranking.request();
        runs = Math.min(ranking.budget(), OptimalDesign.MAX_RUNS);
    }

    /**
     * Adds them.
     *
     * @throws InputException if the runs or the whole plots are too few for the chosen terms, or even for the main effects
     */
    void add(int affordable) {
        if (request.terms().isPresent()) {
            ModelTerms terms = region.estimable(ModelTerms.chosen(request, Layout.Order.LINEAR));
            require(terms, affordable, "The chosen terms", "choose fewer terms");
            boolean curved = terms.order().compareTo(Layout.Order.QUADRATIC) >= 0
                    || request.mixture().isPresent();
            offer("i-optimal", request, terms, curved ? 102 : 101, "Predicts most precisely from the chosen terms");
            offer("d-optimal", request, terms, curved ? 101 : 102, "Estimates the chosen terms most precisely");
            return;
        }
        if (ModelTerms.count(request, Layout.Order.LINEAR) > ModelTerms.MAX_TERMS) {
            return;
        }
        require(
                ModelTerms.of(request, Layout.Order.LINEAR),
                affordable,
                "Even the main effects of these factors",
                "hold some factors constant");
        Stream.of(Layout.Order.QUADRATIC, Layout.Order.INTERACTIONS, Layout.Order.LINEAR)
                .filter(order -> (ranking.hasCentre() || order != Layout.Order.QUADRATIC)
                        && ModelTerms.count(request, order) <= ModelTerms.MAX_TERMS)
                .map(order -> region.estimable(ModelTerms.of(request, order)))
                .filter(terms -> spare(terms) >= 0
                        && (request.hardToChange().isEmpty() || plots(terms).isPresent()))
                .findFirst()
                .ifPresent(this::offer);
    }

    private void require(ModelTerms terms, int affordable, String subject, String otherwise) {
        int replicates = request.replicates();
        int forBlocks = request.blocks() == 1 ? 1 : (2 * request.blocks() + replicates - 1) / replicates;
        int fewest = Math.max(forBlocks, runs - spare(terms));
        if (!request.hardToChange().isEmpty()) {
            int plots = request.wholePlots().orElse(fewestPlots(terms));
            if (plots < fewestPlots(terms)) {
                throw new InputException(subject + " need " + Words.list(request.hardToChange()) + " to be set "
                        + fewestPlots(terms) + " times, not " + plots + ". Allow " + fewestPlots(terms)
                        + " whole plots, or " + otherwise + ".");
            }
            fewest = Math.max(fewest, fewestRuns(terms, plots));
        }
        if (affordable < replicates * fewest) {
            throw new InputException(subject + " need " + replicates * fewest + " runs"
                    + request.wholePlots().stream()
                            .mapToObj(plots -> " in " + plots + " whole plots")
                            .findAny()
                            .orElse("")
                    + ", not " + affordable + ". Allow " + replicates * fewest + ", or " + otherwise + ".");
        }
    }

    private int spare(ModelTerms terms) {
        return runs - OptimalDesign.minRuns(request, terms, region) - request.blocks() + 1;
    }

    /** Enough to test the factors that are hard to change. Replicates repeat the plots, and so do that themselves. */
    private int fewestPlots(ModelTerms terms) {
        int columns = request.existing().isEmpty() ? WholePlots.columns(terms, request) : 1;
        return Math.max(2, columns + request.blocks() - (request.replicates() > 1 ? 1 : 0));
    }

    /** Enough to test the other factors too. */
    private int fewestRuns(ModelTerms terms, int plots) {
        int within = request.existing().isEmpty() ? terms.size() - WholePlots.columns(terms, request) : 0;
        return plots + within + 1;
    }

    /** The requested number of whole plots, or else a few more than the fewest; if possible so many that they have equal sizes. */
    private OptionalInt plots(ModelTerms terms) {
        int fewest = fewestPlots(terms);
        int usual = Math.max(fewest + 1, runs / 6);
        IntStream counts = request.wholePlots().isPresent()
                ? request.wholePlots().stream()
                : IntStream.concat(
                        IntStream.rangeClosed(usual, Math.min(3 * usual / 2, runs / 2))
                                .filter(count -> runs % count == 0),
                        IntStream.of(usual, fewest));
        return counts.filter(count -> count >= fewest && fewestRuns(terms, count) <= runs)
                .findFirst();
    }

    private void offer(ModelTerms terms) {
        DesignRequest asked = request.withOption("model", ModelTerms.word(terms.order()));
        boolean mixture = request.mixture().isPresent();
        switch (terms.order()) {
            case QUADRATIC, CUBIC -> {
                String model = mixture ? "a curved blending model" : "a full quadratic";
                offer(
                        "i-optimal",
                        asked,
                        terms,
                        spare(terms) >= 2 ? 85 : 56,
                        "Predicts most precisely from " + model + " of " + terms.size() + " terms");
                offer(
                        "d-optimal",
                        asked,
                        terms,
                        spare(terms) >= 2 ? 70 : 55,
                        "Estimates the " + terms.size() + " coefficients of " + model + " most precisely");
            }
            case INTERACTIONS ->
                offer(
                        "d-optimal",
                        asked,
                        terms,
                        44,
                        mixture
                                ? "Estimates curved blending and all interactions, but no curvature in the other factors"
                                : "Estimates main effects and all two-factor interactions, but no curvature");
            case LINEAR ->
                offer(
                        "d-optimal",
                        asked,
                        terms,
                        20,
                        mixture
                                ? "Estimates each component's own effect, but not how they work together"
                                : "Estimates the main effects alone");
        }
    }

    private void offer(String id, DesignRequest asked, ModelTerms terms, double merit, String does) {
        int spare = spare(terms);
        String reason = does + ", with " + (spare == 0 ? "no run" : Words.count(spare, "run"))
                + " to spare for judging the fit.";
        if (request.hardToChange().isEmpty()) {
            ranking.offer(id, asked, runs, 0, 0, merit, reason);
        } else {
            plots(terms)
                    .ifPresent(plots -> ranking.offer(
                            id,
                            asked.withWholePlots(plots),
                            runs,
                            0,
                            0,
                            merit,
                            reason + " It sets " + Words.list(request.hardToChange()) + " only "
                                    + plots * request.replicates() + " times."));
        }
    }
}
