package org.camber.core.shared.roles;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.camber.core.table.Column;

/**
 * How a column's values repeat, which tells a setting from a measurement.
 *
 * @param present the number of cells that are not missing
 * @param distinct the number of different values; counting stops once they are too many to be levels
 * @param single how many of those occur only once
 */
record ValueRepeats(int present, int distinct, int single) {
    private static final int MAX_CATEGORIES = 20;

    /** The axial points of a composite design. */
    private static final int MAX_SINGLE = 2;

    static ValueRepeats of(Column column) {
        int present = column.size() - column.missingCount();
        Map<Object, Integer> counts = new HashMap<>();
        int enough = Math.max(MAX_CATEGORIES, maxSettings(present));
        for (int row = 0; row < column.size() && counts.size() <= enough; row++) {
            if (!column.isMissing(row)) {
                counts.merge(ColumnValues.level(column, row), 1, Integer::sum);
            }
        }
        return new ValueRepeats(present, counts.size(), Collections.frequency(counts.values(), 1));
    }

    /** Whether the values are a few that recur, as those of a planned factor do. */
    boolean areSettings() {
        return distinct <= maxSettings(present) && 2 * distinct <= present + 1 && single <= MAX_SINGLE;
    }

    /** Whether the texts are a few that recur, and so no names or remarks. */
    boolean areCategories() {
        return distinct <= MAX_CATEGORIES && 2 * distinct <= present + 1;
    }

    private static int maxSettings(int present) {
        return Math.max(5, (int) (2 * Math.sqrt(present)));
    }
}
