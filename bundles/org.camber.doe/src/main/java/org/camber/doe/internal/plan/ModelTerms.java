package org.camber.doe.internal.plan;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.camber.core.InputException;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.model.Factor;
import org.camber.core.shared.region.SettableValues;
import org.camber.effects.terms.Term;
import org.camber.effects.terms.TermCandidates;
import org.camber.effects.terms.TermFormula;

/**
 * The model that a design is made for, as the columns of its model matrix: the constant, and then those of each {@link Term},
 * in a {@link FactorCoding}. Immutable.
 */
public final class ModelTerms {
    /** No model with more columns is planned for, or judged. */
    public static final int MAX_TERMS = 300;

    private static final int NO_DIFFERENCE = -1;

    private final FactorCoding coding;
    private final Layout.Order order;
    private final String label;
    private final MatrixColumn[] columns;

    /** One column. */
    private static final class MatrixColumn {
        /** Empty for the constant. */
        final Optional<Term> term;

        /** Those of the product, each as often as its power says. */
        final int[] factors;

        /** For each of them the number of its contrast from 1, or 0 if it is numeric. */
        final int[] contrasts;

        /** Which of the term's differences among components it holds, if any. */
        final int difference;

        MatrixColumn(Optional<Term> term, int[] factors, int[] contrasts, int difference) {
            this.term = term;
            this.factors = factors;
            this.contrasts = contrasts;
            this.difference = difference;
        }
    }

    private ModelTerms(FactorCoding coding, Layout.Order order, String label, Stream<MatrixColumn> columns) {
        this.coding = coding;
        this.order = order;
        this.label = label;
        this.columns = columns.toArray(MatrixColumn[]::new);
    }

    private static ModelTerms of(DesignRequest request, Layout.Order order, String label, List<Term> terms) {
        FactorCoding coding = new FactorCoding(request);
        MatrixColumn constant = new MatrixColumn(Optional.empty(), new int[0], new int[0], NO_DIFFERENCE);
        return new ModelTerms(
                coding,
                order,
                label,
                Stream.concat(
                        Stream.of(constant), terms.stream().flatMap(term -> columns(term, request.factors(), coding))));
    }

    /** All terms of an order: Scheffé's for a mixture. A factor with n values has no power beyond n - 1. */
    public static ModelTerms of(DesignRequest request, Layout.Order order) {
        return of(request, order, label(request, order), terms(request, word(order)));
    }

    /**
     * The terms that the request chooses, or else those of an order.
     *
     * @throws InputException if the chosen terms cannot be read, or are too many
     */
    public static ModelTerms chosen(DesignRequest request, Layout.Order otherwise) {
        if (request.terms().isEmpty()) {
            return of(request, otherwise);
        }
        List<Term> terms = terms(request, request.terms().get());
        if (count(request, terms) > MAX_TERMS) {
            throw new InputException("The chosen model has " + count(request, terms)
                    + " terms here, and a design takes at most " + MAX_TERMS + ". Choose fewer.");
        }
        int degree = terms.stream().mapToInt(Term::degree).max().orElseThrow();
        Layout.Order order = degree > 2
                ? Layout.Order.CUBIC
                : degree == 1
                        ? Layout.Order.LINEAR
                        : terms.stream().anyMatch(Term::hasPower) ? Layout.Order.QUADRATIC : Layout.Order.INTERACTIONS;
        return of(request, order, "the chosen model", terms);
    }

    /** The terms of an order, with each of a mixture's components in the place of their linear blending. They may be dependent. */
    static ModelTerms withComponents(DesignRequest request, Layout.Order order) {
        return of(
                request,
                order,
                label(request, order),
                terms(request, word(order)).stream()
                        .flatMap(term -> term.isLinearBlending()
                                ? term.contrasted().stream().map(Term::of)
                                : Stream.of(term))
                        .toList());
    }

    private static List<Term> terms(DesignRequest request, String formula) {
        List<SettableValues> settables = SettableValues.of(request.factors());
        return TermFormula.parse(formula, TermCandidates.ofLevels(FactorCoding.domainOf(request), j ->
                        (int) settables.get(j).count()))
                .terms();
    }

    /** The number of columns of an order's model, without forming them. */
    public static int count(DesignRequest request, Layout.Order order) {
        return count(request, terms(request, word(order)));
    }

    private static int count(DesignRequest request, List<Term> terms) {
        return (int) (1
                + terms.stream()
                        .mapToDouble(term -> count(term, request.factors()))
                        .sum());
    }

    private static double count(Term term, List<DesignFactor> factors) {
        return term.factors().stream()
                .mapToDouble(j -> Math.max(1, FactorCoding.contrastCount(factors.get(j))))
                .reduce(term.differenceCount(), (a, b) -> a * b);
    }

