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
import org.camber.core.shared.runs.KeptRuns;
import org.camber.effects.ambiguity.Ambiguities;
import org.camber.effects.ambiguity.Ambiguity;
import org.camber.effects.ambiguity.RivalModel;
import org.camber.solver.shared.algebra.LeastSquares;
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

    private AliasDeviations() {}

    /** Weights in the basis, whose squared polynomials sum to that variance. None for most designs. */
    static List<double[]> of(PolynomialSurface surface, Basis basis, Runs runs, Progress progress) {
        if (runs.size() > KeptRuns.MAX_RUNS) {
            return List.of();
        }
        List<double[]> deviations = new ArrayList<>();
        Domain domain = surface.polynomial().frame().domain();
        // The noise of a new run already allows for the blocks.
        Ambiguities.of(domain, runs, surface).all().stream()
                .filter(ambiguity -> ambiguity.kind() != Ambiguity.Kind.CONFOUNDED_WITH_BLOCKS)
                .limit(MAX_AMBIGUITIES)
                .forEach(ambiguity -> deviations.addAll(of(ambiguity, surface, basis, runs, progress)));
        return deviations;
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
