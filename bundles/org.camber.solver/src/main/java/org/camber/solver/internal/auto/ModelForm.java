package org.camber.solver.internal.auto;

import java.util.List;
import java.util.Optional;
import org.camber.core.model.Runs;
import org.camber.solver.internal.fit.Likelihood;
import org.camber.solver.shared.algebra.Kernel;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.UnitScale;

/**
 * What a model is before its prior is tuned: its scales, its link, where the noise enters, and the kind of prior.
 *
 * @param asymptotes those of a saturating link. The frame holds the link for their offsets of 0
 * @param process the prior's, unless it is one term by term
 */
record ModelForm(
        CoordinateFrame frame,
        Likelihood.Errors errors,
        Optional<Asymptotes> asymptotes,
        Optional<ProcessPrior> process) {
    /**
     * A Gaussian process as the prior.
     *
     * @param trend whether it varies around a plane, and its length scales are expected to be alike. Without that it varies around a
     *     constant, and the runs alone decide them
     */
    record ProcessPrior(Kernel kernel, boolean trend) {}

    /** With the noise that goes with the frame's link, and a prior term by term. */
    static ModelForm of(CoordinateFrame frame, Runs runs) {
        return new ModelForm(
                frame, Likelihood.Errors.usual(frame.response(), runs), Optional.empty(), Optional.empty());
    }

    /** With the noise on the response's own scale. Empty where the asymptotes make no link. */
    static Optional<ModelForm> saturating(CoordinateFrame frame, Asymptotes asymptotes) {
        return asymptotes
                .link(new double[asymptotes.size()])
                .map(link -> new ModelForm(
                        frame.with(link),
                        Likelihood.Errors.ON_RESPONSE_SCALE,
                        Optional.of(asymptotes),
                        Optional.empty()));
    }

    ModelForm with(Kernel kernel, boolean trend) {
        return new ModelForm(frame, errors, asymptotes, Optional.of(new ProcessPrior(kernel, trend)));
    }

    ModelForm withInputs(List<UnitScale> inputs) {
        return new ModelForm(
                new CoordinateFrame(frame.domain(), inputs, frame.response()), errors, asymptotes, process);
    }

    Optional<Kernel> kernel() {
        return process.map(ProcessPrior::kernel);
    }

    /** The highest degree of the terms that have a variance of their own. */
    int termDegree() {
        return process.map(prior -> prior.trend() ? 1 : 0).orElse(Basis.MAX_DEGREE);
    }

    int freeAsymptotes() {
        return asymptotes.map(Asymptotes::size).orElse(0);
    }
}
