package org.camber.core.shared.wording;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.fit.Explanation;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Verdict;
import org.camber.core.shared.text.Words;

/** Judges what a rule does to a model and what it costs, and says it. */
public final class CostWording {
    private static final int MAX_POINTS_LISTED = 3;

    private CostWording() {}

    /**
     * One rule in one model.
     *
     * @param withAll the model's errors with all its rules
     */
    public record RuleInModel(Verdict verdict, Explanation.Cost withAll, Explanation.Effect effect) {
        /** By how much the rule changes the cross-validated error, or else the training error, as a share of it. */
        private double change() {
            double validated = withAll.validatedRmse() / effect.without().validatedRmse();
            return (Double.isNaN(validated) ? withAll.rmse() / effect.without().rmse() : validated) - 1;
        }
    }

    /** A rule's cost where it is known without a refit, from its verdict in each model and whether any data dispute it. */
    public static Optional<String> evidentCost(List<Verdict> verdicts, boolean disputed) {
        if (disputed) {
            return Optional.of("The data contradict it");
        }
        return verdicts.stream().noneMatch(Verdict::isProved)
                ? Optional.of("None: the method does not enforce it in full")
                : Optional.empty();
    }

    /** A rule's cost in one model or several: "Error 12 % higher", or "None: the model obeys it anyway". */
    public static String cost(List<RuleInModel> uses) {
        return evidentCost(
                        uses.stream().map(RuleInModel::verdict).toList(),
                        uses.stream().anyMatch(use -> use.effect().dispute().isPresent()))
                .orElseGet(() -> measuredCost(uses));
    }

    private static String measuredCost(List<RuleInModel> uses) {
        if (uses.stream().noneMatch(use -> use.effect().binds())) {
            return uses.stream().allMatch(use -> use.verdict().isProved()) ? "None: the model obeys it anyway" : "None";
        }
        DoubleSummaryStatistics changes = uses.stream()
                .mapToDouble(RuleInModel::change)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (changes.getCount() == 0) {
            return "Not known: without it there is no error to compare with";
        }
        long min = Math.round(100 * changes.getMin());
        long max = Math.round(100 * changes.getMax());
        if (min == 0 && max == 0) {
            return "None: it binds, at the same error";
        }
        if (min < 0 && max > 0) {
            return "Error from " + -min + " % lower to " + max + " % higher";
        }
        long near = Math.min(Math.abs(min), Math.abs(max));
        long far = Math.max(Math.abs(min), Math.abs(max));
        return "Error " + (near == far ? "" : near == 0 ? "up to " : near + " to ") + far + " % "
                + (min < 0 ? "lower" : "higher");
    }

    /** Where a rule holds the model back. */
    public static String binding(Explanation.Effect effect, Domain domain) {
        List<List<Double>> points = effect.bindsAt();
        if (points.isEmpty()) {
            return effect.verdictWithout() instanceof Verdict.Violated
                    ? "The fit does not enforce it."
                    : "It does not bind.";
        }
        if (points.size() <= MAX_POINTS_LISTED) {
            return points.stream().map(domain::describe).collect(Collectors.joining("\nand at ", "It binds at ", "."));
        }
        return IntStream.range(0, domain.size())
                .mapToObj(j -> extent(
                        domain.input(j),
                        points.stream()
                                .map(point -> point.get(j))
                                .distinct()
                                .sorted()
                                .toList()))
                .collect(Collectors.joining(", ", "It binds at " + points.size() + " points, with ", "."));
    }

    private static String extent(Factor factor, List<Double> sorted) {
        List<String> values = sorted.stream().map(factor::describe).distinct().toList();
        return values.size() == 1 || factor instanceof Factor.Categorical
                ? factor.name() + " = " + Words.list(values, "or")
                : factor.name() + " in " + values.get(0) + ".." + values.get(values.size() - 1);
    }
}
