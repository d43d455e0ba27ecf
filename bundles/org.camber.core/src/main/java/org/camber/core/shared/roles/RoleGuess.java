package org.camber.core.shared.roles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;

/**
 * Tells inputs from further responses. A table is expected to list settings first and results last; settings recur and
 * measurements do not. Where names, order and values do not agree on that, the user is asked.
 */
final class RoleGuess {
    private static final String RESPONSE = "another response";

    /** Words that name a result far more often than a setting. */
    private static final Set<String> RESULTS = BookkeepingColumns.words(
            "response result output yield strength hardness roughness elongation conversion purity efficiency selectivity"
                    + " wear defect defects cracks cracking scrap rating score failures porosity shrinkage warpage quality"
                    + " antwort zielgrosse ergebnis ausbeute festigkeit zugfestigkeit harte haerte rauheit rautiefe"
                    + " bruchdehnung verschleiss ausschuss wirkungsgrad reponse resultat rendement durete rugosite usure");

    /** Words of columns that a program computed from a response. */
    private static final Set<String> DERIVED = BookkeepingColumns.words(
            "predicted pred prediction fitted fits residual residuals resid resi sres tres residuum residuen residu");

    private static final Set<String> STATISTICS = BookkeepingColumns.words(
            "mean avg average sd std stdev se var min max low high err error log ln sqrt mittel mittelwert moyenne");

    private final Table table;
    private final List<Column> responses;
    private final List<Column> known;
    private final Map<Column, ValueRepeats> levels = new HashMap<>();
    private final Map<Column, String> unused = new HashMap<>();

    RoleGuess(Table table, List<String> responses, List<String> known) {
        this.table = table;
        this.responses = responses.stream().map(table::column).toList();
        this.known = known.stream().flatMap(name -> table.find(name).stream()).toList();
    }

    /** Takes more and more columns from the table's end as responses, until no doubt is left about the others. */
    static Roles propose(Table table, List<String> known) {
        List<Column> numbers = table.columns().stream()
                .filter(column -> column instanceof NumberColumn
                        && BookkeepingColumns.reason(column).isEmpty())
                .toList();
        List<String> named = known.stream()
                .flatMap(name -> numbers.stream().map(Column::name).filter(name::equalsIgnoreCase))
                .toList();
        for (int last = named.isEmpty() ? 1 : 0; last < numbers.size(); last++) {
            List<String> responses = Stream.concat(
                            named.stream(), Names.of(numbers).stream().skip(numbers.size() - last))
                    .distinct()
                    .toList();
            RoleGuess guess = new RoleGuess(table, responses, List.of());
            if (guess.settle().isEmpty() && !guess.candidates().isEmpty()) {
                return new Roles(
                        Names.of(guess.candidates()),
                        guess.left().stream()
                                .filter(column -> !column.reason().equals(RESPONSE))
                                .toList());
            }
        }
        List<String> responses = !named.isEmpty() || numbers.isEmpty()
                ? named
                : List.of(numbers.get(numbers.size() - 1).name());
        RoleGuess plain = new RoleGuess(table, responses, List.of());
        plain.open()
                .forEach(column ->
                        BookkeepingColumns.reason(column).ifPresent(reason -> plain.unused.put(column, reason)));
        return new Roles(Names.of(plain.candidates()), plain.left());
    }

    Roles roles() {
        List<Column> doubtful = settle();
        if (!doubtful.isEmpty()) {
            throw question(doubtful);
        }
        List<Roles.Unused> left = left();
        if (candidates().isEmpty()) {
            throw new InputException(
                    left.isEmpty()
                            ? StructuredMessage.of(
                                    "The table has no column beside the response that could be an input.",
                                    Remedy.viewTable())
                            : StructuredMessage.of(
                                    "No column is left as an input: "
                                            + Words.list(left.stream()
                                                    .map(column -> column.name() + " (" + column.reason() + ")")
                                                    .toList())
                                            + ". An input must vary from run to run.",
                                    Remedy.set(Setting.INPUTS).after("To take one of these,")));
        }
        return new Roles(Names.of(candidates()), left);
    }

    /** Sets aside the columns that are no inputs, and returns those that stay in doubt. */
    private List<Column> settle() {
        open().forEach(column -> unfit(column).ifPresent(reason -> unused.put(column, reason)));
        Column first = table.columns().get(0);
        if (candidates().size() > 1 && open().contains(first) && BookkeepingColumns.isNamelessIndex(first)) {
            unused.put(first, "row index");
        }
        if (candidates().stream().anyMatch(RoleGuess::isDeclaredFactor)) {
            leave(open().stream().filter(column -> !isDeclaredFactor(column)).toList());
            return List.of();
        }
        leave(open().stream().filter(this::isNamedAsResponse).toList());
        return partByPlace();
    }

    private List<Roles.Unused> left() {
        return table.columns().stream()
                .filter(unused::containsKey)
                .map(column -> new Roles.Unused(column.name(), unused.get(column)))
                .toList();
    }

    /** The columns that are inputs so far. */
    private List<Column> candidates() {
        return table.columns().stream()
                .filter(column -> !responses.contains(column) && !unused.containsKey(column))
                .toList();
    }

    /** The candidates that the rules do not settle. */
    private List<Column> open() {
        return candidates().stream().filter(column -> !known.contains(column)).toList();
    }

    private void leave(List<Column> columns) {
        columns.forEach(column -> unused.put(column, RESPONSE));
    }

    private ValueRepeats levels(Column column) {
        return levels.computeIfAbsent(column, ValueRepeats::of);
    }

