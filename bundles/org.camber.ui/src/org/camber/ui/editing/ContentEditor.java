package org.camber.ui.editing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.camber.core.InputException;
import org.camber.io.shared.files.FileKind;
import org.camber.platform.jobs.ProgressJob;
import org.camber.platform.projects.ProjectProblem;
import org.camber.platform.projects.Projects;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.FileStamp;
import org.camber.ui.BackgroundComputation;
import org.camber.ui.Editors;
import org.camber.ui.widgets.Banner;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.operations.UndoRedoActionGroup;

/**
 * An editor whose content is an immutable value. It reads and saves off the window's thread, undoes any edit, keeps a
 * draft of unsaved edits against a crash, and never lets a change on the disk and one in the editor overwrite each other
 * unasked.
 */
public abstract class ContentEditor<T> extends FileEditor implements ISaveablePart2, IGotoMarker {
    private static final int MAX_UNDONE = 200;

    /** A version of the file, as it was read. */
    private record Version<T>(FileStamp stamp, Attempt<T> content, Optional<DraftWriter.Found<T>> draft) {}

    private final ContentFormat<T> format;
    private final EditHistory<T> history = new EditHistory<>(this::setContent);
    private final List<Runnable> waiting = new ArrayList<>();
    private BackgroundComputation reader;
    private Banner question;
    private DraftWriter<T> draft;
    private T saved;
    private T content;
    /** The stamp of the version in {@link #saved}. */
    private Optional<FileStamp> known = Optional.empty();
    /** The stamp of the last version that was read. It differs while the user is being asked about it. */
    private Optional<FileStamp> seen = Optional.empty();

    private boolean saving;
    private boolean askedToSave;

    protected ContentEditor(ContentFormat<T> format) {
        this.format = format;
    }

    /** Makes the page, once the content is there. */
    protected abstract void create(Composite page);

    /** Shows the content as it is now. */
    protected abstract void show(T now);

    protected abstract void focus();

    protected abstract void reveal(ProjectProblem problem);

    /** Takes over what the user has typed but not yet confirmed. */
    protected void commit() {}

    /** Whether there is something to {@link #commit}. Call {@link #dirtyChanged} when that changes. */
    protected boolean isTyping() {
        return false;
    }

    protected final void dirtyChanged() {
        firePropertyChange(IEditorPart.PROP_DIRTY);
    }

    /** Runs just before a save, and returns whether that may go on. */
    protected boolean prepareSave() {
        return true;
    }

    /** How many edits of this content memory allows to keep. */
    protected int undoLimit(T now) {
        return MAX_UNDONE;
    }

    /** What the user can do about a file that cannot be read. */
    protected List<Banner.Choice> remedies() {
        return List.of();
    }

    public final boolean isLoaded() {
        return content != null;
    }

    public final T content() {
        return content;
    }

    /** The content as the file holds it. */
    public final T saved() {
        return saved;
    }

    /** Runs a task now, or as soon as the content is there. */
    public final void whenLoaded(Runnable task) {
        if (isLoaded()) {
            task.run();
        } else {
            waiting.add(task);
        }
    }

    /** Makes an edit that can be undone. If the change throws an {@link InputException}, the user is told. */
    public final void edit(String label, UnaryOperator<T> change) {
        Attempt<T> changed = Attempt.of(() -> change.apply(content));
        changed.value().ifPresent(after -> record(label, after, false));
        changed.fault().ifPresent(this::showError);
    }

    /** As {@link #edit}, for one of several keystrokes that are undone together. */
    public final void type(String label, T after) {
        record(label, after, true);
    }

    private void record(String label, T after, boolean keystroke) {
        if (!after.equals(content)) {
            banner().hide(Colors.BAD);
            history.limit(Math.min(MAX_UNDONE, undoLimit(after)));
            history.add(label, content, after, keystroke);
            setContent(after);
        }
    }

    private void setContent(T now) {
        content = now;
        askedToSave = false;
        show(now);
        draft.keep(file(), isChanged() ? Optional.of(now) : Optional.empty(), saved);
        dirtyChanged();
    }

