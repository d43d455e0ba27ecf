package org.camber.solver.internal.auto;

import com.google.gson.JsonObject;
import java.util.List;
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
import org.camber.core.shared.likelihood.ModelScale;
import org.camber.core.shared.text.Remarks;
import org.camber.solver.internal.conflict.RuleConflicts;
import org.camber.solver.internal.fit.ConstrainedFit;
import org.camber.solver.internal.fit.ConstrainedSolution;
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
public final class AutoMethod implements Method {
    /** So many forms are tried before the plain one, where the rules leave no room in them. */
    private static final int MAX_ATTEMPTS = 4;

    public static java.util.function.BiConsumer<String, Surface> dump;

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
    public String description() {
        return "A polynomial whose smoothness, noise and scales the runs choose, under the rules. It gives intervals.";
    }

    @Override
    public List<Option> options() {
        return List.of(ModelScale.OPTION, DEGREE, Accuracy.GRID, Accuracy.TOLERANCE);
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(
                Capability.ORDERED_LEVELS,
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
        CoordinateFrame plain = CoordinateFrame.covering(task.domain(), task.runs());
        RuleConflicts.refuseContradictions(plain, task.requirements(), progress);
        int degree = (int) DEGREE.in(task.options()).orElse(HyperparameterSearch.MAX_DEGREE);
        // A tolerance is in the table's own units, which only an even scale keeps.
        ModelForm plainForm = new CandidateForms(task).plain();
        List<TunedPrior> ranked = Accuracy.TOLERANCE.in(task.options()).orElse(0) == 0
                ? HyperparameterSearch.ranked(task, degree, progress.part(0, 0.3))
                : List.of(HyperparameterSearch.pilot(task, plainForm, degree, progress.part(0, 0.3)));
        if (Knob.on("dump", 0)) {
            Fit last = null;
            for (TunedPrior trial : ranked) {
                try {
                    TunedPrior tuning = HyperparameterSearch.complete(trial, task, degree, progress);
                    ConstrainedSolution free =
                            ConstrainedFit.approximate(tuning.problem(progress), List.of(), Accuracy.DRAFT, progress);
                    last = free.toFit(task, free.surface(), 0, new Remarks());
                    dump.accept(
                            trial.form() + "\t" + trial.logEvidence() + "\t" + trial.heldOutError() + "\t"
                                    + trial.settings().size(),
                            last.surface());
                } catch (UnsolvableException e) {
                    continue;
                }
            }
            return last;
        }
        for (int attempt = 0; ; attempt++) {
            TunedPrior trial = attempt < MAX_ATTEMPTS
                    ? ranked.get(attempt)
                    : ranked.stream()
                            .filter(tuning -> tuning.form().equals(plainForm))
                            .findFirst()
                            .orElseThrow();
            try {
                if (Knob.on("say", 0)) {
                    System.err.println(trial.form());
                }
                TunedPrior tuning = HyperparameterSearch.complete(trial, task, degree, progress.part(0.3, 0.4));
                return new PosteriorFit(task, degree, new Remarks())
                        .fit(VaryingNoise.of(tuning, degree, progress.silent()), progress.part(0.4, 1));
            } catch (UnsolvableException failure) {
                // Rules may leave room for a polynomial, but none for a function of it.
                if (trial.form().equals(plainForm)) {
                    throw RuleConflicts.explain(failure, plain, task.requirements(), degree, progress);
                }
            }
        }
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
