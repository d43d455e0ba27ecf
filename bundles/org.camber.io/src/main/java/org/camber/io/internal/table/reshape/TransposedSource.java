package org.camber.io.internal.table.reshape;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.io.ReadOptions;
import org.camber.io.internal.table.cells.MergedRange;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.RawRow;
import org.camber.io.internal.table.cells.ReadingRemarks;
import org.camber.io.internal.table.cells.RowSource;
import org.camber.io.internal.table.cells.TableSizeLimits;
import org.camber.io.internal.table.layout.ColumnHeading;
import org.camber.io.internal.table.layout.RowBlock;

/** A source with its rows and columns exchanged. Titles, subheadings and notes are passed over first. */
public final class TransposedSource implements RowSource {
    private static final int MIN_RUNS = 3;

    private final RowSource source;
    private final List<RawRow> kept = new ArrayList<>();
    private final List<RawRow> passedOver = new ArrayList<>();
    private final List<RawRow> sample = new ArrayList<>();
    private final int width;

    public TransposedSource(RowSource source, ReadOptions options, Progress progress) throws IOException {
        this.source = source;
        List<RawRow> all = new ArrayList<>();
        source.read(1, row -> {
            progress.checkCancelled();
            if (!row.isEmpty()) {
                all.add(row);
                TableSizeLimits.checkSize(row.width(), all.size());
            }
            return true;
        });
        int fullest = all.stream().mapToInt(RawRow::filled).max().orElse(0);
        for (RawRow row : all) {
            // A short row within the table is a column with gaps.
            boolean within = !kept.isEmpty()
                    && row.follows(kept.get(kept.size() - 1))
                    && !row.first().text().endsWith(":");
            if (row.filled() >= Math.min(2, fullest) && !row.isComment() && (within || 2 * row.filled() > fullest)) {
                kept.add(row);
            } else {
                passedOver.add(row);
            }
        }
        width = RowBlock.width(kept);
        read(options.headerLine().orElse(1), row -> row.isEmpty() || (sample.add(row) && sample.size() < SAMPLE_ROWS));
    }

    /** Whether the response's name labels a row of numbers, among other such rows, and stands nowhere else. */
    public static boolean isShownBy(String response, List<RawRow> sample) {
        List<RawRow> rows = sample.stream().filter(row -> row.filled() > 1).toList();
        Predicate<RawCell> named = cell -> cell.isWord() && SideBySideGuess.couldName(response, ColumnHeading.of(cell));
        List<RawRow> own = rows.stream().filter(row -> row.count(named) > 0).toList();
        return !own.isEmpty()
                && own.stream()
                        .allMatch(row -> row.count(named) == 1
                                && labels(row).anyMatch(named)
                                && 2 * (row.count(RawCell::isValue) + row.count(RawCell::isResult))
                                        >= Math.max(2 * MIN_RUNS, row.filled() - 2))
                && 2
                                * rows.stream()
                                        .filter(row -> row.first().isWord())
                                        .map(row -> labels(row).toList())
                                        .distinct()
                                        .count()
                        > rows.size();
    }

    /** The cells before a row's first value. */
    private static Stream<RawCell> labels(RawRow row) {
        return row.cells().stream().takeWhile(cell -> !cell.isValue());
    }

    /** Cells are still counted in the file's lines, so its delimiter tells the same of decimal marks. */
    @Override
    public Form form() {
        return source.form();
    }

    @Override
    public String lineNoun() {
        return "column";
    }

    @Override
    public List<RawRow> sample() {
        return sample;
    }

    @Override
    public List<MergedRange> mergedRanges() {
        List<Integer> lines = kept.stream().map(RawRow::line).toList();
        List<MergedRange> ranges = new ArrayList<>();
        for (MergedRange range : source.mergedRanges()) {
            int first = Collections.binarySearch(lines, range.firstLine());
            int last = Collections.binarySearch(lines, range.lastLine());
            if (first >= 0) {
                ranges.add(new MergedRange(
                        range.firstColumn() + 1, range.lastColumn() + 1, first, last >= 0 ? last : -last - 2));
            }
        }
        return ranges;
    }

    @Override
    public void read(int firstLine, Predicate<RawRow> visitor) {
        for (int line = Math.max(1, firstLine); line <= width; line++) {
            int column = line - 1;
            if (!visitor.test(
                    RawRow.of(line, kept.stream().map(row -> row.cell(column)).toList()))) {
                return;
            }
        }
    }

    @Override
    public ReadOptions describe(ReadOptions options, ReadingRemarks remarks) {
        ReadingRemarks ofFile = remarks.naming(source.lineNoun());
        if (options.transposed()) {
            remarks.note("Each column of the file was read as a run.");
        } else {
            remarks.warn("The response labels a row, so each column of the file was read as a run.");
        }
        String leftOut = "What stands in "
                + ofFile.lines(passedOver.stream().map(RawRow::line).toList())
                + " was left out as a heading or a note.";
        if (passedOver.stream().anyMatch(RawRow::hasValue)) {
            remarks.warn(leftOut);
        } else if (!passedOver.isEmpty()) {
            remarks.note(leftOut);
        }
        return source.describe(options, ofFile).withTransposed(true);
    }
}
