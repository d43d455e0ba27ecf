package org.camber.core.design;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Option;

/**
 * A way to place the runs of an experiment. Implementations hold no state. Centre points, replicates, blocks, rounding
 * and the run order are added afterwards, in the same way for every kind.
 */
public interface DesignKind {
    /** The name on the command line. It never changes. */
    String id();

    /** The name in a list of designs: "Box–Behnken". */
    String label();

    /** What the design is good for, in one sentence. */
    String description();

    /** The options that the kind reads from a request. */
    default List<Option> options() {
        return List.of();
    }

    /** Whether the kind heeds a request's limits and existing runs. {@link #capabilities} can say more. */
    default boolean adapts() {
        return false;
    }

    /** What the kind can heed. By default that is limits and existing runs if it {@link #adapts}, and otherwise nothing. */
    default Set<DesignCapability> capabilities() {
        return adapts() ? Set.of(DesignCapability.LIMITS, DesignCapability.EXISTING_RUNS) : Set.of();
    }

    /**
     * Places the runs. The same request gives the same layout.
     *
     * @throws InputException if the request is impossible, with the nearest possible one
     * @throws CancellationException if the progress says so
     */
    Layout generate(DesignRequest request, Progress progress);
}
