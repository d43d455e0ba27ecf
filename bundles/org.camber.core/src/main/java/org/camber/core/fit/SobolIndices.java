package org.camber.core.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.shared.concurrent.Parallel;

/**
 * Splits the variance of a model's predictions over its domain among the inputs. It compares predictions at points A
 * with those where some inputs are taken from other points B, both from a Sobol sequence:
 *
 * <pre>
 * alone_j = mean f(B) (f(A with j from B) - f(A))       total_j = mean (f(A with j from B) - f(A))² / 2
 * pair_jk = mean (f(A) - f(A with j) - f(A with k) + f(A with both))² / 4
 * </pre>
 */
final class SobolIndices {
    private static final int POINTS = 4096;
    private static final int MAX_PAIRED_INPUTS = 6;
    private static final int MAX_PAIRS = 5;
    private static final double MIN_SHARE = 0.005;

    private final Model model;
    private final double[][] first;
    private final double[][] second;
    private final double[] atFirst;
    private final double[] atSecond;
    private final List<double[]> swapped;
    private final double mean;
    private final double variance;

    SobolIndices(Model model) {
        this.model = model;
        int size = model.domain().size();
        first = new double[POINTS][size];
        second = new double[POINTS][size];
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(2 * size);
        for (int i = 0; i < POINTS; i++) {
            double[] shares = sobol.nextVector();
            for (int j = 0; j < size; j++) {
                first[i][j] = value(model.domain().input(j), shares[2 * j]);
                second[i][j] = value(model.domain().input(j), shares[2 * j + 1]);
            }
        }
        atFirst = predictions();
        atSecond = predictions(IntStream.range(0, size).toArray());
        swapped = Parallel.map(size, input -> predictions(input));
        mean = mean(i -> (atFirst[i] + atSecond[i]) / 2);
        variance = Math.max(Double.MIN_NORMAL, mean(i -> (square(atFirst[i] - mean) + square(atSecond[i] - mean)) / 2));
    }

    List<Diagnostics.Share> ofInputs() {
        return IntStream.range(0, swapped.size())
                .mapToObj(j -> {
                    double alone = mean(i -> (atSecond[i] - mean) * (swapped.get(j)[i] - atFirst[i])) / variance;
                    return new Diagnostics.Share(name(j), Math.max(0, Math.min(alone, total(j))), total(j));
                })
                .toList();
    }

    List<Diagnostics.Interaction> ofPairs() {
        List<Integer> strongest = IntStream.range(0, swapped.size())
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -total(j)))
                .limit(MAX_PAIRED_INPUTS)
                .sorted()
                .toList();
        List<Diagnostics.Interaction> pairs = new ArrayList<>();
        for (int j : strongest) {
            for (int k : strongest.subList(strongest.indexOf(j) + 1, strongest.size())) {
                double[] both = predictions(j, k);
                double share = mean(i -> square(atFirst[i] - swapped.get(j)[i] - swapped.get(k)[i] + both[i])) / 4;
                pairs.add(new Diagnostics.Interaction(name(j), name(k), share / variance));
            }
        }
        return pairs.stream()
                .filter(pair -> pair.share() >= MIN_SHARE)
                .sorted(Comparator.comparingDouble(pair -> -pair.share()))
                .limit(MAX_PAIRS)
                .toList();
    }

    private double total(int input) {
        return Math.min(1, mean(i -> square(swapped.get(input)[i] - atFirst[i])) / 2 / variance);
    }

    /** In units of the response's range, with some inputs taken from the second points. */
    private double[] predictions(int... inputs) {
        Interval range = model.domain().response().range();
        double[] values = new double[POINTS];
        for (int i = 0; i < POINTS; i++) {
            double[] point = first[i].clone();
            for (int input : inputs) {
                point[input] = second[i][input];
            }
            values[i] = (model.surface().predict(point) - range.low()) / range.width();
        }
        return values;
    }

    private static double value(Factor factor, double share) {
        return factor instanceof Factor.Categorical categorical
                ? Math.floor(share * categorical.levels().size())
                : factor.range().at(share);
    }

    private String name(int input) {
        return model.domain().input(input).name();
    }

    private static double mean(IntToDoubleFunction value) {
        return IntStream.range(0, POINTS).mapToDouble(value).sum() / POINTS;
    }

    private static double square(double value) {
        return value * value;
    }
}
