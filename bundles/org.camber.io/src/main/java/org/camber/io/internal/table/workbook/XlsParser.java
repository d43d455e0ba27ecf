package org.camber.io.internal.table.workbook;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.UncalcedRecord;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.io.internal.table.cells.MergedRange;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.TableSizeLimits;

/**
 * Reads a workbook from Excel 97 to 2003. No other class uses Apache POI, so that is loaded only for such a file. It
 * takes POI's records and not its workbook, which refuses the sparse files that instruments and scripts write.
 */
final class XlsParser {
    private static final String LOG_PROVIDER = "log4j.provider";

    /** Where the first record states the format's version, and the version of Excel 97. */
    private static final int VERSION_BYTE = 5;

    private static final int EXCEL_97 = 6;

    static {
        // POI logs through Log4j, which complains on standard error unless the program has chosen where logs go.
        if (LogManager.class.getResource("/META-INF/services/org.apache.logging.log4j.spi.Provider") == null
                && System.getProperty(LOG_PROVIDER) == null) {
            System.setProperty(LOG_PROVIDER, "org.apache.logging.log4j.simple.internal.SimpleProvider");
            System.getProperties().putIfAbsent("log4j2.simplelogLevel", "OFF");
        }
        // Under OSGi, Log4j waits for a provider in any thread but the one that first loaded it.
        LogManager.getFactory();
    }

    private final RecordFactoryInputStream records;
    private final Progress progress;
    private final List<BoundSheetRecord> entries = new ArrayList<>();
    private final List<RawCell> texts = new ArrayList<>();
    private final List<CellNumberFormat> formats = new ArrayList<>();
    private boolean from1904;
    private long cells;

    private XlsParser(InputStream in, Progress progress) {
        this.records = new RecordFactoryInputStream(in, false);
        this.progress = progress;
    }

