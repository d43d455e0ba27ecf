package org.camber.io.internal.table.xlsx;

/**
 * Looks through a sheet's bytes for a cell that refers to a shared string far beyond any workbook's last. The parser
 * would fill the memory with empty strings on its way there.
 */
final class StringIndexes {
    /** The last five bytes of {@code t="s"}, and the last three of {@code <v>}. */
    private static final long SHARED_TYPE = 0x743D227322L;

    private static final long VALUE_TAG = 0x3C763EL;
    private static final long MAX_STRINGS = 50_000_000;

    private long recent;
    private boolean shared;
    private long index = -1;
    private boolean absurd;

    void scan(byte[] bytes, int count) {
        for (int i = 0; i < count && !absurd; i++) {
            int next = bytes[i] & 0xFF;
            recent = (recent << 8) | next;
            if (index >= 0) {
                index = next >= '0' && next <= '9' ? 10 * index + next - '0' : -1;
                absurd = index > MAX_STRINGS;
            } else if ((recent & 0xFFFFFFFFFFL) == SHARED_TYPE) {
                shared = true;
            } else if (shared && (next == '/' || (recent & 0xFFFFFFL) == VALUE_TAG)) {
                shared = false;
                index = next == '/' ? -1 : 0;
            }
        }
    }

    boolean areOutOfRange() {
        return absurd;
    }
}
