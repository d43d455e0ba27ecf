package org.camber.core.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.model.Requirement;
import org.camber.core.model.Surface;
import org.camber.core.model.Verdict;
import org.camber.core.rules.Condition;
import org.camber.core.rules.Rule;
import org.camber.core.rules.RuleFile;
import org.camber.core.rules.StatedRule;
import org.camber.core.shared.binding.RuleBinder;
import org.camber.core.shared.binding.TurningIntervals;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Named;
import org.camber.core.table.NumberColumn;

/** Decides rules from a model's surface alone. Nothing that the fit recorded is taken on trust. */
public final class Verdicts {
    private static final int BISECTIONS = 12;

    private final Surface surface;
    private final Domain domain;
    private final Progress progress;
    private boolean undecided;

    private Verdicts(Surface surface, Domain domain, Progress progress) {
        this.surface = surface;
        this.domain = domain;
        this.progress = progress;
    }

    /**
     * The findings on a model's rules and on further ones.
     *
     * @param domain the model's, with any ranges that the further rules state; all rules were decided on it
     */
    public record Report(Domain domain, List<Finding> findings, List<String> warnings) {
        public Report {
            findings = List.copyOf(findings);
            warnings = List.copyOf(warnings);
        }
    }

    /**
     * Decides the model's own rules anew, and then the further ones.
     *
     * @throws InputException if a further rule is at fault
     */
    public static Report check(Model model, List<RuleFile> further, Progress progress) {
        List<Named> names = new ArrayList<>(model.domain().inputs());
        names.add(model.domain().response());
        Remarks remarks = new Remarks();
        names.addAll(strangers(model, further, names));
        RuleBinder binder = new RuleBinder(further, names, "name");
        Domain domain = binder.withRanges(model.domain());
        List<Requirement> requirements = new ArrayList<>();
        for (Requirement own : model.requirements()) {
            // A turn that was found on one domain says nothing about another.
            Requirement current = domain.equals(model.domain()) ? own : own.reopened();
            if (current.saysSomething(domain)) {
                requirements.add(current);
            } else {
                remarks.warn(own.stated() + " is set aside: it says nothing within the ranges given.");
            }
        }
        List<Requirement> added = binder.requirements(domain, List.of(), remarks);
        List<String> spokenOf = Stream.concat(binder.responses(true).stream(), binder.responses(false).stream())
                .distinct()
                .toList();
        if (!spokenOf.isEmpty() && !spokenOf.contains(domain.response().name())) {
            throw new InputException(
                    "None of the rules given is about " + domain.response().name()
                            + ", which this model predicts. They speak of " + Words.list(spokenOf) + ".");
        }
        requirements.addAll(added);
        RuleBinder.setAside(binder.responses(true), domain, remarks);
        return new Report(domain, of(model.surface(), domain, requirements, progress), remarks.warnings());
    }

    /**
     * Columns that are not in the model, but that a rule file may name without error: those in rules about other
     * responses, and those that the fit has met in its own rules and conditions.
     */
    private static List<Named> strangers(Model model, List<RuleFile> further, List<Named> known) {
        List<Named> response = List.of(model.domain().response());
        List<Rule> given =
                rules(further.stream().filter(file -> !file.name().isEmpty()).toList());
        Stream<Rule> foreign = given.stream()
                .filter(rule -> !rule.responses().isEmpty())
                .filter(rule -> rule.responses().stream()
                        .allMatch(name -> Names.find(name, response).isEmpty()));
        return Stream.of(
                        given.stream().flatMap(rule -> rule.responses().stream()),
                        Stream.concat(foreign, rules(model.recipe().rules()).stream())
                                .flatMap(rule -> Stream.concat(
                                        rule.inputs().stream(),
                                        rule.where().stream().map(Condition::name))),
                        model.recipe().rows().stream().map(Condition::name))
                .flatMap(names -> names)
                .distinct()
                .filter(name -> Names.find(name, known).isEmpty())
                .<Named>map(name -> new NumberColumn(name, ""))
                .toList();
    }

    private static List<Rule> rules(List<RuleFile> files) {
        return files.stream()
                .flatMap(file -> file.rules().stream())
                .map(StatedRule::rule)
                .toList();
    }

    static List<Finding> of(Surface surface, Domain domain, List<Requirement> requirements, Progress progress) {
        List<List<Constraint>> groups = requirements.stream()
                .map(requirement -> requirement.isOpen() ? List.<Constraint>of() : requirement.constraints(domain))
                .toList();
        List<Verdict> verdicts =
                surface.check(groups.stream().flatMap(List::stream).toList(), progress);
        List<Finding> findings = new ArrayList<>();
        int next = 0;
        for (int i = 0; i < groups.size(); i++) {
            Requirement requirement = requirements.get(i);
            int end = next + groups.get(i).size();
            findings.add(
                    requirement.isOpen()
                            ? new Verdicts(surface, domain, progress).findTurn(requirement)
                            : new Finding(requirement, Verdict.worst(verdicts.subList(next, end))));
            next = end;
        }
        return findings;
    }

    /** Bisects for how far the first shape reaches from below, and the second from above. */
    private Finding findTurn(Requirement open) {
        Interval span = open.span(domain);
        double first = reach(span.low(), span.high(), x -> open.turningAt(new Interval(x, span.high())));
        double second = reach(span.high(), span.low(), x -> open.turningAt(new Interval(span.low(), x)));
        double middle = first / 2 + second / 2;
        double half = Math.max(0, Math.min(second - first, TurningIntervals.MAX_WIDTH * span.width())) / 2;
        boolean fits = first <= second && second - first <= TurningIntervals.MAX_WIDTH * span.width();
        Requirement placed =
                open.turningAt(fits ? new Interval(first, second) : new Interval(middle - half, middle + half));
        Verdict verdict = decide(placed);
        if (verdict.isProved()) {
            return new Finding(placed, verdict);
        }
        return new Finding(open, undecided ? new Verdict.Undecided("no turning point could be proved") : verdict);
    }

    private double reach(double from, double to, DoubleFunction<Requirement> half) {
        if (decide(half.apply(to)).isProved()) {
            return to;
        }
        double holds = from;
        double fails = to;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = Numbers.roundWithin(holds / 2 + fails / 2, Math.abs(to - from), 5);
            if (decide(half.apply(middle)).isProved()) {
                holds = middle;
            } else {
                fails = middle;
            }
        }
        return holds;
    }

    private Verdict decide(Requirement requirement) {
        Verdict verdict = Verdict.worst(surface.check(requirement.constraints(domain), progress));
        undecided |= verdict instanceof Verdict.Undecided;
        return verdict;
    }
}
