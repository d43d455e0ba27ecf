package org.camber.solver.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.fit.Task;
import org.camber.core.model.Censoring;
import org.camber.core.model.Constraint;
import org.camber.core.rules.Rule;
import org.camber.core.shared.binding.StatedBounds;
import org.camber.core.shared.binding.TurningIntervals;
import org.camber.core.shared.likelihood.ModelScale;
import org.camber.core.shared.text.Numbers;
import org.camber.solver.internal.fit.Link;
import org.camber.solver.shared.options.ScaleLink;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.LinkFunction;
import org.camber.solver.shared.surface.LogisticLink;
import org.camber.solver.shared.surface.UnitScale;

/** The forms that suit a task's response, its rules and any scale that the user fixed, and how probable each is before any run. */
final class CandidateForms {
    /** A logarithm is considered where a quantity is positive and its top is over so many times its bottom. */
    private static final double MIN_RATIO = 1.5;

    /** From this ratio on, the response's logarithm is so far from even that a scale half-way is tried too. */
    private static final double HALF_WAY_RATIO = 4;

    /** An input that levels off, and has no plain logarithm, gets one whose origin lies this share of its range below it. */
    private static final double ORIGIN_DISTANCE = 0.125;

    /** With fewer levels of every input, the runs show no curve that could come to rest. */
    private static final int MIN_LEVELS = 3;

    /** A bound that lies more than so many measured ranges away bends the response too little to matter. */
    private static final double MAX_BOUND_DISTANCE = 10;

    /** The log odds that one hint adds. */
    private static final double HINT = 0.5;

    private static final int S_SHAPE_HINTS = 3;

    private final Task task;
    private final CoordinateFrame even;
    private final ModelScale scale;
    private final List<Constraint> constraints;
    private final List<UnitScale> logarithmic;
    private final List<UnitScale> levelling;
    private final List<UnitScale> stated;

    CandidateForms(Task task) {
        this.task = task;
        even = CoordinateFrame.covering(task.domain(), task.runs());
        scale = ModelScale.in(task.options()).forKind(task.runs().kind());
        constraints = constraints(task);
        stated = even.withStatedLogarithms().inputs();
        logarithmic = IntStream.range(0, even.inputs().size())
                .mapToObj(j -> logarithm(even.input(j).range())
                        .filter(scale -> !even.isInSum(j))
                        .orElse(even.input(j)))
                .toList();
        levelling = IntStream.range(0, logarithmic.size())
                .mapToObj(this::levellingScale)
                .toList();
    }

    /** The form with even inputs, and the link that the kind of response or a fixed scale asks for. */
    ModelForm plain() {
        return ModelForm.of(even.with(ScaleLink.of(scale, task)), task.runs());
    }

    /** Whether every rule is a trend or a peak, which is as easy to keep in one form as in another. */
    static boolean hasOnlyTrends(Task task) {
        return constraints(task).stream()
                .allMatch(constraint -> constraint.derivative().size() == 1);
    }

    private static List<Constraint> constraints(Task task) {
        return task.requirements().stream()
                .flatMap(rule ->
                        TurningIntervals.placedAnywhere(rule, task.domain()).constraints(task.domain()).stream())
                .toList();
    }

    /** The plain form, and those that fit logarithms of the data. */
    List<ModelForm> transformed() {
        List<ModelForm> forms = new ArrayList<>(List.of(plain()));
        Interval range = even.response().range();
        if (scale == ModelScale.AUTO) {
            logarithm(range).ifPresent(link -> forms.add(ModelForm.of(even.with(link), task.runs())));
            if (range.low() > 0 && range.high() > HALF_WAY_RATIO * range.low()) {
                // The ends' distances from this origin have the root of their ratio.
                double origin = Numbers.round(-Math.sqrt(range.low()) * Math.sqrt(range.high()), 2);
                forms.add(ModelForm.of(even.with(UnitScale.logarithmic(range, origin)), task.runs()));
            }
        }
        return forms;
    }

    /** A form with even inputs, with the logarithms of all that have one, with those of the inputs that level off, and with the stated ones. */
    Stream<ModelForm> onEachScale(ModelForm form) {
        return Stream.of(even.inputs(), logarithmic, levelling, stated)
                .distinct()
                .map(form::withInputs);
    }

