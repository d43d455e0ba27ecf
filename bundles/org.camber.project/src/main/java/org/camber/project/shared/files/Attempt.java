package org.camber.project.shared.files;

import java.util.Optional;
import java.util.function.Supplier;
import org.camber.core.InputException;

/** What some work gave, or the fault in the input that stopped it. */
public record Attempt<T>(Optional<T> value, Optional<InputException> fault) {
    public static <T> Attempt<T> of(Supplier<T> work) {
        try {
            return new Attempt<>(Optional.of(work.get()), Optional.empty());
        } catch (InputException e) {
            return new Attempt<>(Optional.empty(), Optional.of(e));
        }
    }

    /**
     * The value.
     *
     * @throws InputException the fault, if there is none
     */
    public T get() {
        return value.orElseThrow(fault::orElseThrow);
    }
}
