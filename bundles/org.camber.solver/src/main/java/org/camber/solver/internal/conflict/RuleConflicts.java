package org.camber.solver.internal.conflict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.ConflictException;
import org.camber.core.model.Domain;
import org.camber.core.model.Mixture;
import org.camber.core.model.Requirement;
import org.camber.core.rules.Rule;
import org.camber.core.shared.binding.TurningIntervals;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.text.Numbers;
import org.camber.solver.internal.fit.ConstrainedFit;
import org.camber.solver.internal.fit.LeastSquaresProblem;
import org.camber.solver.internal.fit.UnsolvableException;
import org.camber.solver.shared.options.Accuracy;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.LinkFunction;
import org.camber.solver.shared.surface.LogisticLink;

/** Explains a fit that failed: a contradiction, a degree that is too low, or the numerics. */
public final class RuleConflicts {
    private static final int MAX_TERMS = 600;
    private static final int MAX_PLACEMENTS = 256;
    private static final Accuracy CLOSE = new Accuracy(1e-6, OptionalInt.empty(), false);

    /** Every turning interval that Camber would accept lies in one of these parts of the span. */
    private static final List<Interval> WINDOWS = List.of(
            new Interval(0, 0.625), new Interval(0.125, 0.75), new Interval(0.25, 0.875), new Interval(0.375, 1));

    private final CoordinateFrame frame;
    private final Domain domain;
    private final Progress progress;

    private RuleConflicts(CoordinateFrame frame, Progress progress) {
        this.frame = frame;
        this.progress = progress.silent();
        domain = frame.domain();
    }

    /**
     * Refuses rules that no function obeys, before any time goes into fitting.
     *
     * @throws ConflictException with a smallest set of them that conflicts
     */
    public static void refuseContradictions(CoordinateFrame frame, List<Requirement> requirements, Progress progress) {
        refuseOneTrendInAllComponents(frame.domain(), requirements);
        RuleConflicts conflicts = new RuleConflicts(frame, progress);
        if (conflicts.contradict(requirements)) {
            List<Requirement> culprits = MinimalSubset.smallest(requirements, conflicts::contradict);
            throw new ConflictException(
                    ConflictException.Kind.CONTRADICTION,
                    culprits,
                    culprits.size() == 1
                            ? "No model can obey this rule:"
                            : "These rules contradict each other, so that no model can obey them all:",
                    "Change or remove one of them.");
        }
    }

    /** The components' slopes, each weighted by its share, add up to zero. Only a model that ignores the blend gives all one sign. */
    private static void refuseOneTrendInAllComponents(Domain domain, List<Requirement> requirements) {
        List<String> components =
                domain.region().mixture().map(Mixture::components).orElse(List.of());
        for (Rule.Form form : List.of(Rule.Form.INCREASES, Rule.Form.DECREASES)) {
            List<Requirement> trends = requirements.stream()
                    .filter(rule -> rule.rule() instanceof Rule.Shape shape
                            && shape.form() == form
                            && shape.where().isEmpty()
                            && components.contains(shape.inputs().get(0)))
                    .toList();
            if (!components.isEmpty()
                    && trends.stream()
                                    .map(rule -> rule.rule().inputs())
                                    .distinct()
                                    .count()
                            == components.size()) {
                throw new ConflictException(
                        ConflictException.Kind.CONTRADICTION,
                        trends,
                        "In a mixture, one component grows only as the others shrink. So "
                                + domain.response().name() + " cannot "
                                + (form == Rule.Form.INCREASES ? "increase" : "decrease") + " with every one of them:",
                        "Remove the rule for the component that "
                                + (form == Rule.Form.INCREASES ? "adds least." : "lowers it least."));
            }
        }
    }

    /** The fault to report for rules that could not be imposed at a degree, although they are no contradiction. */
    public static InputException explain(
            UnsolvableException failure,
            CoordinateFrame frame,
            List<Requirement> requirements,
            int degree,
            Progress progress) {
        Optional<InputException> unreachable = unreachable(frame, requirements);
        if (unreachable.isPresent()) {
            return unreachable.get();
        }
        RuleConflicts conflicts = new RuleConflicts(frame, progress);
        if (!conflicts.exceed(requirements, degree)) {
            return new InputException(
                    "The fit failed for numerical reasons at degree " + degree + ": "
                            + (failure.isInfeasible() ? "the rules leave too little room" : failure.getMessage())
                            + ". Camber found no conflict among the rules. Try another degree, or loosen rules that"
                            + " only just hold together.",
                    failure);
        }
        List<Requirement> culprits = MinimalSubset.smallest(requirements, subset -> conflicts.exceed(subset, degree));
        int higher = degree + 1;
        while (conflicts.isAffordable(culprits, higher) && conflicts.exceed(culprits, higher)) {
            higher++;
        }
        return new ConflictException(
                ConflictException.Kind.MODEL_TOO_SIMPLE,
                culprits,
                "No polynomial of degree " + degree + " obeys "
                        + (culprits.size() == 1 ? "this rule:" : "these rules together:"),
                conflicts.isAffordable(culprits, higher)
                        ? StructuredMessage.of(
                                "They do not contradict each other: degree " + higher + " can obey them.",
                                Remedy.set(Setting.DEGREE, higher))
                        : StructuredMessage.of("Neither does one of degree " + (higher - 1)
                                + ", though Camber found no contradiction. A"
                                + " polynomial that is constant or straight on a part of a range is so on all of it:"
                                + " where a rule asks for that, give it some room, with 'between'."));
    }

