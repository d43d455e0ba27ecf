package org.camber.ui.data.internal.views;

import java.util.List;
import java.util.Optional;
import org.camber.core.shared.text.Words;
import org.camber.project.shared.sheet.ColumnSummary;
import org.camber.project.shared.sheet.Sheet;
import org.camber.project.shared.sheet.SheetColumn;
import org.camber.ui.BackgroundComputation;
import org.camber.ui.Parts;
import org.camber.ui.data.internal.editor.TableEditor;
import org.camber.ui.data.internal.grid.CellPainters;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.PageOrMessage;
import org.camber.ui.widgets.Scroller;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.ViewPart;

/** Sums up the column that is selected in the table editor. */
public final class ColumnView extends ViewPart {
    private static final long DELAY_MILLIS = 40;

    private final Runnable update = this::update;
    private PageOrMessage pageOrMessage;
    private Scroller page;
    private BackgroundComputation counter;
    private Optional<TableEditor> editor = Optional.empty();
    private Optional<Sheet> summed = Optional.empty();
    private int column;

    @Override
    public void createPartControl(Composite parent) {
        pageOrMessage = new PageOrMessage(parent);
        page = new Scroller(pageOrMessage.page(), 140);
        Widgets.large(page.control());
        counter = new BackgroundComputation(pageOrMessage.control(), "Summing up a column");
        Parts.follow(
                getSite().getPage(),
                pageOrMessage.control(),
                () -> follow(getSite().getPage().getActiveEditor()));
    }

    private void follow(IEditorPart active) {
        editor.ifPresent(old -> old.listeners().remove(update));
        editor = active instanceof TableEditor table ? Optional.of(table) : Optional.empty();
        editor.ifPresent(table -> table.listeners().add(update));
        update();
    }

    private void update() {
        Optional<Sheet> sheet = editor.filter(TableEditor::isLoaded).map(TableEditor::content);
        if (sheet.isEmpty()) {
            counter.cancel();
            pageOrMessage.showMessage("Select a cell in a table to see what its column holds.");
        } else if (!sheet.equals(summed) || column != editor.get().column()) {
            int index = editor.get().column();
            column = index;
            counter.run(
                    DELAY_MILLIS,
                    progress -> ColumnSummary.of(sheet.get(), index),
                    summary ->
                            summary.value().ifPresent(found -> show(sheet.get().field(index), found)));
        }
        summed = sheet;
    }

    private void show(SheetColumn field, ColumnSummary summary) {
        Composite body = page.body();
        Widgets.clear(body);
        Widgets.paragraph(body, field.label(), Colors.TEXT).setFont(Fonts.TITLE.font());
        Widgets.label(body, CellPainters.subtitle(field), Fonts.BODY, CellPainters.color(field.role()));
        Composite facts = Widgets.wide(Widgets.grid(body, 2));
        ((GridLayout) facts.getLayout()).verticalSpacing = 2;
        for (ColumnSummary.Fact fact : summary.facts()) {
            Widgets.label(facts, fact.name(), Fonts.BODY, Colors.MUTED);
            Widgets.elastic(Widgets.label(facts, fact.value(), Fonts.BODY, Colors.TEXT))
                    .setAlignment(SWT.RIGHT);
        }
        Canvas bars = Widgets.tint(new Canvas(body, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED), Colors.TEXT);
        int height = 2 * Fonts.SMALL.font().getFontData()[0].getHeight() + 1;
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(0, 4)
                .hint(1, summary.bars().size() * height)
                .applyTo(bars);
        bars.addListener(SWT.Paint, event -> draw(event.gc, summary.bars(), bars.getSize().x, height));
        pageOrMessage.showPage();
        page.reflow();
    }

    private static void draw(GC gc, List<ColumnSummary.Bar> bars, int width, int height) {
        long most = bars.stream().mapToLong(ColumnSummary.Bar::count).max().orElse(1);
        gc.setFont(Fonts.SMALL.font());
        gc.setBackground(Colors.ACCENT_WASH.color());
        gc.setForeground(Colors.TEXT.color());
        for (int i = 0; i < bars.size(); i++) {
            String count = String.valueOf(bars.get(i).count());
            Point size = gc.stringExtent(count);
            int top = i * height + (height - 2 - size.y) / 2;
            gc.fillRectangle(0, i * height, (int) (width * bars.get(i).count() / most), height - 2);
            gc.drawString(Widgets.fit(gc, bars.get(i).label(), width - size.x - 12, Words::abridged), 4, top, true);
            gc.drawString(count, width - size.x - 4, top, true);
        }
    }

    @Override
    public void setFocus() {
        pageOrMessage.control().setFocus();
    }

    @Override
    public void dispose() {
        editor.ifPresent(old -> old.listeners().remove(update));
        super.dispose();
    }
}
