package org.camber.ui.rules.internal;

import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.shared.text.Numbers;
import org.camber.io.shared.table.CellEntries;
import org.camber.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Two fields for the ends of an interval. One that is left empty has no end. */
final class IntervalFields {
    private final Text low;
    private final Text high;
    private final String subject;

    /** Takes what the numbers are of, for messages, and the hints in the empty fields. */
    IntervalFields(Composite parent, String subject, String lowHint, String highHint, Runnable changed) {
        this.subject = subject;
        Composite row = Widgets.wide(Widgets.grid(parent, 4));
        Widgets.caption(row, "from");
        low = Widgets.name(Widgets.field(row, lowHint), () -> subject + " from");
        Widgets.caption(row, "to");
        high = Widgets.name(Widgets.field(row, highHint), () -> subject + " to");
        Stream.of(low, high).forEach(field -> field.addListener(SWT.Modify, event -> changed.run()));
    }

    void show(Interval interval) {
        low.setText(Double.isFinite(interval.low()) ? Numbers.exact(interval.low()) : "");
        high.setText(Double.isFinite(interval.high()) ? Numbers.exact(interval.high()) : "");
    }

    void focus() {
        low.setFocus();
    }

    void setEnabled(boolean enabled) {
        low.setEnabled(enabled);
        high.setEnabled(enabled);
    }

    /**
     * The interval, unless both fields are empty.
     *
     * @throws InputException if they make none
     */
    Optional<Interval> read() {
        double from = number(low, Double.NEGATIVE_INFINITY);
        double to = number(high, Double.POSITIVE_INFINITY);
        if (from > to) {
            throw new InputException(subject + ": the smaller number comes first.");
        }
        return Optional.of(new Interval(from, to)).filter(interval -> !interval.equals(Interval.ALL));
    }

    private double number(Text field, double otherwise) {
        double number = field.getText().isBlank() ? otherwise : CellEntries.typed(field.getText());
        if (Double.isNaN(number)) {
            throw new InputException(subject + ": '" + field.getText().strip() + "' is no number.");
        }
        return number;
    }
}
