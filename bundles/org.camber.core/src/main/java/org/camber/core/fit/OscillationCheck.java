package org.camber.core.fit;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.model.Response;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.shared.runs.PredictionErrors;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;

/** Warns of a model that follows its runs but oscillates between them, which the training error does not show. */
final class OscillationCheck {
    private static final int POINTS = 256;

    /** How far beyond the measured responses a prediction may lie, in their range. */
    private static final double FARTHEST = 1;

    private OscillationCheck() {}

    /** Each point lies on the way from one run to another, so it is no extrapolation. */
    static void warn(Surface surface, Task task, Remarks remarks) {
        Runs runs = task.runs();
        Response response = task.domain().response();
        SplittableRandom random = new SplittableRandom(1);
        double farthest = FARTHEST * response.range().width();
        double[] worst = {};
        // Beyond the end of a test, or below a detection limit, the runs do not tell how far the response goes.
        Interval observable = PredictionErrors.observable(runs);
        for (int i = 0; i < POINTS; i++) {
            double[] point = runs.point(random.nextInt(runs.size()));
            double[] other = runs.point(random.nextInt(runs.size()));
            double share = random.nextDouble();
            for (int j = 0; j < point.length; j++) {
                point[j] += task.domain().input(j) instanceof Factor.Numeric ? share * (other[j] - point[j]) : 0;
            }
            double value = observable.clamp(surface.predict(point));
            double beyond = Math.abs(value - response.range().clamp(value));
            if (beyond > farthest && task.domain().contains(point)) {
                farthest = beyond;
                worst = point;
            }
        }
        if (worst.length > 0) {
            remarks.warn("The model swings between its runs: it predicts " + Numbers.brief(surface.predict(worst))
                    + " at "
                    + task.domain().describe(Arrays.stream(worst).boxed().toList()) + ", though " + response.name()
                    + " was measured only in " + response.range() + ". Add rules such as bounds, or lower the degree.");
        }
    }
}
