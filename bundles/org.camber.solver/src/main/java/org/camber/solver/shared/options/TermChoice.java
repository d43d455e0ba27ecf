package org.camber.solver.shared.options;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.effects.regression.DesignMatrix;
import org.camber.effects.regression.Estimability;
import org.camber.effects.regression.ForwardSelection;
import org.camber.effects.regression.LinearFit;
import org.camber.effects.regression.SeparableTerms;
import org.camber.effects.terms.InputCoding;
import org.camber.effects.terms.NominalDesign;
import org.camber.effects.terms.Term;
import org.camber.effects.terms.TermFormula;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;

/** The terms that a task's formula comes to on its runs. */
public final class TermChoice {
    /** The solver has a function for each combination of a term's levels, and for each product of powers that it contains. */
    private static final int MAX_FUNCTIONS = 2500;

    private final Task task;
    private final Domain domain;
    private final TermFormula formula;
    private final NominalDesign nominal;
    private final DesignMatrix matrix;
    private final Remarks remarks;

    private TermChoice(Task task, CoordinateFrame frame, TermFormula formula, Remarks remarks, Progress progress) {
        this.task = task;
        this.formula = formula;
        this.remarks = remarks;
        domain = task.domain();
        nominal = NominalDesign.of(domain, task.runs());
        matrix = DesignMatrix.of(
                coding(frame),
                nominal.runs(),
                isMixture() ? SeparableTerms.needed(formula.terms(), domain) : formula.terms(),
                progress);
    }

    /**
     * The choice, if the task has a formula.
     *
     * @throws InputException if that is at fault or has more than so many coefficients, or if a degree is given too
     */
    public static Optional<TermChoice> of(
            Task task, CoordinateFrame frame, int most, Remarks remarks, Progress progress) {
        if (TermFormula.OPTION.in(task.options()).isPresent()
                && DegreeChoice.DEGREE.in(task.options()).isPresent()) {
            throw new InputException(
                    "Give either the terms or the degree, not both: a degree stands for all terms up to it.");
        }
        return TermFormula.in(task).map(formula -> of(task, frame, formula, most, remarks, progress));
    }

    /**
     * The choice for a formula.
     *
     * @throws InputException if that has more than so many coefficients
     */
    public static TermChoice of(
            Task task, CoordinateFrame frame, TermFormula formula, int most, Remarks remarks, Progress progress) {
        if (!formula.selects()) {
            limit(formula.terms(), frame, most);
        }
        return new TermChoice(task, frame, formula, remarks, progress);
    }

    private boolean isMixture() {
        return domain.region().mixture().isPresent();
    }

    private static void limit(List<Term> terms, CoordinateFrame frame, int most) {
        Domain domain = frame.domain();
        double count =
                1 + terms.stream().mapToDouble(coding(frame)::columnCount).sum();
        if (count > most) {
            throw new InputException("The terms have " + Numbers.brief(count)
                    + " coefficients, and this method takes at most " + most + ". Ask for fewer.");
        }
        double combinations = 0;
        for (Term term : terms) {
            double levels = Basis.combinationCount(
                    domain,
                    term.inputs().stream().filter(j -> !frame.isNumeric(j)).toList());
            double contained = term.isLinearBlending()
                    ? term.inputs().size()
                    : term.inputs().stream()
                            .filter(frame::isNumeric)
                            .mapToDouble(j -> term.power(j) + 1)
                            .reduce(1, (a, b) -> a * b);
            if (term.degree() > Basis.MAX_DEGREE || levels * contained > MAX_FUNCTIONS) {
                throw new InputException(
                        "The term " + term.name(domain) + " has too many factors for Camber. Leave it out.");
            }
            combinations += levels;
        }
        if (combinations > MAX_FUNCTIONS) {
            throw new InputException("The terms have " + Numbers.brief(combinations)
                    + " combinations of levels, and Camber takes at most " + MAX_FUNCTIONS
                    + ". Ask for fewer, or code inputs with two levels as 0 and 1.");
        }
    }

    /** Codes the inputs as a frame does whose scales are even or plain logarithms. */
    public static InputCoding coding(CoordinateFrame frame) {
        List<Factor> inputs = new ArrayList<>(frame.domain().inputs());
        for (int j = 0; j < inputs.size(); j++) {
            if (inputs.get(j) instanceof Factor.Numeric input) {
                inputs.set(
                        j,
                        new Factor.Numeric(
                                input.name(), input.unit(), frame.input(j).range()));
            }
        }
        return InputCoding.ofRanges(
                frame.domain().withInputs(inputs), j -> frame.input(j).logarithmic());
    }

