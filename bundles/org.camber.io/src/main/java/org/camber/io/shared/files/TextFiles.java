package org.camber.io.shared.files;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.camber.core.InputException;
import org.camber.io.ReadOptions;
import org.camber.io.internal.table.text.DecodedText;
import org.camber.io.shared.table.FirstReleaseCharset;

/** Reads and writes small text files whole. */
public final class TextFiles {
    private static final long MAX_BYTES = 1 << 20;

    private TextFiles() {}

    /**
     * The text of a file in UTF-8, UTF-16 or Windows-1252.
     *
     * @throws InputException if it cannot be read, or is no text
     */
    public static String read(Path file) {
        return read(file, damaged(file));
    }

    /** As {@link #read(Path)}, with the message for a file that is binary or too large. */
    public static String read(Path file, String refusal) {
        return read(file, ReadOptions.NONE, refusal);
    }

    /** As {@link #read(Path)}, but without detecting a code page. */
    public static String readAsFirstRelease(Path file) {
        return read(file, ReadOptions.NONE.withEncoding(FirstReleaseCharset.INSTANCE), damaged(file));
    }

    private static String damaged(Path file) {
        return file + " is damaged: it should be plain text of at most 1 MB. Restore it, or delete it.";
    }

    private static String read(Path file, ReadOptions options, String refusal) {
        StringWriter text = new StringWriter();
        try (Reader reader = DecodedText.open(file, options)) {
            if (Files.size(file) > MAX_BYTES) {
                throw new InputException("It is larger than 1 MB.");
            }
            reader.transferTo(text);
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        } catch (InputException e) {
            throw new InputException(refusal, e);
        }
        return text.toString();
    }

    /** Saves text in UTF-8. The file is replaced in one step. */
    public static void write(String text, Path file) {
        AtomicFile.save(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}
