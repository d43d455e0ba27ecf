package org.camber.ui.models.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.camber.core.Progress;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Exporter;
import org.camber.core.model.Model;
import org.camber.core.shared.link.LinkedExpansion;
import org.camber.core.shared.wording.QualityWording;
import org.camber.io.ModelFiles;
import org.camber.platform.projects.ModelState;
import org.camber.platform.projects.Models;
import org.camber.platform.projects.Projects;
import org.camber.ui.SaveDialog;
import org.camber.ui.models.internal.views.ModelSelection;
import org.camber.ui.models.internal.views.ShownModel;
import org.camber.ui.widgets.FormDialog;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Writes a model in a form that works without Camber, by any of the catalogue's exporters. */
public final class ExportModelHandler extends AbstractHandler {
    private static final String TITLE = "Export Model";

    /** File > Export Model, for the model in focus. */
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        ModelSelection.of(window.getActivePage()).models().stream()
                .findFirst()
                .ifPresentOrElse(
                        model -> export(window.getShell(), model),
                        () -> MessageDialog.openInformation(
                                window.getShell(), TITLE, "Open or select the model to export first."));
        return null;
    }

    static void export(Shell shell, IFile file) {
        ModelState state = Models.state(file);
        if (!state.modelStatus().isCurrent()) {
            MessageDialog.openInformation(
                    shell,
                    TITLE,
                    Widgets.literal(
                            ShownModel.caveat(file).orElse("") + " Only a model that is up to date is exported."));
            return;
        }
        Model saved = state.model().orElseThrow();
        Model model = state.analyses()
                .diagnostics()
                .map(found -> Fitter.assess(saved, found))
                .orElse(saved);
        new Choice(shell, model)
                .ask()
                .ifPresent(exporter -> SaveDialog.ask(
                                shell, TITLE, ModelSelection.name(file).replace('-', '_'), exporter.ending())
                        .ifPresent(target -> SaveDialog.write(
                                target,
                                path -> ModelFiles.export(
                                        new Fitter(Projects.catalog()).assess(model, Progress.NONE), exporter, path))));
    }

    private static final class Choice extends FormDialog<Exporter> {
        private final List<Exporter> exporters = Projects.catalog().exporters();
        private final Model model;
        private Combo form;

        Choice(Shell parent, Model model) {
            super(parent, TITLE);
            this.model = model;
        }

        @Override
        protected void create(Composite grid) {
            Widgets.caption(grid, "Export &as");
            form = Widgets.choice(grid, exporters.stream().map(Exporter::label).toList(), index -> changed());
            form.select(0);
        }

        @Override
        protected Exporter read() {
            return exporters.get(form.getSelectionIndex());
        }

        @Override
        protected String describe(Exporter read) {
            return LinkedExpansion.of(model.surface()).isPresent()
                    ? "It predicts " + model.domain().response().name()
                            + " without Camber, and tells whether settings lie in the domain."
                            + QualityWording.repeated(model).stream()
                                    .map(warning -> " " + warning)
                                    .collect(Collectors.joining())
                    : "Camber's own exporters write polynomials only, and this model is a "
                            + model.surface().description() + ".";
        }
    }
}
