package org.camber.reference.internal.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camber.core.model.Listing;
import org.camber.core.shared.text.Numbers;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;

/** The terms that some runs cannot tell from earlier ones, each with the combination that it equals on those runs. */
final class Aliases {
    /** A smaller weight is rounding. */
    private static final double MIN_WEIGHT = 1e-6;

    private static final int MAX_SHOWN = 6;

    private Aliases() {}

    static Optional<Listing> of(RidgeEstimator estimator) {
        RegressionDesign design = estimator.design();
        List<Integer> leading = estimator.echelon().leading();
        List<Integer> aliased = estimator.echelon().aliased();
        if (aliased.isEmpty()) {
            return Optional.empty();
        }
        List<String> sums = aliased.stream()
                .map(column -> sum(design, leading, estimator.echelon().alias(column)))
                .toList();
        Table table = Table.of(List.of(
                new TextColumn(
                        "term", "", aliased.stream().map(design::columnName).toList()),
                new TextColumn("equals", "", sums)));
        String note = "In coded units, on these runs. "
                + (estimator.isDetermined()
                        ? "Each is left out, and the terms that it equals carry its effect."
                        : "Each shares its effect with the terms that it equals.");
        return Optional.of(new Listing("aliases", "Aliases", table, List.of(note)));
    }

    private static String sum(RegressionDesign design, List<Integer> leading, double[] weights) {
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < weights.length; i++) {
            if (Math.abs(weights[i]) > MIN_WEIGHT) {
                String size = Numbers.brief(Math.abs(weights[i]));
                parts.add((weights[i] < 0 ? "- " : "+ ")
                        + (size.equals("1") ? "" : size + "*")
                        + design.columnName(leading.get(i)));
            }
        }
        if (parts.size() > MAX_SHOWN) {
            return "a combination of " + parts.size() + " earlier terms";
        }
        return parts.isEmpty()
                ? "0"
                : String.join(" ", parts).replaceFirst("^\\+ ", "").replaceFirst("^- ", "-");
    }
}
