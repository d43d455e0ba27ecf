package org.camber.ui.rules.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.camber.core.rules.Rule;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.DrawnButton;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** A palette of small pictures that drops down from a cell. It closes on a choice, on Escape or on a click elsewhere. */
final class ShapePicker {
    private static final int COLUMNS = 4;

    private final Shell shell;
    private final List<Control> tiles = new ArrayList<>();
    private final List<ShapeChoice> choices;
    private final ShapeChoice present;
    private boolean forAll;

    /** The receiver gets the choice, and whether it is meant for all responses. */
    ShapePicker(
            Shell parent,
            String question,
            List<ShapeChoice> choices,
            Set<Rule.Form> forms,
            boolean several,
            BiConsumer<ShapeChoice, Boolean> receiver) {
        this.choices = choices;
        present = ShapeChoice.nearest(forms);
        shell = Widgets.fill(new Shell(parent, SWT.NO_TRIM | SWT.TOOL), Colors.MUTED);
        shell.setText("Shape");
        GridLayoutFactory.fillDefaults().margins(1, 1).applyTo(shell);
        Composite page = Widgets.panel(shell, 1, Colors.PAGE, 10, 10);
        Label heading = Widgets.paragraph(page, question, Colors.TEXT);
        heading.setFont(Fonts.STRONG.font());
        Composite grid = Widgets.grid(page, Math.min(COLUMNS, choices.size()));
        GC gc = new GC(grid);
        gc.setFont(Fonts.SMALL.font());
        Point label = gc.stringExtent(ShapeChoice.RISES_CONCAVE.label());
        gc.dispose();
        for (ShapeChoice choice : choices) {
            DrawnButton button =
                    new DrawnButton(grid, choice.label(), (canvas, area) -> draw(canvas, area, choice), () -> {
                        shell.close();
                        receiver.accept(choice, forAll);
                    });
            if (choice == present) {
                button.choose();
            }
            GridDataFactory.swtDefaults().hint(label.x + 18, 4 * label.y + 4).applyTo(button.control());
            button.control().addListener(SWT.Traverse, this::move);
            tiles.add(button.control());
        }
        if (several) {
            GridDataFactory.swtDefaults()
                    .span(COLUMNS - 1, 1)
                    .applyTo(Widgets.check(grid, "For all responses", false, on -> forAll = on));
        }
        ((GridData) heading.getLayoutData()).widthHint = grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
        shell.addListener(SWT.Deactivate, event -> Widgets.later(shell, shell::close));
    }

    private static void draw(GC gc, Rectangle area, ShapeChoice choice) {
        gc.setFont(Fonts.SMALL.font());
        Point size = gc.stringExtent(choice.label());
        choice.draw(gc, new Rectangle(area.width / 2 - 2 * size.y, 10, 4 * size.y, area.height - size.y - 22));
        gc.setForeground(Colors.TEXT.color());
        gc.drawString(choice.label(), (area.width - size.x) / 2, area.height - size.y - 5, true);
    }

    private void move(Event event) {
        int step = switch (event.keyCode) {
            case SWT.ARROW_RIGHT -> 1;
            case SWT.ARROW_LEFT -> -1;
            case SWT.ARROW_DOWN -> COLUMNS;
            case SWT.ARROW_UP -> -COLUMNS;
            default -> 0;
        };
        if (step != 0) {
            event.detail = SWT.TRAVERSE_NONE;
            int next = tiles.indexOf(event.widget) + step;
            tiles.get(next < 0 ? tiles.size() - 1 : Math.min(tiles.size() - 1, next))
                    .setFocus();
        }
    }

    /** Opens with its corner at a point of the screen, or as near to that as the screen allows. */
    void open(Point corner) {
        shell.pack();
        Rectangle screen = shell.getParent().getMonitor().getClientArea();
        Point size = shell.getSize();
        shell.setLocation(
                Math.max(screen.x, Math.min(corner.x, screen.x + screen.width - size.x)),
                Math.max(screen.y, Math.min(corner.y, screen.y + screen.height - size.y)));
        shell.open();
        tiles.get(present == ShapeChoice.UNKNOWN ? 0 : Math.max(0, choices.indexOf(present)))
                .setFocus();
    }
}
