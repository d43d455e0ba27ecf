package org.camber.ui.models.internal.goals;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.camber.core.Progress;
import org.camber.core.table.NumberColumn;
import org.camber.doe.NextRuns;
import org.camber.doe.Study;
import org.camber.doe.shared.wording.StudyWording;
import org.camber.platform.projects.Projects;
import org.camber.ui.Editors;
import org.camber.ui.editing.RunsEditor;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.ResultTable;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.ui.IWorkbenchPage;

/** The runs worth making next, which one click adds to the table. */
final class NextRunsPage extends GoalResultPage<NextRuns> {
    private static final int USUAL_RUNS = 4;
    private static final int MAX_RUNS = 50;

    private final IWorkbenchPage workbench;
    private final Spinner count;
    private final Combo purpose;

    NextRunsPage(Composite parent, IWorkbenchPage workbench, Runnable reflow) {
        this(Widgets.wide(Widgets.grid(parent, 3)), parent, workbench, reflow);
    }

    private NextRunsPage(Composite controls, Composite parent, IWorkbenchPage workbench, Runnable reflow) {
        super(parent, "Choosing the next runs", reflow);
        this.workbench = workbench;
        count = Widgets.counter(controls, "Number of runs", 1, MAX_RUNS, USUAL_RUNS, this::askAgain);
        Widgets.caption(controls, "runs, to");
        purpose = Widgets.choice(controls, List.of("learn the most", "advance the goals"), index -> askAgain());
        purpose.select(0);
    }

    @Override
    Optional<String> whyUnavailable(GoalQuery query) {
        return purpose.getSelectionIndex() == 0 || query.hasResponseGoals()
                ? Optional.empty()
                : Optional.of("No response has a goal yet.");
    }

    @Override
    Function<Progress, NextRuns> work(GoalQuery query) {
        int runs = count.getSelection();
        boolean aimed = purpose.getSelectionIndex() == 1;

        return progress -> {
            Study study = new Study(
                    query.assessedModels(progress),
                    query.goals().stream()
                            .filter(goal -> aimed || !query.isAboutAResponse(goal))
                            .toList());
            return table(query)
                    .map(file -> study.suggest(
                            runs,
                            Projects.files(file)
                                    .table(Projects.path(file), progress)
                                    .table(),
                            progress))
                    .orElseGet(() -> study.suggest(runs, progress));
        };
    }

    private static Optional<IFile> table(GoalQuery query) {
        return query.shownModels().get(0).table().filter(IFile::exists);
    }

    @Override
    void show(Composite page, GoalQuery query, NextRuns next) {
        new ResultTable(page, "Next runs", next.table(), NumberColumn::text);
        table(query)
                .ifPresent(file -> Widgets.button(page, Widgets.literal("Add to " + file.getName()), () -> {
                    forget();
                    fill(anew -> Widgets.paragraph(
                            anew, "The runs are in " + file.getName() + ", and count as planned.", Colors.MUTED));
                    if (Editors.open(workbench, file).orElse(null) instanceof RunsEditor editor) {
                        editor.append(next.table());
                    }
                }));
        remarks(page, next.warnings(), StudyWording.notes(next));
    }
}
