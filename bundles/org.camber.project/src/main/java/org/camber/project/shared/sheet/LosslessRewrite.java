package org.camber.project.shared.sheet;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Table;
import org.camber.core.table.TableFormat;
import org.camber.io.TableFiles;
import org.camber.io.shared.table.BuiltInFormat;
import org.camber.io.shared.table.CsvOutput;
import org.camber.io.shared.table.WorkbookOrigin;
import org.camber.project.shared.files.Attempt;

/** Tells whether a file can be written anew from the table that was read from it, without losing anything. */
final class LosslessRewrite {
    private LosslessRewrite() {}

    /** The file must be what Camber would write for the table; a text may differ in its line ends. */
    static boolean losesNothing(Path file, TableFormat format, Table table) {
        if (format == BuiltInFormat.CSV) {
            return isSameText(file, table);
        }
        if (format == BuiltInFormat.XLSX) {
            // The table's units may stand in the columns file, and not in the workbook.
            return WorkbookOrigin.holdsOnly(file, table)
                    || Attempt.of(() -> TableFiles.read(file).table())
                            .value()
                            .filter(whole -> haveSameCells(whole, table) && WorkbookOrigin.holdsOnly(file, whole))
                            .isPresent();
        }
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            format.write(table, bytes);
            return Files.size(file) == bytes.size() && Arrays.equals(bytes.toByteArray(), Files.readAllBytes(file));
        } catch (IOException | InputException e) {
            return false;
        }
    }

    private static boolean isSameText(Path file, Table table) {
        try (BufferedReader lines = Files.newBufferedReader(file)) {
            Comparer comparer = new Comparer(lines, String.join(",", Names.of(table.columns())));
            CsvOutput.write(table, comparer);
            return comparer.same && lines.lines().allMatch(String::isEmpty);
        } catch (IOException | UncheckedIOException noText) {
            return false;
        }
    }

    private static boolean haveSameCells(Table first, Table second) {
        return first.rowCount() == second.rowCount()
                && first.columns().size() == second.columns().size()
                && IntStream.range(0, first.columns().size())
                        .allMatch(j -> IntStream.range(0, first.rowCount())
                                .allMatch(row -> first.columns()
                                        .get(j)
                                        .text(row)
                                        .equals(second.columns().get(j).text(row))));
    }

    /** Compares what is written with a file, line by line. */
    private static final class Comparer extends Writer {
        private final BufferedReader lines;
        private final StringBuilder line = new StringBuilder();
        private Optional<String> alternative;
        private boolean same = true;

        /** Takes the header without units, which may stand in the columns file. */
        Comparer(BufferedReader lines, String bareHeader) throws IOException {
            this.lines = lines;
            alternative = Optional.of(bareHeader);
            lines.mark(1);
            if (lines.read() != '\ufeff') {
                lines.reset();
            }
        }

        @Override
        public void write(char[] text, int start, int length) throws IOException {
            for (int at = start; same && at < start + length; at++) {
                if (text[at] == '\n') {
                    String found = lines.readLine();
                    same = line.toString().equals(found)
                            || alternative
                                    .filter(header -> header.equals(found))
                                    .isPresent();
                    alternative = Optional.empty();
                    line.setLength(0);
                } else {
                    line.append(text[at]);
                }
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
