package org.camber.core.table;

/** A quantity with a name and perhaps a unit. */
public interface Named {
    /** The name, without the unit. */
    String name();

    /** The unit, or the empty string. */
    String unit();

    /** The name with the unit in brackets, as in a table's header or on an axis. */
    default String label() {
        return unit().isEmpty() ? name() : name() + " [" + unit() + "]";
    }
}
