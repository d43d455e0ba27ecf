package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.doe.StudyCases.plan;
import static org.camber.doe.StudyCases.points;
import static org.camber.doe.StudyCases.refused;
import static org.camber.doe.StudyCases.request;

import java.util.Arrays;
import org.camber.core.design.DesignRequest;
import org.junit.jupiter.api.Test;

/** Fractions from the user's own generators. */
class GeneratorsTest {
    private static DesignRequest stated(String factors, String generators) {
        return request(factors.chars()
                        .mapToObj(name -> Character.toString(name) + "=-1..1")
                        .toArray(String[]::new))
                .withOption("generators", generators);
    }

    private static Design fraction(String factors, String generators) {
        return plan("fractional", stated(factors, generators));
    }

    @Test
    void theRunsAndAliasesFollowTheGeneratorsAndTheirSigns() {
        Design design = fraction("ABCDE", "D=A*B,E=-A*C");
        assertThat(Arrays.asList(points(design)))
                .hasSize(8)
                .allMatch(run -> run[3] == run[0] * run[1] && run[4] == -run[0] * run[2]);
        assertThat(design.resolution()).hasValue(3);
        assertThat(design.aliases()).contains("A = B*D = -C*E", "E = -A*C", "B*C = -D*E");
    }

    @Test
    void anyFactorMayBeGeneratedFromAnyOthers() {
        Design design = fraction("ABCDE", "A = -CD; B = -A*E");
        assertThat(design.notes()).containsExactly("Generators: A = -C*D, B = C*D*E.");
        assertThat(Arrays.asList(points(design)))
                .allMatch(run -> run[0] == -run[2] * run[3] && run[1] == -run[0] * run[4]);
    }

    @Test
    void generatorsThatAliasTwoFactorsGetTheNearestWayOut() {
        refused(() -> fraction("ABCDE", "D=A*B,E=-B*A"), "alias E with D", "Take E = A*C instead");
        refused(() -> fraction("ABCD", "D=A"), "alias D with A", "Take D = A*B*C instead");
        refused(() -> fraction("ABCD", "D=A*A"), "never change", "D = A*B*C");
        refused(() -> fraction("ABCD", "C=AB,D=AB"), "4 runs hold at most 3 factors", "Leave out the generator of D");
    }

    @Test
    void otherFaultsAreNamed() {
        refused(() -> fraction("ABCD", "C=A*D,D=B*C"), "C and D in a circle");
        refused(() -> fraction("ABCD", "D=A*X"), "no factor 'X'");
        refused(() -> fraction("ABCD", "D"), "Cannot read the generator 'D'");
        refused(() -> fraction("ABCD", "D=AB,D=AC"), "two generators");
        refused(() -> fraction("ABCDEFGHI", "I=AB"), "256 runs", "1 more generator");
        refused(() -> plan("fractional", stated("ABCD", "D=ABC").withRuns(16)), "give 8 runs, not 16");
    }
}
