package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the example of docs/library.md as it stands there. */
class LibraryExampleTest {
    @Test
    void printsWhatThePageSays(@TempDir Path folder) throws Exception {
        String page = Files.readString(CommandResult.file("docs/library.md"));
        Path source = Files.writeString(folder.resolve("Example.java"), block(page, "java"));
        // Of Camber, only the bundle that the page names for the example, and those that it brings along.
        String libraries = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.matches(".*org\\.camber\\.(cli|charts|report).*"))
                .collect(Collectors.joining(File.pathSeparator));

        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-Werror", "-cp", libraries, source.toString());
        assertThat(status).isZero();
        List<String> printed = Programs.run(
                CommandResult.file(""),
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                folder + File.pathSeparator + libraries,
                "Example");

        assertThat(source).content().doesNotContain("internal");
        assertThat(printed).isEqualTo(block(page, "text").lines().toList());
        // The table has a run at that setting, with 41.14.
        assertThat(printed).endsWith("beta = 41");
    }

    private static String block(String page, String language) {
        String fence = "```" + language + "\n";
        assertThat(page).containsOnlyOnce(fence);
        int start = page.indexOf(fence) + fence.length();
        return page.substring(start, page.indexOf("```", start));
    }
}
