package org.camber.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EclipseTest {
    @TempDir
    private Path home;

    private Program eclipse(Object... arguments) throws IOException {
        try (Stream<Path> bundles = Files.list(home.resolve("eclipse/plugins"))) {
            Path launcher = bundles.filter(
                            file -> file.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                    .findFirst()
                    .orElseThrow();
            return Program.start(
                    home,
                    Map.of(),
                    Stream.concat(
                                    Stream.of(
                                            Path.of(System.getProperty("java.home"), "bin", "java"),
                                            "-XX:TieredStopAtLevel=1",
                                            "-Duser.home=" + home,
                                            "-jar",
                                            launcher,
                                            "-nosplash",
                                            "-data",
                                            home.resolve("workspace")),
                                    Stream.of(arguments))
                            .toArray());
        }
    }

    @Test
    void theFeatureInstallsIntoAPlainEclipseAndOpensAnExample() throws IOException, InterruptedException {
        Program.run(
                home,
                "cp",
                "-R",
                Program.ROOT.resolve("releng/org.camber.host/target/products/org.camber.host/linux/gtk/x86_64"),
                "eclipse");
        eclipse(
                        "-application",
                        "org.eclipse.equinox.p2.director",
                        "-installIU",
                        "org.camber.feature.feature.group",
                        "-repository",
                        Program.ROOT
                                .resolve("releng/org.camber.site/target/repository")
                                .toUri())
                .ends(0);

        try (Program ide = eclipse("-perspective", "org.camber.ui.start")) {
            // Past the four ways to begin, to the first example.
            ide.press("Tab", "Tab", "Tab", "Tab", "Return");
            ide.await(() -> Files.exists(home.resolve("Camber/glass-bending/beta.model")));
        }
        Unpacked.checkLog(home.resolve("workspace"));
    }
}
