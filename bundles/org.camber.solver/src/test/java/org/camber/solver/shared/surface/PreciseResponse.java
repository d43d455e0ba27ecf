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
        Dfp low = exact(scale.range().low());
        Dfp origin = exact(scale.origin().orElse(0));
        Dfp distance = scale.logarithmic()
                ? x.subtract(origin).divide(low.subtract(origin)).log()
                : x.subtract(low);
        return distance.divide(exact(scale.radius())).subtract(FIELD.getOne());
    }

    private Dfp response(Dfp p) {
        LinkFunction link = polynomial.frame().response();
        Dfp radius = exact(link.radius());
        if (link instanceof UnitScale scale) {
            Dfp low = exact(scale.range().low());
            Dfp origin = exact(scale.origin().orElse(0));
            Dfp distance = p.add(FIELD.getOne()).multiply(radius);
            return scale.logarithmic() ? origin.add(low.subtract(origin).multiply(distance.exp())) : low.add(distance);
        }
        Dfp f = p.multiply(radius).add(exact(link.centre()));
        if (link instanceof PowerLink power) {
            return power.power() == PowerLink.Power.INVERSE ? f.reciprocal() : f.multiply(f);
        }
        return exact(link.image().width())
                .divide(f.negate().exp().add(FIELD.getOne()))
                .add(exact(link.image().low()));
    }
}
