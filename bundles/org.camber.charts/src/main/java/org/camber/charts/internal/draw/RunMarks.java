package org.camber.charts.internal.draw;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * Runs as marks that can be hovered over and selected. Each part is a function of a run's index, so that a large table
 * is never copied. A run with a coordinate that is NaN is not shown.
 */
public record RunMarks(
        int size,
        IntToDoubleFunction x,
        IntToDoubleFunction y,
        IntUnaryOperator line,
        IntFunction<Mark> mark,
        IntFunction<String> tip) {
    /** More marks than this hide each other, so their density is shown instead. */
    private static final int MAX_MARKS = 1500;

    private static final int CELL = 3;
    private static final int SHADES = 6;

    /** Paints the runs, whose coordinates must be pixels, and makes them known to the hit tests. */
    public void paint(ChartGraphics canvas, Rectangle area) {
        canvas.hits().addRuns(area, this);
        double room = Math.sqrt((double) area.width * area.height / Math.max(1, size));
        double radius = Math.max(canvas.em(0.13), Math.min(canvas.em(0.28), room / 4));
        IntPredicate standsOut = i -> mark.apply(i).glyph().standsOut();
        if (size > MAX_MARKS) {
            paintDensity(canvas, area, standsOut);
        } else {
            for (int i = 0; i < size; i++) {
                double px = x.applyAsDouble(i);
                double py = y.applyAsDouble(i);
                if (!Double.isNaN(px + py) && !standsOut.test(i)) {
                    mark.apply(i).paint(canvas, px, py, radius);
                }
            }
        }
        paintThinned(canvas, area, Math.max(radius, canvas.em(0.22)), standsOut, mark);
        Mark chosen = selected(canvas.palette());
        paintThinned(canvas, area, radius, i -> canvas.isSelected(line.applyAsInt(i)), i -> chosen);
    }

    static Mark selected(Palette palette) {
        return new Mark(Mark.Glyph.TARGET, palette.selection());
    }

    /** Paints some of the runs, and only one in each cell. */
    private void paintThinned(
            ChartGraphics canvas, Rectangle area, double radius, IntPredicate wanted, IntFunction<Mark> look) {
        BitSet taken = new BitSet();
        for (int i = 0; i < size; i++) {
            int cell = wanted.test(i) ? cell(area, i) : -1;
            if (cell >= 0 && !taken.get(cell)) {
                taken.set(cell);
                look.apply(i).paint(canvas, x.applyAsDouble(i), y.applyAsDouble(i), radius);
            }
        }
    }

    private void paintDensity(ChartGraphics canvas, Rectangle area, IntPredicate apart) {
        int columns = area.width / CELL + 1;
        int[] counts = new int[columns * (area.height / CELL + 1)];
        Color colour = canvas.palette().accent();
        for (int i = 0; i < size; i++) {
            int cell = cell(area, i);
            if (cell >= 0 && !apart.test(i)) {
                counts[cell]++;
                colour = mark.apply(i).colour();
            }
        }
        double most = Math.log(Math.max(4, Arrays.stream(counts).max().orElse(0)));
        List<Path2D.Float> shades =
                Stream.generate(Path2D.Float::new).limit(SHADES).toList();
        for (int cell = 0; cell < counts.length; cell++) {
            if (counts[cell] > 0) {
                shades.get((int) Math.round((SHADES - 1) * Math.log(counts[cell]) / most))
                        .append(
                                new Rectangle(
                                        area.x + cell % columns * CELL, area.y + cell / columns * CELL, CELL, CELL),
                                false);
            }
        }
        for (int shade = 0; shade < SHADES; shade++) {
            canvas.fillSharp(shades.get(shade), Palette.faded(colour, 0.3 + 0.7 * shade / (SHADES - 1)));
        }
    }

    private int cell(Rectangle area, int run) {
        double right = x.applyAsDouble(run) - area.x;
        double down = y.applyAsDouble(run) - area.y;
        return right >= 0 && right <= area.width && down >= 0 && down <= area.height
                ? (int) down / CELL * (area.width / CELL + 1) + (int) right / CELL
                : -1;
    }
}
