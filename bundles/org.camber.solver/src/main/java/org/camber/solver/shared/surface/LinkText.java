package org.camber.solver.shared.surface;

import java.math.BigDecimal;
import org.camber.core.Interval;
import org.camber.core.shared.text.Numbers;

/** A link in words, and in an equation. */
final class LinkText {
    /** An asymptote in a rounded equation has so many digits of the measured range. */
    private static final int DIGITS = 7;

    private LinkText() {}

    /** What the link makes of "polynomial of degree 3". A plain logarithm is named elsewhere, with those of the inputs. */
    static String describe(CoordinateFrame frame, String polynomial) {
        LinkFunction link = frame.response();
        double range = frame.domain().response().range().width();
        if (link instanceof LogisticLink) {
            return polynomial + " inside a logistic curve between "
                    + Numbers.within(link.image().low(), range) + " and "
                    + Numbers.within(link.image().high(), range);
        }
        if (link instanceof PowerLink power) {
            return (power.power() == PowerLink.Power.INVERSE ? "reciprocal of a " : "square of a ") + polynomial;
        }
        if (!link.logarithmic() || origin(link) == 0) {
            return polynomial;
        }
        // The origin may be a mere shift, so the words claim no floor or ceiling.
        String name = frame.domain().response().name();
        double origin = origin(link);
        return polynomial + " for ln("
                + (link.radius() > 0
                        ? name + (origin > 0 ? " - " : " + ") + Numbers.within(Math.abs(origin), range)
                        : Numbers.within(origin, range) + " - " + name)
                + ")";
    }

    /** What stands before the linear predictor in the equation of the response. An exact one keeps all digits. */
    static String opening(CoordinateFrame frame, boolean exact) {
        LinkFunction link = frame.response();
        if (link instanceof LogisticLink) {
            Interval asymptotes = link.image();
            double low = exact ? asymptotes.low() : rounded(frame, asymptotes.low());
            // In decimals, 0.3 - 0.1 is 0.2.
            double width = BigDecimal.valueOf(asymptotes.high())
                    .subtract(BigDecimal.valueOf(asymptotes.low()))
                    .doubleValue();
            return (low == 0 ? "" : Numbers.exact(low) + " + ") + Numbers.exact(exact ? width : rounded(frame, width))
                    + " / (1 + exp(-(";
        }
        if (link instanceof PowerLink power) {
            return power.power() == PowerLink.Power.INVERSE ? "1 / (" : "max(0, ";
        }
        return link.logarithmic() ? offset(frame, exact) + "exp(" : "";
    }

    /** What stands after it. */
    static String closing(LinkFunction link) {
        if (link instanceof LogisticLink) {
            return ")))";
        }
        if (link instanceof PowerLink power) {
            return power.power() == PowerLink.Power.INVERSE ? ")" : ")^2";
        }
        return link.logarithmic() ? ")" : "";
    }

    /** The floor or ceiling of an exponential link, with the sign that follows it: "90 - ". */
    static String offset(CoordinateFrame frame, boolean exact) {
        double origin = exact ? origin(frame.response()) : rounded(frame, origin(frame.response()));
        if (frame.response().radius() > 0) {
            return origin == 0 ? "" : Numbers.exact(origin) + " + ";
        }
        return origin == 0 ? "-" : Numbers.exact(origin) + " - ";
    }

    private static double origin(LinkFunction exponential) {
        return exponential.radius() > 0
                ? exponential.image().low()
                : exponential.image().high();
    }

    /** A value that is short already stays as it is, however small: a response may span many decades. */
    private static double rounded(CoordinateFrame frame, double value) {
        return Numbers.round(value, DIGITS) == value
                ? value
                : Numbers.roundWithin(
                        value,
                        Math.min(
                                Math.abs(value),
                                frame.domain().response().range().width()),
                        DIGITS);
    }
}
