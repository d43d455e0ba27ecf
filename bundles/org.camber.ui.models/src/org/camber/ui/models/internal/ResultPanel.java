package org.camber.ui.models.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.camber.core.model.Finding;
import org.camber.core.model.Listing;
import org.camber.core.model.Model;
import org.camber.core.model.Surface;
import org.camber.core.model.Verdict;
import org.camber.core.shared.wording.EquationWording;
import org.camber.core.shared.wording.ModelSummary;
import org.camber.core.shared.wording.ModelWording;
import org.camber.core.shared.wording.Quantities;
import org.camber.core.shared.wording.RegionWording;
import org.camber.core.shared.wording.Wording;
import org.camber.effects.ambiguity.Ambiguities;
import org.camber.io.shared.table.CellEntries;
import org.camber.platform.projects.ModelAnalyses;
import org.camber.platform.projects.ModelState;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.project.shared.files.FieldRemedies;
import org.camber.project.shared.files.ResultStatus;
import org.camber.ui.BackgroundComputation;
import org.camber.ui.Clipboards;
import org.camber.ui.models.internal.views.RuleMapView;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.ResultTable;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;

/** A model's result: verdicts, quality, warnings, a prediction, and the equation. */
final class ResultPanel {
    private static final int PREDICTION_WIDTH = 250;
    private static final int MAX_EQUATION_LINES = 10;

    /** What the panel was built from. */
    private record Built(Optional<Model> model, Optional<String> fault, boolean current, String absence) {}

    private final Composite panel;
    private final IWorkbenchPage page;
    private final Supplier<IFile> file;
    private final Runnable reflow;
    private Built built;
    private ModelAnalyses analysed;
    private Composite quality;
    private Label summary;

    ResultPanel(Composite parent, IWorkbenchPage page, Supplier<IFile> file, Runnable reflow) {
        this.page = page;
        this.file = file;
        this.reflow = reflow;
        panel = Widgets.elastic(Widgets.grid(parent, 2));
        ((GridLayout) panel.getLayout()).horizontalSpacing = 2 * Widgets.MARGIN;
    }

    /** Takes whether the recipe has edits that the result knows nothing of. */
    void show(ModelState state, boolean edited) {
        String absence = switch (state.modelStatus()) {
            case FITTING -> "The first result is on its way.";
            case CHECKING, FAILED -> "";
            default ->
                state.status().flatMap(ResultStatus::source).isPresent()
                        ? "There is no result yet. Choose Fit."
                        : "The table has no value of this response yet. Fill them in and save, and the model is fitted.";
        };
        Built now = new Built(
                state.model(),
                state.fault()
                        .map(fault -> WorkbenchMessages.of(fault, file.get()))
                        .filter(any -> state.fitting().isEmpty()),
                !edited
                        && state.status()
                                .filter(status -> status.state() == ResultStatus.State.CURRENT)
                                .isPresent(),
                state.model().isPresent() ? "" : absence);
        boolean anew = !now.equals(built);
        if (anew) {
            built = now;
            build();
        }
        if (anew || !state.analyses().equals(analysed)) {
            analysed = state.analyses();
            now.model().ifPresent(model -> {
                showSummary(model);
                QualityPanel.show(quality, model, analysed);
            });
            reflow.run();
        }
    }

    /** A result that is out of date gets no advice. */
    private void showSummary(Model model) {
        Optional<ModelSummary> found = analysed.diagnostics().map(diagnostics -> ModelSummary.of(model, diagnostics));
        summary.setText(Widgets.literal(found.map(ModelSummary::text)
                .orElse(
                        analysed.abandoned().isPresent()
                                ? "It is not known how well this model predicts. Confirm a new setting by a run."
                                : "Testing how well this model predicts runs that it has not seen…")));
        summary.setForeground(found.map(known -> known.doubtful() ? Colors.WARNING : Colors.TEXT)
                .orElse(Colors.MUTED)
                .color());
        Widgets.show(summary, built.current());
    }

