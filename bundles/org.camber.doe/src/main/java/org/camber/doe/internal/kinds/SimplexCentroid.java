package org.camber.doe.internal.kinds;

import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.fit.Option;

/** Each of the {@code 2^q - 1} subsets of q components, blended in equal parts (Scheffé 1963). */
public final class SimplexCentroid extends SimplexDesign {
    private static final int MAX_COMPONENTS = 12;

    public SimplexCentroid() {
        super(
                "simplex-centroid",
                "Simplex centroid",
                "Runs each of a mixture's components alone, and every blend of them in equal parts.");
    }

    @Override
    public List<Option> options() {
        return List.of(FactorialCrossing.levels());
    }

    @Override
    Shares place(DesignRequest request, int components, FactorialCrossing crossing) {
        requireFactors(components, "components", 2, MAX_COMPONENTS, "factorial", "simplex-lattice");
        int subsets = (1 << components) - 1;
        size(request, List.of(crossing.runs(subsets)), crossing.runs(subsets));
        List<double[]> shares = IntStream.rangeClosed(1, subsets)
                .mapToObj(subset -> IntStream.range(0, components)
                        .mapToDouble(k -> (subset >> k & 1) / (double) Integer.bitCount(subset))
                        .toArray())
                .toList();
        return new Shares("simplex centroid design", inStandardOrder(shares), Layout.Order.QUADRATIC);
    }
}
