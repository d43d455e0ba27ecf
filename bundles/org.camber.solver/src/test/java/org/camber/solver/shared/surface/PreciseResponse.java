package org.camber.solver.shared.surface;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;

/** A polynomial's response and its derivatives to some 25 digits, from the links' definitions and central differences. */
final class PreciseResponse {
    private static final DfpField FIELD = new DfpField(60);
    private static final Dfp STEP = FIELD.newDfp("1e-14");

    private final Polynomial polynomial;

    PreciseResponse(Polynomial polynomial) {
        this.polynomial = polynomial;
    }

    private static Dfp exact(double value) {
        return FIELD.newDfp(new BigDecimal(value).round(new MathContext(50)).toString());
    }

    /** The derivative by some inputs, at a point in the table's units. */
    double derivative(List<Integer> inputs, List<Double> point) {
        return derivative(inputs, point.stream().map(PreciseResponse::exact).toArray(Dfp[]::new))
                .toDouble();
    }

    private Dfp derivative(List<Integer> inputs, Dfp[] point) {
        if (inputs.isEmpty()) {
            return response(value(point));
        }
        int input = inputs.get(0);
        Dfp[] ahead = point.clone();
        Dfp[] behind = point.clone();
        ahead[input] = point[input].add(STEP);
        behind[input] = point[input].subtract(STEP);
        List<Integer> rest = inputs.subList(1, inputs.size());
        return derivative(rest, ahead)
                .subtract(derivative(rest, behind))
                .divide(STEP)
                .divide(2);
    }

    private Dfp value(Dfp[] point) {
        Basis basis = polynomial.basis();
        Dfp[][] legendre = new Dfp[point.length][basis.degree() + 2];
        for (int j = 0; j < point.length; j++) {
            Dfp[] values = legendre[j];
            values[0] = FIELD.getOne();
            values[1] = unit(polynomial.frame().input(j), point[j]);
            for (int k = 2; k < values.length; k++) {
                values[k] = values[1]
                        .multiply(values[k - 1])
                        .multiply(2 * k - 1)
                        .subtract(values[k - 2].multiply(k - 1))
                        .divide(k);
            }
        }
        Dfp sum = FIELD.getZero();
        double[] weights = polynomial.weights();
        for (int i = 0; i < weights.length; i++) {
            Dfp term = exact(weights[i]);
            for (int j = 0; j < point.length; j++) {
                term = term.multiply(legendre[j][basis.exponent(i, j)]);
            }
            sum = sum.add(term);
        }
        return sum;
    }

    private static Dfp unit(UnitScale scale, Dfp x) {
        Dfp low = predictor(scale, exact(scale.range().low()));
        Dfp high = predictor(scale, exact(scale.range().high()));
        return predictor(scale, x).multiply(2).subtract(low).subtract(high).divide(high.subtract(low));
    }

    /** What runs evenly over the range of a link that is no logistic. */
    private static Dfp predictor(LinkFunction link, Dfp value) {
        if (link instanceof PowerLink power) {
            return power.power() == PowerLink.Power.INVERSE ? value.reciprocal() : value.sqrt();
        }
        return link instanceof UnitScale scale && scale.logarithmic()
                ? value.subtract(exact(scale.origin().orElseThrow())).abs().log()
                : value;
    }

    private Dfp response(Dfp p) {
        LinkFunction link = polynomial.frame().response();
        if (link instanceof LogisticLink) {
            Dfp low = exact(link.image().low());
            Dfp width = exact(link.image().high()).subtract(low);
            return low.add(width.divide(p.multiply(-4).exp().add(FIELD.getOne())));
        }
        Dfp low = predictor(link, exact(link.range().low()));
        Dfp high = predictor(link, exact(link.range().high()));
        Dfp f = low.add(high).add(p.multiply(high.subtract(low))).divide(2);
        if (link instanceof PowerLink power) {
            return power.power() == PowerLink.Power.INVERSE ? f.reciprocal() : f.multiply(f);
        }
        if (link instanceof UnitScale scale && scale.logarithmic()) {
            double origin = scale.origin().orElseThrow();
            return exact(origin)
                    .add(origin < scale.range().low() ? f.exp() : f.exp().negate());
        }
        return f;
    }
}
