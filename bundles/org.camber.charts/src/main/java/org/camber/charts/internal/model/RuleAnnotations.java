package org.camber.charts.internal.model;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.ChartHeader;
import org.camber.charts.internal.draw.LegendEntry;
import org.camber.charts.internal.draw.Mark;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.Panel;
import org.camber.charts.internal.draw.Strokes;
import org.camber.core.Interval;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.model.Verdict;
import org.camber.core.rules.Rule;

/** Shows in a curve's panel the rules that apply along it: bounds as dashed lines, and shapes as small signs. */
final class RuleAnnotations {
    private RuleAnnotations() {}

    static void plot(Panel panel, ProfileTrace trace) {
        Slice slice = trace.slice();
        List<Finding> shapes = new ArrayList<>();
        for (Finding finding : trace.model().findings()) {
            Rule rule = finding.requirement().rule();
            if (!(rule instanceof Rule.Bound)
                    && !rule.inputs().get(0).equals(slice.input(0).name())) {
                continue;
            }
            for (List<Interval> box : finding.requirement().regions(slice.domain())) {
                for (Interval along : slice.region().intervalsWithin(box)) {
                    if (rule instanceof Rule.Bound bound) {
                        plotBound(panel, bound.limits(), along);
                    } else if (!shapes.contains(finding)) {
                        shapes.add(finding);
                    }
                }
            }
        }
        panel.over(() -> paintSigns(panel, trace, shapes));
    }

    /** Adds the line of a bound to a legend, if one of the models has any. */
    static ChartHeader explain(ChartHeader heading, List<Model> models, Palette palette) {
        boolean bounded = models.stream()
                .flatMap(model -> model.requirements().stream())
                .anyMatch(requirement -> requirement.rule() instanceof Rule.Bound);
        return heading.keyIf(bounded, LegendEntry.line("bound", palette.good(), Strokes.DASHED));
    }

    private static void plotBound(Panel panel, Interval limits, Interval along) {
        Color colour = panel.canvas().palette().good();
        for (double limit : new double[] {limits.low(), limits.high()}) {
            if (panel.up().range().contains(limit)) {
                panel.line(
                        new double[] {along.low(), along.high()}, new double[] {limit, limit}, colour, Strokes.DASHED);
                if (along.isPoint()) {
                    panel.mark(along.low(), limit, new Mark(Mark.Glyph.DIAMOND, colour));
                }
            }
        }
    }

    /** The signs stand in the upper corner that the rule keeps the curve away from. */
    private static void paintSigns(Panel panel, ProfileTrace trace, List<Finding> findings) {
        ChartGraphics canvas = panel.canvas();
        Rectangle area = panel.area();
        double side = Math.min(canvas.em(1.5), area.height / 3.5);
        boolean right = findings.stream()
                .anyMatch(finding -> finding.requirement().rule() instanceof Rule.Shape shape
                        && shape.form() == Rule.Form.DECREASES);
        double offset = 3;
        for (Finding finding : findings) {
            Verdict verdict = finding.verdict();
            String flag = verdict.isProved() ? "" : verdict instanceof Verdict.Violated ? "!" : "?";
            double width = flag.isEmpty() ? side : side + canvas.em(0.6);
            if (offset + width > area.width) {
                return;
            }
            double x = right ? area.getMaxX() - offset - width : area.x + offset;
            Color colour = colour(canvas.palette(), verdict);
            Shape chip = new RoundRectangle2D.Double(x, area.y + 3, width, side, side / 2, side / 2);
            canvas.fill(chip, Palette.faded(Palette.mix(canvas.palette().background(), colour, 0.15), 0.85));
            AffineTransform place =
                    new AffineTransform(0.056 * side, 0, 0, -0.056 * side, x + 0.22 * side, area.y + 3 + 0.78 * side);
            canvas.stroke(
                    place.createTransformedShape(sign(finding.requirement().rule())), colour, Strokes.MARK);
            canvas.text(flag, x + side, area.y + 3 + side / 2, 0.3, canvas.bold(), colour);
            String tip = finding.requirement().text() + "\n" + verdict.word() + " for "
                    + trace.model().domain().response().name();
            canvas.hits().addTip(chip, (px, py) -> tip);
            offset += width + 2;
        }
    }

    private static Color colour(Palette palette, Verdict verdict) {
        return verdict.isProved()
                ? palette.good()
                : verdict instanceof Verdict.Violated ? palette.warning() : palette.muted();
    }

    /** A sketch of the rule in a square from 0 to 10, with y upwards. Fonts cannot be trusted to have such signs. */
    private static Shape sign(Rule rule) {
        Path2D path = new Path2D.Double();
        if (rule instanceof Rule.Shape shape) {
            switch (shape.form()) {
                case INCREASES -> lines(lines(path, 0, 0, 10, 10), 4, 10, 10, 10, 10, 4);
                case DECREASES -> lines(lines(path, 0, 10, 10, 0), 4, 0, 10, 0, 10, 6);
                case CONVEX -> lines(path, 0, 8).curveTo(1, -1, 9, -1, 10, 8);
                case CONCAVE -> lines(path, 0, 2).curveTo(1, 11, 9, 11, 10, 2);
                case S_SHAPED -> lines(path, 0, 0).curveTo(8, 0, 2, 10, 10, 10);
                case PEAKS -> lines(path, 0, 1, 5, 9, 10, 1);
                case DIPS -> lines(path, 0, 9, 5, 1, 10, 9);
            }
            return path;
        }
        return rule instanceof Rule.Interaction
                ? lines(lines(path, 0, 0, 10, 3), 0, 4, 10, 10)
                : lines(path, 0, 1, 10, 1, 10, 8, 0, 1);
    }

    private static Path2D lines(Path2D path, double... corners) {
        path.moveTo(corners[0], corners[1]);
        for (int i = 2; i < corners.length; i += 2) {
            path.lineTo(corners[i], corners[i + 1]);
        }
        return path;
    }
}
