package org.camber.reference.internal.regression;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camber.core.Progress;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Method;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.model.Options;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.shared.text.Remarks;
import org.camber.effects.terms.Term;
import org.camber.effects.terms.TermFormula;
import org.camber.solver.shared.options.DegreeChoice;
import org.camber.solver.shared.options.TermChoice;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.ModelMatrix;
import org.camber.solver.shared.surface.Polynomial;
import org.camber.solver.shared.surface.PolynomialSurface;

/** What least squares and ridge regression share: the degree, and the solver's surface with its prover. */
abstract sealed class PolynomialRegression implements Method permits OrdinaryLeastSquares, RidgeRegression {

    private static final int MAX_TERMS = 1000;

    /** Whether aliased columns stay in the fit. */
    abstract boolean keepsAliased(ModelMatrix design, Runs runs);

    /** The terms to fit, of those that the user asks for. */
    abstract List<Term> terms(TermChoice choice, Progress progress);

    /** The penalties among which to choose, by rising size. */
    abstract double[] penalties(Options options);

    /** The fit at the degree that was settled on. */
    abstract Fit finish(Task task, RidgeEstimator estimator, Remarks remarks, Progress progress);

    @Override
    public final Fit fit(Task task, Progress progress) {
        CoordinateFrame frame = CoordinateFrame.covering(task.domain(), task.runs());
        Remarks remarks = new Remarks();
        Optional<TermChoice> choice = TermChoice.of(task, frame, MAX_TERMS, remarks, progress);
        if (choice.isPresent()) {
            ModelMatrix design = ModelMatrix.of(frame, terms(choice.get(), progress));
            return finish(
                    task,
                    new RidgeEstimator(design, task.runs(), keepsAliased(design, task.runs()), progress),
                    remarks,
                    progress);
        }
        int[] limits = Basis.shownBy(task.domain(), task.runs());
        OptionalDouble given = DegreeChoice.DEGREE.in(task.options());
        double start = given.isPresent() ? 0 : 0.6;
        int degree = given.isPresent()
                ? (int) given.getAsDouble()
                : DegreeChoice.choose(
                        task,
                        limits,
                        (runs, tried) -> error(frame, runs, tried, task.options(), progress.silent()),
                        remarks,
                        progress.part(0, start));
        DegreeChoice.limit(task.domain(), degree, limits, MAX_TERMS);
        return finish(task, estimator(frame, task.runs(), degree, progress.part(start, 0.9)), remarks, progress);
    }

    /** A degree is of no use if it spends a setting that the others could still predict at degree 1. */
    private double error(CoordinateFrame frame, Runs runs, int degree, Options options, Progress progress) {
        LeaveOneOutError errors = heldOut(frame, runs, degree, options, progress);
        boolean saturated = degree > 1
                && errors.needed() > 0
                && errors.needed() > heldOut(frame, runs, 1, options, progress).needed();
        return saturated ? Double.POSITIVE_INFINITY : Math.sqrt(errors.squares() / runs.size());
    }

    private LeaveOneOutError heldOut(CoordinateFrame frame, Runs runs, int degree, Options options, Progress progress) {
        return LeaveOneOutError.bySetting(estimator(frame, runs, degree, progress), runs, penalties(options), progress);
    }

    private RidgeEstimator estimator(CoordinateFrame frame, Runs runs, int degree, Progress progress) {
        ModelMatrix design = ModelMatrix.upTo(frame, degree, Basis.shownBy(frame.domain(), runs));
        return new RidgeEstimator(design, runs, keepsAliased(design, runs), progress);
    }

    static PolynomialSurface surface(Task task, ModelMatrix design, double[] parameters) {
        PolynomialSurface surface =
                new PolynomialSurface(new Polynomial(design.frame(), design.basis(), design.inLegendre(parameters)));
        return TermFormula.OPTION.in(task.options()).isPresent() ? surface.withChosenTerms(design.size()) : surface;
    }

    @Override
    public final Surface read(JsonObject json, Domain domain) {
        return PolynomialSurface.read(json, domain);
    }
}
