package org.camber.doe.internal.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.camber.core.Interval;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignRequest;
import org.camber.core.model.Domain;
import org.camber.core.model.Region;
import org.camber.core.model.Response;
import org.camber.core.shared.region.PseudoComponents;

/**
 * Turns settings into coded values. A range runs from -1 to 1 on its scale, and a mixture's components from 0 to 1 as
 * {@link PseudoComponents}. A categorical factor has Helmert's contrasts, scaled to a mean square of 1, so that an orthogonal design
 * has the information {@code n I}. Immutable.
 */
final class FactorCoding {
    private final Domain domain;

    private final List<Integer> components;

    private final boolean[] logarithmic;
    private final double[] origins;
    private final double[] units;

    /** By factor, contrast and level; nothing for a numeric factor. */
    private final double[][][] contrasts;

    FactorCoding(DesignRequest request) {
        domain = domainOf(request);
        int size = domain.size();
        logarithmic = new boolean[size];
        origins = new double[size];
        units = new double[size];
        contrasts = new double[size][][];
        Optional<PseudoComponents> pseudo = Blends.pseudoComponents(request);
        components = pseudo.stream()
                .flatMap(found -> found.components().inputs().stream()
                        .sorted(Comparator.comparingDouble(j ->
                                found.lows().get(j) - domain.input(j).range().high())))
                .toList();
        for (int j = 0; j < size; j++) {
            DesignFactor factor = request.factors().get(j);
            logarithmic[j] = factor.logarithmic();
            Interval range = logarithmic[j]
                    ? new Interval(
                            Math.log(factor.range().low()),
                            Math.log(factor.range().high()))
                    : factor.range();
            origins[j] = domain.isComponent(j) ? pseudo.orElseThrow().lows().get(j) : range.at(0.5);
            units[j] = domain.isComponent(j) ? pseudo.orElseThrow().width() : range.width() / 2;
            contrasts[j] = helmert(factor.isCategorical() ? contrastCount(factor) + 1 : 0);
        }
    }

    private static double[][] helmert(int levels) {
        double[][] values = new double[levels][levels];
        for (int c = 1; c < levels; c++) {
            double scale = Math.sqrt(levels / (c * (c + 1.0)));
            Arrays.fill(values[c], 0, c, -scale);
            values[c][c] = c * scale;
        }
        return values;
    }

    static Domain domainOf(DesignRequest request) {
        return new Domain(
                new Response("y", "", new Interval(0, 1)),
                request.factors().stream().map(DesignFactor::factor).toList(),
                request.mixture().map(Region.BOX::withMixture).orElse(Region.BOX));
    }

    static int contrastCount(DesignFactor factor) {
        return factor.isCategorical() ? (int) factor.range().high() : 0;
    }

    Domain domain() {
        return domain;
    }

    /** A mixture's components, the one that can vary most first. */
    List<Integer> components() {
        return components;
    }

    /** A numeric factor's coded setting, for the contrast 0; or a categorical one's value in a contrast from 1 on. */
    double value(int factor, int contrast, double setting) {
        return contrast > 0
                ? contrasts[factor][contrast][(int) setting]
                : ((logarithmic[factor] ? Math.log(setting) : setting) - origins[factor]) / units[factor];
    }
}
