package org.camber.ui.models.internal.goals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.model.Response;
import org.camber.core.shared.text.Phrases;
import org.camber.doe.Goal;
import org.camber.ui.models.internal.views.ShownModel;
import org.camber.ui.widgets.GridField;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** What a response should be: high, low or at a target, within limits, and steady. */
final class ResponseRow implements GoalRow {

    private static final List<String> AIMS = List.of("no aim", "maximise", "minimise", "target");
    private static final int TARGET = 3;

    private final Response response;
    private final Combo aim;
    private final GridField target;
    private final GridField tolerance;
    private final GridField least;
    private final GridField most;
    private final GridField from;
    private final GridField to;
    private final GridField weight;
    private final Button steady;
    /** The form has no field for these two, and keeps what the file says. */
    private double shape = 1;

    private double steadyWeight = 1;

    static void headings(Composite grid) {
        GoalColumn.headings(
                grid,
                "Response",
                GoalColumn.AIM,
                GoalColumn.TARGET,
                GoalColumn.WITHIN,
                GoalColumn.LEAST,
                GoalColumn.MOST,
                GoalColumn.SCORE_FROM,
                GoalColumn.SCORE_TO,
                GoalColumn.WEIGHT,
                GoalColumn.STEADY);
    }

    ResponseRow(Composite grid, ShownModel shownModel, Consumer<GoalRow> changed) {
        response = shownModel.model().domain().response();
        GoalColumn.name(grid, response)
                .setToolTipText(Widgets.literal(
                        response.label() + ", by " + shownModel.file().getName()));
        aim = Widgets.name(
                Widgets.choice(grid, AIMS, index -> {
                    enable();
                    changed.accept(this);
                }),
                () -> "Aim for " + name());
        aim.setData("Aim for " + name());
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(aim);
        GoalColumn.AIM.explain(aim);
        BiFunction<GoalColumn, String, GridField> cell =
                (column, what) -> column.field(grid, what + " of " + name(), () -> changed.accept(this));
        target = cell.apply(GoalColumn.TARGET, "Target");
        tolerance = cell.apply(GoalColumn.WITHIN, "Tolerance");
        least = cell.apply(GoalColumn.LEAST, "Minimum");
        most = cell.apply(GoalColumn.MOST, "Maximum");
        from = cell.apply(GoalColumn.SCORE_FROM, "Lower end of the score");
        to = cell.apply(GoalColumn.SCORE_TO, "Upper end of the score");
        weight = cell.apply(GoalColumn.WEIGHT, "Weight");
        steady = Widgets.name(
                Widgets.check(grid, "", false, checked -> changed.accept(this)), () -> "Keep " + name() + " steady");
        steady.setData("Keep " + name() + " steady");
        GoalColumn.STEADY.explain(steady);
        GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).applyTo(steady);

        enable();
    }

    private void enable() {
        int chosen = aim.getSelectionIndex();
        Stream.of(target, tolerance).forEach(cell -> cell.control().setEnabled(chosen == TARGET));
        Stream.of(from, to, weight).forEach(cell -> cell.control().setEnabled(chosen > 0));
        weight.control().setMessage(chosen > 0 ? "1" : "");
        tolerance.control().setMessage(chosen == TARGET ? "1 %" : "");
    }

    @Override
    public String name() {
        return response.name();
    }

    @Override
    public List<Goal> read() {
        if (from.number().isPresent() != to.number().isPresent()) {
            throw new InputException("Give both ends of the score of " + name() + ", or neither.");
        }
        Goal.Desirability rating = new Goal.Desirability(
                from.number().stream()
                        .mapToObj(low -> Phrases.span(name(), low, to.number().orElseThrow()))
                        .findFirst(),
                weight.number().orElse(1),
                shape);
        Stream<Goal> aimed = switch (aim.getSelectionIndex()) {
            case 1 -> Stream.of(new Goal.Maximize(name(), rating));
            case 2 -> Stream.of(new Goal.Minimize(name(), rating));
            case TARGET ->
                Stream.of(new Goal.Target(
                        name(),
                        target.number().orElseThrow(() -> new InputException("Type the target of " + name() + ".")),
                        tolerance.number(),
                        rating));
            default -> Stream.empty();
        };
        List<Goal> goals = new ArrayList<>(aimed.toList());
        GoalRow.limit(name(), least, most).ifPresent(goals::add);
        if (steady.getSelection()) {
            goals.add(Goal.Steady.of(name()).withWeight(steadyWeight));
        }
        return goals;
    }

    @Override
    public void show(List<Goal> goals) {
        Goal.Desirability rating = Goal.Desirability.DEFAULT;
        aim.select(0);
        steady.setSelection(false);
        steadyWeight = 1;
        Stream.of(target, tolerance).forEach(cell -> cell.set(""));
        for (Goal goal : goals) {
            if (goal instanceof Goal.Maximize more) {
                aim.select(1);
                rating = more.desirability();
            } else if (goal instanceof Goal.Minimize less) {
                aim.select(2);
                rating = less.desirability();
            } else if (goal instanceof Goal.Target hit) {
                aim.select(TARGET);
                rating = hit.desirability();
                target.set(hit.value());
                tolerance.set(hit.tolerance().orElse(Double.NaN));
            } else if (goal instanceof Goal.Steady even) {
                steady.setSelection(true);
                steadyWeight = even.weight();
            }
        }
        from.set(rating.ends().map(Interval::low).orElse(Double.NaN));
        to.set(rating.ends().map(Interval::high).orElse(Double.NaN));
        weight.set(rating.weight() == 1 ? Double.NaN : rating.weight());
        shape = rating.shape();
        GoalRow.showLimit(goals, least, most);
        enable();
    }
}
