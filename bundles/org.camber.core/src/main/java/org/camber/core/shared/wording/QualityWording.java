package org.camber.core.shared.wording;

import java.util.Optional;
import org.camber.core.fit.Diagnostics;
import org.camber.core.model.Response;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;

/** Judges how well a model predicts, and says it. */
public final class QualityWording {
    /** The name of the errors on the runs that a model was fitted to. */
    public static final String TRAINING = "On the training runs";

    /** The name of the errors on runs that the fit did not see. */
    public static final String VALIDATED = "Cross-validated";

    /** The verdict on a model of which {@link #isNoBetterThanMean} holds. */
    public static final String NO_BETTER_THAN_MEAN = "no better than the mean";

    /** Up to this cross-validated R², a model is of no more use than the mean, however well its rules are proved. */
    private static final double MAX_USELESS_R2 = 0.05;

    private static final double SIGNIFICANCE = 0.05;

    /** A smaller cost of the proof's margins is not worth a sentence. */
    private static final double NOTABLE_MARGIN_COST = 0.005;

    private QualityWording() {}

    public static boolean isNoBetterThanMean(Diagnostics.Validation validation) {
        return !(validation.r2() > MAX_USELESS_R2);
    }

    /** The warning for a model that predicts new runs no better than the mean; empty for a better one. */
    public static Optional<String> warning(
            Response response, Diagnostics.Validation validation, Optional<Diagnostics.LackOfFit> replicates) {
        if (!isNoBetterThanMean(validation)) {
            return Optional.empty();
        }
        boolean repeatable = replicates
                .filter(found -> found.pureError() < validation.rmse() / 3)
                .isPresent();
        return Optional.of(
                "At settings that it has not seen, this model predicts " + response.name() + " " + NO_BETTER_THAN_MEAN
                        + " does: its cross-validated R² is " + Quantities.r2(validation.r2())
                        + (repeatable
                                ? ". The replicates agree far better, so the effects are real, but the design has no setting to spare."
                                        + " Confirm a new setting by a run."
                                : ". Do not rely on it."));
    }

    /** The scatter of replicates, and whether the model misses by more, where that can be tested. */
    public static String lackOfFit(Diagnostics.LackOfFit test, Response response) {
        String scatter = "Replicates scatter by " + Quantities.error(test.pureError(), response) + " ("
                + Words.count(test.pureFreedom(), "degree") + " of freedom).";
        if (Double.isNaN(test.p())) {
            return scatter;
        }
        return scatter + (test.p() < SIGNIFICANCE ? " The model misses by more than that" : " No lack of fit shows")
                + " (F = " + Numbers.exact(Numbers.round(test.f(), 3)) + ", " + Quantities.pStatement(test.p()) + ").";
    }

    /** A run that may be wrong. */
    public static String suspect(Diagnostics.Suspect run, Response response) {
        return "Check line " + run.line() + ": it has " + Numbers.exact(run.measured())
                + ", where the other runs predict " + Quantities.amount(response, run.predicted()) + ".";
    }

    /** What the proof's margins cost, given as a share of the training error; empty where that is next to nothing. */
    public static Optional<String> marginCost(double share) {
        return share > NOTABLE_MARGIN_COST
                ? Optional.of("The room kept for the proof raises the training error by about "
                        + Quantities.percent(share) + ".")
                : Optional.empty();
    }
}
