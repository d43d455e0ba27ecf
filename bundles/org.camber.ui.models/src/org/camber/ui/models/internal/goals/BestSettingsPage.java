package org.camber.ui.models.internal.goals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.charts.ProductionCharts;
import org.camber.core.Progress;
import org.camber.core.model.Factor;
import org.camber.core.model.Response;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Numbers;
import org.camber.core.table.Named;
import org.camber.core.table.Table;
import org.camber.doe.Optimum;
import org.camber.doe.Study;
import org.camber.doe.shared.wording.GoalStatus;
import org.camber.doe.shared.wording.StudyWording;
import org.camber.io.shared.table.CellEntries;
import org.camber.ui.Clipboards;
import org.camber.ui.charts.ChartCanvas;
import org.camber.ui.widgets.Badge;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.ResultTable;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The optimum and its alternatives. All charts are set to the one that is shown. */
final class BestSettingsPage extends GoalResultPage<BestSettingsPage.Found> {

    private static final int HISTOGRAM_HEIGHT = 200;

    record Found(Study study, Optimum optimum) {
        List<Factor> inputs() {
            return study.inputs();
        }
    }

    BestSettingsPage(Composite parent, Runnable reflow) {
        super(parent, "Searching for the best settings", reflow);
    }

    @Override
    Optional<String> whyUnavailable(GoalQuery query) {
        return query.hasResponseGoals()
                ? Optional.empty()
                : Optional.of("Give a response an aim or a limit, and the best settings show here.");
    }

    @Override
    Function<Progress, Found> work(GoalQuery query) {
        return progress -> {
            Study study = query.study(progress);
            return new Found(study, study.optimize(progress));
        };
    }

    @Override
    void show(Composite page, GoalQuery query, Found found) {
        show(page, query, found, 0);
    }

    private void show(Composite page, GoalQuery query, Found found, int index) {
        Study study = found.study();
        Optimum optimum = found.optimum();
        List<Optimum.Solution> all = new ArrayList<>(List.of(optimum.best()));
        all.addAll(optimum.alternatives());
        optimum.amongRuns().ifPresent(all::add);
        Optimum.Solution solution = all.get(index);
        query.moveTo(found.inputs(), solution.settings());
        Composite head = Widgets.wide(Widgets.grid(page, optimum.alternatives().size() + 3));
        GoalStatus status = GoalStatus.of(solution.outcomes());
        Optional<String> doubt = (index == 0 && optimum.amongRuns().isPresent()
                        ? Optional.of("Outside the runs")
                        : Optional.of("Provisional").filter(word -> optimum.isProvisional()))
                .filter(word -> status == GoalStatus.MET);
        new Badge(head).show(doubt.orElse(status.summary()), doubt.isPresent() ? Colors.WARNING : color(status));
        Widgets.elastic(Widgets.label(
                        head, "score " + StudyWording.desirability(solution.desirability()), Fonts.BODY, Colors.MUTED))
                .setToolTipText("How well the aims are met together, from 0 to 1: their desirability");
        int ranked = 1 + optimum.alternatives().size();
        for (int i = 0; i < ranked; i++) {
            int other = i;
            String name = i == 0 ? "Best" : "No. " + (i + 1);
            if (i == index && all.size() > 1) {
                Widgets.label(head, name, Fonts.STRONG, Colors.TEXT);
            } else {
                Widgets.link(
                        head, all.size() > 1 ? name : "Go there", () -> fill(anew -> show(anew, query, found, other)));
            }
        }
        if (index == ranked) {
            Widgets.label(page, StudyWording.AMONG_RUNS, Fonts.STRONG, Colors.TEXT);
        } else if (optimum.amongRuns().isPresent()) {
            Widgets.link(page, StudyWording.AMONG_RUNS, () -> fill(anew -> show(anew, query, found, ranked)));
        }
        Composite grid = figures(page, 3);
        for (int j = 0; j < found.inputs().size(); j++) {
            Factor input = found.inputs().get(j);
            if (!study.isUncontrolled(j)) {
                row(grid, input, StudyWording.setting(study, solution, j), Colors.TEXT, "");
            }
        }
        solution.predictions().forEach(prediction -> predicted(grid, study, prediction, solution.outcomes()));
        StudyWording.shareWithinLimits(solution).ifPresent(share -> Widgets.paragraph(page, share, Colors.TEXT));
        remarks(page, index == 0 ? optimum.warnings() : List.of(), List.of());
        if (study.isOfProduction()) {
            ChartCanvas histogram = new ChartCanvas(page, new ChartCanvas.Gestures() {});
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(1, HISTOGRAM_HEIGHT * ((solution.predictions().size() + 1) / 2))
                    .applyTo(histogram.control());
            histogram.show(() -> ProductionCharts.histogram(study, solution.settings(), Progress.NONE));
        }
        remarks(page, List.of(), optimum.notes());
        if (optimum.isProvisional()) {
            settlingRuns(page, found);
        }
    }

    private static void settlingRuns(Composite page, Found found) {
        Table runs = Table.of(Points.columns(
                found.inputs(),
                found.optimum().settlingRuns().stream().map(Points::array).toList()));
        Composite section = Widgets.section(page, StudyWording.SETTLING_RUNS, 1);
        new ResultTable(section, StudyWording.SETTLING_RUNS, runs, (column, row) -> Numbers.exact(column.value(row)));
        Widgets.link(
                section,
                "Copy these runs",
                () -> Clipboards.put(CellEntries.join(runs, true, CellEntries.localMark())));
    }

    private static void predicted(
            Composite grid, Study study, Optimum.Prediction prediction, List<Optimum.Outcome> outcomes) {
        Response response = prediction.response();

        List<Optimum.Outcome> own = outcomes.stream()
                .filter(outcome -> outcome.goal().name().equals(response.name()))
                .toList();
        Stream<String> chances = own.stream().flatMap(outcome -> StudyWording.chance(study, outcome).stream());
        Stream<String> scatter = study.isOfProduction()
                ? Stream.of(StudyWording.SPREAD + " " + StudyWording.spread(prediction))
                : StudyWording.interval(prediction).stream();
        String detail = Stream.concat(scatter, chances).collect(Collectors.joining(";  "));
        row(grid, response, StudyWording.value(prediction), color(GoalStatus.of(own)), detail)
                .setToolTipText(
                        detail.isEmpty()
                                ? null
                                : (study.isOfProduction()
                                                ? "The standard deviation of the parts"
                                                : "Where " + StudyWording.intervalName(study) + " fall")
                                        + ", and how many keep the limit");
    }

    private static Colors color(GoalStatus status) {
        return status == GoalStatus.MET ? Colors.GOOD : Colors.WARNING;
    }

    /** Returns the label of the detail. */
    private static Label row(Composite grid, Named quantity, String value, Colors color, String detail) {
        GoalColumn.name(grid, quantity);
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .applyTo(Widgets.label(grid, value, Fonts.STRONG, color));
        return Widgets.paragraph(grid, detail, Colors.MUTED);
    }
}
