package org.camber.solver.internal.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.camber.core.Progress;
import org.camber.core.model.Requirement;
import org.camber.core.shared.text.Remarks;
import org.camber.solver.internal.fit.ConstrainedFit;
import org.camber.solver.internal.fit.ConstrainedSolution;
import org.camber.solver.internal.fit.LeastSquaresProblem;
import org.camber.solver.internal.fit.Likelihood;
import org.camber.solver.internal.fit.NoiseModel;
import org.camber.solver.internal.fit.ReweightedFit;
import org.camber.solver.internal.fit.SettingMeans;
import org.camber.solver.internal.fit.TermPrior;
import org.camber.solver.internal.fit.UnsolvableException;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.options.Accuracy;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.Polynomial;

/**
 * A draft that obeys the rules and lies as near as it can to what the runs say without them.
 *
 * <p>A prior that was tuned to the runs alone can be too stiff for the rules: it lets no corner move without bending the rest.
 * Where they cost much, every term gets some slack, and then more terms are added. Neither changes what is aimed at.
 *
 * @param tuning on the draft's basis
 * @param posterior the objective without rules on that basis, from which the intervals come
 * @param parameters how many the runs determine in effect
 */
record RuledDraft(TunedPrior tuning, ConstrainedSolution solution, LeastSquares posterior, double parameters) {
    /** Where the rules raise the objective by so many noise variances, they may need terms that the runs do not. */
    static final double HIGH_COST = 10;

    /** From this cost on, the terms get slack. */
    private static final double NOTABLE_COST = 2;

    private static final int MAX_TERMS_FOR_RULES = 500;

    /** The points at which a draft is held near its aim. Together they weigh so many times as much as the runs. */
    private static final int ANCHORS = 100;

    private static final double ANCHOR_WEIGHT = 2;

    /** The search for a turn makes dozens of drafts, so it works on fewer terms. */
    private static final int TERMS_FOR_TURNS = 80;

    /**
     * The draft for a tuning on the final basis.
     *
     * @throws UnsolvableException if the rules cannot be imposed in this form
     */
    static RuledDraft of(TunedPrior tuning, ModelAverage average, int degree, Accuracy accuracy, Progress progress) {
        List<Requirement> rules = tuning.task().requirements();
        Attempts attempts = new Attempts(average, accuracy, rules);
        if (rules.stream().anyMatch(Requirement::isOpen)) {
            attempts.tryOn(
                    tuning.on(tuning.grown(degree, TERMS_FOR_TURNS, HyperparameterSearch.WORTH_TUNING)),
                    1,
                    progress.part(0, 0.5));
            attempts.keepOnlyTurns();
        } else if (!attempts.open) {
            attempts.tryOn(tuning, 0, progress.part(0, 0.5));
        }
        if (attempts.cost > NOTABLE_COST) {
            Basis basis = tuning.grown(degree, HyperparameterSearch.MAX_TERMS, HyperparameterSearch.WORTH_TUNING);
            attempts.tryOn(tuning.on(basis), 1, progress.part(0.5, 1));
            for (int most = 2 * basis.size() + 10;
                    attempts.cost > HIGH_COST && most < 2 * MAX_TERMS_FOR_RULES;
                    most *= 2) {
                double before = attempts.cost;
                Basis larger = tuning.grown(degree, Math.min(most, MAX_TERMS_FOR_RULES), 0);
                if (larger.size() <= basis.size()) {
                    break;
                }
                basis = larger;
                attempts.tryOn(tuning.on(basis), 1, progress.silent());
                if (!(attempts.cost < before - HIGH_COST / 2)) {
                    break;
                }
            }
        }
        return attempts.best.orElseThrow(() -> attempts.failure.orElseThrow());
    }

    /**
     * A single draft on few terms, as for a preview.
     *
     * @throws UnsolvableException if the rules cannot be imposed in this form
     */
    static RuledDraft quick(TunedPrior tuning, ModelAverage average, int degree, Progress progress) {
        return new Attempts(average, Accuracy.DRAFT, tuning.task().requirements())
                .draft(
                        tuning.on(tuning.grown(degree, TERMS_FOR_TURNS, HyperparameterSearch.WORTH_TUNING)),
                        1,
                        progress);
    }

    /** Drafts on ever more terms. A later one is kept if the rules cost clearly less in it. */
    private static final class Attempts {
        private static final double WORTH_MORE_TERMS = 0.5;

