package org.camber.effects.ambiguity;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
    private final boolean chains;

    private Ambiguities(List<Ambiguity> all, boolean chains) {
        this.all = List.copyOf(all);
        this.chains = chains;
    }

    /** Examines a model. One that does not carry its runs has none. */
    public static Ambiguities of(Model model) {
        return model.training()
                .runs()
                .map(runs -> of(model.domain(), withConfoundedBlocks(model, runs), model.surface()))
                .orElseGet(() -> new Ambiguities(List.of(), false));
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
        return new Ambiguities(search.find(), search.hasChains());
    }

    /** The largest first. */
    public List<Ambiguity> all() {
        return all;
    }

    /** Whether the runs alias terms one for one, even if only such as have no effect. */
    public boolean hasAliasChains() {
        return chains;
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
