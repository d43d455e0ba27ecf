package org.camber.solver.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.solver.internal.fit.SettingMeans;

/** Points at which two surfaces are compared. They are the same every time. */
final class ProbePoints {
    private ProbePoints() {}

    /** Half of them lie between two of the runs, and half anywhere in the domain. */
    static List<double[]> around(Domain domain, SettingMeans settings, int count) {
        SplittableRandom random = new SplittableRandom(1);
        // The order of the table's rows must not matter.
        List<double[]> runs = IntStream.range(0, settings.size())
                .mapToObj(settings::point)
                .sorted(Arrays::compare)
                .toList();
        List<double[]> inRegion =
                domain.region().cutsBox() ? FeasibleRegion.of(domain).sample(count, 1) : List.of();
        List<double[]> points = new ArrayList<>();
        for (int m = 0; m < count; m++) {
            double[] point = runs.get((int) ((long) m * runs.size() / count)).clone();
            double[] other = runs.get(random.nextInt(runs.size()));
            double share = random.nextDouble() / 2;
            for (int j = 0; j < point.length; j++) {
                Factor input = domain.input(j);
                if (input instanceof Factor.Categorical categorical) {
                    point[j] = m % 2 == 0
                            ? point[j]
                            : random.nextInt(categorical.levels().size());
                } else {
                    point[j] = m % 2 == 0
                            ? point[j] + share * (other[j] - point[j])
                            : input.range().at(random.nextDouble());
                }
            }
            points.add(m % 2 == 1 && m < inRegion.size() ? inRegion.get(m) : point);
        }
        return points;
    }
}
