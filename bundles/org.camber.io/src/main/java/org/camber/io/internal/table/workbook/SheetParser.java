package org.camber.io.internal.table.workbook;

import static org.camber.io.internal.table.workbook.WorkbookArchive.attribute;
import static org.camber.io.internal.table.workbook.WorkbookArchive.isTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.camber.io.internal.table.cells.NumberParser;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.RawRow;

/** Reads a sheet's XML row by row (ECMA-376, 18.3). Of a formula it takes the stored value, and never the text. */
final class SheetParser {

    private final XMLStreamReader xml;
    private final WorkbookParts workbook;
    private final BitSet hiddenColumns = new BitSet();
    private final List<Integer> hiddenRows = new ArrayList<>();
    private final List<String> uncalculated = new ArrayList<>();
    /** For each column, the last row of an array formula. Only the first of its cells says that it is one. */
    private final int[] arrayEnds = new int[CellAddress.COLUMNS];

    private int line;
    private int column;

    SheetParser(XMLStreamReader xml, WorkbookParts workbook) {
        this.xml = xml;
        this.workbook = workbook;
    }

    BitSet hiddenColumns() {
        return hiddenColumns;
    }

    /** The hidden ones among the rows so far. */
    List<Integer> hiddenRows() {
        return hiddenRows;
    }

    /** The addresses of the formulas so far that have no value. */
    List<String> uncalculated() {
        return uncalculated;
    }

    /** The next row from the given line on, if there is one. */
    Optional<RawRow> next(int firstLine) throws XMLStreamException {
        while (xml.hasNext()) {
            String element = xml.next() == XMLStreamReader.START_ELEMENT ? xml.getLocalName() : "";
            if (element.equals("col") && isTrue(attribute(xml, "hidden"))) {
                int last = Math.min(CellAddress.COLUMNS, Integer.parseInt(attribute(xml, "max")));
                hiddenColumns.set(Integer.parseInt(attribute(xml, "min")) - 1, last);
            } else if (element.equals("row")) {
                RawRow row = row();
                if (line >= firstLine) {
                    return Optional.of(row);
                }
                hiddenRows.clear();
                uncalculated.clear();
            }
        }
        return Optional.empty();
    }

    /** Neither a row nor a cell need state its place. */
    private RawRow row() throws XMLStreamException {
        String number = attribute(xml, "r");
        line = Math.max(line + 1, number.isEmpty() ? 0 : Integer.parseInt(number));
        boolean hidden = isTrue(attribute(xml, "hidden"));
        List<RawCell> cells = new ArrayList<>();
        column = -1;
        while (xml.nextTag() == XMLStreamReader.START_ELEMENT) {
            RawCell cell = xml.getLocalName().equals("c") ? cell() : skip();
            if (!cell.isBlank()) {
                while (cells.size() <= column) {
                    cells.add(RawCell.BLANK);
                }
                cells.set(column, cell);
            }
        }
        RawRow row = new RawRow(line, cells, Math.max(cells.size(), column + 1), line);
        if (hidden && !row.isEmpty()) {
            hiddenRows.add(line);
        }
        return row;
    }

    private RawCell cell() throws XMLStreamException {
        String type = "n";
        int style = 0;
        column++;
        for (int index = 0; index < xml.getAttributeCount(); index++) {
            switch (xml.getAttributeLocalName(index)) {
                case "r" -> column = CellAddress.column(xml.getAttributeValue(index));
                case "s" -> style = Integer.parseInt(xml.getAttributeValue(index));
                case "t" -> type = xml.getAttributeValue(index);
                default -> {}
            }
        }
        boolean formula = line <= arrayEnds[column];
        RawCell inline = RawCell.BLANK;
        String stored = "";
        while (xml.nextTag() == XMLStreamReader.START_ELEMENT) {
            switch (xml.getLocalName()) {
                case "v" -> stored = xml.getElementText();
                case "is" -> inline = workbook.text(xml);
                case "f" -> {
                    formula = true;
                    noteArray();
                    skip();
                }
                default -> skip();
            }
        }
        RawCell cell = stored.isEmpty() ? inline : value(type, stored, style);
        // Programs that cannot calculate store nothing or 0. A formula's text, though, may be empty.
        if (formula
                && type.equals("n")
                && (cell.isBlank() || (workbook.awaitsCalculation() && NumberParser.parse(stored, '.') == 0))) {
            uncalculated.add(CellAddress.letters(column) + line);
            return StoredSheet.Caveats.UNCALCULATED;
        }
        return cell;
    }

    private RawCell value(String type, String stored, int style) {
        return switch (type) {
            case "n" -> {
                double number = NumberParser.parse(stored.strip(), '.');
                yield Double.isNaN(number) ? RawCell.of(stored) : workbook.number(stored.strip(), number, style);
            }
            case "s" -> workbook.sharedText(Integer.parseInt(stored.strip()));
            case "b" -> RawCell.of(isTrue(stored.strip()) ? "TRUE" : "FALSE");
            case "d" -> RawCell.of(stored.replace('T', ' '));
            default -> RawCell.of(SheetText.decode(stored));
        };
    }

    private void noteArray() {
        if (xml.getAttributeCount() > 0 && attribute(xml, "t").equals("array")) {
            CellAddress.range(attribute(xml, "ref"))
                    .ifPresent(range ->
                            Arrays.fill(arrayEnds, range.firstColumn(), range.lastColumn() + 1, range.lastLine()));
        }
    }

    /** Passes over the current element. */
    private RawCell skip() throws XMLStreamException {
        WorkbookArchive.skip(xml);
        return RawCell.BLANK;
    }
}
