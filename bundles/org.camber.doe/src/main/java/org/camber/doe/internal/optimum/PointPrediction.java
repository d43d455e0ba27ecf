package org.camber.doe.internal.optimum;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.camber.core.Interval;
import org.camber.core.fit.Predictions;
import org.camber.core.model.Model;
import org.camber.core.model.Uncertainty;
import org.camber.core.shared.runs.Points;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.doe.Optimum;

/** What one model expects at a point. It agrees with {@link Predictions}, whose intervals are cut to the rules' bounds. */
final class PointPrediction {
    private static final int BISECTIONS = 13;

    private final Model model;
    private final Table settings;
    private final double value;

    PointPrediction(Model model, double[] point) {
        this.model = model;
        settings = Table.of(Points.columns(model.domain().inputs(), List.of(point)));
        value = model.predict(point);
    }

    Optimum.Prediction prediction() {
        Optional<Uncertainty> known = model.surface().uncertainty();
        return new Optimum.Prediction(
                model.domain().response(),
                value,
                known.map(present -> interval(Predictions.Band.NEW_RUN, Optimum.LEVEL)),
                known.map(present -> interval(Predictions.Band.MEAN, Optimum.LEVEL)));
    }

    private Interval interval(Predictions.Band specification, double level) {
        List<Column> columns =
                Predictions.of(model, settings, specification, level).table().columns();
        return new Interval(
                ((NumberColumn) columns.get(columns.size() - 2)).value(0),
                ((NumberColumn) columns.get(columns.size() - 1)).value(0));
    }

    /** That one new run keeps the limits, to about 1e-4. */
    OptionalDouble probability(Interval limits) {
        if (model.surface().uncertainty().isEmpty()) {
            return OptionalDouble.empty();
        }
        double high = limits.high();
        double low = limits.low();
        double notAbove =
                high >= value ? 1 + widest(ends -> ends.high() <= high) : 1 - widest(ends -> ends.low() > high);
        double notBelow = low <= value ? 1 + widest(ends -> ends.low() >= low) : 1 - widest(ends -> ends.high() < low);
        return OptionalDouble.of(Math.max(0, Math.rint(1e4 * (notAbove / 2 + notBelow / 2 - 1)) / 1e4));
    }

    /** The greatest level whose central interval passes a test. Each tail then holds half of the rest. */
    private double widest(Predicate<Interval> test) {
        double passes = 0;
        double fails = 1;
        for (int i = 0; i < BISECTIONS; i++) {
            double level = (passes + fails) / 2;
            if (test.test(interval(Predictions.Band.NEW_RUN, level))) {
                passes = level;
            } else {
                fails = level;
            }
        }
        return fails == 1 ? 1 : (passes + fails) / 2;
    }
}
