package org.camber.charts.internal.draw;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Response;
import org.camber.core.model.Runs;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.wording.Quantities;

/** The texts of the charts' tooltips. */
public final class Tooltips {
    private Tooltips() {}

    /** "T_f = 900 °C", or "steel = 22MnB5". */
    public static String of(Factor input, double value) {
        return input.name() + " = " + input.describe(value)
                + (input instanceof Factor.Numeric ? Quantities.unit(input) : "");
    }

    /** "MP1 = 412.5 HV". */
    public static String of(Response response, double value) {
        return Double.isFinite(value)
                ? response.name() + " = " + Quantities.amount(response, value) + Quantities.unit(response)
                : response.name() + " is not defined here";
    }

    /** A run's line, measured response and settings. */
    public static String run(Domain domain, Runs runs, int run) {
        Response response = domain.response();
        return "Line " + runs.line(run) + ": " + response.name() + " = " + Numbers.exact(runs.response(run))
                + Quantities.unit(response)
                + IntStream.range(0, domain.size())
                        .mapToObj(j -> "\n" + of(domain.input(j), runs.input(run, j)))
                        .collect(Collectors.joining());
    }
}
