package org.camber.io.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.design.LinearLimit;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.rules.Condition;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.syntax.RuleParser;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.wording.RegionWording;

/**
 * Writes a region as conditions in an export's language. They hold only numbers and the references that they are given, never the
 * user's text, and compare with {@code >} and {@code >=} alone.
 */
final class RegionConditions {

    /** The share of its total by which a blend may miss it, as when each amount has four digits. */
    private static final double SUM_TOLERANCE = 2e-4;

    /** How a language joins conditions. */
    enum Logic {
        PYTHON,
        C,
        FORMULA;

        String all(List<String> parts) {
            return joined(parts, " and ", " && ", "AND");
        }

        String any(List<String> parts) {
            return joined(parts, " or ", " || ", "OR");
        }

        private String joined(List<String> parts, String word, String symbol, String function) {
            if (parts.size() == 1) {
                return parts.get(0);
            }
            return this == FORMULA
                    ? function + "(" + String.join(",", parts) + ")"
                    : "(" + String.join(this == C ? symbol : word, parts) + ")";
        }

        String not(String condition) {
            return (this == PYTHON ? "not " : this == C ? "!" : "NOT") + "(" + condition + ")";
        }
    }

    /**
     * One part of the region.
     *
     * @param text in the user's words, which need escaping
     * @param code what holds within it
     */
    record Check(String text, String code) {}

    private final Domain domain;
    private final Logic logic;
    private final IntFunction<String> number;
    private final BiFunction<Integer, Integer, String> isLevel;

    /**
     * Conditions in one language.
     *
     * @param number gives the value of a numeric input
     * @param isLevel gives the condition that a categorical input is at a level
     */
    RegionConditions(
            Domain domain, Logic logic, IntFunction<String> number, BiFunction<Integer, Integer, String> isLevel) {
        this.domain = domain;
        this.logic = logic;
        this.number = number;
        this.isLevel = isLevel;
    }

    List<Check> checks() {
        FeasibleRegion region = FeasibleRegion.of(domain);
        List<Check> checks = new ArrayList<>();
        region.mixture()
                .ifPresent(mixture ->
                        checks.add(check(mixture.asLimit(domain.inputs()), SUM_TOLERANCE * mixture.total())));
        region.limits().forEach(sum -> checks.add(check(sum.limit(), sum.slack())));
        for (String text : domain.region().forbidden()) {
            List<Optional<String>> conditions =
                    Condition.parse(text).stream().map(this::code).toList();
            if (conditions.stream().allMatch(Optional::isPresent)) {
                checks.add(new Check(
                        RegionWording.never(text),
                        logic.not(
                                logic.all(conditions.stream().map(Optional::get).toList()))));
            }
        }
        return checks;
    }

    /** One condition for all of the region, over several lines; or what stands for truth if it is the whole box. */
    String joined(String indent, String truth) {
        List<String> codes = checks().stream().map(Check::code).toList();
        return codes.isEmpty()
                ? truth
                : "(" + String.join("\n" + indent + (logic == Logic.C ? "&& " : "and "), codes) + ")";
    }

    private Check check(LinearLimit limit, double slack) {
        StringBuilder sum = new StringBuilder();
        for (int j = 0; j < domain.size(); j++) {
            double weight = limit.weights().get(j);
            if (weight != 0) {
                sum.append(sum.isEmpty() ? (weight < 0 ? "-" : "") : weight < 0 ? " - " : " + ")
                        .append(Math.abs(weight) == 1 ? "" : Numbers.exact(Math.abs(weight)) + " * ")
                        .append(number.apply(j));
            }
        }
        Interval widened = new Interval(
                Numbers.round(limit.limits().low() - slack, 15),
                Numbers.round(limit.limits().high() + slack, 15));
        return new Check(limit.text(), within(sum.toString(), widened, false));
    }

    private String within(String value, Interval limits, boolean strict) {
        String above = strict ? " > " : " >= ";
        List<String> sides = new ArrayList<>();
        if (Double.isFinite(limits.low())) {
            sides.add(value + above + Numbers.exact(limits.low()));
        }
        if (Double.isFinite(limits.high())) {
            sides.add(Numbers.exact(limits.high()) + above + value);
        }
        return logic.all(sides);
    }

    /** Empty if no setting meets the condition. */
    private Optional<String> code(Condition condition) {
        Factor factor = Names.get(condition.name(), domain.inputs(), "input");
        int input = domain.inputs().indexOf(factor);
        List<String> ways;
        if (factor instanceof Factor.Categorical categorical) {
            ways = IntStream.range(0, categorical.levels().size())
                    .filter(level -> condition.accepts(categorical.describe(level)))
                    .mapToObj(level -> isLevel.apply(input, level))
                    .toList();
        } else if (condition instanceof Condition.Within within) {
            ways = List.of(within(number.apply(input), within.limits(), within.strict()));
        } else {
            ways = ((Condition.OneOf) condition)
                    .levels().stream()
                            .flatMap(level -> RuleParser.number(level).stream().boxed())
                            .map(value -> within(number.apply(input), Interval.point(value), false))
                            .toList();
        }
        return ways.isEmpty() ? Optional.empty() : Optional.of(logic.any(ways));
    }
}
