package org.camber.core.shared.runs;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.model.Verdict;
import org.junit.jupiter.api.Test;

class CrossValidationFoldsTest {
    @Test
    void replicatesNeverPredictEachOtherAndEveryRunIsPredicted() {
        double[] settings = IntStream.range(0, 40).mapToDouble(run -> run % 13).toArray();
        Runs runs = Runs.of(new double[][] {settings}, settings, new int[40]);

        double[] seen = new CrossValidationFolds(runs, 5).predictions(Recall::new, Progress.NONE);

        assertThat(seen).containsOnly(-1);
        assertThat(runs.settingCount()).isEqualTo(13);
    }

    /** Predicts 1 for a setting that it was trained on, and otherwise -1. */
    private record Recall(Runs training) implements Surface {
        @Override
        public double predict(double... point) {
            return IntStream.range(0, training.size()).anyMatch(run -> training.input(run, 0) == point[0]) ? 1 : -1;
        }

        @Override
        public int terms() {
            return 0;
        }

        @Override
        public String description() {
            return "recall";
        }

        @Override
        public List<Verdict> check(List<Constraint> constraints, Progress progress) {
            throw new UnsupportedOperationException();
        }

        @Override
        public JsonObject toJson() {
            throw new UnsupportedOperationException();
        }
    }
}
