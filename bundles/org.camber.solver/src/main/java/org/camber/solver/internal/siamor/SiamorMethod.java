package org.camber.solver.internal.siamor;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.camber.core.Progress;
import org.camber.core.fit.Capability;
import org.camber.core.fit.Dispute;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Method;
import org.camber.core.fit.Option;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.model.Requirement;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.shared.runs.CrossValidationFolds;
import org.camber.core.shared.runs.SpareRuns;
import org.camber.core.shared.text.Remarks;
import org.camber.solver.internal.auto.DisputedRules;
import org.camber.solver.internal.auto.HyperparameterSearch;
import org.camber.solver.internal.conflict.RuleConflicts;
import org.camber.solver.internal.fit.ConstrainedFit;
import org.camber.solver.internal.fit.ConstrainedSolution;
import org.camber.solver.internal.fit.LeastSquaresProblem;
import org.camber.solver.internal.fit.NoiseModel;
import org.camber.solver.internal.fit.TermPrior;
import org.camber.solver.internal.fit.UnsolvableException;
import org.camber.solver.shared.options.Accuracy;
import org.camber.solver.shared.options.DegreeChoice;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.PolynomialSurface;

/**
 * Polynomial least squares under rules, by von Kurnatowski et al., arXiv:2010.15955.
 *
 * <p>With more terms than runs, many polynomials fit equally well. A tiny penalty picks the smoothest: it adds
 * {@code 1e-8 degree^4} times each term's mean square to the sum of squared errors.
 */
public final class SiamorMethod implements Method {
    private static final int MAX_TERMS = 5000;
    private static final int FOLDS = 5;
    private static final double PENALTY = 1e-8;

    /** A block's variance over that of a run. Its shift is then far less penalised than any term. */
    private static final double FREE_BLOCKS = 1e12;

    @Override
    public String id() {
        return "siamor";
    }

    @Override
    public String description() {
        return "Least squares on a polynomial of one total degree, under the rules, as published.";
    }

    @Override
    public List<Option> options() {
        return List.of(DegreeChoice.DEGREE, Accuracy.GRID, Accuracy.TOLERANCE);
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.BLOCKS, Capability.WHOLE_PLOTS, Capability.DISPUTES);
    }

    @Override
    public Fit fit(Task task, Progress progress) {
        CoordinateFrame frame = CoordinateFrame.covering(task.domain(), task.runs());
        RuleConflicts.refuseContradictions(frame, task.requirements(), progress);
        Remarks remarks = new Remarks();
        NoiseModel.VarianceRatios ratios = new NoiseModel.VarianceRatios(
                FREE_BLOCKS, HyperparameterSearch.wholePlotRatio(task, progress.silent()));
        OptionalDouble given = DegreeChoice.DEGREE.in(task.options());
        double start = given.isPresent() ? 0 : 0.7;
        int degree = given.isPresent()
                ? (int) given.getAsDouble()
                : DegreeChoice.choose(
                        task,
                        Basis.unlimited(task.domain()),
                        (runs, tried) -> validatedError(task.draftOn(runs), frame, ratios, tried, progress.silent()),
                        remarks,
                        progress.part(0, start));
        DegreeChoice.limit(task.domain(), degree, Basis.unlimited(task.domain()), MAX_TERMS);
        LeastSquaresProblem problem = problem(frame, ratios, task.runs(), degree, progress.part(start, start + 0.1));
        try {
            ConstrainedSolution solution = ConstrainedFit.solve(
                    problem, task.requirements(), Accuracy.of(task), remarks, progress.part(start + 0.1, 1));
            return solution.toFit(task, solution.surface(), solution.parameters(), remarks);
        } catch (UnsolvableException failure) {
            throw RuleConflicts.explain(failure, frame, task.requirements(), degree, progress);
        }
    }

    private static double validatedError(
            Task task, CoordinateFrame frame, NoiseModel.VarianceRatios ratios, int degree, Progress progress) {
        CrossValidationFolds folds = new CrossValidationFolds(SpareRuns.of(task.domain(), task.runs()), FOLDS);
        Accuracy accuracy = Accuracy.of(task);
        try {
            // Turning points are placed once for each degree, on all runs.
            List<Requirement> placed = task.requirements().stream().anyMatch(Requirement::isOpen)
                    ? ConstrainedFit.solve(
                                    problem(frame, ratios, task.runs(), degree, progress),
                                    task.requirements(),
                                    accuracy,
                                    new Remarks(),
                                    progress)
                            .requirements()
                    : task.requirements();
            if (!folds.isRepresentative()) {
                // Nothing can speak for a higher degree, so the lowest that obeys the rules is taken.
                ConstrainedFit.approximate(
                        problem(frame, ratios, task.runs(), degree, progress), placed, accuracy, progress);
                return 0;
            }
            double[] predictions = folds.predictions(
                    training -> ConstrainedFit.approximate(
                                    problem(frame, ratios, training, degree, progress), placed, accuracy, progress)
                            .surface(),
                    progress);
            return folds.errors(predictions).rmse();
        } catch (UnsolvableException e) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private static LeastSquaresProblem problem(
            CoordinateFrame frame, NoiseModel.VarianceRatios ratios, Runs runs, int degree, Progress progress) {
        Basis basis = Basis.upTo(frame.domain(), degree, Basis.unlimited(frame.domain()), degree);
        // The constant needs a penalty only to tell it from the levels' own constants.
        IntToDoubleFunction penalty = member -> PENALTY * Math.max(1e-3, Math.pow(basis.degree(member), 4));
        return LeastSquaresProblem.of(
                frame, TermPrior.onMeanSquares(basis, penalty), NoiseModel.equal(frame, runs, ratios), progress);
    }

    @Override
    public List<Dispute> disputes(Task task, Progress progress) {
        return DisputedRules.find(task, progress);
    }

    @Override
    public Surface read(JsonObject json, Domain domain) {
        return PolynomialSurface.read(json, domain);
    }
}
