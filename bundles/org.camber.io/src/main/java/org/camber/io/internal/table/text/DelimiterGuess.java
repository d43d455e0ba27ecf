package org.camber.io.internal.table.text;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.camber.core.shared.cells.LimitText;
import org.camber.io.internal.table.cells.NumberParser;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.RawRow;

/**
 * Guesses a text file's delimiter. Each candidate earns up to a point for each of three signs: the runs have equally many
 * cells, a row of names has that many too, and the digits end up in numbers and dates.
 */
final class DelimiterGuess {
    /** In the order that settles a tie. */
    private static final String CANDIDATES = "\t;,| ";

    private DelimiterGuess() {}

    static Splitter splitter(char delimiter, String sample) {
        return delimiter == ' ' ? SpaceSplitter.of(sample) : DelimiterSplitter.of(delimiter, sample);
    }

    static char guess(String sample) {
        if (sample.chars().allMatch(c -> c < ' ' || CANDIDATES.indexOf(c) >= 0)) {
            return sample.contains(";") ? ';' : ',';
        }
        String bare = outsideQuotes(sample);
        char absent = absent(bare);
        List<Character> present = CANDIDATES
                .chars()
                .mapToObj(c -> (char) c)
                .filter(c -> bare.indexOf(c) >= 0 || (c == ' ' && bare.indexOf('\t') >= 0))
                .toList();
        char best = absent;
        double highest =
                present.isEmpty() ? 0 : asOneColumn(splitter(absent, sample).sample(sample, 1)) - 1e-9;
        for (char candidate : present) {
            double score = score(splitter(candidate, sample).sample(sample, 1), candidate == ' ');
            if (score > Math.max(0, highest)) {
                highest = score;
                best = candidate;
            }
        }
        return best;
    }

    /** The count that accounts for the most cells, or 0. */
    static int commonest(List<Integer> counts) {
        Map<Integer, Integer> cells = new TreeMap<>();
        counts.forEach(count -> cells.merge(count, Math.min(count, 3), Integer::sum));
        return cells.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    /** The sample without its quoted cells, in which any character may stand. */
    private static String outsideQuotes(String sample) {
        StringBuilder bare = new StringBuilder();
        int from = 0;
        int open = sample.indexOf('"');
        while (open >= 0) {
            int close = sample.indexOf('"', open + 1);
            boolean opens =
                    open == from || sample.charAt(open - 1) < ' ' || CANDIDATES.indexOf(sample.charAt(open - 1)) >= 0;
            if (opens && close > 0) {
                bare.append(sample, from, open);
                from = close + 1;
            }
            open = (opens && close > 0) ? sample.indexOf('"', from) : close;
        }
        return bare.append(sample, from, sample.length()).toString();
    }

    /** A delimiter that leaves each line whole. */
    private static char absent(String sample) {
        return (char)
                ",;\t|".chars().filter(c -> sample.indexOf(c) < 0).findFirst().orElse('\u001f');
    }

    private static double score(List<RawRow> rows, boolean spaces) {
        List<RawRow> valued =
                rows.stream().filter(row -> row.hasValue() && !row.isComment()).toList();
        List<RawRow> runs = valued.stream().anyMatch(row -> row.fields() > 1) ? valued : rows;
        int fields = commonest(runs.stream().map(RawRow::fields).toList());
        if (fields < 2) {
            return 0;
        }
        double even =
                (double) runs.stream().filter(row -> row.fields() == fields).count() / runs.size();
        int lastRun = valued.isEmpty() || !spaces
                ? Integer.MAX_VALUE
                : valued.get(valued.size() - 1).line();
        boolean named = rows.stream()
                .anyMatch(row ->
                        !row.hasValue() && row.line() < lastRun && (row.fields() == fields || row.width() == fields));
        double digits = shareOfDigits(rows);
        long fromFirstValue = rows.stream()
                .dropWhile(row -> !row.hasValue() || row.isComment())
                .filter(row -> !row.isComment())
                .count();
        if (spaces && (digits < (named ? 0.3 : 0.6) || 3L * valued.size() <= fromFirstValue)) {
            return 0;
        }
        // Every sentence has spaces, so they need to be clearly better.
        return even + (named ? 1 : 0) + digits - (spaces ? 0.25 : 0);
    }

    /** Whole lines compete only where they are numbers, as 1,5 is, under a name that has no delimiter. */
    private static double asOneColumn(List<RawRow> rows) {
        double digits = shareOfDigits(rows);
        String name = rows.stream()
                .takeWhile(row -> !row.hasValue())
                .reduce((above, below) -> below)
                .map(row -> row.first().text())
                .orElse(",");
        boolean named = name.chars().noneMatch(c -> "\t;,|".indexOf(c) >= 0);
        // Under "x y", 285 870 is two numbers.
        boolean parted = name.indexOf(' ') >= 0
                && 2
                                * rows.stream()
                                        .filter(row -> row.first().kind() == RawCell.Kind.NUMBER
                                                && row.first()
                                                                .text()
                                                                .replace(" %", "")
                                                                .indexOf(' ')
                                                        >= 0)
                                        .count()
                        > rows.stream().filter(RawRow::hasValue).count();
        return digits < 0.6 || parted ? 0 : digits + (named ? 2 : 0.5);
    }

    /** The share of the digits that stand in numbers and dates, from the first row that has such a cell. */
    private static double shareOfDigits(List<RawRow> rows) {
        long all = 0;
        long inValues = 0;
        boolean started = false;
        for (RawRow row : rows) {
            started |= row.hasValue() && !row.isComment();
            for (RawCell cell : started ? row.cells() : List.<RawCell>of()) {
                int digits = 0;
                for (int at = 0; at < cell.text().length(); at++) {
                    digits += NumberParser.digit(cell.text().charAt(at)) >= 0 ? 1 : 0;
                }
                all += digits;
                inValues += cell.isValue() || isLimit(cell) ? digits : 0;
            }
        }
        long before = rows.stream()
                .takeWhile(row -> !row.hasValue() || row.isComment())
                .count();
        // A single number at the end may be chance.
        return all == 0 || (before > 3 && rows.size() - before < 2) ? 0 : (double) inValues / all;
    }

    private static boolean isLimit(RawCell cell) {
        return LimitText.of(cell.text())
                .filter(limit -> RawCell.of(limit.numeral()).isValue())
                .isPresent();
    }
}
