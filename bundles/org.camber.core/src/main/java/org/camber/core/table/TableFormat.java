package org.camber.core.table;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.camber.core.InputException;
import org.camber.core.Progress;

/**
 * A kind of file that holds a table. Plug-ins implement this; methods that are added later will have defaults.
 * Implementations hold no state, and any thread may call them.
 */
public interface TableFormat {
    /** The name by which programs know the format. It never changes. */
    String id();

    /** A few words for a file dialog: "Excel workbook". */
    String label();

    /** How the names of its files end, without the point: "xlsx". Letter case does not matter. */
    List<String> endings();

    /**
     * Reads a file. Camber then applies the column types and marks of missing values that the user has set.
     *
     * @throws InputException if it holds no table of this format; Camber puts the file's name before the message
     */
    Table read(Path file, Progress progress) throws IOException;

    /** Whether {@link #write} is implemented. If not, Camber never changes or makes a file of this format. */
    default boolean canWrite() {
        return false;
    }

    /**
     * Writes a table so that it reads back the same. Camber replaces the file only once this has returned.
     *
     * @throws InputException if the format cannot hold this table
     */
    default void write(Table table, OutputStream out) throws IOException {
        throw new InputException("The format '" + label() + "' can only be read.");
    }
}
