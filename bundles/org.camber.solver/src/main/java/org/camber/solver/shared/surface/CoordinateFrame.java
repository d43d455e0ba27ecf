package org.camber.solver.shared.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Runs;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;

/** The coordinates in which a polynomial is written: a scale for each input of a domain, and a link to its response. */
public record CoordinateFrame(Domain domain, List<UnitScale> inputs, LinkFunction response) {
    private static final int MAX_CELLS = 1024;

    public CoordinateFrame {
        inputs = List.copyOf(inputs);
    }

    /** Even scales that cover the domain and the runs. */
    public static CoordinateFrame covering(Domain domain, Runs runs) {
        List<UnitScale> inputs = new ArrayList<>();
        for (int j = 0; j < domain.size(); j++) {
            inputs.add(
                    domain.input(j) instanceof Factor.Numeric factor
                            ? UnitScale.even(factor.range().hull(runs.range(j)))
                            : UnitScale.IDENTITY);
        }
        return new CoordinateFrame(
                domain, inputs, UnitScale.even(domain.response().range()));
    }

    /** With the logarithm of each input that the domain puts on a logarithmic scale, unless a sum names it or its range is narrow. */
    public CoordinateFrame withStatedLogarithms() {
        List<UnitScale> scales = new ArrayList<>(inputs);
        for (int j = 0; j < scales.size(); j++) {
            Interval range = input(j).range();
            if (domain.isLogarithmic(j) && UnitScale.allowsLogarithm(range, 0) && !isInSum(j)) {
                scales.set(j, UnitScale.logarithmic(range, 0));
            }
        }
        return new CoordinateFrame(domain, scales, response);
    }

    /** The same, with a warning of each such input that stays linear because a sum names it. */
    public CoordinateFrame withStatedLogarithms(Remarks remarks) {
        IntStream.range(0, domain.size())
                .filter(j -> domain.isLogarithmic(j) && isInSum(j))
                .forEach(
                        j -> remarks.warn(
                                "The model takes " + domain.input(j).name()
                                        + " on a linear scale, and not on the logarithmic one that was stated: a limit on a sum names it."));
        return withStatedLogarithms();
    }

    public CoordinateFrame with(LinkFunction link) {
        return new CoordinateFrame(domain, inputs, link);
    }

    public UnitScale input(int index) {
        return inputs.get(index);
    }

    public boolean isNumeric(int input) {
        return domain.input(input) instanceof Factor.Numeric;
    }

    public double[] toUnit(double[] point) {
        double[] unit = new double[point.length];
        for (int j = 0; j < unit.length; j++) {
            unit[j] = inputs.get(j).toUnit(point[j]);
        }
        return unit;
    }

    /** The point in the table's units, kept inside the box that it came from. */
    public List<Double> fromUnit(double[] unit, List<Interval> box) {
        List<Double> point = new ArrayList<>();
        for (int j = 0; j < unit.length; j++) {
            Interval side = box.get(j);
            UnitScale scale = inputs.get(j);
            if (unit[j] <= scale.toUnit(side.low())) {
                point.add(side.low());
            } else {
                point.add(unit[j] >= scale.toUnit(side.high()) ? side.high() : side.clamp(scale.fromUnit(unit[j])));
            }
        }
        return point;
    }

    /**
     * The cells of a constraint's box. Two levels that it compares stay together in each, and so do the two sides of a forbidden
     * stretch that it differentiates across.
     */
    public List<Cell> cells(Constraint constraint) {
        return cells(constraint.box(), constraint.derivative(), constraint.derivative());
    }

    /** The same without any forbidden stretch. */
    List<Cell> allowedCells(Constraint constraint) {
        return cells(constraint.box(), constraint.derivative(), List.of());
    }

    /** What the region leaves of a box: at least one cell for each allowed combination of the categorical levels in it. */
    public List<Cell> cells(List<Interval> box) {
        return cells(box, List.of(), List.of());
    }

    private List<Cell> cells(List<Interval> box, List<Integer> differentiated, List<Integer> uninterrupted) {
        FeasibleRegion region = FeasibleRegion.of(domain);
        return byLevels(box, j -> !isNumeric(j) && !differentiated.contains(j)).stream()
                .flatMap(part -> region.withoutForbidden(part, uninterrupted).stream())
                .flatMap(part -> region.tightened(part).stream())
                .map(part -> new Cell(this, region, toUnit(part), differentiated))
                .toList();
    }

    private List<Interval> toUnit(List<Interval> box) {
        return IntStream.range(0, box.size())
                .mapToObj(j -> isNumeric(j)
                        ? Interval.spanning(
                                input(j).toUnit(box.get(j).low()),
                                input(j).toUnit(box.get(j).high()))
                        : box.get(j))
                .toList();
    }

    private static List<List<Interval>> byLevels(List<Interval> box, IntPredicate split) {
        double count = IntStream.range(0, box.size())
                .mapToDouble(j -> split.test(j) ? box.get(j).width() + 1 : 1)
                .reduce(1, (a, b) -> a * b);
        if (count > MAX_CELLS) {
            throw new InputException("A rule would have to be proved for " + Numbers.brief(count)
                    + " combinations of levels, and Camber takes at most " + MAX_CELLS
                    + ". Use fewer categorical inputs, or code those with two levels as 0 and 1.");
        }
        List<List<Interval>> parts = List.of(List.of());
        for (int j = 0; j < box.size(); j++) {
            Interval side = box.get(j);
            List<Interval> choices = split.test(j)
                    ? IntStream.rangeClosed((int) side.low(), (int) side.high())
                            .mapToObj(Interval::point)
                            .toList()
                    : List.of(side);
            List<List<Interval>> longer = new ArrayList<>();
            for (List<Interval> part : parts) {
                for (Interval choice : choices) {
                    List<Interval> extended = new ArrayList<>(part);
                    extended.add(choice);
                    longer.add(extended);
                }
            }
            parts = longer;
        }
        return parts;
    }

    /** Whether the region ties an input to others by a sum. It then needs an even scale, on which that sum is linear. */
    public boolean isInSum(int input) {
        return FeasibleRegion.of(domain).linearLimits().stream()
                .anyMatch(limit -> limit.weights().get(input) != 0);
    }
}
