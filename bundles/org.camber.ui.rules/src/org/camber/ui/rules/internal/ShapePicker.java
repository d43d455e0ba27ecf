package org.camber.ui.rules.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
    private final Receiver receiver;
    private boolean forAll;

    /** Hears what the user does in the palette. */
    interface Receiver {
        /** The pointer or the arrow keys have reached a shape, or there is none any more. */
        void point(Optional<ShapeChoice> choice);

        void choose(ShapeChoice choice, boolean forAllResponses);
    }

    /** The remark, which may be empty, stands below the question. */
    ShapePicker(
            Shell parent,
            String question,
            String remark,
            List<ShapeChoice> choices,
            Set<Rule.Form> forms,
            boolean several,
            Receiver receiver) {
        this.receiver = receiver;
        this.choices = choices;
        present = ShapeChoice.nearest(forms);
        shell = Widgets.fill(new Shell(parent, SWT.NO_TRIM | SWT.TOOL), Colors.MUTED);
        shell.setText("Shape");
        GridLayoutFactory.fillDefaults().margins(1, 1).applyTo(shell);
        Composite page = Widgets.panel(shell, 1, Colors.PAGE, 10, 10);
        Label heading = Widgets.paragraph(page, question, Colors.TEXT);
        heading.setFont(Fonts.STRONG.font());
        Label note = Widgets.paragraph(page, remark, Colors.MUTED);
        Widgets.show(note, !remark.isEmpty());
        Composite grid = Widgets.grid(page, Math.min(COLUMNS, choices.size()));
        GC gc = new GC(grid);
        gc.setFont(Fonts.SMALL.font());
        Point label = gc.stringExtent(ShapeChoice.RISES_CONCAVE.label());
        gc.dispose();
        for (ShapeChoice choice : choices) {
            DrawnButton button =
                    new DrawnButton(grid, choice.label(), (canvas, area) -> draw(canvas, area, choice), () -> {
                        receiver.choose(choice, forAll);
                        shell.close();
                    });
            if (choice == present) {
                button.choose();
            }
            GridDataFactory.swtDefaults().hint(label.x + 18, 4 * label.y + 4).applyTo(button.control());
            button.control().addListener(SWT.Traverse, this::move);
            button.control().addListener(SWT.MouseEnter, event -> receiver.point(Optional.of(choice)));
            tiles.add(button.control());
        }
        if (several) {
            GridDataFactory.swtDefaults()
                    .span(COLUMNS - 1, 1)
                    .applyTo(Widgets.check(grid, "For all responses", false, on -> forAll = on));
        }
        ((GridData) heading.getLayoutData()).widthHint = grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
        ((GridData) note.getLayoutData()).widthHint = ((GridData) heading.getLayoutData()).widthHint;
        shell.addListener(SWT.Close, event -> receiver.point(Optional.empty()));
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
            int reached = next < 0 ? tiles.size() - 1 : Math.min(tiles.size() - 1, next);
            tiles.get(reached).setFocus();
            receiver.point(Optional.of(choices.get(reached)));
        }
    }

    /** Opens with its corner at a point of the screen, or as near as it can without passing an edge on the right. */
    void open(Point corner, int edge) {
        shell.pack();
        Rectangle screen = shell.getParent().getMonitor().getClientArea();
        Point size = shell.getSize();
        shell.setLocation(
                Math.max(screen.x, Math.min(corner.x, Math.min(edge, screen.x + screen.width) - size.x)),
                Math.max(screen.y, Math.min(corner.y, screen.y + screen.height - size.y)));
        shell.open();
        tiles.get(present == ShapeChoice.UNKNOWN ? 0 : Math.max(0, choices.indexOf(present)))
                .setFocus();
    }
}
