package org.camber.core.shared.binding;

import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Surface;
import org.camber.core.model.Verdict;
import org.camber.core.shared.region.FeasibleRegion;

/** Asks a surface for its verdicts on a domain's region, of which the surface may know nothing. */
public final class RegionVerdicts {
    /** A point so near the region, as a share of each range, lies on its edge. */
    private static final double EDGE = 1e-9;

    private RegionVerdicts() {}

    /** A verdict for each constraint. A violation outside the region refutes nothing, and leaves the constraint undecided. */
    public static List<Verdict> of(Surface surface, Domain domain, List<Constraint> constraints, Progress progress) {
        return surface.within(domain.region()).check(constraints, progress).stream()
                .map(verdict -> verdict instanceof Verdict.Violated violated && !isInRegion(violated.at(), domain)
                        ? new Verdict.Undecided(
                                "it fails where no run can be made, and cannot be decided without those settings")
                        : verdict)
                .toList();
    }

    private static boolean isInRegion(List<Double> point, Domain domain) {
        return !domain.region().cutsBox()
                || FeasibleRegion.of(domain)
                        .meets(IntStream.range(0, domain.size())
                                .mapToObj(j -> {
                                    double reach = domain.input(j) instanceof Factor.Numeric factor
                                            ? EDGE * factor.range().width()
                                            : 0;
                                    return new Interval(point.get(j) - reach, point.get(j) + reach);
                                })
                                .toList());
    }
}
