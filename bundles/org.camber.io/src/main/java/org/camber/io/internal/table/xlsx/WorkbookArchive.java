package org.camber.io.internal.table.xlsx;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.io.internal.table.cells.TableSizeLimits;

/**
 * What the ZIP archive of a workbook shows before any sheet is parsed.
 *
 * @param styled whether it has number formats, without which nothing is a date or a percentage
 * @param ours whether Camber was the last program to save it, so that its text is meant as text
 */
record WorkbookArchive(boolean styled, boolean ours) {
    private static final int HEAD_BYTES = 1 << 16;

    /** Unpacks everything once, since declared sizes may be wrong and the parser does not notice damage. */
    static WorkbookArchive inspect(Path file, Progress progress) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            List<? extends ZipEntry> entries = zip.stream().toList();
            List<String> names = entries.stream()
                    .map(entry -> entry.getName().toLowerCase(Locale.ROOT))
                    .toList();
            refuseForeign(names);
            long declared = 0;
            for (ZipEntry entry : entries) {
                TableSizeLimits.checkBytes(entry.getSize());
                declared += Math.max(0, entry.getSize());
                TableSizeLimits.checkBytes(declared);
            }
            byte[] buffer = new byte[HEAD_BYTES];
            for (ZipEntry entry : entries) {
                verify(zip, entry, buffer, progress);
            }
            return new WorkbookArchive(
                    head(zip, "[Content_Types].xml").contains("spreadsheetml.styles+xml")
                            || names.contains("xl/styles.xml"),
                    head(zip, "docProps/app.xml")
                            .contains("<Application>" + XlsxOutput.APPLICATION + "</Application>"));
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    static InputException damaged(Exception cause) {
        return new InputException(
                "The workbook is damaged, cut off, or in a rare variant such as Strict Open XML."
                        + " Open it in a spreadsheet, and save it again as an ordinary .xlsx or as CSV.",
                cause);
    }

    private static void refuseForeign(List<String> names) {
        if (names.contains("content.xml")) {
            throw new InputException("It is an OpenDocument file (.ods). Open it in LibreOffice or Excel, and choose"
                    + " File > Save As with the type Excel (.xlsx) or CSV.");
        }
        if (names.contains("xl/workbook.bin")) {
            throw new InputException("It is a binary workbook (.xlsb). Open it in Excel, and choose File > Save As with"
                    + " the type Excel Workbook (.xlsx) or CSV.");
        }
        if (names.stream().noneMatch(name -> name.contains("workbook"))) {
            throw new InputException("It is a ZIP archive or another program's file, not a workbook. Unpack it, or save"
                    + " the table as .xlsx or CSV.");
        }
    }

    private static void verify(ZipFile zip, ZipEntry entry, byte[] buffer, Progress progress) throws IOException {
        CRC32 checksum = new CRC32();
        StringIndexes indexes = new StringIndexes();
        long size = 0;
        try (InputStream in = zip.getInputStream(entry)) {
            for (int count = in.read(buffer); count >= 0 && size <= entry.getSize(); count = in.read(buffer)) {
                progress.checkCancelled();
                checksum.update(buffer, 0, count);
                indexes.scan(buffer, count);
                size += count;
            }
        }
        if (size != entry.getSize() || checksum.getValue() != entry.getCrc() || indexes.areOutOfRange()) {
            throw new ZipException(entry.getName());
        }
    }

    private static String head(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            return "";
        }
        try (InputStream in = zip.getInputStream(entry)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
        }
    }
}
