package org.camber.doe.internal.kinds;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.design.DesignRequest;
import org.camber.core.shared.region.SettableValues;

/** Proposes the classical designs for factors that can be set freely within their ranges. */
final class ClassicalProposals {
    private static final int CENTRE_POINTS = 3;

    private final ProposalRanking ranking;
    private final DesignRequest request;
    private final int budget;
    private final int factors;
    private final List<SettableValues> settables;
    private final boolean numeric;

    private ClassicalProposals(ProposalRanking ranking) {
        this.ranking = ranking;
        request = ranking.request();
        budget = ranking.budget();
        settables = SettableValues.of(request.factors());
        factors = settables.size();
        numeric = ranking.hasCentre();
    }

    static void addTo(ProposalRanking ranking) {
        ClassicalProposals proposals = new ClassicalProposals(ranking);
        proposals.surfaces();
        proposals.factorial();
        proposals.screens();
        proposals.orthogonalArray();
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
            ranking.offer(
                    "central-composite",
                    request.withOption("alpha", "face-centred"),
                    (RegularFraction.runsForResolutionFive(count) + 2 * count) * copies,
                    2,
                    (count == 2 ? 5 : 6) * (int) copies,
                    90,
                    "Fits a full quadratic at three levels within the ranges, and its repeated centre shows the noise.");
        }
        if (count >= 3 && count <= 7) {
            ranking.offer(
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
                ranking.offer(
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
                            runs -> ranking.offer(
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
                        ranking.offer(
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
                .ifPresent(runs -> ranking.offer(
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

    /** With two levels throughout, the arrays are among the fractions and Plackett and Burman's designs. */
    private void orthogonalArray() {
        if (factors >= 3
                && settables.stream()
                        .anyMatch(settable -> settable.count() > 2
                                && (settable.categorical() || !settable.levels().isEmpty()))) {
            largest(
                            OrthogonalArray.fitting(request).stream()
                                    .filter(each -> each.unbalanced().isEmpty())
                                    .map(each -> each.array().runs()),
                            budget)
                    .ifPresent(
                            runs -> ranking.offer(
                                    "orthogonal-array",
                                    request.withOption("array", "L" + runs),
                                    runs,
                                    0,
                                    0,
                                    29,
                                    "Taguchi's L" + runs
                                            + " screens main effects at all of their levels, and assumes that interactions are small."));
        }
    }
}
