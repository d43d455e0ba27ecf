package org.camber.io.internal.table.cells;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.camber.io.ReadOptions;

/** The rows of a text file or of one sheet. They can be read more than once. */
public interface RowSource {
    /** How many rows a table's layout is guessed from. */
    int SAMPLE_ROWS = 500;

    /** How a row's cells are assigned to columns. */
    enum Form {
        /** Each cell has an address. */
        SHEET,
        /** By counting commas, which may also stand in numbers. */
        COMMAS,
        /** By counting another delimiter. */
        DELIMITED,
        /** By counting runs of spaces, so a blank cell leaves no trace. */
        SPACES
    }

    Form form();

    /** What messages call one of its rows. */
    default String lineNoun() {
        return form() == Form.SHEET ? "row" : "line";
    }

    /** The first rows that are not empty, from the header line on if the options name one. */
    List<RawRow> sample();

    /** A sheet's merged cells. The rows hold each one's value once, in its first cell. */
    default List<MergedRange> mergedRanges() {
        return List.of();
    }

    /** Hands over the rows from that line on, until the visitor returns false. */
    void read(int firstLine, Predicate<RawRow> visitor) throws IOException;

    /**
     * The options with this source's guesses filled in. Warns of what may be misread in the rows that were last read.
     */
    ReadOptions describe(ReadOptions options, ReadingRemarks remarks);
}
