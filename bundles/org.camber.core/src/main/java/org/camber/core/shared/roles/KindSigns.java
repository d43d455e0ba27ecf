package org.camber.core.shared.roles;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.camber.core.shared.cells.OutcomeWords;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.SuspectedKind;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;

/** Tells by a table's names and values whether a response may be counted, averaged or cut off. */
public final class KindSigns {
    private static final Set<String> EVENTS = ColumnNames.words(
            "failed failure fail event status censored censor cens censoring suspended survived runout broken broke"
                    + " ausgefallen ausfall zensiert durchlaufer bruch defaillance censure fallo");
    private static final Set<String> TRIALS = ColumnNames.words(
            "n trials total tested inspected checked attempts tries samples specimens parts pieces units items visitors"
                    + " samplesize lotsize batchsize produced gepruft geprueft gesamt versuche stuckzahl stueckzahl teile proben"
                    + " anzahl essais testes effectif ensayos");
    private static final Set<String> WEIGHTS = ColumnNames.words(
            "n count specimens samples replicates repeats measurements readings observations nobs samplesize"
                    + " anzahl proben messungen effectif mesures");

    /** These name a mass as often. */
    private static final Set<String> MASSES = ColumnNames.words("weight weights wt gewicht poids peso");

    private static final Set<String> COUNTS = ColumnNames.words(
            "count counts defects faults flaws errors failures cracks pores voids pinholes scratches blisters particles"
                    + " rejects breaks stops jams colonies anzahl fehler risse poren lunker defauts defectos");
    private static final Set<String> GRADES = ColumnNames.words("rating score grade rank class level note");
    private static final Set<String> FILLERS = ColumnNames.words("n no nr num number of count anzahl der nombre de is");

    /** With larger counts than these, and none near zero, a plain fit does about as well. */
    private static final double MAX_SMALL_COUNT = 100;

    private static final double NEAR_ZERO = 1;
    private static final double MIN_SKEWNESS = 0.8;
    private static final int MIN_RUNS_FOR_SKEWNESS = 8;

    /** Each of a few runs is rarely the mean of more measurements than this. */
    private static final double MAX_LEAST_WEIGHT = 50;

    private static final double MAX_LEAST_MASS = 4;

    private final Table table;
    private final NumberColumn response;
    private final int[] rows;

    private KindSigns(Table table, NumberColumn response) {
        this.table = table;
        this.response = response;
        rows = IntStream.range(0, response.size())
                .filter(row -> !response.isMissing(row))
                .toArray();
    }

    /**
     * The strongest sign, if there is one.
     *
     * @param settled the columns whose role the user has given
     * @param inputs the inputs, as far as they are known
     */
    public static Optional<SuspectedKind> find(
            Table table, String response, List<String> settled, List<String> inputs) {
        if (!(table.column(response) instanceof NumberColumn numbers) || numbers.missingCount() == numbers.size()) {
            return Optional.empty();
        }
        KindSigns signs = new KindSigns(table, numbers);
        List<Column> free = table.columns().stream()
                .filter(column -> !column.name().equals(numbers.name()) && !settled.contains(column.name()))
                .filter(column -> column.unit().isEmpty()
                        && BookkeepingColumns.reason(column).isEmpty())
                .filter(column -> Arrays.stream(signs.rows).noneMatch(column::isMissing))
                .toList();
        BiFunction<Setting, Predicate<Column>, Optional<SuspectedKind>> first = (role, test) -> free.stream()
                .filter(test)
                .findFirst()
                .map(column -> new SuspectedKind(role, column.name(), inputs.contains(column.name())));
        return first.apply(Setting.EVENT, signs::marksEvents)
                .or(() -> first.apply(Setting.TRIALS, signs::holdsTrials))
                .or(() -> first.apply(Setting.WEIGHTS, signs::holdsWeights))
                .or(() -> Optional.of(new SuspectedKind(Setting.COUNTS, numbers.name(), false))
                        .filter(kind -> signs.countsEvents()));
    }

