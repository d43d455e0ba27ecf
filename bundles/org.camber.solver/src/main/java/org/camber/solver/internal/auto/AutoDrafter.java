package org.camber.solver.internal.auto;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Task;
import org.camber.core.model.Requirement;
import org.camber.core.shared.advice.QuickDrafting;
import org.camber.core.shared.text.Remarks;
import org.camber.solver.internal.conflict.RuleConflicts;
import org.camber.solver.internal.fit.UnsolvableException;
import org.camber.solver.shared.surface.CoordinateFrame;

/** Drafts of the default method. The forms are weighed and tuned once, without rules, and each draft is one projection on few terms. */
final class AutoDrafter implements QuickDrafting.Drafter {
    /** Under rules, a form is tried only among so many of the best. */
    private static final int FORMS = 3;

    private final Task task;
    private final int degree;
    private final FormChoice choice;
    private final Map<Integer, TunedPrior> completed = new ConcurrentHashMap<>();

    AutoDrafter(Task task, int degree, Progress progress) {
        this.task = task;
        this.degree = degree;
        choice = FormChoice.of(task, degree, progress);
        tuning(0, progress);
    }

    private TunedPrior tuning(int rank, Progress progress) {
        return completed.computeIfAbsent(
                rank, key -> HyperparameterSearch.complete(choice.ranked().get(rank), task, degree, progress.silent()));
    }

    @Override
    public Optional<Fit> draft(List<Requirement> rules, Progress progress) {
        Task ruled = task.with(rules);
        RuleConflicts.refuseContradictions(CoordinateFrame.covering(task.domain(), task.runs()), rules, progress);
        CandidateForms forms = new CandidateForms(ruled);
        List<TunedPrior> ranked = choice.ranked();
        for (int rank : IntStream.range(0, ranked.size())
                .filter(i -> forms.allows(ranked.get(i).form()))
                .limit(FORMS)
                .toArray()) {
            try {
                RuledDraft draft =
                        RuledDraft.quick(tuning(rank, progress).on(ruled), choice.averageFrom(rank), degree, progress);
                return Optional.of(
                        draft.solution().toFit(ruled, draft.solution().surface(), draft.parameters(), new Remarks()));
            } catch (UnsolvableException failure) {
                // The rules may leave room in the next form.
            }
        }
        return Optional.empty();
    }
}
