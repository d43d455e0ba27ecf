package org.camber.doe.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.design.DesignCapability;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignKind;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Option;
import org.camber.core.shared.region.SobolPoints;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Phrases;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Spelling;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.Named;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.doe.Design;
import org.camber.doe.shared.FollowUpKind;

/** Turns a kind's layout into the table for the shop floor. */
public final class RunSheetBuilder {
    private static final List<String> BOOKKEEPING = List.of("run_order", "std_order", "block");
    private static final String WHOLE_PLOT = "whole_plot";

    private final DesignRequest request;
    private final Layout layout;
    private final DesignRegion region;
    private final Random random;
    private final Progress progress;
    private final Remarks remarks = new Remarks();

    /** The new runs, in standard order. */
    private final PlannedRuns runs;

    private RunSheetBuilder(DesignRequest request, Layout layout, Progress progress) {
        this.request = request;
        this.layout = layout;
        this.progress = progress;
        region = new DesignRegion(request);
        if (!answers()) {
            throw new IllegalStateException("The " + layout.description() + " does not answer its request.");
        }
        random = SobolPoints.random(~request.seed());
        layout.notes().forEach(remarks::note);
        progress.report("Judging the design", 0.9);
        runs = new RunAssembly(request, layout, region).runs(random, remarks, progress);
    }

    public static Design plan(Catalog catalog, DesignKind kind, DesignRequest request, Progress progress) {
        DesignCapabilityCheck.require(catalog, kind, request);
        check(kind, request);
        progress.checkCancelled();
        Function<DesignRequest, Layout> generate = asked -> kind.generate(asked, progress.part(0, 0.9));
        Layout layout = kind.capabilities().contains(DesignCapability.LOGARITHMIC_RANGES)
                ? generate.apply(request)
                : LogarithmicFactors.layout(request, generate);
        return new RunSheetBuilder(
                        kind instanceof FollowUpKind ? request.withCentrePoints(0) : request, layout, progress)
                .design();
    }

    private static void check(DesignKind kind, DesignRequest request) {
        List<String> reserved = Stream.of(
                        BOOKKEEPING,
                        request.hardToChange().isEmpty() ? List.<String>of() : List.of(WHOLE_PLOT),
                        List.of("excluded", "exclude"))
                .flatMap(List::stream)
                .toList();
        Set<String> taken = new HashSet<>(reserved);
        for (Named column : Stream.<Named>concat(request.factors().stream(), responses(request, 0).stream())
                .toList()) {
            if (column.name().isBlank() || column.label().chars().anyMatch(Character::isISOControl)) {
                throw new InputException("Each factor and response needs a name, on one line.");
            }
            if (!taken.add(column.name())) {
                throw new InputException("Two of the design's columns would be named " + column.name()
                        + ". Choose another name; " + Words.list(reserved) + " are Camber's own.");
            }
        }
        List<String> known = kind.options().stream().map(Option::name).toList();
        for (String name : request.options().values().keySet()) {
            if (!known.contains(name)) {
                throw new InputException(
                        "The design " + kind.id() + " has no option '" + name + "'." + Spelling.suggestion(name, known)
                                + (known.isEmpty() ? "" : " It has " + Words.list(known) + "."));
            }
        }
        kind.options().forEach(option -> option.check(request.options()));
        if (request.terms().isPresent() && request.options().values().containsKey("model")) {
            throw new InputException("The chosen terms are the model. Give either those or a model by its name.");
        }
        DesignRegion.check(request);
        WholePlots.check(request);
    }

    private boolean answers() {
        if (layout.points().stream()
                        .anyMatch(point -> point.size() != request.factors().size()
                                || !point.stream().allMatch(Double::isFinite))
                || layout.blocks().stream().anyMatch(block -> block < 0 || block >= request.blocks())
                || layout.wholePlots().isEmpty() != request.hardToChange().isEmpty()) {
            return false;
        }
        Map<Integer, List<Object>> shared = new HashMap<>();
        return IntStream.range(0, layout.wholePlots().size()).allMatch(run -> {
            int plot = layout.wholePlots().get(run);
            List<Object> own = List.of(
                    region.hardSettings(Points.array(layout.points().get(run))),
                    layout.blocks().isEmpty() ? 0 : layout.blocks().get(run));
            return plot >= 0
                    && plot < layout.points().size()
                    && shared.computeIfAbsent(plot, any -> own).equals(own);
        });
    }

