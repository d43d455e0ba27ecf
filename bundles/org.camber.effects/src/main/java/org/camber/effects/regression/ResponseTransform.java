package org.camber.effects.regression;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.Task;
import org.camber.core.model.Censoring;
import org.camber.core.model.Domain;
import org.camber.core.model.Response;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.shared.likelihood.ModelScale;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.effects.terms.InputCoding;
import org.camber.effects.terms.Term;

/**
 * The scale on which a classical analysis takes a response. Measurements are transformed to it. Counts and proportions stay as they
 * are, and only their mean is taken on the scale. Every transform rises with the response, so the inverse is -1/y.
 *
 * @param scale never {@code AUTO}
 * @param limits between which the logit runs
 * @param bounds those that a value is cut to, so that it has a logit
 * @param assumed whether Camber chose the scale for censored values
 */
public record ResponseTransform(
        ModelScale scale, Response response, ResponseKind kind, Interval limits, Interval bounds, boolean assumed) {
    private static final Interval SHARE = new Interval(0, 1);

    /** A share at its limit is moved inside by half the distance of the nearest other one, and by this at most. */
    private static final double MAX_NUDGE = 0.025;

    /** Values that span less than this ratio look alike on both scales, and are easier to read on their own. */
    private static final double MIN_RATIO = 2;

    /** A scale must lower the deviance by this to displace the usual one. */
    private static final double CLEARLY_BETTER = 4;

    /**
     * The scale that a task states, or else the one that suits its kind of response.
     *
     * @throws InputException if the runs have no values on that scale
     */
    public static ResponseTransform of(Task task, Progress progress) {
        ModelScale stated = ModelScale.in(task.options());
        Response response = task.domain().response();
        ResponseKind kind = task.runs().kind();
        if (kind != ResponseKind.MEASUREMENT) {
            return new ResponseTransform(stated.forKind(kind), response, kind, SHARE, Interval.ALL, false);
        }
        stated.check(task);
        if (stated == ModelScale.LOGIT) {
            Interval limits = ModelScale.logitLimits(task);
            return new ResponseTransform(stated, response, kind, limits, inside(limits, task.runs()), false);
        }
        boolean assumed = stated == ModelScale.AUTO && task.runs().isCensored();
        ModelScale scale = stated != ModelScale.AUTO
                ? stated
                : assumed && suitsLogarithm(task, progress) ? ModelScale.LOG : ModelScale.LINEAR;
        return new ResponseTransform(scale, response, kind, SHARE, Interval.ALL, assumed);
    }

    private static Interval inside(Interval limits, Runs runs) {
        double nudge = values(runs)
                .map(value -> Math.min(value - limits.low(), limits.high() - value) / 2)
                .filter(distance -> distance > 0)
                .reduce(MAX_NUDGE * limits.width(), Math::min);
        return new Interval(limits.low() + nudge, limits.high() - nudge);
    }

    private static DoubleStream values(Runs runs) {
        return IntStream.range(0, runs.size()).mapToDouble(runs::response);
    }

    /**
     * Whether censored values are positive, span a wide range, and suit the logarithm. That is the usual scale where some lie
     * above their limit, as lives do, and the linear one otherwise. The main effects' likelihood can overrule either.
     */
    private static boolean suitsLogarithm(Task task, Progress progress) {
        Runs runs = task.runs();
        Interval range = task.domain().response().range();
        if (range.low() <= 0 || range.high() < MIN_RATIO * range.low()) {
            return false;
        }
        boolean life = IntStream.range(0, runs.size()).anyMatch(run -> runs.censoring(run) == Censoring.ABOVE);
        double jacobian = IntStream.range(0, runs.size())
                .filter(run -> runs.censoring(run) == Censoring.NONE)
                .mapToDouble(run -> 2 * Math.log(runs.response(run)))
                .sum();
        Runs logarithms = runs.withResponses(values(runs).map(Math::log).toArray());
        GeneralizedLinearModel linear = mainEffects(task.domain(), runs, progress);
        if (linear.errorDf() == 0) {
            return life;
        }
        double gain = linear.deviance()
                - mainEffects(task.domain(), logarithms, progress).deviance()
                - jacobian;
        return gain > (life ? -CLEARLY_BETTER : CLEARLY_BETTER);
    }

    private static GeneralizedLinearModel mainEffects(Domain domain, Runs runs, Progress progress) {
        List<Term> terms = IntStream.range(0, domain.size()).mapToObj(Term::of).toList();
        DesignMatrix matrix = DesignMatrix.of(InputCoding.ofRanges(domain), runs, terms, progress);
        return new LikelihoodFit(LinearFit.of(matrix, terms), progress).model();
    }

    /** Tells what was assumed, and which values were moved. */
    public void remark(Runs runs, Remarks remarks) {
        if (assumed) {
            remarks.note(
                    isLinear()
                            ? "The censored values of " + response.name()
                                    + " are taken to have normal noise on their own scale."
                                    + (response.range().low() > 0
                                            ? " If its effects multiply, choose the log scale."
                                            : "")
                            : response.name()
                                    + " is positive and spans a wide range, so its censored values are taken to have lognormal noise, and its"
                                    + " effects to multiply. If they add up, choose the linear scale.");
        }
        List<Integer> moved = IntStream.range(0, runs.size())
                .filter(run -> !bounds.contains(runs.response(run)))
                .mapToObj(runs::line)
                .sorted()
                .toList();
        if (!moved.isEmpty()) {
            remarks.warn("The logit scale never reaches " + Numbers.brief(limits.low()) + " or "
                    + Numbers.brief(limits.high())
                    + ", so " + response.name() + " is taken as " + Numbers.brief(bounds.low() - limits.low())
                    + " inside that limit in " + Words.lines(moved)
                    + ". If it is a share of counted parts, give their number as trials.");
        }
    }

    public boolean isLinear() {
        return scale == ModelScale.LINEAR;
    }

    public double toScale(double value) {
        return switch (scale) {
            case AUTO, LINEAR -> value;
            case LOG -> Math.log(value);
            case LOGIT -> Math.log((bounds.clamp(value) - limits.low()) / (limits.high() - bounds.clamp(value)));
            case SQRT -> Math.sqrt(value);
            case INVERSE -> -1 / value;
        };
    }

    /** The response that has a value on the scale. Beyond the square root's range it is 0, and beyond the inverse's NaN. */
    public double fromScale(double value) {
        return switch (scale) {
            case AUTO, LINEAR -> value;
            case LOG -> Math.exp(value);
            case LOGIT -> limits.low() + limits.width() / (1 + Math.exp(-value));
            case SQRT -> value < 0 ? 0 : value * value;
            case INVERSE -> value < 0 ? -1 / value : Double.NaN;
        };
    }

    /** The runs as they are analysed. */
    public Runs apply(Runs runs) {
        return isLinear() || kind != ResponseKind.MEASUREMENT
                ? runs
                : runs.withResponses(values(runs).map(this::toScale).toArray());
    }

    /** Whether a fitted value, taken back to the response's unit, is the median of runs rather than their mean. */
    public boolean givesMedians() {
        return !isLinear() && kind == ResponseKind.MEASUREMENT;
    }

    /** The quantity whose effects add up, such as {@code ln(life)}. */
    public Response onScale() {
        if (isLinear()) {
            return response;
        }
        String name = scale == ModelScale.INVERSE
                ? "-1/" + response.name()
                : (scale == ModelScale.LOG ? "ln" : scale.word()) + "(" + response.name() + ")";
        double low = toScale(response.range().low());
        double high = toScale(response.range().high());
        return new Response(
                name, "", low < high && Double.isFinite(high - low) ? new Interval(low, high) : new Interval(-1, 1));
    }
}
