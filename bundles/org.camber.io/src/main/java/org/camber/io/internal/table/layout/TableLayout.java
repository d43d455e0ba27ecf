package org.camber.io.internal.table.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.io.ReadOptions;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.RawRow;
import org.camber.io.internal.table.cells.ReadingRemarks;

/**
 * Where a table lies among a file's rows.
 *
 * @param header the row of names, or {@link #ABSENT}
 * @param units the row of units, or {@link #ABSENT}
 * @param firstLine the line from which the runs are read
 * @param block the first runs, which show what a run looks like
 */
public record TableLayout(RawRow header, RawRow units, int firstLine, RowBlock block) {
    public static final RawRow ABSENT = RawRow.of(0, List.of());

    /** Finds the table in the first rows of a source, of which there is at least one. */
    public static TableLayout find(List<RawRow> sample, ReadOptions options, ReadingRemarks remarks) {
        TableLayout layout = locate(sample, options, remarks);
        RawRow units = options.unitsLine().isPresent()
                ? layout.givenUnits(sample, options.unitsLine().get(), remarks)
                : options.firstReleaseLayout() ? layout.unitsBelow() : layout.guessedUnits();
        int top = layout.hasHeader() ? layout.header.line() : layout.firstLine;
        notePreamble(sample, units.line() > 0 ? Math.min(top, units.line()) : top, remarks);
        return new TableLayout(layout.header, units, Math.max(layout.firstLine, units.line() + 1), layout.block);
    }

    /** Finds the header and the runs, but not the units. */
    static TableLayout locate(List<RawRow> sample, ReadOptions options, ReadingRemarks remarks) {
        int given = options.headerLine().orElse(-1);
        boolean former = options.firstReleaseLayout();
        List<RawRow> rows = given == 0 || former ? sample : StackedHeader.withNumbersAsLabels(sample);
        return given > 0
                ? below(rows.stream().dropWhile(row -> row.line() < given).toList(), given, former, remarks)
                : guess(rows, given == 0, former, remarks);
    }

    public TableLayout withHeader(RawRow names) {
        return new TableLayout(names, units, firstLine, block);
    }

    public boolean hasHeader() {
        return header.line() > 0;
    }

    private static TableLayout below(List<RawRow> sample, int line, boolean former, ReadingRemarks remarks) {
        if (sample.isEmpty() || sample.get(0).line() != line) {
            throw new InputException(StructuredMessage.of(
                    "There are no names in " + remarks.line(line) + ".", Remedy.check(Setting.HEADER_LINE)));
        }
        List<RowBlock> blocks = RowBlock.split(sample.subList(1, sample.size()));
        RowBlock block = blocks.isEmpty() ? RowBlock.of(List.of(), List.of(), false) : blocks.get(0);
        Optional<RawRow> joined = block.above().stream()
                .findFirst()
                .flatMap(lower -> StackedHeader.join(sample.get(0), lower, block, former));
        return under(joined.orElse(sample.get(0)), block);
    }

    private static TableLayout under(RawRow header, RowBlock block) {
        return new TableLayout(header, ABSENT, header.lastLine() + 1, block);
    }

    private static TableLayout guess(List<RawRow> sample, boolean headless, boolean former, ReadingRemarks remarks) {
        List<RowBlock> blocks = RowBlock.split(sample);
        Optional<RowBlock> numeric = choose(blocks.stream()
                        .filter(block -> !block.numeric().isEmpty()
                                || block.rows().get(0).hasLiteral())
                        .toList())
                .filter(block -> !block.numeric().isEmpty()
                        || blocks.stream().anyMatch(other -> !other.numeric().isEmpty()));
        RowBlock block = numeric.orElseGet(() -> RowBlock.of(List.of(), sample, false));
        RawRow header = headless ? ABSENT : numeric.isPresent() ? header(block, former, remarks) : firstFull(block);
        int top = header.line() > 0 ? header.line() : block.rows().get(0).line();
        if (header.line() == 0 && !headless) {
            remarks.warn(
                    "No header was found, so the columns are called column1, column2 and so on.",
                    Remedy.set(Setting.HEADER_LINE, top).after("If " + remarks.line(top) + " holds the names,"),
                    Remedy.set(Setting.HEADER_LINE, 0).after("If not,"));
        }
        return new TableLayout(header, ABSENT, header.line() > 0 ? header.lastLine() + 1 : top, block);
    }

    /** The first block that is no preamble to another. */
    private static Optional<RowBlock> choose(List<RowBlock> blocks) {
        for (int index = 0; index < blocks.size(); index++) {
            if (blocks.subList(index + 1, blocks.size()).stream().noneMatch(blocks.get(index)::isPreambleOf)) {
                return Optional.of(blocks.get(index));
            }
        }
        return Optional.empty();
    }

