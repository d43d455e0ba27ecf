package org.camber.ui.data.internal.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.charts.DataCharts;
import org.camber.charts.DesignCharts;
import org.camber.charts.ModelCharts;
import org.camber.core.InputException;
import org.camber.core.model.Region;
import org.camber.core.shared.text.Words;
import org.camber.doe.Design;
import org.camber.doe.Power;
import org.camber.doe.shared.wording.DesignWording;
import org.camber.doe.shared.wording.PowerWording;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.project.shared.sheet.Sheet;
import org.camber.ui.charts.ChartCanvas;
import org.camber.ui.data.internal.grid.SheetGrid;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.PageOrMessage;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Shows a design: its runs, its points, the correlations and power of its terms, and its figures. */
final class DesignPreview {
    private final PageOrMessage pageOrMessage;
    private final Label summary;
    private final SheetGrid grid;
    private final ChartCanvas points;
    private final CorrelationMap correlations;
    private final ChartCanvas curves;
    private final Text remarks;

    DesignPreview(Composite parent) {
        pageOrMessage = new PageOrMessage(parent);
        GridDataFactory.fillDefaults().grab(true, true).hint(640, 1).applyTo(pageOrMessage.control());
        summary = Widgets.paragraph(
                Widgets.wide(Widgets.panel(pageOrMessage.page(), 1, Colors.PAGE, Widgets.GAP, 6)), "", Colors.TEXT);
        CTabFolder tabs = Widgets.large(Widgets.tabs(pageOrMessage.page(), SWT.TOP));
        ((GridData) tabs.getLayoutData()).heightHint = 1;
        grid = new SheetGrid(tabs, Sheet.blank(1), Optional.empty());
        points = new ChartCanvas(tabs, new ChartCanvas.Gestures() {});
        correlations = new CorrelationMap(tabs);
        curves = new ChartCanvas(tabs, new ChartCanvas.Gestures() {});
        Widgets.tab(tabs, "Runs", grid.control());
        Widgets.tab(tabs, "Points", points.control());
        Widgets.tab(tabs, "Correlations", correlations.control());
        Widgets.tab(tabs, "Chance to Find a Change", curves.control());
        tabs.setSelection(0);
        remarks = Widgets.fill(
                new Text(pageOrMessage.page(), SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL), Colors.PANEL);
        GridDataFactory.fillDefaults().hint(1, 4 * remarks.getLineHeight()).applyTo(remarks);
    }

    void await() {
        pageOrMessage.showMessage("Placing the runs…");
    }

    void refuse(InputException fault) {
        pageOrMessage.showMessage(WorkbenchMessages.of(fault));
    }

    void show(Design design, Optional<Power> power, int affordable) {
        int runs = design.table().rowCount();
        summary.setText(Widgets.literal(String.join("\n", DesignWording.summary(design))
                + power.map(found -> "\n"
                                + PowerWording.shortfall(found)
                                        .orElse("These runs " + PowerWording.weakest(found) + "."))
                        .orElse("")));
        List<String> warnings = Stream.concat(
                        Stream.of("That is " + Words.count(runs - affordable, "run") + " more than you can afford.")
                                .filter(any -> runs > affordable),
                        design.warnings().stream())
                .toList();
        remarks.setText(Stream.of(
                        warnings.stream(),
                        design.resolution().stream().mapToObj(resolution -> "Resolution " + resolution + "."),
                        DesignWording.notes(design).stream(),
                        power.stream().flatMap(found -> PowerWording.lines(found).stream()))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n")));
        remarks.setForeground((warnings.isEmpty() ? Colors.MUTED : Colors.WARNING).color());
        Widgets.show(remarks, !remarks.getText().isEmpty());
        grid.show(Sheet.of(design, Region.BOX));
        points.show(() -> DataCharts.scatterMatrix(design.table(), design.factors(), List.of()));
        correlations.show(design.correlations());
        curves.show(() -> power.map(DesignCharts::power)
                .orElseGet(() -> ModelCharts.sentence(
                        "Go back, and say how large a change matters and how much repeated runs scatter.")));
        pageOrMessage.showPage();
    }
}
