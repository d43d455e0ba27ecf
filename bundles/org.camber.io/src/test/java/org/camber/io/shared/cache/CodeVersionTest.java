package org.camber.io.shared.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodeVersionTest {

    @TempDir
    Path folder;

    @Test
    void aCorrectionOfTheSameSizeAndTimeIsAnotherVersion() throws IOException {
        Optional<String> first = versionOf("one.jar", "a + b");

        assertThat(first).isPresent().isEqualTo(versionOf("moved.jar", "a + b"));
        assertThat(versionOf("one.jar", "a - b")).isPresent().isNotEqualTo(first);
    }

    @Test
    void codeThatCannotBeReadHasNoVersion() {
        assertThat(CodeVersion.of(List.of(CodeVersion.class))).isPresent();
        assertThat(CodeVersion.of(List.of(CodeVersion.class, String.class))).isEmpty();
        assertThat(CodeVersion.ofPlaces(List.of(folder.resolve("gone.jar")))).isEmpty();
    }

    private Optional<String> versionOf(String name, String code) throws IOException {
        Path jar = folder.resolve(name);
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new ZipEntry("Sum.class"));
            out.write(code.getBytes(StandardCharsets.UTF_8));
        }
        Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
        return CodeVersion.ofPlaces(List.of(jar));
    }
}
