package org.camber.solver.internal.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.fit.Task;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.solver.internal.fit.LeastSquaresProblem;
import org.camber.solver.shared.algebra.Kernel;
import org.camber.solver.shared.surface.UnitScale;

/**
 * Weighs the forms of a model: its link, its inputs' scales, and its kind of prior. They are tuned in stages, and a form that falls
 * far behind the best is not tuned further, nor tried on other scales.
 */
final class FormChoice {
    private static final int TRIAL_TERMS = 100;

    /** A form whose score lies so far below the best one's is given up. */
    private static final double HOPELESS = 8;

    /**
     * The evidence weighs errors on the model's own scale, where a logarithm makes small responses count as much as large ones. The
     * user's error is in her units, so the leave-one-out error in those has this share of the score.
     */
    private static final double HELD_OUT_SHARE = 0.25;

    /** No form is exactly right, so the evidence overstates their differences. Scores are divided by this in the average. */
    private static final double TEMPERATURE = 1.5;

    /** A form with less than this share of the best one's weight is left out of the average. */
    private static final double MIN_WEIGHT = 0.05;

    private static final int MAX_AVERAGED = 8;
    private static final double MAX_CHARGE_IN_AVERAGE = 1.5;

    /** So many of the best forms with a Matérn kernel are tried with the smoother RBF kernel too. */
    private static final int SMOOTHER_KERNELS = 2;

    private static final Comparator<Scored> BEST_FIRST = Comparator.comparingDouble(one -> -one.score());

    private final CandidateForms candidates;
    private final TunedPrior pilot;
    private final int degree;
    private final Progress progress;
    private final List<Scored> ranked = new ArrayList<>();

    /**
     * A form with its score.
     *
     * @param charge the part of the score that the rules took
     */
    private record Scored(TunedPrior tuning, double score, double charge) {
        /** A form that cannot itself keep the rules may still predict well, so in the average only a part of the charge counts. */
        double support() {
            return Double.isInfinite(charge) ? score : score + charge - Math.min(charge, MAX_CHARGE_IN_AVERAGE);
        }
    }

    private FormChoice(CandidateForms candidates, TunedPrior pilot, int degree, Progress progress) {
        this.candidates = candidates;
        this.pilot = pilot;
        this.degree = degree;
        this.progress = progress.silent();
    }

    /** Weighs the forms that suit a task, on a part of its runs if they are many. */
    static FormChoice of(Task task, int degree, Progress progress) {
        progress.report("Choosing the form and smoothness", 0);
        FormChoice choice = ofScales(task, degree, progress);
        progress.report("Choosing the form and smoothness", 0.3);
        choice.tryFurtherForms(
                choice.pilot.task().runs().size() == task.runs().size() && degree >= HyperparameterSearch.MAX_DEGREE);
        progress.report("Choosing the form and smoothness", 0.8);
        choice.creditVaryingNoise();
        choice.chargeForRules();
        return choice;
    }

    /** Weighs only the scales of the response and of the inputs, among those in which the rules can be imposed. */
    static FormChoice ofScales(Task task, int degree, Progress progress) {
        CandidateForms candidates = new CandidateForms(task);
        TunedPrior first = HyperparameterSearch.pilot(task, candidates.plain(), degree, progress);
        FormChoice choice = new FormChoice(candidates, first.on(first.grown(degree, TRIAL_TERMS, 0)), degree, progress);
        choice.tryForms(candidates.transformed().stream().flatMap(candidates::onEachScale));
        return choice;
    }

    /**
     * With many runs a kernel is no candidate, since the terms' own variances can be tuned on all of them. Nor is it under a low degree,
     * where its polynomial could not keep what its evidence promises.
     */
    private void tryFurtherForms(boolean kernels) {
        List<UnitScale> inputs = ranked.get(0).tuning().frame().inputs();
        Stream<ModelForm> withKernel = contenders()
                .filter(form -> kernels)
                .map(form -> form.with(Kernel.MATERN_52, true).withInputs(inputs));
        Stream<ModelForm> saturating = candidates.saturating().stream().map(form -> form.withInputs(inputs));
        tryForms(Stream.concat(saturating, withKernel));
        Stream<ModelForm> smoother = contenders()
                .filter(form -> form.kernel().isPresent())
                .limit(SMOOTHER_KERNELS)
                .map(form -> form.with(Kernel.RBF, true));
        tryForms(Stream.concat(contenders().flatMap(candidates::onEachScale), smoother));
    }

    private Stream<ModelForm> contenders() {
        double least = ranked.get(0).score() - HOPELESS;
        return ranked.stream()
                .filter(one -> one.score() >= least)
                .map(one -> one.tuning().form());
    }

