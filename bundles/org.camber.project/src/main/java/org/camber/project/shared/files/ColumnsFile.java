package org.camber.project.shared.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.io.ReadOptions;
import org.camber.io.shared.files.FileKind;

/**
 * A {@code .columns} file, which lies beside its table: how to read that, and roles and units by column name.
 *
 * @param units those that replace the ones in the table's header
 */
public record ColumnsFile(ReadOptions reading, Map<String, ColumnRole> roles, Map<String, String> units) {
    /** What a table without such a file has. */
    public static final ColumnsFile NONE = new ColumnsFile(ReadOptions.NONE, Map.of(), Map.of());

    private static final String UNITS = "units";
    private static final String MISSING = "missing";
    private static final List<String> KEYS = Stream.of(
                    Stream.of(ColumnRole.values()).map(ColumnRole::key),
                    Stream.of(UNITS, MISSING),
                    Stream.of(ReadOptions.ColumnType.values()).map(ColumnsFile::key),
                    Stream.of(ReadSetting.values()).map(ReadSetting::key))
            .flatMap(keys -> keys)
            .toList();

    public ColumnsFile {
        roles = Collections.unmodifiableMap(new LinkedHashMap<>(roles));
        units = Collections.unmodifiableMap(new LinkedHashMap<>(units));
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
        ReadOptions reading = ReadOptions.NONE.withMissingMarks(keys.read(MISSING, CommaLists::items));
        for (ReadSetting setting : ReadSetting.values()) {
            ReadOptions before = reading;
            reading = keys.read(setting.key(), value -> value.isEmpty() ? before : setting.set(before, value));
        }
        for (ReadOptions.ColumnType type : ReadOptions.ColumnType.values()) {
            for (String name : keys.read(key(type), CommaLists::items)) {
                reading = reading.withColumnType(name, type);
            }
        }
        Map<String, ColumnRole> roles = new LinkedHashMap<>();
        for (ColumnRole role : ColumnRole.values()) {
            roles.putAll(keys.read(role.key(), text -> assign(CommaLists.items(text), role, roles.keySet())));
        }
        return new ColumnsFile(reading, roles, keys.read(UNITS, CommaLists::pairs));
    }

    private static Map<String, ColumnRole> assign(List<String> names, ColumnRole role, Set<String> taken) {
        Map<String, ColumnRole> roles = new LinkedHashMap<>();
        for (String name : names) {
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
        if (equals(NONE) && !Files.exists(file)) {
            return;
        }
        KeyFile keys = KeyFile.toChange(file, KEYS);
        for (ColumnRole role : ColumnRole.values()) {
            keys.set(role.key(), CommaLists.of(having(roles, role)));
        }
        keys.set(UNITS, CommaLists.of(units));
        for (ReadSetting setting : ReadSetting.values()) {
            keys.set(setting.key(), setting.in(reading).orElse(""));
        }
        keys.set(MISSING, CommaLists.of(reading.missingMarks()));
        for (ReadOptions.ColumnType type : ReadOptions.ColumnType.values()) {
            keys.set(key(type), CommaLists.of(having(reading.columnTypes(), type)));
        }
        keys.save();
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
