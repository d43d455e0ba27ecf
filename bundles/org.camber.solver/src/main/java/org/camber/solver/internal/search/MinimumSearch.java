package org.camber.solver.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.camber.solver.shared.algebra.AffineForm;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.HalfSpaces;
import org.camber.solver.shared.algebra.MultiIndexSet;
import org.camber.solver.shared.algebra.OuterFunction;

/**
 * Finds the local minima of series on one set of terms: it descends from the lowest points of a grid, from Sobol points
 * where there are too many axes for a fine grid, and from any points that the caller knows to be promising. Where half-spaces
 * cut the cube, it stays within them, and a {@link PolytopeSample} takes the place of the Sobol points.
 */
public final class MinimumSearch {
    /** The size of the usual grid. */
    public static final int GRID_POINTS = 8000;

    private static final int MAX_GRID_AXES = 12;
    private static final int MIN_SOBOL_AXES = 7;
    private static final int SOBOL_POINTS = 64;
    private static final int MAX_GRID_STARTS = 200;
    private static final double SAME_POINT = 0.01;

    private static final int SAMPLE_POINTS = 160;

    /** A descent starts from so many of the sample's lowest points, and from so many others for each axis. */
    private static final int LOWEST_STARTS = 12;

    private static final int STARTS_FOR_EACH_AXIS = 4;

    /** Along a slanted face, every step of the grid's staircase looks like a minimum. */
    private static final int MAX_CUT_GRID_STARTS = 40;

    private final ProjectedNewton descent;
    private final HalfSpaces limits;
    private final Optional<ChebyshevGrid> grid;
    private final BitSet cutOff = new BitSet();
    private final Optional<SobolSequenceGenerator> sobol;
    private final List<double[]> sample;
    private final int axes;

    /** The terms must have every axis that the half-spaces involve. */
    public MinimumSearch(MultiIndexSet terms, HalfSpaces limits) {
        this(terms, limits, GRID_POINTS);
    }

    public MinimumSearch(MultiIndexSet terms, HalfSpaces limits, int gridPoints) {
        this.limits = limits;
        axes = terms.liveAxes().length;
        descent = new ProjectedNewton(terms);
        grid = axes <= MAX_GRID_AXES ? Optional.of(new ChebyshevGrid(terms, gridPoints)) : Optional.empty();
        sobol = axes >= MIN_SOBOL_AXES && limits.isEmpty()
                ? Optional.of(new SobolSequenceGenerator(terms.dimension()))
                : Optional.empty();
        sample = limits.isEmpty() ? List.of() : PolytopeSample.of(limits, terms.dimension(), SAMPLE_POINTS);
        for (AffineForm slack : limits.slacks()) {
            double[] one = new double[terms.size()];
            one[0] = 1;
            double[] values = grid.map(
                            points -> points.values(new ChebyshevSeries(terms, slack.times(terms, one), 0), 0))
                    .orElse(new double[0]);
            IntStream.range(0, values.length).filter(i -> values[i] < 0).forEach(cutOff::set);
        }
    }

    /**
     * Distinct local minima below a level, the lowest first.
     *
     * @param precision a difference in value that does not matter
     */
    public List<LocalMinimum> below(ChebyshevSeries series, double level, double precision, List<double[]> hints) {
        return below(descent.function(series), level, precision, hints);
    }

    /** The same for an outer function of several series. */
    public List<LocalMinimum> below(
            List<ChebyshevSeries> parts, OuterFunction outer, double level, double precision, List<double[]> hints) {
        return below(descent.function(parts, outer), level, precision, hints);
    }

    private List<LocalMinimum> below(SmoothFunction function, double level, double precision, List<double[]> hints) {
        List<double[]> starts = new ArrayList<>(hints);
        if (grid.isPresent()) {
            double[] values = function.on(grid.get());
            cutOff.stream().forEach(i -> values[i] = Double.POSITIVE_INFINITY);
            List<LocalMinimum> minima = grid.get().localMinima(values);
            Collections.sort(minima);
            for (LocalMinimum minimum : minima.subList(
                    0, Math.min(minima.size(), limits.isEmpty() ? MAX_GRID_STARTS : MAX_CUT_GRID_STARTS))) {
                starts.add(minimum.point());
            }
        }
        sample.stream()
                .map(point -> new LocalMinimum(point, function.value(point)))
                .sorted()
                .limit(LOWEST_STARTS)
                .forEach(low -> starts.add(low.point()));
        sample.stream().limit((long) STARTS_FOR_EACH_AXIS * axes).forEach(starts::add);
        for (int i = 0; sobol.isPresent() && i < SOBOL_POINTS; i++) {
            // Stretched, so that many start on faces and edges, where most minima lie.
            starts.add(Arrays.stream(sobol.get().nextVector())
                    .map(x -> Math.max(-1, Math.min(1, 4 * x - 2)))
                    .toArray());
        }
        List<LocalMinimum> found = new ArrayList<>();
        for (double[] start : starts) {
            LocalMinimum dip = descent.from(function, limits, start, precision);
            if (dip.value() < level && limits.contain(dip.point())) {
                found.add(dip);
            }
        }
        Collections.sort(found);
        return distinct(found);
    }

    private static List<LocalMinimum> distinct(List<LocalMinimum> sorted) {
        List<LocalMinimum> kept = new ArrayList<>();
        for (LocalMinimum dip : sorted) {
            int other = 0;
            while (other < kept.size() && !dip.isNear(kept.get(other), SAME_POINT)) {
                other++;
            }
            if (other == kept.size()) {
                kept.add(dip);
            }
        }
        return kept;
    }
}
