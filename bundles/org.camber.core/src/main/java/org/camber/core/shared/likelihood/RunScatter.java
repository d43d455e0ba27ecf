package org.camber.core.shared.likelihood;

import org.camber.core.Interval;
import org.camber.core.model.ResponseKind;

/** A surface that knows how runs of any weight scatter around it. Camber's polynomials do; a plug-in's surface does not. */
public interface RunScatter {
    /** Whether runs scatter normally and equally on the response's own scale, so that plain residuals say all. */
    boolean hasPlainNoise();

    /** What the runs are. A surface without an uncertainty takes them for measurements. */
    ResponseKind kind();

    /** The variance of counts or proportions over Poisson's or the binomial one, where that ratio is least. It is 1 for measurements. */
    double dispersion();

    /**
     * How far a run lies from the centre of its distribution, in standard deviations, on the scale where that is normal. For
     * counts and proportions it is the deviance residual. A surface without an uncertainty gives a multiple of it.
     *
     * @param mean the mean that was predicted for the run, by this surface or another fit
     */
    double standardisedResidual(double[] point, double mean, double value, double weight);

    /** Where a new run of this weight falls. It is unbounded for a surface without an uncertainty. */
    Interval newRun(double[] point, double level, double weight);
}