    /** In a table of text alone, only its width tells the header from a title. */
    private static RawRow firstFull(RowBlock block) {
        int filled = Math.min(2, block.typical(RawRow::filled));
        return block.rows().stream()
                .filter(row -> row.filled() >= filled && !row.isComment())
                .findFirst()
                .filter(row -> !row.hasValue() || row.hasLiteral())
                .orElse(ABSENT);
    }

    private static RawRow header(RowBlock block, boolean former, ReadingRemarks remarks) {
        return stacked(block, former).orElseGet(() -> headerOfOneRow(block, former, remarks));
    }

    /** Two rows of names, directly above the runs or above their units. */
    private static Optional<RawRow> stacked(RowBlock block, boolean former) {
        List<RawRow> above = block.above();
        int end = above.size();
        if (end > 2) {
            RawRow last = above.get(end - 1);
            end -= 2 * last.count(cell -> Units.isUnitCell(cell.text())) > last.filled() ? 1 : 0;
        }
        return end < 2 ? Optional.empty() : StackedHeader.join(above.get(end - 2), above.get(end - 1), block, former);
    }

    private static RawRow headerOfOneRow(RowBlock block, boolean former, ReadingRemarks remarks) {
        List<RawRow> candidates =
                block.above().stream().filter(block::isNamedBy).toList();
        if (candidates.isEmpty()) {
            return headerWithNumbers(block, remarks);
        }
        RawRow best = candidates.get(0);
        if (startsWithText(candidates, block)) {
            return best;
        }
        RawRow alternative = ABSENT;
        for (RawRow row : candidates.subList(1, candidates.size())) {
            boolean next = row.follows(best);
            boolean units = next && isUnits(row, best, block);
            boolean last = row.line() == candidates.get(candidates.size() - 1).line();
            // A comment is the header only if nothing but units stands between it and the runs.
            boolean mereComment = best.isComment() && !row.isComment() && (best.hasValue() || !units || !last);
            if (isColumnNumbering(best) || mereComment || (next && !former && isUnitsAbove(best, row, block))) {
                best = row;
            } else if (!units
                    && !isRun(row, block)
                    && !(block.holdsResults(row) && candidates.stream().anyMatch(row::follows))
                    && row.isComment() == best.isComment()
                    && (distinct(row) >= distinct(best) || (!next && row.filled() >= block.typical(RawRow::filled)))) {
                alternative = next && distinct(row) == distinct(best) && !best.isComment() ? best : ABSENT;
                best = row;
            }
        }
        if (alternative.line() > 0) {
            remarks.warn(
                    "The names were taken from " + remarks.line(best.line()) + ".",
                    Remedy.set(Setting.HEADER_LINE, alternative.line())
                            .after("If they are in " + remarks.line(alternative.line()) + ","));
        }
        return best;
    }

    /** Whether the candidates are the top of a table of text in which only a few later rows have numbers. */
    private static boolean startsWithText(List<RawRow> candidates, RowBlock block) {
        int width = candidates.get(0).width();
        return candidates.size() > Math.max(3, block.rows().size())
                && block.valued().cardinality() < block.typical(RawRow::filled)
                && candidates.stream().allMatch(row -> row.width() == width && !row.isComment());
    }

    /** A header such as {@code position, 250, 300} is recognised by its word above a column of numbers. */
    private static RawRow headerWithNumbers(RowBlock block, ReadingRemarks remarks) {
        RawRow header = isScale(block) ? block.rows().get(0) : ABSENT;
        for (RawRow row : block.rows()) {
            if (block.wordsAmongNumbers(row) == 0) {
                break;
            }
            header = block.isNamedBy(row) ? row : header;
        }
        if (header.line() > 0) {
            remarks.warn(
                    remarks.line(header.line()) + " was taken for the header, though it holds numbers.",
                    Remedy.set(Setting.HEADER_LINE, 0).after("If it is a run,"),
                    Remedy.set(Setting.HEADER_LINE, header.line()).after("If not,"));
        }
        return header;
    }

    /** Whether the first row is a label or a blank and then rising whole numbers, above rows that have fractions. */
    private static boolean isScale(RowBlock block) {
        RawRow top = block.rows().get(0);
        Predicate<RawCell> whole =
                cell -> cell.withPoint() == Math.rint(cell.withPoint()) && cell.withPoint() == cell.withComma();
        return top.width() > 3
                && !top.cell(0).isValue()
                && top.count(whole) == top.width() - 1
                && block.rows().size() > 1
                && IntStream.range(2, top.width())
                        .allMatch(column -> top.cell(column).withPoint()
                                > top.cell(column - 1).withPoint())
                && block.rows().stream().skip(1).allMatch(row -> 2 * row.count(whole) < row.width());
    }

