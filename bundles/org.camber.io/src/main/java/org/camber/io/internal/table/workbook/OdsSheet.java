package org.camber.io.internal.table.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.camber.core.InputException;
import org.camber.io.internal.table.cells.MergedRange;
import org.camber.io.internal.table.cells.RawRow;
import org.camber.io.internal.table.cells.RowSource;
import org.camber.io.internal.table.cells.TableSizeLimits;

/**
 * A sheet of an OpenDocument spreadsheet. All sheets lie in one XML file, so a first pass keeps the top of each, and
 * only a longer sheet that is read in full is parsed again.
 *
 * @param index the sheet's place in the workbook
 * @param top the first rows
 */
record OdsSheet(
        WorkbookArchive archive,
        int index,
        OdsParser.Start start,
        List<OdsParser.Rows> top,
        BitSet hiddenColumns,
        List<MergedRange> mergedRanges)
        implements StoredSheet {
    private static final int TOP_ROWS = 2 * RowSource.SAMPLE_ROWS;

    /**
     * The sheets in an archive.
     *
     * @throws InputException if it is damaged, has a password, or is no spreadsheet
     */
    static List<OdsSheet> in(WorkbookArchive archive) {
        archive.visit("META-INF/manifest.xml", element -> {
            if (element.getLocalName().equals("encryption-data")) {
                throw WorkbookArchive.encrypted();
            }
        });
        return WorkbookArchive.guarded(() -> {
            try (InputStream in = archive.open(OdsParser.CONTENT)) {
                return sheets(archive, new OdsParser(archive.parser(in)));
            }
        });
    }

    private static List<OdsSheet> sheets(WorkbookArchive archive, OdsParser parser) throws XMLStreamException {
        List<OdsSheet> sheets = new ArrayList<>();
        long kept = 0;
        for (Optional<OdsParser.Start> start = parser.nextSheet(); start.isPresent(); start = parser.nextSheet()) {
            List<OdsParser.Rows> top = new ArrayList<>();
            long cells = 0;
            for (Optional<OdsParser.Rows> rows = parser.nextRows(); rows.isPresent(); rows = parser.nextRows()) {
                // A few bytes can stand for billions of cells.
                cells += (long) rows.get().count() * rows.get().row().width();
                TableSizeLimits.checkCells(cells);
                if (top.size() < TOP_ROWS) {
                    top.add(rows.get());
                    kept += rows.get().row().width();
                    TableSizeLimits.checkCells(kept);
                }
            }
            sheets.add(new OdsSheet(
                    archive, sheets.size(), start.get(), top, parser.hiddenColumns(), parser.mergedRanges()));
        }
        return sheets;
    }

    @Override
    public String name() {
        return start.name();
    }

    @Override
    public boolean visible() {
        return start.visible();
    }

    @Override
    public Caveats read(int firstLine, Predicate<RawRow> visitor) throws IOException {
        Caveats caveats = new Caveats(new ArrayList<>(), hiddenColumns, new ArrayList<>());
        Predicate<OdsParser.Rows> goesOn = rows -> handOver(rows, firstLine, caveats, visitor);
        if (!top.stream().allMatch(goesOn) || top.size() < TOP_ROWS) {
            return caveats;
        }
        try (InputStream in = archive.open(OdsParser.CONTENT)) {
            OdsParser parser = WorkbookArchive.guarded(() -> afterTop(new OdsParser(archive.parser(in))));
            Optional<OdsParser.Rows> rows;
            do {
                rows = WorkbookArchive.guarded(parser::nextRows);
            } while (rows.filter(goesOn).isPresent());
        }
        return caveats;
    }

    private OdsParser afterTop(OdsParser parser) throws XMLStreamException {
        parser.nextSheet();
        for (int before = 0; before < index; before++) {
            parser.skipSheet();
            parser.nextSheet();
        }
        for (int rows = 0; rows < top.size(); rows++) {
            parser.nextRows();
        }
        return parser;
    }

    private static boolean handOver(OdsParser.Rows rows, int firstLine, Caveats caveats, Predicate<RawRow> visitor) {
        RawRow first = rows.row();

        for (int line = Math.max(firstLine, first.line()); line < first.line() + rows.count(); line++) {
            RawRow row = RawRow.of(line, first.cells());
            caveats.note(row, rows.hidden());
            if (!visitor.test(row)) {
                return false;
            }
        }
        return true;
    }
}
