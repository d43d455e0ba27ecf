package org.camber.reference.internal.process;

import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.Capability;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Method;
import org.camber.core.fit.Option;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.shared.json.Json;
import org.camber.core.shared.text.Remarks;
import org.camber.reference.internal.UnenforcedRules;
import org.camber.solver.shared.algebra.Bfgs;
import org.camber.solver.shared.algebra.Kernel;

/**
 * Gaussian process regression with a length scale for each input. The likelihood often has several maxima, so BFGS
 * starts from short, medium and long scales. On a large table those searches see a part of the runs, and only the best
 * goes on with all.
 */
public final class GaussianProcess implements Method {
    /** The cost of each step of the search grows with the cube of the number of runs. */
    static final int MAX_RUNS = 1500;

    private static final int RUNS_FOR_STARTS = 250;

    /** The search ends where a step promises less than this in log likelihood. */
    private static final double PRECISION = 1e-4;

    private static final List<Start> STARTS =
            List.of(new Start(0.1, 1e-3), new Start(0.3, 0.1), new Start(1, 1e-2), new Start(3, 0.3));

    private static final Option.Numeric NOISE = new Option.Numeric(
            "noise",
            "Noise",
            "The variance of a run, as a share of the response's variance. The paper uses 1e-5.",
            "by maximum likelihood",
            new Interval(1e-10, 10),
            false);

    private record Start(double length, double noise) {}

    @Override
    public String id() {
        return "gaussian-process";
    }

    @Override
    public String label() {
        return "Kriging";
    }

    @Override
    public String whenToUse() {
        return "For comparison: what the runs alone say. It ignores your rules.";
    }

    @Override
    public String description() {
        return "Gaussian process regression (kriging) on up to " + MAX_RUNS + " runs, with intervals and no rules.";
    }

    @Override
    public List<Option> options() {
        return List.of(Kernel.OPTION, NOISE);
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.ORDERED_LEVELS, Capability.MIXTURES);
    }

    @Override
    public Fit fit(Task task, Progress progress) {
        int size = task.runs().size();
        if (size > MAX_RUNS) {
            throw new InputException("A Gaussian process takes at most " + MAX_RUNS + " runs, not " + size
                    + ". Use fewer rows, or another method.");
        }
        StandardisedRuns sample = new StandardisedRuns(task.domain(), task.runs());
        PriorCovariance covariance = tune(task, sample, progress);
        GramMatrix gram = GramMatrix.of(covariance, sample.points, progress)
                .orElseThrow(() -> new InputException("With so little noise, these runs lie too close together for a"
                        + " Gaussian process. Raise the option noise, or leave it out."));
        double parameters = task.draft() ? 0 : parameters(gram, covariance, progress);
        return UnenforcedRules.all(
                id(), task, ProcessPosterior.of(task.domain(), covariance, sample, gram), parameters, new Remarks());
    }

    private static PriorCovariance tune(Task task, StandardisedRuns sample, Progress progress) {
        Domain domain = task.domain();
        Runs runs = task.runs();
        Kernel kernel = Kernel.of(Kernel.OPTION.in(task.options()));
        OptionalDouble noise = NOISE.in(task.options());
        int count = Math.min(runs.size(), RUNS_FOR_STARTS);
        Runs part = runs.select(
                IntStream.range(0, count).map(i -> i * runs.size() / count).toArray());
        ProcessLikelihood rough =
                new ProcessLikelihood(domain, new StandardisedRuns(domain, part), kernel, noise, progress);
        progress.report("Choosing length scales", 0);
        List<double[]> ends = STARTS.stream()
                .map(start -> rough.start(start.length(), start.noise()))
                .toList();
        List<Double> values = Parallel.map(ends, x -> Bfgs.minimise(rough, x, PRECISION));
        double[] best = ends.get(
                values.indexOf(values.stream().min(Comparator.naturalOrder()).orElseThrow()));
        if (count < runs.size()) {
            progress.report("Choosing length scales", 0.3);
            Bfgs.minimise(
                    new ProcessLikelihood(domain, sample, kernel, noise, progress), best, PRECISION * runs.size() / 10);
        }
        return rough.covariance(best);
    }

    /** The trace of the hat matrix, {@code I - noise K⁻¹}. */
    private static double parameters(GramMatrix gram, PriorCovariance covariance, Progress progress) {
        double[][] inverse = gram.inverse(progress);
        return IntStream.range(0, inverse.length)
                .mapToDouble(i -> 1 - covariance.noise() * inverse[i][i])
                .sum();
    }

    @Override
    public Surface read(JsonObject json, Domain domain) {
        return ProcessPosterior.read(new Json(json), domain);
    }
}
