package org.camber.solver.internal.auto;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.model.Censoring;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.solver.internal.fit.Likelihood;
import org.camber.solver.shared.algebra.Kernel;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.Basis;

/**
 * The prior of the weights, and of its own parameters. In units of the response's variance, the term with exponents α
 * has the variance v:
 *
 * <pre>
 * log v = c + Σ_j [α_j &gt; 0] a_j + Σ_j max(α_j - 1, 0) (r_j + r) + (inputs in the term - 1) g
 * </pre>
 *
 * So a_j is how much input j matters, r_j + r how rough the response is along it, and g how much inputs interact. A
 * departure counts each of its categorical inputs as one in the term. Blocks and whole plots have a variance each.
 *
 * <p>With a kernel, at most the constant and the linear terms have such a variance, and a Gaussian process is added to them. Its log
 * variance is g, and the logarithm of one over the square of its length scale along input j is {@code r + r_j + a_j}.
 *
 * <p>Each parameter has a normal prior, and is kept as its distance from that prior's mean in standard deviations: all zeros is the
 * prior before any run.
 */
final class WeightPrior {
    static final int NOISE = 0;

    /** The variance that the replicates of a setting share, over that of a single run. */
    static final int SHARED_NOISE = 1;

    /** Keeps the kernel matrix well conditioned on data without noise. */
    private static final double MIN_NOISE = 1e-10;

    private static final int SIZE = 2;
    private static final int ROUGHNESS = 3;
    private static final int INTERACTION = 4;
    private static final int FIRST_INPUT = 5;
    private static final double CONSTANT_VARIANCE = 10;

    private final int inputs;
    private final Optional<Kernel> kernel;
    private final double leastNoise;
    private final double[] means;
    private final double[] deviations;

    WeightPrior(ModelForm form, Runs runs) {
        inputs = runs.inputCount();
        kernel = form.kernel();
        boolean grouped = runs.blocks().isPresent() || runs.wholePlots().isPresent();
        boolean linked = form.asymptotes().isPresent() || form.errors() == Likelihood.Errors.BY_KIND;
        means = new double[FIRST_INPUT + 2 * inputs + (grouped ? 2 : 0)];
        deviations = new double[means.length];
        leastNoise = form.errors() == Likelihood.Errors.BY_KIND ? 1 : MIN_NOISE;
        if (form.errors() != Likelihood.Errors.BY_KIND) {
            set(NOISE, -3, 2.5);
        } else if (runs.kind() == ResponseKind.COUNT || runs.isWeighted()) {
            set(NOISE, -1, 2.5);
        } else {
            // A single trial cannot scatter more than its chance implies.
            set(NOISE, Math.log(MIN_NOISE), 0);
        }
        set(SHARED_NOISE, -1, 2);
        // Beside a process, a plane has little left to explain.
        set(SIZE, -Math.log(inputs) - (kernel.isPresent() ? 3 : 0), 1.5);
        if (kernel.isPresent()) {
            set(ROUGHNESS, -2 * Math.log(1.6 * Math.sqrt(inputs)), 1);
            set(INTERACTION, 0.5, 1.5);
        } else {
            // A link does a part of the bending, so the polynomial behind it is smoother.
            // The laws of life tests, such as Arrhenius's, are closer still to straight, and such tests are made to
            // extrapolate.
            boolean lives = form.frame().response().logarithmic()
                    && IntStream.range(0, runs.size()).anyMatch(run -> runs.censoring(run) == Censoring.ABOVE);
            set(ROUGHNESS, lives ? -5 : linked ? -3 : -2, 1);
            set(INTERACTION, linked ? -3.5 : -2.5, 1.5);
        }
        for (int j = 0; j < inputs; j++) {
            set(FIRST_INPUT + j, 0, 1.5);
            set(
                    FIRST_INPUT + inputs + j,
                    0,
                    form.process().map(process -> process.trend() ? 2 : 3.5).orElse(0.9));
        }
        if (grouped) {
            // A block's shift is free in all but name, since that is what blocks are for.
            set(groupVariance(true), -1, 2);
            set(groupVariance(false), -2.5, 2);
        }
    }

