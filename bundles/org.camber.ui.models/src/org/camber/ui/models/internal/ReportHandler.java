package org.camber.ui.models.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.platform.jobs.ProgressJob;
import org.camber.platform.projects.Projects;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.project.shared.files.Attempt;
import org.camber.report.Reports;
import org.camber.ui.Editors;
import org.camber.ui.SaveDialog;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** File > Export Report: writes the project as one HTML file, in the background. */
public final class ReportHandler extends AbstractHandler {
    private static final String TITLE = "Export Report";

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Shell shell = window.getShell();
        Optional<IProject> project = Editors.resource(window.getActivePage()).map(IResource::getProject);
        if (project.isEmpty()) {
            MessageDialog.openInformation(shell, TITLE, "A report is about a project. Open one first.");
        }
        project.filter(Editors::offerToSave)
                .ifPresent(found -> SaveDialog.ask(shell, TITLE, found.getName(), "html")
                        .ifPresent(file -> write(shell, found, file)));
        return null;
    }

    private static void write(Shell shell, IProject project, Path file) {
        ProgressJob job = new ProgressJob("Writing the report") {
            @Override
            protected void run(Progress progress) {
                Attempt<List<String>> outcome =
                        attempt(() -> Reports.save(Projects.files(project), Projects.catalog(), file, false, progress));
                Widgets.later(shell, () -> tell(shell, project, file, outcome));
            }
        };
        job.setUser(true);
        job.schedule();
    }

    private static void tell(Shell shell, IProject project, Path file, Attempt<List<String>> outcome) {
        outcome.fault()
                .ifPresent(fault ->
                        MessageDialog.openError(shell, TITLE, Widgets.literal(WorkbenchMessages.of(fault, project))));
        outcome.value().ifPresent(warnings -> {
            String message = Stream.concat(
                            Stream.of("The report is saved as " + file + "."),
                            warnings.stream().map(warning -> WorkbenchMessages.withProjectPaths(warning, project)))
                    .collect(Collectors.joining("\n\n"));
            int kind = warnings.isEmpty() ? MessageDialog.INFORMATION : MessageDialog.WARNING;
            if (MessageDialog.open(kind, shell, TITLE, Widgets.literal(message), SWT.NONE, "Open It", "Close") == 0) {
                Program.launch(file.toString());
            }
        });
    }
}
