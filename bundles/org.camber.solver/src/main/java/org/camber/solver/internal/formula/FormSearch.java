package org.camber.solver.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Runs;
import org.camber.core.shared.text.Numbers;
import org.camber.solver.internal.fit.Likelihood;

/** Finds the formulas of one form of response. Behind a link it takes turns: the terms, then the asymptotes and a new linearisation. */
final class FormSearch {
    private static final int MAX_STEPS = 15;
    private static final int MAX_HALVINGS = 5;
    private static final double PRECISION = 2e-3;
    private static final double FIRST_VARIANCE = 0.01;

    /** The distance of a free asymptote from the farthest that noise could take it into the runs, in their ranges. */
    private static final Interval DISTANCES = new Interval(0.02, 3);

    private static final int MAX_TRIALS = 30;
    private static final int SHORTER_CONTENDERS = 2;

    private final FormulaSpace space;
    private final Likelihood likelihood;
    private final TermColumns columns;
    private final Interval measured;
    private final double logUnit;

    /** The best fit so far, at which the next round linearises. */
    private Estimate centre;

    private Optional<FormulaTerms> chosen = Optional.empty();
    private double score = Double.POSITIVE_INFINITY;
    private boolean settled;
    private List<FormulaTerms> path = List.of();

    /** A form with a value of the polynomial for each setting. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    private record Estimate(ResponseForm form, double[] values, FormulaDeviance deviance) {}

    FormSearch(FormulaSpace space, ResponseForm form, Runs runs) {
        this.space = space;
        likelihood = Likelihood.of(space.even().with(form.link()), form.errors(), runs);
        columns = new TermColumns(space.even(), likelihood.settings());
        measured = ResponseForm.measured(runs);
        logUnit = FormulaDeviance.logUnit(likelihood);
        centre = new Estimate(
                form,
                likelihood.start(),
                new FormulaDeviance(FIRST_VARIANCE, runs.size(), Double.POSITIVE_INFINITY, 1));
    }

    /** Selects the terms once more, unless that no longer changes them, and returns the best score so far. */
    double round(Progress progress) {
        if (settled) {
            return score;
        }
        path = StepwiseSearch.of(space, linearised(centre), progress);
        Estimate start = centre;
        Optional<FormulaTerms> before = chosen;
        for (FormulaTerms terms : contenders()) {
            Optional<Estimate> fit = withBestAsymptotes(terms, start);
            double own = fit.flatMap(found -> candidate(terms, found))
                    .map(FormulaCandidate::score)
                    .orElse(Double.POSITIVE_INFINITY);
            if (own < score) {
                score = own;
                centre = fit.orElseThrow();
                chosen = Optional.of(terms);
            }
        }
        settled = likelihood.isQuadratic() || chosen.equals(before);
        return score;
    }

    /** The best terms of the path. Further terms can make up for a wrong asymptote, so some shorter formulas get their own too. */
    private List<FormulaTerms> contenders() {
        return Stream.concat(
                        path.stream().limit(1),
                        path.stream()
                                .filter(terms -> !terms.terms().isEmpty()
                                        && terms.terms().size()
                                                < path.get(0).terms().size())
                                .limit(centre.form().free().isEmpty() ? 0 : SHORTER_CONTENDERS))
                .toList();
    }

    /** The formulas of the last round, each fitted by itself. */
    List<FormulaCandidate> candidates() {
        Estimate rounded = centre;
        // Such a change of an asymptote is within its standard error.
        double tolerance =
                Math.sqrt(centre.deviance().variance() / centre.deviance().runs()) * Math.exp(logUnit) / 2;
        for (int side : centre.form().free()) {
            rounded = moved(
                    rounded,
                    side,
                    Numbers.shortest(centre.form().asymptote(side), Math.min(tolerance, measured.width() / 100)));
        }
        Estimate start = rounded;
        return Stream.concat(chosen.stream(), path.stream())
                .distinct()
                .flatMap(terms -> fit(terms, start).flatMap(fit -> candidate(terms, fit)).stream())
                .toList();
    }

