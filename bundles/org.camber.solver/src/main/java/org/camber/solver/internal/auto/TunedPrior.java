package org.camber.solver.internal.auto;

import java.util.List;
import java.util.OptionalDouble;
import org.camber.core.Progress;
import org.camber.core.fit.Task;
import org.camber.core.model.Requirement;
import org.camber.core.rules.Rule;
import org.camber.solver.internal.fit.ConstrainedSolution;
import org.camber.solver.internal.fit.LeastSquaresProblem;
import org.camber.solver.internal.fit.NoiseModel;
import org.camber.solver.internal.fit.TermPrior;
import org.camber.solver.shared.algebra.Bfgs;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.PosteriorUncertainty;

/** A frame and a basis with the prior that makes the runs most probable. */
final class TunedPrior {
    private static final double PRECISION = 0.003;

    /** The mean of a normal variable that is known to be positive is 0.8 of its root mean square; this is a little less. */
    private static final double TREND_PRIOR_MEAN = 0.7;

    /** The prior was tuned on the same runs, so the noise is underestimated by about so many degrees of freedom. */
    private static final double OPTIMISM = 2;

    private final Task task;
    private final WeightPrior prior;
    private final CoordinateFrame frame;
    private final Basis basis;
    private final SettingMeans settings;
    private final double[] parameters;
    private double logEvidence;
    private double heldOutError;

    private TunedPrior(Task task, CoordinateFrame frame, Basis basis, double[] start) {
        this.task = task;
        this.frame = frame;
        this.basis = basis;
        prior = new WeightPrior(task.runs());
        settings = new SettingMeans(task.runs(), frame.response());
        parameters = start.clone();
    }

    /** Tunes from the given parameters on. */
    static TunedPrior of(Task task, CoordinateFrame frame, Basis basis, double[] start, Progress progress) {
        TunedPrior tuning = new TunedPrior(task, frame, basis, start);
        tuning.tune(progress);
        return tuning;
    }

    /** The same frame and parameters, for another task and basis. */
    TunedPrior on(Task otherTask, Basis otherBasis) {
        return new TunedPrior(otherTask, frame, otherBasis, parameters);
    }

    /** The same prior variances, with prior means of zero, which favour no rule. */
    TunedPrior withoutRules() {
        return on(task.with(List.of()), basis);
    }

    private void tune(Progress progress) {
        boolean many = settings.size()
                > Math.max(
                        HyperparameterSearch.MAX_SETTINGS,
                        basis.size() + settings.groups().size());
        RegressionData data = many
                ? RegressionData.reduced(frame, basis, settings, shared(), progress.silent())
                : RegressionData.of(frame, basis, settings);
        MarginalLikelihood evidence =
                new MarginalLikelihood(prior, basis, settings.groups(), priorMeans(), data, progress);
        double shared = parameters[WeightPrior.SHARED_NOISE];
        logEvidence = settings.logJacobian() - Bfgs.minimise(evidence, parameters, PRECISION);
        if (many) {
            parameters[WeightPrior.SHARED_NOISE] = shared;
            return;
        }
        double[] errors = evidence.leaveOneOutErrors();
        double width = frame.response().range().width();
        for (int i = 0; i < errors.length; i++) {
            double error =
                    (settings.response(settings.mean(i) - errors[i]) - settings.response(settings.mean(i))) / width;
            heldOutError += error * error / errors.length;
        }
    }

    /** A rule that the response rises with an input throughout says that its linear term is likely to be positive. */
    private double[] priorMeans() {
        double[] priorMeans = new double[basis.size()];
        for (Requirement requirement : task.requirements()) {
            if (requirement.rule() instanceof Rule.Shape shape && shape.where().isEmpty()) {
                int input = frame.domain().indexOf(shape.inputs().get(0));
                int sign = shape.form() == Rule.Form.INCREASES ? 1 : shape.form() == Rule.Form.DECREASES ? -1 : 0;
                for (int member = 0; member < priorMeans.length && sign != 0; member++) {
                    if (basis.degree(member) == 1 && basis.exponent(member, input) == 1) {
                        priorMeans[member] = sign * TREND_PRIOR_MEAN;
                    }
                }
            }
        }
        return priorMeans;
    }

