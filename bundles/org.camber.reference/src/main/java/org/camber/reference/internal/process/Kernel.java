package org.camber.reference.internal.process;

import java.util.Arrays;
import java.util.List;

/**
 * A correlation as a function of the squared distance q, in length scales (Rasmussen and Williams, Gaussian Processes
 * for Machine Learning, section 4.2).
 */
enum Kernel {
    /** {@code exp(-q / 2)}. */
    RBF("rbf", "an RBF"),
    /** {@code (1 + s) exp(-s)} with {@code s² = 3 q}. */
    MATERN_32("matern32", "a Matérn 3/2"),
    /** {@code (1 + s + s² / 3) exp(-s)} with {@code s² = 5 q}. */
    MATERN_52("matern52", "a Matérn 5/2");

    private final String word;
    private final String phrase;

    Kernel(String word, String phrase) {
        this.word = word;
        this.phrase = phrase;
    }

    static List<String> words() {
        return Arrays.stream(values()).map(Kernel::word).toList();
    }

    /** The kernel with one of the {@link #words}. */
    static Kernel of(String word) {
        return values()[words().indexOf(word)];
    }

    String word() {
        return word;
    }

    String description() {
        return phrase + " kernel";
    }

    double correlation(double q) {
        return switch (this) {
            case RBF -> Math.exp(-q / 2);
            case MATERN_32 -> (1 + Math.sqrt(3 * q)) * Math.exp(-Math.sqrt(3 * q));
            case MATERN_52 -> (1 + Math.sqrt(5 * q) + 5 * q / 3) * Math.exp(-Math.sqrt(5 * q));
        };
    }

    /** -2 times the derivative by q. Times an input's part of q, it is the derivative by its log length scale. */
    double decay(double q) {
        return switch (this) {
            case RBF -> Math.exp(-q / 2);
            case MATERN_32 -> 3 * Math.exp(-Math.sqrt(3 * q));
            case MATERN_52 -> 5 * (1 + Math.sqrt(5 * q)) / 3 * Math.exp(-Math.sqrt(5 * q));
        };
    }
}