        /** Whether a turn is left to Camber. One that an earlier fit has found gives the same draft as its search. */
        final boolean open;

        private final ModelAverage average;
        private final Accuracy accuracy;
        private List<Requirement> rules;
        Optional<RuledDraft> best = Optional.empty();
        Optional<UnsolvableException> failure = Optional.empty();
        double cost = Double.POSITIVE_INFINITY;

        Attempts(ModelAverage average, Accuracy accuracy, List<Requirement> rules) {
            this.average = average;
            this.accuracy = accuracy.draft();
            this.rules = rules;
            open = rules.stream().anyMatch(rule -> rule.reopened().isOpen());
        }

        /** Makes the next draft win, with the turns that the last has placed. */
        void keepOnlyTurns() {
            cost = Double.POSITIVE_INFINITY;
        }

        void tryOn(TunedPrior tuning, double slack, Progress progress) {
            try {
                RuledDraft draft = draft(tuning, slack, progress);
                double own = ConstraintCost.of(draft.solution());
                if (best.isEmpty() || own < cost - WORTH_MORE_TERMS) {
                    best = Optional.of(draft);
                    cost = own;
                    rules = draft.solution().requirements();
                }
            } catch (UnsolvableException e) {
                failure = Optional.of(e);
            }
        }

        private RuledDraft draft(TunedPrior tuning, double slack, Progress progress) {
            NoiseModel noise = tuning.noiseModel();
            TermPrior prior = tuning.termPrior(slack);
            int asymptotes = tuning.form().freeAsymptotes();
            // Very many runs outweigh the prior, and so any slack.
            if (!tuning.hasPosterior() || (slack == 0 && average.isEmpty())) {
                ConstrainedSolution solution = ReweightedFit.solve(
                                prior, noise, rules, accuracy, new Remarks(), progress)
                        .solution();
                return new RuledDraft(
                        tuning, solution, solution.problem().objective(), solution.parameters() + asymptotes);
            }
            Progress silent = progress.silent();
            LeastSquaresProblem measured = tuning.problem(silent);
            double minimum = measured.objective().minimum();
            LeastSquaresProblem posterior = slack == 0
                    ? measured
                    : measured.with(LeastSquaresProblem.of(tuning.frame(), prior, noise, silent)
                            .objective()
                            .centredAt(measured.objective().minimiser(), minimum));
            Polynomial aim = new Polynomial(
                    tuning.frame(), tuning.basis(), average.weights(posterior, noise.likelihood(), silent));
            boolean anchors = open || (slack > 0 && !CandidateForms.hasOnlyTrends(tuning.task()));
            TermPrior around = prior.centredAt(aim.weights(), minimum);
            ConstrainedSolution solution = ReweightedFit.project(
                    aim,
                    anchors ? anchored(around, aim, noise.likelihood(), silent) : around,
                    noise,
                    measured,
                    rules,
                    accuracy,
                    progress);
            double parameters = Math.min(
                    solution.parameters(),
                    ConstrainedFit.approximate(measured, List.of(), accuracy, silent)
                            .parameters());
            return new RuledDraft(
                    tuning, solution, posterior.objective().centredAt(aim.weights(), minimum), parameters + asymptotes);
        }

        /**
         * A turn that the fit places within an interval asks more than the rule, which lets it lie anywhere, and a polynomial keeps a
         * curvature or a bound on a straight stretch only by bending. What that forces in one corner must not spread, so the prior
         * also holds the surface near its aim all over the domain.
         */
        private static TermPrior anchored(TermPrior prior, Polynomial aim, Likelihood likelihood, Progress progress) {
            SettingMeans settings = likelihood.settings();
            List<double[]> points = ProbePoints.around(aim.frame().domain(), settings, ANCHORS);
            double root = Math.sqrt(ANCHOR_WEIGHT * settings.usualWeight() * settings.size() / ANCHORS);
            LeastSquares.Rows rows = (m, entries) -> {
                double[] row = aim.basis().values(aim.frame().toUnit(points.get(m)));
                double u = aim.combine(row);
                double slope = aim.frame().response().jacobianAtUnit(u) / likelihood.deviation(u);
                double weight = Double.isFinite(slope) ? root * slope : 0;
                Arrays.setAll(entries, t -> weight * row[t]);
                return weight * u;
            };
            return prior.plus(points.size(), rows, progress);
        }
    }
}
