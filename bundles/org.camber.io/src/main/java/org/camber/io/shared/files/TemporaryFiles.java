package org.camber.io.shared.files;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The hidden files that a save writes first. Their names tell whose they are, so that those of a killed process can go. */
final class TemporaryFiles {
    private static final Pattern NAME = Pattern.compile("\\.camber-(?:(\\p{XDigit}+)-)?(\\d{1,18})-\\p{XDigit}+\\.tmp");

    /** A colleague's process, which saves into a shared folder, cannot be seen from here. */
    private static final String USER =
            Integer.toHexString((System.getProperty("user.name") + System.getProperty("user.home")).hashCode());

    private static final Duration LONGEST_SAVE = Duration.ofHours(1);
    private static final AtomicLong COUNTER = new AtomicLong(System.nanoTime());

    private TemporaryFiles() {}

    /** A new name beside the file. Not {@code Files.createTempFile}, whose files only their owner may read. */
    static Path beside(Path file) {
        return file.resolveSibling(".camber-" + USER + "-"
                + ProcessHandle.current().pid() + "-" + Long.toHexString(COUNTER.incrementAndGet()) + ".tmp");
    }

    /** Deletes those in a folder that nobody is writing any more, as far as it may. */
    static void clear(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, TemporaryFiles::isAbandoned)) {
            for (Path file : files) {
                Files.deleteIfExists(file);
            }
        } catch (IOException | DirectoryIteratorException ignored) {
            // The next save tries again.
        }
    }

    private static boolean isAbandoned(Path file) throws IOException {
        Matcher name = NAME.matcher(file.getFileName().toString());
        return name.matches()
                && ((USER.equals(name.group(1))
                                && ProcessHandle.of(Long.parseLong(name.group(2)))
                                        .isEmpty())
                        || Files.getLastModifiedTime(file)
                                .toInstant()
                                .plus(LONGEST_SAVE)
                                .isBefore(Instant.now()));
    }
}
