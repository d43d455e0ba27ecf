package org.camber.core.shared.preparation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.model.Censoring;
import org.camber.core.model.Experiment;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.shared.cells.LimitText;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.syntax.RuleParser;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;

/** A response's column, with those that tell how it was measured: its weights, its trials, or which runs were stopped. */
final class ResponseColumns {
    private final String response;
    private final Experiment experiment;
    private final Optional<String> weights;
    private final Optional<String> trials;
    private final OptionalInt trialsInEach;
    private final Optional<String> event;

    /**
     * Finds the columns.
     *
     * @param taken the columns to which the user has given another role
     * @throws InputException if a stated column does not exist or has another role, or the statements contradict each other
     */
    ResponseColumns(Table table, String response, Experiment experiment, List<String> taken) {
        this.response = response;
        this.experiment = experiment;
        trialsInEach = experiment.trials().filter(text -> isNumber(table, text)).stream()
                .mapToInt(ResponseColumns::wholeTrials)
                .findFirst();
        weights = find(table, experiment.weights());
        trials = trialsInEach.isPresent() ? Optional.empty() : find(table, experiment.trials());
        event = find(table, experiment.event());
        refuseBoth(
                experiment.counts() && hasTrials(),
                "count events without a limit and successes among trials",
                Setting.COUNTS,
                Setting.TRIALS);
        refuseBoth(
                weights.isPresent() && hasTrials(),
                "have weights and trials, since the trials are its weights",
                Setting.WEIGHTS,
                Setting.TRIALS);
        refuseBoth(
                event.isPresent() && hasTrials(),
                "count successes and be stopped early",
                Setting.EVENT,
                Setting.TRIALS);
        refuseBoth(
                event.isPresent() && experiment.counts(),
                "count events and be stopped early",
                Setting.EVENT,
                Setting.COUNTS);
        for (String name : names()) {
            if (taken.contains(name) || Collections.frequency(names(), name) > 1) {
                throw new InputException(name + " cannot both tell how " + response
                        + " was measured and play another role. Give it one role.");
            }
        }
    }

    /** The table's columns that an experiment names as weights, trials or events. */
    static Stream<String> namedBy(Experiment experiment, Table table) {
        return Stream.of(experiment.weights(), experiment.trials(), experiment.event())
                .flatMap(Optional::stream)
                .flatMap(name -> table.find(name).stream())
                .map(Column::name);
    }

    private static boolean isNumber(Table table, String text) {
        return table.find(text).isEmpty() && RuleParser.number(text).isPresent();
    }

    private static int wholeTrials(String text) {
        double number = RuleParser.number(text).orElseThrow();
        if (number < 1 || number != (int) number) {
            throw new InputException("The number of trials is a whole number from 1 on, not " + text + ".");
        }
        return (int) number;
    }

    private static Optional<String> find(Table table, Optional<String> stated) {
        return stated.filter(name -> !name.equalsIgnoreCase(Experiment.NONE)
                        || table.find(name).isPresent())
                .map(name -> table.column(name).name());
    }

    private void refuseBoth(boolean both, String what, Setting first, Setting second) {
        if (both) {
            throw new InputException(StructuredMessage.of(
                    response + " cannot both " + what + ".",
                    Remedy.clear(first).after("Either"),
                    Remedy.clear(second).after("Or")));
        }
    }

    /** The names of the columns beside the response. None of them is an input. */
    List<String> names() {
        return Stream.of(weights, trials, event).flatMap(Optional::stream).toList();
    }

    private boolean hasTrials() {
        return trials.isPresent() || trialsInEach.isPresent();
    }

    /**
     * The rows' responses, as runs that have no inputs yet.
     *
     * @param rows each has a number or a limit for the response, and a value in each of the other columns
     * @param success the word for which a 1 stands, or the empty string
     * @throws InputException if a value is impossible, or nothing can be learnt from the values
     */
    Runs read(Table rows, String success, Remarks remarks) {
        NumberColumn column = (NumberColumn) rows.column(response);
        double[] values = IntStream.range(0, rows.rowCount())
                .mapToDouble(row -> limit(column, row).map(LimitText::value).orElse(column.value(row)))
                .toArray();
        Runs runs = Runs.of(
                        new double[0][],
                        values,
                        IntStream.range(0, values.length).map(rows::line).toArray())
                .withCensoring(censoring(rows, remarks));
        if (weights.isPresent()) {
            runs = runs.withWeights(numbers(
                    rows,
                    weights.get(),
                    weight -> weight >= 1e-100 && weight <= 1e100,
                    "a weight is a number above 0. Correct it, or exclude the run"));
            remarks.note("Each value of " + response + " counts as the mean of as many measurements as " + weights.get()
                    + " says.");
        }
        if (hasTrials()) {
            runs = shares(runs, rows, remarks);
        } else if (experiment.counts()) {
            runs = counts(runs, rows, remarks);
        } else if (isPassOrFail(runs, column, success)) {
            runs = runs.withKind(ResponseKind.PROPORTION);
            remarks.note(response + " is taken as pass or fail: the model predicts the chance of "
                    + (success.isEmpty() ? "a 1" : "'" + success + "'") + ", from 0 to 1.");
        }
        checkVaries(runs, column, success);
        return runs;
    }

    private boolean isPassOrFail(Runs runs, Column column, String success) {
        return experiment.trials().isEmpty()
                && !runs.isCensored()
                && (!success.isEmpty() || column.unit().isEmpty())
                && IntStream.range(0, runs.size()).allMatch(run -> runs.response(run) == 0 || runs.response(run) == 1);
    }

