package org.camber.charts.internal.draw;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberTick;

/** Lays out panels in rows and columns that share their axes, and writes the axes' titles. */
public final class Trellis {
    /** JFreeChart draws nothing on less. */
    private static final int MIN_PIXELS = 12;

    private static final double GAP = 0.8;
    private static final double LINE = 1.25;
    private static final double TICKS = 1.5;

    private final ChartGraphics canvas;
    private final Rectangle area;
    private final double foot;
    private final double side;

    public Trellis(ChartGraphics canvas, Rectangle area) {
        this(canvas, area, 0, 0);
    }

    /**
     * A trellis that leaves room for the caller's own labels.
     *
     * @param foot pixels between the ticks and the title of each column
     * @param side pixels to the right of each row
     */
    public Trellis(ChartGraphics canvas, Rectangle area, double foot, double side) {
        this.canvas = canvas;
        this.area = area;
        this.foot = foot;
        this.side = side;
    }

    /** The pixel row in the middle of the room that is left below a panel. */
    public double footOf(Panel panel) {
        return panel.area().getMaxY() + canvas.em(TICKS) + foot / 2;
    }

    public Panel single(AxisScale across, AxisScale up) {
        return grid(List.of(across), List.of(up)).get(0).get(0);
    }

    /** A panel for each row and column. */
    public List<List<Panel>> grid(List<AxisScale> columns, List<AxisScale> rows) {
        return grid(drawn(columns), columns.size(), drawn(rows), area, lines(columns, columnRoom(columns.size())));
    }

    /** A panel for each scale, beside one vertical axis, in as many rows as give the panels the best shape. */
    public List<Panel> flow(List<AxisScale> columns, AxisScale up) {
        int rows = IntStream.rangeClosed(1, columns.size())
                .boxed()
                .max(Comparator.comparingDouble(count -> Math.min(
                        0.95 * columnRoom(ceilDiv(columns.size(), count)),
                        (double) area.height / count - canvas.em(TICKS + LINE + GAP) - foot)))
                .orElseThrow();
        int perRow = ceilDiv(columns.size(), rows);
        int gap = (int) canvas.em(GAP);
        int pitch = (area.height + gap) / ceilDiv(columns.size(), perRow);
        int titleLines = lines(columns, columnRoom(perRow));
        List<Panel> panels = new ArrayList<>();
        for (int first = 0; first < columns.size(); first += perRow) {
            Rectangle strip = new Rectangle(area.x, area.y + first / perRow * pitch, area.width, pitch - gap);
            List<AxisScale> some = columns.subList(first, Math.min(columns.size(), first + perRow));
            panels.addAll(grid(drawn(some), perRow, drawn(List.of(up)), strip, titleLines)
                    .get(0));
        }
        return panels;
    }

    private List<AxisScale> drawn(List<AxisScale> scales) {
        return scales.stream().map(scale -> scale.drawn(canvas.logAxes())).toList();
    }

    private List<List<Panel>> grid(
            List<AxisScale> columns, int slots, List<AxisScale> rows, Rectangle box, int titleLines) {
        int gap = (int) canvas.em(GAP);
        double below = canvas.em(TICKS + LINE * titleLines) + foot;
        int height = Math.max(MIN_PIXELS, (int) ((box.height - below + gap) / rows.size()) - gap);
        List<List<AxisScale.Tick>> ticks =
                rows.stream().map(row -> row.verticalTicks(canvas, height)).toList();
        double labels = ticks.stream()
                .mapToDouble(each -> AxisScale.widest(canvas, each))
                .max()
                .orElse(0);
        boolean oneTitle = rows.stream().map(AxisScale::title).distinct().count() == 1;
        int titleHeight = oneTitle ? rows.size() * (height + gap) - gap : height;
        int rowLines = lines(rows, titleHeight + gap / 2.0);
        int left = box.x + (int) (canvas.em(LINE * rowLines + 0.9) + labels);
        int width = Math.max(MIN_PIXELS, (int) ((box.getMaxX() - side - left + gap) / slots) - gap);
        List<List<NumberTick>> bottom = columns.stream()
                .map(column -> FixedTickAxis.below(canvas, column, width))
                .toList();
        List<List<Panel>> panels = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            List<Panel> row = new ArrayList<>();
            List<NumberTick> beside = FixedTickAxis.beside(ticks.get(r));
            for (int c = 0; c < columns.size(); c++) {
                Rectangle cell = new Rectangle(left + c * (width + gap), box.y + r * (height + gap), width, height);
                row.add(new Panel(
                        canvas,
                        cell,
                        columns.get(c),
                        rows.get(r),
                        new FixedTickAxis(canvas, columns.get(c), bottom.get(c), r == rows.size() - 1),
                        new FixedTickAxis(canvas, rows.get(r), beside, c == 0)));
            }
            if (r == 0 || !oneTitle) {
                writeBeside(rows.get(r).title(), new Rectangle(box.x, row.get(0).area().y, 0, titleHeight), rowLines);
            }
            panels.add(row);
        }
        panels.get(rows.size() - 1).forEach(panel -> writeBelow(panel, titleLines));
        return panels;
    }

    private void writeBeside(String title, Rectangle cell, int most) {
        int x = cell.x;
        List<String> lines = canvas.wrap(title, canvas.font(), cell.height + canvas.em(GAP / 2), Math.max(1, most));
        for (int i = 0; i < lines.size(); i++) {
            canvas.turnedText(
                    lines.get(i),
                    x + canvas.em(LINE * (i + 0.4)),
                    cell.getCenterY(),
                    -Math.PI / 2,
                    canvas.font(),
                    canvas.palette().foreground());
        }
        canvas.hits().addTip(new Rectangle2D.Double(x, cell.y, canvas.em(LINE * most), cell.height), (px, py) -> title);
    }

    private void writeBelow(Panel panel, int most) {
        Rectangle cell = panel.area();
        String title = panel.across().title();
        double top = cell.getMaxY() + canvas.em(TICKS) + foot;
        List<String> lines = canvas.wrap(title, canvas.font(), cell.width, Math.max(1, most));
        for (int i = 0; i < lines.size(); i++) {
            canvas.text(
                    lines.get(i),
                    cell.getCenterX(),
                    top + canvas.em(LINE * (i + 0.55)),
                    0.5,
                    canvas.font(),
                    canvas.palette().foreground());
        }
        canvas.hits()
                .addTip(new Rectangle2D.Double(cell.x, top, cell.width, canvas.em(LINE * most)), (px, py) -> title);
    }

    /** About how wide each of so many panels will be. */
    private double columnRoom(int count) {
        return (area.width - canvas.em(4.5) - side) / count - canvas.em(GAP);
    }

    private int lines(List<AxisScale> scales, double room) {
        double widest = drawn(scales).stream()
                .mapToDouble(scale -> canvas.width(scale.title(), canvas.font()))
                .max()
                .orElse(0);
        return widest == 0 ? 0 : widest <= room ? 1 : 2;
    }

    private static int ceilDiv(int count, int parts) {
        return (count + parts - 1) / parts;
    }
}
