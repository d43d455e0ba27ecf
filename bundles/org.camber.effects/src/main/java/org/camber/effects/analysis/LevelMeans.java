package org.camber.effects.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.effects.regression.LinearEstimate;
import org.camber.effects.regression.ResponseTransform;
import org.camber.effects.regression.TermFit;
import org.camber.effects.terms.InputCoding;
import org.camber.effects.terms.Term;

/**
 * The fitted means of a categorical input's levels, or of the combinations of two that interact, compared in pairs by
 * Tukey and Kramer's test. They hold at the numeric inputs' centre and a mixture's average blend, averaged over blocks and other categorical inputs.
 * They are averaged and compared on the scale of the analysis.
 *
 * @param levels from the highest mean to the lowest
 * @param comparisons each pair, the higher mean first; none where the noise is not known
 * @param trend for one input with three ordered levels or more, where the noise is known
 */
public record LevelMeans(Term term, List<Level> levels, List<Difference> comparisons, Optional<LinearContrast> trend) {
    /** More combinations of two inputs are not listed. */
    private static final int MAX_COMBINATIONS = 24;

    public LevelMeans {
        levels = List.copyOf(levels);
        comparisons = List.copyOf(comparisons);
    }

    /** A level, or a combination of levels, and its mean, taken back to the response's own unit. */
    public record Level(String name, double mean) {}

    /**
     * The difference between two means, on the scale of the analysis.
     *
     * @param p adjusted for the number of pairs
     */
    public record Difference(String higher, String lower, double difference, double p) {}

    /** The t test of a straight line through the means of ordered levels, which are taken as evenly spaced. */
    public record LinearContrast(boolean rises, double p) {}

    /** The levels whose means can be told from a level's. */
    public List<String> differentFrom(String level) {
        return comparisons.stream()
                .filter(pair -> pair.p() < TermEffect.ALPHA
                        && (pair.higher().equals(level) || pair.lower().equals(level)))
                .map(pair -> pair.higher().equals(level) ? pair.lower() : pair.higher())
                .toList();
    }

    /** The means for each categorical main effect, and for each active interaction of two categorical inputs. */
    static List<LevelMeans> of(TermFit fit, List<TermEffect> effects, ResponseTransform transform) {
        Domain domain = fit.matrix().coding().domain();
        List<Term> terms = effects.stream()
                .filter(effect -> effect.term().degree() == 1
                        || (effect.term().degree() == 2
                                && effect.isActive()
                                && effect.likelyAliases().isEmpty()))
                .map(TermEffect::term)
                .filter(term -> term.inputs().stream().allMatch(j -> domain.input(j) instanceof Factor.Categorical))
                .filter(term -> fit.estimability().isComplete(term))
                .filter(term -> term.degree() == 1 || cells(fit, term).size() <= MAX_COMBINATIONS)
                .toList();
        return of(terms, fit, transform);
    }

    /** The means for some categorical terms, which the fit holds alone or in products with numeric inputs. */
    static List<LevelMeans> of(List<Term> terms, TermFit fit, ResponseTransform transform) {
        double constant = terms.isEmpty() ? 0 : fit.constant();
        return terms.stream()
                .map(term -> compare(fit, term, constant, transform))
                .toList();
    }

    private static List<double[]> cells(TermFit fit, Term term) {
        InputCoding coding = fit.matrix().coding();
        List<double[]> cells = List.of(coding.pseudoComponents()
                .map(pseudo -> pseudo.components().averageBlend(fit.matrix().runs(), coding.centre()))
                .orElseGet(coding::centre));
        for (int j : term.inputs()) {
            int last = (int) coding.domain().input(j).range().high();
            cells = cells.stream()
                    .flatMap(cell -> IntStream.rangeClosed(0, last).mapToObj(level -> {
                        double[] point = cell.clone();
                        point[j] = level;
                        return point;
                    }))
                    .toList();
        }
        return cells;
    }

    private static LevelMeans compare(TermFit fit, Term term, double constant, ResponseTransform transform) {
        InputCoding coding = fit.matrix().coding();
        List<Term> parts = fit.terms().stream()
                .filter(part -> part.inputs().stream()
                        .allMatch(j -> term.power(j) > 0 || coding.domain().isComponent(j)))
                .filter(fit.estimability()::isComplete)
                .toList();
        ToDoubleFunction<double[]> mean =
                cell -> constant + fit.estimate(parts, coding.row(parts, cell)).value();
        List<double[]> cells = cells(fit, term).stream()
                .sorted(Comparator.comparingDouble(mean).reversed())
                .toList();
        List<Level> levels = cells.stream()
                .map(cell -> new Level(
                        term.inputs().stream()
                                .map(j -> coding.domain().input(j).describe(cell[j]))
                                .collect(Collectors.joining(" / ")),
                        transform.fromScale(mean.applyAsDouble(cell))))
                .toList();
        StudentizedRange range = new StudentizedRange(cells.size());
        List<Difference> comparisons = new ArrayList<>();
        for (int a = 0; a < cells.size(); a++) {
            for (int b = a + 1; b < cells.size(); b++) {
                double[] higher = coding.row(parts, cells.get(a));
                double[] lower = coding.row(parts, cells.get(b));
                Arrays.setAll(higher, k -> higher[k] - lower[k]);
                LinearEstimate found = fit.estimate(parts, higher);
                if (found.standardError().isPresent()) {
                    double q = found.value() == 0
                            ? 0
                            : Math.sqrt(2)
                                    * Math.abs(found.value())
                                    / found.standardError().getAsDouble();
                    comparisons.add(new Difference(
                            levels.get(a).name(), levels.get(b).name(), found.value(), range.p(q, found.df())));
                }
            }
        }
        return new LevelMeans(term, levels, comparisons, trend(fit, term, parts));
    }

    private static Optional<LinearContrast> trend(TermFit fit, Term term, List<Term> parts) {
        InputCoding coding = fit.matrix().coding();
        int input = term.inputs().get(0);
        List<String> order = ((Factor.Categorical) coding.domain().input(input)).order();
        if (term.degree() > 1 || order.size() < 3) {
            return Optional.empty();
        }
        double[] contrast = new double[coding.row(parts, coding.centre()).length];
        for (double[] cell : cells(fit, term)) {
            double score = order.indexOf(coding.domain().input(input).describe(cell[input])) - (order.size() - 1) / 2.0;
            double[] row = coding.row(parts, cell);
            Arrays.setAll(contrast, k -> contrast[k] + score * row[k]);
        }
        LinearEstimate slope = fit.estimate(parts, contrast);
        return slope.p().stream()
                .mapToObj(p -> new LinearContrast(slope.value() > 0, p))
                .findAny();
    }
}
