package org.camber.reference.internal.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.camber.core.model.Factor;
import org.camber.solver.shared.algebra.MultiIndexSet;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.UnitScale;

/**
 * The columns of a classical response surface, by rising degree: products of powers of the inputs, each coded from -1
 * to 1. A categorical input with L levels gives L - 1 orthonormal Helmert contrasts, so the levels' departures add up
 * to zero, and a norm of the parameters favours no level. The columns span the same functions as the solver's basis.
 */
final class ModelMatrix {
    private final CoordinateFrame frame;
    private final Basis basis;
    private final MultiIndexSet terms;
    private final List<Parameter> parameters = new ArrayList<>();

    /** A column: a term, and if the input is not -1, times that input's contrast, which is numbered from 1. */
    private record Parameter(int term, int input, int contrast) {
        double weight(double level) {
            if (input < 0) {
                return 1;
            }
            return (level < contrast ? 1 : level == contrast ? -contrast : 0) / Math.sqrt(contrast * (contrast + 1.0));
        }
    }

    ModelMatrix(CoordinateFrame frame, int degree) {
        this.frame = frame;
        basis = Basis.upTo(frame.domain(), degree, Basis.unlimited(frame.domain()), degree);
        terms = basis.terms();
        IntStream.range(0, basis.size())
                .boxed()
                .sorted(Comparator.comparingInt(basis::degree))
                .map(basis::member)
                .filter(member -> member.isShared() || member.level() > 0)
                .forEach(member -> parameters.add(new Parameter(member.term(), member.input(), member.level())));
    }

    CoordinateFrame frame() {
        return frame;
    }

    Basis basis() {
        return basis;
    }

    /** The number of columns. The first is the constant. */
    int size() {
        return parameters.size();
    }

    /** A column's total degree, to which a level counts 1. */
    int degree(int column) {
        Parameter parameter = parameters.get(column);
        return terms.totalDegree(parameter.term()) + (parameter.input() < 0 ? 0 : 1);
    }

    /** Each column's entry at a point in the table's units. */
    double[] row(double[] point) {
        double[] unit = frame.toUnit(point);
        double[][] powers = new double[unit.length][];
        for (int j = 0; j < unit.length; j++) {
            powers[j] = new double[terms.degree(j) + 1];
            powers[j][0] = 1;
            for (int k = 1; k < powers[j].length; k++) {
                powers[j][k] = powers[j][k - 1] * unit[j];
            }
        }
        double[] products = new double[terms.size()];
        terms.products(powers, products);
        double[] row = new double[size()];
        for (int k = 0; k < row.length; k++) {
            Parameter parameter = parameters.get(k);
            row[k] = products[parameter.term()] * parameter.weight(point[Math.max(0, parameter.input())]);
        }
        return row;
    }

    /** A bound on the error of an entry that comes from the rounding of the inputs, which coding magnifies. */
    double resolution() {
        return basis.degree()
                * frame.inputs().stream()
                        .mapToDouble(scale -> Math.ulp(Math.abs(scale.centre()) + scale.radius()) / scale.radius())
                        .max()
                        .orElseThrow();
    }

    /** The function with these parameters, as a weight for each member of the basis. */
    double[] inLegendre(double[] values) {
        return convert(values, j -> powersInLegendre(terms.degree(j)));
    }

    /** The same in powers of the coded inputs. */
    double[] inCodedPowers(double[] values) {
        return convert(values, j -> shiftedPowers(terms.degree(j), 0, 1));
    }

    /** The same in powers of the inputs in the table's units. */
    double[] inRealPowers(double[] values) {
        return convert(values, j -> {
            UnitScale scale = frame.input(j);
            return shiftedPowers(terms.degree(j), -scale.centre() / scale.radius(), 1 / scale.radius());
        });
    }

    private double[] convert(double[] values, IntFunction<double[][]> change) {
        int[] axes = terms.liveAxes();
        List<double[][]> images = Arrays.stream(axes).mapToObj(change).toList();
        double[] converted = new double[basis.size()];
        double[] part = new double[terms.size()];
        for (int i = 0; i < converted.length; i++) {
            Basis.Member member = basis.member(i);
            // The shared members, and those of each level, stand together and begin with the constant.
            if (member.term() == 0) {
                Arrays.fill(part, 0);
                for (int k = 0; k < values.length; k++) {
                    Parameter parameter = parameters.get(k);
                    if (parameter.input() == member.input()) {
                        part[parameter.term()] += values[k] * parameter.weight(member.level());
                    }
                }
                for (int a = 0; a < axes.length; a++) {
                    terms.map(part, axes[a], images.get(a));
                }
            }
            converted[i] = part[member.term()];
        }
        return converted;
    }

    /** For each {@code (offset + slope x)^k}, its coefficients in powers of x. */
    private static double[][] shiftedPowers(int degree, double offset, double slope) {
        double[][] images = new double[degree + 1][];
        images[0] = new double[] {1};
        for (int k = 1; k <= degree; k++) {
            images[k] = new double[k + 1];
            for (int i = 0; i < k; i++) {
                images[k][i] += offset * images[k - 1][i];
                images[k][i + 1] += slope * images[k - 1][i];
            }
        }
        return images;
    }

    /** By {@code (2i + 1) u P_i = (i + 1) P_{i+1} + i P_{i-1}}, in which nothing cancels. */
    private static double[][] powersInLegendre(int degree) {
        double[][] images = new double[degree + 1][];
        images[0] = new double[] {1};
        for (int k = 1; k <= degree; k++) {
            images[k] = new double[k + 1];
            for (int i = 0; i < k; i++) {
                double share = images[k - 1][i] / (2 * i + 1);
                images[k][i + 1] += (i + 1) * share;
                images[k][Math.max(0, i - 1)] += i * share;
            }
        }
        return images;
    }

    /** A column's name. A contrast goes by its input, with its number if there are several. */
    String columnName(int column) {
        Parameter parameter = parameters.get(column);
        if (parameter.input() < 0) {
            return name(parameter.term(), "");
        }
        Factor factor = frame.domain().input(parameter.input());
        boolean several = factor.range().width() > 1;
        return name(parameter.term(), factor.name() + (several ? "(contrast " + parameter.contrast() + ")" : ""));
    }

    /** The name of a member of the basis, taken as a product of powers: {@code T_f^2*[steel = 22MnB5]}. */
    String memberName(int index) {
        Basis.Member member = basis.member(index);
        if (member.isShared()) {
            return name(member.term(), "");
        }
        Factor factor = frame.domain().input(member.input());
        return name(member.term(), "[" + factor.name() + " = " + factor.describe(member.level()) + "]");
    }

    private String name(int term, String level) {
        List<String> factors = new ArrayList<>();
        for (int j = 0; j < terms.dimension(); j++) {
            int power = terms.exponent(term, j);
            if (power > 0) {
                factors.add(frame.domain().input(j).name() + (power > 1 ? "^" + power : ""));
            }
        }
        if (!level.isEmpty()) {
            factors.add(level);
        }
        return factors.isEmpty() ? "constant" : String.join("*", factors);
    }
}
