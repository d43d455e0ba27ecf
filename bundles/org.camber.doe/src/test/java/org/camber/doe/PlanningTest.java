package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.doe.StudyCases.coded;
import static org.camber.doe.StudyCases.plan;
import static org.camber.doe.StudyCases.points;
import static org.camber.doe.StudyCases.refused;
import static org.camber.doe.StudyCases.request;
import static org.camber.doe.StudyCases.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.design.DesignKind;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.shared.roles.Roles;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is the same for every kind of design, and the recommendation. */
class PlanningTest {
    @Test
    void theSeedDecidesTheOrderAlone() {
        Design first = plan("box-behnken", coded(3).withSeed(1));
        Design second = plan("box-behnken", coded(3).withSeed(2));
        assertThat(points(plan("box-behnken", coded(3).withSeed(1)))).isDeepEqualTo(points(first));
        assertThat(values(second.table(), "std_order")).isNotEqualTo(values(first.table(), "std_order"));
        assertThat(Arrays.asList(points(second))).containsExactlyInAnyOrder(points(first));
    }

    @ParameterizedTest
    @CsvSource({"3,2", "4,2", "5,4", "6,8"})
    void aFactorialsBlocksAreOrthogonalToInteractionsOfTwo(int factors, int blocks) {
        Design design = plan("factorial", coded(factors).withBlocks(blocks).withCentrePoints(blocks));
        assertThat(values(design.table(), "block")).isSorted();
        int size = (1 << factors) / blocks + 1;
        for (int block = 0; block < blocks; block++) {
            double[][] points = Arrays.copyOfRange(points(design), block * size, (block + 1) * size);
            for (int i = 0; i < factors; i++) {
                assertThat(StudyCases.moment(points, i)).isZero();
                for (int j = 0; j < i; j++) {
                    assertThat(StudyCases.moment(points, i, j)).isZero();
                }
            }
        }
    }

    @Test
    void blocksFollowThePublishedWaysOrSayWhatTheyHide() {
        assertThat(plan("box-behnken", coded(4).withBlocks(3)).notes())
                .contains("The blocks are orthogonal to the model's terms.");
        assertThat(plan("central-composite", coded(4).withBlocks(3)).notes())
                .contains("The blocks are orthogonal to the model's terms.");
        assertThat(plan("factorial", coded(2).withBlocks(2)).warnings().get(0)).contains("cannot be told from x0*x1");
        assertThat(plan("factorial", coded(2).withBlocks(2).withReplicates(2)).warnings())
                .isEmpty();
    }

    @Test
    void stepsRoundInwardsAndSaySo() {
        Design design = plan(
                "factorial", request("T=871..933 step 5", "t=0.1..0.5 step 0.1").withCentrePoints(1));
        assertThat(values(design.table(), "T")).containsOnly(875, 900, 930);
        assertThat(values(design.table(), "t")).containsOnly(0.1, 0.3, 0.5);
        assertThat(design.notes()).containsExactly("Rounding to its step moved T by up to 4.");
    }

    @Test
    void theFilledTableLeadsStraightToAFit() {
        Design design = plan(
                "central-composite",
                request("T [°C]=480..560", "n=40..50", "steel=A,B")
                        .withResponses(List.of("angle [°]"))
                        .withBlocks(2));
        assertThat(design.table().column("angle").missingCount()).isEqualTo(26);
        assertThat(design.table().column("angle").unit()).isEqualTo("°");
        List<Column> columns = new ArrayList<>(design.table().columns());
        columns.set(
                columns.size() - 1,
                new NumberColumn("angle", "°", new Random(1).doubles(26).toArray()));
        assertThat(Roles.guess(Table.of(columns), List.of("angle"), List.of()).inputs())
                .containsExactly("T", "n", "steel");
    }

    @Test
    void aContributedKindGetsAllThatIsShared() {
        DesignKind ends = new DesignKind() {
            @Override
            public String id() {
                return "ends";
            }

            @Override
            public String label() {
                return "Ends";
            }

            @Override
            public String description() {
                return "The two ends of one factor.";
            }

            @Override
            public Layout generate(DesignRequest request, Progress progress) {
                Interval range = request.factors().get(0).range();
                return Layout.of(
                        "ends", List.of(new double[] {range.low()}, new double[] {range.high()}), Layout.Order.LINEAR);
            }
        };
        Design design = new Designer(StudyCases.CATALOG.withDesigns(List.of(ends)))
                .plan("ends", request("a=2..4").withCentrePoints(1).withReplicates(2), Progress.NONE);
        assertThat(values(design.table(), "a")).containsExactlyInAnyOrder(2, 2, 3, 3, 4, 4);
    }

    @Test
    void badFactorsAreRefused() {
        refused(() -> request("a=5..5"), "Both limits of a are 5", "4.95..5.05");
        refused(() -> request("a=9..5"), "5..9");
        refused(() -> request("a=0,5..1,5"), "decimal points");
        refused(() -> request("a=1..2 step 5"), "0.5 or less");
        refused(() -> request("a=A,A"), "only one level");
        refused(() -> plan("factorial", request("a=0..1", "a=0..2")), "named a");
        refused(() -> plan("factorial", request("a=0..1", "b=0..1").withBlocks(3)), "at most 2 blocks");
        refused(() -> plan("factorial", request("s=A,B").withCentrePoints(1)), "no centre");
        refused(() -> plan("factorial", coded(2).withOption("level", "3")), "Did you mean 'levels'");
    }

    @ParameterizedTest
    @CsvSource({
        "2,13,central-composite",
        "3,15,box-behnken",
        "4,20,i-optimal",
        "6,13,definitive-screening",
        "7,8,plackett-burman",
        "2,40,latin-hypercube",
        "11,12,plackett-burman"
    })
    void theRecommendationSuitsTheBudget(int factors, int budget, String kind) {
        assertThat(StudyCases.DESIGNER
                        .recommend(coded(factors), budget)
                        .get(0)
                        .kind()
                        .id())
                .isEqualTo(kind);
    }

    @Test
    void everyProposalCanBePlannedWithinTheBudget() {
        Random random = new Random(5);
        List<String> values = List.of("0..1", "0..1", "10..20 step 5", "1,2", "1,2,4", "A,B", "A,B,C");
        for (int trial = 0; trial < 14; trial++) {
            int factors = 1 + trial % 5;
            DesignRequest request = request(IntStream.range(0, factors)
                    .mapToObj(j -> "x" + j + "=" + values.get(random.nextInt(values.size())))
                    .toArray(String[]::new));
            int budget = 2 * factors + 1 + random.nextInt(16);
            assertThat(StudyCases.DESIGNER.recommend(request, budget))
                    .isNotEmpty()
                    .allSatisfy(proposal -> {
                        Design design = plan(proposal.kind().id(), proposal.request());
                        assertThat(design.table().rowCount())
                                .isEqualTo(proposal.runs())
                                .isLessThanOrEqualTo(budget);
                        assertThat(design.warnings()).as(proposal.toString()).isEmpty();
                    });
        }
        refused(() -> StudyCases.DESIGNER.recommend(coded(5), 4), "need 6 runs");
    }
}
