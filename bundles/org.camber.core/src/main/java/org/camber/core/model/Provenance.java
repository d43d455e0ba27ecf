package org.camber.core.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.camber.core.table.Column;

/**
 * What a model remembers of its table and rules beyond its own inputs and findings. It tells whether a name means one of
 * the model's columns or another. Immutable.
 */
public final class Provenance {
    /** That of a model which the first release saved, or which a program put together. */
    public static final Provenance UNKNOWN =
            new Provenance(Optional.empty(), Map.of(), Options.NONE, List.of(), Optional.empty(), List.of());

    private final Optional<List<Column>> otherColumns;
    private final Map<String, List<String>> similarLevels;
    private final Options reading;
    private final List<Finding> setAside;
    private final Optional<List<String>> qualityWarnings;
    private final List<String> confoundedWithBlocks;

    private Provenance(
            Optional<List<Column>> otherColumns,
            Map<String, List<String>> similarLevels,
            Options reading,
            List<Finding> setAside,
            Optional<List<String>> qualityWarnings,
            List<String> confoundedWithBlocks) {
        this.confoundedWithBlocks = confoundedWithBlocks;
        this.qualityWarnings = qualityWarnings;
        this.otherColumns = otherColumns;
        this.similarLevels = similarLevels;
        this.reading = reading;
        this.setAside = setAside;
    }

    /**
     * The table's columns that are neither an input nor the response, if they are known. One that had the same value in
     * all rows used has that as its only row. The others have no rows.
     */
    public Optional<List<Column>> otherColumns() {
        return otherColumns;
    }

    /** A column's levels in rows that were not used, as far as they could be mistaken for one that was. */
    public List<String> similarLevels(String column) {
        return similarLevels.getOrDefault(column, List.of());
    }

    /** The settings with which the table was read beyond those of its columns file, under that file's keys. */
    public Options reading() {
        return reading;
    }

    /** The rules about the response that the fit could not apply. Each is undecided, with the reason. */
    public List<Finding> setAside() {
        return setAside;
    }

    /** What cross-validation has found against the model, which may be nothing; empty if that was not recorded. */
    public Optional<List<String>> qualityWarnings() {
        return qualityWarnings;
    }

    /** The inputs that changed only from one block to the next, so that the model was fitted without its blocks. */
    public List<String> confoundedWithBlocks() {
        return confoundedWithBlocks;
    }

    public Provenance withConfoundedWithBlocks(List<String> inputs) {
        return new Provenance(otherColumns, similarLevels, reading, setAside, qualityWarnings, List.copyOf(inputs));
    }

    public Provenance withQualityWarnings(List<String> warnings) {
        return new Provenance(
                otherColumns,
                similarLevels,
                reading,
                setAside,
                Optional.of(List.copyOf(warnings)),
                confoundedWithBlocks);
    }

    public Provenance withOtherColumns(List<Column> columns) {
        return new Provenance(
                Optional.of(List.copyOf(columns)),
                similarLevels,
                reading,
                setAside,
                qualityWarnings,
                confoundedWithBlocks);
    }

    public Provenance withSimilarLevels(String column, List<String> levels) {
        Map<String, List<String>> changed = new HashMap<>(similarLevels);
        changed.compute(column, (name, old) -> levels.isEmpty() ? null : List.copyOf(levels));
        return new Provenance(otherColumns, changed, reading, setAside, qualityWarnings, confoundedWithBlocks);
    }

    public Provenance withReading(Options settings) {
        return new Provenance(otherColumns, similarLevels, settings, setAside, qualityWarnings, confoundedWithBlocks);
    }

    public Provenance withSetAside(List<Finding> rules) {
        return new Provenance(
                otherColumns, similarLevels, reading, List.copyOf(rules), qualityWarnings, confoundedWithBlocks);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Provenance known && content().equals(known.content());
    }

    @Override
    public int hashCode() {
        return content().hashCode();
    }

    /** Columns have no equality of their own. */
    private List<Object> content() {
        return List.of(
                otherColumns.map(columns -> columns.stream()
                        .map(column -> List.of(column.label(), column.size() == 0 ? "" : column.text(0)))
                        .toList()),
                similarLevels,
                reading,
                setAside,
                qualityWarnings,
                confoundedWithBlocks);
    }
}