    CoordinateFrame frame() {
        return frame;
    }

    Basis basis() {
        return basis;
    }

    double[] parameters() {
        return parameters.clone();
    }

    int settings() {
        return settings.size();
    }

    /** The log density of the measured responses, up to a constant. */
    double logEvidence() {
        return logEvidence;
    }

    /** The mean square of the errors when one setting is left out at a time, with the response's range as 1. */
    double heldOutError() {
        return heldOutError;
    }

    /** The variance of a run around its setting's mean, over the response's. */
    private double noise() {
        return Math.exp(prior.value(parameters, WeightPrior.NOISE)) + MarginalLikelihood.MIN_NOISE;
    }

    private double shared() {
        return settings.replicates() > 0 ? Math.exp(prior.value(parameters, WeightPrior.SHARED_NOISE)) : 0;
    }

    /** The variances of the blocks' and whole plots' shifts, over that of a run. */
    NoiseModel.VarianceRatios varianceRatios() {
        return new NoiseModel.VarianceRatios(
                task.runs().blocks().isPresent() ? groupVariance(true) : 0,
                task.runs().wholePlots().isPresent() ? groupVariance(false) : 0);
    }

    private double groupVariance(boolean ofBlocks) {
        return Math.exp(prior.value(parameters, prior.groupVariance(ofBlocks))) / noise();
    }

    /** The same noise for a new run, which lies in one of the blocks and in a new whole plot. */
    PosteriorUncertainty.Noise ofNewRun(PosteriorUncertainty.Noise within, ConstrainedSolution solution) {
        // The prior counts as one degree of freedom, as it does for the noise.
        return solution.problem()
                .groups()
                .map(groups -> within.withGroups(
                        solution.surface().shifts().blockVariance(),
                        varianceRatios().wholePlot() * within.run(),
                        groups.plotFreedom() + 1))
                .orElse(within);
    }

    /** The degrees of freedom that a fit leaves for the noise. The noise's own prior counts as one. */
    double freedom(ConstrainedSolution solution) {
        return Math.max(0, settings.size() - solution.parameters()) + settings.replicates() + 1;
    }

    /** The noise around a fit. Where rules keep it from the runs, that is larger than the tuning found. */
    PosteriorUncertainty.Noise noise(ConstrainedSolution solution) {
        double tuned = solution.problem().noise().orElseThrow();
        double inflation =
                Math.max(1, solution.objective() / (tuned * settings.size())) * (1 + OPTIMISM / freedom(solution));
        return new PosteriorUncertainty.Noise(tuned * inflation, tuned * inflation * shared(), freedom(solution));
    }

    /** The terms of the largest prior variance. Those whose variance is below a share of the noise's are left out. */
    Basis grown(int degree, int most, double negligible) {
        double least = negligible * noise() * (1 + shared()) / settings.size();
        return BasisSelection.basis(frame.domain(), prior, parameters, degree, most, least);
    }

    /** The posterior as a least-squares problem: minus twice its log density, times the variance of a run. */
    LeastSquaresProblem problem(Progress progress) {
        double[] priorMeans = priorMeans();
        double[] penalties = new double[basis.size()];
        double[] centres = new double[basis.size()];
        for (int t = 0; t < penalties.length; t++) {
            double root = Math.exp(WeightPrior.at(prior.logVariance(basis, t), parameters) / 2)
                    / Math.sqrt(basis.meanSquare(t));
            penalties[t] = Math.sqrt(noise() / (1 - priorMeans[t] * priorMeans[t])) / root;
            centres[t] = settings.spread() * priorMeans[t] * root + (basis.degree(t) == 0 ? settings.centre() : 0);
        }
        NoiseModel scatter = new NoiseModel(
                settings.observations(frame, shared()),
                OptionalDouble.of(noise() * settings.spread() * settings.spread()),
                task.runs(),
                varianceRatios());
        return LeastSquaresProblem.of(frame, new TermPrior(basis, penalties, centres), scatter, progress);
    }
}