    /** Design-Expert's "Factor 1, Response 1" or Minitab's "C1, C2-T", which stand above the names. */
    private static boolean isColumnNumbering(RawRow row) {
        return row.count(cell -> cell.text().matches("(?i)(Factor|Component|Response) \\d+|C\\d+(-[TD])?"))
                == row.filled();
    }

    /** A run without numbers is recognised by a label that later runs have too. */
    private static boolean isRun(RawRow row, RowBlock block) {
        return IntStream.range(0, row.width())
                .filter(column -> row.cell(column).isWord() && !block.numeric().get(column))
                .anyMatch(column -> block.rows().stream()
                        .anyMatch(run ->
                                run.line() != row.line() && run.cell(column).equals(row.cell(column))));
    }

    private static long distinct(RawRow row) {
        return row.cells().stream().filter(cell -> !cell.isBlank()).distinct().count();
    }

    private static boolean isUnits(RawRow row, RawRow header, RowBlock block) {
        int[] columns = block.numeric().stream()
                .filter(column -> row.cell(column).isWord())
                .toArray();
        long known = Arrays.stream(columns)
                .filter(column -> Units.isUnitCell(row.cell(column).text()))
                .count();
        if (header.isComment() != row.isComment()
                && row.count(cell -> cell.isWord() && !Units.isUnitCell(cell.text())) > 0) {
            return false;
        }
        boolean couldBeNames = distinct(row) >= distinct(header);
        return known > 0
                && row.filled() <= header.filled()
                && (!couldBeNames || 2 * known > columns.length)
                && !isRun(row, block);
    }

    /** Names such as T and P are units too, so the row of units is the one with more of those that no name could be. */
    private static boolean isUnitsAbove(RawRow row, RawRow header, RowBlock block) {
        Predicate<RawCell> unit = cell -> cell.isWord() && Units.isUnitCell(cell.text());
        Predicate<RawCell> sure = unit.and(cell ->
                cell.text().length() > 1 || !Character.isLetter(cell.text().charAt(0)));
        // The row may have a label of its own, such as "Unit".
        int labels = row.cell(header.start()).isWord() && !unit.test(row.cell(header.start())) ? 1 : 0;
        return !row.hasValue()
                && !row.hasLiteral()
                && header.follows(row)
                && row.count(unit) + labels == row.count(RawCell::isWord)
                && row.count(unit) > labels
                && 3 * row.count(unit) >= block.numeric().cardinality()
                && (row.count(sure) > header.count(sure) || 2 * header.count(unit) < header.filled());
    }

    private static void notePreamble(List<RawRow> sample, int top, ReadingRemarks remarks) {
        int first = sample.get(0).line();
        if (first >= top) {
            return;
        }
        String sentence = "What stands above the table, in " + remarks.span(first, top - 1) + ", was passed over.";
        boolean tabular = RowBlock.split(sample).stream()
                .anyMatch(block -> block.rows().size() > 1
                        && block.rows().get(block.rows().size() - 1).line() < top
                        && block.valued().cardinality() > 1);
        if (tabular) {
            remarks.warn(sentence, Remedy.set(Setting.HEADER_LINE).after("To read a table there,"));
        } else {
            remarks.note(sentence);
        }
    }

    private RawRow guessedUnits() {
        RawRow below = unitsBelow();
        return below.line() > 0
                ? below
                : block.above().stream()
                        .filter(row -> isUnitsAbove(row, header, block))
                        .findFirst()
                        .orElse(ABSENT);
    }

    private RawRow unitsBelow() {
        Optional<RawRow> below = Stream.concat(block.above().stream(), block.rows().stream())
                .filter(row -> row.line() > header.lastLine())
                .findFirst();
        if (!hasHeader() || below.isEmpty() || below.get().hasLiteral()) {
            return ABSENT;
        }
        RawRow row = below.get();
        // A dash or a 1 stands for no unit.
        int ones = row.count(cell -> cell.text().equals("1"));
        boolean dashes = row.filled() > 1 && row.count(cell -> cell.text().equals("-")) == row.filled();
        boolean wordsOnly = row.count(RawCell::isValue) == ones && (ones == 0 || block.wordsAmongNumbers(row) > 1);
        return dashes || (wordsOnly && isUnits(row, header, block)) ? row : ABSENT;
    }

    private RawRow givenUnits(List<RawRow> sample, int line, ReadingRemarks remarks) {
        if (line == 0) {
            return ABSENT;
        }
        return sample.stream()
                .filter(row -> row.line() == line && line != header.line())
                .findFirst()
                .orElseThrow(() -> new InputException(StructuredMessage.of(
                        "There are no units in " + remarks.line(line) + ".",
                        Remedy.check(Setting.UNITS_LINE),
                        Remedy.set(Setting.HEADER_LINE).after("If the header above it was missed,"))));
    }
}
