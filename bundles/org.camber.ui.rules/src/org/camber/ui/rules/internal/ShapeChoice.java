package org.camber.ui.rules.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.model.Factor;
import org.camber.core.rules.Rule.Form;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.FunctionSketch;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** The shapes that one click can give a response along an input. Each stands for up to two rules. */
public enum ShapeChoice {
    RISES("Rises", x -> x, Form.INCREASES),
    RISES_CONCAVE("Rises, levels off", x -> 1 - Math.pow(1 - x, 2.6), Form.INCREASES, Form.CONCAVE),
    RISES_CONVEX("Rises, steepens", x -> Math.pow(x, 2.6), Form.INCREASES, Form.CONVEX),
    RISES_S("Rises in an S", FunctionSketch::sigmoid, Form.INCREASES, Form.S_SHAPED),
    FALLS("Falls", x -> 1 - x, Form.DECREASES),
    FALLS_CONVEX("Falls, levels off", x -> Math.pow(1 - x, 2.6), Form.DECREASES, Form.CONVEX),
    FALLS_CONCAVE("Falls, steepens", x -> 1 - Math.pow(x, 2.6), Form.DECREASES, Form.CONCAVE),
    S_SHAPED("S-shaped", x -> 0.5 + 0.5 * Math.sin(1.5 * Math.PI * (x - 0.5)), Form.S_SHAPED),
    PEAKS("Peaks", x -> Math.exp(-18 * (x - 0.5) * (x - 0.5)), Form.PEAKS),
    DIPS("Dips", x -> 1 - Math.exp(-18 * (x - 0.5) * (x - 0.5)), Form.DIPS),
    CONCAVE("Concave", x -> 1 - 2.6 * (x - 0.62) * (x - 0.62), Form.CONCAVE),
    CONVEX("Convex", x -> 2.6 * (x - 0.62) * (x - 0.62), Form.CONVEX),
    UNKNOWN("Not known", x -> 0.5);

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // a function without state
    private final DoubleUnaryOperator curve;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable
    private final Set<Form> forms;

    ShapeChoice(String label, DoubleUnaryOperator curve, Form... forms) {
        this.label = label;
        this.curve = curve;
        this.forms = Set.of(forms);
    }

    public String label() {
        return label;
    }

    Set<Form> forms() {
        return forms;
    }

    /** The choices along an input. Levels have no distances, so across them there are only trends. */
    static List<ShapeChoice> along(Factor input) {
        return input instanceof Factor.Categorical ? List.of(RISES, FALLS, UNKNOWN) : List.of(values());
    }

    /** The choice that shows the most of some forms. */
    static ShapeChoice nearest(Set<Form> forms) {
        return Stream.of(values())
                .filter(choice -> forms.containsAll(choice.forms))
                .max(Comparator.comparingInt(choice -> choice.forms.size()))
                .orElseThrow();
    }

    /** The words for some forms, also for those that no choice shows together. */
    static String label(Set<Form> forms) {
        return nearest(forms).forms.equals(forms)
                ? nearest(forms).label
                : forms.stream()
                        .sorted()
                        .map(form -> nearest(Set.of(form)).label)
                        .collect(Collectors.joining(" + "));
    }

    void draw(GC gc, Rectangle area) {
        if (this == UNKNOWN) {
            gc.setForeground(Colors.MUTED.color());
            gc.setLineStyle(SWT.LINE_DOT);
            gc.drawLine(area.x, area.y + area.height / 2, area.x + area.width, area.y + area.height / 2);
            gc.setLineStyle(SWT.LINE_SOLID);
        } else {
            FunctionSketch.curve(gc, area, curve, Colors.ACCENT);
        }
    }
}
