package org.camber.ui.models.internal;

import java.util.List;
import java.util.Optional;
import org.camber.platform.projects.ModelAnalyses;
import org.camber.platform.projects.ModelState;
import org.camber.platform.projects.Models;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.ui.ModelWatches;
import org.camber.ui.editing.FileEditor;
import org.camber.ui.widgets.Scroller;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.widgets.Composite;

/** Shows a result that has no recipe beside it, such as one from {@code camber fit}. It predicts on its own. */
public final class ResultEditor extends FileEditor {
    private ModelHeader header;
    private ResultPanel result;
    private ModelWatches watches;

    @Override
    protected void open() {
        Composite page = pageOrMessage().page();
        header = new ModelHeader(page, this::file, Optional.empty());
        Scroller scroller = new Scroller(page, 600);
        Widgets.large(scroller.control());
        result = new ResultPanel(scroller.body(), getSite().getPage(), this::file, scroller::reflow);
        watches = new ModelWatches(page, this::show);
        projectChanged();
    }

    private void show() {
        ModelState state = Models.state(file());
        if (state.model().isEmpty()) {
            pageOrMessage()
                    .showMessage(state.fault()
                            .map(fault -> WorkbenchMessages.of(fault, file()))
                            .orElse(
                                    Models.isModel(file())
                                            ? "Reading " + file().getName() + "…"
                                            : "This result has a recipe. Open the .fit file of its name."));
            return;
        }
        header.show(state.model().get().domain().response().label(), state, false);
        result.show(state, false);
        pageOrMessage().showPage();
    }

    @Override
    protected void moved(IFile former) {
        projectChanged();
    }

    @Override
    protected void projectChanged() {
        watches.set(List.of(file()), ModelAnalyses.Depth.QUALITY);
        show();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        throw new UnsupportedOperationException("Only a fit writes a result.");
    }

    @Override
    public void setFocus() {
        pageOrMessage().control().setFocus();
    }
}
