/**
 * What all charts are made of. A {@code Figure} paints on a {@code Canvas}; a {@code Trellis} divides that into aligned
 * {@code Panel}s, each of which is a JFreeChart plot.
 */
package org.camber.charts.internal.draw;
