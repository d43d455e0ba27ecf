package org.camber.solver.internal.auto;

import java.util.List;
import java.util.Optional;
import org.camber.core.model.Runs;
import org.camber.solver.internal.fit.Likelihood;
import org.camber.solver.shared.algebra.Kernel;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.UnitScale;

/**
 * What a model is before its prior is tuned: its scales, its link, where the noise enters, and the kind of prior.
 *
 * @param asymptotes those of a saturating link. The frame holds the link for their offsets of 0
 * @param kernel the prior's, unless it is one term by term
 */
record ModelForm(
        CoordinateFrame frame, Likelihood.Errors errors, Optional<Asymptotes> asymptotes, Optional<Kernel> kernel) {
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

    ModelForm with(Kernel other) {
        return new ModelForm(frame, errors, asymptotes, Optional.of(other));
    }

    ModelForm withInputs(List<UnitScale> inputs) {
        return new ModelForm(new CoordinateFrame(frame.domain(), inputs, frame.response()), errors, asymptotes, kernel);
    }

    int freeAsymptotes() {
        return asymptotes.map(Asymptotes::size).orElse(0);
    }

    private boolean hasLogarithmicInputs() {
        return frame.inputs().stream().anyMatch(UnitScale::logarithmic);
    }

    @Override
    public String toString() {
        return (hasLogarithmicInputs() ? "logx " : "")
                + asymptotes
                        .map(Object::toString)
                        .orElse(
                                frame.response().logarithmic()
                                        ? (frame.response().image().low() == 0 ? "logy" : "half")
                                        : "plain")
                + (kernel.isPresent() ? " kernel" : "");
    }
}
