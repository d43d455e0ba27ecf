package org.camber.solver.shared.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Response;
import org.camber.core.model.Verdict;
import org.camber.solver.shared.algebra.MultiIndexSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The polynomial is x / 2 at the first level, and at the third it is greater by {@code gap + 0.1 x²}. */
class LevelStepVerifierTest {
    private static final Interval RANGE = new Interval(1, 4);
    private static final Domain DOMAIN = new Domain(
            new Response("y", "", RANGE),
            List.of(
                    new Factor.Numeric("x", "", new Interval(-1, 1)),
                    new Factor.Categorical("g", "", List.of("a", "b", "c"))));
    private static final Constraint RISES = new Constraint(List.of(1), Interval.atLeast(0), DOMAIN.box());

    static Stream<LinkFunction> links() {
        return Stream.of(
                UnitScale.even(RANGE),
                UnitScale.logarithmic(RANGE, 0),
                UnitScale.logarithmic(RANGE, 5),
                new LogisticLink(RANGE),
                new PowerLink(PowerLink.Power.SQUARE_ROOT, RANGE),
                new PowerLink(PowerLink.Power.INVERSE, RANGE));
    }

    /** The second level lies far below both, and plays no part. */
    private static Polynomial polynomial(LinkFunction link, double gap) {
        Basis basis = new Basis(
                MultiIndexSet.upTo(2, new int[] {2, 0}),
                List.of(
                        Basis.Member.shared(1),
                        new Basis.Member(0, List.of(new Basis.Level(1, 1))),
                        new Basis.Member(0, List.of(new Basis.Level(1, 2))),
                        new Basis.Member(2, List.of(new Basis.Level(1, 2)))));
        CoordinateFrame frame = new CoordinateFrame(DOMAIN, List.of(UnitScale.IDENTITY, UnitScale.IDENTITY), link);
        return new Polynomial(frame, basis, new double[] {0.5, -1, gap + 0.1 / 3, 0.2 / 3});
    }

    private static Verdict decide(Polynomial polynomial, Constraint constraint) {
        return new PolynomialSurface(polynomial)
                .check(List.of(constraint), Progress.NONE)
                .get(0);
    }

    @ParameterizedTest
    @MethodSource("links")
    void provesAStepThatTouchesZeroAndRefutesOneThatDipsBelow(LinkFunction link) {
        assertThat(decide(polynomial(link, 0), RISES).word()).isEqualTo("proved");
        Polynomial dipping = polynomial(link, -1e-6);
        Verdict.Violated violated = (Verdict.Violated) decide(dipping, RISES);
        assertThat(violated.at().get(0)).isCloseTo(0, within(1e-3));
        assertThat(violated.value())
                .isCloseTo(dipping.predict(new double[] {0, 2}) - dipping.predict(new double[] {0, 0}), within(1e-7));
    }

    @Test
    void provesNothingBeyondThePoleOfAnInverse() {
        assertThat(decide(polynomial(new PowerLink(PowerLink.Power.INVERSE, RANGE), 5), RISES)
                        .word())
                .isEqualTo("undecided");
    }

    @Test
    void leavesOtherLimitsUndecided() {
        Constraint steep = new Constraint(List.of(1), Interval.atLeast(1), DOMAIN.box());
        assertThat(decide(polynomial(UnitScale.even(RANGE), 0), steep).word()).isEqualTo("undecided");
    }
}
