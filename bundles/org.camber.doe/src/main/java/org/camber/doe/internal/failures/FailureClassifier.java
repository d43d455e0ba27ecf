package org.camber.doe.internal.failures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.util.MathArrays;
import org.camber.core.Progress;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Runs;
import org.camber.core.shared.region.SobolPoints;
import org.camber.core.shared.runs.Points;

/**
 * The probability that a run fails, over one model's inputs. The settings are taken to decide that almost alone: a run fails
 * where a smooth function of them is positive, which is a constant, a plane and a Matérn process. The plane carries failure on
 * beyond the runs that failed, and the process encloses one that stands alone. Its lengths are those by which the runs best
 * foretell each other.
 */
final class FailureClassifier {
    /** The variance of each part of the latent function, against a noise of 1. */
    private static final double VARIANCE = 100;

    /** In ranges of an input, for a single one; they grow with the root of the number of inputs. */
    private static final double[] LENGTHS = {1, 0.5, 0.25, 0.125};

    /** An input's length is cut to this share, if that raises the leave-one-out score by 1. */
    private static final double SHORTER = 0.3;

    /** The cost is cubic in this. */
    private static final int MAX_SETTINGS = 120;

    private final List<Factor> inputs;
    private final double[] lengths;
    private final ProbitClassifier classifier;

    /** Settings that were run, in ranges from the domain's centre. */
    private record Setting(List<Double> coded, boolean failed) {}

    private final double[][] points;

    private FailureClassifier(List<Factor> inputs, List<Setting> settings, double[] lengths) {
        this.inputs = inputs;
        this.lengths = lengths;
        points = settings.stream().map(setting -> Points.array(setting.coded())).toArray(double[][]::new);
        boolean[] failed = new boolean[points.length];
        IntStream.range(0, failed.length)
                .forEach(i -> failed[i] = settings.get(i).failed());
        double rate = (settings.stream().filter(Setting::failed).count() + 0.5) / (settings.size() + 1);
        classifier = new ProbitClassifier(
                SobolPoints.normal(rate) * Math.sqrt(2 * VARIANCE),
                Arrays.stream(points).map(this::covariances).toArray(double[][]::new),
                failed);
    }

    /**
     * Learns from some runs and their failures.
     *
     * @param tolerated a setting at which no greater share of the replicates failed counts as one that works
     * @return empty if all settings do
     */
    static Optional<FailureClassifier> of(Domain domain, Runs runs, double tolerated, Progress progress) {
        List<Factor> inputs = domain.inputs();
        Map<List<Double>, SummaryStatistics> outcomes = new LinkedHashMap<>();
        ObjDoubleConsumer<double[]> count = (point, failed) -> outcomes.computeIfAbsent(
                        Points.list(coded(inputs, point)), any -> new SummaryStatistics())
                .addValue(failed);
        runs.failures().forEach(failure -> count.accept(failure.point(), 1));
        IntStream.range(0, runs.size()).forEach(run -> count.accept(runs.point(run), 0));
        List<Setting> all = outcomes.entrySet().stream()
                .map(entry -> new Setting(
                        entry.getKey(),
                        entry.getValue().getSum() > tolerated * entry.getValue().getN()))
                .toList();
        if (all.stream().noneMatch(Setting::failed)) {
            return Optional.empty();
        }
        List<Setting> settings = thinned(all);
        FailureClassifier best = Arrays.stream(LENGTHS)
                .mapToObj(length -> {
                    progress.checkCancelled();
                    return new FailureClassifier(
                            inputs,
                            settings,
                            DoubleStream.generate(() -> length * Math.sqrt(inputs.size()))
                                    .limit(inputs.size())
                                    .toArray());
                })
                .max(Comparator.comparingDouble(each -> each.classifier.leaveOneOutScore()))
                .orElseThrow();
        for (int j = 0; j < inputs.size(); j++) {
            progress.checkCancelled();
            double[] lengths = best.lengths.clone();
            lengths[j] *= SHORTER;
            FailureClassifier other = new FailureClassifier(inputs, settings, lengths);
            best = other.classifier.leaveOneOutScore() > best.classifier.leaveOneOutScore() + 1 ? other : best;
        }
        return Optional.of(best);
    }

    /** Of too many settings, in turn the one that failed and the one that worked which lie farthest from all that are kept. */
    private static List<Setting> thinned(List<Setting> all) {
        if (all.size() <= MAX_SETTINGS) {
            return all;
        }
        List<double[]> points =
                all.stream().map(setting -> Points.array(setting.coded())).toList();
        double[][] gaps = new double[2][all.size()];
        Arrays.stream(gaps).forEach(gap -> Arrays.fill(gap, Double.POSITIVE_INFINITY));
        List<Setting> kept = new ArrayList<>();
        while (kept.size() < MAX_SETTINGS) {
            boolean failed = kept.size() % 2 == 0;
            double[] gap = gaps[failed ? 1 : 0];
            int next = IntStream.range(0, gap.length)
                    .filter(i -> gap[i] > 0)
                    .boxed()
                    .max(Comparator.<Integer, Boolean>comparing(i -> all.get(i).failed() == failed)
                            .thenComparingDouble(i -> gap[i]))
                    .orElseThrow();
            kept.add(all.get(next));
            double[] own = gaps[all.get(next).failed() ? 1 : 0];
            Arrays.setAll(own, i -> Math.min(own[i], MathArrays.distance(points.get(i), points.get(next))));
            Arrays.stream(gaps).forEach(each -> each[next] = 0);
        }
        return kept;
    }

    private static double[] coded(List<Factor> inputs, double[] point) {
        double[] coded = point.clone();
        for (int j = 0; j < coded.length; j++) {
            if (inputs.get(j) instanceof Factor.Numeric input) {
                coded[j] = (point[j] - input.range().at(0.5)) / input.range().width();
            }
        }
        return coded;
    }

    double probability(double[] point) {
        double[] coded = coded(inputs, point);
        return classifier.probability(covariance(coded, coded), covariances(coded));
    }

    private double[] covariances(double[] coded) {
        double[] covariances = new double[points.length];
        Arrays.setAll(covariances, i -> covariance(coded, points[i]));
        return covariances;
    }

    private double covariance(double[] first, double[] second) {
        double squares = 0;
        double plane = 0;
        for (int j = 0; j < first.length; j++) {
            boolean numeric = inputs.get(j) instanceof Factor.Numeric;
            double gap = numeric ? first[j] - second[j] : first[j] == second[j] ? 0 : 1;
            squares += gap * gap / (lengths[j] * lengths[j]);
            plane += numeric ? 4 * first[j] * second[j] : 1 - gap;
        }
        double r = Math.sqrt(5 * squares);
        return VARIANCE * (1 + plane / first.length + (1 + r + r * r / 3) * Math.exp(-r));
    }
}
