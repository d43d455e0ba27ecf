package org.camber.ui.rules.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.camber.core.model.Factor;
import org.camber.core.rules.Rule;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Words;
import org.camber.project.shared.files.ColumnRole;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** The grid of responses by inputs. A click or Enter on a cell picks its shape, after asking for the order of
 * levels that have none yet. The arrow keys move between cells. */
final class ShapeGrid {
    private static final int PADDING = 8;
    private static final int MAX_NAME_LENGTH = 220;

    private final RulesEditor editor;
    private final Canvas canvas;
    private List<Factor> responses = List.of();
    private List<Factor> inputs = List.of();
    private ShapeTable shapes;
    private int left;
    private int top;
    private Point cell = new Point(1, 1);
    private Point focus = new Point(0, 0);
    private Optional<Point> hovered = Optional.empty();

    ShapeGrid(ScrolledComposite parent, RulesEditor editor) {
        this.editor = editor;
        canvas = Widgets.name(Widgets.tint(new Canvas(parent, SWT.DOUBLE_BUFFERED), Colors.TEXT), this::describe);
        canvas.setData("Shapes");
        canvas.addListener(SWT.Paint, event -> draw(event.gc));
        canvas.addListener(SWT.MouseMove, event -> hover(at(event.x, event.y)));
        canvas.addListener(SWT.MouseExit, event -> hover(Optional.empty()));
        canvas.addListener(
                SWT.MouseUp,
                event -> at(event.x, event.y).filter(any -> event.button == 1).ifPresent(this::pick));
        canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
        canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        (event.detail & (SWT.TRAVERSE_ARROW_NEXT | SWT.TRAVERSE_ARROW_PREVIOUS | SWT.TRAVERSE_RETURN))
                                == 0);
    }

    Control control() {
        return canvas;
    }

    /** Shows the shapes, and returns the size that they take. */
    Point show(ShapeTable now, RuleColumns ruleColumns) {
        shapes = now;
        responses = ruleColumns.numbers(ColumnRole.RESPONSE);
        inputs = ruleColumns.with(ColumnRole.INPUT);
        GC gc = new GC(canvas);
        gc.setFont(Fonts.STRONG.font());
        int line = gc.getFontMetrics().getHeight();
        left = Math.min(MAX_NAME_LENGTH, widest(gc, responses)) + 2 * PADDING;
        top = line + PADDING;
        int named = Math.min(MAX_NAME_LENGTH, widest(gc, inputs)) + 2 * PADDING;
        gc.setFont(Fonts.BODY.font());
        int height = line + (responses.size() > 3 ? 13 : 22);
        cell = new Point(
                Math.max(named, gc.stringExtent(ShapeChoice.RISES_CONCAVE.label()).x + 2 * line + 4 * PADDING), height);
        gc.dispose();
        focus = new Point(
                Math.max(0, Math.min(focus.x, inputs.size() - 1)),
                Math.max(0, Math.min(focus.y, responses.size() - 1)));
        canvas.redraw();
        return new Point(left + inputs.size() * cell.x, top + responses.size() * cell.y);
    }

    private static int widest(GC gc, List<Factor> columns) {
        return columns.stream()
                .mapToInt(column -> gc.stringExtent(column.label()).x)
                .max()
                .orElse(0);
    }

    private Rectangle bounds(Point place) {
        return new Rectangle(left + place.x * cell.x + 1, top + place.y * cell.y + 1, cell.x - 4, cell.y - 4);
    }

    private Optional<Point> at(int x, int y) {
        Point place = new Point(Math.floorDiv(x - left, cell.x), Math.floorDiv(y - top, cell.y));
        return Optional.of(place).filter(new Rectangle(0, 0, inputs.size(), responses.size())::contains);
    }

    private Set<Rule.Form> forms(Point place) {
        return shapes.at(responses.get(place.y).name(), inputs.get(place.x).name());
    }

    private void hover(Optional<Point> place) {
        if (!place.equals(hovered)) {
            hovered = place;
            canvas.setCursor(place.isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
            canvas.redraw();
        }
    }

    private void key(Event event) {
        if (inputs.isEmpty() || responses.isEmpty()) {
            return;
        }
        if (event.character == ' ' || event.character == SWT.CR) {
            pick(focus);
            return;
        }
        int x = focus.x + (event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0);
        int y = focus.y + (event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0);
        focus = new Point(Math.floorMod(x, inputs.size()), Math.floorMod(y, responses.size()));
        ScrolledComposite strip = (ScrolledComposite) canvas.getParent();
        Rectangle area = bounds(focus);
        int least = area.x + cell.x - strip.getClientArea().width;
        strip.setOrigin(Math.max(least, Math.min(strip.getOrigin().x, focus.x == 0 ? 0 : area.x)), 0);
        canvas.redraw();
    }

    private void pick(Point place) {
        focus = place;
        canvas.setFocus();
        canvas.redraw();
        Rectangle area = bounds(place);
        String response = responses.get(place.y).name();
        String input = inputs.get(place.x).name();
        List<String> all = Names.of(responses);
        Factor factor = inputs.get(place.x);
        Set<Rule.Form> forms = forms(place);
        if (lacksOrder(place) && !askForOrder((Factor.Categorical) factor)) {
            return;
        }
        new ShapePicker(
                        canvas.getShell(),
                        "How does " + response + " move "
                                + (factor instanceof Factor.Categorical
                                        ? "from each level of " + input + " to the next?"
                                        : "as " + input + " grows?"),
                        ShapeChoice.along(factor),
                        forms,
                        all.size() > 1,
                        (choice, forAll) -> editor.edit(
                                "Set Shape",
                                text -> editor.shapes()
                                        .with(forAll ? all : List.of(response), input, choice)
                                        .text()))
                .open(canvas.toDisplay(area.x, area.y + area.height + 2));
    }

    private boolean lacksOrder(Point place) {
        return inputs.get(place.x) instanceof Factor.Categorical factor && !shapes.isOrdered(factor.name());
    }

    /** Adds the order that the user gives, and returns whether there is one. */
    private boolean askForOrder(Factor.Categorical input) {
        Optional<Rule.Order> order = new OrderDialog(canvas.getShell(), input, Optional.empty()).ask();
        order.ifPresent(rule ->
                editor.edit("Order Levels", text -> editor.rules().add(rule).text()));
        return order.isPresent();
    }

    private String label(Point place) {
        return lacksOrder(place) && forms(place).isEmpty() ? "Order levels…" : ShapeChoice.label(forms(place));
    }

    private String describe() {
        return inputs.isEmpty() || responses.isEmpty()
                ? "Shapes"
                : responses.get(focus.y).name() + " along "
                        + inputs.get(focus.x).name() + ": " + label(focus);
    }

    private void draw(GC gc) {
        gc.setAntialias(SWT.ON);
        gc.setFont(Fonts.STRONG.font());
        gc.setForeground(Colors.TEXT.color());
        int line = gc.getFontMetrics().getHeight();
        for (int x = 0; x < inputs.size(); x++) {
            gc.drawString(
                    Widgets.fit(gc, inputs.get(x).label(), cell.x - 2 * PADDING, Words::abridged),
                    left + x * cell.x + PADDING,
                    2,
                    true);
        }
        for (int y = 0; y < responses.size(); y++) {
            gc.drawString(
                    Widgets.fit(gc, responses.get(y).label(), left - PADDING, Words::abridged),
                    0,
                    top + y * cell.y + (cell.y - line) / 2 - 1,
                    true);
        }
        gc.setFont(Fonts.BODY.font());
        for (int x = 0; x < inputs.size(); x++) {
            for (int y = 0; y < responses.size(); y++) {
                drawCell(gc, new Point(x, y), line);
            }
        }
    }

    private void drawCell(GC gc, Point place, int line) {
        Rectangle area = bounds(place);
        Set<Rule.Form> forms = forms(place);
        boolean focused = canvas.isFocusControl() && place.equals(focus);
        gc.setBackground((forms.isEmpty() ? Colors.PANEL : Colors.ACCENT_WASH).color());
        gc.fillRoundRectangle(area.x, area.y, area.width, area.height, PADDING, PADDING);
        if (focused || hovered.equals(Optional.of(place))) {
            gc.setForeground(Colors.ACCENT.color());
            gc.setLineWidth(focused ? 2 : 1);
            gc.drawRoundRectangle(area.x, area.y, area.width, area.height, PADDING, PADDING);
            gc.setLineWidth(1);
        }
        ShapeChoice.nearest(forms)
                .draw(gc, new Rectangle(area.x + PADDING, area.y + 6, 2 * line - 2, area.height - 12));
        int text = 2 * PADDING + 2 * line;
        gc.setForeground((forms.isEmpty() ? Colors.MUTED : Colors.TEXT).color());
        gc.drawString(
                Widgets.fit(gc, label(place), area.width - text - 2, Words::shortened),
                area.x + text,
                area.y + (area.height - line) / 2,
                true);
    }
}
