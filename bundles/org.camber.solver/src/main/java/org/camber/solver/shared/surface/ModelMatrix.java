package org.camber.solver.shared.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.model.Factor;
import org.camber.effects.terms.Term;
import org.camber.solver.shared.algebra.MultiIndexSet;

/**
 * The columns of a classical response surface, by rising degree: products of powers of the inputs, each coded from -1
 * to 1. A categorical input with L levels gives L - 1 orthonormal Helmert contrasts, so the levels' departures add up
 * to zero, and a norm of the parameters favours no level. The terms need not hold those that they
 * contain, so the columns may span only a part of their {@link #basis}.
 */
public final class ModelMatrix {
    private final CoordinateFrame frame;
    /** The columns' products of powers and all below them, for every level. */
    private final Basis basis;
    /** Those members that the columns need as Legendre polynomials. */
    private final int[] needed;

    private final Basis legendre;
    private final MultiIndexSet terms;
    private final List<Parameter> parameters = new ArrayList<>();

    /** A column: a term, times a contrast of each of some categorical inputs. Contrasts are numbered from 1. */
    private record Parameter(int term, List<Basis.Level> contrasts) {
        /** Takes each categorical input's level. */
        double weight(IntToDoubleFunction levelOf) {
            double weight = 1;
            for (Basis.Level each : contrasts) {
                double level = levelOf.applyAsDouble(each.input());
                int contrast = each.index();
                weight *= (level < contrast ? 1 : level == contrast ? -contrast : 0)
                        / Math.sqrt(contrast * (contrast + 1.0));
            }
            return weight;
        }

        boolean concerns(Basis.Member member) {
            return new Basis.Member(term, contrasts).inputs().equals(member.inputs());
        }
    }

    private ModelMatrix(CoordinateFrame frame, Basis basis, List<Basis.Member> columns) {
        this.frame = frame;
        this.basis = basis;
        terms = basis.terms();
        columns.stream()
                .filter(member -> member.levels().stream().allMatch(level -> level.index() > 0))
                .forEach(member -> parameters.add(new Parameter(member.term(), member.levels())));
        double[] generic = convert(
                new SplittableRandom(1).doubles(size(), 1, 2).toArray(), j -> powersInLegendre(terms.degree(j)));
        needed = IntStream.range(0, generic.length).filter(i -> generic[i] != 0).toArray();
        legendre = needed.length == basis.size() ? basis : basis.select(needed);
    }

    /**
     * All terms up to a total degree.
     *
     * @param limits each input's own highest exponent; 0 for a categorical one
     */
    public static ModelMatrix upTo(CoordinateFrame frame, int degree, int[] limits) {
        Basis basis = Basis.upTo(frame.domain(), degree, limits, degree);
        return new ModelMatrix(
                frame,
                basis,
                IntStream.range(0, basis.size())
                        .boxed()
                        .sorted(Comparator.comparingInt(basis::degree))
                        .map(basis::member)
                        .toList());
    }

    /** The constant and exactly these terms, in their order. */
    public static ModelMatrix of(CoordinateFrame frame, List<Term> chosen) {
        int dimension = frame.domain().size();
        MultiIndexSet all = MultiIndexSet.closure(
                dimension, chosen.stream().map(term -> exponents(frame, term)).toList());
        List<Basis.Member> columns = new ArrayList<>(List.of(Basis.Member.shared(0)));
        Map<List<Basis.Level>, SortedSet<Integer>> parts = new LinkedHashMap<>();
        parts.put(List.of(), new TreeSet<>(List.of(0)));
        for (Term term : chosen) {
            int[] exponents = exponents(frame, term);
            MultiIndexSet below = MultiIndexSet.closure(dimension, List.of(exponents));
            List<Integer> categorical =
                    term.inputs().stream().filter(j -> !frame.isNumeric(j)).toList();
            for (List<Basis.Level> levels : Basis.combinations(frame.domain(), categorical)) {
                columns.add(new Basis.Member(all.indexOf(exponents), levels));
                SortedSet<Integer> part = parts.computeIfAbsent(levels, key -> new TreeSet<>());
                IntStream.range(0, below.size()).forEach(t -> part.add(all.indexOf(below.exponents(t))));
            }
        }
        List<Basis.Member> members = new ArrayList<>();
        parts.forEach((levels, part) -> part.forEach(t -> members.add(new Basis.Member(t, levels))));
        return new ModelMatrix(frame, new Basis(all, members), columns);
    }

