package org.camber.ui.data.internal.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.platform.projects.Projects;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.files.FileNames;
import org.camber.project.shared.sheet.ProjectStarter;
import org.camber.project.shared.sheet.Sheet;
import org.camber.ui.BackgroundComputation;
import org.camber.ui.Editors;
import org.camber.ui.Perspective;
import org.camber.ui.data.internal.editor.TableEditor;
import org.camber.ui.explorer.Explorer;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;

/** Asks where a new table goes: into a new project, or one that is open. */
public final class DestinationPage extends WizardPage {
    /** What the table holds, and so what the user does next. */
    public enum Content {
        NOTHING(""),
        RUNS("Your runs are in. Next, tell Camber what you know about the process."),
        PLAN("Fill in the responses, here or in a spreadsheet, and save. The models then fit by themselves.");

        private final String next;

        Content(String next) {
            this.next = next;
        }
    }

    private static final List<String> ENDINGS = List.of("csv", "xlsx");

    private final List<IProject> projects = Projects.all();
    private final Optional<IProject> current;
    private final Supplier<String> stem;
    private final Content content;
    private final boolean filled;
    private Combo format;
    private Combo project;
    private Text name;
    private Text location;
    private Button browse;
    private Text table;
    private boolean withModels;

    /** The name that Camber has put into its field. It follows the file and the folder until the user changes it. */
    private String proposed = "";

    /**
     * A page.
     *
     * @param stem gives the name that the project gets unless the user types one
     *
     */
    public DestinationPage(IWorkbenchPage page, Supplier<String> stem, Content content) {
        super("destination", "Choose a Project", null);
        this.stem = stem;
        this.content = content;
        filled = content != Content.NOTHING;
        withModels = filled;
        current = Editors.resource(page).map(IResource::getProject);
        setDescription("A project is a folder that holds tables, rules and models.");
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = WizardPages.create(parent, 2);
        Widgets.caption(page, "&Project");
        project = Widgets.choice(
                page,
                Stream.concat(Stream.of("A new project"), projects.stream().map(IProject::getName))
                        .toList(),
                index -> check());
        project.select(current.map(projects::indexOf).orElse(-1) + 1);
        Widgets.caption(page, "Its n&ame");
        name = Widgets.field(page, "");
        Widgets.caption(page, "In the fo&lder");
        Composite row = Widgets.wide(Widgets.grid(page, 2));
        location = Widgets.field(row, "");
        location.setText(Projects.home().toString());
        browse = Widgets.button(
                row,
                "Br&owse…",
                () -> new DirectoryDialog(getShell()).openDialog().ifPresent(location::setText));
        Widgets.caption(page, "Name of the &table");
        table = Widgets.field(page, "");
        Widgets.caption(page, "&Save it as");
        format = Widgets.choice(
                page,
                List.of("CSV, which compares and merges well", "Excel workbook, to fill in on the shop floor"),
                index -> {});
        format.select(content == Content.PLAN ? 1 : 0);
        if (filled) {
            GridDataFactory.swtDefaults()
                    .span(2, 1)
                    .indent(0, Widgets.GAP)
                    .applyTo(Widgets.check(
                            page,
                            "Also make a file for your rules, and a model for each response",
                            true,
                            on -> withModels = on));
        }
        Stream.of(name, location, table).forEach(field -> field.addListener(SWT.Modify, event -> check()));
        setControl(page);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            check();
            (isNew() ? name : table).setFocus();
            name.selectAll();
        }
    }

    private boolean isNew() {
        return project.getSelectionIndex() == 0;
    }

    private void check() {
        Stream.of(name, location, browse).forEach(control -> control.setEnabled(isNew()));
        Attempt<Path> folder = Attempt.of(this::folder);
        String free = folder.value()
                .filter(path -> isNew())
                .map(path -> path.getFileName().toString())
                .orElse("");
        name.setMessage(free);
        if (name.getText().equals(proposed) && !free.equals(proposed)) {
            proposed = free;
            name.setText(free);
        }
        table.setMessage(tableName());
        setErrorMessage(folder.fault().map(WorkbenchMessages::of).orElse(null));
        setPageComplete(folder.value().isPresent());
    }

    private String tableName() {
        return !table.getText().isBlank() ? table.getText().strip() : isNew() || !filled ? "runs" : stem.get();
    }

    private Path folder() {
        if (!isNew()) {
            return Projects.path(projects.get(project.getSelectionIndex() - 1));
        }
        Path parent = TypedPaths.typed(location.getText());
        String typed = name.getText().equals(proposed) ? "" : name.getText().strip();
        FileNames.whyInvalid(typed).filter(objection -> !typed.isEmpty()).ifPresent(objection -> {
            throw new InputException(objection);
        });
        Path folder = parent.resolve(
                typed.isEmpty()
                        ? FileNames.free(FileNames.safe(stem.get()), taken -> Files.exists(parent.resolve(taken)))
                        : typed);
        if (Files.exists(folder)) {
            throw new InputException(folder + " exists. Choose another name, or open it as a project first.");
        }
        return folder;
    }

    /** Writes the table, and opens it. Returns whether that went well. */
    public boolean finish(IWorkbenchPage page, Sheet sheet) {
        Attempt<Path> folder = Attempt.of(this::folder);
        String wanted = tableName();
        String ending = ENDINGS.get(format.getSelectionIndex());
        boolean models = withModels && !sheet.names(ColumnRole.RESPONSE).isEmpty();
        Optional<IFile> made = BackgroundComputation.await("Saving the table", "Cannot Save the Table", progress -> {
            IProject opened = Projects.open(folder.get(), new NullProgressMonitor());
            Path file = ProjectStarter.addTable(sheet, Projects.path(opened), wanted, ending);
            if (models) {
                List<Path> rules = List.of(ProjectStarter.addRules(file));
                sheet.names(ColumnRole.RESPONSE).forEach(response -> ProjectStarter.addRecipe(file, response, rules));
            }

            Projects.refresh(opened);
            return Projects.file(opened, file).orElseThrow();
        });
        made.ifPresent(file -> {
            Perspective.DATA.showIn(page);
            Editors.open(page, file)
                    .filter(editor -> models)
                    .ifPresent(editor -> ((TableEditor) editor).suggestRules(content.next));
            Explorer.reveal(page, file);
        });
        return made.isPresent();
    }
}
