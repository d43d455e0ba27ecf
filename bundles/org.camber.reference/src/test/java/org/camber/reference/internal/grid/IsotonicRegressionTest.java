package org.camber.reference.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** The projection against solvers that know nothing of lattices, cuts or slices. */
class IsotonicRegressionTest {
    /** Two nodes whose values must be in this order. */
    private record Pair(int lower, int upper) {}

    /** Random trends on a random lattice. Some hold in a part only, and some may oppose each other. */
    private static final class Problem {
        final Lattice lattice;
        final List<Trend> trends = new ArrayList<>();
        final List<Pair> pairs = new ArrayList<>();
        final double[] values;

        Problem(long seed, int axes, int longest, boolean opposed) {
            Random random = new Random(seed);
            int[] sizes = random.ints(axes, 2, longest + 1).toArray();
            lattice = new Lattice(sizes);
            // Whole numbers make ties, at which a cut is not unique.
            boolean ties = random.nextBoolean();
            values = random.doubles(lattice.count())
                    .map(value -> ties ? Math.rint(4 * value) : value)
                    .toArray();
            for (int i = 0; i < (opposed ? axes + 1 : axes); i++) {
                boolean whole = random.nextInt(3) > 0;
                int[] first = Arrays.stream(sizes)
                        .map(size -> whole ? 0 : random.nextInt(size / 2 + 1))
                        .toArray();
                int[] last = Arrays.stream(sizes)
                        .map(size -> whole ? size - 1 : size - 1 - random.nextInt((size + 1) / 2))
                        .toArray();
                if (i == 0 || random.nextInt(4) > 0) {
                    add(sizes, i % axes, random.nextBoolean(), first, last);
                }
            }
        }

        private void add(int[] sizes, int axis, boolean rises, int[] first, int[] last) {
            trends.add(new Trend(axis, rises, new LatticeBlock(first, last)));
            for (int node = 0; node < values.length; node++) {
                boolean inside = true;
                int next = node;
                int stride = 1;
                for (int j = sizes.length - 1; j >= 0; stride *= sizes[j--]) {
                    int position = node / stride % sizes[j];
                    inside &= first[j] <= position && position + (j == axis ? 1 : 0) <= last[j];
                    next += j == axis ? stride : 0;
                }
                if (inside) {
                    pairs.add(rises ? new Pair(node, next) : new Pair(next, node));
                }
            }
        }

        double[] monotonised(LatticeSlices.SliceMethod method) {
            double[] result = values.clone();
            LatticeSlices.monotonise(
                    lattice, new RequiredTrends(trends, Interval.ALL, List.of()), result, method, Progress.NONE);
            assertThat(pairs).allMatch(pair -> result[pair.lower()] <= result[pair.upper()]);
            return result;
        }
    }

    @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
    void agreesWithAGeneralQuadraticProgram(@ForAll long seed) {
        System.setProperty("shut.up.ojAlgo", "true");
        int axes = 1 + Math.floorMod(seed, 3);
        Problem problem = new Problem(seed, axes, axes == 1 ? 20 : 6 - axes, false);
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Expression squares = model.addExpression().weight(1);
        for (double value : problem.values) {
            Variable variable = model.addVariable();
            squares.set(variable, variable, 1).set(variable, -2 * value);
        }
        problem.pairs.forEach(pair ->
                model.addExpression().set(pair.upper(), 1).set(pair.lower(), -1).lower(0));
        Optimisation.Result optimum = model.minimise();

        assertThat(optimum.getState().isOptimal()).isTrue();
        assertThat(problem.monotonised(IsotonicRegression::project))
                .containsExactly(optimum.toRawCopy1D(), within(1e-7));
    }

    /** Hildreth's method relaxes one condition at a time. It is slow, but copes with equalities and hundreds of nodes. */
    @Property(tries = 100, seed = "2", shrinking = ShrinkingMode.OFF)
    void agreesWithHildrethsMethod(@ForAll long seed) {
        int axes = 1 + Math.floorMod(seed, 5);
        Problem problem = new Problem(seed, axes, new int[] {60, 16, 8, 5, 3}[axes - 1], true);
        double[] x = problem.values.clone();
        double[] multipliers = new double[problem.pairs.size()];
        for (double moved = 1; moved > 1e-13; ) {
            moved = 0;
            for (int k = 0; k < multipliers.length; k++) {
                Pair pair = problem.pairs.get(k);
                double step = Math.max(-multipliers[k], (x[pair.lower()] - x[pair.upper()]) / 2);
                multipliers[k] += step;
                x[pair.lower()] -= step;
                x[pair.upper()] += step;
                moved = Math.max(moved, Math.abs(step));
            }
        }

        assertThat(problem.monotonised(IsotonicRegression::project)).containsExactly(x, within(1e-9));
    }
}