    private static List<Column> responses(DesignRequest request, int runs) {
        double[] blanks = new double[runs];
        Arrays.fill(blanks, Double.NaN);
        return request.responses().stream()
                .<Column>map(label -> Phrases.match("(.+?)\\s*\\[([^\\[\\]]*)]", label)
                        .map(parts ->
                                new NumberColumn(parts.group(1), parts.group(2).strip(), blanks))
                        .orElseGet(() -> new NumberColumn(label.strip(), "", blanks)))
                .toList();
    }

    private Design design() {
        if (request.blocks() > 1) {
            DesignEvaluation.remarkOnBlocks(
                    region.estimable(DesignEvaluation.terms(request, layout.model())), runs, region, remarks);
        }
        warnOfRanges();
        PlannedRuns all = runs.plusExisting(request, region);
        Optional<ModelTerms> model =
                DesignEvaluation.determinedModel(request, layout.model(), all.points(), region, remarks);
        if (runs.wholePlotCount() > 0) {
            WholePlots.remark(request, runs, model.map(terms -> all.degreesOfFreedom(terms, region)), remarks);
        }
        if (!request.existing().isEmpty()) {
            remarks.note("These are the new runs alone. Efficiency and correlations count "
                    + Words.count(request.existing().size(), "existing run") + " too.");
        }
        return new Design(
                layout.description(),
                table(),
                Names.of(request.factors()),
                Names.of(responses(request, 0)),
                model.map(terms -> DesignEvaluation.efficiency(terms, all, region, progress)),
                DesignEvaluation.correlations(request, all.points(), progress),
                layout.resolution(),
                layout.aliases(),
                remarks.notes(),
                remarks.warnings());
    }

    private void warnOfRanges() {
        List<String> spans = new ArrayList<>();
        for (int j = 0; j < request.factors().size(); j++) {
            int index = j;
            DesignFactor factor = request.factors().get(j);
            Interval span = Interval.spanning(
                    runs.points().stream().mapToDouble(point -> point[index]).toArray());
            if (!factor.range().hull(span).equals(factor.range())) {
                spans.add(factor.name() + " from " + Numbers.exact(span.low()) + " to " + Numbers.exact(span.high()));
            }
        }
        if (!spans.isEmpty()) {
            long outside = runs.points().stream()
                    .filter(point -> !region.feasible().contains(point))
                    .count();
            remarks.warn(
                    Words.count(outside, "run") + (outside == 1 ? " falls" : " fall")
                            + " outside the given ranges, with " + Words.list(spans)
                            + ". If that cannot be set, choose a design that stays inside, such as a face-centred or inscribed composite.");
        }
    }

    /** One block after another, in each its whole plots at random, and in each of those its runs at random. */
    private Table table() {
        List<Integer> order = shuffled(runs.size());
        List<Integer> places = shuffled(runs.wholePlotCount());
        order.sort(Comparator.<Integer, Integer>comparing(runs.blocks()::get)
                .thenComparing(run ->
                        places.isEmpty() ? 0 : places.get(runs.wholePlots().get(run))));
        List<Column> columns = new ArrayList<>();
        columns.add(new NumberColumn(
                BOOKKEEPING.get(0),
                "",
                IntStream.rangeClosed(1, order.size()).asDoubleStream().toArray()));
        columns.add(new NumberColumn(
                BOOKKEEPING.get(1),
                "",
                order.stream().mapToDouble(run -> run + 1).toArray()));
        if (request.blocks() > 1) {
            columns.add(new NumberColumn(
                    BOOKKEEPING.get(2),
                    "",
                    order.stream()
                            .mapToDouble(run -> runs.blocks().get(run) + 1)
                            .toArray()));
        }
        if (!places.isEmpty()) {
            List<Integer> plots = order.stream().map(runs.wholePlots()::get).toList();
            List<Integer> inOrder = plots.stream().distinct().toList();
            columns.add(new NumberColumn(
                    WHOLE_PLOT,
                    "",
                    plots.stream()
                            .mapToDouble(plot -> inOrder.indexOf(plot) + 1)
                            .toArray()));
        }
        columns.addAll(Points.columns(
                request.factors().stream().map(DesignFactor::factor).toList(),
                order.stream().map(runs.points()::get).toList()));
        columns.addAll(responses(request, order.size()));
        return Table.of(columns);
    }

    private List<Integer> shuffled(int count) {
        List<Integer> order = IntStream.range(0, count).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(order, random);
        return order;
    }
}
