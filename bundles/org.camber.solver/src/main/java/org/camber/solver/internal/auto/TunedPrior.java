package org.camber.solver.internal.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.solver.internal.fit.ConstrainedFit;
import org.camber.solver.internal.fit.LeastSquaresProblem;
import org.camber.solver.internal.fit.Likelihood;
import org.camber.solver.internal.fit.NoiseModel;
import org.camber.solver.internal.fit.SettingMeans;
import org.camber.solver.internal.fit.TermPrior;
import org.camber.solver.shared.algebra.Bfgs;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.options.Accuracy;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.Polynomial;

/** A form and a basis with the prior that makes the runs most probable. Behind a link, that is by Laplace's approximation. */
final class TunedPrior {
    private static final double PRECISION = 0.003;

    /** A further round of linearising and tuning is made while the last changed the log evidence by more than this. */
    private static final double SETTLED = 0.2;

    static final int MAX_ROUNDS = 5;

    private final Task task;
    private final ModelForm form;
    private final WeightPrior prior;
    private final Basis basis;
    private final double[] parameters;
    private Linearisation linear;
    private double logEvidence = Double.NEGATIVE_INFINITY;
    private double heldOutError;
    private double[] leverages = {};
    private double[] residuals = {};
    private boolean settled;

    private TunedPrior(Task task, ModelForm form, Basis basis, double[] start, Linearisation linear) {
        this.task = task;
        this.form = form;
        this.basis = basis;
        this.linear = linear;
        prior = new WeightPrior(form, task.runs());
        parameters = Arrays.copyOf(start, prior.size());
    }

    /** The prior before any run, on so many terms. */
    static TunedPrior untuned(Task task, ModelForm form, int degree, int terms) {
        TunedPrior linearTerms = untuned(task, form, linearBasis(task.domain()), new double[0]);
        return form.kernel().isPresent() ? linearTerms : linearTerms.on(linearTerms.grown(degree, terms, 0));
    }

    private static TunedPrior untuned(Task task, ModelForm form, Basis basis, double[] start) {
        WeightPrior prior = new WeightPrior(form, task.runs());
        return new TunedPrior(
                task,
                form,
                basis,
                start,
                Linearisation.atRuns(form, task.runs(), prior.noise(Arrays.copyOf(start, prior.size()))));
    }

    private static Basis linearBasis(Domain domain) {
        return BasisSelection.basis(domain, (exponents, categorical) -> 0, 1, 0, 0);
    }

    /** Another form on the same basis, which is yet to be tuned from these parameters on. */
    TunedPrior with(ModelForm other) {
        boolean fresh = other.kernel().isPresent() != form.kernel().isPresent()
                || (Knob.on("fresh", 0) && other.asymptotes().isPresent());
        return untuned(task, other, basis, fresh ? new double[0] : parameters);
    }

    /** The same form and parameters on another basis. */
    TunedPrior on(Basis other) {
        TunedPrior copy = new TunedPrior(task, form, other, parameters, linear);
        copy.leverages = leverages;
        copy.residuals = residuals;
        return copy;
    }

    /** The same form, parameters and asymptotes for a task with more runs, or with other weights. */
    TunedPrior on(Task other, Progress progress) {
        if (other.runs() == task.runs()) {
            TunedPrior copy = new TunedPrior(other, form, basis, parameters, linear);
            copy.leverages = leverages;
            copy.residuals = residuals;
            return copy;
        }
        if (Likelihood.Errors.ON_LINK_SCALE == form.errors() && !other.runs().isCensored()) {
            return untuned(other, form, basis, parameters);
        }
        NoiseModel noise = noiseModel();
        Polynomial mode = ConstrainedFit.approximate(problem(progress), List.of(), Accuracy.DRAFT, progress)
                .surface()
                .polynomial();
        double shift = noise.meanShift(linear.settings().usualWeight());
        return new TunedPrior(
                other, form, basis, parameters, linear.on(other.runs(), point -> mode.value(point) - shift));
    }

    /** Tuned anew, for the same runs with other weights. */
    TunedPrior reweighted(Task other, int degree, Progress progress) {
        TunedPrior tuning = on(other, progress.silent());
        tuning = form.kernel().isPresent() && design().isLarge() ? tuning : tuning.tuned(2, progress);
        return tuning.on(tuning.grown(degree, HyperparameterSearch.MAX_TERMS, 1e-2));
    }

