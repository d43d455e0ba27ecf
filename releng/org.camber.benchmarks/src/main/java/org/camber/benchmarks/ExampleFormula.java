package org.camber.benchmarks;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The formulas behind the synthetic examples, with the noise that their tables have, and their experts' rules. */
record ExampleFormula(
        String name, List<String> factors, ToDoubleFunction<double[]> truth, double noise, List<String> rules) {
    static List<ExampleFormula> all() {
        return List.of(
                new ExampleFormula(
                        "glass-bending",
                        List.of("T_f=480..560", "n_c=40..50"),
                        x -> 90 * Math.tanh(Math.exp((x[0] - 532 + 2.2 * (x[1] - 45)) / 17)),
                        0,
                        List.of("y increases with T_f, n_c", "y between 0 and 90")),
                new ExampleFormula(
                        "press-hardening",
                        List.of("T_f=871..933", "dt_h=0..4", "F_p=1750..2250", "t_q=2..6"),
                        x -> 270
                                + 230
                                        * sigmoid((x[0] - 893 - 2.5 * x[1]) / 6)
                                        * (1 - 0.45 * Math.exp(-(x[3] - 2) / 1.1))
                                - 4 * x[1]
                                + 8 * Math.sin((x[2] - 1750) / 160),
                        12,
                        List.of("y increases with T_f, t_q", "y decreases with dt_h")),
                new ExampleFormula(
                        "five-inputs",
                        List.of("a=0..1", "b=0..1", "c=0..1", "d=0..1", "e=0..1"),
                        x -> sigmoid(8 * (x[0] - 0.3 - 0.3 * x[1])) * Math.sqrt(0.1 + x[2])
                                + 0.3 * Math.exp(-3 * x[3])
                                + 0.5 * (x[4] - 0.5) * (x[4] - 0.5),
                        0.04,
                        List.of("y increases with a, c", "y decreases with b, d")));
    }

    private static double sigmoid(double z) {
        return 1 / (1 + Math.exp(-z));
    }
}
