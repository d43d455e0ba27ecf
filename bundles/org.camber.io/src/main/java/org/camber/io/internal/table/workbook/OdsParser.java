package org.camber.io.internal.table.workbook;

import static org.camber.io.internal.table.workbook.WorkbookArchive.attribute;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.camber.core.InputException;
import org.camber.io.internal.table.cells.MergedRange;
import org.camber.io.internal.table.cells.NumberParser;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.RawRow;
import org.camber.io.internal.table.cells.TableSizeLimits;

/**
 * Reads the sheets of an OpenDocument spreadsheet row by row (OpenDocument 1.3, part 3, chapter 9). The format writes
 * equal rows and cells once, with a count, and so pads a sheet to a million rows. Those are never spelt out here.
 */
final class OdsParser {
    /** The part of the archive that holds all sheets. */
    static final String CONTENT = "content.xml";

    /** Any greater count is far beyond the limits, and sums of these do not overflow. */
    private static final int MAX_COUNT = 1 << 29;

    private static final int MAX_SPACES = 100;
    private static final double MILLISECONDS_A_DAY = 86_400_000;

    /** What holds drawings or other files' data, and may have tables that are no sheets. */
    private static final Set<String> FOREIGN = Set.of("shapes", "dde-links", "tracked-changes");

    /**
     * Equal rows that are not blank.
     *
     * @param row the first of them
     */
    record Rows(RawRow row, int count, boolean hidden) {}

    /** A sheet's name, and whether it is shown. */
    record Start(String name, boolean visible) {}

    private final XMLStreamReader xml;
    private final Set<String> hiddenStyles = new HashSet<>();
    private boolean spreadsheet;
    private BitSet hiddenColumns = new BitSet();
    private List<MergedRange> merged = new ArrayList<>();
    private int columns;
    private int lines;

    OdsParser(XMLStreamReader xml) {
        this.xml = xml;
    }

    /** Those of the current sheet so far. */
    BitSet hiddenColumns() {
        return hiddenColumns;
    }

    /** Those of the current sheet so far. */
    List<MergedRange> mergedRanges() {
        return merged;
    }

    /** Goes to the next sheet, from the start of the file or the end of a sheet. */
    Optional<Start> nextSheet() throws XMLStreamException {
        String style = "";
        while (xml.hasNext()) {
            String element = xml.next() == XMLStreamReader.START_ELEMENT ? xml.getLocalName() : "";
            spreadsheet |= element.equals("spreadsheet");
            if (element.equals("style")) {
                style = attribute(xml, "name");
            } else if (element.equals("table-properties")
                    && attribute(xml, "display").equals("false")) {
                hiddenStyles.add(style);
            } else if (FOREIGN.contains(element)) {
                WorkbookArchive.skip(xml);
            } else if (element.equals("table") && spreadsheet) {
                hiddenColumns = new BitSet();
                merged = new ArrayList<>();
                columns = 0;
                lines = 0;
                return Optional.of(
                        new Start(attribute(xml, "name"), !hiddenStyles.contains(attribute(xml, "style-name"))));
            }
        }
        if (!spreadsheet) {
            throw new InputException(
                    "It is an OpenDocument text or drawing, not a spreadsheet. Save the table as .ods, .xlsx or CSV.");
        }
        return Optional.empty();
    }

    /** Passes over the current sheet, before any of its rows was read. */
    void skipSheet() throws XMLStreamException {
        WorkbookArchive.skip(xml);
    }

