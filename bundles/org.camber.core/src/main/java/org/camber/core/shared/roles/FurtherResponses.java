package org.camber.core.shared.roles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.TextColumn;

/**
 * Tells inputs from further responses. A table mostly lists settings first and results last, or else the other way round.
 * Settings recur and are independent of each other; results follow them, and a plan is complete without them.
 */
final class FurtherResponses {
    /** More columns than these are too many to be inputs anyway. */
    private static final int MAX_COMPARED = 60;

    private static final int MAX_PLAIN_LEVELS = 3;

    private final Candidates candidates;
    private final Column response;
    private final List<Column> settings;
    private final Set<Column> inputs = new HashSet<>();
    private final Set<Column> results = new HashSet<>();
    private final List<Column> doubtful = new ArrayList<>();

    FurtherResponses(Candidates candidates) {
        this.candidates = candidates;
        response = candidates.response();
        List<Column> side = candidates.besides(List.of());
        List<Column> few = factors(side);
        List<? extends Column> components = ComponentSum.among(side);
        // A value that is measured once for each setting recurs evenly too.
        settings = side.stream()
                .filter(column -> few.contains(column)
                        || components.contains(column)
                        || (ColumnValues.isBalanced(column) && !ColumnValues.determine(few, column)))
                .toList();
    }

    /**
     * The columns with a few levels. A rating or a coarse measurement may have few too. So after a plan, numbers count only if
     * they are balanced, or if they come next and fit into it or have no more than three levels.
     */
    private List<Column> factors(List<Column> side) {
        List<Column> factors = new ArrayList<>();
        boolean plan = false;
        boolean next = true;
        for (Column column : side) {
            boolean few = candidates.hasLevels(column);
            List<Column> wider =
                    Stream.concat(factors.stream(), Stream.of(column)).toList();
            boolean fits =
                    few && next && wider.size() > 1 && wider.size() < MAX_COMPARED && ColumnValues.formPlan(wider);
            if (few
                    && (!plan
                            || fits
                            || column instanceof TextColumn
                            || ColumnValues.isBalanced(column)
                            || (next && ColumnValues.levels(column).length <= MAX_PLAIN_LEVELS))) {
                factors.add(column);
                plan = fits;
            } else {
                next = false;
            }
        }
        return factors;
    }

    /** Leaves out the further responses, and returns the columns that stay in doubt. */
    List<Column> leave() {
        List<Column> side = candidates.besides(List.of());
        List<Column> beyond = Candidates.without(candidates.open(), side);
        int[] certain = IntStream.range(0, side.size())
                .filter(j -> settings.contains(side.get(j)) || candidates.isKnown(side.get(j)))
                .toArray();
        int to = certain.length == 0 ? 0 : certain[certain.length - 1] + 1;
        boolean responseFirst = candidates.leading().isEmpty();
        int from = responseFirst && to > 0 ? certain[0] : 0;
        if (to > 0 && settings.equals(side.subList(from, to))) {
            List<Column> before = new ArrayList<>(side.subList(0, from));
            Collections.reverse(before);
            besideSettings(before);
            besideSettings(side.subList(to, side.size()));
        } else {
            namedResults(side, responseFirst ? 0 : to);
        }
        followers(Candidates.without(side, results));
        List<Column> kept = Candidates.without(side, results);
        ColumnRegression regression = candidates.regression(kept);
        beyond.forEach(column -> afterResponse(column, regression, settings.containsAll(kept)));
        results.forEach(column -> candidates.leave(column, Candidates.RESPONSE));
        say(results, "a further response", "further responses");
        say(inputs, "an input, not a further response", "inputs, not further responses");
        return doubtful;
    }

    /**
     * Where measured inputs are independent of each other, as in a space-filling plan, the columns after them that follow them
     * closely are results. Among inputs that depend on each other, that is only a hint.
     */
    private void followers(List<Column> columns) {
        int last = columns.size() - 1;
        Predicate<Column> open =
                column -> !settings.contains(column) && !candidates.isKnown(column) && !doubtful.contains(column);
        if (last < 1 || last >= MAX_COMPARED || !open.test(columns.get(last))) {
            return;
        }
        IntFunction<ColumnRegression.Gain> follows =
                j -> candidates.regression(columns.subList(0, j)).explains(columns.get(j));
        int first = IntStream.range(1, last)
                .filter(j -> follows.apply(j).isSignificant())
                .findFirst()
                .orElse(last);
        List<Column> rest = columns.subList(first, last + 1);
        ColumnRegression regression = candidates.regression(columns.subList(0, first));
        if (first > 1
                && follows.apply(first).isClose()
                && rest.stream()
                        .allMatch(open.and(column -> regression.explains(column).isStrong()))) {
            inputs.removeAll(rest);
            results.addAll(rest);
        } else if (follows.apply(last).isClose()) {
            inputs.add(columns.get(last));
        }
    }

