package org.camber.solver.internal.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.model.Censoring;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.shared.likelihood.VarianceFunction;
import org.camber.core.shared.text.Numbers;
import org.camber.solver.internal.fit.ConstrainedSolution;
import org.camber.solver.internal.fit.Likelihood;
import org.camber.solver.internal.fit.NoiseModel;
import org.camber.solver.internal.fit.SettingMeans;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.LinkFunction;
import org.camber.solver.shared.surface.Polynomial;
import org.camber.solver.shared.surface.PosteriorUncertainty;
import org.camber.solver.shared.surface.RunDistribution;

/** The noise around a fit under rules, as the intervals take it. */
final class NoiseEstimate {
    /** The prior was tuned on the same runs, so the noise is underestimated by about so many degrees of freedom. */
    private static final double OPTIMISM = 2;

    /** A dispersion counts where it exceeds 1 by so many of its standard errors: a one-sided test at 5 %. */
    private static final double SIGNIFICANT = 1.645;

    /** An asymptote is taken to be as well known as the mean of this share of the runs. */
    private static final double ON_PLATEAU = 0.25;

    private final TunedPrior tuning;
    private final ConstrainedSolution solution;
    private final NoiseModel noise;
    private final Runs runs;
    private final double freedom;

    NoiseEstimate(RuledDraft draft) {
        tuning = draft.tuning();
        solution = draft.solution();
        noise = tuning.noiseModel();
        runs = tuning.task().runs();
        freedom = freedom(tuning, draft.parameters());
    }

    /** The degrees of freedom that a fit with so many parameters leaves for the noise. The noise's own prior counts as one. */
    static double freedom(TunedPrior tuning, double parameters) {
        SettingMeans settings = tuning.settings();
        // A censored run says little about the noise.
        long censored = IntStream.range(0, settings.size())
                .filter(i -> settings.censoring(i) != Censoring.NONE)
                .count();

        return Math.max(0, settings.size() - censored - parameters) + settings.replicates() + 1;
    }

    /** The likelihood's variance φ. Where rules keep the fit from the runs, that is larger than the tuning found. */
    double variance() {
        double tuned = noise.estimate();
        if (runs.kind() != ResponseKind.MEASUREMENT && !isOverdispersed()) {
            return 1;
        }
        return tuned
                * Math.max(1, solution.objective() / (tuned * tuning.settings().size()))
                * (1 + OPTIMISM / freedom);
    }

    /** Whether counts or proportions scatter significantly more than their means imply. */
    private boolean isOverdispersed() {
        return runs.kind() != ResponseKind.MEASUREMENT && noise.estimate() - 1 > SIGNIFICANT * Math.sqrt(2 / freedom);
    }

    Optional<String> overdispersionNote() {
        return isOverdispersed()
                ? Optional.of("The runs scatter " + Numbers.exact(Numbers.round(Math.sqrt(variance()), 2))
                        + " times as widely as chance alone explains (overdispersion). The intervals allow for that.")
                : Optional.empty();
    }

    /** The intervals of a polynomial, from its deviations on a basis. */
    PosteriorUncertainty uncertainty(
            Polynomial polynomial, Basis basis, List<double[]> deviations, VarianceFunction varying) {
        Likelihood likelihood = noise.likelihood();
        boolean byKind = likelihood.errors() == Likelihood.Errors.BY_KIND;
        boolean onResponse = likelihood.errors() == Likelihood.Errors.ON_RESPONSE_SCALE;
        double unit = onResponse ? Math.pow(likelihood.deviation(0), 2) : 1;
        double run = byKind ? 0 : variance() * unit;
        // The groups' shifts are in the polynomial's units.
        double shiftUnit = onResponse ? meanSquareSlope() : 1;
        double setting = byKind
                ? tuning.omittedVariance()
                : run * tuning.varianceRatios().setting();
        PosteriorUncertainty.Noise within = new PosteriorUncertainty.Noise(
                run, setting, byKind && !isOverdispersed() ? Integer.MAX_VALUE : freedom);
        // A new run lies in one of the blocks, and in a new whole plot.
        PosteriorUncertainty.Noise all = solution.problem()
                .groups()
                .map(groups -> within.withGroups(
                        solution.surface().shifts().blockVariance() * shiftUnit,
                        tuning.varianceRatios().wholePlot() * variance() * shiftUnit,
                        groups.plotFreedom() + 1))
                .orElse(within);
        return PosteriorUncertainty.of(polynomial, basis, deviations, all).with(distribution(varying));
    }

    /**
     * The variance of the mean on a plateau, in the response's unit squared. The polynomial has no say there, and the runs tell neither
     * a fitted asymptote nor how closely a stated one is reached better than this.
     */
    private double asymptoteVariance() {
        double share = 1 / (ON_PLATEAU * runs.size());
        return share
                * variance()
                / tuning.settings().usualWeight()
                * Math.pow(noise.likelihood().deviation(0), 2);
    }

    private double meanSquareSlope() {
        LinkFunction link = tuning.frame().response();
        return Arrays.stream(noise.valuesOf(solution.surface()))
                .map(u -> Math.pow(link.jacobianAtUnit(u), 2))
                .average()
                .orElseThrow();
    }

    private RunDistribution distribution(VarianceFunction varying) {
        return switch (noise.likelihood().errors()) {
            case ON_LINK_SCALE, BY_LINK_SLOPE -> new RunDistribution.NormalOnLink(noise.meanShift(1), varying);
            case ON_RESPONSE_SCALE -> new RunDistribution.NormalOnResponse(asymptoteVariance(), varying);
            case BY_KIND ->
                runs.kind() == ResponseKind.COUNT
                        ? RunDistribution.Counts.fitted(variance(), runs, solution.surface())
                        : new RunDistribution.Proportions(
                                variance(),
                                Math.max(1, Math.round(tuning.settings().usualWeight())));
        };
    }
}
