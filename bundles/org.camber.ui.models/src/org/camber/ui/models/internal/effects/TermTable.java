package org.camber.ui.models.internal.effects;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.wording.Quantities;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.effects.analysis.TermEffect;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;

/** The table of effects, with a tick for each term in the model. Rows keep their places while terms go in and out. */
final class TermTable {
    private static final int MAX_COLUMN_WIDTH = 245;
    /** The room for a twistie and a tick. */
    private static final int TICK_WIDTH = 42;

    private final Tree tree;
    /** The names of the terms, as they first appeared. */
    private final Set<String> order = new LinkedHashSet<>();

    /** Takes what to do with the name of a term that is clicked, or ticked by the space bar. */
    TermTable(Composite parent, Consumer<String> toggle) {
        tree = new Tree(parent, SWT.CHECK | SWT.FULL_SELECTION);
        Widgets.list(tree, "Terms");
        tree.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                toggle.accept(((TreeItem) event.item).getText(0));
            }
        });
        // GTK's own space bar ticks a row only while its cursor is in the first column.
        tree.addListener(SWT.KeyDown, event -> {
            if (event.character == ' ' && tree.getSelectionCount() == 1) {
                event.doit = false;
                toggle.accept(tree.getSelection()[0].getText(0));
            }
        });
        tree.addListener(SWT.MouseDown, event -> {
            TreeItem row = tree.getItem(new Point(event.x, event.y));
            if (row != null && event.button == 1 && event.x >= row.getTextBounds(0).x) {
                toggle.accept(row.getText(0));
            }
        });
    }

    Tree control() {
        return tree;
    }

    /** Lets the next analysis put the rows into its own order. */
    void forgetOrder() {
        order.clear();
    }

    /** Ticks the terms that a test accepts by name. */
    void tick(Predicate<String> inModel) {
        Stream.of(tree.getItems()).forEach(row -> row.setChecked(inModel.test(row.getText(0))));
    }

    /** Takes the listing of the terms in the model, which has a row for each in their ranking. */
    void show(ShownEffects shown, Table listing) {
        List<Column> columns = listing.columns();
        Map<String, List<String>> rows = new LinkedHashMap<>();
        IntStream.range(0, listing.rowCount())
                .forEach(row -> rows.put(
                        columns.get(0).text(row),
                        columns.stream()
                                .map(column -> Quantities.cell(column, row))
                                .toList()));
        Set<String> inModel = Set.copyOf(rows.keySet());
        shown.leftOut().stream()
                .sorted(Comparator.comparing(
                                (TermEffect effect) -> !shown.offered().contains(effect.name()))
                        .thenComparingDouble(TermTable::p))
                .forEach(effect -> rows.put(
                        effect.name(),
                        columns.stream()
                                .map(column -> leftOutCell(effect, column.name()))
                                .toList()));
        Set<String> active = shown.result().effects().stream()
                .filter(TermEffect::isActive)
                .map(TermEffect::name)
                .collect(Collectors.toSet());
        order.addAll(rows.keySet());
        List<String> names = order.stream().filter(rows::containsKey).toList();

        tree.setRedraw(false);
        setColumns(columns);
        tree.setItemCount(names.size());
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            TreeItem item = tree.getItem(i);
            item.setText(rows.get(name).toArray(String[]::new));
            item.setFont(0, (active.contains(name) ? Fonts.STRONG : Fonts.BODY).font());
            item.setForeground((inModel.contains(name) ? Colors.TEXT : Colors.MUTED).color());
        }
        tick(inModel::contains);
        sizeColumns();
        tree.setRedraw(true);
    }

    private static double p(TermEffect effect) {
        return effect.test().map(TermEffect.Significance::p).orElse(Double.NaN);
    }

    /** Of a term that is left out, the table shows what helps to decide whether to take it in. */
    private static String leftOutCell(TermEffect effect, String column) {
        DoubleFunction<String> number = value -> Quantities.cell(new NumberColumn(column, "", value), 0);
        return switch (column) {
            case "term" -> effect.name();
            case "effect" -> number.apply(effect.effect().orElse(Double.NaN));
            case "df" -> number.apply(effect.df());
            case "p" -> number.apply(Numbers.round(p(effect), 3));
            default -> "";
        };
    }

    /** Columns are reused, since the rows would lose their selection and their place in new ones. */
    private void setColumns(List<Column> columns) {
        // The last takes the room that is left, which GTK would give to a column of numbers.
        while (tree.getColumnCount() <= columns.size()) {
            new TreeColumn(tree, SWT.NONE);
        }
        while (tree.getColumnCount() > columns.size() + 1) {
            tree.getColumn(tree.getColumnCount() - 1).dispose();
        }
        for (int j = 0; j < columns.size(); j++) {
            tree.getColumn(j).setText(columns.get(j).label());
            tree.getColumn(j).setAlignment(columns.get(j) instanceof NumberColumn ? SWT.RIGHT : SWT.LEFT);
        }
        tree.getColumn(columns.size()).setText("");
        tree.getColumn(columns.size()).setWidth(1);
        Stream.of(tree.getItems()).forEach(item -> item.setText(columns.size(), ""));
    }

    private void sizeColumns() {
        GC gc = new GC(tree);
        for (int j = 0; j < tree.getColumnCount() - 1; j++) {
            gc.setFont(Fonts.STRONG.font());
            int width = gc.stringExtent(tree.getColumn(j).getText()).x;
            for (TreeItem item : tree.getItems()) {
                gc.setFont(item.getFont(j));
                width = Math.max(width, gc.stringExtent(item.getText(j)).x + (j == 0 ? TICK_WIDTH : 0));
            }
            tree.getColumn(j).setWidth((j == 0 ? width : Math.min(MAX_COLUMN_WIDTH, width)) + 2 * Widgets.GAP);
        }
        gc.dispose();
    }
}
