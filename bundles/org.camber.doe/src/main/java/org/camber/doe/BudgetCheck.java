package org.camber.doe;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.design.DesignRequest;
import org.camber.doe.internal.kinds.LatinHypercube;
import org.camber.doe.internal.kinds.OptimalDesign;
import org.camber.doe.internal.kinds.SobolDesign;

/**
 * Judges proposals by their power. The first one's model stays: if it falls short, another design for that model or a larger one
 * takes its place. Each design is planned, so that its power is no estimate.
 */
final class BudgetCheck {
    /** A design grows at most so often. */
    private static final int MAX_ROUNDS = 6;

    /** A computed design grows to so many runs, or to twice its size, before it is replicated instead. */
    private static final int MAX_SEARCHED = 100;

    private final Designer designer;
    private final EffectSize effect;
    private final Progress progress;
    private final Map<Designer.Proposal, Power> powers = new HashMap<>();

    BudgetCheck(Designer designer, EffectSize effect, Progress progress) {
        this.designer = designer;
        this.effect = effect;
        this.progress = progress;
    }

    Recommendation judge(List<Designer.Proposal> proposed, int affordable) {
        List<Designer.Proposal> proposals =
                proposed.stream().filter(this::assess).toList();
        if (proposals.isEmpty()) {
            // Planning the first again throws its refusal.
            designer.plan(proposed.get(0).kind().id(), proposed.get(0).request(), progress);
        }
        Designer.Proposal first = proposals.get(0);
        List<Designer.Proposal> alike = proposals.stream()
                .filter(other ->
                        powers.get(other).terms().containsAll(powers.get(first).terms()))
                .toList();
        Optional<Designer.Proposal> sufficient = alike.stream()
                .filter(other -> powers.get(other).isSufficient())
                .findFirst()
                .or(() -> enlarged(alike, affordable));
        return new Recommendation(
                Stream.concat(sufficient.filter(found -> found.runs() <= affordable).stream(), proposals.stream())
                        .distinct()
                        .toList(),
                sufficient.filter(found -> found.runs() > affordable),
                powers);
    }

    /** Works out a proposal's power, and returns whether it can be planned at all. */
    private boolean assess(Designer.Proposal proposal) {

        Progress quiet =
                progress.part(powers.size() / (powers.size() + 4.0), (powers.size() + 1) / (powers.size() + 5.0));
        try {
            Design design = designer.plan(proposal.kind().id(), proposal.request(), quiet);
            powers.put(proposal, designer.power(proposal.kind().id(), proposal.request(), design, effect, quiet));
            return true;
        } catch (InputException refusal) {
            return false;
        }
    }

    /** The first design if it grows within the budget; else the smaller of that and the most promising one that comes in any size. */
    private Optional<Designer.Proposal> enlarged(List<Designer.Proposal> alike, int affordable) {
        Optional<Designer.Proposal> first = grown(alike.get(0));
        if (first.filter(found -> found.runs() <= affordable).isPresent()) {
            return first;
        }
        Optional<Designer.Proposal> other = alike.stream()
                .filter(BudgetCheck::hasAnySize)
                .min(Comparator.comparingInt(
                        proposal -> powers.get(proposal).runsNeeded().orElse(Integer.MAX_VALUE)))
                .filter(Predicate.not(alike.get(0)::equals))
                .flatMap(this::grown);
        return Stream.concat(first.stream(), other.stream()).min(Comparator.comparingInt(Designer.Proposal::runs));
    }

    private static boolean hasAnySize(Designer.Proposal proposal) {
        return proposal.kind() instanceof OptimalDesign
                || proposal.kind() instanceof LatinHypercube
                || proposal.kind() instanceof SobolDesign;
    }

    private Optional<Designer.Proposal> grown(Designer.Proposal start) {
        Designer.Proposal proposal = start;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            Power power = powers.get(proposal);
            if (power.runsNeeded().isEmpty() || !power.terms().stream().allMatch(power::isEstimable)) {
                return Optional.empty();
            }
            Designer.Proposal tooSmall = proposal;
            proposal = withRuns(proposal, proposal.runs() + power.runsNeeded().getAsInt() - power.runs());
            if (proposal.runs() > DesignRequest.MOST_RUNS || !assess(proposal)) {
                return Optional.empty();
            }
            if (powers.get(proposal).isSufficient()) {
                return Optional.of(trimmed(tooSmall, proposal));
            }
        }
        return Optional.empty();
    }

    /** A computed design gets better as it grows, and so overshoots. Its own power tells by how much. */
    private Designer.Proposal trimmed(Designer.Proposal tooSmall, Designer.Proposal enough) {
        Power power = powers.get(enough);
        int existing = power.runs() - enough.runs();
        int total = enough.runs();
        while (total - 1 > tooSmall.runs() && isSufficient(power, existing + total - 1)) {
            total--;
        }
        Designer.Proposal smaller = withRuns(tooSmall, total);
        return smaller.runs() < enough.runs()
                        && assess(smaller)
                        && powers.get(smaller).isSufficient()
                ? smaller
                : enough;
    }

    private static boolean isSufficient(Power power, int runs) {
        return power.terms().stream().allMatch(term -> power.at(term, runs).orElse(0) >= Power.SUFFICIENT);
    }

    /** With at least so many runs in all. Whole plots keep their size, and a large design is replicated to spare the search. */
    private static Designer.Proposal withRuns(Designer.Proposal proposal, int total) {
        DesignRequest request = proposal.request();
        int each = proposal.runs() / request.replicates();
        if (hasAnySize(proposal) && total <= Math.max(MAX_SEARCHED, 2 * proposal.runs())) {
            int runs = ceilDiv(total, request.replicates());
            if (request.wholePlots().isPresent()) {
                int plots = ceilDiv(runs * request.wholePlots().getAsInt(), each);
                runs = Math.max(runs, plots * (each / request.wholePlots().getAsInt()));
                request = request.withWholePlots(plots);
            }
            request = request.withRuns(runs);
            each = runs;
        } else {
            request = request.withReplicates(ceilDiv(total, each));
        }
        return new Designer.Proposal(
                proposal.kind(),
                request,
                each * request.replicates(),
                proposal.kind().description()
                        + (request.replicates() > 1 ? " In " + request.replicates() + " replicates" : " At this size")
                        + ", it has enough power for every term of its model.");
    }

    private static int ceilDiv(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
