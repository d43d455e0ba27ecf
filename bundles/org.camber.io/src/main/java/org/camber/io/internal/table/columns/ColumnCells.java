package org.camber.io.internal.table.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.camber.core.shared.cells.CellMeaning;
import org.camber.core.shared.cells.LimitText;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.TextColumn;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.ReadingRemarks;
import org.camber.io.internal.table.layout.ColumnHeading;
import org.camber.io.internal.table.layout.Units;

/** Gathers one column's cells in the form that is expected, and counts what they really look like. */
final class ColumnCells {
    private static final int MAX_SHARED_TEXTS = 10_000;
    private static final int MAX_STRAYS_SHOWN = 5;

    /**
     * How a column is read.
     *
     * @param forced whether the user gave the type
     */
    record Plan(boolean numeric, char mark, boolean forced) {
        static final Plan NUMBERS = new Plan(true, '.', false);

        /** Whether cells that were gathered by this plan are what the other would have gathered. */
        boolean serves(Plan other, CellTally tally) {
            boolean markMatters = numeric && (forced || tally.points + tally.commas + tally.ambiguousLine > 0);
            return numeric == other.numeric && forced == other.forced && (mark == other.mark || !markMatters);
        }
    }

    private final ColumnHeading heading;
    private final Plan plan;
    private final List<RawCell> missingMarks;
    private final CellTally tally = new CellTally();
    private final Map<Integer, String> unreadable = new TreeMap<>();
    private final List<String> texts = new ArrayList<>();
    private final Map<String, String> sharedTexts = new HashMap<>();
    private final BitSet marked = new BitSet();
    private double[] values = new double[16];
    private int size;
    private String unit;

    ColumnCells(ColumnHeading heading, Plan plan, List<RawCell> missingMarks) {
        this.heading = heading;
        this.plan = plan;
        this.missingMarks = missingMarks;
        this.unit = heading.unit();
    }

    String name() {
        return heading.name();
    }

    CellTally tally() {
        return tally;
    }

    boolean isNumeric() {
        return plan.numeric;
    }

    Plan plan() {
        return plan;
    }

    void add(RawCell written, int line) {
        RawCell cell = missingMarks.isEmpty() ? written : withMissingMarks(written);
        if (plan.numeric && cell.isWord() && (plan.forced || !unit.isEmpty())) {
            cell = withoutUnit(cell);
        }
        if (plan.numeric && cell.isWord()) {
            addWord(cell, line);
        } else if (plan.numeric) {
            tally.add(cell, line);
            addNumber(cell);
        } else {
            tally.add(cell, line);
            String text = cell.text();
            marked.set(size, cell.kind() == RawCell.Kind.MISSING);
            texts.add(
                    sharedTexts.size() < MAX_SHARED_TEXTS
                            ? sharedTexts.computeIfAbsent(text, key -> key)
                            : sharedTexts.getOrDefault(text, text));
        }
        size++;
    }

    /** Makes the column and warns of its doubtful cells. The gathered cells are released. */
    Column finish(int[] lines, ReadingRemarks remarks) {
        return plan.numeric ? numbers(lines, remarks) : texts(remarks);
    }

    /** A limit is kept with a decimal point, whatever the file's mark, as the numbers beside it are. */
    private void addWord(RawCell cell, int line) {
        Optional<LimitText> limit = LimitText.of(cell.text());
        RawCell number = limit.map(found -> limitIn(found, cell.literal())).orElse(RawCell.BLANK);
        if (number.kind() == RawCell.Kind.NUMBER) {
            tally.addLimit(number, line);
            char mark = Double.isNaN(number.value(plan.mark)) ? DecimalMarks.other(plan.mark) : plan.mark;
            addNumber(RawCell.text(limit.orElseThrow().with(number.value(mark)), RawCell.Kind.WORD, false));
        } else {
            tally.add(cell, line);
            tally.results += cell.isResult() ? 1 : 0;
            addNumber(cell);
        }
    }

    /** Camber's own files mark their text as literal, and have decimal points. */
    private RawCell limitIn(LimitText limit, boolean literal) {
        if (literal && !Double.isNaN(limit.value())) {
            return RawCell.number(limit.numeral(), limit.value());
        }
        RawCell number = RawCell.of(limit.numeral());
        return number.isWord() && (plan.forced || !unit.isEmpty()) ? withoutUnit(number) : number;
    }

