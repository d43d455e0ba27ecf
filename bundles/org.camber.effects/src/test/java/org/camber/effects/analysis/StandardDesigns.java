package org.camber.effects.analysis;

import static org.camber.effects.SyntheticRuns.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.effects.SyntheticRuns;

/** The settings of the textbooks' designs, with synthetic responses. */
enum StandardDesigns {
    FACTORIAL_8("a two-level factorial", () -> factorial(2, 2, 2)),
    FACTORIAL_16("a two-level factorial", () -> factorial(2, 2, 2, 2)),
    FACTORIAL_32("a two-level factorial", () -> factorial(2, 2, 2, 2, 2)),
    REPLICATED("a replicated two-level factorial", () -> join(factorial(2, 2, 2), factorial(2, 2, 2))),
    CENTRE_POINTS("a two-level factorial with centre points", () -> join(factorial(2, 2, 2), centre(3, 4))),
    ONE_CENTRE_POINT("a two-level factorial with centre points", () -> join(factorial(2, 2, 2, 2), centre(4, 1))),
    MISSING_RUN("an incomplete two-level factorial", () -> factorial(2, 2, 2, 2).subList(0, 15)),
    BLOCKED("a two-level factorial", () -> factorial(2, 2, 2, 2)),
    FRACTION(
            "a two-level fractional factorial",
            () -> factorial(2, 2, 2, 2).stream()
                    .map(x -> new double[] {x[0], x[1], x[2], x[3], x[0] * x[1] * x[2], x[1] * x[2] * x[3]})
                    .toList()),
    PLACKETT_BURMAN_7("a screening design like Plackett and Burman's", () -> plackettBurman(7)),
    PLACKETT_BURMAN_11("a screening design like Plackett and Burman's", () -> plackettBurman(11)),
    DEFINITIVE("a definitive screening design", StandardDesigns::definitive),
    COMPOSITE("a central composite design", () -> composite(3, 1.682)),
    BOX_BEHNKEN(
            "a Box-Behnken design",
            () -> join(
                    threeLevels(
                            point -> Arrays.stream(point).filter(x -> x == 0).count() == 1),
                    centre(3, 3))),
    THREE_LEVELS("a 3×3×3 factorial", () -> threeLevels(point -> true)),
    CATEGORIES("a 3×4×2 factorial", () -> factorial(3, 4, 2)),
    SPLIT_PLOT(
            "a replicated two-level factorial",
            () -> join(join(factorial(2, 2, 2), factorial(2, 2, 2)), factorial(2, 2, 2)));

    final String description;

    @SuppressWarnings("ImmutableEnumChecker") // It makes new settings each time.
    private final Supplier<List<double[]>> points;

    StandardDesigns(String description, Supplier<List<double[]>> points) {
        this.description = description;
        this.points = points;
    }

    /** Runs with noise of deviation 1, and as much again for each block or whole plot. */
    SyntheticRuns runs(ToDoubleFunction<double[]> truth, Random random) {
        List<double[]> settings = points.get();
        IntUnaryOperator group = run -> this == SPLIT_PLOT ? run / 4 : this == BLOCKED ? Integer.bitCount(run) % 2 : 0;
        double[] shifts = DoubleStream.generate(random::nextGaussian).limit(6).toArray();
        SyntheticRuns runs = SyntheticRuns.of(
                settings,
                x -> truth.applyAsDouble(x) + shifts[group.applyAsInt(settings.indexOf(x))] + random.nextGaussian());
        return switch (this) {
            case SPLIT_PLOT -> runs.withWholePlots(group);
            case BLOCKED -> runs.withBlocks(group);
            case CATEGORIES -> runs.withCategories(0, 1);
            default -> runs;
        };
    }

    static List<double[]> composite(int inputs, double alpha) {
        int[] levels = new int[inputs];
        Arrays.fill(levels, 2);
        List<double[]> points = join(factorial(levels), centre(inputs, 5));
        for (int axial = 0; axial < 2 * inputs; axial++) {
            double[] point = new double[inputs];
            point[axial / 2] = axial % 2 == 0 ? alpha : -alpha;
            points.add(point);
        }
        return points;
    }

    static List<double[]> join(List<double[]> first, List<double[]> second) {
        return new ArrayList<>(Stream.concat(first.stream(), second.stream()).toList());
    }

    private static List<double[]> centre(int inputs, int count) {
        return Stream.generate(() -> new double[inputs]).limit(count).toList();
    }

    private static List<double[]> threeLevels(Predicate<double[]> kept) {
        return factorial(3, 3, 3).stream()
                .map(point -> Arrays.stream(point).map(x -> x - 1).toArray())
                .filter(kept)
                .toList();
    }

    private static List<double[]> plackettBurman(int inputs) {
        return IntStream.range(0, 12)
                .mapToObj(run -> IntStream.range(0, inputs)
                        .mapToDouble(j -> run < 11 && "++-+++---+-".charAt((j + run) % 11) == '+' ? 1 : -1)
                        .toArray())
                .toList();
    }

    private static List<double[]> definitive() {
        List<double[]> points = new ArrayList<>(centre(6, 1));
        for (String row : List.of("0+++++", "+0+--+", "++0+--", "+-+0+-", "+--+0+", "++--+0")) {
            double[] point =
                    row.chars().mapToDouble(sign -> "-0+".indexOf(sign) - 1).toArray();
            points.add(point);
            points.add(Arrays.stream(point).map(x -> -x).toArray());
        }
        return points;
    }
}
