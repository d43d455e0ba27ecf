package org.camber.io.internal.table.columns;

import java.util.List;
import java.util.Optional;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;
import org.camber.io.ReadOptions;
import org.camber.io.internal.table.cells.ReadingRemarks;
import org.camber.io.internal.table.cells.RowSource;

/**
 * Chooses each column's decimal mark: by its own numbers, else by the other columns', else by what is usual with the
 * delimiter. The last is a guess, and is reported wherever it matters.
 */
final class DecimalMarks {
    private final Optional<Character> given;
    private final RowSource.Form form;
    private final boolean points;
    private final boolean commas;
    private final boolean hundreds;

    DecimalMarks(List<CellTally> tallies, ReadOptions options, RowSource.Form form) {
        this.given = options.decimalMark();
        this.form = form;
        this.hundreds = tallies.stream().anyMatch(tally -> tally.hundreds && tally.ambiguousLine > 0);
        this.points = tallies.stream().anyMatch(tally -> tally.isNumeric() && tally.points > tally.commas);
        this.commas = tallies.stream().anyMatch(tally -> tally.isNumeric() && tally.commas > tally.points);
    }

    char of(CellTally tally) {
        if (given.isPresent()) {
            return given.get();
        }
        if (tally.points != tally.commas) {
            return tally.points > tally.commas ? '.' : ',';
        }
        if (points != commas || tally.ambiguousLine == 0) {
            return commas && !points ? ',' : '.';
        }
        char written = written(tally);
        if (form == RowSource.Form.COMMAS) {
            return '.';
        }
        return hundreds ? other(written) : written;
    }

    /** The mark of the whole table, unless its columns differ. */
    Optional<Character> common(List<CellTally> tallies) {
        List<Character> used = tallies.stream()
                .filter(tally -> tally.isNumeric() && tally.points + tally.commas + tally.ambiguousLine > 0)
                .map(this::of)
                .distinct()
                .toList();
        return used.size() > 1
                ? Optional.empty()
                : given.or(() -> used.stream().findFirst()).or(() -> Optional.of('.'));
    }

    /** Warns of the numeric columns whose numbers could as well be a thousand times larger or smaller. */
    void report(List<ColumnCells> columns, ReadingRemarks remarks) {
        List<ColumnCells> open = columns.stream()
                .filter(column -> column.isNumeric() && isGuessed(column.tally()))
                .toList();
        if (open.isEmpty()) {
            return;
        }
        CellTally tally = open.get(0).tally();
        char mark = of(tally);
        remarks.warn(
                "The numbers in "
                        + Words.list(open.stream()
                                .map(column -> ReadingRemarks.quote(column.name()))
                                .toList())
                        + " are ambiguous: " + ReadingRemarks.quote(tally.ambiguous.text()) + " in "
                        + remarks.line(tally.ambiguousLine)
                        + " was read as " + Numbers.exact(tally.ambiguous.value(mark)) + ", but could be "
                        + Numbers.exact(tally.ambiguous.value(other(mark))) + ".",
                Remedy.set(Setting.DECIMAL_MARK, List.of(name(mark))).after("If it was read rightly,"),
                Remedy.set(Setting.DECIMAL_MARK, List.of(name(other(mark)))).after("If not,"));
    }

    private boolean isGuessed(CellTally tally) {
        if (given.isPresent() || tally.ambiguousLine == 0 || tally.points != tally.commas) {
            return false;
        }
        // In a file with commas between cells, 1.234 has a decimal point unless quoted numbers cast doubt on that.
        return (form == RowSource.Form.COMMAS && written(tally) == '.') ? commas : points == commas;
    }

    private static char written(CellTally tally) {
        return tally.ambiguous.text().indexOf(',') >= 0 ? ',' : '.';
    }

    static char other(char mark) {
        return mark == '.' ? ',' : '.';
    }

    private static String name(char mark) {
        return mark == '.' ? "point" : "comma";
    }
}
