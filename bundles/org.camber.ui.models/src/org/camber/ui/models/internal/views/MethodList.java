package org.camber.ui.models.internal.views;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.fit.Comparison;
import org.camber.core.fit.Diagnostics;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.model.Verdict;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.wording.Wording;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.io.shared.table.CellEntries;
import org.camber.platform.projects.Projects;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.Icon;
import org.camber.ui.widgets.ResultTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TreeItem;

/** A comparison's figures, a method a row. The lowest cross-validated error stands out. */
final class MethodList {
    private final Comparison comparison;
    private final Table table;
    private final ResultTable figures;

    MethodList(Composite parent, Comparison comparison, Runnable selected) {
        this.comparison = comparison;
        List<Comparison.Entry> entries = comparison.entries();
        table = Table.of(List.of(
                new TextColumn(
                        "Method", "", entries.stream().map(MethodList::label).toList()),
                numbers("RMSE", fitted -> fitted.model().training().rmse()),
                numbers("CV RMSE", MethodList::validated),
                new TextColumn(
                        "Rules",
                        "",
                        entries.stream()
                                .map(entry -> entry instanceof Comparison.Fitted fitted
                                        ? Wording.verdicts(fitted.model().allFindings())
                                                .replaceAll(" rules? ", " ")
                                        : "no model")
                                .toList()),
                numbers(
                        "Miss",
                        fitted -> fitted.worstViolation()
                                .map(worst -> Numbers.round(worst.size(), 2))
                                .orElse(Double.NaN)),
                numbers("Time [s]", fitted -> Math.round(100 * fitted.seconds()) / 100.0)));
        figures = new ResultTable(parent, "Methods", table);
        figures.explainColumns(
                "",
                "RMSE on the runs that the model was fitted to",
                "RMSE on runs that it has not seen, in the same folds for all methods",
                "",
                "The worst violation of a rule, with the ranges of response and inputs taken as 1",
                "Seconds for fit and proof");
        figures.explainRows(row -> details(entries.get(row)));
        double best = comparison.fitted().stream()
                .mapToDouble(MethodList::validated)
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
        for (int row = 0; row < entries.size(); row++) {
            TreeItem item = figures.control().getItem(row);
            if (entries.get(row) instanceof Comparison.Fitted fitted) {
                List<Verdict> verdicts = fitted.model().allFindings().stream()
                        .map(Finding::verdict)
                        .toList();
                item.setImage(
                        3,
                        verdicts.isEmpty()
                                ? null
                                : Icon.of(Colors.of(Verdict.worst(verdicts))).image());
                item.setFont(2, (validated(fitted) == best ? Fonts.STRONG : Fonts.BODY).font());
            } else {
                item.setForeground(Colors.MUTED.color());
            }
        }
        figures.pack();
        figures.control().addListener(SWT.Selection, event -> selected.run());
    }

    static String label(Comparison.Entry entry) {
        return Projects.catalog().method(entry.method()).label();
    }

    private static double validated(Comparison.Fitted fitted) {
        return fitted.validation().map(Diagnostics.Validation::rmse).orElse(Double.NaN);
    }

    private NumberColumn numbers(String name, ToDoubleFunction<Comparison.Fitted> figure) {
        return new NumberColumn(
                name,
                "",
                comparison.entries().stream()
                        .mapToDouble(entry ->
                                entry instanceof Comparison.Fitted fitted ? figure.applyAsDouble(fitted) : Double.NaN)
                        .toArray());
    }

    private static String details(Comparison.Entry entry) {
        if (!(entry instanceof Comparison.Fitted fitted)) {
            return WorkbenchMessages.of(((Comparison.Failed) entry).reason());
        }
        Model model = fitted.model();
        Stream<String> worst = fitted.worstViolation().stream()
                .map(violation -> "'" + violation.finding().requirement().text() + "' is violated "
                        + Wording.details(violation.finding(), model.domain()) + ".");
        return Stream.of(Stream.of(model.surface().description()), worst, fitted.warnings().stream())
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
    }

    /** The methods whose curves are shown: the selected ones, or else all that gave a model. */
    List<Comparison.Fitted> selected() {
        List<Comparison.Fitted> chosen = figures.selection().stream()
                .map(comparison.entries()::get)
                .filter(Comparison.Fitted.class::isInstance)
                .map(Comparison.Fitted.class::cast)
                .toList();
        return chosen.isEmpty() ? comparison.fitted() : chosen;
    }

    boolean hasOneSelected() {
        return figures.selection().size() == 1
                && comparison.entries().get(figures.selection().get(0)) instanceof Comparison.Fitted;
    }

    String text() {
        return CellEntries.join(table, true, CellEntries.localMark());
    }
}
