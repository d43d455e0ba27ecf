package org.camber.core.shared.preparation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.fit.Task;
import org.camber.core.model.Experiment;
import org.camber.core.model.Mixture;
import org.camber.core.model.Recipe;
import org.camber.core.model.Region;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.junit.jupiter.api.Test;

class MixtureColumnsTest {

    private static final double[][] LATTICE = {
        {1, 0, 0},
        {0, 1, 0},
        {0, 0, 1},
        {0.5, 0.5, 0},
        {0.5, 0, 0.5},
        {0, 0.5, 0.5},
        {0.33333, 0.33333, 0.33333},
        {0.67, 0.17, 0.17},
        {0.17, 0.67, 0.17},
        {0.17, 0.17, 0.67}
    };

    private final Remarks remarks = new Remarks();

    /** With a response y after the named columns. */
    private static Table table(String names, double[]... rows) {
        List<String> headers = List.of(names.split(" "));
        List<Column> columns = new ArrayList<>();
        for (String name : headers) {
            columns.add(new NumberColumn(
                    name,
                    "",
                    Arrays.stream(rows)
                            .mapToDouble(row -> row[headers.indexOf(name)])
                            .toArray()));
        }
        columns.add(new NumberColumn("y", "", new Random(1).doubles(rows.length).toArray()));
        return new Table(columns, IntStream.range(2, rows.length + 2).toArray());
    }

    private Task task(Table table, Experiment experiment, String... inputs) {
        String[] all = Names.of(table.columns()).stream()
                .filter(name -> !name.equals("y"))
                .toArray(String[]::new);
        Recipe recipe =
                Recipe.of("y").withInputs(inputs.length > 0 ? inputs : all).withExperiment(experiment);
        return TaskPreparation.prepare(table, recipe, List.of("y"), remarks).task();
    }

    private Optional<String> mixture(Table table) {
        return task(table, Experiment.UNSTATED).domain().region().mixture().map(Mixture::toString);
    }

    private static double[][] latticeWith(int row, double... amounts) {
        double[][] rows = LATTICE.clone();
        rows[row] = amounts;
        return rows;
    }

    @Test
    void scalesRoundedBlendsAndSaysSo() {
        Task task = task(table("a b c", LATTICE), Experiment.UNSTATED);
        assertEquals(
                Optional.of(Mixture.of(List.of("a", "b", "c"), 1)),
                task.domain().region().mixture());
        for (int run = 0; run < LATTICE.length; run++) {
            assertEquals(1, Arrays.stream(task.runs().point(run)).sum(), 1e-14);
        }
        assertEquals(
                List.of(
                        "a, b and c add up to 1 in every run, but for rounding, so they are a mixture: the model covers only blends with that total."),
                remarks.notes());
        assertEquals(List.of(), remarks.warnings());
    }

    @Test
    void findsComponentsAmongProcessInputsDespiteRounding() {
        Random random = new Random(19);
        for (int trial = 0; trial < 60; trial++) {
            int size = 3 + random.nextInt(6);
            int count = size + random.nextInt(12);
            double total = List.of(1.0, 100.0, 250.0).get(trial % 3);
            List<Integer> places =
                    new ArrayList<>(IntStream.range(0, count).boxed().toList());
            Collections.shuffle(places, random);
            double[][] rows = new double[count + 6][];
            for (int row = 0; row < rows.length; row++) {
                rows[row] = random.doubles(count).map(value -> value * total).toArray();
                double[] parts = random.doubles(size).toArray();
                for (int j = 0; j < size; j++) {
                    rows[row][places.get(j)] = Numbers.roundWithin(
                            total * parts[j] / Arrays.stream(parts).sum(), total, 4);
                }
            }
            String names = IntStream.range(0, count).mapToObj(j -> "x" + j).collect(Collectors.joining(" "));
            List<String> components =
                    places.subList(0, size).stream().sorted().map(j -> "x" + j).toList();
            assertEquals(
                    Optional.of(Mixture.of(components, total).toString()),
                    mixture(table(names, rows)),
                    "trial " + trial);
        }
    }

