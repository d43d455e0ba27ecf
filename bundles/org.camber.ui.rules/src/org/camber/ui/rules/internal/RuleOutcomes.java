package org.camber.ui.rules.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.fit.ConflictException;
import org.camber.core.fit.Dispute;
import org.camber.core.fit.Explanation;
import org.camber.core.model.Domain;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.model.Requirement;
import org.camber.core.model.Verdict;
import org.camber.core.rules.Place;
import org.camber.core.rules.Rule;
import org.camber.core.rules.RuleError;
import org.camber.core.rules.RuleFile;
import org.camber.core.rules.StatedRule;
import org.camber.core.shared.binding.AtomicRules;
import org.camber.core.shared.wording.CostWording;
import org.camber.core.shared.wording.Wording;
import org.camber.platform.projects.ModelState;
import org.camber.platform.projects.ModelStatus;
import org.camber.platform.projects.Models;
import org.camber.platform.projects.ProjectProblem;
import org.camber.ui.widgets.Colors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;

/** Finds each rule's verdict and cost in the models that use its file. Only models that are up to date count. */
final class RuleOutcomes {
    private static final String NOT_FITTED = "not fitted yet";

    /** A model that uses the file, and the relative path by which it names the file. */
    record User(IFile model, String relativePath) {}

    /** One rule about one response and input, in one model. */
    private record Use(String name, ModelState state, Finding finding, Optional<Explanation.Effect> effect) {
        Domain domain() {
            return state.model().orElseThrow().domain();
        }

        /** Whether its verdict is about less than the rule's words say, or about a turn that Camber placed. */
        boolean hasRemark() {
            return Wording.turn(finding.requirement(), domain()).isPresent();
        }

        /** Empty until the model has been refitted without the rule. */
        Optional<CostWording.RuleInModel> explained() {
            return effect.map(found -> new CostWording.RuleInModel(
                    finding.verdict(),
                    state.analyses().explanation().orElseThrow().withAll(),
                    found));
        }

        boolean isDisputed() {
            return state.analyses().disputes().orElse(List.of()).stream()
                    .anyMatch(dispute -> dispute.requirement().equals(finding.requirement()));
        }
    }

    private final List<User> users;
    private final RuleColumns ruleColumns;

    private final Optional<DraftState> draft;

    /** The draft, which is of the text as it is now, speaks where no saved model can. */
    RuleOutcomes(List<User> users, RuleColumns ruleColumns, Optional<DraftState> draft) {
        this.draft = draft;
        this.users = users;
        this.ruleColumns = ruleColumns;
    }

    /** One outcome for each line that is a rule, or was meant to be. */
    List<RuleOutcome> of(RuleFile file, List<RuleError> errors, List<ProjectProblem> problems) {
        Map<Integer, RuleOutcome> byLine = new TreeMap<>();
        file.rules().forEach(stated -> byLine.put(stated.place().line(), of(stated, domainRules(file))));
        if (draft.flatMap(DraftState::fault).orElse(null) instanceof ConflictException conflict) {
            byLine.replaceAll(
                    (line, outcome) -> conflict.requirements().stream().anyMatch(rule -> isOnLine(rule, line))
                            ? new RuleOutcome(outcome.rule(), line, Colors.BAD, "cannot hold", "", List.of())
                            : outcome);
        }
        for (ProjectProblem problem : problems) {
            byLine.computeIfPresent(
                    problem.line(),
                    (line, outcome) -> problem.severity() == IMarker.SEVERITY_ERROR
                            ? new RuleOutcome(
                                    outcome.rule(), line, Colors.BAD, "cannot hold", problem.message(), List.of())
                            : outcome);
        }
        for (RuleError error : errors) {
            int line = error.place().line();
            byLine.put(
                    line, new RuleOutcome(error.line().strip(), line, Colors.BAD, "error", error.message(), List.of()));
        }
        return List.copyOf(byLine.values());
    }

