package org.camber.ui.data.internal.editor;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.shared.syntax.RuleSyntax;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Table;
import org.camber.platform.projects.ProjectProblem;
import org.camber.platform.projects.Projects;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.sheet.CellRange;
import org.camber.project.shared.sheet.RunAppender;
import org.camber.project.shared.sheet.Sheet;
import org.camber.project.shared.sheet.SheetFiles;
import org.camber.ui.BackgroundComputation;
import org.camber.ui.Commands;
import org.camber.ui.Editors;
import org.camber.ui.charts.SelectedRuns;
import org.camber.ui.data.internal.grid.SheetGrid;
import org.camber.ui.data.internal.wizards.ImportWizard;
import org.camber.ui.editing.ContentEditor;
import org.camber.ui.editing.RunsEditor;
import org.camber.ui.explorer.NewFiles;
import org.camber.ui.widgets.Banner;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.Icon;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.menus.IMenuService;

/** Edits a table's runs, and its columns' names, units and roles. */
public final class TableEditor extends ContentEditor<Sheet> implements RunsEditor {
    /** An edit that moves rows keeps a copy of all cells. The undo history keeps at most this many cells. */
    private static final int UNDONE_CELLS = 30_000_000;

    private static final int MIN_UNDONE = 10;
    private static final int MAX_HIGHLIGHTED = 200;

    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private SheetGrid grid;
    private Text filter;
    private Label count;

    /** Whether the user has moved the selection. Until then, the cell that has the focus marks no run in the charts. */
    private boolean userSelected;

    public TableEditor() {
        super(new SheetFormat());
    }

    @Override
    protected void create(Composite page) {
        Composite bar = Widgets.wide(Widgets.panel(page, 5, Colors.PAGE, Widgets.GAP, 6));
        filter = Widgets.name(new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL), () -> "Filter");

        filter.setToolTipText("Conditions joined by 'and', or any text to look for. Enter applies the filter.");
        GridDataFactory.swtDefaults().hint(240, SWT.DEFAULT).applyTo(filter);
        filter.addListener(SWT.DefaultSelection, event -> filter(filter.getText()));
        count = Widgets.elastic(Widgets.label(bar, "", Fonts.BODY, Colors.MUTED));
        Button effects = Widgets.button(
                bar, "Effects", () -> next((any, table) -> Commands.run(getSite(), Commands.SHOW_EFFECTS)));
        effects.setImage(Icon.EFFECTS.image());
        effects.setToolTipText("Which inputs matter?");
        Widgets.button(bar, "Rules", () -> next(NewFiles::openRules)).setImage(Icon.RULES.image());
        Widgets.button(bar, "Model", () -> next(NewFiles::openModel)).setImage(Icon.MODEL.image());
        Widgets.line(page);

        grid = new SheetGrid(
                page,
                content(),
                Optional.of((row, column, entry) -> edit(
                        "Typing", sheet -> CellRange.cell(sheet, row, column).type(entry))));
        Widgets.large(grid.control());

