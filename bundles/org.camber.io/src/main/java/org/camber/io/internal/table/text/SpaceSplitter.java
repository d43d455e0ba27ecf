package org.camber.io.internal.table.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.RawRow;
import org.camber.io.internal.table.layout.Units;

/**
 * Splits at runs of spaces and tabs. Names and labels may hold spaces too, and blank cells leave no trace, so a line
 * with another number of words than the table has columns is tried in other ways.
 *
 * @param width the number of columns
 * @param header the words of the line above the runs, with the names that they make, if nothing simpler shows those
 */
record SpaceSplitter(int width, Map<List<Token>, List<Token>> header) implements Splitter {
    private static final int MAX_WORDS = 16_384;

    /** These belong to the number after them. */
    private static final Set<String> SIGNS = Set.of("<", ">", "<=", ">=", "≤", "≥");

    /** A word or quoted text, and where it stands in its line. */
    record Token(RawCell cell, int from, int to) {
        Token join(Token next) {
            return new Token(RawCell.of(cell.text() + " " + next.cell.text()), from, next.to);
        }
    }

    /** Counts the columns of a sample: its words, or its groups of words where the header has as many of those. */
    static SpaceSplitter of(String sample) {
        List<List<Token>> lines = sample.lines().map(SpaceSplitter::words).toList();
        List<List<Token>> valued =
                lines.stream().filter(SpaceSplitter::hasValue).toList();
        // Prose above the table has numbers too, but fewer than words.
        List<List<Token>> dense = valued.stream()
                .filter(line ->
                        2 * line.stream().filter(token -> token.cell.isValue()).count() > line.size())
                .toList();
        List<List<Token>> runs = dense.size() > 2 ? dense : valued;
        int words = DelimiterGuess.commonest(runs.stream().map(List::size).toList());
        int groups = DelimiterGuess.commonest(
                runs.stream().map(line -> grouped(line).size()).toList());
        List<List<Token>> headers =
                lines.stream().filter(line -> !hasValue(line)).toList();
        boolean byGroups = groups > 1
                && headers.stream().anyMatch(line -> grouped(line).size() == groups)
                && headers.stream()
                        .noneMatch(line -> line.size() == words && grouped(line).size() != groups);
        SpaceSplitter plain = new SpaceSplitter(byGroups ? groups : words, Map.of());
        List<List<Token>> full = runs.stream()
                .map(plain::fitted)
                .filter(run -> run.size() == plain.width)
                .toList();
        if (full.isEmpty()) {
            return plain;
        }
        // The names are the last line of words above the runs, but for units and rules.
        return lines.stream()
                .takeWhile(line -> !plain.fitted(line).equals(full.get(0)))
                .filter(line -> 2
                                * line.stream()
                                        .filter(token -> token.cell.isWord()
                                                && !Units.isUnit(token.cell.text())
                                                && Character.isLetter(
                                                        token.cell.text().codePointAt(0)))
                                        .count()
                        >= plain.width)
                .reduce((above, below) -> below)
                .filter(line -> plain.fitted(line).size() > plain.width)
                .flatMap(line -> names(line, full).map(names -> new SpaceSplitter(plain.width, Map.of(line, names))))
                .orElse(plain);
    }

    /** Parts a header where the runs' columns start or end, after each unit, or before each capital letter. */
    private static Optional<List<Token>> names(List<Token> header, List<List<Token>> runs) {
        int width = runs.get(0).size();
        Set<Integer> starts = edges(runs, Token::from);
        Set<Integer> ends = edges(runs, Token::to);
        BiPredicate<Token, Token> afterUnit = (left, right) ->
                left.cell.text().endsWith(")") || left.cell.text().endsWith("]");
        Stream<BiPredicate<Token, Token>> partings = Stream.of(
                (left, right) -> starts.size() == width && starts.contains(right.from),
                (left, right) -> ends.size() == width && ends.contains(left.to),
                afterUnit,
                afterUnit.or(
                        (left, right) -> Character.isUpperCase(right.cell.text().charAt(0))));
        List<Token> words =
                withUnits(header.stream().filter(token -> !token.cell.isBlank()).toList());
        return partings.map(
                        parts -> joined(words, (left, right) -> right.from == left.to + 1 && !parts.test(left, right)))
                .filter(names -> names.size() == width)
                .findFirst();
    }

    /** Where the cells of all runs start, or where they end. */
    private static Set<Integer> edges(List<List<Token>> runs, Function<Token, Integer> edge) {
        Set<Integer> common = new HashSet<>(runs.get(0).stream().map(edge).toList());
        runs.forEach(run -> common.retainAll(run.stream().map(edge).toList()));
        return common;
    }

