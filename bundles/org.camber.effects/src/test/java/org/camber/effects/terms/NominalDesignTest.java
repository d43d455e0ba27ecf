package org.camber.effects.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.effects.SyntheticRuns;
import org.camber.effects.analysis.EffectsResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Settings that were recorded as they really were count as the levels that were planned. The runs are synthetic. */
class NominalDesignTest {

    private final Random random = new Random(16);

    private static Optional<List<Double>> levels(String settings) {
        double[] values = Arrays.stream(settings.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return NominalLevels.of(SyntheticRuns.ofColumns(values, values).runs(), 0)
                .map(NominalLevels::levels);
    }

    /** Runs whose settings are recorded with an error of 2 % of the half-range. */
    private SyntheticRuns recorded(List<double[]> planned, ToDoubleFunction<double[]> truth) {
        return SyntheticRuns.ofColumns(
                planned.stream()
                        .mapToDouble(x -> truth.applyAsDouble(x) + 0.2 * random.nextGaussian())
                        .toArray(),
                IntStream.range(0, planned.get(0).length)
                        .mapToObj(j -> planned.stream()
                                .mapToDouble(x -> 160 + 10 * x[j] + 0.2 * random.nextGaussian())
                                .toArray())
                        .toArray(double[][]::new));
    }

    private static List<double[]> cubeWithCentres() {
        List<double[]> points = SyntheticRuns.factorial(2, 2, 2);
        points.addAll(Collections.nCopies(4, new double[3]));
        return points;
    }

    @Test
    void findsRoundLevels() {
        assertThat(levels("150.2 170.1 149.7 170.4 150.3 170.3 149.5 169.6")).contains(List.of(150.0, 170.0));
        assertThat(levels("-1.01 -0.98 0.01 0.02 -0.02 0.99 1.02")).contains(List.of(-1.0, 0.0, 1.0));
        assertThat(levels("9.9 9.9 10 10 10 10 10.1 10.1 19.9 19.9 20 20 20 20 20.1 20.1"))
                .contains(List.of(10.0, 20.0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "150 150 150 170 170 170",
                "0.001 0.001 0.01 0.01 0.1 0.1 1 1",
                "0 0.001 0.01 0.1 1 1 1",
                "0.00101 0.00098 0.0102 0.0099 0.098 0.101 0.99 1.02",
                "100 100 101 101 200 200",
                "100 100 100 101 101 200 200 200 201 201 201",
                "10 11 12 13 14 100",
                "1 2 3 4 5 6 7 8"
            })
    void leavesPlannedSettingsAlone(String settings) {
        assertThat(levels(settings)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 10, 14, 30})
    void findsNoLevelsInLatinHypercubes(int size) {
        for (int trial = 0; trial < 500; trial++) {
            double[] values = IntStream.range(0, size)
                    .mapToDouble(k -> 100 + k + random.nextDouble())
                    .toArray();
            assertThat(NominalLevels.of(SyntheticRuns.ofColumns(values, values).runs(), 0))
                    .isEmpty();
        }
    }

    @Test
    void twoLevelsHaveNoSquare() {
        SyntheticRuns runs = recorded(SyntheticRuns.factorial(2, 2, 2, 2), x -> x[0]);
        assertThat(runs.formula("quadratic").terms()).hasSize(10).noneMatch(Term::hasPower);
        assertThatThrownBy(() -> runs.formula("a + a^2")).hasMessageContaining("only 2 levels");
    }

    @Test
    void centrePointsShowCurvatureButNoStationaryPoint() {
        EffectsResult result = recorded(cubeWithCentres(), x -> 60 + 2 * x[0] + 3 * x[1] - 6 * x[2] * x[2])
                .effects("");
        assertThat(result.design()).contains("two-level factorial with centre points");
        assertThat(result.stationaryPoint()).isEmpty();
        assertThat(result.notes()).anyMatch(note -> note.text().contains("a at 150, 160 and 170"));
    }

    @Test
    void aCompositeKeepsItsCube() {
        List<double[]> points = cubeWithCentres();
        for (int axial = 0; axial < 6; axial++) {
            double[] point = new double[3];
            point[axial / 2] = axial % 2 == 0 ? -1.682 : 1.682;
            points.add(point);
        }
        SyntheticRuns runs = recorded(points, x -> x[0]);
        InputCoding coding = InputCoding.ofDesign(
                runs.domain(), NominalDesign.of(runs.domain(), runs.runs()).runs());
        assertThat(coding.isComposite()).isTrue();
        assertThat(coding.decode(0, 1)).isEqualTo(170);
    }
}
