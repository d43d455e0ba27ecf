package org.camber.doe.internal.goals;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.rules.Condition;
import org.camber.core.rules.RuleException;
import org.camber.core.shared.text.LinearLimitText;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Phrases;
import org.camber.core.shared.text.Spelling;
import org.camber.core.shared.text.Words;
import org.camber.doe.Goal;

/** Reads and writes the one-line form of goals. */
public final class GoalText {
    private static final String NAME = "(" + Phrases.QUOTED + "|[^\"=<>]+?)";
    private static final String SPAN = Phrases.NUMBER + "\\s*(?:to|\\.\\.(?!\\.))\\s*" + Phrases.NUMBER;
    private static final String WEIGHT = "(?:\\s+weight\\s+" + Phrases.NUMBER + ")?";
    private static final String RATING =
            "(?:(?:\\s+from\\s+|\\s*=\\s*)" + SPAN + ")?" + WEIGHT + "(?:\\s+shape\\s+" + Phrases.NUMBER + ")?";

    private static final List<String> VERBS = List.of(
            "maximize",
            "minimize",
            "target",
            "limit",
            "fix",
            "step",
            "whole",
            "values",
            "forbid",
            "uncontrolled",
            "varies",
            "steady");

    private static final String VALUES = "values nozzle = 0.25, 0.4, 0.6; to rule out a level, forbid steel = \"C\"";

    private GoalText() {}

    public static Goal parse(String text) {
        String[] words = text.strip().split("\\s+", 2);
        String rest = words.length > 1 ? words[1] : "";
        return switch (words[0].toLowerCase(Locale.ROOT)) {
            case "maximize", "maximise" -> {
                Matcher form = match(NAME + RATING, rest, text, "maximize y, or maximize y from 120 to 170 weight 2");
                yield new Goal.Maximize(name(form), rating(form, 2));
            }
            case "minimize", "minimise" -> {
                Matcher form = match(NAME + RATING, rest, text, "minimize y, or minimize y from 5 to 9 weight 2");
                yield new Goal.Minimize(name(form), rating(form, 2));
            }
            case "target" -> {
                Matcher form = match(
                        NAME + "\\s*=\\s*" + Phrases.NUMBER + "(?:\\s*(?:within|±|\\+/?-)\\s*" + Phrases.NUMBER + ")?"
                                + RATING,
                        rest,
                        text,
                        "target y = 90, target y = 90 within 0.5, or target y = 500 from 400 to 600");
                OptionalDouble tolerance = form.group(3) == null
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(Phrases.number(form.group(3)));
                yield new Goal.Target(name(form), Phrases.number(form.group(2)), tolerance, rating(form, 4));
            }
            case "limit" ->
                LinearLimitText.isSum(rest)
                        ? new Goal.Sum(rest)
                        : Phrases.bounded(rest)
                                .map(limit -> new Goal.Limit(Phrases.unquoted(limit.subject()), limit.limits()))
                                .orElseThrow(() ->
                                        unreadable(text, "limit y <= 3, limit y >= 1, or limit y between 1 and 3"));
            case "fix" -> {
                Matcher form = match(NAME + "\\s*=(.+)", rest, text, "fix T_f = 500, or fix steel = A");
                yield new Goal.Fix(name(form), Phrases.unquoted(form.group(2)));
            }
            case "step" -> {
                Matcher form = match(NAME + "\\s*=\\s*" + Phrases.NUMBER, rest, text, "step T_f = 5");
                yield new Goal.Step(name(form), Phrases.number(form.group(2)));
            }
            case "whole" -> new Goal.Step(name(match(NAME, rest, text, "whole n_c")), 1);
            case "values" -> {
                Matcher form = match(NAME + "\\s*=(.+)", rest, text, VALUES);
                yield Goal.Values.of(
                        name(form),
                        Phrases.items(form.group(2)).stream()
                                .map(item -> Phrases.number(match(Phrases.NUMBER, item, text, VALUES)
                                        .group()))
                                .toList());
            }
            case "forbid" -> Goal.Forbid.of(rest);
            case "uncontrolled" -> Goal.Uncontrolled.of(name(match(NAME, rest, text, "uncontrolled humidity")));
            case "varies" -> {
                Matcher form = match(
                        NAME + "(?:\\s+by\\s+|\\s*=\\s*)" + Phrases.NUMBER,
                        rest,
                        text,
                        "varies T_f by 2, where 2 is a standard deviation in the input's unit");
                yield Goal.Varies.by(name(form), Phrases.number(form.group(2)));
            }
            case "steady" -> {
                Matcher form = match(NAME + WEIGHT, rest, text, "steady y, or steady y weight 2");
                yield Goal.Steady.of(name(form)).withWeight(orOne(form.group(2)));
            }
            default ->
                throw new InputException("A goal starts with " + Words.list(VERBS, "or") + ", and '" + text
                        + "' does not." + Spelling.suggestion(words[0], VERBS));
        };
    }

    /** Conditions as the rule language writes them. */
    public static String combination(String text) {
        try {
            return Condition.parse(text).stream().map(Condition::toString).collect(Collectors.joining(" and "));
        } catch (RuleException e) {
            throw new InputException(
                    unreadable("forbid " + text, "forbid tool = \"A\" and speed > 150, with a level in double quotes")
                            .message(),
                    e);
        }
    }

    private static Matcher match(String pattern, String rest, String text, String examples) {
        return Phrases.match(pattern, rest).orElseThrow(() -> unreadable(text, examples));
    }

    private static InputException unreadable(String text, String examples) {
        return new InputException("Cannot read the goal '" + text.strip() + "'. Write it as in: " + examples + ".");
    }

    private static String name(Matcher form) {
        return Phrases.unquoted(form.group(1));
    }

    /** The verb says which end is the good one, so the ends may come in either order. */
    private static Goal.Desirability rating(Matcher form, int first) {
        Optional<Interval> ends = Optional.empty();
        if (form.group(first) != null) {
            Interval given =
                    Interval.spanning(Phrases.number(form.group(first)), Phrases.number(form.group(first + 1)));
            ends = Optional.of(Phrases.span(name(form), given.low(), given.high()));
        }
        return new Goal.Desirability(ends, orOne(form.group(first + 2)), orOne(form.group(first + 3)));
    }

    private static double orOne(String number) {
        return number == null ? 1 : Phrases.number(number);
    }

    public static String of(Goal.Desirability rating) {
        return rating.ends()
                        .map(ends -> " from " + Numbers.exact(ends.low()) + " to " + Numbers.exact(ends.high()))
                        .orElse("")
                + (rating.weight() == 1 ? "" : " weight " + Numbers.exact(rating.weight()))
                + (rating.shape() == 1 ? "" : " shape " + Numbers.exact(rating.shape()));
    }
}
