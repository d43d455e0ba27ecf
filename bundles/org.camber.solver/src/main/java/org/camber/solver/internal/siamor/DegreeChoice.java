package org.camber.solver.internal.siamor;

import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.fit.Task;
import org.camber.core.internal.Errors;
import org.camber.core.internal.Folds;
import org.camber.core.internal.Remarks;
import org.camber.core.model.Requirement;
import org.camber.core.model.Runs;
import org.camber.solver.internal.fit.Accuracy;
import org.camber.solver.internal.fit.Fitting;
import org.camber.solver.internal.fit.Unsolvable;
import org.camber.solver.internal.surface.Frame;

/** Chooses the degree by cross-validation. It climbs from degree 1 until two more degrees have brought no gain. */
final class DegreeChoice {
    private static final int HIGHEST_DEGREE = 12;
    private static final int MOST_TERMS = 500;
    private static final int FOLDS = 5;
    private static final int PATIENCE = 2;

    /** A higher degree must lower the error by this share to be worth its terms. */
    private static final double LEAST_GAIN = 0.02;

    /** Of a larger table, an evenly spread part tells the degree as well. */
    private static final int MOST_RUNS = 20_000;

    /** An error of this share of the response's range is rounding. */
    private static final double EXACT = 1e-7;

    private DegreeChoice() {}

    static int choose(Task task, Frame frame, Remarks remarks, Progress progress) {
        int size = task.runs().size();
        int stride = (size + MOST_RUNS - 1) / MOST_RUNS;
        Runs runs = task.runs()
                .select(IntStream.iterate(0, run -> run < size, run -> run + stride)
                        .toArray());
        Folds folds = new Folds(runs, FOLDS);
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        int degree = 1;
        for (; degree <= HIGHEST_DEGREE && (best == 0 || degree <= best + PATIENCE); degree++) {
            if (degree > 1 && Siamor.terms(task.domain(), degree) > MOST_TERMS) {
                break;
            }
            progress.report("Choosing the degree", 1 - 1.0 / degree);
            double error = error(task.draftOn(runs), frame, degree, folds, progress.silent());
            if (error
                    < (1 - LEAST_GAIN) * least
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

    private static double error(Task task, Frame frame, int degree, Folds folds, Progress progress) {
        Accuracy accuracy = Accuracy.of(task);
        try {
            // Turning points are placed once for each degree, on all runs.
            List<Requirement> placed = task.requirements().stream().anyMatch(Requirement::isOpen)
                    ? Fitting.solve(
                                    Siamor.problem(frame, task.runs(), degree, progress),
                                    task.requirements(),
                                    accuracy,
                                    new Remarks(),
                                    progress)
                            .requirements()
                    : task.requirements();
            double[] predictions = folds.predictions(
                    training -> Fitting.approximate(
                                    Siamor.problem(frame, training, degree, progress), placed, accuracy, progress)
                            .surface(),
                    progress);
            return Errors.of(task.runs(), run -> predictions[run]).rmse();
        } catch (Unsolvable e) {
            return Double.POSITIVE_INFINITY;
        }
    }
}
