package org.camber.charts.internal.draw;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.FailedRun;
import org.camber.core.model.Response;
import org.camber.core.model.ResponseKind;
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
        String relation = switch (runs.censoring(run)) {
            case NONE -> " = ";
            case BELOW -> " < ";
            case ABOVE -> " > ";
        };
        String value = runs.kind() == ResponseKind.PROPORTION && runs.isWeighted()
                ? Math.round(runs.response(run) * runs.weight(run)) + " of " + Numbers.exact(runs.weight(run))
                : Numbers.exact(runs.response(run))
                        + Quantities.unit(response)
                        + (runs.isWeighted() ? ", the mean of " + Numbers.exact(runs.weight(run)) : "");
        return "Line " + runs.line(run) + ": " + response.name() + relation + value + settings(domain, runs.point(run));
    }

    /** A failed run's line and settings. */
    public static String failure(Domain domain, FailedRun run) {
        return "Line " + run.line() + ": the run failed" + settings(domain, run.point());
    }

    private static String settings(Domain domain, double[] point) {
        return IntStream.range(0, domain.size())
                .mapToObj(j -> "\n" + of(domain.input(j), point[j]))
                .collect(Collectors.joining());
    }
}
