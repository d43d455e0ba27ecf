package org.camber.solver.shared.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.design.LinearLimit;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.region.SumLimit;
import org.camber.solver.shared.algebra.AffineForm;
import org.camber.solver.shared.algebra.HalfSpaces;
import org.camber.solver.shared.algebra.Vectors;

/**
 * The part of a box that lies in a domain's region, with one level of each categorical input. Searches and proofs see the box
 * stretched to the cube.
 *
 * <p>A mixture's sum takes one component's axis away: that component follows from the others, and its range becomes two of the
 * half-spaces. It is the widest one, so that no rounding is magnified. A limit on a logarithmic input is not linear on the cube.
 * It is widened until it is, which is on the safe side.
 */
public final class Cell {
    /** A dependent component this close to an end of its range lies there. */
    private static final double AT_END = 1e-11;

    /** The parts of a cell overlap by this share of the mixture's total, which is far more than any rounding. */
    private static final double OVERLAP = 1e-9;

    /** A move by this share of a side tells whether a direction leads into the cell. */
    private static final double SHORT_MOVE = 1e-6;

    private final CoordinateFrame frame;
    private final FeasibleRegion region;
    private final List<Interval> box;
    private final Comparator<Integer> preference;

    private final Optional<Dependent> dependent;
    private final HalfSpaces limits;

    /**
     * The component that follows from the others.
     *
     * @param form its coordinate on the cube
     * @param error a bound on that form's rounding
     */
    record Dependent(int axis, AffineForm form, double error) {}

    /**
     * The cell of a box in unit coordinates.
     *
     * @param differentiated inputs that keep their axes if they can
     */
    Cell(CoordinateFrame frame, FeasibleRegion region, List<Interval> box, List<Integer> differentiated) {
        this(frame, region, box, Comparator.comparing(input -> !differentiated.contains(input)));
    }

    /** Takes the order in which components are chosen as the dependent one, the last first. */
    private Cell(CoordinateFrame frame, FeasibleRegion region, List<Interval> box, Comparator<Integer> preference) {
        this.frame = frame;
        this.region = region;
        this.box = List.copyOf(box);
        this.preference = preference;

        dependent = region.mixture().filter(this::isEven).flatMap(this::findDependent);
        List<AffineForm> slacks = new ArrayList<>();
        dependent.ifPresent(found -> {
            slacks.add(found.form().affine(1, 1 + found.error()));
            slacks.add(found.form().affine(-1, 1 + found.error()));
        });
        for (SumLimit sum : region.limits()) {
            addSlack(sum.limit(), 1, sum.limit().limits().low() - sum.slack(), slacks);
            addSlack(sum.limit(), -1, sum.limit().limits().high() + sum.slack(), slacks);
        }

        limits = HalfSpaces.of(slacks);
    }

    private boolean isEven(Components mixture) {
        return mixture.inputs().stream().allMatch(input -> frame.input(input).isLinear());
    }

    private Optional<Dependent> findDependent(Components mixture) {
        return mixture.inputs().stream()
                .filter(input -> !box.get(input).isPoint())
                .max(preference.thenComparingDouble(input -> ownValue(input).reach()))
                .map(axis -> {
                    AffineForm rest =
                            new AffineForm(mixture.total() - ownValue(axis).constant(), new double[box.size()]);
                    double size = mixture.total();
                    for (int input : mixture.inputs()) {
                        rest = input == axis ? rest : rest.plus(-1, ownValue(input));
                        size += magnitude(input);
                    }
                    double radius = ownValue(axis).reach();
                    return new Dependent(axis, rest.affine(1 / radius, 0), rounding(size) / radius);
                });
    }

    private double rounding(double size) {
        return UnitScale.UNIT_ERROR * size + 4 * box.size() * Vectors.ROUNDOFF * size;
    }

    /** No number that goes into an input's value in the table's units is larger. */
    private double magnitude(int input) {
        UnitScale scale = frame.input(input);
        Interval side = box.get(input);
        return Math.abs(scale.range().low())
                + Math.abs(scale.range().high())
                + Math.abs(scale.fromUnit(side.low()))
                + Math.abs(scale.fromUnit(side.high()));
    }

    /** The value of an input on an even scale, in the table's units, along its own axis. */
    private AffineForm ownValue(int input) {
        return inUnits(input, AffineForm.variable(box.size(), input));
    }

    private AffineForm inUnits(int input, AffineForm coordinate) {
        UnitScale scale = frame.input(input);
        Interval side = box.get(input);
        return coordinate.affine(scale.radius() * side.width() / 2, scale.fromUnit(side.at(0.5)));
    }

    /** The value of an input on an even scale, in the table's units, on the cube. */
    AffineForm value(int input) {
        return dependent
                .filter(found -> found.axis() == input)
                .map(found -> inUnits(input, found.form()))
                .orElseGet(() -> ownValue(input));
    }

    private void addSlack(LinearLimit limit, int sign, double bound, List<AffineForm> slacks) {
        if (Double.isInfinite(bound)) {
            return;
        }
        AffineForm slack = new AffineForm(-sign * bound, new double[box.size()]);
        double size = Math.abs(bound);
        for (int j = 0; j < box.size(); j++) {
            double weight = sign * limit.weights().get(j);
            if (weight != 0) {
                UnitScale scale = frame.input(j);
                slack = scale.isLinear()
                        ? slack.plus(weight, value(j))
                        : slack.affine(
                                1,
                                Math.max(
                                        weight * scale.fromUnit(box.get(j).low()),
                                        weight * scale.fromUnit(box.get(j).high())));
                size += Math.abs(weight) * magnitude(j) * (scale.isLinear() ? 1 : 1 + Math.abs(scale.radius()));
            }
        }
        double inherited = dependent
                .map(found -> Math.abs(limit.weights().get(found.axis()))
                        * found.error()
                        * ownValue(found.axis()).reach())
                .orElse(0.0);
        slacks.add(slack.affine(1, rounding(size) + 2 * inherited));
    }

