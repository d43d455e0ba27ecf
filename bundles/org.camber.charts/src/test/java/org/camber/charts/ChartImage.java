package org.camber.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A chart as it was drawn, to be probed as a mouse would. */
record ChartImage(BufferedImage image, Drawing drawing) {
    static ChartImage of(Chart chart, Integer... selected) {
        return of(chart, new Size(640, 400), Theme.LIGHT, selected);
    }

    static ChartImage of(Chart chart, Size size, Theme theme, Integer... selected) {
        BufferedImage image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
        return new ChartImage(image, chart.draw(image.createGraphics(), size, theme, Set.of(selected)));
    }

    /** Every so many pixels, row by row. */
    Stream<Point> places(int step) {
        int columns = image.getWidth() / step;
        return IntStream.range(0, columns * (image.getHeight() / step))
                .mapToObj(i -> new Point(i % columns * step, i / columns * step));
    }

    String tip(Point place) {
        return drawing.tip(place.x, place.y).orElse("");
    }

    /** The middle of the places that pass a test. */
    Point middle(Predicate<Point> test) {
        List<Point> found = places(2).filter(test).toList();
        assertThat(found).isNotEmpty();
        return new Point(
                (int) Math.round(
                        found.stream().mapToInt(place -> place.x).average().orElseThrow()),
                (int) Math.round(
                        found.stream().mapToInt(place -> place.y).average().orElseThrow()));
    }

    Point run(int line) {
        return middle(place -> drawing.run(place.x, place.y).equals(OptionalInt.of(line)));
    }

    Set<Integer> runs() {
        return places(3)
                .flatMap(place -> drawing.run(place.x, place.y).stream().boxed())
                .collect(Collectors.toSet());
    }

    int colour(Point place) {
        return image.getRGB(place.x, place.y) & 0xFFFFFF;
    }

    int[] pixels(int x, int y, int width, int height) {
        return image.getRGB(x, y, width, height, null, 0, width);
    }

    /** All text of a chart, from its SVG as an XML parser reads it. */
    static List<String> words(Chart chart) {
        try {
            DocumentBuilderFactory parser = DocumentBuilderFactory.newDefaultInstance();
            parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            NodeList texts = parser.newDocumentBuilder()
                    .parse(new ByteArrayInputStream(ChartFiles.svg(chart, new Size(1000, 600), Theme.LIGHT)))
                    .getElementsByTagName("text");
            return IntStream.range(0, texts.getLength())
                    .mapToObj(i -> texts.item(i).getTextContent())
                    .toList();
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new AssertionError(e);
        }
    }
}
