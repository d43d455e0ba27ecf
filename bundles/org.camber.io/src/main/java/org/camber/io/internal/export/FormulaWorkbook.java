package org.camber.io.internal.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.camber.io.shared.table.WorkbookOrigin;
import org.dhatim.fastexcel.Workbook;

/**
 * A workbook whose formulas carry their results, so that previews and Excel's protected view show them. fastexcel writes
 * formulas bare; the results are added to what it wrote.
 */
final class FormulaWorkbook {

    private static final Pattern FORMULA = Pattern.compile("<c r=\"(\\w+)\"( s=\"\\d+\")?[^>]*>(<f>[^<]*</f>)</c>");

    private final ByteArrayOutputStream bare = new ByteArrayOutputStream();
    private final Workbook workbook = new Workbook(bare, WorkbookOrigin.EXPORT_APPLICATION, null);
    private final Map<String, FormulaSheet> sheets = new HashMap<>();

    /** Adds a sheet, whose name must be one word. */
    FormulaSheet sheet(String name, int... widths) {
        FormulaSheet sheet = new FormulaSheet(workbook.newWorksheet(name), widths);
        sheets.put("xl/worksheets/sheet" + (sheets.size() + 1) + ".xml", sheet);
        return sheet;
    }

    /** The file's content. It holds no time, so the same model gives the same bytes. */
    byte[] finish() throws IOException {
        workbook.finish();
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        // The JDK's ZipInputStream cannot read the ZIP64 entries that fastexcel streams.
        try (ZipFile in = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(bare.toByteArray()))
                        .get();
                ZipOutputStream out = new ZipOutputStream(whole)) {
            for (ZipArchiveEntry entry : Collections.list(in.getEntries())) {
                String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                FormulaSheet sheet = sheets.get(entry.getName());
                ZipEntry copy = new ZipEntry(entry.getName());
                copy.setTimeLocal(WorkbookOrigin.EXPORT_TIME);
                out.putNextEntry(copy);
                out.write((sheet == null ? normalised(xml) : withResults(xml, sheet)).getBytes(StandardCharsets.UTF_8));
            }
        }
        return whole.toByteArray();
    }

    /** Drops the time of writing, and keeps the spaces at the ends of a text, which tell one level from another. */
    private static String normalised(String xml) {
        return WorkbookOrigin.CREATED.matcher(xml).replaceAll("").replace("<t>", "<t xml:space=\"preserve\">");
    }

    private static String withResults(String xml, FormulaSheet sheet) {
        return FORMULA.matcher(xml).replaceAll(cell -> {
            FormulaSheet.Result result = sheet.result(cell.group(1));
            return "<c r=\"$1\"$2 t=\"" + result.type() + "\">$3<v>" + Matcher.quoteReplacement(result.value())
                    + "</v></c>";
        });
    }
}
