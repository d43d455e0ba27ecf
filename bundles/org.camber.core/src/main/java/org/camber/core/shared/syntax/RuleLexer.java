package org.camber.core.shared.syntax;

import java.util.ArrayList;
import java.util.List;
import org.camber.core.shared.syntax.Token.Kind;

/** Cuts a line into tokens. It takes the quotes, dashes and spaces that word processors put in. */
final class RuleLexer {
    private static final String QUOTES = "\"“”„";
    private static final String MINUS_SIGNS = "-−–";
    private static final String ZERO_WIDTH = "\ufeff\u200b\u001a";

    private final String line;
    private int at;

    private RuleLexer(String line) {
        this.line = line;
    }

    /** The tokens before any comment, and an end token. */
    static List<Token> tokens(String line) {
        RuleLexer lexer = new RuleLexer(line);
        List<Token> tokens = new ArrayList<>();
        while (lexer.skipSpace()) {
            tokens.add(lexer.next());
        }
        int end = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).end();
        tokens.add(new Token(Kind.END, "", end, end + 1));
        return tokens;
    }

    /** Whether the name reads as one word without quotes. */
    static boolean isWord(String name) {
        return !name.isEmpty()
                && startsWord(name.charAt(0))
                && new RuleLexer(name).word().end() == name.length();
    }

    private boolean skipSpace() {
        while (Character.isWhitespace(peek(0)) || Character.isSpaceChar(peek(0)) || ZERO_WIDTH.indexOf(peek(0)) >= 0) {
            at++;
        }
        return at < line.length() && peek(0) != '#';
    }

    private Token next() {
        if (QUOTES.indexOf(peek(0)) >= 0) {
            return quoted();
        }
        if (startsWord(peek(0))) {
            return word();
        }
        int sign = peek(0) == '+' || MINUS_SIGNS.indexOf(peek(0)) >= 0 ? 1 : 0;
        if (isDigit(peek(sign)) || (peek(sign) == '.' && isDigit(peek(sign + 1)))) {
            return number(sign);
        }
        return symbol();
    }

    private Token word() {
        int start = at;
        if (line.regionMatches(true, at, "s-shape", 0, "s-shape".length())) {
            at += 2;
        }
        while (continuesWord(peek(0)) || (peek(0) == '.' && continuesWord(peek(1)))) {
            at++;
        }
        return new Token(Kind.WORD, line.substring(start, at), start, at);
    }

    /** Between straight quotes, two of them stand for one, and curly ones are ordinary characters. */
    private Token quoted() {
        int start = at++;
        String closers = line.charAt(start) == '"' ? "\"" : QUOTES;
        StringBuilder text = new StringBuilder();
        for (; at < line.length(); at++) {
            if (peek(0) == '"' && peek(1) == '"') {
                at++;
            } else if (closers.indexOf(peek(0)) >= 0) {
                return new Token(Kind.QUOTED, text.toString(), start, ++at);
            }
            text.append(peek(0));
        }
        throw new SyntaxException(start, at, "This quote is never closed. End the name with \".");
    }

    private Token number(int signLength) {
        int start = at;
        at += signLength;
        int whole = digits();
        if ((peek(0) == '.' || peek(0) == ',') && isDigit(peek(1))) {
            boolean comma = line.charAt(at++) == ',';
            boolean likeThousands = digits() == 3 && whole <= 3 && line.charAt(start + signLength) != '0';
            if ((peek(0) == '.' || peek(0) == ',') && isDigit(peek(1))) {
                throw new SyntaxException(start, at + 2, "Write numbers without thousands separators, as in 1234.5.");
            }
            if (comma && likeThousands) {
                String text = line.substring(start, at);
                throw new SyntaxException(
                        start,
                        at,
                        text + " can be read in two ways. Write " + text.replace(',', '.') + " or "
                                + text.replace(",", "") + ".");
            }
        }
        int exponentSign = peek(1) == '+' || MINUS_SIGNS.indexOf(peek(1)) >= 0 ? 1 : 0;
        if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1 + exponentSign))) {
            at += 1 + exponentSign;
            digits();
        }
        String text =
                line.substring(start, at).replace(',', '.').replace('−', '-').replace('–', '-');
        if (Double.isInfinite(Double.parseDouble(text))) {
            throw new SyntaxException(start, at, "This number is too large. For no limit on one side, use <= or >=.");
        }
        return new Token(Kind.NUMBER, text, start, at);
    }

    private Token symbol() {
        int start = at;
        if (line.startsWith("...", at)) {
            throw new SyntaxException(start, at + 3, "Write a range with two dots, as in 0..5 or 0..0.5.");
        }
        boolean pair = line.startsWith("..", at) || ("<>=".indexOf(peek(0)) >= 0 && peek(1) == '=');
        at += pair ? 2 : Character.charCount(line.codePointAt(at));
        String written = line.substring(start, at);
        String plain = switch (written) {
            case "≤" -> "<=";
            case "≥" -> ">=";
            case "==" -> "=";
            case "…" -> "..";
            default -> written;
        };
        return new Token(Kind.SYMBOL, plain, start, at);
    }

    private int digits() {
        int start = at;
        while (isDigit(peek(0))) {
            at++;
        }
        return at - start;
    }

    private char peek(int ahead) {
        return at + ahead < line.length() ? line.charAt(at + ahead) : '\0';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean startsWord(char c) {
        return Character.isLetter(c) || c == '_';
    }

    private static boolean continuesWord(char c) {
        return startsWord(c) || Character.isDigit(c) || Character.getType(c) == Character.NON_SPACING_MARK;
    }
}
