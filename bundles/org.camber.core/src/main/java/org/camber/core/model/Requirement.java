package org.camber.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.rules.Condition;
import org.camber.core.rules.Rule;
import org.camber.core.rules.StatedRule;
import org.camber.core.shared.region.FeasibleRegion;

/**
 * A rule for one model: about its response and one input or pair of inputs, under their exact names.
 *
 * @param found where the rule turns, if it leaves that open and Camber has found it
 */
public record Requirement(StatedRule stated, Optional<Interval> found) {
    private static final Interval POSITIVE = Interval.atLeast(0);
    private static final Interval NEGATIVE = Interval.atMost(0);

    public Requirement {
        if (stated.rule().responses().size() > 1
                || stated.rule().inputs().size() > (stated.rule() instanceof Rule.Interaction ? 2 : 1)) {
            throw new IllegalArgumentException("'" + stated.text() + "' stands for several requirements.");
        }
    }

    public Rule rule() {
        return stated.rule();
    }

    /** The rule's words. */
    public String text() {
        return stated.text();
    }

    /** Whether the rule has a turning point that neither the user nor Camber has placed yet. */
    public boolean isOpen() {
        return rule() instanceof Rule.Shape shape
                && shape.form().turns()
                && shape.at().isEmpty()
                && found.isEmpty();
    }

    public Requirement turningAt(Interval interval) {
        return new Requirement(stated, Optional.of(interval));
    }

    /** Without the turning point that Camber found. */
    public Requirement reopened() {
        return new Requirement(stated, Optional.empty());
    }

    /** Whether the rule asks anything of a model on this domain. One that does not must never count as proved. */
    public boolean saysSomething(Domain domain) {
        return isOpen()
                ? !isAcrossLevels(domain)
                        && !regions(domain).isEmpty()
                        && !span(domain).isPoint()
                : !constraints(domain).isEmpty();
    }

    /** The range of the rule's first input within the rule's region. */
    public Interval span(Domain domain) {
        int input = domain.indexOf(rule().inputs().get(0));
        return regions(domain).stream()
                .map(box -> extent(input, box, domain))
                .reduce(Interval::hull)
                .orElseThrow();
    }

    private static Interval extent(int input, List<Interval> box, Domain domain) {
        return domain.region().cutsBox()
                ? FeasibleRegion.of(domain).extent(input, box).orElse(box.get(input))
                : box.get(input);
    }

    /**
     * What the rule asks, as constraints. None if its region lies outside the domain.
     *
     * @throws IllegalStateException if the rule {@link #isOpen() is open}
     */
    public List<Constraint> constraints(Domain domain) {
        List<Integer> inputs = rule().inputs().stream().map(domain::indexOf).toList();
        if (isAcrossLevels(domain)) {
            return levelSteps(inputs.get(0), domain);
        }
        List<Constraint> constraints = new ArrayList<>();
        for (List<Interval> box : regions(domain)) {
            if (rule() instanceof Rule.Bound bound) {
                constraints.add(new Constraint(inputs, bound.limits(), box));
            } else if (rule() instanceof Rule.SlopeLimit slope) {
                constraints.add(new Constraint(inputs, slope.limits(), box));
            } else if (rule() instanceof Rule.Interaction interaction) {
                constraints.add(new Constraint(inputs, interaction.increases() ? POSITIVE : NEGATIVE, box));
            } else if (rule() instanceof Rule.Shape shape) {
                constraints.addAll(constraints(shape, inputs.get(0), box, domain));
            } else if (!rule().responses().isEmpty()) {
                throw new IllegalStateException("'" + text() + "' is of a kind that compiles to no constraint.");
            }
        }
        return constraints;
    }

    /** Whether the rule says something along a categorical input. Only a trend across ordered levels can. */
    public boolean isAcrossLevels(Domain domain) {
        return rule().inputs().stream()
                .map(domain::indexOf)
                .anyMatch(input -> input >= 0 && domain.input(input) instanceof Factor.Categorical);
    }

