package org.camber.io;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.io.internal.AtomicFile;
import org.camber.io.internal.FileFaults;

/** Reads and writes tables. */
public final class TableFiles {
    private TableFiles() {}

    public static Reading read(Path file) {
        return read(file, ReadOptions.NONE);
    }

    public static Reading read(Path file, ReadOptions options) {
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(file)) {
            List<CsvRecord> records = reader.stream().toList();
            List<Column> columns = new ArrayList<>();
            for (String name : records.get(0).getFields()) {
                int index = columns.size();
                columns.add(column(
                        name,
                        records.stream().skip(1).map(row -> row.getField(index)).toList()));
            }
            return new Reading(Table.of(columns), List.of());
        } catch (IOException e) {
            throw FileFaults.unreadable(file, e);
        }
    }

    private static Column column(String name, List<String> cells) {
        try {
            return new NumberColumn(
                    name,
                    "",
                    cells.stream()
                            .mapToDouble(cell -> cell.isBlank() ? Double.NaN : Double.parseDouble(cell))
                            .toArray());
        } catch (NumberFormatException e) {
            return new TextColumn(name, "", cells);
        }
    }

    public static void write(Table table, Path file) {
        AtomicFile.save(file, out -> writeCsv(table, new OutputStreamWriter(out, StandardCharsets.UTF_8)));
    }

    public static void writeCsv(Table table, Writer out) {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(table.columns().stream().map(Column::label).toList());
        for (int row = 0; row < table.rowCount(); row++) {
            int index = row;
            csv.writeRecord(
                    table.columns().stream().map(column -> column.text(index)).toList());
        }
        try {
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