    private Optional<String> unfit(Column column) {
        Optional<String> bookkeeping = BookkeepingColumns.reason(column);
        if (bookkeeping.isPresent() || table.rowCount() < 2) {
            return bookkeeping;
        }
        ValueRepeats values = levels(column);
        if (values.distinct() < 2) {
            return Optional.of(values.distinct() == 0 ? "empty" : "constant");
        }
        if (column instanceof TextColumn && !values.areCategories()) {
            return Optional.of("text without a few repeated levels");
        }
        int measured = responses.stream()
                .mapToInt(response -> response.size() - response.missingCount())
                .min()
                .orElse(0);
        return 2 * values.present() < measured ? Optional.of("mostly empty") : Optional.empty();
    }

    /** Design-Expert calls its factors "A:Temperature", "B:Time" and so on. */
    private static boolean isDeclaredFactor(Column column) {
        String name = column.name();
        return name.length() > 2 && name.charAt(1) == ':' && Character.isLetter(name.charAt(0));
    }

    /** MP2 beside MP1, y_sd beside y, and residuals; but not x2 beside x5 where all columns are numbered. */
    private boolean isNamedAsResponse(Column column) {
        List<String> words = BookkeepingColumns.wordsOf(column.name());
        if (words.stream().anyMatch(DERIVED::contains)
                && (words.size() == 1 || stem(column).size() == 1 || mentionsResponse(words))) {
            return true;
        }
        return responses.stream()
                .anyMatch(response -> !stem(response).isEmpty()
                        && stem(column).equals(stem(response))
                        && !levels(column).areSettings()
                        && candidates().stream()
                                .anyMatch(other -> !stem(other).equals(stem(response)) && place(other) < place(column))
                        && !Set.of("x", "column", "v", "c")
                                .contains(stem(response).get(0)));
    }

    private boolean mentionsResponse(List<String> words) {
        return words.contains("formula")
                || responses.stream()
                        .anyMatch(response -> words.containsAll(BookkeepingColumns.wordsOf(response.name())));
    }

    private static List<String> stem(Column column) {
        return BookkeepingColumns.wordsOf(column.name()).stream()
                .filter(word -> !Character.isDigit(word.charAt(0)) && !STATISTICS.contains(word))
                .toList();
    }

    private List<Column> partByPlace() {
        int first = responses.stream().mapToInt(this::place).min().orElse(Integer.MAX_VALUE);
        List<Column> before =
                candidates().stream().filter(column -> place(column) < first).toList();
        List<Column> after =
                open().stream().filter(column -> place(column) > first).toList();
        List<Column> doubtful = new ArrayList<>(resultsAtTheEnd(before));
        if (before.isEmpty()) {
            // The response comes first, so order says nothing.
            boolean mixed = candidates().stream()
                    .anyMatch(column ->
                            column instanceof NumberColumn && levels(column).areSettings());
            if (candidates().size() > 1) {
                after.stream()
                        .filter(column -> isNamedAsResult(column) || (mixed && !isSetting(column)))
                        .forEach(doubtful::add);
            }
        } else if (doubtful.isEmpty()
                && after.stream().noneMatch(this::isSetting)
                && before.stream().allMatch(this::isSetting)) {
            leave(after);
        } else {
            doubtful.addAll(after);
        }
        return doubtful;
    }

    /** The columns just before the response that look like results: measured after a plan, or named so. */
    private List<Column> resultsAtTheEnd(List<Column> before) {
        int tail = before.size();
        while (tail > 0 && !isSetting(before.get(tail - 1))) {
            tail--;
        }
        List<Column> head = before.subList(0, tail);
        boolean planned = head.stream().allMatch(this::isSetting)
                && head.stream()
                        .anyMatch(column ->
                                column instanceof NumberColumn && levels(column).areSettings());
        if (planned) {
            return before.subList(tail, before.size());
        }
        for (int index = Math.max(1, tail); index < before.size(); index++) {
            if (isNamedAsResult(before.get(index))) {
                return before.subList(index, before.size());
            }
        }
        return List.of();
    }

    /** A rating or a count of defects has few levels too, but a factor's levels are equally common. */
    private boolean isSetting(Column column) {
        if (known.contains(column)) {
            return true;
        }
        boolean few = column instanceof TextColumn || levels(column).areSettings();
        return few && !(isNamedAsResult(column) && !isBalanced(column));
    }

    private boolean isBalanced(Column column) {
        Map<String, Long> counts = IntStream.range(0, column.size())
                .mapToObj(column::text)
                .collect(Collectors.groupingBy(text -> text, Collectors.counting()));
        return new HashSet<>(counts.values()).size() == 1;
    }

    static boolean isNamedAsResult(Column column) {
        return BookkeepingColumns.wordsOf(column.name()).stream().anyMatch(RESULTS::contains)
                || column.name().matches("[yY]_?\\d+");
    }

    private InputException question(List<Column> doubtful) {
        List<Column> likely = candidates().stream()
                .filter(column -> !doubtful.contains(column) || isSetting(column))
                .toList();
        boolean same = likely.isEmpty() || likely.size() == candidates().size();
        Remedy name = Remedy.set(Setting.INPUTS, Names.of(same ? candidates() : likely));
        String summary = "Camber cannot tell whether " + Words.list(Names.of(doubtful))
                + (doubtful.size() == 1 ? " is an input or another response." : " are inputs or further responses.");
        return new InputException(doubtful.stream()
                .filter(column -> GroupLabels.areLikely(column, candidates()) && GroupLabels.recur(column))
                .findFirst()
                .map(group -> StructuredMessage.of(
                        summary,
                        Remedy.set(Setting.BLOCK, List.of(group.name()))
                                .after("If " + group.name() + " labels runs that were made together,"),
                        name.after("If not,")))
                .orElseGet(() -> StructuredMessage.of(summary, name)));
    }

    private int place(Column column) {
        return table.columns().indexOf(column);
    }
}
