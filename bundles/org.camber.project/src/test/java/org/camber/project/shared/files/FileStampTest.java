package org.camber.project.shared.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.camber.io.shared.files.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileStampTest {
    @TempDir
    Path folder;

    @Test
    void aSaveKnowsItsOwnFileFromAChangeRightAfterIt() {
        Path table = folder.resolve("runs.csv");
        TextFiles.write("responses: y\n", folder.resolve("runs.columns"));
        assertThat(FileStamp.ofSaving(table, () -> TextFiles.write("y\n1\n", table)))
                .isEqualTo(FileStamp.of(table));

        FileStamp own = FileStamp.ofSaving(table, () -> {
            TextFiles.write("y\n2\n", table);
            CompletableFuture.runAsync(() -> TextFiles.write("y\n3\n", table)).join();
        });
        assertThat(own).isNotEqualTo(FileStamp.of(table));
    }
}
