package org.camber.ui.models.internal.goals;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.model.Factor;
import org.camber.core.model.Response;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.Wording;
import org.camber.core.table.Named;
import org.camber.doe.Optimum;
import org.camber.doe.Study;
import org.camber.ui.widgets.Badge;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The optimum and its alternatives. The one that is shown is also where all charts stand. */
final class BestSettingsPage extends GoalResultPage<BestSettingsPage.Found> {
    /** Below this chance that one run keeps a limit, the scatter is too wide for the goal. On a limit, the chance is even. */
    private static final double UNLIKELY = 0.4;

    record Found(List<Factor> inputs, Optimum optimum) {}

    BestSettingsPage(Composite parent, Runnable reflow) {
        super(parent, "Searching for the best settings", reflow);
    }

    @Override
    Optional<String> lack(GoalQuery inquiry) {
        return inquiry.hasResponseGoals()
                ? Optional.empty()
                : Optional.of("Give a response an aim or a limit, and the best settings show here.");
    }

    @Override
    Function<Progress, Found> work(GoalQuery inquiry) {
        return progress -> {
            Study study = inquiry.study();
            return new Found(study.inputs(), study.optimize(progress));
        };
    }

    @Override
    void show(Composite page, GoalQuery inquiry, Found found) {
        show(page, inquiry, found, 0);
    }

    private void show(Composite page, GoalQuery inquiry, Found found, int index) {
        Optimum optimum = found.optimum();
        List<Optimum.Solution> all = Stream.concat(Stream.of(optimum.best()), optimum.alternatives().stream())
                .toList();
        Optimum.Solution solution = all.get(index);
        inquiry.moveTo(found.inputs(), solution.settings());
        Composite head = Widgets.wide(Widgets.grid(page, all.size() + 2));
        boolean likely = solution.outcomes().stream()
                .allMatch(outcome -> outcome.probability().orElse(1) >= UNLIKELY);
        new Badge(head)
                .show(
                        !solution.isReached() ? "out of reach" : likely ? "goals met" : "met on average only",
                        solution.isReached() && likely ? Colors.GOOD : Colors.WARNING);
        Widgets.elastic(Widgets.label(
                head,
                String.format(Locale.ROOT, "desirability %.3f", solution.desirability()),
                Fonts.BODY,
                Colors.MUTED));
        for (int i = 0; i < all.size(); i++) {
            int other = i;
            String name = i == 0 ? "Best" : "No. " + (i + 1);
            if (i == index && all.size() > 1) {
                Widgets.label(head, name, Fonts.STRONG, Colors.TEXT);
            } else {
                Widgets.link(
                        head,
                        all.size() > 1 ? name : "Go there",
                        () -> fill(anew -> show(anew, inquiry, found, other)));
            }
        }
        Composite grid = figures(page, 3);
        for (int j = 0; j < found.inputs().size(); j++) {
            Factor input = found.inputs().get(j);
            row(grid, input, input.describe(solution.settings().get(j)), Colors.TEXT, "");
        }
        solution.predictions().forEach(prediction -> predicted(grid, prediction, solution.outcomes()));
        remarks(page, index == 0 ? optimum.warnings() : List.of(), optimum.notes());
    }

    private static void predicted(Composite grid, Optimum.Prediction prediction, List<Optimum.Outcome> outcomes) {
        Response response = prediction.response();
        DoubleFunction<String> figure =
                value -> Numbers.within(value, response.range().width());
        List<Optimum.Outcome> own = outcomes.stream()
                .filter(outcome -> outcome.goal().name().equals(response.name()))
                .toList();
        Stream<String> chances = own.stream()
                .flatMapToDouble(outcome -> outcome.probability().stream())
                .mapToObj(chance -> Wording.chance(chance) + " of runs meet it");
        String detail = Stream.concat(
                        prediction
                                .newRun()
                                .map(band -> figure.apply(band.low()) + " to " + figure.apply(band.high()))
                                .stream(),
                        chances)
                .collect(Collectors.joining(";  "));
        row(
                grid,
                response,
                figure.apply(prediction.value()),
                own.stream().allMatch(Optimum.Outcome::reached) ? Colors.GOOD : Colors.WARNING,
                detail);
    }

    private static void row(Composite grid, Named quantity, String value, Colors tone, String detail) {
        Widgets.label(grid, Words.abridged(quantity.label(), 18), Fonts.BODY, Colors.TEXT);
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .applyTo(Widgets.label(grid, value, Fonts.STRONG, tone));
        Widgets.paragraph(grid, detail, Colors.MUTED)
                .setToolTipText(detail.isEmpty() ? null : "Where 95 % of new runs fall, and how many keep the limit");
    }
}
