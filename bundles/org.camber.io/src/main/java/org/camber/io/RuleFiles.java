package org.camber.io;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.camber.core.InputException;
import org.camber.core.rules.RuleFile;
import org.camber.io.internal.AtomicFile;
import org.camber.io.internal.FileFaults;
import org.camber.io.internal.table.TextFile;

/** Opens and saves {@code .rules} files. */
public final class RuleFiles {
    private static final long LARGEST = 1 << 20;

    private RuleFiles() {}

    /**
     * Opens a file in UTF-8, UTF-16 or Windows-1252. Faults in its rules are in the result, not thrown.
     *
     * @throws InputException if it cannot be read as text
     */
    public static RuleFile open(Path file) {
        StringWriter text = new StringWriter();
        try (Reader reader = TextFile.open(file)) {
            if (Files.size(file) > LARGEST) {
                throw new InputException("It is larger than 1 MB.");
            }
            reader.transferTo(text);
        } catch (IOException e) {
            throw FileFaults.unreadable(file, e);
        } catch (InputException e) {
            throw new InputException(
                    file + " is no rule file. Write one rule a line, and save it as plain text of at most 1 MB.", e);
        }
        return RuleFile.parse(file.toString(), text.toString());
    }

    /**
     * Saves rules in UTF-8. The file is replaced in one step.
     *
     * @throws InputException if it cannot be saved
     */
    public static void save(RuleFile rules, Path file) {
        AtomicFile.save(file, out -> out.write(rules.text().getBytes(StandardCharsets.UTF_8)));
    }
}
