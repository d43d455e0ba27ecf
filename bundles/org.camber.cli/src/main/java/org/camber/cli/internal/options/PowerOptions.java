package org.camber.cli.internal.options;

import java.util.Optional;
import org.camber.core.InputException;
import org.camber.doe.EffectSize;
import picocli.CommandLine.Option;

/** The options that ask for the power of a design's tests. */
public final class PowerOptions {
    private static final int FIRST = 400;

    @Option(
            names = "--effect-size",
            order = FIRST,
            paramLabel = "E",
            description =
                    "For the power: the change from low to high that matters, in noise deviations, or with --noise in the response's unit.")
    private Double change;

    @Option(
            names = "--noise",
            order = FIRST + 1,
            paramLabel = "SD",
            description = "The standard deviation of repeated runs, in the response's unit.")
    private Double noise;

    @Option(
            names = "--whole-plot-noise",
            order = FIRST + 2,
            paramLabel = "SD",
            description =
                    "The noise that each new setting of the hard-to-change factors adds; by default as much again.")
    private Double wholePlotNoise;

    /**
     * The change that matters, if one is given.
     *
     * @throws InputException if only the noise is, or a number is out of range
     */
    public Optional<EffectSize> effectSize() {
        if (change == null && (noise != null || wholePlotNoise != null)) {
            throw new InputException(
                    "The noise serves to work out the power. Also give the change that matters, with --effect-size.");
        }
        return Optional.ofNullable(change)
                .map(size -> noise == null ? EffectSize.ofDeviations(size) : EffectSize.of(size, noise))
                .map(effect -> wholePlotNoise == null ? effect : effect.withWholePlotNoise(wholePlotNoise));
    }
}
