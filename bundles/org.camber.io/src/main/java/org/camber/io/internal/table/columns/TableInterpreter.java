package org.camber.io.internal.table.columns;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Table;
import org.camber.io.ReadOptions;
import org.camber.io.Reading;
import org.camber.io.internal.table.cells.MergedCells;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.RawRow;
import org.camber.io.internal.table.cells.ReadingRemarks;
import org.camber.io.internal.table.cells.RowSource;
import org.camber.io.internal.table.cells.TableSizeLimits;
import org.camber.io.internal.table.layout.ColumnGroup;
import org.camber.io.internal.table.layout.ColumnHeading;
import org.camber.io.internal.table.layout.ColumnSpan;
import org.camber.io.internal.table.layout.RowBlock;
import org.camber.io.internal.table.layout.TableBody;
import org.camber.io.internal.table.layout.TableLayout;
import org.camber.io.internal.table.layout.TotalsRow;
import org.camber.io.internal.table.layout.UnfilledSettings;
import org.camber.io.internal.table.reshape.ColumnStack;
import org.camber.io.internal.table.reshape.TransposedSource;
import org.camber.io.shared.table.Readings;

/**
 * Makes a table of a source's rows. The first rows suggest how to read each column, and one pass then stores the cells in
 * that form, so no text is kept that is not needed. Only if later rows overturn a suggestion is the source read again.
 */
public final class TableInterpreter {
    private final RowSource source;
    private final ReadOptions options;
    private final Progress progress;
    private final ReadingRemarks remarks;
    private final ColumnSpan span;
    private final TableLayout layout;
    private final List<ColumnHeading> headings;
    private final List<ColumnGroup> groups;
    private final Map<String, ReadOptions.ColumnType> types = new HashMap<>();
    /** The types of columns that the file does not have, but stacking may make. */
    private final Map<String, ReadOptions.ColumnType> laterTypes = new LinkedHashMap<>();

    private TableInterpreter(RowSource source, ReadOptions options, Progress progress) throws IOException {
        this.source = source;
        this.options = options;
        this.progress = progress;
        this.remarks = new ReadingRemarks(source.lineNoun());
        if (source.sample().isEmpty()) {
            throw new InputException(
                    options.headerLine().orElse(0) > 1
                            ? StructuredMessage.of(
                                    "There is nothing from "
                                            + remarks.line(options.headerLine().get()) + " on.",
                                    Remedy.check(Setting.HEADER_LINE))
                            : StructuredMessage.of("It is empty. Save the table again."));
        }
        this.span = ColumnSpan.find(source.sample(), options, remarks);
        MergedCells merged = new MergedCells(source.mergedRanges());
        List<RawRow> sample = new ArrayList<>();
        int unitsLine = options.unitsLine().orElse(0);
        if (unitsLine > 0 && unitsLine < source.sample().get(0).line()) {
            source.read(unitsLine, row -> !sample.add(span.crop(row)));
        }
        span.crop(source.sample()).forEach(row -> sample.add(merged.see(row)));
        TableLayout found = withRowNames(TableLayout.find(sample, options, remarks));
        this.layout = options.firstReleaseLayout()
                ? found
                : found.withHeader(
                        merged.fillNames(found.header(), found.block().valued()::get));
        int width =
                Math.max(layout.header().width(), RowBlock.width(layout.block().rows()));
        TableSizeLimits.checkSize(0, width);
        this.headings = ColumnHeading.of(layout.header(), layout.units(), width, options, remarks);

        this.groups = ColumnGroup.of(layout, sample, headings);
        options.columnTypes()
                .forEach((name, type) -> Names.find(name, headings)
                        .ifPresentOrElse(heading -> types.put(heading.name(), type), () -> laterTypes.put(name, type)));
    }

    public static Reading read(RowSource source, List<String> sheets, ReadOptions options, Progress progress)
            throws IOException {
        boolean transposed = options.transposed()
                || options.responses().stream()
                        .anyMatch(response -> TransposedSource.isShownBy(response, source.sample()));
        return new TableInterpreter(
                        transposed ? new TransposedSource(source, options, progress) : source, options, progress)
                .read(sheets);
    }

