package org.camber.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.camber.io.Tables.cells;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.camber.core.InputException;
import org.camber.core.shared.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** XLS and ODS workbooks. The files hold one synthetic workbook, as LibreOffice 7.4 saved it in each format. */
class TableOldAndOpenWorkbooksTest {
    private static final Path SAVED = Path.of("src/test/resources/libreoffice");
    private static final String HEADER = "<table-row>" + text("x") + text("y") + "</table-row>";

    /** Under the ending .csv, since the content counts. */
    private static Reading read(byte[] bytes) {
        return Tables.read(bytes, ReadOptions.NONE);
    }

    private static void refused(byte[] bytes, String reason) {
        assertThatThrownBy(() -> read(bytes)).isInstanceOf(InputException.class).hasMessageContaining(reason);
    }

    private static String text(String text) {
        return "<table-cell value-type='string'><p>" + text + "</p></table-cell>";
    }

    private static String number(int value) {
        return "<table-cell value-type='float' value='" + value + "'/>";
    }

    private static String row(String attributes, String cells) {
        return "<table-row " + attributes + ">" + cells + "</table-row>";
    }

    private static byte[] ods(String... sheets) throws IOException {
        return archive(
                "content.xml",
                IntStream.range(0, sheets.length)
                        .mapToObj(i -> "<table name='S" + i + "'>" + sheets[i] + "</table>")
                        .collect(Collectors.joining(
                                "", "<document xmlns:calcext='c'><spreadsheet>", "</spreadsheet></document>")));
    }

    private static byte[] archive(String part, String xml) throws IOException {
        return Tables.zip(Map.of(part, xml.getBytes(StandardCharsets.UTF_8)));
    }

    private static byte[] compound(String entry) throws IOException {
        return compound(entry, new byte[100]);
    }

