package org.camber.doe.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.shared.region.Margins;
import org.camber.core.shared.region.NearestSettings;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Numbers;
import org.camber.doe.internal.space.SearchSpace;
import org.camber.doe.internal.space.StudyRegion;

/**
 * A global search. It predicts once at some thousands of points, and climbs from the best of them and from those that
 * lie farthest from any better one, which marks another hill. Levels and coarse steps are then tried one by one, with
 * the other inputs adjusted to each.
 */
public final class GlobalSearch {
    private static final int SAMPLE = 4096;
    private static final int CONSIDERED = 800;
    private static final int MAX_RUNS = 500;
    private static final int MAX_ROUNDS = 20;
    private static final int MAX_EXCHANGED = 3;
    private static final double MIN_START_DISTANCE = 0.15;

    /** The inputs that the region ties together get so many digits, and more if that would lose more of the score. */
    private static final int USUAL_DIGITS = 4;

    private static final int MAX_DIGITS = 12;
    private static final double MAX_LOSS = 1e-4;

    /** A smaller change in the score is rounding. */
    private static final double NO_LOSS = 1e-11;

    /** The score where the objective is not a number, and the least score of any setting that is allowed. */
    private static final double UNDEFINED = -1e200;

    /** The greatest score of a setting that breaks a limit on a sum, or lies where runs fail. */
    private static final double CUT_OFF = 10 * UNDEFINED;

    private final SearchSpace space;
    private final List<SettableValues> settables;
    private final List<Peak> sample;
    private final int[] ordered;
    private final int[] continuous;

    /** What is maximised, from a point and the models' predictions there. */
    public interface Objective {
        double at(double[] point, double[] values);
    }

    /** A point with its predictions and its score. */
    public record Peak(List<Double> settings, List<Double> predictions, double score) {
        public double[] point() {
            return Points.array(settings);
        }

        public double[] values() {
            return Points.array(predictions);
        }
    }

    public GlobalSearch(SearchSpace space, Progress progress) {
        this(space, sample(space, progress));
    }

    private GlobalSearch(SearchSpace space, List<Peak> sample) {
        this.space = space;
        this.sample = sample;
        settables = space.settableValues();
        ordered = IntStream.range(0, space.size())
                .filter(j -> !settables.get(j).categorical() && settables.get(j).count() > 1)
                .toArray();
        continuous = Arrays.stream(ordered)
                .filter(j -> !settables.get(j).isDiscrete())
                .toArray();
    }

