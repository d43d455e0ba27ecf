package org.camber.ui.data.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.design.DesignKind;
import org.camber.core.design.DesignRequest;
import org.camber.doe.Design;
import org.camber.doe.Designer;
import org.camber.doe.EffectSize;
import org.camber.doe.Power;
import org.camber.doe.Recommendation;
import org.camber.doe.shared.FollowUpKind;
import org.camber.doe.shared.wording.PowerWording;
import org.camber.platform.projects.Projects;
import org.camber.project.shared.sheet.TablePlan;

/**
 * What the user has said of an experiment before choosing its design.
 *
 * @param effect the change that matters, if the power is wanted
 * @param earlier the table whose runs the design adds to. They are the request's existing runs
 */
record DesignBrief(DesignRequest request, int affordable, Optional<EffectSize> effect, Optional<TablePlan> earlier) {
    /**
     * A design to choose. One that is not proposed takes more runs than can be afforded, is rarely the best, or comes from a plug-in.
     */
    record Offer(DesignKind kind, DesignRequest request, String label, String reason) {}

    /**
     * The designs to choose from, the recommended one first.
     *
     * @param verdict whether the budget suffices for the change that matters
     */
    record Offers(List<Offer> all, Optional<String> verdict, boolean sufficient) {}

    /** A design with its power, if that is wanted. */
    record Outcome(DesignKind kind, Design design, Optional<Power> power) {}

    Offers offers(Progress progress) {
        Designer designer = new Designer(Projects.catalog());
        Optional<Recommendation> judged = effect.map(size -> designer.recommend(request, affordable, size, progress));
        List<Designer.Proposal> proposals = new ArrayList<>(
                judged.map(Recommendation::proposals).orElseGet(() -> designer.recommend(request, affordable)));
        judged.flatMap(Recommendation::beyondBudget).ifPresent(larger -> proposals.add(1, larger));
        Stream<Offer> proposed = proposals.stream()
                .map(proposal -> new Offer(
                        proposal.kind(),
                        proposal.request(),
                        proposal.kind().label() + ", " + proposal.runs() + " runs"
                                + (proposal.runs() > affordable ? " (over budget)" : ""),
                        proposal.reason()));
        Stream<Offer> others = Projects.catalog().designs().stream()
                .filter(this::applies)
                .filter(kind -> proposals.stream()
                        .noneMatch(proposal -> proposal.kind().id().equals(kind.id())))
                .map(kind -> new Offer(kind, request, kind.label(), kind.description()));
        return new Offers(
                Stream.concat(proposed, others).toList(),
                judged.map(PowerWording::verdict),
                judged.map(Recommendation::isSufficient).orElse(true));
    }

    /** Whether a kind heeds all that was said, and has what it needs. */
    private boolean applies(DesignKind kind) {
        boolean supplied = switch (kind.id()) {
            case "simplex-lattice", "simplex-centroid" -> request.mixture().isPresent();
            case "extreme-vertices" -> request.region().cutsBox();
            default -> earlier.isPresent() || !(kind instanceof FollowUpKind);
        };
        return supplied && kind.capabilities().containsAll(request.needs());
    }

    /** Plans one of the offers, as the user has adjusted it. */
    Outcome plan(DesignKind kind, DesignRequest adjusted, Progress progress) {
        Designer designer = new Designer(Projects.catalog());
        Design design = designer.plan(kind.id(), adjusted, progress);
        return new Outcome(
                kind,
                design,
                effect.map(size -> earlier.map(
                                table -> table.plus(kind, design).power(designer, adjusted, design, size, progress))
                        .orElseGet(() -> designer.power(kind.id(), adjusted, design, size, progress))));
    }
}
