package org.camber.core.shared.binding;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Domain;
import org.camber.core.model.Finding;
import org.camber.core.model.Requirement;
import org.camber.core.model.Surface;
import org.camber.core.model.Verdict;
import org.camber.core.shared.text.Numbers;

/** Decides a peak, a dip or an s-shape whose turn the user has left open. */
public final class TurnVerdict {
    /** Enough to place the ends of an interval to a few ten-thousandths of the span. */
    private static final int COARSE_BISECTIONS = 12;

    /** Enough to place a point within the proof's allowance. */
    private static final int FINE_BISECTIONS = 56;

    private static final int MAX_DIGITS = 16;

    private final Surface surface;
    private final Domain domain;
    private final Requirement open;
    private final Interval span;
    private final Progress progress;

    public TurnVerdict(Surface surface, Domain domain, Requirement rule, Progress progress) {
        this.surface = surface;
        this.domain = domain;
        this.progress = progress;
        open = rule.reopened();
        span = open.span(domain);
    }

    /** The finding, given the verdict on the turn that a fit has placed. */
    public Finding given(Requirement placed, Verdict verdict) {
        return verdict.isProved() ? withOneShape().orElseGet(() -> withoutSecondTurn(placed)) : search();
    }

    /** Bisects for how far the first shape reaches from below, and the second from above. */
    public Finding search() {
        return withOneShape()
                .or(() -> TurningIntervals.turnsAtAPoint(open, domain) ? atAPoint() : inAnInterval())
                .orElseGet(this::unplaced);
    }

    /** A model that has one half of the shape throughout turns at an end of the span, which the verdict then says. */
    private Optional<Finding> withOneShape() {
        return Stream.of(span.high(), span.low())
                .map(this::at)
                .filter(this::holds)
                .findFirst()
                .map(placed -> new Finding(placed, new Verdict.Proved()));
    }

    private Finding withoutSecondTurn(Requirement placed) {
        return SecondTurn.inFreeInterval(surface, domain, placed, progress)
                .map(violation -> new Finding(open, violation))
                .orElseGet(() -> new Finding(placed, new Verdict.Proved()));
    }

    /** The shortest number at which both halves are proved. */
    private Optional<Finding> atAPoint() {
        double turn = extent(span.low(), span.high(), this::firstShapeUpTo, FINE_BISECTIONS);
        if (!holds(at(turn))) {
            return Optional.empty();
        }
        Requirement placed = IntStream.rangeClosed(3, MAX_DIGITS)
                .mapToObj(digits -> at(span.clamp(Numbers.roundWithin(turn, span.width(), digits))))
                .filter(this::holds)
                .findFirst()
                .orElse(at(turn));
        return Optional.of(new Finding(placed, new Verdict.Proved()));
    }

    private Optional<Finding> inAnInterval() {
        double first = extent(span.low(), span.high(), this::firstShapeUpTo, COARSE_BISECTIONS);
        double second =
                extent(span.high(), span.low(), x -> open.turningAt(new Interval(span.low(), x)), COARSE_BISECTIONS);
        Interval turn = first <= second ? new Interval(first, second) : Interval.point(first / 2 + second / 2);
        return Optional.of(open.turningAt(turn))
                .filter(placed -> TurningIntervals.accepts(open, turn, domain) && holds(placed))
                .map(this::withoutSecondTurn);
    }

    /** That no turn was found does not refute the rule. Only a line along which the model turns the wrong way does. */
    private Finding unplaced() {
        return new Finding(
                open,
                SecondTurn.anywhere(surface, domain, open, progress)
                        .or(this::refutedAtAPoint)
                        .orElseGet(() -> new Verdict.Undecided(
                                TurningIntervals.turnsAtAPoint(open, domain)
                                        ? "no turning point could be proved"
                                        : "no turn within half of the range of "
                                                + open.rule().inputs().get(0)
                                                + " could be proved for all settings of the other inputs")));
    }

    /** With one input, the surface's own search finds a wiggle that is too narrow for any sample. */
    private Optional<Verdict> refutedAtAPoint() {
        if (!TurningIntervals.turnsAtAPoint(open, domain)) {
            return Optional.empty();
        }
        double turn = extent(span.low(), span.high(), this::firstShapeUpTo, FINE_BISECTIONS);
        int input = domain.indexOf(open.rule().inputs().get(0));
        if (!(decide(open.turningAt(new Interval(span.low(), turn))) instanceof Verdict.Violated late)) {
            return Optional.empty();
        }
        boolean before = decide(firstShapeUpTo(late.at().get(input))) instanceof Verdict.Violated;
        return before ? Optional.of(late) : Optional.empty();
    }

    /** How far from one end of the span towards the other a half of the shape is proved. */
    private double extent(double from, double to, DoubleFunction<Requirement> half, int bisections) {
        double holds = from;
        double fails = to;
        for (int i = 0; i < bisections; i++) {
            double middle = holds / 2 + fails / 2;
            middle =
                    bisections == COARSE_BISECTIONS ? span.clamp(Numbers.roundWithin(middle, span.width(), 5)) : middle;
            if (holds(half.apply(middle))) {
                holds = middle;
            } else {
                fails = middle;
            }
        }
        return holds;
    }

    private Requirement firstShapeUpTo(double x) {
        return open.turningAt(new Interval(x, span.high()));
    }

    private Requirement at(double x) {
        return open.turningAt(Interval.point(x));
    }

    private boolean holds(Requirement placed) {
        return decide(placed).isProved();
    }

    private Verdict decide(Requirement placed) {
        return Verdict.worst(RegionVerdicts.of(surface, domain, placed.constraints(domain), progress));
    }
}
