package org.camber.ui.rules.internal;

import java.util.ArrayList;
import java.util.List;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The strip below the curves: a hint, or a question with its answers. Its height stays, so that the curves stand still. */
final class QuestionBar {
    private static final int LINES = 3;
    private static final int PADDING = 5;

    /** A button, with what it will do in a sentence. */
    record Answer(String label, String effect, Runnable action) {}

    private final Composite bar;
    private final Label text;
    private final List<Button> buttons = new ArrayList<>();
    private List<Answer> answers = List.of();

    QuestionBar(Composite parent) {
        bar = Widgets.panel(parent, 3, Colors.PANEL, 10, PADDING);
        text = Widgets.paragraph(bar, "", Colors.TEXT);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, true)
                .hint(1, SWT.DEFAULT)
                .applyTo(text);
        for (int i = 0; i < 2; i++) {
            int index = i;
            buttons.add(
                    Widgets.button(bar, "", () -> answers.get(index).action().run()));
        }
        GC gc = new GC(text);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, LINES * gc.getFontMetrics().getHeight() + 2 * PADDING)
                .applyTo(bar);
        gc.dispose();
    }

    /** Shows a message with up to two answers. */
    void show(Colors color, String message, List<Answer> offered) {
        answers = offered;
        Widgets.fill(bar, color.background());
        Widgets.tint(text, color == Colors.MUTED ? Colors.MUTED : Colors.TEXT);
        // A list of indented lines becomes one sentence.
        text.setText(Widgets.literal(message.replaceAll("(?<=[:.])\n\\s*", " ")
                .replaceAll("\n +", "; ")
                .replace("\n", ". ")));
        text.setToolTipText(Widgets.literal(message));
        for (int i = 0; i < buttons.size(); i++) {
            Widgets.show(buttons.get(i), i < offered.size());
            if (i < offered.size()) {
                buttons.get(i).setText(Widgets.literal(offered.get(i).label()));
                buttons.get(i).setToolTipText(Widgets.literal(offered.get(i).effect()));
            }
        }
        bar.layout(true);
    }
}
