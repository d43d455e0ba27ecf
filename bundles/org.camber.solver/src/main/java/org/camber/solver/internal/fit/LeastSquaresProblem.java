package org.camber.solver.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.model.Requirement;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.options.Accuracy;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;

/**
 * A least-squares problem in the weights of a basis, before any rule.
 *
 * @param runs the number of runs behind the objective
 * @param noise the variance of one run in the objective's units, if the method knows it
 * @param groups the blocks and whole plots that the objective allows for
 * @param restrictions rows whose products with the weights must be zero, where the terms span less than the basis
 */
public record LeastSquaresProblem(
        CoordinateFrame frame,
        Basis basis,
        LeastSquares objective,
        int runs,
        OptionalDouble noise,
        Optional<GroupEffects> groups,
        List<double[]> restrictions) {
    /** The problem that a model's parts make. The frame holds the link. */
    public static LeastSquaresProblem of(CoordinateFrame frame, TermPrior prior, NoiseModel noise, Progress progress) {
        Optional<GroupEffects> groups = noise.groups(prior, progress);
        LeastSquares objective = groups.map(GroupEffects::objective).orElseGet(() -> noise.objective(prior, progress));
        return new LeastSquaresProblem(
                frame, prior.basis(), objective, noise.size(), noise.variance(), groups, prior.restrictions());
    }

    /** The problem without runs, whose solution is the smallest polynomial that obeys the rules. */
    public static LeastSquaresProblem withoutRuns(CoordinateFrame frame, Basis basis) {
        return withoutRuns(frame, basis, List.of());
    }

    private static LeastSquaresProblem withoutRuns(CoordinateFrame frame, Basis basis, List<double[]> restrictions) {
        return new LeastSquaresProblem(
                frame,
                basis,
                TermPrior.onMeanSquares(basis, member -> 1).objective(),
                0,
                OptionalDouble.empty(),
                Optional.empty(),
                restrictions);
    }

    /** The same, on this problem's terms. */
    public LeastSquaresProblem withoutRuns() {
        return withoutRuns(frame, basis, restrictions);
    }

    /** The exchange loop for this objective under some placed requirements. */
    ExchangeAlgorithm exchange(List<Requirement> placed, Accuracy accuracy, Progress progress) {
        return new ExchangeAlgorithm(
                objective,
                runs,
                new Link(frame).constraints(placed, basis, accuracy.tolerance()),
                restrictions,
                accuracy,
                progress);
    }

    /** The same runs and groups under another objective. */
    public LeastSquaresProblem with(LeastSquares other) {
        return new LeastSquaresProblem(frame, basis, other, runs, noise, groups, restrictions);
    }

    /** The problem without the terms of the highest degree. */
    LeastSquaresProblem lowered() {
        int degree = basis.degree();
        return select(IntStream.range(0, basis.size())
                .filter(i -> basis.degree(i) < degree)
                .toArray());
    }

    /** The problem on the given functions only. */
    public LeastSquaresProblem select(int[] kept) {
        return kept.length == basis.size()
                ? this
                : new LeastSquaresProblem(
                        frame,
                        basis.select(kept),
                        objective.select(kept),
                        runs,
                        noise,
                        groups,
                        restrictions.stream()
                                .map(row -> Arrays.stream(kept)
                                        .mapToDouble(i -> row[i])
                                        .toArray())
                                .toList());
    }
}
