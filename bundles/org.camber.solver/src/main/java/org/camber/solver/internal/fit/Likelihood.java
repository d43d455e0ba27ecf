package org.camber.solver.internal.fit;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.camber.core.Interval;
import org.camber.core.model.Censoring;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.shared.likelihood.ExponentialFamily;
import org.camber.core.shared.likelihood.NormalTail;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.LinkFunction;
import org.camber.solver.shared.surface.UnitScale;

/**
 * How likely the runs are for given values of a polynomial, and the weighted least-squares problem that stands in for that near
 * those values: the step of Gauss and Newton, or Fisher's scoring.
 *
 * <p>With mean μ = g(u) and variance φ V(μ) / w, a setting's residual is {@code (y - μ) / √V}, and it falls with u at the slope
 * {@code g′ / √V} (McCullagh and Nelder, Generalized Linear Models, chapters 2 and 9). A censored run gets the residual and slope
 * that match the first two derivatives of the logarithm of its normal tail.
 */
public final class Likelihood {
    /** Starting values keep this share of the measured range away from an asymptote. */
    private static final double START_CLEARANCE = 0.025;

    /** Far out on a plateau the slope underflows, and a working value divides by it. */
    private static final double MIN_SLOPE = 1e-12;

    private static final GaussIntegrator QUADRATURE = new GaussIntegratorFactory().legendre(12, 0, 1);

    private final CoordinateFrame frame;
    private final LinkFunction link;
    private final Errors errors;
    private final SettingMeans settings;
    private final UnitScale even;

    /** Where the noise is added, and in which units its variance φ is. */
    public enum Errors {
        /** To the polynomial, in its units: the data are transformed. */
        ON_LINK_SCALE,
        /** To the response, with half its measured range as the unit. */
        ON_RESPONSE_SCALE,
        /** To the response, with the link's slope as the unit. That is close to the first, but the link gives the mean. */
        BY_LINK_SLOPE,
        /** As counts or proportions have it. φ is the dispersion. */
        BY_KIND;

        /** The errors that go with a scale which the user fixed, or with the runs' kind. */
        public static Errors usual(LinkFunction link, Runs runs) {
            if (runs.kind() != ResponseKind.MEASUREMENT) {
                return BY_KIND;
            }
            return link instanceof UnitScale ? ON_LINK_SCALE : BY_LINK_SLOPE;
        }
    }

    /**
     * One setting near a value of the polynomial, for a weight of 1.
     *
     * @param deviance what the square of the residual stands in for: minus twice the log likelihood, times φ
     * @param scatter the sum of squares among the replicates
     * @param freedom what the setting lacks of the one degree of freedom that an exact value adds to the estimate of φ
     */
    public record Working(double residual, double slope, double deviance, double scatter, double freedom) {}

    private Likelihood(CoordinateFrame frame, Errors errors, SettingMeans settings) {
        this.frame = frame;
        this.errors = errors;
        this.settings = settings;
        link = frame.response();
        even = UnitScale.even(frame.domain().response().range());
    }

    /** The likelihood of the settings' means. */
    public static Likelihood of(CoordinateFrame frame, Errors errors, Runs runs) {
        return new Likelihood(frame, errors, SettingMeans.merged(runs, scale(frame, errors)));
    }

    /** The likelihood of each run by itself, with the usual errors. */
    static Likelihood ofEachRun(CoordinateFrame frame, Runs runs, DoubleUnaryOperator rounding) {
        Errors errors = Errors.usual(frame.response(), runs);
        DoubleUnaryOperator scale = scale(frame, errors);
        return new Likelihood(
                frame,
                errors,
                SettingMeans.unmerged(runs, errors == Errors.ON_LINK_SCALE ? scale.andThen(rounding) : scale));
    }

    private static DoubleUnaryOperator scale(CoordinateFrame frame, Errors errors) {
        return errors == Errors.ON_LINK_SCALE ? frame.response()::toUnit : DoubleUnaryOperator.identity();
    }

    /** The same under a link with other asymptotes. */
    public Likelihood with(LinkFunction other) {
        return other.equals(link) ? this : new Likelihood(frame.with(other), errors, settings);
    }

    public CoordinateFrame frame() {
        return frame;
    }

    public Errors errors() {
        return errors;
    }

    public SettingMeans settings() {
        return settings;
    }

    /** Whether the least-squares problem is the same wherever it is formed. */
    public boolean isQuadratic() {
        return errors == Errors.ON_LINK_SCALE && !settings.runs().isCensored();
    }

