package org.camber.reference.internal.regression;

import java.util.List;
import java.util.Set;
import org.camber.core.Progress;
import org.camber.core.fit.Capability;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Option;
import org.camber.core.fit.Task;
import org.camber.core.model.Options;
import org.camber.core.shared.likelihood.ModelScale;
import org.camber.core.shared.text.Remarks;
import org.camber.effects.regression.Estimability;
import org.camber.effects.regression.GeneralizedLinearModel;
import org.camber.effects.regression.LikelihoodWording;
import org.camber.effects.regression.ResponseTransform;
import org.camber.effects.terms.Term;
import org.camber.effects.terms.TermFormula;
import org.camber.reference.internal.UnenforcedRules;
import org.camber.solver.shared.options.DegreeChoice;
import org.camber.solver.shared.options.TermChoice;
import org.camber.solver.shared.surface.PolynomialSurface;
import org.camber.solver.shared.surface.UnitScale;

/**
 * Ordinary least squares on a full polynomial or on chosen terms, with the classical statistics (Myers, Montgomery and Anderson-Cook,
 * Response Surface Methodology, chapter 2). Where a degree makes more terms than runs, it takes the coded coefficients of least norm.
 * Otherwise a term that is aliased with earlier ones is left out. Counts, proportions and censored runs are fitted by maximum likelihood.
 */
public final class OrdinaryLeastSquares extends PolynomialRegression {
    @Override
    public String id() {
        return "polynomial";
    }

    @Override
    public String label() {
        return "Polynomial";
    }

    @Override
    public String whenToUse() {
        return "For the textbook's response surface and its statistics. It ignores your rules.";
    }

    @Override
    public String description() {
        return "The classical response surface: least squares with its statistics, and no rules.";
    }

    @Override
    public List<Option> options() {
        return List.of(DegreeChoice.DEGREE, TermFormula.OPTION, ModelScale.OPTION);
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(
                Capability.ORDERED_LEVELS,
                Capability.MIXTURES,
                Capability.BLOCKS,
                Capability.WHOLE_PLOTS,
                Capability.WEIGHTS,
                Capability.COUNTS,
                Capability.PROPORTIONS,
                Capability.CENSORING);
    }

    @Override
    List<Term> terms(TermChoice choice, Progress progress) {
        return choice.estimableFirst(progress);
    }

    @Override
    boolean keepsAliased(RegressionDesign design, boolean chosenTerms) {
        boolean reweighted = GeneralizedLinearModel.isNeededFor(design.runs()) || !(design.link() instanceof UnitScale);
        return !chosenTerms && !reweighted && design.size() > design.runs().size();
    }

    @Override
    double[] penalties(Options options) {
        return new double[] {0};
    }

    @Override
    Fit finish(
            Task task,
            ResponseTransform transform,
            RidgeEstimator estimator,
            List<String> caveats,
            Remarks remarks,
            Progress progress) {
        RegressionDesign design = estimator.design();
        List<Integer> aliased = estimator.echelon().aliased();
        if (!estimator.isDetermined()) {
            int size = design.matrix().size();
            remarks.warn("The runs determine only " + (size - aliased.size()) + " of " + size
                    + " terms. Of the polynomials that"
                    + " fit equally well, this one has the smallest coded coefficients, and no intervals.");
        } else if (!aliased.isEmpty()) {
            remarks.warn(Estimability.leftOut(
                    aliased.stream().map(design::columnName).toList(), task.runs()));
        }
        PolynomialSurface surface;
        if (GeneralizedLinearModel.isNeededFor(task.runs())) {
            LikelihoodRegression fit = new LikelihoodRegression(estimator, progress);
            LikelihoodWording.remark(fit.model(), task.domain().response(), remarks);
            surface =
                    task.draft() ? fit.surface() : fit.reported(fit.surface(), hasChosenTerms(task), caveats, progress);
        } else {
            LeastSquaresRegression fit =
                    LeastSquaresRegression.of(estimator, transform, task.runs(), progress.silent());
            surface = task.draft()
                    ? fit.surface()
                    : fit.reported(fit.surface(), hasChosenTerms(task), caveats, remarks, progress);
        }
        if (transform.givesMedians() && transform.scale() == ModelScale.LOG) {
            remarks.note("The coefficients are those of " + transform.onScale().name() + ", which give the median. The"
                    + " equation and the predictions add half the noise's variance to that, and so give the mean.");
        }
        return UnenforcedRules.all(id(), task, counted(surface, task, estimator), estimator.freedom(0), remarks);
    }
}
