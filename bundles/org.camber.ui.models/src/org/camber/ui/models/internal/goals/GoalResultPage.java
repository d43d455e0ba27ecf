package org.camber.ui.models.internal.goals;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.camber.core.Progress;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.ui.BackgroundComputation;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Widgets;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;

/** A page that answers an inquiry. It works in the background, and never shows the answer to an earlier one. */
abstract class GoalResultPage<T> {
    private static final long TYPING_PAUSE_MILLIS = 300;

    private final Composite body;
    private final BackgroundComputation worker;
    private final Runnable reflow;
    private Optional<GoalQuery> asked = Optional.empty();

    GoalResultPage(Composite parent, String work, Runnable reflow) {
        this.reflow = reflow;
        body = Widgets.wide(Widgets.grid(parent, 1));
        worker = new BackgroundComputation(body, work);
    }

    /** Why there is nothing to work out, if so. */
    abstract Optional<String> lack(GoalQuery inquiry);

    /** Takes what the work needs from the page, and returns that work. */
    abstract Function<Progress, T> work(GoalQuery inquiry);

    abstract void show(Composite page, GoalQuery inquiry, T answer);

    final void ask(GoalQuery inquiry) {
        if (asked.filter(inquiry::asksTheSameAs).isEmpty()) {
            asked = Optional.of(inquiry);
            askAgain();
        }
    }

    final void askAgain() {
        asked.ifPresent(inquiry -> {
            worker.cancel();
            fill(page -> Widgets.paragraph(page, lack(inquiry).orElse("Searching…"), Colors.MUTED));
            if (lack(inquiry).isEmpty()) {
                worker.run(
                        TYPING_PAUSE_MILLIS,
                        work(inquiry),
                        outcome -> fill(page -> {
                            outcome.value().ifPresent(answer -> show(page, inquiry, answer));
                            outcome.fault()
                                    .ifPresent(fault -> Widgets.remark(page, WorkbenchMessages.of(fault), Colors.BAD));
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
        warnings.forEach(warning -> Widgets.remark(page, warning, Colors.WARNING));
        notes.forEach(note -> Widgets.paragraph(page, note, Colors.MUTED));
    }

    static Composite figures(Composite page, int columns) {
        Composite grid = Widgets.wide(Widgets.grid(page, columns));
        ((GridLayout) grid.getLayout()).verticalSpacing = 2;
        ((GridLayout) grid.getLayout()).horizontalSpacing = Widgets.MARGIN;
        return grid;
    }
}
