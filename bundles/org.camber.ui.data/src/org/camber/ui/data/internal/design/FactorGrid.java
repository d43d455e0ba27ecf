package org.camber.ui.data.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignRequest;
import org.camber.core.model.Factor;
import org.camber.core.shared.text.Phrases;
import org.camber.doe.shared.wording.DesignWording;
import org.camber.ui.widgets.GridField;
import org.camber.ui.widgets.Scroller;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The rows in which factors are entered. There is always a blank one at the end. */
final class FactorGrid {
    private static final int FIRST_ROWS = 4;

    private final List<FactorRow> rows = new ArrayList<>();
    private final Runnable changed;
    private final Scroller scroller;
    private final Composite grid;

    FactorGrid(Composite parent, Runnable changed) {
        this.changed = changed;
        scroller = new Scroller(parent, 0);
        grid = Widgets.wide(Widgets.grid(scroller.body(), 9));
        ((GridLayout) grid.getLayout()).verticalSpacing = 3;
        GridField.headings(
                grid,
                "Factor",
                "Unit",
                "From",
                "To",
                "In steps of",
                "Or levels, as in A,B",
                "Log scale",
                "Hard to change",
                "In a blend");
        grow(FIRST_ROWS);
    }

    Composite control() {
        return scroller.control();
    }

    void setFocus() {
        rows.get(0).name.control().setFocus();
    }

    /** The Tab key goes through all that is typed, and only then through the check boxes. */
    private void grow(int count) {
        while (rows.size() < count) {
            rows.add(new FactorRow(grid, rows.size() + 1, this::edited));
        }
        grid.setTabList(Stream.<Control>concat(
                        rows.stream().flatMap(FactorRow::fields).map(GridField::control),
                        rows.stream().flatMap(row -> Stream.of(row.logarithmic, row.hard, row.component)))
                .toArray(Control[]::new));
        scroller.reflow();
    }

    private void edited() {
        if (!rows.get(rows.size() - 1).isBlank()) {
            grow(rows.size() + 1);
        }
        changed.run();
    }

    private Stream<FactorRow> filled() {
        return rows.stream().filter(row -> !row.isBlank());
    }

    boolean isBlank() {
        return filled().findAny().isEmpty();
    }

    /**
     * The factors.
     *
     * @throws InputException if a row cannot be read
     */
    List<DesignFactor> factors() {
        return filled().map(FactorRow::read).toList();
    }

    List<String> hardToChange() {
        return filled().filter(row -> row.hard.getSelection())
                .map(row -> row.name.text())
                .toList();
    }

    List<String> components() {
        return filled().filter(row -> row.component.getSelection())
                .map(row -> row.name.text())
                .toList();
    }

    /** Shows a request's factors in the place of all others. The listener is not notified. */
    void show(DesignRequest request) {
        grow(request.factors().size() + 1);
        for (int j = 0; j < rows.size(); j++) {
            rows.get(j).clear();
            if (j < request.factors().size()) {
                rows.get(j).show(request.factors().get(j), request);
            }
        }
    }

    /** The fields of one factor. */
    private static final class FactorRow {
        private final GridField name;
        private final GridField unit;
        private final GridField from;
        private final GridField to;
        private final GridField step;
        private final GridField levels;
        private final Button logarithmic;
        private final Button hard;
        private final Button component;

        FactorRow(Composite grid, int number, Runnable changed) {
            BiFunction<String, Integer, GridField> cell =
                    (what, width) -> new GridField(grid, what + " of factor " + number, width, changed);
            name = cell.apply("Name", 130);
            unit = cell.apply("Unit", 50);
            from = cell.apply("Lower end", 60);
            to = cell.apply("Upper end", 60);
            step = cell.apply("Step", 60);
            levels = cell.apply("Levels", 100);
            Widgets.elastic(levels.control());
            logarithmic = check(
                    grid,
                    "Factor " + number + " has a log scale",
                    "Its values are spaced by equal ratios, as in 0.1, 1 and 10.",
                    changed);
            hard = check(
                    grid,
                    "Factor " + number + " is hard to change",
                    "It keeps one setting for several runs in a row.",
                    changed);
            component = check(
                    grid,
                    "Factor " + number + " is part of a blend",
                    "The parts of a blend always add up to the same total.",
                    changed);
        }

        private static Button check(Composite grid, String name, String tip, Runnable changed) {
            Button box = Widgets.name(Widgets.check(grid, "", false, on -> changed.run()), () -> name);
            box.setData(name);
            box.setToolTipText(tip);
            GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).applyTo(box);
            return box;
        }

        Stream<GridField> fields() {
            return Stream.of(name, unit, from, to, step, levels);
        }

        boolean isBlank() {
            return Stream.of(name, from, to, levels)
                    .allMatch(cell -> cell.text().isEmpty());
        }

        void clear() {
            fields().forEach(field -> field.set(""));
            Stream.of(logarithmic, hard, component).forEach(box -> box.setSelection(false));
        }

        void show(DesignFactor factor, DesignRequest request) {
            name.set(factor.name());
            unit.set(factor.unit());
            DesignWording.levels(factor).ifPresentOrElse(levels::set, () -> {
                from.set(factor.range().low());
                to.set(factor.range().high());
                step.set(factor.step() > 0 ? factor.step() : Double.NaN);
            });
            logarithmic.setSelection(factor.logarithmic());
            hard.setSelection(request.hardToChange().contains(factor.name()));
            component.setSelection(request.mixture()
                    .filter(mixture -> mixture.components().contains(factor.name()))
                    .isPresent());
        }

        DesignFactor read() {
            boolean ranged = from.number().isPresent() && to.number().isPresent();
            if (name.text().isEmpty()) {
                throw new InputException("Each factor needs a name.");
            }
            if (ranged != levels.text().isEmpty()) {
                throw new InputException("Give " + name.text() + " either a range, from and to, or levels.");
            }
            if (!ranged) {
                DesignFactor listed = DesignFactor.parse(name.text(), unit.text(), levels.text());
                return listed.withLogarithmic(listed.logarithmic() || logarithmic.getSelection());
            }
            Interval range = Phrases.span(
                    name.text(), from.number().orElseThrow(), to.number().orElseThrow());
            return new DesignFactor(
                    new Factor.Numeric(name.text(), unit.text(), range),
                    step.number().orElse(0),
                    List.of(),
                    logarithmic.getSelection());
        }
    }
}
