package org.camber.io.internal.table.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.io.ReadOptions;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.RawRow;
import org.camber.io.internal.table.cells.ReadingRemarks;
import org.camber.io.internal.table.cells.TableSizeLimits;

/**
 * Takes the rows under a header and passes on the runs among them. It leaves out comments, summaries and repeated
 * headers, and stops at another table. A doubtful row waits: it is a run if runs follow, and else a note.
 */
public final class TableBody implements Predicate<RawRow> {
    private final TableLayout layout;
    private final RowBlock block;
    private final Optional<Integer> lastLine;
    private final Consumer<RawRow> runs;
    private final int usuallyFilled;
    private final boolean labelledByStatistics;

    private final List<RawRow> waiting = new ArrayList<>();
    private final List<Integer> comments = new ArrayList<>();
    private final List<Integer> leftOut = new ArrayList<>();
    private final List<Integer> keptSummaries = new ArrayList<>();
    private boolean started;
    private boolean afterGap;
    private boolean notesAdjoin;
    private int previousLine;
    private int nextTable;

    public TableBody(TableLayout layout, ReadOptions options, Consumer<RawRow> runs) {
        this.layout = layout;
        this.block = layout.block();
        this.lastLine = options.lastLine();
        this.runs = runs;
        this.usuallyFilled = block.typical(RawRow::filled);
        this.labelledByStatistics = hasStatisticsAmongRuns(block.rows());
        this.previousLine = layout.firstLine() - 1;
    }

    /** Returns whether the table may go on. */
    @Override
    public boolean test(RawRow row) {
        if (lastLine.isPresent() && row.line() > lastLine.get()) {
            return false;
        }
        if (row.isEmpty()) {
            return true;
        }
        afterGap |= started && row.line() > previousLine + 1;
        previousLine = row.lastLine();
        if (row.isComment() && (block.numeric().get(0) || !row.isNumbered())) {
            comments.add(row.line());
        } else if (lastLine.isPresent() || (row.first().isValue() && !afterGap) || row.hasLiteral()) {
            accept(row);
        } else if (!afterGap
                && (row.repeats(layout.header()) || row.repeats(layout.units()))
                && !block.numeric().isEmpty()) {
            leftOut.add(row.line());
        } else if (block.holdsResults(row)
                && !RawRow.labelsSummary(row.first().text())
                && !row.repeats(layout.header())) {
            accept(row);
        } else if (started && startsTable(row)) {
            nextTable = row.line();
            return false;
        } else if (started && isSummary(row)) {
            leftOut.add(row.line());
        } else if (isDoubtful(row)) {
            notesAdjoin |= waiting.isEmpty() && !afterGap;
            waiting.add(row);
            TableSizeLimits.checkSize(waiting.size(), 1);
        } else {
            accept(row);
        }
        return true;
    }

    /** Reports all that was left out. */
    public void finish(ReadingRemarks remarks) {
        if (!comments.isEmpty()) {
            remarks.note("What starts with #, in " + remarks.lines(comments) + ", was passed over as a comment.");
        }
        if (!leftOut.isEmpty()) {
            remarks.warn(
                    "What stands in " + remarks.lines(leftOut) + " was left out as a heading or a summary.",
                    Remedy.set(Setting.LAST_LINE).after("To read every row,"));
        }
        if (!keptSummaries.isEmpty()) {
            remarks.warn(
                    "A label such as 'mean' or 'total' stands among the runs, in " + remarks.lines(keptSummaries)
                            + ", and was read as a level. Delete such rows if they are summaries.",
                    Remedy.set(Setting.LAST_LINE).after("If not,"));
        }
        if (nextTable > 0) {
            remarks.warn(
                    "Another table starts in " + remarks.line(nextTable) + ", and was left out.",
                    Remedy.set(Setting.HEADER_LINE, nextTable).after("To read that one,"));
        }
        if (!waiting.isEmpty()) {
            int last = waiting.get(waiting.size() - 1).line();
            String sentence = "What stands below the table, in "
                    + remarks.span(waiting.get(0).line(), last) + " ("
                    + ReadingRemarks.quote(waiting.get(0).first().text()) + "), was left out as notes.";
            if (notesAdjoin || waiting.stream().anyMatch(RawRow::hasValue)) {
                remarks.warn(sentence, Remedy.set(Setting.LAST_LINE, last).after("To read it as runs,"));
            } else {
                remarks.note(sentence);
            }
        }
    }

