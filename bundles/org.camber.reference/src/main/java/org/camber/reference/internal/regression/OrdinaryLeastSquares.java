package org.camber.reference.internal.regression;

import java.util.ArrayList;
import java.util.List;
import org.camber.core.Progress;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Option;
import org.camber.core.fit.Task;
import org.camber.core.model.Listing;
import org.camber.core.model.Options;
import org.camber.core.model.Runs;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.effects.terms.Term;
import org.camber.effects.terms.TermFormula;
import org.camber.reference.internal.UnenforcedRules;
import org.camber.solver.shared.options.DegreeChoice;
import org.camber.solver.shared.options.TermChoice;
import org.camber.solver.shared.surface.ModelMatrix;
import org.camber.solver.shared.surface.PolynomialSurface;
import org.camber.solver.shared.surface.PosteriorUncertainty;

/**
 * Ordinary least squares on a full polynomial, with the classical statistics (Myers, Montgomery and Anderson-Cook,
 * Response Surface Methodology, chapter 2). With more terms than runs, it takes the coded coefficients of least norm.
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
        return choice.estimable(progress);
    }

    @Override
    boolean keepsAliased(ModelMatrix design, Runs runs) {
        return design.size() > runs.size();
    }

    @Override
    double[] penalties(Options options) {
        return new double[] {0};
    }

    @Override
    Fit finish(Task task, RidgeEstimator estimator, Remarks remarks, Progress progress) {
        ModelMatrix design = estimator.design();
        int rank = estimator.echelon().rank();
        if (!estimator.isDetermined()) {
            remarks.warn("The runs determine only " + rank + " of " + design.size() + " terms. Of the polynomials that"
                    + " fit equally well, this one has the smallest coded coefficients, and no intervals.");
        } else if (rank < design.size()) {
            List<String> names = estimator.echelon().aliased().stream()
                    .map(design::columnName)
                    .toList();
            remarks.warn("Left out " + Words.list(names) + ", which these runs cannot tell from other terms.");
        }
        PolynomialSurface surface = surface(task, design, estimator.parameters(0));
        return UnenforcedRules.all(
                id(), task, task.draft() ? surface : reported(surface, estimator, task, progress), rank, remarks);
    }

    private static PolynomialSurface reported(
            PolynomialSurface surface, RidgeEstimator estimator, Task task, Progress progress) {
        ModelMatrix design = estimator.design();
        AnovaTable variance = new AnovaTable(estimator, task.runs(), surface);
        boolean chosen = DegreeChoice.DEGREE.in(task.options()).isEmpty()
                && TermFormula.OPTION.in(task.options()).isEmpty();
        List<Listing> listings = new ArrayList<>(CoefficientTable.tested(estimator, variance, chosen, progress));
        listings.add(variance.analysis());
        listings.add(variance.summary(LeaveOneOutError.byRun(estimator, task.runs(), progress)));
        Aliases.of(estimator).ifPresent(listings::add);
        if (!estimator.isDetermined() || variance.freedom() == 0) {
            return surface.with(listings);
        }
        double noise = variance.noise() / design.frame().response().radius();
        List<double[]> deviations =
                estimator.deviations(noise).stream().map(design::inLegendre).toList();
        PosteriorUncertainty.Noise scatter = new PosteriorUncertainty.Noise(noise * noise, 0, variance.freedom());
        return surface.with(listings)
                .with(PosteriorUncertainty.of(surface.polynomial(), design.basis(), deviations, scatter));
    }
}
