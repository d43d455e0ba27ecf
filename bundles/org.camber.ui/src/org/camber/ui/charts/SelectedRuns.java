package org.camber.ui.charts;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.camber.ui.Editors;
import org.camber.ui.Listeners;
import org.camber.ui.editing.RunsEditor;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;

/** The runs that are selected in each table, by their lines in its saved file. Only the window's thread uses this. */
public final class SelectedRuns {
    private static final Map<IFile, Set<Integer>> LINES = new HashMap<>();
    private static final Listeners LISTENERS = new Listeners();

    private SelectedRuns() {}

    public static Set<Integer> in(IFile table) {
        return LINES.getOrDefault(table, Set.of());
    }

    public static void set(IFile table, Set<Integer> lines) {
        if (!in(table).equals(lines)) {
            LINES.put(table, Set.copyOf(lines));
            LISTENERS.notifyListeners();
        }
    }

    /** Selects a run in its table's editor, which is brought to the front. The focus stays in the chart. */
    public static void pick(IWorkbenchPage page, IFile table, int line) {
        IWorkbenchPart chart = page.getActivePart();
        if (table.exists() && Editors.open(page, table).orElse(null) instanceof RunsEditor editor) {
            editor.selectRun(line);
            page.activate(chart);
        }
    }

    /** Runs a task after every change, for as long as the widget lives. */
    public static void follow(Widget owner, Runnable task) {
        LISTENERS.add(owner, task);
    }
}
