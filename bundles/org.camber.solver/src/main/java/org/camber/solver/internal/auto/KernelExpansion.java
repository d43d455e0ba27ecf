package org.camber.solver.internal.auto;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.camber.solver.shared.algebra.Kernel;
import org.camber.solver.shared.algebra.Legendre;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;

/**
 * The covariance of a Gaussian process's coefficients in the orthonormal Legendre polynomials. With it a polynomial stands in for
 * the process, and the solver, the prover and the exports serve as they are.
 *
 * <p>An RBF kernel is a product over the inputs, and so is the covariance of two coefficients: one matrix for each input, by
 * Gauss's quadrature. A categorical input splits the variance between the shared surface and each level's departure. A Matérn
 * kernel is a weighted sum of RBF kernels.
 */
final class KernelExpansion {
    private static final int NODES = 48;
    private static final GaussIntegrator QUADRATURE = new GaussIntegratorFactory().legendre(NODES);

    /** Each orthonormal polynomial at each node, times the node's share. */
    private static final double[][] WEIGHTED = weighted();

    /** Added to a variance, times a tenth for each degree. It covers the quadrature's rounding, and keeps the order of terms. */
    private static final double ROUNDING = 1e-12;

    /** The share of a coefficient's variance that is taken as independent of all others, for a well-conditioned matrix. */
    private static final double INDEPENDENT = 1e-6;

    private final CoordinateFrame frame;
    private final double[] signals;

    /** For each component and input; for a categorical one, the shared part is degree 0 and the departure degree 1. */
    private final double[][][][] factors;

    KernelExpansion(CoordinateFrame frame, KernelCovariance covariance) {
        this.frame = frame;
        List<Kernel.Component> components = covariance.kernel().components();
        signals = components.stream()
                .mapToDouble(part -> part.weight() * covariance.signal())
                .toArray();
        factors = new double[signals.length][frame.domain().size()][][];
        for (int c = 0; c < signals.length; c++) {
            double rate = components.get(c).rate();
            Arrays.setAll(
                    factors[c],
                    j -> frame.isNumeric(j) ? numeric(rate * covariance.rate(j)) : levels(rate * covariance.rate(j)));
        }
    }

    private static double[][] weighted() {
        double[][] weighted = new double[Basis.MAX_DEGREE + 1][NODES];
        for (int node = 0; node < NODES; node++) {
            double[] values = Legendre.values(Basis.MAX_DEGREE, QUADRATURE.getPoint(node));
            for (int k = 0; k < values.length; k++) {
                weighted[k][node] = Math.sqrt(2 * k + 1) * values[k] * QUADRATURE.getWeight(node) / 2;
            }
        }
        return weighted;
    }

    private static double[][] numeric(double rate) {
        double[][] correlations = new double[NODES][NODES];
        for (int a = 0; a < NODES; a++) {
            for (int b = 0; b <= a; b++) {
                correlations[a][b] =
                        Kernel.RBF.correlation(rate * Math.pow(QUADRATURE.getPoint(a) - QUADRATURE.getPoint(b), 2));
                correlations[b][a] = correlations[a][b];
            }
        }
        double[][] matrix = new double[WEIGHTED.length][WEIGHTED.length];
        double[] image = new double[NODES];
        for (int k = 0; k < matrix.length; k++) {
            Vectors.dots(WEIGHTED[k], correlations, 0, NODES, image);
            boolean resolved = Vectors.dot(image, WEIGHTED[k]) > ROUNDING;
            // Polynomials of different parity are uncorrelated.
            for (int i = k % 2; i <= k && resolved; i += 2) {
                matrix[k][i] = i == k || matrix[i][i] > ROUNDING ? Vectors.dot(image, WEIGHTED[i]) : 0;
                matrix[i][k] = matrix[k][i];
            }
            matrix[k][k] += ROUNDING * Math.pow(0.1, k / 4.0) / 10;
        }
        return matrix;
    }

    private static double[][] levels(double rate) {
        double shared = Kernel.RBF.correlation(4 * rate);
        return new double[][] {{shared + ROUNDING, 0}, {0, 1 - shared + ROUNDING}};
    }

    /** The variance of the coefficient of a term, which is a departure of the levels of some categorical inputs. */
    double variance(int[] exponents, List<Integer> categorical) {
        int[] indexes = exponents.clone();
        categorical.forEach(j -> indexes[j] = 1);
        return covariance(indexes, indexes);
    }

    private double covariance(int[] first, int[] second) {
        double sum = 0;
        for (int c = 0; c < signals.length; c++) {
            double product = signals[c];
            for (int j = 0; j < first.length && product != 0; j++) {
                product *= factors[c][j][first[j]][second[j]];
            }
            sum += product;
        }
        return sum;
    }

    /** The covariance of the coefficients of a basis's functions. */
    double[][] covariance(Basis basis) {
        int[][] indexes = new int[basis.size()][];
        double[][] covariance = new double[basis.size()][basis.size()];
        for (int a = 0; a < indexes.length; a++) {
            int[] own = basis.terms().exponents(basis.member(a).term());
            basis.member(a).inputs().forEach(j -> own[j] = 1);
            indexes[a] = own;
            for (int b = 0; b <= a; b++) {
                covariance[a][b] =
                        basis.member(a).levels().equals(basis.member(b).levels()) ? covariance(own, indexes[b]) : 0;
                covariance[b][a] = covariance[a][b];
            }
            covariance[a][a] *= 1 + INDEPENDENT;
        }
        return covariance;
    }

    /** The process's mean variance that a basis leaves out. */
    double omitted(Basis basis) {
        double rest = Arrays.stream(signals).sum();
        for (int a = 0; a < basis.size(); a++) {
            Basis.Member member = basis.member(a);
            rest -= variance(basis.terms().exponents(member.term()), member.inputs())
                    / Basis.combinationCount(frame.domain(), member.inputs());
        }
        return Math.max(0, rest);
    }
}
