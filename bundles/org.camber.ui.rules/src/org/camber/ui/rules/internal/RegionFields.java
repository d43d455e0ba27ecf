package org.camber.ui.rules.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.camber.core.model.Factor;
import org.camber.core.rules.Condition;
import org.camber.core.shared.text.Numbers;
import org.camber.project.shared.files.ColumnRole;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** The fields that narrow a rule to a part of the domain: limits for each input of numbers, a level for each other. */
final class RegionFields {
    private static final int MAX_SHOWN = 6;

    private final List<Supplier<Optional<Condition>>> readers = new ArrayList<>();

    RegionFields(Composite parent, RuleColumns ruleColumns, List<Condition> where, Runnable changed) {
        GridDataFactory.swtDefaults()
                .span(2, 1)
                .indent(0, Widgets.GAP)
                .applyTo(Widgets.label(parent, "Only where (leave empty for everywhere)", Fonts.STRONG, Colors.TEXT));
        List<Factor> inputs = ruleColumns.with(ColumnRole.INPUT);
        Composite grid = parent;
        Optional<ScrolledComposite> frame =
                inputs.size() > MAX_SHOWN ? Optional.of(new ScrolledComposite(parent, SWT.V_SCROLL)) : Optional.empty();
        if (frame.isPresent()) {
            grid = Widgets.grid(frame.get(), 2);
        }
        for (Factor input : inputs) {
            add(
                    grid,
                    input,
                    where.stream()
                            .filter(condition ->
                                    ruleColumns.resolve(condition.name()).equals(input.name()))
                            .findFirst(),
                    changed);
        }
        if (frame.isPresent()) {
            grid.pack();
            frame.get().setContent(grid);
            frame.get().setExpandHorizontal(true);
            frame.get().setShowFocusedControl(true);
            GridDataFactory.fillDefaults()
                    .span(2, 1)
                    .hint(SWT.DEFAULT, grid.getSize().y * MAX_SHOWN / inputs.size())
                    .applyTo(frame.get());
        }
    }

    private void add(Composite grid, Factor input, Optional<Condition> stated, Runnable changed) {
        Widgets.label(grid, input.label(), Fonts.BODY, Colors.TEXT);
        if (input instanceof Factor.Categorical factor) {
            Combo level = Widgets.choice(
                    grid,
                    Stream.concat(Stream.of("any"), factor.levels().stream()).toList(),
                    index -> changed.run());
            level.select(stated.map(condition -> factor.levels()
                                    .indexOf(((Condition.OneOf) condition)
                                            .levels()
                                            .get(0)))
                            .orElse(-1)
                    + 1);
            readers.add(() -> level.getSelectionIndex() > 0
                    ? Optional.of(new Condition.OneOf(input.name(), List.of(level.getText())))
                    : Optional.empty());
        } else {
            IntervalFields limits = new IntervalFields(
                    grid,
                    input.name(),
                    Numbers.exact(input.range().low()),
                    Numbers.exact(input.range().high()),
                    changed);
            stated.ifPresent(condition -> limits.show(((Condition.Within) condition).limits()));
            readers.add(() -> limits.read().map(interval -> new Condition.Within(input.name(), interval, false, "")));
        }
    }

    /** Whether these fields can hold all of some conditions. */
    static boolean canShow(List<Condition> where, RuleColumns ruleColumns) {
        return where.stream()
                                .map(condition -> ruleColumns.resolve(condition.name()))
                                .distinct()
                                .count()
                        == where.size()
                && where.stream()
                        .allMatch(condition -> ruleColumns
                                .find(condition.name())
                                .filter(ruleColumns.with(ColumnRole.INPUT)::contains)
                                .filter(input -> input instanceof Factor.Categorical factor
                                        ? condition instanceof Condition.OneOf one
                                                && one.levels().size() == 1
                                                && factor.levels().containsAll(one.levels())
                                        : condition instanceof Condition.Within)
                                .isPresent());
    }

    List<Condition> read() {
        return readers.stream().flatMap(reader -> reader.get().stream()).toList();
    }
}
