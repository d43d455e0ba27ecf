package org.camber.core.shared.preparation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Runs;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;

/** Says what the runs' settings cannot show, whatever the method. */
final class DesignCheck {
    /** An input counts as determined by others where they leave less than this share of its variance. */
    private static final double COLLINEAR = 1e-6;

    private static final double NEGLIGIBLE_WEIGHT = 1e-3;

    private DesignCheck() {}

    /** Remarks on collinear inputs, and on runs outside the domain. */
    static void remark(Domain domain, Runs runs, Remarks remarks) {
        int[] all = IntStream.range(0, domain.size())
                .filter(j -> domain.input(j) instanceof Factor.Numeric)
                .toArray();
        // A mixture's last component follows from the others, as it should.
        int rest = Arrays.stream(all).filter(domain::isComponent).max().orElse(-1);
        int[] numeric = Arrays.stream(all).filter(j -> j != rest).toArray();
        collinear(domain, numeric, correlations(runs, numeric), remarks);
        for (int input : all) {
            Interval range = domain.input(input).range();
            List<Integer> outside = IntStream.range(0, runs.size())
                    .filter(run -> !range.contains(runs.input(run, input)))
                    .mapToObj(runs::line)
                    .toList();
            if (!outside.isEmpty()) {
                remarks.note(domain.input(input).name() + " lies outside its stated range in "
                        + Words.count(outside.size(), "run") + ". They inform the fit, but no rule holds out there.");
            }
        }
    }

    private static double[][] correlations(Runs runs, int[] inputs) {
        int d = inputs.length;
        double[] means = new double[d];
        double[] widths = new double[d];
        for (int j = 0; j < d; j++) {
            Interval range = runs.range(inputs[j]);
            widths[j] = range.width();
            for (int run = 0; run < runs.size(); run++) {
                means[j] += (runs.input(run, inputs[j]) - range.low()) / runs.size();
            }
            means[j] += range.low();
        }
        double[][] sums = new double[d][d];
        double[] centred = new double[d];
        for (int run = 0; run < runs.size(); run++) {
            for (int j = 0; j < d; j++) {
                centred[j] = (runs.input(run, inputs[j]) - means[j]) / widths[j];
                for (int k = 0; k <= j; k++) {
                    sums[j][k] += centred[j] * centred[k];
                }
            }
        }
        double[][] correlations = new double[d][d];
        for (int j = 0; j < d; j++) {
            for (int k = 0; k <= j; k++) {
                correlations[j][k] = sums[j][k] / Math.sqrt(sums[j][j] * sums[k][k]);
                correlations[k][j] = correlations[j][k];
            }
        }
        return correlations;
    }

    /** Gauss-Jordan elimination: at an input's turn, its column holds its regression on the inputs before it. */
    private static void collinear(Domain domain, int[] inputs, double[][] matrix, Remarks remarks) {
        List<Integer> independent = new ArrayList<>();
        for (int j = 0; j < inputs.length; j++) {
            int column = j;
            if (matrix[j][j] < COLLINEAR) {
                List<String> partners = independent.stream()
                        .filter(k -> Math.abs(matrix[k][column] / matrix[k][k]) > NEGLIGIBLE_WEIGHT)
                        .map(k -> domain.input(inputs[k]).name())
                        .toList();
                remarks.warn(
                        domain.input(inputs[j]).name() + " is collinear with " + Words.list(partners)
                                + ": in these runs it follows from "
                                + (partners.size() == 1 ? "that input" : "those inputs")
                                + ", so the data cannot tell their effects apart. Trust the model only where they keep in step.");
                continue;
            }
            independent.add(j);
            for (int row = 0; row < inputs.length; row++) {
                double factor = row == j ? 0 : matrix[row][j] / matrix[j][j];
                for (int k = j; k < inputs.length; k++) {
                    matrix[row][k] -= factor * matrix[j][k];
                }
            }
        }
    }
}
