package org.camber.doe.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;

/** Turns a layout into all the runs of a design, in standard order: rounded, with centre points, replicates, blocks and whole plots. */
final class RunAssembly {
    /** As many as a fit takes. */
    private static final int MAX_WHOLE_PLOTS = 300;

    private final DesignRequest request;
    private final Layout layout;
    private final DesignRegion region;
    private final int centres;

    RunAssembly(DesignRequest request, Layout layout, DesignRegion region) {
        this.request = request;
        this.layout = layout;
        this.region = region;
        centres = request.centrePoints().orElse(layout.centrePoints());
    }

    PlannedRuns runs(Random random, Remarks remarks, Progress progress) {
        List<double[]> placed = rounded(remarks);
        requirePossible(placed.size());
        int count = request.blocks();
        boolean whole = request.replicates() % count == 0;
        // Interactions are kept clear of blocks too, where the runs allow it.
        int[] assigned = whole || !layout.blocks().isEmpty()
                ? new int[0]
                : Blocking.assign(
                        Collections.nCopies(request.replicates(), placed).stream()
                                .flatMap(List::stream)
                                .toList(),
                        DesignEvaluation.terms(
                                request,
                                layout.model() == Layout.Order.LINEAR ? Layout.Order.INTERACTIONS : layout.model()),
                        count,
                        random,
                        progress);
        List<double[]> middles = region.centres(centres);
        List<double[]> points = new ArrayList<>();
        List<Integer> blocks = new ArrayList<>();
        List<Integer> plots = new ArrayList<>();
        for (int replicate = 0; replicate < request.replicates(); replicate++) {
            int copy = replicate;
            List<Integer> own = IntStream.range(0, placed.size())
                    .mapToObj(run -> whole
                            ? copy % count
                            : assigned.length > 0
                                    ? assigned[copy * placed.size() + run]
                                    : layout.blocks().get(run))
                    .toList();
            PlannedRuns runs = new PlannedRuns(placed, own, layout.wholePlots())
                    .plus(middles, run -> (whole ? copy : copy * centres + run) % count, region);
            int first = plots.isEmpty() ? 0 : Collections.max(plots) + 1;
            points.addAll(runs.points());
            blocks.addAll(runs.blocks());
            runs.wholePlots().forEach(plot -> plots.add(first + plot));
        }
        PlannedRuns all = new PlannedRuns(points, blocks, plots);
        if (all.wholePlotCount() > MAX_WHOLE_PLOTS) {
            throw new InputException("With its replicates, this takes " + all.wholePlotCount()
                    + " whole plots, and a design has at most " + MAX_WHOLE_PLOTS + ". Ask for fewer.");
        }
        return all;
    }

    private List<double[]> rounded(Remarks remarks) {
        List<double[]> exact = layout.points().stream().map(Points::array).toList();
        List<double[]> rounded = exact.stream()
                .map(region::rounded)
                .map(Points::list)
                .map(Points::array)
                .toList();
        List<FactorScale> scales = FactorScale.of(request.factors());
        for (int j = 0; j < scales.size(); j++) {
            FactorScale scale = scales.get(j);
            double moved = 0;
            double share = 0;
            for (int run = 0; run < exact.size(); run++) {
                moved = Math.max(moved, Math.abs(rounded.get(run)[j] - exact.get(run)[j]));
                share = Math.max(
                        share, Math.abs(scale.position(rounded.get(run)[j]) - scale.position(exact.get(run)[j])));
            }
            if (scale.settable().isDiscrete() && share > 0.01) {
                remarks.note("Rounding to its " + (scale.settable().step() > 0 ? "step" : "levels") + " moved "
                        + request.factors().get(j).name() + " by up to " + Numbers.brief(moved) + ".");
            }
        }
        return rounded;
    }

    private void requirePossible(int placed) {
        int replicates = request.replicates();
        int count = request.blocks();
        if (centres > 0 && SettableValues.of(request.factors()).stream().noneMatch(SettableValues::hasMiddle)) {
            throw new InputException(
                    "No factor has a value between its ends, so there is no centre. Ask for 0 centre points, and for replicates instead.");
        }
        if ((long) (placed + centres) * replicates > DesignRequest.MOST_RUNS) {
            throw new InputException(
                    "With centre points and replicates, this takes " + (long) (placed + centres) * replicates
                            + " runs, and a design has at most " + DesignRequest.MOST_RUNS + ". Ask for fewer.");
        }
        int most = Math.max(1, placed * replicates / 2);
        if (count > most) {
            throw new InputException("A block needs two runs beside centre points, so this design has at most "
                    + Words.count(most, "block") + ", not " + count + ".");
        }
        if (!layout.wholePlots().isEmpty() && layout.blocks().isEmpty() && replicates % count != 0) {
            throw new InputException(
                    "These whole plots can be spread over " + count + " blocks only as whole replicates. Ask for "
                            + count + " replicates, or for one replicate of an optimal design.");
        }
    }
}
