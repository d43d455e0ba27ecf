package org.camber.core.shared.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.model.Factor;

/**
 * Draws points uniformly from a region by hit-and-run. Its directions are single inputs, exchanges between two components, and
 * differences of earlier points, which follow a thin region.
 */
final class RegionSampler {
    private static final int BURN_IN = 30;

    /** So many points are tried for each that is wanted. */
    private static final int MAX_TRIES = 50;

    private final FeasibleRegion region;
    private final Random random;
    private final int[] free;
    private final int[] components;

    RegionSampler(FeasibleRegion region, long seed) {
        this.region = region;
        random = SobolPoints.random(seed);
        free = IntStream.range(0, region.inputs().size())
                .filter(j -> region.inputs().get(j) instanceof Factor.Numeric
                        && !region.box().get(j).isPoint())
                .toArray();
        components = Arrays.stream(free).filter(this::isComponent).toArray();
    }

    private boolean isComponent(int input) {
        return region.mixture().filter(mixture -> mixture.contains(input)).isPresent();
    }

    List<double[]> sample(int count) {
        List<double[]> sample = new ArrayList<>();
        Optional<double[]> centre = region.centre();
        if (centre.isEmpty()) {
            return sample;
        }
        List<double[]> visited = new ArrayList<>(List.of(centre.get()));
        for (long sweep = 0; sample.size() < count && sweep < BURN_IN + (long) MAX_TRIES * count; sweep++) {
            double[] point = sweep(visited);
            visited.add(point);
            if (sweep >= BURN_IN && region.contains(point)) {
                sample.add(point.clone());
            }
        }
        return sample;
    }

    private double[] sweep(List<double[]> visited) {
        double[] point = visited.get(visited.size() - 1).clone();
        for (int input : free) {
            double[] direction = new double[point.length];
            direction[input] = 1;
            if (isComponent(input)) {
                direction[components[random.nextInt(components.length)]] -= 1;
            }
            move(point, direction);
        }
        double[] from = visited.get(random.nextInt(visited.size()));
        double[] to = visited.get(random.nextInt(visited.size()));
        double[] direction = new double[point.length];
        Arrays.stream(free).forEach(input -> direction[input] = to[input] - from[input]);
        // Rounding must not add up to a drift from the mixture's total.
        if (components.length > 0) {
            direction[components[0]] -= region.mixture().orElseThrow().sum(direction);
        }
        move(point, direction);
        for (int j = 0; j < point.length; j++) {
            if (region.inputs().get(j) instanceof Factor.Categorical) {
                point[j] = region.box().get(j).low()
                        + random.nextInt((int) region.box().get(j).width() + 1);
            }
        }
        return point;
    }

    private void move(double[] point, double[] direction) {
        Interval chord = region.chord(point, direction);
        if (Double.isFinite(chord.width())) {
            double step = chord.at(random.nextDouble());
            Arrays.setAll(point, j -> region.box().get(j).clamp(point[j] + step * direction[j]));
        }
    }
}
