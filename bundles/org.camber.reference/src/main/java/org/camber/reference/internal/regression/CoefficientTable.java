package org.camber.reference.internal.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.model.Listing;
import org.camber.core.shared.text.Numbers;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.ModelMatrix;
import org.camber.solver.shared.surface.UnitScale;

/**
 * A polynomial's coefficients in coded or real units. Each is a linear function of the coded parameters, and its
 * variance is the sum of squares of that function on the covariance's square root. So the ill-conditioned matrix of
 * real powers is never formed.
 */
final class CoefficientTable {
    /** A coefficient that moves by less than this share along a change that the runs cannot see is estimable. */
    private static final double ESTIMABLE_TOLERANCE = 1e-7;

    private final RidgeEstimator estimator;
    private final ModelMatrix design;
    private final boolean coded;
    private final UnaryOperator<double[]> conversion;
    private final double[] typical;

    /** The members of the basis that are in the model. */
    private final int[] rows;

    private CoefficientTable(RidgeEstimator estimator, boolean coded) {
        this.estimator = estimator;
        this.coded = coded;
        design = estimator.design();
        conversion = coded ? design::inCodedPowers : design::inRealPowers;
        typical = conversion.apply(estimator.arbitrary());
        rows = IntStream.range(0, typical.length).filter(i -> typical[i] != 0).toArray();
    }

    /**
     * Least-squares estimates with their standard errors and t tests, in both units.
     *
     * @param chosen whether the same runs chose the degree
     */
    static List<Listing> tested(RidgeEstimator estimator, AnovaTable variance, boolean chosen, Progress progress) {
        return List.of(
                new CoefficientTable(estimator, true).tested(variance, chosen, progress),
                new CoefficientTable(estimator, false).tested(variance, false, progress));
    }

    /** Ridge estimates, in both units. */
    static List<Listing> shrunk(RidgeEstimator estimator, double penalty) {
        CoefficientTable coded = new CoefficientTable(estimator, true);
        CoefficientTable real = new CoefficientTable(estimator, false);
        String note = "Shrunk with λ = " + Numbers.exact(penalty) + ". That biases them, so no t test holds.";
        return List.of(
                coded.listing(coded.estimates(penalty), List.of(), List.of(note)),
                real.listing(real.estimates(penalty), List.of(), List.of()));
    }

    private Listing tested(AnovaTable variance, boolean chosen, Progress progress) {
        double[] estimates = estimates(0);
        double[] errors = standardErrors(variance.noise(), progress);
        double[] t = new double[rows.length];
        Arrays.setAll(t, row -> variance.isExact() ? Double.NaN : estimates[row] / errors[row]);
        double[] p = Arrays.stream(t)
                .map(value -> AnovaTable.tail(value * value, 1, variance.freedom()))
                .toArray();
        List<String> notes = new ArrayList<>();
        if (variance.freedom() == 0) {
            notes.add("No run is left over to estimate the noise, so there are no standard errors.");
        } else if (!estimator.isDetermined()) {
            notes.add("A term without a standard error is aliased: its estimate is one of many that fit as well.");
        }
        if (chosen && variance.freedom() > 0) {
            notes.add("These runs also chose the degree, so the p values are somewhat too small.");
        }
        return listing(
                estimates,
                List.of(
                        new NumberColumn("standard error", "", errors),
                        new NumberColumn("t", "", t),
                        new NumberColumn("p", "", p)),
                notes);
    }

    private double[] estimates(double penalty) {
        UnitScale response = design.frame().response();
        double[] parameters = estimator.parameters(penalty);
        Vectors.scale(parameters, response.radius());
        parameters[0] += response.centre();
        double[] all = conversion.apply(parameters);
        return Arrays.stream(rows).mapToDouble(i -> all[i]).toArray();
    }

    private double[] standardErrors(double noise, Progress progress) {
        double[] squares = new double[typical.length];
        for (double[] deviation : estimator.deviations(1)) {
            progress.checkCancelled();
            double[] converted = conversion.apply(deviation);
            for (int i : rows) {
                // In real units, the square of a coefficient itself may overflow.
                squares[i] += Math.pow(converted[i] / typical[i], 2);
            }
        }
        double[] moved = conversion.apply(estimator.invisible());
        return Arrays.stream(rows)
                .mapToDouble(i -> estimator.isDetermined() || Math.abs(moved[i] / typical[i]) < ESTIMABLE_TOLERANCE
                        ? noise * Math.abs(typical[i]) * Math.sqrt(squares[i])
                        : Double.NaN)
                .toArray();
    }

    private Listing listing(double[] estimates, List<Column> tests, List<String> remarks) {
        List<Column> columns = new ArrayList<>();
        columns.add(new TextColumn(
                "term", "", Arrays.stream(rows).mapToObj(design::memberName).toList()));
        columns.add(new NumberColumn("estimate", "", estimates));
        columns.addAll(tests);
        List<String> notes = new ArrayList<>(coded ? coding() : List.of());
        notes.addAll(remarks);
        return coded
                ? new Listing("coded_coefficients", "Coefficients in coded units", Table.of(columns), notes)
                : new Listing("real_coefficients", "Coefficients in the table's units", Table.of(columns), notes);
    }

    private List<String> coding() {
        CoordinateFrame frame = design.frame();
        List<String> ranges = IntStream.range(0, frame.domain().size())
                .filter(frame::isNumeric)
                .mapToObj(j ->
                        frame.domain().input(j).name() + " " + frame.input(j).range())
                .toList();
        List<String> notes = new ArrayList<>();
        if (!ranges.isEmpty()) {
            notes.add("Coded from -1 to 1: " + String.join(", ", ranges) + ".");
        }
        if (ranges.size() < frame.domain().size()) {
            notes.add("A term in brackets is that level's departure from the mean of all levels.");
        }
        return notes;
    }
}
