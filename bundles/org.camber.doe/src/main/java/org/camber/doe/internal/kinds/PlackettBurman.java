package org.camber.doe.internal.kinds;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;

/** Columns of a Hadamard matrix. */
public final class PlackettBurman extends BuiltInDesignKind {
    static final int MAX_RUNS = 48;

    public PlackettBurman() {
        super(
                "plackett-burman",
                "Plackett–Burman",
                "Screens the main effects of many two-level factors in the fewest runs.");
    }

    @Override
    public Layout generate(DesignRequest request, Progress progress) {
        requireTwoLevels(request);
        int factors = request.factors().size();
        List<Integer> sizes = IntStream.rangeClosed(factors + 1, MAX_RUNS)
                .filter(runs -> runs % 4 == 0)
                .boxed()
                .toList();
        List<double[]> coded = Arrays.stream(PaleyConstruction.hadamard(size(request, sizes, sizes.get(0))))
                .map(row -> Arrays.stream(row, 1, factors + 1)
                        .mapToDouble(sign -> -sign)
                        .toArray())
                .toList();
        return Layout.of("Plackett–Burman design", decode(request, coded), Layout.Order.LINEAR);
    }
}
