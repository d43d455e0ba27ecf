package org.camber.core.shared.roles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.camber.core.InputException;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Synthetic tables in many layouts, under names that say nothing. Each is drawn several times, since the choice rests on
 * tests that chance can fool. With {@code -Dcamber.tables=N}, it prints the manual's rates.
 */
class SimulatedRolesTest {
    private static final int TABLES = Integer.getInteger("camber.tables", 20);
    private static final int ROWS = 18;

    private Random random;
    private List<Integer> order;

    /** The planned inputs: three levels each, run twice in a random order. */
    private double a(int row) {
        return order.get(row) % 3 - 1;
    }

    private double b(int row) {
        return order.get(row) / 3 % 3 - 1;
    }

    private double process(int row) {
        return 50 + 4 * a(row) - 3 * b(row) + 2 * a(row) * b(row);
    }

    private NumberColumn exact(String name, IntToDoubleFunction value) {
        return new NumberColumn(
                name, "", IntStream.range(0, ROWS).mapToDouble(value).toArray());
    }

    private NumberColumn noisy(String name, double noise, IntToDoubleFunction value) {
        return exact(name, row -> Math.rint(100 * (value.applyAsDouble(row) + noise * random.nextGaussian())) / 100);
    }

    private NumberColumn shuffled(String name) {
        List<Integer> places = permutation();
        return exact(name, row -> places.get(row) + 1);
    }

    private List<Integer> permutation() {
        List<Integer> places = new ArrayList<>(IntStream.range(0, ROWS).boxed().toList());
        Collections.shuffle(places, random);
        return places;
    }

    /** The columns of a layout. Those whose names start with "in" are the inputs. */
    private List<Column> columns(String layout) {
        NumberColumn a = exact("inner", row -> 160 + 20 * a(row));
        NumberColumn b = exact("intake", row -> 3 + b(row) / 2);
        NumberColumn y = noisy("y", 1, this::process);
        NumberColumn u = noisy("inflow", 1, row -> 10);
        NumberColumn v = noisy("incline", 1, row -> 5);
        NumberColumn free = noisy("y", 0.5, row -> 3 * u.value(row) + 2 * v.value(row));
        NumberColumn count = exact("順番", row -> row + 1);
        NumberColumn step = exact("indent", row -> row + 1);
        NumberColumn first = shuffled("inch");
        NumberColumn second = shuffled("ink");
        NumberColumn other = noisy("other", 1, row -> 9 + 3 * a(row) + 2 * b(row));
        return switch (layout) {
            case "counts" -> List.of(exact("標準", row -> order.get(row) + 1), count, a, b, y);
            case "count and drift" -> List.of(count, a, b, noisy("y", 1, row -> process(row) + 0.08 * row));
            case "count without a plan" -> List.of(count, u, v, free);
            case "labels from 101" -> List.of(exact("образец", row -> 101 + row), a, b, y);
            case "treatment" -> List.of(exact("Behandlung", row -> order.get(row) % 9 + 1), a, b, y);
            case "point type" -> List.of(exact("тип", row -> 1 - Math.abs(a(row)) - Math.abs(b(row))), a, b, y);
            case "coded twins" -> List.of(exact("p", this::a), exact("q", this::b), a, b, y);
            case "product" ->
                List.of(exact("inA", this::a), exact("inB", this::b), exact("InA*InB", row -> a(row) * b(row)), y);
            case "prediction" -> List.of(u, v, fitted(List.of(u, v), free, false), free);
            case "residual" -> List.of(a, b, fitted(List.of(a, b), y, true), y);
            case "logarithm" -> List.of(u, v, exact("dB", row -> Math.log(free.value(row))), free);
            case "last response" -> List.of(a, b, other, noisy("ambient", 1, row -> 20), y);
            case "rating" ->
                List.of(
                        a,
                        b,
                        exact(
                                "voto",
                                row -> Math.min(
                                        5,
                                        Math.max(
                                                1,
                                                Math.rint(3 + a(row) + 0.7 * b(row) + 0.4 * random.nextGaussian())))),
                        y);
            case "last without a plan" -> List.of(u, v, noisy("other", 0.3, row -> u.value(row) - v.value(row)), free);
            case "coarse measurement" -> List.of(a, b, other, exact("pH", row -> 7 + random.nextInt(3) / 10.0), y);
            case "random levels" ->
                List.of(
                        exact("inA", row -> random.nextInt(3)),
                        exact("inB", row -> random.nextInt(3)),
                        exact("inC", row -> random.nextInt(3)),
                        noisy("inert", 1, row -> 0),
                        noisy("y", 1, row -> 0));
            case "count in blocks" -> List.of(exact("orden", row -> 1 + row % 10), a, b, y);
            case "treatment code" -> List.of(exact("trat", row -> 111 + 10 * a(row) + b(row)), a, b, y);
            case "repeats" -> List.of(a, b, exact("Rz reading", row -> order.get(row) < 9 ? 1 : 2), y);
            case "middle response" -> List.of(u, v, free, noisy("other", 1, u::value));
            case "first response" -> List.of(count, y, a, b, other);
            case "first without a plan" -> List.of(free, a, u, v);
            case "many levels" -> List.of(a, b, u, noisy("y", 0.5, row -> process(row) + 4 * u.value(row)));
            case "category and measured" ->
                List.of(
                        new TextColumn(
                                "inlay",
                                "",
                                IntStream.range(0, ROWS)
                                        .mapToObj(row -> "k" + row % 3)
                                        .toList()),
                        u,
                        v,
                        free);
            case "hypercube" ->
                List.of(first, second, shuffled("inert"), noisy("y", 2, row -> first.value(row) - second.value(row)));
            case "sorted hypercube" -> List.of(step, second, noisy("y", 2, row -> row + second.value(row)));
            case "hypercube and count" ->
                List.of(count, first, second, noisy("y", 2, row -> first.value(row) - second.value(row)));
            case "lone count" -> List.of(step, noisy("y", 1, row -> 0));
            case "count and two responses" -> List.of(step, noisy("y", 1, row -> row), noisy("other", 1, row -> -row));
            case "time" -> List.of(step, a, b, noisy("y", 1, row -> process(row) + row));
            default -> throw new IllegalArgumentException(layout);
        };
    }

