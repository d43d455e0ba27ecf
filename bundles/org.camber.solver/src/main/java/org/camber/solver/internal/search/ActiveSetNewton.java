package org.camber.solver.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.solver.shared.algebra.AffineForm;
import org.camber.solver.shared.algebra.Cholesky;
import org.camber.solver.shared.algebra.HalfSpaces;
import org.camber.solver.shared.algebra.Vectors;

/**
 * Newton's descent to a local minimum on a cube that half-spaces cut. Each step stays on the faces that the gradient presses the
 * point against, and ends at the first other face in its way.
 */
final class ActiveSetNewton {
    private static final int MAX_STEPS = 40;
    private static final int MAX_HALVINGS = 8;
    private static final int MULTIPLIER_SWEEPS = 40;

    /** A longer step would leave the basin that it started in. */
    private static final double MAX_STEP = 0.4;

    /** A point this close to a face lies on it. */
    private static final double ON_FACE = 1e-12;

    /** A vector of which less than this share is left depends on the faces' normals. */
    private static final double DEPENDENT = 1e-9;

    /** The cube's faces and the half-spaces', each as a slack on the axes that the function has. */
    private final List<AffineForm> faces = new ArrayList<>();

    private final double[] gradient;
    private final double[][] hessian;
    private final int[] axes;

    ActiveSetNewton(HalfSpaces limits, int[] axes, int dimension) {
        this.axes = axes;
        gradient = new double[dimension];
        hessian = new double[dimension][dimension];
        for (int axis : axes) {
            faces.add(AffineForm.variable(dimension, axis).affine(1, 1));
            faces.add(AffineForm.variable(dimension, axis).affine(-1, 1));
        }
        faces.addAll(limits.slacks());
    }

    /** Descends from a point inside, until a whole step gains less than the precision, or a hundredth of the value's size. */
    LocalMinimum from(SmoothFunction function, double[] start, double precision) {
        double[] point = start.clone();
        double value = function.value(point);
        for (int steps = 0; steps < MAX_STEPS; steps++) {
            function.derivatives(gradient, hessian);
            Optional<double[]> step = step(point);
            if (step.isEmpty()) {
                break;
            }
            double wanted = Math.min(
                    1, MAX_STEP / Arrays.stream(step.get()).map(Math::abs).max().orElseThrow());
            double room = room(point, step.get());
            double[] trial = new double[point.length];
            double lower = searchLine(function, point, value, step.get(), Math.min(wanted, room), trial);
            if (!(lower < value)) {
                break;
            }
            boolean settled = room >= wanted && value - lower < Math.max(precision, 0.01 * Math.abs(lower));
            point = trial;
            value = lower;
            if (settled) {
                break;
            }
        }
        return new LocalMinimum(point, value);
    }

    /** A step that lowers the function and leaves through no face that the point lies on. */
    private Optional<double[]> step(double[] point) {
        List<double[]> touched = faces.stream()
                .filter(face -> face.at(point) <= ON_FACE)
                .map(AffineForm::slopes)
                .toList();
        List<double[]> held = pressed(touched);
        for (int round = 0; round <= touched.size(); round++) {
            Optional<double[]> step = newtonStep(freeDirections(held));
            Optional<double[]> crossed = step.flatMap(found -> touched.stream()
                    .filter(normal ->
                            Vectors.dot(normal, found) < -DEPENDENT * Vectors.norm(normal) * Vectors.norm(found))
                    .findFirst());
            if (crossed.isEmpty()) {
                return step;
            }
            held.add(crossed.get());
        }
        return Optional.empty();
    }

    /** The normals that have a positive Lagrange multiplier, by Hildreth's iteration. */
    private List<double[]> pressed(List<double[]> normals) {
        double[] rest = gradient.clone();
        double[] multipliers = new double[normals.size()];
        for (int sweep = 0; sweep < (normals.size() > 1 ? MULTIPLIER_SWEEPS : 1); sweep++) {
            for (int k = 0; k < multipliers.length; k++) {
                double[] normal = normals.get(k);
                double change = Math.max(
                        -multipliers[k], Vectors.dot(normal, rest) / (Vectors.dot(normal, normal) + Double.MIN_NORMAL));
                multipliers[k] += change;
                Vectors.add(rest, -change, normal);
            }
        }
        return IntStream.range(0, multipliers.length)
                .filter(k -> multipliers[k] > 0)
                .mapToObj(normals::get)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** An orthonormal basis of the moves that stay on some faces. */
    private List<double[]> freeDirections(List<double[]> normals) {
        List<double[]> basis = new ArrayList<>();
        normals.forEach(normal -> extend(basis, normal.clone()));
        int held = basis.size();
        for (int axis : axes) {
            extend(basis, AffineForm.variable(gradient.length, axis).slopes());
        }
        return basis.subList(held, basis.size());
    }

    private static void extend(List<double[]> basis, double[] vector) {
        double length = Vectors.norm(vector);
        for (int pass = 0; pass < 2; pass++) {
            basis.forEach(known -> Vectors.add(vector, -Vectors.dot(known, vector), known));
        }
        if (Vectors.norm(vector) > DEPENDENT * length) {
            Vectors.scale(vector, 1 / Vectors.norm(vector));
            basis.add(vector);
        }
    }

    /** Newton's step among some directions, with the Hessian shifted until it is positive definite there. */
    private Optional<double[]> newtonStep(List<double[]> directions) {
        int count = directions.size();
        double[] downhill = directions.stream()
                .mapToDouble(direction -> -Vectors.dot(direction, gradient))
                .toArray();
        double steepest = Vectors.norm(downhill);
        double[][] reduced = directions.stream()
                .map(this::hessianTimes)
                .map(bent -> directions.stream()
                        .mapToDouble(other -> Vectors.dot(other, bent))
                        .toArray())
                .toArray(double[][]::new);
        double[][] factor = new double[count][];
        for (double shift = 0; steepest > 0 && Double.isFinite(shift); shift = Math.max(4 * shift, steepest)) {
            for (int a = 0; a < count; a++) {
                factor[a] = reduced[a].clone();
                factor[a][a] += shift;
            }
            if (Cholesky.factor(factor, count)) {
                Cholesky.solve(factor, count, downhill);
                double[] step = new double[gradient.length];
                Vectors.addAll(step, downhill, directions.toArray(double[][]::new), 0, count);
                return Optional.of(step);
            }
        }
        return Optional.empty();
    }

    private double[] hessianTimes(double[] direction) {
        double[] product = new double[direction.length];
        for (int i : axes) {
            for (int j : axes) {
                product[i] += hessian[Math.max(i, j)][Math.min(i, j)] * direction[j];
            }
        }
        return product;
    }

    /** The multiple of a step at which it reaches a face that the point does not lie on yet. */
    private double room(double[] point, double[] step) {
        double room = Double.POSITIVE_INFINITY;
        for (AffineForm face : faces) {
            double slack = face.at(point);
            double rate = Vectors.dot(face.slopes(), step);
            room = slack > ON_FACE && rate < 0 ? Math.min(room, -slack / rate) : room;
        }
        return room;
    }

    private static double searchLine(
            SmoothFunction function, double[] point, double value, double[] step, double longest, double[] trial) {
        double length = longest;
        for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
            for (int j = 0; j < trial.length; j++) {
                double moved = point[j] + length * step[j];
                trial[j] = Math.abs(moved) > 1 - ON_FACE / 100 ? Math.signum(moved) : moved;
            }
            double lower = function.value(trial);
            if (lower < value) {
                return lower;
            }
            length /= 2;
        }
        return value;
    }
}
