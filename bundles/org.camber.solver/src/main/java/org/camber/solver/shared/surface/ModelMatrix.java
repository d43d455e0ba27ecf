package org.camber.solver.shared.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.region.PseudoComponents;
import org.camber.effects.terms.Term;
import org.camber.solver.shared.algebra.MultiIndexSet;

/**
 * The columns of a classical response surface, by rising degree: products of powers of the inputs, each coded from -1
 * to 1. A categorical input with L levels gives L - 1 orthonormal Helmert contrasts, so the levels' departures add up
 * to zero, and a norm of the parameters favours no level. The terms need not hold those that they
 * contain, so the columns may span only a part of their {@link #basis}. In chosen terms, a mixture's components are coded from 0 to 1, as
 * {@link PseudoComponents}.
 */
public final class ModelMatrix {
    private final CoordinateFrame frame;
    /** The columns' products of powers and all below them, for every level. */
    private final Basis basis;
    /** Those members that the columns need as Legendre polynomials. */
    private final int[] needed;

    private final Basis legendre;
    private final MultiIndexSet terms;
    private final List<Parameter> parameters;

    /** Each input's coded value is its offset plus its slope times its unit coordinate. */
    private final double[] offsets;

    private final double[] slopes;

    /** A product of powers of the coded inputs, by its index, and its weight in a column. */
    private record Monomial(int powers, double weight) {}

