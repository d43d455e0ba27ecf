package org.camber.doe.internal.kinds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.doe.internal.plan.DesignRegion;
import org.camber.doe.internal.plan.ModelTerms;
import org.camber.doe.internal.plan.PlainBlends;
import org.camber.doe.internal.plan.PlannedRuns;
import org.camber.doe.internal.plan.RegionMoves;

/**
 * Improves a design one move at a time (Meyer and Nachtsheim 1995): a setting changes, or one component of a blend is exchanged for
 * another. A setting that is hard to change moves for its whole plot at once (Jones and Goos 2007). When no move gains any more,
 * runs of different blocks or plots change places.
 */
final class CoordinateExchange {
    private static final int MAX_PASSES = 30;
    private static final int JUMPS = 40;
    private static final int PLOT_JUMPS = 6;

    /** No run is tried in more other places, in one pass. */
    private static final int MAX_PARTNERS = 24;

    /** What one run's plainer blend may cost: this share of the determinant, or of the average variance over the runs. */
    private static final double PRICE_OF_PLAIN = 0.004;

    private final Task task;
    private final DesignRegion region;
    private final Random random;
    private final List<double[]> points = new ArrayList<>();
    private final List<double[]> shifts;
    private ExchangeCriterion criterion;

    /** What all starts share. */
    static final class Task {
        private final ModelTerms terms;
        private final DesignRegion region;
        private final boolean integrated;
        private final PlannedRuns frame;
        private final int runs;
        private final Map<RegionMoves.Move, int[]> easyMoves = new LinkedHashMap<>();
        private final List<RegionMoves.Move> hardMoves = new ArrayList<>();
        private final Collection<List<Integer>> plots;

        /**
         * A search for the first runs of a design.
         *
         * @param integrated whether the criterion is I, and not D
         * @param frame the blocks and whole plots of all runs, and the settings of those after the first
         */
        Task(ModelTerms terms, DesignRegion region, boolean integrated, PlannedRuns frame, int runs) {
            this.terms = terms;
            this.region = region;
            this.integrated = integrated;
            this.frame = frame;
            this.runs = runs;
            for (RegionMoves.Move move : region.moves().all()) {
                if (region.isHardToChange(move.factor())) {
                    hardMoves.add(move);
                } else {
                    easyMoves.put(move, terms.with(move::changes));
                }
            }
            plots = IntStream.range(0, frame.wholePlots().isEmpty() ? 0 : runs)
                    .boxed()
                    .collect(Collectors.groupingBy(frame.wholePlots()::get, TreeMap::new, Collectors.toList()))
                    .values();
        }

        /** Whether runs also jump to other points, as they must where the region is no box. */
        boolean jumps() {
            return region.isLimited();
        }

        /** Roughly the multiplications in one pass. */
        double passOperations() {
            double size = frame.shiftRows().get(0).length + terms.size();
            int moves =
                    easyMoves.size() + 3 * hardMoves.size() + (jumps() ? JUMPS / 2 : 0) + (size > terms.size() ? 4 : 0);
            return runs * size * size * moves;
        }
    }

    CoordinateExchange(Task task, Random random) {
        this.task = task;
        this.random = random;
        region = task.region;
        shifts = task.frame.shiftRows();
        for (int run = 0; run < task.frame.size(); run++) {
            points.add(
                    run < task.runs
                            ? region.extreme(random)
                            : task.frame.points().get(run));
        }
        List<RegionMoves.Move> easy = List.copyOf(task.easyMoves.keySet());
        for (List<Integer> plot : task.plots) {
            double[] first = points.get(plot.get(0));
            plot.forEach(run -> points.set(
                    run,
                    keeping(points.get(run), first, region::isHardToChange)
                            .orElseGet(() -> region.moves().pushed(first, easy, random))));
        }
    }

    /** All runs, those that do not move included. */
    PlannedRuns runs() {
        return new PlannedRuns(points, task.frame.blocks(), task.frame.wholePlots());
    }

