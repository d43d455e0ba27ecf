package org.camber.solver.shared.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.fit.Option;

/**
 * A correlation as a function of the squared distance q, in length scales (Rasmussen and Williams, Gaussian Processes
 * for Machine Learning, section 4.2).
 */
public enum Kernel {
    /** {@code exp(-q / 2)}. */
    RBF("rbf", "an RBF"),
    /** {@code (1 + s) exp(-s)} with {@code s² = 3 q}. */
    MATERN_32("matern32", "a Matérn 3/2"),
    /** {@code (1 + s + s² / 3) exp(-s)} with {@code s² = 5 q}. */
    MATERN_52("matern52", "a Matérn 5/2");

    public static final Option.Choice OPTION = new Option.Choice(
            "kernel",
            "Kernel",
            "How smooth the surface is: rbf infinitely, matern52 twice and matern32 once differentiable.",
            RBF.word(),
            words());

    private final String word;
    private final String phrase;

    Kernel(String word, String phrase) {
        this.word = word;
        this.phrase = phrase;
    }

    public static List<String> words() {
        return Arrays.stream(values()).map(Kernel::word).toList();
    }

    /** The kernel with one of the {@link #words}. */
    public static Kernel of(String word) {
        return values()[words().indexOf(word)];
    }

    public String word() {
        return word;
    }

    public String description() {
        return phrase + " kernel";
    }

    public double correlation(double q) {
        return switch (this) {
            case RBF -> Math.exp(-q / 2);
            case MATERN_32 -> (1 + Math.sqrt(3 * q)) * Math.exp(-Math.sqrt(3 * q));
            case MATERN_52 -> (1 + Math.sqrt(5 * q) + 5 * q / 3) * Math.exp(-Math.sqrt(5 * q));
        };
    }

    /** {@link #decay} over {@link #correlation}, which needs no exponential. */
    public double relativeDecay(double q) {
        return switch (this) {
            case RBF -> 1;
            case MATERN_32 -> 3 / (1 + Math.sqrt(3 * q));
            case MATERN_52 -> 5 * (1 + Math.sqrt(5 * q)) / (3 + 3 * Math.sqrt(5 * q) + 5 * q);
        };
    }

    /** -2 times the derivative by q. Times an input's part of q, it is the derivative by its log length scale. */
    public double decay(double q) {
        return switch (this) {
            case RBF -> Math.exp(-q / 2);
            case MATERN_32 -> 3 * Math.exp(-Math.sqrt(3 * q));
            case MATERN_52 -> 5 * (1 + Math.sqrt(5 * q)) / 3 * Math.exp(-Math.sqrt(5 * q));
        };
    }

    /**
     * The kernel as a weighted sum of RBF kernels. A Matérn kernel of order ν is the mean of those whose squared length scale
     * has a gamma distribution with shape and rate ν; the trapezoidal rule takes that mean to 1e-3.
     */
    public List<Component> components() {
        if (this == RBF) {
            return List.of(new Component(1, 1));
        }
        double order = this == MATERN_32 ? 1.5 : 2.5;
        double[] logs = IntStream.rangeClosed(this == MATERN_32 ? -8 : -5, 3)
                .mapToDouble(k -> 0.7 * k)
                .toArray();
        double[] densities = Arrays.stream(logs)
                .map(log -> Math.exp(order * (log - Math.exp(log))))
                .toArray();
        double total = Arrays.stream(densities).sum();
        return IntStream.range(0, logs.length)
                .mapToObj(k -> new Component(densities[k] / total, Math.exp(-logs[k])))
                .toList();
    }

    /** The correlation {@code weight exp(-rate q / 2)}. */
    public record Component(double weight, double rate) {}
}
