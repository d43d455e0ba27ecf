package org.camber.ui.rules.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.camber.core.model.Factor;
import org.camber.core.rules.Rule;
import org.camber.core.shared.advice.ShapeSuggestions;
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
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** The grid of shapes, with a row for each input and a column for each response. A click or Enter on a cell picks its shape,
 * after asking for the order of levels that have none yet. The arrow keys move between cells, and the curves follow the
 * column. An empty cell tells what the runs alone suggest.
 */
final class ShapeGrid {
    private static final int PADDING = 8;
    private static final int MAX_NAME_LENGTH = 130;
    private static final int MAX_CELL_WIDTH = 340;

    private final RulesEditor editor;
    private final Canvas canvas;
    private List<Factor> responses = List.of();
    private List<Factor> inputs = List.of();
    private final Map<String, List<ShapeSuggestions.Suggestion>> suggestions = new HashMap<>();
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
                event -> at(event.x, event.y).filter(any -> event.button == 1).ifPresent(this::click));
        parent.addListener(SWT.Resize, event -> measure());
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

    void show(ShapeTable now, RuleColumns ruleColumns) {
        shapes = now;
        responses = ruleColumns.numbers(ColumnRole.RESPONSE);
        inputs = ruleColumns.with(ColumnRole.INPUT);
        focus = new Point(
                Math.max(0, Math.min(focus.x, responses.size() - 1)),
                Math.max(0, Math.min(focus.y, inputs.size() - 1)));
        measure();
        hovered = hovered.filter(at -> at.x < responses.size() && at.y < inputs.size());
        showTip();
    }

    /** The response of the column that was chosen last. */
    Optional<String> response() {
        return responses.stream().skip(focus.x).findFirst().map(Factor::name);
    }

    void suggest(String response, List<ShapeSuggestions.Suggestion> found) {
        suggestions.put(response, found);
        showTip();
        canvas.redraw();
    }

    /** The cells share the width that there is, down to one that holds a sketch and a word. */
    private void measure() {
        GC gc = new GC(canvas);
        gc.setFont(Fonts.STRONG.font());
        int line = gc.getFontMetrics().getHeight();
        left = Math.min(MAX_NAME_LENGTH, widest(gc, inputs)) + PADDING;
        top = line + PADDING;
        gc.dispose();
        ScrolledComposite strip = (ScrolledComposite) canvas.getParent();
        int room = strip.getSize().x - strip.getVerticalBar().getSize().x - left;
        cell = new Point(
                Math.max(4 * line, Math.min(MAX_CELL_WIDTH, room / Math.max(1, responses.size()))),
                2 * line + 2 * PADDING);
        canvas.setSize(left + responses.size() * cell.x, top + inputs.size() * cell.y);
        canvas.redraw();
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

    /** The cell at a pixel. The responses' names are in row -1. */
    private Optional<Point> at(int x, int y) {
        Point place = new Point(Math.floorDiv(x - left, cell.x), Math.floorDiv(y - top, cell.y));
        return Optional.of(place).filter(new Rectangle(0, -1, responses.size(), inputs.size() + 1)::contains);
    }

    private Set<Rule.Form> forms(Point place) {
        return shapes.at(responses.get(place.x).name(), inputs.get(place.y).name());
    }

    /** What the runs alone suggest for a cell, once that is known. */
    private Optional<ShapeSuggestions.Suggestion> suggestion(Point place) {
        return suggestions.getOrDefault(responses.get(place.x).name(), List.of()).stream()
                .filter(found -> found.input().equals(inputs.get(place.y).name()))
                .findFirst();
    }

    private void hover(Optional<Point> place) {
        if (!place.equals(hovered)) {
            hovered = place;
            showTip();
            canvas.setCursor(place.isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
            canvas.redraw();
        }
    }

    private void showTip() {
        canvas.setToolTipText(hovered.map(at -> Widgets.literal(
                        at.y < 0 ? "Show the curves of " + responses.get(at.x).name() : describe(at)))
                .orElse(null));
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
        moveTo(new Point(Math.floorMod(x, responses.size()), Math.floorMod(y, inputs.size())));
        ScrolledComposite strip = (ScrolledComposite) canvas.getParent();
        Rectangle area = bounds(focus);
        Rectangle room = strip.getClientArea();
        strip.setOrigin(
                Math.max(area.x + cell.x - room.width, Math.min(strip.getOrigin().x, focus.x == 0 ? 0 : area.x)),
                Math.max(area.y + cell.y - room.height, Math.min(strip.getOrigin().y, focus.y == 0 ? 0 : area.y)));
    }

    private void moveTo(Point place) {
        focus = place;
        canvas.setFocus();
        canvas.redraw();
        editor.dialogue().update(0);
    }

    private void click(Point place) {
        moveTo(new Point(place.x, place.y < 0 ? focus.y : place.y));
        if (place.y >= 0) {
            pick(place);
        }
    }

    /** The palette leaves the curves in sight, since they show the shape that is pointed at. */
    private void pick(Point place) {
        Rectangle area = bounds(place);
        String response = responses.get(place.x).name();
        Factor input = inputs.get(place.y);
        List<String> all = Names.of(responses);
        if (lacksOrder(place) && !askForOrder((Factor.Categorical) input)) {
            return;
        }
        ShapePicker.Receiver receiver = new ShapePicker.Receiver() {
            @Override
            public void point(Optional<ShapeChoice> choice) {
                editor.dialogue().preview(choice.map(shape -> text(List.of(response), shape)));
            }

            @Override
            public void choose(ShapeChoice choice, boolean forAllResponses) {
                editor.edit("Set Shape", text -> text(forAllResponses ? all : List.of(response), choice));
            }

            private String text(List<String> some, ShapeChoice choice) {
                return editor.shapes().with(some, input.name(), choice).text();
            }
        };
        Composite strip = canvas.getParent();
        new ShapePicker(
                        canvas.getShell(),
                        "How does " + response + " move "
                                + (input instanceof Factor.Categorical
                                        ? "from each level of " + input.name() + " to the next?"
                                        : "as " + input.name() + " grows?"),
                        suggestion(place)
                                .map(ShapeSuggestions.Suggestion::sentence)
                                .orElse(""),
                        ShapeChoice.along(input),
                        forms(place),
                        all.size() > 1,
                        receiver)
                .open(canvas.toDisplay(area.x, area.y + area.height + 2), strip.toDisplay(strip.getSize().x, 0).x);
    }

    private boolean lacksOrder(Point place) {
        return inputs.get(place.y) instanceof Factor.Categorical factor && !shapes.isOrdered(factor.name());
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
        return inputs.isEmpty() || responses.isEmpty() ? "Shapes" : describe(focus);
    }

    private String describe(Point place) {
        return responses.get(place.x).name() + " along " + inputs.get(place.y).name() + ": " + label(place)
                + suggestion(place).map(found -> "\n" + found.sentence()).orElse("");
    }

    private void draw(GC gc) {
        gc.setAntialias(SWT.ON);
        gc.setFont(Fonts.STRONG.font());
        int line = gc.getFontMetrics().getHeight();
        for (int x = 0; x < responses.size(); x++) {
            boolean shown = x == focus.x && responses.size() > 1;
            gc.setForeground((shown ? Colors.ACCENT : Colors.TEXT).color());
            Factor response = responses.get(x);
            int room = cell.x - PADDING;
            gc.drawString(
                    Widgets.fit(
                            gc,
                            gc.stringExtent(response.label()).x <= room ? response.label() : response.name(),
                            room,
                            Words::abridged),
                    left + x * cell.x + PADDING / 2,
                    0,
                    true);
            if (shown) {
                gc.setBackground(Colors.ACCENT.color());
                gc.fillRectangle(left + x * cell.x + 1, top - 5, cell.x - 4, 2);
            }
        }
        gc.setForeground(Colors.TEXT.color());
        for (int y = 0; y < inputs.size(); y++) {
            gc.drawString(
                    Widgets.fit(gc, inputs.get(y).label(), left - PADDING, Words::abridged),
                    0,
                    top + y * cell.y + (cell.y - line) / 2 - 1,
                    true);
        }
        for (int x = 0; x < responses.size(); x++) {
            for (int y = 0; y < inputs.size(); y++) {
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
        String suggestion = suggestion(place)
                .filter(any -> forms.isEmpty())
                .map(ShapeSuggestions.Suggestion::text)
                .orElse("");
        if (area.width < 10 * line) {
            drawNarrow(gc, place, suggestion, line);
            return;
        }
        int middle = area.y + area.height / 2;
        int text = area.x + PADDING;
        if (suggestion.isEmpty()) {
            ShapeChoice.nearest(forms)
                    .draw(gc, new Rectangle(text, area.y + PADDING, 2 * line - 2, area.height - 2 * PADDING));
            text += 2 * line + PADDING - 2;
        }
        int room = area.x + area.width - text - 2;
        write(
                gc,
                Fonts.BODY,
                forms.isEmpty() ? Colors.MUTED : Colors.TEXT,
                label(place),
                text,
                middle - (suggestion.isEmpty() ? line / 2 : line),
                room);
        write(gc, Fonts.SMALL, Colors.MUTED, suggestion.isEmpty() ? "" : "Runs: " + suggestion, text, middle + 1, room);
    }

    /** A narrow cell has a sketch above its label, or else the suggestion in two lines. */
    private void drawNarrow(GC gc, Point place, String suggestion, int line) {
        Rectangle area = bounds(place);
        int cut = suggestion.lastIndexOf(' ');
        int middle = area.y + area.height / 2;
        if (suggestion.isEmpty()) {
            ShapeChoice.nearest(forms(place)).draw(gc, new Rectangle(area.x + 6, area.y + 6, 2 * line, line - 2));
            // The sketch tells the direction, so the words tell the rest.
            String words = forms(place).isEmpty() && !lacksOrder(place)
                    ? ""
                    : label(place).replaceFirst("^(Rises|Falls),? (?=\\w)", "");
            write(
                    gc,
                    Fonts.SMALL,
                    forms(place).isEmpty() ? Colors.MUTED : Colors.TEXT,
                    words,
                    area.x + 4,
                    middle + 2,
                    area.width - 5);
        } else {
            write(
                    gc,
                    Fonts.SMALL,
                    Colors.MUTED,
                    suggestion.substring(0, Math.max(0, cut)),
                    area.x + 4,
                    middle - line + 2,
                    area.width - 5);
            write(gc, Fonts.SMALL, Colors.MUTED, suggestion.substring(cut + 1), area.x + 4, middle, area.width - 5);
        }
    }

    private static void write(GC gc, Fonts font, Colors color, String text, int x, int y, int room) {
        gc.setFont(font.font());
        gc.setForeground(color.color());
        gc.drawString(Widgets.fit(gc, text, room, Words::shortened), x, y, true);
    }
}
