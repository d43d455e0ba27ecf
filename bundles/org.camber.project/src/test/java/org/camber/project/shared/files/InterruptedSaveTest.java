package org.camber.project.shared.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.io.shared.files.TextFiles;
import org.camber.project.Camber;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A table and its columns file are two saves, and the process may end before either. */
class InterruptedSaveTest {
    private static final String OPTIONS = "# Mine\nversion: 1\ndecimal: comma\nlast-line: 3\nunits: y = N\n";

    @TempDir
    Path folder;

    private Path table;

    @BeforeEach
    void writeFormerFiles() throws IOException {
        table = Files.writeString(folder.resolve("runs.csv"), "x;y\n1;1,125\n2;2,250\n9;9\n");
        Files.writeString(folder.resolve("runs.columns"), OPTIONS);
    }

    @Test
    void theFormerOptionsHoldUntilTheTableIsReplaced() {
        interruptAfter(() -> {});

        assertThat(read().table().rowCount()).isEqualTo(2);
        assertThat(read().table().column("y").unit()).isEqualTo("N");
        assertThat(read().reading().warnings()).isEmpty();
    }

    @Test
    void theFormerOptionsDoNotMisreadTheNewTable() {
        interruptAfter(this::writeNewTable);

        assertThat(read().table().rowCount()).isEqualTo(3);
        assertThat(read().table().column("y").text(0)).isEqualTo("1.125");
        assertThat(read().reading().warnings()).singleElement().asString().contains("interrupted");

        ColumnsFile.NONE.saveWith(table, this::writeNewTable);
        assertThat(folder.resolve("runs.columns")).hasContent("# Mine\nversion: 1\n");
    }

    @Test
    void aRefusedSaveLeavesTheColumnsFileAsItWas() {
        assertThatThrownBy(() -> ColumnsFile.NONE.saveWith(table, () -> {
                    throw new InputException("The disk is full.");
                }))
                .hasMessage("The disk is full.");

        assertThat(folder.resolve("runs.columns")).hasContent(OPTIONS);
    }

    private void interruptAfter(Runnable step) {
        assertThatThrownBy(() -> ColumnsFile.NONE.saveWith(table, () -> {
                    step.run();
                    throw new IllegalStateException("ended");
                }))
                .hasMessage("ended");
    }

    private void writeNewTable() {
        TextFiles.write("x,y [N]\n1,1.125\n2,2.25\n3,3.375\n", table);
    }

    private ProjectTable read() {
        return ProjectTable.read(table, UnaryOperator.identity(), Camber.catalog(), Progress.NONE);
    }
}
