package org.camber.core.shared.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.camber.core.Interval;
import org.camber.core.rules.Condition;
import org.camber.core.rules.Rule;
import org.camber.core.shared.text.LinearLimitText;
import org.camber.core.shared.text.Numbers;

/** Writes rules in their canonical form. */
public final class RulePrinter {
    /** Words that would read as keywords in some position, or look like them. */
    private static final Set<String> KEYWORDS =
            Set.of("slope", "slopes", "of", "in", "is", "with", "at", "where", "and", "or", "between", "from", "to");

    private RulePrinter() {}

    /**
     * Refuses limits that no text can state.
     *
     * @throws IllegalArgumentException if neither end is a finite number
     */
    public static void requireWritable(Interval limits) {
        if (Double.isInfinite(limits.low()) && Double.isInfinite(limits.high())) {
            throw new IllegalArgumentException("Limits need a finite end.");
        }
    }

    /**
     * A copy of a rule's list of names.
     *
     * @throws IllegalArgumentException if it is empty, or does not fit on the rule's one line
     */
    public static List<String> writableNames(List<String> names) {
        if (names.isEmpty()) {
            throw new IllegalArgumentException("A rule needs a name in each of its lists.");
        }
        names.forEach(RulePrinter::requireOneLine);
        return List.copyOf(names);
    }

    /**
     * A copy of a rule's conditions.
     *
     * @throws IllegalArgumentException if they do not fit on the rule's one line
     */
    public static List<Condition> writableConditions(List<Condition> where) {
        where.forEach(condition -> requireOneLine(condition.toString()));
        return List.copyOf(where);
    }

    private static void requireOneLine(String text) {
        if (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0) {
            throw new IllegalArgumentException("A name in a rule cannot hold a line break.");
        }
    }

    public static String print(Rule.Shape rule) {
        boolean one = rule.responses().size() == 1;
        String verb = switch (rule.form()) {
            case INCREASES -> one ? "increases with" : "increase with";
            case DECREASES -> one ? "decreases with" : "decrease with";
            case PEAKS -> one ? "peaks in" : "peak in";
            case DIPS -> one ? "dips in" : "dip in";
            case CONVEX -> one ? "is convex in" : "are convex in";
            case CONCAVE -> one ? "is concave in" : "are concave in";
            case S_SHAPED -> one ? "is s-shaped in" : "are s-shaped in";
        };
        return names(rule.responses()) + " " + verb + " " + names(rule.inputs())
                + rule.at().map(at -> " at " + at).orElse("") + where(rule);
    }

    public static String print(Rule.Bound rule) {
        return names(rule.responses()) + limits(rule.limits(), false) + where(rule);
    }

    public static String print(Rule.SlopeLimit rule) {
        return slope(rule.responses(), rule.inputs()) + limits(rule.limits(), false) + where(rule);
    }

    public static String print(Rule.Interaction rule) {
        return slope(rule.responses(), rule.slopes())
                + (rule.increases() ? " increases with " : " decreases with ")
                + names(rule.drivers())
                + where(rule);
    }

    public static String print(Rule.Range rule) {
        return names(rule.inputs()) + (rule.inputs().size() == 1 ? " ranges from " : " range from ")
                + Numbers.exact(rule.range().low()) + " to "
                + Numbers.exact(rule.range().high());
    }

    public static String print(Rule.Order rule) {
        return names(rule.inputs())
                + (rule.inputs().size() == 1 ? " is ordered " : " are ordered ")
                + rule.levels().stream().map(RulePrinter::quoted).collect(Collectors.joining(", "));
    }

    public static String print(Condition.Within condition) {
        String name = name(condition.name());
        if (condition.limits().isPoint()) {
            String value = condition.asLevel();
            return name + (condition.strict() ? " strictly between " + value + " and " : " = ") + value;
        }
        return name + limits(condition.limits(), condition.strict());
    }

    public static String print(Condition.OneOf condition) {
        return name(condition.name()) + " = "
                + condition.levels().stream().map(RulePrinter::quoted).collect(Collectors.joining(" or "));
    }

    /** A limit on a sum, which may follow the keyword {@code limit}. */
    public static String print(LinearLimitText limit) {
        StringBuilder sum = new StringBuilder();
        for (LinearLimitText.Term term : limit.terms()) {
            double size = Math.abs(term.weight());
            sum.append(sum.isEmpty() ? (term.weight() < 0 ? "-" : "") : term.weight() < 0 ? " - " : " + ")
                    .append(size == 1 ? "" : Numbers.exact(size) + "*")
                    .append(name(term.name()));
        }
        return afterKeyword(limit.terms().get(0).name(), sum + limits(limit.limits(), false));
    }

    /** Conditions joined by {@code and}, which may follow the keyword {@code forbid}. */
    public static String print(List<Condition> conditions) {
        return afterKeyword(
                conditions.get(0).name(),
                conditions.stream().map(Condition::toString).collect(Collectors.joining(" and ")));
    }

    /** A first name such as {@code peak} needs quotes, or the keyword before it would be read as a response. */
    private static String afterKeyword(String first, String text) {
        return text.startsWith(first) && RuleParser.AFTER_SUBJECT.contains(first.toLowerCase(Locale.ROOT))
                ? quoted(first) + text.substring(first.length())
                : text;
    }

    private static String slope(List<String> responses, List<String> inputs) {
        return "slope of " + names(responses) + " in " + names(inputs);
    }

    private static String where(Rule rule) {
        return rule.where().isEmpty()
                ? ""
                : rule.where().stream().map(Condition::toString).collect(Collectors.joining(" and ", " where ", ""));
    }

    private static String limits(Interval limits, boolean strict) {
        String low = Numbers.exact(limits.low());
        String high = Numbers.exact(limits.high());
        if (limits.isPoint()) {
            return " = " + low;
        }
        if (Double.isInfinite(limits.low())) {
            return (strict ? " < " : " <= ") + high;
        }
        if (Double.isInfinite(limits.high())) {
            return (strict ? " > " : " >= ") + low;
        }
        return (strict ? " strictly" : "") + " between " + low + " and " + high;
    }

    private static String names(List<String> names) {
        return names.stream().map(RulePrinter::name).collect(Collectors.joining(", "));
    }

    static String name(String name) {
        return RuleLexer.isWord(name) && !KEYWORDS.contains(name.toLowerCase(Locale.ROOT)) ? name : quoted(name);
    }

    static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }
}
