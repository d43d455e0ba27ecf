package org.camber.ui.data.internal.wizards;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;

/** Copies the table of any file into a project. The file itself is only read. */
public final class ImportWizard extends Wizard {
    private final IWorkbenchPage page;
    private final SourcePage source;
    private final DestinationPage destination;

    private ImportWizard(IWorkbenchPage page, Optional<Path> file) {
        this.page = page;
        source = new SourcePage(file);
        destination = new DestinationPage(page, source::stem, DestinationPage.Content.RUNS);
        setWindowTitle("Import Table");
        addPage(source);
        addPage(destination);
    }

    public static void open(IWorkbenchPage page, Optional<Path> file) {
        new WizardDialog(page.getWorkbenchWindow().getShell(), new ImportWizard(page, file)).open();
    }

    @Override
    public boolean performFinish() {
        return destination.finish(page, source.sheet());
    }

    /** File > Import Table. */
    public static final class Open extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) throws ExecutionException {
            open(HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage(), Optional.empty());
            return null;
        }
    }
}
