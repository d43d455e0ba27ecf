package org.camber.ui.charts;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.util.Set;
import org.camber.charts.Chart;
import org.camber.charts.Drawing;
import org.camber.charts.Size;
import org.camber.charts.Theme;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;

/** A chart as pixels, with what lies where in them. */
record RenderedChart(Chart chart, Size size, int zoom, ImageData pixels, Drawing drawing) {
    private static final int FULL = 100;

    /** Draws with Java2D, which needs no display. The zoom is the screen's, in per cent. */
    static RenderedChart of(Chart chart, Size size, int zoom, Theme theme, Set<Integer> selected) {
        int width = size.width() * zoom / FULL;
        int height = size.height() * zoom / FULL;
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(zoom / (double) FULL, zoom / (double) FULL);
        Drawing drawing = chart.draw(graphics, size, theme, selected);
        graphics.dispose();
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * width * height);
        bytes.asIntBuffer().put(((DataBufferInt) image.getRaster().getDataBuffer()).getData());
        ImageData pixels = new ImageData(
                width, height, Integer.SIZE, new PaletteData(0xff0000, 0xff00, 0xff), Integer.BYTES, bytes.array());
        return new RenderedChart(chart, size, zoom, pixels, drawing);
    }

    Image image(Display display) {
        return new Image(display, (ImageDataProvider) wanted ->
                wanted == zoom ? pixels : pixels.scaledTo(size.width() * wanted / FULL, size.height() * wanted / FULL));
    }
}
