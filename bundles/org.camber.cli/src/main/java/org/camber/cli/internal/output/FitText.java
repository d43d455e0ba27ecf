package org.camber.cli.internal.output;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.camber.core.fit.Diagnostics;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Response;
import org.camber.core.model.Surface;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.EquationWording;
import org.camber.core.shared.wording.ModelWording;
import org.camber.core.shared.wording.QualityWording;
import org.camber.core.shared.wording.Quantities;
import org.camber.core.shared.wording.RegionWording;
import org.camber.effects.ambiguity.Ambiguities;

/** A fit, for a person to read. The model comes first, so that it shows while its diagnostics are worked out. */
public final class FitText {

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
                .add("Method", ModelWording.method(model));
        for (int j = 0; j < domain.size(); j++) {
            head.add(j == 0 ? "Inputs" : "", input(domain.input(j)));
        }
        List<String> region = RegionWording.parts(domain.region());
        for (int i = 0; i < region.size(); i++) {
            head.add(i == 0 ? "Region" : "", region.get(i));
        }
        List<String> notes = FlagRemedies.WORDING.reworded(ModelWording.notes(model));
        for (int i = 0; i < notes.size(); i++) {
            head.add(i == 0 ? "Notes" : "", notes.get(i));
        }
        saved.ifPresent(file -> head.add("Saved", file.toString()));
        String rules =
                model.allFindings().isEmpty() ? "  none\n" : FindingOutput.text(model.allFindings(), domain, "  ");
        return head + "\nRules\n" + rules
                + surface.equation()
                        .map(equation -> equation(model, equation, wholeEquation))
                        .orElse("")
                + ambiguities(model)
                + ListingText.text(surface.listings(), wholeEquation);
    }

    private static String ambiguities(Model model) {
        List<String> sentences = Ambiguities.of(model).sentences();
        return sentences.isEmpty()
                ? ""
                : "\nLeft open by the runs\n" + String.join("\n", sentences).indent(2);
    }

    private static String input(Factor factor) {
        return factor.label() + (factor instanceof Factor.Categorical ? ": " : " from ") + ModelWording.extent(factor);
    }

    private static String equation(Model model, String equation, boolean whole) {
        boolean shown = whole || !EquationWording.isLong(model);
        return "\nEquation\n"
                + (shown ? equation : EquationWording.instead(model, "--equation prints it", "--short")).indent(2);
    }

    public static String quality(Model model, Optional<Diagnostics> diagnostics) {
        AlignedText errors = new AlignedText(true)
                .add("Quality", "RMSE", "R²")
                .add(
                        "  " + QualityWording.TRAINING,
                        Quantities.error(model.training().rmse()),
                        Quantities.r2(model.training().r2()));
        diagnostics
                .flatMap(Diagnostics::validation)
                .ifPresent(found -> errors.add(
                        "  " + QualityWording.VALIDATED + ", " + found.folds() + " folds",
                        Quantities.error(found.rmse()),
                        Quantities.r2(found.r2())));
        return "\n" + errors
                + diagnostics.map(found -> diagnostics(found, model)).orElse("");
    }

    private static String diagnostics(Diagnostics diagnostics, Model model) {
        Response response = model.domain().response();
        StringBuilder text = new StringBuilder();
        diagnostics
                .validation()
                .flatMap(found -> QualityWording.aboutErrors(model, found))
                .ifPresent(line -> text.append(line.indent(2)));
        diagnostics
                .lackOfFit()
                .ifPresent(found ->
                        text.append(QualityWording.lackOfFit(found, response).indent(2)));
        if (diagnostics.shares().size() > 1) {
            AlignedText shares = new AlignedText(true).add("Sensitivity", "alone", "in all");
            diagnostics.shares().stream()
                    .sorted(Comparator.comparingDouble(share -> -share.total()))
                    .forEach(share -> shares.add(
                            "  " + share.input(),
                            Quantities.percent(share.alone()),
                            Quantities.percent(share.total())));
            diagnostics
                    .interactions()
                    .forEach(pair -> shares.add(
                            "  " + pair.first() + " with " + pair.second(), Quantities.percent(pair.share())));
            text.append('\n').append(shares);
            RegionWording.sensitivity(model.domain().region()).ifPresent(line -> text.append(line.indent(2)));
        }
        if (!diagnostics.suspects().isEmpty()) {
            AlignedText suspects = new AlignedText(true).add("Suspicious runs", "measured", "the others predict");
            diagnostics
                    .suspects()
                    .forEach(run -> suspects.add(
                            "  line " + run.line(),
                            Numbers.exact(run.measured()),
                            Quantities.amount(response, run.predicted())));
            text.append('\n').append(suspects);
            QualityWording.withoutSuspects(model, diagnostics).ifPresent(line -> text.append(line.indent(2)));
        }
        return text.toString();
    }
}
