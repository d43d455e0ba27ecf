package org.camber.solver.internal.siamor;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.Capability;
import org.camber.core.fit.Dispute;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Method;
import org.camber.core.fit.Option;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Requirement;
import org.camber.core.model.Surface;
import org.camber.core.rules.Rule;
import org.camber.core.shared.likelihood.ModelScale;
import org.camber.core.shared.runs.CrossValidationFolds;
import org.camber.core.shared.runs.SpareRuns;
import org.camber.core.shared.text.Remarks;
import org.camber.effects.terms.Term;
import org.camber.effects.terms.TermFormula;
import org.camber.solver.internal.auto.DisputedRules;
import org.camber.solver.internal.auto.HyperparameterSearch;
import org.camber.solver.internal.conflict.RuleConflicts;
import org.camber.solver.internal.fit.ConstrainedSolution;
import org.camber.solver.internal.fit.LeastSquaresProblem;
import org.camber.solver.internal.fit.NoiseModel;
import org.camber.solver.internal.fit.ReweightedFit;
import org.camber.solver.internal.fit.TermPrior;
import org.camber.solver.internal.fit.UnsolvableException;
import org.camber.solver.shared.options.Accuracy;
import org.camber.solver.shared.options.DegreeChoice;
import org.camber.solver.shared.options.ScaleLink;
import org.camber.solver.shared.options.TermChoice;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.ModelMatrix;
import org.camber.solver.shared.surface.PolynomialSurface;

/**
 * Polynomial least squares under rules, by von Kurnatowski et al., arXiv:2010.15955.
 *
 * <p>With more terms than runs, many polynomials fit equally well. A tiny penalty picks the smoothest: it adds
 * {@code 1e-8 degree^4} times each term's mean square to the sum of squared errors.
 *
 * <p>The user may choose the terms instead of the degree. Where one lacks a term that it contains, their Legendre polynomials
 * span more than they do, and equations on the weights take the rest away.
 */
public final class SiamorMethod implements Method {
    private static final int MAX_TERMS = 5000;
    private static final int MAX_CHOSEN_TERMS = 1000;
    private static final int FOLDS = 5;
    private static final double PENALTY = 1e-8;

    /** A block's variance over that of a run. Its shift is then far less penalised than any term. */
    private static final double FREE_BLOCKS = 1e12;

    /** The same for a whole plot. The least stands for none; beyond the greatest, a shift would be cheaper than a term. */
    private static final Interval PLOT_RATIOS = new Interval(1e-12, 1e4);

    @Override
    public String id() {
        return "siamor";
    }

    @Override
    public String label() {
        return "Polynomial with rules";
    }

    @Override
    public String whenToUse() {
        return "For a degree or terms of your own choice that must obey your rules.";
    }

    @Override
    public String description() {
        return "Least squares on a polynomial of one total degree, under the rules, as published.";
    }

    @Override
    public List<Option> options() {
        return List.of(DegreeChoice.DEGREE, TermFormula.OPTION, ModelScale.OPTION, Accuracy.GRID, Accuracy.TOLERANCE);
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(
                Capability.ORDERED_LEVELS,
                Capability.MIXTURES,
                Capability.BLOCKS,
                Capability.WHOLE_PLOTS,
                Capability.DISPUTES,
                Capability.WEIGHTS);
    }

    @Override
    public Fit fit(Task task, Progress progress) {
        CoordinateFrame even = CoordinateFrame.covering(task.domain(), task.runs());
        RuleConflicts.refuseContradictions(even, task.requirements(), progress);
        Remarks remarks = new Remarks();
        CoordinateFrame frame =
                even.withStatedLogarithms(remarks).with(ScaleLink.of(ModelScale.in(task.options()), task));
        Optional<TermChoice> choice = TermChoice.of(task, frame, MAX_CHOSEN_TERMS, remarks, progress);
        return choice.isPresent()
                ? fitTerms(task, frame, choice.get(), remarks, progress)
                : fitDegree(task, frame, remarks, progress);
    }

    private static Fit fitTerms(
            Task task, CoordinateFrame frame, TermChoice choice, Remarks remarks, Progress progress) {
        List<Term> terms = choice.estimable(progress);
        ModelMatrix matrix = ModelMatrix.of(frame, terms);
        TermPrior prior = prior(matrix.basis());
        Set<Term> present = Set.copyOf(terms);
        if (!terms.stream().allMatch(term -> present.containsAll(term.marginalTerms()))) {
            prior = prior.within(matrix.columnsInLegendre());
        }
        NoiseModel.VarianceRatios ratios =
                NoiseModel.VarianceRatios.ofGroups(FREE_BLOCKS, PLOT_RATIOS.clamp(choice.wholePlotRatio(terms)));
        NoiseModel noise = NoiseModel.equal(frame, task.runs(), ratios);
        try {
            ConstrainedSolution solution = ReweightedFit.solve(
                            prior, noise, task.requirements(), Accuracy.of(task), remarks, progress)
                    .solution();
            // The prover may have given up the terms of the highest degree.
            int degree = solution.problem().basis().degree();
            int count = 1
                    + (int) IntStream.range(1, matrix.size())
                            .filter(column -> matrix.term(column).degree() <= degree)
                            .count();
            return solution.toFit(task, solution.surface().withChosenTerms(count), solution.parameters(), remarks);
        } catch (UnsolvableException failure) {
            throw RuleConflicts.explainForTerms(
                    failure,
                    LeastSquaresProblem.of(frame, prior, noise, progress.silent()),
                    task.requirements(),
                    progress);
        }
    }

