package org.camber.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camber.doe.StudyCases.coded;
import static org.camber.doe.StudyCases.plan;
import static org.camber.doe.StudyCases.points;
import static org.camber.doe.StudyCases.refused;
import static org.camber.doe.StudyCases.request;
import static org.camber.doe.StudyCases.values;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignKind;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.design.LinearLimit;
import org.camber.core.model.Mixture;
import org.camber.core.model.Options;
import org.camber.core.model.Region;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Logarithmic ranges, forbidden combinations and chosen terms, and that no run leaves its region. */
class DesignRegionsTest {
    private static final int REGIONS = Integer.getInteger("camber.regions", 12);

    @ParameterizedTest
    @ValueSource(strings = {"factorial", "central-composite", "box-behnken", "definitive-screening", "d-optimal"})
    void aLogarithmicRangeHasItsMiddleAtTheGeometricMean(String kind) {
        DesignRequest request =
                request("conc=0.001..10 log", "t=2..200 log", "x=0..1").withCentrePoints(2);
        Design design =
                plan(kind, kind.equals("central-composite") ? request.withOption("alpha", "face-centred") : request);
        assertThat(values(design.table(), "conc")).contains(0.001, 0.1, 10);
        assertThat(values(design.table(), "t")).contains(2, 20, 200);
        assertThat(design.warnings()).isEmpty();
    }

    @Test
    void aLogarithmicDesignIsJudgedOnItsScaleAndIsReadable() {
        DesignRequest request = request("x0=1..100 log", "x1=-1..1");
        Design design = plan("central-composite", request);
        // 10 to the power of 1 ± √2.
        assertThat(values(design.table(), "x0")).containsOnly(0.385, 1, 10, 100, 260);
        assertThat(design.efficiency().orElseThrow().d())
                .isCloseTo(
                        plan("central-composite", coded(2))
                                .efficiency()
                                .orElseThrow()
                                .d(),
                        within(1e-3));
        assertThat(values(
                        plan("factorial", request("n=1..1000 log step 1").withOption("levels", "3"))
                                .table(),
                        "n"))
                .containsOnly(1, 32, 1000);
        refused(() -> request("conc=0..10 log"), "above 0");
        assertThat(DesignFactor.parse("wood=plank,2 log").isCategorical()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"latin-hypercube", "sobol"})
    void everyDecadeIsFilledAlsoUnderALimit(String kind) {
        DesignRequest box = request("conc=0.001..10 log", "t=0..10").withRuns(16);
        for (DesignRequest request : List.of(box, box.withLimits(List.of("conc + t <= 15")))) {
            double[] values = values(plan(kind, request).table(), "conc");
            for (int decade = -3; decade < 1; decade++) {
                Interval span = new Interval(decade, decade + 1);
                assertThat(Arrays.stream(values)
                                .map(Math::log10)
                                .filter(span::contains)
                                .count())
                        .isBetween(3L, 5L);
            }
        }
    }

    @Test
    void aForbiddenPairOfLevelsTakesOneTermFromTheModel() {
        DesignRequest request = request("tool=A,B,C", "coolant=dry,wet", "speed=100..200")
                .withForbidden(List.of("tool = \"A\" and coolant = \"dry\""));
        Design design = plan("d-optimal", request.withCentrePoints(5));
        // Five cells, the speed's slope for three tools and the coolant, and its square.
        assertThat(design.efficiency().orElseThrow().terms()).isEqualTo(5 + 4 + 1);
        assertThat(design.notes()).anyMatch(note -> note.contains("tool*coolant"));
        assertThat(design.warnings()).isEmpty();
        assertThat(IntStream.range(0, design.table().rowCount())
                        .mapToObj(row -> design.table().column("tool").text(row)
                                + design.table().column("coolant").text(row)))
                .containsOnly("Awet", "Bdry", "Bwet", "Cdry", "Cwet");
        refused(() -> request.withForbidden(List.of("tool = \"D\"")), "Its levels are A, B and C");
        refused(() -> request.withForbidden(List.of("speed = \"fast\"")), "is a number");
        refused(
                () -> plan("sobol", request.withForbidden(List.of("speed <= 150", "speed >= 120"))),
                "leave no setting");
    }

    @Test
    void runsReachTheBorderOfAForbiddenCorner() {
        DesignRequest request = request("a=0..10", "b=0..10")
                .withForbidden(List.of("a > 7.3 and b > 1"))
                .withTerms("a + b + a*b")
                .withRuns(4);
        assertThat(Arrays.asList(points(plan("d-optimal", request))))
                .containsExactlyInAnyOrder(new double[][] {{0, 0}, {0, 10}, {10, 0}, {7.3, 10}});
    }

