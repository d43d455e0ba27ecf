package org.camber.ui.editing;

import java.util.Optional;
import org.camber.core.InputException;
import org.camber.core.rules.RuleException;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.ui.widgets.Banner;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.PageOrMessage;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;

/** An editor of one file in a project. It follows the file when that is renamed, and closes when it is deleted. */
public abstract class FileEditor extends EditorPart {
    private Banner banner;
    private PageOrMessage pageOrMessage;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (!(input instanceof IFileEditorInput)) {
            throw new PartInitException("Camber edits the files of a project. Open this file's folder as one.");
        }
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    public final IFile file() {
        return ((IFileEditorInput) getEditorInput()).getFile();
    }

    protected final Banner banner() {
        return banner;
    }

    protected final PageOrMessage pageOrMessage() {
        return pageOrMessage;
    }

    @Override
    public final void createPartControl(Composite parent) {
        Composite frame = Widgets.panel(parent, 1, Colors.PAGE, 0, 0);
        ((GridLayout) frame.getLayout()).verticalSpacing = 0;
        banner = new Banner(frame);
        pageOrMessage = new PageOrMessage(frame);
        Widgets.large(pageOrMessage.control());
        IResourceChangeListener listener = event -> {
            if (event.getDelta().findMember(file().getProject().getFullPath()) != null) {
                IResourceDelta own = event.getDelta().findMember(file().getFullPath());
                Optional<IPath> target = Optional.ofNullable(own).map(IResourceDelta::getMovedToPath);
                Widgets.later(frame, () -> follow(target));
            }
        };
        file().getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        frame.addListener(SWT.Dispose, event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener));
        open();
    }

    private void follow(Optional<IPath> target) {
        if (target.isPresent()) {
            IFile former = file();
            setInputWithNotify(
                    new FileEditorInput(former.getWorkspace().getRoot().getFile(target.get())));
            setPartName(file().getName());
            moved(former);
        }
        if (file().exists() || (isDirty() && file().getProject().isOpen())) {
            projectChanged();
        } else {
            getSite().getPage().closeEditor(this, false);
        }
    }

    /** Fills the page, or begins to. */
    protected abstract void open();

    /** Called when the file has been renamed. */
    protected abstract void moved(IFile former);

    /** Called when something in the project has changed, perhaps this file. */
    protected abstract void projectChanged();

    /** Says why something that the user asked for cannot be done. */
    public final void showError(InputException fault) {
        String message =
                fault instanceof RuleException rules ? rules.errors().get(0).message() : WorkbenchMessages.of(fault);
        banner.show(Colors.BAD, WorkbenchMessages.withProjectPaths(message, file()));
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSaveAs() {
        throw new UnsupportedOperationException("Save As is not offered.");
    }
}
