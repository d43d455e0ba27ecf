package org.camber.solver.internal.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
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
import org.camber.solver.shared.surface.PolynomialSurface;

/** A form and a basis with the prior that makes the runs most probable. Behind a link, that is by Laplace's approximation. */
final class TunedPrior {
    static final int MAX_ROUNDS = 5;

    /** The search ends where a step promises less log evidence than this. A linearisation is not worth as much. */
    private static final double PRECISION = 0.003;

    private static final double LINEARISED_PRECISION = 0.03;

    /** A further round of linearising and tuning is made while the last changed the log evidence by more than this. */
    private static final double SETTLED = 0.2;

    /** Slack for the rules falls by this factor with each degree. */
    private static final double SLACK_DECAY = 0.5;

    private final Task task;
    private final ModelForm form;
    private final WeightPrior prior;
    private final Basis basis;
    private final double[] parameters;
    private final Linearisation linear;

    /** Of the last tuning on these runs. Very many runs have none. */
    private final Optional<FreePosterior> posterior;

    /** The kernel's, once it has been asked for. */
    private KernelExpansion expansion;

    private TunedPrior(
            Task task,
            ModelForm form,
            Basis basis,
            double[] parameters,
            Linearisation linear,
            Optional<FreePosterior> posterior) {
        this.task = task;
        this.form = form;
        this.basis = basis;
        this.linear = linear;
        this.posterior = posterior;
        prior = new WeightPrior(form, task.runs());
        this.parameters = Arrays.copyOf(parameters, prior.size());
    }

    /** The prior before any run, on so many terms. */
    static TunedPrior untuned(Task task, ModelForm form, int degree, int terms) {
        TunedPrior linearTerms = untuned(task, form, upTo(task.domain(), 1), new double[0]);
        return form.kernel().isPresent() ? linearTerms : linearTerms.on(linearTerms.grown(degree, terms, 0));
    }

    private static TunedPrior untuned(Task task, ModelForm form, Basis basis, double[] start) {
        WeightPrior prior = new WeightPrior(form, task.runs());
        double noise = prior.noise(Arrays.copyOf(start, prior.size()));
        return new TunedPrior(
                task, form, basis, start, Linearisation.atRuns(form, task.runs(), noise), Optional.empty());
    }

    /** The constant, and at degree 1 the linear terms too. */
    private static Basis upTo(Domain domain, int degree) {
        return BasisSelection.basis(domain, (exponents, categorical) -> 0, degree, 0, 0);
    }

    /** Another form on the same basis, which is yet to be tuned. It starts from these parameters if they mean the same. */
    TunedPrior with(ModelForm other) {
        return untuned(task, other, basis, other.termDegree() == form.termDegree() ? parameters : new double[0]);
    }

    /** The same form and parameters on another basis. */
    TunedPrior on(Basis other) {
        TunedPrior copy = new TunedPrior(task, form, other, parameters, linear, posterior);
        copy.expansion = expansion;
        return copy;
    }

    /** The same form, parameters and asymptotes for another task. If its runs differ, they are linearised at this posterior. */
    TunedPrior on(Task other) {
        if (other.runs().equals(task.runs())) {
            return new TunedPrior(other, form, basis, parameters, linear, posterior);
        }
        if (form.errors() == Likelihood.Errors.ON_LINK_SCALE && !other.runs().isCensored()) {
            return untuned(other, form, basis, parameters);
        }
        ToDoubleFunction<double[]> mode = posterior
                .<ToDoubleFunction<double[]>>map(known -> known::value)
                .orElseGet(() -> {
                    Polynomial polynomial = modeSurface(Progress.NONE).polynomial();
                    double shift = meanShift();
                    return point -> polynomial.value(point) - shift;
                });
        return new TunedPrior(other, form, basis, parameters, linear.on(other.runs(), mode), Optional.empty());
    }

    /** The same prior variances, with prior means of zero, which favour no rule. */
    TunedPrior withoutRules() {
        return on(task.with(List.of()));
    }

