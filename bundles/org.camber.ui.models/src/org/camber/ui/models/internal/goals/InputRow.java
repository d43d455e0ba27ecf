package org.camber.ui.models.internal.goals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.model.Factor;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;
import org.camber.doe.Goal;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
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

    /** The columns of the list of values, and as many for the box of an uncontrolled input. */
    private static final int WIDE = 2;

    private final Factor input;
    private final Optional<Combo> level;
    private final List<GridField> cells;
    private final Button uncontrolled;

    static void headings(Composite grid) {
        GridField.headings(grid, "Input", "Held at", "In steps of", "Varies by", "At least", "At most");
        Stream.of("One of", "Uncontrolled")
                .forEach(title -> GridDataFactory.swtDefaults()
                        .span(WIDE, 1)
                        .applyTo(Widgets.label(grid, title, Fonts.SMALL, Colors.MUTED)));
    }

    InputRow(Composite grid, Factor input, Consumer<GoalRow> changed) {
        this.input = input;
        Widgets.label(grid, Words.abridged(input.label(), 16), Fonts.BODY, Colors.TEXT)
                .setToolTipText(Widgets.literal(input.label()));
        if (input instanceof Factor.Categorical factor) {
            level = Optional.of(Widgets.name(
                    Widgets.choice(
                            grid,
                            Stream.concat(Stream.of("free"), factor.levels().stream())
                                    .toList(),
                            index -> changed.accept(this)),
                    input::name));
            GridDataFactory.fillDefaults().hint(1, SWT.DEFAULT).applyTo(level.get());
            cells = List.of();
            GridDataFactory.swtDefaults()
                    .span(COLUMNS - 2 - WIDE, 1)
                    .applyTo(Widgets.label(grid, "", Fonts.BODY, Colors.TEXT));
        } else {
            level = Optional.empty();
            cells = Stream.of("Fixed value", "Step", "Variation", "Minimum", "Maximum", "Values")
                    .map(what ->
                            new GridField(grid, what + " of " + name(), ResponseRow.WIDTH, () -> changed.accept(this)))
                    .toList();
            GridDataFactory.fillDefaults()
                    .span(WIDE, 1)
                    .hint(1, SWT.DEFAULT)
                    .applyTo(cells.get(VALUES).control());
            cells.get(VALUES).control().setToolTipText("The only values that it can take, as in 0.25; 0.4; 0.6");
            cells.get(STEP).control().setToolTipText("1 for whole numbers");
            cells.get(VARIES)
                    .control()
                    .setToolTipText("The standard deviation with which it misses its setting in production");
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
        uncontrolled.setToolTipText("It was set in the experiment, but in production it takes any of its values");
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