    /** The polynomial at each setting, with its groups' shifts, where it is most probable without rules. */
    double[] modeValues(Progress progress) {
        if (residuals.length == 0) {
            return noiseModel()
                    .valuesOf(ConstrainedFit.approximate(
                                    problem(progress.silent()), List.of(), Accuracy.DRAFT, progress.silent())
                            .surface());
        }
        double[] values = linear.values();
        if (linear.likelihood().isQuadratic()) {
            Arrays.setAll(
                    values,
                    i -> settings().mean(i) - residuals[i] * linear.units().spread());
        }
        return values;
    }

    /** For each setting, how much of its own mean the fitted value holds. Of very many settings, next to nothing. */
    double[] leverages() {
        return Arrays.copyOf(leverages, linear.size());
    }

    /** The same prior variances, with prior means of zero, which favour no rule. */
    TunedPrior withoutRules() {
        return new TunedPrior(task.with(List.of()), form, basis, parameters, linear);
    }

    /** Tuned from these parameters on, in at most so many rounds of linearising. */
    TunedPrior tuned(int rounds, Progress progress) {
        if (settled) {
            return this;
        }
        TunedPrior tuning = on(basis);
        PriorDesign design = tuning.design();
        for (int round = 0; round < rounds && !tuning.settled; round++) {
            double before = round == 0 ? logEvidence : tuning.logEvidence;
            tuning.tune(design, progress);
            tuning.settled = linear.likelihood().isQuadratic()
                    || design.isLarge()
                    || !(Math.abs(tuning.logEvidence - before) > SETTLED);
        }
        return tuning;
    }

    private PriorDesign design() {
        Basis features = form.kernel().isPresent() ? linearBasis(task.domain()) : basis;
        return new PriorDesign(prior, frame(), features, PriorLeanings.of(task, frame(), features), linear.settings());
    }

    private void tune(PriorDesign design, Progress progress) {
        if (design.isLarge()) {
            double shared = parameters[WeightPrior.SHARED_NOISE];
            RegressionData data = RegressionData.reduced(design, linear, shared(), progress.silent());
            Bfgs.minimise(new MarginalLikelihood(design, data, progress), parameters, PRECISION);
            parameters[WeightPrior.SHARED_NOISE] = shared;
            return;
        }
        MarginalLikelihood evidence = new MarginalLikelihood(design, RegressionData.of(design, linear), progress);
        boolean quadratic = linear.likelihood().isQuadratic();
        double value = Bfgs.minimise(evidence, parameters, quadratic ? PRECISION : Knob.d("prec", 0.03));
        if (quadratic) {
            linear = linear.at(linear.values(), linear.offsets(), noise()).orElseThrow();
        } else {
            linear = PosteriorMode.find(design, parameters, linear);
            evidence = new MarginalLikelihood(design, RegressionData.of(design, linear), progress);
            value = evidence.at(parameters, new double[parameters.length]);
        }
        double found = linear.evidenceCorrection(shared()) - value;
        logEvidence = Double.isNaN(found) ? Double.NEGATIVE_INFINITY : found;
        double[] errors = evidence.leaveOneOutErrors();
        double[] variances = evidence.leaveOneOutVariances();
        leverages = new double[errors.length];
        residuals = new double[errors.length];
        for (int i = 0; i < errors.length; i++) {
            leverages[i] = 1 - noise() * (shared() + linear.ownVariance(i)) / variances[i];
            residuals[i] = errors[i] * (1 - leverages[i]);
        }
        heldOutError = IntStream.range(0, errors.length)
                .mapToDouble(i -> Math.pow(linear.responseError(i, errors[i]), 2))
                .average()
                .orElseThrow();
    }

    Task task() {
        return task;
    }

    ModelForm form() {
        return form;
    }

    /** The form's frame, with the asymptotes that were found. */
    CoordinateFrame frame() {
        return linear.frame();
    }

    Basis basis() {
        return basis;
    }

    SettingMeans settings() {
        return linear.settings();
    }

    /** The log density of the measured responses, up to a constant. */
    double logEvidence() {
        return logEvidence;
    }

