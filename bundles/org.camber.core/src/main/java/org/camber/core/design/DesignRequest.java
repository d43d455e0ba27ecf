package org.camber.core.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.camber.core.InputException;
import org.camber.core.model.Factor;
import org.camber.core.model.Options;
import org.camber.core.shared.runs.Points;
import org.camber.core.table.Column;
import org.camber.core.table.Table;

/**
 * An experiment to be planned.
 *
 * @param responses what will be measured, each as {@code name} or {@code name [unit]}
 * @param runs how many the kind is to place, before centre points and replicates; empty to leave that to it
 * @param centrePoints in each replicate; empty for the kind's usual number
 * @param replicates how often the whole design is run
 * @param seed decides the run order, and whatever else is random
 * @param existing runs that are already made, as points, which the new ones are to complement
 */
public record DesignRequest(
        List<DesignFactor> factors,
        List<String> responses,
        OptionalInt runs,
        OptionalInt centrePoints,
        int replicates,
        int blocks,
        long seed,
        List<LinearLimit> limits,
        List<List<Double>> existing,
        Options options) {
    /** No design has more runs. */
    public static final int MOST_RUNS = 5000;

    private static final int MAX_FACTORS = 47;
    private static final int MAX_BLOCKS = 100;

    /**
     * Checks the parts.
     *
     * @throws InputException if a count is out of range
     */
    public DesignRequest {
        factors = List.copyOf(factors);
        responses = List.copyOf(responses);
        limits = List.copyOf(limits);
        existing = existing.stream().<List<Double>>map(List::copyOf).toList();
        require("factors", factors.size(), 1, MAX_FACTORS);
        require("runs", runs.orElse(1), 1, MOST_RUNS);
        require("centre points", centrePoints.orElse(0), 0, MOST_RUNS);
        require("replicates", replicates, 1, MOST_RUNS);
        require("blocks", blocks, 1, MAX_BLOCKS);
    }

    private static void require(String what, int count, int least, int most) {
        if (count < least || count > most) {
            throw new InputException(
                    "The number of " + what + " must be from " + least + " to " + most + ", not " + count + ".");
        }
    }

    /** One replicate in one block, with the seed 1. */
    public static DesignRequest of(List<DesignFactor> factors) {
        return new DesignRequest(
                factors,
                List.of(),
                OptionalInt.empty(),
                OptionalInt.empty(),
                1,
                1,
                1,
                List.of(),
                List.of(),
                Options.NONE);
    }

    public DesignRequest withResponses(List<String> labels) {
        return new DesignRequest(
                factors, labels, runs, centrePoints, replicates, blocks, seed, limits, existing, options);
    }

    public DesignRequest withRuns(int count) {
        return new DesignRequest(
                factors,
                responses,
                OptionalInt.of(count),
                centrePoints,
                replicates,
                blocks,
                seed,
                limits,
                existing,
                options);
    }

    public DesignRequest withCentrePoints(int count) {
        return new DesignRequest(
                factors, responses, runs, OptionalInt.of(count), replicates, blocks, seed, limits, existing, options);
    }

    public DesignRequest withReplicates(int count) {
        return new DesignRequest(
                factors, responses, runs, centrePoints, count, blocks, seed, limits, existing, options);
    }

    public DesignRequest withBlocks(int count) {
        return new DesignRequest(
                factors, responses, runs, centrePoints, replicates, count, seed, limits, existing, options);
    }

    public DesignRequest withSeed(long value) {
        return new DesignRequest(
                factors, responses, runs, centrePoints, replicates, blocks, value, limits, existing, options);
    }

    /** With these limits instead of its own, as {@link LinearLimit#parse} reads them. */
    public DesignRequest withLimits(List<String> texts) {
        List<LinearLimit> parsed =
                texts.stream().map(text -> LinearLimit.parse(text, factors)).toList();
        return new DesignRequest(
                factors, responses, runs, centrePoints, replicates, blocks, seed, parsed, existing, options);
    }

    /**
     * With a table's runs as the existing ones. Rows that are excluded, or lack a factor's value, do not count.
     *
     * @throws InputException if the table lacks a factor, or holds a level that the factor does not have
     */
    public DesignRequest withExisting(Table table) {
        List<Factor> inputs = factors.stream().map(DesignFactor::factor).toList();
        List<List<Double>> points = new ArrayList<>();
        for (int row : Points.included(table)) {
            double[] point = Points.read(table, row, inputs);
            for (int j = 0; j < point.length; j++) {
                Column column = table.column(inputs.get(j).name());
                if (Double.isNaN(point[j]) && !column.isMissing(row)) {
                    throw new InputException("Line " + table.line(row) + " of the existing runs has " + column.name()
                            + " = " + column.text(row)
                            + ", which is not among that factor's values. Add it to them, or exclude the run.");
                }
            }
            if (Arrays.stream(point).noneMatch(Double::isNaN)) {
                points.add(Arrays.stream(point).boxed().toList());
            }
        }
        return new DesignRequest(
                factors, responses, runs, centrePoints, replicates, blocks, seed, limits, points, options);
    }

    public DesignRequest withOptions(Options other) {
        return new DesignRequest(
                factors, responses, runs, centrePoints, replicates, blocks, seed, limits, existing, other);
    }

    public DesignRequest withOption(String name, String value) {
        return withOptions(options.with(name, value));
    }
}
