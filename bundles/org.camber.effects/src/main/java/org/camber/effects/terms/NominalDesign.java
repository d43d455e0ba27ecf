package org.camber.effects.terms;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Runs;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;

/** Some runs as they were planned: settings that scatter around a few levels are moved to those. Immutable. */
public final class NominalDesign {

    private final Domain domain;
    private final Runs recorded;
    private final Map<Integer, NominalLevels> scattered = new TreeMap<>();

    private NominalDesign(Domain domain, Runs recorded) {
        this.domain = domain;
        this.recorded = recorded;
        for (int j = 0; j < domain.size(); j++) {
            int input = j;
            // To move a component would break its blend's sum.
            if (domain.input(input) instanceof Factor.Numeric && !domain.isComponent(input)) {
                NominalLevels.of(recorded, input).ifPresent(levels -> scattered.put(input, levels));
            }
        }
    }

    public static NominalDesign of(Domain domain, Runs recorded) {
        return new NominalDesign(domain, recorded);
    }

    /** Whether some input's recorded settings are not its nominal levels. */
    public boolean isScattered() {
        return !scattered.isEmpty();
    }

    /** The runs at their nominal levels, in the same order and groups. */
    public Runs runs() {
        if (!isScattered()) {
            return recorded;
        }
        return recorded.withInputs(
                IntStream.range(0, domain.size()).mapToObj(this::settings).toArray(double[][]::new));
    }

    private double[] settings(int input) {
        DoubleStream settings = IntStream.range(0, recorded.size()).mapToDouble(run -> recorded.input(run, input));
        return (scattered.containsKey(input) ? settings.map(scattered.get(input)::levelOf) : settings).toArray();
    }

    /** Tells the user which settings were moved, if any were. */
    public Optional<String> note() {
        List<String> inputs = scattered.entrySet().stream()
                .map(entry -> domain.input(entry.getKey()).name() + " at "
                        + Words.list(entry.getValue().levels().stream()
                                .map(Numbers::exact)
                                .toList()))
                .toList();
        return inputs.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "The recorded settings scatter a little around a few levels, so the runs are analysed at those: "
                                + String.join("; ", inputs) + ".");
    }
}