    @Override
    public void split(Reader text, int firstLine, Predicate<RawRow> visitor) throws IOException {
        BufferedReader lines = new BufferedReader(text);
        List<Token> full = List.of();
        int number = firstLine;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            List<Token> tokens = fitted(words(line));
            List<RawCell> cells = new ArrayList<>(tokens.size());
            for (Token token : tokens) {
                cells.add(token.cell);
            }
            if (tokens.size() == width) {
                full = tokens;
            } else if (tokens.size() < width && (line.startsWith(" ") || line.contains("  "))) {
                cells = aligned(tokens, full).orElse(cells);
            }
            if (!visitor.test(RawRow.of(number++, cells))) {
                return;
            }
        }
    }

    private List<Token> fitted(List<Token> words) {
        if (words.size() <= width) {
            return words;
        }
        if (header.containsKey(words)) {
            return header.get(words);
        }
        String first = words.get(0).cell.text();
        boolean lead = first.equals("#") || first.equals("%") || first.equals("//") || first.endsWith(":");
        List<List<Token>> ways = new ArrayList<>(List.of(withUnits(words), grouped(words)));
        if (lead && !hasValue(words)) {
            List<Token> rest = new ArrayList<>(words.subList(1, words.size()));
            if (first.equals("#") && !rest.isEmpty()) {
                rest.set(0, words.get(0).join(rest.get(0)));
            }
            ways.addAll(0, List.of(rest, withUnits(rest), grouped(rest)));
        }
        return ways.stream().filter(way -> way.size() == width).findFirst().orElse(words);
    }

    /** The cells of a short line, if each stands under exactly one cell of a full line. */
    private static Optional<List<RawCell>> aligned(List<Token> tokens, List<Token> full) {
        List<RawCell> cells = new ArrayList<>(Collections.nCopies(full.size(), RawCell.BLANK));
        for (Token token : tokens) {
            int[] under = IntStream.range(0, full.size())
                    .filter(column -> full.get(column).from < token.to && token.from < full.get(column).to)
                    .toArray();
            if (under.length != 1 || !cells.get(under[0]).isBlank()) {
                return Optional.empty();
            }
            cells.set(under[0], token.cell);
        }
        return Optional.of(cells);
    }

    private static List<Token> withUnits(List<Token> words) {
        return joined(
                words,
                (left, right) -> right.cell.text().startsWith("[")
                        || right.cell.text().startsWith("(")
                        || right.cell.text().equals("/")
                        || left.cell.text().endsWith(" /")
                        || left.cell.text().lastIndexOf('[') > left.cell.text().lastIndexOf(']')
                        || left.cell.text().lastIndexOf('(') > left.cell.text().lastIndexOf(')'));
    }

    /** Joins words that only one space separates, unless both are values. */
    private static List<Token> grouped(List<Token> words) {
        return joined(
                words, (left, right) -> right.from == left.to + 1 && !(left.cell.isValue() && right.cell.isValue()));
    }

    private static List<Token> joined(List<Token> words, BiPredicate<Token, Token> together) {
        List<Token> tokens = new ArrayList<>();
        for (Token word : words) {
            int last = tokens.size() - 1;
            if (last >= 0 && tokens.get(last).cell.text().length() < 200 && together.test(tokens.get(last), word)) {
                tokens.set(last, tokens.get(last).join(word));
            } else {
                tokens.add(word);
            }
        }
        return tokens;
    }

    private static boolean hasValue(List<Token> line) {
        return line.stream().anyMatch(token -> token.cell.isValue());
    }

    private static List<Token> words(String line) {
        List<Token> words = new ArrayList<>();
        int at = 0;
        while (at < line.length() && words.size() < MAX_WORDS) {
            if (line.charAt(at) <= ' ') {
                at++;
                continue;
            }
            Token word = word(line, at);
            int last = words.size() - 1;
            boolean time = last >= 0
                    && words.get(last).cell.kind() == RawCell.Kind.DATE
                    && words.get(last).cell.text().indexOf(':') < 0
                    && word.cell.kind() == RawCell.Kind.DATE
                    && word.cell.text().indexOf(':') > 0;
            boolean percent = last >= 0
                    && word.cell.text().equals("%")
                    && words.get(last).cell.kind() == RawCell.Kind.NUMBER;
            boolean limit = last >= 0
                    && word.cell.kind() == RawCell.Kind.NUMBER
                    && word.from == words.get(last).to + 1
                    && SIGNS.contains(words.get(last).cell.text());
            if (percent || limit || (time && word.from == words.get(last).to + 1)) {
                words.set(last, words.get(last).join(word));
            } else {
                words.add(word);
            }
            at = word.to;
        }
        return words;
    }

    private static Token word(String line, int from) {
        if (line.charAt(from) == '"') {
            int close = line.indexOf('"', from + 1);
            while (close > 0 && line.startsWith("\"", close + 1)) {
                close = line.indexOf('"', close + 2);
            }
            if (close > 0 && (close + 1 == line.length() || line.charAt(close + 1) <= ' ')) {
                return new Token(RawCell.of(line.substring(from + 1, close).replace("\"\"", "\"")), from, close + 1);
            }
        }
        int to = from;
        while (to < line.length() && line.charAt(to) > ' ') {
            to++;
        }
        return new Token(RawCell.of(line.substring(from, to)), from, to);
    }
}
