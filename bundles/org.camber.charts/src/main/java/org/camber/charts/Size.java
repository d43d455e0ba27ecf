package org.camber.charts;

/** A width and a height, in pixels before any scaling for a high-resolution screen. */
public record Size(int width, int height) {
    public Size {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException("No size: " + width + " by " + height);
        }
    }

    /** This size, enlarged where the other is larger. */
    public Size atLeast(Size other) {
        return new Size(Math.max(width, other.width), Math.max(height, other.height));
    }
}