    private static Stream<MatrixColumn> columns(Term term, List<DesignFactor> factors, FactorCoding coding) {
        if (term.isLinearBlending()) {
            // Beside the constant, one component is left out. With the widest, a trace component's column is not nearly
            // that constant.
            return coding.components().stream()
                    .skip(1)
                    .sorted()
                    .map(j -> new MatrixColumn(Optional.of(term), new int[] {j}, new int[1], NO_DIFFERENCE));
        }
        int[] inputs = term.factors().stream().mapToInt(Integer::intValue).toArray();
        return IntStream.range(0, (int) count(term, factors)).mapToObj(index -> {
            int[] contrasts = new int[inputs.length];
            int rest = index;
            for (int k = inputs.length - 1; k >= 0; k--) {
                int count = FactorCoding.contrastCount(factors.get(inputs[k]));
                if (count > 0) {
                    contrasts[k] = 1 + rest % count;
                    rest /= count;
                }
            }
            return new MatrixColumn(
                    Optional.of(term), inputs, contrasts, term.contrasted().isEmpty() ? NO_DIFFERENCE : rest);
        });
    }

    public static String word(Layout.Order order) {
        return order.name().toLowerCase(Locale.ROOT);
    }

    /** What an order's model is called in a sentence: "the quadratic model". */
    public static String label(DesignRequest request, Layout.Order order) {
        return (request.mixture().isPresent() ? "Scheffé's " : "the ") + word(order) + " model";
    }

    /** What this model is called in a sentence. */
    public String label() {
        return label;
    }

    /** The lowest order that holds the terms; cubic for any beyond. */
    public Layout.Order order() {
        return order;
    }

    /**
     * The same polynomials in other columns, for all that does not depend on single coefficients. A complete quadratic or cubic in a
     * mixture's components becomes one in all but the widest, with powers. In Scheffé's own columns, the curvature of a trace component is
     * the small difference between it and the sum of its products, which rounding would hide.
     */
    public ModelTerms wellConditioned() {
        if (coding.components().isEmpty()) {
            return this;
        }
        MatrixColumn[] changed = columns.clone();
        List<Integer> kept = coding.components().subList(1, coding.components().size());
        Map<List<List<Integer>>, List<Integer>> groups = IntStream.range(0, size())
                .boxed()
                .collect(Collectors.groupingBy(column -> processParts(columns[column])));
        groups.forEach((process, group) -> {
            for (int degree = 2; degree <= 3; degree++) {
                int most = degree;
                List<Integer> blending = group.stream()
                        .filter(column -> columns[column]
                                        .term
                                        .map(term -> term.blendDegree(coding.domain()))
                                        .orElse(0)
                                <= most)
                        .toList();
                if (blending.size() == CombinatoricsUtils.binomialCoefficient(kept.size() + degree, degree)) {
                    Iterator<List<Integer>> products = products(kept, degree)
                            .sorted(Comparator.comparingInt(List::size))
                            .iterator();
                    blending.forEach(
                            column -> changed[column] = product(columns[column].term, products.next(), process));
                }
            }
        });
        return new ModelTerms(coding, order, label, Arrays.stream(changed));
    }

    /** Each of a column's factors that is no component, with its contrast. */
    private List<List<Integer>> processParts(MatrixColumn column) {
        return IntStream.range(0, column.factors.length)
                .filter(k -> !coding.components().contains(column.factors[k]))
                .mapToObj(k -> List.of(column.factors[k], column.contrasts[k]))
                .toList();
    }

    /** All products of some factors up to a degree, the empty one included. */
    private static Stream<List<Integer>> products(List<Integer> factors, int degree) {
        return Stream.concat(
                Stream.of(List.of()),
                IntStream.range(0, degree == 0 ? 0 : factors.size())
                        .boxed()
                        .flatMap(first -> products(factors.subList(first, factors.size()), degree - 1)
                                .map(rest -> Stream.concat(Stream.of(factors.get(first)), rest.stream())
                                        .toList())));
    }

    private static MatrixColumn product(Optional<Term> term, List<Integer> components, List<List<Integer>> process) {
        List<List<Integer>> parts = Stream.concat(components.stream().map(j -> List.of(j, 0)), process.stream())
                .toList();
        return new MatrixColumn(
                term,
                parts.stream().mapToInt(part -> part.get(0)).toArray(),
                parts.stream().mapToInt(part -> part.get(1)).toArray(),
                NO_DIFFERENCE);
    }

