package org.camber.solver.shared.options;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.camber.core.Interval;
import org.camber.core.fit.Option;
import org.camber.core.fit.Task;

/**
 * How closely a fit keeps its rules.
 *
 * @param tolerance by how much they may be missed, with all ranges taken as 1; at 0 they are kept exactly, and proved
 * @param grid the values for each input in the initial grid, if the user chose that
 * @param stated whether the tolerance is the user's, and so must hold in the table's units. Otherwise it holds in the polynomial's
 */
public record Accuracy(double tolerance, OptionalInt grid, boolean stated) {
    public static final Option.Numeric TOLERANCE = new Option.Numeric(
            "tolerance",
            "Tolerance",
            "By how much a rule may be missed, with the response's and each input's range as 1. The paper uses 0.01.",
            "0",
            new Interval(0, 1),
            false);

    public static final Option.Numeric GRID = new Option.Numeric(
            "grid",
            "Initial grid",
            "The number of values for each input at which the rules are first imposed.",
            "to suit the model",
            new Interval(1, 1000),
            true);

    /** For a fit that only estimates an error. */
    public static final Accuracy DRAFT = new Accuracy(0.005, OptionalInt.empty(), false);

    /** A smaller tolerance counts as zero. */
    private static final double MIN_TOLERANCE = 1e-7;

    public static Accuracy of(Task task) {
        double tolerance = TOLERANCE.in(task.options()).orElse(0);
        OptionalDouble grid = GRID.in(task.options());
        Accuracy accuracy = new Accuracy(
                tolerance < MIN_TOLERANCE ? 0 : tolerance,
                grid.isPresent() ? OptionalInt.of((int) grid.getAsDouble()) : OptionalInt.empty(),
                true);
        return task.draft() ? accuracy.draft() : accuracy;
    }

    public Accuracy draft() {
        return new Accuracy(Math.max(tolerance, DRAFT.tolerance), OptionalInt.empty(), false);
    }

    /** With the tolerance times a factor below 1. */
    public Accuracy tightened(double factor) {
        return new Accuracy(factor * tolerance < MIN_TOLERANCE ? 0 : factor * tolerance, grid, stated);
    }

    public boolean isExact() {
        return tolerance == 0;
    }
}
