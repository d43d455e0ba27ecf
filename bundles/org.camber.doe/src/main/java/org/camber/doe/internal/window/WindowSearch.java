package org.camber.doe.internal.window;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.doe.Window;
import org.camber.doe.internal.goals.OverallDesirability;
import org.camber.doe.internal.search.GlobalSearch;
import org.camber.doe.internal.space.SearchSpace;

/** Grows a box from each of several settings that keep the limits with room to spare, and takes the largest. */
public final class WindowSearch {
    private WindowSearch() {}

    public static Optional<Window> run(SearchSpace space, OverallDesirability wishes, Progress progress) {
        if (wishes.bands().isEmpty()) {
            throw new InputException("A process window needs a limit on a response, or a target with a tolerance.");
        }
        List<GlobalSearch.Peak> anchors = new ArrayList<>();
        for (GlobalSearch.Peak peak : new GlobalSearch(space, progress)
                .peaks(
                        (point, values) ->
                                Math.min(wishes.margin(values), space.cuts().margin(point)),
                        12,
                        progress.part(0, 0.2))) {
            if (peak.score() >= -Constraint.ALLOWANCE / 2
                    && anchors.size() < (space.size() > 5 ? 2 : 4)
                    && anchors.stream().allMatch(anchor -> space.distance(anchor.point(), peak.point()) >= 0.2)) {
                anchors.add(peak);
            }
        }
        AtomicInteger done = new AtomicInteger();
        return Parallel.map(anchors, anchor -> {
                    Optional<Window> window = new WindowGrowth(space, wishes.bands(), anchor, progress).window();
                    progress.report("Widening the window", 0.2 + 0.8 * done.incrementAndGet() / anchors.size());
                    return window;
                })
                .stream()
                .flatMap(Optional::stream)
                .max(Comparator.comparing((Window window) -> window.verdict().isProved())
                        .thenComparingDouble(Window::share));
    }
}
