package org.camber.ui.tests;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Text;

/** The table that the window shows. Rows and columns count from 0. */
final class TableDriver {
    private TableDriver() {}

    static void click(int row, int column) {
        NatTable table = Screen.the(NatTable.class);
        InputDevices.click(InputDevices.settled(() -> {
            Rectangle cell = table.getBoundsByPosition(column + 1, row + 1);
            return table.toDisplay(cell.x + cell.width / 2, cell.y + cell.height / 2);
        }));
    }

    static void type(int row, int column, String text) {
        click(row, column);
        InputDevices.type(text.substring(0, 1));
        Screen.await("the cell's field", () -> Screen.display().getFocusControl() instanceof Text);
        InputDevices.type(text.substring(1) + "\n");
    }

    /** Waits until a row in sight has these cells, with commas between them. */
    static void await(int row, String cells) {
        NatTable table = Screen.the(NatTable.class);
        Screen.await(
                "row " + row + " to be " + cells,
                () -> IntStream.range(1, table.getColumnCount())
                        .mapToObj(column -> String.valueOf(table.getDataValueByPosition(column, row + 1)))
                        .collect(Collectors.joining(","))
                        .equals(cells));
    }
}