    private static List<Peak> sample(SearchSpace space, Progress progress) {
        Set<List<Double>> points = new LinkedHashSet<>();
        space.spread(SAMPLE).forEach(fractions -> points.add(Points.list(space.at(fractions))));
        space.runs().stream().limit(MAX_RUNS).forEach(run -> points.add(Points.list(space.at(space.fractions(run)))));
        List<Peak> sample = Parallel.map(List.copyOf(points), point -> {
                    progress.checkCancelled();
                    double[] at = Points.array(point);
                    return space.allows(at)
                            ? Optional.of(new Peak(point, Points.list(space.predict(at)), 0))
                            : Optional.<Peak>empty();
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
        if (sample.isEmpty()) {
            throw space.empty();
        }
        return sample;
    }

    /** Climbs on from a peak, by the more accurate predictions of another space with the same settings. */
    public static Peak polished(Peak peak, SearchSpace accurate, Objective objective, Progress progress) {
        GlobalSearch search = new GlobalSearch(accurate, List.of());
        CmaEsSearch ascent = new CmaEsSearch(search.height(objective), accurate.fractions(peak.point()), progress);
        ascent.ascend(search.continuous, 0.01, 20 + 20 * search.continuous.length);
        return search.tidy(search.peak(accurate.at(ascent.best()), objective), objective);
    }

    /** The least and the greatest of a model's spreads in the sample. */
    public Interval spreadSpan(int model) {
        return span(model, values -> SearchSpace.spreadIn(values, model));
    }

    /** The least and the greatest of a model's predictions in the sample. */
    public Interval span(int model) {
        return span(model, values -> values[model]);
    }

    private Interval span(int model, ToDoubleFunction<double[]> quantity) {
        double[] values = sample.stream()
                .map(Peak::values)
                .mapToDouble(quantity)
                .filter(Double::isFinite)
                .toArray();
        if (values.length == 0) {
            throw new InputException("The model of " + space.response(model).name()
                    + " predicts nothing at the settings that the goals allow. Loosen the goals for inputs.");
        }
        return Interval.spanning(values);
    }

    private Peak peak(double[] point, Objective objective) {
        double[] values = space.predict(point);
        return new Peak(Points.list(point), Points.list(values), score(objective, point, values));
    }

    private double score(Objective objective, double[] point, double[] values) {
        double margin = space.margin(point);
        if (margin < 0) {
            return CUT_OFF * (1 - margin);
        }
        return defined(objective.at(point, values));
    }

    private static double defined(double score) {
        return Double.isNaN(score) ? UNDEFINED : Math.max(UNDEFINED, score);
    }

    private ToDoubleFunction<double[]> height(Objective objective) {
        return fractions -> {
            double[] point = space.at(fractions);
            return score(objective, point, space.predict(point));
        };
    }

    /** Where the climbs from up to so many starts end, the highest first. */
    public List<Peak> peaks(Objective objective, int count, Progress progress) {
        return peaks(objective, List.of(), count, progress);
    }

    /**
     * With as many starts again for each guide, which is a smoother objective whose peaks may lie near those that the
     * sample misses.
     */
    public List<Peak> peaks(Objective objective, List<Objective> guides, int count, Progress progress) {
        ToDoubleFunction<double[]> height = height(objective);
        List<Objective> all =
                Stream.concat(Stream.of(objective), guides.stream()).toList();
        List<CmaEsSearch> ascents = new ArrayList<>();
        int generations = 40 + 20 * ordered.length;
        for (int k = 0; k < all.size(); k++) {
            progress.report("Searching", k / (all.size() + 1.0));
            Objective guide = all.get(k);
            boolean guided = k > 0;
            List<double[]> starts = starts(guide, count);
            ascents.addAll(Parallel.map(starts.size(), index -> {
                CmaEsSearch ascent = new CmaEsSearch(height(guide), space.fractions(starts.get(index)), progress);
                // Long first steps leap over ripples, and short ones keep to a narrow hill.
                ascent.ascend(ordered, index % 4 == 0 ? 0.08 : 0.015, guided ? generations / 2 : generations);
                if (guided) {
                    ascent = new CmaEsSearch(height, ascent.best(), progress);
                    ascent.ascend(ordered, 0.003, generations);
                }
                return ascent;
            }));
        }
        ascents.sort(Comparator.comparingDouble(CmaEsSearch::highest).reversed());
        Parallel.map(
                ascents.subList(0, Math.min(ascents.size(), count / 4)), ascent -> finish(ascent, height, progress));
        ascents.sort(Comparator.comparingDouble(CmaEsSearch::highest).reversed());
        return ascents.stream()
                .map(ascent -> tidy(peak(space.at(ascent.best()), objective), objective))
                .filter(peak -> space.allows(peak.point()))
                .toList();
    }

    private List<double[]> starts(Objective objective, int count) {
        List<double[]> ranked = sample.stream()
                .map(peak -> new Peak(
                        peak.settings(), peak.predictions(), defined(objective.at(peak.point(), peak.values()))))
                .sorted(Comparator.comparingDouble(Peak::score).reversed())
                .limit(CONSIDERED)
                .map(Peak::point)
                .toList();
        double[] isolation = new double[ranked.size()];
        Arrays.fill(isolation, Double.POSITIVE_INFINITY);
        for (int i = 0; i < isolation.length; i++) {
            for (int better = 0; better < i; better++) {
                isolation[i] = Math.min(isolation[i], space.distance(ranked.get(i), ranked.get(better)));
            }
        }
        List<double[]> starts = new ArrayList<>();
        for (double[] point : ranked) {
            if (2 * starts.size() < count
                    && starts.stream().allMatch(start -> space.distance(start, point) >= MIN_START_DISTANCE)) {
                starts.add(point);
            }
        }
        IntStream.range(0, isolation.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -isolation[i]))
                .map(ranked::get)
                .filter(point -> !starts.contains(point))
                .limit(count - starts.size())
                .toList()
                .forEach(starts::add);
        return starts;
    }

    /** Scans each input from end to end, tries the neighbouring steps and the other levels, and climbs on. */
    private CmaEsSearch finish(CmaEsSearch ascent, ToDoubleFunction<double[]> height, Progress progress) {
        for (int round = 0; round < MAX_ROUNDS; round++) {
            double before = ascent.highest();
            if (space.region().cutsBox()) {
                // Far outside the region, short steps would not change the settings.
                ascent.moveTo(space.fractions(space.at(ascent.best())));
            }
            for (int j = 0; j < settables.size(); j++) {
                SettableValues settable = settables.get(j);
                int count = (int) Math.min(200, settable.count());
                double[] line = ascent.best();
                for (int i = 0; i < count && count > 1; i++) {
                    moved(line, j, count == settable.count() ? (i + 0.5) / count : i / (count - 1.0))
                            .ifPresent(ascent::visit);
                }
                for (double[] neighbour : neighbours(ascent.best(), j)) {
                    int moved = j;
                    CmaEsSearch neighbouring = new CmaEsSearch(height, neighbour, progress);
                    neighbouring.ascend(
                            Arrays.stream(ordered)
                                    .filter(other -> other != moved)
                                    .toArray(),
                            0.05,
                            20 + 10 * ordered.length);
                    ascent.visit(neighbouring.best());
                }
            }
            if (space.region().cutsBox()) {
                exchange(ascent);
            }
            ascent.ascend(continuous, round % 2 == 0 ? 0.003 : 0.03, 100 + 50 * ordered.length);
            if (ascent.highest() - before < 1e-8) {
                break;
            }
        }
        return ascent;
    }

    /** With another fraction for one input, and the inputs that are tied to it moved as far as the region demands. */
    private Optional<double[]> moved(double[] fractions, int input, double fraction) {
        if (space.region().isTied(input)) {
            return space.region()
                    .moved(space.at(fractions), input, settables.get(input).at(fraction))
                    .map(space::fractions);
        }
        double[] moved = fractions.clone();
        moved[input] = fraction;
        return Optional.of(moved);
    }

    /** Moves each pair of tied inputs by a few steps, which follows a sum where no single step keeps it. */
    private void exchange(CmaEsSearch ascent) {
        int[] tied = Arrays.stream(ordered)
                .filter(j -> settables.get(j).isDiscrete() && space.region().isTied(j))
                .toArray();
        for (int first = 0; first < tied.length; first++) {
            for (int second = 0; second < first; second++) {
                double[] from = space.fractions(space.at(ascent.best()));
                for (int up = -MAX_EXCHANGED; up <= MAX_EXCHANGED; up++) {
                    for (int down = -MAX_EXCHANGED; down <= MAX_EXCHANGED; down++) {
                        double[] moved = from.clone();
                        moved[tied[first]] += up / settables.get(tied[first]).count();
                        moved[tied[second]] +=
                                down / settables.get(tied[second]).count();
                        ascent.visit(space.fractions(space.at(moved)));
                    }
                }
            }
        }
    }

    private List<double[]> neighbours(double[] fractions, int input) {
        SettableValues settable = settables.get(input);
        if (!settable.isDiscrete()) {
            return List.of();
        }
        double own = Math.min(settable.count() - 1, Math.floor(fractions[input] * settable.count()));
        DoubleStream indexes = settable.categorical()
                ? IntStream.range(0, (int) settable.count()).asDoubleStream()
                : DoubleStream.of(own - 1, own + 1);
        return indexes.filter(index -> index != own && index >= 0 && index < settable.count())
                .mapToObj(index -> moved(fractions, input, (index + 0.5) / settable.count()))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Rounds each setting as far as that does not lower the score. */
    private Peak tidy(Peak peak, Objective objective) {
        Peak tidy = roundedTogether(peak, objective);
        double least = tidy.score() - NO_LOSS;
        for (int j : continuous) {
            for (int digits = 2; digits <= 8 && !space.region().isTied(j); digits++) {
                double[] point = tidy.point();
                point[j] = settables.get(j).rounded(point[j], digits);
                Peak rounded = peak(point, objective);
                if (rounded.score() >= least) {
                    tidy = rounded;
                    break;
                }
            }
        }
        return tidy;
    }

    /**
     * Rounds the tied inputs, so that they keep the region as they are written. Each may also go a digit up or down, but one at a
     * round end of its range stays there: an absent component does not become a trace.
     */
    private Peak roundedTogether(Peak peak, Objective objective) {
        StudyRegion region = space.region();
        int[] tied = Arrays.stream(continuous).filter(region::isTied).toArray();
        NearestSettings nearest = holdingEnds(peak.point(), tied);
        for (int digits = 2; digits <= MAX_DIGITS && tied.length > 0; digits++) {
            double[] steps = new double[settables.size()];
            List<double[]> near = new ArrayList<>(List.of(peak.point()));
            for (int j : tied) {
                steps[j] = NearestSettings.lastDigit(settables.get(j).range(), digits);
                for (int side = -1; side <= 1; side += 2) {
                    near.add(region.withInput(
                            peak.point(), j, settables.get(j).range().clamp(peak.point()[j] + side * steps[j])));
                }
            }
            double loss = digits < USUAL_DIGITS ? NO_LOSS : MAX_LOSS;
            // A score that only the last bits can keep is none that written settings have.
            boolean last = digits == MAX_DIGITS;
            Optional<Peak> best = near.stream()
                    .flatMap(point -> nearest.onSteps(point, j -> steps[j]).stream())
                    .map(point -> peak(point, objective))
                    .max(Comparator.comparingDouble(Peak::score))
                    .filter(rounded -> last
                            || (rounded.score() >= peak.score() - loss && (rounded.score() >= 0 || peak.score() < 0)));
            if (best.isPresent()) {
                return best.get();
            }
        }
        return peak;
    }

    private NearestSettings holdingEnds(double[] point, int[] inputs) {
        NearestSettings nearest = space.region().nearest();
        for (int j : inputs) {
            if (Margins.inside(settables.get(j).range(), point[j], point[j]) == 0
                    && Numbers.round(point[j], USUAL_DIGITS) == point[j]) {
                nearest = nearest.within(j, Interval.point(point[j])).orElseThrow();
            }
        }
        return nearest;
    }
}
