package org.camber.doe.internal.kinds;

import java.util.ArrayList;
import java.util.List;
import org.camber.core.Progress;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;

/**
 * Two-level factorials in some factors, with the others at their middles (Box and Behnken 1960): in all pairs for up to
 * five factors, and in the cyclic triples {i, i + 1, i + 3} for six and seven.
 */
public final class BoxBehnken extends BuiltInDesignKind {
    public BoxBehnken() {
        super(
                "box-behnken",
                "Box–Behnken",
                "Fits a full quadratic at three levels, with no run in a corner of the region.");
    }

    /** The number of runs, before centre points. */
    static int runs(int factors) {
        return factors <= 5 ? 2 * factors * (factors - 1) : 8 * factors;
    }

    @Override
    public Layout generate(DesignRequest request, Progress progress) {
        CategoricalCrossing crossing = new CategoricalCrossing(request);
        int factors = crossing.numeric();
        requireFactors(factors, "numeric factors", 3, 7, factors == 2 ? "central-composite" : "factorial", "i-optimal");
        requireMiddles(request);
        List<double[]> coded = new ArrayList<>();
        for (int i = 0; i < factors; i++) {
            if (factors > 5) {
                vary(coded, factors, i, (i + 1) % factors, (i + 3) % factors);
            } else {
                for (int j = i + 1; j < factors; j++) {
                    vary(coded, factors, i, j);
                }
            }
        }
        List<double[]> points = crossing.cross(coded);
        size(request, List.of(points.size()), points.size());
        return Layout.of("Box–Behnken design", points, Layout.Order.QUADRATIC)
                .withCentrePoints((factors <= 4 ? 3 : 6) * crossing.combinations());
    }

    private static void vary(List<double[]> coded, int factors, int... varied) {
        for (int run = 0; run < 1 << varied.length; run++) {
            double[] point = new double[factors];
            for (int bit = 0; bit < varied.length; bit++) {
                point[varied[bit]] = 2 * (run >> bit & 1) - 1;
            }
            coded.add(point);
        }
    }
}
