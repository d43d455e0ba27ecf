package org.camber.core.shared.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.shared.runs.Points;

/**
 * The nearest point of a box that keeps linear limits, with each input's range as its unit of distance. It is found by the dual
 * active-set method of Goldfarb and Idnani (1983), which ends after a few steps however thin or pointed the region is.
 */
final class PolytopeProjection {

    /** A normal of length 1 depends on others if they leave less of it than this. */
    private static final double DEPENDENT = 1e-10;

    /** In units of the ranges, by how much a point may miss an end of one, or a limit that depends on the active ones. */
    private static final double AT_END = 1e-14;

    private static final double ROUNDING = 1e-9;

    private final double[] widths;
    private final double[][] weights;
    private final List<SumLimit> limits;

    /** The inputs that any limit names. */
    private final int[] tied;

    PolytopeProjection(List<Interval> ranges, List<SumLimit> limits) {
        this.limits = List.copyOf(limits);
        widths = ranges.stream().mapToDouble(Interval::width).toArray();
        weights =
                limits.stream().map(sum -> Points.array(sum.limit().weights())).toArray(double[][]::new);
        tied = IntStream.range(0, widths.length).filter(this::isTied).toArray();
    }

    boolean isTied(int input) {
        return Arrays.stream(weights).anyMatch(row -> row[input] != 0);
    }

    /** Whether a point keeps all limits. */
    boolean allows(double[] point) {
        for (int k = 0; k < weights.length; k++) {
            double sum = dot(weights[k], point);
            if (!(Margins.inside(limits.get(k).limit().limits(), sum, sum)
                    >= -limits.get(k).slack())) {
                return false;
            }
        }
        return true;
    }

    /** Empty if no point from low to high keeps the limits. */
    Optional<double[]> nearest(double[] target, double[] low, double[] high) {
        double[] point = new double[target.length];
        Arrays.setAll(point, j -> Math.max(low[j], Math.min(high[j], target[j])));
        if (allows(point)) {
            return Optional.of(point);
        }
        int[] free = Arrays.stream(tied).filter(j -> low[j] < high[j]).toArray();
        for (int j : free) {
            point[j] = target[j];
        }
        ActiveSet active = new ActiveSet(free.length);
        if (!active.solve(halfSpaces(point, free, low, high))) {
            return Optional.empty();
        }
        for (int i = 0; i < free.length; i++) {
            int j = free[i];
            double value = target[j] + active.shift[i] * widths[j];
            double near = AT_END * widths[j];
            point[j] = value < low[j] + near ? low[j] : value > high[j] - near ? high[j] : value;
        }
        return Optional.of(point).filter(this::allows);
    }

