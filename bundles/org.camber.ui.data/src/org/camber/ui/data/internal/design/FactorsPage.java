package org.camber.ui.data.internal.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignRequest;
import org.camber.core.model.Mixture;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Phrases;
import org.camber.doe.EffectSize;
import org.camber.platform.projects.Projects;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.sheet.TablePlan;
import org.camber.ui.BackgroundComputation;
import org.camber.ui.data.internal.wizards.WizardPages;
import org.camber.ui.widgets.GridField;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;

/** Asks what can be set, what is measured, and how many runs can be afforded. A question shows only once it applies. */
final class FactorsPage extends WizardPage {
    private static final int USUAL_RUNS = 20;
    private static final int NUMBER_WIDTH = 80;

    private final List<IFile> tables;
    private BackgroundComputation reader;
    private FactorGrid factors;
    private Combo existing;
    private Text responses;
    private Spinner runs;
    private GridField settings;
    private GridField total;
    private GridField change;
    private GridField noise;
    private GridField plotNoise;
    private Text limits;
    private Text forbidden;
    private Text terms;
    private Attempt<DesignBrief> brief;

    /** Whether the factors on show are a table's, so that those of another may replace them. */
    private boolean fromTable;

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
        reader = new BackgroundComputation(page, "Reading a table's factors");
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
                index -> chooseTable());
        existing.select(0);
        factors = new FactorGrid(page, () -> {
            fromTable = false;
            changed();
        });
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(880, 210)
                .applyTo(factors.control());
        Widgets.caption(page, "&Responses");
        responses = Widgets.field(page, "as in: hardness [HV], gloss");
        Widgets.caption(page, "Runs you can &afford");
        Composite budget = Widgets.wide(Widgets.grid(page, 5));
        runs = Widgets.counter(budget, "Runs you can afford", 2, DesignRequest.MOST_RUNS, USUAL_RUNS, this::changed);
        settings = number(
                budget,
                "Hard changes you can afford",
                "as needed",
                "How often you can set the factors that are hard to change.");
        total = number(budget, "The blend adds up to", "", "The sum of its parts, such as 1 or 100.");
        Widgets.caption(page, "A &change that matters");
        Composite sizes = Widgets.wide(Widgets.grid(page, 5));
        change = new GridField(sizes, "A change that matters", NUMBER_WIDTH, this::changed);
        change.control().setMessage("optional");
        change.control()
                .setToolTipText(
                        "The smallest change of a response that you would not want to miss, in its unit. Camber tells your chance to find it.");
        noise = number(sizes, "Scatter of repeated runs", "", "Their standard deviation, in the same unit.");
        plotNoise = number(
                sizes,
                "Scatter that a hard change adds",
                "the same",
                "The standard deviation of the shift that each new setting brings.");
        Widgets.caption(page, "&Limits on the region");
        limits = Widgets.field(page, "none, or as in: a + 2*b <= 10; a >= b");
        Widgets.caption(page, "Never run &together");
        forbidden = Widgets.field(
                page, "nothing, or as in: tool = \"A\" and coolant = \"dry\"; tool = \"B\" and speed > 150");
        Widgets.caption(page, "&Effects to estimate");
        terms = Widgets.field(page, "as many as the runs allow, or as in: a + b + a*b + a^2");
        Stream.of(responses, limits, forbidden, terms)
                .forEach(field -> field.addListener(SWT.Modify, event -> changed()));
        showWhatApplies();
        setControl(page);
    }

    /** A field after its caption, in a grid of their own, so that both can be hidden together. */
    private GridField number(Composite row, String caption, String hint, String tip) {
        Composite pair = Widgets.grid(row, 2);
        GridDataFactory.swtDefaults().indent(2 * Widgets.GAP, 0).applyTo(pair);
        Widgets.caption(pair, caption);
        GridField field = new GridField(pair, caption, NUMBER_WIDTH, this::changed);
        field.control().setMessage(hint);
        field.control().setToolTipText(tip);
        return field;
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible && factors.isBlank()) {
            // A dialog that opens gives the focus to its first field.
            Widgets.later(getControl(), factors::setFocus);
        }
    }

    private void showWhatApplies() {
        boolean hard = !factors.hardToChange().isEmpty();
        Map.of(
                        settings,
                        hard,
                        total,
                        !factors.components().isEmpty(),
                        plotNoise,
                        hard && !change.text().isEmpty())
                .forEach((field, applies) -> Widgets.show(field.control().getParent(), applies));
        existing.getParent().layout(true, true);
    }

    /** A table gives its factors, unless some have been typed. */
    private void chooseTable() {
        reader.cancel();
        responses.setEnabled(augmented().isEmpty());
        changed();
        augmented().filter(file -> fromTable || factors.isBlank()).ifPresent(file -> {
            setPageComplete(false);
            reader.run(
                    progress -> {
                        TablePlan table = read(file, progress);
                        return Map.entry(table.request(), table.sheet().names(ColumnRole.RESPONSE));
                    },
                    outcome -> {
                        outcome.value().ifPresent(found -> show(found.getKey(), found.getValue()));
                        changed();
                        outcome.fault().ifPresent(fault -> setMessage(WorkbenchMessages.of(fault), WARNING));
                    });
        });
    }

    private static TablePlan read(IFile file, Progress progress) {
        return TablePlan.of(Projects.files(file).table(Projects.path(file), progress), List.of());
    }

    private void show(DesignRequest request, List<String> measured) {
        factors.show(request);
        fromTable = true;
        total.set(request.mixture().map(Mixture::total).orElse(Double.NaN));
        responses.setText(String.join(", ", measured));
        limits.setText(String.join("; ", request.region().limits()));
        forbidden.setText(String.join("; ", request.forbidden()));
    }

    private void changed() {
        showWhatApplies();
        brief = Attempt.of(() -> new DesignBrief(request(), runs.getSelection(), effect(), Optional.empty()));
        setMessage(brief.fault().map(WorkbenchMessages::of).orElse(null), INFORMATION);
        setPageComplete(brief.value().isPresent());
    }

    private DesignRequest request() {
        List<DesignFactor> stated = factors.factors();
        // Runs that go into a table are measured as its others are.
        List<String> measured = augmented().isPresent()
                ? List.of()
                : filled(List.of(responses.getText().split(",", -1)));
        if (stated.isEmpty() || (measured.isEmpty() && augmented().isEmpty())) {
            throw new InputException(stated.isEmpty() ? "Name at least one factor." : "Name at least one response.");
        }
        DesignRequest request = DesignRequest.of(stated)
                .withResponses(measured)
                .withLimits(filled(Phrases.items(limits.getText(), ';')))
                .withForbidden(filled(Phrases.items(forbidden.getText(), ';')))
                .withHardToChange(factors.hardToChange());
        if (!request.hardToChange().isEmpty() && !settings.text().isEmpty()) {
            if (!settings.text().matches("0*([2-9]|[1-9]\\d{1,5})")) {
                throw new InputException("The hard changes must be a whole number, and 2 at least.");
            }
            request = request.withWholePlots(Integer.parseInt(settings.text()));
        }
        if (!factors.components().isEmpty()) {
            double usual = Components.usualTotal(factors.components(), stated);
            total.control().setMessage(Numbers.exact(usual));
            request = request.withMixture(
                    Mixture.of(factors.components(), total.number().orElse(usual)));
        }
        return terms.getText().isBlank() ? request : request.withTerms(terms.getText());
    }

    private Optional<EffectSize> effect() {
        if (change.number().isEmpty()) {
            return Optional.empty();
        }
        EffectSize effect = EffectSize.of(
                change.number().getAsDouble(),
                noise.number()
                        .orElseThrow(
                                () -> new InputException(
                                        "Also give the scatter of repeated runs: their standard deviation, in the unit of the change. A guess will do.")));
        OptionalDouble added = factors.hardToChange().isEmpty() ? OptionalDouble.empty() : plotNoise.number();
        return Optional.of(added.isPresent() ? effect.withWholePlotNoise(added.getAsDouble()) : effect);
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

    /** What the page says, as work for another thread, since it may read a table. */
    Function<Progress, DesignBrief> brief() {
        DesignBrief stated = brief.get();
        Optional<IFile> file = augmented();
        return progress -> file.map(found -> read(found, progress))
                .map(table -> new DesignBrief(
                        stated.request().withExisting(table.sheet().table()),
                        stated.affordable(),
                        stated.effect(),
                        Optional.of(table)))
                .orElse(stated);
    }
}
