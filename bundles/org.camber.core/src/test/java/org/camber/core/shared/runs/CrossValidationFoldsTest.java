package org.camber.core.shared.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Grouping;
import org.camber.core.model.Response;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.model.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrossValidationFoldsTest {
    @Test
    void replicatesNeverPredictEachOtherAndEveryRunIsPredicted() {
        double[] settings = IntStream.range(0, 40).mapToDouble(run -> run % 13).toArray();
        Runs runs = Runs.of(new double[][] {settings}, settings, new int[40]);

        double[] seen = folds(runs, 5).predictions(Recall::new, Progress.NONE);

        assertThat(seen).containsOnly(-1);
        assertThat(runs.settingCount()).isEqualTo(13);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.414})
    void everyFitKeepsACentreRunAndADeterminedQuadratic(double reach) {
        Runs runs = composite(reach, 5);
        for (int wanted : new int[] {2, 5, 10}) {
            assertThat(folds(runs, wanted).heldOut()).hasSize(13);
            assertThat(trainingSets(runs, wanted)).allSatisfy(training -> {
                double[][] matrix = IntStream.range(0, training.size())
                        .mapToObj(training::point)
                        .map(x -> new double[] {1, x[0], x[1], x[0] * x[1], x[0] * x[0], x[1] * x[1]})
                        .toArray(double[][]::new);
                assertThat(Stream.of(matrix)).anyMatch(row -> row[1] == 0 && row[2] == 0);
                assertThat(new SingularValueDecomposition(MatrixUtils.createRealMatrix(matrix)).getSingularValues()[5])
                        .isGreaterThan(0.1);
            });
        }
    }

    @Test
    void aLoneCentreRunIsNeverLeftOut() {
        assertThat(folds(composite(1, 1), 10).heldOut()).containsExactly(0, 1, 2, 3, 4, 5, 6, 7);
    }

    @Test
    void aSaturatedDesignHasNoFold() {
        CrossValidationFolds folds = folds(runs(new double[][] {{-1, 1, -1, 1}, {-1, -1, 1, 1}, {1, -1, -1, 1}}), 10);
        assertThat(folds.count()).isZero();
        assertThat(folds.isRepresentative()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 600})
    void everyFitKeepsEveryBlock(int size) {
        Runs runs = line(size).withBlocks(groups(size, run -> run / 2));
        assertThat(folds(runs, 5).heldOut()).hasSize(size);
        assertThat(trainingSets(runs, 5))
                .allSatisfy(training ->
                        assertThat(training.blocks().orElseThrow().labels()).hasSize(size / 2));
    }

    @Test
    void aWholePlotIsLeftOutAsAWhole() {
        Runs runs = line(24).withWholePlots(groups(24, run -> run % 6));
        assertThat(trainingSets(runs, 10)).hasSize(6).allSatisfy(training -> {
            assertThat(training.size()).isEqualTo(20);
            assertThat(training.wholePlots().orElseThrow().labels()).hasSize(5);
        });
    }

    /** The blocks' means are 1.5 and 5.5. Predicting just those explains three quarters of the variance, but no effect. */
    @Test
    void theBlocksShiftsEarnNoR2() {
        Runs runs = line(8).withBlocks(groups(8, run -> run / 4));
        PredictionErrors errors = folds(runs, 5).errors(new double[] {1.5, 1.5, 1.5, 1.5, 5.5, 5.5, 5.5, 5.5});
        assertThat(errors.rmse()).isCloseTo(Math.sqrt(1.25), within(1e-12));
        assertThat(errors.r2()).isCloseTo(0, within(1e-12));
    }

    /** The plots' means are 0.5, 2.5 and 4.5, and those of the other two plots 3.5, 2.5 and 1.5. */
    @Test
    void predictingTheOtherPlotsMeanIsNoWorseThanTheMean() {
        Runs runs = line(6).withWholePlots(groups(6, run -> run / 2));
        assertThat(folds(runs, 5)
                        .errors(new double[] {3.5, 3.5, 2.5, 2.5, 1.5, 1.5})
                        .r2())
                .isCloseTo(0, within(1e-12));
    }

    @Test
    void runsInOtherBlocksAreNoReplicates() {
        Runs runs = Runs.of(new double[][] {{0, 0, 0, 0}}, new double[] {1, 2, 11, 14}, new int[4]);
        for (Runs grouped :
                List.of(runs.withBlocks(groups(4, run -> run / 2)), runs.withWholePlots(groups(4, run -> run / 2)))) {
            assertThat(new Replicates(grouped).freedom()).isEqualTo(2);
            assertThat(new Replicates(grouped).pureError()).isCloseTo(0.5 + 4.5, within(1e-12));
        }
    }

    private static Runs composite(double reach, int centres) {
        return runs(new double[][] {
            Arrays.copyOf(new double[] {-1, 1, -1, 1, -reach, reach}, 8 + centres),
            Arrays.copyOf(new double[] {-1, -1, 1, 1, 0, 0, -reach, reach}, 8 + centres)
        });
    }

    private static Runs line(int size) {
        return runs(new double[][] {IntStream.range(0, size).asDoubleStream().toArray()});
    }

    private static Runs runs(double[][] inputs) {
        return Runs.of(inputs, inputs[0], new int[inputs[0].length]);
    }

    private static Grouping groups(int size, IntUnaryOperator group) {
        return Grouping.of(
                "group",
                IntStream.range(0, size).map(group).mapToObj(String::valueOf).toList());
    }

    private static CrossValidationFolds folds(Runs runs, int wanted) {
        List<Factor> inputs = IntStream.range(0, runs.inputCount())
                .<Factor>mapToObj(j -> new Factor.Numeric("x" + j, "", runs.range(j)))
                .toList();
        return new CrossValidationFolds(
                SpareRuns.of(new Domain(new Response("y", "", runs.range(0)), inputs), runs), wanted);
    }

    private static List<Runs> trainingSets(Runs runs, int wanted) {
        List<Runs> sets = Collections.synchronizedList(new ArrayList<>());
        folds(runs, wanted)
                .predictions(
                        training -> {
                            sets.add(training);
                            return new Recall(training);
                        },
                        Progress.NONE);
        return sets;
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
