package org.camber.doe.internal.sequential;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.model.Uncertainty;
import org.camber.core.shared.region.SobolPoints;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.Table;
import org.camber.doe.NextRuns;
import org.camber.doe.internal.extrapolation.HiddenExtrapolation;
import org.camber.doe.internal.failures.FailureRisk;
import org.camber.doe.internal.goals.OverallDesirability;
import org.camber.doe.internal.search.GlobalSearch;
import org.camber.doe.internal.space.SearchSpace;
import org.camber.effects.ambiguity.Ambiguities;

/** Chooses next runs one by one among many settable candidates, each as if the earlier ones had been made. */
public final class NextRunSelection {
    private static final int MAX_RUNS = 200;
    private static final int MAX_PLANNED = 1000;
    private static final int REFERENCES = 512;
    private static final int CANDIDATES = 1200;
    private static final int NEAR_EACH_PEAK = 100;

    /** Runs keep this share of some range apart, while there is room for that. */
    private static final double MIN_DISTANCE = 0.04;

    /** A batch for a goal would else crowd around one peak. */
    private static final double MIN_BATCH_DISTANCE = 0.15;

    /** In an experiment every input can be set, and keeps its setting. */
    private final SearchSpace space;

    /** The goals are rated in production. */
    private final SearchSpace production;

    private final Progress progress;
    private final Remarks remarks;

    private final List<double[]> candidates = new ArrayList<>();
    private final List<Optional<ConditionedCovariance>> covariances = new ArrayList<>();
    /** Without the model discrepancy, and so in agreement with the models' intervals. */
    private final List<ConditionedCovariance> reported = new ArrayList<>();

    private Optional<ExpectedImprovement> improvement = Optional.empty();
    private List<double[]> predictions = List.of();

    /**
     * Each candidate's distance from the nearest run, made, planned or chosen: in units of the distance that it should
     * keep, and Euclidean.
     */
    private double[] nearest;

    private double[] straight;

    private NextRunSelection(SearchSpace whole, Progress progress) {
        FailureRisk risk = FailureRisk.of(whole, progress);
        space = whole.withoutWandering().avoiding(risk);
        production = whole.avoiding(risk);
        this.progress = progress;
        remarks = space.remarks();
        risk.remark("The new runs keep", space, remarks);
        space.models().forEach(model -> Ambiguities.of(model).warnings().forEach(remarks::warn));
        space.models().stream()
                .map(model -> model.provenance().confoundedWithBlocks())
                .filter(inputs -> !inputs.isEmpty())
                .map(Words::list)
                .forEach(inputs -> remarks.warn("So far " + inputs
                        + " changed only from one block to the next, so what looks like an effect of " + inputs
                        + " may be a difference between the blocks. To tell them apart, vary " + inputs
                        + " within a block."));
    }

    public static NextRuns run(
            SearchSpace space, OverallDesirability overall, int runs, Optional<Table> table, Progress progress) {
        if (runs < 1 || runs > MAX_RUNS) {
            throw new InputException("Camber suggests from 1 to " + MAX_RUNS + " runs at a time, not " + runs + ".");
        }
        return new NextRunSelection(space, progress).run(overall, runs, table);
    }

    private NextRuns run(OverallDesirability overall, int runs, Optional<Table> table) {
        List<PendingRuns.Run> planned =
                table.map(rows -> PendingRuns.of(space, rows, remarks)).orElse(List.of());
        if (planned.size() > MAX_PLANNED) {
            throw new InputException("The table has " + planned.size()
                    + " planned runs, and Camber plans around at most " + MAX_PLANNED + ". Make some, and fit again.");
        }
        collectCandidates(overall);
        if (candidates.size() < runs) {
            throw tooMany(candidates.size(), runs);
        }
        condition(planned);
        space.runs().forEach(run -> avoid(run, MIN_DISTANCE));
        BitSet taken = new BitSet();
        for (PendingRuns.Run run : planned) {
            double[] point = Points.array(run.point());
            avoid(point, MIN_DISTANCE);
            IntStream.range(0, candidates.size())
                    .filter(c -> space.distance(candidates.get(c), point) == 0)
                    .forEach(taken::set);
        }
        if (candidates.size() - taken.cardinality() < runs) {
            throw tooMany(candidates.size() - taken.cardinality(), runs);
        }
        List<double[]> chosen = new ArrayList<>();
        while (chosen.size() < runs) {
            progress.report("Choosing runs", 0.5 + 0.5 * chosen.size() / runs);
            int next = choose(taken);
            taken.set(next);
            chosen.add(candidates.get(next));
            avoid(candidates.get(next), improvement.isPresent() ? MIN_BATCH_DISTANCE : MIN_DISTANCE);
            covariances.forEach(covariance -> covariance.ifPresent(present -> present.condition(next)));
            reported.forEach(covariance -> covariance.condition(next));
        }
        explain(planned.size());
        warnOfExtrapolation(chosen);
        List<Column> columns = new ArrayList<>(Points.columns(space.inputs(), chosen));
        columns.addAll(PendingRuns.held(space, runs));
        OptionalDouble left = reported.stream().mapToDouble(ConditionedCovariance::left).average().stream()
                .map(Math::sqrt)
                .findFirst();
        return new NextRuns(Table.of(columns), planned.size(), left, remarks.notes(), remarks.warnings());
    }

