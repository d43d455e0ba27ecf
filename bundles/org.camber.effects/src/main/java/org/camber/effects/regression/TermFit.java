package org.camber.effects.regression;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.effects.terms.InputCoding;
import org.camber.effects.terms.Term;

/** The fit of some terms, by least squares or by maximum likelihood as the kind of response needs, with its tests. Immutable. */
public sealed interface TermFit permits LinearFit, LikelihoodFit {
    /** Fits some of the matrix's terms. Of aliased terms, the first in this list is estimated. */
    static TermFit of(DesignMatrix matrix, List<Term> terms, Progress progress) {
        return of(LinearFit.of(matrix, terms), progress);
    }

    /** Fits the terms of a least-squares fit as their runs need it. */
    static TermFit of(LinearFit fit, Progress progress) {
        return GeneralizedLinearModel.isNeededFor(fit.matrix().runs()) ? new LikelihoodFit(fit, progress) : fit;
    }

    /** The fit of the same terms by least squares. What it says of the design holds for every kind of response. */
    LinearFit leastSquares();

    DesignMatrix matrix();

    Estimability estimability();

    /** The terms that were estimated, in order. */
    List<Term> terms();

    /** Whether the terms reproduce the responses, although there are runs to spare. */
    boolean isExact();

    /** The standard deviation of a run's own noise, if that is normal and the runs measure it. */
    OptionalDouble residualSd();

    /** The degrees of freedom with which the noise is known. They are infinite if it follows from the mean. */
    double errorDf();

    /** The coefficients of a complete term's columns, in coded units. */
    double[] coefficients(Term term);

    /** The sum of some complete terms' coefficients, with weights in the order of {@link InputCoding#row}. */
    LinearEstimate estimate(List<Term> terms, double[] weights);

    /** The sum of a complete term's coefficients with these weights. */
    default LinearEstimate estimate(Term term, double... weights) {
        return estimate(List.of(term), weights);
    }

    /** The values of a term's only coefficient whose F ratio would stay below a critical one, if there are limits to them. */
    Optional<Interval> interval(Term term, double critical);

    /** The fitted value where every column of the complete terms is 0, with each block counted alike. */
    double constant();

    /** The test of some estimated terms together, unless the runs leave no measure of their noise. */
    Optional<PartialFTest> test(List<Term> terms);

    /** The test of what a complete term adds to those that were given before it, against the noise of the whole fit. */
    Optional<PartialFTest> testInOrder(Term term);

    /** The test of further terms of the matrix, if they can all be estimated in full beside these, and be tested. */
    Optional<PartialFTest> testAdding(List<Term> further);

    /** The run that fits worst, if the fit has noise to judge by and one run stands apart from all others. */
    Optional<OutlyingResidual> outlier();
}
