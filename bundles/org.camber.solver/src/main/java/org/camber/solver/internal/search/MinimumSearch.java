package org.camber.solver.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.MultiIndexSet;

/**
 * Finds the local minima of series on one set of terms: it descends from the lowest points of a grid, from Sobol points
 * where there are too many axes for a fine grid, and from any points that the caller knows to be promising.
 */
public final class MinimumSearch {
    /** The size of the usual grid. */
    public static final int GRID_POINTS = 8000;

    private static final int MAX_GRID_AXES = 12;
    private static final int MIN_SOBOL_AXES = 7;
    private static final int SOBOL_POINTS = 64;
    private static final int MAX_GRID_STARTS = 200;
    private static final double SAME_POINT = 0.01;

    private final ProjectedNewton descent;
    private final Optional<ChebyshevGrid> grid;
    private final Optional<SobolSequenceGenerator> sobol;

    public MinimumSearch(MultiIndexSet terms) {
        this(terms, GRID_POINTS);
    }

    public MinimumSearch(MultiIndexSet terms, int gridPoints) {
        int axes = terms.liveAxes().length;
        descent = new ProjectedNewton(terms);
        grid = axes <= MAX_GRID_AXES ? Optional.of(new ChebyshevGrid(terms, gridPoints)) : Optional.empty();
        sobol = axes >= MIN_SOBOL_AXES ? Optional.of(new SobolSequenceGenerator(terms.dimension())) : Optional.empty();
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
            List<LocalMinimum> minima = grid.get().localMinima(function.on(grid.get()));
            Collections.sort(minima);
            for (LocalMinimum minimum : minima.subList(0, Math.min(minima.size(), MAX_GRID_STARTS))) {
                starts.add(minimum.point());
            }
        }
        for (int i = 0; sobol.isPresent() && i < SOBOL_POINTS; i++) {
            // Stretched, so that many start on faces and edges, where most minima lie.
            starts.add(Arrays.stream(sobol.get().nextVector())
                    .map(x -> Math.max(-1, Math.min(1, 4 * x - 2)))
                    .toArray());
        }
        List<LocalMinimum> found = new ArrayList<>();
        for (double[] start : starts) {
            LocalMinimum dip = descent.from(function, start, precision);
            if (dip.value() < level) {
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
