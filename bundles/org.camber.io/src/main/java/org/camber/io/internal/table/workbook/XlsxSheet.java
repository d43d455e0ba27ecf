package org.camber.io.internal.table.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.camber.io.internal.table.cells.MergedRange;
import org.camber.io.internal.table.cells.RawRow;

/** A sheet of an XLSX workbook, which is parsed anew each time it is read. */
record XlsxSheet(WorkbookArchive archive, WorkbookParts workbook, WorkbookParts.SheetEntry entry)
        implements StoredSheet {
    static List<XlsxSheet> in(WorkbookArchive archive) {
        WorkbookParts workbook = new WorkbookParts(archive);
        return workbook.sheets().stream()
                .map(entry -> new XlsxSheet(archive, workbook, entry))
                .toList();
    }

    @Override
    public String name() {
        return entry.name();
    }

    @Override
    public boolean visible() {
        return entry.visible();
    }

    /** The same pass checks the sheet for damage, so only the sheet that is read is unpacked in full. */
    @Override
    public List<MergedRange> mergedRanges() {
        return WorkbookArchive.guarded(() -> {
            try (InputStream in = archive.open(entry.part())) {
                return MergedRangeSearch.in(in);
            }
        });
    }

    @Override
    public Caveats read(int firstLine, Predicate<RawRow> visitor) throws IOException {
        try (InputStream in = WorkbookArchive.guarded(() -> archive.open(entry.part()))) {
            SheetParser parser = new SheetParser(WorkbookArchive.guarded(() -> archive.parser(in)), workbook);
            Optional<RawRow> row;
            do {
                row = WorkbookArchive.guarded(() -> parser.next(firstLine));
            } while (row.isPresent() && visitor.test(row.get()));
            return new Caveats(parser.hiddenRows(), parser.hiddenColumns(), parser.uncalculated());
        }
    }
}
