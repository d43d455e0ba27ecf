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
        LAST_LINE,
        TRANSPOSED,
        STACK,
        STACK_INTO,
        STACK_BY,
        RESPONSES,
        FIRST_RELEASE_LAYOUT
    }

    private record NameList(List<String> names) {}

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

    /** Whether each run is a column of the file. Lines then count its columns. */
    public boolean transposed() {
        return settings.containsKey(Key.TRANSPOSED);
    }

    public ReadOptions withTransposed(boolean transposed) {
        return transposed ? with(Key.TRANSPOSED, true) : without(Key.TRANSPOSED);
    }

    /**
     * Columns that stand side by side and are to be put under each other, such as {@code Trial 1} and {@code Trial 2}; or
     * the name that they share. To make several columns, list all that make the first, and then those of the next.
     */
    public List<String> stack() {
        return names(Key.STACK);
    }

    public ReadOptions withStack(List<String> columns) {
        return withNames(Key.STACK, columns);
    }

    /** The names of the columns that stacking makes. */
    public List<String> stackInto() {
        return names(Key.STACK_INTO);
    }

    public ReadOptions withStackInto(List<String> names) {
        return withNames(Key.STACK_INTO, names);
    }

    /** The input whose levels the stacked columns are, or {@code repeat} if they are repeats of one run. */
    public Optional<String> stackBy() {
        return get(Key.STACK_BY, String.class);
    }

    public ReadOptions withStackBy(String name) {
        return with(Key.STACK_BY, name);
    }

    /**
     * The responses that are going to be fitted. If one labels a row, the table is transposed; if several columns share
     * its name, they are stacked.
     */
    public List<String> responses() {
        return names(Key.RESPONSES);
    }

    public ReadOptions withResponses(List<String> names) {
        return withNames(Key.RESPONSES, names);
    }

    /**
     * Whether the columns are found and named as in the first release, to which names that were stored then may refer. That
     * release knew no labels over blocks, numbered columns, units above the names or East Asian units, and no shape from
     * {@link #responses}.
     */
    public boolean firstReleaseLayout() {
        return settings.containsKey(Key.FIRST_RELEASE_LAYOUT);
    }

    public ReadOptions withFirstReleaseLayout(boolean former) {
        return former ? with(Key.FIRST_RELEASE_LAYOUT, true) : without(Key.FIRST_RELEASE_LAYOUT);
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

    private List<String> names(Key key) {
        return get(key, NameList.class).map(NameList::names).orElse(List.of());
    }

    private ReadOptions withNames(Key key, List<String> names) {
        return names.isEmpty() ? without(key) : with(key, new NameList(List.copyOf(names)));
    }

    private ReadOptions without(Key key) {
        Map<Key, Object> changed = new HashMap<>(settings);
        changed.remove(key);
        return new ReadOptions(changed, missingMarks, columnTypes);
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
