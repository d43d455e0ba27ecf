package org.camber.io.shared.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.camber.core.InputException;
import org.camber.core.table.Table;
import org.camber.io.internal.table.workbook.XlsxOutput;

/**
 * Tells the workbooks that Camber wrote from those that another program has changed since. The name of the author does
 * not show that, since many programs leave it as it is.
 */
public final class WorkbookOrigin {
    /** The program that an exported model names as its author. */
    public static final String EXPORT_APPLICATION = "Camber export";

    /** The time of every part of an exported model. A program that adds or rewrites a part gives it another. */
    public static final LocalDateTime EXPORT_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    /** When a workbook was written, as its properties state it. */
    public static final Pattern CREATED = Pattern.compile("<dcterms:created[^>]*>[^<]*</dcterms:created>");

    private static final int HEAD_BYTES = 4096;

    private WorkbookOrigin() {}

    /** Whether the file has the very parts that Camber writes for the table, and no others. */
    public static boolean holdsOnly(Path file, Table table) {
        try (ZipFile found = ZipFile.builder().setPath(file).get()) {
            if (!isBy(XlsxOutput.APPLICATION, found)) {
                return false;
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            XlsxOutput.write(table, bytes);
            try (ZipFile expected = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes.toByteArray()))
                    .get()) {
                return parts(found).equals(parts(expected));
            }
        } catch (IOException | InputException e) {
            return false;
        }
    }

    /** Whether the file is an exported model, as Camber wrote it. */
    public static boolean isExport(Path file) {
        try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
            return isBy(EXPORT_APPLICATION, zip)
                    && Collections.list(zip.getEntries()).stream()
                            .allMatch(part -> EXPORT_TIME
                                    .atZone(ZoneId.systemDefault())
                                    .toInstant()
                                    .equals(Instant.ofEpochMilli(part.getTime())));
        } catch (IOException e) {
            return false;
        }
    }

    /** Each part's name, size and checksum; for the properties, their text without the time. */
    private static List<String> parts(ZipFile zip) throws IOException {
        List<String> parts = new ArrayList<>();
        for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
            parts.add(
                    part.getName().equals("docProps/core.xml")
                            ? CREATED.matcher(head(zip, part)).replaceAll("")
                            : part.getName() + " " + part.getSize() + " " + part.getCrc());
        }
        return parts;
    }

    private static boolean isBy(String program, ZipFile zip) throws IOException {
        ZipArchiveEntry about = zip.getEntry("docProps/app.xml");
        return about != null && head(zip, about).contains("<Application>" + program + "</Application>");
    }

    private static String head(ZipFile zip, ZipArchiveEntry part) throws IOException {
        try (InputStream in = zip.getInputStream(part)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
        }
    }
}
