package org.camber.effects.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.model.Runs;
import org.camber.core.shared.region.Components;
import org.camber.effects.regression.DesignMatrix;
import org.camber.effects.regression.Estimability;
import org.camber.effects.regression.GeneralizedLinearModel;
import org.camber.effects.regression.LinearFit;
import org.camber.effects.regression.SeparableTerms;
import org.camber.effects.regression.TermFit;
import org.camber.effects.terms.InputCoding;
import org.camber.effects.terms.ScheffeTerms;
import org.camber.effects.terms.Term;
import org.camber.effects.terms.TermCandidates;

/**
 * The model that suits a mixture's design, chosen without a look at the responses. It is Scheffé's quadratic, as far as the runs leave noise to
 * test it against. Cubic terms join it where runs are plenty, or where the design is made for them: its blends are just enough, and repeats measure the noise.
 */
final class ScheffeDefaults {

    private static final int MAX_COLUMNS = 400;

    /** With so many degrees of freedom left, cubic terms cost the other tests little. */
    private static final int PLENTY = 10;

    /** Between two runs, a prediction may have at most this multiple of a run's variance. More comes of terms that only rounding tells apart. */
    private static final double MAX_VARIANCE = 10;

    private static final int MAX_PAIRS = 200;

    private final DesignMatrix matrix;
    private final DesignStructure design;

    private ScheffeDefaults(DesignMatrix matrix, DesignStructure design) {
        this.matrix = matrix;
        this.design = design;
    }

    /** The terms in the order in which they are tried, by the formula that first holds them. The first are the linear ones. */
    static Map<String, List<Term>> stages(TermCandidates candidates, InputCoding coding) {
        Map<String, List<Term>> stages = new LinkedHashMap<>();
        ScheffeTerms scheffe = candidates.mixture().orElseThrow();
        Set<Term> known = new HashSet<>();
        Map<String, Supplier<List<Term>>> models = new LinkedHashMap<>();
        models.put("linear", candidates::linear);
        models.put("quadratic", () -> scheffe.upToDegree(2));
        models.put(
                candidates.ofProcess(1).isEmpty() ? "special cubic" : "quadratic + special cubic*linear",
                () -> scheffe.crossed(scheffe.products(3), candidates.ofProcess(1)).stream()
                        .filter(term -> term.degree() == 3)
                        .toList());
        models.put("full cubic", () -> scheffe.blending(3));
        for (Map.Entry<String, Supplier<List<Term>>> model : models.entrySet()) {
            List<Term> further =
                    unlessRefused(model.getValue()).stream().filter(known::add).toList();
            if (!stages.isEmpty()
                    && known.stream().mapToInt(coding::columnCount).sum() > MAX_COLUMNS) {
                break;
            }
            stages.put(model.getKey(), further);
        }
        return stages;
    }

    /** A model that cannot be listed, as for its size, adds no terms. */
    private static List<Term> unlessRefused(Supplier<List<Term>> model) {
        try {
            return model.get();
        } catch (InputException e) {
            return List.of();
        }
    }

    /**
     * Fits the model.
     *
     * @param matrix of the {@link #stages}
     * @throws InputException if the runs cannot estimate even the linear blending
     */
    static LinearFit fit(DesignMatrix matrix, TermCandidates candidates, DesignStructure design, Progress progress) {
        ScheffeDefaults defaults = new ScheffeDefaults(matrix, design);
        SeparableTerms linear = SeparableTerms.of(matrix, candidates.linear(), List.of());
        linear.require(matrix, List.of());
        LinearFit fit = LinearFit.of(matrix, linear.kept());
        List<Term> refused = new ArrayList<>(linear.leftOut());
        List<Term> further = stages(candidates, matrix.coding()).values().stream()
                .skip(1)
                .flatMap(List::stream)
                .toList();
        for (List<Term> kind : SeparableTerms.byKind(further, candidates.domain())) {
            progress.checkCancelled();
            List<Term> tried = kind.stream()
                    .filter(term -> refused.stream().noneMatch(term::contains))
                    .toList();
            List<Term> terms = candidates
                    .mixture()
                    .orElseThrow()
                    .completed(
                            Stream.concat(fit.terms().stream(), tried.stream()).toList());
            LinearFit larger = LinearFit.of(
                    matrix, SeparableTerms.of(matrix, terms, List.of()).kept());
            if (larger.residualDf() < fit.residualDf()
                    && fit.terms().stream().allMatch(larger.estimability()::spans)
                    && (larger.wholePlotDf() > 0 || fit.wholePlotDf() == 0)
                    && defaults.suits(larger, kind.get(0).degree())) {
                fit = larger;
            }
            List<Term> kept = fit.terms();
            kind.stream().filter(term -> !kept.contains(term)).forEach(refused::add);
        }
        return fit;
    }

    private boolean suits(LinearFit fit, int degree) {
        int noise = fit.residualDf() - fit.wholePlotDf();
        int pure = design.pureErrorDf();
        boolean enough = degree > 2
                ? noise >= PLENTY || (pure > 1 && fit.residualDf() == pure)
                : noise > 1 || (noise == 1 && pure > 0);
        boolean informed = GeneralizedLinearModel.isNeededFor(matrix.runs())
                ? DefaultTerms.isInformed(fit) && (degree == 2 || enough)
                : enough;
        return informed && predictsBetweenRuns(fit);
    }

    private boolean predictsBetweenRuns(LinearFit fit) {
        Runs runs = matrix.runs();
        InputCoding coding = matrix.coding();
        Components components = coding.pseudoComponents().orElseThrow().components();
        SplittableRandom random = new SplittableRandom(1);
        double lightest =
                IntStream.range(0, runs.size()).mapToDouble(runs::weight).min().orElseThrow();
        double limit = MAX_VARIANCE * (1 / lightest + fit.varianceRatio());
        for (int pair = 0; pair < MAX_PAIRS; pair++) {
            double[] run = runs.point(random.nextInt(runs.size()));
            double[] other = runs.point(random.nextInt(runs.size()));
            double[] between = run.clone();
            components.inputs().forEach(j -> between[j] += (other[j] - run[j]) / 3);
            double[] change = coding.row(fit.terms(), between);
            double[] start = coding.row(fit.terms(), run);
            Arrays.setAll(change, k -> change[k] - start[k]);
            if (Math.pow(fit.estimate(fit.terms(), change).unscaledError(), 2) > limit) {
                return false;
            }
        }
        return true;
    }

    /** The formula of the first stage whose further terms would clearly improve a fit, but for a chance of alpha in all. */
    static Optional<String> betterModel(TermFit fit, TermCandidates candidates, double alpha) {
        DesignMatrix matrix = fit.matrix();
        Map<String, List<Term>> stages = stages(candidates, matrix.coding());
        List<Term> further = new ArrayList<>();
        for (Map.Entry<String, List<Term>> stage : stages.entrySet()) {
            int before = further.size();
            Estimability found = Estimability.of(
                    matrix,
                    Stream.of(fit.terms(), further, stage.getValue())
                            .flatMap(List::stream)
                            .distinct()
                            .toList());
            stage.getValue().stream()
                    .filter(term -> !fit.terms().contains(term) && found.isComplete(term))
                    .forEach(further::add);
            if (further.size() > before
                    && fit.testAdding(further)
                            .filter(test -> test.p() * (stages.size() - 1) < alpha)
                            .isPresent()) {
                return Optional.of(stage.getKey());
            }
        }
        return Optional.empty();
    }
}
