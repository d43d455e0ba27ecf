package org.camber.core.shared.roles;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.table.Column;
import org.camber.core.table.TextColumn;

/** Tells by its name and its values whether a column may label runs that were made together, as a day or a lot does. */
public final class GroupLabels {
    private static final Set<String> GROUPS = ColumnNames.words(
            "day date week session batch lot replicate replication rep campaign tag datum woche sitzung schicht los"
                    + " schmelze wiederholung jour semaine seance coulee fournee");

    /** These name a quantity as often as a group. */
    private static final Set<String> QUANTITIES = ColumnNames.words("shift heat load melt charge");

    /** Texts that are a factor's levels, and no group's label. */
    private static final Set<String> LEVELS =
            ColumnNames.words("low high lo hi light heavy yes no on off true false with without + - ja nein oui non");

    private static final int MAX_GROUPS = 100;

    private GroupLabels() {}

    /**
     * Whether the column has a group's name, and values that are labels rather than amounts.
     *
     * @param inputs the inputs; where they are coded as 1, 2, 3, a load with these values is one more of them
     */
    public static boolean areLikely(Column column, List<Column> inputs) {
        List<String> words = new ArrayList<>(ColumnNames.wordsOf(column.name()));
        boolean numbered = words.size() > 1
                && (BookkeepingColumns.isCounter(words.get(words.size() - 1))
                        || words.get(words.size() - 1).equals("code"));
        if (numbered) {
            words.remove(words.size() - 1);
        }
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        boolean quantity = QUANTITIES.contains(last);
        if (!(quantity || GROUPS.contains(last) || (last.equals("run") && words.size() > 1))
                || !column.unit().isEmpty()) {
            return false;
        }
        if (column instanceof TextColumn) {
            return labels(column).noneMatch(label -> LEVELS.contains(label.toLowerCase(Locale.ROOT)));
        }
        if (numbered || BookkeepingColumns.reason(column).isPresent()) {
            return true;
        }
        boolean coded = quantity
                && inputs.stream().anyMatch(other -> !other.name().equals(column.name()) && ColumnValues.counts(other));
        return ColumnValues.counts(column) && !coded;
    }

    /** Whether most cells are filled, with a few values that several runs share. */
    public static boolean recur(Column column) {
        int present = column.size() - column.missingCount();
        long groups = labels(column).distinct().limit(MAX_GROUPS + 1L).count();
        return groups > 1 && groups <= MAX_GROUPS && 2 * groups <= present && 2 * present > column.size();
    }

    private static Stream<String> labels(Column column) {
        return IntStream.range(0, column.size())
                .filter(row -> !column.isMissing(row))
                .mapToObj(column::text);
    }
}
