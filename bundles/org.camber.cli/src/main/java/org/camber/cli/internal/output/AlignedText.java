package org.camber.cli.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Lines up text in columns. */
final class AlignedText {
    private final List<List<String>> rows = new ArrayList<>();
    private final IntPredicate rightAligned;

    /** With numeric set, all columns but the first are aligned to the right. */
    AlignedText(boolean numeric) {
        this(column -> numeric && column > 0);
    }

    AlignedText(IntPredicate rightAligned) {
        this.rightAligned = rightAligned;
    }

    AlignedText add(String... cells) {
        rows.add(List.of(cells));
        return this;
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int j = 0; j < row.size(); j++) {
                widths[j] = Math.max(widths[j], row.get(j).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int j = 0; j < row.size(); j++) {
                String padding = " ".repeat(widths[j] - row.get(j).length());
                line.append(rightAligned.test(j) ? padding + row.get(j) : row.get(j) + padding)
                        .append("   ");
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
