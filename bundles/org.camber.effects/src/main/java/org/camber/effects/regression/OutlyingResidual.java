package org.camber.effects.regression;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.camber.core.model.Runs;

/**
 * The run with the largest externally studentised residual in a fit without whole plots.
 *
 * @param run its index
 * @param deviation by how much it exceeds what the other runs predict for it
 * @param p the chance that noise gives any run so large a residual, by Bonferroni's bound
 */
public record OutlyingResidual(int run, double deviation, double p) {
    /** Finds it, if the fit has noise to judge by and one run stands apart from all others. */
    public static Optional<OutlyingResidual> of(LinearFit fit) {
        DesignMatrix matrix = fit.matrix();
        Runs runs = matrix.runs();
        if (runs.wholePlots().isPresent() || fit.residualDf() < 3 || fit.isExact()) {
            return Optional.empty();
        }
        int[] columns = IntStream.concat(
                        fit.estimability().estimable().stream()
                                .flatMap(term -> fit.estimability().columns(term).stream())
                                .mapToInt(Integer::intValue),
                        IntStream.of(matrix.responseColumn()))
                .toArray();
        int last = columns.length - 1;
        IntUnaryOperator block =
                run -> runs.blocks().map(blocks -> blocks.group(run)).orElse(0);
        int[] sizes = new int[runs.size() - matrix.availableDf()];
        double[][] sums = new double[sizes.length][columns.length];
        for (int run = 0; run < runs.size(); run++) {
            double[] row = matrix.row(run);
            double[] sum = sums[block.applyAsInt(run)];
            Arrays.setAll(sum, k -> sum[k] + row[columns[k]]);
            sizes[block.applyAsInt(run)]++;
        }
        GramSchmidt basis = fit.estimability().basis();
        double[] rest = matrix.column(matrix.responseColumn());
        double[] effects = basis.project(rest);
        double[] deviations = new double[runs.size()];
        double[] squares = new double[runs.size()];
        for (int run = 0; run < runs.size(); run++) {
            double[] row = matrix.row(run);
            int group = block.applyAsInt(run);
            double[] centred = IntStream.rangeClosed(0, last)
                    .mapToDouble(k -> row[columns[k]] - sums[group][k] / sizes[group])
                    .toArray();
            double[] parts = basis.solveTransposed(Arrays.copyOf(centred, last));
            double freedom = 1 - 1.0 / sizes[group] - GramSchmidt.dot(parts, parts);
            double residual = centred[last] - GramSchmidt.dot(parts, effects);
            deviations[run] = freedom < 1e-8 ? 0 : residual / freedom;
            squares[run] = residual * deviations[run];
        }
        int worst = IntStream.range(0, runs.size())
                .reduce((a, b) -> squares[b] > squares[a] ? b : a)
                .orElseThrow();
        // Of two replicates that disagree, either may be the wrong one.
        if (Arrays.stream(squares)
                        .filter(square -> square >= (1 - 1e-6) * squares[worst])
                        .count()
                > 1) {
            return Optional.empty();
        }
        int df = fit.residualDf() - 1;
        double others = Math.max(0, GramSchmidt.dot(rest, rest) - squares[worst]);
        double p = new PartialFTest(squares[worst] * df / others, 1, df).p();
        return Optional.of(
                new OutlyingResidual(worst, deviations[worst] * matrix.responseUnit(), Math.min(1, p * runs.size())));
    }
}
