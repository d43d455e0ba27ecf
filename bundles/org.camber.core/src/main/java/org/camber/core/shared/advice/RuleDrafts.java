package org.camber.core.shared.advice;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.ConflictException;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Method;
import org.camber.core.fit.Task;
import org.camber.core.model.Requirement;
import org.camber.core.model.Surface;
import org.camber.core.rules.Rule;

/**
 * Drafts of one task under changing rules, to show at once what a rule would do. A draft is never proved, and the final fit may
 * choose another form. Each is made once, and a turn that was found for a rule is kept for later drafts. Any thread may call it.
 */
public final class RuleDrafts {
    private static final int KEPT = 64;

    private final Method method;
    private final Task task;
    private final Optional<QuickDrafting.Drafter> quick;
    private final Map<Rule, Interval> turns = new ConcurrentHashMap<>();
    private final Map<Set<Rule>, Surface> drafts = new ConcurrentHashMap<>();

    private RuleDrafts(Method method, Task task, Optional<QuickDrafting.Drafter> quick) {
        this.method = method;
        this.task = task;
        this.quick = quick;
    }

    /** Prepares drafts on a task's runs, domain and options. Its own rules play no part. This takes about as long as one fit. */
    public static RuleDrafts of(Method method, Task task, Progress progress) {
        Task free = task.draftOn(task.runs()).with(List.of());
        return new RuleDrafts(
                method,
                free,
                method instanceof QuickDrafting drafting ? drafting.drafter(free, progress) : Optional.empty());
    }

    /**
     * The draft under some rules, which are bound to the task's domain.
     *
     * @throws InputException if they cannot be imposed, with the reason
     */
    public Surface draft(List<Requirement> rules, Progress progress) {
        Set<Rule> key = rules.stream().map(Requirement::rule).collect(Collectors.toUnmodifiableSet());
        Surface known = drafts.get(key);
        if (known != null) {
            return known;
        }
        List<Requirement> placed = rules.stream()
                .map(rule ->
                        rule.isOpen() && turns.containsKey(rule.rule()) ? rule.turningAt(turns.get(rule.rule())) : rule)
                .toList();
        Fit fit = quickly(placed, rules, progress).orElseGet(() -> method.fit(task.with(rules), progress));
        fit.requirements().forEach(rule -> rule.found().ifPresent(turn -> turns.put(rule.rule(), turn)));
        if (drafts.size() >= KEPT) {
            drafts.clear();
        }
        drafts.put(key, fit.surface());
        return fit.surface();
    }

    /** A remembered turn may contradict a new rule where another turn would not. */
    private Optional<Fit> quickly(List<Requirement> placed, List<Requirement> stated, Progress progress) {
        try {
            return quick.flatMap(drafter -> drafter.draft(placed, progress));
        } catch (ConflictException conflict) {
            if (placed.equals(stated)) {
                throw conflict;
            }
            return Optional.empty();
        }
    }
}
