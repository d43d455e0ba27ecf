package org.camber.ui.models.internal.goals;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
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
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** What an input may be: held at a value, kept within limits, or set only in steps. */
final class InputRow implements GoalRow {
    private static final int COLUMNS = 9;

    private final Factor input;
    private final Optional<Combo> level;
    private final List<GridField> cells;

    static void headings(Composite grid) {
        GridField.headings(grid, "Input", "Held at", "In steps of", "", "At least", "At most", "", "", "");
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
            skip(grid, COLUMNS - 2);
            return;
        }
        level = Optional.empty();
        Function<String, GridField> cell =
                what -> new GridField(grid, what + " of " + name(), ResponseRow.WIDTH, () -> changed.accept(this));
        GridField held = cell.apply("Fixed value");
        GridField step = cell.apply("Step");
        skip(grid, 1);
        cells = List.of(held, step, cell.apply("Minimum"), cell.apply("Maximum"));
        skip(grid, 3);
        held.control().setMessage("free");
        step.control().setToolTipText("1 for whole numbers");
        cells.get(2).control().setMessage(Numbers.exact(input.range().low()));
        cells.get(3).control().setMessage(Numbers.exact(input.range().high()));
    }

    private static void skip(Composite grid, int columns) {
        GridDataFactory.swtDefaults().span(columns, 1).applyTo(Widgets.label(grid, "", Fonts.BODY, Colors.TEXT));
    }

    @Override
    public String name() {
        return input.name();
    }

    @Override
    public List<Goal> read() {
        if (level.isPresent()) {
            return level.get().getSelectionIndex() > 0
                    ? List.of(new Goal.Fix(name(), level.get().getText()))
                    : List.of();
        }
        return Stream.of(
                        cells.get(0).number().stream()
                                .<Goal>mapToObj(value -> new Goal.Fix(name(), Numbers.exact(value))),
                        cells.get(1).number().stream().<Goal>mapToObj(step -> new Goal.Step(name(), step)),
                        GoalRow.limit(name(), cells.get(2), cells.get(3)).stream())
                .flatMap(goals -> goals)
                .toList();
    }

    @Override
    public void show(List<Goal> goals) {
        String held = goals.stream()
                .filter(Goal.Fix.class::isInstance)
                .map(goal -> ((Goal.Fix) goal).value())
                .findFirst()
                .orElse("");
        if (input instanceof Factor.Categorical factor) {
            level.orElseThrow().select(factor.indexOf(held).orElse(-1) + 1);
            return;
        }
        cells.get(0).set(held);
        cells.get(1)
                .set(goals.stream()
                        .filter(Goal.Step.class::isInstance)
                        .mapToDouble(goal -> ((Goal.Step) goal).step())
                        .findFirst()
                        .orElse(Double.NaN));
        GoalRow.showLimit(goals, cells.get(2), cells.get(3));
    }
}
