package org.camber.ui.models.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.fit.Predictions;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Response;
import org.camber.core.model.ResponseKind;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.runs.KeptRuns;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.Quantities;
import org.camber.core.shared.wording.RegionWording;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.doe.Optimum;
import org.camber.doe.shared.wording.StudyWording;
import org.camber.io.shared.table.CellEntries;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.GridField;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A model's prediction at the shared settings, which can be typed here. */
final class PredictionPanel {

    private static final double USUAL_SHARE = 90;

    private final IProject project;
    private final Model model;
    private final Label value;
    private final Label interval;
    private final Label warning;
    private final GridField share;
    private final Label reached;
    private final Runnable reflow;

    PredictionPanel(Composite parent, IProject project, Model model, Runnable reflow) {
        this.project = project;
        this.model = model;
        this.reflow = reflow;
        Composite section = Widgets.section(parent, "Prediction", 1);
        ((GridLayout) section.getLayout()).verticalSpacing = 2;
        value = Widgets.elastic(Widgets.label(section, "", Fonts.TITLE, Colors.ACCENT));
        interval = Widgets.paragraph(section, "", Colors.MUTED);
        warning = Widgets.paragraph(section, "", Colors.WARNING);
        Composite grid = Widgets.wide(Widgets.grid(section, 2));
        ((GridLayout) grid.getLayout()).verticalSpacing = 4;
        ((GridLayout) grid.getLayout()).marginTop = 4;
        new SettingFields(project, List.of(model.domain()), grid, 18);
        Composite row = Widgets.wide(Widgets.grid(section, 2));
        ((GridLayout) row.getLayout()).marginTop = 4;
        share = new GridField(row, "Share of runs", 28, this::show);
        share.set(USUAL_SHARE);
        share.control().setToolTipText("For a life, 90 gives the time that nine parts in ten survive");
        reached = Widgets.elastic(Widgets.paragraph(row, "", Colors.MUTED));
        Widgets.show(row, model.uncertainty().isPresent() && KeptRuns.kind(model) != ResponseKind.PROPORTION);
        SharedSettings.follow(section, this::show);
        show();
    }

    private void show() {
        Domain domain = model.domain();
        double[] point = SharedSettings.of(project).point(domain);
        Table row = Table.of(IntStream.range(0, point.length)
                .mapToObj(j -> domain.input(j) instanceof Factor.Categorical factor
                        ? new TextColumn(factor.name(), "", List.of(factor.describe(point[j])))
                        : new NumberColumn(domain.input(j).name(), "", point[j]))
                .map(Column.class::cast)
                .toList());
        boolean banded = model.uncertainty().isPresent();
        List<Column> results = (banded
                        ? Predictions.of(model, row, Predictions.Band.NEW_RUN, Optimum.LEVEL)
                        : Predictions.of(model, row))
                .table()
                .columns();
        double[] figures = results.stream()
                .skip(point.length)
                .mapToDouble(column -> ((NumberColumn) column).value(0))
                .toArray();
        Response response = domain.response();
        value.setText(Widgets.literal(Quantities.amount(response, figures[0]) + Quantities.unit(response)));
        interval.setText(
                banded
                        ? Quantities.interval(response, figures[1], figures[2]) + " for " + StudyWording.NEW_RUNS
                        : "This method gives no interval.");
        if (banded && KeptRuns.kind(model) != ResponseKind.PROPORTION) {
            showReached(row);
        }
        List<String> outside = IntStream.range(0, point.length)
                .filter(j -> !domain.input(j).range().contains(point[j]))
                .mapToObj(j -> domain.input(j).name())
                .toList();
        String caution = outside.isEmpty()
                ? FeasibleRegion.of(domain)
                        .brokenBy(point)
                        .map(broken -> "Outside the domain: " + RegionWording.breach(domain.region(), broken)
                                + ". No rule is promised there.")
                        .orElse("")
                : "Outside the domain in " + Words.list(outside) + ". No rule is promised there.";
        if (!warning.getText().equals(Widgets.literal(caution)) || warning.getVisible() == caution.isEmpty()) {
            warning.setText(Widgets.literal(caution));
            Widgets.show(warning, !caution.isEmpty());
            reflow.run();
        }
    }

    /** The quantile that the typed share of single runs reaches. */
    private void showReached(Table row) {
        double percent = CellEntries.typed(share.text());
        if (!(percent > 0 && percent < 100)) {
            reached.setText("%: type from 1 to 99");
            return;
        }
        List<Column> columns = Predictions.of(model, row, List.of((100 - percent) / 100))
                .table()
                .columns();
        double least = ((NumberColumn) columns.get(columns.size() - 1)).value(0);
        reached.setText("% of runs reach " + Quantities.amount(model.domain().response(), least));
    }
}
