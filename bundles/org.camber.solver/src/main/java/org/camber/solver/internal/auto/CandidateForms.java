package org.camber.solver.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.fit.Task;
import org.camber.core.model.Constraint;
import org.camber.core.model.Requirement;
import org.camber.core.model.ResponseKind;
import org.camber.core.rules.Rule;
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

/** The forms that suit a task's response, its rules and any scale that the user fixed. */
final class CandidateForms {
    /** A logarithm is considered where a quantity is positive and its top is over so many times its bottom. */
    private static final double MIN_RATIO = 1.5;

    /** A share of the evidence for the logarithm within this distance of 0 or 1 counts as that, which keeps the equation plain. */
    private static final double DECIDED = 0.15;

    /** With fewer levels of every input, the runs show no curve that could come to rest. */
    private static final int MIN_LEVELS = 3;

    private final Task task;
    private final CoordinateFrame even;
    private final ModelScale scale;
    private final List<Constraint> constraints = new ArrayList<>();

    CandidateForms(Task task) {
        this.task = task;
        even = CoordinateFrame.covering(task.domain(), task.runs());
        scale = ModelScale.in(task.options());
        for (Requirement requirement : task.requirements()) {
            constraints.addAll(
                    TurningIntervals.placedAnywhere(requirement, task.domain()).constraints(task.domain()));
        }
    }

    /** The form with even inputs, and the link that the kind of response or a fixed scale asks for. */
    ModelForm plain() {
        ModelScale needed = scale.forKind(task.runs().kind());
        LinkFunction link = switch (task.runs().kind()) {
            case MEASUREMENT -> ScaleLink.of(needed, task);
            case COUNT ->
                UnitScale.logarithmic(
                        new Interval(
                                0.5,
                                Math.max(2, task.domain().response().range().high())),
                        0);
            case PROPORTION -> new LogisticLink(new Interval(0, 1));
        };
        return ModelForm.of(even.with(link), task.runs());
    }

    /** Whether the runs choose the response's scale. */
    boolean choosesLink() {
        return scale == ModelScale.AUTO && task.runs().kind() == ResponseKind.MEASUREMENT;
    }

    /** Whether every rule is a trend, which is as easy to keep in one form as in another. */
    boolean hasOnlyTrends() {
        return constraints.stream()
                .allMatch(constraint -> constraint.derivative().size() == 1);
    }

    /** The plain form, and that with the logarithms of the data. */
    List<ModelForm> transformed() {
        return Stream.of(plain(), withResponse(1)).distinct().toList();
    }

    /** The form whose response lies this share of the way from even to logarithmic, if the range and the rules allow. */
    ModelForm withResponse(double share) {
        CoordinateFrame frame =
                even.with(shiftedLogarithm(UnitScale.even(even.response().range()), share));
        return choosesLink() && allows(frame) ? ModelForm.of(frame, task.runs()) : plain();
    }

    /** The same form with each input's scale this share of the way from even to logarithmic, where its range and the rules allow. */
    ModelForm withInputs(ModelForm form, double share) {
        ModelForm result = form.withInputs(even.inputs());
        for (int j = 0; j < even.inputs().size(); j++) {
            List<UnitScale> inputs = new ArrayList<>(result.frame().inputs());
            inputs.set(j, shiftedLogarithm(even.input(j), share));
            ModelForm wanted = result.withInputs(inputs);
            result = allows(wanted.frame()) ? wanted : result;
        }
        return result;
    }

    /** The forms that come to rest at a floor, a ceiling or both: at the bounds that rules state, and where the runs put them. */
    List<ModelForm> saturating() {
        int levels =
                Arrays.stream(Basis.shownBy(task.domain(), task.runs())).max().orElse(0) + 1;
        if (!choosesLink() || !Knob.on("links", 1)) {
            return List.of();
        }
        Interval measured = even.response().range();
        Interval bounds = statedBounds();
        List<Optional<Asymptotes.End>> floors = ends(bounds.low(), levels >= MIN_LEVELS, -1);
        List<Optional<Asymptotes.End>> ceilings = ends(bounds.high(), levels >= MIN_LEVELS, 1);
        List<ModelForm> forms = new ArrayList<>();
        for (Optional<Asymptotes.End> floor : floors) {
            for (Optional<Asymptotes.End> ceiling : ceilings) {
                if (floor.isPresent() || ceiling.isPresent()) {
                    ModelForm.saturating(even, new Asymptotes(measured, floor, ceiling))
                            .filter(form -> allows(form.frame()))
                            .ifPresent(forms::add);
                }
            }
        }
        return forms;
    }

    private List<Optional<Asymptotes.End>> ends(double bound, boolean free, int side) {
        List<Optional<Asymptotes.End>> ends = new ArrayList<>(List.of(Optional.empty()));
        Interval measured = even.response().range();
        if (free) {
            ends.add(Optional.of(Asymptotes.End.free(measured, side)));
        }
        if (Math.abs(bound - measured.at(0.5)) < Knob.d("farBound", 10) * measured.width()) {
            ends.add(Optional.of(Asymptotes.End.stated(bound)));
        }
        return ends;
    }

    /** The bounds that hold on the whole domain. */
    private Interval statedBounds() {
        Interval bounds = Interval.ALL;
        for (Constraint constraint : constraints) {
            if (constraint.derivative().isEmpty()
                    && constraint.box().equals(task.domain().box())) {
                bounds = bounds.intersection(constraint.limits()).orElse(bounds);
            }
        }
        return bounds;
    }

    /** Whether some rule has this form. */
    boolean states(Rule.Form form) {
        return task.requirements().stream()
                .anyMatch(rule -> rule.rule() instanceof Rule.Shape shape && shape.form() == form);
    }

    /** Whether the rules say that the response levels off along some input: it rises (side 1) or falls (-1) ever more slowly. */
    boolean levelsOff(int side) {
        Rule.Form trend = side > 0 ? Rule.Form.INCREASES : Rule.Form.DECREASES;
        Rule.Form bend = side > 0 ? Rule.Form.CONCAVE : Rule.Form.CONVEX;
        return !Collections.disjoint(inputsThat(trend), inputsThat(bend));
    }

    private List<String> inputsThat(Rule.Form form) {
        return task.requirements().stream()
                .map(Requirement::rule)
                .filter(rule -> rule instanceof Rule.Shape shape && shape.form() == form)
                .flatMap(rule -> rule.inputs().stream())
                .toList();
    }

    boolean allows(CoordinateFrame frame) {
        return Knob.on("noAllow", 0) || constraints.stream().allMatch(new Link(frame)::carriesOver);
    }

    private static UnitScale shiftedLogarithm(UnitScale even, double share) {
        Interval range = even.range();
        if (share < DECIDED || range.low() <= 0 || range.high() <= MIN_RATIO * range.low()) {
            return even;
        }
        if (share > 1 - DECIDED) {
            return UnitScale.logarithmic(range, 0);
        }
        double ratio = Math.pow(range.high() / range.low(), share);
        double origin = Numbers.round(range.low() - range.width() / (ratio - 1), 6);
        return UnitScale.allowsLogarithm(range, origin) ? UnitScale.logarithmic(range, origin) : even;
    }
}
