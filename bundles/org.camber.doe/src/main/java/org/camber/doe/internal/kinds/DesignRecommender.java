package org.camber.doe.internal.kinds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.fit.Catalog;
import org.camber.core.model.Options;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.text.Words;
import org.camber.doe.Designer;
import org.camber.doe.internal.plan.DesignRegion;
import org.camber.doe.internal.plan.ModelTerms;

/**
 * Ranks the designs that a budget allows. One that can fit more comes first, as long as it leaves runs to judge the fit
 * by; among equals, a classical one that uses most of the budget comes before a computed one.
 */
public final class DesignRecommender {
    private static final int CENTRE_POINTS = 3;

    private final Catalog catalog;
    private final DesignRequest request;
    private final int budget;
    private final int factors;
    private final List<SettableValues> settables;
    private final boolean numeric;
    private final List<Ranked> ranked = new ArrayList<>();

    private record Ranked(double merit, Designer.Proposal proposal) {}

    private DesignRecommender(Catalog catalog, DesignRequest request, int budget) {
        this.catalog = catalog;
        this.request = request.withOptions(Options.NONE);
        this.budget = budget;
        settables = SettableValues.of(request.factors());
        factors = settables.size();
        numeric = settables.stream().anyMatch(SettableValues::hasMiddle);
    }

    public static List<Designer.Proposal> rank(Catalog catalog, DesignRequest request, int affordable) {
        int replicates = request.replicates();
        int forBlocks = request.blocks() == 1 ? 1 : (2 * request.blocks() + replicates - 1) / replicates;
        int fewest = replicates
                * Math.max(forBlocks, OptimalDesign.minRuns(request, Layout.Order.LINEAR) + request.blocks() - 1);
        if (affordable < fewest) {
            throw new InputException("Even the main effects of these factors need " + fewest + " runs, not "
                    + affordable + ". Allow " + fewest + ", or hold some factors constant.");
        }
        DesignRecommender recommender = new DesignRecommender(
                catalog, request, Math.min(affordable, DesignRequest.MOST_RUNS) / request.replicates());
        recommender.optimal();
        if (request.limits().isEmpty() && request.existing().isEmpty()) {
            recommender.surfaces();
            recommender.factorial();
            recommender.screens();
            recommender.spaceFilling();
        } else {
            DesignRegion.check(request);
        }
        if (recommender.ranked.isEmpty()) {
            throw new InputException("No design holds so many levels or replicates. Use fewer.");
        }
        return recommender.ranked.stream()
                .sorted(Comparator.comparingDouble(Ranked::merit).reversed())
                .map(Ranked::proposal)
                .toList();
    }

    /** Proposes a design if it fits the budget with the fewest centre points that it needs. */
    private void offer(
            String id,
            DesignRequest asked,
            double runs,
            int fewestCentres,
            int mostCentres,
            double merit,
            String reason) {
        int centres = (int) Math.min(numeric ? mostCentres : 0, budget - runs);
        if (centres >= fewestCentres && Math.max(2, runs * request.replicates()) >= 2 * request.blocks()) {
            int total = (int) runs + centres;
            Designer.Proposal proposal = new Designer.Proposal(
                    catalog.design(id),
                    asked.withRuns((int) runs).withCentrePoints(centres),
                    total * request.replicates(),
                    reason);
            ranked.add(new Ranked(merit - (4 * total < 3 * budget ? 8 : 0), proposal));
        }
    }

    private void optimal() {
        int runs = Math.min(budget, OptimalDesign.MAX_RUNS);
        for (Layout.Order order : List.of(Layout.Order.QUADRATIC, Layout.Order.INTERACTIONS, Layout.Order.LINEAR)) {
            int terms = ModelTerms.count(request, order);
            int spare = runs - OptimalDesign.minRuns(request, order) - request.blocks() + 1;
            if (spare >= 0 && terms <= ModelTerms.MAX_TERMS && (numeric || order != Layout.Order.QUADRATIC)) {
                DesignRequest asked = request.withOption("model", ModelTerms.word(order));
                String rest = spare == 0
                        ? ", with no run to spare for judging the fit."
                        : ", with " + Words.count(spare, "run") + " to spare for judging the fit.";
                switch (order) {
                    case QUADRATIC -> {
                        offer(
                                "i-optimal",
                                asked,
                                runs,
                                0,
                                0,
                                spare >= 2 ? 85 : 56,
                                "Predicts most precisely from a full quadratic of " + terms + " terms" + rest);
                        offer(
                                "d-optimal",
                                asked,
                                runs,
                                0,
                                0,
                                spare >= 2 ? 70 : 55,
                                "Estimates the " + terms + " coefficients of a full quadratic most precisely" + rest);
                    }
                    case INTERACTIONS ->
                        offer(
                                "d-optimal",
                                asked,
                                runs,
                                0,
                                0,
                                44,
                                "Estimates main effects and all two-factor interactions, but no curvature" + rest);
                    default -> offer("d-optimal", asked, runs, 0, 0, 20, "Estimates the main effects alone" + rest);
                }
                return;
            }
        }
    }

