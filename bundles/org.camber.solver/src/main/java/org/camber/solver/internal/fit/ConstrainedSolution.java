package org.camber.solver.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Task;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Requirement;
import org.camber.core.model.Surface;
import org.camber.core.model.Trace;
import org.camber.core.model.Verdict;
import org.camber.core.rules.StatedRule;
import org.camber.core.shared.binding.SecondTurn;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.solver.internal.fit.ImposedInequality.Cut;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.surface.GroupShifts;
import org.camber.solver.shared.surface.Polynomial;
import org.camber.solver.shared.surface.PolynomialSurface;
import org.camber.solver.shared.surface.PosteriorUncertainty;

/** A polynomial that has been fitted under rules. */
public final class ConstrainedSolution {
    private static final int MAX_IDLE_LOCATIONS = 500;

    /** An input has no effect where it moves the response by less than this share of its range. */
    private static final double FLAT = 1e-3;

    /** With any margin at all, the effect would be larger than this. */
    private static final double FORCED_FLAT = 1e-8;

    private final LeastSquaresProblem problem;
    private final List<Requirement> requirements;
    private final ExchangeAlgorithm exchange;
    private final PolynomialSurface surface;

    ConstrainedSolution(LeastSquaresProblem problem, List<Requirement> requirements, ExchangeAlgorithm exchange) {
        this.problem = problem;
        this.requirements = requirements;
        this.exchange = exchange;
        Polynomial polynomial = new Polynomial(problem.frame(), problem.basis(), exchange.weights());
        surface = new PolynomialSurface(polynomial)
                .with(problem.groups().map(groups -> groups.shifts(polynomial)).orElse(GroupShifts.NONE));
    }

    public LeastSquaresProblem problem() {
        return problem;
    }

    /** The rules, with every turning point placed. */
    public List<Requirement> requirements() {
        return requirements;
    }

    public PolynomialSurface surface() {
        return surface;
    }

    /** Whether the fit has a second peak or dip in the interval that a rule's turn leaves free. */
    boolean turnsTwice(Requirement placed, Progress progress) {
        return SecondTurn.inFreeInterval(surface, problem.frame().domain(), placed, progress)
                .isPresent();
    }

    /** The most by which a verdict finds a rule missed, with the response's and each input's range as 1. */
    double worstViolation(Progress progress) {
        Domain domain = problem.frame().domain();
        List<Constraint> constraints = requirements.stream()
                .flatMap(rule -> rule.constraints(domain).stream())
                .toList();
        List<Verdict> verdicts = surface.check(constraints, progress);
        double worst = 0;
        for (int i = 0; i < verdicts.size(); i++) {
            if (verdicts.get(i) instanceof Verdict.Violated violated) {
                worst = Math.max(worst, violated.amount() / constraints.get(i).unit(domain));
            }
        }
        return worst;
    }

    public double objective() {
        return exchange.objective();
    }

    /** How many parameters the runs determine in effect. */
    public double parameters() {
        return exchange.parameters()
                + problem.groups().map(GroupEffects::parameters).orElse(0.0);
    }

    /** How many independent equations and inequalities hold the fit back. */
    public int activeConstraints() {
        return exchange.activeConstraints();
    }

    /**
     * Summarises so many draws from the posterior, as {@link PosteriorUncertainty#of} takes them.
     *
     * @param posterior the objective without rules, on this basis
     * @param centre the polynomial from which their distances are taken, on a part of this basis
     * @param noise the variance of one run in the objective's units
     */
    public List<double[]> deviations(
            LeastSquares posterior, Polynomial centre, double noise, int draws, Progress progress) {
        return PosteriorDraws.deviations(
                posterior, exchange, centre.weightsOn(problem.basis()), noise, draws, progress);
    }

    /** The variance of one run in the objective's units: the method's own, or else an estimate from the residuals. */
    double noise() {
        return problem.noise()
                .orElseGet(() -> objective() / Math.max(problem.runs() - parameters(), problem.runs() / 4.0));
    }

    /** The problem without the terms that this fit can do without, at the given cost in its objective. */
    public LeastSquaresProblem pruned(double budget) {
        return problem.select(
                BackwardElimination.kept(problem.basis(), exchange.weights(), exchange.freeMoves(), budget));
    }

    /**
     * The result for a task, with whatever should be said about it.
     *
     * @param parameters how many the runs determined in effect, the choice of terms included
     */
    public Fit toFit(Task task, Surface result, double parameters, Remarks remarks) {
        if (task.draft()) {
            return new Fit(result, requirements, Trace.NONE, List.of(), List.of());
        }
        warnOfFlatness(remarks);
        return new Fit(result, requirements, trace(parameters), remarks.notes(), remarks.warnings());
    }

    private Trace trace(double parameters) {
        Domain domain = problem.frame().domain();
        List<Interval> box = domain.box();
        List<Trace.Location> locations = new ArrayList<>();
        int idle = 0;
        for (Cut cut : exchange.cuts()) {
            boolean binds = cut.row().multiplier() > 0;
            if (cut.inequality().limit().stemsFromRule() && (binds || idle++ < MAX_IDLE_LOCATIONS)) {
                locations.add(new Trace.Location(
                        cut.inequality().limit().rule(), problem.frame().fromUnit(cut.point(), box), binds));
            }
        }
        double share = Math.min(0.99, exchange.marginCost() / Math.max(objective(), Double.MIN_NORMAL));
        return new Trace(exchange.rounds(), exchange.points(), locations, parameters, 1 / Math.sqrt(1 - share) - 1);
    }

    private void warnOfFlatness(Remarks remarks) {
        List<StatedRule> tight = exchange.tightRules()
                .filter(rule -> rule != SemiInfiniteConstraint.NO_RULE)
                .distinct()
                .sorted()
                .mapToObj(rule -> requirements.get(rule).stated())
                .toList();
        for (int input : problem.basis().terms().liveAxes()) {
            String name = problem.frame().domain().input(input).name();
            double effect = effect(exchange.weights(), input);
            if (effect < FORCED_FLAT && !tight.isEmpty()) {
                remarks.warn("The rules force the model to be flat in " + name + ", whatever the data say: "
                        + Words.list(tight) + ".");
            } else if (effect < FLAT && isHeldBack(name)) {
                remarks.warn(
                        "The model is flat in " + name + ": the data run against the rules on it, or show no effect.");
            }
        }
    }

    private boolean isHeldBack(String input) {
        return exchange.cuts().stream()
                .anyMatch(cut -> cut.row().isActive()
                        && cut.inequality().limit().stemsFromRule()
                        && requirements
                                .get(cut.inequality().limit().rule())
                                .rule()
                                .inputs()
                                .contains(input));
    }

    /** A bound on how far an input moves the response, in half ranges either way. */
    private double effect(double[] weights, int input) {
        return IntStream.range(0, weights.length)
                .filter(member -> problem.basis().exponent(member, input) > 0)
                .mapToDouble(member -> Math.abs(weights[member]))
                .sum();
    }
}
