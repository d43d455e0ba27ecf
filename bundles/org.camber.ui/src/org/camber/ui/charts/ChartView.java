package org.camber.ui.charts;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.camber.charts.Chart;
import org.camber.charts.LogAxes;
import org.camber.ui.Parts;
import org.camber.ui.widgets.Banner;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.PageOrMessage;
import org.camber.ui.widgets.Scroller;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;

/** A view with a chart, and a narrow column of controls beside it. While it is hidden, it computes nothing. */
public abstract class ChartView extends ViewPart implements ChartCanvas.Gestures {
    private static final int SIDE_WIDTH = 196;

    private PageOrMessage pageOrMessage;
    private Scroller side;
    private Label note;
    private ChartCanvas canvas;

    /** Shows what there is to show now. */
    protected abstract void update();

    /** The table whose runs the chart shows. */
    protected abstract Optional<IFile> table();

    /** Starts to follow what the view depends on, for as long as the widget lives. */
    protected abstract void follow(Composite owner);

    @Override
    public final void createPartControl(Composite parent) {
        pageOrMessage = new PageOrMessage(parent);
        Composite row = Widgets.large(Widgets.panel(pageOrMessage.page(), 2, Colors.PAGE, 0, 0));
        ((GridLayout) row.getLayout()).horizontalSpacing = 0;
        side = new Scroller(row, 0);
        ((GridLayout) side.body().getLayout()).marginWidth = Widgets.GAP;
        ((GridLayout) side.body().getLayout()).marginHeight = Widgets.GAP;
        GridDataFactory.fillDefaults().hint(sideWidth(), 1).applyTo(side.control());
        canvas = new ChartCanvas(row, this);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(canvas.control());
        note = Widgets.paragraph(
                Widgets.wide(Widgets.panel(pageOrMessage.page(), 1, Colors.WARNING_WASH, Widgets.GAP, 2)),
                "",
                Colors.TEXT);
        Widgets.show(note.getParent(), false);
        new ChartActions(canvas).contribute(getViewSite());
        SelectedRuns.follow(row, this::showSelection);
        follow(row);
        Parts.follow(getSite().getPage(), row, this::refresh);
    }

    protected int sideWidth() {
        return SIDE_WIDTH;
    }

    protected final boolean isVisible() {
        return getSite().getPage().isPartVisible(this);
    }

    /** Updates the view, if it can be seen. */
    protected final void refresh() {
        if (isVisible()) {
            update();
            showSelection();
        } else {
            hidden();
        }
    }

    /** Called when the view is hidden. */
    protected void hidden() {}

    private void showSelection() {
        if (isVisible()) {
            canvas.select(table().map(SelectedRuns::in).orElse(Set.of()));
        }
    }

    /** Fills the column of controls anew. */
    protected final void rebuildSide(Consumer<Composite> builder) {
        Widgets.clear(side.body());
        builder.accept(side.body());
        side.reflow();
    }

    /** Adds the choice of logarithmic axes to the controls. */
    protected final void logAxesField(Composite parent) {
        Composite grid = Widgets.wide(Widgets.grid(parent, 2));
        Widgets.caption(grid, "Log axes");
        List<LogAxes> choices = List.of(LogAxes.values());
        Combo choice = Widgets.choice(
                grid,
                choices.stream()
                        .map(axes -> switch (axes) {
                            case AUTO -> "as fitted";
                            case NONE -> "none";
                            case RESPONSE -> "response";
                            case INPUTS -> "inputs";
                            case ALL -> "all";
                        })
                        .toList(),
                index -> canvas.setLogAxes(choices.get(index)));
        choice.select(choices.indexOf(canvas.logAxes()));
        choice.setToolTipText("Gives each factor of ten the same room. An axis that reaches 0 stays linear.");
    }

    protected final void reflowSide() {
        side.reflow();
    }

    /** Shows a chart, with a remark under it unless that is empty. The supplier runs in another thread. */
    protected final void show(Supplier<Chart> chart, String remark) {
        if (!note.getText().equals(Widgets.literal(remark))) {
            note.setText(Widgets.literal(remark));
            Widgets.show(note.getParent(), !remark.isEmpty());
            pageOrMessage.page().layout(true, true);
        }
        pageOrMessage.showPage();
        canvas.show(chart);
    }

    /** Shows a sentence in place of the chart. */
    protected final void showMessage(String sentence, Banner.Choice... choices) {
        pageOrMessage.showMessage(sentence, choices);
    }

    /** Makes a choice among a few options that are all visible. */
    protected static void options(Composite parent, List<String> labels, int chosen, IntConsumer action) {
        Composite group = Widgets.wide(Widgets.grid(parent, 1));
        ((GridLayout) group.getLayout()).verticalSpacing = 2;
        for (int i = 0; i < labels.size(); i++) {
            int index = i;
            Button option = Widgets.tint(new Button(group, SWT.RADIO), Colors.TEXT);
            option.setText(labels.get(i));
            option.setSelection(i == chosen);
            option.addListener(SWT.Selection, event -> {
                if (option.getSelection()) {
                    action.accept(index);
                }
            });
        }
    }

    @Override
    public final void pick(int line) {
        table().ifPresent(table -> SelectedRuns.pick(getSite().getPage(), table, line));
    }

    @Override
    public final void setFocus() {
        if (!canvas.control().setFocus()) {
            pageOrMessage.control().setFocus();
        }
    }
}
