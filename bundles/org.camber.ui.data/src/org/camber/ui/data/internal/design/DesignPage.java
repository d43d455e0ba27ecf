package org.camber.ui.data.internal.design;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.design.DesignKind;
import org.camber.core.design.DesignRequest;
import org.camber.core.model.Options;
import org.camber.doe.Design;
import org.camber.doe.Designer;
import org.camber.doe.Goal;
import org.camber.platform.projects.Projects;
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

    /** A design to choose. One that is not proposed takes more runs than can be afforded, or comes from a plug-in. */
    private record Offer(DesignKind kind, DesignRequest request, String label, String reason) {}

    private final FactorsPage factors;
    private final Designer designer = new Designer(Projects.catalog());
    private List<Offer> offers = List.of();
    private Options values = Options.NONE;
    private Optional<Design> design = Optional.empty();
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
        replicates = Widgets.counter(left, "Replicates", 1, 100, 1, this::plan);
        Widgets.caption(left, "B&locks");
        blocks = Widgets.counter(left, "Blocks", 1, 100, 1, this::plan);
        Widgets.caption(left, "&Seed of the order");
        seed = Widgets.counter(left, "Seed", 1, MAX_SEED, 1, this::plan);
        options = new OptionFields(left, (name, value) -> {
            values = values.withOrWithout(name, value);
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
            Function<Progress, DesignRequest> request = factors.request();
            int affordable = factors.affordable();
            planner.run(progress -> offers(request.apply(progress), affordable), outcome -> {
                offers = outcome.value().orElse(List.of());
                choice.setItems(offers.stream().map(Offer::label).toArray(String[]::new));
                choice.select(0);
                reason.setText("");
                outcome.fault().ifPresentOrElse(preview::refuse, this::choose);
            });
        }
    }

    private List<Offer> offers(DesignRequest request, int affordable) {
        List<Designer.Proposal> proposals = designer.recommend(request, affordable);
        return Stream.concat(
                        proposals.stream()
                                .map(proposal -> new Offer(
                                        proposal.kind(),
                                        proposal.request(),
                                        proposal.kind().label() + ", " + proposal.runs() + " runs",
                                        proposal.reason())),
                        Projects.catalog().designs().stream()
                                .filter(kind -> proposals.stream()
                                        .noneMatch(
                                                proposal -> proposal.kind().id().equals(kind.id())))
                                .map(kind -> new Offer(kind, request, kind.label(), kind.description())))
                .toList();
    }

    private void choose() {
        Offer offer = offers.get(choice.getSelectionIndex());
        reason.setText(Widgets.literal(offer.reason()));
        runs.set(offer.request().runs().stream().asDoubleStream().findFirst().orElse(Double.NaN));
        centre.set(offer.request().centrePoints().stream()
                .asDoubleStream()
                .findFirst()
                .orElse(Double.NaN));
        values = offer.request().options();
        options.show(offer.kind().options(), values);
        reason.getParent().layout(true, true);
        plan();
    }

    private void await() {
        design = Optional.empty();
        setPageComplete(false);
        preview.await();
    }

    private void plan() {
        if (offers.isEmpty()) {
            return;
        }
        await();
        Offer offer = offers.get(choice.getSelectionIndex());
        DesignRequest base = offer.request();
        Attempt<DesignRequest> request = Attempt.of(() -> base.withRuns(count(runs))
                .withCentrePoints(count(centre))
                .withReplicates(replicates.getSelection())
                .withBlocks(blocks.getSelection())
                .withSeed(seed.getSelection())
                .withOptions(values));
        planner.run(DELAY_MILLIS, progress -> designer.plan(offer.kind().id(), request.get(), progress), outcome -> {
            design = outcome.value();
            design.ifPresent(found -> preview.show(found, factors.affordable()));
            outcome.fault().ifPresent(preview::refuse);
            setPageComplete(design.isPresent());
        });
    }

    private static OptionalInt count(GridField cell) {
        if (!cell.text().matches("\\d{0,6}")) {
            throw new InputException("'" + cell.text() + "' is no number of runs.");
        }
        return cell.text().isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(cell.text()));
    }

    Sheet sheet() {
        return Sheet.of(design.orElseThrow(), offers.get(0).request().region());
    }

    /** The factors' steps and the region's limits, which best settings and next runs should keep to as well. */
    List<Goal> goals() {
        DesignRequest request = offers.get(0).request();
        return Stream.<Goal>concat(
                        request.factors().stream()
                                .filter(factor -> factor.step() > 0)
                                .map(factor -> new Goal.Step(factor.name(), factor.step())),
                        request.limits().stream().map(limit -> new Goal.Sum(limit.text())))
                .toList();
    }
}
