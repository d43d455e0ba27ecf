package org.camber.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A drawn control that is pressed with the mouse, the space bar or Enter, like a button. */
public final class DrawnButton {
    /** Draws what the button shows, inside its frame. */
    public interface Face {
        void draw(GC gc, Rectangle area);
    }

    private static final int CORNER = 10;

    private final Canvas canvas;
    private boolean hovered;
    private boolean chosen;

    /** Takes the name that a screen reader says. */
    public DrawnButton(Composite parent, String name, Face face, Runnable action) {
        canvas = Widgets.name(Widgets.tint(new Canvas(parent, SWT.DOUBLE_BUFFERED), Colors.TEXT), () -> name);
        canvas.setData(name);
        canvas.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        canvas.getAccessible().addAccessibleControlListener(new AccessibleControlAdapter() {
            @Override
            public void getRole(AccessibleControlEvent event) {
                event.detail = ACC.ROLE_PUSHBUTTON;
            }
        });
        canvas.addListener(SWT.Paint, event -> draw(event.gc, face));
        for (int type : new int[] {SWT.MouseEnter, SWT.MouseExit, SWT.FocusIn, SWT.FocusOut}) {
            canvas.addListener(type, event -> {
                hovered = type == SWT.MouseEnter || (hovered && type != SWT.MouseExit);
                canvas.redraw();
            });
        }
        canvas.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && canvas.getClientArea().contains(event.x, event.y)) {
                action.run();
            }
        });
        canvas.addListener(SWT.KeyDown, event -> {
            if (event.character == ' ' || event.character == SWT.CR) {
                action.run();
            }
        });
        canvas.addListener(SWT.Traverse, event -> event.doit = event.detail != SWT.TRAVERSE_RETURN);
    }

    public Control control() {
        return canvas;
    }

    /** Marks the button as the present choice. */
    public void choose() {
        chosen = true;
        canvas.redraw();
    }

    private void draw(GC gc, Face face) {
        Rectangle area = canvas.getClientArea();
        boolean focused = canvas.isFocusControl();
        gc.setAntialias(SWT.ON);
        gc.setBackground((hovered || chosen ? Colors.ACCENT_WASH : Colors.PANEL).color());
        gc.fillRoundRectangle(1, 1, area.width - 2, area.height - 2, CORNER, CORNER);
        gc.setForeground((hovered || focused ? Colors.ACCENT : Colors.LINE).color());
        gc.setLineWidth(focused ? 2 : 1);
        gc.drawRoundRectangle(1, 1, area.width - 3, area.height - 3, CORNER, CORNER);
        gc.setLineWidth(1);
        face.draw(gc, area);
    }
}
