package org.camber.ui;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.camber.platform.projects.ModelAnalyses;
import org.camber.platform.projects.Models;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Follows some models for a widget: has them analysed, and runs a task in the window's thread when one has changed. */
public final class ModelWatches {
    private final AtomicBoolean due = new AtomicBoolean();
    private volatile List<IFile> models = List.of();
    private ModelAnalyses.Depth depth = ModelAnalyses.Depth.DISPUTES;
    private List<Models.Watch> running = List.of();

    public ModelWatches(Widget owner, Runnable task) {
        Consumer<IFile> listener = model -> {
            if (models.contains(model) && !due.getAndSet(true)) {
                Widgets.later(owner, () -> {
                    due.set(false);
                    task.run();
                });
            }
        };
        Models.addListener(listener);
        owner.addListener(SWT.Dispose, event -> {
            Models.removeListener(listener);
            running.forEach(Models.Watch::end);
        });
    }

    /** Follows these in place of the others. */
    public void set(List<IFile> others, ModelAnalyses.Depth wanted) {
        if (!others.equals(models) || wanted != depth) {
            List<Models.Watch> old = running;
            models = List.copyOf(others);
            depth = wanted;
            running = others.stream().map(model -> Models.watch(model, wanted)).toList();
            old.forEach(Models.Watch::end);
        }
    }
}
