package org.camber.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.table.Table;
import org.camber.core.table.TableFormat;
import org.camber.io.internal.table.TableReader;
import org.camber.io.shared.files.AtomicFile;
import org.camber.io.shared.table.BuiltInFormat;
import org.camber.io.shared.table.CsvOutput;
import org.camber.io.shared.table.PlugInFormats;

/** Reads tables as people save them, and writes them so that they read back the same. */
public final class TableFiles {
    private TableFiles() {}

    /** Camber's own formats, {@code csv} and {@code xlsx}, for a {@link Catalog}. */
    public static List<TableFormat> formats() {
        return List.of(BuiltInFormat.values());
    }

    /** Reads a text file or an XLSX, XLS or ODS workbook, and guesses how. */
    public static Reading read(Path file) {
        return read(file, ReadOptions.NONE);
    }

    /** Reads a text file or an XLSX, XLS or ODS workbook, and guesses what the options leave open. */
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
     * As {@link #read(Path, ReadOptions, Progress)}, but a file with the ending of a format that was added to the
     * catalogue is read by that format.
     */
    public static Reading read(Path file, ReadOptions options, Catalog catalog, Progress progress) {
        return PlugInFormats.formatOf(file, catalog)
                .map(format -> PlugInFormats.read(format, file, options, progress))
                .orElseGet(() -> read(file, options, progress));
    }

    /**
     * Saves a table as a workbook if the name ends in {@code .xlsx}, and else as CSV. The file is replaced atomically.
     *
     * @throws InputException if it cannot be saved
     */
    public static void write(Table table, Path file) {
        write(table, file, Catalog.of(List.of()));
    }

    /**
     * As {@link #write(Table, Path)}, but in the catalogue's format for the file's ending, if it has one.
     *
     * @throws InputException if it cannot be saved, as in a format that can only be read
     */
    public static void write(Table table, Path file, Catalog catalog) {
        TableFormat format = PlugInFormats.writerOf(file, catalog);
        AtomicFile.save(file, out -> format.write(table, out));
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