    @Test
    void chosenTermsAreTheModel() {
        DesignRequest request = coded(3).withTerms("x0 + x1 + x2 + x0*x1 + x2^2");
        Design design = plan("d-optimal", request.withRuns(12));
        assertThat(design.efficiency().orElseThrow().terms()).isEqualTo(6);
        assertThat(values(design.table(), "x0")).containsOnly(-1, 1);
        assertThat(values(design.table(), "x2")).containsOnly(-1, 0, 1);
        assertThat(plan("factorial", request).table().rowCount()).isEqualTo(2 * 2 * 3);
        assertThat(plan("plackett-burman", request).warnings())
                .singleElement()
                .asString()
                .contains("cannot determine the chosen model");
        assertThat(plan("d-optimal", request.withTerms("x0 + x1")).notes())
                .singleElement()
                .asString()
                .contains("No chosen term holds x2");
        refused(() -> plan("d-optimal", request.withRuns(5)), "6 terms", "fewer terms");
        refused(() -> plan("d-optimal", request.withOption("model", "linear")), "either");
        refused(() -> plan("d-optimal", request("a=0,1", "b=0..1").withTerms("a^2")), "only 2 levels");
    }

    @Test
    void aKindOfTheFirstReleaseIsNeverAskedWhatItWouldIgnore() {
        List<DesignRequest> asked = new ArrayList<>();
        DesignKind old = new DesignKind() {
            @Override
            public String id() {
                return "old";
            }

            @Override
            public String label() {
                return "Old";
            }

            @Override
            public String description() {
                return "The middle of every range.";
            }

            @Override
            public boolean adapts() {
                return true;
            }

            @Override
            public Layout generate(DesignRequest request, Progress progress) {
                asked.add(request);
                return Layout.of(
                        "middle",
                        List.<double[]>of(request.factors().stream()
                                .mapToDouble(factor -> factor.range().at(0.5))
                                .toArray()),
                        Layout.Order.LINEAR);
            }
        };
        Designer designer = new Designer(StudyCases.CATALOG.withDesigns(List.of(old)));
        DesignRequest request = request("a=0..1", "b=0..1", "c=1..100 log");
        for (DesignRequest beyond : List.of(
                request.withMixture(Mixture.of(List.of("a", "b"), 1)),
                request.withForbidden(List.of("a > 0.9")),
                request.withHardToChange(List.of("a")),
                request.withLimits(List.of("a + c <= 50")))) {
            refused(() -> designer.plan("old", beyond, Progress.NONE), "cannot heed", "d-optimal");
        }
        assertThat(asked).isEmpty();
        assertThat(points(designer.plan("old", request.withLimits(List.of("a + b <= 1.5")), Progress.NONE)))
                .isDeepEqualTo(new double[][] {{0.5, 0.5, 10}});
    }

    @Test
    void theRegionOfAPlanHoldsAllThatItsRequestStates() {
        DesignRequest request = request("a=0..100 step 5", "b=0..100", "t=2,4,8")
                .withMixture(Mixture.of(List.of("A", "b"), 100))
                .withLimits(List.of("a >= b"))
                .withForbidden(List.of("t = 8 and a > 90"));
        assertThat(request.region())
                .isEqualTo(Region.BOX
                        .withMixture(Mixture.of(List.of("a", "b"), 100))
                        .withLimit("a >= b")
                        .withForbidden("t = 8 and a > 90")
                        .withStep("a", 5)
                        .withValues("t", List.of(2.0, 4.0, 8.0)));
        DesignRequest constructed = new DesignRequest(
                coded(2).factors(),
                List.of(),
                OptionalInt.empty(),
                OptionalInt.empty(),
                1,
                1,
                1,
                List.of(new LinearLimit("the press", List.of(1.0, -2.0), Interval.atMost(1))),
                List.of(),
                Options.NONE);
        assertThat(constructed.region().limits()).containsExactly("x0 - 2*x1 <= 1");
    }

