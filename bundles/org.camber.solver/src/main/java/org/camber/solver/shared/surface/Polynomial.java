package org.camber.solver.shared.surface;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.model.Expansion;
import org.camber.core.shared.link.InverseLink;
import org.camber.core.shared.link.LinkedExpansion;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.Vectors;

/** A weighted sum of basis functions, in a frame. */
public final class Polynomial {
    private final CoordinateFrame frame;
    private final Basis basis;
    private final double[] weights;

    public Polynomial(CoordinateFrame frame, Basis basis, double[] weights) {
        this.frame = frame;
        this.basis = basis;
        this.weights = weights.clone();
    }

    public CoordinateFrame frame() {
        return frame;
    }

    public Basis basis() {
        return basis;
    }

    public double[] weights() {
        return weights.clone();
    }

    /** The same polynomial's weights on a basis that holds this one. */
    public double[] weightsOn(Basis larger) {
        Map<Basis.Member, Double> known = new HashMap<>();
        for (int i = 0; i < weights.length; i++) {
            Basis.Member member = basis.member(i);
            int term = larger.terms().indexOf(basis.terms().exponents(member.term()));
            known.put(member.withTerm(term), weights[i]);
        }
        return IntStream.range(0, larger.size())
                .mapToDouble(i -> known.getOrDefault(larger.member(i), 0.0))
                .toArray();
    }

    /** The response at a point, both in the table's units. */
    public double predict(double[] point) {
        return frame.response().fromUnit(value(point));
    }

    /** The polynomial's own value, in unit coordinates, at a point in the table's units. */
    public double value(double[] point) {
        return combine(basis.values(frame.toUnit(point)));
    }

    /** The weighted sum of a value for each basis function. */
    public double combine(double[] values) {
        return Vectors.dot(weights, values);
    }

    /** The polynomial in its public form, with the link that is left to apply. */
    LinkedExpansion linkedExpansion() {
        LinkFunction link = frame.response();
        if (link instanceof UnitScale scale) {
            return new LinkedExpansion(expansion(scale, 1), Optional.empty());
        }
        InverseLink rest = link instanceof PowerLink power
                ? power.power() == PowerLink.Power.INVERSE ? new InverseLink.Reciprocal() : new InverseLink.Square()
                : new InverseLink.Logistic(link.image());
        UnitScale predictor =
                UnitScale.even(Interval.spanning(link.centre() - link.radius(), link.centre() + link.radius()));
        return new LinkedExpansion(expansion(predictor, Math.signum(link.radius())), Optional.of(rest));
    }

    private Expansion expansion(UnitScale response, double sign) {
        List<Expansion.Axis> axes = IntStream.range(0, frame.domain().size())
                .<Expansion.Axis>mapToObj(j -> frame.isNumeric(j) ? published(frame.input(j)) : new Expansion.Levels())
                .toList();
        List<Expansion.Term> terms = new ArrayList<>();
        for (int i = 0; i < weights.length; i++) {
            Basis.Member member = basis.member(i);
            List<Integer> indexes = new ArrayList<>();
            for (int j = 0; j < axes.size(); j++) {
                indexes.add(basis.exponent(i, j));
            }
            member.levels().forEach(level -> indexes.set(level.input(), level.index() + 1));
            terms.add(new Expansion.Term(sign * weights[i], indexes));
        }
        return new Expansion(axes, published(response), terms);
    }

    private static Expansion.Scale published(UnitScale scale) {
        return new Expansion.Scale(scale.range(), scale.origin());
    }

    /** A derivative by some inputs on a cell, as {@link Derivative#of} defines it. */
    ChebyshevSeries series(List<Integer> inputs, Cell cell) {
        return Derivative.of(basis, inputs, cell).series(weights);
    }
}
