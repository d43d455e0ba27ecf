package org.camber.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.camber.reference.ReferenceCases.SMALL;
import static org.camber.reference.ReferenceCases.cell;
import static org.camber.reference.ReferenceCases.fit;
import static org.camber.reference.ReferenceCases.listing;
import static org.camber.reference.ReferenceCases.numbers;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.model.Listing;
import org.camber.core.model.Model;
import org.camber.core.model.Uncertainty;
import org.camber.core.model.Verdict;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;

/**
 * The values for {@link ReferenceCases#SMALL} are from scikit-learn 1.2.1, on {@code PolynomialFeatures(degree,
 * include_bias=False)} of the inputs coded as (a - 5) / 5 and b - 2: {@code LinearRegression}, {@code Ridge}, and
 * {@code cross_val_predict} with {@code LeaveOneOut} and {@code LeaveOneGroupOut}. Tests and intervals are from the
 * inverse of X'X in NumPy and the distributions of SciPy 1.10.1.
 */
class RegressionTest {
    private static final Offset<Double> CLOSE = within(1e-9);

    @Test
    void testsEachCoefficient() {
        Listing coded = listing(fit(SMALL, "polynomial degree=2"), "coded_coefficients");

        assertThat(ReferenceCases.texts(coded, 0)).containsExactly("constant", "a", "b", "a^2", "a*b", "b^2");
        assertThat(numbers(coded, "estimate"))
                .containsExactly(
                        new double[] {
                            5.911893521734,
                            1.390813812978,
                            0.7494922985444,
                            -3.680628755446,
                            0.7772233489921,
                            0.0899476003008
                        },
                        CLOSE);
        assertThat(numbers(coded, "t"))
                .containsExactly(
                        new double[] {
                            45.10570429443,
                            9.316104398793,
                            5.988651744258,
                            -13.93672137959,
                            3.61191331124,
                            0.3989932483165
                        },
                        CLOSE);
        assertThat(cell(coded, "constant", "p")).isCloseTo(6.445111170989e-11, within(1e-20));
        assertThat(cell(coded, "b^2", "p")).isCloseTo(0.7003369000393, CLOSE);
    }

    @Test
    void testsLackOfFitAndPredictsItsOwnR2() {
        Model model = fit(SMALL, "polynomial degree=2");
        Listing anova = listing(model, "anova");
        Listing summary = listing(model, "summary");

        assertThat(numbers(anova, "df")).containsExactly(5, 2, 3, 8, 6, 2, 13);
        assertThat(cell(anova, "lack of fit", "sum of squares")).isCloseTo(0.5014211385919, CLOSE);
        assertThat(cell(anova, "pure error", "sum of squares")).isCloseTo(0.1866666666667, CLOSE);
        assertThat(cell(anova, "lack of fit", "F")).isCloseTo(0.8953948903426, CLOSE);
        assertThat(cell(anova, "lack of fit", "p")).isCloseTo(0.6130308594127, CLOSE);
        assertThat(cell(summary, "adjusted R²", "value")).isCloseTo(0.967431608094, CLOSE);
        assertThat(cell(summary, "predicted R²", "value")).isCloseTo(0.8920011438029, CLOSE);
        assertThat(cell(summary, "PRESS", "value")).isCloseTo(3.707832159365, CLOSE);
    }

    @Test
    void givesTheClassicalIntervals() {
        Uncertainty uncertainty = ReferenceCases.reread(fit(SMALL, "polynomial degree=2"))
                .uncertainty()
                .orElseThrow();
        Interval run = uncertainty.newRun(ReferenceCases.POINTS.get(0), 0.95);
        Interval mean = uncertainty.mean(ReferenceCases.POINTS.get(0), 0.95);

        // The model file keeps five digits of the covariance.
        assertThat(new double[] {run.low(), run.high(), mean.low(), mean.high()})
                .containsExactly(
                        new double[] {3.390136553773, 4.886615475096, 3.818242308551, 4.458509720319}, within(1e-5));
    }

    @Test
    void takesTheLeastNormWhereTermsExceedRuns() {
        Model model = fit(SMALL.select(IntStream.range(0, 11).toArray()), "polynomial degree=4");

        assertThat(ReferenceCases.predictions(model.surface()))
                .containsExactly(new double[] {4.008895271913, 7.11304384373, -6.03983206051}, CLOSE);
        assertThat(model.surface().uncertainty()).isEmpty();
        assertThat(listing(model, "coded_coefficients")
                        .table()
                        .column("standard error")
                        .missingCount())
                .isEqualTo(15);
        assertThat(model.warnings()).anyMatch(warning -> warning.contains("only 11 of 15 terms"));
    }

