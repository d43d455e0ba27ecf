package org.camber.core.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.model.Provenance;
import org.camber.core.model.Requirement;
import org.camber.core.model.Surface;
import org.camber.core.model.Verdict;
import org.camber.core.rules.RuleFile;
import org.camber.core.shared.binding.RegionVerdicts;
import org.camber.core.shared.binding.RuleBinder;
import org.camber.core.shared.binding.TurnVerdict;
import org.camber.core.shared.binding.TurningIntervals;
import org.camber.core.shared.preparation.RegionBinder;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;

/** Decides rules from a model's surface alone. Nothing that the fit recorded is taken on trust. */
public final class Verdicts {
    private Verdicts() {}

    /**
     * The findings on a model's rules and on further ones.
     *
     * @param domain the model's, with any ranges, orders and limits that the further rules state; all rules were decided on it
     * @param findings one for each of the model's rules and each further one; a rule that does not apply is undecided
     */
    public record Report(Domain domain, List<Finding> findings, List<String> warnings) {
        public Report {
            findings = List.copyOf(findings);
            warnings = List.copyOf(warnings);
        }

        /** Whether there is a rule, and every one is proved. */
        public boolean isProved() {
            return Verdict.worst(findings.stream().map(Finding::verdict).toList())
                    .isProved();
        }
    }

    /**
     * Decides the model's own rules anew, and then the further ones.
     *
     * @throws InputException if a further rule is at fault
     */
    public static Report check(Model model, List<RuleFile> further, Progress progress) {
        Remarks remarks = new Remarks();
        RuleNames names = new RuleNames(model, further);
        RuleBinder binder = new RuleBinder(further, names.all(), "name");
        Provenance table = model.provenance().withOtherColumns(names.others());
        Domain domain = RegionBinder.bind(
                binder.withOrders(binder.withRanges(model.domain()), model.provenance(), name -> List.of()),
                further,
                table,
                remarks);
        RuleBinder.Bound added = binder.bind(domain, table, remarks);
        String response = domain.response().name();
        refuseIfNoneApplies(further, binder, response);

        List<Requirement> requirements = Stream.concat(model.requirements().stream(), added.requirements().stream())
                .map(rule -> withKnownTurn(rule, model, domain))
                .toList();
        List<Finding> findings = new ArrayList<>(of(model.surface(), domain, requirements, progress));
        // A rule that was given directly is meant for this model. A file may serve others too.
        List<String> misnamed = Stream.concat(names.unknownResponses().stream(), binder.responses(false).stream())
                .filter(name -> !name.equals(response))
                .toList();
        Stream.of(
                        model.provenance().setAside(),
                        added.setAside(),
                        binder.undecided(
                                misnamed,
                                name -> names.unknownResponses().contains(name)
                                        ? "this model predicts " + response + ", and knows of no column " + name
                                        : "it is about " + name + ", and this model predicts " + response))
                .flatMap(List::stream)
                .forEach(findings::add);
        RuleBinder.warnOfOtherResponses(
                binder.responses(true).stream()
                        .filter(name -> !misnamed.contains(name))
                        .toList(),
                domain,
                remarks);
        return new Report(domain, findings, remarks.warnings());
    }

    private static void refuseIfNoneApplies(List<RuleFile> further, RuleBinder binder, String response) {
        if (!further.isEmpty() && further.stream().allMatch(file -> file.rules().isEmpty())) {
            List<String> files = further.stream()
                    .map(RuleFile::name)
                    .filter(name -> !name.isEmpty())
                    .toList();
            throw new InputException(
                    "There is no rule in " + (files.isEmpty() ? "the text given" : Words.list(files)) + ".");
        }
        List<String> spokenOf = Stream.concat(binder.responses(true).stream(), binder.responses(false).stream())
                .distinct()
                .toList();
        if (!spokenOf.isEmpty() && !spokenOf.contains(response)) {
            throw new InputException("None of the rules given is about " + response
                    + ", which this model predicts. They speak of " + Words.list(spokenOf) + ".");
        }
    }

