package org.camber.solver.shared.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.rules.Condition;
import org.camber.core.shared.text.Numbers;
import org.camber.core.table.Named;
import org.camber.solver.shared.algebra.Legendre;
import org.camber.solver.shared.algebra.MultiIndexSet;

/**
 * Writes the response as its link of a polynomial in powers, with as many digits as it takes to stay within 1e-5 of the response's range. It uses
 * the table's own units unless their terms would nearly cancel; then it uses coded inputs, and defines them.
 */
final class EquationWriter {
    private static final double ACCURACY = 1e-5;

    /** The terms in the table's units may be this many times larger than the response's range. */
    private static final double MAX_CANCELLATION = 1e3;

    private static final int LINE_WIDTH = 96;

    private final CoordinateFrame frame;
    private final Basis basis;
    private final MultiIndexSet terms;
    private final boolean coded;

    /** The coefficients in powers: of the shared surface, and of each level's departure. */
    private final Map<Basis.Member, double[]> parts = new LinkedHashMap<>();

    /** The greatest size of each product of powers in the frame. */
    private final double[] reach;

    private EquationWriter(Polynomial polynomial, boolean coded) {
        this.coded = coded;
        frame = polynomial.frame();
        basis = polynomial.basis();
        terms = basis.terms();
        double[] weights = polynomial.weights();
        parts.put(Basis.Member.shared(0), new double[terms.size()]);
        for (int i = 0; i < weights.length; i++) {
            Basis.Member member = basis.member(i);
            Basis.Member part = member.withTerm(0);
            parts.computeIfAbsent(part, key -> new double[terms.size()])[member.term()] +=
                    weights[i] * frame.response().radius();
        }
        parts.get(Basis.Member.shared(0))[0] += frame.response().centre();
        reach = new double[terms.size()];
        Arrays.fill(reach, 1);
        for (int j : terms.liveAxes()) {
            UnitScale scale = frame.input(j);
            double[][] images = coded
                    ? Legendre.inPowers(terms.degree(j), 0, 1)
                    : Legendre.inPowers(terms.degree(j), -scale.centre() / scale.radius(), 1 / scale.radius());
            parts.values().forEach(coefficients -> terms.map(coefficients, j, images));
            for (int t = 0; t < reach.length && !coded; t++) {
                reach[t] *= Math.pow(Math.abs(scale.centre()) + Math.abs(scale.radius()), terms.exponent(t, j));
            }
        }
    }

    static String of(Polynomial polynomial) {
        EquationWriter plain = new EquationWriter(polynomial, false);
        return (plain.cancellation() <= MAX_CANCELLATION ? plain : new EquationWriter(polynomial, true)).write();
    }

    private double cancellation() {
        double sum = 0;
        for (double[] coefficients : parts.values()) {
            for (int t = 1; t < reach.length; t++) {
                sum += Math.abs(coefficients[t]) * reach[t];
            }
        }
        return sum / Math.abs(2 * frame.response().radius());
    }

    private String write() {
        double allowed = ACCURACY
                * frame.domain().response().range().width()
                / steepest()
                / (terms.size() * (double) parts.size());
        List<String> pieces = new ArrayList<>();
        parts.forEach((part, coefficients) -> {
            for (int t = 0; t < coefficients.length; t++) {
                double rounded = Numbers.roundWithin(coefficients[t], 2 * allowed / reach[t], 1);
                if (Math.abs(coefficients[t]) * reach[t] > allowed) {
                    String sign = rounded < 0 ? "- " : "+ ";
                    pieces.add(sign + Numbers.exact(Math.abs(rounded)) + factors(t) + level(part));
                }
            }
        });
        String first = pieces.isEmpty() ? "+ 0" : pieces.remove(0);
        StringBuilder text = new StringBuilder(name(frame.domain().response()));
        text.append(" = ")
                .append(LinkText.opening(frame))
                .append(first.startsWith("-") ? "-" : "")
                .append(first.substring(2));
        for (String piece : pieces) {
            boolean fits = text.length() - text.lastIndexOf("\n") + piece.length() <= LINE_WIDTH;
            text.append(fits ? " " : "\n    ").append(piece);
        }
        return text + LinkText.closing(frame.response()) + legend();
    }

    /** How fast the response grows with the linear predictor at most, over the measured range and the link's own. */
    private double steepest() {
        LinkFunction link = frame.response();
        Interval measured = frame.domain().response().range();
        return DoubleStream.of(measured.low(), measured.high(), link.fromUnit(0))
                        .map(response -> link.jacobian(link.image().clamp(response)))
                        .max()
                        .orElseThrow()
                / Math.abs(link.radius());
    }

    private String factors(int term) {
        StringBuilder text = new StringBuilder();
        for (int j : terms.liveAxes()) {
            int power = terms.exponent(term, j);
            if (power > 0) {
                Factor factor = frame.domain().input(j);
                text.append('*').append(coded ? name(factor) + "'" : variable(factor, frame.input(j)));
                text.append(power > 1 ? "^" + power : "");
            }
        }
        return text.toString();
    }

    private String level(Basis.Member part) {
        StringBuilder text = new StringBuilder();
        for (Basis.Level level : part.levels()) {
            Factor factor = frame.domain().input(level.input());
            text.append("*[")
                    .append(new Condition.OneOf(factor.name(), List.of(factor.describe(level.index()))))
                    .append(']');
        }
        return text.toString();
    }

    private String legend() {
        StringBuilder text = new StringBuilder();
        for (int j : coded ? terms.liveAxes() : new int[0]) {
            Factor factor = frame.domain().input(j);
            UnitScale scale = frame.input(j);
            double centre = Numbers.roundWithin(scale.centre(), Math.abs(scale.radius()), 12);
            text.append(text.length() == 0 ? "\nwhere " : "\n      ")
                    .append(name(factor))
                    .append("' = (")
                    .append(variable(factor, scale))
                    .append(centre < 0 ? " + " : " - ")
                    .append(Numbers.exact(Math.abs(centre)))
                    .append(") / ")
                    .append(Numbers.exact(Numbers.round(scale.radius(), 12)));
        }
        return text + (parts.size() > 1 ? "\nA condition in brackets is 1 where it holds, and 0 elsewhere." : "");
    }

    private static String variable(Named quantity, UnitScale scale) {
        if (!scale.logarithmic()) {
            return name(quantity);
        }
        double origin = scale.origin().orElseThrow();
        if (scale.radius() < 0) {
            return "ln(" + Numbers.exact(origin) + " - " + name(quantity) + ")";
        }
        return "ln(" + name(quantity)
                + (origin == 0 ? "" : (origin < 0 ? " + " : " - ") + Numbers.exact(Math.abs(origin))) + ")";
    }

    private static String name(Named quantity) {
        String name = quantity.name();
        return name.matches("[\\p{L}_][\\p{L}\\d_]*") ? name : '"' + name.replace("\"", "\"\"") + '"';
    }
}
