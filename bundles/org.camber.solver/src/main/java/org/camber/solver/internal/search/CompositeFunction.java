package org.camber.solver.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.OuterFunction;
import org.camber.solver.shared.algebra.SeriesEvaluator;
import org.camber.solver.shared.algebra.Vectors;

/**
 * An outer function of several series on the same terms, differentiated by the chain rule. A part that is constant costs
 * nothing, nor does one that is the same object as the part before it.
 */
final class CompositeFunction implements SmoothFunction {
    private final List<ChebyshevSeries> parts;
    private final OuterFunction outer;
    private final SeriesEvaluator evaluator;
    private final int[] varying;
    private final double[] values;
    private final double[] outerGradient;
    private final double[][] outerHessian;
    private final double[][] gradients;
    private final double[][] partHessian;

    CompositeFunction(List<ChebyshevSeries> parts, OuterFunction outer, SeriesEvaluator evaluator) {
        this.parts = parts;
        this.outer = outer;
        this.evaluator = evaluator;
        int dimension = parts.get(0).terms().dimension();
        values = parts.stream().mapToDouble(part -> part.coefficient(0)).toArray();
        varying = IntStream.range(0, values.length)
                .filter(a -> parts.get(a).size() > Math.abs(values[a]))
                .toArray();
        outerGradient = new double[values.length];
        outerHessian = new double[values.length][values.length];
        gradients = new double[values.length][dimension];
        partHessian = new double[dimension][dimension];
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean repeats(int part) {
        return part > 0 && parts.get(part) == parts.get(part - 1);
    }

    @Override
    public double value(double[] point) {
        evaluator.moveTo(point);
        for (int a : varying) {
            values[a] = repeats(a) ? values[a - 1] : evaluator.value(parts.get(a));
        }
        return outer.value(values);
    }

    @Override
    public void derivatives(double[] gradient, double[][] hessian) {
        outer.derivatives(values, outerGradient, outerHessian);
        Arrays.fill(gradient, 0);
        for (double[] row : hessian) {
            Arrays.fill(row, 0);
        }
        for (int a : varying) {
            if (repeats(a)) {
                System.arraycopy(gradients[a - 1], 0, gradients[a], 0, gradient.length);
            } else {
                evaluator.derivatives(parts.get(a), gradients[a], partHessian);
            }
            Vectors.add(gradient, outerGradient[a], gradients[a]);
            for (int j = 0; j < gradient.length; j++) {
                Vectors.add(hessian[j], outerGradient[a], partHessian[j], j + 1);
            }
        }
        for (int a : varying) {
            for (int b : varying) {
                for (int j = 0; j < gradient.length && outerHessian[a][b] != 0; j++) {
                    Vectors.add(hessian[j], outerHessian[a][b] * gradients[a][j], gradients[b], j + 1);
                }
            }
        }
    }

    @Override
    public double[] on(ChebyshevGrid grid) {
        double[][] onGrid = new double[values.length][];
        for (int a : varying) {
            onGrid[a] = repeats(a) ? onGrid[a - 1] : grid.values(parts.get(a), a + 1);
        }
        double[] result = grid.buffer(0);
        for (int i = 0; i < result.length; i++) {
            for (int a : varying) {
                values[a] = onGrid[a][i];
            }
            result[i] = outer.value(values);
        }
        return result;
    }
}
