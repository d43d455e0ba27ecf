package org.camber.core.fit;

import java.util.List;
import org.camber.core.InputException;
import org.camber.core.model.Model;
import org.camber.core.model.Uncertainty;
import org.camber.core.shared.text.Numbers;
import org.camber.core.table.Table;

/**
 * A model's predictions for the rows of a table.
 *
 * @param table the model's inputs, then the response, then the ends of any interval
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
        return new Predictor(model, settings).predict(List.of());
    }

    /**
     * As {@link #of(Model, Table)}, with an interval that is cut to the bounds that hold at each row.
     *
     * @param level the probability with which it holds, such as 0.95
     */
    public static Predictions of(Model model, Table settings, Band band, double level) {
        if (!(level > 0 && level < 1)) {
            throw new InputException(
                    "An interval's level lies between 0 and 1, as in 0.95, not " + Numbers.exact(level) + ".");
        }
        Uncertainty uncertainty = model.uncertainty()
                .orElseThrow(() -> new InputException("This model, by the method "
                        + model.recipe().method() + ", gives no intervals. Fit it with the default method."));
        Predictor predictor = new Predictor(model, settings);
        return predictor.predict(predictor.ends(
                point -> band == Band.MEAN ? uncertainty.mean(point, level) : uncertainty.newRun(point, level)));
    }
}
