package org.camber.core.shared.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What an editor needs to know of the rule language: which piece of a line is what, and what may come next. */
public final class RuleSyntax {
    private static final List<String> PHRASES = List.of(
            "increases with",
            "decreases with",
            "is concave in",
            "is convex in",
            "is s-shaped in",
            "peaks in",
            "dips in",
            "between",
            "<=",
            ">=",
            "=",
            "ranges from",
            "is ordered",
            "slope of",
            "limit",
            "forbid",
            "where",
            "at",
            "in",
            "with",
            "concave in",
            "convex in",
            "s-shaped in",
            "ordered",
            "from",
            "to",
            "and",
            "or");
    private static final Pattern LINE = Pattern.compile("[^\r\n]+");
    /** Makes conditions a rule, so that they can be read as one. */
    private static final String BEFORE_CONDITIONS = "y = 0 where ";

    private RuleSyntax() {}

    /** What a piece of a line is. */
    public enum Part {
        KEYWORD,
        COLUMN,
        LEVEL,
        NUMBER,
        COMMENT
    }

    /**
     * A piece of a line, from offset {@code start} up to {@code end}.
     *
     * @param text without quotes
     */
    public record Span(Part part, int start, int end, String text) {}

    /** The pieces of a line in order, as far as it can be understood, and its comment. */
    public static List<Span> spans(String line) {
        RuleParser parser;
        try {
            parser = new RuleParser(line);
        } catch (SyntaxException fault) {
            return fault.start() > 0 ? spans(line.substring(0, fault.start())) : List.of();
        }
        parsedUpTo(parser);
        List<Span> spans = new ArrayList<>(parser.spans());
        int comment = line.indexOf('#', parser.end());
        if (comment >= 0) {
            spans.add(new Span(Part.COMMENT, comment, line.length(), line.substring(comment)));
        }
        return spans;
    }

    /** The keywords and phrases that may follow the beginning of a rule. */
    public static List<String> keywordsAfter(String beginning) {
        return PHRASES.stream()
                .filter(phrase -> takes(beginning, phrase, Part.KEYWORD))
                .toList();
    }

    /** Whether a column's name, a level or a number may follow the beginning of a rule. */
    public static boolean expects(String beginning, Part part) {
        return takes(beginning, part == Part.NUMBER ? "1" : "\"name\"", part);
    }

    private static boolean takes(String beginning, String next, Part part) {
        String line = beginning + " " + next;
        try {
            RuleParser parser = new RuleParser(line);
            return parsedUpTo(parser) >= line.length()
                    && parser.spans().stream()
                            .filter(span -> span.start() > beginning.length())
                            .allMatch(span -> span.part() == part);
        } catch (SyntaxException fault) {
            return false;
        }
    }

    /** The offset up to which a line is a rule, or the beginning of one. */
    private static int parsedUpTo(RuleParser parser) {
        try {
            parser.rule();
            return parser.end();
        } catch (SyntaxException fault) {
            return fault.start();
        }
    }

    /** A column's name as a rule writes it: in quotes where it needs them. */
    public static String name(String column) {
        return RulePrinter.name(column);
    }

    /** A level as a rule writes it. */
    public static String level(String level) {
        return RulePrinter.quoted(level);
    }

    /** A text of rules with other names for its columns. All else stays as it is. */
    public static String rename(String text, UnaryOperator<String> names) {
        return LINE.matcher(text).replaceAll(line -> Matcher.quoteReplacement(rename(line.group(), 0, names)));
    }

    /** As {@link #rename(String, UnaryOperator)}, for conditions such as {@code n_c = 50}. */
    public static String renameInConditions(String conditions, UnaryOperator<String> names) {
        return rename(BEFORE_CONDITIONS + conditions, BEFORE_CONDITIONS.length(), names);
    }

    private static String rename(String line, int from, UnaryOperator<String> names) {
        StringBuilder renamed = new StringBuilder();
        int at = from;
        for (Span span : spans(line)) {
            if (span.part() == Part.COLUMN
                    && span.start() >= from
                    && !names.apply(span.text()).equals(span.text())) {
                renamed.append(line, at, span.start()).append(name(names.apply(span.text())));
                at = span.end();
            }
        }
        return renamed.append(line, at, line.length()).toString();
    }
}
