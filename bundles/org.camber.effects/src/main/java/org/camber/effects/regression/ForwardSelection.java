package org.camber.effects.regression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.shared.text.Numbers;
import org.camber.effects.terms.Term;

/**
 * Chooses terms one step at a time, with blocks and whole plots allowed for. A term enters together with the terms that it
 * contains (strong heredity), so the model does not depend on where the inputs' scales have their zero.
 *
 * <p>Each step takes the smallest p value, multiplied by the number of like steps on offer (Bonferroni). Large effects that
 * are not yet in the model count as noise and hide each other, so the search looks some steps beyond a failure. It keeps the
 * steps up to the last one that is significant, and then drops any term that has become needless.
 *
 * @param terms the chosen terms, in order. There may be none
 * @param candidateCount how many terms there were to choose from
 */
public record ForwardSelection(List<Term> terms, int candidateCount) {
    private static final double ALPHA = 0.05;
    private static final int LOOK_AHEAD = 8;

    public ForwardSelection {
        terms = terms.stream().sorted().toList();
    }

    /** Terms that enter together, with the adjusted p value. */
    private record Step(List<Term> terms, double p) {}

    /**
     * Selects among some terms of the matrix.
     *
     * @param candidates in order, and with each term all that it contains. A mixture's linear blending stands for its single components, and is always chosen
     */
    public static ForwardSelection among(DesignMatrix matrix, List<Term> candidates, Progress progress) {
        List<Term> path = new ArrayList<>(
                candidates.stream().filter(Term::isLinearBlending).toList());
        int kept = path.size();
        for (int failures = 0; failures < LOOK_AHEAD; failures++) {
            TermFit fit = TermFit.of(matrix, path, progress);
            Optional<Step> step = fit.isExact() ? Optional.empty() : bestStep(fit, candidates, progress);
            if (step.isEmpty()) {
                break;
            }
            // Each failure was a chance for noise, so the step after it must do better.
            boolean significant = step.get().p() * (1 + failures) < ALPHA;
            path.addAll(step.get().terms());
            if (significant) {
                kept = path.size();
                failures = -1;
            }
        }
        return new ForwardSelection(pruned(matrix, path.subList(0, kept), progress), candidates.size());
    }

    /** What must be said beside any figure of the chosen model. */
    public String caveat() {
        return "The terms were selected from " + candidateCount
                + " candidates on these same runs, so their p values and"
                + " intervals are optimistic. Confirm them with new runs.";
    }

    private static Optional<Step> bestStep(TermFit fit, List<Term> candidates, Progress progress) {
        Set<Term> present = new HashSet<>(fit.terms());
        fit.terms().stream()
                .filter(Term::isLinearBlending)
                .flatMap(term -> term.inputs().stream())
                .map(Term::of)
                .forEach(present::add);
        int room = fit.estimability().residualDf()
                - Math.max(2, Math.min(5, (fit.matrix().availableDf() + 2) / 3));
        Map<List<Integer>, List<Step>> byKind = new LinkedHashMap<>();
        for (Term term : candidates) {
            progress.checkCancelled();
            List<Term> entering = Stream.concat(term.marginalTerms().stream(), Stream.of(term))
                    .filter(each -> !present.contains(each))
                    .toList();
            if (!entering.isEmpty()
                    && entering.stream()
                                    .mapToInt(fit.matrix().coding()::columnCount)
                                    .sum()
                            <= room) {
                fit.testAdding(entering)
                        .ifPresent(test -> byKind.computeIfAbsent(
                                        List.of(term.degree(), entering.size()), kind -> new ArrayList<>())
                                .add(new Step(entering, test.p())));
            }
        }
        // Rounding must not decide between aliases: the first of equals wins, and of those the one with fewest terms.
        return byKind.values().stream()
                .flatMap(steps -> steps.stream().map(step -> new Step(step.terms(), step.p() * steps.size())))
                .min(Comparator.comparingDouble((Step step) -> Numbers.round(step.p(), 8))
                        .thenComparingInt(step -> step.terms().size()));
    }

    private static List<Term> pruned(DesignMatrix matrix, List<Term> chosen, Progress progress) {
        List<Term> terms = new ArrayList<>(chosen);
        while (true) {
            progress.checkCancelled();
            TermFit fit = TermFit.of(matrix, terms, progress);
            Optional<Step> weakest = terms.stream()
                    .filter(term -> !term.isLinearBlending())
                    .filter(term -> terms.stream().noneMatch(other -> !other.equals(term) && other.contains(term)))
                    .map(List::of)
                    .flatMap(term -> fit.test(term).map(test -> new Step(term, test.p())).stream())
                    .filter(step -> step.p() >= ALPHA)
                    .max(Comparator.comparingDouble(Step::p));
            if (weakest.isEmpty()) {
                return terms;
            }
            terms.removeAll(weakest.get().terms());
        }
    }
}
