package org.camber.doe.internal.kinds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.fit.Option;
import org.camber.core.internal.Parallel;
import org.camber.core.internal.Points;
import org.camber.doe.internal.Scatter;
import org.camber.doe.internal.plan.Information;
import org.camber.doe.internal.plan.Region;
import org.camber.doe.internal.plan.Terms;

/** D- and I-optimal designs: the best of many {@link CoordinateExchange coordinate exchanges} from random starts. */
public final class Optimal extends Kind {
    static final int MOST_RUNS = 1000;

    /** Roughly the multiplications in one pass over all starts, which bounds the time for large designs. */
    private static final double WORK = 1.5e8;

    private static final int MOST_STARTS = 200;
    private static final int SPARE_RUNS = 4;

    private final boolean integrated;

    /** The I-optimal kind if integrated, and else the D-optimal one. */
    public Optimal(boolean integrated) {
        super(
                integrated ? "i-optimal" : "d-optimal",
                integrated ? "I-optimal" : "D-optimal",
                (integrated
                                ? "Predicts as precisely as possible"
                                : "Estimates a polynomial's coefficients as precisely as possible")
                        + ", with any number of runs, any levels and a limited region.");
        this.integrated = integrated;
    }

    private static Option.Choice model() {
        return new Option.Choice(
                "model",
                "Model",
                "The polynomial that the runs are to determine.",
                "quadratic",
                Arrays.stream(Layout.Order.values()).map(Terms::word).toList());
    }

    @Override
    public List<Option> options() {
        return List.of(model());
    }

    @Override
    public boolean adapts() {
        return true;
    }

    /** The fewest new runs with which the existing ones determine the polynomial. */
    static int fewestRuns(DesignRequest request, Layout.Order order) {
        int count = Terms.count(request.factors(), order);
        if (request.existing().isEmpty() || count > Terms.MOST) {
            return count;
        }
        Terms terms = new Terms(request.factors(), order);
        return Math.max(
                1,
                count
                        - Information.rank(request.existing().stream()
                                .map(Points::array)
                                .map(terms::row)
                                .toList()));
    }

    @Override
    public Layout generate(DesignRequest request, Progress progress) {
        Layout.Order order = Layout.Order.valueOf(model().in(request.options()).toUpperCase(Locale.ROOT));
        int count = Terms.count(request.factors(), order);
        if (count > Terms.MOST) {
            throw new InputException("The " + Terms.word(order) + " model has " + count
                    + " terms here, and an optimal design takes at most " + Terms.MOST
                    + ". Choose a simpler model, or screen the factors first.");
        }
        int fewest = fewestRuns(request, order);
        int runs = request.runs().orElse(fewest + SPARE_RUNS);
        if (runs < fewest) {
            String simpler = Stream.of(Layout.Order.QUADRATIC, Layout.Order.INTERACTIONS, Layout.Order.LINEAR)
                    .filter(other -> other.compareTo(order) < 0 && fewestRuns(request, other) <= runs)
                    .findFirst()
                    .map(other -> ", or choose the " + Terms.word(other) + " model, which needs "
                            + fewestRuns(request, other))
                    .orElse("");
            throw new InputException(
                    "The " + Terms.word(order) + " model has " + count + " terms, so it needs at least " + fewest
                            + (request.existing().isEmpty() ? "" : " new") + " runs, not " + runs + ". Allow " + fewest
                            + simpler + ".");
        }
        if (runs > MOST_RUNS) {
            throw new InputException(
                    "An optimal design has at most " + MOST_RUNS + " runs, not " + runs + ". Replicate a smaller one.");
        }
        Terms terms = new Terms(request.factors(), order);
        Region region = new Region(request);
        List<double[]> fixed = request.existing().stream()
                .map(Points::array)
                .map(terms::row)
                .collect(Collectors.toCollection(ArrayList::new));
        region.centres(request.centrePoints().orElse(0)).forEach(point -> fixed.add(terms.row(point)));
        CoordinateExchange.Task task = new CoordinateExchange.Task(
                terms,
                region,
                Information.of(fixed, count),
                integrated ? Optional.of(region.moments(terms)) : Optional.empty(),
                runs);
        double pass = (double) runs
                * count
                * count
                * (request.factors().size() + (request.limits().isEmpty() ? 0 : 20));
        int starts = (int) Math.max(2, Math.min(MOST_STARTS, WORK / 5 / pass));
        AtomicInteger done = new AtomicInteger();
        List<CoordinateExchange> results = Parallel.map(starts, start -> {
            CoordinateExchange exchange =
                    new CoordinateExchange(task, Scatter.random(request.seed() * MOST_STARTS + start));
            exchange.improve(progress);
            progress.report("Exchanging coordinates", done.incrementAndGet() / (double) starts);
            return exchange;
        });
        CoordinateExchange best = Collections.min(results, Comparator.comparingDouble(CoordinateExchange::loss));
        List<double[]> points = best.points().stream().sorted(Arrays::compare).toList();
        points.forEach(point -> fixed.add(terms.row(point)));
        if (Information.rank(fixed) < count) {
            throw new InputException(
                    "The settings that the steps, levels and limits allow cannot determine the " + Terms.word(order)
                            + " model. Allow more of them, widen a narrow limit, or choose a simpler model.");
        }
        return Layout.of(label() + " design for the " + Terms.word(order) + " model", points, order);
    }
}
