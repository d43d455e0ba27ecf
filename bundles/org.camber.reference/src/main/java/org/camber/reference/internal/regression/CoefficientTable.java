package org.camber.reference.internal.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.model.Listing;
import org.camber.core.shared.text.Numbers;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.effects.regression.GeneralizedLinearModel;
import org.camber.effects.terms.Term;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.LinkFunction;

/**
 * A polynomial's coefficients in coded or real units. Each is a linear function of the coded parameters, and its
 * variance is the sum of squares of that function on the covariance's square root. So the ill-conditioned matrix of
 * real powers is never formed.
 */
final class CoefficientTable {
    /** A coefficient that moves by less than this share along a change that the runs cannot see is estimable. */
    private static final double ESTIMABLE_TOLERANCE = 1e-7;

    /** The usual sign that terms are too alike on the runs. */
    private static final double HIGH_INFLATION = 10;

    private final RidgeEstimator estimator;
    private final boolean coded;
    private final CoefficientRows rows;

    private CoefficientTable(RidgeEstimator estimator, boolean coded) {
        this.estimator = estimator;
        this.coded = coded;
        rows = new CoefficientRows(estimator, coded);
    }

    /** The table in coded units, and that in the table's unless it is the same. */
    private static List<Listing> inBothUnits(
            RidgeEstimator estimator, List<String> notes, BiFunction<CoefficientTable, List<String>, Listing> listing) {
        CoefficientTable coded = new CoefficientTable(estimator, true);
        return coded.rows.isCodingPlain()
                ? List.of(listing.apply(coded, notes))
                : List.of(
                        listing.apply(coded, notes), listing.apply(new CoefficientTable(estimator, false), List.of()));
    }

    /**
     * Least-squares estimates with their standard errors and t tests, in both units.
     *
     * @param caveats what to say below the coded ones, if there are tests
     */
    static List<Listing> tested(
            RidgeEstimator estimator, AnovaTable variance, List<String> caveats, Progress progress) {
        return inBothUnits(estimator, caveats, (table, notes) -> table.tested(variance, notes, progress));
    }

    /** Estimates by maximum likelihood with their standard errors and Wald's tests, in both units. */
    static List<Listing> tested(
            RidgeEstimator estimator, LikelihoodRegression fit, List<String> caveats, Progress progress) {
        return inBothUnits(estimator, caveats, (table, notes) -> table.tested(fit, notes, progress));
    }

    /** Ridge estimates, in both units. */
    static List<Listing> shrunk(RidgeEstimator estimator, double penalty) {

        String note = "Shrunk with λ = " + Numbers.exact(penalty) + ". That biases them, so no t test holds.";
        return inBothUnits(
                estimator, List.of(note), (table, notes) -> table.listing(table.estimates(penalty), List.of(), notes));
    }

    private Listing tested(AnovaTable variance, List<String> caveats, Progress progress) {
        double[] estimates = estimates(0);
        double[] squares = relativeSquares(estimator.deviations(1), progress);
        double[] plotSquares = relativeSquares(estimator.plotDeviations(), progress);
        double[] moved = rows.of(estimator.invisible());
        double[] errors = new double[rows.size()];
        double[] freedom = new double[rows.size()];
        double[] t = new double[rows.size()];
        double[] p = new double[rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            double size = rows.typicalSize(row);
            boolean estimable = estimator.isDetermined() || Math.abs(moved[row]) < ESTIMABLE_TOLERANCE * size;
            freedom[row] = estimable
                    ? estimator.errorDf(squares[row], plotSquares[row]).orElse(Double.NaN)
                    : Double.NaN;
            errors[row] = freedom[row] > 0 ? variance.noise() * size * Math.sqrt(squares[row]) : Double.NaN;
            t[row] = variance.isExact() || rows.isLinearBlending(row) ? Double.NaN : estimates[row] / errors[row];
            p[row] = AnovaTable.tail(t[row] * t[row], 1, freedom[row]);
        }
        List<Column> tests = new ArrayList<>(List.of(
                new NumberColumn("standard error", "", errors),
                new NumberColumn("t", "", t),
                new NumberColumn("p", "", p)));
        if (estimator.design().reml().isPresent()) {
            tests.add(new NumberColumn("error df", "", freedom));
        }
        List<String> notes = new ArrayList<>();
        if (variance.freedom() == 0) {
            notes.add("No run is left over to estimate the noise, so there are no standard errors.");
        } else if (!estimator.isDetermined()) {
            notes.add("A term without a standard error is aliased: its estimate is one of many that fit as well.");
        } else if (estimator.design().confusesErrors()) {
            notes.add("No run is left over to estimate the noise that a term without a standard error meets.");
        }
        // Scheffé's terms move together in any design, so their inflation would be a false alarm.
        if (coded && estimator.isDetermined() && !rows.isMixture()) {
            double[] inflation = inflation();
            tests.add(new NumberColumn("variance inflation", "", inflation));
            if (Arrays.stream(inflation).anyMatch(factor -> factor > HIGH_INFLATION)) {
                notes.add("A term with a variance inflation above 10 is hard to tell from the others on these runs.");
            }
        }
        notes.addAll(variance.freedom() > 0 ? caveats : List.of());
        return listing(estimates, tests, notes);
    }

