package org.camber.core.shared.roles;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.shared.cells.CellMeaning;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.message.SuspectedKind;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;

/** Chooses the inputs, by leaving out one kind of column after another. Where the table leaves a real doubt, the user is asked. */
final class RoleGuess {
    /** As many as a fit takes. */
    private static final int MAX_CATEGORIES = 50;

    private final Table table;
    private final Table whole;
    private final Optional<SuspectedKind> kind;
    private final Candidates candidates;

    /** See {@link Roles#guess(Table, Table, List, List, Optional)}. */
    RoleGuess(Table table, Table whole, List<String> responses, List<String> known, Optional<SuspectedKind> kind) {
        this.table = StackedRepeats.firstOfEach(table, responses);
        this.whole = StackedRepeats.firstOfEach(whole, responses);
        this.kind = kind.filter(sign -> sign.role() != Setting.COUNTS);
        candidates = new Candidates(runsMade(ColumnRegression.sample(this.table), responses.get(0)), responses, known);
    }

    /** Rows that were appended for later do not show how the runs were planned, unless most of the plan is still to be run. */
    private static Table runsMade(Table table, String response) {
        Column results = table.column(response);
        int[] made = IntStream.range(0, table.rowCount())
                .filter(row -> CellMeaning.of(results, row).isResult())
                .toArray();
        return 2 * made.length < table.rowCount() ? table : table.select(made);
    }

    /** Takes more and more columns from the table's end as responses, until no doubt is left about the others. */
    static Roles propose(Table table, List<String> known) {
        List<Column> numbers = table.columns().stream()
                .filter(column -> column instanceof NumberColumn
                        && BookkeepingColumns.reason(column).isEmpty())
                .toList();
        List<String> stated = known.stream()
                .flatMap(name -> numbers.stream().map(Column::name).filter(name::equalsIgnoreCase))
                .toList();
        List<String> named = stated.isEmpty() ? firstResponse(table, numbers) : stated;
        for (int last = 0; last < numbers.size(); last++) {
            List<String> responses = Stream.concat(
                            named.stream(), Names.of(numbers).stream().skip(numbers.size() - last))
                    .distinct()
                    .toList();
            RoleGuess guess = new RoleGuess(table, table, responses, List.of(), Optional.empty());
            if (guess.settle().isEmpty() && !guess.candidates.all().isEmpty()) {
                Roles roles = guess.candidates.roles();
                return new Roles(
                        roles.inputs(),
                        roles.unused().stream()
                                .filter(column -> !column.reason().equals(Candidates.RESPONSE))
                                .toList(),
                        roles.assumptions());
            }
        }
        Candidates plain = new Candidates(table, named, List.of());
        plain.leaveEach(BookkeepingColumns::reason);
        return plain.roles();
    }

    /** The last column of numbers; or the first, if it alone is measured and the others explain it. */
    private static List<String> firstResponse(Table table, List<Column> numbers) {
        Table sample = ColumnRegression.sample(table);
        List<Column> all =
                numbers.stream().map(column -> sample.column(column.name())).toList();
        List<Column> columns = all.stream()
                .filter(column -> !(RowCounts.numbersRows(column) && ColumnValues.counts(column)))
                .toList();
        if (columns.size() < 3) {
            return Names.of(all.subList(Math.max(0, all.size() - 1), all.size()));
        }
        Predicate<Column> chosen = column -> ValueRepeats.of(column).areSettings() || ColumnValues.areRound(column);
        Column first = columns.get(0);
        Column last = columns.get(columns.size() - 1);
        List<Column> others = columns.subList(1, columns.size());
        boolean comesFirst = !chosen.test(first)
                && !ColumnNames.namesResult(last)
                && (ColumnValues.isBalanced(last) || ColumnValues.areRound(last))
                && others.stream().allMatch(chosen)
                && ColumnRegression.on(others, sample.rowCount())
                        .explains(first)
                        .isSignificant();
        return List.of((comesFirst ? first : last).name());
    }

    Roles roles() {
        List<Column> doubtful = settle();
        if (!doubtful.isEmpty()) {
            throw question(doubtful);
        }
        Roles roles = candidates.roles();
        if (roles.inputs().isEmpty()) {
            throw new InputException(
                    roles.unused().isEmpty()
                            ? StructuredMessage.of(
                                    "The table has no column beside the response that could be an input.",
                                    Remedy.viewTable())
                            : StructuredMessage.of(
                                    "No column is left as an input: "
                                            + Words.list(roles.unused().stream()
                                                    .map(column -> column.name() + " (" + column.reason() + ")")
                                                    .toList())
                                            + ". An input must vary from run to run.",
                                    Remedy.set(Setting.INPUTS).after("To take one of these,")));
        }
        return roles;
    }

