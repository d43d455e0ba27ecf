package org.camber.charts;

import org.camber.core.InputException;

/**
 * From where a 3D surface is seen.
 *
 * @param azimuth degrees around the vertical; at 0 the first input runs from left to right
 * @param elevation degrees above the floor, kept from 0 to 90
 */
public record Camera(double azimuth, double elevation) {
    /** Looks from the corner where both inputs are low, so that a rising response faces the reader. */
    public static final Camera DEFAULT = new Camera(40, 26);

    private static final double DEGREES_PER_PIXEL = 0.5;

    public Camera {
        if (!Double.isFinite(azimuth + elevation)) {
            throw new InputException("The angles of a view are numbers of degrees, such as 40 and 25.");
        }
        azimuth -= 360 * Math.floor(azimuth / 360);
        elevation = Math.max(0, Math.min(90, elevation));
    }

    /** After the mouse has moved right and down by so many pixels. The near side of the surface follows it. */
    public Camera turned(double right, double down) {
        return new Camera(azimuth + right * DEGREES_PER_PIXEL, elevation + down * DEGREES_PER_PIXEL);
    }
}
