package org.camber.charts.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MeshTest {
    private static final double[] LINES =
            IntStream.rangeClosed(-20, 20).mapToDouble(i -> i / 10.0).toArray();

    private static Mesh mesh(DoubleBinaryOperator height) {
        return new Mesh(
                LINES,
                LINES,
                Arrays.stream(LINES)
                        .mapToObj(x -> Arrays.stream(LINES)
                                .map(y -> height.applyAsDouble(x, y))
                                .toArray())
                        .toArray(double[][]::new));
    }

    /** By the shoelace formula, in which a hole counts against the region around it. */
    private static double area(List<List<Point2D>> outlines) {
        double twice = 0;
        for (List<Point2D> outline : outlines) {
            for (int i = 0; i < outline.size(); i++) {
                Point2D next = outline.get((i + 1) % outline.size());
                twice += outline.get(i).getX() * next.getY()
                        - next.getX() * outline.get(i).getY();
            }
        }
        return twice / 2;
    }

    @Test
    void aBowlIsTheSquareWithARoundHole() {
        List<List<Point2D>> outlines = mesh((x, y) -> x * x + y * y).outlines(1.01);

        assertThat(outlines).hasSize(2);
        assertThat(area(outlines)).isCloseTo(16 - 1.01 * Math.PI, within(0.02));
    }

    @Test
    void aSaddleIsTwoQuadrants() {
        assertThat(area(mesh((x, y) -> (x - 0.05) * (y - 0.05)).outlines(0)))
                .isCloseTo(1.95 * 1.95 + 2.05 * 2.05, within(0.01));
    }

    @Test
    void whatIsUndefinedIsLeftOut() {
        assertThat(area(mesh((x, y) -> Math.sqrt(x)).outlines(-Double.MAX_VALUE)))
                .isCloseTo(8, within(1e-9));
    }
}
