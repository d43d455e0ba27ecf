package org.camber.core.fit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.camber.core.InputException;
import org.camber.core.model.Model;
import org.camber.core.model.Uncertainty;
import org.camber.core.shared.text.Numbers;
import org.camber.core.table.Column;
import org.camber.core.table.Table;

/**
 * A model's predictions for the rows of a table.
 *
 * @param table the model's inputs, then the response, then the ends of any interval, then any quantiles
 */
public record Predictions(Table table, List<String> warnings) {
    public Predictions {
        warnings = List.copyOf(warnings);
    }

    /** What an interval is to hold. */
    public enum Band {
        /** One new run. */
        NEW_RUN,
        /** The mean of many runs. */
        MEAN
    }

    /**
     * Predicts for each row. Columns are matched by name, and others are ignored.
     *
     * @throws InputException if an input is missing, or a level is unknown
     */
    public static Predictions of(Model model, Table settings) {
        return of(model, settings, List.of());
    }

    /**
     * As {@link #of(Model, Table)}, with quantiles of single runs. For a response Y, the probability 0.1 adds the column Y_q0.1,
     * at or below which one run in ten falls.
     *
     * @param probabilities each between 0 and 1
     */
    public static Predictions of(Model model, Table settings, List<Double> probabilities) {
        Predictor predictor = new Predictor(model, settings);
        return predictor.predict(quantiles(model, predictor, probabilities));
    }

    /**
     * As {@link #of(Model, Table)}, with an interval that is cut to the bounds that hold at each row.
     *
     * @param level the probability with which it holds, such as 0.95
     */
    public static Predictions of(Model model, Table settings, Band band, double level) {
        return of(model, settings, band, level, List.of());
    }

    /** With both an interval and quantiles. */
    public static Predictions of(Model model, Table settings, Band band, double level, List<Double> probabilities) {
        if (!(level > 0 && level < 1)) {
            throw new InputException(
                    "An interval's level lies between 0 and 1, as in 0.95, not " + Numbers.exact(level) + ".");
        }
        Uncertainty uncertainty = uncertainty(model, "intervals");
        Predictor predictor = new Predictor(model, settings);
        List<Column> columns = new ArrayList<>(predictor.ends(
                point -> band == Band.MEAN ? uncertainty.mean(point, level) : uncertainty.newRun(point, level)));
        columns.addAll(quantiles(model, predictor, probabilities));
        return predictor.predict(columns);
    }

    private static List<Column> quantiles(Model model, Predictor predictor, List<Double> probabilities) {
        List<Column> columns = new ArrayList<>();
        for (double probability : new LinkedHashSet<>(probabilities)) {
            if (!(probability > 0 && probability < 1)) {
                throw new InputException(
                        "A quantile's probability lies between 0 and 1, as in 0.1 for one run in ten, not "
                                + Numbers.exact(probability) + ".");
            }
            Uncertainty uncertainty = uncertainty(model, "quantiles");
            columns.add(predictor.quantile(probability, point -> uncertainty.quantile(point, probability)));
        }
        return columns;
    }

    private static Uncertainty uncertainty(Model model, String wanted) {
        return model.uncertainty()
                .orElseThrow(() -> new InputException("This model, by the method "
                        + model.recipe().method() + ", gives no " + wanted + ". Fit it with the default method."));
    }
}
