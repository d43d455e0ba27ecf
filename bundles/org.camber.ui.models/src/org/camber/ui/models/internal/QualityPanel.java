package org.camber.ui.models.internal;

import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.fit.Diagnostics;
import org.camber.core.model.Model;
import org.camber.core.model.Response;
import org.camber.core.shared.wording.QualityWording;
import org.camber.core.shared.wording.Quantities;
import org.camber.platform.projects.ModelAnalyses;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;

/** How well a model follows its runs, and how well it predicts those that it has not seen. */
final class QualityPanel {
    private QualityPanel() {}

    /** Fills a grid of one column. */
    static void show(Composite section, Model model, ModelAnalyses analyses) {
        Widgets.clear(section);
        Composite grid = Widgets.wide(Widgets.grid(section, 3));
        ((GridLayout) grid.getLayout()).verticalSpacing = 2;
        ((GridLayout) grid.getLayout()).horizontalSpacing = 2 * Widgets.GAP;
        Response response = model.domain().response();
        String unit = response.unit();
        row(grid, Fonts.SMALL, Colors.MUTED, "", "RMSE" + (unit.isEmpty() ? "" : " [" + unit + "]"), "R²");
        Optional<Diagnostics> diagnostics = analyses.diagnostics();
        diagnostics
                .flatMap(Diagnostics::validation)
                .ifPresentOrElse(
                        found -> row(
                                grid,
                                Fonts.STRONG,
                                Colors.TEXT,
                                QualityWording.VALIDATED,
                                Quantities.error(found.rmse()),
                                Quantities.r2(found.r2())),
                        () -> {
                            String mark = diagnostics.isPresent()
                                            || analyses.abandoned().isPresent()
                                    ? "–"
                                    : "…";
                            row(grid, Fonts.STRONG, Colors.MUTED, QualityWording.VALIDATED, mark, mark);
                        });
        row(
                grid,
                Fonts.BODY,
                Colors.TEXT,
                QualityWording.TRAINING,
                Quantities.error(model.training().rmse()),
                Quantities.r2(model.training().r2()));
        if (diagnostics.isEmpty()) {
            analyses.abandoned()
                    .ifPresent(reason -> Widgets.remark(section, "No cross-validation. " + reason, Colors.MUTED));
            return;
        }
        diagnostics
                .get()
                .validation()
                .flatMap(found -> QualityWording.aboutErrors(model, found))
                .ifPresent(text -> Widgets.paragraph(section, text, Colors.MUTED));
        diagnostics
                .get()
                .lackOfFit()
                .ifPresent(
                        found -> Widgets.paragraph(section, QualityWording.lackOfFit(found, response), Colors.MUTED));
        diagnostics.get().warnings().forEach(warning -> Widgets.remark(section, warning, Colors.WARNING));
        diagnostics
                .get()
                .suspects()
                .forEach(run -> Widgets.remark(section, QualityWording.suspect(run, response), Colors.WARNING));
        QualityWording.withoutSuspects(model, diagnostics.get())
                .ifPresent(text -> Widgets.paragraph(section, text, Colors.MUTED));
    }

    private static void row(Composite grid, Fonts type, Colors color, String name, String rmse, String r2) {
        Widgets.wide(Widgets.label(grid, name, type, color));
        Stream.of(rmse, r2)
                .forEach(text -> GridDataFactory.swtDefaults()
                        .align(SWT.END, SWT.CENTER)
                        .applyTo(Widgets.label(grid, text, type, color)));
    }
}
