package org.camber.io.internal.table.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.text.Words;
import org.camber.io.ReadOptions;
import org.camber.io.internal.table.cells.MergedRange;
import org.camber.io.internal.table.cells.RawRow;
import org.camber.io.internal.table.cells.ReadingRemarks;
import org.camber.io.internal.table.cells.RowSource;
import org.camber.io.internal.table.layout.RowBlock;

/** The rows of one sheet, by their stored values. */
final class SheetSource implements RowSource {
    private final StoredSheet sheet;
    private final List<RawRow> sample = new ArrayList<>();
    private Optional<List<MergedRange>> merged = Optional.empty();
    private StoredSheet.Caveats lastRead;
    private List<String> rivals = List.of();

    SheetSource(StoredSheet sheet, int firstLine) throws IOException {
        this.sheet = sheet;
        read(firstLine, row -> row.isEmpty() || (sample.add(row) && sample.size() < SAMPLE_ROWS));
    }

    String name() {
        return sheet.name();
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
    public List<MergedRange> mergedRanges() {
        if (merged.isEmpty()) {
            merged = Optional.of(sheet.mergedRanges());
        }
        return merged.get();
    }

    @Override
    public void read(int firstLine, Predicate<RawRow> visitor) throws IOException {
        lastRead = sheet.read(firstLine, visitor);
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
        if (!lastRead.hiddenRows().isEmpty()) {
            remarks.warn("The sheet hides " + remarks.lines(lastRead.hiddenRows())
                    + ", but hidden rows are read like the others."
                    + " To leave runs out of a fit, mark them in a column named 'excluded'.");
        }
        List<String> columns = lastRead.hiddenColumns().get(0, RowBlock.width(sample)).stream()
                .filter(column ->
                        sample.stream().anyMatch(row -> !row.cell(column).isBlank()))
                .mapToObj(CellAddress::letters)
                .toList();
        if (!columns.isEmpty()) {
            remarks.warn(
                    "The sheet hides " + (columns.size() == 1 ? "column " : "columns ") + Words.list(columns)
                            + ", but hidden columns are read like the others.",
                    Remedy.set(Setting.INPUTS).after("To keep them out of a fit,"));
        }
        if (!lastRead.uncalculated().isEmpty()) {
            remarks.warn(
                    "The workbook stores no calculated value for the formula in " + Words.list(lastRead.uncalculated())
                            + ", which counts as missing. Open it in a spreadsheet, recalculate it, and save it again.");
        }
        return options.withSheet(name());
    }
}
