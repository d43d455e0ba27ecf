package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camber.doe.StudyCases.coded;
import static org.camber.doe.StudyCases.moment;
import static org.camber.doe.StudyCases.plan;
import static org.camber.doe.StudyCases.points;
import static org.camber.doe.StudyCases.refused;
import static org.camber.doe.StudyCases.request;
import static org.camber.doe.StudyCases.values;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.shared.runs.Points;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fold-overs and axial runs, which add to a design that was run. */
class FollowUpDesignsTest {
    private static DesignRequest after(String kind, DesignRequest first) {
        return DesignRequest.of(first.factors()).withExisting(plan(kind, first).table());
    }

    private static double[][] all(DesignRequest request, Design added) {
        return Stream.concat(request.existing().stream().map(Points::array), Arrays.stream(points(added)))
                .toArray(double[][]::new);
    }

    @ParameterizedTest
    @CsvSource({"fractional,7,8", "plackett-burman,9,12"})
    void aFullFoldOverFreesEveryMainEffect(String kind, int factors, int runs) {
        DesignRequest request = after(kind, coded(factors).withRuns(runs).withCentrePoints(2));
        Design design = plan("fold-over", request);
        assertThat(design.table().rowCount()).isEqualTo(runs + 2);
        double[][] all = all(request, design);
        for (int i = 0; i < factors; i++) {
            for (int j = 0; j < i; j++) {
                for (int k = 0; k < j; k++) {
                    assertThat(moment(all, i, j, k)).isZero();
                }
            }
        }
        assertThat(design.notes().get(0))
                .startsWith("It frees x0, x1, x2")
                .contains("x" + (factors - 1) + " of all interactions");
    }

    @Test
    void foldingOnOneFactorFreesItAndItsInteractions() {
        Design design =
                plan("fold-over", after("fractional", coded(7).withRuns(8)).withOption("fold-on", "x3"));
        assertThat(design.notes().get(0)).isEqualTo("It frees x3 of all interactions of two factors.");
        assertThat(design.notes().get(1)).startsWith("It separates x0*x3, x1*x3, x2*x3, x3*x4, x3*x5 and x3*x6 from");
        assertThat(design.notes()).anyMatch(note -> note.startsWith("Still aliased: x0 = "));
    }

    @Test
    void levelsAreMirroredAsTheyWereMeantToBe() {
        Table made = Table.of(List.of(
                new NumberColumn("T", "", new double[] {150, 200, 150.4, 200, 149.7, 199.6}),
                new NumberColumn("t", "", new double[] {1, 1, 3, 3, 1, 3}),
                new TextColumn("steel", "", List.of("B", "A", "A", "B", "B", "B"))));
        Table added = plan(
                        "fold-over",
                        request("T=149.7..200", "t=1..3", "steel=A,B").withExisting(made))
                .table();
        assertThat(IntStream.range(0, 6)
                        .mapToObj(row -> added.column("T").text(row)
                                + added.column("steel").text(row)
                                + added.column("t").text(row)))
                .containsOnly("200A3", "150B3", "200B1", "150A1");
    }

    @Test
    void aFoldOverThatFreesNothingIsRefused() {
        refused(
                () -> plan("fold-over", after("fractional", coded(4))),
                "same runs again",
                "Fold on one factor instead: x0, x1, x2 or x3");
        refused(() -> plan("fold-over", after("factorial", coded(3))), "full factorial already");
        refused(() -> plan("fold-over", after("box-behnken", coded(3))), "no two-level design");
        refused(() -> plan("axial-runs", after("central-composite", coded(2))), "no two-level design");
        refused(() -> plan("fold-over", coded(3)), "Name their table");
        refused(
                () -> plan(
                        "fold-over",
                        after("fractional", coded(3).withRuns(4)).withLimits(List.of("x0 + x1 + x2 >= -2"))),
                "x0 + x1 + x2 >= -2");
    }

    @Test
    void axialRunsCompleteARotatableComposite() {
        DesignRequest request = after("factorial", coded(3).withCentrePoints(4));
        Design design = plan("axial-runs", request);
        assertThat(design.table().rowCount()).isEqualTo(10);
        double[][] all = all(request, design);
        assertThat(moment(all, 0, 0, 0, 0)).isCloseTo(3 * moment(all, 0, 0, 1, 1), within(1e-3));
        assertThat(design.efficiency().orElseThrow().model()).isEqualTo(Layout.Order.QUADRATIC);
        assertThat(design.warnings().get(0)).contains("outside the given ranges");
    }

    @Test
    void orthogonalAxialRunsHaveTheSameMeanSquareInBothBlocks() {
        Design design = plan(
                "axial-runs",
                after("factorial", coded(3).withCentrePoints(4))
                        .withCentrePoints(2)
                        .withOption("alpha", "orthogonal"));
        assertThat(moment(points(design), 1, 1) / 8).isCloseTo(8.0 / 12, within(1e-4));
    }

    @Test
    void axialRunsStayWithinRangesOrLimitsIfAsked() {
        DesignRequest request = after("factorial", request("c=1..9 step 0.5", "T=100..200", "steel=A,B"));
        Design faces = plan("axial-runs", request.withOption("alpha", "face-centred"));
        assertThat(values(faces.table(), "c")).hasSize(11).containsOnly(1, 5, 9);
        assertThat(faces.warnings()).isEmpty();
        Design limited = plan("axial-runs", request.withLimits(List.of("c >= 0.2", "T + 10*c <= 500")));
        assertThat(values(limited.table(), "c")).containsOnly(0.5, 5, 10.5);
        assertThat(values(limited.table(), "T")).containsOnly(79.289, 150, 220.711);
        assertThat(limited.notes()).contains("To stay where runs can be made, c goes only to 0.5.");
        refused(() -> plan("axial-runs", request.withCentrePoints(0)), "Without centre points");
    }
}
