package org.camber.effects.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Runs;
import org.camber.core.shared.text.Words;
import org.camber.effects.terms.Term;

/**
 * Which of some terms the runs can estimate, and with what the others are aliased. Terms are taken in the given order,
 * after the constant and the blocks, so of several aliased terms the first is estimated. Immutable.
 */
public final class Estimability {
    /** A smaller weight in an alias is rounding. */
    private static final double MIN_WEIGHT = 1e-5;

    private final DesignMatrix matrix;
    private final GramSchmidt basis = new GramSchmidt();
    private final Map<Term, List<Integer>> keptColumns = new LinkedHashMap<>();
    private final List<Term> owners = new ArrayList<>();
    private final List<Term> inestimable = new ArrayList<>();

    private Estimability(DesignMatrix matrix, List<Term> terms) {
        this.matrix = matrix;
        for (int column = 0; column < matrix.nuisanceCount(); column++) {
            basis.add(matrix.column(column), 0);
        }
        for (Term term : terms) {
            List<Integer> kept = new ArrayList<>();
            for (int column : allColumns(term)) {
                if (residualDf() > 0 && basis.add(matrix.column(column), matrix.tolerance())) {
                    kept.add(column);
                    owners.add(term);
                }
            }
            if (kept.isEmpty()) {
                inestimable.add(term);
            } else {
                keptColumns.put(term, kept);
            }
        }
    }

    /** Examines some of the matrix's terms, each given once. */
    public static Estimability of(DesignMatrix matrix, List<Term> terms) {
        return new Estimability(matrix, terms);
    }

    /** The terms that add something to the earlier ones, in the given order. */
    public List<Term> estimable() {
        return List.copyOf(keptColumns.keySet());
    }

    /** The terms that add nothing. */
    public List<Term> inestimable() {
        return List.copyOf(inestimable);
    }

    /** The degrees of freedom that a term adds. */
    public int df(Term term) {
        return columns(term).size();
    }

    /** Whether a term adds all its columns. An interaction with an empty cell does not. */
    public boolean isComplete(Term term) {
        return df(term) == matrix.coding().columnCount(term);
    }

    /** The degrees of freedom that are left for the noise. */
    public int residualDf() {
        return matrix.availableDf() - owners.size();
    }

    /**
     * The other estimable terms that would show some of a term's effect as their own, in order. For an inestimable term,
     * one such term is its alias, and none means that it is constant or confounded with the blocks.
     *
     * @param term any term of the matrix, examined or not
     */
    public List<Term> aliasedWith(Term term) {
        return aliasWeights(term).keySet().stream().toList();
    }

    /** For each term of {@link #aliasedWith}, its entry in the alias matrix; of several entries, the largest in size. */
    public SortedMap<Term, Double> aliasWeights(Term term) {
        SortedMap<Term, Double> found = new TreeMap<>();
        for (int column : allColumns(term)) {
            double[] weights = basis.solve(basis.project(matrix.column(column)));
            for (int k = 0; k < owners.size(); k++) {
                double weight = weights[matrix.nuisanceCount() + k];
                if (Math.abs(weight) > MIN_WEIGHT && !owners.get(k).equals(term)) {
                    found.merge(owners.get(k), weight, (a, b) -> Math.abs(a) >= Math.abs(b) ? a : b);
                }
            }
        }
        return found;
    }

    /** Whether the estimable terms, with the constant and the blocks, reproduce a term of the matrix on these runs. */
    public boolean spans(Term term) {
        return Arrays.stream(allColumns(term)).mapToObj(matrix::column).allMatch(column -> {
            basis.project(column);
            return Math.sqrt(GramSchmidt.dot(column, column)) <= matrix.tolerance();
        });
    }

    /**
     * Refuses terms that a user has named and that cannot be estimated.
     *
     * @throws InputException with the cause, for the first such term
     */
    public void require(List<Term> named) {
        Domain domain = matrix.coding().domain();
        for (Term term : inestimable.stream().filter(named::contains).toList()) {
            List<String> others =
                    aliasedWith(term).stream().map(other -> other.name(domain)).toList();
            int wanted = Stream.concat(estimable().stream(), inestimable.stream())
                    .mapToInt(matrix.coding()::columnCount)
                    .sum();
            String start = "These runs cannot estimate " + term.name(domain) + ": ";
            String cause;
            if (others.isEmpty()) {
                cause = matrix.runs()
                        .blocks()
                        .map(blocks ->
                                "it is confounded with " + blocks.column() + ", as it keeps one value in each block.")
                        .orElse("it has the same value in every run.");
            } else if (others.size() > 1 && wanted > matrix.availableDf()) {
                cause = "the terms have " + wanted + " coefficients, and "
                        + matrix.runs().size() + " runs can determine at most " + matrix.availableDf() + ".";
            } else {
                cause = emptyCell(term)
                                .map(cell -> "no run has " + cell + ", so ")
                                .orElse("") + "it is aliased with " + (others.size() > 1 ? "a combination of " : "")
                        + Words.list(others) + ".";
            }
            throw new InputException(start + cause + " Ask for fewer terms, or add runs.");
        }
    }

    /** The warning of terms that are aliased. */
    public static String leftOut(List<String> names, Runs runs) {
        return "Left out " + Words.list(names) + ", which these runs cannot tell from other terms" + orBlocks(runs)
                + ".";
    }

    /** The blocks, as the end of a list of what a term is aliased with. */
    public static String orBlocks(Runs runs) {
        return runs.blocks().map(blocks -> " or from " + blocks.column()).orElse("");
    }

    /** A combination of levels that no run has, as in "tool = B and feed = 2", for a product of categorical or two-level inputs. */
    public Optional<String> emptyCell(Term term) {
        Domain domain = matrix.coding().domain();
        Runs runs = matrix.runs();
        Set<List<Double>> cells = new LinkedHashSet<>();
        for (int run = 0; run < runs.size(); run++) {
            double[] point = runs.point(run);
            cells.add(term.inputs().stream().map(j -> point[j] + 0.0).toList());
        }
        List<List<Double>> starts = List.of(List.of());
        for (int i = 0; i < term.inputs().size(); i++) {
            int place = i;
            List<Double> levels = cells.stream()
                    .map(cell -> cell.get(place))
                    .distinct()
                    .sorted()
                    .toList();
            if (levels.size() > 2 && domain.input(term.inputs().get(i)) instanceof Factor.Numeric) {
                return Optional.empty();
            }
            // Of one more combination than there are cells, one is empty.
            starts = starts.stream()
                    .flatMap(start -> levels.stream()
                            .map(level -> Stream.concat(start.stream(), Stream.of(level))
                                    .toList()))
                    .limit(cells.size() + 1L)
                    .toList();
        }
        return starts.stream()
                .filter(cell -> !cells.contains(cell))
                .findFirst()
                .map(cell -> Words.list(IntStream.range(0, cell.size())
                        .mapToObj(i -> {
                            Factor input = domain.input(term.inputs().get(i));
                            return input.name() + " = " + input.describe(cell.get(i));
                        })
                        .toList()));
    }

    /** The matrix's columns that a term adds. */
    List<Integer> columns(Term term) {
        return keptColumns.getOrDefault(term, List.of());
    }

    /** The decomposition of the nuisance columns and those that the terms add. It must not be changed. */
    GramSchmidt basis() {
        return basis;
    }

    private int[] allColumns(Term term) {
        int first = matrix.firstColumn(term);
        return IntStream.range(first, first + matrix.coding().columnCount(term)).toArray();
    }
}
