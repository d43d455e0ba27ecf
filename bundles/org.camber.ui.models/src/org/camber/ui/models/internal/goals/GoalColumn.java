package org.camber.ui.models.internal.goals;

import org.camber.core.table.Named;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.GridField;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The columns of the goals' form, each with what it means. */
enum GoalColumn {
    AIM("Aim", 1, "Whether the response should be as high or as low as it can be, or at a target."),
    TARGET("Target", 1, "The value that the response should have."),
    WITHIN("Within ±", 1, "How far from the target is still good, in the response's unit."),
    LEAST("At least", 1, "No setting with a lower value is accepted."),
    MOST("At most", 1, "No setting with a higher value is accepted."),
    SCORE_FROM(
            "Score from",
            1,
            "Where aims compete, each scores from 0 to 1. Below this value, the score no longer changes."),
    SCORE_TO(
            "Score to",
            1,
            "Where aims compete, each scores from 0 to 1. Above this value, the score no longer changes."),
    WEIGHT("Weight", 1, "Where aims compete, how much this one counts: 2 is twice as much as 1."),
    STEADY("Steady", 1, "Seeks the settings at which the response spreads least in production."),
    HELD("Held at", 1, "The one value that the input must have."),
    STEP("In steps of", 1, "The input can be set only in such steps: 1 for whole numbers."),
    VARIES("Varies by", 1, "How far the input typically misses its setting in production: the standard deviation."),
    VALUES("Only these values", 2, "All that the input can be set to, as in 0.25; 0.4; 0.6."),
    UNCONTROLLED(
            "Uncontrolled", 2, "The input was set in the experiment, but in production it takes any of its values.");

    private static final int MAX_NAME_WIDTH = 90;
    private static final int FIELD_WIDTH = 38;

    private final String title;
    private final int span;
    private final String meaning;

    GoalColumn(String title, int span, String meaning) {
        this.title = title;
        this.span = span;
        this.meaning = meaning;
    }

    /** Adds a row of headings, of which the first stands over the names. */
    static void headings(Composite grid, String names, GoalColumn... columns) {
        Widgets.label(grid, names, Fonts.SMALL, Colors.MUTED);
        for (GoalColumn column : columns) {
            Label heading = Widgets.label(grid, column.title, Fonts.SMALL, Colors.MUTED);
            heading.setToolTipText(column.meaning);
            GridDataFactory.swtDefaults().span(column.span, 1).applyTo(heading);
        }
    }

    /** Adds the name of a response or input, in full. A long one gets a line of its own, lest it widen the grid. */
    static Label name(Composite grid, Named quantity) {
        Label name = Widgets.label(grid, quantity.label(), Fonts.BODY, Colors.TEXT);
        name.setToolTipText(Widgets.literal(quantity.label()));
        if (name.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > MAX_NAME_WIDTH) {
            GridDataFactory.fillDefaults()
                    .span(((GridLayout) grid.getLayout()).numColumns, 1)
                    .hint(1, SWT.DEFAULT)
                    .applyTo(name);
            Widgets.label(grid, "", Fonts.BODY, Colors.TEXT);
        }
        return name;
    }

    /** Adds a field of this column, with the name by which messages call it. */
    GridField field(Composite grid, String name, Runnable typed) {
        GridField field = new GridField(grid, name, FIELD_WIDTH, typed);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .span(span, 1)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(field.control());
        explain(field.control());
        return field;
    }

    /** Gives a field of this column its tooltip, which the form also shows while the field has the focus. */
    void explain(Control field) {
        field.setToolTipText(title + ": " + meaning);
    }
}
