package org.example.powerlaw;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Method;
import org.camber.core.fit.Option;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Requirement;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.model.Trace;
import org.camber.core.rules.Rule;

/** Fits y = c · x1^a1 · x2^a2 ⋯ by least squares in the logarithms. A trend fixes the sign of its exponent. */
public final class PowerLawMethod implements Method {
    private static final int MOST_SWEEPS = 100_000;
    private static final double SETTLED = 1e-13;

    @Override
    public String id() {
        return "example:power-law";
    }

    @Override
    public String description() {
        return "A product of powers of the inputs, which obeys trends.";
    }

    @Override
    public List<Option> options() {
        return List.of();
    }

    @Override
    public Fit fit(Task task, Progress progress) {
        Domain domain = task.domain();
        if (domain.response().range().low() <= 0
                || domain.inputs().stream()
                        .anyMatch(input -> input instanceof Factor.Categorical
                                || input.range().low() <= 0)) {
            throw new InputException("A power law needs a response and inputs that are numbers above 0.");
        }
        Interval[] allowed = new Interval[domain.size()];
        Arrays.fill(allowed, Interval.ALL);
        List<String> warnings = new ArrayList<>();
        for (Requirement rule : task.requirements()) {
            if (rule.isOpen()) {
                throw new InputException("A power law cannot turn, as '" + rule.text() + "' asks.");
            } else if (rule.rule() instanceof Rule.Shape shape
                    && (shape.form() == Rule.Form.INCREASES || shape.form() == Rule.Form.DECREASES)) {
                int input = domain.indexOf(shape.inputs().get(0));
                Interval sign = shape.form() == Rule.Form.INCREASES ? Interval.atLeast(0) : Interval.atMost(0);
                allowed[input] = allowed[input].intersection(sign).orElseThrow();
            } else {
                warnings.add("A power law is not made to obey '" + rule.text() + "'. It is only checked.");
            }
        }
        return new Fit(solve(task, allowed, progress), task.requirements(), Trace.NONE, List.of(), warnings);
    }

    /** Coordinate descent on centred logarithms: each exponent in turn takes its best allowed value. */
    private static PowerLaw solve(Task task, Interval[] allowed, Progress progress) {
        Runs runs = task.runs();
        double[] residuals = IntStream.range(0, runs.size())
                .mapToDouble(run -> Math.log(runs.response(run)))
                .toArray();
        double logFactor = centre(residuals);
        double[][] logs = new double[allowed.length][];
        double[] means = new double[allowed.length];
        for (int j = 0; j < allowed.length; j++) {
            int input = j;
            logs[j] = IntStream.range(0, runs.size())
                    .mapToDouble(run -> Math.log(runs.input(run, input)))
                    .toArray();
            means[j] = centre(logs[j]);
        }
        double[] exponents = new double[allowed.length];
        double moved = 1;
        for (int sweep = 0; sweep < MOST_SWEEPS && moved > SETTLED; sweep++) {
            progress.checkCancelled();
            moved = 0;
            for (int j = 0; j < allowed.length; j++) {
                double[] x = logs[j];
                double size = dot(x, x);
                double next = size > SETTLED ? allowed[j].clamp(exponents[j] + dot(x, residuals) / size) : 0;
                double step = next - exponents[j];
                Arrays.setAll(residuals, run -> residuals[run] - step * x[run]);
                exponents[j] = next;
                moved = Math.max(moved, Math.abs(step));
            }
        }
        return new PowerLaw(
                task.domain(),
                Math.exp(logFactor - dot(exponents, means)),
                Arrays.stream(exponents).boxed().toList());
    }

    /** Takes the mean off the values, and returns it. */
    private static double centre(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        Arrays.setAll(values, i -> values[i] - mean);
        return mean;
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }

    @Override
    public Surface read(JsonObject json, Domain domain) {
        if (!json.has("factor")
                || !json.has("exponents")
                || json.getAsJsonArray("exponents").size() != domain.size()) {
            throw new JsonParseException("the power law is incomplete");
        }
        return new PowerLaw(
                domain,
                json.get("factor").getAsDouble(),
                json.getAsJsonArray("exponents").asList().stream()
                        .map(exponent -> exponent.getAsDouble())
                        .toList());
    }
}
