package org.camber.solver.internal.auto;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.Capability;
import org.camber.core.fit.Dispute;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Method;
import org.camber.core.fit.Option;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.model.Surface;
import org.camber.core.shared.advice.QuickDrafting;
import org.camber.core.shared.likelihood.ModelScale;
import org.camber.solver.internal.conflict.RuleConflicts;
import org.camber.solver.internal.fit.UnsolvableException;
import org.camber.solver.shared.options.Accuracy;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.PolynomialSurface;

/**
 * The default method. Each term of a polynomial gets a normal prior whose variance the runs choose ({@link WeightPrior},
 * {@link MarginalLikelihood}), as they choose the form ({@link FormChoice}). That prior is the penalty of a least-squares fit
 * under the rules.
 */
public final class AutoMethod implements Method, QuickDrafting {
    /** So many forms are tried before the plain one, where the rules leave no room in them. */
    private static final int MAX_ATTEMPTS = 4;

    private static final Option.Numeric DEGREE = new Option.Numeric(
            "degree",
            "Highest degree",
            "The highest total degree that a term may have.",
            "to suit the runs",
            new Interval(1, Basis.MAX_DEGREE),
            true);

    @Override
    public String id() {
        return "auto";
    }

    @Override
    public String label() {
        return "Automatic";
    }

    @Override
    public String whenToUse() {
        return "Start with this. It obeys your rules, and chooses the model's form from the runs.";
    }

    @Override
    public String description() {
        return "A smooth model whose form, smoothness and noise the runs and the rules choose. It gives intervals.";
    }

    @Override
    public List<Option> options() {
        return List.of(ModelScale.OPTION, DEGREE, Accuracy.GRID, Accuracy.TOLERANCE);
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(
                Capability.ORDERED_LEVELS,
                Capability.MIXTURES,
                Capability.BLOCKS,
                Capability.WHOLE_PLOTS,
                Capability.DISPUTES,
                Capability.WEIGHTS,
                Capability.COUNTS,
                Capability.PROPORTIONS,
                Capability.CENSORING);
    }

    @Override
    public Fit fit(Task task, Progress progress) {
        return CensoredReplicates.fit(task, grouped -> fitBestForm(grouped, progress));
    }

    @Override
    public Optional<Drafter> drafter(Task withoutRules, Progress progress) {
        return Optional.of(new AutoDrafter(withoutRules, degree(withoutRules), progress));
    }

    private static int degree(Task task) {
        return (int) DEGREE.in(task.options()).orElse(HyperparameterSearch.MAX_DEGREE);
    }

    private static Fit fitBestForm(Task task, Progress progress) {
        RuleConflicts.refuseContradictions(
                CoordinateFrame.covering(task.domain(), task.runs()), task.requirements(), progress);
        int degree = degree(task);
        ModelForm plainForm = new CandidateForms(task).plain();
        // A tolerance serves to repeat the paper's fits, which know only the plain form.
        if (Accuracy.TOLERANCE.in(task.options()).orElse(0) == 0) {
            FormChoice choice = FormChoice.of(task, degree, progress.part(0, 0.4));
            List<TunedPrior> ranked = choice.ranked();
            for (int rank = 0; rank < Math.min(MAX_ATTEMPTS, ranked.size()); rank++) {
                try {

                    return new PosteriorFit(task, degree)
                            .fit(ranked.get(rank), choice.averageFrom(rank), progress.part(0.4, 1))
                            .fit();
                } catch (UnsolvableException failure) {
                    // Rules may leave room for a polynomial, but none for a function of it.
                    if (ranked.get(rank).form().equals(plainForm)) {
                        throw explained(failure, task, plainForm, degree, progress);
                    }
                }
            }
        }
        try {
            TunedPrior pilot = HyperparameterSearch.pilot(task, plainForm, degree, progress.silent());
            return new PosteriorFit(task, degree)
                    .fit(pilot, ModelAverage.NONE, progress.part(0.4, 1))
                    .fit();
        } catch (UnsolvableException failure) {
            throw explained(failure, task, plainForm, degree, progress);
        }
    }

    /** Why the rules cannot be imposed even in the plain form. */
    static RuntimeException explained(
            UnsolvableException failure, Task task, ModelForm plain, int degree, Progress progress) {
        CoordinateFrame even = CoordinateFrame.covering(task.domain(), task.runs());
        return RuleConflicts.unreachable(plain.frame(), task.requirements())
                .orElseGet(() -> RuleConflicts.explain(failure, even, task.requirements(), degree, progress));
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