    /** Every term that was asked for or selected, for a method that shares an effect among aliased terms. */
    public List<Term> all(Progress progress) {
        return noted(formula.selects() ? selected(progress) : formula.terms());
    }

    /**
     * The terms that the runs determine in full. A warning names the others that a keyword stood for.
     *
     * @throws InputException if the runs cannot estimate a term that the user wrote out
     */
    public List<Term> estimable(Progress progress) {
        if (isMixture()) {
            return noted(separable(progress));
        }
        Estimability found = examined(progress);
        if (!found.inestimable().isEmpty()) {
            remarks.warn(Estimability.leftOut(
                    found.inestimable().stream().map(term -> term.name(domain)).toList(), task.runs()));
        }
        return noted(found.estimable().stream().sorted().toList());
    }

    /** As {@link #estimable}, followed by the terms that are aliased with those, for a method that lists its aliases. */
    public List<Term> estimableFirst(Progress progress) {
        if (nominal.isScattered() || isMixture()) {
            // The method sees the recorded settings, and would tell the aliases apart by their scatter.
            return estimable(progress);
        }
        Estimability found = examined(progress);
        return Stream.concat(noted(found.estimable().stream().sorted().toList()).stream(), found.inestimable().stream())
                .toList();
    }

    private List<Term> separable(Progress progress) {
        List<Term> named = task.draft() ? List.of() : formula.named();
        SeparableTerms found =
                SeparableTerms.of(matrix, formula.selects() ? selected(progress) : formula.terms(), named);
        if (!task.draft()) {
            found.require(matrix, named);
        }
        if (!found.leftOut().isEmpty()) {
            remarks.warn(Estimability.leftOut(
                    found.leftOut().stream().map(term -> term.name(domain)).toList(), task.runs()));
        }
        return found.kept();
    }

    /** The whole plots' variance over the runs', by REML on some of the terms. */
    public double wholePlotRatio(List<Term> terms) {
        return task.runs().wholePlots().isEmpty()
                ? 0
                : LinearFit.of(matrix, terms).varianceRatio();
    }

    /** Of aliased terms, a main effect or one that was written out is kept. One that is determined only in part is dropped. */
    private Estimability examined(Progress progress) {
        List<Term> terms = new ArrayList<>(formula.selects() ? selected(progress) : formula.terms());
        terms.sort(Comparator.comparing(
                term -> term.degree() > 1 && !formula.named().contains(term)));
        // A fold must predict with whatever it can estimate.
        List<Term> named = task.draft() ? List.of() : formula.named();
        while (true) {
            progress.checkCancelled();
            Estimability found = Estimability.of(matrix, terms);
            found.require(named);
            Optional<Term> partial = found.estimable().stream()
                    .filter(term -> !found.isComplete(term))
                    .findFirst();
            if (partial.isEmpty()) {
                return found;
            }
            String problem =
                    "These runs cannot estimate all of " + partial.get().name(domain) + ": "
                            + found.emptyCell(partial.get())
                                    .map(cell -> "no run has " + cell)
                                    .orElse("they cannot tell a part of it from other terms"
                                            + Estimability.orBlocks(task.runs()))
                            + ".";
            if (named.contains(partial.get())) {
                throw new InputException(problem + " Leave the term out, or add runs.");
            }
            remarks.warn(problem + " The term is left out.");
            terms.remove(partial.get());
        }
    }

    private List<Term> selected(Progress progress) {
        ForwardSelection selection = ForwardSelection.among(matrix, formula.terms(), progress);
        if (selection.terms().isEmpty()) {
            remarks.warn("No term stands out from the noise, so the model is the mean of the runs.");
        } else {
            remarks.note("Selected " + TermFormula.write(selection.terms(), domain) + ".");
            remarks.warn(selection.caveat());
        }
        return selection.terms();
    }

    private List<Term> noted(List<Term> terms) {
        List<String> unused = IntStream.range(0, domain.size())
                .filter(j -> terms.stream().allMatch(term -> term.power(j) == 0))
                .mapToObj(j -> domain.input(j).name())
                .toList();
        if (!unused.isEmpty() && !terms.isEmpty()) {
            remarks.note("No term holds " + Words.list(unused, "or") + ", so the model does not depend on "
                    + (unused.size() == 1 ? "it." : "them."));
        }
        return terms;
    }

    /** Whether these runs chose the terms. */
    public boolean selects() {
        return formula.selects();
    }
}
