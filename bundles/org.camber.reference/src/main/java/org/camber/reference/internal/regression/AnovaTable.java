package org.camber.reference.internal.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.camber.core.model.Listing;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.shared.runs.PredictionErrors;
import org.camber.core.shared.runs.Replicates;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;

/**
 * The analysis of variance of a least-squares fit with r determined terms on n runs, and the R² that follow from it:
 *
 * <pre>
 * adjusted R² = 1 - (residual / (n - r)) / (total / (n - 1))        predicted R² = 1 - PRESS / total
 * </pre>
 */
final class AnovaTable {
    /** Residuals below this share of the response's range are rounding, against which nothing can be tested. */
    private static final double EXACT = 1e-13;

    private final RidgeEstimator estimator;
    private final Runs runs;
    private final double radius;
    private final Source model;
    private final Source residual;
    private final Source total;

    /** A sum of squares with its degrees of freedom. */
    private record Source(String name, int freedom, double squares) {
        double mean() {
            return freedom > 0 ? squares / freedom : Double.NaN;
        }
    }

    /** A row of the table; F and p are NaN where it has no test. */
    private record Line(Source source, double mean, double f, double p) {}

    AnovaTable(RidgeEstimator estimator, Runs runs, Surface surface) {
        this.estimator = estimator;
        this.runs = runs;
        radius = estimator.design().frame().response().radius();
        int rank = estimator.echelon().rank();
        model = explained("model", IntStream.range(1, rank).toArray());
        double rmse =
                rank == runs.size() ? 0 : PredictionErrors.of(runs, surface).rmse();
        residual = new Source("residual", runs.size() - rank, rmse * rmse * runs.size());
        total = new Source("total", runs.size() - 1, model.squares() + residual.squares());
    }

    /** The chance of so large an F, from the incomplete beta function, which keeps its digits far out in the tail. */
    static double tail(double f, int above, int below) {
        return Double.isFinite(f) && above > 0 && below > 0
                ? Beta.regularizedBeta(below / (below + above * f), below / 2.0, above / 2.0)
                : Double.NaN;
    }

    /** The residuals' degrees of freedom. */
    int freedom() {
        return residual.freedom();
    }

    /** The residuals' standard deviation; NaN if they have no degree of freedom. */
    double noise() {
        return Math.sqrt(residual.mean());
    }

    boolean isExact() {
        return isRounding(residual);
    }

    private boolean isRounding(Source source) {
        return !(Math.sqrt(source.mean()) > EXACT * 2 * radius);
    }

    private Source explained(String name, int[] rows) {
        double squares = 0;
        for (int row : rows) {
            squares += Math.pow(radius * estimator.echelon().effect(row), 2);
        }
        return new Source(name, rows.length, squares);
    }

    Listing analysis() {
        List<Line> lines = new ArrayList<>(List.of(tested(model, residual)));
        List<String> notes = new ArrayList<>();
        List<Source> degrees = byDegree();
        if (degrees.size() > 1) {
            degrees.forEach(source -> lines.add(tested(source, residual)));
            notes.add("Each degree is tested for what it adds to the lower ones.");
        }
        lines.add(untested(residual));
        int repeats = runs.size() - runs.settingCount();
        if (repeats > 0) {
            Source pure = new Source("pure error", repeats, new Replicates(runs).pureError());
            int spare = residual.freedom() - repeats;
            double lack = spare == 0 ? 0 : Math.max(0, residual.squares() - pure.squares());
            lines.add(tested(new Source("lack of fit", spare, lack), pure));
            lines.add(untested(pure));
        } else {
            notes.add("Without replicates, lack of fit cannot be tested.");
        }
        lines.add(new Line(total, Double.NaN, Double.NaN, Double.NaN));
        Table table = Table.of(List.of(
                new TextColumn(
                        "source",
                        "",
                        lines.stream().map(line -> line.source().name()).toList()),
                column("df", lines, line -> line.source().freedom()),
                column("sum of squares", lines, line -> line.source().squares()),
                column("mean square", lines, Line::mean),
                column("F", lines, Line::f),
                column("p", lines, Line::p)));
        return new Listing("anova", "Analysis of variance", table, notes);
    }

    private List<Source> byDegree() {
        List<Integer> leading = estimator.echelon().leading();
        return IntStream.rangeClosed(1, estimator.design().basis().degree())
                .mapToObj(degree -> explained(
                        "degree " + degree,
                        IntStream.range(0, leading.size())
                                .filter(row -> estimator.design().degree(leading.get(row)) == degree)
                                .toArray()))
                .filter(source -> source.freedom() > 0)
                .toList();
    }

    private Line tested(Source source, Source error) {
        double f = isRounding(error) ? Double.NaN : source.mean() / error.mean();
        return new Line(source, source.mean(), f, tail(f, source.freedom(), error.freedom()));
    }

    private static Line untested(Source source) {
        return new Line(source, source.mean(), Double.NaN, Double.NaN);
    }

    private static Column column(String name, List<Line> lines, ToDoubleFunction<Line> cell) {
        return new NumberColumn(name, "", lines.stream().mapToDouble(cell).toArray());
    }

    Listing summary(LeaveOneOutError heldOut) {
        double press = heldOut.needed() == 0 ? heldOut.squares() : Double.NaN;
        Table table = Table.of(List.of(
                new TextColumn(
                        "statistic",
                        "",
                        List.of("R²", "adjusted R²", "predicted R²", "PRESS", "residual standard deviation")),
                new NumberColumn(
                        "value",
                        "",
                        model.squares() / total.squares(),
                        1 - residual.mean() / total.mean(),
                        1 - press / total.squares(),
                        press,
                        noise())));
        List<String> notes = heldOut.needed() == 0
                ? List.of()
                : List.of("There is no predicted R²: the other runs say nothing about " + heldOut.needed() + " of the "
                        + runs.size() + ".");
        return new Listing("summary", "Summary of fit", table, notes);
    }
}
