package org.camber.solver.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.Task;
import org.camber.core.model.Requirement;
import org.camber.core.model.ResponseKind;
import org.camber.core.shared.binding.TurnVerdict;
import org.camber.core.shared.binding.TurningIntervals;
import org.camber.core.shared.likelihood.VarianceFunction;
import org.camber.core.shared.likelihood.VarianceRegression;
import org.camber.core.shared.text.Remarks;
import org.camber.solver.internal.auto.HyperparameterSearch;
import org.camber.solver.internal.fit.ConstrainedSolution;
import org.camber.solver.internal.fit.LeastSquaresProblem;
import org.camber.solver.internal.fit.Likelihood;
import org.camber.solver.internal.fit.NoiseModel;
import org.camber.solver.internal.fit.ResidualVariance;
import org.camber.solver.internal.fit.ReweightedFit;
import org.camber.solver.internal.fit.TermPrior;
import org.camber.solver.internal.fit.UnsolvableException;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.options.Accuracy;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.EquationWriter;
import org.camber.solver.shared.surface.PolynomialSurface;

/**
 * A formula that has been fitted under a task's rules.
 *
 * @param whole the fit of all the candidate's terms, from which the intervals come
 * @param solution the fit of the monomials that are kept
 * @param monomials those, by the indexes of their functions
 * @param varying how the noise varies, if it does. The task's runs are then weighted for that
 */
