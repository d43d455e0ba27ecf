package org.camber.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The Linux archive, read-only under an awkward path outside the checkout, and a user's own folder. */
record Unpacked(Path folder, Path home, List<String> contents) {
    static Unpacked in(Path temporary) throws IOException {
        Path place = Files.createDirectories(temporary.resolve("Über all & mehr"));
        try (Stream<Path> built = Files.list(Program.ROOT.resolve("releng/org.camber.product/target"))) {
            Path archive = built.filter(file -> file.toString().endsWith("-linux-x86_64.tar.gz"))
                    .findFirst()
                    .orElseThrow();
            Program.run(temporary, "tar", "-xzf", archive, "--strip-components=1", "-C", place);
        }
        Program.run(temporary, "chmod", "-R", "a-w", place);
        return new Unpacked(place, Files.createDirectories(temporary.resolve("Zoë's home")), list(place));
    }

    private static List<String> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(file -> file + " " + file.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }

    Path settings() {
        return home.resolve(".camber");
    }

    Program start(String launcher, Object... arguments) {
        return Program.start(
                home,
                Map.of("CAMBER_HOME", settings().toString()),
                Stream.concat(Stream.of(folder.resolve(launcher)), Stream.of(arguments))
                        .toArray());
    }

    Program camber(Object... arguments) {
        return start("camber", arguments);
    }

    /** The superuser can write where others cannot, so this is what shows that nothing tried to. */
    void checkUntouchedAndRelease() throws IOException {
        List<String> now = list(folder);
        Program.run(home, "chmod", "-R", "u+w", folder);
        assertThat(now).isEqualTo(contents);
    }

    static void checkLog(Path workspace) throws IOException {
        Path log = workspace.resolve(".metadata/.log");
        assertThat(Files.exists(log) ? Files.readString(log) : "").doesNotContainPattern("!ENTRY \\S+ 4 ");
    }
}
