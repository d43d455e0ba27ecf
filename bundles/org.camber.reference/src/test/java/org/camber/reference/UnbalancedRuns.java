package org.camber.reference;

import java.util.Arrays;
import java.util.List;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;

/**
 * A synthetic split-plot with plots of unequal size, nested in three days. The column g tells the plots, a is constant in each,
 * and b and tool vary within them. In R, a and b are coded as (a - 20) / 10 and (b - 3) / 2, with {@code contr.sum}.
 */
final class UnbalancedRuns {
    /** The point at which R's predictions were taken, with the tool Q. */
    static final double[] POINT = {25, 2, 1};

    private static final double[] PLOT = {
        1, 1, 1, 1, 2, 2, 2, 3, 3, 3, 3, 3, 4, 4, 4, 5, 5, 5, 5, 6, 6, 6, 7, 7, 7, 7, 8, 8
    };
    private static final double[] A_OF_PLOT = {10, 20, 30, 10, 30, 20, 10, 30};

    static final Table TABLE = Table.of(List.of(
            new NumberColumn("g", "", PLOT),
            new NumberColumn(
                    "d",
                    "",
                    Arrays.stream(PLOT).map(plot -> Math.ceil(plot / 3)).toArray()),
            new NumberColumn(
                    "a",
                    "",
                    Arrays.stream(PLOT).map(plot -> A_OF_PLOT[(int) plot - 1]).toArray()),
            new NumberColumn(
                    "b", "", 1, 2, 4, 4, 1, 3, 5, 1, 2, 3, 5, 5, 2, 3, 5, 1, 2, 4, 5, 1, 3, 3, 1, 2, 4, 5, 2, 4),
            new TextColumn(
                    "tool",
                    "",
                    "PQRRQPRPQRRRPRPQRRQPRRQRRQPR"
                            .chars()
                            .mapToObj(Character::toString)
                            .toList()),
            new NumberColumn(
                    "y", "", 27.3, 30.5, 28.2, 27.8, 30.2, 31, 31.4, 34.4, 39.1, 37.1, 39.2, 39.1, 30.1, 29.2, 31.5,
                    39.5, 38.2, 40.7, 45.5, 32, 32.9, 34.2, 27.2, 26.1, 26.4, 29, 36.7, 37.9)));

    private UnbalancedRuns() {}

    static Recipe recipe(String method, String terms) {
        return Recipe.of("y").withInputs("a", "b", "tool").withMethod(method).withOption("terms", terms);
    }

    static Model fit(Recipe recipe) {
        return ReferenceCases.FITTER.fit(TABLE, recipe, Progress.NONE).model();
    }
}