    /** The logarithm of the criterion, per term for D. Less is better. */
    double loss() {
        return criterion.loss();
    }

    void improve(Progress progress) {
        refresh(ExchangeCriterion.FIRST_RIDGE);
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            double before = loss();
            for (List<Integer> plot : task.plots) {
                progress.checkCancelled();
                movePlot(plot, pass > 1);
            }
            for (int run = 0; run < task.runs; run++) {
                progress.checkCancelled();
                moveRun(run, pass < 2 ? 4 : RegionMoves.FINE);
            }
            refresh(pass == 0 ? ExchangeCriterion.FIRST_RIDGE : ExchangeCriterion.RIDGE);
            if (pass > 1 && before - loss() < 100 * ExchangeCriterion.MIN_GAIN && !interchange(progress)) {
                break;
            }
        }
    }

    /** Gives each run, or each plot that shares a blend, the plainest blend that costs next to nothing. */
    void simplify(PlainBlends plain) {
        boolean shared = task.hardMoves.stream().anyMatch(move -> region.isComponent(move.factor()));
        for (List<Integer> runs : shared
                ? task.plots
                : IntStream.range(0, task.runs).mapToObj(List::of).toList()) {
            for (double[] blend : plain.near(points.get(runs.get(0)))) {
                List<double[]> trial = runs.stream()
                        .flatMap(run -> keeping(points.get(run), blend, region::isComponent).stream())
                        .toList();
                if (trial.size() == runs.size() && takeBest(runs, List.of(trial), -PRICE_OF_PLAIN * runs.size())) {
                    break;
                }
            }
        }
    }

    private void refresh(double ridge) {
        criterion = ExchangeCriterion.of(
                runs().jointInformation(task.terms), ridge, task.terms, region, task.integrated, task.runs);
    }

    private double[] row(int run, double[] point) {
        return PlannedRuns.joined(task.terms.row(point), shifts.get(run));
    }

    /** A point with some settings of another, if that is allowed. */
    private Optional<double[]> keeping(double[] point, double[] other, IntPredicate kept) {
        double[] mixed = point.clone();
        Arrays.setAll(mixed, j -> kept.test(j) ? other[j] : point[j]);
        return Optional.of(mixed)
                .filter(any ->
                        !region.isLimited() || region.feasible().brokenBy(mixed).isEmpty());
    }

    private void moveRun(int run, int divisions) {
        double[] row = row(run, points.get(run));
        criterion.focus(row);
        for (Map.Entry<RegionMoves.Move, int[]> move : task.easyMoves.entrySet()) {
            row = takeBest(run, row, region.moves().trials(points.get(run), move.getKey(), divisions), move.getValue());
        }
        if (task.jumps()) {
            // No single move takes a run along a slanted limit, or across a forbidden combination. Every other jump
            // changes only the blend.
            List<double[]> jumps = new ArrayList<>();
            for (int i = 0; i < JUMPS; i++) {
                boolean blend = i % 2 == 0 && region.feasible().mixture().isPresent();
                keeping(
                                region.extreme(random),
                                points.get(run),
                                j -> region.isHardToChange(j) || (blend && !region.isComponent(j)))
                        .ifPresent(jumps::add);
            }
            takeBest(run, row, jumps, IntStream.range(0, task.terms.size()).toArray());
        }
    }

    /** Returns the run's row after that. */
    private double[] takeBest(int run, double[] row, List<double[]> trials, int[] changed) {
        double[] change = new double[changed.length];
        double most = ExchangeCriterion.MIN_GAIN;
        int best = -1;
        for (int t = 0; t < trials.size(); t++) {
            double[] trial = trials.get(t);
            if (Arrays.equals(trial, points.get(run)) || (t > 0 && Arrays.equals(trial, trials.get(t - 1)))) {
                continue;
            }
            for (int k = 0; k < changed.length; k++) {
                change[k] = task.terms.value(changed[k], trial) - row[changed[k]];
            }
            double gain = criterion.gain(changed, change);
            if (gain > most) {
                most = gain;
                best = t;
            }
        }
        if (best < 0) {
            return row;
        }
        points.set(run, trials.get(best));
        double[] added = row(run, trials.get(best));
        criterion.replace(added);
        return added;
    }

    /** One of the plot's runs leads. Another that is not allowed with the new hard-to-change settings becomes its copy. */
    private void movePlot(List<Integer> plot, boolean finely) {
        for (RegionMoves.Move move : task.hardMoves) {
            double[] leader = points.get(plot.get(random.nextInt(plot.size())));
            List<double[]> trials = new ArrayList<>(region.moves().trials(leader, move, finely ? 2 : 4));
            if (finely) {
                region.moves().trials(leader, move, RegionMoves.FINE).stream()
                        .filter(trial -> trial[move.factor()] != leader[move.factor()])
                        .sorted(Comparator.comparingDouble(
                                trial -> Math.abs(trial[move.factor()] - leader[move.factor()])))
                        .limit(3)
                        .forEach(trials::add);
            }
            follow(plot, trials);
        }
        if (task.jumps()) {
            follow(
                    plot,
                    Stream.generate(() -> region.extreme(random))
                            .limit(PLOT_JUMPS)
                            .toList());
        }
    }

    private void follow(List<Integer> plot, List<double[]> leaders) {
        Set<List<Double>> tried = new HashSet<>(List.of(region.hardSettings(points.get(plot.get(0)))));
        takeBest(
                plot,
                leaders.stream()
                        .filter(leader -> tried.add(region.hardSettings(leader)))
                        .map(leader -> plot.stream()
                                .map(run -> keeping(points.get(run), leader, region::isHardToChange)
                                        .orElse(leader))
                                .toList())
                        .toList(),
                ExchangeCriterion.MIN_GAIN);
    }

    /** Gives some runs the best of several settings at once, and says whether any gained more than the least. */
    private boolean takeBest(List<Integer> runs, List<List<double[]>> trials, double least) {
        List<double[]> removed =
                runs.stream().map(run -> row(run, points.get(run))).toList();
        double most = least;
        List<double[]> best = List.of();
        for (List<double[]> trial : trials) {
            double gain = criterion.gain(rows(runs, trial), removed);
            if (gain > most) {
                most = gain;
                best = trial;
            }
        }
        if (!best.isEmpty()) {
            criterion.replace(rows(runs, best), removed);
        }
        for (int i = 0; i < best.size(); i++) {
            points.set(runs.get(i), best.get(i));
        }
        return !best.isEmpty();
    }

    private List<double[]> rows(List<Integer> runs, List<double[]> settings) {
        return IntStream.range(0, runs.size())
                .mapToObj(i -> row(runs.get(i), settings.get(i)))
                .toList();
    }

    /** Lets runs of different blocks or plots exchange their easy settings, and says whether that gained anything. */
    private boolean interchange(Progress progress) {
        double before = loss();
        boolean changed = false;
        for (int a = 1; a < task.runs && shifts.get(0).length > 0; a++) {
            progress.checkCancelled();
            for (int k = 0; k < Math.min(a, MAX_PARTNERS); k++) {
                int b = a <= MAX_PARTNERS ? k : random.nextInt(a);
                if (!Arrays.equals(shifts.get(a), shifts.get(b))) {
                    List<double[]> swapped = Stream.concat(
                                    keeping(points.get(b), points.get(a), region::isHardToChange).stream(),
                                    keeping(points.get(a), points.get(b), region::isHardToChange).stream())
                            .toList();
                    changed |= swapped.size() == 2
                            && !Arrays.equals(swapped.get(0), points.get(a))
                            && takeBest(List.of(a, b), List.of(swapped), ExchangeCriterion.MIN_GAIN);
                }
            }
        }
        if (changed) {
            refresh(ExchangeCriterion.RIDGE);
        }
        return before - loss() >= 100 * ExchangeCriterion.MIN_GAIN;
    }
}
