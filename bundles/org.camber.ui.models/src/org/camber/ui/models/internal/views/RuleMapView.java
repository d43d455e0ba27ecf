package org.camber.ui.models.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.camber.charts.Chart;
import org.camber.charts.InputSettings;
import org.camber.charts.ModelCharts;
import org.camber.core.fit.Verdicts;
import org.camber.core.model.Domain;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.model.Requirement;
import org.camber.core.rules.RuleException;
import org.camber.core.rules.RuleFile;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.ui.BackgroundComputation;
import org.camber.ui.Parts;
import org.camber.ui.models.internal.SharedSettings;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Widgets;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;

/** Where a model breaks a rule, and where a rule is active. The rule may be one that it was not fitted with. */
public final class RuleMapView extends ModelView {
    private static final String ID = "org.camber.ui.models.ruleMap";

    /** A typed rule's finding, on the domain on which it was decided. */
    private record Trial(Model model, Domain domain, Finding finding) {}

    private int index;
    private Optional<Trial> trial = Optional.empty();
    private BackgroundComputation verifier;
    private Combo rules;
    private Text typed;
    private Label verdict;

    /** Shows one of a model's rules, with the settings moved to its violation or to where it binds. */
    public static void show(IWorkbenchPage page, IFile model, int rule) {
        ModelSelection.of(page).set(List.of(model));
        if (Parts.show(page, ID, IWorkbenchPage.VIEW_VISIBLE).orElse(null) instanceof RuleMapView view) {
            view.refresh();
            view.choose(rule);
        }
    }

    @Override
    protected void follow(Composite owner) {
        super.follow(owner);
        verifier = new BackgroundComputation(owner, "Deciding a rule");
    }

    @Override
    protected List<?> controlled() {
        return List.of(
                super.controlled(),
                model().requirements().stream().map(Requirement::text).toList());
    }

    @Override
    protected void controls(Composite side) {
        index = Math.min(index, Math.max(0, model().findings().size() - 1));
        rules = Widgets.name(
                Widgets.choice(
                        side,
                        model().requirements().stream().map(Requirement::text).toList(),
                        this::choose),
                () -> "Rule");
        rules.select(index);
        Widgets.show(rules, rules.getItemCount() > 0);
        typed = Widgets.name(Widgets.field(side, "Try another rule"), () -> "Another rule");
        typed.setData("Another rule");
        typed.setToolTipText("Type any rule and press Enter, to see whether this model obeys it");
        typed.addListener(SWT.DefaultSelection, event -> decide(typed.getText()));
        verdict = Widgets.paragraph(side, "", Colors.BAD);
        Widgets.show(verdict, false);
        settingFields(side);
    }

    private void choose(int rule) {
        if (!shownModels().isEmpty() && rule < model().findings().size()) {
            index = rule;
            rules.select(rule);
            typed.setText("");
            jump(Optional.empty());
        }
    }

    private void decide(String text) {
        Model model = model();
        verifier.run(
                progress -> {
                    Verdicts.Report report = Verdicts.check(model, List.of(RuleFile.of(text)), progress);
                    return new Trial(model, report.domain(), ModelCharts.furtherRule(model, report));
                },
                outcome -> {
                    if (!shownModels().isEmpty()) {
                        showError(outcome.fault()
                                .map(fault -> fault instanceof RuleException found
                                        ? found.errors().get(0).message()
                                        : WorkbenchMessages.of(fault)));
                        outcome.value().ifPresent(found -> jump(Optional.of(found)));
                    }
                });
    }

    private void showError(Optional<String> fault) {
        verdict.setText(Widgets.literal(fault.orElse("")));
        Widgets.show(verdict, fault.isPresent());
        reflowSide();
    }

    private void jump(Optional<Trial> tried) {
        trial = tried;
        showError(Optional.empty());
        shown().ifPresent(rule ->
                set(ModelCharts.focus(rule.model(), rule.domain(), rule.finding(), SharedSettings.of(project()))));
        redraw();
    }

    /** A typed rule was decided for one model, and says nothing of its successor. */
    private Optional<Trial> shown() {
        Model model = model();
        return trial.filter(tried -> tried.model().equals(model))
                .or(() -> model.findings().stream()
                        .skip(index)
                        .findFirst()
                        .map(finding -> new Trial(model, model.domain(), finding)));
    }

    @Override
    protected Supplier<Chart> chart(InputSettings settings) {
        Optional<Trial> rule = shown();
        return () -> rule.map(found ->
                        ModelCharts.ruleMap(found.model(), found.domain(), found.finding(), settings, List.of()))
                .orElseGet(
                        () -> ModelCharts.sentence("This model has no rules. Type one to see whether it obeys that."));
    }

    @Override
    protected boolean offersLogAxes() {
        return false;
    }
}
