package org.camber.solver.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.camber.core.Progress;
import org.camber.core.fit.Task;
import org.camber.core.model.Runs;
import org.camber.solver.internal.fit.NoiseModel;
import org.camber.solver.shared.surface.CoordinateFrame;

/**
 * Chooses a task's formula. Each form of response brings its best terms, found without rules. Those are then fitted under the rules,
 * the best first, until no other can beat the best so far: the rules can only add to a formula's error.
 */
final class FormulaSelection {
    /** Of more runs, a random part chooses the formula as well. */
    private static final int MAX_RUNS = 400;

    private static final int ROUNDS = 3;

    /** A form whose score lies so far above the best one's gets no further round. */
    private static final double HOPELESS = 0.7;

    private static final int MAX_FITS_UNDER_RULES = 30;

    private FormulaSelection() {}

    /**
     * The best formula that obeys the task's rules, fitted to all its runs. Empty if the search finds none.
     *
     * @param noiseVaries whether the full model finds that
     */
    static Optional<FittedFormula> of(Task task, BooleanSupplier noiseVaries, Progress progress) {
        CoordinateFrame even = CoordinateFrame.covering(task.domain(), task.runs());
        Task sample = task.draftOn(sample(task.runs()));
        NoiseModel.VarianceRatios ratios = FittedFormula.ratios(sample, progress.silent());
        List<FormulaCandidate> candidates =
                withoutRules(new FormulaSpace(even, sample, ratios.wholePlot()), sample, progress);
        if (!task.requirements().isEmpty()) {
            candidates = underRules(candidates, even, sample, ratios, progress);
        }
        for (FormulaCandidate candidate : candidates) {
            Optional<FittedFormula> fit = FittedFormula.of(candidate, even, task, ratios, progress.silent());
            if (fit.isPresent()) {
                return fit.map(found -> found.forVaryingNoise(candidate, even, noiseVaries, progress.silent())
                        .pruned(progress.silent()));
            }
        }
        return Optional.empty();
    }

    private static List<FormulaCandidate> withoutRules(FormulaSpace space, Task task, Progress progress) {
        List<FormSearch> searches = ResponseForm.all(task).stream()
                .map(form -> new FormSearch(space, form, task.runs()))
                .toList();
        double[] scores = new double[searches.size()];
        for (int round = 0; round < ROUNDS; round++) {
            double hopeless = Arrays.stream(scores).min().orElseThrow() + HOPELESS / Math.max(1, round);
            for (int k = 0; k < scores.length; k++) {
                scores[k] = scores[k] <= hopeless ? searches.get(k).round(progress) : scores[k];
            }
        }
        return searches.stream()
                .flatMap(search -> search.candidates().stream())
                .sorted(Comparator.comparingDouble(FormulaCandidate::score))
                .toList();
    }

    private static List<FormulaCandidate> underRules(
            List<FormulaCandidate> candidates,
            CoordinateFrame even,
            Task draft,
            NoiseModel.VarianceRatios ratios,
            Progress progress) {
        List<FormulaCandidate> judged = new ArrayList<>();
        double best = Double.POSITIVE_INFINITY;
        int next = 0;
        for (;
                next < candidates.size() && candidates.get(next).score() < best && judged.size() < MAX_FITS_UNDER_RULES;
                next++) {
            FormulaCandidate free = candidates.get(next);
            Optional<FittedFormula> fit = FittedFormula.of(free, even, draft, ratios, progress.silent());
            if (fit.isPresent()) {
                double squares = free.squares() + fit.get().costOfRules();
                double score = free.score() + Math.log(squares / free.squares()) / 2;
                judged.add(new FormulaCandidate(free.form(), free.terms(), score, squares));
                best = Math.min(best, score);
            }
        }
        judged.sort(Comparator.comparingDouble(FormulaCandidate::score));
        // A draft's tolerance can hide that a formula cannot obey the rules exactly.
        judged.addAll(candidates.subList(next, candidates.size()));
        return judged;
    }

    private static Runs sample(Runs runs) {
        return runs.size() <= MAX_RUNS
                ? runs
                : runs.sorted()
                        .select(new Random(1)
                                .ints(0, runs.size())
                                .distinct()
                                .limit(MAX_RUNS)
                                .toArray());
    }
}