record FittedFormula(
        Task task,
        ResponseForm form,
        NoiseModel.VarianceRatios ratios,
        ReweightedFit.Result whole,
        ConstrainedSolution solution,
        List<Integer> monomials,
        Optional<VarianceRegression.Estimate> varying,
        Remarks remarks) {
    /** A block's variance over that of a run. Its shift is then as good as free. */
    private static final double FREE_BLOCKS = 1e8;

    private static final Interval PLOT_RATIOS = new Interval(1e-12, 1e4);

    /** A monomial that the formula holds only for the sake of a higher one must lower the objective by so many noise variances. */
    private static final double WORTH_KEEPING = 2;

    /** A dispersion counts where it exceeds 1 by so many of its standard errors: a one-sided test at 5 %. */
    private static final double SIGNIFICANT = 1.645;

    static NoiseModel.VarianceRatios ratios(Task task, Progress progress) {
        return NoiseModel.VarianceRatios.ofGroups(
                FREE_BLOCKS, PLOT_RATIOS.clamp(HyperparameterSearch.wholePlotRatio(task, progress)));
    }

    /** Empty if the candidate cannot be made to obey the rules. */
    static Optional<FittedFormula> of(
            FormulaCandidate candidate,
            CoordinateFrame even,
            Task task,
            NoiseModel.VarianceRatios ratios,
            Progress progress) {
        ResponseForm form = candidate.form();
        Basis basis = candidate.terms().basis(task.domain());
        NoiseModel noise = NoiseModel.unknown(
                Likelihood.of(candidate.terms().frame(even, form.link()), form.errors(), task.runs()), ratios);
        Remarks remarks = new Remarks();
        TermPrior prior = prior(form, basis);
        return solve(prior, noise, withOwnTurns(prior, noise, task, progress), remarks, progress)
                .map(result -> new FittedFormula(
                        task,
                        form,
                        ratios,
                        result,
                        result.solution(),
                        IntStream.range(0, basis.size()).boxed().toList(),
                        Optional.empty(),
                        remarks));
    }

    /**
     * The same candidate, fitted for noise that varies, where its residuals show that. They may also show what the formula
     * misses, so the full model must confirm it.
     */
    FittedFormula forVaryingNoise(
            FormulaCandidate candidate, CoordinateFrame even, BooleanSupplier confirmed, Progress progress) {
        if (task.runs().kind() != ResponseKind.MEASUREMENT) {
            return this;
        }
        Likelihood likelihood = whole.noise().likelihood();
        double[] values = whole.noise().valuesOf(solution.surface());
        double leverage = Math.min(1, parameters() / values.length);
        Optional<VarianceRegression.Estimate> found = ResidualVariance.estimate(
                        likelihood, values, setting -> leverage, task.runs())
                .filter(any -> confirmed.getAsBoolean());
        return found.map(estimate ->
                        ResidualVariance.weighted(task.runs(), likelihood.frame(), values, estimate.function()))
                .flatMap(weighted -> of(candidate, even, task.withRuns(weighted), ratios, progress))
                .map(fit -> new FittedFormula(
                        fit.task, form, ratios, fit.whole, fit.solution, fit.monomials, found, fit.remarks))
                .orElse(this);
    }

    VarianceFunction varianceFunction() {
        return varying.map(VarianceRegression.Estimate::function).orElse(VarianceFunction.CONSTANT);
    }

    /**
     * The task with each open turn where the formula turns by itself, if it does. The general search places a turn only to a
     * tolerance, and a formula of few terms cannot bend to such a point without moving everywhere.
     */
    private static Task withOwnTurns(TermPrior prior, NoiseModel noise, Task task, Progress progress) {
        Predicate<Requirement> free = rule -> rule.isOpen() && TurningIntervals.turnsAtAPoint(rule, task.domain());
        if (task.requirements().stream().noneMatch(free)) {
            return task;
        }
        return solve(
                        prior,
                        noise,
                        task.with(task.requirements().stream()
                                .filter(free.negate())
                                .toList()),
                        new Remarks(),
                        progress)
                .map(result -> task.with(task.requirements().stream()
                        .map(rule -> free.test(rule)
                                ? new TurnVerdict(result.solution().surface(), task.domain(), rule, progress)
                                        .search()
                                        .requirement()
                                : rule)
                        .toList()))
                .orElse(task);
    }

    private static TermPrior prior(ResponseForm form, Basis basis) {
        return TermPrior.onMeanSquares(basis, member -> form.penalty(member == 0));
    }

    private static Optional<ReweightedFit.Result> solve(
            TermPrior prior, NoiseModel noise, Task task, Remarks remarks, Progress progress) {
        try {
            // The prover may have given up some terms, and the shorter formula is a candidate of its own.
            return Optional.of(ReweightedFit.solve(
                            prior, noise, task.requirements(), Accuracy.of(task), remarks, progress))
                    .filter(result -> result.solution().problem().basis().size()
                            == prior.basis().size());
        } catch (UnsolvableException e) {
            return Optional.empty();
        }
    }

    /** By how much the rules raise the objective. */
    double costOfRules() {
        LeastSquares objective = solution.problem().objective();
        return Math.max(0, solution.objective() - objective.value(objective.minimiser()));
    }

    /** How many parameters the runs determine. */
    double parameters() {
        return solution.parameters() + form.free().size();
    }

    FormulaDeviance deviance() {
        return deviance(solution.surface());
    }

    /** That of any surface in the formula's frame. */
    FormulaDeviance deviance(PolynomialSurface surface) {
        return FormulaDeviance.of(
                whole.noise().likelihood(),
                whole.noise().valuesOf(surface),
                whole.noise().estimate());
    }

    /** The degrees of freedom that are left for the noise. */
    double freedom() {
        return Math.max(1, deviance().runs() - parameters());
    }

    /** The noise's variance in the likelihood's units, or the dispersion. */
    double variance() {
        FormulaDeviance deviance = deviance();
        double estimate = deviance.variance() * deviance.runs() / freedom();
        boolean asTheKindImplies =
                form.errors() == Likelihood.Errors.BY_KIND && estimate - 1 <= SIGNIFICANT * Math.sqrt(2 / freedom());
        return asTheKindImplies ? 1 : estimate;
    }

    /** Without the powers that the table's units make needless, as a and b are in {@code 3*a*b}. */
    FittedFormula pruned(Progress progress) {
        LeastSquaresProblem problem = solution.problem();
        Basis basis = problem.basis();
        double[] target =
                Monomials.target(problem, solution.surface().polynomial().weights());
        double budget = WORTH_KEEPING * variance();
        List<Integer> kept = new ArrayList<>(monomials);
        double spent = 0;
        for (int monomial = basis.size() - 1; monomial > 0; monomial--) {
            if (isContained(basis, monomial)) {
                List<Integer> fewer = new ArrayList<>(kept);
                fewer.remove(Integer.valueOf(monomial));
                double rise =
                        Math.pow(Monomials.objective(problem, fewer, target).entry(fewer.size(), fewer.size()), 2);
                if (rise - spent < budget) {
                    kept = fewer;
                    spent = rise;
                }
            }
        }
        List<Integer> left = List.copyOf(kept);
        if (left.equals(monomials)
                || !EquationWriter.usesTableUnits(solution.surface().polynomial())) {
            return this;
        }
        TermPrior prior = prior(form, basis)
                .within(left.stream()
                        .map(k -> Monomials.inLegendre(problem.frame(), basis, k))
                        .toList());
        Remarks own = new Remarks();
        double allowed = solution.objective() + budget * (monomials.size() - left.size());
        return solve(prior, whole.noise(), withOwnTurns(prior, whole.noise(), task, progress), own, progress)
                .filter(result -> result.solution().objective() <= allowed)
                .map(result -> new FittedFormula(task, form, ratios, whole, result.solution(), left, varying, own))
                .orElse(this);
    }

    /** Whether another function for the same levels has a higher power, and no lower one. */
    private static boolean isContained(Basis basis, int member) {
        return IntStream.range(member + 1, basis.size())
                .anyMatch(other ->
                        basis.member(other).levels().equals(basis.member(member).levels())
                                && Arrays.stream(basis.terms().liveAxes())
                                        .allMatch(j -> basis.exponent(other, j) >= basis.exponent(member, j)));
    }
}
