package org.camber.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;

/** A page that wraps to the width that it has, and scrolls where it is too tall. */
public final class Scroller {
    private static final int STEP = 24;

    private final ScrolledComposite frame;
    private final Composite body;
    private int leastWidth;

    public Scroller(Composite parent, int leastWidth) {
        this.leastWidth = leastWidth;
        frame = Widgets.fill(new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL), Colors.PAGE);
        body = Widgets.panel(frame, 1, Colors.PAGE, Widgets.MARGIN, Widgets.MARGIN - 4);
        frame.setContent(body);
        frame.setExpandHorizontal(true);
        frame.setExpandVertical(true);
        frame.setShowFocusedControl(true);
        frame.getVerticalBar().setIncrement(STEP);
        frame.addListener(SWT.Resize, event -> measure());
    }

    public Composite control() {
        return frame;
    }

    public Composite body() {
        return body;
    }

    /** Sets the width below which the page scrolls sideways. */
    public void setMinWidth(int width) {
        leastWidth = width;
    }

    public void toTop() {
        frame.setOrigin(0, 0);
    }

    /** Lays the page out again after its content has changed. */
    public void reflow() {
        body.layout(true, true);
        measure();
    }

    private void measure() {
        int width =
                Math.max(leastWidth, frame.getSize().x - frame.getVerticalBar().getSize().x);
        frame.setMinSize(leastWidth, body.computeSize(width, SWT.DEFAULT).y);
    }
}
