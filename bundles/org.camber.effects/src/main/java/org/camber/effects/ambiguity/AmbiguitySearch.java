package org.camber.effects.ambiguity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.shared.text.Words;
import org.camber.effects.terms.InputCoding;
import org.camber.effects.terms.Term;
import org.camber.effects.terms.TermCandidates;

/**
 * Finds a model's ambiguities among main effects, two-factor interactions and squares, other than a mixture's. The runs give each alias chain
 * its effect. The surface divides that among the chain's terms somehow, and each rival gives it all to one of them.
 */
final class AmbiguitySearch {
    /** An effect that spans a smaller share of the responses' range is negligible. */
    private static final double MIN_EFFECT = 0.05;
    /** One that spans this share, and that the surface holds, matters even where the runs are too few to test it. */
    private static final double LARGE_EFFECT = 0.25;
    /** The surface holds an effect from this share of it on. */
    private static final double HELD = 0.5;
    /** A term with this share of an effect is the one that the equation shows. */
    private static final double FAVOURED = 0.7;
    /** The most products of numbers for comparing all columns. A larger table is searched on fewer terms. */
    private static final double MAX_WORK = 5e8;

    private final Domain domain;
    private final Runs runs;
    private final InputCoding coding;
    private final AdditiveScale scale;
    private final List<double[]> points;
    private final double[] responses;
    private final double range;
    private final SurfaceContrasts surface;
    private final List<Term> terms;
    private final List<AliasChain> withinBlocks;
    private final List<AliasChain> betweenBlocks;

    AmbiguitySearch(Domain domain, Runs runs, Surface fitted) {
        this.runs = runs;
        this.domain = domain;
        coding = InputCoding.ofDesign(domain, runs);
        scale = new AdditiveScale(domain.response(), fitted);
        points = IntStream.range(0, runs.size()).mapToObj(runs::point).toList();
        responses = IntStream.range(0, runs.size())
                .mapToDouble(run -> scale.position(runs.response(run)))
                .toArray();
        range = Interval.spanning(responses).width();
        surface = new SurfaceContrasts(fitted, scale, coding, points);
        terms = terms();
        List<TermPattern> patterns = terms.stream()
                .map(term -> new TermPattern(term, coding, points, runs.blocks()))
                .toList();
        withinBlocks = AliasChain.of(
                patterns.stream().filter(pattern -> pattern.df() > 0).toList());
        betweenBlocks = AliasChain.of(patterns.stream()
                .filter(pattern -> pattern.df() == 0)
                .map(pattern -> new TermPattern(pattern.term(), coding, points, Optional.empty()))
                .filter(pattern -> pattern.df() > 0)
                .toList());
    }

    private List<Term> terms() {
        TermCandidates candidates = TermCandidates.of(domain, runs);
        List<Term> found = new ArrayList<>(candidates.ofProcess(1));
        found.addAll(candidates.squares());
        List<Term> all = new ArrayList<>(found);
        if (candidates.interactionCount(2) <= TermCandidates.MAX_TERMS) {
            all.addAll(candidates.interactions(2));
        }
        return Stream.of(all, found)
                .filter(list ->
                        Math.pow(list.stream().mapToDouble(coding::columnCount).sum(), 2) * runs.size() <= MAX_WORK)
                .findFirst()
                .orElse(List.of())
                .stream()
                .filter(term ->
                        term.inputs().stream().noneMatch(j -> runs.range(j).isPoint()))
                .sorted()
                .toList();
    }

    /** Whether the runs have alias chains at all, negligible ones included. */
    boolean hasChains() {
        return !betweenBlocks.isEmpty() || withinBlocks.stream().anyMatch(AliasChain::isAmbiguous);
    }

    /** The ambiguities that matter, the largest first. */
    List<Ambiguity> find() {
        List<Ambiguity> found = new ArrayList<>();
        if (range == 0) {
            return found;
        }
        if (hasChains()) {
            int blocks = runs.blocks().map(groups -> groups.labels().size()).orElse(1);
            ChainEffects estimates = new ChainEffects(
                    withinBlocks,
                    TermPattern.centred(responses, runs.blocks()),
                    runs.size() - blocks,
                    LARGE_EFFECT * range);
            double[] rest = responses.clone();
            estimates.effects().forEach((chain, effect) -> {
                if (chain.isAmbiguous()) {
                    ambiguity(chain, effect, estimates.isSignificant(chain), false)
                            .ifPresent(found::add);
                }
                ToDoubleFunction<double[]> known = chain.lead().fit(effect);
                Arrays.setAll(rest, run -> rest[run] - known.applyAsDouble(points.get(run)));
            });
            for (AliasChain chain : betweenBlocks) {
                double[] effect =
                        points.stream().mapToDouble(chain.lead().fit(rest)).toArray();
                ambiguity(chain, effect, estimates.exceedsNoise(effect, chain), true)
                        .ifPresent(found::add);
            }
        }
        found.addAll(new EmptyCells(coding, runs, scale)
                .find(terms.stream().filter(this::isOfSeparateInputs).toList(), surface, range));
        found.sort(Comparator.comparingDouble(Ambiguity::size).reversed());
        return found;
    }

