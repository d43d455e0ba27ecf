package org.camber.doe.internal.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.fit.Option;
import org.camber.doe.internal.plan.Blends;
import org.camber.doe.internal.plan.ModelTerms;

/** The {q, m} lattice: all blends of q components in multiples of 1/m. They determine Scheffé's polynomial of degree m (Scheffé 1958). */
public final class SimplexLattice extends SimplexDesign {
    /** No lattice is finer. */
    private static final int MAX_DEGREE = 10;

    public SimplexLattice() {
        super(
                "simplex-lattice",
                "Simplex lattice",
                "Blends a mixture's components in halves, thirds or finer equal parts.");
    }

    @Override
    public List<Option> options() {
        return List.of(model(), FactorialCrossing.levels());
    }

    @Override
    Shares place(DesignRequest request, int components, FactorialCrossing crossing) {
        ModelTerms terms = terms(request);
        int usual = Math.max(
                1,
                terms.degreeIn(Blends.pseudoComponents(request)
                        .orElseThrow()
                        .components()
                        .inputs()));
        int runs = crossing.runs(count(components, usual));
        List<Integer> sizes = IntStream.rangeClosed(1, Math.max(usual, MAX_DEGREE))
                .mapToDouble(degree -> count(components, degree) * crossing.runs(1))
                .takeWhile(size -> size <= DesignRequest.MOST_RUNS)
                .mapToObj(size -> (int) size)
                .toList();
        int degree = 1 + sizes.indexOf(size(request, sizes, runs));
        List<double[]> shares = new ArrayList<>();
        share(new double[components], 0, degree, degree, shares);
        return new Shares(
                "{" + components + ", " + degree + "} simplex lattice",
                inStandardOrder(shares),
                degree >= usual ? terms.order() : degree == 1 ? Layout.Order.LINEAR : Layout.Order.QUADRATIC);
    }

    private static double count(int components, int degree) {
        return Math.rint(CombinatoricsUtils.binomialCoefficientDouble(components + degree - 1, degree));
    }

    /** Adds all ways to share the parts that are left among the components from one on. */
    private static void share(double[] blend, int from, int left, int parts, List<double[]> all) {
        if (from == blend.length - 1) {
            blend[from] = left / (double) parts;
            all.add(blend.clone());
            return;
        }
        for (int taken = 0; taken <= left; taken++) {
            blend[from] = taken / (double) parts;
            share(blend, from + 1, left - taken, parts, all);
        }
    }
}
