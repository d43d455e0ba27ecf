package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.doe.StudyCases.coded;
import static org.camber.doe.StudyCases.plan;
import static org.camber.doe.StudyCases.refused;
import static org.camber.doe.StudyCases.request;
import static org.camber.doe.StudyCases.values;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.design.DesignRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The arrays have the rows that Taguchi's tables have, and the columns that his linear graphs advise. */
class OrthogonalArraysTest {
    /** Factors x0, x1 and so on, with the values from 1 to each digit. */
    private static DesignRequest levels(String digits) {
        return request(IntStream.range(0, digits.length())
                .mapToObj(j -> IntStream.rangeClosed(1, digits.charAt(j) - '0')
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining(",", "x" + j + "=", "")))
                .toArray(String[]::new));
    }

    private static Design array(DesignRequest request) {
        return plan("orthogonal-array", request);
    }

    private static List<String> rows(Design design) {
        double[] order = values(design.table(), "std_order");
        return IntStream.range(0, order.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> order[row]))
                .map(row -> design.factors().stream()
                        .map(name -> design.table().column(name).text(row))
                        .collect(Collectors.joining()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "222,4,1,111 122 212 221",
        "2222222,8,3,1221122 1222211 2121212 2122121",
        "42222,8,3,21122 22211 31212",
        "3333,9,4,2123 2231 2312 3132",
        "22222222222,12,6,12221221211 21221122121 21212221112 21122212211 22211112212",
        "222222222222222,16,8,122221122111122 212121212121212",
        "44444,16,5,21234 22143 23412 24321 31342",
        "23333333,18,7,13121323 13232131 13313212 21133221",
        "3333333333333,27,25,3321132321213 3321213132321 3321321213132"
    })
    void theSmallestArrayHasThePublishedRows(String digits, int runs, int firstRow, String published) {
        List<String> rows = rows(array(levels(digits)));
        assertThat(rows).hasSize(runs);
        assertThat(String.join(" ", rows.subList(firstRow - 1, runs))).startsWith(published);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"22222222222", "23333333", "6333333", "44444", "442222", "3333333333333", "22333", "3222", "533"
            })
    void anyTwoFactorsMeetInProportion(String digits) {
        List<String> rows = rows(array(levels(digits)));
        for (String row : rows) {
            for (int i = 0; i < digits.length(); i++) {
                assertThat(rows).extracting(each -> each.charAt(0)).contains(digits.charAt(0));
                for (int j = 0; j < i; j++) {
                    assertThat(alike(rows, row, i, j) * rows.size())
                            .isEqualTo(alike(rows, row, i, i) * alike(rows, row, j, j));
                }
            }
        }
    }

    private static long alike(List<String> rows, String row, int i, int j) {
        return rows.stream()
                .filter(other -> other.charAt(i) == row.charAt(i) && other.charAt(j) == row.charAt(j))
                .count();
    }

    @Test
    void columnsKeepInteractionsOffMainEffects() {
        Design four = array(coded(4));
        assertThat(four.notes()).containsExactly("Columns of L8: x0 in 1, x1 in 2, x2 in 4, x3 in 7.");
        assertThat(four.resolution()).hasValue(4);
        assertThat(four.aliases()).containsExactly("x0*x1 = x2*x3", "x0*x2 = x1*x3", "x0*x3 = x1*x2");
        assertThat(array(coded(5).withOption("array", "l16")).notes().get(0)).endsWith("x3 in 8, x4 in 15.");
        assertThat(array(coded(4).withRuns(27)).notes())
                .containsExactly(
                        "Columns of L27: x0 in 1, x1 in 2, x2 in 5, x3 in 9.",
                        "The main effects are free of the interactions of two factors.");
    }

    @Test
    void whatIsAliasedIsSaid() {
        // The third column of L4 is high where the first two differ.
        assertThat(array(coded(3)).aliases()).contains("x2 = -x0*x1");
        assertThat(array(levels("333")).notes()).contains("x0*x1 is partly aliased with x2.");
        assertThat(array(levels("23333333")).notes().get(1))
                .startsWith("Every interaction of two factors, except x0*x1, is partly aliased");
    }

    @Test
    void rangesTakeTheArraysLevels() {
        assertThat(values(array(request("T=100..200", "steel=A,B,C")).table(), "T"))
                .containsOnly(100, 150, 200);
        assertThat(array(coded(4).withOption("levels", "3")).description()).endsWith("L9");
        assertThat(rows(array(coded(8).withOption("array", "L18")))).hasSize(18);
        assertThat(array(levels("233").withOption("array", "L9")).notes().get(1))
                .startsWith("The array has more levels than x0");
    }

    @Test
    void whatDoesNotFitIsRefusedWithWhatDoes() {
        refused(
                () -> array(levels("33333").withOption("array", "L9")),
                "L9 holds 4 factors",
                "5 factors of 3 levels, take L18");
        refused(() -> array(levels("77")), "No array", "d-optimal");
        refused(() -> array(levels("33333").withRuns(17)), "18 or 27", "Take 18");
    }
}
