package org.camber.ui.rules.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.rules.Rule;
import org.camber.core.rules.Rule.Form;
import org.camber.core.shared.text.Names;
import org.camber.project.shared.files.ColumnRole;
import org.camber.ui.widgets.FormDialog;
import org.camber.ui.widgets.Widgets;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Asks for one rule, and shows it as it will be written. */
final class RuleDialog extends FormDialog<Rule> {
    private static final List<Form> FORMS = List.of(Form.values());

    /** The kinds of rule. */
    enum Kind {
        BOUND("Bound"),
        SLOPE("Slope Limit"),
        SHAPE("Shape in a Region"),
        INTERACTION("Interaction"),
        RANGE("Input Range");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }

        /** Whether the columns allow such a rule. Slopes and ranges need an input that holds numbers. */
        boolean suits(RuleColumns ruleColumns) {
            return ruleColumns.isEnough()
                    && (this == BOUND
                            || this == SHAPE
                            || !ruleColumns.numbers(ColumnRole.INPUT).isEmpty());
        }

        static Kind of(Rule rule) {
            if (rule instanceof Rule.Bound) {
                return BOUND;
            }
            if (rule instanceof Rule.SlopeLimit) {
                return SLOPE;
            }
            return rule instanceof Rule.Shape ? SHAPE : rule instanceof Rule.Range ? RANGE : INTERACTION;
        }
    }

    private final Kind kind;
    private final RuleColumns ruleColumns;
    private final Optional<Rule> old;
    private Supplier<List<String>> responses;
    private Supplier<List<String>> inputs;
    private Supplier<List<String>> drivers;
    private Combo form;
    private IntervalFields limits;
    private RegionFields region;

    RuleDialog(Shell parent, Kind kind, RuleColumns ruleColumns, Optional<Rule> old) {
        super(parent, kind.label());
        this.kind = kind;
        this.ruleColumns = ruleColumns;
        this.old = old;
    }

    static boolean canShow(Rule rule, RuleColumns ruleColumns) {
        return (rule instanceof Rule.Range || !rule.responses().isEmpty())
                && Kind.of(rule).suits(ruleColumns)
                && RegionFields.canShow(rule.where(), ruleColumns);
    }

    @Override
    protected void create(Composite grid) {
        Optional<Rule.Interaction> pair =
                old.filter(Rule.Interaction.class::isInstance).map(Rule.Interaction.class::cast);
        if (kind != Kind.RANGE) {
            responses = names(grid, "&Response", ColumnRole.RESPONSE, old.map(Rule::responses), 0);
        }
        if (kind != Kind.BOUND) {
            inputs = names(
                    grid,
                    kind == Kind.INTERACTION ? "Its slope &in" : "&Input",
                    ColumnRole.INPUT,
                    pair.map(Rule.Interaction::slopes).or(() -> old.map(Rule::inputs)),
                    0);
        }
        if (kind == Kind.INTERACTION) {
            Widgets.caption(grid, "&Trend");
            form = Widgets.choice(grid, List.of("increases", "decreases"), index -> changed());
            form.select(pair.filter(rule -> !rule.increases()).isPresent() ? 1 : 0);
            drivers = names(grid, "&With", ColumnRole.INPUT, pair.map(Rule.Interaction::drivers), 1);
        } else {
            createLimits(grid);
        }
        if (kind != Kind.RANGE) {
            region = new RegionFields(grid, ruleColumns, old.map(Rule::where).orElse(List.of()), this::changed);
        }
        if (kind == Kind.BOUND || kind == Kind.SLOPE || kind == Kind.RANGE) {
            limits.focus();
        }
    }

    private void createLimits(Composite grid) {
        if (kind == Kind.SHAPE) {
            Widgets.caption(grid, "&Shape");
            form = Widgets.choice(
                    grid,
                    FORMS.stream().map(each -> ShapeChoice.label(Set.of(each))).toList(),
                    index -> changed());
            form.select(
                    old.map(rule -> FORMS.indexOf(((Rule.Shape) rule).form())).orElse(0));
        }
        String subject = switch (kind) {
            case SHAPE -> "Turns";
            case SLOPE -> "Slope";
            case RANGE -> "Ranges";
            default -> "Lies";
        };
        String hint = kind == Kind.SHAPE ? "Camber finds it" : kind == Kind.RANGE ? "" : "no limit";
        Widgets.caption(grid, subject);
        limits = new IntervalFields(grid, subject, hint, hint, this::changed);
        old.flatMap(RuleDialog::interval).ifPresent(limits::show);
    }

    private static Optional<Interval> interval(Rule rule) {
        return switch (Kind.of(rule)) {
            case BOUND -> Optional.of(((Rule.Bound) rule).limits());
            case SLOPE -> Optional.of(((Rule.SlopeLimit) rule).limits());
            case SHAPE -> ((Rule.Shape) rule).at();
            case RANGE -> Optional.of(((Rule.Range) rule).range());
            case INTERACTION -> Optional.empty();
        };
    }

    /** A choice of one column, of all with a role, or of the list that the rule has. */
    private Supplier<List<String>> names(
            Composite grid, String caption, ColumnRole role, Optional<List<String>> stated, int usual) {
        List<String> all = Names.of(ruleColumns.numbers(role));
        List<String> singles = kind == Kind.SHAPE && role == ColumnRole.INPUT ? Names.of(ruleColumns.with(role)) : all;
        Optional<List<String>> own =
                stated.map(names -> names.stream().map(ruleColumns::resolve).toList());
        List<List<String>> choices = Stream.of(
                        singles.stream().map(List::of), Stream.of(all).filter(names -> !names.isEmpty()), own.stream())
                .flatMap(some -> some)
                .distinct()
                .toList();
        Widgets.caption(grid, caption);
        Combo choice = Widgets.choice(
                grid, choices.stream().map(names -> String.join(", ", names)).toList(), index -> changed());
        choice.select(own.map(choices::indexOf)
                .orElse(all.isEmpty() ? 0 : singles.indexOf(all.get(Math.min(usual, all.size() - 1)))));
        return () -> choices.get(choice.getSelectionIndex());
    }

    @Override
    protected Rule read() {
        return switch (kind) {
            case BOUND ->
                new Rule.Bound(
                        responses.get(),
                        required("Give a minimum, a maximum, or both. The same number twice is a known value."),
                        region.read());
            case SLOPE ->
                new Rule.SlopeLimit(
                        responses.get(),
                        inputs.get(),
                        required("Give the minimum slope, the maximum, or both, in the table's units."),
                        region.read());
            case SHAPE -> shape();
            case INTERACTION ->
                new Rule.Interaction(
                        responses.get(), inputs.get(), form.getSelectionIndex() == 0, drivers.get(), region.read());
            case RANGE ->
                new Rule.Range(
                        inputs.get(),
                        limits.read()
                                .filter(range -> !range.isPoint() && Double.isFinite(range.width()))
                                .orElseThrow(() -> new InputException(
                                        "Give the minimum and the maximum setting. All rules hold between them.")));
        };
    }

    private Interval required(String advice) {
        return limits.read().orElseThrow(() -> new InputException(advice));
    }

    /** A turn with one end is a turn at that point. */
    private Rule shape() {
        Form chosen = FORMS.get(form.getSelectionIndex());
        limits.setEnabled(chosen.turns());
        Optional<Interval> turn = (chosen.turns() ? limits.read() : Optional.<Interval>empty())
                .map(at -> Double.isFinite(at.width())
                        ? at
                        : Interval.point(Double.isFinite(at.low()) ? at.low() : at.high()));
        return new Rule.Shape(responses.get(), chosen, inputs.get(), turn, region.read());
    }

    @Override
    protected String describe(Rule read) {
        return read.toString();
    }
}
