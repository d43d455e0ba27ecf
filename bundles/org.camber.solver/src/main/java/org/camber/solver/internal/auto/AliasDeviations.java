package org.camber.solver.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Runs;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.runs.KeptRuns;
import org.camber.effects.ambiguity.Ambiguities;
import org.camber.effects.ambiguity.Ambiguity;
import org.camber.effects.ambiguity.RivalModel;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.algebra.MultiIndexSet;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.PolynomialSurface;

/**
 * The uncertainty about which of some aliased terms has an effect. The prior is tuned to the runs, so it gives the effect
 * to the input that matters most, and then expects little of the others: its posterior is too sure. Here each rival model
 * counts as equally likely, and adds its squared distance from the model to the variance.
 */
final class AliasDeviations {
    private static final int MAX_AMBIGUITIES = 12;
    private static final int POINTS_PER_FUNCTION = 4;
    /** A rival is written in the basis by least squares, where the runs count this much more, so that it agrees there. */
    private static final double RUN_WEIGHT = 30;
    /** A categorical input's departures are not independent of the shared surface. */
    private static final double PENALTY = 1e-4;

    /** Products of two inputs join the basis only where a full quadratic has at most so many terms. Squares always do. */
    private static final int MAX_QUADRATIC_TERMS = 250;

    private final Basis basis;

    /** Weights in the basis, whose squared polynomials sum to that variance. None for most designs. */
    private final List<double[]> deviations;

    private AliasDeviations(Basis basis, List<double[]> deviations) {
        this.basis = basis;
        this.deviations = deviations;
    }

    /** Examines a surface that was fitted on a basis. */
    static AliasDeviations of(PolynomialSurface surface, Basis fitted, Runs runs, Progress progress) {
        if (runs.size() > KeptRuns.MAX_RUNS) {
            return new AliasDeviations(fitted, List.of());
        }
        Domain domain = surface.polynomial().frame().domain();
        // The noise of a new run already allows for the blocks.
        List<Ambiguity> ambiguities = Ambiguities.of(domain, runs, surface).all().stream()
                .filter(ambiguity -> ambiguity.kind() != Ambiguity.Kind.CONFOUNDED_WITH_BLOCKS)
                .limit(MAX_AMBIGUITIES)
                .toList();
        Basis basis = ambiguities.isEmpty() ? fitted : withQuadraticTerms(fitted, domain);
        return new AliasDeviations(
                basis,
                ambiguities.stream()
                        .flatMap(ambiguity -> of(ambiguity, surface, basis, runs, progress).stream())
                        .toList());
    }

    /** The fit's basis, followed by any functions that the rivals need besides. */
    Basis basis() {
        return basis;
    }

    /** The posterior's deviations, which are on the fit's basis, and then these, all on {@link #basis}. */
    List<double[]> addedTo(List<double[]> posterior) {
        return Stream.concat(
                        posterior.stream().map(weights -> Arrays.copyOf(weights, basis.size())), deviations.stream())
                .toList();
    }

    /** The prior may expect so little of a rival's term that the fit's basis lacks it. */
    private static Basis withQuadraticTerms(Basis fitted, Domain domain) {
        MultiIndexSet quadratic = MultiIndexSet.upTo(2, Basis.unlimited(domain));
        List<int[]> exponents = new ArrayList<>();
        IntStream.range(0, fitted.size())
                .forEach(i ->
                        exponents.add(fitted.terms().exponents(fitted.member(i).term())));
        for (int t = 0; t < quadratic.size(); t++) {
            int[] term = quadratic.exponents(t);
            boolean wanted = quadratic.size() <= MAX_QUADRATIC_TERMS
                    || Arrays.stream(term).anyMatch(power -> power == 2);
            if (wanted
                    && IntStream.range(0, fitted.size())
                            .noneMatch(i -> fitted.member(i).isShared() && Arrays.equals(exponents.get(i), term))) {
                exponents.add(term);
            }
        }
        MultiIndexSet terms = MultiIndexSet.closure(domain.size(), exponents);
        return new Basis(
                terms,
                IntStream.range(0, exponents.size())
                        .mapToObj(i -> new Basis.Member(
                                terms.indexOf(exponents.get(i)),
                                i < fitted.size() ? fitted.member(i).levels() : List.of()))
                        .toList());
    }

    private static List<double[]> of(
            Ambiguity ambiguity, PolynomialSurface surface, Basis basis, Runs runs, Progress progress) {
        CoordinateFrame frame = surface.polynomial().frame();
        List<double[]> points = points(frame.domain(), runs, POINTS_PER_FUNCTION * basis.size());
        double[] penalties = new double[basis.size()];
        Arrays.fill(penalties, PENALTY);
        List<RivalModel> rivals = ambiguity.rivals();
        // An empty cell's rivals are the extremes, about two standard deviations away.
        double unit = Math.abs(frame.response().radius())
                * Math.sqrt(rivals.size())
                * (ambiguity.kind() == Ambiguity.Kind.EMPTY_CELL ? 2 : 1);
        return rivals.stream()
                .map(rival -> LeastSquares.of(penalties)
                        .plus(
                                points.size(),
                                (row, entries) -> {
                                    double weight = row < runs.size() ? RUN_WEIGHT : 1;
                                    double[] values = basis.values(frame.toUnit(points.get(row)));
                                    Arrays.setAll(entries, k -> weight * values[k]);
                                    return weight * rival.shift(points.get(row)) / unit;
                                },
                                progress)
                        .minimiser())
                .toList();
    }

    /** The runs, and then so many points all over the domain. */
    private static List<double[]> points(Domain domain, Runs runs, int count) {
        if (domain.region().cutsBox()) {
            return Stream.concat(
                            IntStream.range(0, runs.size()).mapToObj(runs::point),
                            FeasibleRegion.of(domain).sample(count, 1).stream())
                    .toList();
        }
        Random random = new Random(1);
        Stream<double[]> spread = Stream.generate(() -> domain.inputs().stream()
                .mapToDouble(input -> input instanceof Factor.Categorical categorical
                        ? random.nextInt(categorical.levels().size())
                        : input.range().at((1 + Math.cos(Math.PI * random.nextDouble())) / 2))
                .toArray());
        return Stream.concat(IntStream.range(0, runs.size()).mapToObj(runs::point), spread.limit(count))
                .toList();
    }
}
