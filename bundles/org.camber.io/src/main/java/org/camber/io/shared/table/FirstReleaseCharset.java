package org.camber.io.shared.table;

import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;

/**
 * Asks that a text be read as the first release did, without detecting its code page: as UTF-8, and each byte that is no
 * UTF-8 as Windows-1252. Outside Camber's readers it is plain Windows-1252.
 */
public final class FirstReleaseCharset extends Charset {

    public static final Charset INSTANCE = new FirstReleaseCharset();

    /** What a reading names as its encoding if any byte was no UTF-8. */
    public static final Charset WESTERN = Charset.forName("windows-1252");

    private FirstReleaseCharset() {
        super("x-camber-first-release", new String[0]);
    }

    /** Whether a table in this encoding reads as it did in the first release. */
    public static boolean readsAlike(Charset decided) {
        return decided.equals(WESTERN) || decided.name().startsWith("UTF-");
    }

    @Override
    public boolean contains(Charset other) {
        return WESTERN.contains(other);
    }

    @Override
    public CharsetDecoder newDecoder() {
        return WESTERN.newDecoder();
    }

    @Override
    public CharsetEncoder newEncoder() {
        return WESTERN.newEncoder();
    }
}