    /** The fault of a rule that the link cannot keep: a bound on or beyond an asymptote, or an s-shape's turn on a whole face. */
    public static Optional<InputException> unreachable(CoordinateFrame frame, List<Requirement> requirements) {
        LinkFunction link = frame.response();
        Interval image = link.image();
        for (Requirement requirement : requirements) {
            if (!link.isLinear()
                    && requirement.rule() instanceof Rule.Shape shape
                    && shape.form() == Rule.Form.S_SHAPED
                    && shape.at().filter(Interval::isPoint).isPresent()
                    && !TurningIntervals.turnsAtAPoint(requirement, frame.domain())) {
                return Optional.of(new InputException("On its scale, the model of "
                        + frame.domain().response().name()
                        + " cannot turn at the very same value for all settings of the other inputs, as '"
                        + requirement.text()
                        + "' asks. State a narrow interval instead, or leave the turn to Camber."));
            }
            if ((link.logarithmic() || link instanceof LogisticLink)
                    && requirement.rule() instanceof Rule.Bound bound) {
                boolean below = bound.limits().high() <= image.low();
                if (below || bound.limits().low() >= image.high()) {
                    return Optional.of(new InputException("On its scale, the model of "
                            + frame.domain().response().name() + " can come near "
                            + Numbers.exact(below ? image.low() : image.high())
                            + " but never reach it, so it cannot obey '"
                            + requirement.text() + "'. State a limit a little " + (below ? "above" : "below")
                            + " that instead, with " + (below ? "<=." : ">=.")));
                }
            }
        }
        return Optional.empty();
    }

    /** The same for a problem whose terms the user chose. */
    public static InputException explainForTerms(
            UnsolvableException failure,
            LeastSquaresProblem problem,
            List<Requirement> requirements,
            Progress progress) {
        Optional<InputException> unreachable = unreachable(problem.frame(), requirements);
        if (unreachable.isPresent()) {
            return unreachable.get();
        }
        RuleConflicts conflicts = new RuleConflicts(problem.frame(), progress);
        LeastSquaresProblem bare = problem.withoutRuns();
        if (!conflicts.exceed(requirements, bare)) {
            return new InputException(
                    "The fit of these terms failed for numerical reasons: "
                            + (failure.isInfeasible() ? "the rules leave too little room" : failure.getMessage())
                            + ". Camber found no conflict among the rules. Try other terms, or loosen rules that only just hold together.",
                    failure);
        }
        List<Requirement> culprits = MinimalSubset.smallest(requirements, subset -> conflicts.exceed(subset, bare));
        return new ConflictException(
                ConflictException.Kind.MODEL_TOO_SIMPLE,
                culprits,
                "No model with these terms obeys " + (culprits.size() == 1 ? "this rule:" : "these rules together:"),
                "Camber found no contradiction. Add terms in the inputs that are named here, or let Camber choose the terms.");
    }

    private boolean contradict(List<Requirement> requirements) {
        return !isMetByZero(requirements)
                && forEveryPlacement(
                        requirements,
                        placed -> DividedDifferences.contradict(
                                domain,
                                placed.stream()
                                        .flatMap(requirement -> requirement.constraints(domain).stream())
                                        .toList(),
                                progress));
    }

    /** Shapes alone never conflict: a constant has them all. */
    private static boolean isMetByZero(List<Requirement> requirements) {
        return requirements.stream()
                .map(Requirement::rule)
                .allMatch(rule -> rule instanceof Rule.Shape || rule instanceof Rule.Interaction);
    }

    /** Whether the rules ask for more than a polynomial of this degree can do. */
    private boolean exceed(List<Requirement> requirements, int degree) {
        return exceed(
                requirements,
                LeastSquaresProblem.withoutRuns(frame, Basis.upTo(domain, degree, limits(requirements), degree)));
    }

    private boolean exceed(List<Requirement> requirements, LeastSquaresProblem problem) {
        return !isMetByZero(requirements)
                && forEveryPlacement(requirements, placed -> {
                    try {
                        ConstrainedFit.approximate(problem, placed, CLOSE, progress);
                        return false;
                    } catch (UnsolvableException e) {
                        return e.isInfeasible();
                    }
                });
    }

    private boolean isAffordable(List<Requirement> requirements, int degree) {
        return degree <= Basis.MAX_DEGREE && Basis.count(domain, degree, limits(requirements), degree) <= MAX_TERMS;
    }

    /** An input that no rule names cannot help to meet them, unless a sum ties it to others. */
    private int[] limits(List<Requirement> requirements) {
        Set<String> named = new HashSet<>();
        for (Requirement requirement : requirements) {
            named.addAll(requirement.rule().inputs());
            requirement.rule().where().forEach(condition -> named.add(condition.name()));
        }
        int[] limits = Basis.unlimited(domain);
        Arrays.setAll(limits, j -> named.contains(domain.input(j).name()) || frame.isInSum(j) ? limits[j] : 0);
        return limits;
    }

    private boolean forEveryPlacement(List<Requirement> requirements, Predicate<List<Requirement>> test) {
        double open = (double) requirements.stream().filter(Requirement::isOpen).count();
        if (Math.pow(WINDOWS.size(), open) > MAX_PLACEMENTS) {
            return test.test(
                    requirements.stream().filter(rule -> !rule.isOpen()).toList());
        }
        for (int i = 0; i < requirements.size(); i++) {
            Requirement requirement = requirements.get(i);
            if (requirement.isOpen()) {
                Interval span = requirement.span(domain);
                for (Interval window : WINDOWS) {
                    List<Requirement> placed = new ArrayList<>(requirements);
                    placed.set(i, requirement.turningAt(new Interval(span.at(window.low()), span.at(window.high()))));
                    if (!forEveryPlacement(placed, test)) {
                        return false;
                    }
                }
                return true;
            }
        }
        return test.test(requirements);
    }
}
