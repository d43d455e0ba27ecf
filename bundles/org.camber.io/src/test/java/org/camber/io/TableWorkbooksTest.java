package org.camber.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.camber.io.Tables.cells;
import static org.camber.io.Tables.labels;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks as programs other than Excel write them, and Excel's rarer features. */
class TableWorkbooksTest {
    private static final String HEADER = "<row>" + text("x") + text("y") + "</row>";

    private static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static String run(int x, String second) {
        return "<row><c><v>" + x + "</v></c>" + second + "</row>";
    }

    private static String sheet(String before, String rows, String after) {
        return "<worksheet>" + before + "<sheetData>" + rows + "</sheetData>" + after + "</worksheet>";
    }

    private static byte[] workbook(String sheet, String calculation, String styles) throws IOException {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        Map.of(
                        "xl/workbook.xml",
                        "<workbook xmlns:r='r'><sheets><sheet name='S' r:id='a'/></sheets>" + calculation
                                + "</workbook>",
                        "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='a' Target='../xl/./s.xml'/></Relationships>",
                        "xl/styles.xml",
                        "<styleSheet>" + styles + "</styleSheet>",
                        "xl/s.xml",
                        sheet)
                .forEach((name, xml) -> parts.put(name, xml.getBytes(StandardCharsets.UTF_8)));
        return Tables.zip(parts);
    }

    private static Reading read(String sheet, String calculation, String styles) throws IOException {
        return Tables.read(workbook(sheet, calculation, styles), ReadOptions.NONE);
    }

    private static Reading read(String rows) throws IOException {
        return read(sheet("", rows, ""), "", "");
    }

    @Test
    void readsDatesThatAreStoredAsText() throws IOException {
        Reading reading = read(
                HEADER + run(1, "<c t='d'><v>2024-03-01T08:30:00</v></c>") + run(2, "<c t='d'><v>2024-03-02</v></c>"));
        assertThat(cells(reading, "y")).containsExactly("2024-03-01 08:30:00", "2024-03-02");
        assertThat(((TextColumn) reading.table().column("y")).holdsDates()).isTrue();
    }

    @Test
    void takesNoZeroOfAFormulaThatWasNeverCalculated() throws IOException {
        String sheet = sheet(
                "",
                HEADER
                        + run(1, "<c><v>0</v></c>")
                        + run(2, "<c><f>A3^2</f><v>0</v></c>")
                        + run(3, "<c><f t='array' ref='B4:B5'>A4:A5^2</f><v>0</v></c>")
                        + run(4, "<c><v>0</v></c>")
                        + run(5, "<c><f>A6^2</f><v>25</v></c>"),
                "");
        Reading reading = read(sheet, "<calcPr fullCalcOnLoad='1'/>", "");
        assertThat(cells(reading, "y")).containsExactly("0", "", "", "", "25");
        assertThat(reading.warnings()).singleElement().asString().contains("B3, B4 and B5");
        assertThat(cells(read(sheet, "", ""), "y")).containsExactly("0", "0", "0", "0", "25");
    }

    @Test
    void tellsAFormulaWithoutAValueFromOneWhoseTextIsEmpty() throws IOException {
        Reading reading = read(HEADER
                + run(1, "<c><v>3</v></c>")
                + run(2, "<c><f>A3</f><v/></c>")
                + run(3, "<c t='str'><f>T(A4)</f><v></v></c>"));
        assertThat(reading.warnings()).singleElement().asString().contains("formula in B3,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ATAN2(A2,1)", "DAYS360(A2,9)", "A2/TEMP0"})
    void readsFilledDownFormulasWhateverTheySay(String formula) throws IOException {
        Reading reading = read(HEADER
                + run(1, "<c><f t='shared' ref='B2:B3' si='0'>" + formula + "</f><v>7</v></c>")
                + run(2, "<c><f t='shared' si='0'/><v>8</v></c>"));
        assertThat(cells(reading, "y")).containsExactly("7", "8");
    }

    @Test
    void warnsOfHiddenColumnsThatHoldCells() throws IOException {
        String rows = HEADER + run(1, "<c><v>3</v></c>") + run(2, "<c><v>4</v></c>");
        assertThat(read(sheet("<cols><col min='2' max='16384' hidden='1'/></cols>", rows, ""), "", "")
                        .warnings())
                .singleElement()
                .asString()
                .contains("hides column B,");
        assertThat(read(sheet("<cols><col min='3' max='16384' hidden='1'/></cols>", rows, ""), "", "")
                        .warnings())
                .isEmpty();
    }

    @Test
    void goesByACellsOwnNumberFormat() throws IOException {
        String styles =
                "<numFmts><numFmt numFmtId='50' formatCode='0.00'/><numFmt numFmtId='164' formatCode='0.0'/></numFmts>"
                        + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"
                        + "<cellXfs><xf numFmtId='50'><alignment/></xf><xf numFmtId='164'/></cellXfs>"
                        + "<dxfs><dxf><numFmt numFmtId='164' formatCode='0%'/></dxf></dxfs>";
        String rows = HEADER + run(1, "<c s='0'><v>45000</v></c>") + run(2, "<c s='1'><v>0.5</v></c>");
        assertThat(cells(read(sheet("", rows, ""), "", styles), "y")).containsExactly("45000", "0.5");
    }

    @Test
    void leavesOutPhoneticGuidesAndReadsFullWidthNumbers() throws IOException {
        String name =
                "<c t='inlineStr'><is><r><rPr><b/></rPr><t>温</t></r><r><t>度</t></r><rPh><t>オンド</t></rPh></is></c>";
        Reading reading = read("<row>" + text("x") + name + "</row>" + run(1, text("－１２．５")) + run(2, text("＋３"))
                + run(3, text("＜０．５")));
        assertThat(labels(reading)).containsExactly("x", "温度");
        assertThat(cells(reading, "温度")).containsExactly("-12.5", "3", "<0.5");
    }

    @Test
    void findsAllOfManyMergedCells() throws IOException {
        StringBuilder rows = new StringBuilder(HEADER);
        StringBuilder merged = new StringBuilder();
        for (int line = 2; line < 30_002; line += 2) {
            rows.append(run(line, "<c><v>1</v></c>")).append("<row><c/><c><v>2</v></c></row>");
            merged.append("<mergeCell ref=\"A")
                    .append(line)
                    .append(":A")
                    .append(line + 1)
                    .append("\"/>");
        }
        Table table = read(sheet("", rows.toString(), "<mergeCells>" + merged + "</mergeCells>"), "", "")
                .table();
        assertThat(table.rowCount()).isEqualTo(30_000);
        assertThat(table.column("x").missingCount()).isZero();
    }

    @Test
    void refusesASheetWhoseChecksumIsWrong() throws IOException {
        byte[] bytes = workbook(sheet("", HEADER + run(1, "<c><v>3</v></c>").repeat(2000), ""), "", "");
        // In the archive's directory the checksum stands 30 bytes before the name.
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("xl/s.xml") - 30] ^= 1;
        assertThatThrownBy(() -> Tables.read(bytes, ReadOptions.NONE.withLastLine(3)))
                .hasMessageContaining("damaged");
    }
}