    /** The standard errors of censored runs are those of maximum likelihood, as other programs list them. */
    private Listing tested(LikelihoodRegression fit, List<String> caveats, Progress progress) {
        GeneralizedLinearModel model = fit.model();
        double[] estimates = rows.of(fit.coefficients());
        if (model.errorDf() == 0) {
            return listing(estimates, List.of(), List.of());
        }
        double[] squares =
                relativeSquares(fit.deviations(Math.sqrt(model.dispersion().factor())), progress);
        double[] errors = IntStream.range(0, rows.size())
                .mapToDouble(row -> rows.typicalSize(row) * Math.sqrt(squares[row]))
                .toArray();
        double[] ratios = IntStream.range(0, rows.size())
                .mapToDouble(row -> rows.isLinearBlending(row) ? Double.NaN : estimates[row] / errors[row])
                .toArray();
        boolean scaled = model.dispersion().isSignificant();
        double freedom = scaled ? model.errorDf() : Double.POSITIVE_INFINITY;
        List<Column> tests = List.of(
                new NumberColumn("standard error", "", errors),
                new NumberColumn(scaled ? "t" : "z", "", ratios),
                new NumberColumn(
                        "p",
                        "",
                        Arrays.stream(ratios)
                                .map(ratio -> AnovaTable.tail(ratio * ratio, 1, freedom))
                                .toArray()));
        return listing(estimates, tests, caveats);
    }

    /** For each row, that of its term. The constant has none. */
    private double[] inflation() {
        Map<Term, Double> byTerm = new HashMap<>();
        estimator.columnsByTerm().forEach((term, columns) -> byTerm.put(term, estimator.inflation(columns)));
        return IntStream.range(0, rows.size())
                .mapToDouble(row -> rows.term(row).map(byTerm::get).orElse(Double.NaN))
                .toArray();
    }

    private double[] estimates(double penalty) {
        LinkFunction response = estimator.design().link();
        double[] parameters = estimator.parameters(penalty);
        Vectors.scale(parameters, response.radius());
        parameters[0] += response.centre();
        return rows.of(parameters);
    }

    /** Each row's sum of squares over some changes of the parameters, in units of its typical value, lest it overflow. */
    private double[] relativeSquares(List<double[]> deviations, Progress progress) {
        double[] squares = new double[rows.size()];
        for (double[] deviation : deviations) {
            progress.checkCancelled();
            double[] converted = rows.of(deviation);
            for (int row = 0; row < rows.size(); row++) {
                squares[row] += Math.pow(converted[row] / rows.typicalSize(row), 2);
            }
        }
        return squares;
    }

    private Listing listing(double[] estimates, List<Column> tests, List<String> remarks) {
        List<Column> columns = new ArrayList<>();
        columns.add(new TextColumn("term", "", rows.names()));
        columns.add(new NumberColumn("estimate", "", estimates));
        columns.addAll(tests);
        List<String> notes = new ArrayList<>(coded ? rows.notes() : List.of());
        notes.addAll(remarks);
        return new Listing(
                coded ? "coded_coefficients" : "real_coefficients",
                estimator.design().title("Coefficients", rows.units()),
                Table.of(columns),
                notes);
    }
}
