package org.camber.core.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.camber.core.Interval;
import org.camber.core.model.Censoring;
import org.camber.core.model.Domain;
import org.camber.core.model.Model;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.shared.runs.HatMatrix;
import org.camber.core.shared.runs.PredictionErrors;
import org.camber.core.shared.runs.SpareRuns;
import org.camber.core.shared.runs.StandardisedResiduals;

/**
 * Picks the few runs that are worth a refit, without making one. A flexible model follows a bad run, so beside its own
 * errors the screen asks stiff polynomials, by their externally studentised residuals. It accuses nobody.
 */
final class OutlierScreen {
    /** A run is worth a refit if a table of good runs would have one that stands out so far with this chance. */
    private static final double SINGLE = 0.2;

    /** The same for each of several runs, which may hide each other. */
    private static final double SEVERAL = 0.02;

    private static final int MAX_REFITS = 3;
    private static final int MAX_TOGETHER = 10;

    /** Among more runs than this, one fit can do without all candidates at once. */
    static final int MANY_RUNS = 100;

    /** The median size of normal errors, in standard deviations. */
    private static final double MEDIAN_ERROR = 0.6745;

    /** With less of its own in a residual, a run is followed whatever its value. */
    private static final double FOLLOWED = 1e-3;

    private final Runs runs;
    private final Map<Integer, Double> chances = new TreeMap<>();
    private final Set<Integer> together = new LinkedHashSet<>();

    private OutlierScreen(Runs runs) {
        this.runs = runs;
    }

    /**
     * Runs to be left out of one refit.
     *
     * @param chance of a single run, that with which a table of good runs would have one that stands out so far; else 1
     */
    @SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes the runs.
    record Candidate(int[] runs, double chance) {}

    static List<Candidate> candidates(
            Model model, Runs runs, Optional<Diagnostics.Validation> validation, SpareRuns spare) {
        // A single trial passes or fails, and neither is ever out of the question.
        if (runs.kind() == ResponseKind.PROPORTION && !runs.isWeighted()) {
            return List.of();
        }
        OutlierScreen screen = new OutlierScreen(runs);
        screen.byOwnErrors(model, validation);
        if (runs.size() <= SpareRuns.MAX_RUNS) {
            screen.byPolynomials(model.domain());
        }
        List<Integer> singles = screen.chances.keySet().stream()
                .sorted(Comparator.comparing(screen.chances::get))
                .filter(spare::canSpare)
                .limit(MAX_REFITS)
                .toList();
        List<Candidate> candidates = new ArrayList<>();
        if (runs.size() > MANY_RUNS) {
            screen.together.addAll(singles);
        } else {
            singles.forEach(run -> candidates.add(new Candidate(new int[] {run}, screen.chances.get(run))));
        }
        int[] several = screen.together.stream()
                .filter(spare::canSpare)
                .limit(Math.min(MAX_TOGETHER, runs.size() / 8))
                .mapToInt(Integer::intValue)
                .toArray();
        if (several.length > (runs.size() > MANY_RUNS ? 0 : 1) && spare.canSpare(several)) {
            candidates.add(new Candidate(several, 1));
        }
        return candidates;
    }

    /** For a linear fit, the geometric mean of a residual and its cross-validated error has the noise's variance. */
    private void byOwnErrors(Model model, Optional<Diagnostics.Validation> validation) {
        StandardisedResiduals residuals = new StandardisedResiduals(model, runs);
        double[] errors = new double[runs.size()];
        for (int run = 0; run < errors.length; run++) {
            double fitted = residuals.of(run);
            double held =
                    validation.isPresent() ? validation.get().predictions().get(run) : Double.NaN;
            double unseen = Double.isNaN(held) ? fitted : residuals.from(run, held);
            errors[run] = Math.sqrt(Math.abs(
                    PredictionErrors.evident(runs, run, fitted) * PredictionErrors.evident(runs, run, unseen)));
        }
        double[] exact = IntStream.range(0, errors.length)
                .filter(run -> runs.censoring(run) == Censoring.NONE)
                .mapToDouble(run -> errors[run])
                .toArray();
        double noise = Math.max(1e-9, new Median().evaluate(exact) / MEDIAN_ERROR);
        int[] farthest = IntStream.range(0, errors.length)
                .filter(run -> errors[run] > 2 * noise)
                .boxed()
                .sorted(Comparator.comparingDouble(run -> -errors[run]))
                .limit(MAX_TOGETHER)
                .mapToInt(Integer::intValue)
                .toArray();
        for (int run : farthest) {
            // The median of the sizes is as precise as a standard deviation from 37 % as many runs.
            double chance = chance(errors[run] / noise, Math.max(2, 0.37 * exact.length));
            propose(run, chance);
            if (chance < SEVERAL) {
                together.add(run);
            }
        }
    }