    private static InputException tooMany(int left, int runs) {
        return new InputException(
                "The steps, levels and goals for inputs leave " + Words.count(left, "distinct setting")
                        + " that " + (left == 1 ? "is" : "are") + " not planned, and not " + runs + ". "
                        + (left > 0 ? "Ask for " + left + ", or allow" : "Allow") + " more settings.");
    }

    /** Candidates throughout the region, and for goals also at and around the best settings. */
    private void collectCandidates(OverallDesirability given) {
        List<double[]> fractions = space.spread(CANDIDATES);
        if (!given.all().isEmpty()) {
            GlobalSearch search = new GlobalSearch(production.controlled(), progress);
            OverallDesirability overall = given.ranged(search, progress.silent());
            improvement = Optional.of(new ExpectedImprovement(production, overall));
            Random random = SobolPoints.random(1);
            for (GlobalSearch.Peak peak :
                    search.peaks((point, values) -> overall.score(values), 6, progress.part(0, 0.3))) {
                double[] centre = space.fractions(peak.point());
                for (int i = 0; i < NEAR_EACH_PEAK; i++) {
                    double radius = 0.15 * i / NEAR_EACH_PEAK;
                    // The mean in production depends on all values of an uncontrolled input, and most on its ends.
                    fractions.add(IntStream.range(0, centre.length)
                            .mapToDouble(j -> centre[j]
                                    + (space.wandering().isUncontrolled(j) ? 0.5 : radius) * random.nextGaussian())
                            .toArray());
                }
            }
        }
        Set<List<Double>> distinct = new LinkedHashSet<>();
        RoundSettings round = new RoundSettings(space);
        for (double[] unit : fractions) {
            progress.checkCancelled();
            round.near(space.at(unit))
                    .filter(point -> space.allows(point) && distinct.add(Points.list(point)))
                    .ifPresent(candidates::add);
        }
        if (candidates.isEmpty()) {
            throw space.empty();
        }
        predictions = improvement.isEmpty()
                ? List.of()
                : candidates.stream().map(production::predict).toList();
        nearest = DoubleStream.generate(() -> Double.POSITIVE_INFINITY)
                .limit(candidates.size())
                .toArray();
        straight = nearest.clone();
    }

    private void condition(List<PendingRuns.Run> planned) {
        List<double[]> points = new ArrayList<>();
        space.inside(REFERENCES, 4).forEach(unit -> points.add(space.at(unit)));
        // The candidates stand for a region that is too thin to be hit often.
        while (points.size() < REFERENCES) {
            points.add(candidates.get(points.size() % candidates.size()));
        }
        points.addAll(candidates);
        planned.forEach(run -> points.add(Points.array(run.point())));
        for (int m = 0; m < space.models().size(); m++) {
            int model = m;
            progress.report(
                    "Weighing the uncertainty", 0.3 + 0.2 * m / space.models().size());
            Optional<Uncertainty.Joint> joint = space.models()
                    .get(m)
                    .surface()
                    .uncertainty()
                    .flatMap(known -> known.joint(points.stream()
                            .map(point -> space.pointOf(model, point))
                            .toList()));
            Optional<ConditionedCovariance> covariance = joint.map(own -> improvement.isPresent()
                            ? own
                            : ModelDiscrepancy.added(own, space, model, points, REFERENCES, progress))
                    .map(all -> new ConditionedCovariance(
                            all, REFERENCES, improvement.isPresent() ? 0 : candidates.size(), points.size(), progress));
            Optional<ConditionedCovariance> plain =
                    joint.map(own -> new ConditionedCovariance(own, REFERENCES, 0, points.size(), progress));
            for (int run = 0; run < planned.size() && joint.isPresent(); run++) {
                progress.checkCancelled();
                if (planned.get(run).awaiting().contains(m)) {
                    covariance.orElseThrow().condition(candidates.size() + run);
                    plain.orElseThrow().condition(candidates.size() + run);
                }
            }
            covariances.add(covariance);
            plain.ifPresent(reported::add);
        }
    }

