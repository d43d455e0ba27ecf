package org.camber.core.shared.binding;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Mixture;
import org.camber.core.model.Region;
import org.camber.core.model.Requirement;
import org.camber.core.rules.Condition;
import org.camber.core.rules.Rule;
import org.camber.core.rules.RuleError;
import org.camber.core.rules.StatedRule;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.syntax.ErrorLocator;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;

/** Finds the rules that say nothing where they are to hold, or that have no meaning there. */
final class RuleRegionCheck {
    /** A component that stays within this share of its range from the total makes up the whole blend. */
    private static final double PURE = 1e-6;

    private RuleRegionCheck() {}

    /** Adds to the errors what is wrong with a rule's region. */
    static void check(
            StatedRule stated, Requirement requirement, Domain domain, List<RuleError> errors, Remarks remarks) {
        warnOfHeldComponent(stated, requirement.rule(), domain, remarks);
        if (requirement.regions(domain).isEmpty()) {
            errors.add(emptyRegion(stated, requirement.rule(), domain));
        } else if (!TurningIntervals.placedAnywhere(requirement, domain).constraints(domain).stream()
                .allMatch(constraint -> constraint.hasMeaning(domain))) {
            errors.add(notAlongComponent(stated, requirement.rule(), domain));
        } else if (pureComponent(requirement, domain).isPresent()) {
            String name = pureComponent(requirement, domain).orElseThrow();
            errors.add(ErrorLocator.on(
                    stated,
                    name,
                    "There the blend is pure " + name + ", so it has no other components to keep in proportion. Let "
                            + name + " vary."));
        } else if (requirement.isAcrossLevels(domain) && !requirement.saysSomething(domain)) {
            String name = requirement.rule().inputs().get(0);
            errors.add(ErrorLocator.on(
                    stated,
                    name,
                    "A trend needs two levels of " + name + " or more. Name them with 'or' between them."));
        } else if (requirement.rule() instanceof Rule.Shape shape
                && shape.form().turns()) {
            String name = shape.inputs().get(0);
            Interval span = requirement.span(domain);
            if (span.isPoint()) {
                errors.add(ErrorLocator.on(
                        stated, name, "The region holds " + name + " at one value. Let it vary there."));
            } else if (shape.at().isPresent() && requirement.constraints(domain).isEmpty()) {
                errors.add(ErrorLocator.on(
                        stated,
                        name,
                        "The turn covers all of " + name + ", " + span + ", so the rule says nothing. Narrow it."));
            } else if (shape.at().filter(at -> at.intersection(span).isEmpty()).isPresent()) {
                remarks.warn(stated + " turns outside the range of " + name + ", " + span
                        + ", so only one half of the shape applies.");
            }
        }
    }

    /** The component among the rule's inputs, if the rule's region leaves nothing to the others. */
    private static Optional<String> pureComponent(Requirement requirement, Domain domain) {
        return component(requirement.rule(), domain).filter(name -> {
            int input = domain.indexOf(name);
            FeasibleRegion region = FeasibleRegion.of(domain);
            double least = region.mixture().orElseThrow().total()
                    - PURE * domain.input(input).range().width();
            return requirement.regions(domain).stream()
                    .allMatch(box ->
                            region.extent(input, box).orElse(box.get(input)).low() >= least);
        });
    }

    /** "Where b = 0.3" reads as if b stayed there while another component grows. */
    private static void warnOfHeldComponent(StatedRule stated, Rule rule, Domain domain, Remarks remarks) {
        component(rule, domain)
                .ifPresent(name -> rule.where().stream()
                        .filter(condition -> condition instanceof Condition.Within within
                                && within.limits().isPoint()
                                && within.limits().low() > 0)
                        .map(Condition::name)
                        .filter(other -> !other.equals(name) && domain.isComponent(domain.indexOf(other)))
                        .findFirst()
                        .ifPresent(other -> remarks.warn(stated + " does not hold " + other
                                + " fixed. It is about adding " + name + " to such a blend, so that " + other
                                + " shrinks with the other components.")));
    }

    private static Optional<String> component(Rule rule, Domain domain) {
        return rule.inputs().stream()
                .filter(input -> domain.isComponent(domain.indexOf(input)))
                .findFirst();
    }

    private static RuleError notAlongComponent(StatedRule stated, Rule rule, Domain domain) {
        String name = component(rule, domain).orElseThrow();
        return ErrorLocator.on(
                stated,
                name,
                rule instanceof Rule.Interaction
                        ? "Both are components of the mixture, so neither can change while the other stays. State a trend in one, and say with 'where' how much of the other there is."
                        : name
                                + " is a component of the mixture, so Camber can prove the sign of its slope, but not the size. State a trend instead.");
    }

    private static RuleError emptyRegion(StatedRule stated, Rule rule, Domain domain) {
        for (Condition condition : rule.where()) {
            Interval range = domain.input(domain.indexOf(condition.name())).range();
            if (condition instanceof Condition.Within within
                    && within.limits().intersection(range).isEmpty()) {
                double edge = within.limits().clamp(range.low());
                return ErrorLocator.on(
                        stated,
                        condition.name(),
                        "This lies outside the domain, where " + condition.name() + " spans " + range
                                + ". To widen it, add the rule: "
                                + new Rule.Range(List.of(condition.name()), range.hull(Interval.point(edge))));
            }
        }
        Requirement requirement =
                new Requirement(new StatedRule(rule, stated.text(), stated.place()), Optional.empty());
        if (!requirement.regions(domain.withRegion(Region.BOX)).isEmpty()) {
            Region region = domain.region();
            List<String> cuts = Stream.of(
                            region.mixture().map(Mixture::toString).stream(),
                            region.limits().stream(),
                            region.forbidden().stream().map(text -> "never " + text))
                    .flatMap(texts -> texts)
                    .toList();
            return ErrorLocator.on(
                    stated,
                    "",
                    "No run can be made there, since runs keep to " + Words.list(cuts)
                            + ". Change the conditions, or drop this rule.");
        }
        return ErrorLocator.on(stated, "", "No setting meets all of these conditions. Write one rule for each region.");
    }
}