    /** The ranges, orders and limits, which say what the other rules are about. */
    static Set<Rule> domainRules(RuleFile file) {
        return file.rules().stream()
                .map(StatedRule::rule)
                .filter(rule -> rule.responses().isEmpty())
                .collect(Collectors.toSet());
    }

    private RuleOutcome of(StatedRule stated, Set<Rule> domainRules) {
        int line = stated.place().line();
        if (stated.rule().responses().isEmpty()) {
            String effect = stated.rule() instanceof Rule.Order ? "sets the order" : "sets the domain";
            return new RuleOutcome(stated.text(), line, Colors.MUTED, effect, "", List.of());
        }
        // A rule that was proved on one domain says nothing of another.
        if (users.stream()
                .flatMap(RuleOutcomes::fitted)
                .anyMatch(fitted -> !domainRules(fitted).equals(domainRules))) {
            return unfitted(stated, NOT_FITTED);
        }
        List<Use> uses = users.stream().flatMap(user -> uses(user, stated)).toList();
        if (uses.isEmpty()) {
            return unfitted(stated, pending(stated));
        }
        Verdict worst =
                Verdict.worst(uses.stream().map(use -> use.finding().verdict()).toList());
        int stands = AtomicRules.split(stated, ruleColumns::resolve).size();
        long decided = uses.stream()
                .map(use -> use.finding().requirement().rule())
                .map(rule -> List.of(rule.responses(), rule.inputs()))
                .distinct()
                .count();

        String share = !worst.isProved()
                ? ""
                : decided < stands
                        ? " in " + decided + " of " + stands + " cases"
                        : isAwaited(stated) || isSetAside(stated) ? " in some models" : "";
        boolean disputed = worst.isProved() && uses.stream().anyMatch(Use::isDisputed);
        List<RuleOutcome> parts = uses.stream()
                .map(use -> new RuleOutcome(
                        Wording.rule(use.finding().requirement(), use.domain())
                                + (users.size() > 1 ? "  (" + use.name() + ")" : ""),
                        line,
                        use.isDisputed()
                                ? Colors.WARNING
                                : Colors.of(use.finding().verdict()),
                        use.finding().verdict().word(),
                        cost(List.of(use)),
                        List.of()))
                .toList();
        return new RuleOutcome(
                parts.size() == 1 && uses.get(0).hasRemark() ? parts.get(0).rule() : stated.text(),
                line,
                disputed ? Colors.WARNING : Colors.of(worst),
                worst.word() + share,
                cost(uses),
                parts.size() > 1 ? parts : List.of());
    }

    /** A rule that is in no saved model has the verdict of the curves, for their response. */
    private RuleOutcome unfitted(StatedRule stated, String reason) {
        int line = stated.place().line();
        List<Verdict> verdicts = draft.flatMap(DraftState::decided).stream()
                .flatMap(model -> model.allFindings().stream())
                .filter(finding -> isOnLine(finding.requirement(), line))
                .map(Finding::verdict)
                .toList();
        if (verdicts.isEmpty()) {
            return new RuleOutcome(stated.text(), line, Colors.MUTED, reason, "", List.of());
        }
        Verdict worst = Verdict.worst(verdicts);
        boolean disputed = draft.orElseThrow().disputes().stream()
                .map(Dispute::requirement)
                .anyMatch(rule -> isOnLine(rule, line));
        return new RuleOutcome(
                stated.text(),
                line,
                disputed && worst.isProved() ? Colors.WARNING : Colors.of(worst),
                "unsaved: " + worst.word()
                        + (stated.rule().responses().size() > 1
                                ? " for " + draft.get().request().subject().response()
                                : ""),
                CostWording.evidentCost(verdicts, disputed).orElse("Known after Save and Fit"),
                List.of());
    }

    private boolean isOnLine(Requirement requirement, int line) {
        Place place = requirement.stated().place();
        return place.line() == line
                && place.file().equals(draft.orElseThrow().request().subject().fileName());
    }

