package org.camber.doe.internal.kinds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.shared.region.SettableValues;

/**
 * The rows of a conference matrix with their mirror images (Jones and Nachtsheim 2011; Xiao, Lin and Bai 2012). A
 * factor of two levels takes its second in place of the middle, and its first in the mirror image.
 */
public final class DefinitiveScreening extends BuiltInDesignKind {
    public DefinitiveScreening() {
        super(
                "definitive-screening",
                "Definitive screening",
                "Screens at three levels, with main effects free of interactions and curvature.");
    }

    /** The numbers of runs, before the centre point. */
    static List<Integer> sizes(int factors) {
        return IntStream.rangeClosed(Math.max(6, factors), 48)
                .filter(PaleyConstruction::hasConference)
                .mapToObj(order -> 2 * order)
                .toList();
    }

    @Override
    public Layout generate(DesignRequest request, Progress progress) {
        requireTwoLevels(request);
        List<SettableValues> factors = SettableValues.of(request.factors());
        int numeric = (int) factors.stream().filter(SettableValues::hasMiddle).count();
        requireFactors(numeric, "factors with three or more values", 1, 47, "fractional", "d-optimal");
        List<Integer> sizes = sizes(factors.size());
        List<double[]> coded = new ArrayList<>();
        for (int[] row : PaleyConstruction.conference(size(request, sizes, sizes.get(0)) / 2)) {
            double[] point = IntStream.range(0, factors.size())
                    .mapToDouble(j -> row[j] == 0 && !factors.get(j).hasMiddle() ? 1 : row[j])
                    .toArray();
            coded.add(point);
            coded.add(Arrays.stream(point).map(value -> -value).toArray());
        }
        return Layout.of("definitive screening design", decode(request, coded), Layout.Order.LINEAR)
                .withCentrePoints(numeric < factors.size() ? 2 : 1);
    }
}
