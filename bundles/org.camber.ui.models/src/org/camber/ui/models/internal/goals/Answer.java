package org.camber.ui.models.internal.goals;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.camber.core.Progress;
import org.camber.platform.internal.Advice;
import org.camber.ui.internal.Background;
import org.camber.ui.internal.look.Tone;
import org.camber.ui.internal.look.Widgets;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;

/** A page that answers an inquiry. It works in the background, and never shows the answer to an earlier one. */
abstract class Answer<T> {
    private static final long TYPING_PAUSE_MILLIS = 300;

    private final Composite body;
    private final Background worker;
    private final Runnable reflow;
    private Optional<Inquiry> asked = Optional.empty();

    Answer(Composite parent, String work, Runnable reflow) {
        this.reflow = reflow;
        body = Widgets.wide(Widgets.grid(parent, 1));
        worker = new Background(body, work);
    }

    /** Why there is nothing to work out, if so. */
    abstract Optional<String> lack(Inquiry inquiry);

    /** Takes what the work needs from the page, and returns that work. */
    abstract Function<Progress, T> work(Inquiry inquiry);

    abstract void show(Composite page, Inquiry inquiry, T answer);

    final void ask(Inquiry inquiry) {
        if (asked.filter(inquiry::asksTheSameAs).isEmpty()) {
            asked = Optional.of(inquiry);
            askAgain();
        }
    }

    final void askAgain() {
        asked.ifPresent(inquiry -> {
            worker.cancel();
            fill(page -> Widgets.paragraph(page, lack(inquiry).orElse("Searching…"), Tone.MUTED));
            if (lack(inquiry).isEmpty()) {
                worker.run(
                        TYPING_PAUSE_MILLIS,
                        work(inquiry),
                        outcome -> fill(page -> {
                            outcome.value().ifPresent(answer -> show(page, inquiry, answer));
                            outcome.fault()
                                    .ifPresent(fault -> Widgets.remark(page, Advice.of(fault.getMessage()), Tone.BAD));
                        }));
            }
        });
    }

    /** Forgets the last inquiry, so that the next is answered anew. */
    final void forget() {
        asked = Optional.empty();
        worker.cancel();
    }

    final void fill(Consumer<Composite> filler) {
        Widgets.clear(body);
        filler.accept(body);
        reflow.run();
    }

    static void remarks(Composite page, List<String> warnings, List<String> notes) {
        warnings.forEach(warning -> Widgets.remark(page, Advice.of(warning), Tone.WARNING));
        notes.forEach(note -> Widgets.paragraph(page, Advice.of(note), Tone.MUTED));
    }

    static Composite figures(Composite page, int columns) {
        Composite grid = Widgets.wide(Widgets.grid(page, columns));
        ((GridLayout) grid.getLayout()).verticalSpacing = 2;
        ((GridLayout) grid.getLayout()).horizontalSpacing = Widgets.MARGIN;
        return grid;
    }
}
