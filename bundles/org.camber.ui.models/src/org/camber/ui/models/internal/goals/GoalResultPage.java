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

/** A page that answers a query. It works in the background, and never shows the answer to an earlier one. */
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
    abstract Optional<String> whyUnavailable(GoalQuery query);

    /** Takes what the work needs from the page, and returns that work. */
    abstract Function<Progress, T> work(GoalQuery query);

    abstract void show(Composite page, GoalQuery query, T answer);

    final void ask(GoalQuery query) {
        if (asked.filter(query::asksTheSameAs).isEmpty()) {
            asked = Optional.of(query);
            askAgain();
        }
    }

    final void askAgain() {
        asked.ifPresent(query -> {
            worker.cancel();
            fill(page -> Widgets.paragraph(page, whyUnavailable(query).orElse("Searching…"), Colors.MUTED));
            if (whyUnavailable(query).isEmpty()) {
                worker.run(
                        TYPING_PAUSE_MILLIS,
                        work(query),
                        outcome -> fill(page -> {
                            outcome.value().ifPresent(answer -> show(page, query, answer));
                            outcome.fault()
                                    .ifPresent(fault -> Widgets.remark(page, WorkbenchMessages.of(fault), Colors.BAD));
                        }));
            }
        });
    }

    /** Forgets the last query, so that the next is answered anew. */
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
