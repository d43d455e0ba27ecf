package org.camber.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camber.reference.ReferenceCases.cell;
import static org.camber.reference.ReferenceCases.listing;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.model.Listing;
import org.camber.core.model.Model;
import org.camber.core.model.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScheffeRegressionTest {

    /** Blends of 100 in steps of 10 above these lower bounds. */
    private static List<double[]> blends(double a, double b, double c) {
        int steps = (int) (100 - a - b - c) / 10;
        return IntStream.rangeClosed(0, steps)
                .boxed()
                .flatMap(i -> IntStream.rangeClosed(0, steps - i).mapToObj(j ->
                        new double[] {a + 10 * i, b + 10 * j, c + 10 * (steps - i - j)}))
                .toList();
    }

    private static double cubic(double[] x) {
        return 0.1 * x[0]
                + 0.2 * x[1]
                + 0.3 * x[2]
                + 0.004 * x[0] * x[1]
                + 1e-4 * x[0] * x[1] * x[2]
                + 2e-4 * x[0] * x[2] * (x[0] - x[2]);
    }

    @Test
    void findsAFullCubicAndListsItAsScheffeWroteIt() {
        Model model = ReferenceCases.fit(
                ReferenceCases.table(blends(10, 20, 10), ScheffeRegressionTest::cubic), "polynomial");
        Listing real = listing(model, "real_coefficients");
        assertThat(ReferenceCases.texts(real, 0))
                .containsExactly("a", "b", "c", "a*b", "a*c", "b*c", "a*b*c", "a*b*(a-b)", "a*c*(a-c)", "b*c*(b-c)");
        assertThat(ReferenceCases.numbers(real, "estimate"))
                .containsExactly(new double[] {0.1, 0.2, 0.3, 0.004, 0, 0, 1e-4, 0, 2e-4, 0}, within(1e-10));
        assertThat(cell(listing(model, "coded_coefficients"), "a", "estimate"))
                .isCloseTo(cubic(new double[] {70, 20, 10}), within(1e-9));
        assertThat(model.surface().equation().orElseThrow().replaceAll("\\s+", " "))
                .isEqualTo("y = 0.1*a + 0.2*b + 0.3*c + 0.004*a*b + 0.0002*a^2*c + 0.0001*a*b*c - 0.0002*a*c^2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "polynomial",
                "polynomial degree=3",
                "polynomial degree=5",
                "polynomial terms=select",
                "ridge",
                "ridge degree=3 lambda=0.01"
            })
    void predictsTheSameWhicheverComponentComesLast(String method) {
        Random random = new Random(2);
        List<double[]> blends = IntStream.range(0, 9)
                .mapToObj(run -> random.doubles(2, 10, 40).toArray())
                .map(x -> new double[] {x[0], x[1], 100 - x[0] - x[1]})
                .toList();
        ToDoubleFunction<double[]> response = x -> cubic(x) + Math.sin(x[0] * x[1]);
        Model first = ReferenceCases.fit(ReferenceCases.table(blends, response), method);
        Model turned = ReferenceCases.fit(
                ReferenceCases.table(
                        blends.stream()
                                .map(x -> new double[] {x[2], x[0], x[1]})
                                .toList(),
                        x -> response.applyAsDouble(new double[] {x[1], x[2], x[0]})),
                method);
        assertThat(turned.predict(55, 20, 25)).isCloseTo(first.predict(20, 25, 55), within(1e-6));
    }

    /** The response rises with a at fixed b and c, and falls as a takes their place. */
    @Test
    void aSearchJudgesAComponentAlongCoxsDirectionAndOnlyAmongBlends() {
        Model model = ReferenceCases.fit(
                ReferenceCases.table(blends(0, 0, 0), x -> x[0] + 2 * x[1] + 3 * x[2]), "gaussian-process");
        Verdict.Violated broken = (Verdict.Violated) ReferenceCases.check(model, "y increases with a");
        assertThat(broken.at().stream().mapToDouble(Double::doubleValue).sum()).isCloseTo(100, within(1e-9));
        assertThat(ReferenceCases.check(model, "y decreases with a")).isInstanceOf(Verdict.Undecided.class);
        assertThat(ReferenceCases.check(model, "y <= 301")).isInstanceOf(Verdict.Undecided.class);
        assertThat(ReferenceCases.check(model, "y <= 299")).isInstanceOf(Verdict.Violated.class);
    }
}