    /** Inputs that always moved together leave cells empty too, but their chain says it better. */
    private boolean isOfSeparateInputs(Term term) {
        return term.inputs().size() == 2
                && withinBlocks.stream()
                        .filter(AliasChain::isAmbiguous)
                        .noneMatch(chain -> chain.members().stream()
                                .map(TermPattern::term)
                                .toList()
                                .containsAll(term.marginalTerms()));
    }

    /** One term's account of an effect, and the share of it that the surface holds. */
    private record Attribution(Term term, ToDoubleFunction<double[]> effect, double share) {}

    private Optional<Ambiguity> ambiguity(AliasChain chain, double[] effect, boolean significant, boolean withBlocks) {
        double size = Interval.spanning(effect).width();
        if (size < (significant ? MIN_EFFECT : LARGE_EFFECT) * range) {
            return Optional.empty();
        }
        List<Attribution> members = new ArrayList<>();
        for (TermPattern member : chain.members()) {
            ToDoubleFunction<double[]> own = member.fit(effect);
            members.add(new Attribution(member.term(), own, surface.share(member.term(), own)));
        }
        double held = members.stream().mapToDouble(Attribution::share).sum();
        if (!significant && held < HELD) {
            return Optional.empty();
        }
        // Shares that sum to 1 make each rival's shift vanish at the runs. Blocks take up any rest.
        ToDoubleFunction<double[]> present = point -> {
            double sum = 0;
            for (Attribution member : members) {
                double share = withBlocks ? member.share() : held < HELD ? 1.0 / members.size() : member.share() / held;
                sum += share * member.effect().applyAsDouble(point);
            }
            return sum;
        };
        List<RivalModel> rivals = new ArrayList<>();
        members.forEach(member -> rivals.add(
                new RivalModel(scale, point -> member.effect().applyAsDouble(point) - present.applyAsDouble(point))));
        if (withBlocks) {
            rivals.add(new RivalModel(scale, point -> -present.applyAsDouble(point)));
        }
        Optional<Term> favoured = members.stream()
                .filter(member -> member.share() >= FAVOURED)
                .max(Comparator.comparingDouble(Attribution::share))
                .map(Attribution::term);
        return Optional.of(
                worded(members.stream().map(Attribution::term).toList(), favoured, withBlocks, size, rivals));
    }

    private Ambiguity worded(
            List<Term> chain, Optional<Term> favoured, boolean withBlocks, double size, List<RivalModel> rivals) {
        boolean curvature = chain.stream().allMatch(Term::hasPower);
        List<Term> ordered = curvature
                ? chain
                : Stream.concat(favoured.stream(), chain.stream()).distinct().toList();
        List<String> names = ordered.stream()
                .map(term -> (curvature ? Term.of(term.inputs().get(0)) : term).name(domain))
                .toList();
        String response = domain.response().name();
        String subject = curvature ? "the curvature" : "the effect of " + names.get(0);
        if (withBlocks) {
            String sentence = "The runs cannot tell whether the differences in " + response
                    + " between the blocks are due to the blocks, or to "
                    + (curvature ? "curvature in " : "")
                    + Words.list(names, "or") + ".";
            return new Ambiguity(Ambiguity.Kind.CONFOUNDED_WITH_BLOCKS, ordered, subject, sentence, size, rivals);
        }
        String sentence = favoured.isPresent() && !curvature
                ? "The effect on " + response + " that the model gives to " + names.get(0) + " could equally belong to "
                        + Words.list(names.subList(1, names.size()), "or") + ": the runs cannot tell them apart."
                : "The runs show " + (curvature ? "curvature in " : "an effect on ") + response
                        + ", but cannot tell whether it belongs to " + Words.list(names, "or") + ".";
        return new Ambiguity(
                curvature ? Ambiguity.Kind.CURVATURE : Ambiguity.Kind.ALIASED_TERMS,
                ordered,
                subject,
                sentence,
                size,
                rivals);
    }
}
