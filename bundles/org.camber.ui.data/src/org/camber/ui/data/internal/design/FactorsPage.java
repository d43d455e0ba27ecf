package org.camber.ui.data.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignRequest;
import org.camber.core.model.Factor;
import org.camber.core.shared.text.Phrases;
import org.camber.platform.projects.Projects;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.project.shared.files.Attempt;
import org.camber.ui.data.internal.wizards.WizardPages;
import org.camber.ui.widgets.GridField;
import org.camber.ui.widgets.Scroller;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;

/** Asks what can be set, what is measured, and how many runs can be afforded. */
final class FactorsPage extends WizardPage {
    private static final int USUAL_RUNS = 20;
    private static final int FIRST_ROWS = 4;

    private final List<FactorRow> rows = new ArrayList<>();
    private final List<IFile> tables;
    private Scroller scroller;
    private Composite grid;
    private Text responses;
    private Spinner runs;
    private Text limits;
    private Combo existing;
    private Attempt<DesignRequest> request;

    /** Takes the tables whose runs a design could add to. */
    FactorsPage(List<IFile> tables) {
        super("factors", "Plan an Experiment", null);
        this.tables = tables;
        setDescription("Name what you can set, with its range or its levels, and what you will measure.");
        setPageComplete(false);
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = WizardPages.create(parent, 2);
        scroller = new Scroller(page, 0);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(760, 250)
                .applyTo(scroller.control());
        grid = Widgets.wide(Widgets.grid(scroller.body(), 6));
        ((GridLayout) grid.getLayout()).verticalSpacing = 3;
        GridField.headings(grid, "Factor", "Unit", "From", "To", "In steps of", "Or its levels, with commas between");
        while (rows.size() < FIRST_ROWS) {
            rows.add(new FactorRow(grid, rows.size() + 1, this::changed));
        }
        Widgets.caption(page, "&Responses");
        responses = Widgets.field(page, "as in: hardness [HV], gloss");
        Widgets.caption(page, "Runs you can &afford");
        runs = Widgets.counter(page, "Runs you can afford", 2, DesignRequest.MOST_RUNS, USUAL_RUNS, this::changed);
        Widgets.caption(page, "&Limits on the region");
        limits = Widgets.field(page, "none, or as in: a + 2*b <= 10; a >= b");
        Widgets.caption(page, "Add to the runs &of");
        existing = Widgets.choice(
                page,
                Stream.concat(
                                Stream.of("no table"),
                                tables.stream()
                                        .map(file -> file.getFullPath()
                                                .makeRelative()
                                                .toString()))
                        .toList(),
                index -> changed());
        existing.select(0);
        Stream.of(responses, limits).forEach(field -> field.addListener(SWT.Modify, event -> changed()));
        setControl(page);
    }

    private void changed() {
        if (!rows.get(rows.size() - 1).isBlank()) {
            rows.add(new FactorRow(grid, rows.size() + 1, this::changed));
            scroller.reflow();
        }
        request = Attempt.of(() -> {
            List<DesignFactor> factors = rows.stream()
                    .filter(row -> !row.isBlank())
                    .map(FactorRow::read)
                    .toList();
            List<String> measured = filled(List.of(responses.getText().split(",", -1)));
            if (factors.isEmpty() || measured.isEmpty()) {
                throw new InputException(
                        factors.isEmpty() ? "Name at least one factor." : "Name at least one response.");
            }
            return DesignRequest.of(factors)
                    .withResponses(measured)
                    .withLimits(filled(Phrases.items(limits.getText(), ';')));
        });
        setMessage(request.fault().map(WorkbenchMessages::of).orElse(null), INFORMATION);
        setPageComplete(request.value().isPresent());
    }

    private static List<String> filled(List<String> items) {
        return items.stream().map(String::strip).filter(item -> !item.isEmpty()).toList();
    }

    /** The table whose runs the design adds to. */
    Optional<IFile> augmented() {
        return existing.getSelectionIndex() > 0
                ? Optional.of(tables.get(existing.getSelectionIndex() - 1))
                : Optional.empty();
    }

    int affordable() {
        return runs.getSelection();
    }

    /** What the page says, as work for another thread, since it may read a table. */
    Function<Progress, DesignRequest> request() {
        DesignRequest stated = request.get();
        Optional<IFile> table = augmented();
        return progress -> table.map(file -> stated.withExisting(Projects.files(file)
                        .table(Projects.path(file), progress)
                        .table()))
                .orElse(stated);
    }

    /** The fields of one factor. */
    private static final class FactorRow {
        private final GridField name;
        private final GridField unit;
        private final GridField from;
        private final GridField to;
        private final GridField step;
        private final GridField levels;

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
        }

        boolean isBlank() {
            return Stream.of(name, from, to, levels)
                    .allMatch(cell -> cell.text().isEmpty());
        }

        DesignFactor read() {
            boolean ranged = from.number().isPresent() && to.number().isPresent();
            if (name.text().isEmpty()) {
                throw new InputException("Each factor needs a name.");
            }
            if (ranged != levels.text().isEmpty()) {
                throw new InputException("Give " + name.text() + " either a range, from and to, or levels.");
            }
            return ranged
                    ? new DesignFactor(
                            new Factor.Numeric(
                                    name.text(),
                                    unit.text(),
                                    Phrases.span(
                                            name.text(),
                                            from.number().orElseThrow(),
                                            to.number().orElseThrow())),
                            step.number().orElse(0),
                            List.of(),
                            false)
                    : DesignFactor.parse(name.text(), unit.text(), levels.text());
        }
    }
}
