package org.camber.reference.internal.regression;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.Capability;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Option;
import org.camber.core.fit.Task;
import org.camber.core.model.Options;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;
import org.camber.effects.regression.ResponseTransform;
import org.camber.effects.terms.Term;
import org.camber.effects.terms.TermFormula;
import org.camber.reference.internal.UnenforcedRules;
import org.camber.solver.shared.options.DegreeChoice;
import org.camber.solver.shared.options.TermChoice;
import org.camber.solver.shared.surface.PolynomialSurface;

/**
 * Ridge regression (Hoerl and Kennard, Technometrics 12, 1970): minimises {@code |X w - y|² + λ |w|²} over the coded
 * coefficients, with the constant free. Shrinking biases the estimates by an amount that the runs do not tell, so there
 * are no tests and no intervals.
 */
public final class RidgeRegression extends PolynomialRegression {
    private static final Option.Numeric LAMBDA = new Option.Numeric(
            "lambda",
            "Penalty λ",
            "The weight of the squared coded coefficients beside the sum of squared errors.",
            "by cross-validation",
            new Interval(0, 1e12),
            false);

    /** Cross-validation tries four penalties a decade, so many decades either side of 1. */
    private static final int DECADES = 6;

    @Override
    public String id() {
        return "ridge";
    }

    @Override
    public String label() {
        return "Damped polynomial";
    }

    @Override
    public String whenToUse() {
        return "For comparison, where a polynomial has too many terms for the runs. It ignores your rules.";
    }

    @Override
    public String description() {
        return "A polynomial whose coefficients are shrunk towards zero, with no rules.";
    }

    @Override
    public List<Option> options() {
        return List.of(DegreeChoice.DEGREE, TermFormula.OPTION, LAMBDA);
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.ORDERED_LEVELS, Capability.BLOCKS, Capability.WHOLE_PLOTS, Capability.MIXTURES);
    }

    @Override
    List<Term> terms(TermChoice choice, Progress progress) {
        return choice.all(progress);
    }

    @Override
    boolean keepsAliased(RegressionDesign design, boolean chosenTerms) {
        return true;
    }

    @Override
    double[] penalties(Options options) {
        OptionalDouble given = LAMBDA.in(options);
        return given.isPresent()
                ? given.stream().toArray()
                : IntStream.rangeClosed(-4 * DECADES, 4 * DECADES)
                        .mapToDouble(step -> Numbers.round(Math.pow(10, step / 4.0), 2))
                        .toArray();
    }

    @Override
    Fit finish(
            Task task,
            ResponseTransform transform,
            RidgeEstimator estimator,
            List<String> caveats,
            Remarks remarks,
            Progress progress) {
        double[] penalties = penalties(task.options());
        double penalty = penalties[0];
        if (penalties.length > 1) {
            penalty = LeaveOneOutError.least(estimator, penalties, progress).penalty();
            remarks.note("Cross-validation chose λ = " + Numbers.exact(penalty) + ".");
        }
        PolynomialSurface surface = counted(estimator.design().surface(estimator.parameters(penalty)), task, estimator);
        return UnenforcedRules.all(
                id(),
                task,
                task.draft() ? surface : surface.with(CoefficientTable.shrunk(estimator, penalty)),
                estimator.freedom(penalty),
                remarks);
    }
}
