package org.camber.reference.internal.regression;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Method;
import org.camber.core.fit.Task;
import org.camber.core.model.Censoring;
import org.camber.core.model.Domain;
import org.camber.core.model.Options;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.shared.likelihood.ModelScale;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.runs.Replicates;
import org.camber.core.shared.text.Remarks;
import org.camber.effects.regression.GeneralizedLinearModel;
import org.camber.effects.regression.QuasiLikelihood;
import org.camber.effects.regression.ResponseTransform;
import org.camber.effects.terms.Term;
import org.camber.effects.terms.TermCandidates;
import org.camber.effects.terms.TermFormula;
import org.camber.solver.shared.options.DegreeChoice;
import org.camber.solver.shared.options.ScaleLink;
import org.camber.solver.shared.options.TermChoice;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.LinkFunction;
import org.camber.solver.shared.surface.LogisticLink;
import org.camber.solver.shared.surface.ModelMatrix;
import org.camber.solver.shared.surface.PolynomialSurface;

/** What least squares and ridge regression share: the degree, and the solver's surface with its prover. */
abstract sealed class PolynomialRegression implements Method permits OrdinaryLeastSquares, RidgeRegression {

    private static final int MAX_TERMS = 1000;
    private static final String SELECTED_TERMS = "These runs also chose the terms, so the p values are optimistic.";
    private static final String SELECTED_DEGREE =
            "These runs also chose the degree, so the p values are somewhat too small.";

    /** Whether aliased columns stay in the fit. */
    abstract boolean keepsAliased(RegressionDesign design, boolean chosenTerms);

    /** The terms to fit, of those that the user asks for. */
    abstract List<Term> terms(TermChoice choice, Progress progress);

    /** The penalties among which to choose, by rising size. */
    abstract double[] penalties(Options options);

    /**
     * The fit on the terms that were settled on.
     *
     * @param estimator of the runs on the transform's scale
     * @param caveats what must be said beside any test
     */
    abstract Fit finish(
            Task task,
            ResponseTransform transform,
            RidgeEstimator estimator,
            List<String> caveats,
            Remarks remarks,
            Progress progress);

    @Override
    public final Fit fit(Task measured, Progress progress) {
        Remarks remarks = new Remarks();
        ResponseTransform transform = ResponseTransform.of(measured, progress.silent());
        if (measured.runs().isCensored() && QuasiLikelihood.suits(transform)) {
            throw new InputException(StructuredMessage.of(
                    "The method " + id() + " fits censored values on the linear and the log scale only.",
                    Remedy.check(Setting.SCALE)));
        }
        transform.remark(measured.runs(), remarks);
        LinkFunction link = transform.scale() == ModelScale.LOGIT
                ? new LogisticLink(transform.limits())
                : ScaleLink.of(transform.scale(), measured);
        CoordinateFrame frame = CoordinateFrame.covering(measured.domain(), measured.runs())
                .withStatedLogarithms(remarks)
                .with(link);
        Task task = measured.withRuns(transform.apply(measured.runs()));
        Optional<TermChoice> stated = TermChoice.of(task, frame, MAX_TERMS, remarks, progress);
        Optional<TermChoice> choice = stated.or(
                () -> task.domain().region().mixture().map(mixture -> ofMixture(task, frame, remarks, progress)));
        if (choice.isPresent()) {
            ModelMatrix matrix = ModelMatrix.of(frame, terms(choice.get(), progress));
            RidgeEstimator estimator = estimator(matrix, task.runs(), true, progress.part(0, 0.9));
            warnOfGaps(estimator, remarks, progress);
            boolean selected = choice.get().selects()
                    || (stated.isEmpty()
                            && DegreeChoice.DEGREE.in(task.options()).isEmpty());
            return finish(
                    measured, transform, estimator, selected ? List.of(SELECTED_TERMS) : List.of(), remarks, progress);
        }
        int[] limits = Basis.shownBy(task.domain(), task.runs());
        OptionalDouble given = DegreeChoice.DEGREE.in(task.options());
        double start = given.isPresent() ? 0 : 0.6;
        int degree = given.isPresent()
                ? (int) given.getAsDouble()
                : DegreeChoice.choose(
                        task,
                        limits,
                        (runs, tried) -> error(
                                estimator(frame, runs, tried, progress.silent()),
                                () -> estimator(frame, runs, 1, progress.silent()),
                                task.options(),
                                progress.silent()),
                        remarks,
                        progress.part(0, start));
        DegreeChoice.limit(task.domain(), degree, limits, MAX_TERMS);
        RidgeEstimator estimator = estimator(frame, task.runs(), degree, progress.part(start, 0.9));
        DegreeChoice.warnOfOmittedProducts(
                task.domain(), estimator.design().matrix().basis(), degree, remarks);
        warnOfGaps(estimator, remarks, progress);
        return finish(
                measured,
                transform,
                estimator,
                given.isEmpty() ? List.of(SELECTED_DEGREE) : List.of(),
                remarks,
                progress);
    }

