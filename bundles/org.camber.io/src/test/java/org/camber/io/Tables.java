package org.camber.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.camber.core.table.Column;
import org.camber.core.table.Table;

/** What the table tests share. */
final class Tables {
    static final Path FORMS = Path.of("src/test/resources/forms");

    private Tables() {}

    /** Each column's label, type and cells, in a form that compares and prints well. */
    static List<String> content(Table table) {
        return table.columns().stream()
                .map(column -> column.name() + " | " + column.unit() + " | "
                        + column.getClass().getSimpleName() + " " + cells(column))
                .toList();
    }

    static List<String> cells(Column column) {
        return IntStream.range(0, column.size()).mapToObj(column::text).toList();
    }

    static List<String> cells(Reading reading, String column) {
        return cells(reading.table().column(column));
    }

    static List<String> labels(Reading reading) {
        return reading.table().columns().stream().map(Column::label).toList();
    }

    static Reading read(String text) {
        return read(text, ReadOptions.NONE);
    }

    static Reading read(String text, ReadOptions options) {
        return read(text.getBytes(StandardCharsets.UTF_8), options);
    }

    static Reading read(byte[] bytes, ReadOptions options) {
        return withFile(".csv", file -> {
            try {
                return TableFiles.read(Files.write(file, bytes), options);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    static Reading savedAndRead(Table table, String ending) {
        return withFile(ending, file -> {
            TableFiles.write(table, file);
            return TableFiles.read(file);
        });
    }

    static List<Path> forms() throws IOException {
        try (Stream<Path> files = Files.walk(FORMS)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    static Map<String, byte[]> unzip(byte[] archive) throws IOException {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        Path file = Files.write(Files.createTempFile("table", ".zip"), archive);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                parts.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        } finally {
            Files.delete(file);
        }
        return parts;
    }

    static byte[] zip(Map<String, byte[]> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static Reading withFile(String ending, Function<Path, Reading> use) {
        try {
            Path file = Files.createTempFile("table", ending);
            try {
                return use.apply(file);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