    private void byPolynomials(Domain domain) {
        Interval range = domain.response().range();
        List<DoubleUnaryOperator> scales = new ArrayList<>(List.of(value -> (value - range.low()) / range.width()));
        if (runs.kind() == ResponseKind.COUNT) {
            scales.set(0, Math::sqrt);
        }
        if (range.low() > 0 && range.high() > 3 * range.low()) {
            scales.add(Math::log);
        }
        Runs grouped = runs.wholePlots().map(runs::withBlocks).orElse(runs);
        int most = Math.min(runs.size() + domain.size(), MANY_RUNS);
        for (int[] shape : new int[][] {{1, 1}, {2, 1}, {2, 2}, {3, 3}}) {
            List<List<Integer>> terms = HatMatrix.polynomial(domain, shape[0], shape[1], most);
            if (!terms.isEmpty()) {
                HatMatrix hat = new HatMatrix(domain, grouped, terms);
                scales.forEach(scale -> byResiduals(hat, scale));
            }
        }
    }

    /** Takes out the run with the largest studentised residual, and then the next two, as in Rosner's test. */
    private void byResiduals(HatMatrix hat, DoubleUnaryOperator scale) {
        int size = runs.size();
        double[] residuals = hat.residuals(IntStream.range(0, size)
                .mapToDouble(run -> scale.applyAsDouble(runs.response(run)))
                .toArray());
        double[] own = IntStream.range(0, size)
                .mapToDouble(run -> hat.complement(run, run))
                .toArray();
        List<double[]> swept = new ArrayList<>();
        List<Integer> taken = new ArrayList<>();
        for (int freedom = size - hat.rank() - 1; freedom >= 1 + 2 * taken.size() && taken.size() < 3; freedom--) {
            double total = Arrays.stream(residuals).map(value -> value * value).sum();
            double[] gains = IntStream.range(0, size)
                    .mapToDouble(run -> own[run] < FOLLOWED ? 0 : residuals[run] * residuals[run] / own[run])
                    .toArray();
            int worst = IntStream.range(0, size)
                    .reduce((a, b) -> gains[b] > gains[a] ? b : a)
                    .orElseThrow();
            if (gains[worst] < 1e-12) {
                return;
            }
            double chance = chance(Math.sqrt(freedom * gains[worst] / Math.max(1e-18, total - gains[worst])), freedom);
            if (taken.isEmpty()) {
                // In a small design, two runs can have one residual between them.
                IntStream.range(0, size)
                        .filter(run -> gains[run] > 0.98 * gains[worst])
                        .forEach(run -> propose(run, chance));
            }
            taken.add(worst);
            if (taken.size() > 1 && chance < SEVERAL) {
                together.addAll(taken);
            }
            double length = Math.sqrt(own[worst]);
            double step = residuals[worst] / length;
            double[] column = IntStream.range(0, size)
                    .mapToDouble(run -> (hat.complement(run, worst)
                                    - swept.stream()
                                            .mapToDouble(earlier -> earlier[run] * earlier[worst])
                                            .sum())
                            / length)
                    .toArray();
            swept.add(column);
            for (int run = 0; run < size; run++) {
                residuals[run] -= step * column[run];
                own[run] -= column[run] * column[run];
            }
        }
    }

    private void propose(int run, double chance) {
        if (chance < SINGLE) {
            chances.merge(run, chance, Math::min);
        }
    }

    /** Bonferroni's bound on the chance that any run has so large a t. */
    private double chance(double t, double freedom) {
        return 2 * runs.size() * new TDistribution(null, freedom).cumulativeProbability(-t);
    }
}
