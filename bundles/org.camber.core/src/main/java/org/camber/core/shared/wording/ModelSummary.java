package org.camber.core.shared.wording;

import java.util.Optional;
import org.camber.core.fit.Diagnostics;
import org.camber.core.model.Model;
import org.camber.core.model.Response;
import org.camber.core.shared.runs.KeptRuns;
import org.camber.core.shared.text.Words;

/**
 * How good a model is, and what to do next, without a statistical term.
 *
 * @param doubtful whether something speaks against using the model as it is
 */
public record ModelSummary(String quality, String nextStep, boolean doubtful) {
    /** From this cross-validated R² on, a model predicts well. */
    private static final double GOOD_R2 = 0.9;

    /** Below this one, it predicts only roughly. */
    private static final double FAIR_R2 = 0.6;

    public static ModelSummary of(Model model, Diagnostics diagnostics) {
        Optional<Diagnostics.Validation> useful = diagnostics
                .validation()
                .filter(found -> !QualityWording.isNoBetterThanMean(KeptRuns.kind(model), found));
        boolean rough = useful.filter(found -> found.r2() >= FAIR_R2).isEmpty();
        Optional<String> objection = objection(model, diagnostics, rough);
        return new ModelSummary(
                quality(model, diagnostics, useful),
                objection.orElseGet(() -> nextStep(model, rough)),
                rough || objection.isPresent());
    }

    public String text() {
        return quality + " " + nextStep;
    }

    private static String quality(Model model, Diagnostics diagnostics, Optional<Diagnostics.Validation> useful) {
        Response response = model.domain().response();
        return useful.map(found -> "This model predicts " + response.name()
                        + (found.r2() >= GOOD_R2 ? " well" : found.r2() >= FAIR_R2 ? " fairly well" : " only roughly")
                        + ": it misses runs that it has not seen by about " + Quantities.error(found.rmse(), response)
                        + ".")
                .orElse(
                        diagnostics.validation().isPresent()
                                ? "This model predicts new runs " + QualityWording.NO_BETTER_THAN_MEAN
                                        + " does, so do not rely on it."
                                : "The runs are too few to test how well this model predicts.");
    }

    /** What must be settled first, the gravest before the others. */
    private static Optional<String> objection(Model model, Diagnostics diagnostics, boolean rough) {
        if (!diagnostics.disputes().isEmpty()) {
            return Optional.of("Next, check the rule '"
                    + diagnostics.disputes().get(0).requirement().text() + "', which the runs contradict.");
        }
        if (!diagnostics.suspects().isEmpty()) {
            return Optional.of("Next, check "
                    + Words.lines(diagnostics.suspects().stream()
                            .map(Diagnostics.Suspect::line)
                            .sorted()
                            .toList()) + " of the table, which the other runs do not bear out.");
        }
        // Of a rough model, the cross-validation's warning only repeats the first sentence.
        boolean warned = !model.warnings().isEmpty()
                || (!rough && !diagnostics.warnings().isEmpty());
        return model.allFindings().stream()
                .filter(finding -> !finding.verdict().isProved())
                .findFirst()
                .map(finding ->
                        "Next, see why the rule '" + finding.requirement().text() + "' is not proved.")
                .or(() -> diagnostics
                        .lackOfFit()
                        .filter(QualityWording::isSignificant)
                        .map(test -> "It misses by more than repeated runs differ, so confirm a new setting by a run."))
                .or(() -> Optional.of("Next, read the warnings below.").filter(any -> warned));
    }

    private static String nextStep(Model model, boolean rough) {
        if (!rough) {
            return "Next, let Optimise find the best settings, and confirm them by a run.";
        }
        return model.findings().isEmpty()
                ? "Next, state what you know as rules, or add runs."
                : "Next, add runs, and check that no input is missing.";
    }
}
