package org.camber.core.shared.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camber.core.fit.Diagnostics;
import org.camber.core.model.Model;
import org.camber.core.model.Response;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.shared.runs.KeptRuns;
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

    /** Predictions of pure noise rarely lower the sum of squared errors by so many times its mean. */
    private static final double MIN_GAIN = 2;

    /** Below this R², the errors of counts and proportions need a word of explanation. */
    private static final double LOW_R2 = 0.5;

    private static final double SIGNIFICANCE = 0.05;

    /** "The effects are real" withdraws a warning, so it takes a stricter test. */
    private static final double REAL_EFFECTS = 0.01;

    /** Real effects are no excuse for a model that follows less than this share of them. */
    private static final double MIN_EXPLAINED = 0.5;

    private static final String CONFIRM = " Confirm a new setting by a run.";

    /** A smaller cost of the proof's margins is not worth a sentence. */
    private static final double NOTABLE_MARGIN_COST = 0.005;

    private QualityWording() {}

    /**
     * Single trials and rare events scatter so much that even their true mean explains little. For them it is enough that the gain
     * over the mean is more than chance gives.
     */
    public static boolean isNoBetterThanMean(ResponseKind kind, Diagnostics.Validation validation) {
        double r2 = validation.r2();
        long tested = validation.predictions().stream()
                .filter(value -> !value.isNaN())
                .count();
        return !(r2 > MAX_USELESS_R2
                || (kind != ResponseKind.MEASUREMENT && (double) tested * r2 > MIN_GAIN * (1 - r2)));
    }

    /**
     * The warning for a model of which {@link #isNoBetterThanMean} holds.
     *
     * @param explained the share of the runs' variance that the model follows
     * @param noEffects the p value of the test of the settings against their replicates; NaN without one
     */
    public static String warning(
            Response response, Diagnostics.Validation validation, double explained, double noEffects) {
        double r2 = validation.r2();
        return "At settings that it has not seen, this model predicts " + response.name() + " " + NO_BETTER_THAN_MEAN
                + " does: its cross-validated R² is " + (r2 >= -1 ? Quantities.r2(r2) : "below -1") + "."
                + (noEffects < REAL_EFFECTS && explained > MIN_EXPLAINED
                        ? realEffects(noEffects) + ", but the model may have their shape wrong." + CONFIRM
                        : " Do not rely on it.");
    }

    /** The warning for a model whose runs allow no cross-validation, with the p value that {@link #warning} takes. */
    public static String untested(Response response, Runs runs, double noEffects) {
        String units = runs.wholePlots()
                .map(plots -> Words.count(plots.labels().size(), "whole plot"))
                .orElse(Words.count(runs.settingCount(), "setting"));
        return "The model of " + response.name() + " cannot be cross-validated: of its " + units
                + ", too few can be left out. So nothing shows how well it predicts others."
                + (noEffects < REAL_EFFECTS ? realEffects(noEffects) + "." : "") + CONFIRM;
    }

    /** The warning for a model that was not cross-validated, and follows its runs no better than chance would. */
    public static String mayBeNoise(Response response) {
        return "This model may be only noise: it follows " + response.name()
                + " about as well as it would follow random"
                + " numbers. Check the choice of inputs, and do not rely on it until it is cross-validated.";
    }

    private static String realEffects(double p) {
        return " The settings differ by far more than their replicates (" + Quantities.pStatement(p)
                + "), so the effects are real";
    }

    /** What the cross-validation found against a model, for whoever acts on it. */
    public static List<String> repeated(Model model) {
        return model.provenance().qualityWarnings().orElse(List.of());
    }

    /** What one must know to read a model's errors: how its runs count, and which of them were never left out. */
    public static Optional<String> aboutErrors(Model model, Diagnostics.Validation validation) {
        List<String> sentences = new ArrayList<>();
        ResponseKind kind = KeptRuns.kind(model);
        Optional<Runs> runs = model.training().runs();
        if (runs.filter(Runs::isCensored).isPresent()) {
            sentences.add(
                    "A run that has only a limit counts as an error where the prediction is on the wrong side of it.");
        }
        runs.filter(Runs::isWeighted)
                .ifPresent(weighted -> sentences.add("In the errors, each run counts by its "
                        + (kind == ResponseKind.PROPORTION ? "trials." : "weight.")));
        if (kind != ResponseKind.MEASUREMENT && validation.r2() < LOW_R2 && !isNoBetterThanMean(kind, validation)) {
            sentences.add("Chance alone makes counts and trials scatter, so even a right model can have a low R².");
        }
        long needed =
                validation.predictions().stream().filter(value -> value.isNaN()).count();
        if (needed > 0) {
            sentences.add("The cross-validated error does not cover " + Words.count(needed, "run")
                    + " that every fit needs.");
        }
        return Optional.of(String.join(" ", sentences)).filter(text -> !text.isEmpty());
    }

    /** The scatter of replicates, and whether the model misses by more, where that can be tested. */
    public static String lackOfFit(Diagnostics.LackOfFit test, Response response) {
        String scatter = "Replicates scatter by " + Quantities.error(test.pureError(), response) + " ("
                + Words.count(test.pureFreedom(), "degree") + " of freedom).";
        if (Double.isNaN(test.p())) {
            return scatter;
        }
        return scatter + (isSignificant(test) ? " The model misses by more than that" : " No lack of fit shows")
                + " (F = " + Numbers.exact(Numbers.round(test.f(), 3)) + ", " + Quantities.pStatement(test.p()) + ").";
    }

    static boolean isSignificant(Diagnostics.LackOfFit test) {
        return test.p() < SIGNIFICANCE;
    }

    /** A run that may be wrong. */
    public static String suspect(Diagnostics.Suspect run, Response response) {
        return "Check line " + run.line() + ": it has " + Numbers.exact(run.measured())
                + ", where the other runs predict " + Quantities.amount(response, run.predicted()) + ".";
    }

    /** What a model would be without its suspicious runs; empty if it has none. */
    public static Optional<String> withoutSuspects(Model model, Diagnostics diagnostics) {
        Response response = model.domain().response();
        return diagnostics.withoutSuspects().map(without -> {
            Optional<Diagnostics.Validation> validation =
                    diagnostics.validation().filter(any -> !Double.isNaN(without.validatedRmse()));
            String error = validation.isPresent()
                    ? "cross-validated error would be " + Quantities.error(without.validatedRmse(), response)
                    : "error on the training runs would be " + Quantities.error(without.rmse(), response);
            double now = validation
                    .map(Diagnostics.Validation::rmse)
                    .orElse(model.training().rmse());
            List<Integer> lines = without.lines();
            return (lines.size() < diagnostics.suspects().size()
                            ? "The table cannot tell which of these runs is wrong. "
                            : "")
                    + "Without " + (lines.size() == 1 ? "line " : "lines ") + Words.list(lines) + ", the " + error
                    + " instead of " + Quantities.error(now, response) + ". Predictions would move by up to "
                    + Quantities.error(Math.abs(without.largestChange()), response) + ", most at "
                    + model.domain().describe(without.at()) + ".";
        });
    }

    /** What the proof's margins cost, given as a share of the training error; empty where that is next to nothing. */
    public static Optional<String> marginCost(double share) {
        return share > NOTABLE_MARGIN_COST
                ? Optional.of("The room kept for the proof raises the training error by about "
                        + Quantities.percent(share) + ".")
                : Optional.empty();
    }
}
