package org.camber.charts.internal.draw;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.camber.charts.Chart;
import org.camber.charts.Size;
import org.camber.charts.Theme;
import org.camber.core.shared.text.Words;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Writes a chart as SVG, with Batik's generator. */
public final class Svg {
    private Svg() {}

    public static byte[] of(Chart chart, Size size, Theme theme) {
        ChartGraphics.requireFonts();
        try {
            Document document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
            context.setComment(null);
            context.setPrecision(2);
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            graphics.setSVGCanvasSize(new Dimension(size.width(), size.height()));
            chart.draw(graphics, size, theme, Set.of());
            Element root = graphics.getRoot();
            root.setAttribute("viewBox", "0 0 " + size.width() + " " + size.height());
            nameFonts(root, graphics);
            Element title = document.createElementNS(root.getNamespaceURI(), "title");
            title.setTextContent(Words.printable(chart.title()));
            root.insertBefore(title, root.getFirstChild());
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8)) {
                graphics.stream(root, out, false, false);
            }
            return bytes.toByteArray();
        } catch (IOException | ParserConfigurationException e) {
            throw new IllegalStateException("No SVG could be written in memory.", e);
        }
    }

    /** Text is placed by the widths in this machine's font, so a viewer is asked for common fonts that are as wide. */
    private static void nameFonts(Element root, Graphics2D graphics) {
        double digit = new Font(Font.SANS_SERIF, Font.PLAIN, 100)
                .getStringBounds("0", graphics.getFontRenderContext())
                .getWidth();
        root.setAttribute("font-family", (digit > 60 ? "'DejaVu Sans', Verdana" : "Arial, Helvetica") + ", sans-serif");
        removeFonts(root);
    }

    private static void removeFonts(Element parent) {
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element) {
                element.removeAttribute("font-family");
                removeFonts(element);
            }
        }
    }
}
