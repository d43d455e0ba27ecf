package org.camber.ui.models.internal.views;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.camber.charts.InputSettings;
import org.camber.charts.LabelledModel;
import org.camber.charts.ModelCharts;
import org.camber.core.Progress;
import org.camber.core.fit.Comparison;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Predictions;
import org.camber.core.model.Options;
import org.camber.core.model.Recipe;
import org.camber.platform.jobs.ProgressJob;
import org.camber.platform.projects.ModelAnalyses;
import org.camber.platform.projects.Models;
import org.camber.platform.projects.Projects;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.FitSource;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.files.ResultStatus;
import org.camber.ui.Clipboards;
import org.camber.ui.Editors;
import org.camber.ui.ModelWatches;
import org.camber.ui.Parts;
import org.camber.ui.charts.ChartView;
import org.camber.ui.models.internal.ModelEditor;
import org.camber.ui.models.internal.SharedSettings;
import org.camber.ui.widgets.Banner;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;

/** Fits the selected model's recipe by every method, and shows their errors and verdicts beside their curves. */
public final class ComparisonView extends ChartView {
    public static final String ID = "org.camber.ui.models.comparison";

    private static final int TABLE_WIDTH = 640;

    /** A comparison, with what it was made from. */
    private record Made(FitSource source, Comparison comparison) {}

    private final Map<IFile, Made> made = new HashMap<>();
    private final AxisChoice axes = new AxisChoice("Over");
    private Composite owner;
    private ModelWatches watches;
    private Optional<IFile> file = Optional.empty();
    private Optional<ProgressJob> running = Optional.empty();
    private Optional<String> fault = Optional.empty();
    private Optional<Made> shown = Optional.empty();
    private MethodList list;
    private Button adopt;

    @Override
    protected int sideWidth() {
        return TABLE_WIDTH;
    }

    @Override
    protected void follow(Composite parent) {
        owner = parent;
        watches = new ModelWatches(parent, this::refresh);
        ModelSelection.of(getSite().getPage()).follow(parent, this::refresh);
        SharedSettings.follow(parent, this::refresh);
        parent.addListener(SWT.Dispose, event -> running.ifPresent(ProgressJob::cancel));
    }

    @Override
    protected void update() {
        Optional<IFile> now = ModelSelection.of(getSite().getPage()).models().stream()
                .findFirst()
                .filter(IFile::exists);
        if (!now.equals(file)) {
            stop();
            file = now;
        }
        watches.set(file.stream().toList(), ModelAnalyses.Depth.DISPUTES);
        Optional<FitSource> source =
                file.flatMap(model -> Models.state(model).status()).flatMap(ResultStatus::source);
        Optional<Made> found = file.map(made::get)
                .filter(last -> source.filter(current -> asksTheSame(current, last.source()))
                        .isPresent());
        if (running.isPresent()) {
            return;
        }
        if (found.isEmpty() || found.get().comparison().fitted().isEmpty()) {
            showPrompt(source, found);
            return;
        }
        if (!found.equals(shown)) {
            shown = found;
            rebuildSide(this::controls);
        }
        draw();
    }

    /** Taking over one of the methods changes the recipe, but not the comparison. */
    private static boolean asksTheSame(FitSource now, FitSource then) {
        Recipe recipe = then.recipe();
        return now.stamp().equals(then.stamp())
                && now.recipe()
                        .withMethod(recipe.method())
                        .withOptions(recipe.options())
                        .equals(recipe)
                && (now.recipe().options().equals(recipe.options())
                        || now.recipe().options().equals(Options.NONE));
    }

    private void showPrompt(Optional<FitSource> source, Optional<Made> failed) {
        if (source.isEmpty()) {
            showMessage(file.flatMap(ShownModel::caveat)
                    .orElse("Open or select a model with a recipe, to compare all methods on its runs."));
            return;
        }
        Optional<String> trouble = fault.or(() -> failed.map(last -> WorkbenchMessages.of(
                ((Comparison.Failed) last.comparison().entries().get(0)).reason())));
        showMessage(
                trouble.orElse("See what your rules buy: fit " + ModelSelection.name(file.orElseThrow())
                        + " by every method, and judge all of them on the same runs that they have not seen."),
                new Banner.Choice("Compare Methods", this::compare));
    }

