package org.camber.ui.models.internal.effects;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.camber.charts.EffectsCharts;
import org.camber.core.model.Listing;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.Quantities;
import org.camber.effects.analysis.AscentPath;
import org.camber.effects.analysis.EffectsConclusion;
import org.camber.effects.analysis.EffectsListings;
import org.camber.effects.analysis.EffectsResult;
import org.camber.io.shared.table.CellEntries;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.ui.Clipboards;
import org.camber.ui.charts.ChartCanvas;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.ResultTable;
import org.camber.ui.widgets.Scroller;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Shows an analysis: on the left the conclusion above the tables, and on the right the two charts. */
final class EffectsPanel {
    /** A longer conclusion scrolls, so that the table stays in sight. */
    private static final double MAX_SUMMARY_SHARE = 0.5;

    private final SashForm control;
    private final Composite left;
    private final Scroller summary;
    private final CTabFolder tabs;
    private final TermTable terms;
    private final Label hint;
    private final ChartCanvas pareto;
    private final ChartCanvas halfNormal;
    private List<Listing> listings = List.of();
    /** The summary does not shrink while terms go in and out, which would move the table under the pointer. */
    private int summaryHeight;

    /** Takes what to do with the name of a term that is clicked. */
    EffectsPanel(Composite parent, Consumer<String> toggle) {
        control = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL), Colors.LINE);
        left = Widgets.panel(control, 1, Colors.PAGE, 0, 0);
        ((GridLayout) left.getLayout()).verticalSpacing = 0;
        summary = new Scroller(left, 0);
        ((GridLayout) summary.body().getLayout()).verticalSpacing = 4;
        Widgets.elastic(summary.control());
        tabs = Widgets.tabs(left, SWT.TOP);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(tabs);
        terms = new TermTable(tabs, toggle);
        Widgets.tab(tabs, "Terms", terms.control());
        tabs.setSelection(0);
        Widgets.line(left);
        hint = Widgets.elastic(Widgets.label(
                Widgets.wide(Widgets.panel(left, 1, Colors.PAGE, Widgets.MARGIN, 4)), "", Fonts.SMALL, Colors.MUTED));
        left.addListener(SWT.Resize, event -> sizeSummary(0));

        SashForm charts = Widgets.fill(new SashForm(control, SWT.VERTICAL), Colors.LINE);
        ChartCanvas.Gestures clicks = new ChartCanvas.Gestures() {
            @Override
            public void pickTerm(String name) {
                toggle.accept(name);
            }
        };
        pareto = new ChartCanvas(charts, clicks);
        halfNormal = new ChartCanvas(charts, clicks);
        charts.setWeights(57, 43);
        control.setWeights(60, 40);
        Stream.of(control, charts).forEach(sashes -> sashes.setSashWidth(2));
    }

    Composite control() {
        return control;
    }

    TermTable terms() {
        return terms;
    }

    /** Takes whether this is another look at the same runs, so that things should stay where they are. */
    void show(ShownEffects shown, boolean continued) {
        EffectsResult result = shown.result();
        listings = EffectsListings.of(result);
        if (!continued) {
            terms.forgetOrder();
            summary.toTop();
        }
        writeSummary(result);
        terms.show(shown, listings.get(0).table());
        showFurtherTabs(result, continued);
        boolean own = shown.chosen().isEmpty();
        hint.setText(
                own
                        ? "Click a term, here or in a chart, to take it in or out."
                        : "If you chose the terms by these results, their p values are optimistic.");
        hint.setForeground((own ? Colors.MUTED : Colors.WARNING).color());
        sizeSummary(continued ? summaryHeight : 0);
        pareto.show(() -> EffectsCharts.pareto(result, shown.drawnLeftOut()));
        halfNormal.show(() -> EffectsCharts.halfNormal(result, shown.drawnLeftOut()));
    }

    private void writeSummary(EffectsResult result) {
        Composite body = summary.body();
        Widgets.clear(body);
        List<String> conclusion = EffectsConclusion.of(result);
        Widgets.paragraph(body, conclusion.get(0), Colors.TEXT).setFont(Fonts.STRONG.font());
        if (conclusion.size() > 1) {
            Widgets.paragraph(body, String.join(" ", conclusion.subList(1, conclusion.size())), Colors.TEXT);
        }
        Widgets.paragraph(body, result.design(), Colors.MUTED).setFont(Fonts.SMALL.font());
        result.warnings()
                .forEach(warning -> Widgets.remark(body, WorkbenchMessages.of(warning), Colors.WARNING)
                        .setFont(Fonts.SMALL.font()));
    }

    private void sizeSummary(int least) {
        Point room = left.getSize();
        int width = room.x - summary.control().getVerticalBar().getSize().x;
        summaryHeight = Math.max(least, summary.body().computeSize(Math.max(1, width), SWT.DEFAULT).y);
        ((GridData) summary.control().getLayoutData()).heightHint =
                Math.min(summaryHeight, (int) (MAX_SUMMARY_SHARE * room.y));
        left.layout(true, true);
        summary.reflow();
    }

    /** A tab for each further table, and one for the notes. */
    private void showFurtherTabs(EffectsResult result, boolean continued) {
        String selected = continued ? tabs.getSelection().getText() : "";
        int before = tabs.getSelectionIndex();
        if (before > 0) {
            tabs.setSelection(0);
        }
        for (CTabItem tab : List.of(tabs.getItems()).subList(1, tabs.getItemCount())) {
            tab.getControl().dispose();
            tab.dispose();
        }
        for (Listing listing : listings.subList(1, listings.size())) {
            addTab(tabTitle(listing, result), page -> {
                Widgets.paragraph(page, listing.title(), Colors.TEXT).setFont(Fonts.STRONG.font());
                new ResultTable(page, listing.title(), listing.table(), Quantities::cell);
                listing.notes().forEach(note -> Widgets.paragraph(page, note, Colors.MUTED));
            });
        }
        addTab(
                "Notes",
                page -> Stream.of(
                                listings.get(0).notes().stream(),
                                Stream.of(
                                        "A term without a tick is left out. Its effect and p are those that it would have if it were taken in."),
                                result.notes().stream().map(WorkbenchMessages::of))
                        .flatMap(notes -> notes)
                        .forEach(note -> Widgets.paragraph(page, note, Colors.TEXT)));
        Stream.of(tabs.getItems())
                .filter(tab -> before > 0 && tab.getText().equals(selected))
                .findFirst()
                .ifPresent(tabs::setSelection);
    }

    private static String tabTitle(Listing listing, EffectsResult result) {
        return switch (listing.id()) {
            case "axes" -> "Shape";
            case "components" -> "Components";
            case "process_inputs" -> "Process Inputs";
            case "coefficients" -> "Coefficients";
            case "path" ->
                result.path().filter(AscentPath::straight).isPresent() ? "Steepest Ascent" : "Highest and Lowest";
            default -> Widgets.literal(Words.abridged(listing.title(), 28));
        };
    }

    private void addTab(String title, Consumer<Composite> content) {
        Scroller page = new Scroller(tabs, 0);
        content.accept(page.body());
        Widgets.tab(tabs, title, page.control());
    }

    /** Copies the table in front, or else that of the effects. */
    void copy() {
        if (!listings.isEmpty()) {
            int front = tabs.getSelectionIndex();
            Clipboards.put(CellEntries.join(
                    listings.get(front < listings.size() ? front : 0).table(), true, CellEntries.localMark()));
        }
    }

    boolean focus() {
        return tabs.getSelection().getControl().setFocus();
    }
}