    private void addNumber(RawCell cell) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size] = cell.value(plan.mark);
        if (Double.isNaN(values[size]) && !cell.isBlank() && cell.kind() != RawCell.Kind.MISSING) {
            unreadable.put(size, cell.text());
        }
    }

    private RawCell withMissingMarks(RawCell cell) {
        for (RawCell mark : missingMarks) {
            double value = Double.isNaN(mark.withPoint()) ? mark.withComma() : mark.withPoint();
            if (cell.text().equals(mark.text()) || cell.value(plan.mark) == value) {
                return RawCell.BLANK;
            }
        }
        return cell;
    }

    /** Reads "12 mm" in a column of millimetres. A column that the user calls numeric takes the first unit it meets. */
    private RawCell withoutUnit(RawCell cell) {
        String text = cell.text();
        int end = numeralEnd(text);
        String suffix = RawCell.trim(text.substring(end));
        RawCell number = RawCell.of(text.substring(0, end));
        boolean fits = unit.isEmpty() ? suffix.isEmpty() || Units.isUnit(suffix) : suffix.equals(unit);
        if (number.kind() != RawCell.Kind.NUMBER || (cell.literal() && !plan.forced) || !fits) {
            return cell;
        }
        unit = suffix;
        return number;
    }

    private static int numeralEnd(String text) {
        int end = 0;
        while (end < text.length()
                && (Character.isDigit(text.charAt(end)) || "+-\u2212., ".indexOf(text.charAt(end)) >= 0)) {
            end++;
        }
        return end;
    }

    private Column numbers(int[] lines, ReadingRemarks remarks) {
        Map<CellMeaning, List<Integer>> rows = unreadable.keySet().stream()
                .collect(Collectors.groupingBy(row -> CellMeaning.ofText(unreadable.get(row))));
        if (rows.containsKey(CellMeaning.LIMIT)) {
            remarks.note(cells("only a limit", rows.get(CellMeaning.LIMIT), lines, remarks) + ".");
        }
        if (rows.containsKey(CellMeaning.FAILURE)) {
            remarks.note(cells("a failed run", rows.get(CellMeaning.FAILURE), lines, remarks) + ".");
        }
        if (rows.containsKey(CellMeaning.UNSTATED_LIMIT)) {
            remarks.warn(StructuredMessage.of(
                            cells("a limit without its number", rows.get(CellMeaning.UNSTATED_LIMIT), lines, remarks)
                                    + ". That counts as missing. Write the number, as in <0.5.")
                    .about(StructuredMessage.Topic.UNREADABLE_CELLS));
        }
        List<Integer> strays = rows.getOrDefault(CellMeaning.UNREADABLE, List.of());
        if (!strays.isEmpty()) {
            List<String> shown = new ArrayList<>(strays.stream()
                    .limit(MAX_STRAYS_SHOWN)
                    .map(row -> ReadingRemarks.quote(unreadable.get(row)) + " in " + remarks.line(lines[row]))
                    .toList());
            if (strays.size() > shown.size()) {
                shown.add((strays.size() - shown.size()) + " more");
            }
            boolean otherMark = (plan.mark == '.' ? tally.commas : tally.points) > 0;
            String summary = "In column " + ReadingRemarks.quote(name()) + ", " + Words.list(shown)
                    + (strays.size() == 1 ? " is no number" : " are no numbers")
                    + (otherMark ? " with a decimal " + (plan.mark == '.' ? "point" : "comma") : "")
                    + (strays.size() == 1 ? ", and counts" : ", and count") + " as missing.";
            Remedy remedy = otherMark
                    ? Remedy.check(Setting.DECIMAL_MARK)
                    : Remedy.check(Setting.MISSING_MARKS, Setting.COLUMN_TYPE);
            remarks.warn(StructuredMessage.of(summary, remedy.after("Correct the file, or"))
                    .about(StructuredMessage.Topic.UNREADABLE_CELLS));
        }
        if (tally.percentages > 0 && tally.percentages < tally.numbers && !unit.equals("%")) {
            remarks.warn("Only some numbers in column " + ReadingRemarks.quote(name())
                    + " have a % sign. All were read as written,"
                    + " 12% as 12 and 0.12 as 0.12. Write them all in one way.");
        }
        double[] gathered = Arrays.copyOf(values, size);
        values = new double[0];
        return new NumberColumn(name(), unit.isEmpty() && tally.percentages > 0 ? "%" : unit, gathered, unreadable);
    }

    /** "Column 'y' has a failed run in lines 4 and 9, such as 'broken'". */
    private String cells(String what, List<Integer> rows, int[] lines, ReadingRemarks remarks) {
        return "Column " + ReadingRemarks.quote(name()) + " has " + what + " in "
                + remarks.lines(rows.stream().map(row -> lines[row]).toList())
                + (rows.size() == 1 ? ": " : ", such as ") + ReadingRemarks.quote(unreadable.get(rows.get(0)));
    }

    private Column texts(ReadingRemarks remarks) {
        // In a design that is coded with + and -, the minus is a level.
        boolean coded = sharedTexts.containsKey("+");
        marked.stream()
                .forEach(row -> texts.set(
                        row,
                        coded
                                        && "-\u2212\u2013".contains(texts.get(row))
                                        && !texts.get(row).isEmpty()
                                ? "-"
                                : ""));
        if (tally.dates > tally.words + tally.numbers && !plan.forced) {
            return TextColumn.ofDates(name(), unit, texts);
        }
        Remedy remedy = Remedy.set(Setting.COLUMN_TYPE).after("To settle this,");
        if (!plan.forced && tally.numbers > 0 && !coded) {
            remarks.warn(
                    "Column " + ReadingRemarks.quote(name()) + " was read as text, though it has "
                            + Words.count(tally.numbers, "number") + ", such as "
                            + ReadingRemarks.quote(tally.firstNumber.text())
                            + " in " + remarks.line(tally.firstNumberLine) + ".",
                    remedy);
        } else if (!plan.forced
                && sharedTexts.keySet().stream().filter(ColumnCells::isQuantity).count() * 2 > sharedTexts.size()) {
            remarks.warn(
                    "Column " + ReadingRemarks.quote(name())
                            + " was read as text, since its numbers carry a unit or a sign, as in "
                            + ReadingRemarks.quote(texts.stream()
                                    .filter(ColumnCells::isQuantity)
                                    .findFirst()
                                    .orElse(""))
                            + ".",
                    remedy);
        }
        return new TextColumn(name(), unit, texts);
    }

    private static boolean isQuantity(String text) {
        int end = numeralEnd(text);
        return end > 0
                && RawCell.of(text.substring(0, end)).kind() == RawCell.Kind.NUMBER
                && Units.isUnit(text.substring(end));
    }
}
