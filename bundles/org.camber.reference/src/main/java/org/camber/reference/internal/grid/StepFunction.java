package org.camber.reference.internal.grid;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Surface;
import org.camber.core.model.Verdict;
import org.camber.core.shared.json.Json;

/**
 * A function that is constant on each cell of a grid. Its values are whole multiples of one power of two, so that they
 * pack well, the saved model is exactly the fitted one, and their differences have no rounding error.
 */
final class StepFunction implements Surface {
    /** Values are resolved to so many bits of the response's range: more on a grid whose file is small anyway. */
    private static final int FINE_BITS = 36;

    private static final int COARSE_BITS = 20;
    private static final int MAX_FINE_POINTS = 20_000;

    /** No value is more than 2 to this power of the resolution, which leaves room for sums of four. */
    private static final int MAX_BITS = 50;

    private final RegularGrid grid;
    private final double[] values;
    private final int exponent;
    private final String origin;

    private StepFunction(RegularGrid grid, double[] values, int exponent, String origin) {
        this.grid = grid;
        this.values = values;
        this.exponent = exponent;
        this.origin = origin;
    }

    /**
     * The function with these values, cut to some bounds and rounded. Neither changes their order.
     *
     * @param origin the description of the surface that they come from
     */
    static StepFunction of(RegularGrid grid, double[] values, Interval bounds, String origin) {
        double largest = Arrays.stream(values)
                .map(value -> Math.abs(bounds.clamp(value)))
                .max()
                .orElseThrow();
        int bits = values.length <= MAX_FINE_POINTS ? FINE_BITS : COARSE_BITS;
        int exponent = Math.max(
                Math.getExponent(grid.domain().response().range().width()) - bits,
                Math.getExponent(largest) + 2 - MAX_BITS);
        double step = Math.scalb(1.0, exponent);
        double lowest = Math.ceil(bounds.low() / step);
        double highest = Math.floor(bounds.high() / step);
        double[] rounded = Arrays.stream(values)
                .map(value -> step * Math.max(lowest, Math.min(highest, Math.rint(value / step))) + 0.0)
                .toArray();
        return new StepFunction(grid, rounded, exponent, origin);
    }

    static StepFunction read(Json json, Domain domain) {
        int size = json.integer("grid");
        Json.require(
                "grid",
                size >= 2
                        && size <= RegularGrid.MAX_VALUES
                        && RegularGrid.points(domain, size) <= RegularGrid.MAX_POINTS);
        int exponent = json.integer("exponent");
        Json.require("exponent", Math.abs(exponent) <= Double.MAX_EXPONENT / 2);
        RegularGrid grid = new RegularGrid(domain, size);
        long[] numbers = LatticeEncoding.unpack(grid.lattice(), json.text("values"));
        long most = 1L << MAX_BITS;
        Json.require("values", Arrays.stream(numbers).allMatch(number -> -most <= number && number <= most));
        double[] values = Arrays.stream(numbers)
                .mapToDouble(number -> Math.scalb((double) number, exponent))
                .toArray();
        return new StepFunction(grid, values, exponent, json.text("reference"));
    }

    @Override
    public JsonObject toJson() {
        long[] numbers = Arrays.stream(values)
                .mapToLong(value -> (long) Math.scalb(value, -exponent))
                .toArray();
        JsonObject json = new JsonObject();
        json.addProperty("reference", origin);
        json.addProperty("grid", grid.values());
        json.addProperty("exponent", exponent);
        json.addProperty("values", LatticeEncoding.pack(grid.lattice(), numbers));
        return json;
    }

    @Override
    public double predict(double... point) {
        return Arrays.stream(point).anyMatch(Double::isNaN) ? Double.NaN : values[grid.node(point)];
    }

    @Override
    public int terms() {
        return values.length;
    }

    @Override
    public String description() {
        return IntStream.range(0, grid.lattice().axes())
                .mapToObj(axis -> Integer.toString(grid.lattice().size(axis)))
                .collect(Collectors.joining(" × ", "step function on ", " points, from a " + origin));
    }

    @Override
    public boolean comparesLevels() {
        return true;
    }

    @Override
    public List<Verdict> check(List<Constraint> constraints, Progress progress) {
        return constraints.stream()
                .map(constraint -> {
                    progress.checkCancelled();
                    return StepFunctionVerifier.decide(grid, values, constraint);
                })
                .toList();
    }
}
