package org.camber.charts;

/** Which axes of a model's charts are logarithmic. An axis that reaches 0 or below never is. */
public enum LogAxes {
    /** Those of which the model takes the logarithm, unless they span too little for it to show. */
    AUTO,
    NONE,
    RESPONSE,
    INPUTS,
    ALL
}
