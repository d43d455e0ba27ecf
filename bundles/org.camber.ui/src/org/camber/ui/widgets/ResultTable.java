package org.camber.ui.widgets;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.shared.text.Numbers;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;

/** A small table of results, as tall as its rows. Numbers are shown to four digits. */
public final class ResultTable {
    private static final int MAX_ROWS_IN_SIGHT = 60;
    private static final int MAX_COLUMN_WIDTH = 360;
    /** The room for a twistie, or for an icon. */
    private static final int INDENT = 20;

    private final Tree tree;

    /** Takes the name that a screen reader says. */
    public ResultTable(Composite parent, String name, Table table) {
        this(parent, name, table, (column, row) -> Numbers.brief(column.value(row)));
    }

    /** With numbers written in another way. */
    public ResultTable(Composite parent, String name, Table table, BiFunction<NumberColumn, Integer, String> writer) {
        tree = new Tree(parent, SWT.FULL_SELECTION | SWT.MULTI | SWT.BORDER);
        Widgets.list(tree, name);
        for (Column column : table.columns()) {
            new TreeColumn(tree, column instanceof NumberColumn ? SWT.RIGHT : SWT.LEFT).setText(column.label());
        }
        // Takes the room that is left, which GTK would give to the last column of numbers.
        new TreeColumn(tree, SWT.NONE).setWidth(1);
        for (int i = 0; i < table.rowCount(); i++) {
            int row = i;
            new TreeItem(tree, SWT.NONE)
                    .setText(table.columns().stream()
                            .map(column -> column instanceof NumberColumn numbers && !column.isMissing(row)
                                    ? writer.apply(numbers, row)
                                    : column.text(row))
                            .toArray(String[]::new));
        }
        pack();
    }

    /** Sizes the columns and the table to what they hold. */
    public void pack() {
        // Measured here, since GTK packs a column to the rows that it has drawn so far.
        GC gc = new GC(tree);
        for (int j = 0; j < tree.getColumnCount() - 1; j++) {
            int column = j;
            gc.setFont(Fonts.STRONG.font());
            int heading = gc.stringExtent(tree.getColumn(j).getText()).x;
            gc.setFont(Fonts.BODY.font());
            int cells = Stream.of(tree.getItems())
                    .mapToInt(item -> gc.stringExtent(item.getText(column)).x
                            + (column == 0 || item.getImage(column) != null ? INDENT : 0))
                    .max()
                    .orElse(0);
            tree.getColumn(j).setWidth(Math.min(MAX_COLUMN_WIDTH, Math.max(heading, cells) + 2 * Widgets.GAP));
        }
        gc.dispose();
        int rows = Math.min(MAX_ROWS_IN_SIGHT, tree.getItemCount());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, (rows + 1) * tree.getItemHeight())
                .applyTo(tree);
    }

    public Tree control() {
        return tree;
    }

    /** The selected rows. */
    public List<Integer> selection() {
        return Stream.of(tree.getSelection()).map(tree::indexOf).toList();
    }

    /** Gives the columns' headings their tool tips, in order. */
    public void explainColumns(String... tips) {
        IntStream.range(0, tips.length)
                .forEach(j -> tree.getColumn(j).setToolTipText(tips[j].isEmpty() ? null : tips[j]));
    }

    public void explainRows(IntFunction<String> tips) {
        tree.addListener(SWT.MouseMove, event -> {
            TreeItem item = tree.getItem(new Point(event.x, event.y));
            String tip = item == null ? null : Widgets.literal(tips.apply(tree.indexOf(item)));
            if (!Objects.equals(tip, tree.getToolTipText())) {
                tree.setToolTipText(tip);
            }
        });
    }
}
