package org.camber.solver.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Requirement;
import org.camber.core.model.Verdict;
import org.camber.core.shared.binding.TurnVerdict;
import org.camber.core.shared.text.Numbers;
import org.camber.solver.internal.fit.LeastSquaresProblem;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.EquationWriter;
import org.camber.solver.shared.surface.Polynomial;
import org.camber.solver.shared.surface.PolynomialSurface;
import org.camber.solver.shared.surface.PowerLink;

/**
 * Rounds a formula's coefficients to few digits, and proves the rules for the rounded formula. The highest term is rounded first, and
 * the lower ones make up for it before their turn (Babai's nearest-plane method), so each moves the fit by a small share of its
 * standard error however much the terms cancel.
 */
final class RoundedFormula {
    /** By how many standard errors each rounding may move the fit, in the order in which they are tried. */
    private static final double[] TOLERANCES = {0.15, 0.05, 0.015, 0.005};

    /** Where a rule binds, the fit first steps away from it by so many tolerances. */
    private static final double[] RETREATS = {0, 1, 3};

    /** The rounded formula's error on the runs may be this many times that of the fit. */
    private static final double MAX_ERROR = 1.03;

    private RoundedFormula() {}

    /** The fit with round coefficients, unless none obey the rules, or the equation has to be in coded inputs. */
    static Optional<PolynomialSurface> of(FittedFormula fit, Progress progress) {
        LeastSquaresProblem problem = fit.solution().problem();
        PolynomialSurface fitted = fit.solution().surface();
        double[] target = Monomials.target(problem, fitted.polynomial().weights());
        double[] away = target.clone();
        Vectors.add(away, -1, Monomials.target(problem, problem.objective().minimiser()));
        // With very many runs, a change is negligible beside the noise long before it is beside the standard error.
        double deviation = Math.sqrt(fit.variance() * Math.max(1, problem.runs() / 100.0));
        boolean binds = fit.solution().activeConstraints() > 0 && Vectors.norm(away) > 0;
        double allowed = MAX_ERROR * MAX_ERROR * fit.deviance().variance();
        for (double tolerance : TOLERANCES) {
            for (double retreat : binds ? RETREATS : new double[] {0}) {
                double[] moved = target.clone();
                Vectors.add(moved, retreat == 0 ? 0 : retreat * tolerance * deviation / Vectors.norm(away), away);
                PolynomialSurface rounded =
                        round(fit, moved, tolerance * deviation).with(fitted.shifts());
                if (EquationWriter.isExact(rounded.polynomial())
                        && fit.deviance(rounded).variance() <= allowed
                        && obeys(rounded, fit, progress)) {
                    return Optional.of(rounded);
                }
            }
        }
        return Optional.empty();
    }

    private static PolynomialSurface round(FittedFormula fit, double[] target, double tolerance) {
        LeastSquaresProblem problem = fit.solution().problem();
        CoordinateFrame frame = problem.frame();
        LeastSquares objective = Monomials.objective(problem, fit.monomials(), target);
        double[] coefficients = new double[objective.size()];
        double[] weights = Monomials.origin(frame, problem.basis());
        for (int k = coefficients.length - 1; k >= 0; k--) {
            double best = (objective.entry(k, coefficients.length) - Vectors.dot(objective.row(k), coefficients))
                    / objective.entry(k, k);
            double room = tolerance / Math.abs(objective.entry(k, k));
            // The constant of an exponential is written as a factor.
            coefficients[k] = k == 0 && EquationWriter.isFactor(frame.response(), best)
                    ? Math.log(Numbers.shortest(Math.exp(best), Math.exp(best) * -Math.expm1(-Math.min(0.5, room))))
                    : Numbers.shortest(best, room);
            Vectors.add(
                    weights,
                    coefficients[k],
                    Monomials.inLegendre(frame, problem.basis(), fit.monomials().get(k)));
        }
        int count = (int) IntStream.range(0, coefficients.length)
                .filter(k -> coefficients[k] != 0 || (k == 0 && frame.response().logarithmic()))
                .count();
        return new PolynomialSurface(new Polynomial(frame, problem.basis(), weights))
                .withChosenTerms(Math.max(1, count));
    }

    private static boolean obeys(PolynomialSurface surface, FittedFormula fit, Progress progress) {
        Domain domain = fit.task().domain();
        List<Constraint> constraints = new ArrayList<>();
        Map<Boolean, List<Requirement>> byOpenness = fit.solution().requirements().stream()
                .collect(Collectors.partitioningBy(rule -> rule.reopened().isOpen()));
        byOpenness.get(false).forEach(rule -> constraints.addAll(rule.constraints(domain)));
        if (fit.form().link() instanceof PowerLink link) {
            constraints.add(new Constraint(List.of(), link.image(), domain.box()));
        }
        // Rounding moves a turn. As for any model, the verdict then looks for it anew.
        return surface.check(constraints, progress).stream().allMatch(Verdict::isProved)
                && byOpenness.get(true).stream()
                        .allMatch(rule -> new TurnVerdict(surface, domain, rule, progress)
                                .given(rule, Verdict.worst(surface.check(rule.constraints(domain), progress)))
                                .verdict()
                                .isProved());
    }
}
