package org.camber.solver.internal.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.model.Grouping;
import org.camber.effects.terms.Term;
import org.camber.solver.internal.fit.SettingMeans;
import org.camber.solver.shared.algebra.Legendre;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.UnitScale;

/** The values of terms at the settings of some runs, as the functions of {@link FormulaTerms#basis} have them. */
final class TermColumns {
    private final CoordinateFrame even;
    private final SettingMeans settings;
    private final List<double[]> blocks;
    private final List<double[]> wholePlots;
    private final Map<ScaledTerm, List<double[]>> known = new HashMap<>();

    private record ScaledTerm(Term term, List<Integer> logarithms) {}

    TermColumns(CoordinateFrame even, SettingMeans settings) {
        this.even = even;
        this.settings = settings;
        blocks = indicators(settings.runs().blocks(), 1);
        wholePlots = indicators(settings.runs().wholePlots(), 0);
    }

    private List<double[]> indicators(Optional<Grouping> grouping, int first) {
        return grouping.stream()
                .flatMap(groups -> IntStream.range(first, groups.labels().size())
                        .mapToObj(group -> column(i -> groups.group(settings.run(i)) == group ? 1 : 0)))
                .toList();
    }

    /** An indicator for each whole plot. */
    List<double[]> wholePlots() {
        return wholePlots;
    }

    /** An indicator for each block but the first. */
    List<double[]> blocks() {
        return blocks;
    }

    /** A column for each of a term's coefficients. They must not be changed. */
    List<double[]> of(Term term, Set<Integer> logarithms) {
        return known.computeIfAbsent(
                new ScaledTerm(
                        term,
                        term.inputs().stream().filter(logarithms::contains).toList()),
                this::compute);
    }

    /** Of the term's Legendre product over the cube. */
    double meanSquare(Term term) {
        return term.inputs().stream()
                .filter(even::isNumeric)
                .mapToDouble(j -> 1.0 / (2 * term.power(j) + 1))
                .reduce(1, (a, b) -> a * b);
    }

    private List<double[]> compute(ScaledTerm scaled) {
        double[] product = column(i -> 1);
        for (int j : scaled.term().inputs()) {
            if (even.isNumeric(j)) {
                UnitScale scale = scaled.logarithms().contains(j)
                        ? UnitScale.logarithmic(even.input(j).range(), 0)
                        : even.input(j);
                int power = scaled.term().power(j);
                Vectors.multiply(
                        product, column(i -> Legendre.values(power, scale.toUnit(setting(i, j)))[power]), product);
            }
        }
        return FormulaTerms.levels(even.domain(), scaled.term()).stream()
                .map(levels -> column(i ->
                        levels.stream().allMatch(level -> setting(i, level.input()) == level.index()) ? product[i] : 0))
                .toList();
    }

    private double setting(int index, int input) {
        return settings.runs().input(settings.run(index), input);
    }

    private double[] column(IntToDoubleFunction entry) {
        return IntStream.range(0, settings.size()).mapToDouble(entry).toArray();
    }
}
