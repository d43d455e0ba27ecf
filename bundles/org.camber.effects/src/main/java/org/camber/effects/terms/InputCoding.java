package org.camber.effects.terms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Runs;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.region.PseudoComponents;

/**
 * Codes each input from -1 at its low setting to 1 at its high one. A categorical input with L levels has L - 1
 * contrasts that sum to zero: each is 1 at a level of its own and -1 at the baseline level. A mixture's components
 * are coded from 0 to 1, as {@link PseudoComponents}. A logarithmic input is coded evenly in its logarithm. Immutable.
 */
public final class InputCoding {
    /** A value within this share of the range from its middle is the centre, as a table rounds it. */
    private static final double CENTRE_TOLERANCE = 0.02;

    /** Of two levels, such a one is the low one. */
    private static final Pattern LOW_LEVEL =
            Pattern.compile("(?i)[-−–]1?|low?|off|no|none|without|absent|old|min|slow|short|small|cold");

    private final Domain domain;
    private final List<Interval> spans;
    private final int[] baselines;
    private final boolean composite;
    private final Optional<PseudoComponents> pseudo;
    private final boolean[] component;

    private final boolean[] logarithmic;

    private InputCoding(Domain domain, List<Interval> spans, IntPredicate logarithmic, boolean composite) {
        this.logarithmic = new boolean[domain.size()];
        IntStream.range(0, domain.size()).forEach(j -> this.logarithmic[j] = logarithmic.test(j));
        this.domain = domain;
        pseudo = domain.region()
                .mixture()
                .map(mixture -> PseudoComponents.of(Components.of(mixture, domain.inputs()), spans));
        component = new boolean[domain.size()];
        pseudo.ifPresent(found -> found.components().inputs().forEach(input -> component[input] = true));
        this.spans = IntStream.range(0, spans.size())
                .mapToObj(j -> component[j] ? pseudo.orElseThrow().span(j) : spans.get(j))
                .toList();
        this.composite = composite;
        baselines = domain.inputs().stream().mapToInt(InputCoding::baselineOf).toArray();
    }

    /** Codes the ends of the domain's ranges as -1 and 1. */
    public static InputCoding ofRanges(Domain domain) {
        return ofRanges(domain, domain::isLogarithmic);
    }

    /** The same with just some inputs on a logarithmic scale, whatever the domain states. */
    public static InputCoding ofRanges(Domain domain, IntPredicate logarithmic) {
        return new InputCoding(domain, domain.box(), logarithmic, false);
    }

    /** Codes as the textbooks do: a central composite's cube as -1 and 1, and otherwise the ends of the runs' ranges. */
    public static InputCoding ofDesign(Domain domain, Runs runs) {
        List<Interval> spans = new ArrayList<>(domain.box());
        List<Integer> centred = new ArrayList<>();
        for (int j = 0; j < domain.size(); j++) {
            Interval range = runs.range(j);
            if (domain.input(j) instanceof Factor.Numeric && !range.isPoint()) {
                spans.set(j, range);
                if (TermCandidates.levelCount(runs, j) > 2 && !domain.isComponent(j)) {
                    centred.add(j);
                }
            }
        }
        Optional<List<Interval>> cube =
                new InputCoding(domain, spans, domain::isLogarithmic, false).cube(runs, centred);
        return new InputCoding(domain, cube.orElse(spans), domain::isLogarithmic, cube.isPresent());
    }

    /** The cube, if each run is a corner of it, an axial point or the centre, and each input has an axial point. */
    private Optional<List<Interval>> cube(Runs runs, List<Integer> inputs) {
        List<Integer> corners = new ArrayList<>();
        Set<Integer> axes = new HashSet<>();
        for (int run = 0; run < runs.size(); run++) {
            double[] point = runs.point(run);
            List<Integer> moved = inputs.stream()
                    .filter(j -> Math.abs(code(j, point[j])) > 2 * CENTRE_TOLERANCE)
                    .toList();
            if (moved.size() <= 1) {
                axes.addAll(moved);
            } else if (moved.size() == inputs.size()) {
                corners.add(run);
            } else {
                return Optional.empty();
            }
        }
        if (corners.isEmpty() || axes.size() < inputs.size()) {
            return Optional.empty();
        }
        List<Interval> cube = new ArrayList<>(spans);
        for (int j : inputs) {
            double[] levels = corners.stream()
                    .mapToDouble(run -> runs.input(run, j))
                    .distinct()
                    .toArray();
            if (levels.length != 2) {
                return Optional.empty();
            }
            cube.set(j, Interval.spanning(levels));
        }
        return Optional.of(cube);
    }

