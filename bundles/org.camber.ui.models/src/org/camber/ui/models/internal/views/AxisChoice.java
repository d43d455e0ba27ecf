package org.camber.ui.models.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.camber.charts.ModelCharts;
import org.camber.core.model.Domain;
import org.camber.core.model.Model;
import org.camber.core.shared.text.Names;
import org.camber.ui.widgets.Widgets;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;

/** The inputs that a chart runs along. Until the user chooses, they are the most influential. */
final class AxisChoice {
    private static final String AUTOMATIC = "(automatic)";

    private final List<String> labels;
    private final String[] chosen;
    private final boolean ofComponents;

    AxisChoice(String... labels) {
        this(false, labels);
    }

    /** A choice among a mixture's components alone. */
    static AxisChoice ofComponents(String... labels) {
        return new AxisChoice(true, labels);
    }

    private AxisChoice(boolean ofComponents, String... labels) {
        this.ofComponents = ofComponents;
        this.labels = List.of(labels);
        chosen = new String[labels.length];
        Arrays.fill(chosen, AUTOMATIC);
    }

    void controls(Composite side, Domain domain, Runnable changed) {
        if (domain.size() < 2) {
            return;
        }
        List<String> items = Stream.concat(
                        Stream.of(AUTOMATIC), Names.of(domain.inputs()).stream().filter(name -> offers(domain, name)))
                .toList();
        Composite grid = Widgets.wide(Widgets.grid(side, 2));
        ((GridLayout) grid.getLayout()).verticalSpacing = 3;
        for (int i = 0; i < chosen.length; i++) {
            int axis = i;
            Widgets.caption(grid, labels.get(i));
            Widgets.choice(grid, items, index -> {
                        chosen[axis] = items.get(index);
                        changed.run();
                    })
                    .select(Math.max(0, items.indexOf(chosen[i])));
        }
    }

    private boolean offers(Domain domain, String name) {
        return !ofComponents || domain.isComponent(domain.indexOf(name));
    }

    /** The names for a model, as a task for another thread: finding the most influential takes many predictions. */
    Supplier<List<String>> of(Model model) {
        List<String> wanted = List.of(chosen);
        return () -> {
            if (wanted.stream().allMatch(AUTOMATIC::equals)) {
                return List.of();
            }
            List<String> ranked = ModelCharts.influential(model).stream()
                    .filter(name -> offers(model.domain(), name))
                    .toList();
            Iterator<String> spare =
                    ranked.stream().filter(name -> !wanted.contains(name)).iterator();
            List<String> names = new ArrayList<>();
            for (String name : wanted) {
                if (ranked.contains(name) && !names.contains(name)) {
                    names.add(name);
                } else if (spare.hasNext()) {
                    names.add(spare.next());
                }
            }
            return names;
        };
    }
}
