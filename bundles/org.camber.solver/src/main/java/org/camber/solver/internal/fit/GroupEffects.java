package org.camber.solver.internal.fit;

import org.camber.core.Progress;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.GroupShifts;
import org.camber.solver.shared.surface.Polynomial;

/**
 * The shifts of blocks and whole plots, as further unknowns of a least-squares problem with a prior variance each. They are
 * integrated out of the objective, so that the rules, the solver and the prover never meet them.
 */
public final class GroupEffects {
    private final GroupIndicators indicators;
    private final NoiseModel.Observations observations;
    private final double[] penalties;
    private final LeastSquares marginal;
    private double blockParameters;
    private double plotParameters;

    GroupEffects(
            GroupIndicators indicators,
            double[] penalties,
            NoiseModel.Observations observations,
            TermPrior prior,
            Progress progress) {
        this.indicators = indicators;
        this.observations = observations;
        this.penalties = penalties;
        int size = indicators.size();
        LeastSquares joint = prior.objective()
                .after(penalties)
                .plus(
                        observations.size(),
                        (i, entries) -> {
                            indicators.fill(observations.run(i), entries, 0);
                            System.arraycopy(
                                    prior.basis().values(observations.point(i)),
                                    0,
                                    entries,
                                    size,
                                    prior.basis().size());
                            Vectors.scale(entries, observations.weight(i));
                            return observations.weight(i) * observations.value(i);
                        },
                        progress);
        marginal = joint.minimisedOverFirst(size);
        double[][] inverse = joint.inverseFactor();
        for (int group = 0; group < size; group++) {
            // The share of the prior's variance that the runs remove.
            double determined = 1;
            for (double[] column : inverse) {
                determined -= Math.pow(penalties[group] * column[group], 2);
            }
            blockParameters += indicators.isBlock(group) ? determined : 0;
            plotParameters += indicators.isBlock(group) ? 0 : determined;
        }
    }

    /** The objective in the polynomial's weights alone, with the best shifts for each. */
    LeastSquares objective() {
        return marginal;
    }

    /** How many shifts the runs determine in effect. */
    double parameters() {
        return blockParameters + plotParameters;
    }

    /** The degrees of freedom with which the whole plots' variance is known. */
    public double plotFreedom() {
        return plotParameters;
    }

    /** The best shifts around a polynomial. */
    GroupShifts shifts(Polynomial polynomial) {
        return indicators.shifts(LeastSquares.of(penalties)
                .plus(
                        observations.size(),
                        (i, entries) -> {
                            indicators.fill(observations.run(i), entries, 0);
                            Vectors.scale(entries, observations.weight(i));
                            return observations.weight(i)
                                    * (observations.value(i)
                                            - polynomial.combine(
                                                    polynomial.basis().values(observations.point(i))));
                        },
                        Progress.NONE)
                .minimiser());
    }
}
