package org.camber.io;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.camber.core.InputException;

/**
 * How a table's file is read. Whatever is left empty is guessed. Immutable: each {@code with} method returns a copy.
 * Lines are counted from 1; in a workbook they are the sheet's rows.
 */
public final class ReadOptions {
    /** Overrides nothing. */
    public static final ReadOptions NONE = new ReadOptions(Map.of(), List.of(), Map.of());

    /** What a column holds. */
    public enum ColumnType {
        NUMBER,
        TEXT
    }

    private enum Key {
        SHEET,
        ENCODING,
        DELIMITER,
        DECIMAL_MARK,
        HEADER_LINE,
        UNITS_LINE,
        LAST_LINE
    }

    private final Map<Key, Object> settings;
    private final List<String> missingMarks;
    private final Map<String, ColumnType> columnTypes;

    private ReadOptions(Map<Key, Object> settings, List<String> missingMarks, Map<String, ColumnType> columnTypes) {
        this.settings = settings;
        this.missingMarks = missingMarks;
        this.columnTypes = columnTypes;
    }

    /** A workbook's sheet, by its name or its number from 1. */
    public Optional<String> sheet() {
        return get(Key.SHEET, String.class);
    }

    public ReadOptions withSheet(String sheet) {
        return with(Key.SHEET, sheet);
    }

    /** A text file's encoding. */
    public Optional<Charset> encoding() {
        return get(Key.ENCODING, Charset.class);
    }

    public ReadOptions withEncoding(Charset encoding) {
        return with(Key.ENCODING, encoding);
    }

    /** What separates a text file's cells. A space stands for any run of spaces and tabs. */
    public Optional<Character> delimiter() {
        return get(Key.DELIMITER, Character.class);
    }

    public ReadOptions withDelimiter(char delimiter) {
        if (delimiter == '"' || delimiter == '\n' || delimiter == '\r') {
            throw new InputException("A quote or a line end cannot be the delimiter. Name what stands between cells.");
        }
        return with(Key.DELIMITER, delimiter);
    }

    /** A point or a comma. The other of the two then separates thousands. */
    public Optional<Character> decimalMark() {
        return get(Key.DECIMAL_MARK, Character.class);
    }

    public ReadOptions withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new InputException("The decimal mark is a point or a comma, not '" + mark + "'.");
        }
        return with(Key.DECIMAL_MARK, mark);
    }

    /** The line with the columns' names, or 0 for none. */
    public Optional<Integer> headerLine() {
        return get(Key.HEADER_LINE, Integer.class);
    }

    public ReadOptions withHeaderLine(int line) {
        return withLine(Key.HEADER_LINE, line, 0);
    }

    /** The line with the columns' units, or 0 for none. */
    public Optional<Integer> unitsLine() {
        return get(Key.UNITS_LINE, Integer.class);
    }

    public ReadOptions withUnitsLine(int line) {
        return withLine(Key.UNITS_LINE, line, 0);
    }

    /** The table's last line. No line up to it is taken for a note, a summary or another table. */
    public Optional<Integer> lastLine() {
        return get(Key.LAST_LINE, Integer.class);
    }

    public ReadOptions withLastLine(int line) {
        return withLine(Key.LAST_LINE, line, 1);
    }

    /** Words or numbers that stand for a missing value, beside the usual ones. */
    public List<String> missingMarks() {
        return missingMarks;
    }

    public ReadOptions withMissingMarks(List<String> marks) {
        return new ReadOptions(settings, List.copyOf(marks), columnTypes);
    }

    /** Types by column name. */
    public Map<String, ColumnType> columnTypes() {
        return columnTypes;
    }

    public ReadOptions withColumnType(String column, ColumnType type) {
        Map<String, ColumnType> types = new LinkedHashMap<>(columnTypes);
        types.put(Objects.requireNonNull(column), Objects.requireNonNull(type));
        return new ReadOptions(settings, missingMarks, Collections.unmodifiableMap(types));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ReadOptions that
                && settings.equals(that.settings)
                && missingMarks.equals(that.missingMarks)
                && columnTypes.equals(that.columnTypes);
    }

    @Override
    public int hashCode() {
        return Objects.hash(settings, missingMarks, columnTypes);
    }

    private <T> Optional<T> get(Key key, Class<T> type) {
        return Optional.ofNullable(type.cast(settings.get(key)));
    }

    private ReadOptions withLine(Key key, int line, int least) {
        if (line < least) {
            throw new InputException("There is no line " + line + ". Lines are counted from 1.");
        }
        return with(key, line);
    }

    private ReadOptions with(Key key, Object value) {
        Map<Key, Object> changed = new HashMap<>(settings);
        changed.put(key, Objects.requireNonNull(value));
        return new ReadOptions(changed, missingMarks, columnTypes);
    }
}
