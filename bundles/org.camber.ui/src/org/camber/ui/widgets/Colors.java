package org.camber.ui.widgets;

import org.camber.core.model.Verdict;
import org.camber.platform.projects.ModelStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Color;

/** Camber's colours, in the light theme and in the dark one. Text in any of the strong ones is legible on a page. */
public enum Colors {
    PAGE(0xffffff, 0x1e1f22),
    PANEL(0xf4f6f8, 0x2a2c30),
    LINE(0xd9dee4, 0x42464c),
    TEXT(0x1c2430, 0xe3e6ea),
    MUTED(0x5f6b7a, 0x9ba4b0),
    ACCENT(0x1766b5, 0x6cb2f5),
    ACCENT_WASH(0xe3effb, 0x233a52),
    GOOD(0x14795a, 0x57c7a0),
    GOOD_WASH(0xe1f4ec, 0x1d3b32),
    WARNING(0x946000, 0xe8b45a),
    WARNING_WASH(0xfdf3dc, 0x43381f),
    BAD(0xb8372b, 0xf58c80),
    BAD_WASH(0xfce7e4, 0x4a2826);

    private static final String THEMES = "org.eclipse.e4.ui.css.swt.theme";
    private static final String THEME = "themeid";
    /** Like Eclipse's own colours, these follow a change of theme at the next start. */
    private static final boolean DARK = prefersDark();

    private final int light;
    private final int dark;

    Colors(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    public static boolean isDark() {
        return DARK;
    }

    /** Whether the next start is in the dark theme. */
    public static boolean prefersDark() {
        return Platform.getPreferencesService()
                .getString(THEMES, THEME, "", null)
                .contains("dark");
    }

    /** The colour as 0xRRGGBB. */
    public int rgb() {
        return DARK ? dark : light;
    }

    public Color color() {
        return new Color(rgb() >> 16, (rgb() >> 8) & 0xff, rgb() & 0xff);
    }

    /** The background that goes with a strong colour. */
    public Colors background() {
        return switch (this) {
            case ACCENT -> ACCENT_WASH;
            case GOOD -> GOOD_WASH;
            case WARNING -> WARNING_WASH;
            case BAD -> BAD_WASH;
            default -> PANEL;
        };
    }

    public static Colors of(ModelStatus status) {
        return switch (status) {
            case PROVED -> GOOD;
            case FITTING -> ACCENT;
            case STALE, NOT_PROVED -> WARNING;
            case FAILED -> BAD;
            case CHECKING, UNFITTED, NO_RULES -> MUTED;
        };
    }

    public static Colors of(Verdict verdict) {
        return verdict.isProved() ? GOOD : verdict instanceof Verdict.Violated ? BAD : WARNING;
    }
}
