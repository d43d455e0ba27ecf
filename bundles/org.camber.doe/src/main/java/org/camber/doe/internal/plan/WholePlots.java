package org.camber.doe.internal.plan;

import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.model.Mixture;
import org.camber.core.shared.region.SobolPoints;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;

/** How many whole plots a split-plot design needs, and what to tell of those that it has. */
public final class WholePlots {
    /** By default there are so many more than the hard-to-change factors' terms and the blocks take. */
    public static final int SPARE = 2;

    private WholePlots() {}

    /**
     * Checks what does not depend on the kind of design.
     *
     * @throws InputException if the request's whole plots cannot be formed
     */
    public static void check(DesignRequest request) {
        List<String> hard = request.hardToChange();
        if (hard.isEmpty() && request.wholePlots().isPresent()) {
            throw new InputException(
                    "Whole plots are runs that share one setting of the factors that are hard to change. Say which those are.");
        }
        if (hard.size() == request.factors().size()) {
            throw new InputException(
                    "If every factor is hard to change, nothing can vary within a whole plot. Name only the hardest, or none.");
        }
        List<String> components = request.mixture().map(Mixture::components).orElse(List.of());
        if (!Collections.disjoint(hard, components) && !hard.containsAll(components)) {
            throw new InputException("A blend is made as a whole, so either all of " + Words.list(components)
                    + " are hard to change, or none.");
        }
        if (request.runs().isPresent()) {
            requireRuns(request.wholePlots().orElse(0), request.runs().getAsInt());
        }
    }

    /**
     * Checks that there are runs for so many plots.
     *
     * @throws InputException if not
     */
    public static void requireRuns(int plots, int runs) {
        if (plots > runs) {
            throw new InputException(plots + " whole plots are more than the " + Words.count(runs, "run")
                    + ". For two runs in each, ask for " + (runs < 4 ? "" : runs / 2 + " whole plots, or for ")
                    + 2 * plots + " runs.");
        }
    }

    /** The number of a model's columns that are the same throughout each plot, the constant among them. No fewer plots determine it. */
    public static int columns(ModelTerms terms, DesignRequest request) {
        return terms.columnsIn(
                j -> request.hardToChange().contains(request.factors().get(j).name()));
    }

    /**
     * Forms the whole plots of a layout that runs the same easy settings under every combination of the hard-to-change ones. Where a
     * combination has several plots, its runs are divided among them as among blocks.
     *
     * @throws InputException if the combinations cannot share the requested plots equally
     */
    public static Layout split(Layout crossed, DesignRequest request, Progress progress) {
        if (request.hardToChange().isEmpty()) {
            return crossed;
        }
        List<Integer> hard = request.hardToChange().stream()
                .map(Names.of(request.factors())::indexOf)
                .toList();
        List<List<List<Double>>> groups = List.copyOf(crossed.points().stream()
                .collect(Collectors.groupingBy(
                        point -> hard.stream().map(point::get).toList(), LinkedHashMap::new, Collectors.toList()))
                .values());
        int combinations = groups.size();
        int size = groups.get(0).size();
        ModelTerms terms = DesignEvaluation.terms(request, crossed.model());
        boolean testable = request.replicates() > 1 || combinations >= columns(terms, request) + SPARE;
        int plots = request.wholePlots().orElse(testable || size < 4 ? combinations : 2 * combinations);
        requireRuns(plots, crossed.points().size());
        if (plots % combinations != 0) {
            int below = plots - plots % combinations;
            throw new InputException("The " + combinations + " settings of " + Words.list(request.hardToChange())
                    + " cannot share " + plots
                    + " whole plots equally. Take " + (below == 0 ? "" : below + " or ") + (below + combinations)
                    + ". An optimal design comes with any number.");
        }
        int each = plots / combinations;
        int[] within = each == 1
                ? new int[size]
                : Blocking.assign(
                        groups.get(0).stream().map(Points::array).toList(),
                        terms,
                        each,
                        SobolPoints.random(request.seed()),
                        progress);
        return Layout.of(
                        crossed.description() + " as a split-plot",
                        groups.stream().flatMap(List::stream).map(Points::array).toList(),
                        crossed.model())
                .withCentrePoints(crossed.centrePoints())
                .withNotes(crossed.notes())
                .withWholePlots(IntStream.range(0, combinations * size)
                        .mapToObj(run -> run / size * each + within[run % size])
                        .toList());
    }

    static void remark(
            DesignRequest request, PlannedRuns runs, Optional<PlannedRuns.DegreesOfFreedom> left, Remarks remarks) {
        String hard = Words.list(request.hardToChange());
        int plots = runs.wholePlotCount();
        IntSummaryStatistics sizes = runs.wholePlots().stream()
                .distinct()
                .mapToInt(plot -> Collections.frequency(runs.wholePlots(), plot))
                .summaryStatistics();
        remarks.note("The runs form " + plots + " whole plots of "
                + (sizes.getMin() == sizes.getMax() ? "" : sizes.getMin() + " to ") + Words.count(sizes.getMax(), "run")
                + ". Set " + hard + " anew for each, even if the setting stays the same.");
        if (left.equals(Optional.of(new PlannedRuns.DegreesOfFreedom(0, 0)))) {
            remarks.warn("The model leaves no run and no whole plot to spare, so no effect can be tested. Ask for "
                    + (request.replicates() + 1) + " replicates, or for more runs in more whole plots.");
        } else if (left.filter(freedom -> freedom.betweenPlots() == 0).isPresent()) {
            remarks.warn(plots + " whole plots are too few to tell an effect of " + hard
                    + " from the plots' own differences, so it cannot be tested. Ask for " + (plots + SPARE)
                    + " or more, or for "
                    + (request.replicates() + 1) + " replicates.");
        } else if (left.filter(freedom -> freedom.withinPlots() == 0).isPresent()) {
            remarks.warn(
                    "No run is left to tell the noise within a whole plot from the plots' differences. Ask for more runs or replicates, or for fewer whole plots.");
        }
    }
}
