package org.camber.charts.internal.model;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Heights {@code z[i][j]} over ascending {@code x[i]} and {@code y[j]}, with NaN where there is none. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, compared or passed out of this package.
record Mesh(double[] x, double[] y, double[][] z) {
    /** A cell's corners, anticlockwise. Its edge k runs from corner k to the next. */
    private static final int[] RIGHT = {0, 1, 1, 0};

    private static final int[] UP = {0, 0, 1, 1};

    /** A piece of an outline, from a point on one edge of a cell to the edge that the next piece starts on. */
    private record Piece(Point2D start, int next) {}

    /**
     * The closed outlines of where the height is at least a level, by marching squares. A border of cells without
     * height and without width closes them along the mesh's edge. Holes run the other way round.
     */
    List<List<Point2D>> outlines(double level) {
        Map<Integer, Piece> pieces = new LinkedHashMap<>();
        for (int i = -1; i < x.length; i++) {
            for (int j = -1; j < y.length; j++) {
                int corners = 0;
                for (int k = 0; k < 4; k++) {
                    corners |= height(i + RIGHT[k], j + UP[k]) >= level ? 1 << k : 0;
                }
                if (corners != 0 && corners != 15) {
                    cut(i, j, corners, level, pieces);
                }
            }
        }
        List<List<Point2D>> outlines = new ArrayList<>();
        while (!pieces.isEmpty()) {
            List<Point2D> outline = new ArrayList<>();
            Piece piece = pieces.remove(pieces.keySet().iterator().next());
            for (; piece != null; piece = pieces.remove(piece.next())) {
                outline.add(piece.start());
            }
            outlines.add(outline);
        }
        return outlines;
    }

    /** Joins each edge on which the cell's boundary leaves the region to the next on which it enters. */
    private void cut(int i, int j, int corners, double level, Map<Integer, Piece> pieces) {
        for (int k = 0; k < 4; k++) {
            if (has(corners, k) && !has(corners, k + 1)) {
                int entry = k + 1;
                while (!has(corners, entry + 1)) {
                    entry++;
                }
                int after = (k + 1) % 4;
                Point2D start = crossing(i + RIGHT[k], j + UP[k], i + RIGHT[after], j + UP[after], level);
                pieces.put(edge(i, j, k), new Piece(start, edge(i, j, entry % 4)));
            }
        }
    }

    private static boolean has(int corners, int corner) {
        return (corners & (1 << (corner % 4))) != 0;
    }

    /** A number for an edge, which the cells on both sides of it agree on. */
    private int edge(int i, int j, int side) {
        return 2 * ((i + 1 + (side == 1 ? 1 : 0)) * (y.length + 2) + j + 1 + (side == 2 ? 1 : 0)) + side % 2;
    }

    private Point2D crossing(int i, int j, int beyondI, int beyondJ, double level) {
        double share = (z[i][j] - level) / (z[i][j] - height(beyondI, beyondJ));
        return Double.isFinite(share)
                ? new Point2D.Double(x[i] + share * (x[beyondI] - x[i]), y[j] + share * (y[beyondJ] - y[j]))
                : new Point2D.Double(x[i], y[j]);
    }

    private double height(int i, int j) {
        return i < 0 || j < 0 || i >= x.length || j >= y.length ? Double.NaN : z[i][j];
    }
}