    /**
     * The sheets in a compound file.
     *
     * @throws InputException if it is damaged, too large, has a password, or is no such workbook
     */
    static List<XlsSheet> sheets(Path file, Progress progress) {
        return WorkbookArchive.guarded(() -> {
            try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true);
                    InputStream in = workbookIn(container.getRoot())) {
                return new XlsParser(in, progress).sheets();
            } catch (EncryptedDocumentException e) {
                throw WorkbookArchive.encrypted();
            }
        });
    }

    private static InputStream workbookIn(DirectoryNode root) throws IOException {
        if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
            throw WorkbookArchive.encrypted();
        }
        String name = Stream.of("Workbook", "Book")
                .filter(root::hasEntryCaseInsensitive)
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "It is another program's own file, not a workbook. Open it there, and save the table as .xlsx or CSV."));
        try (InputStream in = root.createDocumentInputStream(name)) {
            if (in.readNBytes(VERSION_BYTE + 1)[VERSION_BYTE] < EXCEL_97) {
                throw new InputException(
                        "It is a workbook of Excel 95 or older. Open it in a spreadsheet, and save it as .xlsx or CSV.");
            }
        }
        return root.createDocumentInputStream(name);
    }

    private List<XlsSheet> sheets() throws IOException {
        Map<Integer, String> codes = new HashMap<>();
        readPart(record -> {
            if (record instanceof BoundSheetRecord entry) {
                entries.add(entry);
            } else if (record instanceof SSTRecord shared) {
                IntStream.range(0, shared.getNumUniqueStrings())
                        .forEach(index ->
                                texts.add(RawCell.of(shared.getString(index).getString())));
            } else if (record instanceof FormatRecord format) {
                codes.put(format.getIndexCode(), format.getFormatString());
            } else if (record instanceof ExtendedFormatRecord style) {
                int id = style.getFormatIndex();
                formats.add(CellNumberFormat.of(id, codes.getOrDefault(id, "")));
            } else if (record instanceof DateWindow1904Record window) {
                from1904 = window.getWindowing() == 1;
            }
        });
        XlsSheet[] sheets = new XlsSheet[entries.size()];
        for (BoundSheetRecord entry : BoundSheetRecord.orderByBofPosition(entries)) {
            XlsSheet sheet = new XlsSheet(entry.getSheetname(), !entry.isHidden() && !entry.isVeryHidden());
            readPart(new SheetRecords(sheet));
            sheets[entries.indexOf(entry)] = sheet;
        }
        return List.of(sheets);
    }

    /** Hands over the records of the next sheet, or of what all share. A chart's copies of its numbers are left out. */
    private void readPart(Consumer<RecordBase> visitor) throws IOException {
        // A macro may be listed as a sheet without having a part.
        if (!(records.nextRecord() instanceof BOFRecord start)) {
            return;
        }
        for (int depth = 1; depth > 0; ) {
            progress.checkCancelled();
            RecordBase record = records.nextRecord();
            if (record == null) {
                throw new EOFException();
            }
            depth += record instanceof BOFRecord ? 1 : record instanceof EOFRecord ? -1 : 0;
            if (depth == 1 && start.getType() != BOFRecord.TYPE_CHART) {
                visitor.accept(record);
            }
        }
    }

    /** Fills one sheet. */
    private final class SheetRecords implements Consumer<RecordBase> {
        private final XlsSheet sheet;
        private boolean awaitsCalculation;
        private Optional<FormulaRecord> lastFormula = Optional.empty();

        SheetRecords(XlsSheet sheet) {
            this.sheet = sheet;
        }

        @Override
        public void accept(RecordBase record) {
            if (record instanceof NumberRecord number) {
                set(number, number(number, number.getValue()));
            } else if (record instanceof LabelSSTRecord label) {
                set(label, texts.get(label.getSSTIndex()));
            } else if (record instanceof LabelRecord label) {
                set(label, RawCell.of(label.getValue()));
            } else if (record instanceof BoolErrRecord other) {
                set(other, other.isError() ? error(other.getErrorValue()) : truth(other.getBooleanValue()));
            } else if (record instanceof FormulaRecord formula) {
                lastFormula = Optional.of(formula);
                set(formula, result(formula));
            } else if (record instanceof StringRecord result) {
                set(lastFormula.orElseThrow(), RawCell.of(result.getString()));
            } else if (record instanceof RowRecord row && row.getZeroHeight()) {
                sheet.hideRow(row.getRowNumber() + 1);
            } else if (record instanceof ColumnInfoRecord columns && columns.getHidden()) {
                sheet.hideColumns(columns.getFirstColumn(), columns.getLastColumn());
            } else if (record instanceof MergeCellsRecord merged) {
                for (int index = 0; index < merged.getNumAreas(); index++) {
                    CellRangeAddress range = merged.getAreaAt(index);
                    sheet.merge(new MergedRange(
                            range.getFirstRow() + 1,
                            range.getLastRow() + 1,
                            range.getFirstColumn(),
                            range.getLastColumn()));
                }
            }
            awaitsCalculation |= record instanceof UncalcedRecord;
        }

        /** A text follows in a record of its own. Programs that cannot calculate store 0, and ask the next one to. */
        private RawCell result(FormulaRecord formula) {
            return switch (formula.getCachedResultTypeEnum()) {
                case NUMERIC ->
                    awaitsCalculation && formula.getValue() == 0
                            ? StoredSheet.Caveats.UNCALCULATED
                            : number(formula, formula.getValue());
                case BOOLEAN -> truth(formula.getCachedBooleanValue());
                case ERROR -> error(formula.getCachedErrorValue());
                default -> RawCell.BLANK;
            };
        }

        private void set(CellValueRecordInterface place, RawCell cell) {
            cells += sheet.set(place.getRow() + 1, place.getColumn(), cell);
            TableSizeLimits.checkCells(cells);
        }
    }

    private RawCell number(CellValueRecordInterface cell, double value) {
        int style = Short.toUnsignedInt(cell.getXFIndex());
        return Double.isFinite(value)
                ? (style < formats.size() ? formats.get(style) : CellNumberFormat.PLAIN).cell(value, from1904)
                : error(FormulaError.NUM.getCode());
    }

    private static RawCell truth(boolean value) {
        return RawCell.of(value ? "TRUE" : "FALSE");
    }

    private static RawCell error(int code) {
        return RawCell.of((FormulaError.isValidCode(code) ? FormulaError.forInt(code) : FormulaError.NA).getString());
    }
}
