package org.camber.core.shared.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.rules.Condition;
import org.camber.core.rules.Rule;
import org.camber.core.rules.Rule.Form;
import org.camber.core.shared.syntax.Token.Kind;
import org.camber.core.shared.text.LinearLimitText;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Spelling;
import org.camber.core.shared.text.Words;

/**
 * Reads one line by recursive descent. A word's position tells whether it is a name, so that a column may be called
 * {@code slope} or {@code in}.
 *
 * <pre>
 * rule       = names "ranges" "from" number "to" number
 *            | names "is" "ordered" level "," level {"," level}
 *            | (names (shape | limits) | "slope" "of" names "in" names (trend | limits)) ["where" conditions]
 *            | "limit" sum (limits | ("&lt;=" | "&gt;=") sum) | "forbid" conditions
 * sum        = ["-"] term {("+" | "-") term}
 * term       = [number ["*"]] name | number
 * shape      = trend | "is" ("convex" | "concave") "in" names
 *            | ("is" "s-shaped" | "peaks" | "dips") "in" names ["at" number [".." number]]
 * trend      = ("increases" | "decreases") "with" names
 * limits     = ("&lt;=" | "&gt;=" | "=") number | "between" number "and" number
 * conditions = condition {"and" condition}
 * condition  = name (limits | "strictly" "between" number "and" number | "=" level {"or" level})
 * </pre>
 */
public final class RuleParser {
    /** What may follow a rule's first name. Before these, {@code limit} and {@code forbid} are names too. */
    static final List<String> AFTER_SUBJECT = List.of(
            ",",
            "and",
            "is",
            "are",
            "increases",
            "increase",
            "decreases",
            "decrease",
            "peaks",
            "peak",
            "dips",
            "dip",
            "ranges",
            "range",
            "between",
            "<=",
            ">=",
            "=",
            "<",
            ">");

    private static final String[] LIMITS = {"between", "<=", ">=", "=", "<", ">"};
    private static final String[] TRENDS = {"increases", "decreases", "increase", "decrease"};
    private static final String QUOTE_HINT = " A name with spaces or symbols goes in double quotes.";
    private static final Map<String, String> SYNONYMS = Map.of(
            "rises", "increases",
            "grows", "increases",
            "falls", "decreases",
            "drops", "decreases",
            "sigmoid", "s-shaped",
            "s", "s-shaped",
            "if", "where",
            "when", "where",
            "for", "where");

    private final String line;
    private final List<Token> tokens;
    private final Map<Token, RuleSyntax.Part> parts = new HashMap<>();
    private int at;

    public RuleParser(String line) {
        this.line = line;
        tokens = RuleLexer.tokens(line);
    }

    /** The value of a text that is one number, as rules write them. */
    public static OptionalDouble number(String text) {
        try {
            RuleParser parser = new RuleParser(text);
            boolean whole = parser.tokens.size() == 2 && parser.start() == 0 && parser.end() == text.length();
            return whole ? OptionalDouble.of(parser.number() + 0.0) : OptionalDouble.empty();
        } catch (SyntaxException e) {
            return OptionalDouble.empty();
        }
    }

    public boolean isBlank() {
        return tokens.size() == 1;
    }

    /** The offset of the first token. */
    public int start() {
        return tokens.get(0).start();
    }

    /** The offset behind the last token. */
    public int end() {
        return tokens.get(tokens.size() - 1).start();
    }

    /** The tokens that have been read, each as what it was taken for. */
    List<RuleSyntax.Span> spans() {
        return tokens.subList(0, Math.min(at, tokens.size() - 1)).stream()
                .map(token -> new RuleSyntax.Span(
                        parts.getOrDefault(
                                token, token.kind() == Kind.NUMBER ? RuleSyntax.Part.NUMBER : RuleSyntax.Part.KEYWORD),
                        token.start(),
                        token.end(),
                        token.text()))
                .toList();
    }

    public Rule rule() {
        if (peek().is("limit", "forbid") && !tokens.get(1).is(AFTER_SUBJECT.toArray(String[]::new))) {
            return take().is("limit") ? limit() : Rule.Forbidden.of(conditionsAlone());
        }
        Rule rule = peek().is("slope", "slopes") && tokens.get(1).is("of") ? slopeRule() : responseRule();
        if (rule instanceof Rule.Order) {
            finish(List.of(","));
        } else {
            finish(rule instanceof Rule.Range ? List.of() : List.of(rule.where().isEmpty() ? "where" : "and"));
        }
        return rule;
    }

    public List<Condition> conditionsAlone() {
        List<Condition> conditions = conditions();
        finish(List.of("and"));
        return conditions;
    }

