package org.camber.ui.rules.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.model.Factor;
import org.camber.core.rules.Rule;
import org.camber.core.shared.binding.LevelNames;
import org.camber.core.shared.text.Words;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.FormDialog;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Asks for the order of an input's levels. */
final class OrderDialog extends FormDialog<Rule.Order> {
    private static final int MAX_SHOWN = 10;

    private final List<String> inputs;
    private final List<String> levels;
    private org.eclipse.swt.widgets.List list;
    private Button up;
    private Button down;

    /** Begins with the levels of a stated order that the input has, and then its others. */
    OrderDialog(Shell parent, Factor.Categorical input, Optional<Rule.Order> old) {
        super(parent, "Order of Levels");
        inputs = old.map(Rule::inputs).orElse(List.of(input.name()));
        levels = Stream.concat(
                        old.stream()
                                .flatMap(order -> order.levels().stream())
                                .flatMap(level -> LevelNames.find(level, input.levels(), List.of()).stream()),
                        input.levels().stream())
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
    }

    @Override
    protected void create(Composite grid) {
        GridDataFactory.swtDefaults()
                .span(2, 1)
                .applyTo(Widgets.label(
                        grid,
                        "The levels of " + Words.list(inputs) + ", from the lowest to the highest",
                        Fonts.BODY,
                        Colors.TEXT));
        list = Widgets.name(
                new org.eclipse.swt.widgets.List(grid, SWT.BORDER | SWT.SINGLE | SWT.V_SCROLL), () -> "Levels");
        list.setItems(levels.toArray(String[]::new));
        list.addListener(SWT.Selection, event -> select(list.getSelectionIndex()));
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SWT.DEFAULT, (Math.min(MAX_SHOWN, levels.size()) + 1) * list.getItemHeight())
                .applyTo(list);
        Composite buttons = Widgets.grid(grid, 1);
        GridDataFactory.swtDefaults().align(SWT.FILL, SWT.TOP).applyTo(buttons);
        up = Widgets.wide(Widgets.button(buttons, "Move &Up", () -> move(-1)));
        down = Widgets.wide(Widgets.button(buttons, "Move &Down", () -> move(1)));
        select(0);
    }

    private void select(int index) {
        list.setSelection(index);
        up.setEnabled(index > 0);
        down.setEnabled(index >= 0 && index < levels.size() - 1);
    }

    private void move(int step) {
        int from = list.getSelectionIndex();
        Collections.swap(levels, from, from + step);
        list.setItems(levels.toArray(String[]::new));
        select(from + step);
        list.setFocus();
        changed();
    }

    @Override
    protected Rule.Order read() {
        if (levels.size() < 2) {
            throw new InputException("An order needs two levels or more, and the table has only one.");
        }
        if (levels.stream().anyMatch(level -> level.lines().count() > 1)) {
            throw new InputException("A rule cannot name a level that holds a line break. Change it in the table.");
        }
        return Rule.Order.of(inputs, levels);
    }

    @Override
    protected String describe(Rule.Order read) {
        return read.toString();
    }
}