    private static Optional<UnitScale> logarithm(Interval range) {
        return range.low() > 0 && range.high() > MIN_RATIO * range.low() && UnitScale.allowsLogarithm(range, 0)
                ? Optional.of(UnitScale.logarithmic(range, 0))
                : Optional.empty();
    }

    private UnitScale levellingScale(int input) {
        Interval range = even.input(input).range();
        if (!even.isNumeric(input) || even.isInSum(input) || !(levelsOff(input, 1) || levelsOff(input, -1))) {
            return even.input(input);
        }
        double origin = Numbers.roundWithin(range.at(0) - ORIGIN_DISTANCE * range.width(), range.width(), 2);
        return logarithm(range)
                .orElse(
                        UnitScale.allowsLogarithm(range, origin)
                                ? UnitScale.logarithmic(range, origin)
                                : even.input(input));
    }

    /** Whether the rules say that along an input the response rises (side 1) or falls (side -1) ever more slowly. */
    private boolean levelsOff(int input, int side) {
        return side > 0
                ? states(Rule.Form.INCREASES, input) && states(Rule.Form.CONCAVE, input)
                : states(Rule.Form.DECREASES, input) && states(Rule.Form.CONVEX, input);
    }

    private boolean states(Rule.Form form, int input) {
        String name = task.domain().input(input).name();
        return task.requirements().stream()
                .anyMatch(rule -> rule.rule() instanceof Rule.Shape shape
                        && shape.form() == form
                        && shape.inputs().contains(name));
    }

    /** The forms that come to rest at a floor, a ceiling or both: at the bounds that rules state, and where the runs put them. */
    List<ModelForm> saturating() {
        if (scale != ModelScale.AUTO) {
            return List.of();
        }
        boolean curved =
                Arrays.stream(Basis.shownBy(task.domain(), task.runs())).anyMatch(power -> power + 1 >= MIN_LEVELS);
        Interval bounds = StatedBounds.of(task);
        List<ModelForm> forms = new ArrayList<>();
        for (Optional<Asymptotes.End> floor : ends(bounds.low(), curved, -1)) {
            for (Optional<Asymptotes.End> ceiling : ends(bounds.high(), curved, 1)) {
                if (floor.isPresent() || ceiling.isPresent()) {
                    ModelForm.saturating(even, new Asymptotes(even.response().range(), floor, ceiling))
                            .ifPresent(forms::add);
                }
            }
        }
        return forms;
    }

    private List<Optional<Asymptotes.End>> ends(double bound, boolean free, int side) {
        List<Optional<Asymptotes.End>> ends = new ArrayList<>(List.of(Optional.empty()));
        Interval measured = even.response().range();
        // Where values are only known to lie beyond a limit, no run shows the level at which they come to rest.
        Censoring beyond = side < 0 ? Censoring.BELOW : Censoring.ABOVE;
        if (free
                && IntStream.range(0, task.runs().size())
                        .noneMatch(run -> task.runs().censoring(run) == beyond)) {
            ends.add(Optional.of(Asymptotes.End.free(measured, side)));
        }
        if (Math.abs(bound - measured.at(0.5)) < MAX_BOUND_DISTANCE * measured.width()) {
            ends.add(Optional.of(Asymptotes.End.stated(bound)));
        }
        return ends;
    }

    /** Whether every rule can be imposed in a form. */
    boolean allows(ModelForm form) {
        return constraints.stream().allMatch(new Link(form.frame())::carriesOver);
    }

    /**
     * The logarithm of a form's prior odds against the plain one. Engineering laws favour logarithmic inputs a little, and the
     * rules favour the forms that have their shapes. A kernel, or asymptotes that the runs must find, count a little against a form.
     */
    double logOdds(ModelForm form) {
        List<UnitScale> inputs = form.frame().inputs();
        int hints = inputs.equals(even.inputs()) ? 0 : inputs.equals(levelling) || inputs.equals(stated) ? 2 : 1;
        LinkFunction link = form.frame().response();
        if (link instanceof LogisticLink) {
            hints += IntStream.range(0, inputs.size()).anyMatch(j -> states(Rule.Form.S_SHAPED, j)) ? S_SHAPE_HINTS : 0;
        } else if (link.logarithmic()) {
            hints += IntStream.range(0, inputs.size()).anyMatch(j -> levelsOff(j, link.radius() > 0 ? -1 : 1)) ? 1 : 0;
        }
        hints -= form.freeAsymptotes() > 0 || form.kernel().isPresent() ? 1 : 0;
        return HINT * hints;
    }
}
