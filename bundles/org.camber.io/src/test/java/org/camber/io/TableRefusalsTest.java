package org.camber.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that hold no table, or one beyond the limits. */
class TableRefusalsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", " \n\n", "\ufeff", ",,,\n,,,\n"})
    void refusesAnEmptyFile(String text) {
        refused(text.getBytes(StandardCharsets.UTF_8), "empty");
    }

    @Test
    void refusesBinaryFiles() {
        byte[] noise = new byte[5000];
        new Random(1).nextBytes(noise);
        refused(noise, "binary");
        refused(new byte[5000], "binary");
    }

    @Test
    void saysHowToConvertOtherFormats() throws IOException {
        refused(Tables.zip(Map.of("xl/workbook.bin", new byte[1])), ".xlsb", "Save As", ".xlsx");
        refused(Tables.zip(Map.of("runs.csv", new byte[1])), "Unpack");
        refused("<html><table>".getBytes(StandardCharsets.UTF_8), "web page");
    }

    @Test
    void refusesACutOffWorkbook() throws IOException {
        refused(Arrays.copyOf(Files.readAllBytes(Tables.FORMS.resolve("numbers/plain.xlsx")), 3000), "damaged");
    }

    @Test
    void readsUpToAThousandColumns() {
        assertThat(Tables.read("1,".repeat(1000) + ",".repeat(5000)).table().columns())
                .hasSize(1000);
        refused("1,".repeat(1001).getBytes(StandardCharsets.UTF_8), "1,000 columns");
        refused("1,".repeat(100_000).getBytes(StandardCharsets.UTF_8), "1,000 columns");
        refused("1,".repeat(1_000_000).getBytes(StandardCharsets.UTF_8), "1,000 columns");
    }

    @Test
    void refusesMoreThanTwoMillionRows() {
        refused(("x\n" + "1\n".repeat(2_000_001)).getBytes(StandardCharsets.UTF_8), "2 million rows");
    }

    @Test
    void refusesMoreThanAGigabyteUnread() throws IOException {
        Path file = folder.resolve("large.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((1L << 30) + 1);
        }
        assertThatThrownBy(() -> TableFiles.read(file)).hasMessageContaining("1 GB");
    }

    @Test
    void refusesAWorkbookThatUnpacksToMoreThanAGigabyte() throws IOException {
        byte[] archive = Tables.zip(Map.of("xl/workbook.xml", new byte[100]));
        int directory = new String(archive, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        // The highest byte of the unpacked size in the archive's directory.
        archive[directory + 27] = 0x41;
        refused(archive, "1 GB");
    }

    @Test
    void canBeCancelled() {
        Progress cancelled = new Progress() {
            @Override
            public void report(String step, double fraction) {}

            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        for (String name : List.of("numbers/clean.csv", "numbers/plain.xlsx")) {
            assertThatThrownBy(() -> TableFiles.read(Tables.FORMS.resolve(name), ReadOptions.NONE, cancelled))
                    .isInstanceOf(CancellationException.class);
        }
    }

    private static void refused(byte[] bytes, String... words) {
        assertThatThrownBy(() -> Tables.read(bytes, ReadOptions.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
    }
}
