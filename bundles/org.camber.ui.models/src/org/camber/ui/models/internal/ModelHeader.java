package org.camber.ui.models.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.camber.core.fit.Diagnostics;
import org.camber.core.model.Model;
import org.camber.core.shared.runs.KeptRuns;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.QualityWording;
import org.camber.platform.projects.ModelAnalyses;
import org.camber.platform.projects.ModelState;
import org.camber.platform.projects.ModelStatus;
import org.camber.platform.projects.Models;
import org.camber.ui.Commands;
import org.camber.ui.widgets.Badge;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.Icon;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.PlatformUI;

/** The top of a model's editor: what it predicts, its status, and the button that fits it or stops the fit. */
final class ModelHeader {
    private static final int STEPS = 100;

    private final Composite bar;
    private final Label title;
    private final Badge badge;
    private final Label summary;
    private final ProgressBar progress;
    private final Button export;
    private final Optional<Button> button;
    private boolean fitting;

    /** Without a way to fit, there is no button. */
    ModelHeader(Composite parent, Supplier<IFile> file, Optional<Runnable> fit) {
        bar = Widgets.wide(Widgets.panel(parent, 7, Colors.PAGE, Widgets.MARGIN, 6));
        title = Widgets.label(bar, "", Fonts.TITLE, Colors.TEXT);
        badge = new Badge(bar);
        summary = Widgets.elastic(Widgets.label(bar, "", Fonts.BODY, Colors.MUTED));
        progress = new ProgressBar(bar, SWT.SMOOTH);
        progress.setMaximum(STEPS);
        Widgets.link(bar, "Which inputs matter?", () -> Commands.run(PlatformUI.getWorkbench(), Commands.SHOW_EFFECTS));
        export = Widgets.button(bar, "Export…", () -> ExportModelHandler.export(bar.getShell(), file.get()));
        export.setToolTipText("As code or as a workbook, which predicts without Camber");
        button = fit.map(action -> Widgets.button(bar, "", () -> {
            if (fitting) {
                Models.cancel(file.get());
            } else {
                action.run();
            }
        }));
        button.ifPresent(GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT)::applyTo);
        Widgets.line(parent);
    }

    /** Takes whether the recipe, the table or the rules have edits that the result knows nothing of. */
    void show(String name, ModelState state, boolean edited) {
        fitting = state.fitting().isPresent();
        ModelStatus status = edited && state.modelStatus().isCurrent() ? ModelStatus.STALE : state.modelStatus();
        title.setText(Widgets.literal(Words.abridged(name, 40)));
        Optional<String> doubt = state.model()
                .filter(any -> status.isCurrent())
                .flatMap(model -> qualityWarning(model, state.analyses()));
        badge.show(status.word(), Colors.of(status));
        summary.setForeground((doubt.isPresent() ? Colors.WARNING : Colors.MUTED).color());
        summary.setText(Widgets.literal(state.fitting()
                .map(step -> step.name() + "…")
                .orElseGet(() -> edited && state.modelStatus().isCurrent()
                        ? "Unsaved edits are not in this result yet. Fit saves them."
                        : doubt.orElseGet(() -> summary(status, state.model())))));
        progress.setSelection(
                (int) (STEPS * state.fitting().map(ModelState.Step::fraction).orElse(0.0)));
        Widgets.show(progress, fitting);
        export.setEnabled(status.isCurrent());
        button.ifPresent(fit -> {
            fit.setText(fitting ? "Cancel" : "Fit");
            fit.setImage(fitting ? null : Icon.FIT.image());
            fit.setToolTipText(
                    fitting ? "Stop, and keep the last result" : "Save its recipe, table and rules, and fit (F5)");
        });
        bar.layout();
    }

    /** A proof says that the model obeys its rules, and not that it is any good. */
    private static Optional<String> qualityWarning(Model model, ModelAnalyses analyses) {
        if (!analyses.disputes().orElse(List.of()).isEmpty()) {
            return Optional.of("But the data contradict a rule.");
        }
        return analyses.diagnostics()
                .flatMap(Diagnostics::validation)
                .filter(found -> QualityWording.isNoBetterThanMean(KeptRuns.kind(model), found))
                .map(found -> "But it predicts new runs " + QualityWording.NO_BETTER_THAN_MEAN + " does.");
    }

    private static String summary(ModelStatus status, Optional<Model> model) {
        if (model.isEmpty()) {
            return "";
        }
        if (!status.isCurrent()) {
            return status == ModelStatus.FAILED
                    ? "The last good result is kept."
                    : "The result below is that of an earlier table, rule or recipe.";
        }
        return Words.count(model.get().training().rows(), "run") + "  ·  "
                + model.get().surface().description();
    }

    boolean focus() {
        return button.map(Button::setFocus).orElse(false);
    }
}
