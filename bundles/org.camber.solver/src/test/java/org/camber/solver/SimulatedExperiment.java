package org.camber.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** Standard designs and smooth synthetic processes, on which the verdicts on quality are counted. */
enum SimulatedExperiment {
    COMPOSITE_2("Composite, 2 inputs", random -> join(cube(2), star(2, 1.414), new double[5][2])),
    COMPOSITE_3("Composite, 3 inputs", random -> join(cube(3), star(3, 1.682), new double[6][3])),
    FACE_CENTRED_4("Face-centred composite, 4 inputs", random -> join(cube(4), star(4, 1), new double[4][4])),
    BOX_BEHNKEN_3("Box–Behnken, 3 inputs", random -> join(edges(3), new double[3][3])),
    BOX_BEHNKEN_4("Box–Behnken, 4 inputs", random -> join(edges(4), new double[3][4])),
    FACTORIAL_3_TWICE("Two-level factorial, 3 inputs, run twice", random -> join(cube(3), cube(3))),
    FACTORIAL_4("Two-level factorial, 4 inputs", random -> cube(4)),
    HYPERCUBE_2("Latin hypercube, 2 inputs", random -> hypercube(20, 2, random)),
    HYPERCUBE_4("Latin hypercube, 4 inputs", random -> hypercube(40, 4, random));

    final String label;

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final Function<Random, double[][]> design;

    SimulatedExperiment(String label, Function<Random, double[][]> design) {
        this.label = label;
        this.design = design;
    }

    double[][] points(Random random) {
        return design.apply(random);
    }

    /**
     * A random process with a standard deviation of 1 over the points: a quadratic, a saturating curve, exponential
     * growth or a hill, by the kind's number.
     */
    static ToDoubleFunction<double[]> process(int kind, double[][] points, Random random) {
        int inputs = points[0].length;
        double[] slopes = IntStream.range(0, inputs)
                .mapToDouble(j -> random.nextGaussian())
                .toArray();
        double[] bends = IntStream.range(0, inputs)
                .mapToDouble(j -> 0.5 * random.nextGaussian())
                .toArray();
        double twist = 0.5 * random.nextGaussian();
        double length =
                Math.sqrt(Arrays.stream(slopes).map(slope -> slope * slope).sum());
        ToDoubleFunction<double[]> raw = x -> {
            double along = IntStream.range(0, inputs)
                    .mapToDouble(j -> slopes[j] * x[j])
                    .sum();
            return switch (kind % 4) {
                case 0 ->
                    along
                            + twist * x[0] * x[1]
                            + IntStream.range(0, inputs)
                                    .mapToDouble(j -> bends[j] * x[j] * x[j])
                                    .sum();
                case 1 -> Math.tanh(along / length + twist);
                case 2 -> Math.exp(0.6 * along / length);
                default ->
                    Math.exp(-IntStream.range(0, inputs)
                                    .mapToDouble(j -> Math.pow(x[j] - bends[j], 2))
                                    .sum()
                            / (2.0 * inputs));
            };
        };
        DescriptiveStatistics values =
                new DescriptiveStatistics(Arrays.stream(points).mapToDouble(raw).toArray());
        return x -> raw.applyAsDouble(x) / values.getStandardDeviation();
    }

    private static double[][] join(double[][]... parts) {
        return Stream.of(parts).flatMap(Stream::of).toArray(double[][]::new);
    }

    private static double[][] cube(int inputs) {
        return IntStream.range(0, 1 << inputs)
                .mapToObj(run -> IntStream.range(0, inputs)
                        .mapToDouble(j -> 2 * (run >> j & 1) - 1)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[][] star(int inputs, double reach) {
        double[][] points = new double[2 * inputs][inputs];
        for (int run = 0; run < points.length; run++) {
            points[run][run / 2] = run % 2 == 0 ? -reach : reach;
        }
        return points;
    }

    private static double[][] edges(int inputs) {
        List<double[]> points = new ArrayList<>();
        for (int first = 0; first < inputs; first++) {
            for (int second = 0; second < first; second++) {
                for (double[] corner : cube(2)) {
                    double[] point = new double[inputs];
                    point[first] = corner[0];
                    point[second] = corner[1];
                    points.add(point);
                }
            }
        }
        return points.toArray(double[][]::new);
    }

    private static double[][] hypercube(int runs, int inputs, Random random) {
        double[][] points = new double[runs][inputs];
        for (int j = 0; j < inputs; j++) {
            List<Integer> order =
                    new ArrayList<>(IntStream.range(0, runs).boxed().toList());
            Collections.shuffle(order, random);
            for (int run = 0; run < runs; run++) {
                points[run][j] = 2.0 * order.get(run) / (runs - 1) - 1;
            }
        }
        return points;
    }
}
