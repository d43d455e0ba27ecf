package org.camber.solver.shared.options;

import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.Option;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.solver.shared.surface.Basis;

/** Chooses the degree by cross-validation. It climbs from degree 1 until two more degrees have brought no gain. */
public final class DegreeChoice {
    public static final Option.Numeric DEGREE = new Option.Numeric(
            "degree",
            "Degree",
            "The polynomial's total degree.",
            "by cross-validation",
            new Interval(1, Basis.MAX_DEGREE),
            true);

    private static final int MAX_DEGREE = 12;
    private static final int MAX_TERMS = 500;
    private static final int PATIENCE = 2;

    /** A higher degree must lower the error by this share to be worth its terms. */
    private static final double MIN_GAIN = 0.02;

    /** Of a larger table, an evenly spread part tells the degree as well. */
    private static final int MAX_RUNS = 20_000;

    /** An error of this share of the response's range is rounding. */
    private static final double EXACT = 1e-7;

    private DegreeChoice() {}

    /** Cross-validates one degree. */
    public interface Trial {
        /** The error in the response's units; infinite if the degree is of no use. */
        double error(Runs runs, int degree);
    }

    /** The number of terms up to a total degree, within each input's own limit. */
    private static double terms(Domain domain, int degree, int[] limits) {
        return Basis.count(domain, degree, limits, degree);
    }

    /**
     * Refuses a degree that makes too many terms.
     *
     * @throws InputException if there are more than so many
     */
    public static void limit(Domain domain, int degree, int[] limits, int most) {
        double terms = terms(domain, degree, limits);
        if (terms > most) {
            throw new InputException("Degree " + degree + " in " + Words.count(domain.size(), "input") + " makes "
                    + Numbers.brief(terms) + " terms, and this method takes at most " + most
                    + ". Choose a lower degree or fewer inputs.");
        }
    }

    /** Warns if a basis lacks products of categorical inputs that its degree would allow. */
    public static void warnOfOmittedProducts(Domain domain, Basis basis, int degree, Remarks remarks) {
        int order = IntStream.range(0, basis.size())
                .map(i -> basis.member(i).levels().size())
                .max()
                .orElse(0);
        if (order < Math.min(degree, Basis.categoricalInputs(domain).size())) {
            remarks.warn(
                    "Interactions among " + (order + 1) + " or more categorical inputs are left out, since they would"
                            + " make too many terms. To fit those that matter, name the terms.");
        }
    }

    public static int choose(Task task, int[] limits, Trial trial, Remarks remarks, Progress progress) {
        int size = task.runs().size();
        int stride = (size + MAX_RUNS - 1) / MAX_RUNS;
        Runs runs = task.runs()
                .select(IntStream.iterate(0, run -> run < size, run -> run + stride)
                        .toArray());
        // The noise of counts and of passes and fails can be most of the error, and would hide a clear gain.
        double minGain = runs.kind() == ResponseKind.MEASUREMENT ? MIN_GAIN : Math.min(MIN_GAIN, 2.0 / runs.size());
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        int degree = 1;
        for (; degree <= MAX_DEGREE && (best == 0 || degree <= best + PATIENCE); degree++) {
            if (degree > 1 && terms(task.domain(), degree, limits) > MAX_TERMS) {
                break;
            }
            progress.report("Choosing the degree", 1 - 1.0 / degree);
            double error = trial.error(runs, degree);
            if (error
                    < (1 - minGain) * least
                            - EXACT * task.domain().response().range().width()) {
                least = error;
                best = degree;
            }
        }
        if (best == 0) {
            // No degree can obey the rules. The fit at the highest will say why.
            return degree - 1;
        }
        remarks.note("Cross-validation chose degree " + best + " from 1 to " + (degree - 1) + ".");
        return best;
    }
}