    private double combinations() {
        return settables.stream()
                .filter(SettableValues::categorical)
                .mapToDouble(SettableValues::count)
                .reduce(1, (a, b) -> a * b);
    }

    private boolean haveMiddles() {
        return numeric && settables.stream().allMatch(settable -> settable.categorical() || settable.count() > 2);
    }

    private void surfaces() {
        int count = new CategoricalCrossing(request).numeric();
        double copies = combinations();
        if (!haveMiddles() || copies > budget) {
            return;
        }
        if (count >= 2 && count <= CentralComposite.MAX_FACTORS) {
            offer(
                    "central-composite",
                    request.withOption("alpha", "face-centred"),
                    (RegularFraction.runsForResolutionFive(count) + 2 * count) * copies,
                    2,
                    (count == 2 ? 5 : 6) * (int) copies,
                    90,
                    "Fits a full quadratic at three levels within the ranges, and its repeated centre shows the noise.");
        }
        if (count >= 3 && count <= 7) {
            offer(
                    "box-behnken",
                    request,
                    BoxBehnken.runs(count) * copies,
                    2,
                    (count <= 4 ? 3 : 6) * (int) copies,
                    89,
                    "Fits a full quadratic and shows the noise, with no run in a corner, where it predicts less well.");
        }
    }

    private void factorial() {
        for (int levels = numeric ? 3 : 2; levels >= 2; levels--) {
            int most = levels;
            double runs = settables.stream()
                    .mapToDouble(settable ->
                            settable.categorical() || !settable.levels().isEmpty()
                                    ? settable.count()
                                    : Math.min(most, settable.count()))
                    .reduce(1, (a, b) -> a * b);
            if (runs <= budget) {
                offer(
                        "factorial",
                        request.withOption("levels", String.valueOf(levels)),
                        runs,
                        0,
                        levels == 3 ? 0 : CENTRE_POINTS,
                        !numeric ? 95 : levels == 3 ? 75 : 50,
                        "Runs every combination, so it separates all interactions"
                                + (!numeric
                                        ? "."
                                        : levels == 3
                                                ? " and each factor's curvature."
                                                : ", but not each factor's curvature."));
                return;
            }
        }
    }

    private void screens() {
        if (factors < 3 || settables.stream().anyMatch(settable -> settable.categorical() && settable.count() > 2)) {
            return;
        }
        if (factors >= 4 && numeric) {
            int centres = settables.stream().allMatch(SettableValues::hasMiddle) ? 1 : 2;
            largest(DefinitiveScreening.sizes(factors).stream().limit(3), budget - centres)
                    .ifPresent(
                            runs -> offer(
                                    "definitive-screening",
                                    request,
                                    runs,
                                    centres,
                                    centres,
                                    65,
                                    "Finds the factors that matter, free of interactions, and sees curvature; it cannot fit a full quadratic in all of them."));
        }
        if (factors <= RegularFraction.MAX_FACTORS) {
            largest(RegularFraction.sizes(factors).stream().filter(runs -> runs < Math.pow(2, factors)), budget)
                    .ifPresent(runs -> {
                        boolean five = factors <= CentralComposite.MAX_FACTORS
                                && runs >= RegularFraction.runsForResolutionFive(factors);
                        boolean four = runs >= 2 * factors;
                        offer(
                                "fractional",
                                request,
                                runs,
                                0,
                                CENTRE_POINTS,
                                five ? 53 : four ? 40 : 30,
                                five
                                        ? "Separates main effects and all two-factor interactions, but not each factor's curvature."
                                        : four
                                                ? "Keeps main effects free of two-factor interactions, which are mixed up with each other."
                                                : "Screens main effects, which are mixed up with two-factor interactions.");
                    });
        }
        largest(
                        IntStream.rangeClosed(factors + 1, PlackettBurman.MAX_RUNS)
                                .filter(runs -> runs % 4 == 0)
                                .boxed(),
                        budget)
                .ifPresent(runs -> offer(
                        "plackett-burman",
                        request,
                        runs,
                        0,
                        CENTRE_POINTS,
                        31,
                        "Screens main effects, and assumes that interactions are small."));
    }

    private static Optional<Integer> largest(Stream<Integer> sizes, int most) {
        return sizes.filter(runs -> runs <= most).max(Comparator.naturalOrder());
    }

    private void spaceFilling() {
        if (settables.stream().anyMatch(settable -> !settable.categorical() && settable.count() >= budget)) {
            boolean ample = budget >= Math.max(10 * factors, 3 * ModelTerms.count(request, Layout.Order.QUADRATIC));
            offer(
                    "latin-hypercube",
                    request,
                    budget,
                    0,
                    0,
                    ample ? 100 : 11,
                    ample
                            ? "There are runs enough to go beyond a quadratic, and a new value in every run shows steps and plateaus."
                            : "Shows each factor's shape at many values, but so few runs estimate effects less precisely.");
            offer(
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
