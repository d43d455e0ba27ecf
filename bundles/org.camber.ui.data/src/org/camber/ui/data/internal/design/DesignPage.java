package org.camber.ui.data.internal.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.design.DesignRequest;
import org.camber.core.model.Options;
import org.camber.core.table.Table;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.sheet.Sheet;
import org.camber.ui.BackgroundComputation;
import org.camber.ui.data.internal.wizards.WizardPages;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.GridField;
import org.camber.ui.widgets.OptionFields;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;

/** Recommends a design, lets the user choose and adjust another, and shows what that gives. */
final class DesignPage extends WizardPage {
    private static final long DELAY_MILLIS = 150;
    private static final int LEFT_WIDTH = 300;
    private static final int MAX_SEED = 9999;

    private final FactorsPage factors;
    private Optional<DesignBrief> brief = Optional.empty();
    private List<DesignBrief.Offer> offers = List.of();
    private Options values = Options.NONE;
    private Optional<DesignBrief.Outcome> planned = Optional.empty();
    private BackgroundComputation planner;
    private Combo choice;
    private Label reason;
    private GridField runs;
    private GridField centre;
    private Spinner replicates;
    private Spinner blocks;
    private Spinner seed;
    private OptionFields options;
    private DesignPreview preview;

    DesignPage(FactorsPage factors) {
        super("design", "Choose a Design", null);
        this.factors = factors;
        setDescription("The first design is the one that Camber recommends.");
        setPageComplete(false);
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = WizardPages.create(parent, 2);
        planner = new BackgroundComputation(page, "Planning an experiment");
        Composite left = Widgets.grid(page, 2);
        GridDataFactory.fillDefaults().hint(LEFT_WIDTH, 470).applyTo(left);
        choice = Widgets.name(Widgets.choice(left, List.of(), index -> choose()), () -> "Design");
        choice.setData("Design");
        reason = Widgets.paragraph(left, "", Colors.MUTED);
        Stream.of(choice, reason).forEach(control -> ((GridData) control.getLayoutData()).horizontalSpan = 2);
        Widgets.caption(left, "&Runs to place");
        runs = new GridField(left, "Runs to place", 60, this::plan);
        runs.control().setMessage("as it needs");
        Widgets.caption(left, "&Centre points");
        centre = new GridField(left, "Centre points", 60, this::plan);
        centre.control().setMessage("as usual");
        Widgets.caption(left, "Re&plicates");
        replicates = Widgets.counter(left, "Replicates", 1, DesignRequest.MOST_RUNS, 1, this::plan);
        Widgets.caption(left, "B&locks");
        blocks = Widgets.counter(left, "Blocks", 1, 100, 1, this::plan);
        Widgets.caption(left, "&Seed of the order");
        seed = Widgets.counter(left, "Seed", 1, MAX_SEED, 1, this::plan);
        options = new OptionFields(left, (name, value) -> {
            values = values.withOrWithout(name, value);
            // The options of a classical design decide its size.
            if (!offers.get(choice.getSelectionIndex()).kind().adapts()) {
                runs.set("");
            }
            plan();
        });
        preview = new DesignPreview(page);
        setControl(page);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            await();
            offers = List.of();
            choice.removeAll();
            reason.setText("");
            setMessage(null);
            Function<Progress, DesignBrief> stated = factors.brief();
            planner.run(
                    progress -> {
                        DesignBrief read = stated.apply(progress);
                        return Map.entry(read, read.offers(progress));
                    },
                    outcome -> {
                        outcome.value().ifPresent(found -> offer(found.getKey(), found.getValue()));
                        outcome.fault().ifPresent(preview::refuse);
                    });
        }
    }

    private void offer(DesignBrief stated, DesignBrief.Offers found) {
        brief = Optional.of(stated);
        offers = found.all();
        setMessage(found.verdict().map(Widgets::literal).orElse(null), found.sufficient() ? INFORMATION : WARNING);
        choice.setItems(offers.stream().map(DesignBrief.Offer::label).toArray(String[]::new));
        choice.select(0);
        choose();
    }

    private void choose() {
        DesignBrief.Offer offer = offers.get(choice.getSelectionIndex());
        replicates.setSelection(offer.request().replicates());
        reason.setText(Widgets.literal(offer.reason()));
        runs.set(offer.request().runs().stream().asDoubleStream().findFirst().orElse(Double.NaN));
        centre.set(offer.request().centrePoints().stream()
                .asDoubleStream()
                .findFirst()
                .orElse(Double.NaN));
        values = offer.request().options();
        // Chosen terms are the model.
        options.show(
                offer.kind().options().stream()
                        .filter(option -> offer.request().terms().isEmpty()
                                || !option.name().equals("model"))
                        .toList(),
                values);
        reason.getParent().layout(true, true);
        plan();
    }

    private void await() {
        planned = Optional.empty();
        setPageComplete(false);
        preview.await();
    }

    private void plan() {
        if (offers.isEmpty()) {
            return;
        }
        await();
        DesignBrief stated = brief.orElseThrow();
        DesignBrief.Offer offer = offers.get(choice.getSelectionIndex());
        DesignRequest base = offer.request();
        Attempt<DesignRequest> request = Attempt.of(() -> base.withRuns(count(runs))
                .withCentrePoints(count(centre))
                .withReplicates(replicates.getSelection())
                .withBlocks(blocks.getSelection())
                .withSeed(seed.getSelection())
                .withOptions(values));
        planner.run(DELAY_MILLIS, progress -> stated.plan(offer.kind(), request.get(), progress), outcome -> {
            planned = outcome.value();
            planned.ifPresent(found -> preview.show(found.design(), found.power(), stated.affordable()));
            outcome.fault().ifPresent(preview::refuse);
            setPageComplete(planned.isPresent());
        });
    }

    private static OptionalInt count(GridField cell) {
        if (!cell.text().matches("\\d{0,6}")) {
            throw new InputException("'" + cell.text() + "' is no number of runs.");
        }
        return cell.text().isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(cell.text()));
    }

    Sheet sheet() {
        return Sheet.of(planned.orElseThrow().design(), offers.get(0).request().region());
    }

    /** The runs for the table that the design adds to. */
    Table additions() {
        DesignBrief.Outcome outcome = planned.orElseThrow();
        return brief.flatMap(DesignBrief::earlier).orElseThrow().additions(outcome.kind(), outcome.design());
    }
}
