package org.camber.ui.rules.internal;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.camber.core.model.Factor;
import org.camber.core.rules.Rule;
import org.camber.core.rules.RuleFile;
import org.camber.core.rules.StatedRule;
import org.camber.core.shared.advice.ShapeSuggestions;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.project.shared.files.ColumnRole;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.FormDialog;
import org.camber.ui.widgets.Scroller;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The rules as a form: the grid of shapes beside the curves, and below them all rules with the buttons that add and change them. */
final class RuleFormPage {
    private static final int LIST_HEIGHT = 96;
    private static final int MIN_CURVES_HEIGHT = 330;

    private final RulesEditor editor;
    private final Scroller page;
    private final Label hint;
    private final ScrolledComposite strip;
    private final ShapeGrid grid;
    private final SashForm upper;
    private final CurvesPane curves;
    private final RuleList list;
    private final Map<RuleDialog.Kind, Control> adders = new EnumMap<>(RuleDialog.Kind.class);
    private final Button change;
    private final Button remove;

    /** The number of responses for which the width was last shared out. Until that changes, the user's sharing stays. */
    private int arrangedFor;

    RuleFormPage(Composite parent, RulesEditor editor) {
        this.editor = editor;
        page = new Scroller(parent, 0);
        upper = Widgets.fill(new SashForm(page.body(), SWT.HORIZONTAL), Colors.PAGE);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(1, MIN_CURVES_HEIGHT)
                .minSize(1, MIN_CURVES_HEIGHT)
                .applyTo(upper);
        Composite left = Widgets.grid(upper, 1);
        hint = Widgets.elastic(Widgets.paragraph(left, "", Colors.MUTED));
        strip = Widgets.fill(new ScrolledComposite(left, SWT.H_SCROLL | SWT.V_SCROLL), Colors.PAGE);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(strip);
        grid = new ShapeGrid(strip, editor);
        strip.setContent(grid.control());
        curves = new CurvesPane(upper, editor);
        curves.control().setLayoutData(null);
        upper.setSashWidth(Widgets.GAP);
        Composite bar = Widgets.wide(Widgets.grid(page.body(), RuleDialog.Kind.values().length + 3));
        Widgets.label(bar, "Add", Fonts.STRONG, Colors.TEXT);
        for (RuleDialog.Kind kind : RuleDialog.Kind.values()) {
            adders.put(kind, Widgets.button(bar, kind.label() + "…", () -> add(kind)));
        }
        change = Widgets.button(
                bar, "Change…", () -> change(list().lines().iterator().next()));
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, false)
                .applyTo(change);
        remove = Widgets.button(bar, "Remove", this::remove);
        list = new RuleList(page.body(), this::change);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, LIST_HEIGHT)
                .applyTo(list.control().getParent());
        page.control().addListener(SWT.Resize, event -> sizeList());
        list.onSelection(this::enable);
        list.control().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                remove();
            }
        });
        enable();
    }

    Control control() {
        return page.control();
    }

    RuleList list() {
        return list;
    }

    CurvesPane curves() {
        return curves;
    }

    /** The response whose curves are shown. */
    Optional<String> response() {
        return grid.response();
    }

    /** Takes what the runs alone suggest for a response. */
    void suggest(String response, List<ShapeSuggestions.Suggestion> suggestions) {
        grid.suggest(response, suggestions);
    }

    /** The list gets a quarter of the page, and never less than three rules need. */
    private void sizeList() {
        ((GridData) list.control().getParent().getLayoutData()).heightHint =
                Math.max(LIST_HEIGHT, page.control().getSize().y / 4);
        page.reflow();
    }

    void show(RuleColumns ruleColumns) {
        hint.setText(Widgets.literal(
                ruleColumns.isEnough()
                        ? "Click a cell if you know how the response moves as that input grows. Grey words are what the runs alone suggest."
                        : WorkbenchMessages.withProjectPaths(ruleColumns.whyEmpty(), editor.file())));
        grid.show(editor.shapes(), ruleColumns);
        int responses = ruleColumns.numbers(ColumnRole.RESPONSE).size();
        if (responses != arrangedFor) {
            arrangedFor = responses;
            int share = responses < 2 ? 32 : responses == 2 ? 42 : 48;
            upper.setWeights(share, 100 - share);
        }
        upper.setMaximizedControl(ruleColumns.isEnough() ? null : hint.getParent());
        Widgets.show(strip, ruleColumns.isEnough());
        adders.forEach((kind, button) -> button.setEnabled(kind.suits(ruleColumns)));
        page.setMinWidth(change.getParent().computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 2 * Widgets.MARGIN);
        page.reflow();
    }

    private void enable() {
        change.setEnabled(list.lines().size() == 1);
        remove.setEnabled(!list.lines().isEmpty());
    }

    private void add(RuleDialog.Kind kind) {
        new RuleDialog(control().getShell(), kind, editor.ruleColumns(), Optional.empty())
                .ask()
                .ifPresent(rule ->
                        editor.edit("Add Rule", text -> editor.rules().add(rule).text()));
    }

    /** A line that the dialog cannot show in full is changed as text. */
    private void change(int line) {
        Optional<StatedRule> stated = at(editor.rules(), line);
        Optional<FormDialog<? extends Rule>> dialog = stated.flatMap(found -> dialogFor(found.rule()));
        if (dialog.isEmpty()) {
            editor.showText(line, 0, 0);
            return;
        }
        dialog.get()
                .ask()
                .filter(rule -> !rule.equals(stated.get().rule())
                        && editor.rules().rules().contains(stated.get()))
                .ifPresent(rule -> editor.edit(
                        "Change Rule",
                        text -> editor.rules().replace(stated.get(), rule).text()));
    }

    private Optional<FormDialog<? extends Rule>> dialogFor(Rule rule) {
        RuleColumns columns = editor.ruleColumns();
        if (rule instanceof Rule.Order order
                && order.inputs().size() == 1
                && columns.find(order.inputs().get(0)).orElse(null) instanceof Factor.Categorical input) {
            return Optional.of(new OrderDialog(control().getShell(), input, Optional.of(order)));
        }
        return RuleDialog.canShow(rule, columns)
                ? Optional.of(
                        new RuleDialog(control().getShell(), RuleDialog.Kind.of(rule), columns, Optional.of(rule)))
                : Optional.empty();
    }

    /** A line that is no rule becomes a comment, since it may hold what the user meant. */
    private void remove() {
        RuleFile file = editor.rules();
        for (int line : list.lines().stream().sorted(Comparator.reverseOrder()).toList()) {
            RuleFile before = file;
            file = at(file, line).map(before::remove).orElseGet(() -> commented(before, line));
        }
        String left = file.text();
        editor.edit("Remove Rule", text -> left);
    }

    private static RuleFile commented(RuleFile file, int line) {
        return RuleFile.parse(
                file.name(),
                new StringBuilder(file.text())
                        .insert(RuleTextPage.offset(file.text(), line), "# ")
                        .toString());
    }

    private static Optional<StatedRule> at(RuleFile file, int line) {
        return file.rules().stream()
                .filter(stated -> stated.place().line() == line)
                .findFirst();
    }

    void focus() {
        if (!grid.control().setFocus()) {
            list.control().setFocus();
        }
    }
}
