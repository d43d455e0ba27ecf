package org.camber.core.design;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/**
 * The runs as a kind of design places them, in their standard order.
 *
 * @param description what they are, in a few words: "2^(5-1) fraction"
 * @param points a value for each factor, in its unit; for a categorical one, the index of a level
 * @param model the polynomial that the design is made for, and by which it is judged
 * @param centrePoints how many to add if the request leaves that open
 * @param blocks each point's block, from 0, if the kind has its own way to form those requested; else empty
 * @param resolution that of a regular fraction
 * @param aliases chains of effects that the runs cannot tell apart, such as {@code a = b*c}
 * @param wholePlots each point's whole plot, from 0, if some factors are hard to change; else empty
 */
public record Layout(
        String description,
        List<List<Double>> points,
        Order model,
        int centrePoints,
        List<Integer> blocks,
        OptionalInt resolution,
        List<String> aliases,
        List<String> notes,
        List<Integer> wholePlots) {
    public Layout {
        points = points.stream().<List<Double>>map(List::copyOf).toList();
        blocks = List.copyOf(blocks);
        aliases = List.copyOf(aliases);
        notes = List.copyOf(notes);
        wholePlots = List.copyOf(wholePlots);
        if (points.isEmpty() || (!blocks.isEmpty() && blocks.size() != points.size())) {
            throw new IllegalArgumentException("A layout needs points, and a block for each or for none.");
        }
        if (!wholePlots.isEmpty() && wholePlots.size() != points.size()) {
            throw new IllegalArgumentException("A layout needs a whole plot for each point or for none.");
        }
    }

    /** A layout without whole plots. */
    public Layout(
            String description,
            List<List<Double>> points,
            Order model,
            int centrePoints,
            List<Integer> blocks,
            OptionalInt resolution,
            List<String> aliases,
            List<String> notes) {
        this(description, points, model, centrePoints, blocks, resolution, aliases, notes, List.of());
    }

    /** The terms of a polynomial. Each order includes those before it. */
    public enum Order {
        /** Main effects. */
        LINEAR,
        /** Also products of two factors. */
        INTERACTIONS,
        /** Also squares. */
        QUADRATIC,
        /** All terms up to degree 3. */
        CUBIC
    }

    /** Just the points, with no centre points unless they are requested. */
    public static Layout of(String description, List<double[]> points, Order model) {
        List<List<Double>> lists = points.stream()
                .map(point -> Arrays.stream(point).boxed().toList())
                .toList();
        return new Layout(
                description, lists, model, 0, List.of(), OptionalInt.empty(), List.of(), List.of(), List.of());
    }

    public Layout withCentrePoints(int count) {
        return new Layout(description, points, model, count, blocks, resolution, aliases, notes, wholePlots);
    }

    public Layout withBlocks(List<Integer> blockOfEach) {
        return new Layout(
                description, points, model, centrePoints, blockOfEach, resolution, aliases, notes, wholePlots);
    }

    public Layout withWholePlots(List<Integer> plotOfEach) {
        return new Layout(description, points, model, centrePoints, blocks, resolution, aliases, notes, plotOfEach);
    }

    public Layout withAliases(int shortestWord, List<String> chains) {
        return new Layout(
                description,
                points,
                model,
                centrePoints,
                blocks,
                OptionalInt.of(shortestWord),
                chains,
                notes,
                wholePlots);
    }

    public Layout withNotes(List<String> sentences) {
        return new Layout(description, points, model, centrePoints, blocks, resolution, aliases, sentences, wholePlots);
    }
}
