package org.camber.io.shared.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The file by which a spreadsheet shows that it has a document open. Its next save would undo any other program's.
 *
 * @param program the spreadsheet's name
 */
record SpreadsheetLock(Path file, String program) {
    /** How long a lock is believed where no program on this machine can be its owner. It may be on a shared drive. */
    private static final Duration BELIEVED = Duration.ofDays(1);

    private static final Pattern SPREADSHEET =
            Pattern.compile("(?i)(?:.*[/\\\\])?(?:excel\\.exe|microsoft excel|soffice(?:\\.bin|\\.exe)?)");

    /** The lock on a document, unless there is none or a crash has left it behind. */
    static Optional<SpreadsheetLock> on(Path document) {
        // LibreOffice may write both.
        return Stream.of(
                        new SpreadsheetLock(
                                document.resolveSibling(".~lock." + document.getFileName() + "#"), "LibreOffice"),
                        new SpreadsheetLock(document.resolveSibling("~$" + document.getFileName()), "Excel"))
                .filter(SpreadsheetLock::isHeld)
                .findFirst();
    }

    /** What to tell the user, after the name of the document. */
    String advice() {
        return "it is open in " + program + ", whose next save would undo this one. Close it in " + program
                + ", and try again. If it is open nowhere, delete the hidden file " + file.getFileName()
                + " beside it.";
    }

    private boolean isHeld() {
        Instant made;
        try {
            made = Files.getLastModifiedTime(file).toInstant();
        } catch (IOException absent) {
            return false;
        }
        return made.plus(BELIEVED).isAfter(Instant.now())
                || ProcessHandle.allProcesses()
                        .map(ProcessHandle::info)
                        .filter(process -> process.command()
                                .filter(SPREADSHEET.asMatchPredicate())
                                .isPresent())
                        // File systems round times, and a drive's clock may be off.
                        .anyMatch(process -> process.startInstant()
                                .filter(start -> start.isBefore(made.plus(Duration.ofMinutes(5))))
                                .isPresent());
    }
}
