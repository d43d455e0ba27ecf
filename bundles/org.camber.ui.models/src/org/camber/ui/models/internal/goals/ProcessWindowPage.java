package org.camber.ui.models.internal.goals;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.camber.charts.ProcessWindow;
import org.camber.core.Progress;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.shared.wording.QualityWording;
import org.camber.doe.Goal;
import org.camber.doe.Study;
import org.camber.doe.Window;
import org.camber.doe.shared.wording.StudyWording;
import org.camber.ui.Parts;
import org.camber.ui.models.internal.SharedSettings;
import org.camber.ui.models.internal.views.ContourView;
import org.camber.ui.widgets.Badge;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.Widgets;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;

/** A large box of settings in which the models keep all limits. The contour chart shows it too. */
final class ProcessWindowPage extends GoalResultPage<ProcessWindowPage.Found> {
    record Found(Study study, Optional<Window> window, ProcessWindow shown, List<String> warnings) {}

    private final IWorkbenchPage workbench;

    ProcessWindowPage(Composite parent, IWorkbenchPage workbench, Runnable reflow) {
        super(parent, "Searching for a process window", reflow);
        this.workbench = workbench;
    }

    @Override
    Optional<String> whyUnavailable(GoalQuery query) {
        SharedSettings.setWindow(query.project(), ProcessWindow.NONE);
        if (!query.whole()) {
            return Optional.of("A goal cannot be read, and it may be a limit. Mend it, and the window shows here.");
        }
        return query.goals().stream()
                        .filter(query::isAboutAResponse)
                        .anyMatch(goal -> goal instanceof Goal.Limit || goal instanceof Goal.Target)
                ? Optional.empty()
                : Optional.of("Give a response a limit or a target, and a box of settings that keeps it shows here.");
    }

    @Override
    Function<Progress, Found> work(GoalQuery query) {
        return progress -> {
            List<Model> models = query.assessedModels(progress);
            Study study = new Study(models, query.goals());
            Optional<Window> window = study.limits().isEmpty() ? Optional.empty() : study.window(progress);
            return new Found(
                    study,
                    window,
                    ProcessWindow.of(query.models(), study, window),
                    models.stream()
                            .flatMap(model -> QualityWording.repeated(model).stream())
                            .toList());
        };
    }

    @Override
    void show(Composite page, GoalQuery query, Found found) {
        SharedSettings.setWindow(query.project(), found.shown());
        if (found.window().isEmpty()) {
            Widgets.remark(
                    page,
                    found.shown().limits().isEmpty()
                            ? "A target with a rating sets no limit. Give it a tolerance too."
                            : StudyWording.noWindow(found.study()),
                    Colors.WARNING);
            return;
        }
        Window window = found.window().get();
        Composite head = Widgets.wide(Widgets.grid(page, 3));
        new Badge(head).show(window.verdict().word(), Colors.of(window.verdict()));
        Widgets.elastic(Widgets.label(head, StudyWording.size(window), Fonts.BODY, Colors.MUTED));
        Widgets.link(head, "Show in the contour chart", () -> {
            SharedSettings.set(query.project(), found.shown().middle(SharedSettings.of(query.project())));
            Parts.show(workbench, ContourView.ID, IWorkbenchPage.VIEW_VISIBLE);
        });
        Composite grid = figures(page, 2);
        for (int j = 0; j < window.box().size(); j++) {
            Factor input = found.study().inputs().get(j);
            GoalColumn.name(grid, input);
            Widgets.label(grid, StudyWording.side(input, window, j), Fonts.STRONG, Colors.TEXT);
        }
        remarks(page, found.warnings(), List.of());
        List<String> verdict = List.of(StudyWording.verdict(window));
        boolean proved = window.verdict().isProved();
        remarks(page, proved ? List.of() : verdict, proved ? verdict : List.of());
        remarks(page, List.of(), window.remarks());
    }
}
