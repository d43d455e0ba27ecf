package org.camber.charts.internal.draw;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.internal.Numbers;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Response;
import org.camber.core.model.Runs;
import org.camber.core.table.Named;

/** The words with which charts tell values. */
public final class Tooltips {
    private Tooltips() {}

    /** "T_f = 900 °C", or "steel = 22MnB5". */
    public static String of(Factor input, double value) {
        return input.name() + " = " + input.describe(value) + (input instanceof Factor.Numeric ? unit(input) : "");
    }

    /** "MP1 = 412.5 HV". */
    public static String of(Response response, double value) {
        return Double.isFinite(value)
                ? response.name() + " = " + amount(response, value) + unit(response)
                : response.name() + " is not defined here";
    }

    /** A value of the response, with the digits that its range calls for, and at least three. */
    public static String amount(Response response, double value) {
        double range = response.range().width();
        double size = Math.abs(value);
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "−∞";
        }
        Interval measured = response.range();
        boolean far = size > 10 * range + Math.abs(measured.low()) + Math.abs(measured.high());
        double rounded = far
                ? Numbers.round(value, 4)
                : Numbers.roundWithin(value, size < 1e-9 * range ? range : Math.min(range, 10 * size), 4);
        // As on the axes, where a row of zeros would have to be counted.
        return size >= 1e7 && (far || range >= 1e6)
                ? AxisScale.scientific(BigDecimal.valueOf(rounded))
                : Numbers.exact(rounded);
    }

    /** A unit as it follows a number: after a space, unless it is the degree of an angle. */
    public static String unit(Named quantity) {
        return quantity.unit().isEmpty() || quantity.unit().equals("°") ? quantity.unit() : " " + quantity.unit();
    }

    /** A run's line, measured response and settings. */
    public static String run(Domain domain, Runs runs, int run) {
        Response response = domain.response();
        return "Line " + runs.line(run) + ": " + response.name() + " = " + Numbers.exact(runs.response(run))
                + unit(response)
                + IntStream.range(0, domain.size())
                        .mapToObj(j -> "\n" + of(domain.input(j), runs.input(run, j)))
                        .collect(Collectors.joining());
    }

    /** An error to three digits, with its unit, which no line break parts from it. */
    public static String error(double error, Response response) {
        return Numbers.exact(Numbers.round(error, 3)) + unit(response).replace(' ', '\u00A0');
    }

    public static String r2(double value) {
        return String.format(Locale.ROOT, "%.4f", value);
    }

    public static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f %%", 100 * share);
    }
}
