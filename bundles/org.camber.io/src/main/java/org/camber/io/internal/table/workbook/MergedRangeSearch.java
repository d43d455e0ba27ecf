package org.camber.io.internal.table.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.camber.io.internal.table.cells.MergedRange;

/**
 * Finds a sheet's merged cells in its bytes. They are listed after all rows but needed before the first, and a search
 * takes a fraction of the time that parsing would.
 */
final class MergedRangeSearch {
    private static final String NAME = "mergeCell";
    private static final Pattern TAG = Pattern.compile("<(?:\\w+:)?" + NAME + "\\s+ref\\s*=\\s*[\"']([\\w:]+)[^<>]*>");
    private static final int MAX_TAG_LENGTH = 200;

    private static final int CHUNK_BYTES = 1 << 16;

    private MergedRangeSearch() {}

    static List<MergedRange> in(InputStream sheet) throws IOException {
        List<MergedRange> found = new ArrayList<>();
        byte[] buffer = new byte[CHUNK_BYTES];
        String unfinished = "";
        for (int count = sheet.read(buffer); count >= 0; count = sheet.read(buffer)) {
            String text = unfinished + new String(buffer, 0, count, StandardCharsets.ISO_8859_1);
            if (text.contains(NAME)) {
                TAG.matcher(text)
                        .results()
                        .forEach(tag -> CellAddress.range(tag.group(1)).ifPresent(found::add));
            }
            int open = text.lastIndexOf('<');
            boolean cut = open > text.lastIndexOf('>') && text.length() - open < MAX_TAG_LENGTH;
            unfinished = cut ? text.substring(open) : "";
        }
        return found;
    }
}
