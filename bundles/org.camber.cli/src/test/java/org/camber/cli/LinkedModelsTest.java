package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Model;
import org.camber.core.model.Response;
import org.camber.core.model.Surface;
import org.camber.core.shared.wording.ModelWording;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.LinkFunction;
import org.camber.solver.shared.surface.LogisticLink;
import org.camber.solver.shared.surface.Polynomial;
import org.camber.solver.shared.surface.PolynomialSurface;
import org.camber.solver.shared.surface.PowerLink;
import org.camber.solver.shared.surface.UnitScale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Equations and exports under every link, against the link's formula as the test writes it. */
class LinkedModelsTest {
    private static final Domain DOMAIN =
            new Domain(new Response("y", "", new Interval(4, 100)), List.of(Exported.numeric("x", 0, 10)));

    /** Inside the domain, outside it, and so far outside that the exponential of the polynomial overflows. */
    private static final List<double[]> POINTS = DoubleStream.of(0, 2.5, 7, 10, -3, 14, -40, 40, -3000, 3000)
            .mapToObj(x -> new double[] {x})
            .toList();

    @TempDir
    Path folder;

    /** A link of the polynomial u = (x - 5) / 10, with the response as a function of x. */
    record Case(LinkFunction link, DoubleUnaryOperator truth, String equation, String description) {
        Model model() {
            CoordinateFrame frame = new CoordinateFrame(DOMAIN, List.of(UnitScale.even(new Interval(0, 10))), link);
            Basis line = Basis.upTo(DOMAIN, 1, new int[] {1}, 0);
            return Exported.of(new PolynomialSurface(new Polynomial(frame, line, new double[] {0, 0.5})), DOMAIN);
        }

        @Override
        public String toString() {
            return equation;
        }
    }

    static Stream<Case> cases() {
        return Stream.of(
                new Case(
                        new LogisticLink(new Interval(0, 90)),
                        x -> 90 / (1 + Math.exp(2 - 0.4 * x)),
                        "y = 90 / (1 + exp(-(-2 + 0.4*x)))",
                        "polynomial of degree 1 inside a logistic curve between 0 and 90"),
                new Case(
                        new LogisticLink(new Interval(-5, 95.5)),
                        x -> -5 + 100.5 / (1 + Math.exp(2 - 0.4 * x)),
                        "y = -5 + 100.5 / (1 + exp(-(-2 + 0.4*x)))",
                        "polynomial of degree 1 inside a logistic curve between -5 and 95.5"),
                new Case(
                        UnitScale.logarithmic(new Interval(12 + 3 * Math.exp(-1), 12 + 3 * Math.exp(3)), 12),
                        x -> 12 + 3 * Math.exp(0.2 * x),
                        "y = 12 + 3 * exp(0.2*x)",
                        "polynomial of degree 1 for ln(y - 12)"),
                new Case(
                        UnitScale.logarithmic(new Interval(90 - 20 * Math.E, 90 - 20 * Math.exp(-3)), 90),
                        x -> 90 - 20 * Math.exp(-0.2 * x),
                        "y = 90 - 20 * exp(-0.2*x)",
                        "polynomial of degree 1 for ln(90 - y)"),
                new Case(
                        new PowerLink(PowerLink.Power.SQUARE_ROOT, new Interval(4, 100)),
                        x -> Math.pow(Math.max(0, 4 + 0.4 * x), 2),
                        "y = max(0, 4 + 0.4*x)^2",
                        "square of a polynomial of degree 1"),
                new Case(
                        new PowerLink(PowerLink.Power.INVERSE, new Interval(4, 100)),
                        x -> x < 0.19 / 0.012 ? 1 / (0.19 - 0.012 * x) : Double.NaN,
                        "y = 1 / (0.19 - 0.012*x)",
                        "reciprocal of a polynomial of degree 1"));
    }

    static Stream<Arguments> exports() {
        return cases().flatMap(linked -> Stream.of(ExportTarget.values()).map(target -> Arguments.of(target, linked)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theEquationHasTheResponseOnItsLeft(Case linked) {
        Surface surface = linked.model().surface();
        assertThat(surface.equation()).contains(linked.equation());
        assertThat(surface.description()).isEqualTo(linked.description());
        assertThat(ModelWording.method(linked.model())).doesNotContain("logarithm");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void onlyWhatTheReleasedFormCanSayIsOfferedInIt(Case linked) {
        assertThat(linked.model().surface().expansion().isPresent()).isEqualTo(linked.link() instanceof UnitScale);
    }

    @ParameterizedTest
    @MethodSource("exports")
    void anExportFollowsTheLinkFarOutsideTheDomain(ExportTarget target, Case linked) throws Exception {
        Model model = linked.model();
        List<ExportTarget.Answer> answers = target.run(model, POINTS, folder);
        assertThat(answers).hasSameSizeAs(POINTS);
        for (int i = 0; i < POINTS.size(); i++) {
            double expected = linked.truth().applyAsDouble(POINTS.get(i)[0]);
            if (Double.isNaN(expected)) {
                assertThat(answers.get(i).value()).isNaN();
                assertThat(model.predict(POINTS.get(i))).isNaN();
            } else {
                Offset<Double> close = within(1e-11 * Math.max(1, Math.abs(expected)));
                assertThat(answers.get(i).value()).isCloseTo(expected, close);
                assertThat(model.predict(POINTS.get(i))).isCloseTo(expected, close);
            }
        }
    }
}
