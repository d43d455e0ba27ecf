package org.camber.doe.internal.plan;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.model.Factor;
import org.camber.core.shared.region.SettableValues;

/** Lets a design that knows only linear scales place logarithmic factors, by asking it for their logarithms. */
public final class LogarithmicFactors {
    private LogarithmicFactors() {}

    /**
     * The layout in the factors' own units, not yet rounded. No limit or forbidden combination may name a logarithmic factor.
     *
     * @param design is asked with each logarithmic factor replaced by its logarithm to the base 10
     */
    public static Layout layout(DesignRequest request, Function<DesignRequest, Layout> design) {
        List<DesignFactor> factors = request.factors();
        if (factors.stream().noneMatch(DesignFactor::logarithmic)) {
            return design.apply(request);
        }
        Layout layout = design.apply(new DesignRequest(
                factors.stream().map(LogarithmicFactors::logarithm).toList(),
                request.responses(),
                request.runs(),
                request.centrePoints(),
                request.replicates(),
                request.blocks(),
                request.seed(),
                request.limits(),
                mapped(request.existing(), factors, Math::log10),
                request.options(),
                request.mixture(),
                request.forbidden(),
                request.hardToChange(),
                request.wholePlots(),
                request.terms()));
        return new Layout(
                layout.description(),
                mapped(layout.points(), factors, exponent -> Math.pow(10, exponent)),
                layout.model(),
                layout.centrePoints(),
                layout.blocks(),
                layout.resolution(),
                layout.aliases(),
                layout.notes(),
                layout.wholePlots());
    }

    private static DesignFactor logarithm(DesignFactor factor) {
        if (!factor.logarithmic()) {
            return factor;
        }
        SettableValues settable = SettableValues.of(factor);
        List<Double> levels = settable.count() == 2 ? List.of(settable.at(0), settable.at(1)) : factor.levels();
        Interval range = new Interval(
                Math.log10(factor.range().low()), Math.log10(factor.range().high()));
        return new DesignFactor(
                new Factor.Numeric(factor.name(), factor.unit(), range),
                0,
                levels.stream().map(Math::log10).toList(),
                false);
    }

    private static List<List<Double>> mapped(
            List<List<Double>> points, List<DesignFactor> factors, DoubleUnaryOperator change) {
        return points.stream()
                .map(point -> IntStream.range(0, point.size())
                        .mapToObj(j -> j < factors.size() && factors.get(j).logarithmic()
                                ? change.applyAsDouble(point.get(j))
                                : point.get(j))
                        .toList())
                .toList();
    }
}
