package org.camber.io.internal.export;

import java.util.HashMap;
import java.util.Map;
import org.camber.core.shared.text.Words;
import org.camber.io.internal.table.workbook.SheetText;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;

/**
 * One sheet of a {@link FormulaWorkbook}, filled row by row. Each call puts a cell into the current row. fastexcel
 * writes formulas into XML unescaped, so none may hold the user's text, an ampersand or a less-than sign.
 */
final class FormulaSheet {
    /** A cell holds 32,767 units of UTF-16, and a character may take two. */
    static final int MAX_TEXT_LENGTH = 16_000;

    private static final String HEADER_FILL = "E7E6E6";

    private final Worksheet sheet;
    private final Map<String, Result> results = new HashMap<>();
    private int row;

    /** A formula's result, with its type as a workbook names it. */
    record Result(String type, String value) {}

    /** A cell, and the number that it holds when the workbook is opened. As text, it is its address from any sheet. */
    record Cell(String sheet, int row, int column, double value) {
        String local() {
            return String.valueOf((char) ('A' + column)) + (row + 1);
        }

        /** The address of the cells from this to another. */
        String through(Cell last) {
            return this + ":" + last.local();
        }

        @Override
        public String toString() {
            return sheet + "!" + local();
        }
    }

    FormulaSheet(Worksheet sheet, int... widths) {
        this.sheet = sheet;
        for (int column = 0; column < widths.length; column++) {
            sheet.width(column, widths[column]);
        }
    }

    /** Goes on to the next row. */
    void next() {
        row++;
    }

    /** Fills the row with the titles of columns, and moves to the next row. */
    void header(String... titles) {
        for (int column = 0; column < titles.length; column++) {
            text(column, titles[column]);
            style(column).bold().fillColor(HEADER_FILL).set();
        }
        next();
    }

    /** Stores text as text, so it is never computed. */
    Cell text(int column, String text) {
        if (!text.isEmpty()) {
            sheet.value(row, column, SheetText.encode(Words.shortened(text, MAX_TEXT_LENGTH)));
        }
        return cell(column, Double.NaN);
    }

    Cell number(int column, double value) {
        sheet.value(row, column, value);
        return cell(column, value);
    }

    /** A formula for a number. */
    Cell formula(int column, String formula, double value) {
        Result result = Double.isFinite(value) ? new Result("n", Double.toString(value)) : new Result("e", "#NUM!");
        return formula(cell(column, value), formula, result);
    }

    /** A formula for a condition that holds when the workbook is opened. */
    Cell condition(int column, String formula) {
        return formula(cell(column, 1), formula, new Result("b", "1"));
    }

    /** A formula for words of Camber's own, which need no escapes. */
    Cell words(int column, String formula, String words) {
        return formula(cell(column, Double.NaN), formula, new Result("str", words));
    }

    private Cell formula(Cell cell, String formula, Result result) {
        sheet.formula(row, cell.column(), formula.replace(sheet.getName() + "!", ""));
        results.put(cell.local(), result);
        return cell;
    }

    StyleSetter style(int column) {
        return sheet.style(row, column);
    }

    Range range(Cell first, Cell last) {
        return sheet.range(first.row(), first.column(), last.row(), last.column());
    }

    Result result(String address) {
        return results.get(address);
    }

    private Cell cell(int column, double value) {
        return new Cell(sheet.getName(), row, column, value);
    }
}
