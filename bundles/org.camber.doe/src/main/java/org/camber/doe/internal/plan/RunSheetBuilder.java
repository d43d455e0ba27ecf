package org.camber.doe.internal.plan;

import org.camber.doe.shared.FollowUpKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignKind;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Option;
import org.camber.core.shared.region.SettableValues;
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

/** Turns a kind's layout into the table for the shop floor. */
public final class RunSheetBuilder {
    private static final List<String> BOOKKEEPING = List.of("run_order", "std_order", "block", "whole_plot");

    private final DesignRequest request;
    private final List<SettableValues> settables;
    private final Layout layout;
    private final DesignRegion region;
    private final Random random;
    private final Progress progress;
    private final Remarks remarks = new Remarks();

    /** The runs in standard order, and their blocks. */
    private final List<double[]> points = new ArrayList<>();

    private final List<Integer> blocks = new ArrayList<>();

    private RunSheetBuilder(DesignRequest request, Layout layout, Progress progress) {
        this.request = request;
        this.layout = layout;
        this.progress = progress;
        settables = SettableValues.of(request.factors());
        if (layout.points().stream()
                        .anyMatch(point -> point.size() != settables.size()
                                || !point.stream().allMatch(Double::isFinite))
                || layout.blocks().stream().anyMatch(block -> block < 0 || block >= request.blocks())) {
            throw new IllegalStateException("The " + layout.description() + " does not answer its request.");
        }
        region = new DesignRegion(request);
        random = SobolPoints.random(~request.seed());
    }

    public static Design plan(Catalog catalog, DesignKind kind, DesignRequest request, Progress progress) {
        DesignCapabilityCheck.require(catalog, kind, request);
        check(kind, request);
        progress.checkCancelled();
        Layout layout = kind.generate(request, progress.part(0, 0.9));
        return new RunSheetBuilder(
                        kind instanceof FollowUpKind ? request.withCentrePoints(0) : request, layout, progress)
                .design();
    }

    private static void check(DesignKind kind, DesignRequest request) {
        List<String> reserved = Stream.concat(BOOKKEEPING.stream(), Stream.of("excluded", "exclude"))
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
        layout.notes().forEach(remarks::note);
        progress.report("Judging the design", 0.9);
        assemble(rounded());
        warnOfRanges();
        List<double[]> all = Stream.concat(request.existing().stream().map(Points::array), points.stream())
                .toList();
        Optional<Design.Efficiency> efficiency =
                DesignEvaluation.efficiency(request.factors(), layout.model(), all, region, progress);
        if (efficiency.isEmpty() && ModelTerms.count(request.factors(), Layout.Order.LINEAR) <= ModelTerms.MAX_TERMS) {
            remarks.warn("These runs cannot separate even the main effects. That takes at least "
                    + ModelTerms.count(request.factors(), Layout.Order.LINEAR) + " different ones.");
        } else if (efficiency.filter(found -> found.model() != layout.model()).isPresent()
                && ModelTerms.count(request.factors(), layout.model()) <= ModelTerms.MAX_TERMS) {
            remarks.warn("These runs cannot determine the " + ModelTerms.word(layout.model())
                    + " model. Add centre points, or allow finer steps.");
        }
        if (!request.existing().isEmpty()) {
            remarks.note("The table holds the new runs alone. Efficiency and correlations count "
                    + Words.count(request.existing().size(), "existing run") + " too.");
        }
        return new Design(
                layout.description(),
                table(),
                Names.of(request.factors()),
                Names.of(responses(request, 0)),
                efficiency,
                DesignEvaluation.correlations(request.factors(), all, progress),
                layout.resolution(),
                layout.aliases(),
                remarks.notes(),
                remarks.warnings());
    }

