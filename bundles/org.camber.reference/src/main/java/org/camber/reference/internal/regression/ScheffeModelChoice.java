package org.camber.reference.internal.regression;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Task;
import org.camber.core.shared.text.Remarks;
import org.camber.effects.terms.InputCoding;
import org.camber.effects.terms.Term;
import org.camber.effects.terms.TermCandidates;
import org.camber.effects.terms.TermFormula;
import org.camber.solver.shared.options.TermChoice;
import org.camber.solver.shared.surface.CoordinateFrame;

/** Which of Scheffé's models a mixture gets where no terms are named: that of the degree, or else the best in cross-validation. */
final class ScheffeModelChoice {

    /** A larger model must lower the error by this share to be worth its terms. */
    private static final double MIN_GAIN = 0.02;

    /** An error of this share of the response's range is rounding. */
    private static final double EXACT = 1e-7;

    private static final int MAX_COEFFICIENTS = 500;

    /** From the smallest on. Without process inputs, the third is the second. */
    private static final List<String> FORMULAS =
            List.of("linear", "quadratic", "quadratic + quadratic*linear", "special cubic", "full cubic");

    private ScheffeModelChoice() {}

    static TermFormula ofDegree(Task task, int degree) {
        return new TermFormula(TermCandidates.of(task.domain(), task.runs()).upToDegree(degree), List.of(), false);
    }

    /**
     * Cross-validates the models, each with the terms that the runs can tell apart.
     *
     * @param error of some terms, in the response's units; infinite if they are of no use
     */
    static TermFormula choose(
            Task task, CoordinateFrame frame, ToDoubleFunction<List<Term>> error, Remarks remarks, Progress progress) {
        TermCandidates candidates = TermCandidates.of(task.domain(), task.runs());
        InputCoding coding = TermChoice.coding(frame);
        Map<List<Term>, String> models = new LinkedHashMap<>();
        for (String text : FORMULAS) {
            Optional<TermFormula> formula = formula(text, candidates)
                    .filter(found -> models.isEmpty()
                            || found.terms().stream()
                                            .mapToInt(coding::columnCount)
                                            .sum()
                                    <= MAX_COEFFICIENTS);
            formula.ifPresent(found -> {
                List<Term> terms = TermChoice.of(
                                task, frame, found, Integer.MAX_VALUE, new Remarks(), progress.silent())
                        .estimable(progress.silent());
                models.putIfAbsent(
                        terms, terms.equals(found.terms()) ? text : text + ", as far as the runs can estimate them");
            });
        }
        List<Term> best = models.keySet().iterator().next();
        double least = Double.POSITIVE_INFINITY;
        for (List<Term> terms : models.keySet()) {
            progress.report("Choosing the terms", 0.5);
            double found = error.applyAsDouble(terms);
            if (found
                    < (1 - MIN_GAIN) * least
                            - EXACT * task.domain().response().range().width()) {
                least = found;
                best = terms;
            }
        }
        remarks.note("Of Scheffé's models, cross-validation chose the terms " + models.get(best) + ".");
        return new TermFormula(best, List.of(), false);
    }

    /** A model's terms, unless they are too many to list. */
    private static Optional<TermFormula> formula(String text, TermCandidates candidates) {
        try {
            return Optional.of(TermFormula.parse(text, candidates));
        } catch (InputException tooMany) {
            return Optional.empty();
        }
    }
}
