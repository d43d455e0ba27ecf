package org.camber.charts.internal.draw;

import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.model.Censoring;
import org.camber.core.model.Domain;
import org.camber.core.model.FailedRun;
import org.camber.core.model.Runs;

/** How charts show runs without an exact value: a censored one as an arrow from its limit, and a failed one as a crossed box. */
public final class IncompleteRuns {
    /** Where along the response's axis a failed run stands, as it has no value. */
    private static final double EDGE = 0.035;

    private IncompleteRuns() {}

    /**
     * The usual mark, or for a censored run an arrow in its colour that points towards the true value.
     *
     * @param across whether the measured value lies along the horizontal axis
     */
    public static Mark mark(Censoring side, Mark usual, boolean across) {
        Color colour = usual.glyph() == Mark.Glyph.HOLLOW ? Palette.faded(usual.colour(), 0.5) : usual.colour();
        return switch (side) {
            case NONE -> usual;
            case ABOVE -> new Mark(across ? Mark.Glyph.ARROW_RIGHT : Mark.Glyph.ARROW_UP, colour);
            case BELOW -> new Mark(across ? Mark.Glyph.ARROW_LEFT : Mark.Glyph.ARROW_DOWN, colour);
        };
    }

    /** Adds the arrows that some runs need to a legend. */
    public static ChartHeader explainLimits(ChartHeader heading, List<Runs> all, Mark usual, boolean across) {
        for (Censoring side : List.of(Censoring.ABOVE, Censoring.BELOW)) {
            heading.keyIf(
                    all.stream()
                            .anyMatch(runs -> runs.isCensored()
                                    && IntStream.range(0, runs.size()).anyMatch(run -> runs.censoring(run) == side)),
                    LegendEntry.of(
                            side == Censoring.ABOVE ? "true value is higher" : "true value is lower",
                            mark(side, usual, across)));
        }
        return heading;
    }

    /** Adds the mark of a failed run to a legend, if there is any. */
    public static ChartHeader explainFailures(ChartHeader heading, List<Runs> all, Palette palette) {
        return heading.keyIf(
                all.stream().anyMatch(runs -> !runs.failures().isEmpty()),
                LegendEntry.of("failed run", failure(palette, true)));
    }

    /** A place just inside the low end of an axis. */
    public static double edge(AxisScale scale) {
        return scale.at(EDGE);
    }

    /**
     * Failed runs as marks.
     *
     * @param here whether a run was made at the chart's settings; others are paler
     */
    public static RunMarks failures(
            Domain domain,
            List<FailedRun> failed,
            ToDoubleFunction<FailedRun> x,
            ToDoubleFunction<FailedRun> y,
            Predicate<FailedRun> here,
            Palette palette) {
        List<FailedRun> sorted = failed.stream()
                .sorted(Comparator.comparing(run -> !here.test(run)))
                .toList();
        return new RunMarks(
                sorted.size(),
                i -> x.applyAsDouble(sorted.get(i)),
                i -> y.applyAsDouble(sorted.get(i)),
                i -> sorted.get(i).line(),
                i -> failure(palette, here.test(sorted.get(i))),
                i -> Tooltips.failure(domain, sorted.get(i)));
    }

    private static Mark failure(Palette palette, boolean here) {
        return new Mark(Mark.Glyph.CROSSED_BOX, Palette.faded(palette.warning(), here ? 1 : 0.5));
    }
}
