package org.camber.solver.internal.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Requirement;
import org.camber.core.model.Response;
import org.camber.core.rules.RuleFile;
import org.camber.core.shared.text.Remarks;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.options.Accuracy;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.LinkFunction;
import org.camber.solver.shared.surface.LogisticLink;
import org.camber.solver.shared.surface.Polynomial;
import org.camber.solver.shared.surface.PowerLink;
import org.camber.solver.shared.surface.UnitScale;

/** Synthetic least-squares problems under each link, with inputs a, b, ... from 1 to 3 and a response y from 1 to 9. */
public final class LinkedProblems {
    static final Interval RESPONSES = new Interval(1, 9);
    static final Accuracy EXACT = new Accuracy(0, OptionalInt.empty(), false);

    private static final Interval SETTINGS = new Interval(1, 3);
    private static final int RUNS = 40;

    private LinkedProblems() {}

    public static List<LinkFunction> links() {
        return List.of(
                UnitScale.even(RESPONSES),
                UnitScale.logarithmic(RESPONSES, 0),
                UnitScale.logarithmic(RESPONSES, 10),
                new LogisticLink(new Interval(0, 10)),
                new PowerLink(PowerLink.Power.SQUARE_ROOT, RESPONSES),
                new PowerLink(PowerLink.Power.INVERSE, RESPONSES));
    }

    public static CoordinateFrame frame(LinkFunction link, int inputs, boolean logarithms) {
        List<Factor> factors = IntStream.range(0, inputs)
                .<Factor>mapToObj(j -> new Factor.Numeric(String.valueOf((char) ('a' + j)), "", SETTINGS))
                .toList();
        UnitScale scale = logarithms ? UnitScale.logarithmic(SETTINGS, 0) : UnitScale.even(SETTINGS);
        return new CoordinateFrame(
                new Domain(new Response("y", "", RESPONSES), factors), Collections.nCopies(inputs, scale), link);
    }

    /** Noisy runs of a formula, with the link linearised at the formula's values. */
    static LeastSquaresProblem problem(CoordinateFrame frame, int degree, ToDoubleFunction<double[]> formula) {
        Basis basis = Basis.upTo(frame.domain(), degree, Basis.unlimited(frame.domain()), degree);
        Random random = new Random(1);
        LinkFunction link = frame.response();
        LeastSquares objective = TermPrior.onMeanSquares(basis, member -> 1e-3 * Math.pow(basis.degree(member), 3))
                .objective()
                .plus(
                        RUNS,
                        (run, entries) -> {
                            double[] point =
                                    random.doubles(frame.domain().size(), 1, 3).toArray();
                            double mean = formula.applyAsDouble(point);
                            double weight = link.jacobian(mean) / 4;
                            Arrays.fill(entries, 0);
                            Vectors.add(entries, weight, basis.values(frame.toUnit(point)));
                            return weight * link.toUnit(mean) + 0.03 * random.nextGaussian();
                        },
                        Progress.NONE);
        return new LeastSquaresProblem(
                frame, basis, objective, RUNS, OptionalDouble.of(0.03 * 0.03), Optional.empty(), List.of());
    }

    static List<Requirement> rules(String... lines) {
        return RuleFile.of(lines).checked().rules().stream()
                .map(rule -> new Requirement(rule, Optional.empty()))
                .toList();
    }

    static ConstrainedSolution solve(LeastSquaresProblem problem, Accuracy accuracy, String... rules) {
        return ConstrainedFit.solve(problem, rules(rules), accuracy, new Remarks(), Progress.NONE);
    }

    /** The worst violation that differences of predictions show at random points, with all ranges as 1. */
    static double worstViolation(Polynomial polynomial, List<Requirement> placed) {
        Domain domain = polynomial.frame().domain();
        Random random = new Random(2);
        double worst = 0;
        for (Requirement rule : placed) {
            for (Constraint constraint : rule.constraints(domain)) {
                for (int i = 0; i < 1000; i++) {
                    double[] point = new double[domain.size()];
                    double[] steps = new double[point.length];
                    for (int j = 0; j < point.length; j++) {
                        Interval side = constraint.box().get(j);
                        steps[j] = side.width() / 100;
                        double share = Math.max(0, Math.min(1, random.nextDouble(-0.2, 1.2)));
                        point[j] = side.low() + share * (side.width() - constraint.order(j) * steps[j]);
                        if (side.isPoint() && constraint.order(j) > 0) {
                            steps[j] = 4e-6;
                            point[j] -= steps[j] / 2;
                        }
                    }
                    double value = difference(polynomial, constraint.derivative(), point, steps);
                    worst = Math.max(
                            worst, Math.abs(value - constraint.limits().clamp(value)) / constraint.unit(domain));
                }
            }
        }
        return worst;
    }

    private static double difference(Polynomial polynomial, List<Integer> inputs, double[] point, double[] steps) {
        if (inputs.isEmpty()) {
            return polynomial.predict(point);
        }
        int input = inputs.get(0);
        List<Integer> rest = inputs.subList(1, inputs.size());
        double[] ahead = point.clone();
        ahead[input] += steps[input];
        return (difference(polynomial, rest, ahead, steps) - difference(polynomial, rest, point, steps)) / steps[input];
    }
}
