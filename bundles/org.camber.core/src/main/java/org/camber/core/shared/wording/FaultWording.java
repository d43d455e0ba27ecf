package org.camber.core.shared.wording;

/** Says what went wrong where the user's input is not to blame. */
public final class FaultWording {
    public static final String OUT_OF_MEMORY =
            "Out of memory. Start Camber with more, as in CAMBER_OPTS=-Xmx8g, or ask for less.";

    private FaultWording() {}

    /** A defect of Camber's own. */
    public static String internal(Throwable fault) {
        return "This is a fault in Camber, not in your input: " + fault + ".";
    }

    /** Asks for a report of such a defect, with the evidence that a front can offer. */
    public static String pleaseReport(String evidence) {
        return "Please report it, with " + evidence + ".";
    }
}
