package org.camber.core.shared.region;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.LinearLimit;
import org.camber.core.model.Factor;
import org.camber.core.model.Mixture;
import org.camber.core.model.Runs;
import org.camber.core.shared.text.Names;

/**
 * The components of a mixture, among the inputs of a model, a study or a plan.
 *
 * @param inputs their indexes, in ascending order
 */
public record Components(List<Integer> inputs, double total) {
    public Components {
        inputs = inputs.stream().sorted().toList();
    }

    /**
     * Finds a mixture's components.
     *
     * @throws InputException if one is no numeric input
     */
    public static Components of(Mixture mixture, List<Factor> factors) {
        return new Components(
                mixture.components().stream()
                        .map(name -> FeasibleRegion.numericInput(name, factors, "The mixture"))
                        .toList(),
                mixture.total());
    }

    /** The total of a plan's components where none is stated: 1 if no range goes beyond that, and else 100. */
    public static double usualTotal(List<String> components, List<DesignFactor> factors) {
        return components.stream()
                        .allMatch(name ->
                                Names.get(name, factors, "factor").range().high() <= 1)
                ? 1
                : 100;
    }

    public int size() {
        return inputs.size();
    }

    public boolean contains(int input) {
        return inputs.contains(input);
    }

    public double sum(double[] point) {
        double sum = 0;
        for (int input : inputs) {
            sum += point[input];
        }
        return sum;
    }

    /** A copy of the point with its components scaled to the total, unless they add up to nothing. */
    public double[] normalised(double[] point) {
        double sum = sum(point);
        double[] blend = point.clone();
        if (sum > 0 && sum != total) {
            inputs.forEach(input -> blend[input] = point[input] / sum * total);
        }
        return blend;
    }

    /**
     * A copy of the blend with one component at a value, and the others in their proportions. That is Cox's direction. Where the
     * others are all absent, they share the rest equally.
     */
    public double[] withComponent(double[] blend, int component, double value) {
        double[] moved = blend.clone();
        moved[component] = value;
        return filled(moved, inputs.stream().filter(input -> input != component).toList());
    }

    /** What the other components leave of the total for one of them, exactly as their numbers are written. */
    public double rest(double[] blend, int component) {
        return inputs.stream()
                .filter(input -> input != component)
                .map(input -> BigDecimal.valueOf(blend[input]))
                .reduce(BigDecimal.valueOf(total), BigDecimal::subtract)
                .doubleValue();
    }

    /** A copy of the point with the mean of some runs' distinct blends, which lies among them whatever the region's shape. */
    public double[] averageBlend(Runs runs, double[] point) {
        List<List<Double>> blends = IntStream.range(0, runs.size())
                .mapToObj(run -> inputs.stream()
                        .map(input -> runs.input(run, input) + 0.0)
                        .toList())
                .distinct()
                .toList();
        double[] blend = point.clone();
        IntStream.range(0, size())
                .forEach(place -> blend[inputs.get(place)] = blends.stream()
                        .mapToDouble(each -> each.get(place))
                        .average()
                        .orElseThrow());
        return normalised(blend);
    }

    /** A copy of the point with each component at the same share of its side of a box, if some share gives the total. */
    public Optional<double[]> between(double[] point, List<Interval> box) {
        double low = inputs.stream().mapToDouble(input -> box.get(input).low()).sum();
        double width =
                inputs.stream().mapToDouble(input -> box.get(input).width()).sum();
        double slack = 1e-12 * total;
        if (total < low - slack || total > low + width + slack) {
            return Optional.empty();
        }
        double[] blend = point.clone();
        inputs.forEach(input ->
                blend[input] = box.get(input).clamp(box.get(input).at(width > 0 ? (total - low) / width : 0)));
        return Optional.of(blend);
    }

    /**
     * A copy of the point in which some components make up what the others leave of the total, in their proportions. Where they are all
     * absent, they share it equally.
     */
    public double[] filled(double[] point, List<Integer> fillers) {
        double present = fillers.stream().mapToDouble(input -> point[input]).sum();
        double rest = total
                - inputs.stream()
                        .filter(input -> !fillers.contains(input))
                        .mapToDouble(input -> point[input])
                        .sum();
        double[] blend = point.clone();
        fillers.forEach(input -> blend[input] = rest * (present > 0 ? point[input] / present : 1.0 / fillers.size()));
        return blend;
    }

    /** The sum as a limit whose two ends are the total. */
    public LinearLimit asLimit(List<Factor> factors) {
        return new LinearLimit(
                Mixture.of(
                                inputs.stream()
                                        .map(input -> factors.get(input).name())
                                        .toList(),
                                total)
                        .toString(),
                IntStream.range(0, factors.size())
                        .mapToObj(input -> contains(input) ? 1.0 : 0.0)
                        .toList(),
                Interval.point(total));
    }
}