    /** The index of the log variance of the blocks' shifts, or else of the whole plots'. */
    int groupVariance(boolean ofBlocks) {
        return FIRST_INPUT + 2 * inputs + (ofBlocks ? 0 : 1);
    }

    /** The log variance of a block's or a whole plot's shift, in the same form as that of a term. */
    double[] groupLogVariance(boolean ofBlocks) {
        return sumOf(groupVariance(ofBlocks));
    }

    private double[] sumOf(int... indexes) {
        double[] factors = new double[size() + 1];
        for (int index : indexes) {
            factors[index] = 1;
        }
        return standardised(factors);
    }

    /** Turns factors of the parameters' values into those of their distances from their means, and a constant. */
    private double[] standardised(double[] factors) {
        factors[size()] = Vectors.dot(means, factors);
        for (int i = 0; i < size(); i++) {
            factors[i] *= deviations[i];
        }
        return factors;
    }

    private void set(int index, double mean, double deviation) {
        means[index] = mean;
        deviations[index] = deviation;
    }

    /** The number of parameters. */
    int size() {
        return means.length;
    }

    double value(double[] parameters, int index) {
        return means[index] + deviations[index] * parameters[index];
    }

    double deviation(int index) {
        return deviations[index];
    }

    /** The variance of a run over the response's, or the dispersion of counts and proportions. */
    double noise(double[] parameters) {
        return leastNoise + Math.exp(value(parameters, NOISE));
    }

    /** The derivative of the noise by its parameter. */
    double noiseSlope(double[] parameters) {
        return Math.exp(value(parameters, NOISE)) * deviations[NOISE];
    }

    double sharedNoise(double[] parameters) {
        return Math.exp(value(parameters, SHARED_NOISE));
    }

    /** The process that is added to the terms, if the prior has one. */
    Optional<KernelCovariance> kernel(double[] parameters) {
        return kernel.map(known -> new KernelCovariance(
                known,
                Math.exp(at(logSignal(), parameters)),
                IntStream.range(0, inputs)
                        .mapToDouble(j -> Math.exp(at(logRate(j), parameters)))
                        .toArray()));
    }

    /** The log variance of the process, in the same form as that of a term. */
    double[] logSignal() {
        return sumOf(INTERACTION);
    }

    double[] logRate(int input) {
        return sumOf(ROUGHNESS, FIRST_INPUT + input, FIRST_INPUT + inputs + input);
    }

    /**
     * The log variance of a term as a linear function: a factor for each parameter, and last the constant.
     *
     * @param categorical the inputs whose levels' departure the term is
     */
    double[] logVariance(int[] exponents, List<Integer> categorical) {
        double[] factors = new double[size() + 1];
        int present = 0;
        for (int j = 0; j < inputs; j++) {
            if (exponents[j] > 0 || categorical.contains(j)) {
                present++;
                factors[FIRST_INPUT + j] = 1;
                factors[FIRST_INPUT + inputs + j] = Math.max(0, exponents[j] - 1);
                factors[ROUGHNESS] += factors[FIRST_INPUT + inputs + j];
            }
        }
        if (present == 0) {
            factors[size()] = Math.log(CONSTANT_VARIANCE);
            return factors;
        }
        factors[SIZE] = 1;
        factors[INTERACTION] = present - 1;
        return standardised(factors);
    }

    static double at(double[] logVariance, double[] parameters) {
        return Vectors.dot(parameters, logVariance) + logVariance[parameters.length];
    }

    double[] logVariance(Basis basis, int member) {
        Basis.Member function = basis.member(member);
        return logVariance(basis.terms().exponents(function.term()), function.inputs());
    }
}