    /** For each setting, the value of the polynomial that its runs alone suggest. */
    public double[] start() {
        return IntStream.range(0, settings.size()).mapToDouble(this::start).toArray();
    }

    private double start(int setting) {
        double mean = settings.mean(setting);
        double weight = settings.weight(setting);
        if (errors == Errors.ON_LINK_SCALE) {
            return mean;
        }
        if (errors == Errors.BY_KIND) {
            // Half an event more, and for a proportion half a miss too.
            return link.toUnit(
                    (mean * weight + 0.5) / (weight + (settings.runs().kind() == ResponseKind.COUNT ? 0 : 1)));
        }
        Interval image = link.image();
        double clearance = START_CLEARANCE * Math.min(even.range().width(), image.width());
        double own = link.toUnit(mean);
        return errors == Errors.BY_LINK_SLOPE && Double.isFinite(own) && link.jacobian(mean) > 0
                ? own
                : link.toUnit(new Interval(image.low() + clearance, image.high() - clearance).clamp(mean));
    }

    /**
     * A setting where the polynomial is u. Its deviance is infinite where the link is not defined.
     *
     * @param variance φ, which matters only to a censored run
     */
    public Working at(int setting, double u, double variance) {
        double value = settings.mean(setting);
        Working exact;
        if (errors == Errors.ON_LINK_SCALE) {
            exact = new Working(value - u, 1, (value - u) * (value - u), settings.scatter(setting), 0);
        } else {
            double deviation = deviation(u);
            double residual = (value - link.fromUnit(u)) / deviation;
            double deviance = deviance(setting, u, residual);
            exact = new Working(
                    residual,
                    Math.max(MIN_SLOPE, link.jacobianAtUnit(u) / deviation),
                    Double.isNaN(deviance) ? Double.POSITIVE_INFINITY : deviance,
                    settings.scatter(setting) / (deviation * deviation),
                    0);
        }
        Censoring side = settings.censoring(setting);
        return side == Censoring.NONE
                ? exact
                : censored(exact, side == Censoring.ABOVE ? 1 : -1, Math.sqrt(variance / settings.weight(setting)));
    }

    /** The share of an exact run's information that a setting has where the polynomial is u: less than 1 if it is censored. */
    double information(int setting, double u, double variance) {
        double exact = errors == Errors.ON_LINK_SCALE ? 1 : Math.max(MIN_SLOPE, link.jacobianAtUnit(u) / deviation(u));
        return Math.min(1, Math.pow(at(setting, u, variance).slope() / exact, 2));
    }

    /** The root of V where the polynomial is u, in the response's unit. */
    public double deviation(double u) {
        return Math.max(
                Double.MIN_NORMAL,
                switch (errors) {
                    case ON_RESPONSE_SCALE -> even.radius();
                    case ON_LINK_SCALE, BY_LINK_SLOPE -> link.jacobianAtUnit(u);
                    // Both links are canonical, so their slope in the linear predictor is the variance.
                    case BY_KIND -> Math.sqrt(link.jacobianAtUnit(u) / link.radius());
                });
    }

    private double deviance(int setting, double u, double residual) {
        double value = settings.mean(setting);
        if (errors == Errors.BY_KIND) {
            return ExponentialFamily.of(settings.runs().kind()).unitDeviance(value, link.fromUnit(u));
        }
        if (errors == Errors.ON_RESPONSE_SCALE) {
            return residual * residual;
        }
        // Wedderburn's quasi-likelihood is the integral of the residual.
        double distance = start(setting) - u;
        return 2
                * distance
                * QUADRATURE.integrate(t -> (value - link.fromUnit(u + t * distance)) / deviation(u + t * distance));
    }

    /** Takes the run as an exact one would be, the side on which its value lies, and the standard deviation of its noise. */
    private static Working censored(Working limit, int side, double deviation) {
        double z = side * limit.residual() / deviation;
        double hazard = NormalTail.hazard(z);
        double root = Math.max(MIN_SLOPE, Math.sqrt(NormalTail.hazardSlope(z)));
        double residual = hazard / root;
        double deviance = -2 * deviation * deviation * NormalTail.logSurvival(z);
        return new Working(
                side * deviation * residual,
                Math.max(MIN_SLOPE, root * limit.slope()),
                Double.isNaN(deviance) ? Double.POSITIVE_INFINITY : deviance,
                0,
                hazard * z + 1 - residual * residual);
    }
}