    /** The mean square of the errors when one setting is left out at a time, with the response's range as 1. */
    double heldOutError() {
        return heldOutError;
    }

    private double noise() {
        return prior.noise(parameters);
    }

    private double shared() {
        return linear.sharesNoise() ? prior.sharedNoise(parameters) : 0;
    }

    /** The likelihood's variance φ. */
    private double variance() {
        return noise() * linear.units().noiseUnit();
    }

    NoiseModel.VarianceRatios varianceRatios() {
        return new NoiseModel.VarianceRatios(
                task.runs().blocks().isPresent() ? groupVariance(true) : 0,
                task.runs().wholePlots().isPresent() ? groupVariance(false) : 0,
                shared() / settings().usualWeight());
    }

    private double groupVariance(boolean ofBlocks) {
        return Math.exp(prior.value(parameters, prior.groupVariance(ofBlocks)))
                * Math.pow(linear.units().spread(), 2)
                / variance();
    }

    /** The variance that free asymptotes leave of the mean where it is close to them, in the response's unit squared. */
    double asymptoteVariance() {
        // Their prior allows far more than the polynomial can make up for, so the runs near them decide.
        double share = form.freeAsymptotes() == 0
                ? 0
                : Knob.d("asyVar", 2) / task.runs().size();
        return share
                * variance()
                / settings().usualWeight()
                * Math.pow(linear.likelihood().deviation(0), 2);
    }

    /** The terms of the largest prior variance. Those whose variance is below a share of what the runs resolve are left out. */
    Basis grown(int degree, int most, double negligible) {
        double information = IntStream.range(0, linear.size())
                .mapToDouble(i -> Math.pow(linear.slope(i), 2)
                        / (linear.ownVariance(i) * settings().count(i)))
                .sum();
        ToDoubleBiFunction<int[], List<Integer>> variance = prior.kernel(parameters)
                .<ToDoubleBiFunction<int[], List<Integer>>>map(kernel -> new KernelExpansion(frame(), kernel)::variance)
                .orElse((exponents, categorical) ->
                        Math.exp(WeightPrior.at(prior.logVariance(exponents, categorical), parameters)));
        return BasisSelection.basis(
                task.domain(), variance, degree, most, negligible * noise() * (1 + shared()) / information);
    }

    /** The noise, linearised at the mode without rules. */
    NoiseModel noiseModel() {
        return NoiseModel.known(linear.likelihood(), variance(), varianceRatios(), linear.values());
    }

    /** The prior of the weights, in the polynomial's units. */
    TermPrior termPrior() {
        Standardisation units = linear.units();
        double[] leanings = PriorLeanings.of(task, frame(), basis);
        int size = basis.size();
        double[] scales = new double[size];
        double[] variances = new double[size];
        double[] centres = new double[size];
        for (int t = 0; t < size; t++) {
            scales[t] = units.spread() / Math.sqrt(basis.meanSquare(t));
            if (form.kernel().isEmpty() || basis.degree(t) <= 1) {
                double root = Math.exp(WeightPrior.at(prior.logVariance(basis, t), parameters) / 2);
                variances[t] = (1 - leanings[t] * leanings[t]) * root * root;
                centres[t] = scales[t] * leanings[t] * root;
            }
            centres[t] += basis.degree(t) == 0
                    ? units.centre() + noiseModel().meanShift(settings().usualWeight())
                    : 0;
        }
        Optional<KernelCovariance> kernel = prior.kernel(parameters);
        if (kernel.isEmpty()) {
            double[] penalties = new double[size];
            Arrays.setAll(penalties, t -> Math.sqrt(variance() / variances[t]) / scales[t]);
            return new TermPrior(basis, penalties, centres);
        }
        double[][] covariance = new KernelExpansion(frame(), kernel.get()).covariance(basis);
        for (int t = 0; t < size; t++) {
            covariance[t][t] += variances[t];
            Vectors.multiply(covariance[t], scales, covariance[t]);
            Vectors.scale(covariance[t], scales[t] / variance());
        }
        return TermPrior.correlated(basis, covariance, centres);
    }

    /** The posterior as a least-squares problem near the mode without rules: minus twice its log density, times φ. */
    LeastSquaresProblem problem(Progress progress) {
        return LeastSquaresProblem.of(frame(), termPrior(), noiseModel(), progress);
    }
}
