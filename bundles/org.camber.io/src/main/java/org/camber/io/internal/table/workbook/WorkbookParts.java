package org.camber.io.internal.table.workbook;

import static org.camber.io.internal.table.workbook.WorkbookArchive.attribute;
import static org.camber.io.internal.table.workbook.WorkbookArchive.isTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.camber.io.internal.table.cells.RawCell;

/** What all sheets of a workbook share: their list, the texts, the number formats and some conventions. */
final class WorkbookParts {
    /** A sheet, and the part of the archive that holds it. */
    record SheetEntry(String name, boolean visible, String part) {}

    private record Relationship(String type, String part) {}

    private final List<SheetEntry> sheets = new ArrayList<>();
    private final List<RawCell> texts = new ArrayList<>();
    private final List<CellNumberFormat> formats = new ArrayList<>();
    private boolean literal;
    private boolean from1904;
    private boolean awaitsCalculation;

    WorkbookParts(WorkbookArchive archive) {
        String main = partOfType("officeDocument", relationships(archive, "")).orElse("xl/workbook.xml");
        Map<String, Relationship> related = relationships(archive, main);
        archive.visit(main, element -> {
            switch (element.getLocalName()) {
                case "workbookPr" -> from1904 |= isTrue(attribute(element, "date1904"));
                case "calcPr" -> awaitsCalculation = isTrue(attribute(element, "fullCalcOnLoad"));
                case "sheet" -> addSheet(element, related);
                default -> {}
            }
        });
        archive.visit(
                "docProps/app.xml",
                element -> literal |= element.getLocalName().equals("Application")
                        && element.getElementText().equals(XlsxOutput.APPLICATION));
        readFormats(archive, partOfType("styles", related).orElse("xl/styles.xml"));
        archive.visit(partOfType("sharedStrings", related).orElse("xl/sharedStrings.xml"), element -> {
            if (element.getLocalName().equals("si")) {
                texts.add(text(element));
            }
        });
    }

    List<SheetEntry> sheets() {
        return sheets;
    }

    /** Whether the program that wrote the file left it to the next one to calculate the formulas. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }

    RawCell sharedText(int index) {
        return texts.get(index);
    }

    /** A stored number, as a cell of that style shows it. */
    RawCell number(String stored, double value, int style) {
        CellNumberFormat format = style < formats.size() ? formats.get(style) : CellNumberFormat.PLAIN;
        // Printing a number costs more than reading it, and a short one is stored as it would be printed.
        boolean printed = stored.length() < 16 && stored.indexOf('E') < 0 && !stored.endsWith(".0");
        return format == CellNumberFormat.PLAIN && printed
                ? RawCell.number(stored, value)
                : format.cell(value, from1904);
    }

    /**
     * Reads an element of formatted text to its end, without the phonetic guides of Japanese. Where Camber was the last
     * to save the workbook, text is meant as it stands, and never as a number or a missing value.
     */
    RawCell text(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals("t")) {
                String piece = xml.getElementText();
                text.append(phonetic ? "" : piece);
            } else if (event == XMLStreamReader.START_ELEMENT || event == XMLStreamReader.END_ELEMENT) {
                depth += xml.isStartElement() ? 1 : -1;
                phonetic = xml.isStartElement() && xml.getLocalName().equals("rPh");
            }
        }
        String decoded = SheetText.decode(text.toString());
        return literal ? RawCell.literal(decoded) : RawCell.of(decoded);
    }

    /** A sheet that is only a chart has no cells. */
    private void addSheet(XMLStreamReader element, Map<String, Relationship> related) {
        String state = attribute(element, "state");
        sheets.add(new SheetEntry(
                attribute(element, "name"),
                state.isEmpty() || state.equals("visible"),
                Optional.ofNullable(related.get(attribute(element, "id")))
                        .map(Relationship::part)
                        .orElse("")));
    }

    /** Conditional formats and named styles have number formats too, which say nothing of a cell's value. */
    private void readFormats(WorkbookArchive archive, String part) {
        Map<Integer, String> codes = new HashMap<>();
        archive.visit(part, list -> {
            String name = list.getLocalName();
            if (!name.equals("numFmts") && !name.equals("cellXfs")) {
                return;
            }
            while (list.next() != XMLStreamReader.END_ELEMENT
                    || !list.getLocalName().equals(name)) {
                if (list.isStartElement() && list.getLocalName().equals("numFmt")) {
                    codes.put(formatId(list), attribute(list, "formatCode"));
                } else if (list.isStartElement() && list.getLocalName().equals("xf")) {
                    formats.add(CellNumberFormat.of(formatId(list), codes.getOrDefault(formatId(list), "")));
                }
            }
        });
    }

    private static int formatId(XMLStreamReader element) {
        String id = attribute(element, "numFmtId");
        return id.isEmpty() ? 0 : Integer.parseInt(id);
    }

    /** The parts to which one refers, by their ids. Those of the whole archive belong to the empty name. */
    private static Map<String, Relationship> relationships(WorkbookArchive archive, String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Relationship> found = new LinkedHashMap<>();
        archive.visit(folder + "_rels/" + part.substring(folder.length()) + ".rels", element -> {
            String target = attribute(element, "Target");
            String path = target.startsWith("/") ? target.substring(1) : folder + target;
            found.put(
                    attribute(element, "Id"),
                    new Relationship(attribute(element, "Type"), path.replaceAll("(?<![^/])([^/]+/\\.)?\\./", "")));
        });
        return found;
    }

    private static Optional<String> partOfType(String type, Map<String, Relationship> related) {
        return related.values().stream()
                .filter(each -> each.type.endsWith("/" + type))
                .map(Relationship::part)
                .findFirst();
    }
}