    /**
     * A column: a sum of monomials, times a contrast of each of some categorical inputs. Contrasts are numbered from 1.
     *
     * @param term to which it belongs; none for the constant
     */
    private record Parameter(Optional<Term> term, List<Monomial> monomials, List<Basis.Level> contrasts) {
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
            return new Basis.Member(0, contrasts).inputs().equals(member.inputs());
        }
    }

    private ModelMatrix(
            CoordinateFrame frame, Basis basis, List<Parameter> columns, Optional<PseudoComponents> pseudo) {
        this.frame = frame;
        this.basis = basis;
        terms = basis.terms();
        parameters = columns.stream()
                .filter(column -> column.contrasts().stream().allMatch(level -> level.index() > 0))
                .toList();
        offsets = new double[terms.dimension()];
        slopes = new double[terms.dimension()];
        Arrays.fill(slopes, 1);
        pseudo.ifPresent(found -> found.components().inputs().forEach(j -> {
            offsets[j] = (frame.input(j).centre() - found.span(j).low()) / found.width();
            slopes[j] = frame.input(j).radius() / found.width();
        }));
        double[] generic = convert(new SplittableRandom(1).doubles(size(), 1, 2).toArray(), this::powersInLegendre);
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
                        .map(member -> new Parameter(
                                Optional.of(member)
                                        .filter(any -> member.term() > 0 || !member.isShared())
                                        .map(any -> term(basis.terms(), member)),
                                List.of(new Monomial(member.term(), 1)),
                                member.levels()))
                        .toList(),
                Optional.empty());
    }

    /** The constant and exactly these terms, in their order. */
    public static ModelMatrix of(CoordinateFrame frame, List<Term> chosen) {
        int dimension = frame.domain().size();
        MultiIndexSet all = MultiIndexSet.closure(
                dimension,
                chosen.stream().flatMap(term -> exponents(frame, term).stream()).toList());
        List<Parameter> columns =
                new ArrayList<>(List.of(new Parameter(Optional.empty(), List.of(new Monomial(0, 1)), List.of())));
        Map<List<Basis.Level>, SortedSet<Integer>> parts = new LinkedHashMap<>();
        parts.put(List.of(), new TreeSet<>(List.of(0)));
        for (Term term : chosen) {
            List<int[]> exponents = exponents(frame, term);
            MultiIndexSet below = MultiIndexSet.closure(dimension, exponents);
            List<Integer> categorical =
                    term.inputs().stream().filter(j -> !frame.isNumeric(j)).toList();
            for (List<Basis.Level> levels : Basis.combinations(frame.domain(), categorical)) {
                for (int difference = 0; difference < term.differenceCount(); difference++) {
                    List<Monomial> monomials = new ArrayList<>();
                    for (int place = 0; place < exponents.size(); place++) {
                        monomials.add(new Monomial(
                                all.indexOf(exponents.get(place)), term.differenceWeight(difference, place)));
                    }
                    columns.add(new Parameter(Optional.of(term), monomials, levels));
                }
                SortedSet<Integer> part = parts.computeIfAbsent(levels, key -> new TreeSet<>());
                IntStream.range(0, below.size()).forEach(t -> part.add(all.indexOf(below.exponents(t))));
            }
        }
        List<Basis.Member> members = new ArrayList<>();
        parts.forEach((levels, part) -> part.forEach(t -> members.add(new Basis.Member(t, levels))));
        List<Interval> box = frame.inputs().stream().map(UnitScale::range).toList();
        return new ModelMatrix(
                frame,
                new Basis(all, members),
                columns,
                frame.domain()
                        .region()
                        .mixture()
                        .map(mixture -> PseudoComponents.of(
                                Components.of(mixture, frame.domain().inputs()), box)));
    }

    /** The exponents of a term's monomials: one for each contrasted component, or the only one. */
    private static List<int[]> exponents(CoordinateFrame frame, Term term) {
        List<Term> products = term.contrasted().isEmpty()
                ? List.of(term)
                : term.contrasted().stream()
                        .map(j -> Term.of(term.times(j).factors()))
                        .toList();
        return products.stream()
                .map(product -> IntStream.range(0, frame.domain().size())
                        .map(j -> frame.isNumeric(j) ? product.power(j) : 0)
                        .toArray())
                .toList();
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
        return parameters.get(column).term().orElseThrow();
    }

    /** The term to which a {@link #memberName} other than the constant belongs. */
    public Term memberTerm(int index) {
        return term(terms, basis.member(index));
    }

    /** For each {@link #memberName}, each input's exponent; for a categorical one, its level's number from 1, or 0. */
    public List<List<Integer>> memberExponents() {
        return IntStream.range(0, basis.size())
                .mapToObj(basis::member)
                .map(member -> {
                    int[] exponents = terms.exponents(member.term()).clone();
                    member.levels().forEach(level -> exponents[level.input()] = level.index() + 1);
                    return Arrays.stream(exponents).boxed().toList();
                })
                .toList();
    }

    private static Term term(MultiIndexSet terms, Basis.Member member) {
        List<Integer> factors = new ArrayList<>(member.inputs());
        for (int j = 0; j < terms.dimension(); j++) {
            factors.addAll(Collections.nCopies(terms.exponent(member.term(), j), j));
        }
        return Term.of(factors);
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
                powers[j][k] = powers[j][k - 1] * (offsets[j] + slopes[j] * unit[j]);
            }
        }
        double[] products = new double[terms.size()];
        terms.products(powers, products);
        double[] row = new double[size()];
        for (int k = 0; k < row.length; k++) {
            Parameter parameter = parameters.get(k);
            for (Monomial monomial : parameter.monomials()) {
                row[k] += monomial.weight() * products[monomial.powers()];
            }
            row[k] *= parameter.weight(j -> point[j]);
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
        double[] all = convert(values, this::powersInLegendre);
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
            // Without a lower bound the offset must be exactly 0, or a component's products would bring further terms.
            boolean fromZero = offsets[j] != 0 && scale.range().low() == 0;
            double offset = fromZero ? 0 : offsets[j] - slopes[j] * scale.centre() / scale.radius();
            return shiftedPowers(terms.degree(j), offset, slopes[j] / scale.radius());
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
                        double weight = values[k]
                                * parameter.weight(j -> member.levels()
                                        .get(member.inputs().indexOf(j))
                                        .index());
                        parameter
                                .monomials()
                                .forEach(monomial -> part[monomial.powers()] += weight * monomial.weight());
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

    /** The powers of a coded input, by {@code (2i + 1) u P_i = (i + 1) P_{i+1} + i P_{i-1}}, in which nothing cancels. */
    private double[][] powersInLegendre(int input) {
        int degree = terms.degree(input);
        double[][] images = new double[degree + 1][];
        images[0] = new double[] {1};
        for (int k = 1; k <= degree; k++) {
            images[k] = new double[k + 1];
            for (int i = 0; i < k; i++) {
                images[k][i] += offsets[input] * images[k - 1][i];
                double share = slopes[input] * images[k - 1][i] / (2 * i + 1);
                images[k][i + 1] += (i + 1) * share;
                images[k][Math.max(0, i - 1)] += i * share;
            }
        }
        return images;
    }

    /** A column's name. A contrast goes by its input, with its number if there are several. */
    public String columnName(int column) {
        Parameter parameter = parameters.get(column);
        if (parameter.monomials().size() > 1) {
            return term(column).name(frame.domain());
        }
        return name(
                parameter.monomials().get(0).powers(),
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
                String name = frame.domain().input(j).name();
                factors.add(
                        (frame.input(j).logarithmic() ? "ln(" + name + ")" : name) + (power > 1 ? "^" + power : ""));
            }
        }
        levels.forEach(level -> factors.add(levelName.apply(frame.domain().input(level.input()), level.index())));
        return factors.isEmpty() ? "constant" : String.join("*", factors);
    }
}