    @Test
    void noRunLeavesARandomRegion() {
        List<String> kinds = List.of("d-optimal", "latin-hypercube", "extreme-vertices", "i-optimal", "sobol");
        for (int seed = 0; seed < REGIONS; seed++) {
            String kind = kinds.get(seed % kinds.size());
            RandomPlant plant =
                    new RandomPlant(new Random(1000L * seed + 7), seed % 3 > 0, !kind.equals("extreme-vertices"));
            DesignRequest request = plant.request().withSeed(seed).withCentrePoints(2);
            if (kind.endsWith("optimal")) {
                request = request.withOption("model", "linear").withBlocks(1 + seed % 2);
                request =
                        seed % 4 < 2 ? request.withHardToChange(seed % 8 < 4 ? List.of("T") : plant.summed()) : request;
            }
            Design design = plan(kind, request);
            for (int row = 0; row < design.table().rowCount(); row++) {
                plant.check(design.table(), row, kind + " in " + request);
            }
        }
    }

    /** Bounds, steps, a limit and a forbidden corner around a known run, with its own arithmetic on the printed cells. */
    private static final class RandomPlant {
        private static final List<String> STEPS = List.of("0", "0", "0.1", "0.25", "1", "2");

        private final boolean mixture;
        private final boolean forbids;
        private final List<String> names = new ArrayList<>();
        private final List<BigDecimal[]> lowHighStepWeight = new ArrayList<>();
        private int total;
        private final BigDecimal bound;
        private final int hottest;

        RandomPlant(Random random, boolean mixture, boolean forbids) {
            this.mixture = mixture;
            this.forbids = forbids;
            int count = 3 + random.nextInt(3);
            int sum = 0;
            for (int j = 0; j <= count; j++) {
                int known = 2 * (6 + random.nextInt(15));
                int weight = j == 0 ? 3 : random.nextInt(5) - 2;
                names.add(j == count ? "T" : "x" + j);
                lowHighStepWeight.add(new BigDecimal[] {
                    BigDecimal.valueOf(10L * known - 40 - random.nextInt(80), 1),
                    BigDecimal.valueOf(10L * known + 40 + random.nextInt(200), 1),
                    new BigDecimal(STEPS.get(random.nextInt(STEPS.size()))),
                    BigDecimal.valueOf(weight)
                });
                total += j == count ? 0 : known;
                sum += weight * known;
            }
            bound = BigDecimal.valueOf(10L * sum + random.nextInt(70), 1);
            hottest = lowHighStepWeight.get(count)[0].intValue() + 4;
        }

        List<String> summed() {
            return names.subList(0, names.size() - 1);
        }

        DesignRequest request() {
            List<String> factors = new ArrayList<>(List.of("tool=A,B"));
            StringBuilder limit = new StringBuilder();
            for (int j = 0; j < names.size(); j++) {
                BigDecimal[] own = lowHighStepWeight.get(j);
                factors.add(names.get(j) + "=" + own[0] + ".." + own[1] + (own[2].signum() > 0 ? " step " + own[2] : "")
                        + (names.get(j).equals("T") && forbids ? " log" : ""));
                limit.append(own[3].signum() < 0 ? " - " : " + ")
                        .append(own[3].abs())
                        .append('*')
                        .append(names.get(j));
            }
            DesignRequest request = StudyCases.request(factors.toArray(String[]::new))
                    .withLimits(List.of(limit + " <= " + bound))
                    .withForbidden(forbids ? List.of("tool = \"B\" and T >= " + hottest) : List.of());
            return mixture ? request.withMixture(Mixture.of(summed(), total)) : request;
        }

        void check(Table table, int row, String description) {
            BigDecimal sum = BigDecimal.ZERO;
            BigDecimal limited = BigDecimal.ZERO;
            for (int j = 0; j < names.size(); j++) {
                BigDecimal[] own = lowHighStepWeight.get(j);
                BigDecimal value = new BigDecimal(table.column(names.get(j)).text(row));
                assertThat(value).as(description).isBetween(own[0], own[1]);
                assertThat(value.scale()).as(description).isLessThanOrEqualTo(6);
                assertThat(own[2].signum() == 0 ? BigDecimal.ZERO : value.remainder(own[2]))
                        .as(description)
                        .isZero();
                sum = sum.add(summed().contains(names.get(j)) ? value : BigDecimal.ZERO);
                limited = limited.add(own[3].multiply(value));
            }
            assertThat(limited).as(description).isLessThanOrEqualTo(bound);
            if (mixture) {
                assertThat(sum).as(description).isEqualByComparingTo(BigDecimal.valueOf(total));
            }
            if (forbids && table.column("tool").text(row).equals("B")) {
                assertThat(Double.parseDouble(table.column("T").text(row)))
                        .as(description)
                        .isLessThan(hottest);
            }
        }
    }
}
