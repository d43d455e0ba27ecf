package org.camber.effects.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.effects.SyntheticRuns;
import org.camber.effects.regression.DesignMatrix;
import org.camber.effects.regression.Estimability;
import org.camber.effects.regression.SeparableTerms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheffeTermsTest {
    /** The components a, b and c, and a process input d of three levels. */
    private static final SyntheticRuns RUNS =
            SyntheticRuns.of(SyntheticRuns.lattice(3, 5, 3), x -> x[0]).withMixture(3);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            linear | d
            a + b + a*b | a*b
            interactions | a*b a*c a*d b*c b*d c*d
            quadratic | a*b a*c a*d b*c b*d c*d d^2
            linear*linear | a*d b*d c*d
            linear + a*d + b*d + c*d | a*d b*d c*d
            Special-Cubic * linear | a*b a*c a*d b*c b*d c*d a*b*c a*b*d a*c*d b*c*d a*b*c*d
            b*a*( b - "a" ) + a^2 | a^2 a*b*(a-b)
            """)
    void beginsEveryModelWithTheLinearBlending(String text, String further) {
        List<Term> terms = RUNS.formula(text).terms();
        assertThat(String.join(" ", RUNS.names(terms))).isEqualTo("linear blending " + further);
        assertThat(RUNS.formula(TermFormula.write(terms, RUNS.domain())).terms())
                .isEqualTo(terms);
    }

    /** On the simplex of q components, the polynomials of degree n have C(q - 1 + n, n) coefficients. */
    @ParameterizedTest
    @CsvSource({"1, 4", "2, 10", "3, 20", "4, 35", "5, 56"})
    void spansEveryPolynomialOfADegreeWithIndependentColumns(int degree, int coefficients) {
        SyntheticRuns runs =
                SyntheticRuns.of(SyntheticRuns.lattice(4, 5), x -> x[0]).withMixture(4);
        List<Term> terms = TermCandidates.of(runs.domain(), runs.runs()).upToDegree(degree);
        DesignMatrix matrix = DesignMatrix.of(InputCoding.ofRanges(runs.domain()), runs.runs(), terms, Progress.NONE);
        Estimability found = Estimability.of(matrix, terms);
        assertThat(terms).allMatch(found::isComplete);
        assertThat(runs.runs().size() - found.residualDf()).isEqualTo(coefficients);
    }

    @Test
    void leavesOutAllOfATangleRatherThanTheLastComponents() {
        List<double[]> blends = new ArrayList<>(SyntheticRuns.lattice(3, 2));
        blends.addAll(
                List.of(new double[] {4, 1, 1}, new double[] {1, 4, 1}, new double[] {1, 1, 4}, new double[] {2, 2, 2})
                        .stream()
                        .map(sixths ->
                                Arrays.stream(sixths).map(count -> count / 6).toArray())
                        .toList());
        SyntheticRuns runs = SyntheticRuns.of(blends, x -> x[0]).withMixture(3);
        SeparableTerms found = SeparableTerms.of(
                runs.matrix("full cubic"), runs.formula("full cubic").terms(), List.of());
        assertThat(found.kept()).isEqualTo(runs.formula("special cubic").terms());
        assertThat(runs.names(found.leftOut())).containsExactly("a*b*(a-b)", "a*c*(a-c)", "b*c*(b-c)");
    }

    @Test
    void refusesADifferenceOfAnythingButTheTermsTwoComponents() {
        for (String text : List.of("a*(a-b)", "a*d*(a-d)", "a*b*(a-a)", "a*b*(a-b)*(a-b)")) {
            assertThatThrownBy(() -> RUNS.formula(text))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("as in a*b*(a-b)");
        }
    }

    @Test
    void renamesTheComponentsOfADifferenceAndNoKeyword() {
        UnaryOperator<String> rename =
                name -> Map.of("a", "fine sand", "linear", "x").getOrDefault(name, name);
        assertThat(TermFormula.rename("quadratic*linear + a*b*(a-b)", rename))
                .isEqualTo("quadratic*linear + \"fine sand\"*b*(\"fine sand\"-b)");
    }
}
