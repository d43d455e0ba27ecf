package org.camber.io.shared.table;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.camber.core.Progress;
import org.camber.core.table.Table;
import org.camber.core.table.TableFormat;
import org.camber.io.ReadOptions;
import org.camber.io.internal.table.TableReader;
import org.camber.io.internal.table.workbook.XlsxOutput;

/** Camber's own formats. One reader serves both, as it goes by a file's content. */
public enum BuiltInFormat implements TableFormat {
    CSV,
    XLSX;

    @Override
    public String id() {
        return endings().get(0);
    }

    @Override
    public String label() {
        return this == CSV ? "Text table" : "Excel workbook";
    }

    @Override
    public List<String> endings() {
        return this == CSV ? List.of("csv", "tsv") : List.of("xlsx");
    }

    @Override
    public Table read(Path file, Progress progress) {
        return TableReader.read(file, ReadOptions.NONE, progress).table();
    }

    @Override
    public boolean canWrite() {
        return true;
    }

    @Override
    public void write(Table table, OutputStream out) throws IOException {
        if (this == CSV) {
            CsvOutput.save(table, out);
        } else {
            XlsxOutput.write(table, out);
        }
    }
}
