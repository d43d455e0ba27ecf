package org.camber.charts;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.Svg;
import org.camber.core.InputException;
import org.camber.io.TableFiles;
import org.camber.io.shared.files.AtomicFile;

/** Turns charts into images and files. */
public final class ChartFiles {
    private static final double MAX_PIXELS = 1e8;

    private ChartFiles() {}

    /**
     * Saves a chart in the format that the file's name ends in: {@code .png} or {@code .svg}, or {@code .csv} for its
     * numbers. A failure leaves any old file as it was.
     *
     * @param scale the pixels of a PNG for each pixel of the size: 2 for a high-resolution screen
     * @throws InputException if the ending is another, or the file cannot be saved
     */
    public static void save(Chart chart, Path file, Size size, Theme theme, double scale) {
        checkName(file);
        if (endsIn(file, ".csv")) {
            TableFiles.write(chart.numbers(), file);
        } else {
            byte[] content = endsIn(file, ".svg") ? svg(chart, size, theme) : png(chart, size, theme, scale);
            AtomicFile.save(file, out -> out.write(content));
        }
    }

    /**
     * Refuses a name that {@link #save} would refuse, before any time goes into the chart.
     *
     * @throws InputException if it has none of the endings
     */
    public static void checkName(Path file) {
        if (Stream.of(".png", ".svg", ".csv").noneMatch(ending -> endsIn(file, ending))) {
            throw new InputException("Cannot tell the format of " + file
                    + ". End its name in .png or .svg, or in .csv for the chart's numbers.");
        }
    }

    /** The bytes of a PNG file. */
    public static byte[] png(Chart chart, Size size, Theme theme, double scale) {
        double width = Math.ceil(size.width() * scale);
        double height = Math.ceil(size.height() * scale);
        if (!(scale > 0 && width * height <= MAX_PIXELS)) {
            throw new InputException("An image has from 1 to 100 million pixels. Choose another size or scale.");
        }
        ChartGraphics.requireFonts();
        BufferedImage image = new BufferedImage((int) width, (int) height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(width / size.width(), height / size.height());
        chart.draw(graphics, size, theme, Set.of());
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The bytes of an SVG file, in which text stays text. */
    public static byte[] svg(Chart chart, Size size, Theme theme) {
        return Svg.of(chart, size, theme);
    }

    private static boolean endsIn(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    /**
     * Checks that charts can be drawn, before any time goes into their content.
     *
     * @throws InputException if Java finds no font
     */
    public static void requireFonts() {
        ChartGraphics.requireFonts();
    }
}