    private TermChoice ofMixture(Task task, CoordinateFrame frame, Remarks remarks, Progress progress) {
        Function<List<Term>, RidgeEstimator> fit =
                terms -> estimator(ModelMatrix.of(frame, terms), task.runs(), true, progress.silent());
        Supplier<RidgeEstimator> plane =
                () -> fit.apply(TermCandidates.of(task.domain(), task.runs()).linear());
        OptionalDouble degree = DegreeChoice.DEGREE.in(task.options());
        TermFormula formula = degree.isPresent()
                ? ScheffeModelChoice.ofDegree(task, (int) degree.getAsDouble())
                : ScheffeModelChoice.choose(
                        task,
                        frame,
                        terms -> error(fit.apply(terms), plane, task.options(), progress.silent()),
                        remarks,
                        progress.part(0, 0.6));
        return TermChoice.of(task, frame, formula, MAX_TERMS, remarks, progress);
    }

    private static void warnOfGaps(RidgeEstimator estimator, Remarks remarks, Progress progress) {
        RegressionDesign design = estimator.design();
        estimator.echelon().aliased().stream()
                .map(design::term)
                .filter(term -> term.inputs().stream()
                                .filter(j -> !design.matrix().frame().isNumeric(j))
                                .count()
                        > 1)
                .findFirst()
                .flatMap(term -> design.emptyCell(term, progress.silent()))
                .ifPresent(
                        cell -> remarks.warn("No run has " + cell + ", so the model's prediction there is a guess."));
        if (design.confusesErrors()) {
            remarks.warn(
                    "The terms leave too few runs to tell the whole plots' shifts from the noise. Some effects may be such"
                            + " shifts, and there are no intervals. Use fewer terms, or add whole plots.");
        }
    }

    /**
     * A degree is of no use if it spends a setting that the others could still predict at degree 1, the last whole plot, or the exact runs among censored ones. A run that
     * is left out is predicted with its plot's shift, so what a degree leaves to those shifts must count against it too.
     */
    private double error(
            RidgeEstimator estimator, Supplier<RidgeEstimator> linear, Options options, Progress progress) {
        Runs runs = estimator.design().runs();
        int degree = estimator.design().matrix().basis().degree();
        LeaveOneOutError errors = LeaveOneOutError.least(estimator, penalties(options), progress);
        boolean confused = estimator.design().confusesErrors();
        // A simplex lattice needs each of its blends. Repeats of some then tell whether the model is worth that.
        boolean lattice =
                estimator.design().domain().region().mixture().isPresent() && new Replicates(runs).freedom() > 1;
        if (degree > 1 && ((errors.needed() > 0 && !lattice) || confused)) {
            RidgeEstimator plane = linear.get();
            if (errors.needed()
                            > LeaveOneOutError.least(plane, penalties(options), progress)
                                    .needed()
                    || (confused && !plane.design().confusesErrors())) {
                return Double.POSITIVE_INFINITY;
            }
        }
        RegressionDesign design = estimator.design();
        // The choice takes an error for rounding by its share of the response's range.
        double unit = design.domain().response().range().width() / (2 * design.radius());
        if (GeneralizedLinearModel.isNeededFor(runs)) {
            long exact = IntStream.range(0, runs.size())
                    .filter(run -> runs.censoring(run) == Censoring.NONE)
                    .count();
            if (degree > 1 && runs.isCensored() && exact < estimator.echelon().rank() + 2) {
                return Double.POSITIVE_INFINITY;
            }
            return unit
                    * Math.min(
                            Float.MAX_VALUE,
                            new LikelihoodRegression(estimator, progress)
                                    .model()
                                    .leaveOneOutError());
        }
        int count = runs.size() - (lattice ? errors.needed() : 0);
        return unit * Math.sqrt(errors.squares() / (count * design.meanWeight())) * design.plotInflation();
    }

    private RidgeEstimator estimator(CoordinateFrame frame, Runs runs, int degree, Progress progress) {
        return estimator(ModelMatrix.upTo(frame, degree, Basis.shownBy(frame.domain(), runs)), runs, false, progress);
    }

    private RidgeEstimator estimator(ModelMatrix matrix, Runs runs, boolean chosenTerms, Progress progress) {
        RegressionDesign design = new RegressionDesign(matrix, runs, progress.silent());
        return new RidgeEstimator(design, keepsAliased(design, chosenTerms), progress);
    }

    /** A mixture's model is always a list of terms. */
    static boolean hasChosenTerms(Task task) {
        return TermFormula.OPTION.in(task.options()).isPresent()
                || task.domain().region().mixture().isPresent();
    }

    /** The surface, with the number of its terms if the user chose them. */
    static PolynomialSurface counted(PolynomialSurface surface, Task task, RidgeEstimator estimator) {
        return hasChosenTerms(task) ? surface.withChosenTerms(estimator.termCount()) : surface;
    }

    @Override
    public final Surface read(JsonObject json, Domain domain) {
        return PolynomialSurface.read(json, domain);
    }
}
