package org.camber.cli.internal.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.camber.core.fit.Diagnostics;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Surface;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;

/** A fit, for a person to read. The model comes first, so that it shows while its diagnostics are worked out. */
public final class FitText {
    private static final int MAX_EQUATION_LINES = 16;

    /** A smaller cost of the margins is not worth a line. */
    private static final double NOTABLE_MARGIN_COST = 0.005;

    private FitText() {}

    public static String model(Fitter.Result result, Optional<Path> saved, boolean wholeEquation) {
        Model model = result.model();
        Domain domain = model.domain();
        Surface surface = model.surface();
        AlignedText head = new AlignedText(false)
                .add(
                        "Model",
                        domain.response().label() + ", from "
                                + Words.count(model.training().rows(), "run"))
                .add(
                        "Method",
                        model.recipe().method() + ": " + surface.description() + ", "
                                + Words.count(surface.terms(), "term"));
        if (!surface.logarithms().isEmpty()) {
            head.add("", "with the logarithm of " + Words.list(surface.logarithms()));
        }
        for (int j = 0; j < domain.size(); j++) {
            head.add(j == 0 ? "Inputs" : "", input(domain.input(j)));
        }
        List<String> notes = new ArrayList<>(model.notes());
        if (model.trace().marginCost() > NOTABLE_MARGIN_COST) {
            notes.add("The room kept for the proof raises the training error by about "
                    + percent(model.trace().marginCost()) + ".");
        }
        for (int i = 0; i < notes.size(); i++) {
            head.add(i == 0 ? "Notes" : "", notes.get(i));
        }
        saved.ifPresent(file -> head.add("Saved", file.toString()));
        String rules = model.findings().isEmpty() ? "  none\n" : FindingOutput.text(model.findings(), domain, "  ");
        return head + "\nRules\n" + rules
                + surface.equation()
                        .map(equation -> equation(equation, wholeEquation))
                        .orElse("")
                + ListingText.text(surface.listings(), wholeEquation);
    }

    private static String input(Factor factor) {
        return factor instanceof Factor.Categorical categorical
                ? factor.label() + ": " + Words.list(categorical.levels(), "or")
                : factor.label() + " from " + Numbers.exact(factor.range().low()) + " to "
                        + Numbers.exact(factor.range().high());
    }

    private static String equation(String equation, boolean whole) {
        long lines = equation.lines().count();
        return "\nEquation\n"
                + (whole || lines <= MAX_EQUATION_LINES
                        ? equation.indent(2)
                        : "  It takes " + lines + " lines, and no shorter one is the model. --equation prints it.\n");
    }

    public static String quality(Model model, Optional<Diagnostics> diagnostics) {
        AlignedText errors = new AlignedText(true)
                .add("Quality", "RMSE", "R²")
                .add(
                        "  on the training runs",
                        Numbers.brief(model.training().rmse()),
                        r2(model.training().r2()));
        diagnostics
                .flatMap(Diagnostics::validation)
                .ifPresent(found -> errors.add(
                        "  cross-validated, " + found.folds() + " folds", Numbers.brief(found.rmse()), r2(found.r2())));
        return "\n" + errors + diagnostics.map(FitText::diagnostics).orElse("");
    }

    private static String diagnostics(Diagnostics diagnostics) {
        StringBuilder text = new StringBuilder();
        diagnostics.lackOfFit().ifPresent(found -> text.append(lackOfFit(found)));
        if (diagnostics.shares().size() > 1) {
            AlignedText shares = new AlignedText(true).add("Share of the variation", "alone", "in all");
            diagnostics.shares().stream()
                    .sorted(Comparator.comparingDouble(share -> -share.total()))
                    .forEach(share -> shares.add("  " + share.input(), percent(share.alone()), percent(share.total())));
            diagnostics
                    .interactions()
                    .forEach(pair -> shares.add("  " + pair.first() + " with " + pair.second(), percent(pair.share())));
            text.append('\n').append(shares);
        }
        if (!diagnostics.suspects().isEmpty()) {
            AlignedText suspects = new AlignedText(true).add("Suspicious runs", "measured", "the others predict");
            diagnostics
                    .suspects()
                    .forEach(run -> suspects.add(
                            "  line " + run.line(), Numbers.exact(run.measured()), Numbers.brief(run.predicted())));
            text.append('\n').append(suspects);
        }
        return text.toString();
    }

    private static String lackOfFit(Diagnostics.LackOfFit found) {
        String pure = "  Pure error: replicates scatter by " + Numbers.brief(found.pureError()) + " ("
                + Words.count(found.pureFreedom(), "degree") + " of freedom).\n";
        if (Double.isNaN(found.p())) {
            return pure;
        }
        String p = found.p() < 0.001 ? "p < 0.001" : "p = " + Numbers.exact(Numbers.round(found.p(), 2));
        return pure + "  Lack of fit: " + (found.p() < 0.05 ? "the model misses by more than that" : "none shows")
                + " (F = " + Numbers.exact(Numbers.round(found.f(), 3)) + ", " + p + ").\n";
    }

    private static String r2(double value) {
        return String.format(Locale.ROOT, "%.4f", value);
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f %%", 100 * share);
    }
}
