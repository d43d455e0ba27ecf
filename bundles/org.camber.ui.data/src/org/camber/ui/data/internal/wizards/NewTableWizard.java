package org.camber.ui.data.internal.wizards;

import org.camber.project.shared.sheet.Sheet;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Makes an empty table to type or paste into. */
public final class NewTableWizard extends Wizard {
    private final IWorkbenchPage page;
    private final DestinationPage destination;

    private NewTableWizard(IWorkbenchPage page) {
        this.page = page;
        destination = new DestinationPage(page, () -> "my-process", DestinationPage.Content.NOTHING);
        setWindowTitle("New Table");
        addPage(destination);
    }

    @Override
    public boolean performFinish() {
        return destination.finish(page, Sheet.blank(1));
    }

    /** File > New > Table. */
    public static final class Open extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) throws ExecutionException {
            IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
            new WizardDialog(window.getShell(), new NewTableWizard(window.getActivePage())).open();
            return null;
        }
    }
}
