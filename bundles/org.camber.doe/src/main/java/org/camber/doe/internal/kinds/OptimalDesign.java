package org.camber.doe.internal.kinds;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.design.DesignCapability;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.fit.Option;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.shared.region.SobolPoints;
import org.camber.core.shared.text.Words;
import org.camber.doe.internal.plan.Blends;
import org.camber.doe.internal.plan.DesignRegion;
import org.camber.doe.internal.plan.InformationMatrix;
import org.camber.doe.internal.plan.ModelTerms;
import org.camber.doe.internal.plan.PlainBlends;
import org.camber.doe.internal.plan.PlannedRuns;
import org.camber.doe.internal.plan.WholePlots;

/** D- and I-optimal designs: the best of many {@link CoordinateExchange coordinate exchanges} from random starts. */
public final class OptimalDesign extends BuiltInDesignKind {
    static final int MAX_RUNS = 1000;

    /** Roughly the multiplications in one pass over all starts, which bounds the time for large designs. */
    private static final double MAX_OPERATIONS = 1.5e8;

    private static final int MAX_STARTS = 200;

    /** Jumps make each start dearer, and take it out of most local optima. */
    private static final int MAX_STARTS_WITH_JUMPS = 40;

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

    @Override
    public List<Option> options() {
        return List.of(model());
    }

    @Override
    public boolean adapts() {
        return true;
    }

    @Override
    public Set<DesignCapability> capabilities() {
        return Set.of(DesignCapability.values());
    }

    /** The fewest new runs with which the existing ones determine the polynomial. */
    private static int minRuns(DesignRequest request, Layout.Order order) {
        int count = ModelTerms.count(request, order);
        return request.existing().isEmpty() || count > ModelTerms.MAX_TERMS
                ? count
                : minRuns(request, ModelTerms.of(request, order), new DesignRegion(request));
    }

    static int minRuns(DesignRequest request, ModelTerms terms, DesignRegion region) {
        return Math.max(1, terms.size() - InformationMatrix.rank(region.standardRows(terms, Blends.existing(request))));
    }

    @Override
    public Layout generate(DesignRequest request, Progress progress) {
        DesignRegion region = new DesignRegion(request);
        ModelTerms terms = region.estimable(terms(request));
        int fewest = minRuns(request, terms, region);
        // Where there are replicates, blocks are formed afterwards.
        int wanted = request.replicates() == 1 ? request.blocks() : 1;
        int plots = request.hardToChange().isEmpty() ? 0 : wholePlots(request, terms, wanted);
        int usual = fewest + SPARE_RUNS + wanted - 1;
        int runs = request.runs()
                .orElse(plots == 0 ? usual : plots * Math.max(2, (usual + WholePlots.SPARE + plots - 1) / plots));
        requireRuns(request, terms, fewest, runs);
        WholePlots.requireRuns(plots, runs);
        int blocks = plots > 0 || (runs >= fewest + wanted - 1 && runs >= 2 * wanted) ? wanted : 1;
        List<Integer> plotOfEach = IntStream.range(0, plots == 0 ? 0 : runs)
                .mapToObj(run -> run * plots / runs)
                .toList();
        List<Integer> blockOfEach = IntStream.range(0, runs)
                .mapToObj(run -> plots == 0 ? run * blocks / runs : plotOfEach.get(run) * blocks / plots)
                .toList();
        PlannedRuns frame = new PlannedRuns(Collections.nCopies(runs, new double[0]), blockOfEach, plotOfEach)
                .plus(region.centres(request.centrePoints().orElse(0)), run -> run % blocks, region)
                .plusExisting(request, region);
        CoordinateExchange best = search(
                new CoordinateExchange.Task(terms.wellConditioned(), region, integrated, frame, runs),
                request.seed(),
                progress);
        if (request.mixture().isPresent()) {
            best.simplify(new PlainBlends(request, region));
        }
        List<double[]> all = best.runs().points();
        if (!region.determines(terms, all)) {
            throw new InputException("The settings that the steps, levels and limits allow cannot determine "
                    + terms.label() + ". Allow more of them, widen a narrow limit, or choose a simpler model.");
        }
        List<Integer> groups = plots == 0 ? blockOfEach : plotOfEach;
        List<double[]> points = IntStream.range(0, runs)
                .boxed()
                .sorted(Comparator.<Integer, Integer>comparing(groups::get).thenComparing(all::get, Arrays::compare))
                .map(all::get)
                .toList();
        return Layout.of(
                        label() + (plots == 0 ? "" : " split-plot") + " design for " + terms.label(),
                        points,
                        terms.order())
                .withBlocks(blocks == 1 ? List.of() : blockOfEach)
                .withWholePlots(plotOfEach)
                .withNotes(unusedFactors(request, terms, region));
    }