    @Override
    protected final void open() {
        question = new Banner(pageOrMessage().control().getParent());
        question.moveAbove(pageOrMessage().control());
        reader = new BackgroundComputation(pageOrMessage().control(), "Reading " + file().getName());
        draft = new DraftWriter<>(format, () -> known);
        new UndoRedoActionGroup(getSite(), history.context(), true)
                .fillActionBars(getEditorSite().getActionBars());
        pageOrMessage().showMessage("Reading " + file().getName() + "…");
        load();
    }

    @Override
    protected void moved(IFile former) {
        draft.keep(former, Optional.empty(), saved);
        draft.keep(file(), isChanged() ? Optional.of(content) : Optional.empty(), saved);
    }

    @Override
    protected void projectChanged() {
        if (!saving) {
            load();
        }
    }

    private void load() {
        IFile file = file();
        Optional<FileStamp> last = seen;
        Optional<T> before = Optional.ofNullable(saved);
        reader.run(
                progress -> {
                    FileStamp stamp = FileStamp.of(Projects.path(file));
                    if (last.equals(Optional.of(stamp))) {
                        return Optional.<Version<T>>empty();
                    }
                    Attempt<T> read = ProgressJob.attempt(() -> {
                        T found = format.read(file, progress);
                        return before.map(earlier -> format.continued(found, earlier))
                                .orElse(found);
                    });
                    return Optional.of(new Version<>(
                            stamp,
                            read,
                            before.isPresent()
                                    ? Optional.empty()
                                    : read.value().flatMap(found -> draft.find(file, found, stamp))));
                },
                outcome -> {
                    outcome.value().flatMap(version -> version).ifPresent(this::loaded);
                    outcome.fault()
                            .filter(fault -> !isDirty())
                            .ifPresent(fault -> pageOrMessage().showMessage(WorkbenchMessages.of(fault)));
                });
    }

    private void loaded(Version<T> version) {
        seen = Optional.of(version.stamp());
        String name = file().getName();
        if (isLoaded()) {
            commit();
        }
        if (version.content().fault().isPresent()) {
            String fault = WorkbenchMessages.of(version.content().fault().get(), file());
            if (isDirty()) {
                question.show(Colors.WARNING, fault + " Your edits are still here.");
            } else {
                pageOrMessage().showMessage(fault, remedies().toArray(Banner.Choice[]::new));
            }
            return;
        }
        T read = version.content().get();
        if (isDirty() && !format.same(read, content) && !format.same(read, saved)) {
            question.show(
                    Colors.WARNING,
                    name + " was changed outside this editor, and you have unsaved edits.",
                    new Banner.Choice(
                            "Load the Changed File",
                            () -> accept(version, () -> record("Load the Changed File", read, false))),
                    new Banner.Choice("Keep My Edits", () -> accept(version, () -> {})));
        } else if (isDirty()) {
            accept(version, question::hide);
        } else {
            replace(version);
        }
    }

    /** Takes a version as the saved one, beside the edits. */
    private void accept(Version<T> version, Runnable then) {
        known = Optional.of(version.stamp());
        saved = version.content().get();
        then.run();
        setContent(content);
    }

    private void replace(Version<T> version) {
        boolean first = !isLoaded();
        known = Optional.of(version.stamp());
        if (first || !format.same(version.content().get(), content)) {
            saved = version.content().get();
            content = saved;
            history.clear();
        }
        if (first) {
            create(pageOrMessage().page());
        }
        show(content);
        pageOrMessage().showPage();
        if (first && equals(getSite().getPage().getActivePart())) {
            focus();
        }
        version.draft().ifPresent(this::offer);
        List.copyOf(waiting).forEach(Runnable::run);
        waiting.clear();
    }

