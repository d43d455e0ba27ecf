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
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.shared.region.SobolPoints;
import org.camber.core.shared.runs.Points;
import org.camber.doe.internal.plan.DesignRegion;
import org.camber.doe.internal.plan.InformationMatrix;
import org.camber.doe.internal.plan.ModelTerms;

/** D- and I-optimal designs: the best of many {@link CoordinateExchange coordinate exchanges} from random starts. */
public final class OptimalDesign extends BuiltInDesignKind {
    static final int MAX_RUNS = 1000;

    /** Roughly the multiplications in one pass over all starts, which bounds the time for large designs. */
    private static final double MAX_OPERATIONS = 1.5e8;

    private static final int MAX_STARTS = 200;
    private static final int SPARE_RUNS = 4;

    private final boolean integrated;

    /** The I-optimal kind if integrated, and else the D-optimal one. */
    public OptimalDesign(boolean integrated) {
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
                Arrays.stream(Layout.Order.values()).map(ModelTerms::word).toList());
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
    static int minRuns(DesignRequest request, Layout.Order order) {
        int count = ModelTerms.count(request.factors(), order);
        if (request.existing().isEmpty() || count > ModelTerms.MAX_TERMS) {
            return count;
        }
        ModelTerms terms = new ModelTerms(request.factors(), order);
        return Math.max(
                1,
                count
                        - InformationMatrix.rank(request.existing().stream()
                                .map(Points::array)
                                .map(terms::row)
                                .toList()));
    }

    @Override
    public Layout generate(DesignRequest request, Progress progress) {
        Layout.Order order = Layout.Order.valueOf(model().in(request.options()).toUpperCase(Locale.ROOT));
        int count = ModelTerms.count(request.factors(), order);
        if (count > ModelTerms.MAX_TERMS) {
            throw new InputException("The " + ModelTerms.word(order) + " model has " + count
                    + " terms here, and an optimal design takes at most " + ModelTerms.MAX_TERMS
                    + ". Choose a simpler model, or screen the factors first.");
        }
        int fewest = minRuns(request, order);
        int runs = request.runs().orElse(fewest + SPARE_RUNS);
        if (runs < fewest) {
            String simpler = Stream.of(Layout.Order.QUADRATIC, Layout.Order.INTERACTIONS, Layout.Order.LINEAR)
                    .filter(other -> other.compareTo(order) < 0 && minRuns(request, other) <= runs)
                    .findFirst()
                    .map(other -> ", or choose the " + ModelTerms.word(other) + " model, which needs "
                            + minRuns(request, other))
                    .orElse("");
            throw new InputException(
                    "The " + ModelTerms.word(order) + " model has " + count + " terms, so it needs at least " + fewest
                            + (request.existing().isEmpty() ? "" : " new") + " runs, not " + runs + ". Allow " + fewest
                            + simpler + ".");
        }
        if (runs > MAX_RUNS) {
            throw new InputException(
                    "An optimal design has at most " + MAX_RUNS + " runs, not " + runs + ". Replicate a smaller one.");
        }
        ModelTerms terms = new ModelTerms(request.factors(), order);
        DesignRegion region = new DesignRegion(request);
        List<double[]> fixed = request.existing().stream()
                .map(Points::array)
                .map(terms::row)
                .collect(Collectors.toCollection(ArrayList::new));
        region.centres(request.centrePoints().orElse(0)).forEach(point -> fixed.add(terms.row(point)));
        CoordinateExchange.Task task = new CoordinateExchange.Task(
                terms,
                region,
                InformationMatrix.of(fixed, count),
                integrated ? Optional.of(region.moments(terms)) : Optional.empty(),
                runs);
        double pass = (double) runs
                * count
                * count
                * (request.factors().size() + (request.limits().isEmpty() ? 0 : 20));
        int starts = (int) Math.max(2, Math.min(MAX_STARTS, MAX_OPERATIONS / 5 / pass));
        AtomicInteger done = new AtomicInteger();
        List<CoordinateExchange> results = Parallel.map(starts, start -> {
            CoordinateExchange exchange =
                    new CoordinateExchange(task, SobolPoints.random(request.seed() * MAX_STARTS + start));
            exchange.improve(progress);
            progress.report("Exchanging coordinates", done.incrementAndGet() / (double) starts);
            return exchange;
        });
        CoordinateExchange best = Collections.min(results, Comparator.comparingDouble(CoordinateExchange::loss));
        List<double[]> points = best.points().stream().sorted(Arrays::compare).toList();
        points.forEach(point -> fixed.add(terms.row(point)));
        if (InformationMatrix.rank(fixed) < count) {
            throw new InputException("The settings that the steps, levels and limits allow cannot determine the "
                    + ModelTerms.word(order)
                    + " model. Allow more of them, widen a narrow limit, or choose a simpler model.");
        }
        return Layout.of(label() + " design for the " + ModelTerms.word(order) + " model", points, order);
    }
}
