package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.model.Expansion;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each export under python3, gcc, node and Apache POI. */
class ExportedValuesTest {
    @TempDir
    Path folder;

    static Stream<Arguments> exports() {
        return Stream.of(
                        Named.of("logarithmic response", Exported.GROWTH),
                        Named.of("logarithmic input and levels", Exported.STEELS),
                        Named.of("degree 20", Exported.STEEP),
                        Named.of("many terms", Exported.LARGE),
                        Named.of("hostile names", Exported.HOSTILE))
                .flatMap(model -> Stream.of(ExportTarget.values()).map(target -> Arguments.of(target, model)));
    }

    @Test
    void theModelsHaveWhatTheyAreMeantToTest() {
        assertThat(Exported.GROWTH.surface().logarithms()).contains("y");
        assertThat(Exported.STEELS.surface().logarithms()).contains("load");
        assertThat(Exported.STEELS.domain().input(1)).isInstanceOf(Factor.Categorical.class);
        assertThat(Exported.STEEP.surface().description()).endsWith("degree 20");
        assertThat(Exported.LARGE.surface().terms()).isGreaterThan(700);
        assertThat(Exported.HOSTILE.domain().size()).isEqualTo(Exported.NAMES.size() + 1);
        assertThat(Exported.HOSTILE.findings()).hasSize(1);
    }

    @ParameterizedTest
    @MethodSource("exports")
    void predictsWhatCamberPredictsAndKnowsItsDomain(ExportTarget target, Model model) throws Exception {
        List<Factor> inputs = model.domain().inputs();
        List<double[]> points = new ArrayList<>(Exported.points(inputs, 25));
        int inside = points.size();
        for (int j = 0; j < inputs.size(); j++) {
            if (inputs.get(j) instanceof Factor.Numeric factor) {
                for (int side = 0; side < 2; side++) {
                    double[] beyond = points.get(side).clone();
                    beyond[j] += (side - 0.5) * factor.range().width() * 1e-6;
                    points.add(beyond);
                }
            }
        }

        List<ExportTarget.Answer> answers = target.run(model, points, folder);

        assertThat(answers).hasSameSizeAs(points);
        double allowed = 1e-13 * model.domain().response().range().width();
        for (int i = 0; i < points.size(); i++) {
            assertThat(answers.get(i).value()).isCloseTo(model.predict(points.get(i)), within(allowed));
            assertThat(answers.get(i).inDomain()).as("point %d", i).isEqualTo(i < inside);
        }
    }

    /** y = 100 - 99 / 99^((v + 1) / 2), with v = P20(u) / 2 + u / 4 at level b, and u = 1 - log10(10 - x). */
    @ParameterizedTest
    @EnumSource
    void followsTheFormulasOfAnExpansionWithOriginsAboveTheRanges(ExportTarget target) throws Exception {
        Model model = Exported.of(
                new Expansion(
                        List.of(
                                new Expansion.Scale(new Interval(-90, 9), OptionalDouble.of(10)),
                                new Expansion.Levels()),
                        new Expansion.Scale(new Interval(1, 99), OptionalDouble.of(100)),
                        List.of(new Expansion.Term(0.5, List.of(20, 0)), new Expansion.Term(0.25, List.of(1, 2)))),
                Exported.numeric("x", -90, 9),
                new Factor.Categorical("kind", "", List.of("a", "b")));
        double[][] points = {{0, 1}, {9, 0}, {9, 1}, {-90, 1}, {11, 0}, {10, 0}, {0, 2}, {0, -1}};
        // P20(0) = 46189 / 262144, and P20(1) = P20(-1) = 1.
        double[] sums = {46189.0 / 262144 / 2, 0.5, 0.75, 0.25};

        List<ExportTarget.Answer> answers = target.run(model, List.of(points), folder);

        assertThat(answers).hasSize(points.length);
        for (int i = 0; i < sums.length; i++) {
            assertThat(answers.get(i).value()).isCloseTo(100 - 99 / Math.pow(99, (sums[i] + 1) / 2), within(1e-11));
        }
        // Beyond the origin, at it, and at levels that do not exist.
        assertThat(answers.subList(sums.length, points.length))
                .containsOnly(new ExportTarget.Answer(Double.NaN, false));
    }
}
