package org.camber.report.internal;

import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.charts.Chart;
import org.camber.charts.ChartFiles;
import org.camber.charts.Size;
import org.camber.charts.Theme;
import org.camber.core.Progress;
import org.camber.core.model.Listing;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.Quantities;
import org.camber.core.table.Column;

/** A page in the making. Tags and attributes are the caller's own; whatever is passed as text is escaped. */
final class Html {
    /** A chart of many marks is smaller, and quicker to show, as pixels. */
    private static final int MAX_SVG = 150_000;

    private static final Theme THEME = Theme.LIGHT.withFontSize(13);

    private final StringBuilder page = new StringBuilder();
    private final Progress progress;

    Html(Progress progress) {
        this.progress = progress;
    }

    static String escape(String text) {
        return text.lines()
                .map(Words::printable)
                .collect(Collectors.joining("\n"))
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /**
     * An element around whatever the content adds.
     *
     * @param tag its name with any attributes, as in {@code p class="note"}
     */
    Html block(String tag, Runnable content) {
        page.append('<').append(tag).append('>');
        content.run();
        page.append("</").append(tag.split(" ", 2)[0]).append(">\n");
        return this;
    }

    Html text(String tag, String text) {
        return block(tag, () -> page.append(escape(text)));
    }

    /** Markup that holds none of the user's text. */
    Html markup(String markup) {
        page.append(markup);
        return this;
    }

    /** A table, whose columns from the given one on hold numbers. */
    Html table(List<String> header, int firstNumber, List<List<String>> rows) {
        return table(header, firstNumber, () -> rows.forEach(row -> cells("td", row, firstNumber)));
    }

    Html table(List<String> header, int firstNumber, Runnable rows) {
        return block(
                "div class=\"scroll\"",
                () -> block(
                        "table",
                        () -> block("thead", () -> cells("th", header, firstNumber))
                                .block("tbody", rows)));
    }

    private void cells(String tag, List<String> texts, int firstNumber) {
        block(
                "tr",
                () -> IntStream.range(0, texts.size())
                        .forEach(i -> text(i < firstNumber ? tag : tag + " class=\"number\"", texts.get(i))));
    }

    /** A table of figures, such as an analysis of variance, with its notes. */
    Html listing(Listing listing) {
        List<Column> columns = listing.table().columns();
        List<List<String>> rows = IntStream.range(0, listing.table().rowCount())
                .mapToObj(row -> columns.stream()
                        .map(column -> Quantities.cell(column, row))
                        .toList())
                .toList();
        return table(columns.stream().map(Column::label).toList(), 1, rows).list("note", listing.notes());
    }

    /** The same, shown only when its title is clicked. */
    Html foldedListing(Listing listing) {
        return block("details", () -> text("summary", listing.title()).listing(listing));
    }

    /** A list, unless there is nothing to list. */
    Html list(String style, List<String> items) {
        return items.isEmpty()
                ? this
                : block("ul class=\"" + style + "\"", () -> items.forEach(item -> text("li", item)));
    }

    /** A chart with a caption, at least as large as it needs. */
    Html figure(Chart chart, int width, int height, String caption) {
        return figure(chart, width, height, caption, CachedImages.NONE);
    }

    /** The same for a chart that need not be drawn again. Its title and caption tell it from the model's others. */
    Html figure(Chart chart, int width, int height, String caption, CachedImages images) {
        progress.checkCancelled();
        if (chart.isSentence()) {
            return text("p class=\"note\"", chart.title());
        }
        Size size = new Size(width, height).atLeast(chart.minimumSize(THEME));
        String source =
                images.get(chart.title() + caption + size.width() + "x" + size.height(), () -> source(chart, size));
        return block(
                "figure",
                () -> markup("<img alt=\"" + escape(chart.title()) + "\" width=\"" + size.width() + "\" height=\""
                                + size.height() + "\" src=\"data:" + source + "\">")
                        .text("figcaption", caption));
    }

    private static String source(Chart chart, Size size) {
        byte[] svg = ChartFiles.svg(chart, size, THEME);
        return svg.length <= MAX_SVG
                ? "image/svg+xml;base64," + Base64.getEncoder().encodeToString(svg)
                : "image/png;base64,"
                        + Base64.getEncoder()
                                .encodeToString(ChartFiles.png(chart, size, THEME, size.width() > 2000 ? 1 : 2));
    }

    /** The height that suits a chart of several rows across the whole page. */
    static int height(Chart chart) {
        return chart.preferredSize(THEME).height();
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
