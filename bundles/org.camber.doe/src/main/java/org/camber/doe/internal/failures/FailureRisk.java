package org.camber.doe.internal.failures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.Quantities;
import org.camber.doe.internal.space.SearchSpace;

/** The probability that a run fails for any of a study's responses. Points are the study's. */
public final class FailureRisk {
    /** No run has failed. */
    public static final FailureRisk NONE = new FailureRisk(List.of(), List.of(), List.of(), List.of());

    /** Settings with a greater probability are avoided. */
    private static final double TOLERATED = 0.2;

    /** Within this of the tolerated probability, settings are held back by it. */
    private static final double NEAR = 0.01;

    private final List<ToDoubleFunction<double[]>> risks;
    private final List<Factor> inputs;

    /** With NaN for an input that the run's model lacks. */
    private final List<double[]> failed;

    private final List<Integer> lines;

    private FailureRisk(
            List<ToDoubleFunction<double[]>> risks, List<Factor> inputs, List<double[]> failed, List<Integer> lines) {
        this.risks = risks;
        this.inputs = inputs;
        this.failed = failed;
        this.lines = lines;
    }

    /** Learns from the runs that the models keep. */
    public static FailureRisk of(SearchSpace space, Progress progress) {
        List<ToDoubleFunction<double[]>> risks = new ArrayList<>();
        List<double[]> failed = new ArrayList<>();
        Set<Integer> lines = new TreeSet<>();
        Set<List<?>> seen = new HashSet<>();
        for (int m = 0; m < space.models().size(); m++) {
            int model = m;
            Domain domain = space.models().get(m).domain();
            space.models()
                    .get(m)
                    .training()
                    .runs()
                    .filter(runs -> !runs.failures().isEmpty() && seen.add(List.of(domain.inputs(), runs.failures())))
                    .ifPresent(runs -> FailureClassifier.of(domain, runs, TOLERATED, progress)
                            .ifPresent(classifier -> {
                                risks.add(point -> classifier.probability(space.pointOf(model, point)));
                                runs.failures().forEach(run -> {
                                    failed.add(space.pointFrom(model, run.point()));
                                    lines.add(run.line());
                                });
                            }));
        }
        return new FailureRisk(risks, space.inputs(), failed, List.copyOf(lines));
    }

    public boolean isNone() {
        return risks.isEmpty();
    }

    private double at(double[] point) {
        double most = 0;
        for (ToDoubleFunction<double[]> risk : risks) {
            most = Math.max(most, risk.applyAsDouble(point));
        }
        return most;
    }

    /** By how much the average probability at some points lies below the tolerated one. */
    public double margin(List<double[]> points) {
        double sum = 0;
        for (double[] point : points) {
            sum += at(point);
        }
        return TOLERATED - sum / points.size();
    }

    /** The least margin that is found in a box: at its nearest point to each failed run, and from the worst on towards a corner. */
    public double boxMargin(List<Interval> box) {
        if (isNone()) {
            return Double.POSITIVE_INFINITY;
        }
        double[] worst = box.stream().mapToDouble(Interval::low).toArray();
        double most = at(worst);
        for (double[] run : failed) {
            double[] nearest = IntStream.range(0, run.length)
                    .mapToDouble(j ->
                            Double.isNaN(run[j]) ? box.get(j).low() : box.get(j).clamp(run[j]))
                    .toArray();
            double risk = at(nearest);
            worst = risk > most ? nearest : worst;
            most = Math.max(most, risk);
        }
        for (int face = 0; face < 2 * inputs.size(); face++) {
            double[] moved = worst.clone();
            moved[face / 2] = box.get(face / 2).at(face % 2);
            double risk = Arrays.equals(moved, worst) ? most : at(moved);
            worst = risk > most ? moved : worst;
            most = Math.max(most, risk);
        }
        return TOLERATED - most;
    }

    /** Whether a margin is so small that the settings lie at the border of where runs fail. */
    public static boolean isAtBorder(double margin) {
        return margin < NEAR;
    }

    /**
     * Says that an answer keeps away from the failures, or that it cannot.
     *
     * @param subject the answer with its verb, as in "The settings keep"
     * @param searched the space of the answer
     */
    public void remark(String subject, SearchSpace searched, Remarks remarks) {
        if (isNone()) {
            return;
        }
        String runs = (lines.size() == 1 ? "The run in " : "The runs in ") + Words.lines(lines) + " failed";
        if (searched.failures().isNone()) {
            remarks.warn(
                    runs
                            + ", and runs are likely to fail at all settings that the goals for inputs leave. Allow other settings.");
        } else {
            remarks.note(runs + ". " + subject + " away from where the chance of failing is above "
                    + Quantities.chance(TOLERATED) + ".");
        }
    }
}
