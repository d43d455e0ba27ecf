package org.camber.io.shared.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.DosFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AtomicFileTest {
    private static final int SIZE = 300_000;

    @TempDir
    Path folder;

    private Path file;

    /** Saves a file over and over, each time filled with another letter, and says where it is. */
    static final class Saver {
        public static void main(String[] arguments) {
            for (int round = 0; round < 10_000; round++) {
                byte[] half = String.valueOf((char) ('a' + round % 26))
                        .repeat(SIZE / 2)
                        .getBytes(StandardCharsets.UTF_8);
                AtomicFile.save(Path.of(arguments[0]), out -> {
                    out.write(half);
                    System.out.println("half");
                    if (arguments[1].equals("stop")) {
                        System.in.read();
                    }
                    out.write(half);
                });
            }
        }
    }

    @BeforeEach
    void writeOld() throws IOException {
        file = Files.writeString(folder.resolve("runs.xlsx"), "0".repeat(SIZE));
    }

    /** Starts a saver, and waits until it is halfway through that round. */
    private Process saver(String mode, int round) throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Saver.class.getName(),
                        file.toString(),
                        mode)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(process.inputReader().lines().limit(round)).hasSize(round);
        return process;
    }

    @Test
    void aKilledSaveLeavesTheOldFileAndTheNextClearsItsLitter() throws IOException, InterruptedException {
        Process process = saver("stop", 1);
        try {
            TextFiles.write("other", folder.resolve("other.txt"));
            assertThat(folder.toFile().list()).as("while the save goes on").hasSize(3);
        } finally {
            process.destroyForcibly().waitFor();
        }

        assertThat(file).hasContent("0".repeat(SIZE));
        assertThat(folder.toFile().list()).hasSize(3);
        TextFiles.write("new", file);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("runs.xlsx", "other.txt");
    }

    @Test
    void wheneverASaveIsKilledTheFileIsWhollyOldOrWhollyNew() throws IOException, InterruptedException {
        for (int round = 2; round <= 7; round++) {
            Process process = saver("go", round);
            try {
                Thread.sleep(round - 2);
            } finally {
                process.destroyForcibly().waitFor();
            }

            String text = Files.readString(file);
            assertThat(text.charAt(0)).isBetween('a', 'z');
            assertThat(text.chars().filter(c -> c == text.charAt(0)).count())
                    .isEqualTo(SIZE)
                    .isEqualTo(text.length());
            assertThat(folder.toFile().list()).hasSizeLessThanOrEqualTo(2);
        }
        TextFiles.write("new", file);
        assertThat(folder.toFile().list()).containsExactly("runs.xlsx");
    }

    @Test
    void anotherUsersTemporaryFileGoesOnlyWhenItIsOld() throws IOException {
        Files.createFile(folder.resolve(".camber-f00-999999999-1a.tmp"));
        age(Files.createFile(folder.resolve(".camber-f00-999999999-2b.tmp")));
        age(Files.createFile(folder.resolve(".camber-notes.tmp")));

        TextFiles.write("new", file);

        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("runs.xlsx", ".camber-f00-999999999-1a.tmp", ".camber-notes.tmp");
    }

    @ParameterizedTest
    @CsvSource({"~$runs.xlsx, Excel", ".~lock.runs.xlsx#, LibreOffice"})
    void aFileThatASpreadsheetHasOpenIsNotReplacedUnlessTheLockIsStale(String name, String program) throws IOException {
        Path lock = Files.createFile(folder.resolve(name));

        assertThatThrownBy(() -> TextFiles.write("new", file)).hasMessageContainingAll("Close it in " + program, name);
        assertThat(file).hasSize(SIZE);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("runs.xlsx", name);

        age(lock);
        TextFiles.write("new", file);
        assertThat(file).hasContent("new");
    }

    @Test
    void aSpreadsheetThatIsClosingIsWaitedFor() throws IOException {
        Path lock = Files.createFile(folder.resolve("~$runs.xlsx"));
        CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS)
                .execute(() -> lock.toFile().delete());

        TextFiles.write("new", file);

        assertThat(file).hasContent("new");
    }

    @Test
    void aDeduplicatedFileIsRegularAndAPipeIsNot() {
        assertThat(RegularFiles.isRegular(otherOnWindows(40_000))).isTrue();
        assertThat(RegularFiles.isRegular(otherOnWindows(0))).isFalse();
        assertThat(RegularFiles.isRegular(file)).isTrue();
        assertThat(RegularFiles.isRegular(folder)).isFalse();
    }

    private static DosFileAttributes otherOnWindows(long size) {
        return (DosFileAttributes) Proxy.newProxyInstance(
                AtomicFileTest.class.getClassLoader(),
                new Class<?>[] {DosFileAttributes.class},
                (proxy, method, none) -> method.getName().equals("size")
                        ? (Object) size
                        : method.getName().equals("isOther"));
    }

    private static void age(Path file) throws IOException {
        Files.setLastModifiedTime(file, FileTime.from(Instant.parse("2020-01-01T00:00:00Z")));
    }
}