    /** Whether the column has a name that trials or weights have. */
    static boolean namesSize(Column column) {
        return Stream.of(TRIALS, WEIGHTS, MASSES).anyMatch(names -> names.contains(name(column)));
    }

    private boolean marksEvents(Column column) {
        if (!EVENTS.contains(name(column)) || values(response).anyMatch(value -> value <= 0)) {
            return false;
        }
        List<String> marks =
                Arrays.stream(rows).mapToObj(column::text).distinct().limit(3).toList();
        return marks.size() == 2
                && (marks.containsAll(List.of("0", "1"))
                        || marks.stream()
                                .anyMatch(mark -> OutcomeWords.isYes(mark)
                                        || OutcomeWords.isReject(mark)
                                        || OutcomeWords.isSurvival(mark)));
    }

    private boolean holdsTrials(Column column) {
        if (!(column instanceof NumberColumn sizes)
                || !isCount(response, 0)
                || !isCount(sizes, 1)
                || values(response).allMatch(value -> value <= 1)
                || Arrays.stream(rows).anyMatch(row -> sizes.value(row) < response.value(row))) {
            return false;
        }
        // Without a telling name, it is the one column beside the response that no plan has set.
        return TRIALS.contains(name(column))
                || (Math.abs(table.columns().indexOf(column) - table.columns().indexOf(response)) == 1
                        && table.columns().size() > 2
                        && !ColumnNames.namesResult(column)
                        && table.columns().indexOf(column) < table.columns().indexOf(response)
                        && table.columns().subList(0, table.columns().indexOf(response)).stream()
                                .filter(other ->
                                        BookkeepingColumns.reason(other).isEmpty())
                                .allMatch(other -> ValueRepeats.of(other).areSettings() != other.equals(column)));
    }

    private boolean holdsWeights(Column column) {
        boolean mass = MASSES.contains(name(column));
        if (!(column instanceof NumberColumn sizes)
                || !(mass || WEIGHTS.contains(name(column)))
                || !isCount(sizes, 1)) {
            return false;
        }
        DoubleSummaryStatistics range = values(sizes).summaryStatistics();
        boolean codedFactor = mass && range.getMax() <= 3;
        return range.getMin() < range.getMax()
                && range.getMin() <= (mass ? MAX_LEAST_MASS : MAX_LEAST_WEIGHT)
                && !codedFactor;
    }

    private boolean countsEvents() {
        List<String> words = ColumnNames.wordsOf(response.name());
        DescriptiveStatistics counts =
                new DescriptiveStatistics(values(response).toArray());
        if (!isCount(response, 0) || counts.getMax() <= 1 || words.stream().anyMatch(GRADES::contains)) {
            return false;
        }
        return words.stream().anyMatch(COUNTS::contains)
                ? counts.getMin() <= MAX_SMALL_COUNT
                : rows.length >= MIN_RUNS_FOR_SKEWNESS
                        && counts.getMin() <= NEAR_ZERO
                        && counts.getMax() <= MAX_SMALL_COUNT
                        && counts.getSkewness() >= MIN_SKEWNESS;
    }

    private boolean isCount(NumberColumn column, int least) {
        return column.unit().isEmpty() && values(column).allMatch(value -> value >= least && value == Math.rint(value));
    }

    private DoubleStream values(NumberColumn column) {
        return Arrays.stream(rows).mapToDouble(column::value);
    }

    /** "n_tested" and "Number of parts tested" give "tested", "Sample size" gives "samplesize", and "n" stays. */
    private static String name(Column column) {
        List<String> words = ColumnNames.wordsOf(column.name());
        List<String> telling =
                words.stream().filter(word -> !FILLERS.contains(word)).toList();
        if (telling.size() == 2 && TRIALS.containsAll(telling)) {
            return telling.get(1);
        }
        return String.join("", telling.isEmpty() ? words : telling);
    }
}