    private void avoid(double[] run, double apart) {
        progress.checkCancelled();
        improvement.ifPresent(present -> present.condition(run));
        for (int c = 0; c < nearest.length; c++) {
            double most = 0;
            double squares = 0;
            for (int j = 0; j < run.length; j++) {
                double gap = space.gap(j, candidates.get(c), run);
                most = Math.max(most, gap);
                squares += gap * gap;
            }
            nearest[c] = Math.min(nearest[c], most / (lacksUncertainty() ? MIN_BATCH_DISTANCE : apart));
            straight[c] = Math.min(straight[c], Math.sqrt(squares));
        }
    }

    private boolean lacksUncertainty() {
        return covariances.stream().allMatch(Optional::isEmpty);
    }

    /** The best of those that keep apart from all runs; else of those that repeat none; else of any not yet taken. */
    private int choose(BitSet taken) {
        for (double least : new double[] {1, Double.MIN_VALUE, 0}) {
            int best = -1;
            double most = 0;
            for (int c = taken.nextClearBit(0); c < candidates.size(); c = taken.nextClearBit(c + 1)) {
                progress.checkCancelled();
                if (nearest[c] >= least) {
                    double value = acquisition(c);
                    if (best < 0 || value > most) {
                        best = c;
                        most = value;
                    }
                }
            }
            if (best >= 0) {
                return best;
            }
        }
        throw new IllegalStateException("No candidate is left.");
    }

    private double acquisition(int candidate) {
        if (improvement.isEmpty()) {
            // Distance decides where the models know of no uncertainty, or of none that is left.
            return covariances.stream()
                            .flatMap(Optional::stream)
                            .mapToDouble(covariance -> covariance.gain(candidate))
                            .sum()
                    + 1e-12 * Math.min(1e3, straight[candidate]);
        }
        if (lacksUncertainty()) {
            return improvement.get().score(predictions.get(candidate));
        }
        double[] deviations = covariances.stream()
                .mapToDouble(covariance ->
                        covariance.map(present -> present.deviation(candidate)).orElse(0.0))
                .toArray();
        return improvement.get().expectedImprovement(predictions.get(candidate), deviations);
    }

    /** Runs outside a thin slice teach the most, so they are not avoided. Only the user knows whether they can be made. */
    private void warnOfExtrapolation(List<double[]> chosen) {
        HiddenExtrapolation extrapolation = new HiddenExtrapolation(space);
        List<double[]> outside =
                chosen.stream().filter(extrapolation::isOutside).toList();
        if (!outside.isEmpty()) {
            remarks.warn(extrapolation.warning(
                    "Of the new runs, " + outside.size() + (outside.size() == 1 ? " lies" : " lie"),
                    Collections.max(outside, Comparator.comparingDouble(extrapolation::distance)),
                    "Such runs teach the most, but check that they can be made."));
        }
    }

    private void explain(int planned) {
        List<String> withoutUncertainty = IntStream.range(0, covariances.size())
                .filter(m -> covariances.get(m).isEmpty())
                .mapToObj(m -> space.response(m).name())
                .toList();
        if (!lacksUncertainty()) {
            remarks.note(
                    improvement.isPresent()
                            ? "The runs have the greatest expected improvement for the goals."
                            : "The runs most reduce the variance of predictions over the region.");
        }
        if (!withoutUncertainty.isEmpty()) {
            remarks.warn(
                    "The method that fitted " + Words.list(withoutUncertainty) + " does not tell its uncertainty, so "
                            + (!lacksUncertainty()
                                    ? "those predictions count as exact"
                                    : improvement.isPresent()
                                            ? "the runs are the best predicted ones that keep apart from all others"
                                            : "the runs just fill the widest gaps")
                            + ". The default method does.");
        }
        if (planned > 0) {
            remarks.note(Words.count(planned, "row") + " of the table " + (planned == 1 ? "counts" : "count")
                    + " as planned.");
        }
    }
}
