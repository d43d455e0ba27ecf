package org.camber.doe.internal.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.fit.Option;
import org.camber.core.shared.region.SettableValues;

/** Every combination of the factors' levels, with the first factor changing fastest. */
public final class FullFactorial extends BuiltInDesignKind {
    public FullFactorial() {
        super(
                "factorial",
                "Full factorial",
                "Every combination of the factors' levels, so that no effect is mixed up with another.");
    }

    private static Option.Numeric levels() {
        return new Option.Numeric(
                "levels",
                "Levels",
                "Evenly spaced values for each factor that is given as a range.",
                "2",
                new Interval(2, 100),
                true);
    }

    @Override
    public List<Option> options() {
        return List.of(levels());
    }

    @Override
    public Layout generate(DesignRequest request, Progress progress) {
        int wanted = (int) levels().in(request.options()).orElse(2);
        List<double[]> values = SettableValues.of(request.factors()).stream()
                .map(settable -> values(settable, wanted))
                .toList();
        int runs = CategoricalCrossing.count(values.stream().mapToDouble(levels -> levels.length));
        size(request, List.of(runs), runs);
        List<double[]> points = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            double[] point = new double[values.size()];
            int rest = run;
            for (int j = 0; j < point.length; j++) {
                point[j] = values.get(j)[rest % values.get(j).length];
                rest /= values.get(j).length;
            }
            points.add(point);
        }
        boolean curved = IntStream.range(0, values.size())
                .filter(j -> SettableValues.of(request.factors().get(j)).hasMiddle())
                .allMatch(j -> values.get(j).length > 2);
        String shape =
                values.stream().map(levels -> String.valueOf(levels.length)).collect(Collectors.joining(" × "));
        return Layout.of(
                shape + " factorial",
                points,
                curved && runs > 1 << values.size() ? Layout.Order.QUADRATIC : Layout.Order.INTERACTIONS);
    }

    /** So many values of a range, or all that a factor with levels has. */
    static double[] values(SettableValues settable, int wanted) {
        int count = (int)
                (settable.categorical() || !settable.levels().isEmpty()
                        ? settable.count()
                        : Math.min(wanted, settable.count()));
        return IntStream.range(0, count)
                .mapToDouble(i -> count == settable.count()
                        ? settable.at((i + 0.5) / count)
                        : settable.range().at(i / (count - 1.0)))
                .toArray();
    }
}
