package org.camber.io.internal.table.columns;

import org.camber.io.internal.table.cells.RawCell;

/** Counts what a column's cells look like, which decides its type and its decimal mark. */
final class CellTally {
    int numbers;
    int dates;
    int words;
    int marks;

    /** The words that may stand for a response's number: limits such as {@code <1.0}, and failures. */
    int results;

    int percentages;

    /** Numbers that can only be read with a decimal point, such as 0.5 or 1,234.5. */
    int points;
    /** Numbers that can only be read with a decimal comma. */
    int commas;
    /** Whether a number such as 950 is there, beside which 1,050 is more likely a thousand than one. */
    boolean hundreds;

    /** The first number that each decimal mark reads differently, such as 1,234. */
    RawCell ambiguous = RawCell.BLANK;

    int ambiguousLine;
    RawCell firstNumber = RawCell.BLANK;
    int firstNumberLine;

    void add(RawCell cell, int line) {
        switch (cell.kind()) {
            case NUMBER -> addNumber(cell, line);
            case DATE -> dates++;
            case WORD -> words++;
            case MISSING -> marks++;
            case BLANK -> {}
        }
    }

    /** A limit is a word, but its number tells the decimal mark as any other does. */
    void addLimit(RawCell number, int line) {
        words++;
        results++;
        addMark(number, line);
    }

    /** Limits and failures count for numbers only beside a number. By themselves they may be levels or verdicts. */
    boolean isNumeric() {
        return numbers >= words + dates || (numbers > 0 && numbers + results >= words - results + dates);
    }

    boolean isEmpty() {
        return numbers + dates + words + marks == 0;
    }

    private void addNumber(RawCell cell, int line) {
        if (numbers++ == 0) {
            firstNumber = cell;
            firstNumberLine = line;
        }
        percentages += cell.text().endsWith("%") ? 1 : 0;
        addMark(cell, line);
    }

    private void addMark(RawCell cell, int line) {
        if (Double.isNaN(cell.withComma())) {
            points++;
        } else if (Double.isNaN(cell.withPoint())) {
            commas++;
        } else if (cell.withPoint() == cell.withComma()) {
            hundreds |= Math.abs(cell.withPoint()) >= 100 && Math.abs(cell.withPoint()) < 1000;
        } else if (ambiguousLine == 0) {
            ambiguous = cell;
            ambiguousLine = line;
        }
    }
}