    private static List<String> unusedFactors(DesignRequest request, ModelTerms terms, DesignRegion region) {
        return IntStream.range(
                        0, request.terms().isEmpty() ? 0 : request.factors().size())
                .filter(j -> !region.isComponent(j) && terms.degreeIn(List.of(j)) == 0)
                .mapToObj(j -> "No chosen term holds "
                        + request.factors().get(j).name() + ", so its settings are left to chance.")
                .toList();
    }

    private static CoordinateExchange search(CoordinateExchange.Task task, long seed, Progress progress) {
        int starts = (int) Math.max(
                2,
                Math.min(
                        task.jumps() ? MAX_STARTS_WITH_JUMPS : MAX_STARTS, MAX_OPERATIONS / 5 / task.passOperations()));
        AtomicInteger done = new AtomicInteger();
        List<CoordinateExchange> results = Parallel.map(starts, start -> {
            CoordinateExchange exchange = new CoordinateExchange(task, SobolPoints.random(seed * MAX_STARTS + start));
            exchange.improve(progress);
            progress.report("Exchanging coordinates", done.incrementAndGet() / (double) starts);
            return exchange;
        });
        return Collections.min(results, Comparator.comparingDouble(CoordinateExchange::loss));
    }

    /** The requested number, or else a few more than the model takes; if possible so many that they have equal sizes. */
    private static int wholePlots(DesignRequest request, ModelTerms terms, int blocks) {
        // Existing runs may supply the hard-to-change factors' terms, so only the finished design can be judged.
        int fewest = Math.max(2, (request.existing().isEmpty() ? WholePlots.columns(terms, request) : 1) + blocks - 1);
        int usual = Math.max(4, fewest + WholePlots.SPARE);
        int runs = request.runs().orElse(2 * usual);
        int plots = request.wholePlots()
                .orElse(IntStream.rangeClosed(usual, Math.min(2 * usual, runs / 2))
                        .filter(count -> runs % count == 0)
                        .findFirst()
                        .orElse(Math.max(fewest, Math.min(usual, runs / 2))));
        if (plots < fewest) {
            String simpler = simplerModel(
                    request,
                    terms,
                    order -> WholePlots.columns(ModelTerms.of(request, order), request) + blocks - 1,
                    plots - 1);
            throw new InputException("For " + terms.label() + (blocks == 1 ? "" : " and " + blocks + " blocks") + ", "
                    + Words.list(request.hardToChange())
                    + " must be set at least " + fewest + " times, and once more for any test. So " + plots
                    + " whole plots are too few. Allow "
                    + (fewest + 1) + simpler + ".");
        }
        return plots;
    }

    private static void requireRuns(DesignRequest request, ModelTerms terms, int fewest, int runs) {
        if (runs < fewest) {
            throw new InputException(
                    Words.capitalised(terms.label()) + " has " + terms.size() + " terms, so it needs at least " + fewest
                            + (request.existing().isEmpty() ? "" : " new") + " runs, not " + runs + ". Allow " + fewest
                            + simplerModel(request, terms, order -> minRuns(request, order), runs) + ".");
        }
        if (runs > MAX_RUNS) {
            throw new InputException(
                    "An optimal design has at most " + MAX_RUNS + " runs, not " + runs + ". Replicate a smaller one.");
        }
    }

    /** The way out by the largest simpler model whose need is met, if there is one. */
    private static String simplerModel(
            DesignRequest request, ModelTerms terms, ToIntFunction<Layout.Order> need, int available) {
        if (request.terms().isPresent()) {
            return ", or choose fewer terms";
        }
        return Stream.of(Layout.Order.QUADRATIC, Layout.Order.INTERACTIONS, Layout.Order.LINEAR)
                .filter(other -> other.compareTo(terms.order()) < 0 && need.applyAsInt(other) <= available)
                .findFirst()
                .map(other ->
                        ", or choose the " + ModelTerms.word(other) + " model, which needs " + need.applyAsInt(other))
                .orElse("");
    }
}
