package org.camber.solver.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.camber.solver.internal.fit.LinkedProblems.EXACT;
import static org.camber.solver.internal.fit.LinkedProblems.frame;
import static org.camber.solver.internal.fit.LinkedProblems.problem;
import static org.camber.solver.internal.fit.LinkedProblems.solve;
import static org.camber.solver.internal.fit.LinkedProblems.worstViolation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Verdict;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.options.Accuracy;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.LinkFunction;
import org.camber.solver.shared.surface.LogisticLink;
import org.camber.solver.shared.surface.Polynomial;
import org.camber.solver.shared.surface.PolynomialSurface;
import org.camber.solver.shared.surface.PowerLink;
import org.camber.solver.shared.surface.UnitScale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LinkedFitTest {
    static List<LinkFunction> links() {
        return LinkedProblems.links();
    }

    private static double wavy(double[] x) {
        return 5 + 1.5 * (x[0] - 2) + 1.2 * Math.sin(4 * x[0]) - Math.cos(2 * x[1]);
    }

    /** The runs alone break the rules, and the fit obeys them at full degree. */
    private static ConstrainedSolution assertEnforced(LeastSquaresProblem problem, String... rules) {
        ConstrainedSolution solution = solve(problem, EXACT, rules);
        Polynomial free = new Polynomial(
                problem.frame(), problem.basis(), problem.objective().minimiser());
        assertThat(worstViolation(free, solution.requirements())).isGreaterThan(1e-3);
        assertThat(worstViolation(solution.surface().polynomial(), solution.requirements()))
                .isLessThan(1e-9);
        assertThat(solution.problem().basis().degree())
                .isEqualTo(problem.basis().degree());
        return solution;
    }

    @ParameterizedTest
    @MethodSource("links")
    void keepsTrendsAndBounds(LinkFunction link) {
        assertEnforced(
                problem(frame(link, 2, false), 5, LinkedFitTest::wavy), "y increases with a", "y between 3 and 7");
    }

    @Test
    void aBoundAtOrBeyondAnAsymptoteCostsNothing() {
        LeastSquaresProblem problem =
                problem(frame(new LogisticLink(new Interval(0, 10)), 2, false), 5, LinkedFitTest::wavy);
        assertThat(solve(problem, EXACT, "y between 0 and 10", "y >= -1")
                        .surface()
                        .polynomial()
                        .weights())
                .containsExactly(problem.objective().minimiser());
        assertThatThrownBy(() -> solve(problem, EXACT, "y >= 10")).isInstanceOf(UnsolvableException.class);
    }

    @Test
    void aPowerIsKeptPositiveWithoutAnyRuleAndNothingIsProvedWhereItIsNot() {
        for (PowerLink.Power power : PowerLink.Power.values()) {
            PowerLink link = new PowerLink(power, LinkedProblems.RESPONSES);
            CoordinateFrame frame = frame(link, 1, false);
            Basis line = Basis.upTo(frame.domain(), 1, new int[] {1}, 1);
            double[] steep = {0, 3};
            LeastSquaresProblem problem = new LeastSquaresProblem(
                    frame,
                    line,
                    LeastSquares.of(new double[] {1, 1}, steep),
                    2,
                    OptionalDouble.empty(),
                    Optional.empty(),
                    List.of());

            for (Accuracy accuracy : List.of(EXACT, Accuracy.DRAFT)) {
                Polynomial fitted = solve(problem, accuracy).surface().polynomial();
                assertThat(fitted.predict(new double[] {1})).isPositive();
                assertThat(fitted.predict(new double[] {3})).isPositive();
            }
            assertThat(new PolynomialSurface(new Polynomial(frame, line, steep))
                            .check(
                                    LinkedProblems.rules("y increases with a")
                                            .get(0)
                                            .constraints(frame.domain()),
                                    Progress.NONE))
                    .singleElement()
                    .isInstanceOf(Verdict.Undecided.class);
        }
    }

    private static Stream<Arguments> cases(List<List<String>> rules) {
        return links().stream()
                .flatMap(link -> Stream.of(false, true)
                        .flatMap(logarithms -> rules.stream().map(lines -> Arguments.of(link, logarithms, lines))));
    }

    static Stream<Arguments> inTwoInputs() {
        return cases(List.of(
                List.of("y is convex in a", "y is concave in b"),
                List.of("y is concave in a", "y increases with a"),
                List.of("slope of y in a between 0.5 and 2"),
                List.of("slope of y in a between -1 and 0", "y <= 6"),
                List.of("slope of y in a increases with b"),
                List.of("y is s-shaped in a"),
                List.of("y peaks in b", "y is concave in a"),
                List.of("y = 3 where a = 1", "y is concave in b", "y increases with a")));
    }

    @ParameterizedTest
    @MethodSource("inTwoInputs")
    void keepsSlopeLimitsAndCurvatures(LinkFunction link, boolean logarithms, List<String> rules) {
        assertEnforced(problem(frame(link, 2, logarithms), 5, LinkedFitTest::wavy), rules.toArray(String[]::new));
    }

    static Stream<Arguments> inOneInput() {
        return cases(List.of(
                List.of("y is s-shaped in a", "y increases with a"),
                List.of("y is s-shaped in a at 2.2"),
                List.of("slope of y in a = 1 where a = 2", "y is concave in a"),
                List.of("slope of y in a >= 2 where a <= 2", "slope of y in a <= 2 where a >= 2")));
    }

    @ParameterizedTest
    @MethodSource("inOneInput")
    void meetsANonlinearEquationAtAPoint(LinkFunction link, boolean logarithms, List<String> rules) {
        assertEnforced(
                problem(
                        frame(link, 1, logarithms),
                        8,
                        x -> 2 + 6 / (1 + Math.exp(-5 * (x[0] - 1.8))) + 0.3 * Math.sin(9 * x[0])),
                rules.toArray(String[]::new));
    }

    /** A logistic in a straight line has the true shape, with its turn at 1.8. */
    @Test
    void findsTheTurnOfADoseResponseCurve() {
        LeastSquaresProblem problem = problem(
                frame(new LogisticLink(new Interval(0, 10)), 1, false), 6, x -> 10 / (1 + Math.exp(-4 * (x[0] - 1.8))));
        ConstrainedSolution solution = solve(problem, EXACT, "y is s-shaped in a", "y increases with a");

        Interval turn = solution.requirements().get(0).found().orElseThrow();
        assertThat(turn.isPoint()).isTrue();
        assertThat(turn.low()).isBetween(1.74, 1.86);
        assertThat(solution.surface().predict(2.5)).isCloseTo(10 / (1 + Math.exp(-2.8)), within(0.1));
    }

    @Test
    void withFurtherInputsAnSShapeTurnsInAnIntervalAndNeverAtAPoint() {
        LeastSquaresProblem problem = problem(
                frame(new LogisticLink(new Interval(0, 10)), 2, false),
                3,
                x -> 10 / (1 + Math.exp(-4 * (x[0] - 2) - 0.4 * (x[1] - 2))));

        Interval turn = solve(problem, EXACT, "y is s-shaped in a")
                .requirements()
                .get(0)
                .found()
                .orElseThrow();
        assertThat(turn.contains(2) && turn.width() > 0.1).isTrue();
        assertThatThrownBy(() -> solve(problem, Accuracy.DRAFT, "y is s-shaped in a at 2"))
                .isInstanceOfSatisfying(
                        UnsolvableException.class,
                        failure -> assertThat(failure.isInfeasible()).isTrue());
    }

    /** The square of a is convex, and its logarithm is concave. */
    @Test
    void anExponentialIsHeldToTheResponsesConvexityAndNotItsLogarithms() {
        LeastSquaresProblem problem =
                problem(frame(UnitScale.logarithmic(LinkedProblems.RESPONSES, 0), 1, false), 4, x -> x[0] * x[0]);
        Polynomial fitted = solve(problem, EXACT, "y is convex in a").surface().polynomial();

        assertThat(fitted.predict(new double[] {2})).isCloseTo(4, within(0.06));
        assertThat(fitted.predict(new double[] {1}) * fitted.predict(new double[] {3}))
                .isLessThan(11);
    }

    @ParameterizedTest
    @MethodSource("links")
    void aStatedToleranceHoldsInTheTablesUnits(LinkFunction link) {
        LeastSquaresProblem problem = problem(frame(link, 2, true), 5, LinkedFitTest::wavy);
        ConstrainedSolution solution = solve(
                problem,
                new Accuracy(0.01, OptionalInt.empty(), true),
                "y is concave in a",
                "y increases with a",
                "y <= 6");
        assertThat(worstViolation(solution.surface().polynomial(), solution.requirements()))
                .isLessThanOrEqualTo(0.01);
    }

    @ParameterizedTest
    @MethodSource("links")
    void rulesThatContradictEachOtherEndAsInfeasible(LinkFunction link) {
        LeastSquaresProblem problem = problem(frame(link, 2, false), 4, LinkedFitTest::wavy);
        assertThatThrownBy(() -> solve(problem, EXACT, "slope of y in a >= 2", "y between 4 and 6"))
                .isInstanceOfSatisfying(
                        UnsolvableException.class,
                        failure -> assertThat(failure.isInfeasible()).isTrue());
    }

    /** With so much noise, the draws are as wide as the rules allow. */
    @ParameterizedTest
    @MethodSource("links")
    void drawsFromThePosteriorKeepToASlopeLimit(LinkFunction link) {
        LeastSquaresProblem problem = problem(frame(link, 1, false), 3, x -> 5);
        assertThat(spreadOfSlope(solve(problem, Accuracy.DRAFT, "slope of y in a between -0.1 and 0.1")))
                .isLessThan(spreadOfSlope(solve(problem, Accuracy.DRAFT)) / 2);
    }

    private static double spreadOfSlope(ConstrainedSolution solution) {
        return Math.sqrt(
                solution
                        .deviations(
                                solution.problem().objective(),
                                solution.surface().polynomial(),
                                1,
                                32,
                                Progress.NONE)
                        .stream()
                        .mapToDouble(row -> row[1] * row[1])
                        .sum());
    }

    @Test
    void onlyAnUnreachableBoundOrANonlinearEquationOnAFaceDoesNotCarryOver() {
        CoordinateFrame frame = frame(new LogisticLink(new Interval(0, 10)), 2, false);
        Link link = new Link(frame);
        Function<String, Constraint> constraint = rule ->
                LinkedProblems.rules(rule).get(0).constraints(frame.domain()).get(0);

        assertThat(Stream.of("y >= 0", "y = 5", "y decreases with a", "slope of y in a = 0 where a = 1")
                        .map(constraint))
                .allMatch(link::carriesOver)
                .allMatch(link::isLinear);
        assertThat(Stream.of("y is convex in a", "slope of y in a <= 1", "slope of y in a = 1 where a = 1 and b = 1")
                        .map(constraint))
                .allMatch(link::carriesOver)
                .noneMatch(link::isLinear);
        assertThat(Stream.of("y >= 10", "y = 0 where a = 1", "slope of y in a = 1 where a = 1")
                        .map(constraint))
                .noneMatch(link::carriesOver);
    }
}
