package org.camber.ui.charts;

import java.util.List;
import java.util.Optional;
import org.camber.charts.Chart;
import org.camber.charts.ChartFiles;
import org.camber.charts.Theme;
import org.camber.io.shared.table.CellEntries;
import org.camber.ui.BackgroundComputation;
import org.camber.ui.Clipboards;
import org.camber.ui.Commands;
import org.camber.ui.SaveDialog;
import org.camber.ui.widgets.Icon;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchCommandConstants;

/** Saves the chart that a canvas shows, or copies its numbers. A file is always light, as paper is. */
public final class ChartActions {
    private static final double PNG_SCALE = 2;

    private final ChartCanvas canvas;

    public ChartActions(ChartCanvas canvas) {
        this.canvas = canvas;
    }

    /** Puts the actions into a view's toolbar, and binds Copy to the numbers. */
    public void contribute(IViewSite site) {
        actions().forEach(site.getActionBars().getToolBarManager()::add);
        Commands.handle(site, IWorkbenchCommandConstants.EDIT_COPY, Text::copy, this::copy);
    }

    Menu menu(Control control) {
        MenuManager menu = new MenuManager();
        actions().forEach(menu::add);
        return menu.createContextMenu(control);
    }

    private List<IAction> actions() {
        return List.of(
                action("&Save as PNG or SVG…", Icon.PICTURE, this::save),
                action("&Copy the Numbers", Icon.COPY, this::copy));
    }

    private static IAction action(String label, Icon icon, Runnable task) {
        return new Action(label, icon.descriptor()) {
            @Override
            public void run() {
                task.run();
            }
        };
    }

    private Optional<Chart> chart() {
        return canvas.chart()
                .filter(chart -> !chart.isSentence() && canvas.control().isVisible());
    }

    private void save() {
        Theme theme = Theme.LIGHT.withLogAxes(canvas.logAxes());
        chart().ifPresent(chart -> SaveDialog.ask(
                        canvas.control().getShell(), "Save Chart", chart.title(), "png", "svg")
                .ifPresent(file -> SaveDialog.write(
                        file, path -> ChartFiles.save(chart, path, chart.preferredSize(theme), theme, PNG_SCALE))));
    }

    private void copy() {
        chart().flatMap(chart -> BackgroundComputation.await(
                        "Copying",
                        "Cannot Copy",
                        progress -> CellEntries.join(chart.numbers(), true, CellEntries.localMark())))
                .ifPresent(Clipboards::put);
    }
}