    private void say(Set<Column> chosen, String one, String several) {
        List<Column> columns =
                candidates.table().columns().stream().filter(chosen::contains).toList();
        if (!columns.isEmpty()) {
            candidates.assume("Camber took " + Words.list(Names.of(columns)) + " for "
                    + (columns.size() == 1 ? one : several) + ".");
        }
    }

    /** Judges the columns of many values that border on the settings, the nearest first. */
    private void besideSettings(List<Column> columns) {
        boolean plan = ColumnValues.formPlan(settings)
                && settings.stream()
                        .allMatch(column -> candidates.hasLevels(column) || ColumnValues.isBalanced(column));
        ColumnRegression regression = candidates.regression(settings);
        boolean complete = plan && settings.size() > 1;
        boolean numeric = settings.stream().anyMatch(NumberColumn.class::isInstance);
        // Inputs may follow a material, say, and do so closely where its levels were not planned.
        Predicate<Column> startsResults = column -> ColumnNames.namesResult(column)
                || ((plan && (complete || numeric))
                        ? regression.explains(column).isSignificant()
                        : (plan || settings.size() > 1)
                                && regression.explains(column).isStrong());
        List<Column> near = columns.stream().takeWhile(startsResults.negate()).toList();
        if (complete && !near.stream().allMatch(ColumnValues::areRound)) {
            likelyResults(near, settings);
        } else if (numeric
                || near.stream().anyMatch(column -> regression.explains(column).isSignificant())) {
            inputs.addAll(near);
        }
        likelyResults(
                columns.subList(near.size(), columns.size()),
                Stream.concat(settings.stream(), Candidates.without(near, results).stream())
                        .toList());
    }

    /** Without a plan, a name may tell where the results start. If the first column has such a name, they are all properties. */
    private void namedResults(List<Column> side, int from) {
        List<Column> open = Candidates.without(side.subList(from, side.size()), settings).stream()
                .filter(column -> !candidates.isKnown(column))
                .toList();
        List<Column> named = candidates.leading().isEmpty()
                ? open.stream().filter(ColumnNames::namesResult).toList()
                : open.stream()
                        .dropWhile(column -> !ColumnNames.namesResult(column))
                        .toList();
        if (named.size() < side.size()) {
            likelyResults(named, Candidates.without(side, named));
        }
    }

    /**
     * Columns that follow the inputs are results. So are those that say nothing about the response, which it costs nothing to
     * leave out. One that is independent of the inputs, and explains the response together with them, is an input.
     */
    private void likelyResults(List<Column> columns, List<Column> certain) {
        ColumnRegression regression = candidates.regression(certain);
        List<Column> free = columns.stream()
                .filter(column -> !regression.explains(column).isSignificant())
                .toList();
        if (!regression.gainFrom(free, response).isSignificant()) {
            results.addAll(columns);
            return;
        }
        results.addAll(Candidates.without(columns, free));
        boolean independent = free.stream()
                .allMatch(column -> regression.explains(column).isAbsent() && !ColumnNames.namesResult(column));
        boolean together =
                candidates.regression(free).gainFrom(certain, response).isSignificant();
        (independent && together ? inputs : doubtful).addAll(free);
    }

    /** What comes after the response is a result, unless it looks planned or is all that explains the response. */
    private void afterResponse(Column column, ColumnRegression regression, boolean planned) {
        boolean levels = candidates.hasLevels(column);
        if (levels && GroupLabels.areLikely(column, candidates.all()) && GroupLabels.recur(column)) {
            doubtful.add(column);
        } else if (!levels && planned) {
            candidates.leave(column, Candidates.RESPONSE);
        } else if (regression.explains(column).isSignificant()) {
            results.add(column);
        } else if (levels
                && ColumnValues.isBalanced(column)
                && regression.explains(column).share() <= 0) {
            inputs.add(column);
        } else {
            boolean needed = regression.gainFrom(List.of(column), response).isSignificant()
                    && (levels || regression.explains(response).isAbsent());
            (needed ? doubtful : results).add(column);
        }
    }
}
