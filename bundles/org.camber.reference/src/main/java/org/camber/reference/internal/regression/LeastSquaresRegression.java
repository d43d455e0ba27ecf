package org.camber.reference.internal.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Domain;
import org.camber.core.model.Listing;
import org.camber.core.model.Runs;
import org.camber.core.shared.likelihood.ModelScale;
import org.camber.core.shared.likelihood.VarianceFunction;
import org.camber.core.shared.likelihood.VarianceRegression;
import org.camber.core.shared.text.Remarks;
import org.camber.effects.regression.QuasiLikelihood;
import org.camber.effects.regression.ResponseTransform;
import org.camber.effects.regression.UnevenNoise;
import org.camber.solver.shared.options.TermChoice;
import org.camber.solver.shared.surface.PolynomialSurface;
import org.camber.solver.shared.surface.PosteriorUncertainty;
import org.camber.solver.shared.surface.RunDistribution;

/** The polynomial of measurements by weighted least squares on their scale, with its tables and intervals. */
final class LeastSquaresRegression {
    private static final int CORNERS = 256;

    private final RidgeEstimator estimator;
    private final RegressionDesign design;
    private final ResponseTransform transform;

    /** The fit on the runs' scale, from which residuals are taken. */
    private final PolynomialSurface plain;

    private LeastSquaresRegression(RidgeEstimator estimator, ResponseTransform transform) {
        this.estimator = estimator;
        this.transform = transform;
        design = estimator.design();
        plain = design.surface(estimator.parameters(0));
    }

    /**
     * The fit. On the logit, square-root and inverse scales it is that of the working responses, so that it gives the mean.
     *
     * @param estimator of the transformed runs
     * @param measured the same runs as they were measured
     */
    static LeastSquaresRegression of(
            RidgeEstimator estimator, ResponseTransform transform, Runs measured, Progress progress) {
        if (!QuasiLikelihood.suits(transform)) {
            return new LeastSquaresRegression(estimator, transform);
        }
        RegressionDesign design = estimator.design();
        List<Integer> columns = estimator.echelon().leading();
        Function<Runs, RegressionDesign> designOn = runs -> new RegressionDesign(design.matrix(), runs, progress);
        Runs working = QuasiLikelihood.workingRuns(
                transform,
                measured,
                run -> design.row(run, columns),
                runs -> designOn.apply(runs).ratio(),
                progress);
        return new LeastSquaresRegression(new RidgeEstimator(designOn.apply(working), false, progress), transform);
    }

    /** The surface of the mean. That of lognormal runs lies half their variance above the mean of their logarithms. */
    PolynomialSurface surface() {
        if (!design.link().logarithmic()) {
            return plain;
        }
        AnovaTable variance = new AnovaTable(estimator, plain);
        double half = variance.freedom() > 0 ? halfVariance(variance) : 0;
        return design.surface(estimator.parameters(0), half / design.meanWeight(), half * design.ratio());
    }

    /** Half the variance of a single run on its scale, in unit coordinates. */
    private double halfVariance(AnovaTable variance) {
        return variance.noise() * variance.noise() / (2 * design.radius());
    }

    /** The surface with its tables, and with intervals where the runs determine it and its noise. */
    PolynomialSurface reported(
            PolynomialSurface surface, boolean byTerm, List<String> caveats, Remarks remarks, Progress progress) {
        if (transform.scale() == ModelScale.INVERSE) {
            warnOfPole(remarks);
        }
        AnovaTable variance = new AnovaTable(estimator, plain);
        RunInfluence influence = new RunInfluence(estimator, plain, progress);
        List<Listing> listings = new ArrayList<>(CoefficientTable.tested(estimator, variance, caveats, progress));
        listings.add(variance.analysis(byTerm, progress));
        listings.add(variance.summary(influence));
        Aliases.of(estimator).ifPresent(listings::add);
        if (!variance.isExact()) {
            listings.add(influence.listing(variance));
        }
        if (!estimator.isDetermined() || variance.freedom() == 0 || design.confusesErrors()) {
            return surface.with(listings);
        }
        Optional<UnevenNoise> uneven = variance.isExact() || design.reml().isPresent()
                ? Optional.empty()
                : UnevenNoise.in(
                        TermChoice.coding(design.matrix().frame()),
                        transform,
                        design.runs(),
                        influence::residual,
                        influence::leverage);
        uneven.ifPresent(found -> remarks.warn(found.warning(design.domain(), transform)
                + (transform.isLinear() ? " The intervals allow for it." : "")
                + found.remedy()
                        .map(scale -> " The " + scale.word() + " scale would even it out.")
                        .orElse("")));
        return surface.with(listings)
                .with(uneven.filter(any -> transform.isLinear())
                        .map(found -> underUnevenNoise(variance, influence, found.estimate(), progress))
                        .orElseGet(() -> uncertainty(surface, variance)));
    }

    /** The runs keep the inverse of the mean positive at their own settings, but hardly at the domain's corners. */
    private void warnOfPole(Remarks remarks) {
        Domain domain = design.domain();
        SplittableRandom random = new SplittableRandom(1);
        Stream.generate(() -> domain.box().stream()
                        .map(side -> random.nextBoolean() ? side.low() : side.high())
                        .toList())
                .limit(CORNERS)
                .filter(corner -> Double.isNaN(plain.predict(
                        corner.stream().mapToDouble(Double::doubleValue).toArray())))
                .findFirst()
                .ifPresent(corner -> remarks.warn(
                        "On the inverse scale, " + domain.response().name()
                                + " grows without limit on the way to " + domain.describe(corner)
                                + ", and has no prediction there. The log scale has no such gap."));
    }

    /**
     * A new run falls in one of the blocks and in a new whole plot. With plots, intervals take the degrees of freedom of the
     * constant, which rests on the plots' means as every prediction does.
     */
    private PosteriorUncertainty uncertainty(PolynomialSurface surface, AnovaTable variance) {
        double noise = variance.noise() / design.radius();
        PosteriorUncertainty.Noise scatter = new PosteriorUncertainty.Noise(
                noise * noise * (1 + design.ratio()) + plain.shifts().blockVariance(),
                0,
                estimator.errorDf(0).orElseThrow());
        double shift = design.link().logarithmic() ? halfVariance(variance) * (1 + design.ratio()) : 0;
        return design.uncertainty(surface, estimator.deviations(noise), scatter)
                .with(new RunDistribution.NormalOnLink(shift, VarianceFunction.CONSTANT));
    }

    /**
     * The estimates stay those of least squares, and get the covariance that they have under this noise. The variance at either end
     * rests on a part of the runs, and so gets a third of the degrees of freedom.
     */
    private PosteriorUncertainty underUnevenNoise(
            AnovaTable variance, RunInfluence influence, VarianceRegression.Estimate found, Progress progress) {
        Runs runs = design.runs();
        Interval range = design.domain().response().range();
        IntToDoubleFunction factor = run -> found.function()
                .factor(
                        design.matrix().frame().toUnit(runs.point(run)),
                        (runs.response(run) - influence.residual(run) - range.low()) / range.width());
        double noise = Math.sqrt(found.variance()) / design.radius();
        PosteriorUncertainty.Noise scatter = new PosteriorUncertainty.Noise(
                noise * noise + plain.shifts().blockVariance(), 0, Math.max(1, variance.freedom() / 3.0));
        return design.uncertainty(plain, estimator.deviations(noise, factor, progress), scatter)
                .with(new RunDistribution.NormalOnLink(0, found.function()));
    }
}