    private void tryForms(Stream<ModelForm> forms) {
        List<ModelForm> known = ranked.stream().map(one -> one.tuning().form()).toList();
        List<ModelForm> fresh = forms.distinct()
                .filter(form -> !known.contains(form) && (form.equals(pilot.form()) || candidates.allows(form)))
                .toList();
        double best =
                ranked.isEmpty() ? Double.NEGATIVE_INFINITY : ranked.get(0).score();
        ranked.addAll(Parallel.map(fresh, form -> {
            Scored first = scored(pilot.with(form).tuned(1, progress));
            return first.tuning().isQuadratic() || first.score() < best - 2 * HOPELESS
                    ? first
                    : scored(first.tuning().tuned(TunedPrior.MAX_ROUNDS - 1, progress));
        }));
        ranked.sort(BEST_FIRST);
    }

    private Scored scored(TunedPrior tuning) {
        FreePosterior posterior = tuning.posterior();
        double heldOut = -tuning.settings().size() / 2.0 * Math.log(posterior.heldOutError() + Double.MIN_NORMAL);
        // Residuals say too little about a value that is only a limit, or a single pass or fail.
        Runs runs = tuning.task().runs();
        double share = runs.isCensored() || runs.kind() != ResponseKind.MEASUREMENT ? 0 : HELD_OUT_SHARE;
        double score = (1 - share) * posterior.logEvidence() + share * heldOut + candidates.logOdds(tuning.form());
        return new Scored(tuning, Double.isNaN(score) ? Double.NEGATIVE_INFINITY : score, 0);
    }

    /**
     * All forms were tuned for equal noise, on the response's scale or on that of a logarithm. A logarithm must not win merely for
     * making the noise grow, so the others are credited with what a variance function gains in the best of them.
     */
    private void creditVaryingNoise() {
        Predicate<Scored> ownScale = one -> one.tuning().form().asymptotes().isPresent()
                || one.tuning().frame().response().isLinear();
        double gain = ranked.stream()
                .filter(ownScale)
                .findFirst()
                .map(one -> VaryingNoise.gain(one.tuning()))
                .orElse(0.0);
        ranked.replaceAll(one -> ownScale.test(one) ? new Scored(one.tuning(), one.score() + gain, 0) : one);
        ranked.sort(BEST_FIRST);
    }

    /**
     * Rules other than trends may be easy in one form and hard in another. Their cost is found from the best form on, until no
     * other can win. The rest are charged as much as the winner.
     */
    private void chargeForRules() {
        if (CandidateForms.hasOnlyTrends(pilot.task()) || ranked.size() == 1) {
            return;
        }
        double best = Double.NEGATIVE_INFINITY;
        double winnersCost = 0;
        int charged = 0;
        for (int i = 0; i < ranked.size(); i++) {
            Scored one = ranked.get(i);
            double cost = winnersCost;
            if (one.score() - winnersCost / 4 > best && (charged++ < MAX_AVERAGED || Double.isInfinite(best))) {
                TunedPrior tuning =
                        one.tuning().on(one.tuning().grown(degree, TRIAL_TERMS, HyperparameterSearch.WORTH_TUNING));
                LeastSquaresProblem problem =
                        LeastSquaresProblem.of(tuning.frame(), tuning.termPrior(1), tuning.noiseModel(), progress);
                cost = ConstraintCost.of(problem, tuning.task().requirements(), progress);
                if (one.score() - cost / 2 > best) {
                    best = one.score() - cost / 2;
                    winnersCost = cost;
                }
            }
            ranked.set(i, new Scored(one.tuning(), one.score() - cost / 2, cost / 2));
        }
        ranked.sort(BEST_FIRST);
    }

    /** The forms, the best first. The plain one is among them. */
    List<TunedPrior> ranked() {
        return ranked.stream().map(Scored::tuning).toList();
    }

    /** The average of the forms from one in the ranking on, as that one sees it. */
    ModelAverage averageFrom(int rank) {
        double own = ranked.get(rank).support();
        double top =
                ranked.stream().skip(rank).mapToDouble(Scored::support).max().orElseThrow();
        List<ModelAverage.Member> weighted = ranked.stream()
                .skip(rank + 1L)
                .sorted(Comparator.comparingDouble(one -> -one.support()))
                .map(one -> new ModelAverage.Member(
                        one.tuning().predictor(), Math.exp((one.support() - top) / TEMPERATURE)))
                .filter(member -> member.share() > MIN_WEIGHT)
                .limit(MAX_AVERAGED - 1)
                .toList();
        double total = Math.exp((own - top) / TEMPERATURE)
                + weighted.stream().mapToDouble(ModelAverage.Member::share).sum();
        return new ModelAverage(weighted.stream()
                .map(member -> new ModelAverage.Member(member.predictor(), member.share() / total))
                .toList());
    }
}
