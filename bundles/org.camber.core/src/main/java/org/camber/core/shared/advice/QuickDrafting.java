package org.camber.core.shared.advice;

import java.util.List;
import java.util.Optional;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Task;
import org.camber.core.model.Requirement;

/** A method that can try one list of rules after another on the same runs, far faster than by a fit for each. */
public interface QuickDrafting {
    /** Drafts on the runs that it was made for. Any thread may call it. */
    interface Drafter {
        /**
         * A surface that nearly obeys the rules, without proof or intervals; empty if that takes a whole fit.
         *
         * @throws InputException if the rules contradict each other
         */
        Optional<Fit> draft(List<Requirement> rules, Progress progress);
    }

    /** Does the work that no rule changes. Empty if the task's options leave no quick way. */
    Optional<Drafter> drafter(Task withoutRules, Progress progress);
}
