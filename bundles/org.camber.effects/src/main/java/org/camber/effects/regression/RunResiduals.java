package org.camber.effects.regression;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.camber.core.model.Runs;

/** Each run's residual and leverage in a least-squares fit without whole plots. */
public final class RunResiduals {
    private final LinearFit fit;
    private final DesignMatrix matrix;

    /** In the unit of the matrix's last column. */
    private final double[] residuals;

    private final double[] leverages;

    private RunResiduals(LinearFit fit) {
        this.fit = fit;
        matrix = fit.matrix();
        Runs runs = matrix.runs();
        int[] columns = IntStream.concat(
                        fit.estimability().estimable().stream()
                                .flatMap(term -> fit.estimability().columns(term).stream())
                                .mapToInt(Integer::intValue),
                        IntStream.of(matrix.responseColumn()))
                .toArray();
        int last = columns.length - 1;
        IntUnaryOperator block =
                run -> runs.blocks().map(blocks -> blocks.group(run)).orElse(0);
        double[] sizes = new double[runs.size() - matrix.availableDf()];
        double[][] sums = new double[sizes.length][columns.length];
        for (int run = 0; run < runs.size(); run++) {
            double[] row = matrix.row(run);
            double[] sum = sums[block.applyAsInt(run)];
            double weight = matrix.weight(run);
            Arrays.setAll(sum, k -> sum[k] + weight * row[columns[k]]);
            sizes[block.applyAsInt(run)] += weight;
        }
        GramSchmidt basis = fit.estimability().basis();
        double[] effects = basis.project(matrix.column(matrix.responseColumn()));
        residuals = new double[runs.size()];
        leverages = new double[runs.size()];
        for (int run = 0; run < runs.size(); run++) {
            double[] row = matrix.row(run);
            int group = block.applyAsInt(run);
            double[] centred = IntStream.rangeClosed(0, last)
                    .mapToDouble(k -> row[columns[k]] - sums[group][k] / sizes[group])
                    .toArray();
            double[] parts = basis.solveTransposed(Arrays.copyOf(centred, last));
            leverages[run] = matrix.weight(run) * (1 / sizes[group] + GramSchmidt.dot(parts, parts));
            residuals[run] = centred[last] - GramSchmidt.dot(parts, effects);
        }
    }

    /** The residuals, unless there are whole plots or the fit leaves no noise. */
    public static Optional<RunResiduals> of(LinearFit fit) {
        return fit.matrix().runs().wholePlots().isPresent() || fit.residualDf() == 0 || fit.isExact()
                ? Optional.empty()
                : Optional.of(new RunResiduals(fit));
    }

    public double residual(int run) {
        return residuals[run] * matrix.responseUnit();
    }

    public double leverage(int run) {
        return leverages[run];
    }

    /** The run that fits worst, if one stands apart from all others. */
    Optional<OutlyingResidual> outlier() {
        double[] deviations = new double[residuals.length];
        double[] squares = new double[residuals.length];
        double total = 0;
        for (int run = 0; run < residuals.length; run++) {
            double freedom = 1 - leverages[run];
            deviations[run] = freedom < 1e-8 ? 0 : residuals[run] / freedom;
            squares[run] = matrix.weight(run) * residuals[run] * deviations[run];
            total += matrix.weight(run) * residuals[run] * residuals[run];
        }
        int worst = IntStream.range(0, squares.length)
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
        double p = new PartialFTest(squares[worst] * df / Math.max(0, total - squares[worst]), 1, df).p();
        return Optional.of(new OutlyingResidual(
                worst, deviations[worst] * matrix.responseUnit(), Math.min(1, p * squares.length)));
    }
}
