package org.camber.io.shared.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Message;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.shared.cells.CellMeaning;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TableFormat;
import org.camber.io.ReadOptions;
import org.camber.io.Reading;
import org.camber.io.internal.table.cells.ReadingRemarks;
import org.camber.io.internal.table.columns.ColumnConversion;
import org.camber.io.internal.table.reshape.ColumnStack;
import org.camber.io.shared.files.FileErrors;

/** Reads through a plug-in's format, and applies those of the user's options that make sense for any table. */
public final class PlugInFormats {
    private PlugInFormats() {}

    /** The format that a file's name asks for, unless that is one of Camber's own. */
    public static Optional<TableFormat> formatOf(Path file, Catalog catalog) {
        return catalog.formatOf(String.valueOf(file.getFileName()))
                .filter(format -> !(format instanceof BuiltInFormat));
    }

    /**
     * The format in which to save a file of this name: a plug-in's, or else one of Camber's own.
     *
     * @throws InputException if the name is that of a format which Camber cannot write
     */
    public static TableFormat writerOf(Path file, Catalog catalog) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        Optional<TableFormat> format = formatOf(file, catalog);
        if (!canWrite(file, catalog)) {
            String label = format.map(TableFormat::label).orElse(name.substring(name.lastIndexOf('.')));
            throw new InputException("Cannot save " + file + ": the format '" + label
                    + "' can only be read. Save the table as .csv or .xlsx.");
        }
        return format.orElse(name.endsWith(".xlsx") ? BuiltInFormat.XLSX : BuiltInFormat.CSV);
    }

    /** Whether a table can be saved under this name. */
    public static boolean canWrite(Path file, Catalog catalog) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return formatOf(file, catalog)
                .map(TableFormat::canWrite)
                .orElseGet(() -> Stream.of(".xls", ".xlsm", ".xlsb", ".ods").noneMatch(name::endsWith));
    }

    public static Reading read(TableFormat format, Path file, ReadOptions options, Progress progress) {
        try {
            if (!Files.exists(file) || Files.isDirectory(file)) {
                throw new NoSuchFileException(file.toString());
            }
            return adjusted(format.read(file, progress), format, options);
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        } catch (InputException e) {
            throw new InputException(StructuredMessage.prefixed("Cannot read " + file + ". ", e.message()), e);
        }
    }

    private static Reading adjusted(Table read, TableFormat format, ReadOptions given) {
        if (read.columns().isEmpty()) {
            throw new InputException("It holds no columns.");
        }
        ReadingRemarks remarks = new ReadingRemarks("line");
        ColumnStack.Stacked stacked = ColumnStack.of(read, given, List.of(), remarks);
        Table table = stacked.table();
        ReadOptions options = stacked.decided();
        ReadOptions applied = ReadOptions.NONE
                .withMissingMarks(options.missingMarks())
                .withResponses(options.responses())
                .withStack(options.stack())
                .withStackInto(options.stackInto());
        applied = options.stackBy().map(applied::withStackBy).orElse(applied);
        Map<String, ReadOptions.ColumnType> types = new HashMap<>();
        for (Map.Entry<String, ReadOptions.ColumnType> type :
                options.columnTypes().entrySet()) {
            types.put(table.column(type.getKey()).name(), type.getValue());
            applied = applied.withColumnType(type.getKey(), type.getValue());
        }
        List<Message> warnings = new ArrayList<>(remarks.warnings());
        if (!applied.equals(options)) {
            warnings.add(
                    StructuredMessage.of(
                            "The format '" + format.label()
                                    + "' has no use for a sheet, encoding, delimiter, decimal mark, line number or transposing. They were ignored."));
        }
        List<Column> columns = new ArrayList<>();
        for (Column column : table.columns()) {
            boolean numeric = types.containsKey(column.name())
                    ? types.get(column.name()) == ReadOptions.ColumnType.NUMBER
                    : column instanceof NumberColumn;
            Column made = ColumnConversion.of(column, numeric, options.missingMarks());
            List<Integer> unreadable = IntStream.range(0, made.size())
                    .filter(row -> made instanceof NumberColumn
                            && CellMeaning.of(made, row).isLost())
                    .mapToObj(table::line)
                    .toList();
            if (!unreadable.isEmpty()) {
                warnings.add(StructuredMessage.of("Column '" + made.name() + "' holds no number in "
                                + Words.lines(unreadable) + ", which counts as missing.")
                        .about(StructuredMessage.Topic.UNREADABLE_CELLS));
            }
            columns.add(made);
        }
        int[] lines = IntStream.range(0, table.rowCount()).map(table::line).toArray();
        return Readings.of(new Table(columns, lines), applied, List.of(), remarks.notes(), warnings);
    }
}