    private static byte[] compound(String entry, byte[] content) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(content), entry);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            container.writeFilesystem(bytes);
            return bytes.toByteArray();
        }
    }

    private static byte[] xls(Consumer<HSSFSheet> change) throws IOException {
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            HSSFSheet sheet = workbook.createSheet();
            for (int index = 0; index < 3; index++) {
                HSSFRow row = sheet.createRow(index);
                row.createCell(0).setCellValue(index);
                row.createCell(1).setCellValue(10 * index);
            }
            change.accept(sheet);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void cellsMeanTheSameInEveryFormat(String ending) throws IOException {
        Reading reading = read(Files.readAllBytes(SAVED.resolve("cells." + ending)));

        assertThat(reading.sheets()).containsExactly("Notes", "Old", "Runs", "More");
        assertThat(Tables.labels(reading))
                .containsExactly("Stahl", "day", "start", "hold", "share [%]", "oiled", "a", "b", "Größe [mm]", "z");
        assertThat(cells(reading, "Stahl")).containsExactly("St  37", "St  37", "钢", "C45", "C45");
        assertThat(cells(reading, "day")).startsWith("2024-03-01", "2024-03-02");
        assertThat(cells(reading, "start")).startsWith("2024-03-01 08:30:00");
        assertThat(cells(reading, "hold")).startsWith("01:15:00", "02:15:00");
        assertThat(cells(reading, "share")).containsExactly("5", "6", "7", "8", "9");
        assertThat(cells(reading, "oiled")).startsWith("TRUE", "FALSE");
        assertThat(cells(reading, "b")).containsOnly("7");
        assertThat(cells(reading, "Größe")).containsExactly("1.5", "", "2.5", "4.5", "0.1234567890123");
        assertThat(cells(reading, "z")).containsExactly("<0.5", Numbers.exact(1.25e-7), "", "-3", "4");
        assertThat(reading.table().line(0)).isEqualTo(5);
        assertThat(String.join("\n", reading.warnings()))
                .contains("To read 'More'", "hides row 7,", "hides column H,")
                .doesNotContain("Old");
        assertThat(Tables.labels(TableFiles.read(SAVED.resolve("cells." + ending), ReadOptions.NONE.withSheet("old"))))
                .containsExactly("u", "v");
    }

    @Test
    void errorsAndFormulasWithoutAValueAreNoZeros() throws IOException {
        String zero = "<table-cell formula='=1/0' value-type='float' value='0' ";
        Reading open = read(ods(HEADER
                + row("", number(1) + zero + "calcext:value-type='error'><p>Err:502</p></table-cell>")
                + row("", number(2) + zero + "><p>#DIV/0!</p></table-cell>")
                + row("", number(3) + "<table-cell formula='=A4'/>")
                + row("", number(4) + zero + "><p>###</p></table-cell>")));
        Reading old = read(xls(sheet -> {
            sheet.getRow(2).createCell(2).setCellFormula("A3");
            sheet.getRow(1).createCell(2).setCellValue(5);
            sheet.getRow(0).createCell(2).setCellValue(0);
            sheet.setForceFormulaRecalculation(true);
        }));

        assertThat(cells(open, "y")).containsExactly("", "", "", "0");
        assertThat(open.warnings()).singleElement().asString().contains("formula in B4,");
        assertThat(cells(old, "column3")).containsExactly("0", "5", "");
        assertThat(old.warnings()).anyMatch(warning -> warning.contains("formula in C3,"));
    }

    @Test
    void anOldWorkbookNeedsNothingButItsCells() throws IOException {
        String start = "090810000006%s00" + "00".repeat(12);
        String end = "0a000000";
        String sheetNamedS = "85000900" + "000000000000010053";
        String labelX = "04020a00" + "000000000000" + "01000078";
        String number = "03020e00" + "%s0000000000" + "000000000000%s";
        String records = start.formatted("05")
                + sheetNamedS
                + end
                + start.formatted("10")
                + labelX
                + number.formatted("01", "f83f")
                + number.formatted("02", "0440")
                + end;

        assertThat(cells(read(compound("Workbook", HexFormat.of().parseHex(records))), "x"))
                .containsExactly("1.5", "2.5");
    }

    @Test
    void repeatedRowsAreRunsAndPaddingIsNothing() throws IOException {
        String padding = "<table-cell number-columns-repeated='16382'/>";
        Reading reading = read(ods(HEADER
                + row("number-rows-repeated='12000'", number(1) + number(2) + padding)
                + "<table-row-group>" + row("visibility='filter'", number(3) + number(4)) + "</table-row-group>"
                + row("number-rows-repeated='1036574'", padding)));

        assertThat(cells(reading, "y")).hasSize(12_001).endsWith("2", "4");
        assertThat(reading.warnings()).singleElement().asString().contains("hides row 12002");
    }

    @Test
    void aLongSheetBehindAnotherIsReadToItsEnd() throws IOException {
        String runs = IntStream.range(0, 2500)
                .mapToObj(i -> row("", number(i) + number(-i)))
                .collect(Collectors.joining());

        assertThat(cells(read(ods(row("", text("Notes")), HEADER + runs, "")), "x"))
                .isEqualTo(IntStream.range(0, 2500).mapToObj(String::valueOf).toList());
    }

    @Test
    void repeatsAreHeldAgainstTheLimits() throws IOException {
        String cell = "<table-cell value-type='float' value='1' number-columns-repeated='%d'/>";

        refused(ods(row("number-rows-repeated='9999999999'", cell.formatted(2))), "Camber's limit");
        refused(ods(row("number-rows-repeated='100000'", cell.formatted(999))), "50 million cells");
        refused(ods(row("", cell.formatted(2_000_000_000))), "1,000 columns");
        refused(ods(row("number-rows-repeated='3'", cell.formatted(1001))), "1,000 columns");
    }

    @Test
    void aPasswordIsNamed() throws IOException {
        Biff8EncryptionKey.setCurrentUserPassword("secret");
        byte[] old = xls(sheet -> {});
        Biff8EncryptionKey.setCurrentUserPassword(null);
        byte[] manifest = "<manifest><encryption-data/></manifest>".getBytes(StandardCharsets.UTF_8);

        refused(old, "password");
        refused(compound("EncryptedPackage"), "password");
        refused(Tables.zip(Map.of("content.xml", new byte[9], "META-INF/manifest.xml", manifest)), "password");
        refused(archive("encrypted-package", "?"), "password");
    }

    @Test
    void otherFilesInTheSameContainersAreTold() throws IOException {
        refused(compound("Book"), "Excel 95");
        refused(compound("WordDocument"), "another program's own file");
        refused(archive("content.xml", "<document><text><table/></text></document>"), "not a spreadsheet");
    }

    @Test
    void damageGivesATableOrAMessage() throws IOException {
        Random random = new Random(1);
        byte[] old = Files.readAllBytes(SAVED.resolve("cells.xls"));
        byte[] open =
                Tables.unzip(Files.readAllBytes(SAVED.resolve("cells.ods"))).get("content.xml");
        refused(Arrays.copyOf(old, 3000), "damaged");
        for (int trial = 0; trial < 200; trial++) {
            byte[] bytes = (trial % 2 == 0 ? old : open).clone();
            bytes[bytes.length - 1 - random.nextInt(old.length - 8)] = (byte) random.nextInt(256);
            try {
                assertThat(read(trial % 2 == 0 ? bytes : Tables.zip(Map.of("content.xml", bytes)))
                                .table()
                                .columns())
                        .isNotEmpty();
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageStartingWith("Cannot read");
            }
        }
    }
}
