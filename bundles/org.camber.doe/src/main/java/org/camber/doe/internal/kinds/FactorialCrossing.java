package org.camber.doe.internal.kinds;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.fit.Option;
import org.camber.core.shared.region.SettableValues;
import org.camber.doe.internal.plan.ModelTerms;
import org.camber.effects.terms.Term;

/** Every combination of the levels of those factors that a design does not set itself, with the first of them changing fastest. */
final class FactorialCrossing {
    private final List<SettableValues> settables;

    /** For each factor that is crossed, its values. */
    private final Map<Integer, double[]> values = new LinkedHashMap<>();

    /**
     * With the request's {@link #levels} for each range, or as many as its chosen terms need.
     *
     * @param set the factors that are not crossed
     */
    FactorialCrossing(DesignRequest request, List<Integer> set) {
        settables = SettableValues.of(request.factors());
        boolean asked = request.options().values().containsKey(levels().name());
        List<Term> chosen = request.terms().isEmpty() || asked
                ? List.of()
                : ModelTerms.chosen(request, Layout.Order.LINEAR).terms();
        int usual = (int) levels().in(request.options()).orElse(2);
        IntStream.range(0, settables.size())
                .filter(j -> !set.contains(j))
                .forEach(j -> values.put(
                        j,
                        values(
                                settables.get(j),
                                chosen.stream()
                                        .mapToInt(term -> term.power(j) + 1)
                                        .reduce(usual, Math::max))));
    }

    static Option.Numeric levels() {
        return new Option.Numeric(
                "levels",
                "Levels",
                "Evenly spaced values for each factor that is given as a range.",
                "2",
                new Interval(2, 100),
                true);
    }

    /** So many values of a range, or all that a factor with levels has. */
    static double[] values(SettableValues settable, int wanted) {
        int count = (int)
                (settable.categorical() || !settable.levels().isEmpty()
                        ? settable.count()
                        : Math.min(wanted, settable.count()));
        return IntStream.range(0, count)
                .mapToDouble(i -> count == settable.count()
                        ? settable.value(i)
                        : settable.range().at(i / (count - 1.0)))
                .toArray();
    }

    /**
     * The number of runs that so many points become.
     *
     * @throws InputException if that is more than a design may have
     */
    int runs(double points) {
        return CategoricalCrossing.count(DoubleStream.concat(
                DoubleStream.of(points), values.values().stream().mapToDouble(levels -> levels.length)));
    }

    /** All of some points under one combination after another. */
    List<double[]> cross(List<double[]> points) {
        return IntStream.range(0, runs(points.size()))
                .mapToObj(run -> run(points, run))
                .toList();
    }

    /** One of the runs of {@link #cross}. */
    double[] run(List<double[]> points, long run) {
        double[] point = points.get((int) (run % points.size())).clone();
        long rest = run / points.size();
        for (Map.Entry<Integer, double[]> factor : values.entrySet()) {
            point[factor.getKey()] = factor.getValue()[(int) (rest % factor.getValue().length)];
            rest /= factor.getValue().length;
        }
        return point;
    }

    /** The highest order, up to the given one, whose powers the levels can show. */
    Layout.Order supported(Layout.Order wanted) {
        int fewest = values.entrySet().stream()
                .filter(factor -> factor.getValue().length
                        < settables.get(factor.getKey()).count())
                .mapToInt(factor -> factor.getValue().length)
                .reduce(4, Math::min);
        Layout.Order most =
                fewest == 2 ? Layout.Order.INTERACTIONS : fewest == 3 ? Layout.Order.QUADRATIC : Layout.Order.CUBIC;
        return wanted.compareTo(most) < 0 ? wanted : most;
    }

    /** As in "2 × 3 factorial". */
    String description() {
        return values.values().stream()
                .map(levels -> String.valueOf(levels.length))
                .collect(Collectors.joining(" × ", "", " factorial"));
    }

    /** What to call a design of the other factors, once it is crossed. */
    String describe(String design) {
        return switch (values.size()) {
            case 0 -> design;
            case 1 -> design + ", at " + runs(1) + " process settings";
            default -> design + ", crossed with a " + description();
        };
    }
}
