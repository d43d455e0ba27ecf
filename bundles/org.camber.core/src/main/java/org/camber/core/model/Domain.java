package org.camber.core.model;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.internal.Names;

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

    public boolean contains(double... point) {
        for (int j = 0; j < point.length; j++) {
            if (!inputs.get(j).range().contains(point[j])) {
                return false;
            }
        }
        return true;
    }

    /** A point as in {@code T_f = 871, steel = 22MnB5}. */
    public String describe(List<Double> point) {
        return IntStream.range(0, size())
                .mapToObj(j -> input(j).name() + " = " + input(j).describe(point.get(j)))
                .collect(Collectors.joining(", "));
    }
}
