package org.camber.doe.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Words;

/** The domain on which several models all hold, with their inputs joined by name. It converts points to and from each model's own. */
final class SharedDomain {
    private final List<Factor> inputs;
    private final RowSelections selections;
    private final List<String> notes;

    /** For each model and each of its inputs, the index here. */
    private final int[][] places;

    /** For each model and each of its categorical inputs, its own index of each level here. */
    private final int[][][] levels;

    /**
     * Joins the models' domains.
     *
     * @throws InputException if there is no model, or the models do not fit together
     */
    SharedDomain(List<Model> models) {
        inputs = new ArrayList<>();
        notes = new ArrayList<>();
        if (models.isEmpty()) {
            throw new InputException("Choose at least one model.");
        }
        models.forEach(model -> model.domain().inputs().forEach(this::merge));
        selections = new RowSelections(models);
        inputs.replaceAll(selections::narrow);
        inputs.stream().flatMap(selections::notes).forEach(notes::add);
        Set<String> taken = new HashSet<>(Names.of(inputs));
        for (Model model : models) {
            String name = model.domain().response().name();
            if (!taken.add(name)) {
                throw new InputException(
                        Names.of(inputs).contains(name)
                                ? name + " is one model's response and another's input. Fit the second without it."
                                : "Two of the models predict " + name + ". Keep one of them.");
            }
        }
        places = models.stream()
                .map(model -> model.domain().inputs().stream()
                        .mapToInt(input -> Names.of(inputs).indexOf(input.name()))
                        .toArray())
                .toArray(int[][]::new);
        levels = models.stream()
                .map(model ->
                        model.domain().inputs().stream().map(this::ownLevels).toArray(int[][]::new))
                .toArray(int[][][]::new);
        for (Factor input : inputs) {
            if (selections.notes(input).findAny().isEmpty()
                    && models.stream()
                            .flatMap(model -> model.domain().inputs().stream())
                            .anyMatch(own -> own.name().equals(input.name())
                                    && !own.range().equals(input.range()))) {
                notes.add(
                        "The models differ in their domain of " + input.name() + ". Only what they share is searched: "
                                + (input instanceof Factor.Categorical categorical
                                        ? Words.list(categorical.levels())
                                        : input.range())
                                + ".");
            }
        }
    }

    private void merge(Factor input) {
        int index = Names.of(inputs).indexOf(input.name());
        if (index < 0) {
            inputs.add(input);
            return;
        }
        Factor known = inputs.get(index);
        String unit = known.unit().isEmpty() ? input.unit() : known.unit();
        if (!input.unit().isEmpty() && !input.unit().equals(unit)) {
            throw new InputException("One model takes " + input.name() + " in " + unit + " and another in "
                    + input.unit() + ". Camber converts nothing: fit both in one unit.");
        }
        if (known instanceof Factor.Categorical first && input instanceof Factor.Categorical second) {
            List<String> common =
                    first.levels().stream().filter(second.levels()::contains).toList();
            if (common.isEmpty()) {
                throw new InputException(
                        "The models have no level of " + input.name() + " in common. Use them one at a time.");
            }
            inputs.set(index, new Factor.Categorical(input.name(), unit, common, List.of()));
        } else if (known instanceof Factor.Numeric && input instanceof Factor.Numeric) {
            Interval common = known.range()
                    .intersection(input.range())
                    .filter(range -> !range.isPoint())
                    .orElseThrow(() -> new InputException("The models have no range of " + input.name()
                            + " in common: one holds on " + known.range() + " and another on " + input.range()
                            + ". Use them one at a time, or fit one on a wider domain."));
            inputs.set(index, new Factor.Numeric(input.name(), unit, common));
        } else {
            throw new InputException(
                    input.name() + " is a number in one model and a category in another. Fit both alike.");
        }
    }

    private int[] ownLevels(Factor own) {
        return own instanceof Factor.Categorical mine
                        && inputs.get(Names.of(inputs).indexOf(own.name())) instanceof Factor.Categorical shared
                ? shared.levels().stream().mapToInt(mine.levels()::indexOf).toArray()
                : new int[0];
    }

    List<Factor> inputs() {
        return List.copyOf(inputs);
    }

    RowSelections selections() {
        return selections;
    }

    /** Where this domain is narrower than a model's. */
    List<String> notes() {
        return List.copyOf(notes);
    }

    /** A point as one model takes it. */
    double[] pointOf(int model, double[] point) {
        double[] own = new double[places[model].length];
        for (int j = 0; j < own.length; j++) {
            double value = point[places[model][j]];
            own[j] = levels[model][j].length == 0 ? value : levels[model][j][(int) value];
        }
        return own;
    }

    /** One model's point as a point here. An input that it lacks, or a level that is not shared, is NaN. */
    double[] pointFrom(int model, double[] own) {
        double[] point = new double[inputs.size()];
        Arrays.fill(point, Double.NaN);
        for (int j = 0; j < own.length; j++) {
            int[] mine = levels[model][j];
            double value = own[j];
            point[places[model][j]] = mine.length == 0
                    ? value
                    : IntStream.range(0, mine.length)
                            .filter(level -> mine[level] == value)
                            .asDoubleStream()
                            .findFirst()
                            .orElse(Double.NaN);
        }
        return point;
    }
}
