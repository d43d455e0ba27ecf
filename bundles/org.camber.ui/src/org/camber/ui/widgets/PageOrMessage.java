package org.camber.ui.widgets;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;

/** Shows a page, or a sentence in its place. */
public final class PageOrMessage {
    private static final int SENTENCE_WIDTH = 520;

    private final Composite stack;
    private final StackLayout layout = new StackLayout();
    private final Composite message;
    private final Composite page;
    private String shown = "";

    public PageOrMessage(Composite parent) {
        stack = Widgets.fill(new Composite(parent, SWT.NONE), Colors.PAGE);
        stack.setLayout(layout);
        message = Widgets.panel(stack, 1, Colors.PAGE, Widgets.MARGIN, Widgets.MARGIN);
        page = Widgets.panel(stack, 1, Colors.PAGE, 0, 0);
        ((GridLayout) page.getLayout()).verticalSpacing = 0;
    }

    public Composite control() {
        return stack;
    }

    /** The grid of one column that holds the page. */
    public Composite page() {
        return page;
    }

    public boolean showsPage() {
        return page.equals(layout.topControl);
    }

    public void showPage() {
        if (!showsPage()) {
            layout.topControl = page;
            stack.layout(true, true);
        }
    }

    /** Shows a sentence in the middle, with the choices that it offers. */
    public void showMessage(String sentence, Banner.Choice... choices) {
        if (message.equals(layout.topControl) && sentence.equals(shown)) {
            return;
        }
        shown = sentence;
        Widgets.clear(message);
        Composite middle = Widgets.grid(message, 1);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .hint(SENTENCE_WIDTH, SWT.DEFAULT)
                .applyTo(middle);
        Widgets.paragraph(middle, sentence, Colors.MUTED).setAlignment(SWT.CENTER);
        Composite buttons = Widgets.grid(middle, Math.max(1, choices.length));
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.TOP)
                .indent(0, Widgets.GAP)
                .exclude(choices.length == 0)
                .applyTo(buttons);
        Stream.of(choices).forEach(choice -> Widgets.button(buttons, choice.label(), choice.action()));
        layout.topControl = message;
        stack.layout(true, true);
    }
}
