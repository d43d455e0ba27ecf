package org.camber.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.camber.charts.Camera;
import org.camber.charts.Chart;
import org.camber.charts.InputSettings;
import org.camber.charts.ModelCharts;
import org.camber.charts.ProcessWindow;
import org.camber.charts.QualityCharts;
import org.camber.core.fit.AnalysisCache;
import org.camber.core.fit.Diagnostics;
import org.camber.core.model.Domain;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.model.Region;
import org.camber.core.model.Response;
import org.camber.core.model.Surface;
import org.camber.core.model.Verdict;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.EquationWording;
import org.camber.core.shared.wording.ModelWording;
import org.camber.core.shared.wording.QualityWording;
import org.camber.core.shared.wording.Quantities;
import org.camber.core.shared.wording.RegionWording;
import org.camber.core.shared.wording.Wording;
import org.camber.effects.ambiguity.Ambiguities;

/** One current model: what it is, its rules and verdicts, its quality, and its charts. */
final class ModelSection {
    static final int WIDE = 1000;

    static final int HALF = 490;

    private final Html html;
    private final ModelChapter.Current chapter;
    private final Model model;
    private final Domain domain;
    private final CachedImages images;

    ModelSection(Html html, ModelChapter.Current chapter, AnalysisCache cache) {
        images = CachedImages.of(cache, chapter);
        this.html = html;
        this.chapter = chapter;
        model = chapter.model();
        domain = model.domain();
    }

    void write() {
        html.text("h2", "Model " + chapter.name()).text("p class=\"lead\"", lead());
        html.list(
                "alert",
                Stream.concat(
                                model.warnings().stream(),
                                chapter
                                        .diagnostics()
                                        .map(Diagnostics::warnings)
                                        .orElse(QualityWording.repeated(model))
                                        .stream())
                        .distinct()
                        .toList());
        writeRules();
        chapter.effects().ifPresent(effects -> EffectsSection.write(html, effects, images));
        writeEffects();
        writeQuality();
        writeModel();
    }

    private String lead() {
        String strongest = chapter.diagnostics().stream()
                .flatMap(found -> found.shares().stream())
                .filter(share -> domain.size() > 1 && share.total() > 0)
                .max(Comparator.comparingDouble(Diagnostics.Share::total))
                .map(share -> " " + share.input() + " moves it most.")
                .orElse("");
        return "It predicts " + domain.response().name() + " from " + Words.list(Names.of(domain.inputs()))
                + ", and was fitted to "
                + Words.count(model.training().rows(), "run") + "." + strongest
                + chapter.validation()
                        .map(found -> " On a new run, expect an error of about "
                                + Quantities.error(found.rmse(), domain.response()) + ".")
                        .orElse("");
    }

    private void writeRules() {
        html.text("h3", "Rules");
        if (chapter.findings().isEmpty()) {
            html.text("p", "This model has no rules.");
            return;
        }
        html.table(
                List.of("Verdict", "Rule", ""),
                3,
                () -> chapter.findings()
                        .forEach(finding -> html.block(
                                "tr",
                                () -> html.block(
                                                "td class=\"narrow\"",
                                                () -> html.text(
                                                        "span class=\"badge "
                                                                + finding.verdict()
                                                                        .word() + "\"",
                                                        finding.verdict().word()))
                                        .text("td", finding.requirement().text())
                                        .text("td class=\"note\"", remark(finding)))));
        for (Finding finding : chapter.findings()) {
            if (finding.verdict() instanceof Verdict.Violated) {
                InputSettings settings = ModelCharts.focus(model, domain, finding, InputSettings.MIDDLE);
                html.figure(
                        ModelCharts.ruleMap(model, finding, settings, List.of()),
                        720,
                        400,
                        "Where the model breaks the rule.");
            }
        }
    }

    private String remark(Finding finding) {
        return finding.verdict().isProved()
                ? Wording.turn(finding.requirement(), domain).orElse("")
                : Wording.details(finding, domain);
    }

