package org.camber.doe.internal.window;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Verdict;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.doe.Window;
import org.camber.doe.internal.goals.OverallDesirability;
import org.camber.doe.internal.goals.ResponseLimits;
import org.camber.doe.internal.search.GlobalSearch;
import org.camber.doe.internal.space.SearchSpace;

/** Grows a box from each of several settings that keep the limits with room to spare, and takes the largest. */
public final class WindowSearch {
    /** A proved window is preferred to one that takes in a plateau, unless it has less than this share of its volume. */
    private static final double MIN_PROVED_SHARE = 0.5;

    private static final Verdict ON_THE_LIMIT = new Verdict.Undecided(
            "a model rests on its limit, where a proof cannot tell inside from outside; a slightly wider limit can be proved");

    private WindowSearch() {}

    public static Optional<Window> run(SearchSpace space, OverallDesirability overall, Progress progress) {
        if (overall.specifications().isEmpty()) {
            throw new InputException("A process window needs a limit on a response, or a target with a tolerance.");
        }
        GlobalSearch search = new GlobalSearch(space, progress);
        Optional<List<ResponseLimits>> strict = TightenedLimits.of(space, overall.specifications());
        Optional<List<ResponseLimits>> lenient = TightenedLimits.sparingPlateaus(space, overall.specifications());
        if (lenient.equals(strict)) {
            return strict.flatMap(limits -> largest(space, search, limits, progress));
        }
        Optional<Window> inner = strict.flatMap(limits -> largest(space, search, limits, progress.part(0, 0.5)));
        return lenient.flatMap(limits -> largest(space, search, limits, progress.part(0.5, 1)))
                .filter(outer -> inner.isEmpty() || inner.get().share() < MIN_PROVED_SHARE * outer.share())
                .map(outer -> outer.verdict().isProved() ? new Window(outer.box(), outer.share(), ON_THE_LIMIT) : outer)
                .or(() -> inner);
    }

    private static Optional<Window> largest(
            SearchSpace space, GlobalSearch search, List<ResponseLimits> limits, Progress progress) {
        List<GlobalSearch.Peak> anchors = new ArrayList<>();
        for (GlobalSearch.Peak peak : search.peaks(
                (point, values) -> Math.min(
                        OverallDesirability.margin(limits, values),
                        space.constraints().margin(point)),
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
                    Optional<Window> window = new WindowGrowth(space, limits, anchor, progress).window();
                    progress.report("Widening the window", 0.2 + 0.8 * done.incrementAndGet() / anchors.size());
                    return window;
                })
                .stream()
                .flatMap(Optional::stream)
                .max(Comparator.comparing((Window window) -> window.verdict().isProved())
                        .thenComparingDouble(Window::share));
    }
}
