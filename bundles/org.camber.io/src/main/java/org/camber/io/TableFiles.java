package org.camber.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.table.Table;
import org.camber.io.internal.AtomicFile;
import org.camber.io.internal.table.CsvOutput;
import org.camber.io.internal.table.TableReader;
import org.camber.io.internal.table.XlsxOutput;

/** Reads tables as people save them, and writes them so that they read back the same. */
public final class TableFiles {
    private TableFiles() {}

    /** Reads a text file or an XLSX workbook, and guesses how. */
    public static Reading read(Path file) {
        return read(file, ReadOptions.NONE);
    }

    /** Reads a text file or an XLSX workbook, and guesses what the options leave open. */
    public static Reading read(Path file, ReadOptions options) {
        return read(file, options, Progress.NONE);
    }

    /**
     * As {@link #read(Path, ReadOptions)}, and can be cancelled. The content tells the format, not the file's name.
     *
     * @throws InputException if the file holds no table, or one beyond the limits
     */
    public static Reading read(Path file, ReadOptions options, Progress progress) {
        return TableReader.read(file, options, progress);
    }

    /**
     * Saves a table as a workbook if the name ends in {@code .xlsx}, and else as CSV. The file is replaced atomically.
     *
     * @throws InputException if it cannot be saved
     */
    public static void write(Table table, Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.endsWith(".xls") || name.endsWith(".xlsm") || name.endsWith(".ods")) {
            throw new InputException("Cannot save " + file + " in that format. Let the name end in .xlsx or .csv.");
        }
        if (name.endsWith(".xlsx")) {
            AtomicFile.save(file, out -> XlsxOutput.write(table, out));
        } else {
            AtomicFile.save(file, out -> CsvOutput.save(table, out));
        }
    }

    /**
     * Writes CSV with commas, decimal points and full precision, under one header line of {@code name} or {@code name
     * [unit]}. Text that would be taken for a formula or a number gets an apostrophe in front, which reading removes.
     * The writer is flushed and left open.
     *
     * @throws UncheckedIOException if the writer fails
     */
    public static void writeCsv(Table table, Writer out) {
        try {
            CsvOutput.write(table, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