    /** The turn that the fit found for the same rule is tried first, as far as it still says enough on this domain. */
    private static Requirement withKnownTurn(Requirement rule, Model model, Domain domain) {
        Requirement open = rule.reopened();
        if (!open.isOpen() || !open.saysSomething(domain)) {
            return open;
        }
        return model.requirements().stream()
                .filter(own -> own.rule().equals(open.rule()))
                .flatMap(own -> own.found().stream())
                .flatMap(turn -> turn.intersection(open.span(domain)).stream())
                .filter(turn -> TurningIntervals.accepts(open, turn, domain))
                .findFirst()
                .map(open::turningAt)
                .orElse(open);
    }

    static List<Finding> of(Surface fitted, Domain domain, List<Requirement> requirements, Progress progress) {
        Surface surface = fitted.within(domain.region());
        List<List<Constraint>> groups = requirements.stream()
                .map(requirement -> requirement.isOpen()
                                || whyBeyond(surface, requirement, domain).isPresent()
                        ? List.<Constraint>of()
                        : requirement.constraints(domain))
                .toList();
        List<Constraint> constraints = groups.stream().flatMap(List::stream).toList();
        List<Verdict> decided = RegionVerdicts.of(surface, domain, constraints, progress);
        List<Verdict> verdicts = IntStream.range(0, constraints.size())
                .mapToObj(i -> alongTheOrder(decided.get(i), constraints.get(i), domain))
                .toList();
        List<Finding> findings = new ArrayList<>();
        int next = 0;
        for (int i = 0; i < groups.size(); i++) {
            Requirement requirement = requirements.get(i);
            int end = next + groups.get(i).size();
            Verdict verdict = Verdict.worst(verdicts.subList(next, end));
            next = end;
            Optional<String> beyond = whyBeyond(surface, requirement, domain);
            if (!requirement.saysSomething(domain)) {
                findings.add(
                        new Finding(requirement, new Verdict.Undecided("it says nothing within the ranges given")));
            } else if (beyond.isPresent()) {
                findings.add(new Finding(requirement, new Verdict.Undecided(beyond.get())));
            } else if (requirement.reopened().isOpen()) {
                TurnVerdict turn = new TurnVerdict(surface, domain, requirement, progress);
                findings.add(requirement.isOpen() ? turn.search() : turn.given(requirement, verdict));
            } else {
                findings.add(new Finding(requirement, verdict));
            }
        }
        return findings;
    }

    /** A surface that knows nothing of ordered levels or of mixtures would decide on a plain slope instead, and might prove that. */
    private static Optional<String> whyBeyond(Surface surface, Requirement requirement, Domain domain) {
        if (requirement.isAcrossLevels(domain) && !surface.comparesLevels()) {
            return Optional.of("this kind of model cannot compare levels");
        }
        boolean alongComponent = requirement.rule().inputs().stream()
                .map(domain::indexOf)
                .anyMatch(input -> input >= 0 && domain.isComponent(input));
        return alongComponent && !surface.knowsMixtures()
                ? Optional.of("this kind of model cannot follow a component of a mixture")
                : Optional.empty();
    }

    /** A violation between two levels, told as the step from the lower one in their order, whichever has the lower index. */
    private static Verdict alongTheOrder(Verdict verdict, Constraint constraint, Domain domain) {
        if (!(verdict instanceof Verdict.Violated violated) || !constraint.comparesLevels(domain)) {
            return verdict;
        }
        int input = constraint.derivative().get(0);
        Factor.Categorical factor = (Factor.Categorical) domain.input(input);
        Interval pair = constraint.box().get(input);
        boolean forwards = factor.order().indexOf(factor.describe(pair.low()))
                < factor.order().indexOf(factor.describe(pair.high()));
        List<Double> at = new ArrayList<>(violated.at());
        at.set(input, forwards ? pair.low() : pair.high());
        return new Verdict.Violated(at, forwards ? violated.value() : -violated.value(), violated.amount());
    }
}
