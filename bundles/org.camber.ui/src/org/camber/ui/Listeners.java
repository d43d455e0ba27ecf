package org.camber.ui;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Tasks that run after a change, each for as long as its widget lives. Only the window's thread uses them. */
public final class Listeners {
    private record Entry(Widget owner, Runnable task) {}

    private final List<Entry> entries = new ArrayList<>();

    public void add(Widget owner, Runnable task) {
        Entry entry = new Entry(owner, task);
        entries.add(entry);
        owner.addListener(SWT.Dispose, event -> entries.remove(entry));
    }

    /** Runs the tasks. One may dispose of the widgets of those after it. */
    public void notifyListeners() {
        for (Entry entry : List.copyOf(entries)) {
            if (!entry.owner().isDisposed()) {
                entry.task().run();
            }
        }
    }
}
