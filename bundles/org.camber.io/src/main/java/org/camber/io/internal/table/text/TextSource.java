package org.camber.io.internal.table.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.camber.core.InputException;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.io.ReadOptions;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.RawRow;
import org.camber.io.internal.table.cells.ReadingRemarks;
import org.camber.io.internal.table.cells.RowSource;

/** The rows of a text file. */
public final class TextSource implements RowSource {
    private static final int SAMPLE_CHARACTERS = 1 << 20;

    /** Opens the file's bytes anew. */
    public interface Bytes {
        InputStream open() throws IOException;
    }

    private final Bytes bytes;
    private final Encoding encoding;
    private final char delimiter;
    private final Splitter splitter;
    private final List<RawRow> sample;
    private final List<Integer> swallowing = new ArrayList<>();
    private boolean legacy;
    private boolean foreign;

    public TextSource(Bytes bytes, Encoding encoding, ReadOptions options) throws IOException {
        this.bytes = bytes;
        this.encoding = encoding;
        String top = head(1, 1);
        Optional<Character> declared = declaredDelimiter(top);
        int firstLine = Math.max(options.headerLine().orElse(1), declared.isPresent() ? 2 : 1);
        String text = head(firstLine, SAMPLE_ROWS);
        this.delimiter = options.delimiter().or(() -> declared).orElseGet(() -> DelimiterGuess.guess(text));
        this.splitter = delimiter == ' ' && options.firstReleaseLayout()
                ? new SpaceSplitter(SpaceSplitter.of(text).width(), Map.of())
                : DelimiterGuess.splitter(delimiter, text);
        List<RawRow> rows = splitter.sample(text, firstLine);
        if (rows.isEmpty()) {
            // Either an open quote is reported, or a cell is longer than the sample.
            read(firstLine, row -> row.isEmpty() || !rows.add(row));
        }
        this.sample = rows;
    }

    @Override
    public Form form() {
        return delimiter == ' ' ? Form.SPACES : delimiter == ',' ? Form.COMMAS : Form.DELIMITED;
    }

    @Override
    public List<RawRow> sample() {
        return sample;
    }

    @Override
    public void read(int firstLine, Predicate<RawRow> visitor) throws IOException {
        // A quoted name may span lines, so splitting starts at the last row that is known to start before.
        int start = sample == null
                ? firstLine
                : sample.stream()
                        .mapToInt(RawRow::line)
                        .filter(line -> line <= firstLine)
                        .max()
                        .orElse(firstLine);
        swallowing.clear();
        try (InputStream in = bytes.open()) {
            Reader decoded = encoding.open(in);
            splitter.split(from(decoded, start), start, row -> row.line() < firstLine || visitor.test(inspected(row)));
            if (decoded instanceof Utf8OrWindows1252Reader western) {
                legacy = western.isLegacy();
                foreign = western.looksForeign();
            }
        }
    }

    @Override
    public ReadOptions describe(ReadOptions options, ReadingRemarks remarks) {
        encoding.codePage().ifPresent(guess -> guess.report(remarks));
        if (foreign && encoding.codePage().isEmpty()) {
            remarks.warn(
                    "The file is not in UTF-8, and was read as Windows-1252. If names or labels look wrong, it is in"
                            + " another encoding, such as windows-1251.",
                    Remedy.set(Setting.ENCODING).after("Then save it as UTF-8, or"));
        }
        if (!swallowing.isEmpty()) {
            remarks.warn("A quoted cell in " + remarks.lines(swallowing) + " spans lines that look like runs."
                    + " If its quote (\") is there by mistake, remove it.");
        }
        if (options.delimiter().isEmpty()
                && sample.size() > 1
                && sample.stream()
                        .allMatch(row -> row.fields() == 1
                                && row.first().isWord()
                                && !row.first().literal()
                                && row.first().text().chars().anyMatch(c -> ",;\t".indexOf(c) >= 0))) {
            remarks.warn(
                    "Each line was read as one cell. If whole lines stand in quotes, remove those.",
                    Remedy.set(Setting.DELIMITER).after("If not,"));
        }
        return options.withEncoding(legacy ? Utf8OrWindows1252Reader.windows1252() : encoding.charset())
                .withDelimiter(delimiter);
    }

    /** A stray quote, such as a ditto mark, makes one cell of all lines up to the next quote. */
    private RawRow inspected(RawRow row) {
        if (row.lastLine() > row.line()) {
            Predicate<RawCell> holdsRun = cell -> !cell.literal()
                    && cell.text().chars().filter(c -> c == delimiter).count() >= Math.max(1, row.fields() - 1);
            if (row.count(holdsRun) > 0) {
                swallowing.add(row.line());
            }
        }
        return row;
    }

    /** Excel's {@code sep=;}, which it may itself have put in quotes or padded with delimiters. */
    private static Optional<Character> declaredDelimiter(String top) {
        String line = top.lines().findFirst().orElse("").replace("\"", "");
        boolean declares = line.length() > 4
                && line.regionMatches(true, 0, "sep=", 0, 4)
                && line.substring(4).chars().noneMatch(Character::isLetterOrDigit);
        return declares ? Optional.of(line.charAt(4)) : Optional.empty();
    }

    /** So many lines with content from the given one on, or fewer if they are very long. */
    private String head(int firstLine, int lines) throws IOException {
        StringBuilder text = new StringBuilder();
        try (InputStream in = bytes.open()) {
            Reader reader = from(encoding.open(in), firstLine);
            char[] buffer = new char[8192];
            int seen = 0;
            int end = 0;
            boolean content = false;
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                for (int at = 0; at < count; at++) {
                    if (content && (buffer[at] == '\n' || buffer[at] == '\r')) {
                        end = text.length() + at + 1;
                        if (++seen == lines) {
                            return text.append(buffer, 0, at + 1).toString();
                        }
                    }
                    content = buffer[at] > ' ' || (content && buffer[at] != '\n' && buffer[at] != '\r');
                }
                if (text.append(buffer, 0, count).length() > SAMPLE_CHARACTERS) {
                    if (end == 0) {
                        throw new InputException(
                                "Its first line is over a million characters long, so it is no table or one"
                                        + " of more than 1,000 columns. Save one run a line.");
                    }
                    return text.substring(0, end);
                }
            }
        }
        return text.toString();
    }

    private static Reader from(Reader text, int line) throws IOException {
        BufferedReader lines = new BufferedReader(text);
        int at = 1;
        while (at < line && lines.readLine() != null) {
            at++;
        }
        return lines;
    }
}
