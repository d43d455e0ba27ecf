package org.camber.project.shared.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.camber.core.InputException;
import org.camber.core.model.Experiment;
import org.camber.core.model.Options;
import org.camber.io.ReadOptions;
import org.camber.io.shared.files.AtomicFile;
import org.camber.io.shared.files.FileErrors;
import org.camber.io.shared.files.FileKind;
import org.camber.io.shared.files.TextFiles;

/**
 * A {@code .columns} file, which lies beside its table: how to read that, and roles and units by column name.
 *
 * @param units those that replace the ones in the table's header
 * @param measured how each response was measured: its weights, trials or event column, and whether it is a count
 * @param experiment what holds for all responses: the mixture and the region
 */
public record ColumnsFile(
        ReadOptions reading,
        Map<String, ColumnRole> roles,
        Map<String, String> units,
        Map<String, Experiment> measured,
        Experiment experiment) {
    /** What a table without such a file has. */
    public static final ColumnsFile NONE =
            new ColumnsFile(ReadOptions.NONE, Map.of(), Map.of(), Map.of(), Experiment.UNSTATED);

    private static final String UNITS = "units";
    private static final String MISSING = "missing";
    private static final String LAYOUT = "layout";
    private static final String FIRST_RELEASE = "first-release";
    /** Holds the checksum of the table that the file describes, while that table is being replaced. */
    private static final String REPLACING = "replacing";

    private static final List<String> READING_KEYS =
            List.copyOf(settings(ReadOptions.NONE).keySet());
    private static final List<String> KEYS = Stream.of(
                    Stream.of(ColumnRole.values()).map(ColumnRole::key),
                    MeasurementKeys.NAMES.stream(),
                    Stream.of(RegionKey.values()).map(RegionKey::key),
                    Stream.of(UNITS, REPLACING),
                    READING_KEYS.stream())
            .flatMap(keys -> keys)
            .toList();

    public ColumnsFile {
        roles = Collections.unmodifiableMap(new LinkedHashMap<>(roles));
        units = Collections.unmodifiableMap(new LinkedHashMap<>(units));
        measured = Collections.unmodifiableMap(new LinkedHashMap<>(measured));
    }

    /**
     * Opens the file beside a table, if there is one.
     *
     * @throws InputException if it is damaged or too new
     */
    public static ColumnsFile beside(Path table) {
        if (table.getFileName() == null || !Files.exists(FileKind.COLUMNS.beside(table))) {
            return NONE;
        }
        KeyFile keys = KeyFile.open(FileKind.COLUMNS.beside(table), KEYS);
        ReadOptions reading = ReadOptions.NONE;
        for (String key : READING_KEYS) {
            ReadOptions before = reading;
            reading = keys.read(key, value -> with(before, key, value));
        }
        Map<String, ColumnRole> roles = new LinkedHashMap<>();
        for (ColumnRole role : ColumnRole.values()) {
            roles.putAll(keys.read(role.key(), text -> assign(CommaLists.items(text), role, roles.keySet())));
        }
        // The first release listed its plans' blocks as unused. Only "none" under the group's own key turns them off.
        Set<ColumnRole> stated = Set.copyOf(roles.values());
        roles.entrySet()
                .removeIf(entry -> entry.getValue() == ColumnRole.UNUSED
                        && ColumnRole.byName(entry.getKey()).isGroup()
                        && !stated.contains(ColumnRole.byName(entry.getKey())));
        boolean outdated = isLeftBehind(keys, table);
        return new ColumnsFile(
                outdated ? ReadOptions.NONE : reading,
                roles,
                outdated ? Map.of() : keys.read(UNITS, CommaLists::pairs),
                MeasurementKeys.read(keys),
                RegionKey.readAll(keys));
    }

    /**
     * Replaces a table by one that Camber writes, and then saves this file beside it. The former file's options, such as a
     * decimal comma or a last line, would misread the new table. So it is first tied to the former table, in case the process
     * ends between the two saves.
     */
    public void saveWith(Path table, Runnable tableWriter) {
        Path file = FileKind.COLUMNS.beside(table);
        // The table is of no use without a columns file that suits it.
        AtomicFile.checkReplaceable(file);
        KeyFile former = KeyFile.toChange(file, KEYS);
        boolean tie = Files.exists(table)
                && former.text(REPLACING).isEmpty()
                && Stream.concat(READING_KEYS.stream(), Stream.of(UNITS))
                        .anyMatch(key -> !former.text(key).isEmpty());
        String text = tie ? TextFiles.read(file) : "";
        if (tie) {
            former.set(REPLACING, checksum(table));
            former.save(2);
        }
        try {
            tableWriter.run();
        } catch (InputException refusal) {
            if (tie) {
                TextFiles.write(text, file);
            }
            throw refusal;
        }
        saveBeside(table);
    }

    /** Whether the file beside a table still describes the one that {@link #saveWith} has replaced. */
    static boolean isLeftBehind(Path table) {
        return table.getFileName() != null
                && isLeftBehind(KeyFile.toChange(FileKind.COLUMNS.beside(table), KEYS), table);
    }

    private static boolean isLeftBehind(KeyFile keys, Path table) {
        return !keys.text(REPLACING).isEmpty() && !keys.text(REPLACING).equals(checksum(table));
    }

    private static String checksum(Path table) {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(table), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            return Long.toHexString(in.getChecksum().getValue());
        } catch (IOException e) {
            throw FileErrors.unreadable(table, e);
        }
    }

    /** The settings in which some options differ from this file's, under the file's keys. */
    public Options differences(ReadOptions other) {
        Map<String, String> changed = settings(other);
        changed.entrySet().removeAll(settings(reading).entrySet());
        changed.values().removeIf(String::isEmpty);
        return new Options(changed);
    }

    /**
     * Options with settings that {@link #differences} gave.
     *
     * @throws InputException if a value is not one that its setting takes
     */
    public static ReadOptions with(ReadOptions options, Options settings) {
        ReadOptions changed = options;
        for (String key : READING_KEYS) {
            changed = with(changed, key, settings.values().getOrDefault(key, ""));
        }
        return changed;
    }

    private static ReadOptions with(ReadOptions options, String key, String value) {
        if (value.isEmpty()) {
            return options;
        }
        if (key.equals(LAYOUT)) {
            if (!value.equals(FIRST_RELEASE)) {
                throw new InputException("Expected " + FIRST_RELEASE + ", not '" + value + "'.");
            }
            return options.withFirstReleaseLayout(true);
        }
        ReadOptions changed = key.equals(MISSING) ? options.withMissingMarks(CommaLists.items(value)) : options;
        for (ReadSetting setting : ReadSetting.values()) {
            changed = key.equals(setting.key()) ? setting.set(changed, value) : changed;
        }
        for (ReadOptions.ColumnType type : ReadOptions.ColumnType.values()) {
            for (String name : key.equals(key(type)) ? CommaLists.items(value) : List.<String>of()) {
                changed = changed.withColumnType(name, type);
            }
        }
        return changed;
    }

    /** Each key on reading, with its value or else the empty string. */
    private static Map<String, String> settings(ReadOptions reading) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (ReadSetting setting : ReadSetting.values()) {
            settings.put(setting.key(), setting.in(reading).orElse(""));
        }
        settings.put(LAYOUT, reading.firstReleaseLayout() ? FIRST_RELEASE : "");
        settings.put(MISSING, CommaLists.of(reading.missingMarks()));
        for (ReadOptions.ColumnType type : ReadOptions.ColumnType.values()) {
            settings.put(key(type), CommaLists.of(having(reading.columnTypes(), type)));
        }
        return settings;
    }

    /** Stands among the roles' names where the file says that no column has a group's role. No column can have this name. */
    static String noColumn(ColumnRole role) {
        return "\0" + role.key();
    }

    /** What to list under a role's key. A group that its name tells needs no entry, and one that is turned off needs "none". */
    private List<String> listed(ColumnRole role) {
        List<String> names = having(roles, role);
        if (!role.isGroup()) {
            return names;
        }
        boolean turnedOff = having(roles, ColumnRole.UNUSED).stream().anyMatch(name -> ColumnRole.byName(name) == role);
        if (names.contains(noColumn(role)) || (names.isEmpty() && turnedOff)) {
            return List.of(Experiment.NONE);
        }
        return !turnedOff && names.stream().allMatch(name -> ColumnRole.byName(name) == role) ? List.of() : names;
    }

    private static Map<String, ColumnRole> assign(List<String> names, ColumnRole role, Set<String> taken) {
        Map<String, ColumnRole> roles = new LinkedHashMap<>();
        for (String listed : names) {
            String name = role.isGroup() && listed.equalsIgnoreCase(Experiment.NONE) ? noColumn(role) : listed;
            if (taken.contains(name)) {
                throw new InputException("'" + name + "' has another role already. Keep one.");
            }
            roles.put(name, role);
        }
        return roles;
    }

    /** Saves the file beside a table in one step, and keeps the comments of the one that it replaces. */
    public void saveBeside(Path table) {
        Path file = FileKind.COLUMNS.beside(table);
        boolean statesNothing = reading.equals(ReadOptions.NONE)
                && units.isEmpty()
                && measured.isEmpty()
                && experiment.equals(Experiment.UNSTATED)
                && Stream.of(ColumnRole.values()).allMatch(role -> listed(role).isEmpty());
        if (statesNothing && !Files.exists(file)) {
            return;
        }
        KeyFile keys = KeyFile.toChange(file, KEYS);
        for (ColumnRole role : ColumnRole.values()) {
            keys.set(role.key(), CommaLists.of(listed(role)));
        }
        MeasurementKeys.write(measured, keys);
        for (RegionKey key : RegionKey.values()) {
            keys.set(key.key(), key.text(experiment));
        }
        keys.set(UNITS, CommaLists.of(units));
        keys.set(REPLACING, "");
        settings(reading).forEach(keys::set);
        keys.save(
                listed(ColumnRole.BLOCK).isEmpty()
                                && listed(ColumnRole.WHOLE_PLOT).isEmpty()
                                && measured.isEmpty()
                                && experiment.equals(Experiment.UNSTATED)
                                && !reading.firstReleaseLayout()
                                && ReadSetting.RESHAPING.stream()
                                        .allMatch(setting -> setting.in(reading).isEmpty())
                        ? 1
                        : 2);
    }

    private static String key(ReadOptions.ColumnType type) {
        return type == ReadOptions.ColumnType.NUMBER ? "number-columns" : "text-columns";
    }

    private static <T> List<String> having(Map<String, T> byName, T value) {
        return byName.keySet().stream()
                .filter(name -> byName.get(name).equals(value))
                .toList();
    }
}
