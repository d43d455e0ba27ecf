package org.camber.effects.ambiguity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.model.Surface;
import org.camber.effects.regression.GramSchmidt;
import org.camber.effects.terms.InputCoding;
import org.camber.effects.terms.Term;

/** What a surface makes of a term. Its inputs are taken through all their levels, with the others set as in the runs. */
final class SurfaceContrasts {
    private static final int MAX_BASES = 64;

    private final Surface surface;
    private final AdditiveScale scale;
    private final InputCoding coding;
    private final List<double[]> bases;

    SurfaceContrasts(Surface surface, AdditiveScale scale, InputCoding coding, List<double[]> runs) {
        this.surface = surface;
        this.scale = scale;
        this.coding = coding;
        List<double[]> shuffled = new ArrayList<>(runs);
        shuffled.sort(Arrays::compare);
        Collections.shuffle(shuffled, new Random(1));
        bases = shuffled.subList(0, Math.min(MAX_BASES, shuffled.size()));
    }

    /** The multiple of a term's effect that the surface holds: 1 if all of it, and 0 if none. */
    double share(Term term, ToDoubleFunction<double[]> effect) {
        double product = 0;
        double squares = 0;
        for (double[] base : bases) {
            List<double[]> grid = grid(term, base);
            double[] contrast =
                    TermPattern.centred(grid.stream().mapToDouble(effect).toArray(), Optional.empty());
            product += GramSchmidt.dot(contrast, predictions(grid));
            squares += GramSchmidt.dot(contrast, contrast);
        }
        return Double.isFinite(product / squares) ? product / squares : 0;
    }

    /** How far an input moves the prediction, as a root mean square over the other inputs' settings. */
    double swing(int input) {
        return Math.sqrt(bases.stream()
                .map(base -> predictions(grid(Term.of(input), base)))
                .filter(values -> Arrays.stream(values).allMatch(Double::isFinite))
                .mapToDouble(values -> Math.pow(Interval.spanning(values).width(), 2))
                .average()
                .orElse(0));
    }

    private double[] predictions(List<double[]> points) {
        return points.stream()
                .mapToDouble(point -> scale.position(surface.predict(point)))
                .toArray();
    }

    private List<double[]> grid(Term term, double[] base) {
        List<double[]> points = List.of(base);
        for (int input : term.inputs()) {
            List<double[]> finer = new ArrayList<>();
            for (double level : levels(coding, input, term.hasPower())) {
                for (double[] point : points) {
                    double[] moved = point.clone();
                    moved[input] = level;
                    finer.add(moved);
                }
            }
            points = finer;
        }
        return points;
    }

    /** A categorical input's levels, or a numeric one's low and high settings and, if asked for, its centre. */
    static double[] levels(InputCoding coding, int input, boolean withCentre) {
        return coding.domain().input(input) instanceof Factor.Categorical categorical
                ? IntStream.range(0, categorical.levels().size())
                        .asDoubleStream()
                        .toArray()
                : (withCentre ? DoubleStream.of(-1, 0, 1) : DoubleStream.of(-1, 1))
                        .map(coded -> coding.decode(input, coded))
                        .toArray();
    }
}
