package org.camber.core.shared.message;

/** Something that the user can set, and that a remedy may name. */
public enum Setting {
    SHEET("the sheet"),
    ENCODING("the encoding"),
    DELIMITER("the delimiter"),
    DECIMAL_MARK("the decimal mark"),
    HEADER_LINE("the header line"),
    UNITS_LINE("the units line"),
    LAST_LINE("the last line"),
    TRANSPOSE("the switch for runs in columns"),
    STACK("the columns to stack"),
    STACK_INTO("the stacked column's name"),
    STACK_BY("what the columns are stacked by"),
    MISSING_MARKS("the marks for missing values"),
    COLUMN_TYPE("the column's type"),
    TEXT_COLUMNS("the columns that are read as text"),
    INPUTS("the inputs"),
    BLOCK("the block column"),
    WHOLE_PLOT("the whole-plot column"),
    WEIGHTS("the column of weights"),
    TRIALS("the column of trials"),
    COUNTS("the mark for counts"),
    EVENT("the event column"),
    MIXTURE("the mixture's components"),
    TERMS("the terms"),
    SCALE("the scale"),
    DEGREE("the degree");

    private final String noun;

    Setting(String noun) {
        this.noun = noun;
    }

    /** Its name in a sentence that belongs to no front. */
    public String noun() {
        return noun;
    }
}
