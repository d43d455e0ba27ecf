package org.camber.solver.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.fit.Task;
import org.camber.core.model.Runs;
import org.camber.core.shared.binding.StatedBounds;
import org.camber.core.shared.likelihood.ModelScale;
import org.camber.solver.internal.fit.Likelihood;
import org.camber.solver.shared.options.Accuracy;
import org.camber.solver.shared.options.ScaleLink;
import org.camber.solver.shared.surface.LinkFunction;
import org.camber.solver.shared.surface.LogisticLink;
import org.camber.solver.shared.surface.UnitScale;

/**
 * A link, with the place of its noise, and which of its asymptotes the runs are to tell.
 *
 * @param free for each free asymptote, -1 if it is the lower one and 1 if the upper
 */
record ResponseForm(LinkFunction link, Likelihood.Errors errors, List<Integer> free) {
    /** Noise may carry runs beyond an asymptote by this share of their range. */
    static final double OVERSHOOT = 0.15;

    /** A free asymptote starts at this share of the range beyond the runs. */
    private static final double START = 0.05;

    /** The forms that are worth trying for a task: one if its scale or kind of response decides. */
    static List<ResponseForm> all(Task task) {
        Runs runs = task.runs();
        ModelScale scale = ModelScale.in(task.options()).forKind(runs.kind());
        List<ResponseForm> forms = new ArrayList<>(List.of(usual(ScaleLink.of(scale, task), runs)));
        Interval measured = measured(runs);
        // A tolerance is in the table's own units, which only an even scale keeps.
        if (scale != ModelScale.AUTO
                || measured.isPoint()
                || Accuracy.TOLERANCE.in(task.options()).orElse(0) > 0) {
            return forms;
        }
        if (task.domain().response().range().low() > 0) {
            forms.add(usual(ScaleLink.of(ModelScale.LOG, task), runs));
        }
        if (runs.wholePlots().isPresent()) {
            // The whole plots' variance is known only beside noise on the same scale as their shifts.
            return forms;
        }
        Interval stated = StatedBounds.of(task);
        double low = Double.isFinite(stated.low()) ? stated.low() : 0;
        boolean floor = low < measured.at(OVERSHOOT);
        boolean ceiling = Double.isFinite(stated.high()) && stated.high() > measured.at(1 - OVERSHOOT);
        double below = measured.low() - START * measured.width();
        double above = measured.high() + START * measured.width();
        if (floor) {
            forms.add(saturating(exponential(measured, low, -1)));
            forms.add(saturating(new LogisticLink(new Interval(low, above)), 1));
        }
        if (ceiling) {
            forms.add(saturating(exponential(measured, stated.high(), 1)));
        }
        if (floor && ceiling) {
            forms.add(saturating(new LogisticLink(new Interval(low, stated.high()))));
        }
        forms.add(saturating(exponential(measured, below, -1), -1));
        forms.add(saturating(exponential(measured, above, 1), 1));
        forms.add(saturating(new LogisticLink(new Interval(below, above)), -1, 1));
        return forms;
    }

    private static ResponseForm usual(LinkFunction link, Runs runs) {
        return new ResponseForm(link, Likelihood.Errors.usual(link, runs), List.of());
    }

    private static ResponseForm saturating(LinkFunction link, Integer... free) {
        return new ResponseForm(link, Likelihood.Errors.ON_RESPONSE_SCALE, List.of(free));
    }

    static Interval measured(Runs runs) {
        return Interval.spanning(
                IntStream.range(0, runs.size()).mapToDouble(runs::response).toArray());
    }

    /** The exponential towards a floor (side -1) or a ceiling (side 1), with a range that suits the runs. */
    private static UnitScale exponential(Interval measured, double asymptote, int side) {
        double far = side < 0 ? measured.high() - asymptote : asymptote - measured.low();
        double near = new Interval(far / 50, far / 1.5).clamp(far - measured.width());
        return UnitScale.logarithmic(Interval.spanning(asymptote - side * near, asymptote - side * far), asymptote);
    }

    double asymptote(int side) {
        return side < 0 ? link.image().low() : link.image().high();
    }

    /** The same form with one asymptote elsewhere. */
    ResponseForm withAsymptote(int side, double value, Interval measured) {
        LinkFunction moved = link instanceof LogisticLink
                ? new LogisticLink(Interval.spanning(value, asymptote(-side)))
                : exponential(measured, value, side);
        return new ResponseForm(moved, errors, free);
    }

    /**
     * The weight of a function's mean square in the objective. It is all but nothing, except where runs that all pass or all
     * fail would drive a term to infinity: there its root mean square in the linear predictor has a normal prior of deviation 3.
     */
    double penalty(boolean constant) {
        return errors == Likelihood.Errors.BY_KIND ? Math.pow(link.radius() / (constant ? 10 : 3), 2) : 1e-10;
    }
}