    @Test
    void keepsBoundsAsTheyAreWritten() {
        Table table = table("a b c", new double[][] {
            {5, 25, 70}, {25, 25, 50}, {10, 40, 50}, {5, 40, 55}, {16.67, 33.34, 50}, {12, 30, 58}
        });
        assertEquals(
                new Interval(50, 70),
                task(table, Experiment.UNSTATED).domain().input(2).range());
    }

    @Test
    void namesRowsThatMissTheTotal() {
        double[][] rows = latticeWith(3, 0.5, 5, 0);
        assertEquals(
                "In line 5, a, b and c add up to 5.5, but to 1 in the other 9 runs. That is more than rounding. Correct the amounts, or exclude that run.",
                StructuredMessage.from(assertThrows(InputException.class, () -> mixture(table("a b c", rows)))
                                .message())
                        .summary());
        rows[6] = new double[] {0.3, 0.3, 0.3};
        assertTrue(assertThrows(InputException.class, () -> mixture(table("a b c", rows)))
                .getMessage()
                .startsWith("In lines 5 and 8,"));
        assertEquals(
                Region.BOX,
                task(table("a b c", rows), Experiment.UNSTATED.withMixture(List.of(Experiment.NONE)))
                        .domain()
                        .region());
    }

    @Test
    void warnsOfASmallMiss() {
        assertEquals(Optional.of("a + b + c = 1"), mixture(table("a b c", latticeWith(3, 0.505, 0.508, 0))));
        assertTrue(remarks.warnings().get(0).startsWith("In line 5, a, b and c add up to 1.013, which misses 1"));
    }

    @Test
    void raisesNoFalseAlarm() {
        List<double[][]> tables = List.of(
                new double[][] {{-1, 0, 1}, {1, 0, -1}, {0, 1, -1}, {0, -1, 1}, {1, -1, 0}, {-1, 1, 0}, {0, 0, 0}},
                new double[][] {{1, 0, 1}, {0, 1, 2}, {1, 0, 3}, {0, 1, 4}, {1, 0, 5}, {0, 1, 6}},
                new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
                new double[][] {{1, 2, 4}, {2, 4, 1}, {4, 1, 2}, {3, 3, 1}},
                new double[][] {
                    {99, 0.4, 0.4},
                    {99.2, 0.4, 0.6},
                    {99, 0.6, 0.6},
                    {99.2, 0.6, 0.4},
                    {99.1, 0.5, 0.5},
                    {99, 0.5, 0.4},
                    {99.2, 0.4, 0.4}
                },
                new double[][] {
                    {50, 30, 20}, {49, 30, 20}, {51, 30, 20}, {50, 29, 20}, {50, 31, 20}, {50, 30, 19}, {50, 30, 21}
                });
        tables.forEach(
                rows -> assertEquals(Optional.empty(), mixture(table("a b c", rows)), Arrays.deepToString(rows)));
    }

    @Test
    void refusesNoRowOfAnAnalysisWhoseSumOnlyStaysNearAnOddNumber() {
        int[] sums = {87, 86, 88, 87, 86, 88, 86, 88, 87, 86, 88, 91};
        Random random = new Random(1);
        double[][] rows = Arrays.stream(sums)
                .mapToObj(sum -> {
                    double[] amounts = random.ints(4, 1, 29).asDoubleStream().toArray();
                    amounts[3] = sum - amounts[0] - amounts[1] - amounts[2];
                    return amounts;
                })
                .toArray(double[][]::new);
        assertEquals(Optional.empty(), mixture(table("a b c d", rows)));
    }

