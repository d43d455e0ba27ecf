package org.camber.solver.internal.fit;

/** The rules could not be imposed on this basis. */
public final class UnsolvableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean infeasible;

    private UnsolvableException(String message, boolean infeasible) {
        super(message, null, false, false);
        this.infeasible = infeasible;
    }

    /** No polynomial of the basis obeys the rules. */
    static UnsolvableException infeasible() {
        return new UnsolvableException("no polynomial of this degree obeys the rules", true);
    }

    /** There may be one, but the solver did not reach it. */
    static UnsolvableException numerical(String cause) {
        return new UnsolvableException(cause, false);
    }

    public boolean isInfeasible() {
        return infeasible;
    }
}
