package org.camber.charts.internal.model;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.camber.charts.internal.draw.ChartNumbers;
import org.camber.charts.internal.draw.Tooltips;
import org.camber.core.fit.Predictions;
import org.camber.core.model.Domain;
import org.camber.core.model.Model;
import org.camber.core.model.Response;
import org.camber.core.shared.wording.Quantities;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;

/**
 * Predictions at points, with 95 % intervals where the model has them and NaN otherwise. They come from
 * {@link Predictions}, so that a chart shows what {@code camber predict} prints.
 */
@SuppressWarnings("ArrayRecordComponent") // They go to JFreeChart as they are, and never leave this package.
record PredictionSeries(double[] values, double[] low, double[] high, boolean hasBand) {
    private static final double LEVEL = 0.95;

    static PredictionSeries of(Model model, List<double[]> points, Predictions.Band band) {
        Domain domain = model.domain();
        Table settings =
                new ChartNumbers<>(points).inputs(domain, point -> point).table();
        boolean hasBand = model.surface().uncertainty().isPresent();
        List<Column> columns = (hasBand
                        ? Predictions.of(model, settings, band, LEVEL)
                        : Predictions.of(model, settings))
                .table()
                .columns();
        IntFunction<double[]> column = offset -> IntStream.range(0, points.size())
                .mapToDouble(row -> offset == 0 || hasBand
                        ? ((NumberColumn) columns.get(domain.size() + offset)).value(row)
                        : Double.NaN)
                .map(value -> offset == 0 && Double.isInfinite(value) ? Double.NaN : value)
                .toArray();
        return new PredictionSeries(column.apply(0), column.apply(1), column.apply(2), hasBand);
    }

    static PredictionSeries at(Model model, double[] point, Predictions.Band band) {
        return of(model, List.<double[]>of(point), band);
    }

    /** What a legend calls the band. */
    static String name(Predictions.Band band) {
        return band == Predictions.Band.MEAN ? "95 % for the mean" : "95 % for a new run";
    }

    /** The first value and its interval, for a tip. */
    String tooltip(Response response, Predictions.Band band) {
        return Tooltips.of(response, values[0])
                + (hasBand && Double.isFinite(values[0])
                        ? "\n" + name(band) + ": " + Quantities.amount(response, low[0]) + " to "
                                + Quantities.amount(response, high[0])
                        : "");
    }
}
