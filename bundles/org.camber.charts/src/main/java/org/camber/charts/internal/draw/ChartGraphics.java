package org.camber.charts.internal.draw;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.camber.charts.LogAxes;
import org.camber.charts.Size;
import org.camber.charts.Theme;
import org.camber.core.InputException;
import org.camber.core.shared.text.Words;

/** One drawing in progress: its graphics, colours and fonts, and the record of what lies where. */
public final class ChartGraphics {

    private final Graphics2D graphics;
    private final Size size;
    private final Palette palette;
    private final LogAxes logAxes;
    private final Font font;
    private final Font small;
    private final Font bold;
    private final BitSet selected = new BitSet();
    private final HitRegions hits = new HitRegions();

    ChartGraphics(Graphics2D graphics, Size size, Theme theme, Set<Integer> selected) {
        this.graphics = graphics;
        this.size = size;
        palette = new Palette(theme);
        logAxes = theme.logAxes();
        font = new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont((float) theme.fontSize());
        small = font.deriveFont((float) theme.fontSize() * 0.88f);
        bold = font.deriveFont(Font.BOLD);
        selected.stream().filter(line -> line >= 0).forEach(this.selected::set);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        // Text is then as wide at every scale, so that one layout serves screens and files.
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        fillSharp(new Rectangle(size.width(), size.height()), palette.background());
    }

    /**
     * Java reports missing fonts by one of several errors, from deep inside whatever first draws text.
     *
     * @throws InputException if there are none
     */
    public static void requireFonts() {
        try {
            new Font(Font.SANS_SERIF, Font.PLAIN, 12).canDisplay('0');
        } catch (RuntimeException | LinkageError | InternalError e) {
            throw new InputException(
                    "Charts need a font, and Java finds none. Install one; on Debian or Ubuntu:"
                            + " sudo apt-get install fontconfig fonts-dejavu-core",
                    e);
        }
    }

    public Graphics2D graphics() {
        return graphics;
    }

    public Size size() {
        return size;
    }

    public Palette palette() {
        return palette;
    }

    public HitRegions hits() {
        return hits;
    }

    public Font font() {
        return font;
    }

    public Font small() {
        return small;
    }

    public Font bold() {
        return bold;
    }

    /** So many font sizes, in pixels. */
    public double em(double count) {
        return count * font.getSize2D();
    }

    public boolean isSelected(int line) {
        return line >= 0 && selected.get(line);
    }

    public void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    /** Fills without smoothing the edges, which is many times faster and leaves no seam between rectangles. */
    public void fillSharp(Shape shape, Color colour) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        fill(shape, colour);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    public void stroke(Shape shape, Color colour, Stroke pen) {
        graphics.setColor(colour);
        graphics.setStroke(pen);
        graphics.draw(shape);
    }

    /** Paints only inside a shape. */
    public void within(Shape shape, Runnable painting) {
        Shape before = graphics.getClip();
        graphics.clip(shape);
        painting.run();
        graphics.setClip(before);
    }

    /** Covers a shape with slanted lines. */
    public void hatch(Shape shape, Color colour) {
        Rectangle box = shape.getBounds();
        Path2D lines = new Path2D.Double();
        for (int x = box.x - box.height; x < box.getMaxX(); x += 7) {
            lines.moveTo(x, box.getMaxY());
            lines.lineTo((double) x + box.height, box.y);
        }
        within(shape, () -> stroke(lines, colour, Strokes.THIN));
    }

    public double width(String text, Font face) {
        return face.getStringBounds(Words.printable(text), graphics.getFontRenderContext())
                .getWidth();
    }

    /**
     * Writes one line.
     *
     * @param y the height of the middle of its capitals
     * @param align the share of its width that lies left of x
     */
    public void text(String text, double x, double y, double align, Font face, Color colour) {
        if (!text.isEmpty()) {
            graphics.setFont(face);
            graphics.setColor(colour);
            double left = align == 0 ? x : x - align * width(text, face);
            graphics.drawString(Words.printable(text), (float) left, (float) Math.rint(y + 0.36 * face.getSize2D()));
        }
    }

    /** Writes one line around a point, turned clockwise by an angle in radians. */
    public void turnedText(String text, double x, double y, double angle, Font face, Color colour) {
        AffineTransform before = graphics.getTransform();
        graphics.translate(Math.rint(x), Math.rint(y));
        graphics.rotate(angle);
        text(text, 0, 0, 0.5, face, colour);
        graphics.setTransform(before);
    }

    /** The text, cut to a width at its end. */
    public String shorten(String text, Font face, double width) {
        return shorten(text, face, width, Words::shortened);
    }

    /** A name, cut to a width so that it can still be told from similar ones. */
    public String abridge(String name, Font face, double width) {
        return shorten(name, face, width, Words::abridged);
    }

    private String shorten(String text, Font face, double width, BiFunction<String, Integer, String> cutter) {
        double whole = width(text, face);
        if (whole <= width) {
            return text;
        }
        int length = text.codePointCount(0, text.length());
        for (int kept = Math.min(length - 1, (int) (length * width / whole) + 3); kept > 1; kept--) {
            String cut = cutter.apply(text, kept);
            if (width(cut, face) <= width) {
                return cut;
            }
        }
        return "";
    }

    /** The text, broken after spaces and underscores into at most so many lines. */
    public List<String> wrap(String text, Font face, double width, int most) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split("(?<=[ _])", -1)) {
            if (!line.isEmpty() && lines.size() < most - 1 && width((line + word).strip(), face) > width) {
                lines.add(line.strip());
                line = "";
            }
            line += word;
        }
        lines.add(line.strip());
        return lines.stream().map(each -> abridge(each, face, width)).toList();
    }

    /** Writes a sentence in the middle of an area. */
    public void centredText(String sentence, Rectangle area, Font face) {
        double leading = 1.5 * face.getSize2D();
        List<String> lines = sentence.lines()
                .flatMap(line -> wrap(
                        line, face, Math.min(em(40), area.width - em(1.5)), Math.max(1, (int) (area.height / leading)))
                        .stream())
                .toList();
        for (int i = 0; i < lines.size(); i++) {
            double y = area.getCenterY() + leading * (i - (lines.size() - 1) / 2.0);
            text(lines.get(i), area.getCenterX(), y, 0.5, face, palette.muted());
        }
    }

    public LogAxes logAxes() {
        return logAxes;
    }

    boolean hasSelection() {
        return !selected.isEmpty();
    }
}
