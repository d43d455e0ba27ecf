package org.camber.doe;

import org.camber.core.InputException;
import org.camber.doe.internal.plan.PlannedRuns;

/** How large a change of the response matters, beside the noise of the runs. Immutable. */
public final class EffectSize {
    /** No change is more than so many noise deviations, or less than their inverse. */
    private static final double MAX_RATIO = 1e6;

    private final double change;
    private final double noise;
    private final double wholePlotNoise;

    private EffectSize(double change, double noise, double wholePlotNoise) {
        this.change = change;
        this.noise = noise;
        this.wholePlotNoise = wholePlotNoise;
    }

    /**
     * A change of so many standard deviations of the noise.
     *
     * @throws InputException unless it is above 0
     */
    public static EffectSize ofDeviations(double deviations) {
        return of(deviations, 1);
    }

    /**
     * A change in the response's unit. Whole plots are taken to differ as much as the runs within one.
     *
     * @param noise the standard deviation of repeated runs, in the same unit
     * @throws InputException unless both are above 0
     */
    public static EffectSize of(double change, double noise) {
        if (!(change > 0 && noise > 0)) {
            throw new InputException(
                    (change > 0 ? "The noise" : "The change that matters") + " must be a number above 0.");
        }
        if (!(change / noise <= MAX_RATIO && noise / change <= MAX_RATIO)) {
            throw new InputException(
                    "The change that matters and the noise differ more than a millionfold. Give both in the same unit.");
        }
        return new EffectSize(change, noise, noise * Math.sqrt(PlannedRuns.VARIANCE_RATIO));
    }

    /**
     * With the standard deviation of the shift that each new setting of the hard-to-change factors brings, in the change's unit.
     *
     * @throws InputException if it is below 0, or over a thousand times the noise
     */
    public EffectSize withWholePlotNoise(double deviation) {
        if (!(deviation >= 0 && deviation * deviation <= MAX_RATIO * noise * noise)) {
            throw new InputException(
                    "The noise between whole plots must be from 0 to a thousand times that of the runs.");
        }
        return new EffectSize(change, noise, deviation);
    }

    public double change() {
        return change;
    }

    public double noise() {
        return noise;
    }

    public double wholePlotNoise() {
        return wholePlotNoise;
    }

    /** The change in standard deviations of the noise. */
    public double deviations() {
        return change / noise;
    }
}
