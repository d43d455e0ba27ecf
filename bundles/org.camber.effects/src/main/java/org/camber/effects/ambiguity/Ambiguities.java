package org.camber.effects.ambiguity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.model.Domain;
import org.camber.core.model.Grouping;
import org.camber.core.model.Model;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.shared.text.Words;
import org.camber.effects.terms.NominalDesign;

/** What a model's runs cannot tell apart, where the effect in question is not negligible. Immutable. */
public final class Ambiguities {
    private static final int MAX_SENTENCES = 2;

    private final List<Ambiguity> all;
    private final Optional<String> surplusTerms;

    private Ambiguities(List<Ambiguity> all, Optional<String> surplusTerms) {
        this.all = List.copyOf(all);
        this.surplusTerms = surplusTerms;
    }

    /** Examines a model. One that does not carry its runs has none. */
    public static Ambiguities of(Model model) {
        return model.training()
                .runs()
                .map(runs -> of(model.domain(), withConfoundedBlocks(model, runs), model.surface()))
                .orElseGet(() -> new Ambiguities(List.of(), surplusTerms(model.domain(), model.surface())));
    }

    /** Blocks that the fit left out for being confounded with some inputs are told by those inputs' settings. */
    private static Runs withConfoundedBlocks(Model model, Runs runs) {
        List<String> confounded = model.provenance().confoundedWithBlocks();
        List<Integer> inputs = IntStream.range(0, runs.inputCount())
                .filter(j -> confounded.contains(model.domain().input(j).name()))
                .boxed()
                .toList();
        List<String> labels = IntStream.range(0, inputs.isEmpty() ? 0 : runs.size())
                .mapToObj(run -> inputs.stream()
                        .map(j -> runs.input(run, j) + 0.0)
                        .toList()
                        .toString())
                .toList();
        return labels.isEmpty() ? runs : runs.withBlocks(Grouping.of("block", labels));
    }

    /** Examines a surface that was fitted to these runs. */
    public static Ambiguities of(Domain domain, Runs runs, Surface surface) {
        AmbiguitySearch search =
                new AmbiguitySearch(domain, NominalDesign.of(domain, runs).runs(), surface);
        List<Ambiguity> found = search.find();
        return new Ambiguities(
                found, found.isEmpty() && !search.hasChains() ? surplusTerms(domain, surface) : Optional.empty());
    }

    private static Optional<String> surplusTerms(Domain domain, Surface surface) {
        return surface.listings().stream()
                .filter(listing -> listing.id().equals("aliases"))
                .findFirst()
                .map(
                        listing -> "The runs cannot tell some terms of "
                                + domain.response().name()
                                + " apart. Between the runs, other polynomials fit as well and predict otherwise, and no interval allows for that.");
    }

    /** The largest first. */
    public List<Ambiguity> all() {
        return all;
    }

    /** A sentence for a polynomial that has more terms than the runs determine, although no two of them are alike. */
    public Optional<String> surplusTerms() {
        return surplusTerms;
    }

    /** What to bear in mind when the model is used between its runs. */
    public List<String> warnings() {
        return Stream.concat(sentences().stream(), surplusTerms.stream()).toList();
    }

    /** What to say beside the equation. */
    public List<String> sentences() {
        return sentences(all);
    }

    /** A sentence each for the first two, and one for all others. */
    public static List<String> sentences(List<Ambiguity> ambiguities) {
        List<String> sentences = new ArrayList<>();
        ambiguities.stream().limit(MAX_SENTENCES).forEach(ambiguity -> sentences.add(ambiguity.sentence()));
        List<String> others = ambiguities.stream()
                .skip(MAX_SENTENCES)
                .map(Ambiguity::subject)
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            sentences.add("The runs also leave open " + Words.list(others) + ".");
        }
        return sentences;
    }
}
