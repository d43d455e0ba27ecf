package org.camber.core.model;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.text.Names;

/**
 * A model's response and inputs. Its rules hold on the part of the box of the inputs' ranges that lies in its region.
 *
 * @param region names only these inputs, by their exact names
 */
public record Domain(Response response, List<Factor> inputs, Region region) {
    public Domain {
        inputs = List.copyOf(inputs);
    }

    /** A domain that is the whole box. To change a domain, use its with-methods. */
    public Domain(Response response, List<Factor> inputs) {
        this(response, inputs, Region.BOX);
    }

    public Domain withResponse(Response other) {
        return new Domain(other, inputs, region);
    }

    /** With other ranges or levels for the same inputs. */
    public Domain withInputs(List<Factor> others) {
        return new Domain(response, others, region);
    }

    public Domain withRegion(Region other) {
        return new Domain(response, inputs, other);
    }

    /** Whether an input is a component of the region's mixture. */
    public boolean isComponent(int input) {
        return region.mixture()
                .filter(mixture -> mixture.components().contains(input(input).name()))
                .isPresent();
    }

    /** Whether the region puts an input on a logarithmic scale. */
    public boolean isLogarithmic(int input) {
        return region.logarithmic().contains(input(input).name());
    }

    /** The number of inputs. */
    public int size() {
        return inputs.size();
    }

    public Factor input(int index) {
        return inputs.get(index);
    }

    /** The index of the input with exactly this name, or -1. */
    public int indexOf(String name) {
        return Names.of(inputs).indexOf(name);
    }

    /** Each input's range. */
    public List<Interval> box() {
        return inputs.stream().map(Factor::range).toList();
    }

    /** Whether a point has a value for each input, each within its range, and lies in the region. Steps do not count. */
    public boolean contains(double... point) {
        return point.length == size()
                && IntStream.range(0, size()).allMatch(j -> input(j).range().contains(point[j]))
                && (!region.cutsBox() || FeasibleRegion.of(this).contains(point));
    }

    /** A point as in {@code T_f = 871, steel = 22MnB5}. */
    public String describe(List<Double> point) {
        return IntStream.range(0, size())
                .mapToObj(j -> input(j).name() + " = " + input(j).describe(point.get(j)))
                .collect(Collectors.joining(", "));
    }
}