    /** Whether a model that is not up to date is one of this rule's responses. */
    private boolean isAwaited(StatedRule stated) {
        return users.stream()
                .map(user -> Models.state(user.model()))
                .filter(state -> !state.modelStatus().isCurrent())
                .flatMap(state -> state.model().stream())
                .anyMatch(model -> stated.rule().responses().stream()
                        .map(ruleColumns::resolve)
                        .anyMatch(model.domain().response().name()::equals));
    }

    /** Whether a model that is up to date could not apply this rule. */
    private boolean isSetAside(StatedRule stated) {
        return users.stream().anyMatch(user -> {
            Set<Place> places = places(user, stated);
            return Models.state(user.model()).model().stream()
                    .flatMap(model -> model.provenance().setAside().stream())
                    .anyMatch(
                            rule -> places.contains(rule.requirement().stated().place()));
        });
    }

    /** Where the rule stood in the file when a model that is up to date was fitted. */
    private static Set<Place> places(User user, StatedRule stated) {
        return fitted(user)
                .flatMap(file -> file.rules().stream())
                .filter(fitted -> fitted.rule().equals(stated.rule()))
                .map(StatedRule::place)
                .collect(Collectors.toSet());
    }

    /** The file as a model that is up to date was fitted with it. */
    private static Stream<RuleFile> fitted(User user) {
        ModelState state = Models.state(user.model());
        return state.model().filter(any -> state.modelStatus().isCurrent()).stream()
                .flatMap(model -> model.recipe().rules().stream())
                .filter(file -> file.name().equals(user.relativePath()));
    }

    private static Stream<Use> uses(User user, StatedRule stated) {
        ModelState state = Models.state(user.model());
        if (!state.modelStatus().isCurrent()) {
            return Stream.empty();
        }
        Model model = state.model().orElseThrow();
        Set<Place> places = places(user, stated);
        return IntStream.range(0, model.findings().size())
                .filter(index -> places.contains(
                        model.findings().get(index).requirement().stated().place()))
                .mapToObj(index -> new Use(
                        user.model().getName(),
                        state,
                        model.findings().get(index),
                        state.analyses()
                                .explanation()
                                .map(explanation -> explanation.effects().get(index))));
    }

    /** Why a rule has no verdict. */
    private String pending(StatedRule stated) {
        List<ModelStatus> statuses = users.stream()
                .map(user -> Models.state(user.model()).modelStatus())
                .toList();
        boolean fitted = users.stream()
                .flatMap(user -> Models.state(user.model()).model().stream())
                .flatMap(model -> model.recipe().rules().stream())
                .anyMatch(file ->
                        file.rules().stream().anyMatch(known -> known.rule().equals(stated.rule())));
        if (statuses.contains(ModelStatus.FITTING)) {
            return "fitting…";
        }
        if (isSetAside(stated)) {
            return "set aside";
        }
        return users.isEmpty() || (fitted && statuses.stream().allMatch(ModelStatus::isCurrent))
                ? "in no model"
                : NOT_FITTED;
    }

    private static String cost(List<Use> uses) {
        boolean disputed = uses.stream().anyMatch(Use::isDisputed);
        Optional<String> evident = CostWording.evidentCost(
                uses.stream().map(use -> use.finding().verdict()).toList(), disputed);
        if (evident.isPresent()) {
            return evident.get() + (disputed ? ". See Problems." : "");
        }
        List<CostWording.RuleInModel> explained =
                uses.stream().flatMap(use -> use.explained().stream()).toList();
        return explained.size() == uses.size()
                ? CostWording.cost(explained)
                : uses.stream()
                        .flatMap(use -> use.state().analyses().abandoned().stream())
                        .findFirst()
                        .map(reason -> "Not known. " + reason)
                        .orElse("Refitting without it…");
    }
}