    private static int baselineOf(Factor factor) {
        return factor instanceof Factor.Categorical categorical
                        && categorical.levels().size() == 2
                        && LOW_LEVEL.matcher(categorical.levels().get(1)).matches()
                        && !LOW_LEVEL.matcher(categorical.levels().get(0)).matches()
                ? 1
                : 0;
    }

    public Domain domain() {
        return domain;
    }

    /** Whether the runs form a central composite design, whose cube is coded as -1 and 1. */
    public boolean isComposite() {
        return composite;
    }

    /** Whether an input is coded by its logarithm. */
    public boolean isLogarithmic(int input) {
        return logarithmic[input];
    }

    /** How the components are coded, if the domain has a mixture. */
    public Optional<PseudoComponents> pseudoComponents() {
        return pseudo;
    }

    /** The setting that has a coded value. For a categorical input of two levels, -1 and 1 give the levels' indexes. */
    public double decode(int input, double coded) {
        if (domain.input(input) instanceof Factor.Categorical) {
            return coded < 0 ? baselines[input] : 1 - baselines[input];
        }
        Interval span = spans.get(input);
        if (logarithmic[input] && coded != 1) {
            return span.low() * Math.pow(span.high() / span.low(), (coded + 1) / 2);
        }
        return coded == 1 ? span.high() : span.low() + (component[input] ? coded : (coded + 1) / 2) * span.width();
    }

    /** The coded value of a numeric input's setting. */
    public double code(int input, double value) {
        Interval span = spans.get(input);
        if (logarithmic[input]) {
            return 2 * Math.log(value / span.low()) / Math.log(span.high() / span.low()) - 1;
        }
        return component[input] ? (value - span.low()) / span.width() : 2 * (value - span.low()) / span.width() - 1;
    }

    /** The point at which every numeric input is coded as 0, and all components alike. Categorical inputs have their first level. */
    public double[] centre() {
        return IntStream.range(0, domain.size())
                .mapToDouble(j -> domain.input(j) instanceof Factor.Numeric
                        ? decode(
                                j,
                                component[j]
                                        ? 1.0
                                                / pseudo.orElseThrow()
                                                        .components()
                                                        .size()
                                        : 0)
                        : 0)
                .toArray();
    }

    /** The number of a term's columns, which is its degrees of freedom where the runs show them all. */
    public int columnCount(Term term) {
        double count = term.differenceCount();
        for (int input : term.factors()) {
            count *= contrastCount(input);
        }
        return (int) count;
    }

    private int contrastCount(int input) {
        return domain.input(input) instanceof Factor.Categorical categorical
                ? categorical.levels().size() - 1
                : 1;
    }

    /** A row of the model matrix, without the constant: the terms' columns at a point in the table's units. */
    public double[] row(List<Term> terms, double[] point) {
        int width = 0;
        for (Term term : terms) {
            width += columnCount(term);
        }
        double[] row = new double[width];
        int at = 0;
        for (Term term : terms) {
            int count = columnCount(term);
            for (int column = 0; column < count; column++) {
                row[at++] = entry(term, column, point);
            }
        }
        return row;
    }

    /** The value of one of a term's columns at a point. The contrasts of the term's first input change fastest. */
    public double entry(Term term, int column, double[] point) {
        double product = 1;
        int rest = column;
        for (int input : term.factors()) {
            if (domain.input(input) instanceof Factor.Categorical) {
                int contrast = rest % contrastCount(input);
                rest /= contrastCount(input);
                int own = contrast < baselines[input] ? contrast : contrast + 1;
                product *= point[input] == own ? 1 : point[input] == baselines[input] ? -1 : 0;
            } else {
                product *= code(input, point[input]);
            }
        }
        double difference = term.contrasted().isEmpty() ? 1 : 0;
        for (int place = 0; place < term.contrasted().size(); place++) {
            int input = term.contrasted().get(place);
            difference += term.differenceWeight(rest, place) * code(input, point[input]);
        }
        return product * difference;
    }
}
