package org.camber.io.internal.table.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/**
 * Decodes UTF-8, and each byte that is no UTF-8 as Windows-1252. That reads files in either encoding in one pass, and
 * those that were edited in both.
 */
final class Utf8OrWindows1252Reader extends Reader {
    private static final int BUFFER = 1 << 16;
    private static final int MAX_WESTERN_RUN = 2;

    private final InputStream in;
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private boolean ended;
    private boolean legacy;
    private boolean foreign;
    private int run;

    Utf8OrWindows1252Reader(InputStream in) {
        this.in = in;
    }

    static Charset windows1252() {
        return Charset.forName("windows-1252");
    }

    /** Whether any byte was read as Windows-1252. */
    boolean isLegacy() {
        return legacy;
    }

    /** Whether such bytes came in runs or had no meaning, as those of another script or of DOS do. */
    boolean looksForeign() {
        return foreign;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            decode();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private void decode() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(0, count)).flip();
        chars.clear();
        int afterLegacy = -1;
        while (utf8.decode(bytes, chars, ended).isError()) {
            boolean multibyte = bytes.position() > 0 && bytes.get(bytes.position() - 1) < 0;
            run = bytes.position() == afterLegacy ? run + 1 : 1;
            char decoded = new String(new byte[] {bytes.get()}, windows1252()).charAt(0);
            foreign |= run > MAX_WESTERN_RUN || decoded == '\ufffd' || (multibyte && run == 1);
            legacy = true;
            afterLegacy = bytes.position();
            chars.put(decoded);
        }
        chars.flip();
    }
}