    /** The cell of another box in the same region. */
    public Cell on(List<Interval> other) {
        return new Cell(frame, region, other, preference);
    }

    /**
     * Cells that cover this one: for each component, a box around the blends in which it lies farthest above its lower bound. It is the dependent
     * one there, so that every face on which a component is at its lower bound is a face of the cube. A proof gets much further with
     * those than with slanted ones. Empty where there is nothing to gain.
     */
    List<Cell> byMainComponent() {
        List<Integer> varying = dependent.isEmpty()
                ? List.of()
                : region.mixture().orElseThrow().inputs().stream()
                        .filter(input -> !box.get(input).isPoint())
                        .toList();
        if (varying.size() < 3) {
            return List.of();
        }
        Components mixture = region.mixture().orElseThrow();
        double free = mixture.total()
                - mixture.inputs().stream().mapToDouble(this::lowest).sum();
        double overlap = OVERLAP * mixture.total();
        List<Cell> parts = new ArrayList<>();
        for (int main : varying) {
            double width = 2 * ownValue(main).reach();
            double least = free / varying.size() - overlap;
            if (least < width) {
                List<Interval> narrowed = new ArrayList<>(box);

                narrowed.set(
                        main,
                        new Interval(aboveLowest(main, least), box.get(main).high()));
                for (int other : varying) {
                    if (other != main) {
                        narrowed.set(
                                other,
                                new Interval(
                                        box.get(other).low(), aboveLowest(other, Math.min(free / 2, width) + overlap)));
                    }
                }
                parts.add(new Cell(frame, region, narrowed, Comparator.comparing(input -> input == main)));
            }
        }
        return parts;
    }

    private double lowest(int input) {
        return frame.input(input).fromUnit(box.get(input).low());
    }

    private double aboveLowest(int input, double distance) {
        return box.get(input)
                .clamp(box.get(input).low() + distance / frame.input(input).radius());
    }

    CoordinateFrame frame() {
        return frame;
    }

    /** In unit coordinates. */
    public List<Interval> box() {
        return box;
    }

    /** What the region leaves of the cube. */
    public HalfSpaces limits() {
        return limits;
    }

    Optional<Components> mixture() {
        return region.mixture();
    }

    Optional<Dependent> dependent() {
        return dependent;
    }

    /** Whether a linear program finds no point in it. That proves nothing. */
    public boolean seemsEmpty() {
        return !limits.isEmpty() && limits.centre(box.size()).isEmpty();
    }

    /** The point of the box that a point of the cube stands for. */
    public double[] toBox(double[] local) {
        double[] unit = new double[local.length];
        Arrays.setAll(unit, j -> box.get(j).at((local[j] + 1) / 2));
        dependent.ifPresent(found -> {
            double coordinate = found.form().at(local);
            coordinate = Math.abs(coordinate) > 1 - AT_END ? Math.signum(coordinate) : coordinate;
            unit[found.axis()] = box.get(found.axis()).at((coordinate + 1) / 2);
        });
        return unit;
    }

    /** The point of the cube that stands for the nearest point of the box. */
    public double[] toCube(double[] unit) {
        double[] local = new double[unit.length];
        for (int j = 0; j < local.length; j++) {
            Interval side = box.get(j);
            local[j] = side.isPoint() ? 0 : 2 * (side.clamp(unit[j]) - side.low()) / side.width() - 1;
        }
        return local;
    }

    /** Whether a point in unit coordinates lies in the cell, once it is moved into the box. */
    public boolean admits(double[] unit) {
        return limits.contain(toCube(unit));
    }

    /**
     * Whether a move from within a face of the box, towards one side of an axis, stays in the cell. Along a component, the others
     * keep their proportions, and so may leave their ranges.
     */
    public boolean canLeave(List<Interval> face, int axis, int side) {
        if (face.get(axis).low()
                == (side > 0 ? box.get(axis).high() : box.get(axis).low())) {
            return false;
        }
        if (dependent.isEmpty() && limits.isEmpty()) {
            return true;
        }
        Cell start = on(face);
        return (start.limits.isEmpty() ? Optional.of(new double[box.size()]) : start.limits.centre(box.size()))
                .map(centre -> moved(
                        start.toBox(centre),
                        axis,
                        side * SHORT_MOVE * box.get(axis).width()))
                .filter(unit ->
                        IntStream.range(0, unit.length).allMatch(j -> box.get(j).contains(unit[j])))
                .filter(this::admits)
                .isPresent();
    }

    private double[] moved(double[] unit, int axis, double step) {
        double[] moved = unit.clone();
        region.mixture().filter(mixture -> mixture.contains(axis)).ifPresent(mixture -> {
            UnitScale own = frame.input(axis);
            double share = step * own.radius() / (mixture.total() - own.fromUnit(unit[axis]));
            mixture.inputs()
                    .forEach(j -> moved[j] -= share
                            * frame.input(j).fromUnit(unit[j])
                            / frame.input(j).radius());
        });
        moved[axis] = unit[axis] + step;
        return moved;
    }
}
