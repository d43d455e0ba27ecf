package org.camber.io.internal.table.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.camber.core.InputException;
import org.camber.io.ReadOptions;

/** Opens any text file with the table reader's choice of encoding. */
public final class DecodedText {

    private DecodedText() {}

    /**
     * The file's characters, without a byte-order mark.
     *
     * @throws InputException if it is a binary file
     */
    public static Reader open(Path file) throws IOException {
        return open(file, ReadOptions.NONE);
    }

    /** The same, in the options' encoding if they name one. */
    public static Reader open(Path file, ReadOptions options) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file));
        try {
            in.mark(Encoding.SAMPLE_BYTES);
            byte[] head = in.readNBytes(Encoding.SAMPLE_BYTES);
            in.reset();
            return Encoding.of(head, options).open(in);
        } catch (IOException | InputException e) {
            in.close();
            throw e;
        }
    }
}