    /** A constraint for each step from a level to the next in their order, among the levels of the rule's region. */
    private List<Constraint> levelSteps(int input, Domain domain) {
        if (!(rule() instanceof Rule.Shape shape)
                || !shape.form().isTrend()
                || !(domain.input(input) instanceof Factor.Categorical factor)) {
            return List.of();
        }
        List<List<Interval>> regions = regions(domain);
        int[] levels = factor.order().stream()
                .mapToInt(factor.levels()::indexOf)
                .filter(level -> regions.stream().anyMatch(box -> box.get(input).contains(level)))
                .toArray();
        List<Constraint> steps = new ArrayList<>();
        for (int k = 1; k < levels.length; k++) {
            boolean rises = (shape.form() == Rule.Form.INCREASES) == (levels[k - 1] < levels[k]);
            for (List<Interval> box : regions) {
                if (box.get(input).contains(levels[k])) {
                    steps.add(new Constraint(List.of(input), rises ? POSITIVE : NEGATIVE, box)
                            .on(input, Interval.spanning(levels[k - 1], levels[k])));
                }
            }
        }
        return steps;
    }

    private List<Constraint> constraints(Rule.Shape shape, int input, List<Interval> box, Domain domain) {
        Constraint first = switch (shape.form()) {
            case INCREASES, PEAKS -> new Constraint(List.of(input), POSITIVE, box);
            case DECREASES, DIPS -> new Constraint(List.of(input), NEGATIVE, box);
            case CONVEX, S_SHAPED -> new Constraint(List.of(input, input), POSITIVE, box);
            case CONCAVE -> new Constraint(List.of(input, input), NEGATIVE, box);
        };
        if (!shape.form().turns()) {
            return List.of(first);
        }
        Interval turn = shape.at().or(() -> found).orElseThrow(() -> new IllegalStateException(text() + " is open."));
        Interval span = extent(input, box, domain);
        Constraint second =
                new Constraint(first.derivative(), first.limits().equals(POSITIVE) ? NEGATIVE : POSITIVE, box);
        List<Constraint> halves = new ArrayList<>();
        if (turn.low() > span.low()) {
            halves.add(first.on(input, new Interval(span.low(), span.clamp(turn.low()))));
        }
        if (turn.high() < span.high()) {
            halves.add(second.on(input, new Interval(span.clamp(turn.high()), span.high())));
        }
        return halves;
    }

    /**
     * The boxes in which the rule holds: one, or one for each choice among the levels that it names. None if it
     * names a column that the domain lacks. A box that lies wholly outside the domain's {@link Region} is left out.
     */
    public List<List<Interval>> regions(Domain domain) {
        if (Stream.concat(rule().inputs().stream(), rule().where().stream().map(Condition::name))
                        .anyMatch(name -> domain.indexOf(name) < 0)
                || !rule().responses().stream().allMatch(domain.response().name()::equals)) {
            return List.of();
        }
        List<List<Interval>> boxes = List.of(domain.box());
        for (Condition condition : rule().where()) {
            int input = domain.indexOf(condition.name());
            List<List<Interval>> narrowed = new ArrayList<>();
            for (Interval piece : pieces(condition, domain.input(input))) {
                for (List<Interval> box : boxes) {
                    box.get(input).intersection(piece).ifPresent(common -> {
                        List<Interval> changed = new ArrayList<>(box);
                        changed.set(input, common);
                        narrowed.add(changed);
                    });
                }
            }
            boxes = narrowed;
        }
        return domain.region().cutsBox()
                ? boxes.stream().filter(FeasibleRegion.of(domain)::meets).toList()
                : boxes;
    }

    private static List<Interval> pieces(Condition condition, Factor factor) {
        if (factor instanceof Factor.Categorical categorical) {
            return IntStream.range(0, categorical.levels().size())
                    .filter(level -> condition.accepts(categorical.levels().get(level)))
                    .mapToObj(Interval::point)
                    .toList();
        }
        return condition instanceof Condition.Within within ? List.of(within.limits()) : List.of();
    }
}
