package org.camber.doe.internal.sequential;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.text.Numbers;
import org.camber.doe.internal.space.SearchSpace;
import org.camber.doe.internal.space.StudyRegion;

/**
 * Rounds the settings of next runs. An input without a step gets 1, 2 or 5 times a power of ten, which leaves 50 to 125 values. The
 * inputs of sums get further digits where the region is too thin for that.
 */
final class RoundSettings {
    private static final int PROBES = 12;
    private static final int MAX_FURTHER_DIGITS = 8;

    /** Rounding that moves a point by more of its steps than this has had to look for a rare one. */
    private static final double MAX_STEPS_MOVED = 3;

    private final StudyRegion region;
    private final double[] steps;

    RoundSettings(SearchSpace space) {
        region = space.region();
        steps = region.settables().stream()
                .mapToDouble(RoundSettings::roundStep)
                .toArray();
        List<double[]> probes = region.cutsBox()
                ? space.inside(PROBES, 5).stream().map(space::at).toList()
                : List.of();
        for (int digit = 0; digit < MAX_FURTHER_DIGITS && !probes.stream().allMatch(this::staysNear); digit++) {
            Arrays.setAll(steps, j -> region.isTied(j) ? Numbers.round(steps[j] / 10, 1) : steps[j]);
        }
    }

    private static double roundStep(SettableValues settable) {
        if (settable.isDiscrete() || settable.range().isPoint()) {
            return 0;
        }
        double most = settable.range().width() / 49.999;
        double power = Math.pow(10, Math.floor(Math.log10(most)));
        return Numbers.round(power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1), 1);
    }

    private boolean staysNear(double[] point) {
        return near(point)
                .filter(rounded -> IntStream.range(0, steps.length)
                        .allMatch(j -> steps[j] == 0 || Math.abs(rounded[j] - point[j]) <= MAX_STEPS_MOVED * steps[j]))
                .isPresent();
    }

    /** An input that nothing ties to others also keeps the ends of its range. */
    Optional<double[]> near(double[] point) {
        return region.nearest().onSteps(point, j -> {
            Interval range = region.settables().get(j).range();
            return !region.isTied(j) && (point[j] == range.low() || point[j] == range.high()) ? 0 : steps[j];
        });
    }
}
