package org.camber.effects.analysis;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.camber.core.model.Domain;
import org.camber.core.shared.region.Components;
import org.camber.effects.terms.InputCoding;

/** Recognises the standard designs of a mixture, in its pseudo-components. */
final class MixtureDesignName {

    /** Pseudo-components are compared in these parts, of which a third, a quarter and a fifth are whole numbers. */
    private static final int PARTS = 60;

    private static final int MAX_STEPS = 5;

    private MixtureDesignName() {}

    /** The design of these distinct settings, as the object of "These runs form". */
    static String of(InputCoding coding, List<double[]> settings) {
        Domain domain = coding.domain();
        Components components = coding.pseudoComponents().orElseThrow().components();
        Set<List<Long>> blends = settings.stream()
                .map(point -> components.inputs().stream()
                        .map(j -> Math.round(PARTS * coding.code(j, point[j])))
                        .toList())
                .collect(Collectors.toSet());
        long processSettings = settings.stream()
                .map(point -> IntStream.range(0, domain.size())
                        .filter(j -> !components.contains(j))
                        .mapToObj(j -> point[j] + 0.0)
                        .toList())
                .distinct()
                .count();
        String name = name(blends, components.size());
        if (processSettings == 1) {
            return name;
        }
        return name
                + (blends.size() * processSettings == settings.size()
                        ? ", crossed with " + processSettings + " process settings"
                        : " with process inputs");
    }

    private static String name(Set<List<Long>> blends, int count) {
        for (int steps = 1; steps <= MAX_STEPS; steps++) {
            int step = PARTS / steps;
            if (blends.size() == CombinatoricsUtils.binomialCoefficientDouble(count + steps - 1, steps)
                    && blends.stream().flatMap(List::stream).allMatch(parts -> parts % step == 0)) {
                return "a {" + count + "," + steps + "} simplex lattice";
            }
        }
        boolean centroids = blends.size() == Math.pow(2, count) - 1
                && blends.stream().allMatch(blend -> {
                    LongSummaryStatistics present = blend.stream()
                            .mapToLong(Long::longValue)
                            .filter(parts -> parts > 0)
                            .summaryStatistics();
                    return present.getMax() - present.getMin() <= 1;
                });
        return centroids ? "a simplex centroid design" : "a mixture design";
    }
}