    /** The same model with only some of its columns. */
    ModelTerms keeping(IntPredicate kept) {
        return new ModelTerms(
                coding, order, label, IntStream.range(0, size()).filter(kept).mapToObj(column -> columns[column]));
    }

    /** The number of columns. */
    public int size() {
        return columns.length;
    }

    /** The terms, in the order of their columns. */
    public List<Term> terms() {
        return Arrays.stream(columns)
                .flatMap(column -> column.term.stream())
                .distinct()
                .toList();
    }

    /** The highest degree that any term has in some factors. */
    public int degreeIn(List<Integer> factors) {
        return terms().stream()
                .mapToInt(term ->
                        (int) term.factors().stream().filter(factors::contains).count()
                                + (Collections.disjoint(term.contrasted(), factors) ? 0 : 1))
                .max()
                .orElse(0);
    }

    /** A term's columns. */
    public int[] columnsOf(Term term) {
        return IntStream.range(0, size())
                .filter(column -> columns[column].term.equals(Optional.of(term)))
                .toArray();
    }

    /** The columns that change with any of some factors. */
    public int[] with(IntPredicate factors) {
        return IntStream.range(0, size())
                .filter(column -> Arrays.stream(columns[column].factors).anyMatch(factors)
                        || (columns[column].difference != NO_DIFFERENCE
                                && columns[column].term.orElseThrow().contrasted().stream()
                                        .anyMatch(factors::test)))
                .toArray();
    }

    /**
     * The number of independent combinations of columns that depend on some factors alone, the constant among them. In a mixture, the
     * products of a process input with every component add up to one.
     */
    int columnsIn(IntPredicate factors) {
        List<Integer> components = coding.components();
        List<Term> terms = terms();
        int summed = terms.stream()
                .flatMap(term -> term.processPart(coding.domain()).stream())
                .distinct()
                .filter(process -> !components.isEmpty()
                        && !factors.test(components.get(0))
                        && process.inputs().stream().allMatch(factors::test)
                        && components.stream().map(process::times).allMatch(terms::contains))
                .mapToInt(process -> columnsOf(process.times(components.get(0))).length)
                .sum();
        return size() - with(factors.negate()).length + summed;
    }

    public double value(int column, double[] point) {
        MatrixColumn parts = columns[column];
        double product = 1;
        for (int k = 0; k < parts.factors.length; k++) {
            int factor = parts.factors[k];
            product *= coding.value(factor, parts.contrasts[k], point[factor]);
        }
        if (parts.difference == NO_DIFFERENCE) {
            return product;
        }
        Term term = parts.term.orElseThrow();
        double difference = 0;
        for (int place = 0; place <= parts.difference + 1; place++) {
            int component = term.contrasted().get(place);
            difference += term.differenceWeight(parts.difference, place) * coding.value(component, 0, point[component]);
        }
        return product * difference;
    }

    /** A row of the model matrix. */
    public double[] row(double[] point) {
        double[] row = new double[columns.length];
        Arrays.setAll(row, column -> value(column, point));
        return row;
    }

    /** The number of factors in a column's term, with a square counting twice. */
    int degree(int column) {
        return columns[column].term.map(Term::degree).orElse(0);
    }

    /** The mean of two columns' product over the whole box, where there is no mixture. */
    double moment(int first, int second) {
        double product = 1;
        for (int j = 0; j < coding.domain().size() && product != 0; j++) {
            int a = part(first, j);
            int b = part(second, j);
            product *= coding.domain().input(j) instanceof Factor.Categorical
                    ? (a == b ? 1 : 0)
                    : (a + b) % 2 == 0 ? 1.0 / (a + b + 1) : 0;
        }
        return product;
    }

    /** A factor's power in a column, or the number of its contrast. */
    private int part(int column, int factor) {
        int part = 0;
        for (int k = 0; k < columns[column].factors.length; k++) {
            part += columns[column].factors[k] == factor ? Math.max(1, columns[column].contrasts[k]) : 0;
        }
        return part;
    }

    /** A term as results show it: {@code a*b}. */
    public String name(Term term) {
        return term.name(coding.domain());
    }

    /** As in {@code a*b}, {@code a^2} or {@code steel(B)}, which is that level against those before it. */
    String name(int column) {
        Term term = columns[column].term.orElseThrow();
        if (!term.contrasted().isEmpty()) {
            return name(term);
        }
        return term.inputs().stream()
                .map(j -> {
                    Factor factor = coding.domain().input(j);
                    int part = part(column, j);
                    return factor.name()
                            + (factor instanceof Factor.Categorical
                                    ? "(" + factor.describe(part) + ")"
                                    : part > 1 ? "^" + part : "");
                })
                .collect(Collectors.joining("*"));
    }
}
