package org.camber.project.shared.sheet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Table;
import org.camber.io.shared.table.CellEntries;
import org.camber.project.shared.files.ColumnRole;

/** Some rows and columns of a sheet, and the edits of their cells. A row past the last stands for a new one. */
public final class CellRange {
    private static final Pattern HEADING = Pattern.compile("(.+?)\\s*\\[([^\\[\\]]*)]");
    private static final int MAX_COLUMNS = 1000;

    private final Sheet sheet;
    private final int[] rows;
    private final int[] columns;

    /** Takes rows and columns in ascending order. */
    public CellRange(Sheet sheet, int[] rows, int[] columns) {
        this.sheet = sheet;
        this.rows = rows.clone();
        this.columns = columns.clone();
    }

    public static CellRange cell(Sheet sheet, int row, int column) {
        return new CellRange(sheet, new int[] {row}, new int[] {column});
    }

    public boolean isEmpty() {
        return rows.length == 0 || columns.length == 0;
    }

    /** Those of the rows that the sheet has. */
    public int[] rows() {
        return Arrays.stream(rows).filter(row -> row < sheet.rowCount()).toArray();
    }

    /** The first row, which may be the new one. */
    public int top() {
        return rows[0];
    }

    public int[] columns() {
        return columns.clone();
    }

    /** The sheet with a typed entry in every cell; the same sheet, if they all hold that already. */
    public Sheet type(String entry) {
        return fill(entry, CellEntries::typed);
    }

    private Sheet fill(String entry, ToDoubleFunction<String> reader) {
        int[] filled = entry.isBlank() ? rows() : rows;
        Sheet changed = grown(sheet, filled);
        for (int column : columns) {
            SheetColumn field = changed.field(column);
            if (Arrays.stream(filled).anyMatch(row -> !field.cells().text(row).equals(entry))) {
                Map<Integer, String> entries = new HashMap<>();
                Arrays.stream(filled).forEach(row -> entries.put(row, entry));
                changed = enter(changed, column, entries, reader);
            }
        }
        return changed;
    }

    /** The cells as a spreadsheet takes them from the clipboard. */
    public String copy(boolean header) {
        int[] copied = rows();
        return CellEntries.join(
                Table.of(Arrays.stream(columns)
                        .mapToObj(column -> sheet.field(column).column().select(copied))
                        .toList()),
                header,
                CellEntries.localMark());
    }

    /**
     * The sheet with a spreadsheet's cells from this range's first on. It skips hidden rows, and grows as needed. One
     * cell fills the whole range. In a blank sheet, a first row of words names the columns.
     *
     * @throws InputException if the text holds no cells
     */
    public Sheet paste(String text) {
        List<List<String>> block = CellEntries.split(text);
        int width = block.stream().mapToInt(List::size).max().orElse(0);
        if (width == 0 || columns[0] + width > MAX_COLUMNS) {
            throw new InputException(
                    width == 0 ? "The clipboard holds no cells." : "A table has at most " + MAX_COLUMNS + " columns.");
        }
        char mark = CellEntries.mark(block.stream().flatMap(List::stream), CellEntries.localMark());
        ToDoubleFunction<String> reader = entry -> CellEntries.number(entry, mark);
        if (block.size() == 1 && width == 1) {
            return fill(block.get(0).get(0), reader);
        }
        boolean headed = block.size() > 1 && isHeader(block.get(0));
        if (headed && isBlank(sheet)) {
            Table table = paste(named(block.get(0), width), block.subList(1, block.size()), 0, 0, reader)
                    .table();
            return SheetGuess.of(table).sheet();
        }
        return paste(
                sheet,
                headed && repeatsHeader(block.get(0)) ? block.subList(1, block.size()) : block,
                rows[0],
                columns[0],
                reader);
    }

    private static Sheet paste(
            Sheet sheet, List<List<String>> block, int top, int left, ToDoubleFunction<String> reader) {
        int[] targets = IntStream.concat(
                        Arrays.stream(sheet.visibleRows()).filter(row -> row >= top),
                        IntStream.iterate(sheet.rowCount(), row -> row + 1))
                .limit(block.size())
                .toArray();
        Sheet changed = grown(sheet, targets);
        int width = block.stream().mapToInt(List::size).max().orElse(0);
        for (int j = 0; j < width; j++) {
            if (left + j == changed.fields().size()) {
                changed = changed.insertColumn(left + j, "column" + (left + j + 1), ColumnRole.UNUSED);
            }
            Map<Integer, String> entries = new HashMap<>();
            for (int i = 0; i < targets.length; i++) {
                entries.put(targets[i], j < block.get(i).size() ? block.get(i).get(j) : "");
            }
            changed = enter(changed, left + j, entries, reader);
        }
        return changed;
    }

    private static Sheet enter(Sheet sheet, int column, Map<Integer, String> entries, ToDoubleFunction<String> reader) {
        SheetColumn field = sheet.field(column);
        SheetColumn changed = field.with(ColumnEdits.enter(field.cells(), entries, reader));
        boolean needsNumbers = field.role() == ColumnRole.RESPONSE && !changed.holdsOutcomes();
        return sheet.with(column, needsNumbers ? changed.with(ColumnEdits.as(changed.cells(), true)) : changed);
    }

    private static Sheet grown(Sheet sheet, int[] rows) {
        return sheet.insertRows(
                sheet.rowCount(), Math.max(0, Arrays.stream(rows).max().orElse(-1) + 1 - sheet.rowCount()));
    }

    private static boolean isHeader(List<String> cells) {
        return cells.stream().allMatch(cell -> Double.isNaN(CellEntries.typed(cell)))
                && cells.stream().anyMatch(cell -> !cell.isBlank());
    }

    /** Whether the cells are the names of the columns that they would be pasted into. */
    private boolean repeatsHeader(List<String> cells) {
        return columns[0] + cells.size() <= sheet.fields().size()
                && IntStream.range(0, cells.size())
                        .allMatch(j -> Names.find(CellEntries.text(cells.get(j)), List.of(sheet.field(columns[0] + j)))
                                .isPresent());
    }

    private static boolean isBlank(Sheet sheet) {
        return sheet.fields().stream()
                .allMatch(field -> IntStream.range(0, sheet.rowCount())
                        .allMatch(row -> field.cells().text(row).isEmpty()));
    }

    private static Sheet named(List<String> header, int width) {
        Sheet named = Sheet.of(Table.of(List.of()), Map.of());
        for (int j = 0; j < width; j++) {
            String heading = j < header.size() ? CellEntries.text(header.get(j)).replaceAll("\\p{Cntrl}+", " ") : "";
            Matcher parts = HEADING.matcher(heading);
            boolean unit = parts.matches();
            named = named.insertColumn(
                    j, unit ? parts.group(1) : heading.isEmpty() ? "column" + (j + 1) : heading, ColumnRole.UNUSED);
            named = named.describe(j, named.field(j).name(), unit ? parts.group(2) : "", ColumnRole.UNUSED, true);
        }
        return named;
    }
}