    private void accept(RawRow row) {
        if (!waiting.isEmpty()) {
            for (RawRow earlier : waiting) {
                boolean subheading = earlier.filled() == 1 && usuallyFilled > 1;
                boolean restOfHeader = !started
                        && block.wordsAmongNumbers(earlier)
                                >= Math.max(2, block.numeric().cardinality());
                if (!earlier.hasValue() && (subheading || restOfHeader)) {
                    leftOut.add(earlier.line());
                } else {
                    runs.accept(earlier);
                }
            }
            waiting.clear();
        }
        runs.accept(row);
        started = true;
        afterGap = false;
        notesAdjoin = false;
    }

    private boolean startsTable(RawRow row) {
        if (row.hasValue() || block.numeric().isEmpty()) {
            return false;
        }
        int wordsAmongNumbers = block.wordsAmongNumbers(row);
        boolean names = row.filled() > 1
                && row.cells().stream().filter(RawCell::isWord).distinct().count() == row.filled();
        if (!names || row.first().text().endsWith(":")) {
            return afterGap && row.repeats(layout.header());
        }
        return afterGap
                ? wordsAmongNumbers > 0
                : wordsAmongNumbers > 2 && wordsAmongNumbers == block.numeric().cardinality();
    }

    /**
     * "Max" in a column of labels may be a level or a person, so there a summary needs a gap before it, or an
     * unambiguous label.
     */
    private boolean isSummary(RawRow row) {
        for (int column = 0; column < row.width() && !row.cell(column).isValue(); column++) {
            String text = row.cell(column).text();
            if (row.cell(column).isWord() && RawRow.labelsSummary(text)) {
                if (afterGap || block.numeric().get(column)) {
                    return true;
                }
                if (RawRow.couldBeLevel(text)) {
                    return !leftOut.isEmpty() && !labelledByStatistics;
                }
                if (labelledByStatistics) {
                    keptSummaries.add(row.line());
                }
                return !labelledByStatistics;
            }
        }
        return false;
    }

    /** Whether a word such as "average" labels two rows, or one before an ordinary run, and so is a level. */
    private static boolean hasStatisticsAmongRuns(List<RawRow> rows) {
        Set<String> seen = new HashSet<>();
        for (RawRow row : rows) {
            boolean statistic =
                    row.first().isWord() && RawRow.labelsSummary(row.first().text());
            if (statistic
                    ? !seen.add(row.first().text())
                    : !seen.isEmpty() && row.first().isWord()) {
                return true;
            }
        }
        return false;
    }

    private boolean recurs(RawCell label, int column) {
        return block.rows().stream()
                        .filter(run -> run.cell(column).equals(label))
                        .limit(2)
                        .count()
                == 2;
    }

    private boolean isDoubtful(RawRow row) {
        RawCell first = row.first();
        if (block.numeric().isEmpty()) {
            return afterGap && row.filled() == 1 && usuallyFilled > 1;
        }
        if (!row.hasValue() && row.count(RawCell::isWord) > 0) {
            boolean sentence = row.filled() == 1
                    && (first.text().contains(" ") || first.text().contains(":") || row.fields() == 1);
            return afterGap || sentence || block.wordsAmongNumbers(row) > 0;
        }
        boolean noNumber = first.isWord() || first.kind() == RawCell.Kind.DATE;
        boolean labelled =
                noNumber && (block.numeric().get(row.start()) || first.text().endsWith(":"));
        if (labelled || !afterGap) {
            return labelled && (afterGap || row.filled() < usuallyFilled);
        }
        int left = block.valued().nextSetBit(0);
        return first.isWord()
                ? row.filled() <= 2 && row.filled() < usuallyFilled && row.start() < left && !recurs(first, row.start())
                : 2 * row.filled() < usuallyFilled && row.start() > left;
    }
}
