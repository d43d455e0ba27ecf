package org.camber.reference.internal;

import java.util.List;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Task;
import org.camber.core.model.Requirement;
import org.camber.core.model.Surface;
import org.camber.core.model.Trace;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;

/** Says which rules a method has not enforced, so that a verdict of "proved" is not taken for its doing. */
public final class UnenforcedRules {
    private UnenforcedRules() {}

    /** The fit of a method that knows no rules. */
    public static Fit all(String method, Task task, Surface surface, double parameters, Remarks remarks) {
        if (!task.requirements().isEmpty()) {
            remarks.warn("The method " + method + " enforces no rules. They are only checked.");
        }
        return fit(task, surface, parameters, remarks);
    }

    /** Warns of the rules that a method has passed over, if there are any. */
    public static void warn(String method, List<Requirement> rules, Remarks remarks) {
        if (!rules.isEmpty()) {
            remarks.warn("The method " + method + " cannot enforce "
                    + Words.list(
                            rules.stream().map(rule -> "'" + rule.text() + "'").toList(), "or")
                    + (rules.size() == 1 ? ". It is" : ". They are") + " only checked.");
        }
    }

    /**
     * A fit that imposed no rule at any point, and leaves open turning points to the verdicts.
     *
     * @param parameters how many the runs determined in effect
     */
    public static Fit fit(Task task, Surface surface, double parameters, Remarks remarks) {
        Trace trace = new Trace(List.of(), 0, List.of(), parameters, 0);
        return new Fit(surface, task.requirements(), trace, remarks.notes(), remarks.warnings());
    }
}
