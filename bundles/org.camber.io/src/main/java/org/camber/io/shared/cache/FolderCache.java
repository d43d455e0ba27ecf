package org.camber.io.shared.cache;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camber.core.fit.AnalysisCache;
import org.camber.core.model.Model;
import org.camber.core.model.Options;
import org.camber.core.model.Provenance;
import org.camber.core.shared.json.Sha256Digest;
import org.camber.io.internal.model.Checksum;
import org.camber.io.internal.model.ModelWriter;
import org.camber.io.shared.files.AtomicFile;
import org.camber.io.shared.files.RegularFiles;

/**
 * An {@link AnalysisCache} with a file for each entry, which several processes may share. A file is named after a digest of
 * the code, the model and the entry's name, so nothing in it is ever out of date. It starts with a digest of that name and
 * its text, so one that is damaged or was put there from elsewhere is passed over.
 */
public final class FolderCache implements AnalysisCache {

    private static final Pattern OWN_FILE = Pattern.compile("\\p{XDigit}{64}(-\\d+\\.tmp)?");

    /** The room that even the smallest file takes. */
    private static final long BLOCK_BYTES = 4096;

    /** No entry takes more than this part of the room, and the folder is pruned whenever as much has been written. */
    private static final int PARTS = 8;

    private final Path folder;
    private final long maxBytes;
    private final Supplier<Optional<String>> code;
    private long writtenSincePruning;

    /**
     * A cache in a folder, which is made once there is something to keep.
     *
     * @param maxBytes beyond which the entries that have gone unused longest are deleted
     * @param code the version of all code that the entries depend on; nothing is kept if it is unknown
     */
    public FolderCache(Path folder, long maxBytes, Supplier<Optional<String>> code) {
        this.folder = folder;
        this.maxBytes = maxBytes;
        this.code = code;
        writtenSincePruning = maxBytes;
    }

    @Override
    public Optional<Entries> of(Model model) {
        return code.get()
                .flatMap(version -> content(model).map(content -> new Entries() {
                    @Override
                    public Optional<String> read(String name) {
                        return readFile(digest(version, content, name));
                    }

                    @Override
                    public void write(String name, String text) {
                        writeFile(digest(version, content, name), text);
                    }
                }));
    }

    /** A digest of the model's file, apart from what is added to a fit's result on saving it. */
    private static Optional<String> content(Model model) {
        JsonObject json = new JsonObject();
        Provenance fitted = model.provenance().withReading(Options.NONE).withQualityWarnings(List.of());
        try {
            ModelWriter.write(model.withTable("").withProvenance(fitted), json);
        } catch (RuntimeException plugInCannotSave) {
            return Optional.empty();
        }
        return Optional.of(Checksum.of(json));
    }

    private static String digest(String... texts) {
        Sha256Digest digest = new Sha256Digest();
        Stream.of(texts).forEach(digest::add);
        return digest.hex();
    }

    private Optional<String> readFile(String key) {
        Path file = folder.resolve(key);
        try {
            if (!RegularFiles.isRegular(file) || Files.size(file) > maxBytes / PARTS) {
                return Optional.empty();
            }
            String[] parts = Files.readString(file).split("\n", 2);
            if (parts.length < 2 || !parts[0].equals(digest(key, parts[1]))) {
                return Optional.empty();
            }
            markAsUsed(file);
            return Optional.of(parts[1]);
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private static void markAsUsed(Path file) {
        try {
            Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
        } catch (IOException ignored) {
            // A folder that cannot be written is not pruned either.
        }
    }

    /** Unlike {@link AtomicFile}, it neither waits for the disk nor tries again: an entry is not worth the time. */
    private void writeFile(String key, String text) {
        byte[] bytes = (digest(key, text) + "\n" + text).getBytes(StandardCharsets.UTF_8);
        if (bytes.length > maxBytes / PARTS) {
            return;
        }
        try {
            Path temporary = Files.createTempFile(Files.createDirectories(folder), key + "-", ".tmp");
            try {
                Files.move(Files.write(temporary, bytes), folder.resolve(key), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
                if (isPruningDue(bytes.length)) {
                    prune();
                }
            }
        } catch (IOException | DirectoryIteratorException ignored) {
            // It will be worked out again.
        }
    }

    private synchronized boolean isPruningDue(long written) {
        writtenSincePruning += Math.max(BLOCK_BYTES, written);
        boolean due = writtenSincePruning >= maxBytes / PARTS;
        if (due) {
            writtenSincePruning = 0;
        }
        return due;
    }

    /** Leaves room for what is written until the next time. It deletes only files that a cache has named. */
    private void prune() throws IOException {
        record Stored(File file, long bytes, long used) {}
        List<Stored> stored = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(
                folder, path -> OWN_FILE.matcher(path.getFileName().toString()).matches())) {
            for (Path path : files) {
                File file = path.toFile();
                stored.add(new Stored(file, Math.max(BLOCK_BYTES, file.length()), file.lastModified()));
            }
        }
        stored.sort(Comparator.comparingLong(Stored::used).reversed());
        long room = maxBytes - maxBytes / PARTS;
        for (Stored entry : stored) {
            room -= entry.bytes();
            if (room < 0) {
                Files.deleteIfExists(entry.file().toPath());
            }
        }
    }
}
