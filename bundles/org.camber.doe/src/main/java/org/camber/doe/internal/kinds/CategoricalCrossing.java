package org.camber.doe.internal.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.camber.core.InputException;
import org.camber.core.design.DesignRequest;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.text.Numbers;

/** Repeats a design of the numeric factors for every combination of the categorical ones' levels. */
final class CategoricalCrossing {
    private final List<SettableValues> settables;

    CategoricalCrossing(DesignRequest request) {
        settables = SettableValues.of(request.factors());
    }

    int numeric() {
        return (int)
                settables.stream().filter(settable -> !settable.categorical()).count();
    }

    int combinations() {
        return count(settables.stream().filter(SettableValues::categorical).mapToDouble(SettableValues::count));
    }

    /**
     * The product of some numbers of levels.
     *
     * @throws InputException if that is more runs than a design may have
     */
    static int count(DoubleStream levels) {
        double product = levels.reduce(1, (a, b) -> a * b);
        if (product > DesignRequest.MOST_RUNS) {
            throw new InputException("All combinations of these levels take " + Numbers.brief(product)
                    + " runs, and a design has at most " + DesignRequest.MOST_RUNS
                    + ". Use fewer levels, or take fractional or d-optimal.");
        }
        return (int) product;
    }

    /** The points in the factors' units, from coded ones of the numeric factors. */
    List<double[]> cross(List<double[]> coded) {
        List<double[]> points = new ArrayList<>();
        int runs = count(DoubleStream.of(combinations(), coded.size()));
        for (int run = 0; run < runs; run++) {
            double[] point = new double[settables.size()];
            int rest = run / coded.size();
            int next = 0;
            for (int j = 0; j < point.length; j++) {
                SettableValues settable = settables.get(j);
                if (settable.categorical()) {
                    point[j] = rest % (int) settable.count();
                    rest /= (int) settable.count();
                } else {
                    point[j] = settable.decode(coded.get(run % coded.size())[next++]);
                }
            }
            points.add(point);
        }
        return points;
    }
}