    private Rule responseRule() {
        List<String> subjects = names();
        if (peek().is(TRENDS)) {
            return shape(subjects, trend() ? Form.INCREASES : Form.DECREASES);
        }
        if (accept("peaks", "peak")) {
            return shapeIn(subjects, Form.PEAKS);
        }
        if (accept("dips", "dip")) {
            return shapeIn(subjects, Form.DIPS);
        }
        if (accept("ranges", "range")) {
            return range(subjects);
        }
        if (accept("is", "are") && !peek().is(LIMITS)) {
            return accept("ordered") ? order(subjects) : shapeIn(subjects, curvature());
        }
        if (peek().is(LIMITS)) {
            return new Rule.Bound(subjects, limits(), where());
        }
        if (subjects.size() == 1 && peek().is("of")) {
            throw tokens.get(0).fault("Only a slope can stand before 'of'. Did you mean 'slope'?");
        }
        throw expected(
                QUOTE_HINT,
                List.of("increases", "decreases", "is", "peaks", "dips", "between", "<=", ">=", "=", "ranges"));
    }

    private Rule limit() {
        List<LinearLimitText.Term> terms = new ArrayList<>();
        double constant = sum(1, terms);
        Interval limits;
        if (peek().is("between")) {
            limits = limits();
        } else if (peek().is("<=", "<", ">=", ">")) {
            limits = take().is("<=", "<") ? Interval.atMost(0) : Interval.atLeast(0);
            constant += sum(-1, terms);
        } else if (peek().is("=")) {
            throw peek().fault(
                            "A limit leaves room: use <=, >= or between. Components with a constant sum need no rule.");
        } else {
            throw expected(QUOTE_HINT, List.of("+", "-", "between", "<=", ">="));
        }
        finish(List.of());
        try {
            return Rule.Limit.of(RulePrinter.print(
                    new LinearLimitText(terms, new Interval(limits.low() - constant, limits.high() - constant))));
        } catch (InputException e) {
            throw new SyntaxException(start(), end(), e.getMessage());
        }
    }

    /** Adds the terms with a name to the list, and returns the sum of the others. A limit starts with a name. */
    private double sum(int side, List<LinearLimitText.Term> terms) {
        double constant = 0;
        do {
            double weight = accept("-", "−", "–") ? -side : side;
            accept("+");
            boolean numbered = peek().kind() == Kind.NUMBER;
            weight *= numbered ? number() : 1;
            if (!numbered || accept("*") || terms.isEmpty() || (peek().isName() && !peek().is("between"))) {
                terms.add(new LinearLimitText.Term(weight, name(RuleSyntax.Part.COLUMN)));
            } else {
                constant += weight;
            }
        } while (peek().is("+", "-", "−", "–")
                || (peek().kind() == Kind.NUMBER && peek().text().matches("[-+].*")));
        return constant;
    }

    private Rule slopeRule() {
        at += 2;
        List<String> responses = names();
        expect("in", QUOTE_HINT);
        List<String> inputs = names();
        if (peek().is(TRENDS)) {
            return new Rule.Interaction(responses, inputs, trend(), names(), where());
        }
        accept("is");
        if (peek().is(LIMITS)) {
            return new Rule.SlopeLimit(responses, inputs, limits(), where());
        }
        throw expected(QUOTE_HINT, List.of("increases", "decreases", "between", "<=", ">=", "="));
    }

    private boolean trend() {
        boolean increases = take().is("increases", "increase");
        expect("with", "");
        return increases;
    }

    private Form curvature() {
        if (accept("convex")) {
            return Form.CONVEX;
        }
        if (accept("concave")) {
            return Form.CONCAVE;
        }
        if (accept("s-shaped")) {
            return Form.S_SHAPED;
        }
        throw expected(
                " For a trend, write 'y increases with x'.", List.of("convex", "concave", "s-shaped", "ordered"));
    }

    private Rule shapeIn(List<String> responses, Form form) {
        expect("in", "");
        return shape(responses, form);
    }

    private Rule shape(List<String> responses, Form form) {
        List<String> inputs = names();
        Optional<Interval> turn = Optional.empty();
        if (peek().is("at")) {
            if (!form.turns()) {
                throw peek().fault("Only a peak, a dip or an s-shape turns 'at' a point. Did you mean 'where'?");
            }
            take();
            Token first = peek();
            double low = number();
            turn = Optional.of(accept("..", "to") ? ordered(first, low, number()) : Interval.point(low));
        }
        return new Rule.Shape(responses, form, inputs, turn, where());
    }

    private Rule range(List<String> inputs) {
        expect("from", "");
        Token first = peek();
        double low = number();
        expect("to", "");
        Interval range = ordered(first, low, number());
        if (range.isPoint()) {
            throw first.fault("A range needs two different ends. Give the least and the greatest setting.");
        }
        return new Rule.Range(inputs, range);
    }

    private Rule order(List<String> inputs) {
        List<String> levels = new ArrayList<>();
        do {
            Token token = peek();
            String level = level();
            if (levels.contains(level)) {
                throw token.fault(
                        "'" + level + "' stands twice. Name each level once, from the lowest to the highest.");
            }
            levels.add(level);
        } while (accept(",", "and", "<"));
        if (levels.size() < 2) {
            throw expected(QUOTE_HINT, List.of(","));
        }
        return Rule.Order.of(inputs, levels);
    }

    private String level() {
        return peek().kind() == Kind.NUMBER ? written(take()) : name(RuleSyntax.Part.LEVEL);
    }

    private List<Condition> where() {
        return accept("where") ? conditions() : List.of();
    }

