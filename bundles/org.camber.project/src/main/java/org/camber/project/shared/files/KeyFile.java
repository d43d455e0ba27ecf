package org.camber.project.shared.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.camber.core.InputException;
import org.camber.core.shared.text.Spelling;
import org.camber.core.shared.text.Words;
import org.camber.io.shared.files.TextFiles;
import org.camber.io.shared.files.TooNewException;

/** A text of {@code key: value} lines and {@code #} comments. A change leaves the other lines as they are. */
final class KeyFile {
    private static final String VERSION_KEY = "version";
    private static final int VERSION = 2;

    private final Path file;
    private final List<String> lines;

    private KeyFile(Path file, List<String> lines) {
        this.file = file;
        this.lines = new ArrayList<>(lines);
    }

    /**
     * Opens a file that may hold the given keys.
     *
     * @throws InputException if it holds anything else, or is of a newer version
     */
    static KeyFile open(Path file, List<String> keys) {
        KeyFile opened = new KeyFile(file, TextFiles.read(file).lines().toList());
        opened.checkVersion();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < opened.lines.size(); i++) {
            String line = opened.lines.get(i).strip();
            String key = key(line);
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            if (!keys.contains(key) && !key.equals(VERSION_KEY)) {
                throw opened.fault(
                        i,
                        "Expected " + Words.list(keys, "or") + ", with a colon and a value."
                                + Spelling.suggestion(key.isEmpty() ? line.split("\\W", 2)[0] : key, keys));
            }
            if (!seen.add(key)) {
                throw opened.fault(i, "'" + key + "' stands twice. Keep one.");
            }
        }
        return opened;
    }

    /** The file as it is, to be changed; or a new one, where there is none or a damaged one. */
    static KeyFile toChange(Path file, List<String> keys) {
        try {
            return open(file, keys);
        } catch (TooNewException e) {
            throw e;
        } catch (InputException e) {
            return new KeyFile(file, List.of(VERSION_KEY + ": 1"));
        }
    }

    private void checkVersion() {
        String text = text(VERSION_KEY);
        int index = indexOf(VERSION_KEY);
        if (!text.matches("([1-9]\\d{0,8})?")) {
            throw fault(index, "The version is a whole number, such as 1.");
        }
        if (!text.isEmpty() && Integer.parseInt(text) > VERSION) {
            throw new TooNewException(file + ", line " + (index + 1) + ": This is format version " + text
                    + ", and this Camber reads up to version " + VERSION + ". Open it with a newer Camber.");
        }
    }

    /** The key's value, or the empty string. */
    String text(String key) {
        int index = indexOf(key);
        return index < 0 ? "" : lines.get(index).split(":", 2)[1].strip();
    }

    /** The key's value as the parser reads it. The parser's error message gets the file and the line in front. */
    <T> T read(String key, Function<String, T> parser) {
        try {
            return parser.apply(text(key));
        } catch (InputException e) {
            throw fault(indexOf(key), e.getMessage());
        }
    }

    /** Sets a value. The empty string removes the key. */
    void set(String key, String value) {
        if (value.lines().count() > 1) {
            throw new InputException("Cannot save " + file + ": its entry '" + key + "' must fit on one line.");
        }
        int index = indexOf(key);
        if (index < 0 && !value.isEmpty()) {
            lines.add(key + ": " + value);
        } else if (index >= 0 && value.isEmpty()) {
            lines.remove(index);
        } else if (index >= 0 && !text(key).equals(value)) {
            lines.set(index, key + ": " + value);
        }
    }

    /** Takes the lowest version that has all of the file's keys, so that an older Camber opens what it can, and no more. */
    void save(int version) {
        if (indexOf(VERSION_KEY) >= 0) {
            set(VERSION_KEY, String.valueOf(version));
        } else if (version > 1) {
            lines.add(0, VERSION_KEY + ": " + version);
        }
        TextFiles.write(String.join("\n", lines) + "\n", file);
    }

    private int indexOf(String key) {
        return lines.stream().map(KeyFile::key).toList().indexOf(key);
    }

    private static String key(String line) {
        return line.substring(0, Math.max(0, line.indexOf(':'))).strip().toLowerCase(Locale.ROOT);
    }

    private InputException fault(int index, String message) {
        return new InputException(file + ", line " + (index + 1) + ": " + message);
    }
}
