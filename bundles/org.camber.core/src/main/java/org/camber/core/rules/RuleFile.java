package org.camber.core.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.camber.core.shared.syntax.RuleParser;
import org.camber.core.shared.syntax.SyntaxException;

/**
 * A text of rules, one a line. Reading never fails: a line that is no rule becomes an error. Immutable; a change gives
 * a new file in which all comments, other lines and line ends are as they were.
 */
public final class RuleFile {
    private static final Pattern AFTER_LINE_END = Pattern.compile("(?<=\n)|(?<=\r)(?!\n)");

    private final String name;
    private final String text;
    private final List<StatedRule> rules = new ArrayList<>();
    private final List<RuleError> errors = new ArrayList<>();

    private RuleFile(String name, String text) {
        this.name = name;
        this.text = text;
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            read(lines.get(i), i + 1);
        }
    }

    /**
     * Reads a file's text.
     *
     * @param name what messages call the file
     */
    public static RuleFile parse(String name, String text) {
        return new RuleFile(name, text);
    }

    /** Reads rules that come from no file. */
    public static RuleFile of(String... lines) {
        return new RuleFile("", String.join("\n", lines));
    }

    private void read(String line, int number) {
        try {
            RuleParser parser = new RuleParser(line);
            if (!parser.isBlank()) {
                Rule rule = parser.rule();
                String written = line.substring(parser.start(), parser.end());
                rules.add(new StatedRule(rule, written, new Place(name, number, parser.start() + 1)));
            }
        } catch (SyntaxException fault) {
            errors.add(fault.error(name, number, line));
        }
    }

    /** The file's name, or the empty string for rules that come from no file. */
    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** The lines that are rules. */
    public List<StatedRule> rules() {
        return Collections.unmodifiableList(rules);
    }

    /** One error for each line that is neither a rule, a comment nor blank. */
    public List<RuleError> errors() {
        return Collections.unmodifiableList(errors);
    }

    /**
     * This file, if it has no errors.
     *
     * @throws RuleException otherwise
     */
    public RuleFile checked() {
        if (!errors.isEmpty()) {
            throw new RuleException(errors);
        }
        return this;
    }

    /** With a rule on a new last line. */
    public RuleFile add(Rule rule) {
        String end = lineEnd();
        boolean ended = text.isEmpty() || text.endsWith("\n") || text.endsWith("\r");
        return new RuleFile(name, text + (ended ? "" : end) + rule + end);
    }

    /** With another rule in the place of one of this file's. */
    public RuleFile replace(StatedRule old, Rule rule) {
        return replace(old, List.of(rule));
    }

    /** With any number of rules in the place of one. The first keeps a comment behind it; the others follow it. */
    public RuleFile replace(StatedRule old, List<? extends Rule> others) {
        if (others.isEmpty()) {
            return remove(old);
        }
        String more = others.stream().skip(1).map(rule -> lineEnd() + rule).collect(Collectors.joining());
        return edit(old, (before, after) -> {
            String comment = after.lines().findFirst().orElse("");
            return before + others.get(0) + comment + more + after.substring(comment.length());
        });
    }

    private String lineEnd() {
        return text.contains("\r\n") ? "\r\n" : "\n";
    }

    /** Without one of this file's rules. A comment behind it stays. */
    public RuleFile remove(StatedRule old) {
        return edit(old, (before, after) -> after.isBlank() ? "" : before + after.stripLeading());
    }

    private RuleFile edit(StatedRule old, BiFunction<String, String, String> rewrite) {
        if (!rules.contains(old)) {
            throw new IllegalArgumentException(old + " is not in this file.");
        }
        String[] lines = AFTER_LINE_END.split(text);
        int index = old.place().line() - 1;
        int start = old.place().column() - 1;
        lines[index] = rewrite.apply(
                lines[index].substring(0, start),
                lines[index].substring(start + old.text().length()));
        return new RuleFile(name, String.join("", lines));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof RuleFile file && name.equals(file.name) && text.equals(file.text);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, text);
    }
}
