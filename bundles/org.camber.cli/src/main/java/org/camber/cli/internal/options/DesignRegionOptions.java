package org.camber.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.LinearLimit;
import org.camber.core.model.Mixture;
import org.camber.core.shared.region.Components;
import picocli.CommandLine.Option;

/** The options of {@code camber design} that say which runs the plant allows, and what they are to determine. */
public final class DesignRegionOptions {
    private static final int FIRST = 100;

    @Option(
            names = "--mixture",
            order = FIRST,
            split = ",",
            paramLabel = "NAME",
            description = "The factors that are the components of a blend.")
    private List<String> components = new ArrayList<>();

    @Option(
            names = "--total",
            order = FIRST + 1,
            paramLabel = "SUM",
            description = "What the components add up to; by default 1 if no range goes beyond that, and else 100.")
    private Double total;

    @Option(
            names = "--limit",
            order = FIRST + 2,
            paramLabel = "LIMIT",
            description = "A limit that every run keeps, such as 'a + 2*b <= 10'. Repeatable.")
    private List<String> limits = new ArrayList<>();

    @Option(
            names = "--forbid",
            order = FIRST + 3,
            paramLabel = "CONDITIONS",
            description =
                    "A combination that no run may have, such as 'tool = \"A\" and coolant = \"dry\"'. Repeatable.")
    private List<String> forbidden = new ArrayList<>();

    @Option(
            names = "--hard-to-change",
            order = FIRST + 4,
            split = ",",
            paramLabel = "NAME",
            description = "Factors that keep one setting for several runs in a row, which form a whole plot.")
    private List<String> hardToChange = new ArrayList<>();

    @Option(
            names = "--whole-plots",
            order = FIRST + 5,
            paramLabel = "N",
            description = "How often the factors that are hard to change are set.")
    private Integer wholePlots;

    @Option(
            names = "--terms",
            order = FIRST + 6,
            paramLabel = "TERMS",
            description = "The model that the runs are to determine, such as 'a + b + a*b + a^2'.")
    private String terms;

    /**
     * The request with these options. Limits and forbidden combinations add to its own.
     *
     * @throws InputException if they do not suit its factors
     */
    public DesignRequest applyTo(DesignRequest plain) {
        if (total != null && components.isEmpty()) {
            throw new InputException("--total is the sum of a mixture's components. Name those with --mixture.");
        }
        DesignRequest request = plain.withLimits(
                        Stream.concat(plain.limits().stream().map(LinearLimit::text), limits.stream())
                                .toList())
                .withForbidden(Stream.concat(plain.forbidden().stream(), forbidden.stream())
                        .toList())
                .withHardToChange(hardToChange.isEmpty() ? plain.hardToChange() : hardToChange);
        request = components.isEmpty()
                ? request
                : request.withMixture(Mixture.of(
                        components, total == null ? Components.usualTotal(components, plain.factors()) : total));
        request = wholePlots == null ? request : request.withWholePlots(wholePlots);
        return terms == null ? request : request.withTerms(terms);
    }
}
