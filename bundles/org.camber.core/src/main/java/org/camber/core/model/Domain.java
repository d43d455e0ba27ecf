package org.camber.core.model;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.shared.text.Names;

/** A model's response and inputs. The inputs' ranges span the box on which its rules hold. */
public record Domain(Response response, List<Factor> inputs) {
    public Domain {
        inputs = List.copyOf(inputs);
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

    /** Whether a point has a value for each input, and each within its range. */
    public boolean contains(double... point) {
        return point.length == size()
                && IntStream.range(0, size()).allMatch(j -> input(j).range().contains(point[j]));
    }

    /** A point as in {@code T_f = 871, steel = 22MnB5}. */
    public String describe(List<Double> point) {
        return IntStream.range(0, size())
                .mapToObj(j -> input(j).name() + " = " + input(j).describe(point.get(j)))
                .collect(Collectors.joining(", "));
    }
}
