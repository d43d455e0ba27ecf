package org.camber.core.model;

import java.util.Objects;
import java.util.Optional;

/**
 * How an experiment was run, beyond its inputs and its response. What is not stated here, Camber recognises by the
 * columns' names. Immutable.
 */
public final class Experiment {
    /** States nothing. */
    public static final Experiment UNSTATED = new Experiment("", "");

    /** In the place of a column's name, says that there is no such column, whatever the names suggest. */
    public static final String NONE = "none";

    private final String block;
    private final String wholePlot;

    private Experiment(String block, String wholePlot) {
        this.block = Objects.requireNonNull(block);
        this.wholePlot = Objects.requireNonNull(wholePlot);
    }

    /** The column that tells which runs were made together, as on one day. */
    public Optional<String> block() {
        return block.isEmpty() ? Optional.empty() : Optional.of(block);
    }

    /** The column that tells which runs shared one setting of the inputs that are hard to change. */
    public Optional<String> wholePlot() {
        return wholePlot.isEmpty() ? Optional.empty() : Optional.of(wholePlot);
    }

    /** With a column's name, {@link #NONE}, or the empty string to state nothing. */
    public Experiment withBlock(String column) {
        return new Experiment(column, wholePlot);
    }

    /** With a column's name, {@link #NONE}, or the empty string to state nothing. */
    public Experiment withWholePlot(String column) {
        return new Experiment(block, column);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Experiment experiment
                && block.equals(experiment.block)
                && wholePlot.equals(experiment.wholePlot);
    }

    @Override
    public int hashCode() {
        return Objects.hash(block, wholePlot);
    }
}