    /** The half fraction with d = abc, in units whose coding rounds. */
    private static Table fraction(int replicates) {
        List<double[]> points = new ArrayList<>();
        for (int run = 0; run < 8 * replicates; run++) {
            int odd = Integer.bitCount(run % 8) % 2;
            points.add(new double[] {1000.1 + 0.2 * (run % 2), run / 2 % 2, run / 4 % 2, odd});
        }
        Random noise = new Random(1);
        return ReferenceCases.table(points, x -> 5 * x[1] + 4 * x[2] * x[3] + 0.1 * noise.nextGaussian());
    }

    @Test
    void namesTheAliasesOfAFraction() {
        Model model = fit(fraction(2), "polynomial degree=2");
        Listing aliases = listing(model, "aliases");

        assertThat(ReferenceCases.texts(aliases, 0)).containsExactly("b*c", "b*d", "c*d");
        assertThat(ReferenceCases.texts(aliases, 1)).containsExactly("a*d", "a*c", "a*b");
        assertThat(cell(listing(model, "coded_coefficients"), "a*b", "estimate"))
                .isCloseTo(1, within(0.1));
        assertThat(listing(model, "coded_coefficients").table().rowCount()).isEqualTo(8);
    }

    @Test
    void testsOnlyWhatTheRunsDetermine() {
        Table ten = fraction(2).select(IntStream.range(0, 10).toArray());
        Listing coded = listing(fit(ten, "polynomial degree=2"), "coded_coefficients");

        assertThat(cell(coded, "b", "standard error")).isPositive();
        assertThat(cell(coded, "a*b", "standard error")).isNaN();
        assertThat(cell(coded, "c*d", "standard error")).isNaN();
        assertThat(cell(coded, "a*b", "estimate")).isCloseTo(cell(coded, "c*d", "estimate"), CLOSE);
    }

    @Test
    void givesEachLevelItsDepartureFromTheirMean() {
        Model model = fit(ReferenceCases.steels(), "polynomial degree=2");
        Listing real = listing(model, "real_coefficients");

        assertThat(cell(real, "constant", "estimate")).isCloseTo(3, CLOSE);
        assertThat(cell(real, "a", "estimate")).isCloseTo(2, CLOSE);
        assertThat(cell(real, "[steel = R]", "estimate")).isCloseTo(3, CLOSE);
        assertThat(cell(real, "a*[steel = Q]", "estimate")).isCloseTo(-3, CLOSE);
        assertThat(cell(real, "a", "t")).as("an exact fit has no test").isNaN();
        assertThat(model.predict(0.3, 2)).isCloseTo(7.5, CLOSE);
    }

    @Test
    void findsTheDegreeOfANoisyCubic() {
        Random noise = new Random(3);
        Table table =
                ReferenceCases.random(80, 2, x -> 9 * Math.pow(x[0] - 0.5, 3) + x[1] + 0.01 * noise.nextGaussian());

        assertThat(fit(table, "polynomial").surface().description()).endsWith("degree 3");
        assertThat(fit(table, "ridge").surface().description()).endsWith("degree 3");
    }

    @Test
    void shrinksAsScikitLearnDoes() {
        assertThat(ReferenceCases.predictions(
                        fit(SMALL, "ridge degree=3 lambda=0.3").surface()))
                .containsExactly(new double[] {4.207794371425, 6.605422919943, 2.633642128702}, CLOSE);
        assertThat(ReferenceCases.predictions(
                        fit(SMALL, "ridge degree=5 lambda=0.003").surface()))
                .containsExactly(new double[] {3.991571414903, 7.230624825906, -9.999601166443}, CLOSE);
    }

    @Test
    void choosesThePenaltyByLeavingOutSettings() {
        assertThat(fit(SMALL, "ridge degree=3").notes()).contains("Cross-validation chose λ = 0.056.");
    }

    @Test
    void provesOrRefutesRulesThatItDidNotEnforce() {
        Table table = ReferenceCases.random(20, 2, x -> x[0] - Math.pow(x[1] - 0.75, 2));
        Model model = fit(table, "polynomial degree=2", "y increases with a", "y increases with b");

        assertThat(ReferenceCases.verdicts(model)).containsExactly("proved", "violated");
        assertThat(((Verdict.Violated) model.findings().get(1).verdict()).amount())
                .isCloseTo(0.5, CLOSE);
        assertThat(ReferenceCases.check(model, "y increases with b where b <= 0.7")
                        .isProved())
                .isTrue();
        assertThat(model.warnings()).anyMatch(warning -> warning.contains("enforces no rules"));
    }

    @Test
    void refusesTooManyTerms() {
        assertThatThrownBy(() -> fit(ReferenceCases.random(10, 6, x -> x[0]), "ridge degree=9"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("5005 terms");
    }
}
