package org.camber.solver.shared.surface;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.rules.Condition;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.wording.Quantities;
import org.camber.core.table.Named;
import org.camber.solver.shared.algebra.Legendre;
import org.camber.solver.shared.algebra.MultiIndexSet;

/**
 * Writes the response as its link of a polynomial in powers, with as many digits as it takes to stay within 1e-5 of the response's range. It uses
 * the table's own units unless their terms would nearly cancel; then it uses coded inputs, and defines them. Coefficients that are round
 * in the table's units are written exactly. An exponential is written as a product: {@code 3.2 * c^0.5 * exp(0.041*T)}.
 */
public final class EquationWriter {
    private static final double ACCURACY = 1e-5;

    /** The terms in the table's units may be this many times larger than the response's range. */
    private static final double MAX_CANCELLATION = 1e3;

    /** A coefficient is round if it has so few digits, but for the error of its conversion to powers. */
    private static final int ROUND_DIGITS = 7;

    private static final double CONVERSION_ERROR = 1e-13;

    /** The constant of an exponential is written as a factor up to this size. */
    private static final double MAX_EXPONENT = 200;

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
        if (!coded && !frame.response().logarithmic()) {
            frame.domain()
                    .region()
                    .mixture()
                    .map(mixture -> Components.of(mixture, frame.domain().inputs()))
                    .ifPresent(this::dropConstants);
        }
    }

    /** Writes a mixture's polynomial without a constant. Behind a logarithm that is a factor, and stays. */
    private void dropConstants(Components components) {
        if (components.inputs().stream().anyMatch(j -> frame.input(j).logarithmic())) {
            return;
        }
        List<List<Integer>> exponents = IntStream.range(0, terms.size())
                .mapToObj(t -> Arrays.stream(terms.exponents(t)).boxed().toList())
                .toList();
        double error = conversionError();
        parts.replaceAll((part, values) ->
                new ScheffeForm(components, exponents, t -> Math.abs(values[t]) * reach[t] > error).of(values));
    }

    static String of(Polynomial polynomial) {
        EquationWriter plain = new EquationWriter(polynomial, false);
        return (plain.cancellation() <= MAX_CANCELLATION || plain.isExact()
                        ? plain
                        : new EquationWriter(polynomial, true))
                .write();
    }

    /** Whether the terms in the table's units cancel little enough to be written so. */
    public static boolean usesTableUnits(Polynomial polynomial) {
        return new EquationWriter(polynomial, false).cancellation() <= MAX_CANCELLATION;
    }

    /** Whether the equation is the polynomial itself, with nothing rounded away. */
    public static boolean isExact(Polynomial polynomial) {
        return new EquationWriter(polynomial, false).isExact();
    }

    /** Whether the linear predictor's constant is written as a factor, its exponential. */
    public static boolean isFactor(LinkFunction link, double constant) {
        return link.logarithmic() && Math.abs(constant) <= MAX_EXPONENT;
    }

    private boolean isExact() {
        double error = conversionError();
        return !coded
                && cancellation() <= MAX_CANCELLATION * MAX_CANCELLATION
                && parts.entrySet().stream()
                        .allMatch(part -> IntStream.range(0, reach.length)
                                .mapToDouble(t -> written(part.getKey(), t, error))
                                .allMatch(value -> Numbers.round(value, ROUND_DIGITS) == value));
    }

    /** In the linear predictor's unit. */
    private double conversionError() {
        return CONVERSION_ERROR
                * (Math.abs(frame.response().centre())
                        + Math.abs(2 * frame.response().radius()) * (1 + cancellation()));
    }

    /** The shortest number for a term that moves the linear predictor by no more than some error. */
    private double written(Basis.Member part, int term, double error) {
        double coefficient = parts.get(part)[term];
        return isFactor(part, term)
                ? Numbers.shortest(Math.exp(coefficient), Math.exp(coefficient) * error)
                : Numbers.shortest(coefficient, error / reach[term]);
    }

    private boolean isFactor(Basis.Member part, int term) {
        return term == 0 && part.isShared() && isFactor(frame.response(), parts.get(part)[0]);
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
        boolean exact = isExact();
        double error = exact
                ? conversionError()
                : ACCURACY
                        * frame.domain().response().range().width()
                        / steepest()
                        / (terms.size() * (double) parts.size());
        boolean product = isFactor(Basis.Member.shared(0), 0);
        List<String> factors = new ArrayList<>();
        List<String> sum = new ArrayList<>();
        for (Basis.Member part : parts.keySet()) {
            for (int t = 0; t < reach.length; t++) {
                double value = written(part, t, error);
                if (isFactor(part, t)) {
                    factors.add(number(value));
                } else if (value != 0
                        && product
                        && part.isShared()
                        && logarithmIn(t).isPresent()) {
                    factors.add("* " + power(logarithmIn(t).getAsInt(), value));
                } else if (value != 0) {
                    sum.add((value < 0 ? "- " : "+ ") + number(Math.abs(value)) + factors(t) + level(part));
                }
            }
        }
        List<String> pieces = new ArrayList<>(factors);
        if (!product) {
            pieces.addAll(enclosed(
                    LinkText.opening(frame, exact),
                    sum.isEmpty() ? List.of("+ 0") : sum,
                    LinkText.closing(frame.response())));
        } else if (!sum.isEmpty()) {
            pieces.addAll(enclosed("* exp(", sum, ")"));
        }
        StringBuilder text = new StringBuilder(name(frame.domain().response()) + " = "
                + (product ? LinkText.offset(frame, exact) : "") + pieces.remove(0));
        for (String piece : pieces) {
            boolean fits = text.length() - text.lastIndexOf("\n") + piece.length() <= LINE_WIDTH;
            text.append(fits ? " " : "\n    ").append(piece);
        }
        return text + legend();
    }

    /** A positive coefficient, with no long row of zeros to count. */
    private static String number(double value) {
        return value < 1e-4 || (value >= 1e7 && value % 1000 == 0)
                ? Quantities.scientific(BigDecimal.valueOf(value))
                : Numbers.exact(value);
    }

    /** The signed terms of a sum between two texts. The first term loses a plus. */
    private static List<String> enclosed(String opening, List<String> sum, String closing) {
        List<String> pieces = new ArrayList<>(sum);
        pieces.set(
                0,
                opening + (sum.get(0).startsWith("-") ? "-" : "") + sum.get(0).substring(2));
        pieces.set(sum.size() - 1, pieces.get(sum.size() - 1) + closing);
        return pieces;
    }

    /** The input of a term that is nothing but one logarithm. */
    private OptionalInt logarithmIn(int term) {
        return Arrays.stream(terms.liveAxes())
                .filter(j -> !coded
                        && terms.totalDegree(term) == 1
                        && terms.exponent(term, j) == 1
                        && frame.input(j).logarithmic())
                .findFirst();
    }

    private String power(int input, double exponent) {
        UnitScale scale = frame.input(input);
        String base = distance(frame.domain().input(input), scale);
        return (scale.origin().orElseThrow() == 0 && scale.radius() > 0 ? base : "(" + base + ")")
                + (exponent == 1 ? "" : "^" + Numbers.exact(exponent));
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
        return scale.logarithmic() ? "ln(" + distance(quantity, scale) + ")" : name(quantity);
    }

    /** What the logarithm is taken of. */
    private static String distance(Named quantity, UnitScale scale) {
        double origin = scale.origin().orElseThrow();
        if (scale.radius() < 0) {
            return Numbers.exact(origin) + " - " + name(quantity);
        }
        return name(quantity) + (origin == 0 ? "" : (origin < 0 ? " + " : " - ") + Numbers.exact(Math.abs(origin)));
    }

    private static String name(Named quantity) {
        String name = quantity.name();
        return name.matches("[\\p{L}_][\\p{L}\\d_]*") ? name : '"' + name.replace("\"", "\"\"") + '"';
    }
}
