package org.camber.charts;

import java.awt.Color;

/**
 * How charts look. All other colours follow from the background, and suit colour-blind readers.
 *
 * @param background the colour as 0xRRGGBB
 * @param fontSize the size of ordinary text in pixels, with which all spacing grows
 */
public record Theme(int background, double fontSize, LogAxes logAxes) {
    public static final Theme LIGHT = new Theme(0xFFFFFF, 12, LogAxes.AUTO);
    public static final Theme DARK = new Theme(0x1F2124, 12, LogAxes.AUTO);

    public Theme {
        if (!(fontSize >= 1 && fontSize <= 200)) {
            throw new IllegalArgumentException("No font size: " + fontSize);
        }
    }

    /** With another background, each part from 0 to 255. A light or dark foreground is chosen to suit it. */
    public Theme withBackground(int red, int green, int blue) {
        return new Theme(new Color(red, green, blue).getRGB() & 0xFFFFFF, fontSize, logAxes);
    }

    public Theme withFontSize(double pixels) {
        return new Theme(background, pixels, logAxes);
    }

    public Theme withLogAxes(LogAxes axes) {
        return new Theme(background, fontSize, axes);
    }
}