    private List<double[]> rounded() {
        List<double[]> rounded = layout.points().stream().map(Points::array).toList();
        for (int j = 0; j < settables.size(); j++) {
            SettableValues settable = settables.get(j);
            double moved = 0;
            for (double[] point : rounded) {
                double value = settable.rounded(point[j], DesignRegion.DIGITS);
                moved = Math.max(moved, Math.abs(value - point[j]));
                point[j] = value + 0.0;
            }
            if (settable.isDiscrete() && moved > 0.01 * settable.range().width()) {
                remarks.note("Rounding to its " + (settable.step() > 0 ? "step" : "levels") + " moved "
                        + request.factors().get(j).name() + " by up to " + Numbers.brief(moved) + ".");
            }
        }
        return rounded;
    }

    private void assemble(List<double[]> placed) {
        int centres = request.centrePoints().orElse(layout.centrePoints());
        int replicates = request.replicates();
        int count = request.blocks();
        if (centres > 0 && settables.stream().noneMatch(SettableValues::hasMiddle)) {
            throw new InputException(
                    "No factor has a value between its ends, so there is no centre. Ask for 0 centre points, and for replicates instead.");
        }
        if ((long) (placed.size() + centres) * replicates > DesignRequest.MOST_RUNS) {
            throw new InputException(
                    "With centre points and replicates, this takes " + (long) (placed.size() + centres) * replicates
                            + " runs, and a design has at most " + DesignRequest.MOST_RUNS + ". Ask for fewer.");
        }
        int most = Math.max(1, placed.size() * replicates / 2);
        if (count > most) {
            throw new InputException("A block needs two runs beside centre points, so this design has at most "
                    + Words.count(most, "block") + ", not " + count + ".");
        }
        // Interactions are kept clear of blocks too, where the runs allow it.
        ModelTerms terms = DesignEvaluation.terms(
                request.factors(), layout.model() == Layout.Order.LINEAR ? Layout.Order.INTERACTIONS : layout.model());
        boolean whole = replicates % count == 0;
        int[] assigned = whole || !layout.blocks().isEmpty()
                ? new int[0]
                : Blocking.assign(
                        Collections.nCopies(replicates, placed).stream()
                                .flatMap(List::stream)
                                .toList(),
                        terms,
                        count,
                        random,
                        progress);
        for (int copy = 0; copy < replicates; copy++) {
            points.addAll(placed);
            points.addAll(region.centres(centres));
            for (int run = 0; run < placed.size(); run++) {
                blocks.add(
                        whole
                                ? copy % count
                                : assigned.length > 0
                                        ? assigned[copy * placed.size() + run]
                                        : layout.blocks().get(run));
            }
            for (int run = 0; run < centres; run++) {
                blocks.add((whole ? copy : copy * centres + run) % count);
            }
        }
        if (count > 1) {
            DesignEvaluation.remarkOnBlocks(
                    DesignEvaluation.terms(request.factors(), layout.model()), points, blocks, remarks);
        }
    }

    private void warnOfRanges() {
        List<String> spans = new ArrayList<>();
        for (int j = 0; j < settables.size(); j++) {
            int factor = j;
            Interval span = Interval.spanning(
                    points.stream().mapToDouble(point -> point[factor]).toArray());
            if (!settables.get(j).range().hull(span).equals(settables.get(j).range())) {
                spans.add(request.factors().get(j).name() + " from " + Numbers.exact(span.low()) + " to "
                        + Numbers.exact(span.high()));
            }
        }
        if (!spans.isEmpty()) {
            long outside =
                    points.stream().filter(point -> !region.contains(point)).count();
            remarks.warn(
                    Words.count(outside, "run") + (outside == 1 ? " falls" : " fall")
                            + " outside the given ranges, with " + Words.list(spans)
                            + ". If that cannot be set, choose a design that stays inside, such as a face-centred or inscribed composite.");
        }
    }

    /** Random within each block, and one block after another. */
    private Table table() {
        List<Integer> order =
                IntStream.range(0, points.size()).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(order, random);
        order.sort(Comparator.comparing(blocks::get));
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
                    order.stream().mapToDouble(run -> blocks.get(run) + 1).toArray()));
        }
        columns.addAll(Points.columns(
                request.factors().stream().map(DesignFactor::factor).toList(),
                order.stream().map(points::get).toList()));
        columns.addAll(responses(request, order.size()));
        return Table.of(columns);
    }
}
