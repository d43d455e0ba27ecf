package org.camber.project.shared.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.camber.core.Interval;
import org.camber.core.shared.cells.CellMeaning;
import org.camber.core.shared.text.Numbers;
import org.camber.core.table.NumberColumn;

/**
 * What a column holds, in the runs that are not excluded.
 *
 * @param facts counts, and for numbers their position and spread
 * @param bars how often each level, or each band of numbers, occurs
 */
public record ColumnSummary(List<Fact> facts, List<Bar> bars) {
    private static final int MAX_BARS = 12;

    public ColumnSummary {
        facts = List.copyOf(facts);
        bars = List.copyOf(bars);
    }

    /** A figure with its name. */
    public record Fact(String name, String value) {}

    /** A level or band, with the number of runs in it. */
    public record Bar(String label, long count) {}

    public static ColumnSummary of(Sheet sheet, int index) {
        SheetColumn field = sheet.field(index);
        BitSet excluded = RunExclusion.of(sheet);
        int[] used = IntStream.range(0, sheet.rowCount())
                .filter(row -> !excluded.get(row))
                .toArray();
        int[] present =
                Arrays.stream(used).filter(row -> !field.cells().isMissing(row)).toArray();
        Map<CellMeaning, Long> others = Arrays.stream(used)
                .filter(field.cells()::isMissing)
                .mapToObj(field::meaning)
                .collect(Collectors.groupingBy(meaning -> meaning, Collectors.counting()));
        List<Fact> facts = new ArrayList<>(List.of(new Fact("Values", String.valueOf(present.length))));
        addIfAny("Only a limit", others.getOrDefault(CellMeaning.LIMIT, 0L), facts);
        addIfAny("Failed", others.getOrDefault(CellMeaning.FAILURE, 0L), facts);
        addIfAny("Missing", others.getOrDefault(CellMeaning.BLANK, 0L), facts);
        addIfAny("Unreadable", others.getOrDefault(CellMeaning.UNREADABLE, 0L), facts);
        addIfAny("Excluded", excluded.cardinality(), facts);
        if (present.length == 0) {
            return new ColumnSummary(facts, List.of());
        }
        return field.cells() instanceof NumberColumn numbers
                ? ofNumbers(
                        Arrays.stream(present)
                                .mapToDouble(numbers::value)
                                .sorted()
                                .toArray(),
                        facts)
                : ofLevels(Arrays.stream(present).mapToObj(field.cells()::text), facts);
    }

    private static void addIfAny(String name, long count, List<Fact> facts) {
        if (count > 0) {
            facts.add(new Fact(name, String.valueOf(count)));
        }
    }

    private static ColumnSummary ofNumbers(double[] sorted, List<Fact> facts) {
        DescriptiveStatistics statistics = new DescriptiveStatistics(sorted);
        Interval range = Interval.spanning(sorted);
        double[] distinct = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .mapToDouble(i -> sorted[i])
                .toArray();
        facts.add(new Fact("Distinct", String.valueOf(distinct.length)));
        facts.add(new Fact("Minimum", Numbers.exact(range.low())));
        facts.add(new Fact("Median", Numbers.within(statistics.getPercentile(50), range.width())));
        facts.add(new Fact("Mean", Numbers.within(statistics.getMean(), range.width())));
        facts.add(new Fact("Maximum", Numbers.exact(range.high())));
        if (sorted.length > 1) {
            facts.add(new Fact("Standard deviation", Numbers.brief(statistics.getStandardDeviation())));
        }
        if (distinct.length > MAX_BARS) {
            return new ColumnSummary(facts, Double.isFinite(range.width()) ? bands(sorted, range) : List.of());
        }
        return new ColumnSummary(
                facts,
                Arrays.stream(distinct)
                        .mapToObj(level -> new Bar(
                                Numbers.exact(level),
                                Arrays.stream(sorted)
                                        .filter(value -> value == level)
                                        .count()))
                        .toList());
    }

    /** Bands of a round width, each without its upper end, but for the last. */
    private static List<Bar> bands(double[] sorted, Interval range) {
        double rough = range.width() / (MAX_BARS - 2);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double width = power * (rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
        double first = Math.floor(range.low() / width);
        List<Bar> bars = new ArrayList<>();
        int at = 0;
        for (int band = 0; at < sorted.length; band++) {
            double low = Numbers.roundWithin((first + band) * width, width, 2);
            double high = Numbers.roundWithin((first + band + 1) * width, width, 2);
            int from = at;
            while (at < sorted.length && (sorted[at] < high || high >= range.high() || band == MAX_BARS)) {
                at++;
            }
            bars.add(new Bar(Numbers.exact(low) + " to " + Numbers.exact(high), at - from));
        }
        return bars;
    }

    private static ColumnSummary ofLevels(Stream<String> texts, List<Fact> facts) {
        Map<String, Long> counts =
                texts.collect(Collectors.groupingBy(text -> text, TreeMap::new, Collectors.counting()));
        facts.add(new Fact("Distinct", String.valueOf(counts.size())));
        return new ColumnSummary(
                facts,
                counts.entrySet().stream()
                        .map(level -> new Bar(level.getKey(), level.getValue()))
                        .sorted(Comparator.comparingLong(bar -> -bar.count()))
                        .limit(MAX_BARS)
                        .toList());
    }
}