    private static Fit fitDegree(Task task, CoordinateFrame frame, Remarks remarks, Progress progress) {
        int[] limits = limits(task);
        NoiseModel.VarianceRatios ratios = NoiseModel.VarianceRatios.ofGroups(
                FREE_BLOCKS, HyperparameterSearch.wholePlotRatio(task, progress.silent()));
        OptionalDouble given = DegreeChoice.DEGREE.in(task.options());
        double start = given.isPresent() ? 0 : 0.7;
        int degree = given.isPresent()
                ? (int) given.getAsDouble()
                : DegreeChoice.choose(
                        task,
                        limits,
                        (runs, tried) -> validatedError(
                                task.draftOn(runs),
                                frame,
                                ratios,
                                Basis.upTo(task.domain(), tried, limits, tried),
                                progress.silent()),
                        remarks,
                        progress.part(0, start));
        DegreeChoice.limit(task.domain(), degree, limits, MAX_TERMS);
        Basis basis = Basis.upTo(task.domain(), degree, limits, degree);
        DegreeChoice.warnOfOmittedProducts(task.domain(), basis, degree, remarks);
        try {
            ConstrainedSolution solution = solve(task, frame, ratios, basis, remarks, progress.part(start, 1));
            return solution.toFit(task, solution.surface(), solution.parameters(), remarks);
        } catch (UnsolvableException failure) {
            throw RuleConflicts.explain(failure, frame, task.requirements(), degree, progress);
        }
    }

    /**
     * Each input's highest exponent. The runs say nothing about the powers of an input with two levels, and a straight line between
     * those keeps every rule that holds on both. So it has powers only where a rule can bend it or reaches beyond the levels.
     */
    private static int[] limits(Task task) {
        int[] limits = Basis.unlimited(task.domain());
        int[] shown = Basis.shownBy(task.domain(), task.runs());
        Arrays.setAll(
                limits,
                j -> shown[j] == 1 && task.requirements().stream().noneMatch(rule -> mayBend(rule.rule(), task, j))
                        ? 1
                        : limits[j]);
        return limits;
    }

    private static boolean mayBend(Rule rule, Task task, int input) {
        Factor factor = task.domain().input(input);
        return rule.where().stream().anyMatch(condition -> condition.name().equals(factor.name()))
                || (rule instanceof Rule.Shape shape
                        && shape.form().turns()
                        && shape.inputs().contains(factor.name()))
                || !factor.range().equals(task.runs().range(input));
    }

    private static double validatedError(
            Task task, CoordinateFrame frame, NoiseModel.VarianceRatios ratios, Basis basis, Progress progress) {
        CrossValidationFolds folds = new CrossValidationFolds(SpareRuns.of(task.domain(), task.runs()), FOLDS);

        try {
            // Turning points are placed once for each degree, on all runs.
            List<Requirement> placed = task.requirements().stream().anyMatch(Requirement::isOpen)
                    ? solve(task, frame, ratios, basis, new Remarks(), progress).requirements()
                    : task.requirements();
            if (!folds.isRepresentative()) {
                // Nothing can speak for a higher degree, so the lowest that obeys the rules is taken.
                solve(task.with(placed), frame, ratios, basis, new Remarks(), progress);
                return 0;
            }
            double[] predictions = folds.predictions(
                    training -> solve(
                                    task.with(placed).withRuns(training), frame, ratios, basis, new Remarks(), progress)
                            .surface(),
                    progress);
            return folds.errors(predictions).rmse();
        } catch (UnsolvableException e) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private static ConstrainedSolution solve(
            Task task,
            CoordinateFrame frame,
            NoiseModel.VarianceRatios ratios,
            Basis basis,
            Remarks remarks,
            Progress progress) {
        return ReweightedFit.solve(
                        prior(basis),
                        NoiseModel.equal(frame, task.runs(), ratios),
                        task.requirements(),
                        Accuracy.of(task),
                        remarks,
                        progress)
                .solution();
    }

    private static TermPrior prior(Basis basis) {
        // The constant needs a penalty only to tell it from the levels' own constants.
        return TermPrior.onMeanSquares(basis, member -> PENALTY * Math.max(1e-3, Math.pow(basis.degree(member), 4)));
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
