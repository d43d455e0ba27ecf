package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
    private static final Path EXAMPLE = Outcome.file("examples/glass-bending");

    @TempDir
    Path folder;

    @Test
    void anExampleIsReported() {
        Outcome.camber("report", EXAMPLE, "--quick", "--out", folder.resolve("glass.html"))
                .succeeded();

        assertThat(folder.resolve("glass.html"))
                .content(StandardCharsets.UTF_8)
                .contains("<h1>glass-bending</h1>", "3 rules proved", "T_f [°C]");
    }

    @Test
    void faultsGetAMessageAndNoFile() {
        Outcome.camber("report", folder, "--out", folder.resolve("a.html")).refused("nothing to report");
        Outcome.camber("report", folder.resolve("absent"), "--out", folder.resolve("a.html"))
                .refused("no folder");
        Outcome.camber("report", EXAMPLE, "--out", folder.resolve("runs.csv")).refused(".html");
        Outcome.camber("report", EXAMPLE, "--out", folder.resolve("absent/a.html"))
                .refused("folder that exists");

        assertThat(folder).isEmptyDirectory();
    }
}
