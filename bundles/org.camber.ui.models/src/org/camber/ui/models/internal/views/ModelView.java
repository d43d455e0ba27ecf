package org.camber.ui.models.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.camber.charts.Chart;
import org.camber.charts.InputSettings;
import org.camber.core.model.Domain;
import org.camber.core.model.Model;
import org.camber.core.shared.text.Words;
import org.camber.platform.projects.ModelAnalyses;
import org.camber.platform.projects.ModelStatus;
import org.camber.platform.projects.Models;
import org.camber.ui.ModelWatches;
import org.camber.ui.charts.ChartView;
import org.camber.ui.explorer.FitHandlers;
import org.camber.ui.models.internal.SettingFields;
import org.camber.ui.models.internal.SharedSettings;
import org.camber.ui.widgets.Banner;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;

/** A chart of the models in focus, at the shared settings. A model that is not up to date gets a sentence. */
public abstract class ModelView extends ChartView {
    private ModelWatches watches;
    private List<ShownModel> shownModels = List.of();
    private List<?> builtFrom = List.of();
    private List<?> drawnFrom = List.of();

    /** Whether the view shows all models in focus, and not only the first. */
    protected boolean showsSeveral() {
        return false;
    }

    protected boolean offersLogAxes() {
        return true;
    }

    protected ModelAnalyses.Depth depth() {
        return ModelAnalyses.Depth.DISPUTES;
    }

    /** Fills the column beside the chart. */
    protected abstract void controls(Composite side);

    /** What the controls depend on. They are made anew when it changes. */
    protected List<?> controlled() {
        return List.of(
                project(),
                domains().stream()
                        .map(domain -> List.of(domain.inputs(), domain.region()))
                        .distinct()
                        .toList());
    }

    /** Takes what the chart needs from the view, and returns what builds it in another thread. */
    protected abstract Supplier<Chart> chart(InputSettings settings);

    protected final List<ShownModel> shownModels() {
        return shownModels;
    }

    /** The first model. */
    protected final Model model() {
        return shownModels.get(0).model();
    }

    protected final IProject project() {
        return shownModels.get(0).file().getProject();
    }

    private List<Domain> domains() {
        return shownModels.stream()
                .map(shownModel -> shownModel.model().domain())
                .toList();
    }

    /** Adds a field for each input's setting. */
    protected final void settingFields(Composite side) {
        Composite grid = Widgets.wide(Widgets.grid(side, 2));
        ((GridLayout) grid.getLayout()).verticalSpacing = 3;
        new SettingFields(project(), domains(), grid, 11);
    }

    @Override
    protected void follow(Composite owner) {
        watches = new ModelWatches(owner, this::refresh);
        ModelSelection.of(getSite().getPage()).follow(owner, this::refresh);
        SharedSettings.follow(owner, this::refresh);
    }

    @Override
    protected final void update() {
        ModelSelection focus = ModelSelection.of(getSite().getPage());
        List<IFile> files = focus.models().stream()
                .limit(showsSeveral() ? Integer.MAX_VALUE : 1)
                .filter(IFile::exists)
                .toList();
        watches.set(files, depth());
        shownModels =
                files.stream().flatMap(file -> ShownModel.of(file).stream()).toList();
        List<String> caveats =
                files.stream().flatMap(file -> ShownModel.caveat(file).stream()).toList();
        if (shownModels.isEmpty()) {
            drawnFrom = List.of();
            explain(files, caveats);
            return;
        }
        if (!controlled().equals(builtFrom)) {
            builtFrom = controlled();
            rebuildSide(side -> {
                focus.chooser(side, showsSeveral());
                controls(side);
                if (offersLogAxes()) {
                    logAxesField(side);
                }
            });
        }
        InputSettings settings = SharedSettings.of(project());
        List<?> now = List.of(
                shownModels.stream()
                        .map(shownModel ->
                                List.of(shownModel.model(), shownModel.state().analyses()))
                        .toList(),
                settings,
                SharedSettings.window(project()),
                caveats);
        if (!now.equals(drawnFrom)) {
            drawnFrom = now;
            show(
                    chart(settings),
                    caveats.isEmpty()
                            ? ""
                            : Words.shortened(caveats.get(0).lines().findFirst().orElseThrow(), 130)
                                    + (caveats.size() > 1 ? "  (and " + (caveats.size() - 1) + " more)" : ""));
        }
    }

    private void explain(List<IFile> files, List<String> caveats) {
        if (caveats.isEmpty()) {
            showMessage("Open or select a model to see it here. File > New > Model makes one.");
        } else if (Set.of(ModelStatus.STALE, ModelStatus.UNFITTED)
                .contains(Models.state(files.get(0)).modelStatus())) {
            showMessage(
                    caveats.get(0),
                    new Banner.Choice(
                            "Fit Now",
                            () -> files.forEach(
                                    file -> FitHandlers.fit(getSite().getPage(), file))));
        } else {
            showMessage(caveats.get(0));
        }
    }

    /** Draws the chart anew, after a control has changed. */
    protected final void redraw() {
        drawnFrom = List.of();
        refresh();
    }

    @Override
    protected final void hidden() {
        watches.set(List.of(), depth());
    }

    @Override
    protected final Optional<IFile> table() {
        return shownModels.stream()
                .findFirst()
                .filter(shownModel -> shownModel.file().exists())
                .flatMap(ShownModel::table);
    }

    @Override
    public final void set(InputSettings settings) {
        if (!shownModels.isEmpty()) {
            SharedSettings.set(project(), settings);
        }
    }
}