    private void compare() {
        refresh();
        if (file.isEmpty()
                || running.isPresent()
                || !Editors.saveSources(getSite().getPage(), file.get())) {
            return;
        }
        IFile model = file.get();
        ProgressJob job = new ProgressJob("Comparing methods for " + ModelSelection.name(model)) {
            @Override
            protected void run(Progress progress) {
                Attempt<Made> outcome = attempt(() -> compare(model, progress));
                Widgets.later(owner, () -> ended(this, outcome));
            }

            @Override
            protected void cancelled() {
                Widgets.later(owner, () -> ended(this, new Attempt<>(Optional.empty(), Optional.empty())));
            }
        };
        running = Optional.of(job);
        showMessage(
                "Fitting and cross-validating " + ModelSelection.name(model) + " by each method…",
                new Banner.Choice("Cancel", job::cancel));
        job.schedule();
    }

    /** The recipe's options are those of its own method. The others keep their defaults. */
    private static Made compare(IFile model, Progress progress) {
        Project files = Projects.files(model);
        FitSource source = files.source(Projects.path(model), progress);
        Recipe recipe = source.recipe();
        Options own = new Options(recipe.options().values().entrySet().stream()
                .collect(Collectors.toMap(option -> recipe.method() + "." + option.getKey(), Map.Entry::getValue)));
        return new Made(
                source,
                new Fitter(Projects.catalog())
                        .compare(
                                files.tableOf(Projects.path(model), recipe, progress),
                                recipe.withOptions(own),
                                List.of(),
                                progress));
    }

    private void ended(ProgressJob job, Attempt<Made> outcome) {
        if (running.equals(Optional.of(job))) {
            running = Optional.empty();
            outcome.value().ifPresent(found -> made.put(file.orElseThrow(), found));
            fault = outcome.fault().map(WorkbenchMessages::of);
            refresh();
        }
    }

    private void stop() {
        running.ifPresent(ProgressJob::cancel);
        running = Optional.empty();
        fault = Optional.empty();
    }

    private void controls(Composite side) {
        Comparison comparison = shown.orElseThrow().comparison();
        list = new MethodList(side, comparison, () -> {
            adopt.setEnabled(list.hasOneSelected());
            draw();
        });
        Composite row = Widgets.wide(Widgets.grid(side, 3));
        axes.controls(row, comparison.fitted().get(0).model().domain(), this::draw);
        adopt = Widgets.button(row, "Use This Method", this::adopt);
        adopt.setEnabled(false);
        adopt.setToolTipText("Put the selected method into the model's recipe");
        Widgets.button(row, "Copy Table", () -> Clipboards.put(list.text()));
    }

    private void adopt() {
        String method = list.selected().get(0).method();
        Recipe compared = shown.orElseThrow().source().recipe();
        if (Editors.open(getSite().getPage(), file.orElseThrow()).orElse(null) instanceof ModelEditor editor) {
            editor.whenLoaded(() -> editor.edit(
                    "Choose Method",
                    recipe -> recipe.withMethod(
                            method, method.equals(compared.method()) ? compared.options() : Options.NONE)));
        }
    }

    private void draw() {
        List<LabelledModel> models = list.selected().stream()
                .map(fitted -> new LabelledModel(MethodList.label(fitted), fitted.model()))
                .toList();
        Supplier<List<String>> names =
                axes.of(shown.orElseThrow().comparison().fitted().get(0).model());
        InputSettings settings = SharedSettings.of(file.orElseThrow().getProject());
        show(() -> ModelCharts.curve(models, settings, names.get(), Predictions.Band.MEAN), "");
    }

    @Override
    public void set(InputSettings settings) {
        file.ifPresent(model -> SharedSettings.set(model.getProject(), settings));
    }

    @Override
    protected Optional<IFile> table() {
        return file.filter(IFile::exists).flatMap(ShownModel::of).flatMap(ShownModel::table);
    }

    /** Model > Compare Methods. */
    public static final class Compare extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) throws ExecutionException {
            if (Parts.show(
                                    HandlerUtil.getActiveWorkbenchWindowChecked(event)
                                            .getActivePage(),
                                    ID,
                                    IWorkbenchPage.VIEW_ACTIVATE)
                            .orElse(null)
                    instanceof ComparisonView view) {
                view.compare();
            }
            return null;
        }
    }
}