    private NumberColumn fitted(List<NumberColumn> inputs, NumberColumn response, boolean residual) {
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.newSampleData(
                IntStream.range(0, ROWS).mapToDouble(response::value).toArray(),
                IntStream.range(0, ROWS)
                        .mapToObj(row -> inputs.stream()
                                .mapToDouble(input -> input.value(row))
                                .toArray())
                        .toArray(double[][]::new));
        double[] left = regression.estimateResiduals();
        return noisy("計算", 0, row -> residual ? left[row] : response.value(row) - left[row]);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "counts",
                "count and drift",
                "count without a plan",
                "labels from 101",
                "treatment",
                "point type",
                "coded twins",
                "product",
                "prediction",
                "residual",
                "logarithm",
                "last response",
                "rating",
                "last without a plan",
                "coarse measurement",
                "random levels",
                "count in blocks",
                "treatment code",
                "repeats",
                "middle response",
                "first response",
                "first without a plan",
                "many levels",
                "category and measured",
                "hypercube",
                "sorted hypercube",
                "hypercube and count",
                "lone count",
                "count and two responses",
                "time"
            })
    void choosesTheInputs(String layout) {
        Map<String, Integer> outcomes = new TreeMap<>();
        for (int seed = 0; seed < TABLES; seed++) {
            random = new Random(new SplittableRandom(seed).nextLong());
            order = permutation();
            outcomes.merge(outcome(Table.of(columns(layout))), 1, Integer::sum);
        }
        if (System.getProperty("camber.tables") != null) {
            System.out.println(layout + ": " + outcomes);
        }
        assertThat(outcomes.getOrDefault("right", 0)).as("%s", outcomes).isGreaterThanOrEqualTo(TABLES * 8 / 10);
        assertThat(outcomes.getOrDefault("silently wrong", 0))
                .as("%s", outcomes)
                .isLessThanOrEqualTo(TABLES / 20);
    }

    private static String outcome(Table table) {
        List<String> inputs = Names.of(table.columns()).stream()
                .filter(name -> name.startsWith("in"))
                .toList();
        try {
            Roles roles = Roles.guess(table, List.of("y"), List.of());
            return roles.inputs().equals(inputs)
                    ? "right"
                    : roles.assumptions().isEmpty() ? "silently wrong" : "wrong but said";
        } catch (InputException question) {
            return "asked";
        }
    }

    @Test
    void appendedRowsChangeNothing() {
        random = new Random(1);
        order = permutation();
        List<Column> longer = new ArrayList<>();
        for (Column column : columns("last response")) {
            DoubleStream appended = column.name().startsWith("in")
                    ? random.doubles(6)
                    : DoubleStream.generate(() -> Double.NaN).limit(6);
            longer.add(new NumberColumn(
                    column.name(),
                    "",
                    DoubleStream.concat(ColumnValues.numbers(column), appended).toArray()));
        }
        assertThat(outcome(Table.of(longer))).isEqualTo("right");
    }

    @Test
    void knowsACountFromWhichRowsWereLeftOut() {
        random = new Random(1);
        order = permutation();
        Table whole = Table.of(columns("counts"));
        Table some =
                whole.select(IntStream.range(0, ROWS).filter(row -> b(row) < 1).toArray());
        assertThat(Roles.guess(some, whole, List.of("y"), List.of(), Optional.empty())
                        .inputs())
                .containsExactly("inner", "intake");
    }

    @Test
    void rulesAboutSomeInputsMakeNoPlanOfThem() {
        random = new Random(1);
        order = permutation();
        Table cube = Table.of(columns("hypercube"));
        assertThat(Roles.guess(cube, List.of("y"), List.of("inch", "ink")).inputs())
                .containsExactly("inch", "ink", "inert");
        List<Column> measured = new ArrayList<>(columns("logarithm"));
        measured.set(2, noisy("inert", 1, row -> 0));
        assertThat(Roles.guess(Table.of(measured), List.of("y"), List.of("inflow", "incline")))
                .isEqualTo(new Roles(List.of("inflow", "incline", "inert"), List.of(), List.of()));
    }

    @Test
    void saysThatAnInputFollowsOthersWhichDependOnEachOther() {
        random = new Random(1);
        NumberColumn size = noisy("size", 1, row -> 5);
        Table table = Table.of(List.of(
                size,
                noisy("mass", 0.2, size::value),
                noisy("power", 0.2, size::value),
                noisy("y", 2, row -> 3 * size.value(row))));
        Roles roles = Roles.guess(table, List.of("y"), List.of());
        assertThat(roles.inputs()).containsExactly("size", "mass", "power");
        assertThat(roles.assumptions()).singleElement().asString().contains("took power for an input");
    }

    @Test
    void leavesALabelOfGroupsAndSaysWhatItMayBe() {
        Column plant = exact("plant", row -> 1 + Math.floorDiv(row, 2) % 8);
        Column soil = exact("inA", row -> 10 + Math.floorDiv(row, 2) % 2);
        Column light = exact("inB", row -> 10 + Math.floorDiv(row, 4) % 2);
        Column dose = exact("inC", row -> 10 + row % 2);
        Roles roles = Roles.guess(
                Table.of(List.of(plant, soil, light, dose, exact("y", Math::sin))), List.of("y"), List.of());
        assertThat(roles.inputs()).containsExactly("inA", "inB", "inC");
        assertThat(roles.assumptions())
                .singleElement()
                .asString()
                .contains("inA and inB never change within one plant", "whole plots");
    }

    @Test
    void takesManyVarietiesButNoNamesOfSpecimens() {
        Column variety = new TextColumn(
                "variety",
                "",
                IntStream.range(0, 60).mapToObj(row -> "v" + row % 30).toList());
        Column specimen = new TextColumn(
                "piece",
                "",
                IntStream.range(0, 60).mapToObj(row -> "p" + row / 2).toList());
        Column dose = new NumberColumn(
                "dose",
                "",
                IntStream.range(0, 60).mapToDouble(row -> row < 30 ? 10 : 20).toArray());
        Column y = new NumberColumn("y", "", new Random(1).doubles(60).toArray());
        assertThat(Roles.guess(Table.of(List.of(specimen, variety, dose, y)), List.of("y"), List.of())
                        .inputs())
                .containsExactly("variety", "dose");
    }

    @Test
    void takesAllComponentsOfAMixture() {
        random = new Random(1);
        NumberColumn first = noisy("inA", 5, row -> 30);
        NumberColumn second = noisy("inB", 5, row -> 30);
        NumberColumn rest = exact("inC", row -> Math.rint(10 * (100 - first.value(row) - second.value(row))) / 10);
        NumberColumn heat = exact("inlet", row -> 100 + 50 * (row % 3));
        NumberColumn other = noisy("other", 1, first::value);
        Table table = Table.of(List.of(heat, first, second, rest, other, noisy("y", 1, rest::value)));
        assertThat(Roles.guess(table, List.of("y"), List.of()).inputs()).containsExactly("inlet", "inA", "inB", "inC");
    }

    @Test
    void proposesAResponseThatComesFirst() {
        random = new Random(1);
        order = permutation();
        assertThat(Roles.propose(Table.of(columns("first response").subList(0, 4)), List.of())
                        .inputs())
                .containsExactly("inner", "intake");
    }
}