    private void writeEffects() {
        html.text("h3", "What the inputs do");
        InputSettings middle = InputSettings.MIDDLE;
        if (ModelCharts.freeInputs(model) == 1) {
            html.figure(ModelCharts.curve(model, middle, List.of()), WIDE, 440, "The model's curve, with the runs.");
            return;
        }
        Chart profiler = ModelCharts.profiler(List.of(model), middle);
        html.figure(
                profiler,
                WIDE,
                Html.height(profiler),
                "Each panel moves one input, and holds the others at the marked values."
                        + (domain.region().mixture().isPresent() ? " The components keep their proportions." : ""));
        if (ModelCharts.suitsTernary(model)) {
            html.block(
                    "div class=\"pair\"",
                    () -> html.figure(
                                    ModelCharts.map(model, middle, ProcessWindow.NONE),
                                    HALF,
                                    420,
                                    "The response over the blends of three components.",
                                    images)
                            .figure(
                                    ModelCharts.trace(model, middle),
                                    HALF,
                                    420,
                                    "The response as each component grows or shrinks from the marked blend."));
        } else {
            html.block(
                    "div class=\"pair\"",
                    () -> html.figure(
                                    ModelCharts.contour(model, middle, List.of()),
                                    HALF,
                                    420,
                                    "The response over two influential inputs.",
                                    images)
                            .figure(
                                    ModelCharts.surface(model, middle, List.of(), Camera.DEFAULT),
                                    HALF,
                                    420,
                                    "The same as a surface.",
                                    images));
        }
        if (chapter.diagnostics().isPresent()) {
            Chart shares = QualityCharts.shares(model, chapter.diagnostics());
            html.figure(
                    shares,
                    WIDE,
                    Html.height(shares),
                    "How much of the variation of the predictions each input causes.",
                    images);
        }
    }

    private void writeQuality() {
        Response response = domain.response();
        List<List<String>> errors = new ArrayList<>();
        errors.add(List.of(
                QualityWording.TRAINING + ", which flatters every model",
                Quantities.error(model.training().rmse(), response),
                Quantities.r2(model.training().r2())));
        chapter.validation()
                .ifPresent(found -> errors.add(List.of(
                        QualityWording.VALIDATED + " in " + found.folds() + " folds, as on new runs",
                        Quantities.error(found.rmse(), response),
                        Quantities.r2(found.r2()))));
        html.text("h3", "Quality").table(List.of("", "RMSE", "R²"), 1, errors);
        chapter.validation()
                .flatMap(found -> QualityWording.aboutErrors(model, found))
                .ifPresent(text -> html.text("p", text));
        chapter.diagnostics()
                .flatMap(Diagnostics::lackOfFit)
                .ifPresent(found -> html.text("p", QualityWording.lackOfFit(found, response)));
        List<List<String>> suspects = chapter.diagnostics().stream()
                .flatMap(found -> found.suspects().stream())
                .map(run -> List.of(
                        "line " + run.line(),
                        Numbers.exact(run.measured()),
                        Quantities.amount(response, run.predicted())))
                .toList();
        if (!suspects.isEmpty()) {
            html.table(List.of("Suspicious run", "Measured", "The others predict"), 1, suspects);
        }
        chapter.diagnostics()
                .flatMap(found -> QualityWording.withoutSuspects(model, found))
                .ifPresent(text -> html.text("p", text));
        html.figure(
                QualityCharts.fit(model, chapter.diagnostics()),
                chapter.validation().isPresent() ? WIDE : HALF,
                400,
                "The closer the runs lie to the diagonal, the better the model predicts them.",
                images);
        Chart residuals = QualityCharts.residuals(model, chapter.diagnostics());
        if (!residuals.isSentence()) {
            html.figure(
                    residuals,
                    WIDE,
                    Html.height(residuals) * 4 / 5,
                    "Measured minus predicted. A pattern would show something that the model misses.",
                    images);
        }
    }

    private void writeModel() {
        Surface surface = model.surface();

        html.text("h3", "The model")
                .text(
                        "p",
                        "Method " + ModelWording.method(model) + "."
                                + (model.recipe().rows().isEmpty()
                                        ? ""
                                        : " It uses only the runs where "
                                                + Words.list(model.recipe().rows()) + ".")
                                + (chapter.saved()
                                        ? ""
                                        : " It was fitted for this report, and is not saved in the project."))
                .table(
                        List.of("Input", "Domain"),
                        2,
                        domain.inputs().stream()
                                .map(input -> List.of(input.label(), ModelWording.extent(input)))
                                .toList());
        if (!domain.region().equals(Region.BOX)) {
            html.table(
                    List.of("Where runs can be made"),
                    1,
                    RegionWording.parts(domain.region()).stream().map(List::of).toList());
        }
        html.list("note", ModelWording.notes(model));
        surface.listings().forEach(html::foldedListing);
        surface.equation().ifPresent(this::writeEquation);
        html.list("alert", Ambiguities.of(model).sentences());
    }

    private void writeEquation(String equation) {
        boolean folded = EquationWording.isLong(model);
        String summary = folded
                ? "Equation. " + EquationWording.instead(model, "click to see it", "the option Short formula")
                : "Equation";
        html.block(
                folded ? "details" : "details open",
                () -> html.text("summary", summary).text("pre", equation));
    }
}