    private Reading read(List<String> sheets) throws IOException {
        Pass pass = new Pass(List.of());
        for (RawRow row : source.sample()) {
            if (row.line() >= layout.firstLine() && !pass.test(row)) {
                break;
            }
        }
        // A change of type can show more numbers, and those can change a decimal mark; a new decimal mark changes
        // nothing further.
        for (int count = 0; count < 3 && (count == 0 || !isSettled(pass.runs)); count++) {
            pass = new Pass(plans(pass.runs));
            source.read(layout.firstLine(), pass);
        }
        RunCollector runs = pass.runs;
        ReadOptions decided = source.describe(options, remarks)
                .withHeaderLine(layout.header().line())
                .withUnitsLine(layout.units().line());
        DecimalMarks marks = new DecimalMarks(runs.tallies(), options, source.form());
        marks.report(runs.columns(), remarks);
        Optional<Character> mark = marks.common(runs.tallies());
        if (mark.isEmpty()) {
            remarks.warn(
                    "Some columns were read with a decimal point and others with a decimal comma.",
                    Remedy.set(Setting.DECIMAL_MARK).after("If only one is right,"));
        }
        pass.body.finish(remarks);
        pass.merged.report(column -> headings.get(column).name(), this::isResponse, remarks);
        Table table = runs.finish(remarks);
        UnfilledSettings.report(table, remarks);
        if (options.lastLine().isEmpty()) {
            TotalsRow.report(table, remarks);
        }
        if (table.rowCount() > 0) {
            decided = decided.withLastLine(table.line(table.rowCount() - 1));
        }
        ColumnStack.Stacked stacked =
                ColumnStack.of(table, mark.map(decided::withDecimalMark).orElse(decided), groups, remarks);
        return Readings.of(
                ColumnConversion.of(stacked.table(), laterTypes),
                stacked.decided(),
                sheets,
                remarks.notes(),
                remarks.warnings());
    }

    private boolean isResponse(int column) {
        return options.responses().stream()
                .anyMatch(
                        name -> Names.find(name, List.of(headings.get(column))).isPresent());
    }

    /** One pass over the rows under the header. */
    private final class Pass implements Predicate<RawRow> {
        private final MergedCells merged = new MergedCells(source.mergedRanges());
        private final RunCollector runs;
        private final TableBody body;

        Pass(List<ColumnCells.Plan> plans) {
            runs = new RunCollector(source.form(), layout, headings, plans, options, progress);
            body = new TableBody(layout, options, run -> runs.accept(merged.fill(run, headings.size())));
        }

        @Override
        public boolean test(RawRow row) {
            return body.test(merged.see(span.crop(row)));
        }
    }

    private List<ColumnCells.Plan> plans(RunCollector runs) {
        DecimalMarks marks = new DecimalMarks(runs.tallies(), options, source.form());
        List<ColumnCells.Plan> plans = new ArrayList<>();
        for (ColumnCells column : runs.columns()) {
            boolean forced = types.containsKey(column.name());
            boolean numeric = forced
                    ? types.get(column.name()) == ReadOptions.ColumnType.NUMBER
                    : column.tally().isNumeric();
            plans.add(new ColumnCells.Plan(numeric, marks.of(column.tally()), forced));
        }
        return plans;
    }

    private boolean isSettled(RunCollector runs) {
        List<ColumnCells.Plan> plans = plans(runs);
        List<ColumnCells> columns = runs.columns();
        return IntStream.range(0, plans.size())
                .allMatch(index -> columns.get(index)
                        .plan()
                        .serves(plans.get(index), columns.get(index).tally()));
    }

    /** R writes each row's name or number first, and leaves that column out of the header. */
    private TableLayout withRowNames(TableLayout found) {
        List<RawRow> rows = found.block().rows();
        RawRow header = found.header();
        if (source.form() == RowSource.Form.SHEET
                || !found.hasHeader()
                || rows.size() < 2
                || !rows.stream().allMatch(row -> row.fields() == header.fields() + 1)
                || rows.stream().allMatch(row -> row.width() <= header.fields())) {
            return found;
        }
        boolean counted = IntStream.range(0, rows.size())
                .allMatch(row -> rows.get(row).cell(0).withPoint() == row + 1);
        boolean labelled = rows.stream()
                        .map(row -> row.cell(0))
                        .filter(RawCell::isWord)
                        .distinct()
                        .count()
                == rows.size();
        // Between commas, a cell too many is as likely a decimal comma.
        boolean split = source.form() == RowSource.Form.COMMAS
                && rows.stream().allMatch(row -> row.count(cell -> cell.text().contains(".")) == 0);
        if (split || !(counted || labelled)) {
            if (source.form() == RowSource.Form.DELIMITED) {
                remarks.warn(
                        "The header has a name too few, and the last column was taken to lack it. If another does, add the name.");
            }
            return found;
        }
        remarks.warn(
                "The header has a name too few, and the first column was taken to lack it, as in R's files. If another does, add the name.");
        List<RawCell> shifted = new ArrayList<>(header.cells());
        shifted.add(0, RawCell.BLANK);
        return new TableLayout(
                new RawRow(header.line(), shifted, header.fields() + 1, header.lastLine()),
                TableLayout.ABSENT,
                found.firstLine(),
                found.block());
    }
}