    /** Leaves out the columns that are no inputs, and returns those that stay in doubt. */
    private List<Column> settle() {
        candidates.leaveEach(this::unusable);
        Column first = candidates.table().columns().get(0);
        if (candidates.all().size() > 1
                && candidates.open().contains(first)
                && BookkeepingColumns.isNamelessIndex(candidates.table())) {
            candidates.leave(first, "row index");
        }
        if (candidates.all().stream().anyMatch(ColumnNames::declaresFactor)) {
            candidates.leaveEach(
                    column -> Optional.of(Candidates.RESPONSE).filter(reason -> !ColumnNames.declaresFactor(column)));
            return List.of();
        }
        candidates.leaveEach(column -> Optional.of(Candidates.RESPONSE).filter(reason -> isNamedAsResponse(column)));
        Optional<Column> sign =
                kind.flatMap(found -> candidates.table().find(found.column())).filter(candidates.open()::contains);
        sign.filter(this::sizesRuns).ifPresent(column -> candidates.leave(column, "trials or weights"));
        // To leave out which runs were stopped would bias the model as much as to take it for an input.
        Optional<Column> event = sign.filter(column -> kind.orElseThrow().role() == Setting.EVENT
                && !candidates.leading().contains(column));
        event.ifPresent(column -> candidates.leave(column, Candidates.RESPONSE));
        new RowCounts(candidates, whole).leave();
        DerivedColumns derived = new DerivedColumns(candidates);
        candidates.leaveEach(derived::fromSettings);
        candidates.leaveEach(derived::asRepeat);
        candidates.leaveEach(derived::fromResponse);
        List<Column> doubtful = candidates.all().isEmpty() ? List.of() : new FurtherResponses(candidates).leave();
        return Stream.concat(doubtful.stream(), event.stream()).toList();
    }

    /** This looks at all rows, since a rare value may be missing from a sample. */
    private Optional<String> unusable(Column sampled) {
        Column column = table.column(sampled.name());
        Optional<String> bookkeeping = BookkeepingColumns.reason(column);
        if (bookkeeping.isPresent() || table.rowCount() < 2) {
            return bookkeeping;
        }
        ValueRepeats values = ValueRepeats.of(column);
        if (values.distinct() < 2) {
            return Optional.of(values.distinct() == 0 ? "empty" : "constant");
        }
        if (column instanceof TextColumn && !values.areCategories() && !hasManyCategories(sampled)) {
            return Optional.of("text without a few repeated levels");
        }
        int measured = candidates.responses().stream()
                .map(response -> table.column(response.name()))
                .mapToInt(response -> response.size() - response.missingCount())
                .min()
                .orElse(0);
        return 2 * values.present() < measured ? Optional.of("mostly empty") : Optional.empty();
    }

    /** Many varieties, say, that are each tried equally often. The name of a specimen would fix its settings. */
    private boolean hasManyCategories(Column column) {
        return ColumnValues.isBalanced(column)
                && ColumnValues.repeats(List.of(column)).size() <= MAX_CATEGORIES
                && candidates.all().stream()
                        .filter(other -> !other.equals(column)
                                && candidates.repeats(other).distinct() > 1)
                        .noneMatch(other -> ColumnValues.determine(List.of(column), other));
    }

    /** MP2 beside MP1, y_sd beside y, and residuals; but not x2 beside x5 where all columns are numbered. */
    private boolean isNamedAsResponse(Column column) {
        return ColumnNames.namesDerived(column, candidates.responses())
                || candidates.responses().stream()
                        .anyMatch(response -> ColumnNames.areAlike(column, response)
                                && !ColumnNames.isPlaceholder(response)
                                && !candidates.repeats(column).areSettings()
                                && candidates.all().stream()
                                        .anyMatch(other -> !ColumnNames.areAlike(other, response)
                                                && candidates.place(other) < candidates.place(column)));
    }

    /**
     * Whether a column that may hold trials or weights is no input after all: it stands by the response and is no factor of a
     * plan. Weights do not shift the response either.
     */
    private boolean sizesRuns(Column column) {
        List<Column> others = candidates.besides(List.of(column));
        List<Column> all = Stream.concat(others.stream(), Stream.of(column)).toList();
        return !others.isEmpty()
                && KindSigns.namesSize(column)
                && Math.abs(candidates.place(column) - candidates.place(candidates.response())) == 1
                && !(all.stream().allMatch(candidates::hasLevels)
                        && ColumnValues.formPlan(all)
                        && !ColumnValues.determine(others, column))
                && (kind.orElseThrow().role() == Setting.TRIALS
                        || !candidates
                                .regression(others)
                                .gainFrom(List.of(column), candidates.response())
                                .isSignificant());
    }

    /** The suggested list has all that may be inputs, but for the columns that are named as results. */
    private InputException question(List<Column> doubtful) {
        List<Column> inputs = candidates.all();
        List<Column> likely = candidates.table().columns().stream()
                .filter(column ->
                        doubtful.contains(column) ? !ColumnNames.namesResult(column) : inputs.contains(column))
                .toList();
        Remedy name = Remedy.set(Setting.INPUTS, Names.of(likely));
        String summary = "Camber cannot tell whether " + Words.list(Names.of(doubtful))
                + (doubtful.size() == 1 ? " is an input or another response." : " are inputs or further responses.");
        StructuredMessage question = doubtful.stream()
                .filter(column -> GroupLabels.areLikely(column, inputs) && GroupLabels.recur(column))
                .findFirst()
                .map(group -> StructuredMessage.of(
                        summary,
                        Remedy.set(Setting.BLOCK, List.of(group.name()))
                                .after("If " + group.name() + " labels runs that were made together,"),
                        name.after("If not,")))
                .orElseGet(() -> StructuredMessage.of(summary, name));
        return new InputException(kind.map(sign -> sign.answering(question)).orElse(question));
    }
}
