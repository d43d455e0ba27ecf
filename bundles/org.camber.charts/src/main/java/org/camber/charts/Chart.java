package org.camber.charts;

import java.awt.Graphics2D;
import java.util.Set;
import org.camber.core.InputException;
import org.camber.core.table.Table;

/**
 * A picture of a model or a table. It is immutable and cheap to build: its numbers are worked out when it is first drawn.
 * Any thread may draw it, without a display.
 */
public interface Chart {
    /** What the chart shows, in a few words. */
    String title();

    /** The plotted numbers, in the table's units. */
    Table numbers();

    /** Whether there is nothing to show, so that the chart is only its title: a sentence that says why. */
    default boolean isSentence() {
        return false;
    }

    /** A size at which the chart looks its best, for files. */
    Size preferredSize(Theme theme);

    /** The least size at which the chart can be read. A smaller view should scroll. */
    Size minimumSize(Theme theme);

    /**
     * Fills the rectangle from the origin to the size. The graphics may be scaled, and are left as they were.
     *
     * @param selected the table lines of the runs to highlight
     * @throws InputException if the machine has no fonts
     */
    Drawing draw(Graphics2D graphics, Size size, Theme theme, Set<Integer> selected);
}
