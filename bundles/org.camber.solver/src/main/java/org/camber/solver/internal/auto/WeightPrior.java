package org.camber.solver.internal.auto;

import java.util.List;
import org.camber.core.model.Runs;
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
 * departure counts each of its categorical inputs as one in the term. Blocks and whole plots have a variance each. Each parameter has a normal prior, and is kept as
 * its distance from that prior's mean in standard deviations: all zeros is the prior before any run.
 */
final class WeightPrior {
    static final int NOISE = 0;

    /** The variance that the replicates of a setting share, over that of a single run. */
    static final int SHARED_NOISE = 1;

    private static final int SIZE = 2;
    private static final int ROUGHNESS = 3;
    private static final int INTERACTION = 4;
    private static final int FIRST_INPUT = 5;
    private static final double CONSTANT_VARIANCE = 10;

    private final int inputs;
    private final double[] means;
    private final double[] deviations;

    WeightPrior(Runs runs) {
        this(runs.inputCount(), runs.blocks().isPresent() || runs.wholePlots().isPresent());
    }

    WeightPrior(int inputs, boolean grouped) {
        this.inputs = inputs;
        means = new double[FIRST_INPUT + 2 * inputs + (grouped ? 2 : 0)];
        deviations = new double[means.length];
        set(NOISE, -3, 2.5);
        set(SHARED_NOISE, -1, 2);
        set(SIZE, -Math.log(inputs), 1.5);
        set(ROUGHNESS, -2, 1);
        set(INTERACTION, -2.5, 1.5);
        for (int j = 0; j < inputs; j++) {
            set(FIRST_INPUT + j, 0, 1.5);
            set(FIRST_INPUT + inputs + j, 0, 0.9);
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
        double[] factors = new double[size() + 1];
        factors[groupVariance(ofBlocks)] = deviations[groupVariance(ofBlocks)];
        factors[size()] = means[groupVariance(ofBlocks)];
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
        factors[size()] = Vectors.dot(means, factors);
        for (int i = 0; i < size(); i++) {
            factors[i] *= deviations[i];
        }
        return factors;
    }

    static double at(double[] logVariance, double[] parameters) {
        return Vectors.dot(parameters, logVariance) + logVariance[parameters.length];
    }

    double[] logVariance(Basis basis, int member) {
        Basis.Member function = basis.member(member);
        return logVariance(basis.terms().exponents(function.term()), function.inputs());
    }
}