    /** The current sheet's next rows, unless it ends. */
    Optional<Rows> nextRows() throws XMLStreamException {
        while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals("table")) {
            String element = xml.isStartElement() ? xml.getLocalName() : "";
            if (element.equals("table-column")) {
                int end = Math.min(CellAddress.COLUMNS, columns + count("number-columns-repeated"));
                hiddenColumns.set(columns, end, isHidden());
                columns = end;
            } else if (element.equals("table-row")) {
                Rows rows = rows();
                if (rows.row.width() > 0) {
                    return Optional.of(rows);
                }
            } else if (FOREIGN.contains(element)) {
                WorkbookArchive.skip(xml);
            }
        }
        return Optional.empty();
    }

    private Rows rows() throws XMLStreamException {
        int line = lines + 1;
        int count = count("number-rows-repeated");
        lines = Math.min(MAX_COUNT, lines + count);
        boolean hidden = isHidden();
        List<RawCell> cells = new ArrayList<>();

        for (int column = 0; xml.nextTag() == XMLStreamReader.START_ELEMENT; ) {
            int end = Math.min(MAX_COUNT, column + count("number-columns-repeated"));
            int down = count("number-rows-spanned");
            int across = count("number-columns-spanned");
            // A cell under a merged one keeps what it held, unseen.
            boolean covered = !xml.getLocalName().equals("table-cell");
            RawCell cell = cell();
            if (!covered && !cell.isBlank()) {
                if (end > CellAddress.COLUMNS) {
                    throw TableSizeLimits.tooWide();
                }
                cells.addAll(Collections.nCopies(column - cells.size(), RawCell.BLANK));
                cells.addAll(Collections.nCopies(end - column, cell));
                if (down > 1 || across > 1) {
                    merged.add(new MergedRange(line, line + Math.max(down, count) - 1, column, column + across - 1));
                }
            }
            column = end;
        }
        return new Rows(RawRow.of(line, cells), count, hidden);
    }

    private RawCell cell() throws XMLStreamException {
        String type = "";
        String value = "";
        boolean formula = false;
        for (int index = 0; index < xml.getAttributeCount(); index++) {
            switch (xml.getAttributeLocalName(index)) {
                // LibreOffice adds a type of its own, which alone tells an error from the 0 that it stores for it.
                case "value-type" -> type = type.equals("error") ? type : xml.getAttributeValue(index);
                case "value", "date-value", "time-value", "boolean-value", "string-value" ->
                    value = xml.getAttributeValue(index);
                case "formula" -> formula = true;
                default -> {}
            }
        }
        Optional<String> paragraphs = paragraphs();
        String shown = paragraphs.orElse("");
        // Excel stores an error as the number 0 as well, and shows what it is.
        if (type.equals("error")
                || (formula && shown.matches("#.*[^#].*") && RawCell.of(shown).kind() == RawCell.Kind.MISSING)) {
            return RawCell.text(shown.isEmpty() ? "#N/A" : shown, RawCell.Kind.MISSING, false);
        }
        if (formula && value.isEmpty() && paragraphs.isEmpty() && !type.equals("string")) {
            return StoredSheet.Caveats.UNCALCULATED;
        }
        return value.isEmpty() ? RawCell.of(shown) : value(type, value, shown);
    }

    private static RawCell value(String type, String value, String shown) {
        return switch (type) {
            case "float", "currency", "percentage" -> {
                double number = NumberParser.parse(value.strip(), '.');
                yield Double.isNaN(number)
                        ? RawCell.of(value)
                        : format(type, shown).cell(number, false);
            }
            case "date" -> RawCell.of(value.replace("T00:00:00", "").replace('T', ' '));
            case "time" -> CellNumberFormat.TIME.cell(Duration.parse(value).toMillis() / MILLISECONDS_A_DAY, false);
            case "boolean" -> RawCell.of(WorkbookArchive.isTrue(value) ? "TRUE" : "FALSE");
            default -> RawCell.of(value);
        };
    }

    private static CellNumberFormat format(String type, String shown) {
        if (type.equals("percentage")) {
            return CellNumberFormat.PERCENTAGE;
        }
        return switch (shown.isEmpty() ? ' ' : shown.charAt(0)) {
            case '<', '≤' -> CellNumberFormat.BELOW;
            case '>', '≥' -> CellNumberFormat.ABOVE;
            default -> CellNumberFormat.PLAIN;
        };
    }

    /** Reads a cell to its end, and returns what it shows, without its comment or drawings. */
    private Optional<String> paragraphs() throws XMLStreamException {
        List<String> paragraphs = new ArrayList<>();
        while (xml.nextTag() == XMLStreamReader.START_ELEMENT) {
            if (xml.getLocalName().equals("p") || xml.getLocalName().equals("h")) {
                paragraphs.add(paragraph());
            } else {
                WorkbookArchive.skip(xml);
            }
        }
        return paragraphs.isEmpty() ? Optional.empty() : Optional.of(String.join("\n", paragraphs));
    }

    private String paragraph() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            xml.next();
            if (xml.isCharacters()) {
                text.append(xml.getText());
            } else if (xml.isEndElement()) {
                depth--;
            } else if (xml.isStartElement() && Set.of("annotation", "ruby-text").contains(xml.getLocalName())) {
                WorkbookArchive.skip(xml);
            } else if (xml.isStartElement()) {
                depth++;
                text.append(
                        switch (xml.getLocalName()) {
                            case "s" -> " ".repeat(Math.min(MAX_SPACES, count("c")));
                            case "tab" -> "\t";
                            case "line-break" -> "\n";
                            default -> "";
                        });
            }
        }
        return text.toString();
    }

    /** By hand, or by a filter. */
    private boolean isHidden() {
        String visibility = attribute(xml, "visibility");
        return visibility.equals("collapse") || visibility.equals("filter");
    }

    private int count(String name) {
        String count = attribute(xml, name);
        return count.isEmpty() ? 1 : (int) Math.max(1, Math.min(MAX_COUNT, Long.parseLong(count)));
    }
}