    /** What the shift of the free inputs must keep to. */
    private List<HalfSpace> halfSpaces(double[] point, int[] free, double[] low, double[] high) {
        List<HalfSpace> all = new ArrayList<>();
        for (int k = 0; k < weights.length; k++) {
            double[] normal = new double[free.length];
            for (int i = 0; i < free.length; i++) {
                normal[i] = weights[k][free[i]] * widths[free[i]];
            }
            double length = Math.sqrt(dot(normal, normal));
            if (length > 0) {
                Arrays.setAll(normal, i -> normal[i] / length);
                Interval ends = limits.get(k).limit().limits();
                double sum = dot(weights[k], point);
                double slack = limits.get(k).slack() / 4 / length;
                all.add(new HalfSpace(normal, 1, (ends.low() - sum) / length, slack));
                all.add(new HalfSpace(normal, -1, (sum - ends.high()) / length, slack));
            }
        }
        for (int i = 0; i < free.length; i++) {
            int j = free[i];
            double[] normal = new double[free.length];
            normal[i] = 1;
            all.add(new HalfSpace(normal, 1, (low[j] - point[j]) / widths[j], AT_END));
            all.add(new HalfSpace(normal, -1, (point[j] - high[j]) / widths[j], AT_END));
        }
        return all;
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    /** The shifts x with {@code sign * normal · x >= least}. */
    private static final class HalfSpace {
        private final double[] normal;
        private final int sign;
        private final double least;
        private double slack;
        private double multiplier;

        HalfSpace(double[] normal, int sign, double least, double slack) {
            this.normal = normal;
            this.sign = sign;
            this.least = least;
            this.slack = slack;
        }

        double missedBy(double[] shift) {
            return least - sign * dot(normal, shift);
        }
    }

    /** The shortest shift that lies on the faces of some half-spaces, with a QR factorisation of their normals. */
    private static final class ActiveSet {
        private final double[] shift;
        private final List<HalfSpace> faces = new ArrayList<>();
        private final List<double[]> basis = new ArrayList<>();

        /** Each face's normal in that basis. */
        private final List<double[]> columns = new ArrayList<>();

        ActiveSet(int size) {
            shift = new double[size];
        }

        boolean solve(List<HalfSpace> all) {
            for (int round = 0; round < 10 * all.size() + 1; round++) {
                HalfSpace worst = null;
                double most = 0;
                for (HalfSpace each : all) {
                    double miss = each.missedBy(shift);
                    if (miss > each.slack && miss > most && !faces.contains(each)) {
                        worst = each;
                        most = miss;
                    }
                }
                if (worst == null) {
                    return true;
                }
                if (!enter(worst)) {
                    return false;
                }
            }
            return false;
        }

        /** Moves onto one more face, and drops those that no longer hold the shift back. */
        private boolean enter(HalfSpace added) {
            added.multiplier = 0;
            while (true) {
                double[] rates = new double[faces.size() + 1];
                double[] direction = orthogonalPart(added, rates);
                double length = rates[faces.size()];
                double miss = added.missedBy(shift);
                if (length <= DEPENDENT && miss < ROUNDING && added.multiplier == 0) {
                    added.slack = ROUNDING;
                    return true;
                }
                double step = length > DEPENDENT ? miss / (length * length) : Double.POSITIVE_INFINITY;
                int blocking = -1;
                for (int k = faces.size() - 1; k >= 0; k--) {
                    rates[k] /= columns.get(k)[k];
                    for (int i = 0; i < k; i++) {
                        rates[i] -= rates[k] * columns.get(k)[i];
                    }
                    if (rates[k] > DEPENDENT && faces.get(k).multiplier / rates[k] < step) {
                        step = faces.get(k).multiplier / rates[k];
                        blocking = k;
                    }
                }
                if (Double.isInfinite(step)) {
                    return false;
                }
                for (int i = 0; i < shift.length && length > DEPENDENT; i++) {
                    shift[i] += step * direction[i];
                }
                for (int k = 0; k < faces.size(); k++) {
                    faces.get(k).multiplier -= step * rates[k];
                }
                added.multiplier += step;
                if (blocking < 0) {
                    append(added);
                    return true;
                }
                drop(blocking);
            }
        }

        /** What the basis leaves of a normal. The coordinates get its parts along the basis, and then that rest's length. */
        private double[] orthogonalPart(HalfSpace face, double[] coordinates) {
            double[] rest = new double[shift.length];
            for (int i = 0; i < rest.length; i++) {
                rest[i] = face.sign * face.normal[i];
            }
            // The second pass removes what rounding leaves of nearly parallel normals.
            for (int pass = 0; pass < 2; pass++) {
                for (int k = 0; k < basis.size(); k++) {
                    double[] vector = basis.get(k);
                    double along = dot(vector, rest);
                    coordinates[k] += along;
                    for (int i = 0; i < rest.length; i++) {
                        rest[i] -= along * vector[i];
                    }
                }
            }
            coordinates[basis.size()] = Math.sqrt(dot(rest, rest));
            return rest;
        }

        private void append(HalfSpace face) {
            double[] column = new double[faces.size() + 1];
            double[] rest = orthogonalPart(face, column);
            for (int i = 0; i < rest.length; i++) {
                rest[i] /= column[faces.size()];
            }
            faces.add(face);
            basis.add(rest);
            columns.add(column);
        }

        private void drop(int index) {
            List<HalfSpace> later = List.copyOf(faces.subList(index + 1, faces.size()));
            faces.subList(index, faces.size()).clear();
            basis.subList(index, basis.size()).clear();
            columns.subList(index, columns.size()).clear();
            later.forEach(this::append);
        }
    }
}
