package org.camber.io;

import java.nio.file.Path;
import org.camber.core.InputException;
import org.camber.core.rules.RuleFile;
import org.camber.io.shared.files.TextFiles;

/** Opens and saves {@code .rules} files. */
public final class RuleFiles {

    private RuleFiles() {}

    /**
     * Opens a file in UTF-8, UTF-16 or Windows-1252. Faults in its rules are in the result, not thrown.
     *
     * @throws InputException if it cannot be read as text
     */
    public static RuleFile open(Path file) {
        return RuleFile.parse(
                file.toString(),
                TextFiles.read(
                        file,
                        file + " is no rule file. Write one rule a line, and save it as plain text of at most 1 MB."));
    }

    /**
     * Saves rules in UTF-8. The file is replaced in one step.
     *
     * @throws InputException if it cannot be saved
     */
    public static void save(RuleFile rules, Path file) {
        TextFiles.write(rules.text(), file);
    }
}
