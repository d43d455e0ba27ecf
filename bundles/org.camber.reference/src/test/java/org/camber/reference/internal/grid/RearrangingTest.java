package org.camber.reference.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Response;
import org.junit.jupiter.api.Test;

class RearrangingTest {
    private static final Domain LINE = new Domain(
            new Response("y", "", new Interval(1, 5)), List.of(new Factor.Numeric("x", "", new Interval(10, 14))));

    /** At 1/4, G(u - 1) + G(u - 2) = 5/4, a cubic whose root is 1.727452046. The rest follows by symmetry. */
    @Test
    void invertsTheSmoothedDistribution() {
        double[] values = {1, 3, 2, 5, 4};
        SmoothRearrangement rising = new SmoothRearrangement(LINE, values, 1, true, Interval.ALL, "");
        SmoothRearrangement falling = new SmoothRearrangement(LINE, values, 1, false, Interval.atMost(5), "");

        assertThat(DoubleStream.of(10, 11, 12, 13, 14).map(rising::predict).toArray())
                .containsExactly(new double[] {0, 1.727452046, 3, 4.272547954, 6}, within(1e-9));
        assertThat(DoubleStream.of(9, 10, 11, 14).map(falling::predict).toArray())
                .containsExactly(new double[] {5, 5, 4.272547954, 0}, within(1e-9));
    }

    @Property(tries = 20, seed = "1")
    void neverFallsEvenByRounding(@ForAll long seed) {
        Random random = new Random(seed);
        double bandwidth = Math.pow(10, -3 * random.nextDouble());
        SmoothRearrangement curve =
                new SmoothRearrangement(LINE, random.doubles(30).toArray(), bandwidth, true, Interval.ALL, "");
        double start = 10 + 4 * random.nextDouble();

        assertThat(DoubleStream.iterate(start, Math::nextUp)
                        .limit(200)
                        .map(curve::predict)
                        .toArray())
                .isSorted();
    }

    /** Rows first gives 1 3 / 2 4, and columns first 1 2 / 3 4. */
    @Test
    void averagesOverTheOrdersOfSorting() {
        Lattice lattice = new Lattice(2, 2);
        List<Trend> trends = List.of(new Trend(0, true, lattice.all()), new Trend(1, true, lattice.all()));

        assertThat(SortingRearrangement.rearrange(lattice, trends, new double[] {4, 1, 2, 3}, Progress.NONE))
                .containsExactly(1, 2.5, 2.5, 4);
    }

    @Property(tries = 30, seed = "2")
    void sortsEveryAxisAndKeepsTheMean(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int axes) {
        Random random = new Random(seed);
        Lattice lattice = new Lattice(random.ints(axes, 2, 4).toArray());
        double[] values = random.doubles(lattice.count()).toArray();
        List<Trend> trends = IntStream.range(0, axes)
                .mapToObj(axis -> new Trend(axis, random.nextBoolean(), lattice.all()))
                .toList();

        double[] sorted = SortingRearrangement.rearrange(lattice, trends, values, Progress.NONE);

        assertThat(DoubleStream.of(sorted).sum())
                .isCloseTo(DoubleStream.of(values).sum(), within(1e-10));
        for (Trend trend : trends) {
            lattice.forEach(lattice.all().beforeLast(trend.axis()), node -> {
                double step = sorted[node + lattice.stride(trend.axis())] - sorted[node];
                assertThat(trend.rises() ? step : -step).isGreaterThanOrEqualTo(-0.0);
            });
        }
    }

    @Property(tries = 30, seed = "3")
    void packsWithoutLoss(@ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int axes) {
        Random random = new Random(seed);
        Lattice lattice = new Lattice(random.ints(axes, 1, 5).toArray());
        long[] numbers = random.longs(lattice.count())
                .map(number -> number >> random.nextInt(64))
                .toArray();

        assertThat(LatticeEncoding.unpack(lattice, LatticeEncoding.pack(lattice, numbers.clone())))
                .containsExactly(numbers);
    }
}
