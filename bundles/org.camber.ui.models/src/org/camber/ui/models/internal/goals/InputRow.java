package org.camber.ui.models.internal.goals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.model.Factor;
import org.camber.core.shared.text.Numbers;
import org.camber.doe.Goal;
import org.camber.ui.widgets.GridField;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** What an input may be: held at a value, kept within limits, or set only in steps or to some values; and how it wanders in production. */
final class InputRow implements GoalRow {
    private static final int HELD = 0;
    private static final int STEP = 1;
    private static final int VARIES = 2;
    private static final int LEAST = 3;
    private static final int MOST = 4;

    private static final int VALUES = 5;

    /** The columns that the box of an uncontrolled input takes. */
    private static final int WIDE = 2;

    private final Factor input;
    private final Optional<Combo> level;
    private final List<GridField> cells;
    private final Button uncontrolled;

    static void headings(Composite grid) {
        GoalColumn.headings(
                grid,
                "Input",
                GoalColumn.HELD,
                GoalColumn.STEP,
                GoalColumn.VARIES,
                GoalColumn.LEAST,
                GoalColumn.MOST,
                GoalColumn.VALUES,
                GoalColumn.UNCONTROLLED);
    }

    InputRow(Composite grid, Factor input, Consumer<GoalRow> changed) {
        this.input = input;
        GoalColumn.name(grid, input);
        if (input instanceof Factor.Categorical factor) {
            level = Optional.of(Widgets.name(
                    Widgets.choice(
                            grid,
                            Stream.concat(Stream.of("free"), factor.levels().stream())
                                    .toList(),
                            index -> changed.accept(this)),
                    input::name));
            // The levels' names get the room of the fields that only numbers need.
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .span(COLUMNS - 1 - WIDE, 1)
                    .hint(1, SWT.DEFAULT)
                    .applyTo(level.get());
            GoalColumn.HELD.explain(level.get());
            cells = List.of();
        } else {
            level = Optional.empty();
            BiFunction<GoalColumn, String, GridField> cell =
                    (column, what) -> column.field(grid, what + " of " + name(), () -> changed.accept(this));
            cells = List.of(
                    cell.apply(GoalColumn.HELD, "Fixed value"),
                    cell.apply(GoalColumn.STEP, "Step"),
                    cell.apply(GoalColumn.VARIES, "Variation"),
                    cell.apply(GoalColumn.LEAST, "Minimum"),
                    cell.apply(GoalColumn.MOST, "Maximum"),
                    cell.apply(GoalColumn.VALUES, "Values"));
            cells.get(LEAST).control().setMessage(Numbers.exact(input.range().low()));
            cells.get(MOST).control().setMessage(Numbers.exact(input.range().high()));
        }
        uncontrolled = Widgets.name(
                Widgets.check(grid, "", false, checked -> {
                    enable();
                    changed.accept(this);
                }),
                () -> name() + " cannot be controlled");
        uncontrolled.setData(name() + " cannot be controlled");
        GoalColumn.UNCONTROLLED.explain(uncontrolled);
        GridDataFactory.swtDefaults().span(WIDE, 1).applyTo(uncontrolled);
        enable();
    }

    /** An uncontrolled input has no setting to hold or to miss. */
    private void enable() {
        boolean controlled = !uncontrolled.getSelection();
        level.ifPresent(choice -> choice.setEnabled(controlled));
        if (level.isEmpty()) {
            Stream.of(HELD, VARIES).forEach(cell -> cells.get(cell).control().setEnabled(controlled));
            cells.get(HELD).control().setMessage(controlled ? "free" : "");
        }
    }

    @Override
    public String name() {
        return input.name();
    }

    @Override
    public List<Goal> read() {
        List<Goal> goals = new ArrayList<>();
        if (level.isPresent()) {
            level.filter(choice -> choice.getEnabled() && choice.getSelectionIndex() > 0)
                    .ifPresent(choice -> goals.add(new Goal.Fix(name(), choice.getText())));
        } else {
            cells.get(HELD).number().ifPresent(value -> goals.add(new Goal.Fix(name(), Numbers.exact(value))));
            cells.get(STEP).number().ifPresent(step -> goals.add(new Goal.Step(name(), step)));
            Optional.of(cells.get(VALUES).numbers())
                    .filter(values -> !values.isEmpty())
                    .ifPresent(values -> goals.add(Goal.Values.of(name(), values)));
            GoalRow.limit(name(), cells.get(LEAST), cells.get(MOST)).ifPresent(goals::add);
            cells.get(VARIES).number().stream()
                    .filter(deviation -> deviation != 0)
                    .forEach(deviation -> goals.add(Goal.Varies.by(name(), deviation)));
        }
        if (uncontrolled.getSelection()) {
            goals.add(Goal.Uncontrolled.of(name()));
        }
        return goals;
    }

    @Override
    public void show(List<Goal> goals) {
        uncontrolled.setSelection(goals.stream().anyMatch(Goal.Uncontrolled.class::isInstance));
        enable();
        String held = goals.stream()
                .filter(Goal.Fix.class::isInstance)
                .map(goal -> ((Goal.Fix) goal).value())
                .findFirst()
                .orElse("");
        if (input instanceof Factor.Categorical factor) {
            level.orElseThrow().select(factor.indexOf(held).orElse(-1) + 1);
            return;
        }
        cells.get(HELD).set(held);
        cells.get(VARIES)
                .set(goals.stream()
                        .filter(Goal.Varies.class::isInstance)
                        .mapToDouble(goal -> ((Goal.Varies) goal).deviation())
                        .findFirst()
                        .orElse(Double.NaN));
        cells.get(STEP)
                .set(goals.stream()
                        .filter(Goal.Step.class::isInstance)
                        .mapToDouble(goal -> ((Goal.Step) goal).step())
                        .findFirst()
                        .orElse(Double.NaN));
        cells.get(VALUES)
                .set(goals.stream()
                        .filter(Goal.Values.class::isInstance)
                        .limit(1)
                        .flatMap(goal -> ((Goal.Values) goal).values().stream())
                        .map(Numbers::exact)
                        .collect(Collectors.joining("; ")));
        GoalRow.showLimit(goals, cells.get(LEAST), cells.get(MOST));
    }
}
