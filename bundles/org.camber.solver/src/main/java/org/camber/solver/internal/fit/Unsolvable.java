package org.camber.solver.internal.fit;

/** The rules could not be imposed on this basis. */
public final class Unsolvable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean infeasible;

    private Unsolvable(String message, boolean infeasible) {
        super(message, null, false, false);
        this.infeasible = infeasible;
    }

    /** No polynomial of the basis obeys the rules. */
    static Unsolvable infeasible() {
        return new Unsolvable("no polynomial of this degree obeys the rules", true);
    }

    /** There may be one, but the solver did not reach it. */
    static Unsolvable numerical(String cause) {
        return new Unsolvable(cause, false);
    }

    public boolean isInfeasible() {
        return infeasible;
    }
}
