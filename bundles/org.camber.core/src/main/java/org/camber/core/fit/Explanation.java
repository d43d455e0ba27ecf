package org.camber.core.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.core.model.Requirement;
import org.camber.core.model.Surface;
import org.camber.core.model.Trace;
import org.camber.core.model.Verdict;
import org.camber.core.shared.runs.PredictionErrors;
import org.camber.core.shared.text.Remarks;

/**
 * What each of a model's rules does, and what it costs.
 *
 * @param withAll the errors with all rules
 */
public record Explanation(Cost withAll, List<Effect> effects) {
    public Explanation {
        effects = List.copyOf(effects);
    }

    /**
     * A fit's errors.
     *
     * @param rmse on the training runs
     * @param validatedRmse by cross-validation; NaN where that is not possible
     */
    public record Cost(double rmse, double validatedRmse) {}

    /**
     * One rule's effect.
     *
     * @param bindsAt settings at which the rule holds the model back; none if it does not bind
     * @param without the errors of the same fit without this rule
     * @param verdictWithout whether that fit obeys the rule all the same
     */
    public record Effect(
            Requirement requirement,
            List<List<Double>> bindsAt,
            Cost without,
            Verdict verdictWithout,
            Optional<Dispute> dispute) {
        public Effect {
            bindsAt = List.copyOf(bindsAt);
        }

        public boolean binds() {
            return !bindsAt.isEmpty();
        }
    }

    /** Refits once without each rule. */
    static Explanation of(
            Method method, Model model, Task task, List<Dispute> disputes, CachedAnalyses cached, Progress progress) {
        int count = model.findings().size();
        Cost errors = new Cost(model.training().rmse(), rmse(cached.validate(task, new Remarks(), progress.silent())));
        List<Effect> effects = new ArrayList<>();
        for (int rule = 0; rule < count; rule++) {
            Requirement requirement = model.requirements().get(rule);
            progress.report("Refitting without '" + requirement.text() + "'", (rule + 1.0) / (count + 1));
            List<Requirement> others = new ArrayList<>(task.requirements());
            others.remove(rule);
            Task refit = refitWithout(rule, model, task);
            Surface surface = cached.refit(
                    refit, () -> method.fit(refit, progress.silent()).surface());
            Verdict verdict = Verdicts.of(surface, task.domain(), List.of(requirement), progress)
                    .get(0)
                    .verdict();
            effects.add(new Effect(
                    requirement,
                    bindsAt(model, rule, verdict),
                    new Cost(
                            PredictionErrors.of(task.runs(), surface).rmse(),
                            rmse(cached.validateWith(others, task, progress.silent()))),
                    verdict,
                    disputes.stream()
                            .filter(dispute -> dispute.requirement().equals(requirement))
                            .findFirst()));
        }
        return new Explanation(errors, effects);
    }

    /**
     * A rule that is met exactly has no points of its own; it binds where a fit without it breaks it. One that is
     * broken alike with and without it was never imposed.
     */
    private static List<List<Double>> bindsAt(Model model, int rule, Verdict without) {
        List<List<Double>> points = model.trace().locations().stream()
                .filter(location -> location.rule() == rule && location.binds())
                .map(Trace.Location::at)
                .distinct()
                .toList();
        boolean ignored = without.equals(model.findings().get(rule).verdict());
        return points.isEmpty() && !ignored && without instanceof Verdict.Violated violated
                ? List.of(violated.at())
                : points;
    }

    /**
     * For a proved model, a draft with the same turns will do. One that misses a rule is compared with its refit verdict by
     * verdict, which a draft would blur.
     */
    private static Task refitWithout(int rule, Model model, Task task) {
        List<Requirement> others = new ArrayList<>(model.isProved() ? model.requirements() : task.requirements());
        others.remove(rule);
        return (model.isProved() ? task.draftOn(task.runs()) : task).with(others);
    }

    private static double rmse(Optional<Diagnostics.Validation> validation) {
        return validation.map(Diagnostics.Validation::rmse).orElse(Double.NaN);
    }
}
