package org.camber.core.shared.roles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.camber.core.shared.message.SuspectedCodes;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Synthetic: k levels from 1 on, crossed with three speeds, and noise of a tenth of the levels' standard deviation. With
 * {@code -Dcamber.tables=N}, it prints the manual's rates.
 */
class CodedCategoriesTest {
    private static final int TABLES = Integer.getInteger("camber.tables", 60);

    @ParameterizedTest
    @CsvSource({
        "x, smooth, 4, 0, 0.02",
        "x, smooth, 6, 0, 0.02",
        "x, smooth, 3, 0, 0",
        "x, random, 4, 0.2, 1",
        "x, random, 6, 0.6, 1",
        "supplier, random, 3, 0.4, 1",
        "supplier, random, 4, 0.7, 1"
    })
    void namesCodesAndRarelyCurves(String name, String shape, int levels, double least, double most) {
        double rate = IntStream.range(0, TABLES)
                        .filter(seed -> isNamed(name, shape, levels, seed))
                        .count()
                / (double) TABLES;
        if (System.getProperty("camber.tables") != null) {
            System.out.println(name + ", " + shape + ", " + levels + " levels: " + 100 * rate + " %");
        }
        assertThat(rate).isBetween(least, most);
    }

    private static boolean isNamed(String name, String shape, int levels, int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double place = random.nextDouble();
        double steepness = 1 + 7 * random.nextDouble();
        double[] means = IntStream.range(0, levels)
                .mapToDouble(level -> shape.equals("random")
                        ? random.nextGaussian()
                        : curve(seed, steepness * (level / (levels - 1.0) - place)))
                .toArray();
        double size = Math.sqrt(StatUtils.variance(means));
        Table table = Table.of(List.of(
                column(name, levels, row -> 1 + row % levels),
                column("speed", levels, row -> 100 + 50 * Math.floorDiv(row, levels)),
                column(
                        "y",
                        levels,
                        row -> means[row % levels] / size + Math.floorDiv(row, levels) + 0.1 * random.nextGaussian())));
        return CodedCategories.find(table, "y", List.of(name, "speed"), any -> true)
                .contains(new SuspectedCodes(name));
    }

    /** A parabola, a step, exponential growth or a hill. */
    private static double curve(int kind, double x) {
        return switch (kind % 4) {
            case 0 -> x * x;
            case 1 -> Math.tanh(x);
            case 2 -> Math.exp(x);
            default -> Math.exp(-x * x);
        };
    }

    private static Column column(String name, int levels, IntToDoubleFunction value) {
        return new NumberColumn(
                name, "", IntStream.range(0, 3 * levels).mapToDouble(value).toArray());
    }
}