    @Test
    void takesNoChanceSumAmongManyCoarseColumnsForAMixture() {
        Random random = new Random(5);
        String names = IntStream.range(0, 16).mapToObj(j -> "x" + j).collect(Collectors.joining(" "));
        for (int trial = 0; trial < 40; trial++) {
            int levels = 2 + trial % 2;
            double[][] rows = Stream.generate(
                            () -> random.ints(16, 0, levels).asDoubleStream().toArray())
                    .limit(14)
                    .toArray(double[][]::new);
            assertEquals(Optional.empty(), mixture(table(names, rows)), "trial " + trial);
        }
    }

    @Test
    void neverCountsTheResponse() {
        Recipe recipe = Recipe.of("c").withInputs("a", "b");
        assertEquals(
                Region.BOX,
                TaskPreparation.prepare(table("a b c", LATTICE), recipe, List.of("c"), remarks)
                        .task()
                        .domain()
                        .region());
    }

    @Test
    void leavesAConstantComponentOutOfTheTotal() {
        assertEquals(Optional.of("a + c = 95"), mixture(table("a b c", new double[][] {
            {10, 5, 85}, {30, 5, 65}, {50, 5, 45}, {70, 5, 25}
        })));
    }

    @Test
    void limitsTheRestWhereAComponentIsNoInput() {
        Table table = table("a b c", Arrays.copyOf(LATTICE, 7));
        assertEquals(
                Region.BOX.withLimit("a + b <= 1"),
                task(table, Experiment.UNSTATED, "a", "b").domain().region());
    }

    @Test
    void tellsALimitThatMostRunsReachFromAMixture() {
        Experiment limited = Experiment.UNSTATED.withRegion(Region.BOX.withLimit("a + b + c <= 1"));
        assertEquals(
                limited.region(),
                task(table("a b c", latticeWith(3, 0, 0, 0)), limited).domain().region());
        assertEquals(
                Region.BOX.withMixture(Mixture.of(List.of("a", "b", "c"), 1)),
                task(table("a b c", LATTICE), limited).domain().region());
    }

    @Test
    void takesAStatedMixtureFromFewRuns() {
        Table table = table("a b c", Arrays.copyOf(LATTICE, 3));
        assertTrue(task(table, Experiment.UNSTATED.withMixture(List.of("C", "a", "b")))
                .domain()
                .isComponent(2));
        Experiment lacking = Experiment.UNSTATED.withMixture(List.of("a", "b"));
        assertTrue(assertThrows(InputException.class, () -> task(table("a b c", LATTICE), lacking))
                .getMessage()
                .contains("no constant sum"));
    }

    @Test
    void refusesRangesThatCannotReachTheTotal() {
        Recipe recipe =
                Recipe.of("y").withRules("a ranges from 0 to 0.2", "b ranges from 0 to 0.2", "c ranges from 0 to 0.5");
        assertTrue(assertThrows(
                        InputException.class,
                        () -> TaskPreparation.prepare(table("a b c", LATTICE), recipe, List.of("y"), remarks))
                .getMessage()
                .contains("upper bounds add up to 0.9"));
    }

    @Test
    void bindsLimitsToTheModelsInputs() {
        Table table = table("a b c d", new double[][] {{0, 0, 2, 1}, {8, 0, 2, 2}, {0, 8, 2, 4}, {5, 5, 2, 3}});
        Region stated = Region.BOX
                .withLimit("A + b + c <= 10")
                .withLimit("a + d <= 20")
                .withForbidden("a > 7 and b > 7 and c = 2")
                .withForbidden("a > 1 and c = 3")
                .withStep("A", 1)
                .withStep("d", 1);
        assertEquals(
                Region.BOX
                        .withLimit("a + b <= 8")
                        .withForbidden("a > 7 and b > 7")
                        .withStep("a", 1),
                task(table, Experiment.UNSTATED.withRegion(stated), "a", "b")
                        .domain()
                        .region());
        assertEquals(
                "The limit 'a + d <= 20' is set aside: d is not among the inputs.",
                remarks.warnings().get(0));
        assertTrue(remarks.warnings().get(1).startsWith("In line 5, the settings break the limit a + b <= 8."));
    }
}
