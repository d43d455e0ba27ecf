package org.camber.io.internal.table.xlsx;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.camber.core.InputException;
import org.camber.core.Progress;

/** Copies a workbook with its ISO 8601 date cells ({@code t="d"}) turned into text, since the parser rejects them. */
final class IsoDates {
    /** The bytes of {@code t="d}, and of {@code c>}, which ends a cell. */
    private static final int DATE_TYPE = 0x743D2264;

    private static final int CELL_END = 0x633E;

    private int recent;
    private boolean inTag;
    private boolean inDate;

    private IsoDates() {}

    static boolean couldExplain(InputException refusal) {
        return refusal.getCause() instanceof IllegalStateException cause
                && "Unknown cell type : d".equals(cause.getMessage());
    }

    static void copyAsText(Path file, Path copy, Progress progress) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
            out.setLevel(Deflater.BEST_SPEED);
            for (String name : zip.stream().map(ZipEntry::getName).distinct().toList()) {
                out.putNextEntry(new ZipEntry(name));
                try (InputStream in = zip.getInputStream(zip.getEntry(name))) {
                    if (name.contains("worksheets/")) {
                        new IsoDates().rewrite(in, new BufferedOutputStream(out), progress);
                    } else {
                        in.transferTo(out);
                    }
                }
            }
        }
    }

    private void rewrite(InputStream in, OutputStream out, Progress progress) throws IOException {
        byte[] buffer = new byte[1 << 16];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            progress.checkCancelled();
            for (int at = 0; at < count; at++) {
                pass(buffer[at] & 0xFF, out);
            }
        }
        out.flush();
    }

    /** Writes one byte late where it is the "d", since only the next shows whether the value ends there. */
    private void pass(int next, OutputStream out) throws IOException {
        if (inTag && recent == DATE_TYPE) {
            inDate = next == '"';
            out.write((inDate ? "str" : "d").getBytes(StandardCharsets.US_ASCII));
        }
        boolean ends = next == '>' && ((recent & 0xFF) == '/' || (((recent << 8) | next) & 0xFFFF) == CELL_END);
        recent = (recent << 8) | next;
        inTag = next == '<' || (inTag && next != '>');
        inDate &= !ends;
        if (!inTag || recent != DATE_TYPE) {
            out.write(inDate && !inTag && next == 'T' ? ' ' : next);
        }
    }
}
