package org.camber.solver.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.camber.core.Progress;
import org.camber.core.model.Requirement;
import org.camber.core.shared.text.Remarks;
import org.camber.solver.shared.options.Accuracy;
import org.camber.solver.shared.surface.Polynomial;
import org.camber.solver.shared.surface.PolynomialSurface;

/**
 * Fits under rules where the likelihood is not a sum of squares: behind a link, or for counts, proportions or censored runs. It
 * solves the weighted problem that stands in for it, linearises anew there, and repeats. Steps are halved until the true objective
 * falls. It starts without the rules, which is cheaper.
 */
public final class ReweightedFit {
    private static final int MAX_FREE_ROUNDS = 40;
    private static final int MAX_RULED_ROUNDS = 8;
    private static final int MAX_HALVINGS = 10;

    /** The loop ends where the weighted problem errs by less than so many noise variances, or this share of the objective. */
    private static final double FREE_PRECISION = 1e-3;

    private static final double RULED_PRECISION = 0.3;
    private static final double RELATIVE_PRECISION = 0.01;

    private final TermPrior prior;
    private final Progress progress;
    /** Where the fit is to a reference and not to the runs, the problem that the runs make. */
    private final Optional<LeastSquaresProblem> measured;

    private NoiseModel noise;
    private LeastSquaresProblem problem;

    /**
     * A fit, and the noise as it was linearised for it.
     *
     * @param solution its problem is the weighted one, which is right near it
     */
    public record Result(ConstrainedSolution solution, NoiseModel noise) {}

    private ReweightedFit(
            TermPrior prior, NoiseModel noise, Optional<LeastSquaresProblem> measured, Progress progress) {
        this.measured = measured;
        this.prior = prior;
        this.progress = progress.silent();
        linearise(noise, progress);
    }

    private void linearise(NoiseModel other, Progress part) {
        noise = other;
        LeastSquaresProblem own = LeastSquaresProblem.of(noise.likelihood().frame(), prior, noise, part);
        problem = measured.map(known -> known.with(own.objective())).orElse(own);
    }

    /**
     * As {@link ConstrainedFit#solve}, for any noise.
     *
     * @throws UnsolvableException if the rules cannot be imposed on the prior's basis
     */
    public static Result solve(
            TermPrior prior,
            NoiseModel noise,
            List<Requirement> requirements,
            Accuracy accuracy,
            Remarks remarks,
            Progress progress) {
        return new ReweightedFit(prior, noise, Optional.empty(), progress.part(0, 0.1))
                .solve(requirements, accuracy, remarks, progress);
    }

    /**
     * The polynomial that obeys the rules and lies nearest to a reference: the fit to runs that lie exactly on the reference, under a
     * prior around it. The shifts of blocks and whole plots are still those of the real runs.
     *
     * @param prior centred at the reference
     * @param measured the problem that the real runs make, on the same basis
     */
    public static ConstrainedSolution project(
            Polynomial reference,
            TermPrior prior,
            NoiseModel noise,
            LeastSquaresProblem measured,
            List<Requirement> requirements,
            Accuracy accuracy,
            Progress progress) {
        return new ReweightedFit(prior, noise.exactlyOn(reference), Optional.of(measured), progress.part(0, 0.1))
                .solve(requirements, accuracy, new Remarks(), progress)
                .solution();
    }

    private Result solve(List<Requirement> requirements, Accuracy accuracy, Remarks remarks, Progress shown) {
        if (noise.isFixed()) {
            return new Result(
                    ConstrainedFit.solve(problem, requirements, accuracy, remarks, shown.part(0.1, 1)), noise);
        }
        if (!noise.isFitted()) {
            iterate(approximate(List.of(), accuracy), accuracy, MAX_FREE_ROUNDS, FREE_PRECISION);
        }
        ConstrainedSolution draft = iterate(
                ConstrainedFit.solve(problem, requirements, accuracy.draft(), new Remarks(), shown.part(0.1, 0.5)),
                accuracy,
                MAX_RULED_ROUNDS,
                RULED_PRECISION);
        return new Result(
                accuracy.equals(accuracy.draft())
                        ? draft
                        : ConstrainedFit.solve(problem, draft.requirements(), accuracy, remarks, shown.part(0.5, 1)),
                noise);
    }

    private ConstrainedSolution approximate(List<Requirement> placed, Accuracy accuracy) {
        return ConstrainedFit.approximate(problem, placed, accuracy.draft(), progress);
    }

    private ConstrainedSolution iterate(ConstrainedSolution first, Accuracy accuracy, int rounds, double precision) {
        ConstrainedSolution solution = first;
        double[] weights = {};
        for (int round = 0; round < rounds; round++) {
            double[] values = noise.valuesOf(
                    measured.isPresent()
                            ? new PolynomialSurface(solution.surface().polynomial())
                            : solution.surface());
            double misfit = noise.misfit(values);
            double before = noise.estimate();
            boolean steady = Math.abs(misfit) <= precision * (before + RELATIVE_PRECISION * solution.objective());
            if (steady
                    && noise.isFitted()
                    && Math.abs(noise.at(values, solution.parameters()).estimate() - before)
                            <= precision * before / 10) {
                break;
            }
            double[] next = solution.surface().polynomial().weights();
            double step = stepLength(weights, next, values);
            weights = weights.length == 0 && step < 1 ? weights : between(weights, next, step);
            linearise(noise.at(between(noise.values(), values, step), solution.parameters()), progress);
            solution = approximate(solution.requirements(), accuracy);
        }
        return solution;
    }

    /** The share of a step that lowers the true objective. Without earlier weights to compare with, it need only stay finite. */
    private double stepLength(double[] from, double[] to, double[] values) {
        double start = from.length == 0 ? Double.MAX_VALUE : problem.objective().value(from);
        double step = 1;
        for (int halvings = 0; halvings < MAX_HALVINGS; halvings++, step /= 2) {
            if (problem.objective().value(between(from, to, step)) + noise.misfit(between(noise.values(), values, step))
                    <= start) {
                break;
            }
        }
        return step;
    }

    private static double[] between(double[] from, double[] to, double share) {
        double[] point = to.clone();
        if (from.length > 0) {
            Arrays.setAll(point, i -> from[i] + share * (to[i] - from[i]));
        }
        return point;
    }
}
