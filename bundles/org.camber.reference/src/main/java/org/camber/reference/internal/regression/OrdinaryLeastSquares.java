package org.camber.reference.internal.regression;

import java.util.ArrayList;
import java.util.List;
import org.camber.core.Progress;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Option;
import org.camber.core.fit.Task;
import org.camber.core.model.Listing;
import org.camber.core.model.Options;
import org.camber.core.shared.text.Remarks;
import org.camber.effects.terms.Term;
import org.camber.effects.terms.TermFormula;
import org.camber.reference.internal.UnenforcedRules;
import org.camber.solver.shared.options.DegreeChoice;
import org.camber.solver.shared.options.TermChoice;
import org.camber.solver.shared.surface.PolynomialSurface;
import org.camber.solver.shared.surface.PosteriorUncertainty;

/**
 * Ordinary least squares on a full polynomial or on chosen terms, with the classical statistics (Myers, Montgomery and Anderson-Cook,
 * Response Surface Methodology, chapter 2). Where a degree makes more terms than runs, it takes the coded coefficients of least norm.
 * Otherwise a term that is aliased with earlier ones is left out.
 */
public final class OrdinaryLeastSquares extends PolynomialRegression {
    @Override
    public String id() {
        return "polynomial";
    }

    @Override
    public String description() {
        return "The classical response surface: least squares with its statistics, and no rules.";
    }

    @Override
    public List<Option> options() {
        return List.of(DegreeChoice.DEGREE, TermFormula.OPTION);
    }

    @Override
    List<Term> terms(TermChoice choice, Progress progress) {
        return choice.estimableFirst(progress);
    }

    @Override
    boolean keepsAliased(RegressionDesign design, boolean chosenTerms) {
        return !chosenTerms && design.size() > design.runs().size();
    }

    @Override
    double[] penalties(Options options) {
        return new double[] {0};
    }

    @Override
    Fit finish(Task task, RidgeEstimator estimator, List<String> caveats, Remarks remarks, Progress progress) {
        RegressionDesign design = estimator.design();
        List<Integer> aliased = estimator.echelon().aliased();
        if (!estimator.isDetermined()) {
            int size = design.matrix().size();
            remarks.warn("The runs determine only " + (size - aliased.size()) + " of " + size
                    + " terms. Of the polynomials that"
                    + " fit equally well, this one has the smallest coded coefficients, and no intervals.");
        } else if (!aliased.isEmpty()) {
            remarks.warn(
                    TermChoice.leftOut(aliased.stream().map(design::columnName).toList(), task.runs()));
        }
        PolynomialSurface surface = surface(task, estimator, 0);
        return UnenforcedRules.all(
                id(),
                task,
                task.draft() ? surface : reported(surface, estimator, task, caveats, progress),
                estimator.freedom(0),
                remarks);
    }

    private static PolynomialSurface reported(
            PolynomialSurface surface, RidgeEstimator estimator, Task task, List<String> caveats, Progress progress) {
        AnovaTable variance = new AnovaTable(estimator, surface);
        RunInfluence influence = new RunInfluence(estimator, surface, progress);
        List<Listing> listings = new ArrayList<>(CoefficientTable.tested(estimator, variance, caveats, progress));
        listings.add(variance.analysis(hasChosenTerms(task)));
        listings.add(variance.summary(influence));
        Aliases.of(estimator).ifPresent(listings::add);
        if (!variance.isExact()) {
            listings.add(influence.listing(variance));
        }
        boolean known = estimator.isDetermined()
                && variance.freedom() > 0
                && !estimator.design().confusesErrors();
        return known ? surface.with(listings).with(uncertainty(surface, estimator, variance)) : surface.with(listings);
    }

    /**
     * A new run falls in one of the blocks and in a new whole plot. With plots, intervals take the degrees of freedom of the
     * constant, which rests on the plots' means as every prediction does.
     */
    private static PosteriorUncertainty uncertainty(
            PolynomialSurface surface, RidgeEstimator estimator, AnovaTable variance) {
        RegressionDesign design = estimator.design();
        double noise = variance.noise() / design.radius();
        List<double[]> deviations = estimator.deviations(noise).stream()
                .map(design::withoutBlocks)
                .map(design.matrix()::inLegendre)
                .toList();
        PosteriorUncertainty.Noise scatter = new PosteriorUncertainty.Noise(
                noise * noise * (1 + design.ratio()) + surface.shifts().blockVariance(),
                0,
                estimator.errorDf(0).orElseThrow());
        return PosteriorUncertainty.of(surface.polynomial(), design.matrix().basis(), deviations, scatter);
    }
}
