package org.camber.charts.internal.draw;

import java.awt.Color;
import org.camber.charts.Theme;

/** A theme's colours: Okabe and Ito's set for things that differ in kind, and viridis for amounts. */
public final class Palette {
    private static final int[] ON_LIGHT = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x555555};
    private static final int[] ON_DARK = {0x56B4E9, 0xE69F00, 0x2FC79B, 0xE091BD, 0xF0E442, 0x8C9EFF, 0xCCCCCC};
    private static final int[] VIRIDIS = {
        0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
    };

    private final Color background;
    private final boolean dark;

    Palette(Theme theme) {
        background = new Color(theme.background());
        dark = isDark(background);
    }

    public Color background() {
        return background;
    }

    public Color foreground() {
        return new Color(dark ? 0xE6E8EB : 0x1F2933);
    }

    /** For secondary text. */
    public Color muted() {
        return grey(0.7);
    }

    /** A grey, from the background at 0 to the foreground at 1. */
    public Color grey(double strength) {
        return mix(background, foreground(), strength);
    }

    /** For what lies outside the region in which runs can be made. */
    public Color outsideRegion() {
        return grey(0.11);
    }

    public Color accent() {
        return series(0);
    }

    public Color series(int index) {
        return new Color((dark ? ON_DARK : ON_LIGHT)[index % ON_LIGHT.length]);
    }

    public Color good() {
        return new Color(dark ? 0x2FC79B : 0x007A5A);
    }

    public Color warning() {
        return new Color(dark ? 0xFF8A4C : 0xC44E00);
    }

    public Color selection() {
        return new Color(dark ? 0xFF6EC7 : 0xD81B8C);
    }

    /** The colour of an amount from 0 to 1. It leaves out viridis' darkest end, on which no mark could be seen. */
    public static Color ramp(double share) {
        double position = (0.1 + 0.9 * Math.max(0, Math.min(1, share))) * (VIRIDIS.length - 1);
        int below = Math.min(VIRIDIS.length - 2, (int) position);
        return mix(new Color(VIRIDIS[below]), new Color(VIRIDIS[below + 1]), position - below);
    }

    /** Black or white, whichever can be read on a colour. */
    public static Color foregroundOn(Color ground) {
        return isDark(ground) ? Color.WHITE : Color.BLACK;
    }

    public static Color mix(Color from, Color to, double share) {
        return new Color(
                (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
                (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
                (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
    }

    public static Color faded(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
    }

    private static boolean isDark(Color colour) {
        return 0.299 * colour.getRed() + 0.587 * colour.getGreen() + 0.114 * colour.getBlue() < 128;
    }
}
