package org.camber.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.camber.core.InputException;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;

/** Random tables in random dialects, and random damage. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class TablePropertiesTest {
    private static final List<String> NAMES =
            List.of("temp", "Härte", "feed rate", "x1", "T_f", "durée", "p", "load", "A");
    private static final List<String> UNITS = List.of("", "°C", "mm", "m/min", "N/mm²", "%");
    private static final List<String> LABELS =
            List.of("steel", "T43.5", "a, b", "x;y", "3\" pipe", "Müller", "mild steel");
    private static final List<String> AWKWARD = List.of(
            "=1+1",
            "+",
            "-",
            "@x",
            "007",
            "1,5",
            "12%",
            "NA",
            " padded ",
            "two\nlines",
            "cr\rlf\r\n",
            "#1",
            "# note",
            "'",
            "'quoted'",
            "\"",
            "a,b",
            "a;b",
            "a\tb",
            "a|b",
            "Mean",
            "mm",
            "T (K)",
            "x [1]",
            "2024-03-01",
            "-----",
            "sep=;",
            "_x0041_",
            "\u0001",
            "a\u0308",
            "温度",
            "😀",
            "<html>",
            "Total:",
            "steel",
            "two words",
            "%PDF-",
            "{\"a\"",
            "PK");

    @Property(tries = 1000, seed = "3")
    void readsAnyDialect(@ForAll long seed) {
        Random random = new Random(seed);
        Table table = plainTable(random);
        String text = dialect(table, random);
        Charset charset = pick(
                random,
                List.of(
                        StandardCharsets.UTF_8,
                        StandardCharsets.UTF_16,
                        StandardCharsets.UTF_16LE,
                        Charset.forName("windows-1252")));
        String encodable = charset.newEncoder().canEncode(text) ? text : text.replace('\u2212', '-');
        assertThat(Tables.content(Tables.read(encodable.getBytes(charset), ReadOptions.NONE)
                        .table()))
                .as(text)
                .isEqualTo(Tables.content(table));
    }

    @Property(tries = 1000, seed = "4")
    void csvRoundTrips(@ForAll long seed) {
        Table table = awkwardTable(new Random(seed));
        StringWriter text = new StringWriter();
        TableFiles.writeCsv(table, text);
        assertThat(Tables.content(Tables.savedAndRead(table, ".csv").table()))
                .as(text.toString())
                .isEqualTo(Tables.content(table));
    }

    @Property(tries = 150, seed = "5")
    void xlsxRoundTrips(@ForAll long seed) {
        Table table = awkwardTable(new Random(seed));
        assertThat(Tables.content(Tables.savedAndRead(table, ".xlsx").table())).isEqualTo(Tables.content(table));
    }

    @Property(tries = 20, seed = "6")
    void roundsAsTheJdkDoes(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> numerals = new ArrayList<>();
        for (int row = 0; row < 2000; row++) {
            double value = random.nextGaussian()
                    * Math.pow(10, random.nextInt(row % 10 == 0 ? 600 : 40) - (row % 10 == 0 ? 300 : 20));
            // Halfway between two doubles is where a shortcut would round wrongly.
            BigDecimal exact = new BigDecimal(value).add(new BigDecimal(row % 2 == 0 ? Math.ulp(value) / 2 : 0));
            numerals.add(exact.round(new MathContext(1 + random.nextInt(40))).toString());
        }
        NumberColumn read =
                (NumberColumn) Tables.read("x\n" + String.join("\n", numerals), ReadOptions.NONE.withDecimalMark('.'))
                        .table()
                        .column("x");
        assertThat(IntStream.range(0, read.size()).mapToDouble(read::value).toArray())
                .isEqualTo(numerals.stream().mapToDouble(Double::parseDouble).toArray());
    }

    @Property(tries = 1500, seed = "7")
    void damageGivesATableOrAMessage(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Path form = pick(random, Tables.forms());
        byte[] bytes = Files.readAllBytes(form);
        if (form.toString().endsWith(".xlsx") && random.nextInt(4) > 0) {
            Map<String, byte[]> parts = Tables.unzip(bytes);
            String part = random.nextBoolean() ? "xl/worksheets/sheet1.xml" : pick(random, List.copyOf(parts.keySet()));
            parts.put(part, damaged(parts.get(part), random));
            bytes = Tables.zip(parts);
        } else {
            bytes = damaged(bytes, random);
        }
        byte[] file = bytes;
        assertTimeoutPreemptively(Duration.ofMinutes(3), () -> {
            try {
                assertThat(Tables.read(file, ReadOptions.NONE).table().columns())
                        .isNotEmpty();
            } catch (InputException refusal) {
                assertThat(refusal.getMessage()).startsWith("Cannot read").doesNotContain("Exception");
            }
        });
    }

    private static byte[] damaged(byte[] bytes, Random random) {
        StringBuilder text = new StringBuilder(new String(bytes, StandardCharsets.ISO_8859_1));
        for (int faults = 1 + random.nextInt(random.nextBoolean() ? 2 : 12); faults > 0 && !text.isEmpty(); faults--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + random.nextInt(60));
            switch (random.nextInt(8)) {
                case 0 -> text.setCharAt(at, (char) random.nextInt(256));
                case 1 -> text.delete(at, end);
                case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 3 -> text.setLength(at);
                default ->
                    text.insert(
                            at,
                            pick(
                                    random,
                                    List.of(
                                            "\"", ",", ";", "\n", "\r", "\t", " ", "#", "'", "[", "]", "(", "%", "-",
                                            "e", "9", "\0")));
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Numbers have at most two decimals, and the last column always some, so no file is ambiguous. */
    private static Table plainTable(Random random) {
        int rows = 2 + random.nextInt(12);
        int width = 2 + random.nextInt(5);
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        List<Column> columns = new ArrayList<>();
        for (String name : names.subList(0, width)) {
            boolean last = columns.size() == width - 1;
            if (!last && random.nextInt(5) == 0) {
                columns.add(new TextColumn(
                        name,
                        "",
                        Stream.generate(() -> pick(random, LABELS)).limit(rows).toList()));
                continue;
            }
            int size = pick(random, List.of(10, 1000, 10_000_000));
            int divisor = pick(random, List.of(1, 10, 100));
            double[] values = IntStream.range(0, rows)
                    .mapToDouble(row -> last
                            ? random.nextInt(size) + 0.25
                            : row > 0 && random.nextInt(10) == 0
                                    ? Double.NaN
                                    : (double) (random.nextInt(size) - size / 3) / divisor)
                    .toArray();
            columns.add(new NumberColumn(name, pick(random, UNITS), values));
        }
        return Table.of(columns);
    }

    private static String dialect(Table table, Random random) {
        String delimiter = pick(random, List.of(",", ";", "\t", " ", "   "));
        boolean spaces = delimiter.startsWith(" ");
        boolean quoteAll = random.nextInt(4) == 0;
        DecimalFormatSymbols symbols = new DecimalFormatSymbols(pick(random, List.of(Locale.US, Locale.GERMANY)));
        symbols.setGroupingSeparator(pick(random, List.of(symbols.getGroupingSeparator(), '\u00a0', '\'')));
        symbols.setMinusSign(pick(random, List.of('-', '\u2212')));
        DecimalFormat format =
                new DecimalFormat(pick(random, List.of("0.##", "#,##0.##", "0.00", "0.0########E00")), symbols);
        String missing = pick(random, List.of(spaces ? "NaN" : "", "NA", "*", "-", "#N/A", "#DIV/0!"));
        UnaryOperator<String> quoted =
                cell -> quoteAll || cell.contains(delimiter.substring(0, 1)) || cell.contains("\"")
                        ? '"' + cell.replace("\"", "\"\"") + '"'
                        : cell;
        String end = spaces || random.nextBoolean() ? "" : delimiter.repeat(2);
        Function<Function<Column, String>, String> line =
                cell -> table.columns().stream().map(cell).map(quoted).collect(Collectors.joining(delimiter, "", end));
        List<String> lines = new ArrayList<>(
                pick(random, List.of(List.of(), List.of("Trials", ""), List.of("# synthetic", "# rig: left"))));
        if (!spaces && random.nextInt(5) == 0) {
            lines.add(0, "sep=" + delimiter);
        }
        if (random.nextInt(3) == 0
                && table.columns().stream().anyMatch(column -> !column.unit().isEmpty())) {
            lines.add(line.apply(Column::name));
            lines.add(line.apply(column -> column.unit().isEmpty() ? "-" : column.unit()));
        } else {
            lines.add(line.apply(Column::label));
        }
        for (int index = 0; index < table.rowCount(); index++) {
            int row = index;
            lines.add(line.apply(column -> column.isMissing(row)
                    ? missing
                    : column instanceof NumberColumn numbers ? format.format(numbers.value(row)) : column.text(row)));
            // A sparse last row after a blank one cannot be told from a note.
            if (row + 2 < table.rowCount() && random.nextInt(10) == 0) {
                lines.add(end);
            }
        }
        lines.addAll(pick(random, List.of(List.of(), List.of(""), List.of("", "Checked"))));
        return String.join(pick(random, List.of("\n", "\r\n", "\r")), lines);
    }

    /** Each column has a value, since an empty one has no type to keep. */
    private static Table awkwardTable(Random random) {
        int rows = 1 + random.nextInt(6);
        List<String> names = new ArrayList<>(AWKWARD);
        Collections.shuffle(names, random);
        List<Column> columns = new ArrayList<>();
        for (String name : names.subList(0, 1 + random.nextInt(4))) {
            String unit = random.nextBoolean() ? "" : pick(random, List.of("mm", "°C", "odd [unit]", "-", "1"));
            int whole = random.nextInt(rows);
            IntPredicate blank = row -> row != whole && random.nextInt(4) == 0;
            if (random.nextBoolean()) {
                columns.add(new TextColumn(
                        name,
                        unit,
                        IntStream.range(0, rows)
                                .mapToObj(row -> blank.test(row) ? "" : pick(random, AWKWARD))
                                .toList()));
            } else {
                double[] values = IntStream.range(0, rows)
                        .mapToDouble(row -> blank.test(row)
                                ? Double.NaN
                                : pick(random, List.of(random.nextGaussian(), 1.234, 7.0, -1e300, Double.MIN_VALUE)))
                        .toArray();
                columns.add(new NumberColumn(
                        name,
                        unit,
                        values,
                        rows > 1 && random.nextInt(3) == 0 ? Map.of((whole + 1) % rows, "broken") : Map.of()));
            }
        }
        return Table.of(columns);
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
