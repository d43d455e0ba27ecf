package org.camber.core.shared.cells;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.TextColumn;

/**
 * A response in words such as pass and fail, or yes and no, as 1 and 0. Among verdicts, "failed" is the part's result, and
 * so 0. Among answers it is neither yes nor no, and stays a failed run.
 *
 * @param numbers the column as numbers; cells that are neither keep their text
 * @param success the first cell that counts as 1, or the empty string if there is none
 */
public record PassFailColumn(NumberColumn numbers, String success) {
    /** Empty unless the column holds text, of which at least half is such words. */
    public static Optional<PassFailColumn> of(Column column) {
        if (!(column instanceof TextColumn)) {
            return Optional.empty();
        }
        boolean answers = IntStream.range(0, column.size())
                .mapToObj(column::text)
                .distinct()
                .anyMatch(OutcomeWords::isYes);
        Map<String, Double> known = new HashMap<>();
        double[] values = new double[column.size()];
        Map<Integer, String> others = new HashMap<>();
        String success = "";
        for (int row = 0; row < values.length; row++) {
            String text = column.text(row);
            values[row] = known.computeIfAbsent(text, word -> value(word, answers));
            if (Double.isNaN(values[row]) && !text.isEmpty()) {
                others.put(row, text);
            } else if (values[row] == 1 && success.isEmpty()) {
                success = text;
            }
        }
        int filled = column.size() - column.missingCount();
        return filled > 0 && 2 * others.size() <= filled
                ? Optional.of(new PassFailColumn(new NumberColumn(column.name(), "", values, others), success))
                : Optional.empty();
    }

    private static double value(String word, boolean answers) {
        if (answers ? OutcomeWords.isYes(word) : OutcomeWords.isPass(word)) {
            return 1;
        }
        return OutcomeWords.isNo(word) || (!answers && OutcomeWords.isReject(word)) ? 0 : Double.NaN;
    }
}
