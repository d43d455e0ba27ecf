package org.camber.doe.internal.kinds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.fit.Option;
import org.camber.core.shared.text.Numbers;

/**
 * A cube of F runs and resolution V or more, with two axial runs at ±α for each factor (Box and Wilson 1951). The design
 * is rotatable for {@code α⁴ = F}. With N runs in all, its squares are orthogonal for {@code α⁴ = F (√N - √F)² / 4}.
 */
public final class CentralComposite extends BuiltInDesignKind {
    static final int MAX_FACTORS = 11;

    public CentralComposite() {
        super(
                "central-composite",
                "Central composite",
                "Fits a full quadratic from a two-level design and two axial runs for each factor.");
    }

    private static Option.Choice alpha() {
        return new Option.Choice(
                "alpha",
                "Axial runs",
                "Rotatable and orthogonal ones lie outside the ranges. Face-centred ones lie at their ends, and so do inscribed ones, around a smaller cube.",
                "rotatable",
                List.of("rotatable", "orthogonal", "face-centred", "inscribed"));
    }

    @Override
    public List<Option> options() {
        return List.of(alpha());
    }

    @Override
    public Layout generate(DesignRequest request, Progress progress) {
        CategoricalCrossing crossing = new CategoricalCrossing(request);
        int factors = crossing.numeric();
        requireFactors(factors, "numeric factors", 2, MAX_FACTORS, "factorial", "i-optimal");
        requireMiddles(request);
        int copies = crossing.combinations();
        List<Integer> sizes = RegularFraction.sizes(factors).stream()
                .filter(cube -> cube >= RegularFraction.runsForResolutionFive(factors))
                .map(cube -> (cube + 2 * factors) * copies)
                .toList();
        int runs = size(request, sizes, sizes.get(0));
        int cube = runs / copies - 2 * factors;
        int centre = request.centrePoints().orElse((factors == 2 ? 5 : 6) * copies);
        String variant = alpha().in(request.options());
        double alpha = switch (variant) {
            case "face-centred" -> 1;
            case "orthogonal" -> Math.sqrt((Math.sqrt((runs + centre) / (double) copies * cube) - cube) / 2);
            default -> Math.sqrt(Math.sqrt(cube));
        };
        double shrink = variant.equals("inscribed") ? alpha : 1;
        List<double[]> coded = new ArrayList<>(
                RegularFraction.ofMinimumAberration(factors, cube, progress).points());
        for (int run = 0; run < 2 * factors; run++) {
            double[] point = new double[factors];
            point[run / 2] = run % 2 == 0 ? -alpha : alpha;
            coded.add(point);
        }
        coded.forEach(point -> Arrays.setAll(point, j -> point[j] / shrink));
        String description = variant + " central composite design with α = " + Numbers.exact(Numbers.round(alpha, 5));
        return Layout.of(description, crossing.cross(coded), Layout.Order.QUADRATIC)
                .withCentrePoints(centre)
                .withBlocks(blocks(request.blocks(), factors, cube, runs));
    }

    /** The axial runs form a block. A full cube of three or more factors can be halved by its highest interaction. */
    private static List<Integer> blocks(int count, int factors, int cube, int runs) {
        if (count != 2 && !(count == 3 && factors > 2 && cube == 1 << factors)) {
            return List.of();
        }
        return IntStream.range(0, runs)
                .map(run -> run % (cube + 2 * factors))
                .mapToObj(run -> run >= cube ? count - 1 : Integer.bitCount(run) % (count - 1))
                .toList();
    }
}