    /** Tuned from these parameters on, in at most so many rounds of linearising. */
    TunedPrior tuned(int rounds, Progress progress) {
        Basis features = form.kernel().isPresent() ? upTo(task.domain(), form.termDegree()) : basis;
        PriorDesign design =
                new PriorDesign(prior, frame(), features, PriorLeanings.of(task, frame(), features), settings());
        if (design.isLarge()) {
            return form.kernel().isPresent() ? this : tunedOnMany(design, progress);
        }
        TunedPrior tuning = this;
        for (int round = 0; round < rounds; round++) {
            double before = tuning.posterior.map(FreePosterior::logEvidence).orElse(Double.NEGATIVE_INFINITY);
            tuning = tuning.tunedOnce(design, progress);
            if (isQuadratic() || !(Math.abs(tuning.posterior().logEvidence() - before) > SETTLED)) {
                break;
            }
        }
        return tuning;
    }

    private TunedPrior tunedOnce(PriorDesign design, Progress progress) {
        double[] found = parameters.clone();
        MarginalLikelihood evidence = new MarginalLikelihood(design, RegressionData.of(design, linear), progress);
        Bfgs.minimise(evidence, found, isQuadratic() ? PRECISION : LINEARISED_PRECISION);
        Linearisation mode = isQuadratic() ? linear : PosteriorMode.find(design, found, linear);
        FreePosterior result =
                new FreePosterior(design, found, mode, linear.sharesNoise() ? prior.sharedNoise(found) : 0, progress);
        return new TunedPrior(task, form, basis, found, result.linear(), Optional.of(result));
    }

    private TunedPrior tunedOnMany(PriorDesign design, Progress progress) {
        double[] found = parameters.clone();
        RegressionData data = RegressionData.reduced(design, linear, shared(), progress.silent());
        Bfgs.minimise(new MarginalLikelihood(design, data, progress), found, PRECISION);
        found[WeightPrior.SHARED_NOISE] = parameters[WeightPrior.SHARED_NOISE];
        return new TunedPrior(task, form, basis, found, linear, Optional.empty());
    }

