package org.camber.ui.data.internal.design;

import java.util.stream.Stream;
import org.camber.core.table.Table;
import org.camber.io.shared.files.FileKind;
import org.camber.platform.projects.Projects;
import org.camber.ui.Editors;
import org.camber.ui.data.internal.editor.TableEditor;
import org.camber.ui.data.internal.wizards.DestinationPage;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Plans an experiment, and writes it as a table whose response columns are still empty. */
public final class DesignWizard extends Wizard {
    private final IWorkbenchPage page;
    private final FactorsPage factors;
    private final DesignPage design;
    private final DestinationPage destination;

    private DesignWizard(IWorkbenchPage page) {
        this.page = page;
        factors = new FactorsPage(Projects.all().stream()
                .flatMap(project -> Editors.filesOf(project, FileKind.TABLE).stream())
                .toList());
        design = new DesignPage(factors);
        destination = new DestinationPage(page, () -> "experiment", DestinationPage.Content.PLAN);
        setWindowTitle("Plan Experiment");
        Stream.of(factors, design, destination).forEach(this::addPage);
    }

    /** Runs that add to a table go into it. */
    @Override
    public IWizardPage getNextPage(IWizardPage current) {
        return design.equals(current) && factors.augmented().isPresent() ? null : super.getNextPage(current);
    }

    /** The design on show is always that of the factors as they are. */
    @Override
    public boolean canFinish() {
        return super.canFinish() && !factors.equals(getContainer().getCurrentPage());
    }

    @Override
    public boolean performFinish() {
        if (factors.augmented().isEmpty()) {
            return destination.finish(page, design.sheet());
        }
        Table runs = design.additions();
        Editors.open(page, factors.augmented().get()).ifPresent(editor -> ((TableEditor) editor).append(runs));
        return true;
    }

    /** File > Plan Experiment. */
    public static final class Open extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) throws ExecutionException {
            IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
            new WizardDialog(window.getShell(), new DesignWizard(window.getActivePage())).open();
            return null;
        }
    }
}
