package org.camber.core.model;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.camber.core.InputException;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Phrases;

/** Inputs that are the components of a blend, so that they always add up to the same total. Immutable. */
public final class Mixture {
    private final List<String> components;
    private final double total;

    private Mixture(List<String> components, double total) {
        this.components = components;
        this.total = total;
    }

    /**
     * A mixture of the inputs with these names.
     *
     * @param total their sum, such as 1 or 100
     * @throws InputException unless there are two different components or more, and the total is above 0
     */
    public static Mixture of(List<String> components, double total) {
        if (components.size() < 2 || Set.copyOf(components).size() < components.size()) {
            throw new InputException("A mixture needs two components or more, each named once.");
        }
        if (!(total > 0 && Double.isFinite(total))) {
            throw new InputException("A mixture's total must be above 0, such as 1 or 100.");
        }
        return new Mixture(List.copyOf(components), total);
    }

    public List<String> components() {
        return components;
    }

    public double total() {
        return total;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Mixture mixture && components.equals(mixture.components) && total == mixture.total;
    }

    @Override
    public int hashCode() {
        return Objects.hash(components, total);
    }

    /** As in {@code resin + filler + pigment = 100}. */
    @Override
    public String toString() {
        return components.stream().map(Phrases::quoted).collect(Collectors.joining(" + ")) + " = "
                + Numbers.exact(total);
    }
}