    private static Optional<LimitText> limit(Column column, int row) {
        return column.isMissing(row) ? LimitText.of(column.text(row)) : Optional.empty();
    }

    private List<Censoring> censoring(Table rows, Remarks remarks) {
        Column column = rows.column(response);
        Optional<EventColumn> events = event.map(name -> new EventColumn(rows, name));
        List<Censoring> sides = new ArrayList<>();
        for (int row = 0; row < rows.rowCount(); row++) {
            Censoring written = limit(column, row).map(LimitText::side).orElse(Censoring.NONE);
            boolean stopped = events.isPresent() && events.get().isStopped(row);
            if (events.isPresent() && written == (stopped ? Censoring.BELOW : Censoring.ABOVE)) {
                throw new InputException(
                        "Line " + rows.line(row) + ": " + response + " is " + column.text(row) + ", but "
                                + events.get().describe(row) + ", which says that the run "
                                + (stopped ? "was stopped early" : "reached its end")
                                + ". Correct one of them.");
            }
            if (written != Censoring.NONE && (hasTrials() || experiment.counts())) {
                throw new InputException(StructuredMessage.of(
                        "Line " + rows.line(row) + ": " + response + " is " + column.text(row)
                                + ", but a count must be exact.",
                        Remedy.clear(hasTrials() ? Setting.TRIALS : Setting.COUNTS)
                                .after("Write the number, or")));
            }
            sides.add(stopped ? Censoring.ABOVE : written);
        }
        if (!sides.contains(Censoring.NONE)) {
            throw onlyLimits(
                    response,
                    rows.line(0),
                    events.map(found -> found.describe(0)).orElse(response + " is " + column.text(0)));
        }
        for (Censoring side : List.of(Censoring.BELOW, Censoring.ABOVE)) {
            int first = sides.indexOf(side);
            if (first >= 0) {
                remarks.note("In " + Collections.frequency(sides, side) + " of " + sides.size() + " runs, " + response
                        + " is only known to lie " + (side == Censoring.BELOW ? "below" : "above")
                        + " a limit, as in line "
                        + rows.line(first) + ", where "
                        + (column.isMissing(first)
                                ? "it is " + column.text(first)
                                : events.orElseThrow().describe(first))
                        + ". They count as limits, not as values.");
            }
        }
        return sides;
    }

    /** The refusal of a response in which every run is censored. */
    static InputException onlyLimits(String response, int line, String example) {
        return new InputException("Every run gives only a limit for " + response + ", as in line " + line + ", where "
                + example + ". A fit needs some runs in which it was measured.");
    }

    private Runs counts(Runs runs, Table rows, Remarks remarks) {
        // A mean of counts need not be whole.
        numbers(
                rows,
                response,
                count -> count >= 0 && (weights.isPresent() || count == Math.rint(count)),
                "a count is a whole number from 0 on");
        remarks.note(response + " counts events, so its scatter grows with its mean, and no prediction is negative.");
        return runs.withKind(ResponseKind.COUNT);
    }

    private Runs shares(Runs runs, Table rows, Remarks remarks) {
        if (rows.column(response).unit().equals("%")) {
            throw new InputException(
                    response + " is in %, but with trials it must be the number of successes, such as 18"
                            + " for 18 of 20. Write those numbers in a column of their own.");
        }
        double[] sizes = trials.map(name -> numbers(
                        rows,
                        name,
                        size -> size >= 1 && size == Math.rint(size),
                        "a number of trials is a whole number from 1 on"))
                .orElseGet(() -> DoubleStream.generate(trialsInEach::getAsInt)
                        .limit(runs.size())
                        .toArray());
        double[] shares = numbers(
                rows,
                response,
                count -> count >= 0 && count == Math.rint(count),
                "a number of successes is a whole number from 0 on, such as 18 for 18 of 20");
        for (int run = 0; run < shares.length; run++) {
            if (shares[run] > sizes[run]) {
                throw new InputException("Line " + rows.line(run) + ": " + response + " is "
                        + Numbers.exact(shares[run])
                        + ", but there cannot be more successes than trials, which are " + Numbers.exact(sizes[run])
                        + trials.map(name -> " by " + name).orElse("") + ".");
            }
            shares[run] /= sizes[run];
        }
        remarks.note(response + " counts successes among "
                + trials.map(name -> "the trials in " + name)
                        .orElseGet(() -> Words.count(trialsInEach.getAsInt(), "trial"))
                + ". Predictions, rules and goals are about their share, from 0 to 1.");
        return runs.withResponses(shares).withWeights(sizes).withKind(ResponseKind.PROPORTION);
    }

    private static double[] numbers(Table rows, String name, DoublePredicate valid, String demand) {
        Column column = rows.column(name);
        double[] values = new double[column.size()];
        for (int row = 0; row < values.length; row++) {
            values[row] = column instanceof NumberColumn numbers
                    ? numbers.value(row)
                    : RuleParser.number(column.text(row)).orElse(Double.NaN);
            if (!valid.test(values[row])) {
                throw new InputException(
                        "Line " + rows.line(row) + ": " + name + " is " + column.text(row) + ", but " + demand + ".");
            }
        }
        return values;
    }

    private void checkVaries(Runs runs, Column column, String success) {
        double first = runs.response(0);
        if (IntStream.range(0, runs.size()).anyMatch(run -> runs.response(run) != first)) {
            return;
        }
        String value = hasTrials() && first != 0
                ? "a share of " + Numbers.brief(first)
                : runs.isCensored() ? Numbers.exact(first) : success.isEmpty() ? column.text(0) : success;
        throw new InputException("The response " + response + " is constant, " + value
                + " in every row used, so there is nothing to model.");
    }
}
