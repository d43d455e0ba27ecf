package org.camber.doe.internal.kinds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.fit.Option;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Words;

/** Columns of a {@link TaguchiArray}: of the one that is named, or else of the smallest that keeps the factors' levels balanced. */
public final class OrthogonalArray extends BuiltInDesignKind {
    private static final String SMALLEST = "smallest";
    private static final int MAX_LISTED = 6;

    public OrthogonalArray() {
        super(
                "orthogonal-array",
                "Orthogonal array",
                "Taguchi's L4 to L27, which screen the main effects of factors with two to six levels.");
    }

    private static Option.Choice array() {
        return new Option.Choice(
                "array",
                "Array",
                "The array by its name, or the smallest that holds the factors.",
                SMALLEST,
                Stream.concat(
                                Stream.of(SMALLEST),
                                Stream.of(TaguchiArray.values()).map(TaguchiArray::name))
                        .toList());
    }

    private static Option.Numeric levels() {
        return new Option.Numeric(
                "levels",
                "Levels",
                "Evenly spaced values for each factor that is given as a range.",
                "as the array has",
                new Interval(2, 4),
                true);
    }

    @Override
    public List<Option> options() {
        return List.of(array(), levels());
    }

    /** How each array that holds the factors would do so, the smallest first. */
    static List<ColumnAssignment> fitting(DesignRequest request) {
        List<Integer> wanted = wantedLevels(request);
        return Stream.of(TaguchiArray.values())
                .flatMap(array -> ColumnAssignment.first(array, wanted).stream())
                .toList();
    }

    private static List<Integer> wantedLevels(DesignRequest request) {
        int ofRanges = (int) levels().in(request.options()).orElse(0);
        return SettableValues.of(request.factors()).stream()
                .map(settable -> settable.hasMiddle() && settable.levels().isEmpty()
                        ? (int) Math.min(ofRanges, settable.count())
                        : (int) settable.count())
                .toList();
    }

    @Override
    public Layout generate(DesignRequest request, Progress progress) {
        ColumnAssignment assignment = choose(request).best();
        List<SettableValues> settables = SettableValues.of(request.factors());
        List<double[]> values = IntStream.range(0, settables.size())
                .mapToObj(j -> FactorialCrossing.values(
                        settables.get(j), assignment.levels().get(j)))
                .toList();
        List<double[]> points = IntStream.range(0, assignment.array().runs())
                .mapToObj(run -> IntStream.range(0, values.size())
                        .mapToDouble(j -> values.get(j)[assignment.level(run, j)])
                        .toArray())
                .toList();
        long[] words = assignment.words();
        List<Integer> ranges = IntStream.range(0, values.size())
                .filter(j -> settables.get(j).hasMiddle())
                .boxed()
                .toList();
        boolean curved = !ranges.isEmpty() && ranges.stream().allMatch(j -> values.get(j).length > 2);
        Layout layout = Layout.of(
                "orthogonal array " + assignment.array(),
                points,
                words[3] + words[4] > 0
                        ? Layout.Order.LINEAR
                        : curved ? Layout.Order.QUADRATIC : Layout.Order.INTERACTIONS);
        List<String> names = Names.of(request.factors());
        List<String> notes = columnNotes(assignment, names);
        OptionalInt resolution = IntStream.range(1, words.length)
                .filter(length -> words[length] > 0)
                .findFirst();
        if (resolution.isEmpty()) {
            return layout.withNotes(notes);
        }
        if (assignment.array() != TaguchiArray.L12
                && assignment.columns().stream().allMatch(column -> column.levels() == 2)) {
            return layout.withNotes(notes)
                    .withAliases(
                            resolution.getAsInt(),
                            new TwoFactorAliases(
                                            names,
                                            TwoLevelRuns.of(request.factors(), points)
                                                    .signs())
                                    .chains());
        }
        notes.addAll(aliasNotes(assignment, names));
        return layout.withNotes(notes);
    }

    private ColumnAssignment choose(DesignRequest request) {
        List<ColumnAssignment> fitting = fitting(request);
        if (fitting.isEmpty()) {
            throw new InputException("No array up to L27 holds " + factorsInWords(request)
                    + ". Take d-optimal with the linear model, which holds any factors.");
        }
        ColumnAssignment usual = Collections.min(
                fitting, Comparator.comparingInt(each -> each.unbalanced().size()));
        String name = array().in(request.options());
        List<ColumnAssignment> allowed = fitting.stream()
                .filter(each ->
                        name.equals(SMALLEST) || name.equals(each.array().name()))
                .toList();
        if (allowed.isEmpty()) {
            throw new InputException(
                    name + " holds " + TaguchiArray.valueOf(name).capacity() + ". For " + factorsInWords(request)
                            + ", take " + usual.array() + ".");
        }
        List<Integer> sizes = allowed.stream().map(each -> each.array().runs()).toList();
        return allowed.get(sizes.indexOf(
                size(request, sizes, name.equals(SMALLEST) ? usual.array().runs() : sizes.get(0))));
    }

    private static String factorsInWords(DesignRequest request) {
        Map<Integer, Long> counts = wantedLevels(request).stream()
                .collect(Collectors.groupingBy(levels -> levels, TreeMap::new, Collectors.counting()));
        return Words.list(counts.entrySet().stream()
                .map(entry -> Words.count(entry.getValue(), "factor")
                        + (entry.getKey() == 0 ? " with a range" : " of " + entry.getKey() + " levels"))
                .toList());
    }

    private static List<String> columnNotes(ColumnAssignment assignment, List<String> names) {
        List<String> notes = new ArrayList<>();
        notes.add(IntStream.range(0, names.size())
                .mapToObj(j -> names.get(j) + " in "
                        + assignment.columns().get(j).numbers().stream()
                                .map(String::valueOf)
                                .collect(Collectors.joining("+")))
                .collect(Collectors.joining(", ", "Columns of " + assignment.array() + ": ", ".")));
        if (!assignment.unbalanced().isEmpty()) {
            notes.add("The array has more levels than "
                    + Words.list(
                            assignment.unbalanced().stream().map(names::get).toList())
                    + ", so the first level is run more often than the last. The main effects stay independent.");
        }
        return notes;
    }

    private static List<String> aliasNotes(ColumnAssignment assignment, List<String> names) {
        List<String> aliased = new ArrayList<>();
        List<String> free = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            for (int j = i + 1; j < names.size(); j++) {
                int first = i;
                int second = j;
                List<String> biased = IntStream.range(0, names.size())
                        .filter(third -> third != first && third != second && assignment.aliases(first, second, third))
                        .mapToObj(names::get)
                        .toList();
                String interaction = names.get(i) + "*" + names.get(j);
                if (biased.isEmpty()) {
                    free.add(interaction);
                } else {
                    aliased.add(interaction + " is partly aliased with " + Words.list(biased) + ".");
                }
            }
        }
        if (aliased.isEmpty()) {
            return List.of("The main effects are free of the interactions of two factors.");
        }
        return aliased.size() <= MAX_LISTED
                ? aliased
                : List.of(
                        "Every interaction of two factors"
                                + (free.isEmpty() ? "" : ", except " + Words.list(free) + ",")
                                + " is partly aliased with main effects. Those can be trusted only if the interactions are small.");
    }
}