    private static int[] exponents(CoordinateFrame frame, Term term) {
        return IntStream.range(0, frame.domain().size())
                .map(j -> frame.isNumeric(j) ? term.power(j) : 0)
                .toArray();
    }

    public CoordinateFrame frame() {
        return frame;
    }

    /** The solver's functions of which the columns are sums. */
    public Basis basis() {
        return legendre;
    }

    /** The terms, in the order of their first columns. */
    public List<Term> terms() {
        return IntStream.range(1, size()).mapToObj(this::term).distinct().toList();
    }

    /** The term to which a column other than the constant belongs. */
    public Term term(int column) {
        return term(parameters.get(column).term(), parameters.get(column).contrasts());
    }

    /** The term to which a {@link #memberName} other than the constant belongs. */
    public Term memberTerm(int index) {
        return term(basis.member(index).term(), basis.member(index).levels());
    }

    private Term term(int powers, List<Basis.Level> levels) {
        List<Integer> factors = new ArrayList<>();
        for (int j = 0; j < terms.dimension(); j++) {
            factors.addAll(Collections.nCopies(terms.exponent(powers, j), j));
        }
        levels.forEach(level -> factors.add(level.input()));
        return new Term(factors);
    }

    /** The number of columns. The first is the constant. */
    public int size() {
        return parameters.size();
    }

    /** Each column's entry at a point in the table's units. */
    public double[] row(double[] point) {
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
            row[k] = products[parameter.term()] * parameter.weight(j -> point[j]);
        }
        return row;
    }

    /** A bound on the error of an entry that comes from the rounding of the inputs, which coding magnifies. */
    public double resolution() {
        return basis.degree()
                * frame.inputs().stream()
                        .mapToDouble(scale -> Math.ulp(Math.abs(scale.centre()) + scale.radius()) / scale.radius())
                        .max()
                        .orElseThrow();
    }

    /** The function with these parameters, as a weight for each member of the basis. */
    public double[] inLegendre(double[] values) {
        double[] all = convert(values, j -> powersInLegendre(terms.degree(j)));
        return Arrays.stream(needed).mapToDouble(i -> all[i]).toArray();
    }

    /** Each column, as a weight for each member of the basis. */
    public List<double[]> columnsInLegendre() {
        return IntStream.range(0, size())
                .mapToObj(column -> {
                    double[] alone = new double[size()];
                    alone[column] = 1;
                    return inLegendre(alone);
                })
                .toList();
    }

    /** The function with these parameters in powers of the coded inputs, with an entry for each {@link #memberName}. */
    public double[] inCodedPowers(double[] values) {
        return convert(values, j -> shiftedPowers(terms.degree(j), 0, 1));
    }

    /** The same in powers of the inputs in the table's units. */
    public double[] inRealPowers(double[] values) {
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
                    if (values[k] != 0 && parameter.concerns(member)) {
                        part[parameter.term()] += values[k]
                                * parameter.weight(j -> member.levels()
                                        .get(member.inputs().indexOf(j))
                                        .index());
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
    public String columnName(int column) {
        Parameter parameter = parameters.get(column);
        return name(
                parameter.term(),
                parameter.contrasts(),
                (factor, contrast) ->
                        factor.name() + (factor.range().width() > 1 ? "(contrast " + contrast + ")" : ""));
    }

    /** The name of a product of powers and levels: {@code T_f^2*[steel = 22MnB5]}. */
    public String memberName(int index) {
        Basis.Member member = basis.member(index);
        return name(
                member.term(),
                member.levels(),
                (factor, level) -> "[" + factor.name() + " = " + factor.describe(level) + "]");
    }

    private String name(int term, List<Basis.Level> levels, BiFunction<Factor, Integer, String> levelName) {
        List<String> factors = new ArrayList<>();
        for (int j = 0; j < terms.dimension(); j++) {
            int power = terms.exponent(term, j);
            if (power > 0) {
                factors.add(frame.domain().input(j).name() + (power > 1 ? "^" + power : ""));
            }
        }
        levels.forEach(level -> factors.add(levelName.apply(frame.domain().input(level.input()), level.index())));
        return factors.isEmpty() ? "constant" : String.join("*", factors);
    }
}
