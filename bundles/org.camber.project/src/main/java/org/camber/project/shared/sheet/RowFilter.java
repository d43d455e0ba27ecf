package org.camber.project.shared.sheet;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.camber.core.rules.Condition;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;

/** Reads what a user types to see only some rows. */
final class RowFilter {
    private static final Pattern COMPARISON = Pattern.compile("[<>=≤≥]|\\sbetween\\s", Pattern.CASE_INSENSITIVE);

    private RowFilter() {}

    static IntPredicate of(String text, List<SheetColumn> fields) {
        if (text.isEmpty()) {
            return row -> true;
        }
        if (!COMPARISON.matcher(text).find()) {
            String sought = text.toLowerCase(Locale.ROOT);
            return row -> fields.stream()
                    .anyMatch(field ->
                            field.cells().text(row).toLowerCase(Locale.ROOT).contains(sought));
        }
        IntPredicate all = row -> true;
        for (Condition condition : Condition.parse(text)) {
            Column cells = Names.get(condition.name(), fields, "column").cells();
            all = all.and(row -> cells instanceof NumberColumn numbers
                    ? condition.accepts(numbers.value(row))
                    : condition.accepts(cells.text(row)));
        }
        return all;
    }
}