    private Optional<FormulaCandidate> candidate(FormulaTerms terms, Estimate fit) {
        return linearised(fit)
                .project(terms)
                .map(LinearisedProblem.Projection::leaveOneOut)
                .filter(left -> Double.isFinite(left.logError()))
                .map(left -> new FormulaCandidate(
                        fit.form(),
                        terms,
                        space.score(terms, fit.form(), left) + logUnit,
                        left.variance() * left.runs()));
    }

    private LinearisedProblem linearised(Estimate at) {
        return new LinearisedProblem(
                space,
                columns,
                at.form(),
                likelihood.with(at.form().link()),
                at.values(),
                at.deviance().variance());
    }

    /** The steps of Gauss and Newton. The first is taken whole, since the start need not be a formula of these terms. */
    private Optional<Estimate> fit(FormulaTerms terms, Estimate start) {
        Optional<Estimate> fit = linearised(start)
                .project(terms)
                .map(first -> estimate(start, first.values()))
                .filter(first -> Double.isFinite(first.deviance().logError()));
        for (int step = 0; step < MAX_STEPS && fit.isPresent() && !likelihood.isQuadratic(); step++) {
            Estimate from = fit.get();
            Estimate to = linearised(from)
                    .project(terms)
                    .map(next -> descend(from, next.values()))
                    .orElse(from);
            fit = Optional.of(to);
            if (from.deviance().logError() - to.deviance().logError() < PRECISION) {
                break;
            }
        }
        return fit;
    }

    private Estimate descend(Estimate from, double[] target) {
        for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
            Estimate trial = estimate(from, target.clone());
            if (trial.deviance().logError() <= from.deviance().logError()) {
                return trial;
            }
            Arrays.setAll(target, i -> (target[i] + from.values()[i]) / 2);
        }
        return from;
    }

    private Estimate estimate(Estimate like, double[] values) {
        return new Estimate(
                like.form(),
                values,
                FormulaDeviance.of(
                        likelihood.with(like.form().link()),
                        values,
                        like.deviance().variance()));
    }

    /** Profiles the likelihood in each free asymptote in turn, by Brent's method. */
    private Optional<Estimate> withBestAsymptotes(FormulaTerms terms, Estimate start) {
        Optional<Estimate> best = fit(terms, start);
        for (int side : start.form().free()) {
            best = best.map(from -> withBestAsymptote(terms, from, side));
        }
        return best;
    }

    private Estimate withBestAsymptote(FormulaTerms terms, Estimate from, int side) {
        double edge = measured.at(side < 0 ? ResponseForm.OVERSHOOT : 1 - ResponseForm.OVERSHOOT);
        List<Estimate> tried = new ArrayList<>(List.of(from));
        UnivariateFunction profile = logDistance -> {
            Optional<Estimate> fit =
                    fit(terms, moved(from, side, edge + side * Math.exp(logDistance) * measured.width()));
            fit.ifPresent(tried::add);
            return fit.map(found -> Math.exp(2 * found.deviance().logError())).orElse(Double.MAX_VALUE);
        };
        // The nearer the formula comes to the runs, the more digits of the asymptote they tell.
        new BrentOptimizer(
                        1e-9,
                        Math.min(0.03, Math.sqrt(from.deviance().variance()) / 4),
                        (trial, last, next) -> trial >= MAX_TRIALS)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(profile),
                        GoalType.MINIMIZE,
                        new SearchInterval(Math.log(DISTANCES.low()), Math.log(DISTANCES.high())));
        return Collections.min(
                tried, Comparator.comparingDouble(fit -> fit.deviance().logError()));
    }

    /** The same means under a link with another asymptote, as far as that takes them. */
    private Estimate moved(Estimate from, int side, double asymptote) {
        ResponseForm form = from.form().withAsymptote(side, asymptote, measured);
        double[] values = new double[from.values().length];
        for (int i = 0; i < values.length; i++) {
            double same = form.link().toUnit(from.form().link().fromUnit(from.values()[i]));
            values[i] = Double.isFinite(same) ? same : from.values()[i];
        }
        return new Estimate(form, values, from.deviance());
    }
}
