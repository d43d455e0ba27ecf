package org.camber.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {
    private static Unpacked product;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        product = Unpacked.in(folder);
    }

    @AfterAll
    static void itsFolderIsUntouched() throws IOException {
        product.checkUntouchedAndRelease();
    }

    @Test
    void theCommandLineHasAllItsLibraries() {
        Path example = product.folder().resolve("examples/glass-bending");
        product.camber("table", example.resolve("runs.csv"), "--out", "Läufe.xlsx")
                .ends(0);
        assertThat(product.camber(
                                "fit",
                                "Läufe.xlsx",
                                "--response",
                                "beta",
                                "--rules",
                                example.resolve("expert.rules"),
                                "--quick",
                                "--out",
                                "beta.model")
                        .ends(0))
                .contains("proved  beta between 0 and 90");
        product.camber("plot", "beta.model", "--kind", "contour", "--out", "beta.svg")
                .ends(0);
        product.camber("export", "beta.model", "--to", "xlsx", "--out", "beta.xlsx")
                .ends(0);
        assertThat(product.camber("optimize", "beta.model", "--target", "beta=45")
                        .ends(0))
                .contains("T_f");
        assertThat(product.home().resolve("beta.svg")).content().contains("beta over");
    }

    /** A plug-in makes a command run under Equinox, where each library must be wired to those that it needs. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oldAndOpenWorkbooksAndCodePagesAreRead(boolean underEquinox, @TempDir Path home) throws IOException {
        Unpacked user = new Unpacked(product.folder(), home, product.contents());
        if (underEquinox) {
            Files.copy(
                    Program.ROOT.resolve("releng/released/org.example.powerlaw.jar"),
                    Files.createDirectories(user.settings().resolve("dropins")).resolve("powerlaw.jar"));
        }
        Path saved = Program.ROOT.resolve("bundles/org.camber.io/src/test/resources/libreoffice");
        Files.writeString(home.resolve("gbk.csv"), "压力,硬度\n1,2\n", Charset.forName("GBK"));

        for (String name : List.of("cells.xls", "cells.ods")) {
            assertThat(user.camber("table", saved.resolve(name)).ends(0))
                    .contains("钢,2024-03-03,2024-03-03 08:30:00")
                    .doesNotContainIgnoringCase("log4j");
        }
        assertThat(user.camber("table", "gbk.csv").ends(0)).contains("压力,硬度");
    }

    @Test
    void theWorkbenchOpensFitsAProjectAndRestarts() throws IOException, InterruptedException {
        Path project = product.home().resolve("Biegen ä");
        Program.run(
                product.home(),
                "cp",
                "-R",
                "--no-preserve=mode",
                product.folder().resolve("examples/five-inputs"),
                project);
        try (Program workbench = product.start("camber-workbench", project)) {
            workbench.await(() -> Files.exists(project.resolve("y.model")));
            // Preferences, the dark theme, Apply and Close, and Restart Now.
            workbench.press("alt+w", "p");
            workbench.press("alt+t", "Down", "Tab", "Tab", "Tab", "Return");
            workbench.press("Return");
            workbench.awaitRestart();
            workbench.exit();
        }
        assertThat(product.camber("refit", project).ends(0)).startsWith("current");
        Unpacked.checkLog(product.settings().resolve("workspace"));
    }

    @Test
    void everyLibraryHasItsNotice() throws IOException {
        String notice = Files.readString(product.folder().resolve("NOTICE.md"));
        try (Stream<Path> bundles = Files.list(product.folder().resolve("plugins"))) {
            assertThat(bundles.map(file -> file.getFileName().toString().replaceAll("_\\d.*", ""))
                            .filter(id -> !id.startsWith("org.camber.")))
                    .isNotEmpty()
                    .allMatch(id -> Stream.of(notice.split("`", -1))
                            .anyMatch(named -> named.equals(id)
                                    || (named.endsWith(".*")
                                            && id.startsWith(named.substring(0, named.length() - 1)))));
        }
    }
}