    private void build() {
        Widgets.clear(panel);
        built.fault().ifPresent(fault -> {
            Composite box = across(Widgets.panel(panel, 1, Colors.BAD_WASH, 10, Widgets.GAP));
            Widgets.remark(box, fault.replaceAll("(?m)\\n *\\^+$", ""), Colors.BAD);
        });
        if (built.model().isEmpty()) {
            across(Widgets.paragraph(panel, built.absence(), Colors.MUTED));
            return;
        }
        Model model = built.model().get();
        summary = across(Widgets.paragraph(panel, "", Colors.TEXT));
        Composite left = Widgets.elastic(Widgets.grid(panel, 1));
        verdicts(left, model);
        List<String> parts = RegionWording.parts(model.domain().region());
        if (!parts.isEmpty()) {
            Composite region = Widgets.section(left, "Where runs can be made", 1);
            parts.forEach(part -> Widgets.paragraph(region, part, Colors.TEXT));
            Widgets.paragraph(
                    region, "Change this under " + FieldRemedies.REGION_DIALOG + ", or in the rules.", Colors.MUTED);
        }
        quality = Widgets.section(left, "Quality", 1);
        if (!model.warnings().isEmpty()) {
            Composite warnings = Widgets.section(left, "Warnings", 1);
            FieldRemedies.WORDING
                    .reworded(model.warnings())
                    .forEach(warning -> Widgets.remark(warnings, warning, Colors.WARNING));
        }
        Composite right = Widgets.grid(panel, 1);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.TOP)
                .hint(PREDICTION_WIDTH, SWT.DEFAULT)
                .applyTo(right);
        new PredictionPanel(right, file.get().getProject(), model, reflow);
        Composite below = across(Widgets.grid(panel, 1));
        model.surface().listings().forEach(listing -> listing(below, listing));
        equation(below, model);
        ambiguities(below, model);
        List<String> decided = ModelWording.notes(model);
        if (!decided.isEmpty()) {
            Composite notes = Widgets.section(below, "What Camber decided", 1);
            decided.forEach(note -> Widgets.paragraph(notes, note, Colors.MUTED));
        }
    }

    private static <T extends Control> T across(T control) {
        ((GridData) Widgets.elastic(control).getLayoutData()).horizontalSpan = 2;
        return control;
    }

    private void verdicts(Composite parent, Model model) {
        Composite section = Widgets.section(parent, built.current() ? "Rules" : "Rules of the last result", 1);
        ((GridLayout) section.getLayout()).verticalSpacing = 3;
        if (model.allFindings().isEmpty()) {
            Widgets.paragraph(
                    section, "This model obeys no rules. With what you know, it would need fewer runs.", Colors.MUTED);
        }
        for (Finding finding : model.allFindings()) {
            Verdict verdict = finding.verdict();
            Colors color = built.current() ? Colors.of(verdict) : Colors.MUTED;
            Composite row = Widgets.wide(Widgets.grid(section, 2));
            Widgets.remark(row, Wording.rule(finding.requirement(), model.domain()), color);
            GridDataFactory.swtDefaults()
                    .align(SWT.END, SWT.TOP)
                    .applyTo(
                            built.current() && model.findings().contains(finding)
                                    ? mapLink(row, model, finding)
                                    : Widgets.label(row, verdict.word(), Fonts.BODY, color));
            if (!verdict.isProved()) {
                Widgets.paragraph(section, Wording.details(finding, model.domain()), Colors.MUTED);
            }
        }
    }

    private Link mapLink(Composite row, Model model, Finding finding) {
        Link link = Widgets.link(
                row,
                finding.verdict().word(),
                () -> RuleMapView.show(page, file.get(), model.findings().indexOf(finding)));
        link.setLinkForeground(Colors.of(finding.verdict()).color());
        link.setToolTipText(
                finding.verdict() instanceof Verdict.Violated
                        ? "Go to the point of the violation"
                        : "Show where the rule binds");
        return link;
    }

    private static void listing(Composite parent, Listing listing) {
        Composite section = Widgets.section(parent, listing.title(), 1);
        new ResultTable(section, listing.title(), listing.table(), Quantities::cell);
        listing.notes().forEach(note -> Widgets.paragraph(section, note, Colors.MUTED));
        Widgets.link(
                section,
                "Copy this table",
                () -> Clipboards.put(CellEntries.join(listing.table(), true, CellEntries.localMark())));
    }

    private void equation(Composite parent, Model model) {
        Surface surface = model.surface();
        Composite section = Widgets.section(parent, "Equation", 2);
        String kind = "Method " + ModelWording.method(model) + ".";
        Widgets.paragraph(
                section, surface.equation().isPresent() ? kind : kind + " It has no short equation.", Colors.MUTED);
        surface.equation().ifPresent(equation -> {
            Widgets.link(section, "Copy", () -> Clipboards.put(equation));
            boolean scrolls = equation.lines().count() > MAX_EQUATION_LINES;
            Text text = Widgets.fill(
                    new Text(section, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | (scrolls ? SWT.V_SCROLL : SWT.NONE)),
                    Colors.PANEL);
            Widgets.name(text, () -> "Equation").setFont(JFaceResources.getTextFont());
            text.setText(equation.stripTrailing());
            GridDataFactory.fillDefaults()
                    .span(2, 1)
                    .grab(true, false)
                    .hint(SWT.DEFAULT, scrolls ? MAX_EQUATION_LINES * text.getLineHeight() : SWT.DEFAULT)
                    .applyTo(text);
            if (EquationWording.isLong(model)) {
                fold(section, text, model);
            }
        });
    }

    /** The search takes too long for the window's thread. It is not the fit's to make, as a saved model needs it too. */
    private void ambiguities(Composite parent, Model model) {
        Composite place = Widgets.wide(Widgets.grid(parent, 1));
        Widgets.show(place, false);
        new BackgroundComputation(place, "Examining the runs")
                .run(progress -> Ambiguities.of(model).sentences(), outcome -> {
                    List<String> sentences = outcome.value()
                            .orElseGet(() ->
                                    List.of(WorkbenchMessages.of(outcome.fault().orElseThrow())));
                    if (!sentences.isEmpty()) {
                        sentences.forEach(sentence -> Widgets.remark(place, sentence, Colors.WARNING));
                        Widgets.show(place, true);
                        reflow.run();
                    }
                });
    }

    /** Puts a sentence in the place of a long equation, with a link that brings it back. */
    private void fold(Composite section, Text equation, Model model) {
        Widgets.show(equation, false);
        Label sentence = Widgets.paragraph(
                section,
                EquationWording.instead(model, "click Show to see it", "the option Short formula"),
                Colors.MUTED);
        Link show = Widgets.link(section, "Show", () -> {});
        show.addListener(SWT.Selection, event -> {
            Widgets.show(equation, true);
            equation.setFocus();
            Widgets.show(sentence, false);
            Widgets.show(show, false);
            reflow.run();
        });
    }
}