    private List<Condition> conditions() {
        List<Condition> conditions = new ArrayList<>();
        do {
            conditions.add(condition());
        } while (accept("and", ","));
        return conditions;
    }

    private Condition condition() {
        String name = name(RuleSyntax.Part.COLUMN);
        if (peek().is("=") && (tokens.get(at + 1).isName() || listsNumbers())) {
            take();
            List<String> levels = new ArrayList<>();
            do {
                levels.add(level());
            } while (accept("or") || acceptCommaBeforeLevel());
            return new Condition.OneOf(name, levels);
        }
        if (peek().is("!", "≠", "not", "is")) {
            throw peek().fault("Name the values that are meant, as in: steel = \"A\" or \"B\".");
        }
        boolean strict = (peek().is("strictly") && tokens.get(at + 1).is("between") && accept("strictly"))
                || peek().is("<", ">");
        if (!peek().is(LIMITS)) {
            throw expected(QUOTE_HINT, List.of("between", "<=", ">=", "="));
        }
        Token value = tokens.get(at + 1);
        Interval limits = limits();
        return new Condition.Within(name, limits, strict, limits.isPoint() ? written(value) : "");
    }

    private String written(Token token) {
        return line.substring(token.start(), token.end());
    }

    private boolean listsNumbers() {
        return tokens.get(at + 1).kind() == Kind.NUMBER && tokens.get(at + 2).is("or");
    }

    /** A comma also joins conditions, whose names are followed by a comparison. */
    private boolean acceptCommaBeforeLevel() {
        return peek().is(",")
                && tokens.get(at + 1).isName()
                && !tokens.get(at + 2).is(LIMITS)
                && !tokens.get(at + 2).is("strictly")
                && accept(",");
    }

    private Interval limits() {
        Token relation = take();
        Token first = peek();
        double value = number();
        if (relation.is("between")) {
            expect("and", "");
            return ordered(first, value, number());
        }
        if (relation.is("=")) {
            return Interval.point(value);
        }
        return relation.is("<=", "<") ? Interval.atMost(value) : Interval.atLeast(value);
    }

    private Interval ordered(Token first, double low, double high) {
        if (low > high) {
            throw new SyntaxException(
                    first.start(),
                    tokens.get(at - 1).end(),
                    "The smaller number comes first. Swap " + Numbers.exact(low) + " and " + Numbers.exact(high) + ".");
        }
        return new Interval(low, high);
    }

    private List<String> names() {
        List<String> names = new ArrayList<>();
        do {
            names.add(name(RuleSyntax.Part.COLUMN));
        } while (accept(",", "and"));
        return names;
    }

    private String name(RuleSyntax.Part part) {
        if (!peek().isName()) {
            throw peek().fault("Expected a name" + found() + QUOTE_HINT);
        }
        parts.put(peek(), part);
        return take().text();
    }

    private double number() {
        if (peek().kind() != Kind.NUMBER) {
            throw peek().fault("Expected a number" + found() + " Write it as in 12.5, in the table's units.");
        }
        return Double.parseDouble(take().text());
    }

    private void finish(List<String> continuations) {
        if (peek().kind() == Kind.END) {
            return;
        }
        if (peek().is("or")) {
            throw peek().fault("A region is one box. For another region, write the rule again on a new line.");
        }
        List<String> choices = new ArrayList<>(continuations);
        choices.add("#");
        throw expected(tokens.get(at - 1).isName() ? QUOTE_HINT : " Write one rule a line.", choices);
    }

    private void expect(String keyword, String hint) {
        if (!accept(keyword)) {
            throw expected(hint, List.of(keyword));
        }
    }

    private SyntaxException expected(String hint, List<String> choices) {
        String word = peek().text().toLowerCase(Locale.ROOT);
        Optional<String> meant = peek().kind() != Kind.WORD
                ? Optional.empty()
                : Optional.ofNullable(SYNONYMS.get(word))
                        .filter(choices::contains)
                        .or(() -> Spelling.nearest(word, choices).filter(choice -> RuleLexer.isWord(choice)));
        String listed = Words.list(
                choices.stream()
                        .map(choice -> choice.equals("#") ? "the end of the line" : "'" + choice + "'")
                        .toList(),
                "or");
        if (meant.isPresent()) {
            return peek().fault("'" + peek().text() + "' is not a word of the rules here. Did you mean '" + meant.get()
                    + "'?");
        }
        boolean afterNumber = at > 0 && tokens.get(at - 1).kind() == Kind.NUMBER && peek().kind() != Kind.END;
        String advice = afterNumber
                ? " Write numbers without units or spaces, and a level that starts with a digit in double quotes."
                : hint;
        return peek().fault("Expected " + listed + found() + (peek().kind() == Kind.END ? "" : advice));
    }

    private String found() {
        return peek().kind() == Kind.END ? ", but the line ends." : ", not '" + peek().text() + "'.";
    }

    private boolean accept(String... choices) {
        boolean found = peek().is(choices);
        if (found) {
            at++;
        }
        return found;
    }

    private Token take() {
        return tokens.get(at++);
    }

    private Token peek() {
        return tokens.get(at);
    }
}
