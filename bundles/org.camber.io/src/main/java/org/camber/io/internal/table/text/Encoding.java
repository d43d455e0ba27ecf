package org.camber.io.internal.table.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.camber.core.InputException;
import org.camber.io.ReadOptions;
import org.camber.io.shared.table.FirstReleaseCharset;

/**
 * How a text file's bytes become characters.
 *
 * @param marked the length of the byte-order mark
 * @param guessed whether nothing tells the encoding, so that bytes which are no UTF-8 count as Windows-1252
 * @param codePage what the words suggest, if nothing else tells the encoding and they are not plainly UTF-8 or Western
 */
public record Encoding(Charset charset, int marked, boolean guessed, Optional<CodePageGuess> codePage) {
    /** How much of a file is looked at to tell its encoding. */
    public static final int SAMPLE_BYTES = 1 << 20;

    private static final int HEAD_BYTES = 4096;

    private static Encoding withoutCodePage(Charset charset, int marked, boolean guessed) {
        return new Encoding(charset, marked, guessed, Optional.empty());
    }

    /** Goes by the options, a byte-order mark, the zeros of UTF-16, or the words. Refuses what is no text. */
    public static Encoding of(byte[] sample, ReadOptions options) {
        byte[] head = Arrays.copyOf(sample, Math.min(sample.length, HEAD_BYTES));
        Encoding found = detect(head);
        Encoding encoding = options.encoding()
                .filter(given -> found.marked == 0)
                .map(given -> given instanceof FirstReleaseCharset ? found : withoutCodePage(given, 0, false))
                .orElse(found);
        String text = new String(head, encoding.guessed ? StandardCharsets.ISO_8859_1 : encoding.charset);
        // Fixed-width exports pad with a few NULs, and DOS ends a file with a control character.
        long controls = text.chars()
                .filter(c -> c < ' ' && c != 0 && "\t\n\r\f\u001a\u001b".indexOf(c) < 0)
                .count();
        long zeros = text.chars().filter(c -> c == 0).count();
        if ((controls > 3 && controls * 30 > text.length()) || zeros * 3 > text.length()) {
            throw new InputException(
                    "It is a binary file, not a table. In the program that made it, save or export the table as .xlsx or CSV.");
        }
        if (!encoding.guessed
                || options.encoding().isPresent()
                || encoding.marked > 0
                || isUtf8(sample, sample.length < SAMPLE_BYTES)) {
            return encoding;
        }
        Optional<CodePageGuess> guess = CodePageGuess.of(sample);
        return guess.map(CodePageGuess::page)
                .filter(page -> page != CodePage.WESTERN)
                .map(page -> new Encoding(page.charset(), 0, false, guess))
                .orElseGet(() -> new Encoding(encoding.charset, 0, true, guess));
    }

    /** Bytes that are not whole may end within a character. */
    static boolean isUtf8(byte[] bytes, boolean whole) {
        return !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), whole)
                .isError();
    }

    Reader open(InputStream in) throws IOException {
        in.skipNBytes(marked);
        return guessed ? new Utf8OrWindows1252Reader(in) : new InputStreamReader(in, charset);
    }

    private static Encoding detect(byte[] head) {
        String start = new String(head, 0, Math.min(4, head.length), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u00ef\u00bb\u00bf")) {
            return withoutCodePage(StandardCharsets.UTF_8, 3, true);
        }
        if (start.equals("\u00ff\u00fe\0\0") || start.equals("\0\0\u00fe\u00ff")) {
            return withoutCodePage(Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4, false);
        }
        int[] zeros = new int[2];
        for (int at = 0; at < head.length; at++) {
            zeros[at % 2] += head[at] == 0 ? 1 : 0;
        }
        boolean marked = start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff");
        if (marked || Math.abs(zeros[0] - zeros[1]) * 3 > head.length) {
            boolean little = marked ? start.charAt(0) == '\u00ff' : zeros[1] > zeros[0];
            return withoutCodePage(
                    little ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, marked ? 2 : 0, false);
        }
        return withoutCodePage(StandardCharsets.UTF_8, 0, true);
    }
}
