package org.camber.solver.shared.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Verdict;
import org.camber.solver.internal.proof.Proof;
import org.camber.solver.internal.proof.Prover;
import org.camber.solver.internal.search.LocalMinimum;
import org.camber.solver.internal.search.MinimumSearch;
import org.camber.solver.shared.algebra.ChebyshevSeries;

/**
 * Decides whether the response rises, or falls, from one level of a categorical input to another, at every setting of the
 * other inputs. The link rises with the polynomial, so the response's difference has the sign of the polynomial's. That is a
 * polynomial again, in which all terms that the two levels share cancel exactly.
 */
final class LevelStepVerifier {
    private final Polynomial polynomial;
    private final LinkFunction link;
    private final Constraint constraint;
    private final Derivative difference;
    private final List<Derivative> levels = new ArrayList<>();
    private final int sign;

    private LevelStepVerifier(Polynomial polynomial, Constraint constraint, Cell cell) {
        this.polynomial = polynomial;
        this.constraint = constraint;
        link = polynomial.frame().response();
        sign = constraint.limits().low() == 0 ? 1 : -1;
        difference = Derivative.of(polynomial.basis(), constraint.derivative(), cell);
        int input = constraint.derivative().get(0);
        for (double level :
                new double[] {cell.box().get(input).low(), cell.box().get(input).high()}) {
            List<Interval> own = new ArrayList<>(cell.box());
            own.set(input, Interval.point(level));
            levels.add(Derivative.none(polynomial.basis(), cell.on(own)));
        }
    }

    static Decision decide(Polynomial polynomial, Constraint constraint, long budget, Progress progress) {
        if (constraint.derivative().size() > 1
                || constraint.box().get(constraint.derivative().get(0)).isPoint()
                || !List.of(Interval.atLeast(0), Interval.atMost(0)).contains(constraint.limits())) {
            return Decision.undecided("only a rise or a fall between two levels can be proved");
        }
        return Decision.onCells(
                polynomial.frame().cells(constraint),
                budget,
                (cell, share) -> new LevelStepVerifier(polynomial, constraint, cell).decide(share, progress));
    }

    private Decision decide(long budget, Progress progress) {
        List<ChebyshevSeries> values =
                levels.stream().map(level -> level.series(polynomial.weights())).toList();
        if (!values.stream().allMatch(series -> isDefined(series, budget, progress))) {
            return Decision.undecided("the model may not be defined throughout the rule's region");
        }
        // Every link is steepest at an end of an interval, or at 0.
        Interval reach = values.get(0).enclosure().hull(values.get(1).enclosure());
        double steepest = DoubleStream.of(reach.low(), reach.clamp(0), reach.high())
                .map(link::jacobianAtUnit)
                .max()
                .orElseThrow();
        ChebyshevSeries signed = difference.series(polynomial.weights()).affine(sign, 0);
        Proof proof = Prover.nonNegative(
                signed.affine(1, allowance(steepest)), difference.cell().limits(), budget, progress);
        if (proof.holds()) {
            return new Decision(new Verdict.Proved(), List.of());
        }
        List<Decision> violations = Stream.concat(
                        new MinimumSearch(signed.terms(), difference.cell().limits())
                                .below(signed, Double.POSITIVE_INFINITY, 0, proof.witnesses()).stream()
                                        .map(LocalMinimum::point),
                        proof.witnesses().stream())
                .flatMap(local -> violationAt(local, signed).stream())
                .toList();
        return violations.isEmpty()
                ? Decision.undecided("the proof ran out of budget or of precision, and no violation was found")
                : Decision.ofAll(violations);
    }

    /** Only an inverse has a pole. */
    private boolean isDefined(ChebyshevSeries values, long budget, Progress progress) {
        return !(link instanceof PowerLink power && power.power() == PowerLink.Power.INVERSE)
                || Prover.nonNegative(
                                values.affine(link.radius(), link.centre() * (1 - Constraint.ALLOWANCE)),
                                difference.cell().limits(),
                                budget,
                                progress)
                        .holds();
    }

    /**
     * How far the polynomial's difference may fall short where the link is at most so steep. Under a link that is not linear,
     * it is also small beside the linear predictor's unit, so that the low decades of a response are not swallowed.
     */
    private double allowance(double steepness) {
        double absolute =
                Constraint.ALLOWANCE * constraint.unit(polynomial.frame().domain()) / steepness;
        double relative = Constraint.ALLOWANCE / (link.logarithmic() ? Math.abs(link.radius()) : 1);
        return Double.isNaN(absolute) ? 0 : 0.999 * (link.isLinear() ? absolute : Math.min(absolute, relative));
    }

    private Optional<Decision> violationAt(double[] local, ChebyshevSeries signed) {
        double[] unit = difference.cell().toBox(local);
        double first = polynomial.combine(levels.get(0).row(unit));
        double step = polynomial.combine(difference.row(unit));
        double value = link.fromUnit(first + step) - link.fromUnit(first);
        double flattest = Math.min(link.jacobianAtUnit(first), link.jacobianAtUnit(first + step));
        if (-sign * step > allowance(flattest) + 2 * (signed.error() + signed.summationError())
                && -sign * value > 0
                && Double.isFinite(value)) {
            Verdict verdict =
                    new Verdict.Violated(polynomial.frame().fromUnit(unit, constraint.box()), value, -sign * value);
            return Optional.of(new Decision(verdict, List.of(unit)));
        }
        return Optional.empty();
    }
}