        grid.onTyping(this::dirtyChanged);
        TableActions actions = new TableActions(this, grid);
        grid.onHeading(actions::describeColumn);
        actions.register(getSite());
        Commands.handle(getSite(), IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, filter::setFocus);
        getSite().getService(IContextService.class).activateContext("org.camber.ui.data.table");
        MenuManager menu = new MenuManager();
        Stream.of(
                        IWorkbenchCommandConstants.EDIT_CUT,
                        IWorkbenchCommandConstants.EDIT_COPY,
                        IWorkbenchCommandConstants.EDIT_PASTE)
                .forEach(command -> menu.add(new CommandContributionItem(
                        new CommandContributionItemParameter(getSite(), command, command, SWT.PUSH))));
        menu.add(new Separator());
        getSite().getService(IMenuService.class).populateContributionManager(menu, "menu:org.camber.ui.data.cells");
        page.addListener(SWT.Dispose, event -> menu.dispose());
        grid.setMenu(menu.createContextMenu(grid.control()));
        grid.select(0, 0);
        grid.onSelection(() -> {
            userSelected = true;
            tell();
        });
    }

    private void filter(String text) {
        if (!text.strip().equals(content().filter())) {
            edit("Filter", sheet -> sheet.filter(text));
        }
        if (text.strip().equals(content().filter())) {
            focus();
        }
    }

    private void next(BiConsumer<IWorkbenchPage, IFile> step) {
        if (Editors.save(getSite().getPage(), file())) {
            step.accept(getSite().getPage(), file());
        }
    }

    /** Points a newcomer to the step that follows an import or a plan. */
    public void suggestRules(String done) {
        whenLoaded(() -> banner().show(
                        Colors.ACCENT, done, new Banner.Choice("State Your Rules", () -> next(NewFiles::openRules))));
    }

    @Override
    protected void show(Sheet now) {
        boolean selected = userSelected;
        grid.show(now);
        userSelected = selected;
        Widgets.set(filter, now.filter());
        filter.setMessage(now.fields().stream()
                .filter(field -> field.holdsNumbers()
                        && field.role() != ColumnRole.UNUSED
                        && !field.role().isGroup())
                .findFirst()
                .map(field -> "Filter, as in " + RuleSyntax.name(field.name()) + " > 5")
                .orElse("Filter"));
        count.setText(grid.shown().count());
        tell();
    }

    private void tell() {
        listeners.forEach(Runnable::run);
        // Selecting a whole column selects no runs.
        int[] rows = !userSelected || grid.areWholeColumnsSelected()
                ? new int[0]
                : grid.selected().rows();
        SelectedRuns.set(
                file(),
                Arrays.stream(rows)
                        .limit(MAX_HIGHLIGHTED)
                        .map(row -> saved().find(content(), row))
                        .filter(row -> row >= 0)
                        .mapToObj(saved()::line)
                        .collect(Collectors.toSet()));
    }

    @Override
    public void selectRun(int line) {
        whenLoaded(() -> revealRun(line).ifPresent(grid::selectRow));
    }

    @Override
    public void append(Table runs) {
        whenLoaded(() -> {
            int first = content().rowCount();
            edit("Add Runs", sheet -> RunAppender.of(sheet, runs));
            if (content().rowCount() > first && getSite().getPage().saveEditor(this, false)) {
                revealRun(content().line(content().rowCount() - 1)).ifPresent(position -> grid.select(0, position));
            }
        });
    }

    /** The listener is notified of every edit, and of every move of the selection. */
    public ListenerList<Runnable> listeners() {
        return listeners;
    }

    /** The column of the cell that typing would go to. */
    public int column() {
        return grid.column();
    }

    @Override
    protected void commit() {
        grid.control().commitAndCloseActiveCellEditor();
    }

    @Override
    protected boolean isTyping() {
        return grid != null && grid.isTyping();
    }

    /** New names are carried into files, so unsaved edits of those files must be saved first. */
    @Override
    protected boolean prepareSave() {
        if (SheetFiles.needsWorkbook(Projects.files(file()), Projects.path(file()), saved(), content())) {
            offerWorkbook();
            return false;
        }
        return content().renamedSince(saved()).isEmpty() || Editors.saveOthers(this);
    }

    /** The edits leave this editor only once the workbook holds them. */
    private void offerWorkbook() {
        IFile file = file();
        Sheet before = saved();
        Sheet now = content();
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                getSite().getShell(),
                "Save a Copy",
                Widgets.literal("Camber reads the format of " + file.getName() + ", but does not write it."
                        + " Save the table with your edits as an Excel workbook (.xlsx) beside it?"
                        + " The models will then use that, and " + file.getName() + " stays as it is."),
                SWT.NONE,
                "Save as Workbook",
                "Cancel");
        if (answer == 0 && Editors.saveOthers(this)) {
            BackgroundComputation.await("Saving a copy of " + file.getName(), "Cannot Save", progress -> {
                        Path copy = SheetFiles.saveAsWorkbook(Projects.files(file), Projects.path(file), before, now);
                        Projects.refresh(file.getProject());
                        return Projects.file(file.getProject(), copy).orElseThrow();
                    })
                    .ifPresent(copy -> {
                        edit("Save as Workbook", any -> before);
                        Editors.open(getSite().getPage(), copy);
                    });
        }
    }

    @Override
    protected void focus() {
        grid.control().setFocus();
    }

    @Override
    protected int undoLimit(Sheet now) {
        return Math.max(
                MIN_UNDONE,
                UNDONE_CELLS / Math.max(1, now.rowCount() * now.fields().size()));
    }

    @Override
    protected void reveal(ProjectProblem problem) {
        revealRun(problem.line())
                .ifPresent(position ->
                        grid.select(Math.max(0, Names.of(content().fields()).indexOf(problem.column())), position));
    }

    /** The position of the run that the saved file has in a line. A filter that hides it is taken away. */
    private OptionalInt revealRun(int line) {
        OptionalInt found = IntStream.range(0, saved().rowCount())
                .filter(row -> saved().line(row) == line)
                .map(row -> content().find(saved(), row))
                .filter(row -> row >= 0)
                .findFirst();
        if (found.isPresent() && grid.shown().position(found.getAsInt()) < 0) {
            filter("");
        }
        return found.stream().map(grid.shown()::position).findFirst();
    }

    @Override
    protected List<Banner.Choice> remedies() {
        return List.of(new Banner.Choice(
                "Import It with Other Options…",
                () -> ImportWizard.open(getSite().getPage(), Optional.of(Projects.path(file())))));
    }

    @Override
    public void dispose() {
        SelectedRuns.set(file(), Set.of());
        super.dispose();
    }
}