    /** The offer has a banner of its own, which stays until it is answered. */
    private void offer(DraftWriter.Found<T> edits) {
        Banner offer = new Banner(pageOrMessage().control().getParent());
        offer.moveAbove(pageOrMessage().control());
        offer.show(
                Colors.WARNING,
                "Camber ended before your edits of " + file().getName() + " were saved."
                        + (edits.overtaken()
                                ? " The file has changed since, and restoring them takes that change back."
                                : ""),
                new Banner.Choice("Restore Them", () -> {
                    draft.release();
                    record("Restore", edits.content(), false);
                }),
                new Banner.Choice("Discard Them", () -> {
                    draft.release();
                    setContent(content);
                }));
    }

    @Override
    public final boolean isDirty() {
        return isChanged() || (isLoaded() && isTyping());
    }

    private boolean isChanged() {
        return isLoaded() && !format.same(content, saved);
    }

    @Override
    public final void doSave(IProgressMonitor monitor) {
        commit();
        IFile file = file();
        T before = saved;
        T now = content;
        if (!mayOverwrite(Projects.path(file)) || !prepareSave()) {
            monitor.setCanceled(true);
            return;
        }
        saving = true;
        reader.cancel();
        AtomicReference<FileStamp> stamp = new AtomicReference<>();
        Optional<Optional<String>> notice =
                BackgroundComputation.await("Saving " + file.getName(), "Cannot Save", progress -> {
                    AtomicReference<Optional<String>> told = new AtomicReference<>();
                    stamp.set(FileStamp.ofSaving(Projects.path(file), () -> told.set(format.write(file, before, now))));
                    Projects.refresh(file.getProject());
                    Projects.survey(file.getProject());
                    return told.get();
                });
        saving = false;
        monitor.setCanceled(notice.isEmpty());
        if (notice.isPresent()) {
            known = Optional.of(stamp.get());
            seen = known;
            saved = now;
            history.endTyping();
            question.hide();
            setContent(content);
            notice.get().ifPresent(text -> banner().show(Colors.ACCENT, text));
        }
        // Changes were not followed during the save.
        load();
    }

    private Optional<FileKind> kind() {
        return FileKind.of(file().getName(), Projects.catalog());
    }

    @Override
    public final boolean isSaveAsAllowed() {
        return kind().isPresent();
    }

    /** The edits leave this editor only once the new file holds them. */
    @Override
    public final void doSaveAs() {
        if (!isLoaded()) {
            return;
        }
        commit();
        IFile file = file();
        T now = content;
        IWorkbenchPage page = getSite().getPage();
        SaveAsDialog.ask(getSite().getShell(), file, kind().orElseThrow())
                .flatMap(stem -> Editors.make(page, file.getProject(), () -> format.writeAs(file, stem, now)))
                .ifPresent(copy -> {
                    setContent(saved);
                    page.closeEditor(this, false);
                });
    }

    private boolean mayOverwrite(Path path) {
        return !Files.exists(path)
                || known.equals(Optional.of(FileStamp.of(path)))
                || MessageDialog.open(
                                MessageDialog.WARNING,
                                getSite().getShell(),
                                "File Changed",
                                Widgets.literal(file().getName()
                                        + " was changed outside this editor. Replace it with your version?"),
                                SWT.NONE,
                                "Cancel",
                                "Replace")
                        == 1;
    }

    @Override
    public final int promptToSaveOnClose() {
        commit();
        askedToSave = true;
        return DEFAULT;
    }

    @Override
    public final void gotoMarker(IMarker marker) {
        ProjectProblem problem = ProjectProblem.of(marker);
        whenLoaded(() -> reveal(problem));
    }

    @Override
    public final void setFocus() {
        if (isLoaded() && pageOrMessage().showsPage()) {
            focus();
        } else {
            pageOrMessage().control().setFocus();
        }
        projectChanged();
    }

    /** Edits are dropped only if the user says so. If the editor closes otherwise, their draft stays. */
    @Override
    public void dispose() {
        if (askedToSave) {
            draft.keep(file(), Optional.empty(), saved);
        }
        if (draft != null) {
            draft.flush();
        }
        history.dispose();
        super.dispose();
    }
}
