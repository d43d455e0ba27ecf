package org.camber.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Installs the example plug-in in both ways: built on its own outside the checkout, and as it was first released. */
class PlugInTest {
    private static Path example;

    private Unpacked product;

    @BeforeAll
    static void build(@TempDir Path folder) {
        example = folder.resolve("plug-in");
        Program.run(folder, "cp", "-R", Program.ROOT.resolve("examples/plug-in"), example);
        Program.run(
                example,
                Path.of(System.getProperty("maven.home"), "bin", "mvn"),
                "-B",
                "-q",
                "package",
                "-Dmaven.repo.local=" + System.getProperty("maven.repository"),
                "-Dcamber.site="
                        + Program.ROOT
                                .resolve("releng/org.camber.site/target/repository")
                                .toUri());
    }

    /** Synthetic: life = 300 / (speed² · feed). */
    @BeforeEach
    void unpack(@TempDir Path folder) throws IOException {
        product = Unpacked.in(folder);
        Files.writeString(
                product.home().resolve("tools.csv"),
                IntStream.range(0, 6)
                        .mapToObj(i -> (1 + i / 2) + "," + (1 + i % 2) + ","
                                + 300.0 / ((1 + i / 2) * (1 + i / 2) * (1 + i % 2)) + "\n")
                        .collect(Collectors.joining("", "speed,feed,life\n", "")));
        Files.writeString(product.home().resolve("new.csv"), "speed,feed\n2.5,1.5\n");
    }

    @AfterEach
    void itsFolderIsUntouched() throws IOException {
        product.checkUntouchedAndRelease();
    }

    private void useIt() {
        assertThat(product.camber("plugins").ends(0)).isEqualTo("org.example.powerlaw  method example:power-law\n");
        assertThat(product.camber(
                                "fit",
                                "tools.csv",
                                "--response",
                                "life",
                                "--decreasing",
                                "speed",
                                "--rule",
                                "life <= 200",
                                "--method",
                                "example:power-law",
                                "--quick",
                                "--out",
                                "life.model")
                        .ends(0))
                .containsPattern("proved +life decreases with speed")
                .containsPattern("violated +life <= 200");
        String predicted =
                product.camber("predict", "life.model", "new.csv").ends(0).strip();
        assertThat(Double.parseDouble(predicted.substring(predicted.lastIndexOf(',') + 1)))
                .isCloseTo(32, within(1e-9));
    }

    private void missIt() {
        assertThat(product.camber("predict", "life.model", "new.csv").ends(2))
                .contains("the method 'example:power-law', which is not installed here");
    }

    @Test
    void fromAnUpdateSite() {
        product.camber("plugins", "install", example.resolve("site/target/repository"))
                .ends(0);
        useIt();
        product.camber("plugins", "remove", "org.example.powerlaw.feature").ends(0);
        missIt();
    }

    @Test
    void asCompiledForTheFirstReleaseFromDropinsAndInTheWorkbenchToo() throws IOException, InterruptedException {
        Path jar =
                Files.createDirectories(product.settings().resolve("dropins")).resolve("powerlaw.jar");
        Files.copy(Program.ROOT.resolve("releng/released/org.example.powerlaw.jar"), jar);
        useIt();
        Path project = Files.createDirectories(product.home().resolve("project"));
        Files.writeString(
                project.resolve("life.fit"), "table: ../tools.csv\nresponse: life\nmethod: example:power-law\n");
        try (Program workbench = product.camber("workbench", project)) {
            workbench.await(() -> Files.exists(project.resolve("life.model")));

            workbench.exit();
        }
        Unpacked.checkLog(product.settings().resolve("workspace"));
        byte[] model = Files.readAllBytes(project.resolve("life.model"));

        Files.writeString(jar, "cut off");
        missIt();
        assertThat(product.camber("refit", project).ends(2))
                .contains("powerlaw.jar is passed over", "There is no method 'example:power-law'");
        assertThat(project.resolve("life.model")).hasBinaryContent(model);
    }
}