    /** Whether one round of tuning is all that it takes. */
    boolean isQuadratic() {
        return linear.likelihood().isQuadratic();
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

    /** Whether there is a {@link #posterior}, as there is unless the settings are very many. */
    boolean hasPosterior() {
        return posterior.isPresent();
    }

    FreePosterior posterior() {
        return posterior.orElseThrow();
    }

    /** The {@link #posterior}'s mean response, in the table's units. */
    ToDoubleFunction<double[]> predictor() {
        double shift = meanShift();
        return point -> frame().response().fromUnit(posterior().value(point) + shift);
    }

    /** The median of runs at each setting, in the polynomial's units and with its groups' shifts, without rules. */
    double[] modeValues(Progress progress) {
        return hasPosterior() ? linear.values() : noiseModel().valuesOf(modeSurface(progress));
    }

    private PolynomialSurface modeSurface(Progress progress) {
        return ConstrainedFit.approximate(problem(progress), List.of(), Accuracy.DRAFT, progress)
                .surface();
    }

    private double meanShift() {
        return noiseModel(0).meanShift(settings().usualWeight());
    }

    private double shared() {
        return linear.sharesNoise() ? prior.sharedNoise(parameters) : 0;
    }

    /** The likelihood's variance φ. */
    double variance() {
        return prior.noise(parameters) * linear.units().noiseUnit();
    }

    /** What the basis leaves out of a kernel's process acts as noise that replicates share. */
    NoiseModel.VarianceRatios varianceRatios() {
        return varianceRatios(omittedVariance());
    }

    private NoiseModel.VarianceRatios varianceRatios(double omitted) {
        return new NoiseModel.VarianceRatios(
                task.runs().blocks().isPresent() ? groupVariance(true) : 0,
                task.runs().wholePlots().isPresent() ? groupVariance(false) : 0,
                shared() / settings().usualWeight()
                        + (form.errors() == Likelihood.Errors.BY_KIND ? 0 : omitted / variance()));
    }

    private double groupVariance(boolean ofBlocks) {
        return Math.exp(prior.value(parameters, prior.groupVariance(ofBlocks)))
                * Math.pow(linear.units().spread(), 2)
                / variance();
    }

    /** The variance with which all runs together tell the weight of one term. */
    private double resolution() {
        double information = IntStream.range(0, linear.size())
                .mapToDouble(i -> Math.pow(linear.slope(i), 2)
                        / (linear.ownVariance(i) * settings().count(i)))
                .sum();
        return prior.noise(parameters) * (1 + shared()) / Math.max(information, 1e-6 * linear.size());
    }

    private synchronized Optional<KernelExpansion> expansion() {
        if (expansion == null && form.kernel().isPresent()) {
            expansion = new KernelExpansion(frame(), prior.kernel(parameters).orElseThrow());
        }
        return Optional.ofNullable(expansion);
    }

    /** The prior variance of a kernel's process that the basis leaves out, in the polynomial's units. */
    double omittedVariance() {
        return expansion().map(kernel -> kernel.omitted(basis)).orElse(0.0)
                * Math.pow(linear.units().spread(), 2);
    }

    /** The terms of the largest prior variance. Those whose variance is below a share of what the runs resolve are left out. */
    Basis grown(int degree, int most, double negligible) {
        ToDoubleBiFunction<int[], List<Integer>> variance = expansion()
                .<ToDoubleBiFunction<int[], List<Integer>>>map(kernel -> kernel::variance)
                .orElse((exponents, categorical) ->
                        Math.exp(WeightPrior.at(prior.logVariance(exponents, categorical), parameters)));
        return BasisSelection.basis(task.domain(), variance, degree, most, negligible * resolution());
    }

    /** The noise, linearised at the mode without rules. */
    NoiseModel noiseModel() {
        return noiseModel(omittedVariance());
    }

    private NoiseModel noiseModel(double omitted) {
        return NoiseModel.known(linear.likelihood(), variance(), varianceRatios(omitted), linear.values());
    }

    /**
     * The prior of the weights, in the polynomial's units.
     *
     * @param slack how much more variance a quadratic term gets, in units of what the runs resolve. Higher terms get less
     */
    TermPrior termPrior(double slack) {
        double[] leanings = PriorLeanings.of(task, frame(), basis);
        double added = slack * resolution();
        int size = basis.size();
        double[] scales = new double[size];
        double[] variances = new double[size];
        double[] centres = new double[size];
        for (int t = 0; t < size; t++) {
            scales[t] = linear.units().spread() / Math.sqrt(basis.meanSquare(t));
            variances[t] = added * Math.pow(SLACK_DECAY, basis.degree(t) - 2);
            if (basis.degree(t) <= form.termDegree()) {
                double root = Math.exp(WeightPrior.at(prior.logVariance(basis, t), parameters) / 2);
                variances[t] += (1 - leanings[t] * leanings[t]) * root * root;
                centres[t] = scales[t] * leanings[t] * root;
            }
            centres[t] += basis.degree(t) == 0 ? linear.units().centre() + meanShift() : 0;
        }
        Optional<KernelExpansion> kernel = expansion();
        if (kernel.isEmpty()) {
            double[] penalties = new double[size];
            Arrays.setAll(penalties, t -> Math.sqrt(variance() / variances[t]) / scales[t]);
            return new TermPrior(basis, penalties, centres);
        }
        double[][] covariance = kernel.get().covariance(basis);
        for (int t = 0; t < size; t++) {
            covariance[t][t] += variances[t];
            Vectors.multiply(covariance[t], scales, covariance[t]);
            Vectors.scale(covariance[t], scales[t] / variance());
        }
        return TermPrior.correlated(basis, covariance, centres);
    }

    /** The posterior as a least-squares problem near the mode without rules: minus twice its log density, times φ. */
    LeastSquaresProblem problem(Progress progress) {
        return LeastSquaresProblem.of(frame(), termPrior(0), noiseModel(), progress);
    }
}
