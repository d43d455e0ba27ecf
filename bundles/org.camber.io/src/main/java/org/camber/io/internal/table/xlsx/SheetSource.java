package org.camber.io.internal.table.xlsx;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.text.Words;
import org.camber.io.ReadOptions;
import org.camber.io.internal.table.cells.NumberParser;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.RawRow;
import org.camber.io.internal.table.cells.ReadingRemarks;
import org.camber.io.internal.table.cells.RowSource;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Sheet;

/** The rows of one sheet, by their stored values. */
final class SheetSource implements RowSource {
    /**
     * What holds for a whole workbook.
     *
     * @param from1904 whether dates count from 1904, as on old Macs
     * @param literal whether text is meant as it stands, and never as a number or a missing value
     */
    record Conventions(boolean from1904, boolean literal) {}

    /** A call into the workbook's parser. */
    interface Parsing<T> {
        T call() throws IOException;
    }

    private final Sheet sheet;
    private final Conventions conventions;
    private final Map<Integer, CellNumberFormat> formats = new HashMap<>();
    private final List<RawRow> sample = new ArrayList<>();
    private final List<Integer> hidden = new ArrayList<>();
    private final List<String> uncomputed = new ArrayList<>();
    private List<String> rivals = List.of();

    SheetSource(Sheet sheet, Conventions conventions, int firstLine) {
        this.sheet = sheet;
        this.conventions = conventions;
        read(firstLine, row -> row.isEmpty() || (sample.add(row) && sample.size() < SAMPLE_ROWS));
    }

    /** The parser meets damage with whatever exception comes first. */
    static <T> T guarded(Parsing<T> parsing) {
        try {
            return parsing.call();
        } catch (IOException | RuntimeException e) {
            throw WorkbookArchive.damaged(e);
        }
    }

    String name() {
        return String.valueOf(sheet.getName());
    }

    /** Names the other sheets that could have been chosen. */
    void setOtherSheets(List<String> names) {
        rivals = names;
    }

    @Override
    public Form form() {
        return Form.SHEET;
    }

    @Override
    public List<RawRow> sample() {
        return sample;
    }

    @Override
    public void read(int firstLine, Predicate<RawRow> visitor) {
        hidden.clear();
        uncomputed.clear();
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = guarded(sheet::openStream)) {
            Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
            int line = 0;
            while (guarded(rows::hasNext)) {
                org.dhatim.fastexcel.reader.Row stored = rows.next();
                // A row need not state its number.
                line = Math.max(line + 1, stored.getRowNum());
                if (line >= firstLine && !visitor.test(row(stored, line))) {
                    return;
                }
            }
        }
    }

    @Override
    public ReadOptions describe(ReadOptions options, ReadingRemarks remarks) {
        if (!rivals.isEmpty()) {
            remarks.warn(
                    "The sheet " + ReadingRemarks.quote(name()) + " was read.",
                    Remedy.set(Setting.SHEET)
                            .after("To read "
                                    + Words.list(
                                            rivals.stream()
                                                    .map(ReadingRemarks::quote)
                                                    .toList(),
                                            "or") + ","));
        }
        if (!hidden.isEmpty()) {
            remarks.warn("The sheet hides " + remarks.lines(hidden) + ", but hidden rows are read like the others."
                    + " To leave runs out of a fit, mark them in a column named 'excluded'.");
        }
        if (!uncomputed.isEmpty()) {
            remarks.warn("The workbook stores no value for the formula in " + Words.list(uncomputed)
                    + ", which counts as missing. Open it in a spreadsheet, and save it again.");
        }
        return options.withSheet(name());
    }

    private RawRow row(org.dhatim.fastexcel.reader.Row stored, int line) {
        List<RawCell> cells = new ArrayList<>(stored.getCellCount());
        for (org.dhatim.fastexcel.reader.Cell cell : stored) {
            cells.add(cell == null ? RawCell.BLANK : cell(cell));
        }
        RawRow row = RawRow.of(line, cells);
        if (stored.isHidden() && !row.isEmpty()) {
            hidden.add(line);
        }
        return row;
    }

    private RawCell cell(org.dhatim.fastexcel.reader.Cell stored) {
        Object value = stored.getValue();
        String raw = Objects.requireNonNullElse(stored.getRawValue(), "");
        if (value instanceof BigDecimal) {
            double number = NumberParser.parse(raw.strip(), '.');
            if (Double.isNaN(number)) {
                return RawCell.of(raw);
            }
            // Printing a number costs more than reading it, and a short one is stored as it would be printed.
            boolean printed = raw.length() < 16 && raw.indexOf('E') < 0 && !raw.endsWith(".0");
            CellNumberFormat format = format(stored);
            return format == CellNumberFormat.PLAIN && printed
                    ? RawCell.number(raw, number)
                    : format.cell(number, conventions.from1904);
        }
        if (value instanceof Boolean truth) {
            return RawCell.of(truth ? "TRUE" : "FALSE");
        }
        if (stored.getType() == CellType.FORMULA
                && raw.isEmpty()
                && (stored.getRawValue() == null || !stored.getFormula().contains("\"\""))) {
            uncomputed.add(stored.getAddress().toString());
            return RawCell.text("", RawCell.Kind.MISSING, false);
        }
        String text = SheetText.decode(raw);
        return conventions.literal && stored.getType() == CellType.STRING ? RawCell.literal(text) : RawCell.of(text);
    }

    private CellNumberFormat format(org.dhatim.fastexcel.reader.Cell stored) {
        Integer id = stored.getDataFormatId();
        return id == null
                ? CellNumberFormat.PLAIN
                : formats.computeIfAbsent(
                        id,
                        key -> CellNumberFormat.of(key, Objects.requireNonNullElse(stored.getDataFormatString(), "")));
    }
}
