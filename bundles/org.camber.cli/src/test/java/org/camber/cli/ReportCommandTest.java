package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.camber.core.model.Options;
import org.camber.project.shared.files.RecipeFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
    private static final Path EXAMPLE = CommandResult.file("examples/glass-bending");

    @TempDir
    Path folder;

    @Test
    void anExampleIsReported() {
        CommandResult.camber("report", EXAMPLE, "--quick", "--out", folder.resolve("glass.html"))
                .succeeded();

        assertThat(folder.resolve("glass.html"))
                .content(StandardCharsets.UTF_8)
                .contains("<h1>glass-bending</h1>", "3 rules proved", "T_f [°C]");
    }

    @Test
    void aMethodsOwnTablesAreReported() throws IOException {
        // The least-squares line is 0.5 + 1.4 x, and explains 9.8 of a sum of squares of 10.
        Files.writeString(folder.resolve("runs.csv"), "x,y\n1,2\n2,3\n3,5\n4,6\n");
        RecipeFile.of("runs.csv", "y", List.of())
                .withMethod("polynomial", Options.NONE.with("degree", 1))
                .save(folder.resolve("y.fit"));

        CommandResult.camber("report", folder, "--quick", "--out", folder.resolve("a.html"))
                .succeeded();

        assertThat(folder.resolve("a.html"))
                .content(StandardCharsets.UTF_8)
                .contains(">1.4</td>", ">9.8</td>", "no rules");
    }

    @Test
    void faultsGetAMessageAndNoFile() {
        CommandResult.camber("report", folder, "--out", folder.resolve("a.html"))
                .refused("nothing to report");
        CommandResult.camber("report", folder.resolve("absent"), "--out", folder.resolve("a.html"))
                .refused("no folder");
        CommandResult.camber("report", EXAMPLE, "--out", folder.resolve("runs.csv"))
                .refused(".html");
        CommandResult.camber("report", EXAMPLE, "--out", folder.resolve("absent/a.html"))
                .refused("folder that exists");

        assertThat(folder).isEmptyDirectory();
    }
}
